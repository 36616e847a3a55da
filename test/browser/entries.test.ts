import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { root } from "../support/helpers.js";
import { launch } from "./chromium.js";

let browser;
beforeAll(async () => {
  browser = await launch();
});
afterAll(() => browser.close());

/** Bundles for a browser, with no polyfill, and runs the result where eval is forbidden. */
async function inBrowser(contents) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: fileURLToPath(root) },
    bundle: true,
    write: false,
    platform: "browser",
  });
  const page = await browser.newPage();
  await page.setContent(`<meta http-equiv="Content-Security-Policy" content="script-src 'unsafe-inline'">`);
  await page.addScriptTag({ content: outputFiles[0].text });
  return page.evaluate("window.result");
}

test("the root and /parser entries", async () => {
  const result = await inBrowser(`
    import { decode, decodeLenient, decodeStream, encode, encodeStream } from "hce-format";
    import { evaluate, parse } from "hce-format/parser";
    window.result = (async () => {
      const records = [{ a: "é" }, { a: 2 }];
      const [pieces, streamed] = [[], []];
      for await (const piece of encodeStream(records)) pieces.push(piece);
      for await (const record of decodeStream(new Blob(pieces).stream())) streamed.push(record);
      return [decode(encode(records)), evaluate(parse(encode(records))), decodeLenient("[9](a): é|2").value, streamed];
    })();`);
  expect(result).toEqual(Array(4).fill([{ a: "é" }, { a: 2 }]));
});

test("/csv", async () => {
  expect(
    await inBrowser('import { toCsv } from "hce-format/csv"; window.result = toCsv([{ a: { b: "=1" } }]);'),
  ).toBe("a.b\n'=1\n");
});

test.each([
  'import writer from "hce-format/csv-writer";',
  'const writer = require("hce-format/csv-writer");',
])("/csv-writer by %s", async (load) => {
  const result = await inBrowser(`${load}
    window.result = Promise.all([
      writer.createObjectCsvStringifier({ header: ["a"] }).stringifyRecords([{ a: "x,y" }]),
      writer.createArrayCsvWriter({ path: "a.csv" }).writeRecords([[1]]).catch((error) => error.message),
    ]);`);
  expect(result).toEqual(['"x,y"\n', expect.stringContaining("A browser cannot write a file")]);
});

test.each([
  'import CsvBuilder from "hce-format/csv-builder";',
  'const CsvBuilder = require("hce-format/csv-builder");',
])("/csv-builder by %s", async (load) => {
  const result = await inBrowser(`${load}
    const builder = new CsvBuilder({ headers: "a" });
    try { builder.createReadStream([]) } catch (error) { window.result = [builder.getRow({ a: 1 }), error.message] }`);
  expect(result).toEqual(['"1"\n', expect.stringContaining("no Node streams")]);
});

test("/reply", async () => {
  const result = await inBrowser(`import { replyFormat } from "hce-format/reply";
    window.result = replyFormat({ properties: { zip: { type: "string" } } }).parse("zip: 10001");`);
  expect(result).toEqual({ value: { zip: "10001" }, repairs: [] });
});
