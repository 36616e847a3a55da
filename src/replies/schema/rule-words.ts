// What a schema enforces beyond its shape, in the words of the instructions.
import { stringifyJson } from "../../base/json.js";
import type { Value } from "../../base/values.js";
import { counted } from "../../base/wording.js";
import type { JsonSchema } from "./plain-schema.js";
import type { Bounds } from "./shape.js";

const FORMATS = new Map([
  ["date-time", "ISO date and time, as 2031-04-09T14:30:00Z"],
  ["date", "ISO date, as 2031-04-09"],
  ["time", "ISO time, as 14:30:00Z"],
  ["duration", "ISO duration, as P1DT2H"],
]);
/** OpenAPI's names for how a number is stored. */
const STORAGE = /^(?:u?int\d+|float|double)$/;

function range(least: unknown, most: unknown, noun: string): string[] {
  if (!least) return most === undefined ? [] : [`at most ${counted(most as number, noun)}`];
  if (most === undefined) return [`at least ${counted(least as number, noun)}`];
  return [`${least === most ? "exactly" : `${least as number} to`} ${counted(most as number, noun)}`];
}

/** Whether a bound is itself allowed is left to validation. */
export function boundsOf({
  minimum,
  exclusiveMinimum,
  maximum,
  exclusiveMaximum,
}: JsonSchema): Bounds | undefined {
  const stated = (...bounds: unknown[]): number[] =>
    (bounds as number[]).filter((bound) => Math.abs(bound) < Number.MAX_SAFE_INTEGER);
  const [lower, upper] = [stated(minimum, exclusiveMinimum), stated(maximum, exclusiveMaximum)];
  return lower.length + upper.length > 0 ? [Math.max(...lower), Math.min(...upper)] : undefined;
}

/** Libraries spell a format out as a long pattern too, which says nothing more. `showsPatterns` is for other schemas. */
export function rulesOf(schema: JsonSchema, showsPatterns: boolean): string[] {
  const { format, pattern, contains, propertyNames } = schema as Record<string, string | undefined>;
  const bounds = Object.entries({
    minimum: "at least",
    exclusiveMinimum: "more than",
    maximum: "at most",
    exclusiveMaximum: "less than",
    multipleOf: "a multiple of",
  }).filter(([keyword]) => Math.abs(schema[keyword] as number) < Number.MAX_SAFE_INTEGER);
  const inner = (part: unknown): string[] => {
    const { enum: values, const: value } = part as JsonSchema;
    const listed = values ?? (value === undefined ? [] : [value as Value]);
    return [
      ...(listed.length > 0 ? [listed.map((one) => stringifyJson(one)).join(" or ")] : []),
      ...rulesOf(part as JsonSchema, showsPatterns),
    ];
  };
  const needs = Object.entries(
    (schema.dependentRequired ?? schema.dependencies ?? {}) as Record<string, string[]>,
  );
  const keyRules = propertyNames ? inner(propertyNames) : [];
  const hidesPattern = !showsPatterns && format !== undefined && pattern !== undefined && pattern.length > 40;
  return [
    ...(format === undefined || STORAGE.test(format)
      ? []
      : [
          (format === "time" && hidesPattern ? "ISO time, as 14:30:00" : FORMATS.get(format)) ??
            `${format} format`,
        ]),
    ...(pattern === undefined || hidesPattern ? [] : [`matches /${pattern}/`]),
    ...bounds.map(([keyword, words]) => `${words} ${schema[keyword] as number}`),
    ...range(schema.minLength, schema.maxLength, "character"),
    ...range(schema.minItems, schema.maxItems, "item"),
    ...range(schema.minProperties, schema.maxProperties, "key"),
    ...(schema.uniqueItems === true ? ["no item twice"] : []),
    ...(contains
      ? [
          `${range(schema.minContains ?? 1, schema.maxContains, "item").join("")} ${inner(contains).join(", ") || `of ${JSON.stringify(contains)}`}`,
        ]
      : []),
    ...(keyRules.length > 0 ? [`each key ${keyRules.join(", ")}`] : []),
    ...needs.map(([key, others]) => `${key} needs ${[others].flat().join(" and ")}`),
    ...(schema.default === undefined ? [] : [`default ${stringifyJson(schema.default as Value)}`]),
  ];
}
