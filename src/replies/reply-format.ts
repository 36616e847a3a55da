import { boundary, publicError } from "../base/boundary.js";
import { givenOptions, refuseOption } from "../base/options.js";
import type { Items, Source } from "../base/source.js";
import { type Chunks, textChunks } from "../base/text-chunks.js";
import type { Value } from "../base/values.js";
import { toGbnf, toLark } from "./schema/constraint-notation.js";
import { constraintRules } from "./schema/constraint-rules.js";
import { instructionsFor } from "./schema/instructions.js";
import { openSchema, type ReplySchema, type SdkSchema } from "./schema/open-schema.js";
import type { LenientResult } from "./lenient/decode-lenient.js";
import type { Repair } from "./extract/repairs.js";
import { FieldNames } from "./typed/names.js";
import { streamedList } from "./typed/record-feed.js";
import { askUntilValid, type ModelCall } from "./ask.js";
import { interruptible, signalOption } from "./interrupt.js";
import { Reading, type ReadingOptions } from "./reading.js";
import type { StreamPart } from "./sdk/chunks.js";
import { type ReplyMessage, stopReasonOf, textOfMessage } from "./sdk/messages.js";
import { StreamedReply } from "./streamed-reply.js";
import { writeReply } from "./write.js";

export interface ReplyOptions extends ReadingOptions {
  /** Ends `stream` or `ask` at once, with the signal's reason. */
  signal?: AbortSignal;
}

export interface ReplyStream<Item, Output = unknown> extends AsyncGenerator<Item> {
  /** Filled in when the reply ends. `CUT_OFF` among them says that more records may have been due. */
  readonly repairs: Repair[];
  /** Once the reply has ended: what `parse` gives, with the checks and transforms of the whole list. */
  readonly value?: Output;
}

/** The elements of the array that a type is, or holds. An array of objects is preferred to one of scalars. */
type ElementsOf<T, Depth extends unknown[] = []> = T extends readonly (infer Item)[]
  ? Item
  : T extends object
    ? Depth["length"] extends 4
      ? never
      : { [Key in keyof T]-?: ElementsOf<T[Key], [...Depth, 0]> }[keyof T]
    : never;
export type RecordOf<T> = [Extract<ElementsOf<T>, object>] extends [never]
  ? [ElementsOf<T>] extends [never]
    ? unknown
    : ElementsOf<T>
  : Extract<ElementsOf<T>, object>;

/** With `any` for a schema, the output is `any` too. */
type OutputOf<Schema> = 0 extends 1 & Schema
  ? Schema
  : Schema extends ReplySchema<infer Output>
    ? Output
    : Schema extends SdkSchema<infer Output>
      ? Output
      : never;

/** What a schema takes before its defaults and transforms, where it says. */
type InputOf<Schema> = Schema extends { readonly "~standard": { readonly types?: infer Types } }
  ? NonNullable<Types> extends { readonly input: infer Input }
    ? Input
    : never
  : never;

export interface ReplyFormat<Output, Input = never> {
  /** Text for the prompt, which tells the model what to write. */
  readonly instructions: string;
  /** Reads a reply leniently, types it by the schema, and validates it. JSON is read too. */
  parse(this: void, reply: string | ReplyMessage, options?: ReplyOptions): Promise<LenientResult<Output>>;
  /** For a schema that is or holds one array: yields each record as soon as it is whole. */
  stream(
    chunks: Chunks | Source<ReplyMessage | StreamPart>,
    options?: ReplyOptions & { onRepair?: (repair: Repair) => void },
  ): ReplyStream<RecordOf<Output>, Output>;
  /** Calls the model until its reply is valid and whole, `attempts` times at most (default 3), and then throws the last error. */
  ask(call: ModelCall, options?: ReplyOptions & { attempts?: number }): Promise<LenientResult<Output>>;
  /** A value as the instructions ask for it, in its code block, for an example in a prompt. Give it as it is before any transform. */
  write(value: Output | Input): string;
  /** A grammar for constrained decoding, which allows only replies of this shape and these types. */
  grammar(notation: "gbnf" | "lark"): string;
}

/** How `asOutput` starts to read a reply of a format. */
export const BEGIN: unique symbol = Symbol.for("hce-format.beginReply");
export type Beginning = (options: ReplyOptions) => Reading;

function streamOf(
  chunks: unknown,
  reply: StreamedReply,
  options: Parameters<ReplyFormat<unknown>["stream"]>[1] & {},
): ReplyStream<unknown> {
  async function* records(items: Items<unknown>): AsyncGenerator<unknown> {
    try {
      for await (const text of textChunks(items, (chunk) => reply.chunks.textOf(chunk)))
        if (reply.push(text)) yield* await reply.take();
    } catch (error) {
      throw publicError(error, { text: reply.text });
    }
    const last: unknown[][] = [];
    try {
      const { value, repairs } = await reply.end((more) => last.push(more));
      stream.value = value;
      for (const repair of repairs) {
        stream.repairs.push(repair);
        options.onRepair?.(repair);
      }
    } finally {
      // Records that were whole come before any error.
      for (const more of last) yield* more;
    }
  }
  const source =
    typeof chunks === "string" || ArrayBuffer.isView(chunks) ? [chunks] : (chunks as Source<unknown>);
  const stream: AsyncGenerator<unknown> & { repairs: Repair[]; value?: unknown } = Object.assign(
    interruptible(source, signalOption(options.signal), records),
    { repairs: [] },
  );
  return stream;
}

/** How to ask a model for values of a schema, and how to read them back. What it cannot support is refused now. */
export function replyFormat<Schema extends ReplySchema | SdkSchema>(
  schema: Schema,
): ReplyFormat<OutputOf<Schema>, InputOf<Schema>>;
export function replyFormat<Output>(schema: ReplySchema<Output>): ReplyFormat<Output>;
export function replyFormat<Output = Value>(schema: object): ReplyFormat<Output>;
export function replyFormat(given: object): ReplyFormat<unknown> {
  const opened = boundary({ path: "$" }, () => openSchema(given));
  const schema = { ...opened, names: new FieldNames(opened.shape) };
  const begin: Beginning = (options) => new Reading(schema, options);
  const format: ReplyFormat<unknown> = {
    instructions: instructionsFor(schema.shape),
    async parse(reply, options) {
      const reading = begin(givenOptions(options));
      const text = textOfMessage(reply);
      return reading.whole(text, stopReasonOf(reply, text));
    },
    stream(chunks, given) {
      const options = givenOptions(given);
      return streamOf(chunks, new StreamedReply(() => begin(options), streamedList(schema.shape)), options);
    },
    write: (value) => writeReply(value, schema),
    async ask(call, options) {
      // Wrong options are refused before a model is paid.
      begin(givenOptions(options));
      if (typeof call !== "function") refuseOption("the call", "a function", call);
      return askUntilValid(call, (reply) => format.parse(reply, options), givenOptions(options));
    },
    grammar(notation) {
      const rules = constraintRules(schema.shape);
      if (notation === "gbnf") return toGbnf(rules);
      return notation === "lark" ? toLark(rules) : refuseOption("the notation", '"gbnf" or "lark"', notation);
    },
  };
  return Object.assign(format, { [BEGIN]: begin });
}
