import { HCEError } from "../base/errors.js";
import { stringifyJson } from "../base/json.js";
import type { Value } from "../base/values.js";
import { escapeControls, unicodeEscape } from "../base/wording.js";

export interface Finding {
  /** What went wrong, in a sentence. */
  problem: string;
  /** What the function under test was given. */
  input: Value;
  /** The HCE text, whichever side wrote it. */
  text?: string;
  /** Where the values first differ. */
  path?: string;
  /** The parse error, or what the function threw. */
  cause?: unknown;
}

export function describeValue(value: unknown): string {
  if (value === undefined) return "nothing";
  try {
    return stringifyJson(value as Value) ?? typeof value;
  } catch {
    return "a value with no JSON form";
  }
}

/** Spaces other than the plain one, marks with no width, and a plain space that ends a line. */
const INVISIBLE = /(?! )[\p{Zs}\p{Cf}\p{Cs}]| $/gu;

export function visible(text: string): string {
  return escapeControls(text).replace(INVISIBLE, (character) =>
    character.split("").map(unicodeEscape).join(""),
  );
}

const MOST_SHOWN = 2000;

function block(title: string, text: string): string {
  const lines = text
    .slice(0, MOST_SHOWN)
    .split("\n")
    .map((line) => `  ${visible(line)}`);
  return [`${title}:`, ...lines, ...(text.length > MOST_SHOWN ? ["  …"] : [])].join("\n");
}

/** A fault in an encoder or decoder, shrunk. Run again with its `seed` to see it again. */
export class CheckFailure extends Error {
  override readonly name = "CheckFailure";
  readonly input: Value;
  readonly text: string | undefined;
  readonly path: string | undefined;

  constructor(
    { problem, input, text, path, cause }: Finding,
    readonly seed: number,
    /** The cases tried, up to the first that failed. */
    readonly runs: number,
  ) {
    const report = [
      visible(problem),
      input === text ? "" : block("Input", describeValue(input)),
      text === undefined ? "" : block("Text", text),
      cause instanceof HCEError && cause.excerpt ? block("At", cause.excerpt) : "",
      `Seed: ${seed} (case ${runs})`,
    ];
    super(report.filter(Boolean).join("\n"), { cause });
    this.input = input;
    this.text = text;
    this.path = path;
  }
}
