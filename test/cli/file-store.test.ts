import * as fs from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { FileStore } from "../../src/cli/results/file-store.js";
import { scratchFolder } from "../support/helpers.js";

const idOf = (number) => `r${`${number}`.padStart(12, "0")}`;
const fileOf = (store, number) => join(store.folder, `${idOf(number)}.hce-result`);
const newStore = (maxBytes = 1000) => new FileStore(join(scratchFolder(onTestFinished), "a/b"), maxBytes);
const age = (path, seconds) => fs.utimesSync(path, Date.now() / 1000 - seconds, Date.now() / 1000 - seconds);

test("only the user can read it, whatever the umask", () => {
  const store = newStore();
  const umask = process.umask(0);
  onTestFinished(() => void process.umask(umask));
  store.set(idOf(1), "[1]");
  const modes = [store.folder, fileOf(store, 1)].map((path) => fs.statSync(path).mode & 0o777);
  expect([store.get(idOf(1)), modes, fs.readdirSync(store.folder).length]).toEqual([
    "[1]",
    [0o700, 0o600],
    1,
  ]);
});

test("the least recently used results go when it is full", () => {
  const store = newStore();
  for (const number of [1, 2, 3]) {
    store.set(idOf(number), "x".repeat(300));
    age(fileOf(store, number), 100 - number);
  }
  store.get(idOf(1));
  store.set(idOf(4), "x".repeat(300));
  expect([1, 2, 3, 4].filter((number) => store.get(idOf(number)))).toEqual([1, 3, 4]);
});

test("it holds at most 2,000 results", () => {
  const store = newStore(1e9);
  store.set(idOf(0), "1");
  for (let number = 1; number < 2100; number++) fs.writeFileSync(fileOf(store, number), "1");
  store.set(idOf(5000), "2");
  expect([fs.readdirSync(store.folder).length, store.get(idOf(5000))]).toEqual([2000, "2"]);
});

test("a result larger than the store is refused, and costs no other its place", () => {
  const store = newStore();
  store.set(idOf(1), "1");
  expect(() => store.set(idOf(2), "é".repeat(501))).toThrow(/larger than the whole store/);
  expect(store.get(idOf(1))).toBe("1");
});

test("it deletes its abandoned drafts, and nothing that is not its own", () => {
  const store = newStore();
  store.set(idOf(1), "x".repeat(900));
  const others = ["notes.txt", idOf(2), `${idOf(2)}.json`, `${idOf(2)}.hce-result.bak`, "a.tmp"];
  const [abandoned, inProgress] = ["00000000", "11111111"].map((tag) => `${idOf(3)}.hce-result.${tag}.tmp`);
  for (const name of [...others, abandoned, inProgress]) {
    fs.writeFileSync(join(store.folder, name), "x".repeat(2000));
    if (name !== inProgress) age(join(store.folder, name), 9000);
  }
  fs.mkdirSync(fileOf(store, 4));
  store.set(idOf(5), "x".repeat(900));
  expect(fs.readdirSync(store.folder).sort()).toEqual(
    [...others, inProgress, `${idOf(4)}.hce-result`, `${idOf(5)}.hce-result`].sort(),
  );
});

test("neither an id nor a link leads out of the folder", () => {
  const store = newStore();
  store.set(idOf(1), "1");
  const outside = join(store.folder, `../${idOf(2)}.hce-result`);
  fs.writeFileSync(outside, "outside");
  fs.symlinkSync(outside, fileOf(store, 3));
  for (const id of [`../${idOf(2)}`, outside.replace(".hce-result", ""), `${idOf(1)}\0`, "", idOf(3)])
    expect(store.get(id), id).toBeUndefined();
  expect(() => store.set(`../${idOf(2)}`, "2")).toThrow(/not the id of a result/);
  store.set(idOf(3), "3");
  expect([store.get(idOf(3)), fs.readFileSync(outside, "utf8")]).toEqual(["3", "outside"]);
});
