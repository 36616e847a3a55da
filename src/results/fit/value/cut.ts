// A value with fields removed, lists shortened and texts clipped, and a record of each omission.
import { grouped } from "../../../base/grouped.js";
import { isPrimitive, type Path, setOwn, type Value, type ValueObject } from "../../../base/values.js";
import { ELLIPSIS, endOfCharacters } from "../characters.js";
import { lengthsToDiffer, type TextLengths } from "./clip-lengths.js";
import { isKeyedList, isOneValue, type KeyLists, lengthFor, type ListLengths } from "./lists.js";
import type { Field } from "./survey.js";

export interface Cuts extends ListLengths, TextLengths {
  /** The fields that stay, with the objects that they stand in. Without it, all do. */
  kept: ReadonlySet<Field> | undefined;
  /** These are neither clipped nor shortened. */
  spared: ReadonlySet<Field>;
  /** As a last resort, even a few numbers are shortened, and clipped texts may look alike. */
  cutsAll: boolean;
  /** Texts that are shown below the value, each with the characters that it keeps here. */
  lifted: ReadonlyMap<string, number> | undefined;
}

export type Omission = { path: Path; field: Field | undefined; isLifted?: boolean } &
  /** An object that would be left empty goes too, and `inside` has the fields that it held. */
  (
    | { kind: "field"; inside?: Field[] }
    /** For a text, in UTF-16 units. An object that is a list also keeps `small` values from past its cut. */
    | { kind: "text" | "items"; shown: number; total: number; small?: number }
  );

export interface CutValue {
  value: Value;
  omissions: Omission[];
}

export interface Subject {
  value: Value;
  root: Field;
  keyLists: KeyLists;
  /** Whether the root is a page of an object of records, which has no small values beside them. */
  isPage: boolean;
}

/** The most small values that an object of records keeps beside them. With more, they are its records. */
const MOST_SMALL_VALUES = 16;
const TOO_LONG = /* @__PURE__ */ new Error("the cut value is too long to try");
const smallPlaces = /* @__PURE__ */ new WeakMap<readonly string[], number[]>();

/** The places of the few scalars, such as a total, in an object of records. */
function smallIn(object: ValueObject, keys: readonly string[]): number[] {
  let found = smallPlaces.get(keys);
  if (found === undefined) {
    found = [];
    for (let index = 0; index < keys.length && found.length <= MOST_SMALL_VALUES; index++)
      if (isPrimitive(object[keys[index]!])) found.push(index);
    smallPlaces.set(keys, (found = found.length > Math.min(MOST_SMALL_VALUES, keys.length / 4) ? [] : found));
  }
  return found;
}

const holdsNothing = (value: Value): boolean =>
  !isPrimitive(value) && (Array.isArray(value) ? value.every(holdsNothing) : Object.keys(value).length === 0);

interface Clip {
  text: string;
  omission: Omission & { kind: "text" | "items" };
}

/** One cut of one value. */
class Cutter {
  omissions: Omission[] = [];
  private readonly clips: Clip[] = [];
  private readonly steps: (string | number)[] = [];
  private characters = 0;

  constructor(
    private readonly subject: Subject,
    private readonly cuts: Cuts,
    private readonly mostCharacters: number,
  ) {}

  /** `copies` is how many shown records have a value in this place. */
  value(value: Value, field: Field | undefined, copies: number): Value {
    // A value that every record has will be written once.
    const share = copies > 2 && field?.values[0] === value && field.values[1] === value ? 0.02 : 1;
    this.spend(2 * share);
    if (isPrimitive(value)) return typeof value === "string" ? this.text(value, field, copies, share) : value;
    return Array.isArray(value) ? this.array(value, field, copies) : this.object(value, field, copies);
  }

  /** Lengthens the clipped texts that look alike, in the cut value and in its omissions. */
  keepTextsApart(cut: Value): void {
    for (const [, clips] of grouped(this.clips, ({ omission }) => omission.field)) {
      const needs = lengthsToDiffer(
        clips.map(({ text }) => text),
        clips[0]!.omission.shown,
      );
      for (const { text, omission } of needs.size > 0 ? clips : []) {
        const end = endOfCharacters(text, needs.get(text) ?? 0);
        if (end <= omission.shown) continue;
        this.spend(end - omission.shown);
        const owner = omission.path
          .slice(0, -1)
          .reduce((part: Value, step) => (part as ValueObject)[step]!, cut);
        omission.shown = end >= text.length - 1 ? text.length : end;
        setOwn(
          owner as ValueObject,
          `${omission.path.at(-1)}`,
          omission.shown < text.length ? text.slice(0, end) + ELLIPSIS : text,
        );
      }
    }
    this.omissions = this.omissions.filter(
      (omission) => omission.kind !== "text" || omission.shown < omission.total,
    );
  }

  private spend(characters: number): void {
    if ((this.characters += characters) > this.mostCharacters) throw TOO_LONG;
  }

