// Makes a value from what is written and the schema's shape. Whatever it changes or cannot place, it notes or refuses.
import type { ErrorCode } from "../../base/errors.js";
import { stringifyJson } from "../../base/json.js";
import type { Limits } from "../../base/limits.js";
import { tooLarge } from "../../format/dialect/size.js";
import { type Path, setOwn, type Value, type ValueObject } from "../../base/values.js";
import { counted, listed, shown } from "../../base/wording.js";
import { allowsNull, ANY, type ObjectShape, type ShapeField, type ValueShape } from "../schema/shape.js";
import type { Issue } from "../schema/validate-json.js";
import type { Note, RepairCode } from "../extract/repairs.js";
import type { Place } from "./advice.js";
import { itemsOf, listIn } from "./bind-list.js";
import { membersIn } from "./bind-map.js";
import { membersOf, withoutBrackets } from "./bind-row.js";
import { bindWord, doubtNumberAsText, doubtStandIn } from "./bind-word.js";
import type { Binding } from "./binding.js";
import { doubtTypeNames } from "./false-records.js";
import { exactField, fieldOf, isRecordOf } from "./keys.js";
import type { FieldNames } from "./names.js";
import { hasTightCommaIn } from "./separators.js";
import type { Cells, Column, List, Member, Members, Word, Written } from "./written.js";

export interface Refusal extends Issue {
  code: ErrorCode;
  offset: number;
}

const OPEN_OBJECT: ObjectShape = { type: "object", fields: [], rest: ANY, isStrict: false };

/** What a binder shares with those that try a value out for it. */
interface Shared {
  /** The items that defaults have expanded to. */
  expanded: number;
  /** Kept, so that unions inside unions take linear time. */
  trials?: WeakMap<Written, Map<ValueShape, Trial>>;
  /** Filled only when asked for: what stands at each path. */
  places?: Map<string, Place>;
  /** The whole document, where other parts of it may cast doubt on a reading. */
  root?: Written;
  isTight?: boolean;
}

interface Trial {
  option: ValueShape;
  value: Value;
  binder: Binder;
}

function sizeOf(node: Written | Member | undefined): number {
  if (node === undefined || ("kind" in node && node.kind === "word"))
    return 1 + ((node?.text.length ?? 0) >> 5);
  const { items, members, cells, value } = node as Partial<List & { members: Member[]; cells: Member[] }> &
    Partial<Member>;
  return (items ?? members ?? cells ?? [value]).reduce((total: number, part) => total + sizeOf(part), 1);
}

export class Binder implements Binding {
  /** A `SUSPECT` has the path of its value, for strict reading to refuse. */
  readonly notes: (Note & { path?: Path })[] = [];
  readonly refusals: Refusal[] = [];
  /** How many values are not of their type, which validation will say. */
  misfits = 0;
  /** How far the reading strays from the text. Of a union's options, the cheapest is taken. */
  cost = 0;
  /** The list that a stream binds a record at a time. Here it comes out empty. */
  unbound: List | undefined;

  constructor(
    readonly names: FieldNames,
    readonly isJson: boolean,
    private readonly limits: Limits,
    private readonly path: (string | number)[] = [],
    readonly shared: Shared = { expanded: 0 },
  ) {}

  note(code: RepairCode, reason: string, offset: number, message: string): void {
    this.cost += code === "SUSPECT" ? 1 : 1.1;
    this.notes.push({ code, reason, offset, message, path: code === "SUSPECT" ? [...this.path] : undefined });
  }

  doubt(reason: string, offset: number, message: string, step?: string | number): void {
    const path = step === undefined ? [...this.path] : [...this.path, step];
    this.notes.push({ code: "SUSPECT", reason, offset, message, path });
  }

  isReplyTight(): boolean {
    return (this.shared.isTight ??= hasTightCommaIn(this.shared.root));
  }

  refuse(code: ErrorCode, offset: number, message: string, path: Path = this.path): null {
    this.misfits++;
    this.refusals.push({ code, offset, message, path: [...path] });
    return null;
  }

  /** Counts one more copy of a header's default against `maxItems`. */
  spend(fallback: Written): Written {
    const { maxItems } = this.limits;
    if ((this.shared.expanded += sizeOf(fallback)) > maxItems)
      throw tooLarge("maxItems", maxItems, fallback.offset);
    return fallback;
  }

  /** Whether a value has a type, without keeping anything of the attempt. */
  fits(node: Written, shape: ValueShape, columns?: readonly Column[]): boolean {
    const binder = new Binder(this.names, this.isJson, this.limits, this.path);
    binder.value(node, shape, columns);
    return binder.misfits === 0;
  }

  /** `columns` are those of the records in this value. */
  value(node: Written, shape: ValueShape, columns?: readonly Column[]): Value {
    if (node.kind !== "word" || !shape.nullable) return this.notNull(node, shape, columns);
    if (node.value === null) return null;
    const value = this.notNull(node, shape, columns);
    if (value === node.text) doubtStandIn(node, shape, `${this.path.at(-1) ?? ""}`, "write null", this);
    return value;
  }

