import { describe, expect, test } from "vitest";
import { decode, decodeLenient, decodeStream, encode } from "../../src/index.js";
import { parse } from "../../src/parser.js";
import { replyFormat } from "../../src/reply.js";
import { collect, parserFrom, readProjectFile, releasedParser, thrownBy } from "../support/helpers.js";
import { testNamesOf } from "../support/releases.js";

const pinned = (name) => readProjectFile(`test/release-2/${name}`);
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
  ["as it was generated", () => releasedParser(2, "angle-counts")],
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

testNamesOf(2);
