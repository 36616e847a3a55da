// A small encoder, correct but for the one fault that is switched on.
import { isRecord } from "../../src/base/values.js";

export const FAULTS = [
  "number-like strings unquoted",
  "literal-like strings unquoted",
  "delimiter unescaped",
  "line break unescaped",
  "backslash unescaped",
  "strings trimmed",
  "empty string written as an empty cell",
  "header from the first row only",
  "one-item array written as an object",
  "null written as absent",
  "absent written as null",
  "records reordered",
  "wrong count",
  "empty array lost",
  "empty object lost",
  "__proto__ dropped",
  "keys unquoted",
  "fractions rounded",
];

/** These need a rarer value to show. */
export const RARE_FAULTS = [
  "1E5 left bare",
  "a key with a byte-order mark left bare",
  "a large double in plain digits",
  "a tilde left bare",
  "a tab at the end left bare",
];

export function encoderWith(fault) {
  const has = (name) => name === fault;

  function string(text) {
    if (has("number-like strings unquoted") && /^-?[\d.e]+$/.test(text)) return text;
    if (has("literal-like strings unquoted") && /^(true|false|null)$/.test(text)) return text;
    if (has("delimiter unescaped") && /^[a-z][a-z ]*[,|;][a-z]*$/.test(text)) return text;
    if (has("1E5 left bare") && /^\dE\d$/.test(text)) return text;
    if (has("a tilde left bare") && text === "~") return text;
    if (has("a tab at the end left bare") && text === "a\t") return text;
    const quoted = JSON.stringify(has("strings trimmed") ? text.trim() : text);
    if (has("line break unescaped"))
      return quoted.replace(/\\./g, (escape) => (escape === "\\n" ? "\n" : escape));
    return has("backslash unescaped") ? quoted.replaceAll("\\\\", "\\") : quoted;
  }

  const name = (key) =>
    has("keys unquoted") || (has("a key with a byte-order mark left bare") && /^\uFEFF\w+$/.test(key))
      ? key
      : JSON.stringify(key);
  const isEmpty = (value) => typeof value === "object" && value !== null && Object.keys(value).length === 0;
  const isLost = ([key, value]) =>
    (has("__proto__ dropped") && key === "__proto__") ||
    (isEmpty(value) && has(Array.isArray(value) ? "empty array lost" : "empty object lost"));
  const entriesOf = (object) => Object.entries(object).filter((entry) => !isLost(entry));

  function inline(value) {
    if (typeof value === "string") return string(value);
    if (has("a large double in plain digits") && typeof value === "number") return JSON.stringify(value);
    if (typeof value === "number")
      return (has("fractions rounded") ? Number(value.toFixed(4)) : value).toExponential();
    if (
      has("one-item array written as an object") &&
      Array.isArray(value) &&
      value.length === 1 &&
      isRecord(value[0])
    )
      return inline(value[0]);
    if (Array.isArray(value)) return `[${value.map(inline)}]`;
    return isRecord(value)
      ? `{${entriesOf(value).map(([key, item]) => `${name(key)}:${inline(item)}`)}}`
      : `${value}`;
  }

  function cell(value) {
    if (value === undefined) return has("absent written as null") ? "null" : "";
    if (
      (value === null && has("null written as absent")) ||
      (value === "" && has("empty string written as an empty cell"))
    )
      return "";
    return inline(value);
  }

  function table(records) {
    const maps = records.map((record) => new Map(entriesOf(record)));
    const keys = [
      ...new Set(
        (has("header from the first row only") ? maps.slice(0, 1) : maps).flatMap((map) => [...map.keys()]),
      ),
    ];
    const rows = maps.map((map) => keys.map((key) => cell(map.get(key))).join(",") || "~");
    const count = has("wrong count") ? new Set(rows).size : rows.length;
    return `[${count}](${keys.map(name)}):\n  ${(has("records reordered") ? rows.sort() : rows).join("|")}`;
  }

  const isTable = (value) => Array.isArray(value) && value.length > 0 && value.every(isRecord);
  return (value) => {
    if (isTable(value)) return table(value);
    if (!isRecord(value) || entriesOf(value).length === 0) return inline(value);
    return entriesOf(value)
      .map(([key, item]) => name(key) + (isTable(item) ? table(item) : `: ${inline(item)}`))
      .join("\n");
  };
}
