// A value in the form that the instructions ask for and the grammars allow.
import { firstDifference } from "../../base/difference.js";
import { stringifyJson } from "../../base/json.js";
import {
  formatNumber,
  getOwn,
  isRecord,
  type Path,
  type Value,
  type ValueObject,
} from "../../base/values.js";
import { counted, listed, shown } from "../../base/wording.js";
import { spellJson, spellMember, spellName } from "./bare-text.js";
import { tableHeader } from "./instructions.js";
import type { TextPlace, TextSpeller } from "./quoting.js";
import {
  allowsNull,
  hasFields,
  inRowOrder,
  listsObjects,
  type ObjectShape,
  type ShapeField,
  tableRecords,
  type ValueShape,
} from "./shape.js";

/** A part of a value that the form has no way to say. */
export class Misfit extends Error {
  constructor(
    readonly path: Path,
    message: string,
  ) {
    super(message);
  }
}

interface Place extends TextPlace {
  path: Path;
  /** The header lists the fields of the objects here. */
  inTable?: boolean;
}

/** The grammars have no larger number, so that a model cannot write one that overflows. */
const NUMBER_BOUND = 1e290;

export function described(value: Value | undefined): string {
  if (value === undefined) return "nothing";
  if (Array.isArray(value)) return `a list of ${counted(value.length, "item")}`;
  if (isRecord(value)) return "an object";
  return typeof value === "string" ? shown(value) : stringifyJson(value);
}

function misfit({ path }: Place, wanted: string, value: Value | undefined): never {
  throw new Misfit(path, `expected ${wanted}, found ${described(value)}`);
}

const inside = (place: Place, step: string | number, inTable = false): Place => ({
  path: [...place.path, step],
  inTable,
  inUnion: place.inUnion,
});

/** The fields that an object has values for. The form has no place for any other key. */
function givenFields(value: Value, fields: readonly ShapeField[], place: Place): ShapeField[] {
  if (!isRecord(value)) return misfit(place, "an object", value);
  const given = fields.filter(({ name }) => Object.hasOwn(value, name));
  const missing = fields.find(({ name, optional }) => !optional && !Object.hasOwn(value, name));
  if (missing) misfit(inside(place, missing.name), "a value", undefined);
  if (given.length === Object.keys(value).length) return given;
  const names = fields.map(({ name }) => name);
  const other = Object.keys(value).find((key) => !names.includes(key))!;
  throw new Misfit(
    [...place.path, other],
    `the instructions ask for no key ${shown(other)} here${names.length > 0 ? `, only ${listed(names)}` : ""}`,
  );
}

function itemsOf(value: Value, place: Place): Value[] {
  return Array.isArray(value) ? value : misfit(place, "a list", value);
}

function numberOf(value: Value, type: "number" | "integer", place: Place): string {
  if (typeof value !== "number") return misfit(place, "a number", value);
  if (type === "integer" && !Number.isSafeInteger(value))
    misfit(place, "a whole number of less than 2^53", value);
  if (Math.abs(value) >= NUMBER_BOUND)
    misfit(place, `a number of less than ${formatNumber(NUMBER_BOUND)}`, value);
  // The digits before the point are at most those of a safe integer.
  return Math.abs(value) > Number.MAX_SAFE_INTEGER
    ? value.toExponential().replace("+", "")
    : formatNumber(value);
}

function jsonOf(value: Value, place: Place): string {
  if (typeof value === "number") return numberOf(value, "number", place);
  if (typeof value === "bigint") return misfit(place, "a JSON value", value);
  if (Array.isArray(value))
    return `[${value.map((item, index) => jsonOf(item, inside(place, index))).join()}]`;
  if (!isRecord(value)) return spellJson(value);
  return `{${Object.entries(value)
    .map(([key, item]) => `${spellJson(key)}:${jsonOf(item, inside(place, key))}`)
    .join()}}`;
}

/** Whether an object says that it is of another option, as `{kind: "dog"}` does of the cat's. */
function hasOtherTag(value: Value, option: ValueShape): boolean {
  if (!isRecord(value) || option.type !== "object") return false;
  return option.fields.some(({ name, shape }) => {
    const tag = getOwn(value, name);
    return shape.type === "enum" && typeof tag === "string" && !shape.values.includes(tag);
  });
}

export class ValueWriter {
  /** Kept, so that unions inside unions take linear time. */
  private readonly tried = new WeakMap<object, Map<ValueShape, string | Misfit>>();

  constructor(private readonly spell: TextSpeller) {}

  /** The whole reply, in its code block. It throws a `Misfit`. */
  reply(value: Value, shape: ValueShape): string {
    return `\`\`\`\n${this.block(value, shape, { path: [] }, "", "")}\n\`\`\``;
  }

  /** As `blockOf` in the instructions. `colon` is empty for the whole reply. */
  private block(value: Value, shape: ValueShape, place: Place, margin: string, colon: string): string {
    if (value === null) return colon + this.inline(value, shape, place);
    const records = tableRecords(shape);
    const lines = (line: (item: Value, index: number) => string): string[] =>
      itemsOf(value, place).map((item, index) => `\n${margin} ${line(item, index)}`);
    if (records)
      return (
        tableHeader(records) + lines((item, index) => this.row(item, records, inside(place, index))).join("")
      );
    if (listsObjects(shape)) {
      const items = lines((item, index) => this.inline(item, shape.item, inside(place, index)));
      return `${colon}[${items.join()}${items.length > 0 ? `\n${margin}` : ""}]`;
    }
    return hasFields(shape) && !(colon && shape.nullable)
      ? this.entries(value, shape, place, margin, colon)
      : colon + this.inline(value, shape, place);
  }

