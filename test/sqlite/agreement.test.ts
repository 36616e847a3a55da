// Holds `where`, `sort`, `group` and `compute` to the `sqlite3` command, 3.38 or later.
import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { decode } from "../../src/index.js";
import * as conditions from "../../src/results/query/conditions.js";
import * as decimals from "../../src/results/query/decimals.js";
import * as fields from "../../src/results/query/fields.js";
import * as order from "../../src/results/query/order.js";
import * as times from "../../src/results/query/times.js";
import { valueIn } from "../support/pages.js";
import { asking } from "../support/questions.js";
import { questions, schemaOf, tables } from "./tables.js";

const RUNS = { seed: 30, numRuns: Number(process.env.HCE_SQL_RUNS ?? 120), endOnFailure: true };
const END = "end of rows\n";

function askSqlite(records, asked) {
  const input = schemaOf(records) + asked.map(({ sql }) => `${sql}; select '${END.trim()}';\n`).join("");
  const output = execFileSync("sqlite3", ["-bail", "-batch", "-init", "/dev/null"], {
    input,
    encoding: "utf8",
  });
  return output.split(END).map((rows) =>
    rows
      .split("\n")
      .filter(Boolean)
      .map((row) => decode(row)),
  );
}

/** SQLite has no booleans, gives numbers where we keep their text, and prints 15 digits of an average. */
function comparable(value, name) {
  if (value === null) return null;
  if (name.startsWith("avg")) return Number(value.toPrecision(12));
  if (name.includes("big")) return BigInt(value);
  return typeof value === "boolean" || name.includes("price") ? Number(value) : value;
}

const agreement = fc.property(
  tables,
  fc.array(questions, { minLength: 10, maxLength: 10 }),
  (records, asked) => {
    const [ask, answers] = [asking(records), askSqlite(records, asked)];
    asked.forEach(({ request, sql }, place) => {
      const { text, isMistake } = ask(request);
      expect(isMistake, `${JSON.stringify(request)}\n${text}`).toBe(false);
      const names = request.fields ?? [...request.group, ...request.compute];
      const rows = text.startsWith("None of") ? [] : [valueIn(text)].flat();
      expect(
        rows.map((row) => names.map((name) => comparable(row[name], name))),
        `${JSON.stringify(request)}\n${sql}\n${text}`,
      ).toEqual(answers[place].map((row) => row.map((value, column) => comparable(value, names[column]))));
    });
  },
);

test("our answers are SQLite's", () => fc.assert(agreement, RUNS));

afterEach(() => vi.restoreAllMocks());
const plant = (module, name, change) => {
  const right = module[name];
  vi.spyOn(module, name).mockImplementation(change(right));
};

test.each([
  ["long integers are rounded", () => plant(decimals, "compareClosely", () => () => 0)],
  [
    "numbers in text sort as text",
    () => plant(order, "keyAmong", () => (_, value) => ({ kind: "text", rank: `${value}` })),
  ],
  ["a date is its first instant", () => plant(order, "compareWithOperand", () => order.compareKeys)],
  [
    "zones are ignored",
    () => plant(times, "timeOrYearOf", (right) => (text) => right(text.replace(/[+-]\d\d:\d\d$/, ""))),
  ],
  ["or is read as and", () => plant(conditions, "joined", (right) => (_, parts) => right("and", parts))],
  ["tests may hold for different items", () => plant(fields, "byItem", () => (row) => [row])],
  [
    "no value is grouped with 0",
    () => plant(fields, "firstAt", (right) => (row, steps) => right(row, steps) ?? 0),
  ],
  [
    "sums are of doubles",
    () => {
      plant(
        decimals.Sum.prototype,
        "add",
        (right) =>
          function (value) {
            this.double = (this.double ?? 0) + Number(value);
            right.call(this, value);
          },
      );
      plant(
        decimals.Sum.prototype,
        "total",
        () =>
          function () {
            return this.double;
          },
      );
    },
  ],
])("it would notice if %s", (_, plantBug) => {
  plantBug();
  expect(fc.check(agreement, RUNS).errorInstance).toMatchObject({ name: "AssertionError" });
});
