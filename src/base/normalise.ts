import { valueError } from "./errors.js";
import { MAX_BIGINT_DIGITS, tooDeep } from "./limits.js";
import { refuseOption } from "./options.js";
import { formatPath, setOwn, type Value, type ValueObject } from "./values.js";

type Step = string | number;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as JSON.stringify declares it
export type Replacer = ((this: any, key: string, value: any) => unknown) | readonly (string | number)[];

export function replacerOption(replacer: unknown): Replacer | undefined {
  if (replacer === undefined || replacer === null) return undefined;
  if (typeof replacer === "function") return replacer as Replacer;
  const isList =
    Array.isArray(replacer) && replacer.every((key) => typeof key === "string" || typeof key === "number");
  return isList
    ? [...new Set(replacer.map(String))]
    : refuseOption("replacer", "a function or a list of keys", replacer);
}

/** Shallow data is never searched for cycles; a cycle shows itself by going deeper than this. */
const CYCLE_CHECK_DEPTH = 24;

/** Unlike `instanceof`, this knows a Map that came from another realm, such as a frame or a test sandbox. */
export function classOf(value: object): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

const BOXES = ["Number", "String", "Boolean", "BigInt"];

export function isSettled(value: unknown): boolean {
  return (
    typeof value === "string" ||
    (typeof value === "number" ? Number.isFinite(value) : value === null || typeof value === "boolean")
  );
}

/** Thrown before a getter or a `toJSON` runs. Either may change an object that was read earlier, or give another value next time. */
const RUNS_CODE = /* @__PURE__ */ new Error("the input runs code");

/** Looking for getters costs a third of `JSON.stringify`, so past this many objects only a key that holds an object is looked at. */
const OBJECTS_SEARCHED = 1000;

function isGetter(owner: object, key: Step): boolean {
  const found = Reflect.getOwnPropertyDescriptor(owner, key);
  return found !== undefined && found.value === undefined && found.get !== undefined;
}

/** A plain object of JSON scalars, which most records are, needs no bookkeeping. */
function isSettledRecord(value: unknown): boolean {
  // The constructor is far quicker to look at than the prototype, and the loop refuses any inherited key.
  if (typeof value !== "object" || value === null || value.constructor !== Object) return false;
  for (const key in value)
    if (
      !Object.prototype.hasOwnProperty.call(value, key) ||
      !isSettled((value as Record<string, unknown>)[key])
    )
      return false;
  return (value as { toJSON?: unknown }).toJSON === undefined;
}

function isPlainArray(value: unknown): value is unknown[] {
  return Array.isArray(value) && value.constructor === Array && !("toJSON" in value);
}

function isSettledList(value: unknown): boolean {
  if (!isPlainArray(value)) return false;
  for (let index = 0; index < value.length; index++) if (!isSettled(value[index])) return false;
  return true;
}

function toJsonOf(input: unknown): ((key: string) => unknown) | undefined {
  const isObject = (typeof input === "object" && input !== null) || typeof input === "function";
  const toJSON = isObject ? (input as { toJSON?: unknown }).toJSON : undefined;
  return typeof toJSON === "function" ? (toJSON as () => unknown) : undefined;
}

function afterToJson(input: unknown, step: Step, toJSON = toJsonOf(input)): unknown {
  return toJSON ? toJSON.call(input, `${step}`) : input;
}

/** Copies only what has to change, so plain data is returned as it came. It runs none of the caller's code. */
class Normaliser {
  private readonly ancestors: object[] = [];
  private readonly steps: Step[] = [];
  private searched = 0;
  /** The last object that turned out to need more, and how many of its first keys are known to be no getters. */
  private partlySearched: object | undefined = undefined;
  private plainKeys = 0;

  constructor(
    private readonly maxDepth: number,
    private readonly base: readonly Step[],
  ) {}

  /** A list of records that need nothing, as most inputs are, is spared all bookkeeping. */
  whole(input: unknown, step: Step): Value | undefined {
    const isList =
      isPlainArray(input) && input.length <= OBJECTS_SEARCHED && this.base.length + 2 <= this.maxDepth;
    if (!isList) return this.value(input, step);
    let settled = 0;
    while (settled < input.length && this.needsNothing(input[settled])) settled++;
    if (settled === input.length) return input as Value[];
    this.enter(input, step);
    return this.array(input, settled);
  }

