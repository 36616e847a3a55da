import fc from "fast-check";
import peggy3 from "peggy";
import newestPeggy from "peggy-newest";
import { describe, expect, test } from "vitest";
import { STOCK_LEXICON } from "../../src/format/dialect/lexicon.js";
import { generateParser } from "../../src/generator/index.js";
import {
  decode,
  decodeLenient,
  decodeStream,
  encode,
  encodeStream,
  HCEEncoder,
  legend,
  toPrompt,
} from "../../src/index.js";
import { parse, print } from "../../src/parser.js";
import { checkDecoder, valueArbitrary } from "../../src/testing/index.js";
import { collect, parserFrom, readProjectFile, thrownBy, releasedParser } from "../support/helpers.js";

const extended = (rules, options) => parserFrom(rules, { extend: true, ...options });
const recipe = (name) => extended(readProjectFile(`grammar/dialects/${name}.peggy`));
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const values = fc.sample(valueArbitrary({ beyondJson: true }), { seed: 13, numRuns: 25 });

describe.each([
  [
    "trailing-comments",
    "// top\nt[2](a,b): // header\n 1,x // one\n 2,http://y\nu: a b // two",
    {
      t: [
        { a: 1, b: "x" },
        { a: 2, b: "http://y" },
      ],
      u: "a b",
    },
    ["a //b"],
    "['a //b']",
  ],
  ["python", "[True,None,null]", [true, null, "null"], [false, "false"], "[False,false]"],
  [
    "angle-sections",
    "[1](a,>s):\n .x:\n >s: 1",
    [{ a: ".x:", s: [1] }],
    times(9, (id) => ({ id, at: { latitude: id } })),
    ">at(latitude)[9]:",
  ],
  [
    "angle-counts",
    "t<2>(a):\n x<y|[1]",
    { t: [{ a: "x<y" }, { a: [1] }] },
    { "a<b": times(9, (id) => ({ id })) },
    "'a<b'<9>(id):",
  ],
  [
    "optional-counts",
    "t[](a,b) by a:\n x[]: 1|2",
    {
      t: [
        { a: "x", b: 1 },
        { a: "x", b: 2 },
      ],
    },
    times(9, (id) => ({ id })),
    "[9](id):",
  ],
  [
    "hexadecimal",
    "[0xff,-0x20000000000001,1.5]",
    [255, -9007199254740993n, 1.5],
    ["0xff", "x"],
    "['0xff',x]",
  ],
  ["per-yes-no", "[yes,true]", [true, "true"], { land: "no", ok: false }, "{land:'no',ok:no}"],
  ["comments", "# top\na: 1", { a: 1 }, { "#tag": times(9, (id) => ({ id })) }, "'#tag'[9](id):"],
])("the recipe %s", async (name, text, value, written, spelling) => {
  const parser = await recipe(name);

  test("reads and writes its own syntax", () => {
    expect(decode(text, { parser })).toEqual(value);
    expect(encode(written, { parser })).toContain(spelling);
  });

  test("is what every writer writes", async () => {
    const options = { parser };
    for (const one of [written, value, ...values]) {
      const texts = [
        encode(one, options),
        encode(one, { parser, style: "rows" }),
        print(parse(encode(one)), options),
      ];
      for (const each of texts) expect(decode(each, options)).toEqual(one);
      expect(decode(new HCEEncoder(options).encode({ one }), options)).toEqual({ one });
      expect(decodeLenient(toPrompt(one, options), options).value).toEqual(one);
      expect(
        await collect(decodeStream(encodeStream([one, one], { parser, rootKey: "#<k" }), options)),
      ).toEqual([one, one]);
    }
  });

  test("is what the fuzz kit spells", async () => {
    expect(
      (await checkDecoder((each) => decode(each, { parser }), { parser, profile: "hce2", seed: 1, runs: 60 }))
        .runs,
    ).toBe(60);
  });
});

