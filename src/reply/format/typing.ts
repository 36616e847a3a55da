// Gives each scalar the type that the schema has for its place. What cannot have it is left for validation to refuse.
import { type Primitive, setOwn, type Value, type ValueObject } from "../../base/values.js";
import { shown } from "../../base/wording.js";
import { isNumberText } from "../../print/speller.js";
import * as build from "../../tree/builders.js";
import type { Note, RepairCode } from "../lenient/repairs.js";
import { type Draft, Spelled } from "./draft.js";
import type { Issue } from "./schema.js";
import type { ObjectShape, ValueShape } from "./shape.js";

const PLACEHOLDER = /^<(?:string|number|integer|boolean)(?:\|null)?>$/;
const OTHER_SPELLINGS = new Map<string, boolean | null>([
  ["True", true],
  ["TRUE", true],
  ["False", false],
  ["FALSE", false],
  ["None", null],
  ["NULL", null],
]);

function resolved(shape: ValueShape): ValueShape {
  return shape.type === "recursion"
    ? { ...shape.target(), nullable: shape.nullable || shape.target().nullable }
    : shape;
}

export class Typing {
  readonly notes: Note[] = [];
  readonly issues: Issue[] = [];
  /** Where the schema has settled what would otherwise be suspect. */
  readonly settled = new Set<number>();
  private readonly path: (string | number)[] = [];

  /** In JSON, text is always quoted, so a bare `null` is never text. */
  constructor(private readonly isJson: boolean) {}

  value(draft: Draft, given: ValueShape): Value {
    const shape = this.optionFor(draft, resolved(given));
    if (typeof draft === "string") return draft;
    if (draft instanceof Spelled) return this.scalar(draft, shape);
    if (!Array.isArray(draft)) return this.object(draft, shape);
    const itemShape = (index: number): ValueShape | undefined =>
      shape.type === "tuple" ? shape.items[index] : shape.type === "array" ? shape.item : undefined;
    return draft.map((item, index) => this.inside(index, item, itemShape(index)));
  }

  private inside(step: string | number, draft: Draft, shape: ValueShape = { type: "any" }): Value {
    this.path.push(step);
    const value = this.value(draft, shape);
    this.path.pop();
    return value;
  }

  /** Of a union, the option that the text has the form of. */
  private optionFor(draft: Draft, shape: ValueShape): ValueShape {
    if (shape.type !== "union") return shape;
    const options = shape.options.map((option) => this.optionFor(draft, resolved(option)));
    const isListed = (item: Draft | undefined, option: ValueShape): boolean =>
      option.type === "enum" &&
      item instanceof Spelled &&
      option.values.some((value) => value === item.node || value === item.location.text);
    const fits = (option: ValueShape): boolean => {
      if (draft instanceof Spelled)
        return isListed(draft, option) || option.type.replace("integer", "number") === typeof draft.node;
      if (Array.isArray(draft) || option.type !== "object")
        return Array.isArray(draft) && (option.type === "array" || option.type === "tuple");
      const record = draft as Record<string, Draft>;
      return option.fields.every(({ name, shape: inner, optional }) =>
        Object.hasOwn(record, name)
          ? inner.type !== "enum" || inner.nullable || isListed(record[name], inner)
          : optional,
      );
    };
    const fallback = options.find(({ type }) => type === (draft instanceof Spelled ? "string" : "object"));
    return { ...(options.find(fits) ?? fallback ?? options[0]!), nullable: shape.nullable };
  }

  private object(draft: Record<string, Draft>, shape: ValueShape): ValueObject {
    const { fields = [], rest } = shape as Partial<ObjectShape>;
    const object: ValueObject = {};
    for (const [key, item] of Object.entries(draft)) {
      // The instructions write an optional entry as `name?`, and a model may copy that.
      const field =
        fields.find(({ name }) => name === key) ??
        fields.find(({ name, optional }) => optional && `${name}?` === key && !Object.hasOwn(draft, name));
      const allowsNull = field?.shape.nullable || field?.shape.type === "any" || field?.shape.type === "null";
      if (field?.optional && !allowsNull && item instanceof Spelled && item.node === null)
        this.note("SLIP", item, `took null for the optional ${shown(field.name)} as absent`);
      else setOwn(object, field?.name ?? key, this.inside(field?.name ?? key, item, field?.shape ?? rest));
    }
    return object;
  }

  private note(code: RepairCode, { location }: Spelled, message: string): void {
    this.settled.add(location.start);
    this.notes.push({ code, offset: location.start, message });
  }

  private scalar(spelled: Spelled, shape: ValueShape): Value {
    const { node, location } = spelled;
    const text = typeof node === "string" ? node : location.text;
    if (node === null && (shape.nullable || this.isJson)) return null;
    if (shape.type === "enum" && !shape.values.includes(node as Value) && shape.values.includes(text))
      return text;
    if (shape.type === "enum" && shape.values.includes(node as Value)) this.settled.add(location.start);
    if (text === location.text && PLACEHOLDER.test(text))
      this.issues.push({
        path: [...this.path],
        message: `${text} is a placeholder; write a value in its place`,
      });
    if (shape.type === "string") {
      if (node === null)
        this.note("SUSPECT", spelled, 'kept null as the text "null", since the schema allows no null here');
      return text;
    }
    if (typeof node === "object" && node !== null) {
      if (node.kind === "number") return this.largeNumber(node.text);
      const item = shape.type === "array" ? shape.item : undefined;
      return node.items.map((one, index) =>
        this.inside(index, new Spelled(one, node.cellLocations![index]!), item),
      );
    }
    const isNumber =
      (shape.type === "number" || shape.type === "integer") && typeof node === "string" && isNumberText(node);
    const meant = isNumber ? build.decimal(node, 0, node.length) : OTHER_SPELLINGS.get(location.text);
    const isWanted =
      meant === null
        ? shape.nullable && !this.settled.has(location.start)
        : typeof meant === (isNumber ? "number" : shape.type);
    if (!isWanted) return node;
    this.note("SLIP", spelled, `read ${location.text} as ${meant as Primitive}, as the schema has it`);
    return meant as Value;
  }

  private largeNumber(text: string): number {
    const value = Number(text);
    if (`${value}` !== text)
      this.issues.push({
        path: [...this.path],
        message: `${shown(text)} is too large to hold exactly as a number`,
      });
    return Number.isFinite(value) ? value : 0;
  }
}
