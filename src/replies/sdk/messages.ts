// The text in what an SDK gives for a whole reply, and why the model stopped.
import { refuseOption } from "../../base/options.js";
import { cutAmong, reasonsIn } from "./stop-reasons.js";

/** A reply, or a chunk of one, from Anthropic, Google, OpenAI, LangChain or the AI SDK. */
export type ReplyMessage =
  | { readonly content: unknown }
  | { readonly text: string | undefined }
  | { readonly choices: readonly unknown[] }
  | { readonly output_text: string }
  | { readonly output: readonly unknown[] };

interface Block {
  type?: unknown;
  text?: unknown;
  thought?: unknown;
}

/** The members that any of those may have. */
interface AnyMessage {
  text?: unknown;
  content?: unknown;
  /** The AI SDK's. */
  steps?: unknown;
  /** LangChain's. */
  response_metadata?: { messageStop?: unknown } | null;
  additional_kwargs?: unknown;
  /** Google's. */
  candidates?: { index?: number; content?: { parts?: Block[] } }[];
  promptFeedback?: unknown;
  /** OpenAI's. */
  choices?: { index?: number; message?: Said; delta?: Said }[];
  output_text?: unknown;
  /** A response of OpenAI's has `output_text` only if its SDK made it. */
  object?: unknown;
  output?: unknown;
}

interface Said {
  content?: unknown;
  refusal?: unknown;
}

/** The blocks of a response's messages. Its reasoning and tool calls are other items. */
function outputBlocksOf({ output }: AnyMessage): Block[] | undefined {
  if (!Array.isArray(output)) return undefined;
  return (output as ((Said & Block) | null)[]).flatMap((item) =>
    (item?.type ?? "message") === "message" && Array.isArray(item?.content) ? (item.content as Block[]) : [],
  );
}

/** OpenAI reports a refusal beside a normal end. The AI SDK's `output` throws if it is read too soon, so only a response's is read. */
function isRefusal(message: AnyMessage): boolean {
  const choice = firstOf(message.choices);
  if (choice) return Boolean((choice.message ?? choice.delta)?.refusal);
  return (
    message.object === "response" && (outputBlocksOf(message) ?? []).some(({ type }) => type === "refusal")
  );
}

/** The first of several answers. A chunk of a stream may hold only another. */
function firstOf<Answer extends { index?: number }>(answers: Answer[] | undefined): Answer | undefined {
  return Array.isArray(answers) ? answers.find(({ index }) => !index) : undefined;
}

/** Every reason for the end that a message gives, normal or not. */
export function reasonsOf(given: unknown): string[] {
  if (typeof given !== "object" || given === null) return [];
  const message: AnyMessage = given;
  const { response_metadata: metadata, additional_kwargs, candidates, promptFeedback, choices } = message;
  const reasons = reasonsIn([
    message,
    metadata,
    metadata?.messageStop,
    additional_kwargs,
    firstOf(candidates),
    promptFeedback,
    firstOf(choices),
  ]);
  return isRefusal(message) ? ["refusal", ...reasons] : reasons;
}

/** Why the provider says that the model did not finish, if it does. */
export function stopReasonOf(message: unknown, text: string): string | undefined {
  return cutAmong(reasonsOf(message), text);
}

/** What stands between the text before a tool's block and the text after it, which is not the same sentence. */
export const AFTER_A_TOOL = "\n\n";

export const isToolBlock = (block: Block | null | undefined): boolean =>
  typeof block?.type === "string" && block.type.includes("tool");

/** Reasoning and tool calls are blocks too. */
function textOfBlocks(blocks: (Block | string | null)[]): string {
  let text = "";
  let gap = "";
  for (const given of blocks) {
    const block = typeof given === "string" ? { type: "text", text: given } : given;
    if (isToolBlock(block) && text !== "") gap = AFTER_A_TOOL;
    if (block?.type !== "text" || typeof block.text !== "string") continue;
    text += gap + block.text;
    gap = "";
  }
  return text;
}

const textOfContent = (content: unknown): string =>
  Array.isArray(content) ? textOfBlocks(content as Block[]) : typeof content === "string" ? content : "";

/** A response that Google blocked has no candidates. */
export const isOfGoogle = (message: object): boolean =>
  "candidates" in message || "promptFeedback" in message || "usageMetadata" in message;

function textOfCandidate({ candidates }: AnyMessage): string {
  const parts = firstOf(candidates)?.content?.parts ?? [];
  return parts.map(({ text, thought }) => (typeof text === "string" && !thought ? text : "")).join("");
}

function textOfOutput(message: AnyMessage): string | undefined {
  return outputBlocksOf(message)
    ?.map(({ type, text }) => (type === "output_text" && typeof text === "string" ? text : ""))
    .join("");
}

export function textOfMessage(given: unknown): string {
  if (typeof given === "string") return given;
  const message: AnyMessage = typeof given === "object" && given !== null ? given : {};
  if (isOfGoogle(message)) return textOfCandidate(message);
  if (Array.isArray(message.choices)) {
    const choice = firstOf(message.choices);
    return textOfContent((choice?.message ?? choice?.delta)?.content);
  }
  // From version 7 of the AI SDK, `content` holds every step, and only `text` is the last one's.
  const content = Array.isArray(message.steps) ? undefined : message.content;
  if (typeof content === "string" || Array.isArray(content)) return textOfContent(content);
  const text =
    [message.text, message.output_text].find((one) => typeof one === "string") ?? textOfOutput(message);
  return typeof text === "string"
    ? text
    : refuseOption("the reply", "a string, or a message with its text", given);
}
