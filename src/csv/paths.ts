import { parsePath } from "../base/paths.js";

export function property(parent: unknown, key: PropertyKey): unknown {
  return (parent as Record<PropertyKey, unknown>)[key];
}

/** Like `property`, but a missing parent, or what every object inherits, is absent. */
export function dataProperty(parent: unknown, key: PropertyKey): unknown {
  if (parent === null || parent === undefined) return undefined;
  const value = property(parent, key);
  return (typeof value === "function" || key === "__proto__") &&
    key in Object.prototype &&
    !Object.hasOwn(parent, key)
    ? undefined
    : value;
}

/** How far a path goes is where the replaced packages differ, so the step is theirs to give. */
export function follow<Step>(
  record: unknown,
  steps: readonly Step[],
  step: (parent: unknown, key: Step) => unknown,
): unknown {
  let value = record;
  for (const key of steps) value = step(value, key);
  return value;
}

/** Reads a path, or the key that is spelled just like it if the record has one. */
export function pathReader(path: string | readonly PropertyKey[]): (record: unknown) => unknown {
  if (typeof path !== "string")
    return (record) => (path.length === 0 ? undefined : follow(record, path, dataProperty));
  if (!/\.|\[[^]*\]/.test(path)) return (record) => dataProperty(record, path);
  const steps = parsePath(path);
  return (record) => (path in Object(record) ? property(record, path) : follow(record, steps, dataProperty));
}
