// What the tests of every pinned release share.
import { expect, test } from "vitest";
import { hce } from "../cli/run.js";
import { grammar, parserFrom, readProjectFile } from "./helpers.js";

export function testNamesOf(release) {
  const pinned = (name) => readProjectFile(`test/release-${release}/${name}`);
  const names = JSON.parse(pinned("names.json"));

  test("every rule and build function keeps its name", async () => {
    const rulesOf = (text) => [...text.matchAll(/^([A-Z_]\w*)(?: +"[^\n]*")?\s+=/gm)].map(([, name]) => name);
    expect(rulesOf(grammar)).toEqual(expect.arrayContaining(rulesOf(pinned("hce.peggy"))));
    const { parse: namesOfBuild } = await parserFrom('Names = "" { return Object.keys(build); }');
    expect(namesOfBuild("")).toEqual(expect.arrayContaining(names.build));
  });

  test.each(Object.entries(names.exports))("%s keeps its exports", async (entry, exported) => {
    expect(Object.keys(await import(entry))).toEqual(expect.arrayContaining(exported));
  });

  test.each(Object.entries(names.flags))("hce %s keeps its flags", (command, flags) => {
    expect(hce([command, "--help"]).stdout.match(/--[\w-]+/g)).toEqual(expect.arrayContaining(flags));
  });
}
