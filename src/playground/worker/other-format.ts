// Says where to go with a text that is neither JSON nor HCE.
import { HCEError } from "../../base/errors.js";
import { Lines } from "../../results/fit/text/lines.js";
import { isSurelyLog } from "../../results/fit/text/log/recognise.js";
import { exactJson } from "../../results/ingest/json-text.js";
import { tablesIn } from "../../results/ingest/records/tables.js";
import type { Conversion, Remark } from "../messages.js";
import { warning } from "./remarks.js";

const JUDGED = { characters: 100_000, lines: 20 };
const OPENS_JSON = /^\s*[[{"]/;
const ADVICE = "choose “Tool results” at the top of the page, and paste it there.";

const isJsonLines = (lines: string[]): boolean =>
  lines.length > 1 && lines.every((line) => OPENS_JSON.test(line) && exactJson(line) !== undefined);

/** A text that reads past its first line is JSON or HCE with a mistake, whatever its values look like. */
function failsAtOnce(text: string, error: unknown): boolean {
  if (!(error instanceof HCEError) || !["SYNTAX", "MISSING_ROOT"].includes(error.code)) return false;
  return !text.slice(0, error.offset).trimStart().includes("\n");
}

function tableOrLog(lines: string[]): string | undefined {
  const text = lines.join("\n");
  const [table] = tablesIn(text);
  if (table?.start === 0) return table.records.format;
  return isSurelyLog(new Lines(text), lines) ? "a log" : undefined;
}

/** `error` is why the text did not read. */
export function otherFormatRemarks({ side, text }: Conversion, error: unknown): Remark[] {
  const lines = text
    .slice(0, JUDGED.characters)
    .split(/[\r\n]+/)
    .filter((line) => line.trim() !== "")
    .slice(0, JUDGED.lines);
  const isForeign = failsAtOnce(text, error);
  const format = isJsonLines(lines) ? "JSON Lines" : isForeign ? tableOrLog(lines) : undefined;
  if (format !== undefined)
    return [warning(`This looks like ${format}. To see it as a model would, ${ADVICE}`)];
  if (!isForeign || side === "hce" || OPENS_JSON.test(text)) return [];
  return [warning(`This pane takes JSON, and the other takes HCE. For any other text, ${ADVICE}`)];
}
