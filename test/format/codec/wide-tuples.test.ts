import { expect, test } from "vitest";
import { decode } from "../../../src/index.js";

test("wide records keep their values and key order, whichever keys each one has", () => {
  const names = Array.from({ length: 30 }, (_, index) => `k${index}`);
  const [lines, expected] = [[], []];
  // Each set of keys comes twice, since the first record with a set is built in another way.
  for (let row = 0; row < 4096; row++) {
    const has = (bit) => ((row >> 1) & (1 << bit)) === 0;
    const cells = names.map((_, index) => (index >= 9 || has(index) ? row + index : undefined));
    lines.push([...cells, ...(has(9) ? ["extra=x"] : []), has(10) ? "usual=2" : "usual="].join(","));
    expected.push({
      extra: has(9) ? "x" : undefined,
      ...Object.fromEntries(names.map((name, index) => [name, cells[index]])),
      usual: has(10) ? 2 : undefined,
    });
  }
  const records = decode(`[4096] of (extra?,${names},usual=1):\n ${lines.join("\n ")}`);
  expect(records.map((record) => JSON.stringify(record))).toEqual(
    expected.map((record) => JSON.stringify(record)),
  );
});
