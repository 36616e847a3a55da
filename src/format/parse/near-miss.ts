import { type Fault, isFault } from "../../base/errors.js";
import { asSyntaxFault } from "./expectations.js";
import { openingOf } from "./pieces.js";
import { type ParseSettings, traceParser } from "./run-parser.js";

const ADVICE = "A table's header is written key[2](a,b):";

/** Says what is wrong with a line that was meant as a header, which `MISSING_ROOT` and `GROUP_HEADER` alone do not. */
export function nearMiss({ code, offset }: Fault, text: string, settings: ParseSettings): string | undefined {
  if (code !== "MISSING_ROOT" && code !== "GROUP_HEADER" && code !== "SYNTAX") return undefined;
  const start = text.lastIndexOf("\n", offset - 1) + 1;
  const line = /[^\r\n]{0,2000}/y;
  line.lastIndex = start;
  const header = line.exec(text)![0].trim();
  if (code === "GROUP_HEADER") return ADVICE;
  const opening = openingOf(header, settings);
  if (opening?.rest !== null) return undefined;
  const { error } = traceParser(header, settings, undefined, opening.key === null ? "Collection" : "Entry");
  const cause = asSyntaxFault(error, header, settings.dialect);
  if (!isFault(cause) || cause.code !== "SYNTAX") return undefined;
  // A fault among rows on the header's line is not the header's.
  if (header.slice(0, cause.offset).includes(settings.dialect.lexicon.ColonMark)) return undefined;
  return code === "SYNTAX"
    ? ADVICE
    : `In this header, ${cause.message.replace("of the text", "of the line")}. ${ADVICE}`;
}
