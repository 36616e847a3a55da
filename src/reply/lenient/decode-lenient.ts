import { asFault, publicError } from "../../base/boundary.js";
import { fault, type Fault, isFault } from "../../base/errors.js";
import { checkSize } from "../../base/limits.js";
import { givenOptions } from "../../base/options.js";
import { lineFinder } from "../../base/place.js";
import type { Value } from "../../base/values.js";
import { counted, escapeControls, shown } from "../../base/wording.js";
import { type DecodeOptions, type DecodeSettings, resolveDecodeOptions } from "../../codec/decode.js";
import { withLikelyCause } from "../../parse/likely-cause.js";
import { requireText } from "../../parse/parse.js";
import { COUNT_ALONE } from "../../print/printer.js";
import { type Line, linesOf } from "../lines.js";
import { type Candidate, DocumentFinder } from "./find-documents.js";
import { fenceOf, isRemark, isSentence, isSurelyRemark } from "./prose.js";
import { type Mended, readMended } from "./read-mended.js";
import type { Note, Repair } from "./repairs.js";

export interface LenientResult<T = Value> {
  value: T;
  /** In the order of their lines. Empty if the text needed none. */
  repairs: Repair[];
}

/** Some prose would parse: a first or last paragraph such as `Note: here it is`, or a last sentence as a cut line. */
function hasProseAtEdge(lines: readonly Line[]): boolean {
  const [first, second] = lines;
  const last = lines.at(-1);
  if (first === undefined || second === undefined || last === undefined) return false;
  if (isSurelyRemark(first) || (isRemark(first) && second.followsBlank)) return true;
  if (last.margin > first.margin) return false;
  return (
    isSurelyRemark(last) ||
    (isRemark(last) && last.followsBlank) ||
    fenceOf(last) !== undefined ||
    (isSentence(last) && !last.content.includes(":"))
  );
}

function leftOut(lines: readonly Line[], where: string): Note[] {
  const [first] = lines;
  if (first === undefined) return [];
  const message = `left out ${counted(lines.length, "line")} ${where} the document, from ${shown(first.content)}`;
  return [{ code: "SURROUNDING_TEXT", offset: first.start, message }];
}

function readCandidate(
  text: string,
  lines: readonly Line[],
  { first, next, fence }: Candidate,
  settings: DecodeSettings,
): Mended {
  const { start } = lines[first]!;
  const following = lines[next];
  let body = text.slice(start, following === undefined ? text.length : lines[next - 1]!.end);
  let end: Parameters<typeof readMended>[1] = following ? "closed" : fence === "open" ? "cut" : "unknown";
  // The closing fence may be on the last row's line, or be cut itself.
  const closing =
    fence === "open"
      ? body
          .trimEnd()
          .slice(-200)
          .match(/```$|[\r\n][ \t]*(?:``?|~~)$/)
      : null;
  if (closing) [body, end] = [body.trimEnd().slice(0, -closing[0].length), "closed"];
  try {
    const { value, notes } = readMended(body, end, settings);
    const didNotAddUp = notes.some((note) => note.code === "MISSING_SECTION" || note.code === "WRONG_COUNT");
    // Lines right below a table that does not add up are more likely its rows, unindented, than prose.
    if (following && !fence && !fenceOf(following) && didNotAddUp && !isSentence(following)) {
      throw fault(
        "SYNTAX",
        `found ${shown(following.content)}, which is either prose or data that lost its indentation`,
        following.start - start,
      );
    }
    const moved = notes.map((note) => ({ ...note, offset: note.offset + start }));
    return {
      value,
      notes: [...leftOut(lines.slice(0, first), "before"), ...moved, ...leftOut(lines.slice(next), "after")],
    };
  } catch (error) {
    const problem = withLikelyCause(asFault(error), body, settings.dialect);
    throw Object.assign(problem, { offset: problem.offset + start });
  }
}

function readReply(text: string, settings: DecodeSettings): Mended {
  checkSize(text, settings.dialect, settings.limits);
  if (COUNT_ALONE.test(text.trimStart())) {
    throw fault(
      "SYNTAX",
      `${shown(text.trimStart())} is either an array or a header that was cut short`,
      text.length,
    );
  }
  if (/^\s*`[^`\r\n]+`\s*$/.test(text)) {
    const { value, notes } = readMended(text.replaceAll("`", " "), "closed", settings);
    const message = "left out the backticks round the document";
    return { value, notes: [{ code: "SURROUNDING_TEXT", offset: text.indexOf("`"), message }, ...notes] };
  }
  const readWhole = (): Mended | Fault => {
    try {
      return readMended(text, "unknown", settings);
    } catch (error) {
      return asFault(error);
    }
  };
  const lines = [...linesOf(text)];
  let whole = hasProseAtEdge(lines) ? undefined : readWhole();
  if (whole !== undefined && !isFault(whole)) return whole;

  // The size of the whole is checked, so its parts need not be, once for each line.
  const unsized = { ...settings, limits: { ...settings.limits, maxItems: Infinity } };
  const [only, ...others] = new DocumentFinder(text, lines, unsized).find();
  if (only !== undefined && others.length === 0) return readCandidate(text, lines, only, settings);
  if (only !== undefined) {
    const lineAt = lineFinder(text);
    const starts = [only, ...others].slice(0, 10).map(({ first }) => lineAt(lines[first]!.start).line);
    const reason = `found ${others.length + 1} candidates, at lines ${starts.join(", ")}; pass only the one that is meant`;
    throw fault("SEVERAL_DOCUMENTS", reason, lines[others[0]!.first]!.start);
  }
  whole ??= readWhole();
  if (!isFault(whole)) return whole;
  throw whole.code === "MISSING_ROOT"
    ? fault("MISSING_ROOT", "found no document, fenced or among the prose", whole.offset)
    : whole;
}

/**
 * Reads a model's reply: finds the document in a fence or among prose, accepts wrong counts, and keeps
 * what is complete of a text that was cut off. Whatever would take a guess is still an `HCEError`.
 */
export function decodeLenient<T = Value>(text: string, options?: DecodeOptions): LenientResult<T>;
export function decodeLenient(text: string, options?: DecodeOptions): LenientResult;
export function decodeLenient(text: string, options?: DecodeOptions): LenientResult {
  const settings = resolveDecodeOptions(givenOptions(options));
  requireText(text);
  try {
    const { value, notes } = readReply(text, settings);
    const lineAt = lineFinder(text);
    const repairs = notes
      .sort((left, right) => left.offset - right.offset)
      .map(({ code, offset, message }) => ({
        code,
        line: lineAt(offset).line,
        message: escapeControls(message),
      }));
    return { value, repairs };
  } catch (error) {
    throw publicError(error, { text });
  }
}
