// The project's properties. The tests run each briefly with a fixed seed, and `npm run fuzz` at length.
import assert from "node:assert/strict";
import fc from "fast-check";
import { firstDifference } from "../../src/base/difference.js";
import { stringifyJson } from "../../src/base/json.js";
import { decode, decodeLenient, decodeStream, encode, encodeStream, HCEError } from "../../src/index.js";
import { evaluate, parse, print } from "../../src/parser.js";
import {
  dialectArbitrary,
  documentArbitrary,
  invalidDocumentArbitrary,
  valueArbitrary,
} from "../../src/testing/index.js";
import { formsOf } from "../../src/format/tree/forms.js";
import { settle, collect, parserFrom, grammar } from "./helpers.js";
import { checkNothingElse, checkWholeRecords } from "./prefixes.js";

const values = valueArbitrary({ beyondJson: true });
const dialects = fc.oneof(fc.constant({}), dialectArbitrary());
const inDialects = (arbitrary) =>
  dialects.chain((dialect) =>
    fc.tuple(arbitrary({ dialect, beyondJson: true, profile: "hce2" }), fc.constant(dialect)),
  );
const documents = inDialects(documentArbitrary);
const blockSizes = fc.option(fc.integer({ min: 1, max: 6 }), { nil: undefined });

const edits = fc.array(
  fc.tuple(
    fc.nat(),
    fc.nat(3),
    fc.constantFrom("", "", ..."\n\t ,|;:.=~'\"\\()[]{}0a-", " by ", "\n  ", "1e999"),
  ),
  { minLength: 1, maxLength: 3 },
);
const edit = (current, [place, removed, added]) => {
  const at = place % (current.length + 1);
  return current.slice(0, at) + added + current.slice(at + removed);
};
const mutated = fc.tuple(documents, edits).map(([[{ text }, dialect], changes]) => {
  return [changes.reduce(edit, text), dialect];
});

function same(found, expected) {
  assert.equal(firstDifference(expected, found), undefined);
}

function outcome(step) {
  try {
    return { value: step() };
  } catch (error) {
    if (!(error instanceof HCEError)) throw error;
    return { error };
  }
}

function withoutPlaces(node) {
  if (Array.isArray(node)) return node.map(withoutPlaces);
  if (typeof node !== "object" || node === null) return node;
  // A row with one missing cell is printed as "~", and a group's name keeps only the reading that counts.
  if (node.kind === "row" && node.cells.length === 1 && node.cells[0] === undefined)
    return { kind: "row", cells: [] };
  const { offset: _offset, source: _source, ...rest } = node;
  if (node.kind === "groups") {
    rest.groups = node.groups.map((group) => ({ ...group, name: group.name?.[node.by ? "value" : "text"] }));
  }
  return Object.fromEntries(Object.entries(rest).map(([key, value]) => [key, withoutPlaces(value)]));
}

function cut(whole, sizes) {
  const chunks = [];
  for (let start = 0; start < whole.length;)
    chunks.push(whole.slice(start, (start += sizes[chunks.length % sizes.length])));
  return chunks;
}

const chunkSizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 5 });

function onlyArray(value) {
  const items =
    typeof value === "object" && value !== null && !Array.isArray(value) ? Object.values(value) : [value];
  return items.length === 1 && Array.isArray(items[0]) ? items[0] : undefined;
}

const plainParser = await parserFrom(grammar, { optimise: false });

/** Every object gets its keys in one order, which is not the order in which they first appear. */
function inOneOrder(value) {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(inOneOrder);
  const keys = Object.keys(value).sort().reverse();
  return Object.fromEntries(keys.map((key) => [key, inOneOrder(value[key])]));
}

function sameInOrder(found, expected) {
  assert.equal(stringifyJson(found), stringifyJson(expected));
}

const isObject = (item) => typeof item === "object" && item !== null && !Array.isArray(item);
const recordLists = values.filter(
  (value) => Array.isArray(value) && value.length > 0 && value.every(isObject),
);
const classic = (value, options) => encode(value, { ...options, style: "classic" });
const rows = (value, options) => encode(value, { ...options, style: "rows" });
const WRITERS = [encode, classic, rows];