  private notNull(node: Written, shape: ValueShape, columns: readonly Column[] | undefined): Value {
    if (shape.type === "recursion") return this.value(node, shape.target(), columns);
    if (shape.type === "union") return this.bestOf(node, shape, columns);
    switch (node.kind) {
      case "word":
        return this.word(node, shape);
      case "list":
        return this.list(node, shape, columns);
      case "object":
        if (shape.type === "array" && isRecordOf(node, shape.item)) return this.listOfOne(node, shape);
        return this.braces(node, shape, columns);
      case "record":
        return this.record(node, shape, columns);
      default:
        return this.refuse(node.fault.code, node.fault.offset, node.fault.message);
    }
  }

  private word(word: Word, shape: ValueShape): Value {
    const { type } = shape;
    if (word.items && type !== "string" && type !== "enum")
      return this.list({ ...word, kind: "list", items: word.items }, shape);
    const list = type === "array" || type === "tuple" ? listIn(word, shape, this) : undefined;
    return list ? this.list(list, shape) : bindWord(word, shape, this);
  }

  private listOfOne(node: Members, shape: ValueShape): Value {
    this.note("SLIP", "no-brackets", node.offset, "read one object as a list of one");
    return this.list({ kind: "list", offset: node.offset, items: [node] }, shape);
  }

  private braces({ members }: Members, shape: ValueShape, columns: readonly Column[] | undefined): Value {
    return this.object(
      membersIn(members, shape.type === "object" ? shape : OPEN_OBJECT, this),
      shape,
      columns,
    );
  }

  private record(node: Cells, shape: ValueShape, columns: readonly Column[] | undefined): Value {
    const message =
      "found a record in parentheses, but its field lists no fields; if it is text, put it in double quotes";
    if (!columns) return this.refuse("FIELD_COUNT", node.offset, message);
    const members = membersOf(node, columns, shape, this);
    return members ? this.object(members, shape) : null;
  }

  /** One element of a list, whose place is `step`. */
  item(
    { items, head }: List,
    index: number,
    shape: ValueShape,
    columns = head?.columns as readonly Column[] | undefined,
  ): Value {
    let item = items[index]!;
    this.enter(index, item.offset, item, shape);
    if (head && item.kind === "record") item = withoutBrackets(item, head.columns, shape, this);
    const isDots = item.kind === "word" && !item.isQuoted && item.text === "...";
    const value = isDots
      ? this.refuse("SYNTAX", item.offset, 'expected an item, found "..."; write every item')
      : this.value(item, shape, columns);
    this.path.pop();
    return value;
  }

  private enter(
    step: string | number,
    offset: number,
    node: Written | undefined,
    shape: ValueShape,
    isOptional?: boolean,
  ): void {
    this.path.push(step);
    this.shared.places?.set(placeKey(this.path), { offset, node, shape, isOptional });
  }

  private bestOf(
    node: Written,
    union: Extract<ValueShape, { type: "union" }>,
    columns: readonly Column[] | undefined,
  ): Value {
    const trials = (this.shared.trials ??= new WeakMap<Written, Map<ValueShape, Trial>>());
    const tried = trials.get(node) ?? new Map<ValueShape, Trial>();
    // A default's node stands in many records, and each needs a copy of its own.
    if (node.kind !== "word" && this.shared.expanded === 0) trials.set(node, tried);
    // Only the option that is taken says what stands at each path.
    const { places } = this.shared;
    this.shared.places = undefined;
    let best: Trial | undefined;
    for (const option of union.options) {
      let trial = tried.get(option);
      if (trial === undefined) {
        const binder = new Binder(this.names, this.isJson, this.limits, this.path, this.shared);
        tried.set(option, (trial = { option, binder, value: binder.value(node, option, columns) }));
      }
      const { misfits, cost } = trial.binder;
      if (
        !best ||
        misfits < best.binder.misfits ||
        (misfits === best.binder.misfits && cost < best.binder.cost)
      )
        best = trial;
      if (misfits === 0 && cost === 0) break;
    }
    const { option, binder, value } = best!;
    this.shared.places = places;
    if (places)
      new Binder(this.names, this.isJson, this.limits, this.path, this.shared).value(node, option, columns);
    if (node.kind === "word" && value === node.text && typeof node.value === "string")
      doubtNumberAsText(node, union, this);
    for (const note of binder.notes) this.notes.push(note);
    for (const refusal of binder.refusals) this.refusals.push(refusal);
    this.misfits += binder.misfits;
    this.cost += binder.cost;
    return value;
  }

  private list(list: List, shape: ValueShape, columns?: readonly Column[]): Value[] {
    const { head, items } = list;
    if (list === this.unbound) return [];
    if (head && head.count !== null && head.count !== items.length)
      this.note(
        "WRONG_COUNT",
        "count",
        head.offset,
        `the header declares ${counted(head.count, "record")}, and ${items.length} came`,
      );
    if (!takesList(shape, items.length)) this.misfits++;
    const read = shape.type === "array" ? itemsOf(list, shape, this) : items;
    const meant = read === items ? list : { ...list, items: [...read] };
    return read.map((_, index) => this.item(meant, index, shapeAt(shape, index), head?.columns ?? columns));
  }

