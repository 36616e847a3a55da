import fc from "fast-check";
import { expect, test } from "vitest";
import { decode } from "../../../src/index.js";
import { BREAK, evaluate, parse, positionAt, print, visit } from "../../../src/parser.js";
import { documentArbitrary } from "../../../src/testing/index.js";
import { thrownBy, releasedParser } from "../../support/helpers.js";

const TEXT = "t[2](k, 'a b',.s) by k:\n x[2]: 1.50 |\n .s: ={n:[7]}|=";
const kindsIn = (tree) => {
  const kinds = [];
  visit(tree, { enter: ({ kind }) => kinds.push(kind) });
  return kinds.join(" ");
};

test("every node has a kind, from any parser, and is entered in the text's order", async () => {
  const kinds =
    "document entries entry table field field field field run row row section listSection given object member array";
  expect(kindsIn(parse(TEXT))).toBe(kinds);
  expect(parse(TEXT, { parser: await releasedParser(1, "comments") })).toEqual(parse(TEXT));
});

test("a visitor can skip, stop, replace and remove", () => {
  const tree = parse("a: [1]\nb: 2\nc: 3\nd: 4");
  const seen = [];
  visit(tree, {
    entry: ({ key }) => (key === "a" ? false : key === "c" ? BREAK : undefined),
    leave: ({ kind }, parent) => seen.push(`${parent.key} ${kind}`),
  });
  expect(seen).toEqual(["b given"]);
  const edited = visit(tree, {
    entry: { leave: (entry) => (entry.key === "b" ? null : { ...entry, key: entry.key.toUpperCase() }) },
  });
  expect([evaluate(edited), print(tree)]).toEqual([{ A: [1], C: 3, D: 4 }, tree.source]);
});

test("locations give each name and cell its spelling, and are off by default", () => {
  const table = parse(TEXT, { locations: true }).root.entries[0].value;
  expect(table.fields.map(({ location, nameLocation }) => [location.text, nameLocation.text])).toEqual([
    ["k", "k"],
    ["'a b'", "'a b'"],
    [".s", "s"],
  ]);
  expect(table.rows.map((row) => row.cellLocations)).toEqual([
    [{ start: 31, end: 35, text: "1.50" }],
    [{ start: 37, end: 37, text: "" }],
  ]);
  expect(table.runs[0]).toMatchObject({ location: { text: "x[2]: 1.50 |" }, cellLocations: [{ text: "x" }] });
  expect(positionAt(TEXT, 31)).toEqual({ line: 2, column: 8 });
  expect(JSON.stringify(parse(TEXT))).not.toMatch(/location/i);
});

test("every node lies within its parent, and every name and cell reads as what it stands for", () => {
  const property = fc.property(documentArbitrary({ profile: "hce2" }), ({ text }) => {
    const check = (value, location, isName) => {
      expect(location.text).toBe(text.slice(location.start, location.end));
      if (value === undefined) expect(location.text.trim()).toBe("");
      else if (typeof value === "string")
        expect(/^['"]/.test(location.text) ? decode(location.text) : location.text).toBe(value);
      else if (value?.kind) expect(location).toEqual(value.location);
      else expect([isName, decode(location.text)]).toEqual([undefined, value]);
    };
    visit(parse(text, { locations: true }), {
      enter(node, parent) {
        expect(
          node.location.start >= (parent?.location.start ?? 0) &&
            node.location.end <= (parent?.location.end ?? Infinity),
        ).toBe(true);
        if (typeof (node.key ?? node.name) === "string")
          check(node.key ?? node.name, node.nameLocation, true);
        if (/^(given|member)$/.test(node.kind)) check(node.value, node.valueLocation);
        (node.cells ?? node.items ?? node.labels ?? node.types)?.forEach((cell, index) =>
          check(cell, node.cellLocations[index]),
        );
      },
    });
  });
  fc.assert(property, { seed: 14, numRuns: 150 });
});

test("a parser from release 1 has no locations, and says so", async () => {
  const parser = await releasedParser(1, "comments");
  expect(thrownBy(() => parse("1", { parser, locations: true })).code).toBe("OPTION");
});
