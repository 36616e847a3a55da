// `structuredContent` mostly says again what the blocks say. Nothing is shown twice, and nothing that stands in only one is lost.
import { firstDifference } from "../../base/difference.js";
import { stringifyJson } from "../../base/json.js";
import { isPrimitive, isRecord, type Value } from "../../base/values.js";
import { exactJson } from "./json-text.js";
import type { Part } from "./parts.js";
import { stretchesOf } from "./records/stretches.js";

/** A shorter text costs less than the words that would stand for it. */
const SHORTEST_REPEAT = 80;
const AS_ABOVE = "(as above)";
/** An object with more keys is data, and no wrapper round what a block says. */
const MOST_MEMBERS = 20;

type Member = [key: string, value: Value];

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
    return isRepeat && value.length >= SHORTEST_REPEAT ? AS_ABOVE : value;
  }
  if (isPrimitive(value)) return value;
  if (Array.isArray(value)) return value.map((item) => withoutRepeats(item, payloads));
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, withoutRepeats(item, payloads)]),
  );
}

const alsoUnder = (parts: readonly Part[], ...keys: string[]): Part[] =>
  parts.map((part) => ({ ...part, aliases: { outer: ["content", "structuredContent", ...keys] } }));

/** Python's SDK spreads a list of lists over the blocks, and drops its nulls. */
function saysFlattened(blocks: readonly unknown[][], list: Value): boolean {
  const items = Array.isArray(list) ? (list as unknown[]).flat(Infinity).filter((item) => item !== null) : [];
  return items.length === blocks.length && saysEach(blocks, items as Value[]);
}

function saysMember(blocks: readonly unknown[][], [key, member]: Member): boolean {
  const asJson = typeof member === "string" ? exactJson(member) : undefined;
  const saysIt = (readings: readonly unknown[]): boolean => {
    const underKey = readings.flatMap((one) => (isRecord(one) && Object.hasOwn(one, key) ? [one[key]] : []));
    return says([...readings, ...underKey], member) || (asJson !== undefined && says(readings, asJson));
  };
  return blocks.some(saysIt) || saysEach(blocks, member);
}

/** The index of a block of JSON that is one of the members. */
function blockAmong(
  parts: readonly Part[],
  blocks: readonly unknown[][],
  members: readonly Member[],
): number {
  return parts.findIndex(
    (part, index) =>
      part.kind === "text" &&
      !part.handling &&
      members.some(([, member]) => !isPrimitive(member) && says(blocks[index]!, member)) &&
      exactJson(part.text) !== undefined,
  );
}

export function withStructured(parts: readonly Part[], structured: Value): Part[] {
  const blocks = parts.map(readingsOf);
  if (blocks.some((readings) => says(readings, structured)) || saysEach(blocks, structured))
    return alsoUnder(parts);
  const all = isRecord(structured) ? Object.entries(structured) : [];
  const members = all.length <= MOST_MEMBERS ? all : [];
  const only = members.length === 1 ? members[0] : undefined;
  const payloads = new Set(parts.map(payloadOf));
  const inPlaceOf = (block: Part): Part => ({
    kind: "value",
    value: withoutRepeats(structured, payloads),
    origin: block.origin,
    aliases: only ? { inner: only[0] } : { outer: ["structuredContent"] },
  });

  // Its keys name what the block holds, so they are worth their few tokens.
  const held = blockAmong(parts, blocks, members);
  if (held >= 0) return parts.with(held, inPlaceOf(parts[held]!));
  const said = members.filter((member) => saysMember(blocks, member));
  if (only && said.length === 1) return alsoUnder(parts, only[0]);
  if (only && parts.every(({ kind }) => kind === "text") && saysFlattened(blocks, only[1]))
    return [{ ...inPlaceOf(parts[0]!), value: structured } as Part];
  const repeats = said.filter(([, member]) => stringifyJson(member).length >= SHORTEST_REPEAT);
  const rest =
    repeats.length > 0
      ? (Object.fromEntries([...all, ...repeats.map(([key]) => [key, AS_ABOVE])]) as Value)
      : structured;
  return [
    ...parts,
    { kind: "value", value: withoutRepeats(rest, payloads), aliases: { outer: ["structuredContent"] } },
  ];
}
