import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { afterAll, expect, test } from "vitest";
import { createArrayCsvWriter } from "../../src/csv/csv-writer/index.js";
import { scratchFolder } from "../support/helpers.js";

const folder = scratchFolder(afterAll);
const appender = (path, more) =>
  createArrayCsvWriter({ path, header: ["n"], append: true, headerIfNew: true, ...more });

test("a stream that fails while it waits its turn rejects its own call", async () => {
  const writer = appender(join(folder, "waiting.csv"));
  const failing = new Readable({ objectMode: true, read() {} });
  const calls = [writer.writeRecords([[1]]), writer.writeRecords(failing), writer.writeRecords([[2]])];
  failing.destroy(new Error("gone"));
  expect((await Promise.allSettled(calls)).map(({ reason }) => reason?.message)).toEqual([
    undefined,
    "gone",
    undefined,
  ]);
  expect(readFileSync(join(folder, "waiting.csv"), "utf8")).toBe("n\n1\n2\n");
});

test("separate writers take turns at one file, however its path is spelled", async () => {
  const paths = [
    join(folder, "shared.csv"),
    `${folder}/./shared.csv`,
    new URL(`file://${folder}/shared.csv`),
  ];
  await Promise.all(paths.map((path, index) => appender(path).writeRecords([[index]])));
  expect(readFileSync(paths[0], "utf8")).toBe("n\n0\n1\n2\n");
});

test.each(["utf8", "utf16le"])("a file that holds only a %s byte-order mark is new", async (encoding) => {
  const path = join(folder, `${encoding}.csv`);
  writeFileSync(path, "\uFEFF", encoding);
  await appender(path, { encoding, bom: true }).writeRecords([[1]]);
  expect(readFileSync(path, encoding)).toBe("\uFEFFn\n1\n");
});