test("the legend and the hints use the dialect's spellings", async () => {
  const parser = await extended('CountOpen = "<"\nCountClose = ">"\nOfWord = "de"\nNull = "nil"');
  expect(legend("<1> de (a):\n nil", { parser })).toMatch(/<N> de \(a,b\)[^]*true,false,nil are/);
  expect(thrownBy(() => decode("words", { parser })).message).toContain("key<2>(a,b):");
});

test("a parser from release 1 gets what it can read", async () => {
  const [comments, yesNo] = await Promise.all(
    ["comments", "per-yes-no"].map((name) => releasedParser(1, name)),
  );
  const sorted = times(12, (id) => ({ land: id < 6 ? "New Zealand" : "no", id }));
  for (const [parser, value] of [
    [comments, { "#tag": sorted }],
    [yesNo, sorted],
  ])
    for (const style of ["compact", "rows"])
      expect(decode(encode(value, { parser, style }), { parser })).toEqual(value);
  expect(decode(encode({ land: "no", ok: false }, { parser: yesNo }), { parser: yesNo })).toEqual({
    land: "no",
    ok: false,
  });
});

test("under a randomly edited grammar, a value reads back or is refused", async () => {
  const spelling = fc.constantFrom(
    ...[..."<>!@*/-a1 ,:'", "::", "no", "red", "->"].map((text) => JSON.stringify(text)),
    '"x"i',
    "[#%]",
    '"null" / "b"',
  );
  const marks = fc.tuple(fc.constantFrom(...Object.keys(STOCK_LEXICON)), spelling);
  const others = fc.constantFrom(
    ["Ignored", '_ ("a" [^\\r\\n]*)?'],
    ["Number", "[0-9]+ { return 7; }"],
    ["CellText", "$[a-z]+"],
    ["Escape", '"\\\\" [nt]'],
  );
  const edits = fc.uniqueArray(fc.oneof({ arbitrary: marks, weight: 5 }, others), {
    minLength: 1,
    maxLength: 3,
    selector: ([name]) => name,
  });
  const outcomes = { written: 0, refused: 0 };
  for (const rules of fc.sample(edits, { seed: 13, numRuns: 20 })) {
    const parser = await extended(rules.map((rule) => rule.join(" = ")).join("\n"));
    for (const [index, value] of values.entries()) {
      let text;
      try {
        text = encode(value, { parser, style: ["compact", "rows", "classic"][index % 3] });
      } catch (error) {
        expect(error, `${rules}`).toMatchObject({
          code: "UNSUPPORTED_VALUE",
          path: expect.stringMatching(/^\$/),
        });
        outcomes.refused++;
        continue;
      }
      expect(decode(text, { parser }), `${rules}`).toEqual(value);
      outcomes.written++;
    }
  }
  expect([outcomes.written > outcomes.refused * 3, outcomes.refused > 0]).toEqual([true, true]);
});

describe("mistakes", () => {
  test.each([
    ['\nNul = "None"', true, /Nul is unused.*Did you mean Null\?/],
    ['\nNull = "None"', false, /no rule Document.*--extend/],
    ['Mine = "x"\nOther = Literal', false, /"Literal" is not defined.*--extend/],
    [
      "Row = cells:Cell|1.., FieldDelimiter|\n  { return build.rows(cells); }",
      true,
      /rule Row calls build.rows.*Did you mean row\?/,
    ],
    [
      '\nFieldDelimiter = "${fieldDelimeter}"',
      true,
      /rule FieldDelimiter uses.*Did you mean fieldDelimiter\?/,
    ],
    ['\nCount = "<" Integer ">"', true, /rule Count must return a number, and returns an array/],
    ["\nNumber = [0-9]+ { return { value: 1 }; }", true, /rule Number must return a string, number/],
  ])("%j is explained when generating", (text, extend, message) => {
    expect(thrownBy(() => generateParser(text, { extend }))).toMatchObject({
      code: "SYNTAX",
      line: 2,
      message: expect.stringMatching(message),
    });
  });

  test.each([
    [
      "Row = cells:Cell|1.., FieldDelimiter|\n { return cells; }",
      /rule Row, at line 2 .*must return a node from build, and returns an array/,
    ],
    [
      "\nInteger = [0-9]+ { return text(); }",
      /rule Integer, at line 2 .*must return a number, and returns a string/,
    ],
    ["\nNumber = digits:[0-9]+ { return digits.trim(); }", /rule Number, at line 2 .*trim is not a function/],
  ])("%j is explained when reading", async (rules, message) => {
    for (const optimise of [true, false]) {
      const parser = await extended(rules, { optimise });
      expect(thrownBy(() => decode("[1](a): 1", { parser }))).toMatchObject({
        code: "OPTION",
        message: expect.stringMatching(message),
      });
    }
  });
});

