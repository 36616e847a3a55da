import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { generateParser } from "../../src/generator/index.js";
import { decode } from "../../src/index.js";
import { parse } from "../../src/parser.js";
import { grammar, parserFrom, readProjectFile, thrownBy } from "../support/helpers.js";

const dialect = (name) => parserFrom(readProjectFile(`grammar/dialects/${name}.peggy`), { extend: true });

describe("dialects", () => {
  test("comment lines", async () => {
    const parser = await dialect("comments");
    const text = "# top\nt[2](a,.s):\n # between\n 1\n#flush\n x#y\n .s: 1|2\n# end";
    expect(decode(text, { parser })).toEqual({
      t: [
        { a: 1, s: [1] },
        { a: "x#y", s: [2] },
      ],
    });
    expect(thrownBy(() => decode(text)).code).toBe("MISSING_ROOT");
    expect(thrownBy(() => decode("# top\n[2](a): 1", { parser }))).toMatchObject({
      code: "RECORD_COUNT",
      line: 2,
    });
  });

  test("per, yes and no", async () => {
    const parser = await dialect("per-yes-no");
    const text = "t(p per k)[2]:\n yes(a,b)[2] per a:\n  no[2]: true|[yes,none]";
    const shared = { type: "p", k: true, a: false };
    expect(decode(text, { parser })).toEqual({
      t: [
        { ...shared, b: "true" },
        { ...shared, b: [true, "none"] },
      ],
    });
    expect(thrownBy(() => decode("[0](a) by a:", { parser }))).toMatchObject({
      code: "SYNTAX",
      message: expect.stringContaining('"per"'),
    });
  });

  test("an edited copy changes what decode accepts, and works alone", async () => {
    const parser = await parserFrom(grammar.replace('"null"', '"nil"'));
    expect(decode("[nil,null]", { parser })).toEqual([null, "null"]);
    expect(parser.parse("[1](a,b): 1,nil").root.rows[0].cells).toEqual([1, null]);
  });
});

test.each([
  ["bad syntax", 'A = "a"\nB = = "b"', 2],
  ["an undefined rule", 'A = "a"\n\nB = C', 3],
  ["left recursion", 'Null = "a" B\nB = B "b"', 2],
  ["an endless loop", 'Null = "a" B\nB = ("b"?)|1.., ""|', 2],
  ["bad JavaScript in an action", 'A = "a"\nB = "b"\n  { return 1 +; }', 3],
])("%s in a grammar is reported at its line", (_, text, line) => {
  expect(thrownBy(() => generateParser(text.replace("Null", "A")))).toMatchObject({ code: "SYNTAX", line });
  expect(thrownBy(() => generateParser(text, { extend: true }))).toMatchObject({ code: "SYNTAX", line });
});

/** Loops that read a label from outside them, and a rule that picks its own result. */
const OTHER_RULES = `Echo = first:. same:(one:. &{ return one === first; })* $(!{ return first === "b"; } "b")+ { return same; }
Nests = "<" @Nests ">"? / "a" { return 1; }`;

test("the passes keep the meaning of grammars that are nothing like HCE's", async () => {
  const terminal = fc.constantFrom(
    '"a"',
    '"b"',
    '"ab"',
    '"A"i',
    "[ab]",
    "[^a]",
    "[B-C]i",
    ".",
    '"${mark}"',
    "Pair",
    "Picked",
    "Word",
    "Echo",
    "Nests",
    "([bc] { return range().end; })",
  );
  const { expression } = fc.letrec((tie) => {
    const inner = tie("expression");
    const wrap = (template) => fc.tuple(inner, inner, terminal).map(template);
    return {
      expression: fc.oneof(
        { maxDepth: 3, depthSize: "medium" },
        terminal,
        wrap(([x, y]) => `(${x} ${y})`),
        wrap(([x, y]) => `(${x} / ${y})`),
        wrap(([x, , t]) => `((!${x} ${t})*)`),
        wrap(([x, , t]) => `((${t} ${x})+)`),
        wrap(([x, , t]) => `(${x}|1..3, ${t}|)`),
        wrap(([x, y]) => `(&${x} ${y})`),
        wrap(([x, y]) => `($${x} ${y}?)`),
        wrap(([x, y]) => `(${x} ${y} { ran.push(offset()); return text(); })`),
        wrap(([x, y]) => `(${x} (${y} { return matched(); }))`),
        wrap(([x, y]) => `(!(${x} ${y}) ${y})`),
        wrap(([x, y, t]) => `((${x} / ${t} ${y}?)? ${t})`),
        wrap(([x, , t]) => `($(${t} ${x})* ${t}|0.., ${x}|)`),
        wrap(([x]) => `(&{ ran.push(offset()); return offset() % 2 === 0; } ${x})`),
      ),
    };
  });
  const inputs = fc.sample(fc.string({ unit: fc.constantFrom(..."aabbcA<>"), maxLength: 6 }), {
    seed: 1,
    numRuns: 80,
  });
  const results = (parser) =>
    inputs.map((input) => {
      try {
        return parser.parse(input);
      } catch (error) {
        // Where nothing was expected, peggy's own message is garbled.
        return `${error.location.start.offset} ${error.expected.length > 0 && error.message}`;
      }
    });
  for (const body of fc.sample(expression, { seed: 2, numRuns: 200 })) {
    const text = `{ const mark = "<>", ran = []; function matched() { return text(); } }\nStart = v:${body} rest:$[abc]* { return [v, rest, ran]; }\nPair = "a" "b"\nPicked = n:("a" { return 2; }) @[bc]|n| @.?\nWord "word" = [ab]+\n${OTHER_RULES}`;
    expect(results(await parserFrom(text)), text).toEqual(
      results(await parserFrom(text, { optimise: false })),
    );
  }
});

test("an action may parse another text with the same parser", async () => {
  const parser = await parserFrom(
    'A = "<" inner:Inner rest:$[ab]* ">" { return [inner, rest]; }\nInner = "!" { return options.inner(); } / "a"',
  );
  expect(parser.parse("<!ab>", { inner: () => parser.parse("<abbb>") })).toEqual([["a", "bbb"], "ab"]);
});

test("the built-in parser, which knows few rules by name, gives the locations of one that knows all", async () => {
  const parser = await parserFrom(grammar);
  for (const { text, options } of JSON.parse(readProjectFile("grammar/conformance/valid.json")))
    expect(parse(text, { ...options, locations: true }), text).toEqual(
      parse(text, { ...options, locations: true, parser }),
    );
});
