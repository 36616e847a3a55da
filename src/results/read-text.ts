// What a tool gave → the value or plain text to show.
import { firstDifference } from "../base/difference.js";
import { HCEError, isFault } from "../base/errors.js";
import { DEFAULT_MAX_DEPTH } from "../base/limits.js";
import { JsonScanner, keysIn } from "../base/scan-json.js";
import { isRecord, type Value, type ValueObject } from "../base/values.js";
import { decode } from "../format/codec/decode.js";
import { jsonValueOf } from "./view.js";

export const looksLikeJson = (text: string): boolean => /^\s*[[{]/.test(text);

/** JSON text → its object or array, digit for digit. Nothing, if it is no JSON, or if a value could not hold all that it says. */
export function exactJson(text: string): Value | undefined {
  if (!looksLikeJson(text)) return undefined;
  try {
    const { keys, hasLongInteger, hasRoundedNumber } = new JsonScanner(DEFAULT_MAX_DEPTH).scan(text);
    const value = JSON.parse(text) as Value;
    if (hasRoundedNumber || keysIn(value) !== keys) return undefined;
    // JSON text is HCE text, and read that way its long integers stay exact.
    return hasLongInteger ? decode(text) : value;
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof HCEError || isFault(error)) return undefined;
    throw error;
  }
}

interface McpResult {
  content: { type: string; text?: unknown }[];
  structuredContent?: Value;
  isError?: boolean;
}

const MCP_KEYS = /^(?:content|structuredContent|isError|_meta)$/;
const MEDIA = /^(?:image|audio|video|file|media|resource)(?:[-_]|$)/;

function isMcpResult(value: unknown): value is McpResult {
  const isBlock = (block: unknown): boolean => isRecord(block) && typeof block.type === "string";
  return (
    isRecord(value) &&
    Array.isArray(value.content) &&
    value.content.every(isBlock) &&
    Object.keys(value).every((key) => MCP_KEYS.test(key))
  );
}

/** Whether a result is or holds an image, a sound or bytes, which are no text to show. */
export function holdsMedia(result: unknown, depth = 2): boolean {
  if (typeof result === "string") return /^data:[\w/+.-]+;base64,/.test(result);
  if (typeof result !== "object" || result === null) return false;
  if (ArrayBuffer.isView(result) || /ArrayBuffer|Blob|File/.test(Object.prototype.toString.call(result)))
    return true;
  const { type, data, image, resource, mediaType, mimeType, content } = result as Record<string, unknown>;
  const isMarked =
    (typeof type === "string" && MEDIA.test(type)) || typeof (mediaType ?? mimeType) === "string";
  if (isMarked && (data ?? image ?? resource) !== undefined) return true;
  const parts: unknown[] = Array.isArray(result) ? result.slice(0, 100) : [content, image];
  return depth > 0 && parts.some((part) => typeof part === "object" && holdsMedia(part, depth - 1));
}

/** An MCP result's text with its `structuredContent`, which mostly says the same. Nothing that stands in only one is lost. */
export function withStructured(text: Value | undefined, structured: Value | undefined): Value | undefined {
  if (text === undefined || structured === undefined) return text ?? structured;
  const [inner, ...others] = isRecord(structured) ? Object.values(structured) : [];
  if (!firstDifference(text, structured)) return text;
  if (others.length === 0 && typeof inner === "string" && !firstDifference(text, exactJson(inner)))
    return text;
  if (others.length === 0 && !firstDifference(text, inner))
    return typeof text === "string" ? text : structured;
  return { content: text, structuredContent: structured };
}

/** A string is plain text. */
export function resultOf(result: unknown): Value {
  if (typeof result === "string") return exactJson(result) ?? result;
  if (result instanceof Error) return `${result.name}: ${result.message}`;
  const value = jsonValueOf(result);
  if (!isMcpResult(value)) return value;
  const { content, structuredContent, isError } = value as McpResult;
  const parts = content.map((block) =>
    block.type === "text" && typeof block.text === "string" ? resultOf(block.text) : (block as ValueObject),
  );
  const joined =
    parts.length > 1
      ? parts.every((part) => typeof part === "string")
        ? parts.join("\n")
        : parts
      : parts[0];
  const whole = withStructured(joined, structuredContent) ?? "";
  return !isError ? whole : typeof whole === "string" ? `Error: ${whole}` : { isError, content: whole };
}
