/** A JSON value, with `bigint` for the whole numbers that a double cannot hold. */
export type Value = Primitive | Value[] | ValueObject;
export type Primitive = string | number | bigint | boolean | null;
export interface ValueObject {
  [key: string]: Value;
}

export function isRecord(value: unknown): value is ValueObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isPrimitive(value: unknown): value is Primitive {
  return typeof value !== "object" || value === null;
}

export function isScalarList(value: Value | undefined): value is Primitive[] {
  return Array.isArray(value) && value.length > 0 && value.every(isPrimitive);
}

export function isRecordList(value: Value | undefined): value is ValueObject[] {
  return Array.isArray(value) && value.length > 0 && value.every(isRecord);
}

/** V8 turns an object into a slow dictionary when more keys are assigned, unless it has seen them defined. */
export const FAST_ASSIGNED_KEYS = 16;

export function defineOwn<Item>(target: Record<string, Item>, key: string, value: Item): void {
  Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}

/** Assigning to `__proto__` would change the prototype and lose the value. */
export function setOwn<Item>(target: Record<string, Item>, key: string, value: Item): void {
  if (key !== "__proto__") target[key] = value;
  else defineOwn(target, key, value);
}

export function getOwn(record: ValueObject, key: string): Value | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

export type Path = readonly (string | number)[];

export const startsWith = (path: Path, start: Path): boolean =>
  start.length <= path.length && start.every((step, depth) => step === path[depth]);

export function formatPath(steps: Path): string {
  const spell = (step: string | number): string =>
    typeof step === "string" && /^[A-Za-z_$][\w$]*$/.test(step) ? `.${step}` : `[${JSON.stringify(step)}]`;
  return `$${steps.map(spell).join("")}`;
}

/** True where JavaScript's own spelling would read back as another value. */
export function needsOwnSpelling(value: number): boolean {
  return value > Number.MAX_SAFE_INTEGER || value < Number.MIN_SAFE_INTEGER || Object.is(value, -0);
}

export function formatNumber(value: number): string {
  if (!needsOwnSpelling(value)) return `${value}`;
  if (value === 0) return "-0";
  // Plain digits this large would read back as a bigint.
  const text = `${value}`;
  if (text.includes("e")) return text.replace("+", "");
  const digits = text.replace(/0+$/, "");
  return `${digits}e${text.length - digits.length}`;
}

export function copyOf(value: Value): Value {
  if (isPrimitive(value)) return value;
  if (Array.isArray(value)) return value.map(copyOf);
  const copy = { ...value };
  for (const key in copy) if (!isPrimitive(copy[key])) copy[key] = copyOf(copy[key]!);
  return copy;
}

/** `===` for scalars, except that 0 is not -0. Each type has a comparison of its own, which the engine can then inline. */
export function isSameScalar(left: unknown, right: unknown): boolean {
  if (typeof left === "number")
    return typeof right === "number" && left === right && (left !== 0 || 1 / left === 1 / right);
  if (typeof left === "string")
    return typeof right === "string" && left.length === right.length && left === right;
  return left === right;
}
