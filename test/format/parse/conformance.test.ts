import { describe, expect, test } from "vitest";
import { generateParser } from "../../../src/generator/index.js";
import { decode, decodeLenient, decodeStream, encode, HCEError } from "../../../src/index.js";
import {
  settle,
  codeBlocks,
  grammar,
  importSource,
  readProjectFile,
  thrownBy,
} from "../../support/helpers.js";

const valid = JSON.parse(readProjectFile("grammar/conformance/valid.json"));
const invalid = JSON.parse(readProjectFile("grammar/conformance/invalid.json"));
const specification = readProjectFile("grammar/SPEC.md");
const ruleNames = [...grammar.matchAll(/^([A-Z_]\w*)(?: +"[^\n]*")?\s+=/gm)].map(([, name]) => name);

describe("valid cases", () => {
  test.each(valid)("$name", ({ text, value, options }) => {
    expect(decode(text, options)).toEqual(value);
    expect(decode(encode(value, options), options)).toEqual(value);
  });
});

describe("invalid cases", () => {
  test.each(invalid)("$name", ({ text, options, code, line }) => {
    const error = thrownBy(() => decode(text, options));
    expect(error).toBeInstanceOf(HCEError);
    expect({ code: error.code, line: error.line }).toEqual({ code, line });
  });
});

describe("the suite", () => {
  test("is large enough", () => {
    expect(valid.length).toBeGreaterThanOrEqual(150);
    expect(invalid.length).toBeGreaterThanOrEqual(100);
  });

  test("reaches every statement of the specification, and no other", () => {
    const statements = [...specification.matchAll(/^- \*\*([A-Z]\d+)\*\*/gm)].map(([, id]) => id);
    expect(new Set([...valid, ...invalid].map(({ spec }) => spec))).toEqual(new Set(statements));
  });

  test("matches every rule of the grammar", async () => {
    // Peggy's own code has one function a rule, each of which ends by returning s0.
    const plain = generateParser(grammar, { language: "javascript", optimise: false });
    const watched = plain.replace(
      /(function peg\$parse(\w+)\(\) \{[^]*?)return s0;/g,
      '$1 tried.add("$2"); if (s0 !== peg$$FAILED) matched.add("$2"); return s0;',
    );
    const parser = await importSource(`export const tried = new Set(), matched = new Set();\n${watched}`);
    for (const { text, options } of valid) decode(text, { ...options, parser });
    for (const { text, options } of invalid) thrownBy(() => decode(text, { ...options, parser }));
    const onlyForErrors = ["Unclosed", "BadEscape", "ClosingQuote"];
    expect(ruleNames.length).toBeGreaterThan(100);
    for (const { text, options } of valid) await settle(decodeStream(text, { ...options, parser }));
    decodeLenient("```\nu[](a): 1\nt[] of (a):\n1\n```", { parser });
    thrownBy(() => decodeLenient("```\nt[] of (a):\n1\nu: 2\n```", { parser }));
    // Only the interpreter runs these, and the tests of lenient reading cover them.
    const forProse = ["Opening", "HeaderLike", "AnyFields"];
    expect(ruleNames.filter((name) => !parser.matched.has(name))).toEqual([...forProse, ...onlyForErrors]);
    expect(onlyForErrors.filter((name) => parser.tried.has(name))).toEqual(onlyForErrors);
  });
});

describe("the specification", () => {
  const blocks = codeBlocks(specification);
  const examples = blocks.flatMap((block, index) =>
    block.language === "hce" ? [{ ...block, next: blocks[index + 1] }] : [],
  );

  test.each(examples)("example at line $line", ({ code, info, next }) => {
    if (info) expect(thrownBy(() => decode(code)).code).toBe(info);
    else expect(decode(code)).toStrictEqual(JSON.parse(next.code));
  });

  test("names only rules that exist", () => {
    const named = [...specification.matchAll(/^Rules: (.*?)\./gm)].flatMap(([, list]) => list.match(/\w+/g));
    expect(named.length).toBeGreaterThan(40);
    expect(named.filter((name) => !ruleNames.includes(name))).toEqual([]);
  });
});
