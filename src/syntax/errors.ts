import { type ErrorCode, type Fault, fault, isFault } from "./fault.js";

interface Place {
  line?: number;
  column?: number;
  offset?: number;
  excerpt?: string;
  path?: string;
}

const BRAND = Symbol.for("hce-format.HCEError");

/** Branch on `code`; messages may change. */
export class HCEError extends Error {
  override readonly name = "HCEError";
  readonly code: ErrorCode;
  /** For a fault in text. Lines and columns start at 1, and `offset` at 0. */
  declare readonly line?: number;
  declare readonly column?: number;
  declare readonly offset?: number;
  /** The text around the fault, clipped, with a caret on a second line. */
  declare readonly excerpt?: string;
  /** For a value being written, such as `$.users[2].name`. */
  declare readonly path?: string;

  constructor(code: ErrorCode, message: string, place: Place = {}) {
    super(escapeControls(message));
    this.code = code;
    Object.assign(this, place);
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** One program may load both the ESM and the CommonJS build. */
  static override [Symbol.hasInstance](candidate: unknown): boolean {
    if (this !== HCEError) return Function.prototype[Symbol.hasInstance].call(this, candidate);
    return typeof candidate === "object" && candidate !== null && BRAND in candidate;
  }
}

const CONTROLS = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Input must not drive the terminal that shows a message about it. */
export function escapeControls(text: string): string {
  return text.replace(CONTROLS, (control) => (control === "\t" ? "\\t" : unicodeEscape(control)));
}

const LF = 10;
const CR = 13;

/** Finds lines for rising offsets in one pass over the text. */
export function lineFinder(source: string): (offset: number) => { line: number; lineStart: number } {
  let at = 0;
  let line = 1;
  let lineStart = source.startsWith("\uFEFF") ? 1 : 0;
  return (offset) => {
    for (; at < offset; at++) {
      const code = source.charCodeAt(at);
      if (code === LF || (code === CR && source.charCodeAt(at + 1) !== LF)) {
        line++;
        lineStart = at + 1;
      }
    }
    return { line, lineStart };
  };
}

const EXCERPT_RADIUS = 36;

export function placeOf(source: string, offset: number): Required<Omit<Place, "path">> {
  const { line, lineStart } = lineFinder(source)(offset);
  // Clipped, because a compact document can be one enormous line.
  const start = Math.max(lineStart, offset - EXCERPT_RADIUS);
  const left = (start > lineStart ? "…" : "") + escapeControls(source.slice(start, offset));
  const rest = source.slice(offset, offset + EXCERPT_RADIUS + 1).split(/[\r\n]/)[0]!;
  const right = escapeControls(rest.slice(0, EXCERPT_RADIUS)) + (rest.length > EXCERPT_RADIUS ? "…" : "");
  const excerpt = `${left}${right}\n${" ".repeat(left.length)}^`;
  return { line, column: Math.max(offset - lineStart, 0) + 1, offset, excerpt };
}

const TITLES: Record<ErrorCode, string> = {
  MISSING_ROOT: "Invalid HCE format: missing root header",
  GROUP_HEADER: "Invalid type group header",
  FIELD_COUNT: "Mismatched field count in row",
  RECORD_COUNT: "Mismatched record count",
  SLOT_COUNT: "Mismatched slot count",
  SECTION: "Mismatched section",
  SYNTAX: "Invalid syntax",
  DUPLICATE_KEY: "Duplicate key",
  NUMBER_RANGE: "Number out of range",
  LIMIT: "Limit exceeded",
  OPTION: "Invalid option",
  UNSUPPORTED_VALUE: "Unsupported value",
  SEVERAL_DOCUMENTS: "More than one document",
};

/** How much of the whole input came before a piece that was read alone. */
export interface Origin {
  lines: number;
  offset: number;
}

export function textError(problem: Fault, source: string, origin?: Origin): HCEError {
  const place = placeOf(source, Math.min(problem.offset, source.length));
  place.line += origin?.lines ?? 0;
  place.offset += origin?.offset ?? 0;
  const where = `line ${place.line}, column ${place.column}`;
  return new HCEError(problem.code, `${TITLES[problem.code]} at ${where}: ${problem.message}`, place);
}

export function valueError(code: ErrorCode, reason: string, path: string): HCEError {
  const where = path.length > 120 ? `${path.slice(0, 60)}…${path.slice(-50)}` : path;
  return new HCEError(code, `${TITLES[code]} at ${where}: ${reason}`, { path });
}

export function optionError(reason: string): HCEError {
  return new HCEError("OPTION", `${TITLES.OPTION}: ${reason}`);
}

/** The fault that `error` stands for. Any other error is a bug, and is thrown on. */
export function asFault(error: unknown): Fault {
  if (isFault(error)) return error;
  // The stack or the longest string gives out only where a limit was raised past it.
  if (error instanceof RangeError) return fault("LIMIT", `too much for this runtime (${error.message})`, 0);
  throw error;
}

/** Runs a step that reads `source`, and gives its faults their lines. */
export function locating<Result>(source: string, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw textError(asFault(error), source);
  }
}
