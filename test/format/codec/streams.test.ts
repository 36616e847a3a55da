import { createReadStream } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { toCsvStream } from "../../../src/csv/index.js";
import { Readable } from "node:stream";
import { describe, expect, test } from "vitest";
import { decodeStream, encodeStream } from "../../../src/index.js";
import { settle, collect, parserFrom, readProjectFile, thrownBy } from "../../support/helpers.js";

const records = Array.from({ length: 5 }, (_, id) => ({ id, name: `é${id}` }));
const TEXT = "t()[]:\n (id,name)[2]:\n  0,é0|1,é1\n (id,name)[2]:\n  2,é2|3,é3\n (id,name)[1]:\n  4,é4\n [5]";

function counting(make) {
  const source = { pulled: 0, closed: false };
  source.items = (function* () {
    try {
      for (;;) yield make(source.pulled++);
    } finally {
      source.closed = true;
    }
  })();
  return source;
}

test("writes the stream form in blocks", async () => {
  expect((await collect(encodeStream(records, { blockSize: 2, rootKey: "t" }))).join("")).toBe(TEXT);
});

test("works with Node and web streams", async () => {
  const viaNode = Readable.from(encodeStream(Readable.from(records)), { objectMode: false });
  expect(await collect(decodeStream(viaNode))).toEqual(records);
  const viaWeb = ReadableStream.from(encodeStream(ReadableStream.from(records))).pipeThrough(
    new TextEncoderStream(),
  );
  expect(await collect(decodeStream({ getReader: () => viaWeb.getReader() }))).toEqual(records);
});

test("both read no further ahead than a block, and close their source", async () => {
  const source = counting((id) => ({ id }));
  for await (const record of decodeStream(encodeStream(source.items, { blockSize: 10 })))
    if (record.id === 25) break;
  expect(source).toMatchObject({ pulled: 40, closed: true });
});

test("a block of large records ends early", async () => {
  const source = counting(() => ({ text: "x".repeat(1e6) }));
  const chunks = encodeStream(source.items);
  await chunks.next();
  await chunks.next();
  expect(source.pulled).toBe(2);
});

test("a source may reuse its record", async () => {
  const record = { at: {} };
  const reused = function* () {
    for (record.at.x = 0; record.at.x < 3; record.at.x++) yield record;
  };
  expect(await collect(decodeStream(encodeStream(reused())))).toEqual([0, 1, 2].map((x) => ({ at: { x } })));
});

test("limits apply to a block, not to the stream", async () => {
  expect(await collect(decodeStream([...TEXT], { maxLength: 60 }))).toEqual(records);
  await expect(collect(decodeStream([...TEXT], { maxLength: 20 }))).rejects.toMatchObject({ code: "LIMIT" });
});

test.each([
  ["a short row", TEXT.replace("4,é4", "4"), "FIELD_COUNT", 7],
  ["a bad group header", TEXT.replace("(id,name)[1]", "(id,name[1]"), "GROUP_HEADER", 6],
  ["a wrong total", TEXT.replace("[5]", "[6]"), "RECORD_COUNT", 8],
  ["a missing total", TEXT.replace("[5]", ""), "RECORD_COUNT", 1],
  ["a group after the total", `${TEXT}\n (id)[1]: 5\n`, "SYNTAX", 9],
  ["a second key", `${TEXT}\nmore: 1`, "UNSUPPORTED_VALUE", 9],
  ["a document that is no array", "a: 1", "UNSUPPORTED_VALUE", 1],
])("%s is reported at its line in the whole input", async (_, text, code, line) => {
  for (const chunks of [[text], [...text], [...text.replaceAll("\n", "\r\n")]]) {
    await expect(collect(decodeStream(chunks))).rejects.toMatchObject({ code, line });
  }
});

test("bad bytes are never replaced", async () => {
  const bytes = Buffer.from(TEXT);
  bytes[bytes.lastIndexOf("é")] = 0xff;
  await expect(collect(decodeStream([bytes]))).rejects.toMatchObject({ code: "SYNTAX", line: 7, column: 5 });
});

test("a comment among rows does not split its group", async () => {
  const parser = await parserFrom(readProjectFile("grammar/dialects/comments.peggy"), { extend: true });
  const text = "# top\n()[]:\n # first\n (a)[2]:\n  1\n # between\n  2\n (a)[1]: 3\n [3]\n# end";
  expect(await collect(decodeStream([...text], { parser }))).toEqual([{ a: 1 }, { a: 2 }, { a: 3 }]);
});

test("errors in a record carry its index, and bad options are refused at once", async () => {
  const cyclic = {};
  cyclic.self = cyclic;
  await expect(collect(encodeStream([{}, cyclic]))).rejects.toMatchObject({
    code: "UNSUPPORTED_VALUE",
    path: "$[1].self",
  });
  expect(thrownBy(() => encodeStream([], { reorder: true })).code).toBe("OPTION");
  expect(thrownBy(() => encodeStream({ a: 1 })).code).toBe("OPTION");
});

