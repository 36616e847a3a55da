// The text in what SDKs give for a reply or a piece of one, and whether the model was stopped.
import { refuseOption } from "../../base/options.js";

/** A LangChain message or a chunk of one, or a result of the AI SDK. */
export type ReplyMessage = { readonly content: unknown } | { readonly text: string };

/** A part of the AI SDK's `fullStream`. */
export type StreamPart = { readonly type: string };

interface Loose {
  type?: unknown;
  text?: unknown;
  content?: unknown;
  error?: unknown;
  finishReason?: unknown;
  response_metadata?: Record<string, unknown>;
}

const STOPPED =
  /^(?:length|max_(?:output_)?tokens|model_context_window_exceeded|content[-_]filter|safety|error|incomplete)$/i;

/** Why the provider says that the model did not finish, if it does. */
export function stopReasonOf(message: unknown): string | undefined {
  const { finishReason, response_metadata: more = {} } = (message ?? {}) as Loose;
  const reasons = [
    finishReason,
    more.finish_reason,
    more.stop_reason,
    more.done_reason,
    more.finishReason,
    more.status,
  ];
  return reasons.find((reason): reason is string => typeof reason === "string" && STOPPED.test(reason));
}

export function textOfMessage(message: unknown): string {
  if (typeof message === "string") return message;
  const { text, content } = (message ?? {}) as Loose;
  if (typeof content === "string") return content;
  // Reasoning and tool calls are blocks too.
  if (Array.isArray(content))
    return content
      .map((block: Loose | string) =>
        typeof block === "string" ? block : block.type === "text" ? (block.text as string) : "",
      )
      .join("");
  return typeof text === "string"
    ? text
    : refuseOption("the reply", "a string, or a message with its text", message);
}

/** Throws a failure that the provider sent as a part, since the text before it may look whole. */
export function textOfChunk(chunk: unknown): unknown {
  if (typeof chunk !== "object" || chunk === null || ArrayBuffer.isView(chunk)) return chunk;
  const { type, text, error } = chunk as Loose;
  if (type === "error") throw error;
  if (type === "abort") throw new DOMException("The model's stream was aborted", "AbortError");
  if (typeof type === "string" && !("content" in chunk)) return type === "text-delta" ? text : "";
  return textOfMessage(chunk);
}
