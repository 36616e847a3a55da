import { publicError } from "../../base/boundary.js";
import { HCEError, optionError } from "../../base/errors.js";
import { DEFAULT_MAX_LENGTH, tooLarge } from "../../base/limits.js";
import type { Items } from "../../base/source.js";
import { textChunks } from "../../base/text-chunks.js";
import type { Value } from "../../base/values.js";
import type { Repair } from "../lenient/repairs.js";
import { parseReply } from "./parse-reply.js";
import { around, recordIndex, type RecordList, recordListsOf, valueAt } from "./record-list.js";
import { RowScanner, type ScannedRow } from "./row-scanner.js";
import type { OpenedSchema } from "./schema.js";

/**
 * Yields each record as its line ends, and then reads the whole reply as `parse` does, which gives the
 * records that are left, the repairs, and any error.
 */
export async function* streamReply(
  chunks: Items<unknown>,
  schema: OpenedSchema,
  list: RecordList,
  skipInvalid: boolean,
  onRepairs: (repairs: Repair[]) => void,
): AsyncGenerator<unknown> {
  const scanner = new RowScanner(schema.shape, list);
  const yieldedLines: number[] = [];
  let [reply, line, lines, isEager] = ["", "", 0, true];

  /** A record that is not plainly good or plainly to be skipped waits for the end, and so do all after it. */
  async function* recordIn({ read }: ScannedRow): AsyncGenerator<unknown> {
    const isReadable = !(read instanceof HCEError) && read.issues.length === 0;
    const result = isReadable
      ? await schema.validate(around((read.value as Value[])[0]!, schema.shape, list.path, scanner.known))
      : undefined;
    const records = result?.issues.length === 0 ? valueAt(result.value, list.path) : undefined;
    if (Array.isArray(records) && records.length > 0) {
      yieldedLines.push(lines);
      yield records[0];
    } else
      isEager =
        skipInvalid && (result?.issues.some(({ path }) => recordIndex(path, list) !== undefined) ?? true);
  }

  try {
    let followsReturn = false;
    for await (const chunk of textChunks(chunks)) {
      reply += chunk;
      if (reply.length > DEFAULT_MAX_LENGTH) throw tooLarge("maxLength", DEFAULT_MAX_LENGTH);
      const [first, ...others] = (followsReturn ? chunk.replace(/^\n/, "") : chunk).split(/\r\n|\r|\n/);
      if (chunk !== "") followsReturn = chunk.endsWith("\r");
      line += first;
      for (const next of others) {
        lines++;
        const row = isEager ? scanner.add(line, 0) : undefined;
        if (row) yield* recordIn(row);
        line = next;
      }
    }
  } catch (error) {
    throw publicError(error, { text: reply });
  }

  const { value, repairs, recordLines } = await parseReply(reply, schema, skipInvalid);
  const kept = recordLines[recordListsOf(schema.shape).findIndex(({ shape }) => shape === list.shape)]!;
  const draftLine = yieldedLines.find((yielded, index) => kept[index] === undefined || kept[index] > yielded);
  if (draftLine !== undefined) {
    const reason = `The records given from line ${draftLine} on were a draft: the reply went on to another answer`;
    throw new HCEError("SEVERAL_DOCUMENTS", reason, { line: draftLine });
  }
  onRepairs(repairs);
  const records = valueAt(value, list.path) ?? [];
  if (!Array.isArray(records))
    throw optionError("the schema's output has no array where its input has one, so it cannot be streamed");
  yield* records.slice(yieldedLines.length);
}