export const properties = {
  "any value round-trips in the rows style, with no section, and a small one with every key in its place":
    fc.property(values, dialects, (value, dialect) => {
      const text = rows(value, dialect);
      (stringifyJson(value).length < 1000 ? sameInOrder : same)(decode(text, dialect), value);
      assert.ok(![...formsOf(parse(text, dialect).root)].some((form) => form.endsWith("Section")));
    }),

  "keys keep the order that all records agree on": fc.property(
    values.map(inOneOrder),
    blockSizes,
    (value, blockSize) => {
      sameInOrder(decode(encode(value, { blockSize })), value);
      // A group's type or `by` field would come first.
      sameInOrder(
        decode(classic(value, { blockSize, preferTypeGrouping: false, autoDetectGrouping: false })),
        value,
      );
    },
  ),

  "the commonest key order under a header wins": fc.property(
    fc.shuffledSubarray([..."abcdef"], { minLength: 2 }),
    fc.array(fc.tuple(fc.nat(), fc.shuffledSubarray([..."abcdefg"])), { maxLength: 4 }),
    (usual, others) => {
      const recordOf = (keys) => Object.fromEntries(keys.map((key) => [key, keys === usual]));
      const records = Array(30).fill(usual).map(recordOf);
      for (const [place, keys] of others) records.splice(place % 31, 0, recordOf(keys));
      for (const write of WRITERS) {
        const text = write(records, {});
        const [{ root }, unread] = [parse(text), decode(text)];
        for (const { count } of root.groups ?? [root]) {
          const usuals = unread.splice(0, count).filter((record) => record[usual[0]]);
          if (usuals.length * 2 > count)
            for (const record of usuals) assert.deepEqual(Object.keys(record), usual);
        }
        assert.deepEqual(unread, []);
      }
    },
  ),

  "groupBy keeps the order of records, and reorder only gathers them": fc.property(
    recordLists,
    fc.array(fc.constantFrom("a,b", "x", 0, -0, null, undefined), { minLength: 1 }),
    fc.boolean(),
    dialects,
    (list, labels, reorder, dialect) => {
      const labelOf = (index) => (index === 0 ? "x" : labels[index % labels.length]);
      const records = list.map((record, index) =>
        labelOf(index) === undefined ? record : { ...record, lot: labelOf(index) },
      );
      const rank = ({ lot }) => records.findIndex((record) => Object.is(record.lot, lot));
      const expected = reorder ? records.toSorted((left, right) => rank(left) - rank(right)) : records;
      for (const write of WRITERS)
        same(decode(write(records, { ...dialect, groupBy: "lot", reorder }), dialect), expected);
    },
  ),

  "a stream gives the same records and the same error for every chunking": fc.asyncProperty(
    recordLists,
    edits,
    chunkSizes,
    fc.integer({ min: 10, max: 400 }),
    async (records, changes, sizes, maxLength) => {
      const text = changes.reduce(edit, (await collect(encodeStream(records, { blockSize: 2 }))).join(""));
      const bytes = Buffer.from(text);
      if (maxLength % 4 === 0) bytes[changes[0][0] % bytes.length] = 0xff;
      const read = (chunks) => settle(decodeStream(chunks, { maxLength }));
      assert.deepEqual(await read(cut(bytes, sizes)), await read([bytes]));
    },
  ),

  "any value round-trips in the compact style": fc.property(
    values,
    dialects,
    blockSizes,
    (value, dialect, blockSize) => {
      same(decode(encode(value, { ...dialect, blockSize }), dialect), value);
    },
  ),

  "any value round-trips in the classic style": fc.property(
    values,
    dialects,
    fc.record(
      {
        flattenNested: fc.boolean(),
        preferTypeGrouping: fc.boolean(),
        minGroupSizeForSecondaryGrouping: fc.integer({ min: 1, max: 3 }),
        schemaUniformityThreshold: fc.constantFrom(0, 1),
        blockSize: blockSizes,
      },
      { requiredKeys: [] },
    ),
    (value, dialect, options) => {
      same(decode(classic(value, { ...dialect, ...options }), dialect), value);
    },
  ),

  "generic JSON round-trips, and is HCE as it stands": fc.property(
    fc.json({ stringUnit: "binary" }),
    (json) => {
      const value = JSON.parse(json);
      same(decode(encode(value)), value);
      same(decode(JSON.stringify(value, null, "\t"), { unsafeIntegers: "number" }), value);
    },
  ),

  "a generated document reads as its value": fc.property(documents, ([{ text, value }, dialect]) => {
    same(decode(text, dialect), value);
  }),

  "a generated document survives print and parse": fc.property(
    documents,
    fc.constantFrom("compact", "classic"),
    ([{ text, value }, dialect], style) => {
      const tree = parse(text, dialect);
      const again = parse(print(tree, { ...dialect, style }), dialect);
      assert.deepEqual(withoutPlaces(again), withoutPlaces(tree));
      same(evaluate(again, dialect), value);
    },
  ),

  "a document with one fault is rejected with its code": fc.property(
    inDialects(invalidDocumentArbitrary),
    ([{ text, code }, dialect]) => {
      assert.equal(outcome(() => decode(text, dialect)).error?.code, code);
    },
  ),

  "mutated text gives a value or an HCEError with a place": fc.property(mutated, ([text, dialect]) => {
    for (const read of [decode, decodeLenient]) {
      const { error } = outcome(() => read(text, dialect));
      assert.ok(
        error === undefined || (error.line >= 1 && error.column >= 1 && error.code !== "LIMIT"),
        error?.message,
      );
    }
  }),

  "the optimised parser agrees with the plain one": fc.property(mutated, ([text, dialect]) => {
    const fast = outcome(() => parse(text, dialect));
    const plain = outcome(() => parse(text, { ...dialect, parser: plainParser }));
    assert.deepEqual(fast.value, plain.value);
    assert.deepEqual([fast.error?.offset, fast.error?.message], [plain.error?.offset, plain.error?.message]);
  }),

  "lenient reading leaves what the encoder wrote alone": fc.property(values, dialects, (value, dialect) => {
    for (const text of WRITERS.map((write) => write(value, dialect))) {
      same(decodeLenient(text, dialect), { value, repairs: [] });
      same(decodeLenient(`Here:\n\n\`\`\`hce\n${text}\n\`\`\`\nDone.`, dialect).value, value);
    }
  }),

  "a prefix holds nothing but what the whole holds": fc.property(
    documents,
    fc.array(fc.nat(), { minLength: 3, maxLength: 3 }),
    ([{ text, value }, dialect], places) => {
      for (const whole of [text, encode(value, dialect), rows(value, dialect)]) {
        for (const place of places)
          checkNothingElse(decodeLenient, whole, place % (whole.length + 1), dialect);
      }
    },
  ),

  "a prefix gives every whole record before the cut": fc.property(
    recordLists.map((records) => rows(records)).filter((text) => parse(text).root.kind !== "given"),
    fc.array(fc.nat(), { minLength: 3, maxLength: 3 }),
    (text, places) => {
      for (const place of places) checkWholeRecords(decodeLenient, text, place % (text.length + 1));
    },
  ),

  "decodeStream agrees with decode for every chunking": fc.asyncProperty(
    fc.oneof(
      documents.map(([{ text }, dialect]) => [text, dialect]),
      mutated,
    ),
    chunkSizes,
    fc.boolean(),
    async ([text, dialect], sizes, asBytes) => {
      const whole = outcome(() => decode(text, dialect));
      const chunks = cut(asBytes && text.isWellFormed() ? Buffer.from(text) : text, sizes);
      const streamed = await collect(decodeStream(chunks, dialect)).catch((error) => error);
      const expected = whole.error ? undefined : onlyArray(whole.value);
      if (expected) same(streamed, expected);
      else assert.ok(streamed instanceof HCEError, `expected an HCEError, got ${streamed}`);
    },
  ),

  "a stream of any values round-trips, and never when cut": fc.asyncProperty(
    fc.oneof(values.filter(Array.isArray), fc.array(values, { maxLength: 3 })),
    dialects,
    blockSizes,
    fc.nat(),
    async (records, dialect, blockSize, place) => {
      const text = (await collect(encodeStream(records, { ...dialect, blockSize }))).join("");
      same(decode(text, dialect), records);
      same(await collect(decodeStream(cut(text, [7]), dialect)), records);
      await assert.rejects(collect(decodeStream([text.slice(0, place % text.length)], dialect)), HCEError);
    },
  ),
};