  private isSpared(field: Field | undefined): boolean {
    return field !== undefined && this.cuts.spared.has(field);
  }

  private text(text: string, field: Field | undefined, copies: number, share: number): string {
    const { lifted, textLength, loneFactor, cutsAll } = this.cuts;
    const start = lifted?.size ? lifted.get(text) : undefined;
    const isLone = copies <= 1 && !cutsAll && (field?.values.length ?? 0) <= 1;
    const length = start ?? (this.isSpared(field) ? Infinity : textLength * (isLone ? loneFactor : 1));
    this.spend(share * Math.min(text.length, length));
    const shown = text.length <= length ? text.length : length && endOfCharacters(text, length);
    if (shown >= text.length - 1) return text;
    const omission = {
      kind: "text" as const,
      path: [...this.steps],
      field,
      shown,
      total: text.length,
      isLifted: start !== undefined,
    };
    this.omissions.push(omission);
    if (start === undefined) this.clips.push({ text, omission });
    return text.slice(0, shown) + ELLIPSIS;
  }

  private inside(step: string | number, item: Value, field: Field | undefined, copies: number): Value {
    this.steps.push(step);
    const kept = this.value(item, field, copies);
    this.steps.pop();
    return kept;
  }

  private array(items: Value[], field: Field | undefined, copies: number): Value[] {
    const isItem = typeof this.steps.at(-1) === "number";
    const setting = isItem ? "in a list" : copies > 1 ? "in a record" : "alone";
    const total = items.length;
    const most = Math.max(lengthFor(this.cuts, copies), this.cuts.cutsAll ? 0 : (field?.leastItems ?? 0));
    const isWhole =
      total <= most ||
      this.isSpared(field) ||
      (!this.cuts.cutsAll && this.steps.length > 0 && isOneValue(items, setting));
    const shown = isWhole ? total : most;
    if (shown < total) this.omissions.push({ kind: "items", path: [...this.steps], field, shown, total });
    const kept: Value[] = [];
    for (let index = 0; index < shown; index++)
      kept.push(this.inside(index, items[index]!, field, copies * Math.max(shown, Math.min(total, 2))));
    return kept;
  }

  /** The keys that stay, if the object is a list. */
  private listedKeys(
    object: ValueObject,
    keys: string[],
    field: Field | undefined,
    copies: number,
  ): string[] {
    const { cutsAll } = this.cuts;
    const shown = lengthFor(this.cuts, copies);
    if (keys.length <= shown) return keys;
    const hasSmall = !cutsAll && !(this.subject.isPage && this.steps.length === 0);
    const small = hasSmall ? smallIn(object, keys).filter((index) => index >= shown) : [];
    if (shown + small.length < keys.length)
      this.omissions.push({
        kind: "items",
        path: [...this.steps],
        field,
        shown,
        total: keys.length,
        small: small.length,
      });
    return [...keys.slice(0, shown), ...small.map((index) => keys[index]!)];
  }

  private object(object: ValueObject, field: Field | undefined, copies: number): ValueObject {
    const all = this.subject.keyLists.of(object);
    const isList =
      (this.cuts.cutsAll && this.cuts.records === 0) || (field?.isKeyed ?? isKeyedList(object, all));
    const keys = isList ? this.listedKeys(object, all, field, copies) : all;
    const result: ValueObject = {};
    for (const key of keys) {
      const inner = field?.children.get(field.isKeyed ? "*" : key);
      this.spend(isList ? key.length : 0.1);
      const item = isList
        ? this.inside(key, object[key]!, inner, copies * Math.max(keys.length, 2))
        : this.member(key, object[key]!, inner, copies);
      if (item !== undefined) setOwn(result, key, item);
    }
    return result;
  }

  /** Nothing, if the field is left out or nothing would be left of it. */
  private member(key: string, item: Value, field: Field | undefined, copies: number): Value | undefined {
    const { omissions, cuts } = this;
    if (field && cuts.kept?.has(field) === false)
      return void omissions.push({ kind: "field", path: [...this.steps, key], field });
    const before = omissions.length;
    const kept = this.inside(key, item, field, copies);
    if (omissions.length === before || !holdsNothing(kept) || cuts.cutsAll) return kept;
    const inside = omissions
      .splice(before)
      .flatMap((one) => (one.kind === "field" ? (one.inside ?? one.field!) : []));
    return void omissions.push({ kind: "field", path: [...this.steps, key], field, inside });
  }
}

/** Gives up, with nothing, once the value has about `mostCharacters`. So a try costs time for the view and not for the whole. */
export function cut(subject: Subject, cuts: Cuts, mostCharacters: number): CutValue | undefined {
  const cutter = new Cutter(subject, cuts, mostCharacters);
  try {
    const value = cutter.value(subject.value, subject.root, 1);
    if (!cuts.cutsAll) cutter.keepTextsApart(value);
    return { value, omissions: cutter.omissions };
  } catch (error) {
    if (error === TOO_LONG) return undefined;
    throw error;
  }
}
