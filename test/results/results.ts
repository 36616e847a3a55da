// Values shaped like tools' results, with the awkward ones among them.
import fc from "fast-check";
import { valueArbitrary } from "../../src/testing/index.js";

export const RUNS = { seed: 22, numRuns: Number(process.env.HCE_TOOL_RUNS ?? 150) };

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const noise = (index, length) =>
  Buffer.from(times(length, (at) => Math.imul(index + at + 7, 2654435761 + at * at) >>> 24)).toString(
    "base64",
  );

const TEXTS = [
  (index, length) =>
    times(length, (at) => ["the", "parcel", "is", "late,", "again.\n"][(index + at) % 5]).join(" "),
  (index, length) =>
    times(length, (at) => String.fromCodePoint(0x4e00 + (((index + at) * 37) % 3000))).join(""),
  (index, length) => times(length, (at) => ["👩‍👩‍👧", "🇩🇪", "🦩", "é"][(index + at) % 4]).join(""),
  noise,
  (index) => `https://example.com/things/${index}?view=full`,
];

const record = (text, length) => (index) => ({
  id: index,
  state: ["open", "Closed", "held"][index % 3],
  size: (index * 37) % 11,
  body: text(index, length),
  owner: { name: `user ${index % 7}`, link: TEXTS[4](index) },
  ...(index % 4 === 0 && { tags: times(index % 9, (at) => `tag${at}`) }),
});

const sizes = fc.tuple(
  fc.constantFrom(...TEXTS),
  fc.integer({ min: 1, max: 120 }),
  fc.integer({ min: 1, max: 150 }),
);

export const recordLists = sizes.map(([text, length, count]) => times(count, record(text, length)));
export const longTexts = sizes.map(([text, length]) => text(0, length * 60));

export const results = fc.oneof(
  recordLists,
  recordLists.map((items) => ({ total: items.length, data: { items }, next: "c2" })),
  recordLists.map((items) => Object.fromEntries(items.map((item) => [`key ${item.id}`, item]))),
  longTexts,
  longTexts.map((body) => ({ title: "One record", body })),
  sizes.map(([text, length, count]) =>
    Object.fromEntries(times(count * 25, (index) => [`k${index}`, text(index, length % 3)])),
  ),
  sizes.map(([text, length, count]) =>
    times(count * 10, (index) => ({ [`field${index}`]: text(index, length % 5) })),
  ),
  sizes.map(([text, length, count]) =>
    times(count, (index) => index).reduce(
      (inner, index) => ({ note: text(index, length), inner: index % 3 ? inner : [inner] }),
      null,
    ),
  ),
  fc.array(valueArbitrary({ profile: "hce2" }), { minLength: 1, maxLength: 30, size: "max" }),
);

export const budgets = fc.oneof(
  fc.record({ maxTokens: fc.integer({ min: 320, max: 3000 }) }),
  fc.record({ maxCharacters: fc.integer({ min: 700, max: 8000 }) }),
);
