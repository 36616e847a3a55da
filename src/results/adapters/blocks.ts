// Results as lists of content blocks, in which texts share the budget and media keeps its place.
import { isRecord } from "../../base/values.js";
import { ingest, withMediaAsText } from "../ingest/ingest.js";
import { mediaPart } from "../ingest/media.js";
import type { MediaPart, Part } from "../ingest/parts.js";
import type { Shown } from "../pipeline.js";
import type { Session } from "../session.js";
import { after, type Eventually } from "../store/eventually.js";

export interface ContentBlock {
  type: string;
  [key: string]: unknown;
}

const EMPTY = "(empty result)";
/** The blocks of LangChain, OpenAI Agents and the providers' own clients. One with any other key is a record. */
const TEXT_KEY = /^(?:type|text|provider(?:Data|Options)|cache_control)$/;
const LINKED_TYPE = /^(?:input_)?(?:image|audio|video|file|document)(?:_url)?$/;
const SOURCE_KEY = /^(?:data|url|image|image_?[uU]rl|file|file_?[iI]d|source)$/;
const DETAIL_KEY =
  /^(?:type|detail|source_type|(?:media|mime)_?[tT]ype|filename|provider(?:Data|Options)|cache_control)$/;
/** A list with more links to media is a search's results, and no message. */
const MOST_LINKED = 20;

export const isTextBlock = (block: unknown): block is ContentBlock & { text: string } =>
  isRecord(block) && block.type === "text" && typeof block.text === "string";

function isLinkedMedia(block: unknown): boolean {
  if (!isRecord(block) || typeof block.type !== "string" || !LINKED_TYPE.test(block.type)) return false;
  const [source, ...others] = Object.keys(block).filter((key) => !DETAIL_KEY.test(key));
  return SOURCE_KEY.test(source ?? "") && others.length === 0;
}

export const asMedia = (media: unknown): MediaPart => ({ kind: "media", media, label: "(media, not shown)" });

/** The parts of a message's content, if that is what the result is. */
function contentParts(result: unknown): Part[] | undefined {
  const blocks: unknown[] = Array.isArray(result) ? result : [result];
  const parts: Part[] = [];
  let linked = 0;
  for (const block of blocks) {
    const media = mediaPart(block);
    if (media) parts.push(media);
    else if (isTextBlock(block) && Object.keys(block).every((key) => TEXT_KEY.test(key)))
      parts.push({ kind: "text", text: block.text });
    else if (isLinkedMedia(block) && ++linked <= MOST_LINKED) parts.push(asMedia(block));
    else return undefined;
  }
  return parts.length > 0 ? parts : undefined;
}

export const hasMedia = (parts: readonly Part[]): boolean => parts.some(({ kind }) => kind === "media");

/** For each part, the text that stands for it. Media has none, and nor has a part that was joined to an earlier one. */
export function showEach(
  session: Session,
  parts: readonly Part[],
): Eventually<{ texts: (string | undefined)[]; outcome: Shown["outcome"] }> {
  return after(session.show(parts.map((part, origin) => ({ ...part, origin }))), ({ pieces, outcome }) => {
    const texts = parts.map((): string | undefined => undefined);
    for (const { origin = 0, text } of pieces)
      texts[origin] = texts[origin] === undefined ? text : `${texts[origin]}\n${text}`;
    return { texts, outcome };
  });
}

export function showText(session: Session, parts: readonly Part[]): Eventually<string> {
  return after(session.show(withMediaAsText(parts)), ({ text }) => text || EMPTY);
}

/** Text, unless there is media. `blockOf` gives the block that an SDK takes for it, if it has one. */
export function showBlocks(
  session: Session,
  given: readonly Part[],
  blockOf: (media: unknown) => ContentBlock | undefined,
): Eventually<string | ContentBlock[]> {
  const blocks = given.map((part) => (part.kind === "media" ? blockOf(part.media) : undefined));
  const parts = given.flatMap((part, index) => (blocks[index] ? part : withMediaAsText([part])));
  if (!hasMedia(parts)) return showText(session, parts);
  return after(showEach(session, parts), ({ texts }) =>
    texts.flatMap((text, index) => blocks[index] ?? (text ? { type: "text", text } : [])),
  );
}

export function showContent(session: Session, result: unknown): Eventually<string | ContentBlock[]> {
  const asItIs = (media: unknown): ContentBlock | undefined =>
    isRecord(media) && typeof media.type === "string" ? (media as ContentBlock) : undefined;
  return showBlocks(session, contentParts(result) ?? ingest(result), asItIs);
}
