import { spawnSync } from "node:child_process";
import { cpSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, test } from "vitest";
import { root, scratchFolder } from "../support/helpers.js";

const project = fileURLToPath(root);
const folder = scratchFolder(afterAll);

const UNDER_JEST = `
test("the environment lacks TextDecoder", () => expect(typeof TextDecoder).toBe("undefined"));
test("text and bytes", async () => {
  const { decode, decodeStream, encode } = require("hce-format");
  const records = [{ a: "é名🐢" }, { a: 2.5 }];
  expect(decode(encode(records))).toEqual(records);
  const streamed = [];
  for await (const record of decodeStream([...Buffer.from(encode(records))].map((byte) => Uint8Array.of(byte))))
    streamed.push(record);
  expect(streamed).toEqual(records);
  await expect(decodeStream(Uint8Array.of(255)).next()).rejects.toMatchObject({ code: "SYNTAX" });
  expect(require("hce-format/parser").parse("1").kind).toBe("document");
});
test("CSV", async () => {
  expect(require("hce-format/csv").toCsv([{ a: "é" }])).toBe("a\\né\\n");
  await require("hce-format/csv-writer").createArrayCsvWriter({ path: "out.csv" }).writeRecords([["é"]]);
  expect(require("fs").readFileSync("out.csv", "utf8")).toBe("é\\n");
  expect(new (require("hce-format/csv-builder"))({}).getRow([1])).toBe('"1"\\n');
  expect(new (require("hce-format/jstocsv"))().generateString([{ a: 1 }])).toBe("a\\n1");
});
test("the kit and the generator", async () => {
  const { checkEncoder } = require("hce-format/testing");
  expect((await checkEncoder(require("hce-format").encode, { runs: 5 })).runs).toBe(5);
  expect(require("hce-format/generator").generateParser('A = "a"', { language: "javascript" })).toContain("parse");
});`;

test("every entry works under Jest with jsdom", () => {
  const installed = join(folder, "node_modules/hce-format");
  for (const part of ["package.json", "dist/cjs", "grammar"])
    cpSync(join(project, part), join(installed, part), { recursive: true });
  symlinkSync(join(project, "node_modules"), join(installed, "node_modules"));
  writeFileSync(join(folder, "package.json"), JSON.stringify({ jest: { transform: {} } }));
  writeFileSync(join(folder, "entries.test.js"), UNDER_JEST);
  const flags = [
    join(project, "node_modules/jest/bin/jest.js"),
    "--env",
    join(project, "node_modules/jest-environment-jsdom"),
  ];
  const { status, stderr } = spawnSync(process.execPath, flags, { cwd: folder, encoding: "utf8" });
  expect(status, stderr).toBe(0);
});
