import fc from "fast-check";
import { expect, test } from "vitest";
import { Json } from "../../src/mcp/json.js";

const space = fc.constantFrom("", " ", "\t\r");
const string = fc.string({ unit: fc.constantFrom(...'"\\,:[]{}a\n') }).map((text) => JSON.stringify(text));
const { value } = fc.letrec((tie) => {
  const joined = (part, [open, close]) =>
    fc
      .tuple(fc.array(part, { maxLength: 3 }), space)
      .map(([parts, gap]) => `${open}${gap}${parts.join(`${gap},`)}${close}`);
  const member = fc
    .tuple(string, space, tie("value"))
    .map(([key, gap, text]) => `${key}${gap}:${gap}${text}`);
  const scalar = fc.constantFrom("1.50", "-0", "1e999", "0.12345678901234567890123", "null");
  return {
    value: fc.oneof({ maxDepth: 3 }, scalar, string, joined(tie("value"), "[]"), joined(member, "{}")),
  };
});

test("an edit keeps the text of all that it does not change", () => {
  const property = fc.property(value, fc.array(value), space, (kept, items, gap) => {
    const json = Json.parse(`${gap}{"a"${gap}:${gap}${kept},"b":0,"c":[${items.join(`${gap},`)}${gap}]}\n`);
    const edited = json.with({ b: undefined, c: Json.list([...json.get("c").items, Json.of("new")]) });
    expect(edited.text).toBe(`{"a":${kept},"c":[${[...items, '"new"']}]}`);
    expect(edited.value).toEqual(JSON.parse(edited.text));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("of a key that comes twice the later counts, however it is spelled", () => {
  const json = Json.parse('{"a":1.0,"\\u0061":2.0,"__proto__":3.0}');
  expect([json.get("a").text, json.get("toString"), json.with({}).text]).toEqual([
    "2.0",
    undefined,
    '{"a":2.0,"__proto__":3.0}',
  ]);
});