  private value(input: unknown, step: Step): Value | undefined {
    const toJSON = toJsonOf(input);
    if (toJSON && toJSON !== Date.prototype.toJSON) throw RUNS_CODE;
    return this.converted(afterToJson(input, step, toJSON), input, step);
  }

  /** `source` is what stood there before its `toJSON`. */
  protected converted(value: unknown, source: unknown, step: Step): Value | undefined {
    if (typeof value === "string" || typeof value === "boolean" || value === null) return value;
    if (typeof value === "number") return Number.isFinite(value) ? value : null;
    if (typeof value === "bigint") return this.bigint(value, step);
    return typeof value === "object" ? this.container(value, source as object, step) : undefined;
  }

  private bigint(value: bigint, step: Step): bigint {
    if (Number.isFinite(Number(value)) || `${value}`.length <= MAX_BIGINT_DIGITS) return value;
    const path = formatPath([...this.base, ...[...this.steps, step].slice(1)]);
    throw valueError(
      "LIMIT",
      `a bigint has more than ${MAX_BIGINT_DIGITS} digits; give it as a string`,
      path,
    );
  }

  private container(value: object, source: object, step: Step): Value | undefined {
    const isArray = Array.isArray(value);
    const isPlain = isArray || Object.getPrototypeOf(value) === Object.prototype;
    const kind = isPlain ? "" : classOf(value);
    if (!isPlain && BOXES.includes(kind) && value.valueOf() !== value)
      return this.converted(value.valueOf(), source, step);
    this.enter(source, step);
    if (kind === "Promise")
      throw valueError(
        "UNSUPPORTED_VALUE",
        "a Promise; an await is missing",
        this.path(this.steps.length - 1),
      );
    let result: Value;
    // The methods of an Array subclass call its constructor, which may expect other arguments.
    if (isArray) result = this.array(value.constructor === Array ? value : Array.from(value));
    else if (isPlain) result = this.object(value as Record<string, unknown>);
    else if (kind === "Set") result = this.array([...(value as Set<unknown>)]);
    else
      result = this.object(
        kind === "Map" ? this.entriesOf(value as Map<unknown, unknown>) : this.ownPart(value),
      );
    this.ancestors.pop();
    this.steps.pop();
    return result;
  }

  /** An instance of a class, as a plain object. */
  protected ownPart(value: object): Record<string, unknown> {
    if (Object.keys(value).some((key) => isGetter(value, key))) throw RUNS_CODE;
    return { ...value };
  }

  private enter(value: object, step: Step): void {
    const { ancestors } = this;
    this.steps.push(step);
    const depth = ancestors.push(value);
    const isTooDeep = depth + this.base.length > this.maxDepth;
    if (!isTooDeep && (depth < CYCLE_CHECK_DEPTH || ancestors.indexOf(value) === depth - 1)) return;
    const repeat = ancestors.findIndex((ancestor, index) => ancestors.indexOf(ancestor) < index);
    if (repeat < 0) throw valueError("LIMIT", tooDeep(this.maxDepth, 0).message, this.path(depth - 1));
    const target = this.path(ancestors.indexOf(ancestors[repeat]!));
    throw valueError("UNSUPPORTED_VALUE", `a cycle, which leads back to ${target}`, this.path(repeat));
  }

  private path(depth: number): string {
    return formatPath([...this.base, ...this.steps.slice(1, depth + 1)]);
  }

  private hasRoom(): boolean {
    return this.ancestors.length + this.base.length < this.maxDepth;
  }

  /** Whether it is a plain object of JSON scalars with no getter, which most records are. */
  private needsNothing(value: unknown): boolean {
    if (this.searched >= OBJECTS_SEARCHED) return isSettledRecord(value);
    if (typeof value !== "object" || value === null || Array.isArray(value)) return false;
    let plainKeys = 0;
    for (const key in value) {
      if (!isSettled(Reflect.getOwnPropertyDescriptor(value, key)?.value)) {
        this.partlySearched = value;
        this.plainKeys = plainKeys;
        return false;
      }
      plainKeys++;
    }
    if (value.constructor !== Object || "toJSON" in value) return false;
    this.searched++;
    return true;
  }