  private entries(value: Value, shape: ObjectShape, place: Place, margin: string, colon: string): string {
    const inner = colon ? `${margin} ` : "";
    const lines = givenFields(value, shape.fields, place).map(({ name, shape: field, optional }) => {
      const at = { ...inside(place, name), mayBeMissing: optional };
      return (
        inner + spellName(name) + this.block(getOwn(value as ValueObject, name)!, field, at, inner, ": ")
      );
    });
    return lines.length === 0 ? `${colon}{}` : (colon && ":\n") + lines.join("\n");
  }

  private row(value: Value, records: ObjectShape, place: Place): string {
    return value === null && records.nullable ? "=null" : this.cells(value, records, place) || "~";
  }

  private cells(value: Value, records: ObjectShape, place: Place): string {
    return givenFields(value, inRowOrder(records), place)
      .map(
        (field) =>
          (field.optional ? `${spellName(field.name)}=` : "") + this.field(value, field, place, true),
      )
      .join();
  }

  private field(owner: Value, { name, shape, optional }: ShapeField, place: Place, inTable: boolean): string {
    const at = { ...inside(place, name, inTable), mayBeMissing: optional };
    return this.inline(getOwn(owner as ValueObject, name)!, shape, at);
  }

  private inline(value: Value, shape: ValueShape, given: Place): string {
    if (value === null && allowsNull(shape)) return "null";
    const place = shape.nullable ? { ...given, mayBeMissing: true } : given;
    switch (shape.type) {
      case "string":
        return typeof value === "string" ? this.text(value, place) : misfit(place, "text", value);
      case "number":
      case "integer":
        return numberOf(value, shape.type, place);
      case "boolean":
        return typeof value === "boolean" ? `${value}` : misfit(place, "true or false", value);
      case "enum":
        return this.member(value, shape.values, place);
      case "array":
        return this.list(value, () => shape.item, place, place.inTable);
      case "tuple":
        if (itemsOf(value, place).length < shape.items.length)
          misfit(place, counted(shape.items.length, "item"), value);
        return this.list(value, (index) => shape.items[index] ?? shape.rest, place, false);
      case "object":
        return this.object(value, shape, place);
      case "union":
        return this.oneOf(value, shape.options, { ...place, inTable: false, inUnion: true });
      case "recursion":
        return this.inline(value, shape.target(), { ...place, inTable: false });
      case "any":
        return jsonOf(value, place);
      default:
        return misfit(place, "null", value);
    }
  }

  private text(text: string, place: Place): string {
    return this.spell(text, place);
  }

  private member(value: Value, members: readonly Value[], place: Place): string {
    const member = members.find((one) => one === value || !firstDifference(one, value));
    if (member === undefined) return misfit(place, `one of ${members.map(spellJson).join(", ")}`, value);
    // A member is written as the instructions show it, unless another option of a union could claim it.
    const isDoubtful = typeof member === "string" && place.inUnion && this.spell(member, place) !== member;
    return isDoubtful ? spellJson(member) : spellMember(member);
  }

  private list(
    value: Value,
    shapeAt: (index: number) => ValueShape | undefined,
    place: Place,
    inTable = false,
  ): string {
    const items = itemsOf(value, place).map((item, index) => {
      const at = inside(place, index, inTable);
      return this.inline(item, shapeAt(index) ?? misfit(at, "no more items", item), at);
    });
    return `[${items.join()}]`;
  }

  private object(value: Value, shape: ObjectShape, place: Place): string {
    const { fields, rest } = shape;
    if (fields.length > 0 && place.inTable) return `(${this.cells(value, shape, place)})`;
    const members =
      fields.length === 0 && rest && isRecord(value)
        ? Object.entries(value).map(
            ([key, item]) =>
              `${this.text(key, { path: place.path, isKey: true })}:${this.inline(item, rest, inside(place, key))}`,
          )
        : givenFields(value, fields, place).map(
            (field) => `${spellName(field.name)}:${this.field(value, field, place, false)}`,
          );
    return `{${members.join()}}`;
  }

  /** Where no option fits, the one that went deepest says why. */
  private oneOf(value: Value, options: readonly ValueShape[], place: Place): string {
    const named = options.filter((option) => !hasOtherTag(value, option));
    let deepest: Misfit | undefined;
    for (const option of named.length > 0 ? named : options) {
      const outcome = this.attempt(value, option, place);
      if (typeof outcome === "string") return outcome;
      if (!deepest || outcome.path.length > deepest.path.length) deepest = outcome;
    }
    throw deepest!;
  }

  private attempt(value: Value, shape: ValueShape, place: Place): string | Misfit {
    const isContainer = typeof value === "object" && value !== null;
    const outcomes = (isContainer && this.tried.get(value)) || new Map<ValueShape, string | Misfit>();
    if (isContainer) this.tried.set(value, outcomes);
    try {
      if (!outcomes.has(shape)) outcomes.set(shape, this.inline(value, shape, place));
    } catch (error) {
      if (!(error instanceof Misfit)) throw error;
      outcomes.set(shape, error);
    }
    return outcomes.get(shape)!;
  }
}
