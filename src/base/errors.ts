import { placeOf, type TextPlace } from "./place.js";
import { escapeControls } from "./wording.js";

export type ErrorCode =
  | "MISSING_ROOT"
  | "GROUP_HEADER"
  | "FIELD_COUNT"
  | "RECORD_COUNT"
  | "SLOT_COUNT"
  | "SECTION"
  | "SYNTAX"
  | "DUPLICATE_KEY"
  | "NUMBER_RANGE"
  | "LIMIT"
  | "OPTION"
  | "UNSUPPORTED_VALUE"
  | "SEVERAL_DOCUMENTS"
  | "SCHEMA";

type Place = Partial<TextPlace> & { path?: string };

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
  SCHEMA: "Not as the schema has it",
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

/** What the steps throw, since they know an offset and not its line. The boundary makes it an `HCEError`. */
export interface Fault extends Error {
  name: "HCEFault";
  code: ErrorCode;
  offset: number;
}

export function fault(code: ErrorCode, reason: string, offset: number): Fault {
  return Object.assign(new Error(reason), { name: "HCEFault" as const, code, offset });
}

/** By name, not by class: a parser generated from an edited grammar has its own copy of this file. */
export function isFault(error: unknown): error is Fault {
  return error instanceof Error && error.name === "HCEFault";
}
