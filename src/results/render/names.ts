// How a result's keys and values are written outside a fence, where they must stay inert.
import type { Path } from "../../base/values.js";
import { unicodeEscape } from "../../base/wording.js";

export const LONGEST_NAME = 40;
const MOST_STEPS = 6;

/** JSON for one line outside a fence, where nothing in it may open a tag or a fence. */
export function inertJson(value: unknown): string {
  return JSON.stringify(value).replace(/[<`\u0085\u2028\u2029]|\[(?=\/?think)|~(?=~~)/gi, unicodeEscape);
}

export function nameInNote(step: string | number): string {
  const name = `${step}`;
  if (name.length <= LONGEST_NAME && /^(?:\*|[\p{L}\p{N}_$@+/-]+)$/u.test(name)) return name;
  return inertJson(
    name.length > LONGEST_NAME ? `${[...name.slice(0, LONGEST_NAME)].slice(0, -1).join("")}…` : name,
  );
}

export function pathInNote(steps: Path): string {
  const names = steps.map(nameInNote).map((name) => (name.startsWith('"') ? `[${name}]` : `.${name}`));
  const shown =
    names.length > MOST_STEPS ? [...names.slice(0, 3), `.(${names.length - 4} levels)`, names.at(-1)] : names;
  return shown.join("").replace(/^\./, "");
}

export function firstFew(names: readonly string[], most: number, separator = ", "): string {
  return (
    names.slice(0, most).join(separator) + (names.length > most ? ` and ${names.length - most} more` : "")
  );
}