test.each([
  ["a label declared again", 'A = "a" tail:"b"* { var tail = tail || null; return tail; }', ["b", "b"]],
  ["arguments", 'A = x:"a" y:$"b"* { return [...arguments]; }', ["a", "bb"]],
  ["a comment after return", 'A = "abb" { return /* nothing */; }', undefined],
  ["a label that is assigned", 'A = x:"a" &{ x = 5; return true; } "bb" { return x; }', "a"],
  ["a closure that outlives the parse", 'A = "abb" { return () => input; }', "abb"],
  ["an initializer that changes the input", '{ input = input.slice(1); }\nA = $"b"+', "bb"],
  [
    "an initializer that shadows a helper",
    '{ function text() { return "mine"; } }\nA = "abb" { return text(); }',
    "mine",
  ],
  [
    "a parse inside an action",
    'A = x:"a" y:("bb" { return options.again("a"); })? { return [x, y, text()]; }',
    ["a", ["a", null, "a"], "abb"],
  ],
  ["peggy's own variables", 'A = "a" &{ peg$currPos++; return true; } @"b"', "b"],
])("%s means what it does under peggy", async (_, text, expected) => {
  for (const { parse: read } of [await parserFrom(text), peggy3.generate(text)]) {
    const result = read("abb", { again: (inner) => read(inner, {}) });
    expect(typeof result === "function" ? result() : result).toEqual(expected);
  }
});

test.each([
  ["peggy 3", peggy3],
  ["the newest peggy", newestPeggy],
])("%s compiles the plain grammar to a parser that passes the conformance cases", (_, peggy) => {
  const parser = peggy.generate(readProjectFile("grammar/plain.generated.peggy"));
  const [valid, invalid] = ["valid", "invalid"].map((kind) =>
    JSON.parse(readProjectFile(`grammar/conformance/${kind}.json`)),
  );
  for (const { text, options, value } of valid) expect(decode(text, { ...options, parser })).toEqual(value);
  for (const { text, options, code } of invalid)
    expect(thrownBy(() => decode(text, { ...options, parser })).code, text).toBe(code);
});

const SHAPES = [1, 2, 3, 4, 5, 6].map((id) => ({ id, at: { x: `x,${id}`, y: id } }));

test.each([
  ['Colon = _ "=>"', "[6] of (id,at(x,y))=>"],
  ['Count = CountOpen "#" @Integer CountClose', "[#6] of (id,at(x,y)):"],
  ['OfFields = "(:" Descend @OfField|.., Comma| Ascend FieldsClose', "[6] of (:id,at(:x,y)):"],
  [
    "Quoted = DoubleQuote body:$DoubleQuoted mark:QuotationMark { return build.string(body, mark); }",
    '("x,1",1)',
  ],
])("writers take their spelling from %s", async (rule, spelling) => {
  const parser = await parserFrom(rule, { extend: true });
  expect(encode(SHAPES, { parser, style: "rows" })).toContain(spelling);
  for (const style of ["compact", "rows", "classic"]) {
    const text = encode({ a: "x,y", list: SHAPES }, { parser, style });
    expect([text.includes("\n"), decode(text, { parser })]).toEqual([true, { a: "x,y", list: SHAPES }]);
  }
});

test("writers find the words of a parser from release 1", async () => {
  const parser = await releasedParser(1, "per-yes-no");
  const value = [{ a: true }, { a: false }, { a: "yes" }, { a: null }];
  expect(decode(encode(value, { parser }), { parser })).toEqual(value);
  expect(encode([{ a: true }], { parser })).toContain("yes");
});
