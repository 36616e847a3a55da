// Keywords as draft 3, Gemini and people write them → the same keywords as JSON Schema has them today.
import { isRecord } from "../../base/values.js";

type Keywords = Record<string, unknown>;

/** Draft 3's and Gemini's ways to give no type. */
const NO_TYPE = /^(?:any|type_unspecified)$/i;
const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?$/i;
const NUMBER_BOUND = /^(?:(?:exclusiveM|m)(?:in|ax)imum|multipleOf)$/;
const LENGTH_BOUND = /^m(?:in|ax)Length$/;
const OBJECT_KEYWORD = /^(?:properties|(?:additional|unevaluated)Properties|dependencies|required)$/;
const ARRAY_KEYWORD = /^(?:items|(?:prefix|additional|unevaluated)Items|contains)$/;

/** Draft 3 says `required: true` on the property itself. */
const isMarkedRequired = (property: unknown): boolean =>
  isRecord(property) && (property.required === true || property.required === "true");

function requiredKeys({ required, properties }: Keywords): unknown {
  const marked = Object.entries(isRecord(properties) ? properties : {})
    .filter(([, property]) => isMarkedRequired(property))
    .map(([name]) => name);
  const isMark = typeof required === "boolean" || required === "true" || required === "false";
  const listed = isMark ? undefined : required;
  if (marked.length === 0) return listed;
  return Array.isArray(listed) ? [...new Set([...(listed as unknown[]), ...marked])] : (listed ?? marked);
}

/** Gemini's enums hold only text, so `"101"` stands for 101 where the type is a number. */
function typedMember(member: unknown, types: string[]): unknown {
  if (typeof member !== "string" || types.includes("string")) return member;
  if (types.includes("boolean") && (member === "true" || member === "false")) return member === "true";
  const number = JSON_NUMBER.test(member) ? Number(member) : NaN;
  const isNumeric = types.includes("number") || types.includes("integer");
  return isNumeric && Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : member;
}

/** A keyword says nothing about a value of another type, so there it cannot be wrong. */
function saysNothing(keyword: string, value: unknown, types: string[]): boolean {
  const lacks = (...wanted: string[]): boolean =>
    types.length > 0 && !wanted.some((type) => types.includes(type));
  if (OBJECT_KEYWORD.test(keyword)) return lacks("object");
  if (ARRAY_KEYWORD.test(keyword)) return lacks("array");
  if (NUMBER_BOUND.test(keyword)) return lacks("number", "integer") && Number.isNaN(Number(value));
  return LENGTH_BOUND.test(keyword) && lacks("string") && Number.isNaN(Number(value));
}

/** The keywords of one schema. Those of the schemas inside it are left as they are. */
export function standardKeywords(schema: Keywords): [keyword: string, value: unknown][] {
  const given = [schema.type ?? []]
    .flat()
    .map((type) => (typeof type === "string" ? type.toLowerCase() : ""));
  const hasNoType = given.some((type) => NO_TYPE.test(type));
  const types = hasNoType ? [] : given;
  const standard: Keywords = { ...schema, required: requiredKeys(schema) };
  if (hasNoType) standard.type = undefined;
  if (schema.format === "enum") standard.format = undefined;
  if (Array.isArray(schema.enum)) standard.enum = schema.enum.map((member) => typedMember(member, types));
  return Object.entries(standard).filter(([keyword, value]) => !saysNothing(keyword, value, types));
}
