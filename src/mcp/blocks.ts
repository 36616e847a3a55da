// A tool's result → the parts that share its budget, and their texts → its blocks again.
import { stringifyJson } from "../base/json.js";
import { isRecord, type Value } from "../base/values.js";
import type { Piece } from "../results/fit/first-view.js";
import { exactJson, looksLikeJson } from "../results/ingest/json-text.js";
import { mcpParts, ofError } from "../results/ingest/mcp-result.js";
import { isReadable, type Part } from "../results/ingest/parts.js";
import { stretchesOf } from "../results/ingest/records/stretches.js";
import { looksLikeNote } from "../results/render/frame.js";
import { inertJson } from "../results/render/names.js";
import { Json } from "./json.js";

export const textBlock = (text: string): Json => Json.of({ type: "text", text });

/** A value with every digit of its text, and what the notes must say of that. Nothing, if it is nested too deeply. */
function exactly({ text }: Json): { value: Value; remarks?: string[] } | undefined {
  const list = exactJson(`[${text}]`) as Value[] | undefined;
  if (list) return { value: list[0]! };
  const [only, ...others] = stretchesOf(`{"v":${text}}`);
  const records = others.length === 0 ? only?.records : undefined;
  return records && { value: (records.value as { v: Value }).v, remarks: records.remarks };
}

const isLink = (block: Json | undefined): boolean => block?.get("type")?.string === "resource_link";
const isText = (block: Json): boolean =>
  block.get("type")?.string === "text" && block.get("text")?.string !== undefined;
const resourceIn = (block: Json): Json | undefined => (isText(block) ? undefined : block.get("resource"));
/** A model reads a resource's address too, so a line stands for it in the budget. */
const headingOf = (resource: Json): string => `${inertJson(resource.get("uri")?.string ?? "")}:`;

export class Blocks {
  readonly parts: Part[];
  /** The indexes of the blocks that are media, or only for the user. */
  readonly outside: ReadonlySet<number | undefined>;
  private readonly blocks: Json[];

  constructor(
    private readonly result: Json,
    readonly mayBeFile: boolean,
  ) {
    this.blocks = result.get("content")?.items ?? [];
    const structured = result.get("structuredContent");
    const exact = structured && exactly(structured);
    const content = this.blocks.map(({ value }) => (isRecord(value) ? value : {}));
    const isError = result.get("isError")?.value === true;
    const handling = isError ? "verbatim" : mayBeFile ? "file" : undefined;
    const parts = mcpParts({ content, structuredContent: exact?.value }, handling);
    if (structured && !exact) parts.push({ kind: "text", text: structured.text, handling });
    this.outside = new Set(parts.flatMap((part) => (isReadable(part) ? [] : [part.origin])));
    const prepared = parts.flatMap((part) => this.prepared(part, handling === "file", exact?.remarks));
    this.parts = isError ? ofError(prepared) : prepared;
  }

  /** All that a model could have read of the result as it came. */
  get given(): string {
    const texts = this.blocks.flatMap((block, origin) =>
      this.outside.has(origin) ? [] : this.textsOf(block),
    );
    return [...texts, this.result.get("structuredContent")?.text ?? []].flat().join("\n");
  }

  /** The result with each block's text in its place. It is the same object if nothing changes. */
  with(pieces: readonly Piece[]): Json {
    const texts = new Map<number | undefined, string[]>();
    for (const { origin, text } of pieces)
      (texts.get(origin) ?? texts.set(origin, []).get(origin)!).push(text);
    const blocks = this.blocks.flatMap((block, origin) =>
      this.outside.has(origin) ? [block] : this.filled(block, texts.get(origin)),
    );
    const added = texts.get(undefined)?.join("\n");
    const isSame =
      blocks.length === this.blocks.length && blocks.every((block, at) => block === this.blocks[at]);
    if (isSame && added === undefined && !this.result.get("structuredContent")) return this.result;
    const content = Json.list(added === undefined ? blocks : [...blocks, textBlock(added)]);
    return this.result.with({ content, structuredContent: undefined });
  }

  /** Whether it is `structuredContent` beside one block of prose or of a file, which the pieces leave as it is. */
  isOneText(pieces: readonly Piece[]): boolean {
    const text = this.blocks.length === 1 ? this.blocks[0]!.get("text")?.string : undefined;
    if (text === undefined || !this.result.get("structuredContent")) return false;
    return pieces[0]?.text === text && (this.mayBeFile || !looksLikeJson(text));
  }

  private prepared(part: Part, isFile: boolean, remarks: string[] | undefined): Part[] {
    const { origin } = part;
    const block = origin === undefined ? undefined : this.blocks[origin];
    if (part.kind === "value") {
      if (isLink(block))
        return [{ kind: "text", text: block!.text, handling: "verbatim", role: "link", origin }];
      return [
        isFile
          ? { ...part, kind: "text", text: stringifyJson(part.value), handling: "file" }
          : { ...part, remarks },
      ];
    }
    if (part.kind === "media" || block === undefined) return [part];
    const resource = resourceIn(block);
    if (resource)
      return [{ kind: "text", text: headingOf(resource), handling: "verbatim", role: "link", origin }, part];
    // Text that fits passes byte for byte, as the views of a server that uses this library must.
    const isLikeNote = !part.handling && looksLikeNote(part.text) && exactJson(part.text) === undefined;
    return [isLikeNote ? { ...part, handling: "verbatim" } : part];
  }

  private textsOf(block: Json): string[] {
    if (isLink(block)) return [block.text];
    const resource = resourceIn(block);
    return resource ? [headingOf(resource), resource.get("text")!.string!] : [block.get("text")!.string!];
  }

  /** A block with no text was joined to an earlier one. A link or a resource that cannot stay one becomes text. */
  private filled(block: Json, texts: readonly string[] | undefined): Json[] {
    if (texts === undefined) return [];
    const [given, text] = [this.textsOf(block), texts.join("\n")];
    if (text === given.join("\n")) return [block];
    const resource = resourceIn(block);
    if (resource && texts.length > 1 && texts[0] === given[0])
      return [block.with({ resource: resource.with({ text: Json.of(texts.slice(1).join("\n")) }) })];
    return [resource || isLink(block) ? textBlock(text) : block.with({ text: Json.of(text) })];
  }
}
