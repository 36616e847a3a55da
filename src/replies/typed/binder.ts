// Makes a value from what is written and the schema's shape. Whatever it changes or cannot place, it notes or refuses.
import type { ErrorCode } from "../../base/errors.js";
import type { Limits } from "../../base/limits.js";
import { tooLarge } from "../../format/dialect/size.js";
import { type Path, setOwn, type Value, type ValueObject } from "../../base/values.js";
import { counted, listed, shown } from "../../base/wording.js";
import { allowsNull, ANY, type ObjectShape, type ShapeField, type ValueShape } from "../schema/shape.js";
import type { Issue } from "../schema/validate-json.js";
import type { Note, RepairCode } from "../extract/repairs.js";
import { membersOf, withoutBrackets } from "./bind-row.js";
import { bindWord } from "./bind-word.js";
import type { Binding } from "./binding.js";
import { exactField, fieldOf } from "./keys.js";
import type { FieldNames } from "./names.js";
import type { Column, List, Member, Written } from "./written.js";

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
  trials: WeakMap<Written, Map<ValueShape, Trial>>;
  /** Filled only when asked for: the offset of the value at each path. */
  places?: Map<string, number>;
}

interface Trial {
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
  readonly notes: Note[] = [];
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
    readonly shared: Shared = { expanded: 0, trials: new WeakMap() },
  ) {}

  note(code: RepairCode, reason: string, offset: number, message: string): void {
    this.cost += code === "SUSPECT" ? 1 : 1.1;
    this.notes.push({ code, reason, offset, message });
  }

  refuse(code: ErrorCode, offset: number, message: string): null {
    this.misfits++;
    this.refusals.push({ code, offset, message, path: [...this.path] });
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
    if (node.kind === "word" && node.value === null && shape.nullable) return null;
    if (shape.type === "recursion") return this.value(node, shape.target(), columns);
    if (shape.type === "union") return this.bestOf(node, shape.options, columns);
    switch (node.kind) {
      case "word":
        if (node.items && shape.type !== "string" && shape.type !== "enum")
          return this.list({ ...node, kind: "list", items: node.items }, shape);
        return bindWord(node, shape, this);
      case "list":
        return this.list(node, shape, columns);
      case "object":
        return this.object(node.members, shape);
      case "record": {
        if (!columns)
          return this.refuse(
            "FIELD_COUNT",
            node.offset,
            "found a record in parentheses, but its field lists no fields; if it is text, quote it",
          );
        const members = membersOf(node, columns, shape, this);
        return members ? this.object(members, shape) : null;
      }
      default:
        return this.refuse(node.fault.code, node.fault.offset, node.fault.message);
    }
  }

  /** One element of a list, whose place is `step`. */
  item(
    { items, head }: List,
    index: number,
    shape: ValueShape,
    columns = head?.columns as readonly Column[] | undefined,
  ): Value {
    let item = items[index]!;
    this.enter(index, item.offset);
    if (head && item.kind === "record") item = withoutBrackets(item, head.columns, shape, this);
    const isDots = item.kind === "word" && !item.isQuoted && item.text === "...";
    const value = isDots
      ? this.refuse("SYNTAX", item.offset, "expected an item, found dots in place of items")
      : this.value(item, shape, columns);
    this.path.pop();
    return value;
  }

  private enter(step: string | number, offset: number): void {
    this.path.push(step);
    this.shared.places?.set(placeKey(this.path), offset);
  }

  private bestOf(
    node: Written,
    options: readonly ValueShape[],
    columns: readonly Column[] | undefined,
  ): Value {
    const { trials } = this.shared;
    const tried = trials.get(node) ?? new Map<ValueShape, Trial>();
    // A default's node stands in many records, and each needs a copy of its own.
    if (node.kind !== "word" && this.shared.expanded === 0) trials.set(node, tried);
    let best: Trial | undefined;
    for (const option of options) {
      let trial = tried.get(option);
      if (trial === undefined) {
        const binder = new Binder(this.names, this.isJson, this.limits, this.path, this.shared);
        tried.set(option, (trial = { binder, value: binder.value(node, option, columns) }));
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
    const { binder, value } = best!;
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
    if (
      shape.type === "tuple"
        ? items.length !== shape.items.length && !shape.rest
        : !/^(?:array|any|enum)$/.test(shape.type)
    )
      this.misfits++;
    const shapeAt = (index: number): ValueShape =>
      (shape.type === "array"
        ? shape.item
        : shape.type === "tuple"
          ? (shape.items[index] ?? shape.rest)
          : ANY) ?? ANY;
    return items.map((_, index) => this.item(list, index, shapeAt(index), head?.columns ?? columns));
  }

  private object(members: readonly Member[], given: ValueShape): ValueObject {
    const shape = given.type === "object" ? given : OPEN_OBJECT;
    if (shape !== given && given.type !== "any" && given.type !== "enum") this.misfits++;
    const object: ValueObject = {};
    for (const member of members) {
      const exact = member.key === null ? undefined : exactField(shape, member.key);
      const field = exact ?? (shape.fields.length > 0 ? fieldOf(member, members, shape) : undefined);
      const key = field?.name ?? member.key;
      if (key === null) this.refuse("SCHEMA", member.offset, "expected an object, found a list with no name");
      else {
        this.enter(key, member.value?.offset ?? member.offset);
        if (!exact) this.noteKey(member, field, shape);
        const value = this.memberValue(member, field, field?.shape ?? shape.rest ?? ANY);
        if (Object.hasOwn(object, key))
          this.refuse("DUPLICATE_KEY", member.offset, `${shown(key)} occurs twice in one object`);
        else if (value !== undefined && (field || !shape.isStrict)) setOwn(object, key, value);
        this.path.pop();
      }
    }
    for (const { name, optional } of shape.fields)
      if (!optional && !Object.hasOwn(object, name)) this.misfits++;
    return object;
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
    { value, offset, column, key }: Member,
    field: ShapeField | undefined,
    shape: ValueShape,
  ): Value | undefined {
    if (value === undefined) {
      const isNull = field?.optional === false && allowsNull(shape);
      if (isNull || column === undefined)
        this.note("SLIP", "empty", offset, `took the empty ${shown(key!)} as ${isNull ? "null" : "absent"}`);
      return isNull ? null : undefined;
    }
    if (
      field?.optional &&
      value.kind === "word" &&
      (value.value === null || (this.isJson && !value.isQuoted && value.text === "None")) &&
      !allowsNull(shape)
    )
      return void this.note(
        "SLIP",
        "null",
        value.offset,
        `took null for the optional ${shown(field.name)} as absent`,
      );
    return this.value(value, shape, column?.columns);
  }
}

export const placeKey = (path: Path): string => path.join("\0");
