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
  | "SEVERAL_DOCUMENTS";

/** A problem at an offset. It becomes an `HCEError` where the text is at hand to give its line. */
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

const SHOWN_LENGTH = 40;

/** A piece of the input, clipped and quoted for a message. */
export function shown(text: string): string {
  return JSON.stringify(text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}…` : text);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

const LISTED_NAMES = 8;

export function listed(names: readonly string[]): string {
  return names.slice(0, LISTED_NAMES).map(shown).join(", ") + (names.length > LISTED_NAMES ? ", …" : "");
}
