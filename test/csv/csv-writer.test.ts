import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parse } from "csv-parse/sync";
import * as real from "csv-writer";
import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import * as ours from "../../src/csv/csv-writer/index.js";
import { scratchFolder, thrownBy } from "../support/helpers.js";
import { cell, record, text } from "./arbitraries.js";

const folder = scratchFolder(afterAll);
let files = 0;
const newPath = () => join(folder, `${files++}.csv`);
const read = (path) => readFileSync(path, "utf8");

const format = fc.record(
  {
    fieldDelimiter: fc.constantFrom(",", ";", undefined),
    recordDelimiter: fc.constantFrom("\n", "\r\n", undefined),
    alwaysQuote: fc.boolean(),
  },
  { requiredKeys: [] },
);
const id = fc.constantFrom("a", "b", "c", "c.x", "c.0", "c.length", "c[0]", "missing", "toString");
const header = fc.oneof(
  fc.array(id),
  fc.array(fc.record({ id, title: text }, { requiredKeys: ["id"], noNullPrototype: true })),
);
const both = (step) => expect(step(ours)).toEqual(step(real));

describe("matches csv-writer 1.6.0", () => {
  test("on objects", () => {
    const property = fc.property(
      format,
      header,
      fc.constantFrom(".", undefined),
      fc.array(record, { minLength: 1 }),
      (options, header, headerIdDelimiter, records) => {
        both((library) => {
          const stringifier = library.createObjectCsvStringifier({ ...options, header, headerIdDelimiter });
          return [stringifier.getHeaderString(), stringifier.stringifyRecords(records)];
        });
      },
    );
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test("on arrays, which csv-parse reads back", () => {
    const rows = fc.array(fc.array(cell, { minLength: 2 }), { minLength: 1 });
    const property = fc.property(
      format,
      fc.option(fc.array(text), { nil: undefined }),
      rows,
      (options, header, records) => {
        both((library) => {
          const stringifier = library.createArrayCsvStringifier({ ...options, header });
          return [stringifier.getHeaderString(), stringifier.stringifyRecords(records.values())];
        });
        const written = ours.createArrayCsvStringifier(options).stringifyRecords(records);
        const cells = records.map((row) => row.map((value) => String(value ?? "")));
        expect(
          parse(written, { delimiter: options.fieldDelimiter ?? ",", relax_column_count: true }),
        ).toEqual(cells);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  test.each([{}, { append: true }, { encoding: "utf16le" }, { encoding: "latin1" }])(
    "in files, with %j",
    async (options) => {
      const bytes = async (library) => {
        const path = newPath();
        const writer = library.createObjectCsvWriter({
          path: pathToFileURL(path),
          header: [{ id: "a", title: "A" }],
          ...options,
        });
        expect(existsSync(path)).toBe(false);
        expect(await writer.writeRecords([{ a: "é" }])).toBeUndefined();
        await writer.writeRecords({ length: 1, 0: { a: 2 } });
        return readFileSync(path);
      };
      expect(await bytes(ours)).toEqual(await bytes(real));
    },
  );

  test.each([
    { fieldDelimiter: "/" },
    { fieldDelimiter: null },
    { recordDelimiter: "\r" },
    { fieldDelimiter: "x", recordDelimiter: "y" },
  ])("in refusing %j", (options) => {
    both((library) => thrownBy(() => library.createArrayCsvStringifier(options)).message);
  });

  test("on a header changed later, and on a null record", () => {
    both((library) => {
      const header = ["a"];
      const stringifier = library.createObjectCsvStringifier({ header });
      header.push("b");
      return [
        stringifier.stringifyRecords([{ a: 1, b: 2 }]),
        thrownBy(() => stringifier.stringifyRecords([null])).name,
      ];
    });
  });
});

describe("corrects", () => {
  const arrays = (options) => ours.createArrayCsvStringifier(options);

  test("a lone CR", () => expect(arrays({}).stringifyRecords([["a\rb"]])).toBe('"a\rb"\n'));

  test("overlapping writes", async () => {
    const path = newPath();
    const writer = ours.createArrayCsvWriter({ path, header: ["n"] });
    const rows = Array.from({ length: 60 }, (_, index) => [`${index}`.repeat(index % 7 === 0 ? 300_000 : 1)]);
    const expected = `n\n${rows.join("\n")}\n`;
    const writes = rows.map((row) => writer.writeRecords([row]));
    for (const row of rows) row[0] = "changed after the call";
    await Promise.all(writes);
    expect(read(path) === expected).toBe(true);
  });

  test("an empty batch", async () => {
    const path = newPath();
    const writer = ours.createArrayCsvWriter({ path, header: ["n"] });
    for (const batch of [[], [[1]], [], [[2]]]) await writer.writeRecords(batch);
    expect(read(path)).toBe("n\n1\n2\n");
  });

  test("a single object, or an async iterable given to a stringifier", async () => {
    const stringifier = ours.createObjectCsvStringifier({ header: ["a"] });
    for (const records of [{ a: 1 }, { length: 12 }, (async function* () {})()])
      expect(() => stringifier.stringifyRecords(records)).toThrow(TypeError);
    await expect(
      ours.createObjectCsvWriter({ path: newPath(), header: ["a"] }).writeRecords({ a: 1 }),
    ).rejects.toThrow(TypeError);
  });

  test.each(["utf8", "utf16le"])("appending after an unterminated line, in %s", async (encoding) => {
    const path = newPath();
    writeFileSync(path, "1", encoding);
    for (const row of [2, 3])
      await ours.createArrayCsvWriter({ path, append: true, encoding }).writeRecords([[row]]);
    expect(readFileSync(path, encoding)).toBe("1\n2\n3\n");
  });

  test("a header of mixed kinds", () => {
    const stringifier = ours.createObjectCsvStringifier({ header: ["a", { id: "b", title: "B" }] });
    expect(stringifier.getHeaderString() + stringifier.stringifyRecords([{ a: 1, b: 2 }])).toBe("a,B\n1,2\n");
  });

  test("characters that latin1 lacks", async () => {
    const path = newPath();
    await expect(
      ours.createArrayCsvWriter({ path, encoding: "latin1" }).writeRecords([["Ĭ"]]),
    ).rejects.toThrow(/"Ĭ".*latin1/);
    expect(existsSync(path)).toBe(false);
  });
});

describe("adds", () => {
  test.each([
    [{ fieldDelimiter: "\t" }, '"a\t|"\t\t=1\t-4\n'],
    [{ fieldDelimiter: "|" }, '"a\t|"||=1|-4\n'],
    [{ quoteEmptyFields: true }, 'a\t|,"",=1,-4\n'],
    [{ escapeFormulas: true }, "a\t|,,'=1,-4\n"],
  ])("%j", (options, line) =>
    expect(ours.createArrayCsvStringifier(options).stringifyRecords([["a\t|", null, "=1", -4]])).toBe(line),
  );

  test("bom and headerIfNew, once a file", async () => {
    const path = newPath();
    for (const row of [1, 2])
      await ours
        .createArrayCsvWriter({ path, header: ["n"], append: true, bom: true, headerIfNew: true })
        .writeRecords([[row]]);
    expect(read(path)).toBe("\uFEFFn\n1\n2\n");
  });

  test("async iterables, in their turn", async () => {
    const path = newPath();
    const writer = ours.createArrayCsvWriter({ path, header: ["n"] });
    const numbers = Array.from({ length: 4500 }, (_, index) => index);
    await Promise.all([
      writer.writeRecords(ReadableStream.from(numbers.map((number) => [number]))),
      writer.writeRecords([["last"]]),
    ]);
    expect(read(path)).toBe(`n\n${numbers.join("\n")}\nlast\n`);
  });
});

test("an unwritable path rejects", async () => {
  await expect(
    ours.createArrayCsvWriter({ path: join(folder, "no", "a.csv") }).writeRecords([[1]]),
  ).rejects.toMatchObject({ code: "ENOENT" });
});

test.skipIf(!existsSync("/dev/full"))("a full disk rejects", async () => {
  await expect(ours.createArrayCsvWriter({ path: "/dev/full" }).writeRecords([[1]])).rejects.toMatchObject({
    code: "ENOSPC",
  });
});
