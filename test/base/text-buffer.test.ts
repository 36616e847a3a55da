import fc from "fast-check";
import { expect, test } from "vitest";
import { TextBuffer } from "../../src/base/text-buffer.js";

/** Nothing, for a number that is not short. */
function written(value) {
  const out = new TextBuffer();
  return out.addShortNumber(value) ? out.take() : undefined;
}

test.each([0, 7, -12.5, 0.000001, 99_999_999, 1e8, 100_000_001, 1e15 - 1, 9_999_999.99999999, -0.00000105])(
  "%s is short",
  (value) => expect(written(value)).toBe(String(value)),
);

test.each([-0, 1e-7, 9.9e-7, 1e15, 0.123456789, 10_000_000.5, NaN, Infinity])("%s is not short", (value) => {
  expect(written(value)).toBeUndefined();
});

test("a short number is spelled as String spells it", () => {
  const decimal = fc
    .tuple(fc.bigInt(-(10n ** 17n), 10n ** 17n), fc.nat(17), fc.nat(10))
    .map(([digits, dropped, decimals]) => Number(`${digits / 10n ** BigInt(dropped)}e-${decimals}`));
  fc.assert(
    fc.property(fc.oneof(decimal, fc.double()), (value) => {
      expect(written(value) ?? String(value)).toBe(String(value));
    }),
    { seed: 1, numRuns: 20_000 },
  );
});
