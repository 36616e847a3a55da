import { optionError } from "./errors.js";
import { shown } from "./wording.js";

function describe(value: unknown): string {
  if (typeof value === "string") return shown(value);
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

export function refuseOption(name: string, wanted: string, value: unknown): never {
  throw optionError(`${name} must be ${wanted}, found ${describe(value)}`);
}

export function textOption<Fallback>(name: string, value: unknown, fallback: Fallback): string | Fallback {
  if (value === undefined) return fallback;
  return typeof value === "string" ? value : refuseOption(name, "a string", value);
}

export function flagOption(name: string, value: unknown, fallback: boolean): boolean {
  if (value === undefined) return fallback;
  return typeof value === "boolean" ? value : refuseOption(name, "true or false", value);
}

export function countOption(name: string, value: unknown, fallback: number): number {
  if (value === undefined) return fallback;
  const isCount = typeof value === "number" && value >= 1 && Math.floor(value) === value;
  return isCount ? value : refuseOption(name, "a whole number of at least 1", value);
}

/** The first choice is the default. */
export function choiceOption<Choice extends string>(
  name: string,
  value: unknown,
  choices: readonly [Choice, ...Choice[]],
): Choice {
  if (value === undefined) return choices[0];
  if (choices.includes(value as Choice)) return value as Choice;
  return refuseOption(name, choices.map(shown).join(" or "), value);
}

export const NO_OPTIONS: object = /* @__PURE__ */ Object.freeze({});

/** `null` is taken as no options, as `JSON.stringify` takes it. */
export function givenOptions<Options extends object>(options: Options | null | undefined): Options {
  return options ?? (NO_OPTIONS as Options);
}
