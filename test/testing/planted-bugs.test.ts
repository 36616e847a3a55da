import fc from "fast-check";
import { expect, test } from "vitest";
import { checkEncoder, documentArbitrary, invalidDocumentArbitrary } from "../../src/testing/index.js";
import { readProjectFile } from "../support/helpers.js";
import { missedBugs, plantedBugs } from "./planted-bugs.js";

test("the default settings find every planted bug", async () => {
  const bugs = await plantedBugs();
  expect(bugs.length).toBeGreaterThanOrEqual(40);
  expect(await missedBugs(bugs, 1)).toEqual([]);
});

test("the generators reach every statement that a text alone can show, and no one fault crowds out the rest", () => {
  const sample = (arbitrary) => fc.sample(arbitrary({ profile: "hce2" }), { seed: 1, numRuns: 6000 });
  const invalid = sample(invalidDocumentArbitrary);
  const texts = new Set([...invalid, ...sample(documentArbitrary)].map(({ text }) => text));
  for (const kind of ["valid", "invalid"]) {
    const cases = JSON.parse(readProjectFile(`grammar/conformance/${kind}.json`)).filter(
      ({ options, spec }) => !options && spec !== "M1",
    );
    const statements = (some) => new Set(some.map(({ spec }) => spec));
    expect(statements(cases.filter(({ text }) => texts.has(text)))).toEqual(statements(cases));
  }
  expect(invalid.filter(({ fault }) => fault === "prose before the document").length).toBeLessThan(
    invalid.length / 20,
  );
});

test("a large double in plain digits is explained", async () => {
  await expect(checkEncoder(JSON.stringify, { seed: 1 })).rejects.toMatchObject({
    name: "CheckFailure",
    message: expect.stringContaining("Statement V4"),
  });
});
