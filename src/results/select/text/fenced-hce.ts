// HCE in a fence, as in a view that is shown again with other paths.
import { HCEError } from "../../../base/errors.js";
import { stringifyJson } from "../../../base/json.js";
import type { Value } from "../../../base/values.js";
import { decode } from "../../../format/codec/decode.js";
import type { Cursor, Pass } from "../paths.js";
import { select } from "../selection.js";
import type { Edit } from "./edits.js";

const FENCED = /^```(\w*)\n([^]*?)(?:^```$|(?![^]))/gm;
const TABLE_HEADER = /\[\d+\]\(/;

function decoded(text: string): Value | undefined {
  try {
    return decode(text);
  } catch (error) {
    if (error instanceof HCEError) return undefined;
    throw error;
  }
}

/** What loses a field is written again as JSON, which is true under any legend. */
export function hceEdits(text: string, cursors: readonly Cursor[], pass: Pass): Edit[] {
  if (pass.blanks || !text.includes("```") || !TABLE_HEADER.test(text)) return [];
  return [...text.matchAll(FENCED)].flatMap(({ index, 1: language, 2: body }) => {
    const value = ["", "hce"].includes(language!) && TABLE_HEADER.test(body!) ? decoded(body!) : undefined;
    const selected = value && select(value, cursors, pass);
    const start = text.indexOf("\n", index) + 1;
    return selected === value
      ? []
      : { start, end: start + body!.trimEnd().length, text: stringifyJson(selected!) };
  });
}
