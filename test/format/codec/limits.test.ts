import { expect, test } from "vitest";
import { firstDifference } from "../../../src/base/difference.js";
import { decode, decodeLenient, encode, HCEEncoder } from "../../../src/index.js";
import { thrownBy } from "../../support/helpers.js";

const nest = (levels, wrap) => Array.from({ length: levels }).reduce(wrap, 1);
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const WRAPS = {
  arrays: (inner) => [inner],
  objects: (inner) => ({ a: inner }),
  both: (inner, _, level) => (level % 2 ? [inner] : { a: inner, b: 1 }),
};

test.each(Object.entries(WRAPS))("%s nest 500 deep and no deeper", (_, wrap) => {
  const [deepest, tooDeep] = [nest(500, wrap), nest(501, wrap)];
  expect(firstDifference(deepest, decode(encode(deepest)))).toBeUndefined();
  expect(thrownBy(() => encode(tooDeep)).code).toBe("LIMIT");
  expect(thrownBy(() => decode(JSON.stringify(tooDeep))).code).toBe("LIMIT");
  expect(
    firstDifference(tooDeep, decode(encode(tooDeep, { maxDepth: 501 }), { maxDepth: 501 })),
  ).toBeUndefined();
  const classic = { data: nest(499, wrap) };
  expect(firstDifference(classic, decode(new HCEEncoder().encode(classic)))).toBeUndefined();
});

test.each([
  ["brackets", "[".repeat(1e6)],
  ["entries", times(600, (level) => `${" ".repeat(level)}a:`).join("\n")],
  ["sections", `[1](.a):~${times(600, (level) => `\n${" ".repeat(level + 1)}.a(.a)[1]:~`).join("")}`],
  ["digits in one integer", "9".repeat(1e6)],
])("too many %s are refused", (_, text) => {
  for (const read of [decode, decodeLenient]) expect(thrownBy(() => read(text)).code).toBe("LIMIT");
});

test("a limit raised past the stack is still LIMIT", () => {
  expect(thrownBy(() => decode("[".repeat(1e6), { maxDepth: Infinity })).code).toBe("LIMIT");
  expect(thrownBy(() => encode(nest(50_000, WRAPS.arrays), { maxDepth: Infinity })).code).toBe("LIMIT");
});

test.each([
  ["maxLength", "[3](a): 1|2|3", { maxLength: 10 }],
  ["maxItems", "[3](a): 1|2|3", { maxItems: 10 }],
  ["maxItems", "{a:1,b:2,c:3}", { maxItems: 20 }],
  ["maxItems", `[1](a):${"|".repeat(4e6)}`, {}],
])("%s points to streaming", (name, text, options) => {
  expect(thrownBy(() => decode(text, options))).toMatchObject({
    code: "LIMIT",
    message: expect.stringMatching(`stream.*${name}`),
  });
});

test("encode refuses what decode would", () => {
  expect(thrownBy(() => encode({ id: 10n ** 10_000n }))).toMatchObject({ code: "LIMIT", path: "$.id" });
  expect(thrownBy(() => encode("x".repeat(20), { maxLength: 10 })).code).toBe("LIMIT");
  expect(thrownBy(() => encode({ a: 1, b: 2, c: 3 }, { maxItems: 20 })).code).toBe("LIMIT");
});

test("records with keys of their own stay near their JSON's size", () => {
  const value = times(20_000, (index) => ({ type: "t", inner: { [`j${index}`]: 1 }, [`k${index}`]: index }));
  for (const text of [encode(value), new HCEEncoder().encode(value)]) {
    expect(text.length).toBeLessThan(JSON.stringify(value).length * 4);
  }
});

test("no key pollutes a prototype", () => {
  const value = decode(
    "t(p by __proto__)[1]:\n x(.constructor)[1]: ~\n  .constructor{1}(__proto__): prototype,{polluted:1}",
  );
  expect(JSON.stringify(value)).toBe(
    '{"t":[{"type":"p","__proto__":"x","constructor":{"prototype":{"__proto__":{"polluted":1}}}}]}',
  );
  expect({}.polluted).toBeUndefined();
});
