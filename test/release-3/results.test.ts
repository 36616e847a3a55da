import { isDeepStrictEqual } from "node:util";
import { describe, expect, test } from "vitest";
import { decode } from "../../src/index.js";
import { toolResults, view } from "../../src/tools.js";
import { readProjectFile } from "../support/helpers.js";
import { expectRecords, expectText, isContainer, valueIn } from "../support/pages.js";

const [views, stored, names] = ["views", "stored", "names"].map((name) =>
  JSON.parse(readProjectFile(`test/release-3/${name}.json`)),
);
const BUDGETS = [{ maxTokens: 260 }, { maxCharacters: 900 }, {}];

const partAt = (value, steps) => steps.reduce((part, step) => part[step], value);
const pathOf = (steps) => steps.map((step) => `["${`${step}`.replace(/["\\]/g, "\\$&")}"]`).join("");
const leavesOf = (value, steps = []) =>
  isContainer(value) && Object.keys(value).length > 0
    ? Object.keys(value).flatMap((key) =>
        leavesOf(value[key], [...steps, Array.isArray(value) ? Number(key) : key]),
      )
    : [{ steps, leaf: value }];

// `decode` reads the pinned JSON, since it keeps long integers exact.
test("every view still holds its value", () => {
  for (const { text, json } of views) expect(valueIn(text), text).toEqual(decode(json));
});

test("a view that was whole is the same", () => {
  const whole = views.filter(({ given }) => given !== undefined);
  expect(whole.map(({ given, options }) => view(decode(given), options).text)).toEqual(
    whole.map(({ text }) => text),
  );
});

test("the tool keeps its name and its arguments", () => {
  const { name, inputSchema } = toolResults().tool;
  expect(name).toBe(names.tool.name);
  expect(Object.keys(inputSchema.properties)).toEqual(expect.arrayContaining(names.tool.arguments));
});

describe.each(stored)("stored: $name", ({ id, json, more, queries, parts, searches }) => {
  const value = decode(json);
  const readerWith = (budget) => toolResults({ ...budget, store: new Map([[id, json]]) }).read;

  test("opens whole where it fits", () => {
    if (typeof value === "string") expectText(readerWith({}), { id }, value);
    else expect(valueIn(readerWith({})({ id }))).toEqual(value);
  });

  test("gives every value by its path, on a small budget", () => {
    const read = readerWith(BUDGETS[0]);
    for (const { steps, leaf } of leavesOf(value)) {
      const request = { id, path: pathOf(steps) };
      if (typeof leaf === "string") expectText(read, { ...request, from: 0 }, leaf);
      else expect(valueIn(read(request)), request.path).toEqual(leaf);
    }
  });

  test.each(BUDGETS)("each More: call leads through the rest, with %j", (budget) => {
    expect(more).not.toEqual([]);
    for (const { call, steps } of more) {
      const [read, part] = [readerWith(budget), partAt(value, steps)];
      if (call.from === undefined) expect(valueIn(readerWith({})(call))).toEqual(part);
      else if (typeof part === "string") expectText(read, call, part.slice(call.from));
      else expectRecords(read, call, Object.values(part).slice(call.from));
    }
  });

  test.for(queries)(
    "$request gives the same records in the same order",
    ({ request, steps, positions, json }) => {
      const list = Object.values(partAt(value, steps));
      for (const read of BUDGETS.map(readerWith))
        if (json) expectRecords(read, request, decode(json), isDeepStrictEqual);
        else
          expectRecords(
            read,
            request,
            positions.map((position) => list[position]),
          );
    },
  );

  test.for(parts)("$request gives the same part", ({ request, json }) => {
    expect(JSON.stringify(valueIn(readerWith({})(request)))).toBe(json);
  });

  test.for(searches)("$request shows the line", ({ request, line }) => {
    expect(readerWith(BUDGETS[0])(request)).toContain(line);
  });
});