  /** The items before `first` are known to need nothing. */
  protected array(items: unknown[], first = 0): Value[] {
    let result = items;
    const hasRoom = this.hasRoom();
    for (let index = first; index < items.length; index++) {
      const item = items[index];
      if (isSettled(item) || (hasRoom && this.needsNothing(item))) continue;
      const value = this.value(item, index) ?? null;
      if (value === item) continue;
      if (result === items) result = Array.from(items);
      result[index] = value;
    }
    return result as Value[];
  }

  protected object(source: Record<string, unknown>): ValueObject {
    let copy: ValueObject | undefined;
    let kept = 0;
    const isSearched = this.searched++ < OBJECTS_SEARCHED;
    let known = source === this.partlySearched ? this.plainKeys : 0;
    for (const key in source) {
      if (isSearched && known-- <= 0 && isGetter(source, key)) throw RUNS_CODE;
      const item = source[key];
      if (!isSearched && typeof item === "object" && item !== null && isGetter(source, key)) throw RUNS_CODE;
      if (copy === undefined && (isSettled(item) || (this.hasRoom() && isSettledList(item)))) {
        kept++;
        continue;
      }
      const value = this.value(item, key);
      if (copy === undefined && value === item && value !== undefined) kept++;
      else {
        copy ??= Object.fromEntries(Object.entries(source).slice(0, kept)) as ValueObject;
        if (value !== undefined && Object.hasOwn(source, key)) setOwn(copy, key, value);
      }
    }
    return copy ?? (source as ValueObject);
  }

  private entriesOf(map: Map<unknown, unknown>): Record<string, unknown> {
    const object: Record<string, unknown> = {};
    for (const [key, value] of map) {
      const isObject =
        (typeof key === "object" && key !== null) || typeof key === "function" || typeof key === "symbol";
      if (isObject || Object.hasOwn(object, String(key))) {
        const reason = isObject
          ? "a Map key that is not a string, number or other scalar"
          : `two Map keys that both read ${JSON.stringify(String(key))}`;
        throw valueError("UNSUPPORTED_VALUE", reason, this.path(this.steps.length - 1));
      }
      setOwn(object, String(key), value);
    }
    return object;
  }
}

/** Reads each value once, in `JSON.stringify`'s order, and copies everything as it is at that moment. */
class CopyingNormaliser extends Normaliser {
  constructor(
    maxDepth: number,
    base: readonly Step[],
    private readonly replacer: Replacer | undefined,
  ) {
    super(maxDepth, base);
  }

  member(holder: object, step: Step): Value | undefined {
    const input: unknown = Reflect.get(holder, step);
    const value = afterToJson(input, step);
    if (typeof this.replacer !== "function") return this.converted(value, input, step);
    const replaced = this.replacer.call(holder, `${step}`, value);
    return this.converted(replaced, replaced === value ? input : replaced, step);
  }

  protected override ownPart(value: object): Record<string, unknown> {
    return value as Record<string, unknown>;
  }

  protected override array(items: unknown[]): Value[] {
    return Array.from({ length: items.length }, (_, index) => this.member(items, index) ?? null);
  }

  protected override object(source: Record<string, unknown>): ValueObject {
    const copy: ValueObject = {};
    for (const key of typeof this.replacer === "object" ? this.replacer : Object.keys(source)) {
      // A listed key may be a getter of the object's class.
      const value = key !== "__proto__" || Object.hasOwn(source, key) ? this.member(source, key) : undefined;
      if (value !== undefined) setOwn(copy, key as string, value);
    }
    return copy;
  }
}

/** Whether `normalise` would give the very same object. It runs none of the caller's code. */
export function isPlainData(input: unknown, maxDepth: number): boolean {
  try {
    return new Normaliser(maxDepth, []).whole(input, "") === input;
  } catch {
    return false;
  }
}

/**
 * What `JSON.stringify` would see, except that a bigint stays exact, a Map is an object and a Set is an
 * array. `base` is the path to `input`, for errors and for the depth.
 */
export function normalise(
  input: unknown,
  maxDepth: number,
  base: readonly Step[] = [],
  replacer?: Replacer,
): Value | undefined {
  const step = base.length > 0 ? base[base.length - 1]! : "";
  try {
    if (replacer === undefined) return new Normaliser(maxDepth, base).whole(input, step);
  } catch (error) {
    if (error !== RUNS_CODE) throw error;
  }
  return new CopyingNormaliser(maxDepth, base, replacer).member({ [step]: input }, step);
}
