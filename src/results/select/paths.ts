// The paths of `pick` and `omit`. A path passes through arrays, `*` is any key, and `**` is any number of keys.
import { refuseOption } from "../../base/options.js";
import { parsePath } from "../../base/paths.js";
import type { Aliases } from "../ingest/parts.js";

/** A place in a path. */
export interface Cursor {
  path: string;
  /** The key that it waits for. */
  step: string;
  /** Whether other keys may come first. */
  isDeep: boolean;
  next: Cursor | undefined;
}

/** One pass over a value, which keeps the fields that its paths name or leaves them out. */
export interface Pass {
  keeps: boolean;
  /** Whether a field in a text only loses its value, so that every other character and line stays where it is. */
  blanks: boolean;
  /** The paths that have matched, and how often any has. */
  found: Set<string>;
  matches: { count: number };
  /** The paths whose name stands in a text in some way that is no field. */
  doubted: Set<string>;
  /** What the notes must say of records that were read from a text and written again. */
  remarks: Set<string>;
  /** Follows paths into a text. Without it they end there. */
  inText?: (text: string, cursors: readonly Cursor[], pass: Pass) => string;
}

export const ANY_KEY = "*";
const ANY_DEPTH = "**";

const stepsOf = (path: string): string[] => parsePath(path.replaceAll("[]", ""));

export function pathsOf(option: string, list: unknown): string[] {
  if (list === undefined) return [];
  if (!Array.isArray(list) || !list.every((path) => typeof path === "string"))
    return refuseOption(option, "a list of dotted paths", list);
  return [...new Set(list)];
}

function cursorOf(path: string, steps: readonly string[]): Cursor | undefined {
  return steps.reduceRight<Cursor | undefined>((next, step) => {
    if (step !== ANY_DEPTH) return { path, step, isDeep: false, next };
    return next ? { ...next, isDeep: true } : { path, step: ANY_KEY, isDeep: false, next };
  }, undefined);
}

/** The start of each path, in each of its spellings. */
export function cursorsOf(paths: readonly string[], { outer = [], inner }: Aliases = {}): Cursor[] {
  return paths.flatMap((path) => {
    const steps = stepsOf(path);
    const spellings = [steps];
    for (let rest = steps; rest.length > 1 && outer.includes(rest[0]!);)
      spellings.push((rest = rest.slice(1)));
    if (inner !== undefined) spellings.push([inner, ...steps]);
    return spellings.flatMap((spelling) => cursorOf(path, spelling) ?? []);
  });
}

/** The last key that a path spells out, from here on. */
export function nameOf({ step, next }: Cursor): string {
  const later = next ? nameOf(next) : ANY_KEY;
  return later === ANY_KEY ? step : later;
}

export function noteMatch(path: string, pass: Pass): void {
  pass.found.add(path);
  pass.matches.count++;
}

function adding(cursors: Cursor[] | undefined, cursor: Cursor): Cursor[] {
  if (!cursors?.includes(cursor)) (cursors ??= []).push(cursor);
  return cursors;
}

/** Whether a field stays. `descend` is called if paths lead on into its value. */
export function stays(
  key: string,
  cursors: readonly Cursor[],
  pass: Pass,
  descend: (deeper: readonly Cursor[]) => void,
): boolean {
  let isNamed = false;
  let deeper: Cursor[] | undefined;
  for (const cursor of cursors) {
    if (cursor.isDeep) deeper = adding(deeper, cursor);
    if (cursor.step !== key && cursor.step !== ANY_KEY) continue;
    if (cursor.next) deeper = adding(deeper, cursor.next);
    else isNamed = (noteMatch(cursor.path, pass), true);
  }
  if (isNamed || deeper === undefined) return isNamed === pass.keeps;
  const before = pass.matches.count;
  descend(deeper);
  // `**` looks into every field, and picks only those in which it finds something.
  return !pass.keeps || pass.matches.count > before || deeper.some(({ isDeep }) => !isDeep);
}
