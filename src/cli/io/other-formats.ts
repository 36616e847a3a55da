// Guesses that only add a sentence to an error, for input that was given to the wrong command.
import { extname } from "node:path";
import { isFault } from "../../base/errors.js";
import { resolveParseOptions } from "../../format/parse/parse.js";
import { openingOf } from "../../format/parse/pieces.js";
import { tryParse } from "../../format/parse/run-parser.js";

export const CSV_ADVICE = "This looks like CSV, which hce writes but does not read; convert it to JSON first";
const YAML_ADVICE = "This looks like YAML; convert it to JSON first, as with: yq -o json";
const BY_NAME: Record<string, string> = {
  ".csv": CSV_ADVICE,
  ".tsv": CSV_ADVICE,
  ".yaml": YAML_ADVICE,
  ".yml": YAML_ADVICE,
};
const YAML_ONLY = /^(?:---\s*$|%YAML|\s*- |#)/m;

function looksLikeCsv(lines: string[]): boolean {
  const cellCounts = (mark: string): number[] =>
    lines.slice(0, 5).map((line) => line.replace(/"[^"]*"/g, "").split(mark).length);
  return (
    lines.length > 1 &&
    !/^\s*[[{]/.test(lines[0]!) &&
    [",", ";", "\t"]
      .map(cellCounts)
      .some((counts) => counts[0]! > 1 && counts.every((count) => count === counts[0]))
  );
}

/** `start` is the first part of text that failed to read as `expected`. */
export function otherFormat(
  start: string,
  path: string | undefined,
  expected: "json" | "hce",
): string | undefined {
  const named = BY_NAME[extname(path ?? "").toLowerCase()];
  const lines = start.split(/[\r\n]+/).filter((line) => line.trim() !== "");
  if (named !== undefined || lines.length === 0) return named;
  const settings = resolveParseOptions({});
  const opening =
    /^\s*[{"]/.test(start) && !/^\s*\{\d/.test(start) ? undefined : openingOf(lines[0]!, settings);
  const isHce =
    opening?.rest === null ||
    (!/^[\s[]*\{?\s*"/.test(start) && /^\s*[[{].*[a-z]:/i.test(start) && !isFault(tryParse(start, settings)));
  if (isHce)
    return expected === "json"
      ? "This looks like HCE already: use hce decode for JSON, or hce format for another style"
      : undefined;
  if (YAML_ONLY.test(start) && /^[\s-]*[\w-]+:(?: |$)/m.test(start) && !start.includes("```"))
    return YAML_ADVICE;
  if (opening === undefined) return looksLikeCsv(lines) ? CSV_ADVICE : undefined;
  return expected === "json"
    ? "This looks like HCE, which hce decode reads, or YAML, which must be converted to JSON first"
    : undefined;
}
