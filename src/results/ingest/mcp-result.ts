// An MCP tool's result → parts. It takes a value for one only if nothing in it would be lost by that.
import { isRecord, type Value, type ValueObject } from "../../base/values.js";
import { inertJson } from "../render/names.js";
import { mediaPart } from "./media.js";
import type { Part, TextPart } from "./parts.js";
import { withStructured } from "./structured.js";

export interface McpResult {
  content: ValueObject[];
  structuredContent?: Value;
  isError?: boolean;
  _meta?: Value;
}

const RESULT_KEYS = ["content", "structuredContent", "isError", "_meta", "resultType"];
const ANNOTATION_KEYS = ["audience", "priority", "lastModified"];
const RESOURCE_KEYS = ["uri", "mimeType", "text", "blob", "_meta"];
/** For each type of block, the key that must hold a text, and the others that it may have. */
const BLOCK_KEYS = new Map([
  ["text", ["text"]],
  ["image", ["data", "mimeType"]],
  ["audio", ["data", "mimeType"]],
  ["resource_link", ["uri", "name", "title", "description", "mimeType", "size", "icons"]],
]);
/** The protocol's own keys in `_meta`, which tell a model nothing. */
const PROTOCOL_META = /^(?:progressToken$|[\w.-]*\b(?:modelcontextprotocol|mcp)\b[\w.-]*\/)/;

const hasOnly = (value: unknown, keys: readonly string[]): value is ValueObject =>
  isRecord(value) && Object.keys(value).every((key) => keys.includes(key));

function isBlock(block: Value): boolean {
  if (!isRecord(block) || typeof block.type !== "string") return false;
  if (!hasOnly(block.annotations ?? {}, ANNOTATION_KEYS)) return false;
  const common = ["type", "annotations", "_meta"];
  if (block.type === "resource")
    return hasOnly(block, [...common, "resource"]) && hasOnly(block.resource, RESOURCE_KEYS);
  const own = BLOCK_KEYS.get(block.type);
  return own !== undefined && hasOnly(block, [...common, ...own]) && typeof block[own[0]!] === "string";
}

export function isMcpResult(value: Value): value is Value & McpResult {
  return (
    hasOnly(value, RESULT_KEYS) &&
    Array.isArray(value.content) &&
    value.content.every(isBlock) &&
    typeof (value.isError ?? false) === "boolean" &&
    (value.resultType ?? "complete") === "complete"
  );
}

function isForUserOnly({ annotations }: ValueObject): boolean {
  const audience = isRecord(annotations) ? annotations.audience : undefined;
  return Array.isArray(audience) && audience.includes("user") && !audience.includes("assistant");
}

function partOf(block: ValueObject, handling: TextPart["handling"]): Part {
  const { type, text, resource } = block;
  if (isForUserOnly(block))
    return { kind: "media", media: block, label: "(a block for the user, not shown)" };
  if (type === "text" && typeof text === "string")
    return { kind: "text", text, handling, aliases: { outer: ["content"] } };
  if (isRecord(resource) && typeof resource.text === "string")
    return { kind: "text", text: resource.text, handling: "file" };
  if (type === "resource_link") return { kind: "value", value: block, role: "link" };
  const name = inertJson((isRecord(resource) ? resource.uri : type) ?? null);
  return mediaPart(block) ?? { kind: "media", media: block, label: `(${name}, not shown)` };
}

/** A part for each block, with its `origin`, and one for what only `structuredContent` says. */
export function mcpParts({ content, structuredContent }: McpResult, handling?: TextPart["handling"]): Part[] {
  const parts = content.map((block, origin) => ({ ...partOf(block, handling), origin }));
  return structuredContent === undefined || structuredContent === null
    ? parts
    : withStructured(parts, structuredContent);
}

function metaParts({ _meta: meta }: { _meta?: Value }): Part[] {
  const kept = isRecord(meta) ? Object.entries(meta).filter(([key]) => !PROTOCOL_META.test(key)) : undefined;
  if (meta === undefined || meta === null || kept?.length === 0) return [];
  const value = { _meta: kept ? Object.fromEntries(kept) : meta };
  return [{ kind: "value", value, role: "meta", aliases: { inner: "_meta" } }];
}

export const ofError = (parts: readonly Part[]): Part[] =>
  parts.map((part) => (part.kind === "media" ? part : { ...part, role: part.role ?? "error" }));

function asError([first, ...rest]: readonly Part[]): Part[] {
  const isProse = first?.kind === "text" && !first.handling && !/[[{\n]|^\s*"/.test(first.text);
  if (isProse) return [{ ...first, text: `Error: ${first.text}` }, ...rest];
  return [{ kind: "text", text: "Error:" }, ...(first ? [first] : []), ...rest];
}

/** The same, where no client will see the result itself, so that the parts must also say what stands round its content. */
export function standaloneMcpParts(result: McpResult): Part[] {
  const parts = mcpParts(result).flatMap((part): Part[] => {
    const block = part.origin === undefined || part.kind === "media" ? {} : result.content[part.origin]!;
    const resource = isRecord(block.resource) ? block.resource : undefined;
    const heading: Part[] = resource
      ? [{ kind: "text", text: `${inertJson(resource.uri ?? "")}:`, role: "link" }]
      : [];
    const meta = block.type === "resource_link" ? [] : [block, resource ?? {}].flatMap(metaParts);
    return [...heading, part, ...meta];
  });
  return [...(result.isError ? ofError(asError(parts)) : parts), ...metaParts(result)];
}
