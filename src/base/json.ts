import { formatNumber, isPrimitive, needsOwnSpelling, type Value } from "./values.js";

function isOrdinary(value: Value): boolean {
  if (typeof value === "number") return !needsOwnSpelling(value);
  if (isPrimitive(value)) return typeof value !== "bigint";
  if (Array.isArray(value)) return value.every(isOrdinary);
  for (const key in value) if (!isOrdinary(value[key]!)) return false;
  return true;
}

function spell(value: Value, step: string, margin: string): string {
  if (typeof value === "number") return formatNumber(value);
  if (isPrimitive(value)) return typeof value === "bigint" ? `${value}` : JSON.stringify(value);
  const inner = margin + step;
  const [open, close] = Array.isArray(value) ? "[]" : "{}";
  const parts = Array.isArray(value)
    ? value.map((item) => spell(item, step, inner))
    : Object.keys(value).map(
        (key) => `${JSON.stringify(key)}:${step && " "}${spell(value[key]!, step, inner)}`,
      );
  return parts.length === 0
    ? `${open}${close}`
    : `${open}${inner}${parts.join(`,${inner}`)}${margin}${close}`;
}

/** `JSON.stringify`, except that a bigint keeps its digits, `-0` its sign, and a huge double an exponent. */
export function stringifyJson(value: Value, indent = 0): string {
  if (isOrdinary(value)) return JSON.stringify(value, null, indent);
  return spell(value, " ".repeat(indent), indent > 0 ? "\n" : "");
}
