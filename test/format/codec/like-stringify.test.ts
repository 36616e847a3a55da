import { expect, test } from "vitest";
import { toCsv } from "../../../src/csv/index.js";
import { decode, decodeLenient, encode, encodeStream, HCEEncoder, toPrompt } from "../../../src/index.js";
import { view } from "../../../src/tools.js";
import { thrownBy } from "../../support/helpers.js";

const each = (make, length = 3) => Array.from({ length }, (_, index) => make(index + 1));

/** Each makes an input, and perhaps a replacer, whose code has effects. */
const INPUTS = {
  "a toJSON that fills one object": (shared = {}) => [
    each((n) => ({ toJSON: () => Object.assign(shared, { n }) })),
  ],
  "a toJSON that changes what came before": (shared = { n: 0 }) => [
    [shared, { toJSON: () => ({ n: ++shared.n }) }],
  ],
  "a getter that counts": (count = 0) => [
    each(() => ({
      get n() {
        return ++count;
      },
    })),
  ],
  "getters that fill one object": (shared = {}) => [
    {
      get a() {
        return Object.assign(shared, { n: 1 });
      },
      get b() {
        return Object.assign(shared, { n: 2 });
      },
    },
  ],
  "such getters, late in a long list": (shared = {}) => [
    each(
      (n) =>
        n < 1500
          ? { n }
          : {
              get at() {
                return Object.assign(shared, { n });
              },
            },
      1503,
    ),
  ],
  "an instance's own getter": (count = 0) => [
    each(() => Object.defineProperty(new (class {})(), "n", { enumerable: true, get: () => ++count })),
  ],
  "a replacer that reuses an object": (shared = {}) => [
    each((n) => n),
    (key, n) => (key === "" || key === "n" ? n : Object.assign(shared, { n })),
  ],
  "a replacer that asks its holder": () => [
    new (class {
      #n = 4;
      a = 1;
      n() {
        return this.#n;
      }
    })(),
    function (key, value) {
      return key === "a" ? this.n() : value;
    },
  ],
  "a listed getter of a class": () => [
    new (class {
      get n() {
        return 4;
      }
    })(),
    ["n", "constructor"],
  ],
};

test.each(Object.entries(INPUTS))("%s is read as JSON.stringify reads it", (_, make) => {
  const expected = JSON.parse(JSON.stringify(...make()));
  const writers = [encode, toPrompt, (input, options) => encode(input, { ...options, style: "rows" })];
  for (const write of writers) {
    const [input, replacer] = make();
    expect(decodeLenient(write(input, { replacer })).value).toEqual(expected);
  }
  if (make()[1] !== undefined) return;
  expect(view(make()[0]).value).toEqual(expected);
  expect(decode(new HCEEncoder().encode({ all: make()[0] })).all).toEqual(expected);
  if (Array.isArray(expected)) expect(toCsv(make()[0])).toBe(toCsv(expected));
});

test.each([
  { style: "nope" },
  { blockSize: 0 },
  { groupBy: 1 },
  { replacer: 1 },
  { indent: -1 },
  { maxDepth: "9" },
])("every writer refuses %j", (options) => {
  for (const write of [encode, encodeStream])
    expect(thrownBy(() => write([{ a: 1 }], options)).code).toBe("OPTION");
});
