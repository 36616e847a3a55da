// `structuredContent` mostly says again what the blocks say. Nothing is shown twice, and nothing that stands in only one is lost.
import { firstDifference } from "../../base/difference.js";
import { isPrimitive, isRecord, type Value } from "../../base/values.js";
import { exactJson } from "./json-text.js";
import type { Part } from "./parts.js";
import { stretchesOf } from "./records/stretches.js";

/** A shorter text costs less than the words that would stand for it. */
const SHORTEST_REPEAT = 80;

/** The values that a block could be a spelling of. */
function readingsOf(part: Part): unknown[] {
  if (part.kind !== "text") return [part.kind === "media" ? part.media : part.value];
  const exact = exactJson(part.text);
  const inside = exact === undefined ? stretchesOf(part.text).map(({ records }) => records?.value) : [exact];
  return [part.text, ...inside.filter((value) => value !== undefined)];
}

/** A scalar is spelled as text in a block, and a long decimal is read as the text of its digits. */
const isSpelling = (reading: unknown, value: unknown): boolean =>
  typeof reading === "string" &&
  isPrimitive(value) &&
  typeof value !== "string" &&
  (reading === `${value}` || (reading.trim() !== "" && Number(reading) === value));

const says = (readings: readonly unknown[], value: Value): boolean =>
  readings.some((reading) => !firstDifference(reading, value, isSpelling));

/** Whether the items are said one to a block, in order, as Python's SDK sends a list. */
function saysEach(blocks: readonly unknown[][], list: Value): boolean {
  if (!Array.isArray(list) || list.length === 0) return false;
  let next = 0;
  for (const readings of blocks) if (next < list.length && says(readings, list[next]!)) next++;
  return next === list.length;
}

function payloadOf(part: Part): unknown {
  if (part.kind !== "media") return part.kind === "text" ? part.text : undefined;
  const { data, text, resource } = part.media as Record<string, unknown>;
  return data ?? text ?? (isRecord(resource) ? (resource.blob ?? resource.text) : undefined);
}

function withoutRepeats(value: Value, payloads: ReadonlySet<unknown>): Value {
  if (typeof value === "string") {
    const isRepeat = payloads.has(value) || (value.startsWith("data:") && payloads.has(value.split(",")[1]));
    return isRepeat && value.length >= SHORTEST_REPEAT ? "(as above)" : value;
  }
  if (isPrimitive(value)) return value;
  if (Array.isArray(value)) return value.map((item) => withoutRepeats(item, payloads));
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, withoutRepeats(item, payloads)]),
  );
}

const alsoUnder = (parts: readonly Part[], ...keys: string[]): Part[] =>
  parts.map((part) => ({ ...part, aliases: { outer: ["content", "structuredContent", ...keys] } }));

export function withStructured(parts: readonly Part[], structured: Value): Part[] {
  const blocks = parts.map(readingsOf);
  if (blocks.some((readings) => says(readings, structured)) || saysEach(blocks, structured))
    return alsoUnder(parts);
  const [only, ...others] = isRecord(structured) ? Object.entries(structured) : [];
  if (only && others.length === 0) {
    const [key, inner] = only;
    const saying = parts.findIndex((part, index) => part.kind === "text" && says(blocks[index]!, inner));
    const block = parts[saying];
    // The key names what the block holds, so it is worth its few tokens.
    if (block?.kind === "text" && !isPrimitive(inner) && exactJson(block.text) !== undefined)
      return parts.with(saying, {
        kind: "value",
        value: structured,
        origin: block.origin,
        aliases: { inner: key },
      });
    const asJson = typeof inner === "string" ? exactJson(inner) : undefined;
    const isSaid = [inner, asJson].some(
      (one) => one !== undefined && blocks.some((readings) => says(readings, one)),
    );
    if (isSaid || saysEach(blocks, inner)) return alsoUnder(parts, key);
  }
  const value = withoutRepeats(structured, new Set(parts.map(payloadOf)));
  return [...parts, { kind: "value", value, aliases: { outer: ["structuredContent"] } }];
}
