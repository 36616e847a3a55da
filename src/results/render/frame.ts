// Fences round what a result holds, and the notes below them. Nothing inside a fence can pass for a note.
import { HCEError } from "../../base/errors.js";
import { stringifyJson } from "../../base/json.js";
import type { Value } from "../../base/values.js";
import { unicodeEscape } from "../../base/wording.js";
import { joinPrompt, type PromptParts, promptParts } from "../../prompt/to-prompt.js";

export const NOTES_HEADING = "Not all is shown:";
/** The heading, or the start of a call that reads on, for a model or for a shell. */
const NOTE_LINE =
  /^[^\S\r\n\u2028\u2029]*(?:Not all is shown|More\b.{0,200}read_result|More: *\S{1,200} *\{|(?:npx (?:--no-install )?)?hce read r[\da-f]{6})/m;
const FENCE_MARKS = /^[\t >]*(`{3,})/gm;
const BLANK_ROW = /(?:^ *|[|:])~(?:$|\|)/m;
const LINE_SEPARATORS = /[\u2028\u2029]/g;

export const looksLikeNote = (text: string): boolean => NOTE_LINE.test(text);

/** `missing` says what a view lacks, and `remarks` anything else. The heading stands only where it is true. */
export function asNotes(missing: readonly string[], remarks: readonly string[] = []): string[] {
  const lines = [...missing, ...remarks].map((note) => `- ${note.replaceAll("\n", "\n  ")}`);
  return missing.length > 0 ? [NOTES_HEADING, ...lines] : lines;
}

function promptOf(value: Value, legend: boolean): PromptParts {
  try {
    return promptParts(value, { legend });
  } catch (error) {
    if (error instanceof HCEError && error.code === "LIMIT") return { text: stringifyJson(value) };
    throw error;
  }
}

const oneLineOf = (value: Value): string => stringifyJson(value).replace(LINE_SEPARATORS, unicodeEscape);

function inFence(value: Value, { text, legend }: PromptParts, lines: readonly string[]): string {
  const body = looksLikeNote(text) ? ["```", oneLineOf(value)] : [...(legend ? [legend] : []), "```", text];
  return [...body, "```", ...lines].join("\n");
}

/** A value in a fence, with lines below it. */
export function framed(value: Value, legend: boolean, lines: readonly string[]): string {
  return inFence(value, promptOf(value, legend), lines);
}

/** The same for a part of a value. A row that says nothing but `~` would be true and useless, so such a cut is JSON. */
export function framedCut(value: Value, legend: boolean, lines: readonly string[]): string {
  const parts = promptOf(value, legend);
  const hasBlankRow = parts.legend !== undefined && BLANK_ROW.test(parts.text);
  return inFence(value, hasBlankRow ? { text: stringifyJson(value) } : parts, lines);
}

/** `toPrompt`'s text, in a fence only if lines follow it or it could pass for a note. */
export function wholeValue(value: Value, legend: boolean, lines: readonly string[]): string {
  const parts = promptOf(value, legend);
  return lines.length > 0 || looksLikeNote(parts.text) ? inFence(value, parts, lines) : joinPrompt(parts);
}

/** A text as its own lines, in a fence longer than any in it. One that could pass for a note is quoted as JSON. */
export function fenced(text: string, lines: readonly string[], language = ""): string {
  if (looksLikeNote(text))
    return [`\`\`\`${language || "json"}`, oneLineOf(text), "```", ...lines].join("\n");
  let fence = "```";
  for (const [, marks] of text.matchAll(FENCE_MARKS)) if (marks!.length >= fence.length) fence = `${marks}\``;
  return [fence + language, text, fence, ...lines].join("\n");
}

/** A text as it is, in a fence only if lines follow it or it could pass for a note. */
export function wholeText(text: string, lines: readonly string[]): string {
  return lines.length > 0 || looksLikeNote(text) ? fenced(text, lines) : text;
}
