// What the AI SDK and Mastra send a model for a tool's result, within the budget.
import { stringifyJson } from "../../base/json.js";
import { isRecord, type Value } from "../../base/values.js";
import { ingest } from "../ingest/ingest.js";
import { jsonValueOf } from "../ingest/json-value.js";
import { ofError } from "../ingest/mcp-result.js";
import { isReadable, type Part, type Taken, type TextPart } from "../ingest/parts.js";
import type { Session } from "../session.js";
import { after, type Eventually } from "../store/eventually.js";
import { asMedia, type ContentBlock, isTextBlock, showBlocks, showEach, showText } from "./blocks.js";

export interface ModelOutput {
  type: string;
  value?: unknown;
}

const DATA_URL = /^data:([^;,]+);base64,/;
/** Where providers' shells and editors put what a program printed. */
const PRINTED_KEYS = ["output", "stdout", "stderr"];

const base64Of = (bytes: Uint8Array): string =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));

/** The AI SDK's block for media in MCP's form or a like one. */
function mediaBlock(media: unknown): ContentBlock | undefined {
  const fields = (isRecord(media) ? (media.resource ?? media) : { data: media }) as Record<string, unknown>;
  const { data = fields.image ?? fields.blob, filename, providerOptions } = fields;
  const text = data instanceof Uint8Array ? base64Of(data) : data;
  if (typeof text !== "string") return undefined;
  const mediaType =
    fields.mediaType ?? fields.mimeType ?? fields.media_type ?? fields.mime_type ?? DATA_URL.exec(text)?.[1];
  if (typeof mediaType !== "string") return undefined;
  const type = mediaType.startsWith("image/") ? "image-data" : "file-data";
  const details = Object.entries({ filename, providerOptions }).filter(([, detail]) => detail !== undefined);
  return { type, data: text.replace(DATA_URL, ""), mediaType, ...Object.fromEntries(details) };
}

/** Replaces each text that a program printed, in order. */
function mapPrinted(value: Value, change: (text: string) => string, key = ""): Value {
  if (typeof value === "string") return value !== "" && PRINTED_KEYS.includes(key) ? change(value) : value;
  if (Array.isArray(value)) return value.map((item) => mapPrinted(item, change));
  if (!isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, item]) => [name, mapPrinted(item, change, name)]),
  );
}

const verbatim = (text: string): TextPart => ({ kind: "text", text, handling: "verbatim" });

/** What is known of the output of a tool's own function, and cannot be seen in it. */
interface History {
  taken?: Taken;
  isError?: boolean;
}

function withHistory(parts: readonly Part[], { taken, isError }: History = {}): Part[] {
  const last = parts.findLast(isReadable);
  const told = parts.map((part) => (part === last ? { ...last, taken } : part));
  return isError ? ofError(told) : told;
}

export class ModelOutputs {
  constructor(private readonly session: Session) {}

  /** For a tool that has no `toModelOutput`. */
  ofResult(result: unknown, history?: History): Eventually<ModelOutput> {
    const parts = withHistory(ingest(result), history);
    const [first] = parts;
    // Bare media goes as the SDK itself would send it.
    if (first?.kind === "media" && first.media === result)
      return { type: typeof result === "string" ? "text" : "json", value: result };
    return after(showBlocks(this.session, parts, mediaBlock), (value) => ({
      type: typeof value === "string" ? "text" : "content",
      value,
    }));
  }

  /** For a result that a provider's package takes apart again, such as `{ output: [{ stdout, stderr, outcome }] }`. */
  inItsShape(result: unknown): Eventually<ModelOutput> {
    const value = jsonValueOf(result);
    const parts: Part[] = [];
    mapPrinted(value, (text) => (parts.push(verbatim(text)), text));
    return after(showEach(this.session, parts), ({ texts }) => ({
      type: "json",
      value: mapPrinted(value, () => texts.shift() ?? ""),
    }));
  }

  /** For what a tool's own `toModelOutput` gave. `taken` says what was kept from that function. */
  ofOwn(own: ModelOutput, taken: Taken | undefined): Eventually<ModelOutput> {
    const { type, value } = own;
    const history = { taken, isError: type.startsWith("error") };
    if (type === "content" && Array.isArray(value))
      return after(this.blocks(value, history), (blocks) =>
        blocks === value ? own : { ...own, value: blocks },
      );
    if ((type === "text" || type === "error-text") && typeof value === "string")
      return after(this.blocks([{ type: "text", text: value }], history), ([block]) => ({
        ...own,
        value: isTextBlock(block) ? block.text : "",
      }));
    if ((type !== "json" && type !== "error-json") || this.passesAsJson(value)) return own;
    if (type === "json") return after(this.ofResult(value, history), (output) => ({ ...own, ...output }));
    return after(showText(this.session, withHistory(ingest(value), history)), (text) => ({
      ...own,
      type: "error-text",
      value: text,
    }));
  }

  private passesAsJson(given: unknown): boolean {
    const { budget } = this.session.pipeline.settings;
    const value = jsonValueOf(given ?? null);
    return (
      this.session.pipeline.selection.isEmpty &&
      !budget.isSurelyOver(value) &&
      budget.fits(stringifyJson(value))
    );
  }

  /** The same list, if nothing in it changes. */
  private blocks(blocks: readonly unknown[], history: History): Eventually<readonly unknown[]> {
    const texts = blocks.filter(isTextBlock).map(({ text }) => text);
    const handling = this.session.pipeline.settings.budget.fits(texts.join("\n")) ? "verbatim" : undefined;
    const partOf = (block: unknown): Part =>
      isTextBlock(block) ? { kind: "text", text: block.text, handling } : asMedia(block);
    return after(showEach(this.session, withHistory(blocks.map(partOf), history)), ({ texts, outcome }) => {
      if (outcome === "as it came") return blocks;
      return blocks.flatMap((block, index) => {
        if (!isTextBlock(block)) return [block];
        return texts[index] ? [{ ...block, text: texts[index] }] : [];
      });
    });
  }
}