describe.each([
  ["encodeStream", encodeStream],
  ["decodeStream", decodeStream],
  ["toCsvStream", toCsvStream],
])("the source of %s", (_, read) => {
  test("may fail before a slow consumer asks", async () => {
    const results = read(createReadStream("no such file"));
    await pause(30);
    await expect(collect(results)).rejects.toMatchObject({ code: "ENOENT" });
  });

  test.each([0, 1])("is closed by a cancel after %i results", async (taken) => {
    const lines = ["()[]:\n", ...Array(5000).fill(" (a)[1]: 1\n")];
    const node = Readable.from(lines);
    let isCancelled = false;
    const web = new ReadableStream({
      pull: (controller) => controller.enqueue(lines.shift()),
      cancel: () => void (isCancelled = true),
    });
    for (const source of [node, { getReader: () => web.getReader() }]) {
      const results = read(source);
      if (taken > 0) await results.next();
      await results.return();
    }
    expect([node.destroyed, isCancelled, web.locked]).toEqual([true, true, false]);
  });

  test("is unlocked when it fails", async () => {
    const failure = new Error("gone");
    const web = new ReadableStream({ pull: (controller) => controller.error(failure) });
    await expect(collect(read({ getReader: () => web.getReader() }))).rejects.toBe(failure);
    expect(web.locked).toBe(false);
  });
});

test.each([
  ["no total", "()[]:\n (a)[2]: 1|2\n", [1, 2], "RECORD_COUNT"],
  ["a last cell that may be cut", "()[]:\n (a)[1]: 1\n (a)[1]: 2", [1], "RECORD_COUNT"],
  ["a cut header", "()[]:\n (a)[2]: 1|2\n (a", [1, 2], "GROUP_HEADER"],
  ["a bad group", "()[]:\n (a)[1]: 1\n (a)[1]: 2\n (a)[2]: 3\n [4]", [1, 2], "RECORD_COUNT"],
  ["a wrong count", "()[3]:\n (a)[2]: 1|2\n", [1, 2], "RECORD_COUNT"],
  ["a group out of line", "()[]:\n  (a)[1]: 1\n (a)[1]: 2\n  [2]", [1], "SYNTAX"],
  ["bad bytes", Buffer.from("()[]:\n (a)[2]: 1|2\n \xff", "latin1"), [1, 2], "SYNTAX"],
])("whole blocks come before the error for %s", async (_, text, values, code) => {
  expect(await settle(decodeStream(text))).toMatchObject({
    items: values.map((a) => ({ a })),
    error: { code },
  });
});

test("what a stream's writer allows under a limit, its reader allows in one chunk", async () => {
  const many = Array.from({ length: 500 }, (_, id) => ({ id, name: `n${id}` }));
  const options = { blockSize: 10, maxLength: 200, maxItems: 200 };
  const text = (await collect(encodeStream(many, options))).join("");
  expect(await collect(decodeStream([text], options))).toEqual(many);
});

test("any view of bytes is read as its bytes", async () => {
  const { buffer } = new TextEncoder().encode("..[1,22]");
  for (const view of [new DataView(buffer, 2), new Uint16Array(buffer, 2)])
    expect(await collect(decodeStream([view]))).toEqual([1, 22]);
});

test("a groupBy error counts records from the start of the stream", async () => {
  const many = Array.from({ length: 1300 }, (_, id) => ({ lot: id === 1203 ? {} : 1 }));
  await expect(collect(encodeStream(many, { groupBy: "lot" }))).rejects.toMatchObject({
    code: "OPTION",
    path: "$[1203]",
  });
});

test("an `of` table gives each record as its line ends", async () => {
  const lines = ["t[] of (id,ok=true):\n", " 1\n", " 2,ok=false\n", " 3"];
  const source = counting((index) => lines[index] ?? "");
  const stream = decodeStream(source.items);
  expect([(await stream.next()).value, source.pulled]).toEqual([{ id: 1, ok: true }, 2]);
  expect([(await stream.next()).value, source.pulled]).toEqual([{ id: 2, ok: false }, 3]);
});

test.each([
  ["a cut last row", "[3] of (a):\n 1\n 2", "RECORD_COUNT", 1],
  ["a row too many", "[1] of (a):\n 1\n 2\n", "RECORD_COUNT", 3],
  ["a bad row", "[] of (a):\n 1\n 2,3\n", "FIELD_COUNT", 3],
  ["a second key", "t[] of (a):\n 1\nu: 2\n", "UNSUPPORTED_VALUE", 3],
])("an `of` table with %s gives the rows before it", async (_, text, code, line) => {
  expect(await settle(decodeStream(text))).toMatchObject({ items: [{ a: 1 }], error: { code, line } });
});
