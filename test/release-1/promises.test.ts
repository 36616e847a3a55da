import { describe, expect, test } from "vitest";
import { stringifyJson } from "../../src/base/json.js";
import { decode, decodeLenient, decodeStream } from "../../src/index.js";
import { parse } from "../../src/parser.js";
import { collect, parserFrom, readProjectFile, releasedParser, thrownBy } from "../support/helpers.js";
import { testNamesOf } from "../support/releases.js";

const pinned = (name) => readProjectFile(`test/release-1/${name}`);
const [texts, trees] = ["texts", "trees"].map((name) => JSON.parse(pinned(`${name}.json`)));

const readers = {
  "today's parser": undefined,
  "its grammar, compiled today": await parserFrom(pinned("hce.peggy")),
  "its grammar, compiled today with no optimising": await parserFrom(pinned("hce.peggy"), {
    optimise: false,
  }),
};

describe.each(Object.entries(readers))("%s", (_, parser) => {
  test("reads every text, keys in order", () => {
    for (const { text, options, json } of texts)
      expect(stringifyJson(decode(text, { ...options, parser })), text).toBe(json);
  });

  test("reads every text leniently", () => {
    for (const { text, options, json } of texts)
      expect(stringifyJson(decodeLenient(text, { ...options, parser }).value), text).toBe(json);
    expect(decodeLenient(pinned("legend.txt"), { parser }).value.users[3]).toEqual({
      id: 4,
      home: { city: "c4", floor: 4 },
    });
  });

  test("streams every stream", async () => {
    for (const { text, options, json } of texts.filter(({ writer }) => writer === "encodeStream")) {
      const records = stringifyJson(await collect(decodeStream([...text], { ...options, parser })));
      expect(json.startsWith("[") ? records : `{"t":${records}}`).toBe(json);
    }
  });

  test("gives trees with every property that they had", () => {
    for (const tree of trees) expect(parse(tree.source, { parser })).toMatchObject(restoreHoles(tree));
  });
});

/** JSON saved a missing cell or slot as null. None of these trees has a null cell. */
function restoreHoles(node) {
  if (Array.isArray(node)) return node.map((item) => restoreHoles(item) ?? undefined);
  if (typeof node !== "object" || node === null) return node;
  return Object.fromEntries(Object.entries(node).map(([key, value]) => [key, restoreHoles(value)]));
}

describe.each([
  ["comments", "# top\nt()[]:\n # one\n (a,b)[1]:\n # two\n  true,x#y\n (a)[2]: 2|3\n [3]\n# end", "x#y"],
  ["per-yes-no", "t()[]:\n (a,b)[1] per a:\n  yes[1]: no\n (a)[2]: 2|3\n [3]", false],
])("the dialect %s", (name, text, b) => {
  const t = [{ a: true, b }, { a: 2 }, { a: 3 }];
  test.each([
    ["as it was generated", () => releasedParser(1, name)],
    ["compiled today", () => parserFrom(pinned(`dialects/${name}.peggy`), { extend: true })],
  ])("%s reads whole, streamed and cut text", async (_, load) => {
    const parser = await load();
    expect(decode(text, { parser })).toEqual({ t });
    expect(thrownBy(() => decode("a: 'x", { parser }))).toMatchObject({ code: "SYNTAX", column: 6 });
    // Shorter than the text, so only a reader that holds one group at a time passes.
    expect(await collect(decodeStream([...text], { parser, maxLength: text.length - 8 }))).toEqual(t);
    const cut = `Sure.\n\`\`\`\n${text.slice(0, text.indexOf("|3"))}|'th`;
    expect(decodeLenient(cut, { parser }).value).toEqual({ t: t.slice(0, 2) });
  });
});

testNamesOf(1);
