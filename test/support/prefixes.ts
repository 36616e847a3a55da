// What lenient reading must make of a text that is cut.
import assert from "node:assert/strict";
import { firstDifference } from "../../src/base/difference.js";
import { isEllipsis } from "../../src/format/dialect/slips.js";
import { decode } from "../../src/index.js";
import { parse, visit } from "../../src/parser.js";

function attempt(step) {
  try {
    return step();
  } catch (error) {
    assert.equal(error.name, "HCEError");
    return undefined;
  }
}

/** Where each row of a text with no sections ends, and where the first header does. */
function rowEnds(text) {
  const ends = [];
  const addRows = ({ rows }) => void ends.push(...rows.map((row) => row.location.end));
  visit(parse(text, { locations: true }), { table: addRows, group: addRows, ofTable: addRows });
  return ends;
}

/** `text` is one array with no sections. Every record whose row is followed by more text must come, as it is. */
export function checkWholeRecords(read, text, length) {
  const records = decode(text);
  const whole = rowEnds(text).filter((end) => end < length).length;
  const prefix = text.slice(0, length);
  const about = `prefix ${JSON.stringify(prefix)}`;
  const result = attempt(() => read(prefix));
  // Where the count is not met, a row that repeats the header, or is all dots, is refused as no record.
  const isNoRecord = (record) =>
    Object.entries(record ?? {}).length > 0 &&
    Object.entries(record).every(([key, value]) => value === key || isEllipsis(value));
  if (result === undefined && records.slice(0, whole + 1).some(isNoRecord)) return;
  // An open quote that holds a delimiter may be a stray before more rows, which is an error.
  if (result === undefined)
    return assert.ok(
      whole === 0 || /['"][^\n]*\|[^\n]*$/.test(prefix.slice(rowEnds(text)[whole - 1] + 1)),
      about,
    );
  assert.ok(Array.isArray(result.value), about);
  assert.equal(firstDifference(records.slice(0, whole), result.value.slice(0, whole)), undefined, about);
  const extra = result.value.length - whole;
  // The row that the text ends in may come too, if that is reported or cannot be known.
  const mayKeepLast =
    result.repairs.some(({ code }) => code === "LAST_CELL") || attempt(() => decode(prefix)) !== undefined;
  assert.ok(extra === 0 || (extra === 1 && mayKeepLast), about);
}

/** The places where `part` holds something that `whole` does not. */
function inventions(part, whole, costOfRecord) {
  if (typeof part !== "object" || part === null) return Object.is(part, whole) ? 0 : 1;
  if (typeof whole !== "object" || whole === null || Array.isArray(part) !== Array.isArray(whole))
    return Array.isArray(part) || Object.keys(part).length === 0 ? 1 : costOfRecord;
  const count = (key) => (Object.hasOwn(whole, key) ? inventions(part[key], whole[key], costOfRecord) : 1);
  return Object.keys(part).reduce((total, key) => total + count(key), 0);
}

/** For any text. The one invention allowed is the last cell, and only if that is reported or cannot be known. */
export function checkNothingElse(read, text, length, dialect) {
  const prefix = text.slice(0, length);
  const result = attempt(() => read(prefix, dialect));
  if (result === undefined) return;
  const valid = attempt(() => ({ value: decode(prefix, dialect) }));
  if (valid && firstDifference(valid.value, result.value) === undefined) return;
  const allowed = result.repairs.some(({ code }) => code === "LAST_CELL") ? 1 : 0;
  assert.ok(
    inventions(result.value, decode(text, dialect), 2) <= allowed,
    `prefix ${JSON.stringify(prefix)}`,
  );
}
