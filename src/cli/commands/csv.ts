import type { Value } from "../../base/values.js";
import { shown } from "../../base/wording.js";
import { CsvEncoder } from "../../csv/csv-encoder.js";
import { splitOutsidePaths } from "../../base/paths.js";
import { type CsvStreamOptions, streamEncoder } from "../../csv/to-csv.js";
import { tell } from "../failure.js";
import { findRecords } from "../find-records.js";
import { type FormatFlags, readRecords, readValue } from "../io/formats.js";
import { Input } from "../io/input.js";
import { writeOutput } from "../io/output.js";

interface Flags extends FormatFlags, Omit<CsvStreamOptions, "columns" | "lineEnd"> {
  columns?: string;
  crlf?: boolean;
  path?: string;
  stream?: boolean;
}

/** `a,b.c=Title` */
function parseColumns(list: string): { path: string; title?: string }[] {
  return splitOutsidePaths(list, ",").map((column) => {
    const [path, ...title] = splitOutsidePaths(column, "=");
    return { path: path!.trim(), title: title.length > 0 ? title.join("=") : undefined };
  });
}

async function* csvText(
  batches: AsyncIterable<Value[]> | [whole: Value[]],
  encoder: CsvEncoder,
  name: string,
): AsyncGenerator<string> {
  for await (const batch of batches) {
    if (Array.isArray(batches)) encoder.addAll(batch);
    else {
      for (const record of batch) {
        encoder.add(record);
        if (encoder.isDue) yield* encoder.drain(false);
      }
    }
    yield* encoder.drain(false);
  }
  yield* encoder.drain(true);
  for (const path of encoder.chosen?.unseen ?? [])
    tell(`hce: ${name}: warning: no record has ${shown(path)}, so its column is empty`);
}

export function run(file: string | undefined, flags: Flags): Promise<void> {
  const columns = flags.columns === undefined ? undefined : parseColumns(flags.columns);
  const delimiter = flags.delimiter ?? (/\.(?:tsv|tab)$/i.test(flags.output ?? "") ? "\t" : undefined);
  const options: CsvStreamOptions = { ...flags, columns, delimiter, lineEnd: flags.crlf ? "\r\n" : "\n" };
  const encoder = flags.stream ? streamEncoder(options) : new CsvEncoder(options, Infinity);
  return new Input(file, flags).use(async (input) => {
    const batches: AsyncIterable<Value[]> | [Value[]] = flags.stream
      ? await readRecords(input, flags, "hce", (document) => findRecords(document, undefined, input.name))
      : [findRecords(await readValue(input, flags, "hce"), flags.path, input.name)];
    await writeOutput(csvText(batches, encoder, input.name), flags.output);
  });
}
