// The pipeline's first stage: whatever a tool gave → its parts.
import { isRecord } from "../../base/values.js";
import { isError, jsonValueOf } from "./json-value.js";
import { isMcpResult, standaloneMcpParts } from "./mcp-result.js";
import { mediaPart } from "./media.js";
import type { Part } from "./parts.js";

const isTextBlock = (block: unknown): block is { text: string } =>
  isRecord(block) &&
  block.type === "text" &&
  typeof block.text === "string" &&
  Object.keys(block).length === 2;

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
  if (isError(result)) return [{ kind: "text", text: `${result.name}: ${result.message}` }];
  const content = Array.isArray(result) ? contentParts(result) : undefined;
  if (content) return content;
  const value = jsonValueOf(result);
  if (typeof value === "string") return [{ kind: "text", text: value }];
  return isMcpResult(value) ? standaloneMcpParts(value) : [{ kind: "value", value }];
}

/** For a reader that takes only text: each piece of media becomes the line that stands for it. */
export const withMediaAsText = (parts: readonly Part[]): Part[] =>
  parts.map((part) =>
    part.kind === "media" ? { kind: "text", text: part.label, origin: part.origin } : part,
  );
