// A value with fields removed, lists shortened and texts clipped, and a record of each omission.
import { isPrimitive, type Path, setOwn, type Value, type ValueObject } from "../../../base/values.js";
import { ELLIPSIS, endOfCharacters } from "../characters.js";
import { type Field, isKeyedList, isShortList, type KeyLists } from "./survey.js";

export interface Cuts {
  /** Why each of these fields is removed. */
  dropped: ReadonlyMap<Field, "noise" | "room">;
  /** The characters that a text keeps. */
  textLength: number;
  /** The items that a list keeps. */
  listLength: number;
  /** These are neither clipped nor shortened. */
  spared: ReadonlySet<Field>;
  /** Whether even a few numbers are shortened. */
  cutsAll?: boolean;
  lifted?: ReadonlyMap<string, number>;
}

export type Omission = { path: Path; field: Field | undefined; isLifted?: boolean } & (
  | { kind: "field"; cause: "noise" | "room" }
  /** For a text, in UTF-16 units. An object that is a list also keeps `small` values from past its cut. */
  | { kind: "text" | "items"; shown: number; total: number; small?: number }
);

/** The most small values that an object of records keeps beside them. With more, they are its records. */
const MOST_SMALL_VALUES = 16;

const TOO_LONG = new Error("the cut value is too long to try");

export class Cutter {
  private readonly smallKeys = new WeakMap<ValueObject, number[]>();

  constructor(
    private readonly value: Value,
    private readonly root: Field,
    private readonly keyLists: KeyLists,
    private readonly isPage: boolean,
  ) {}

  /** Gives up, with nothing, once the value has about `mostCharacters`. So a try costs time for the view and not for the whole. */
  cut(cuts: Cuts, mostCharacters: number): { value: Value; omissions: Omission[] } | undefined {
    const omissions: Omission[] = [];
    const steps: (string | number)[] = [];
    let characters = 0;

    const inside = (step: string | number, item: Value, field: Field | undefined): Value => {
      steps.push(step);
      const kept = visit(item, field);
      steps.pop();
      return kept;
    };

    const visit = (value: Value, field: Field | undefined): Value => {
      const isSpared = field !== undefined && cuts.spared.has(field);
      // A value that every record has will be written once.
      const share = field?.distinct.size === 1 && field.scalars > 1 && isPrimitive(value) ? 0.02 : 1;
      if ((characters += 2 * share) > mostCharacters) throw TOO_LONG;
      const start = typeof value === "string" && cuts.lifted?.size ? cuts.lifted.get(value) : undefined;
      if (typeof value === "string" && start !== undefined) {
        const shown = start && endOfCharacters(value, start);
        omissions.push({ kind: "text", path: [...steps], field, shown, total: value.length, isLifted: true });
        return value.slice(0, shown) + ELLIPSIS;
      }
      if (typeof value === "string") {
        if (
          (characters += share * (isSpared ? value.length : Math.min(value.length, cuts.textLength))) >
          mostCharacters
        )
          throw TOO_LONG;
        const end =
          isSpared || value.length <= cuts.textLength
            ? value.length
            : endOfCharacters(value, cuts.textLength);
        if (end >= value.length - 1) return value;
        omissions.push({ kind: "text", path: [...steps], field, shown: end, total: value.length });
        return value.slice(0, end) + ELLIPSIS;
      }
      if (isPrimitive(value)) return value;
      const keys = Array.isArray(value) ? undefined : this.keyLists.of(value);
      const total = keys?.length ?? (value as Value[]).length;
      const isList =
        total > cuts.listLength &&
        !isSpared &&
        (keys
          ? (cuts.cutsAll && cuts.listLength === 0) ||
            (field?.isKeyed ?? isKeyedList(value as ValueObject, keys))
          : cuts.cutsAll || !isShortList(value as Value[]));
      const shown = isList ? cuts.listLength : total;
      const small =
        keys && isList && !cuts.cutsAll && !(this.isPage && steps.length === 0)
          ? this.smallIn(value as ValueObject, keys).filter((index) => index >= shown)
          : [];
      if (shown + small.length < total)
        omissions.push({ kind: "items", path: [...steps], field, shown, total, small: small.length });
      if (keys === undefined) {
        const items: Value[] = [];
        for (let index = 0; index < shown; index++)
          items.push(inside(index, (value as Value[])[index]!, field));
        return items;
      }
      const object: ValueObject = {};
      for (let place = 0; place < shown + small.length; place++) {
        const key = keys[place < shown ? place : small[place - shown]!]!;
        const inner = field?.children.get(field.isKeyed ? "*" : key);
        const cause = inner && cuts.dropped.get(inner);
        if (cause) omissions.push({ kind: "field", path: [...steps, key], field: inner, cause });
        else setOwn(object, key, inside(key, (value as ValueObject)[key]!, inner));
        characters += field?.isKeyed ? key.length : 0.1;
      }
      return object;
    };

    try {
      return { value: visit(this.value, this.root), omissions };
    } catch (error) {
      if (error === TOO_LONG) return undefined;
      throw error;
    }
  }

  /** The places of the few scalars, such as a total, in an object of records. */
  private smallIn(object: ValueObject, keys: readonly string[]): number[] {
    let found = this.smallKeys.get(object);
    if (found === undefined) {
      found = [];
      for (let index = 0; index < keys.length && found.length <= MOST_SMALL_VALUES; index++)
        if (isPrimitive(object[keys[index]!])) found.push(index);
      this.smallKeys.set(
        object,
        (found = found.length > Math.min(MOST_SMALL_VALUES, keys.length / 4) ? [] : found),
      );
    }
    return found;
  }
}
