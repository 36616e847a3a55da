// The pipeline's first stage: whatever a tool gave → its parts.
import { isRecord } from "../../base/values.js";
import { errorParts } from "./error.js";
import { isError, jsonValueOf } from "./json-value.js";
import { isMcpResult, standaloneMcpParts } from "./mcp-result.js";
import { mediaPart } from "./media.js";
import type { Part } from "./parts.js";

const isTextBlock = (block: unknown): block is { text: string } =>
  isRecord(block) &&
  block.type === "text" &&
  typeof block.text === "string" &&
  Object.keys(block).length === 2;

const TEXT_BLOCK_KEY = /^(?:type|text|annotations|_meta|provider(?:Data|Options)|cache_control)$/;

const isAnyTextBlock = (block: unknown): boolean =>
  isRecord(block) && block.type === "text" && Object.keys(block).every((key) => TEXT_BLOCK_KEY.test(key));

/** A list of nothing but media and plain text blocks, with some media, is a message's content and no data. */
function contentParts(list: readonly unknown[]): Part[] | undefined {
  const parts: Part[] = [];
  for (const block of list) {
    const part = isTextBlock(block) ? ({ kind: "text", text: block.text } as const) : mediaPart(block);
    if (part === undefined) return undefined;
    parts.push({ ...part, origin: parts.length });
  }
  return parts.some(({ kind }) => kind === "media") ? parts : undefined;
}

export function ingest(result: unknown): Part[] {
  if (result === undefined) return [];
  const media = mediaPart(result);
  if (media) return [media];
  if (typeof result === "string") return [{ kind: "text", text: result }];
  if (isError(result)) return errorParts(result);
  const content = Array.isArray(result) ? contentParts(result) : undefined;
  if (content) return content;
  const value = jsonValueOf(result);
  if (typeof value === "string") return [{ kind: "text", text: value }];
  if (isMcpResult(value)) return standaloneMcpParts(value);
  // Text blocks alone may be data, so they stay a value, but a path may also start inside their texts.
  const areBlocks = Array.isArray(value) ? value.every(isAnyTextBlock) : isAnyTextBlock(value);
  return [{ kind: "value", value, ...(areBlocks && { aliases: { inner: "text" } }) }];
}

/** For a reader that takes only text: each piece of media becomes the line that stands for it. */
export const withMediaAsText = (parts: readonly Part[]): Part[] =>
  parts.map((part) =>
    part.kind === "media" ? { kind: "text", text: part.label, origin: part.origin } : part,
  );