  /** `columns` are those of any records among its values. */
  private object(members: readonly Member[], given: ValueShape, columns?: readonly Column[]): ValueObject {
    const shape = given.type === "object" ? given : OPEN_OBJECT;
    if (shape !== given && given.type !== "any" && given.type !== "enum") this.misfits++;
    const object: ValueObject = {};
    doubtTypeNames(members, shape, this);
    for (const member of members) {
      const exact = member.key === null ? undefined : exactField(shape, member.key);
      const field = exact ?? (shape.fields.length > 0 ? fieldOf(member, members, shape) : undefined);
      const key = field?.name ?? member.key;
      if (key === null) {
        this.refuse("SCHEMA", member.offset, "found a list with no name; write its key before it");
        continue;
      }
      const inner = field?.shape ?? shape.rest ?? ANY;
      this.enter(key, member.value?.offset ?? member.offset, member.value, inner, field?.optional);
      if (!exact) this.noteKey(member, field, shape);
      const value = this.memberValue(member, field, inner, member.column ? member.column.columns : columns);
      if (Object.hasOwn(object, key)) this.noteRepeat(key, member.offset, object[key]!, value);
      else if (value !== undefined && (field || !shape.isStrict)) setOwn(object, key, value);
      this.path.pop();
    }
    for (const { name, optional } of shape.fields)
      if (!optional && !Object.hasOwn(object, name)) this.misfits++;
    return object;
  }

  private noteRepeat(key: string, offset: number, first: Value, again: Value | undefined): void {
    if (again !== undefined && stringifyJson(first) === stringifyJson(again))
      this.note("SLIP", "repeated", offset, `left out ${shown(key)}, which came again with the same value`);
    else this.refuse("DUPLICATE_KEY", offset, `${shown(key)} occurs twice in one object; write it once`);
  }

  /** For a key that is not a field's own name. A column is noted at its header, and so only once. */
  private noteKey({ key, column, offset }: Member, field: ShapeField | undefined, shape: ObjectShape): void {
    const written = key === null ? "a table with no name" : shown(key);
    if (field)
      return this.note("SLIP", "name", column?.offset ?? offset, `read ${written} as ${shown(field.name)}`);
    if (shape.rest) return;
    const message = `the schema has no ${written} here${shape.fields.length > 0 ? `, only ${listed(shape.fields.map(({ name }) => name))}` : ""}`;
    if (shape.isStrict) this.refuse("SCHEMA", column?.offset ?? offset, message);
    else this.note("SUSPECT", "unknown-key", column?.offset ?? offset, message);
  }

  private memberValue(
    member: Member,
    field: ShapeField | undefined,
    shape: ValueShape,
    columns: readonly Column[] | undefined,
  ): Value | undefined {
    const { value: node } = member;
    if (node === undefined) return this.emptyValue(member, field, shape);
    if (node.kind !== "word") return this.value(node, shape, columns);
    if (field?.optional && this.isNull(node) && !allowsNull(shape))
      return void this.note(
        "SLIP",
        "null",
        node.offset,
        `took null for the optional ${shown(field.name)} as absent`,
      );
    const value = this.value(node, shape, columns);
    if (value !== node.text) return value;
    if (field?.optional && !shape.nullable)
      doubtStandIn(node, shape, field.name, "leave the field out", this);
    // JSON's writers quote all text, so there `false` is more likely to stand for no value.
    if (this.isJson && member.hasQuotedKey && typeof node.value === "boolean")
      this.doubt(
        "bare-text",
        node.offset,
        `read ${node.text} as text; if it is meant, put it in double quotes`,
      );
    return value;
  }

  private isNull({ value, text, isQuoted }: Word): boolean {
    return value === null || (this.isJson && !isQuoted && text === "None");
  }

  private emptyValue(
    { offset, column, key }: Member,
    field: ShapeField | undefined,
    shape: ValueShape,
  ): null | undefined {
    const isNull = field?.optional === false && allowsNull(shape);
    if (isNull || column === undefined)
      this.note("SLIP", "empty", offset, `took the empty ${shown(key!)} as ${isNull ? "null" : "absent"}`);
    return isNull ? null : undefined;
  }
}

function takesList(shape: ValueShape, length: number): boolean {
  if (shape.type === "tuple") return length === shape.items.length || shape.rest !== undefined;
  return shape.type === "array" || shape.type === "any" || shape.type === "enum";
}

function shapeAt(shape: ValueShape, index: number): ValueShape {
  if (shape.type === "array") return shape.item;
  return (shape.type === "tuple" ? (shape.items[index] ?? shape.rest) : undefined) ?? ANY;
}

export const placeKey = (path: Path): string => path.join("\0");
