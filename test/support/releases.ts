// What the tests of every pinned release share.
import { describe, expect, test } from "vitest";
import { decode, decodeLenient, decodeStream, encode } from "../../src/index.js";
import { parse } from "../../src/parser.js";
import { replyFormat } from "../../src/reply.js";
import { hce } from "../cli/run.js";
import { collect, grammar, parserFrom, readProjectFile, releasedParser, thrownBy } from "./helpers.js";

const filesOf = (release) => (name) => readProjectFile(`test/release-${release}/${name}`);

export function testNamesOf(release) {
  const pinned = filesOf(release);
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

/** Its texts, trees, typed replies and dialect. */
export async function testFormatOf(release) {
  const pinned = filesOf(release);
  const [texts, trees, replies] = ["texts", "trees", "replies"].map((name) =>
    JSON.parse(pinned(`${name}.json`)),
  );

  describe.each([
    ["today's parser", undefined],
    ["its grammar, compiled today", await parserFrom(pinned("hce.peggy"))],
  ])("%s", (_, parser) => {
    test("reads every text, keys in order", async () => {
      for (const { writer, text, options, json } of texts) {
        const using = { ...options, parser };
        expect(JSON.stringify(decodeLenient(text, using).value), text).toBe(json);
        if (writer !== "toPrompt") expect(JSON.stringify(decode(text, using)), text).toBe(json);
        if (writer === "encodeStream")
          expect(JSON.stringify(await collect(decodeStream([...text], using)))).toBe(json);
      }
    });

    test("gives trees with every property that they had", () => {
      for (const { locations, tree } of trees)
        expect(JSON.parse(JSON.stringify(parse(tree.source, { parser, locations })))).toMatchObject(tree);
    });
  });

  test.each(replies)("the typed reply $text keeps its value", async ({ schema, text, value, isRepaired }) => {
    const read = await replyFormat(schema).parse(text);
    expect(read.value).toStrictEqual(value);
    if (isRepaired) expect(read.repairs).not.toEqual([]);
  });

  test.each([
    ["as it was generated", () => releasedParser(release, "angle-counts")],
    ["compiled today", () => parserFrom(pinned("dialects/angle-counts.peggy"), { extend: true })],
  ])("a dialect %s reads, writes and locates", async (_, load) => {
    const parser = await load();
    const text = "t<3> of (a,b(c)):\n 1,(x)\n 2,(y)\n 3,(z)";
    const t = [..."xyz"].map((c, index) => ({ a: index + 1, b: { c } }));
    expect(decode(text, { parser })).toEqual({ t });
    expect(await collect(decodeStream([...text], { parser }))).toEqual(t);
    expect(decodeLenient(`Sure.\n\`\`\`\n${text.slice(0, -1)}`, { parser }).value).toEqual({
      t: t.slice(0, 2),
    });
    expect(decode(encode({ t }, { parser, style: "rows" }), { parser })).toEqual({ t });
    expect(parse(text, { parser, locations: true }).root.entries[0].nameLocation.text).toBe("t");
    expect(thrownBy(() => decode("a: 'x", { parser }))).toMatchObject({ code: "SYNTAX", column: 6 });
  });
}
