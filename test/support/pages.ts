// Reads the answers of `read_result` as a model would, with no knowledge of their notes or of how much a page holds.
import { expect } from "vitest";
import { decodeLenient } from "../../src/index.js";

const MORE_LINE = /\nMore: read_result (\{.*\})$/;
const FENCED = /^(`{3,})\w*\n([^]*?)\n\1$/m;
const CLIP_MARKS = /^…|…$/g;

export const isContainer = (value) => typeof value === "object" && value !== null;
export const valueIn = (page) => decodeLenient(page).value;

function callIn(page) {
  const match = MORE_LINE.exec(page);
  return match ? JSON.parse(match[1]) : undefined;
}

/** `shown` is `whole` with fields removed, lists shortened from the end and texts clipped. */
export function isCutOf(shown, whole) {
  if (typeof shown === "string" && typeof whole === "string")
    return shown === whole || (shown.includes("…") && whole.includes(shown.replace(CLIP_MARKS, "")));
  if (!isContainer(shown) || !isContainer(whole)) return shown === whole;
  return (
    Array.isArray(shown) === Array.isArray(whole) &&
    Object.keys(shown).every((key) => Object.hasOwn(whole, key) && isCutOf(shown[key], whole[key]))
  );
}

/** Follows `More:` lines until `take`, which gives how much of a part a page holds, has counted `total`. */
function follow(read, request, total, take) {
  let call = request;
  for (let done = 0; done < total;) {
    expect(call, `a More: line after ${done} of ${total}`).toBeDefined();
    const page = read(call);
    const count = take(page, done);
    expect(count, page).toBeGreaterThan(0);
    done += count;
    expect(done, page).toBeLessThanOrEqual(total);
    const next = callIn(page);
    if (done === total && next?.from !== undefined) expect(next.path, page).not.toBe(call.path);
    call = next;
  }
}

/** From `request` on, the pages hold each of `records` once, in order, with at least one of its fields. */
export function expectRecords(read, request, records, isSame = isCutOf) {
  follow(read, request, records.length, (page, done) => {
    const shown = Object.values(valueIn(page));
    shown.forEach((record, place) => {
      expect(isSame(record, records[done + place]), `record ${done + place} in\n${page}`).toBe(true);
      expect(record, page).not.toEqual({});
    });
    return shown.length;
  });
}

/** A text may stand as it is, in a fence, or as an HCE string with a mark where it is clipped. */
function* readingsOf(page) {
  yield page;
  yield FENCED.exec(page)?.[2];
  const value = valueIn(page);
  if (typeof value === "string") yield* [value, value.replace(/…$/, "")];
}

/** From `request` on, the pages hold each character of `text` once, in order. */
export function expectText(read, request, text) {
  follow(read, request, text.length, (page, done) => {
    for (const reading of readingsOf(page))
      if (reading && text.startsWith(reading, done)) return reading.length;
    return 0;
  });
}
