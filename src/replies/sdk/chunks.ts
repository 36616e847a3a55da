// The text in the chunks of an SDK's stream, and how the stream ended.
import { AFTER_A_TOOL, isOfGoogle, isToolBlock, reasonsOf, textOfMessage } from "./messages.js";
import { cutAmong, reasonsIn } from "./stop-reasons.js";

/** A part of the AI SDK's `fullStream`, or an event of Anthropic's or OpenAI's stream. */
export type StreamPart = { readonly type: string };

interface AnyPart extends StreamPart {
  text?: unknown;
  error?: unknown;
  message?: unknown;
  delta?: { type?: unknown; text?: unknown };
  content_block?: { type?: unknown; text?: unknown };
  response?: unknown;
}

/** The stop reason of a stream that closed before its provider gave one, as when the connection drops. */
const NO_END = "a stream that closed early";

/** A failure that the provider sent as a part is thrown, since the text before it may look whole. */
function throwIfFailure({ type, error, message }: AnyPart): void {
  if (type === "error")
    throw (error ?? new Error(typeof message === "string" ? message : "The model's stream failed")) as Error;
  if (type === "abort") throw new DOMException("The model's stream was aborted", "AbortError");
}

/** Follows one stream. A step is one call of the model, and only the last step's text is the reply. */
export class ChunkReader {
  /** Rises when a step begins. */
  step = 0;
  private reasons: string[] = [];
  /** Whether this kind of stream always ends with a reason. */
  private owesReason = false;

  /** Why the model did not finish, if it did not. It holds only once the stream has ended. */
  stopReason(text: string): string | undefined {
    return this.owesReason && this.reasons.length === 0 ? NO_END : cutAmong(this.reasons, text);
  }

  /** Text and bytes are given back as they are. */
  textOf(chunk: unknown): unknown {
    if (typeof chunk !== "object" || chunk === null || ArrayBuffer.isView(chunk)) return chunk;
    if (typeof (chunk as StreamPart).type === "string" && !("content" in chunk))
      return this.textOfPart(chunk as AnyPart) ?? "";
    this.owesReason ||= isOfGoogle(chunk) || "choices" in chunk;
    this.hear(reasonsOf(chunk));
    return textOfMessage(chunk);
  }

  private textOfPart(part: AnyPart): unknown {
    throwIfFailure(part);
    switch (part.type) {
      case "text-delta":
        return part.text;
      case "content_block_delta":
        return part.delta?.type === "text_delta" ? part.delta.text : "";
      case "content_block_start":
        return isToolBlock(part.content_block) ? AFTER_A_TOOL : "";
      case "response.output_text.delta":
        return part.delta;
      case "response.refusal.done":
        return this.hear(["refusal"]);
      case "start-step":
      case "message_start":
      case "response.created":
        return this.beginStep(part.type !== "start-step");
      case "message_delta":
        return this.hear(reasonsIn([part.delta]));
      case "response.completed":
      case "response.incomplete":
      case "response.failed":
        return this.hear(reasonsIn([part.response]));
      default:
        return this.hear(/^finish|-finish$/.test(part.type) ? reasonsOf(part) : []);
    }
  }

  private beginStep(owesReason: boolean): void {
    this.step++;
    this.reasons = [];
    this.owesReason = owesReason;
  }

  private hear(reasons: string[]): void {
    for (const reason of reasons) if (!this.reasons.includes(reason)) this.reasons.push(reason);
  }
}
