import fc from "fast-check";

/** No lone CR, which the originals get wrong. */
export const text = fc.string({ unit: fc.constantFrom(...'ab,;" =-\n\té🐢', "\r\n"), maxLength: 6 });

export const cell = fc.oneof(
  text,
  text,
  fc.integer(),
  fc.double(),
  fc.bigInt(),
  fc.constantFrom(null, undefined, true, false, [], [1, [2]], {}, new Date(0), "x".repeat(300)),
);

const inner = fc.record({ x: cell, 0: cell }, { requiredKeys: [], noNullPrototype: true });

export const record = fc.record(
  {
    a: cell,
    b: cell,
    "c.x": cell,
    c: fc.oneof(inner, fc.array(cell, { maxLength: 2 }), fc.constantFrom(null, 0, "", "text")),
  },
  { requiredKeys: [], noNullPrototype: true },
);
