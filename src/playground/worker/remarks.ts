import { HCEError } from "../../base/errors.js";
import type { Output, Remark } from "../messages.js";
import { messageOf } from "./wording.js";

export const ok = (message: string): Remark => ({ level: "ok", message });
export const warning = (message: string): Remark => ({ level: "warning", message });

export const inTokens = (count: number): string =>
  `${count.toLocaleString("en")} token${count === 1 ? "" : "s"}`;

/** `editor` holds the text that the error's offset is in, if any does. */
export function errorRemark(error: unknown, editor?: NonNullable<Remark["place"]>["editor"]): Remark {
  const offset = error instanceof HCEError ? error.offset : undefined;
  const place = editor && offset !== undefined ? { editor, offset } : undefined;
  return { level: "error", message: messageOf(error), place };
}

/** An output that fails takes no other with it. */
export function attempted(make: () => Output): Output {
  try {
    return make();
  } catch (error) {
    return { text: "", remarks: [errorRemark(error)] };
  }
}

const LINE_BREAK = /\r\n?|\n/g;

/** Gives the place of a line of the text, counted from 1. */
export function lineSpans(text: string): (line: number) => { offset: number; length: number } {
  const starts = [0, ...Array.from(text.matchAll(LINE_BREAK), (match) => match.index + match[0].length)];
  return (line) => {
    const offset = starts[line - 1] ?? text.length;
    return { offset, length: (starts[line] ?? text.length) - offset };
  };
}
