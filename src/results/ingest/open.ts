// Turns texts that hold records into values, which can be written as HCE, summed up and queried.
import { isPrimitive, setOwn, type Value, type ValueObject } from "../../base/values.js";
import { firstFew, nameInNote } from "../render/names.js";
import { exactJson, looksLikeJson } from "./json-text.js";
import type { Part, TextPart, ValuePart } from "./parts.js";
import { eachStretch, type Stretch } from "./records/stretches.js";

/** With more pieces of data than this, or with more prose than data, a text is a log or a document that quotes some. */
const MOST_PIECES = 12;
/** A shorter text inside a value is shown whole anyway. */
const SHORTEST_OPENED = 80;
/** In a text this long, data may also follow some prose. */
const SHORTEST_SEARCHED = 1000;
const OPENING_FENCE = /(?:^|\n) *(?:`{3,}|~{3,})[\w-]* *\r?\n\s*$/;
const CLOSING_FENCE = /^\s*(?:`{3,}|~{3,}) *(?=\r?\n|$)/;
const BLANK_LINES_AT_ENDS = /^\s*\n|(?<!\s)\s+$/g;

/** What a JSON string says, which some servers send in place of the text itself. */
export function unquoted(text: string): string | undefined {
  const [inner, ...others] = /^\s*"/.test(text)
    ? ((exactJson(`[${text}]`) as Value[] | undefined) ?? [])
    : [];
  return typeof inner === "string" && others.length === 0 ? inner : undefined;
}

/** The prose without the fences round the data, which gets fences of its own. */
function proseOf(stretches: readonly Stretch[], index: number): string {
  const isFenced = (data: number): boolean =>
    OPENING_FENCE.test(stretches[data - 1]?.text.slice(-200) ?? "") &&
    CLOSING_FENCE.test(stretches[data + 1]?.text.slice(0, 200) ?? "");
  let { text } = stretches[index]!;
  if (isFenced(index - 1)) text = text.replace(CLOSING_FENCE, "");
  if (isFenced(index + 1)) text = text.slice(0, -200) + text.slice(-200).replace(OPENING_FENCE, "");
  return text.replace(BLANK_LINES_AT_ENDS, "");
}

/** The prose and the data of a text that is mostly data. */
export function partsInText(text: string): (TextPart | ValuePart)[] | undefined {
  const inner = unquoted(text) ?? text;
  const stretches: Stretch[] = [];
  let [pieces, length] = [0, 0];
  for (const stretch of eachStretch(inner)) {
    stretches.push(stretch);
    if (stretch.records) [pieces, length] = [pieces + 1, length + stretch.text.length];
    if (pieces > MOST_PIECES) return undefined;
  }
  if (pieces === 0 || length * 2 < inner.length) return undefined;
  return stretches.flatMap(({ records }, index): (TextPart | ValuePart)[] => {
    if (records) {
      const source = records.format === "JSON" ? [] : [`read from ${records.format}`];
      return [{ kind: "value", value: records.value, remarks: [...source, ...records.remarks] }];
    }
    const prose = proseOf(stretches, index);
    return prose === "" ? [] : [{ kind: "text", text: prose }];
  });
}

/** One value for a text's parts, with its prose in place: `{text, data, text2}`. */
function valueOfParts(parts: readonly (TextPart | ValuePart)[]): Value {
  if (parts.length === 1) return (parts[0] as ValuePart).value;
  const counts = { text: 0, data: 0 };
  const object: ValueObject = {};
  for (const part of parts) {
    const name = part.kind === "text" ? "text" : "data";
    object[++counts[name] === 1 ? name : name + counts[name]] = part.kind === "text" ? part.text : part.value;
  }
  return object;
}

/** Replaces each text in a value, and copies only what changes. */
function mapTexts(value: Value, key: string, change: (text: string, key: string) => Value): Value {
  if (isPrimitive(value)) return typeof value === "string" ? change(value, key) : value;
  if (Array.isArray(value)) {
    const items = value.map((item) => mapTexts(item, key, change));
    return items.every((item, index) => item === value[index]) ? value : items;
  }
  let copy: ValueObject | undefined;
  for (const name in value) {
    const item = mapTexts(value[name]!, name, change);
    if (item !== value[name]) setOwn((copy ??= { ...value }), name, item);
  }
  return copy ?? value;
}

function openedValue(part: ValuePart): ValuePart {
  const mayHoldData = (text: string): boolean => text.length >= SHORTEST_SEARCHED || looksLikeJson(text);
  // A key is opened in all its records or in none, so that a question means the same for each.
  const keys = new Set<string>();
  const parsed = new Map<string, ReturnType<typeof partsInText>>();
  mapTexts(part.value, "", (text, key) => {
    const parts = text.length > SHORTEST_OPENED && !keys.has(key) && mayHoldData(text) && partsInText(text);
    if (parts) {
      keys.add(key);
      parsed.set(text, parts);
    }
    return text;
  });
  if (keys.size === 0) return part;
  const remarks = new Set(part.remarks);
  remarks.add(
    `came as text, and is shown as data: ${firstFew(
      [...keys].map((key) => nameInNote(key || "*")),
      4,
    )}`,
  );
  const value = mapTexts(part.value, "", (text, key) => {
    const parts = keys.has(key) && mayHoldData(text) ? (parsed.get(text) ?? partsInText(text)) : undefined;
    // Equal texts must not share objects.
    if (parts) parsed.delete(text);
    for (const remark of parts?.flatMap((one) => one.remarks ?? []) ?? []) remarks.add(remark);
    return parts ? valueOfParts(parts) : text;
  });
  return { ...part, value, remarks: [...remarks].slice(0, 4) };
}

/** For a result that does not fit as it is. */
export function opened(part: Part): Part[] {
  if (part.kind !== "text") return [part.kind === "value" ? openedValue(part) : part];
  const inside = part.handling === "file" ? undefined : partsInText(part.text);
  if (inside === undefined) return [part];
  const last = inside.findLast(({ kind }) => kind === "value");
  return inside.map((one) => ({
    ...(one.kind === "value" ? openedValue(one) : one),
    origin: part.origin,
    ...(one === last && {
      missing: part.missing,
      remarks: [...(one.remarks ?? []), ...(part.remarks ?? [])],
    }),
  }));
}

/** A text that is all JSON becomes its value, and a row of such blocks one list. */
export function withJsonAsValues(parts: readonly Part[]): Part[] {
  const result: Part[] = [];
  let row: Value[] = [];
  for (const part of parts) {
    const value = part.kind === "text" && !part.handling ? exactJson(part.text) : undefined;
    if (value === undefined || part.kind !== "text") {
      result.push(part);
      row = [];
    } else if (row.push(value) === 1) {
      const { text, ...rest } = part;
      result.push({ ...rest, kind: "value", value });
    } else result.push({ ...(result.pop() as ValuePart), value: row });
  }
  return result;
}
