import { isDeepStrictEqual } from "node:util";
import RealBuilder from "csv-builder";
import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import * as realWriter from "csv-writer";
import { csvFormat } from "d3-dsv";
import Papa from "papaparse";
import { loadSet } from "../corpus.js";
import { csv, CsvBuilder, csvWriter, JStoCSV } from "./built.js";
import { namesOrNone, table, timeTogether } from "./report.js";

type Row = Record<string, unknown>;
const SETS = ["movies", "flights-200k"];

function withWriter(library: typeof csvWriter | typeof realWriter, rows: Row[], keys: string[]): string {
  const stringifier = library.createObjectCsvStringifier({ header: keys.map((id) => ({ id, title: id })) });
  return stringifier.getHeaderString() + stringifier.stringifyRecords(rows);
}

function withBuilder(Builder: typeof CsvBuilder, rows: Row[], headers: string[]): string {
  const builder = new Builder({ headers });
  return builder.getHeaders() + rows.map((row) => builder.getRow(row)).join("");
}

/** The first is what the others are compared with. */
const WRITERS: Record<string, (rows: Row[], keys: string[]) => string> = {
  "csv-writer": (rows, keys) => withWriter(realWriter, rows, keys),
  "csv-builder": (rows, keys) => withBuilder(RealBuilder, rows, keys),
  "csv-stringify": (rows, columns) => stringify(rows, { header: true, columns }),
  papaparse: (rows, columns) => Papa.unparse(rows, { columns }),
  "d3-dsv": (rows, keys) => csvFormat(rows, keys),
  "**`toCsv`**, finding the columns": (rows) => csv.toCsv(rows),
  "**`toCsv`**, given the columns": (rows, columns) => csv.toCsv(rows, { columns }),
  "**`/csv-writer`**": (rows, keys) => withWriter(csvWriter, rows, keys),
  "**`/csv-builder`**": (rows, keys) => withBuilder(CsvBuilder, rows, keys),
  "**`/jstocsv`**": (rows, keys) => new JStoCSV(keys).generateString(rows),
};

export function csvSpeed(): Record<string, string> {
  const times = SETS.map((name) => {
    const rows = loadSet(name) as Row[];
    const keys = Object.keys(rows[0]!);
    const expected = [keys, ...rows.map((row) => keys.map((key) => String(row[key] ?? "")))];
    for (const [writer, write] of Object.entries(WRITERS)) {
      if (!isDeepStrictEqual(parse(write(rows, keys)), expected))
        throw new Error(`${writer} lost a cell of ${name}`);
    }
    return timeTogether(Object.values(WRITERS).map((write) => () => write(rows, keys)));
  });
  const rows = Object.keys(WRITERS).map((name, index) => [
    name,
    ...times.map((set) => (set[0]! / set[index]!).toFixed(2)),
  ]);
  const names = Object.keys(WRITERS);
  const isOurs = (index: number): boolean => names[index]!.startsWith("**");
  const lost = times.flatMap((set, at) => {
    const bestPeer = Math.min(...set.filter((_, index) => !isOurs(index)));
    return names
      .filter((_, index) => isOurs(index) && set[index]! > bestPeer)
      .map((name) => `${name.replaceAll("**", "")} on ${SETS[at]}`);
  });
  const titles = ["Speed ÷ csv-writer's (higher is faster)", ...SETS];
  return { csv: `${table(titles, rows)}\n\nBehind the fastest peer: ${namesOrNone(lost)}.` };
}
