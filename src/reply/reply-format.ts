import { boundary, publicError } from "../base/boundary.js";
import { type LimitOptions, resolveLimits } from "../base/limits.js";
import { flagOption, givenOptions, refuseOption } from "../base/options.js";
import { consume, type Items } from "../base/source.js";
import { type Chunks, openChunks, textChunks } from "../base/text-chunks.js";
import type { Value } from "../base/values.js";
import { requireText } from "../parse/parse.js";
import { toGbnf, toLark } from "../schema/constraint-notation.js";
import { constraintRules } from "../schema/constraint-rules.js";
import { instructionsFor } from "../schema/instructions.js";
import { openSchema, type ReplySchema, type SdkSchema } from "../schema/open-schema.js";
import type { LenientResult } from "./lenient/decode-lenient.js";
import type { Repair } from "./repairs.js";
import { FieldNames } from "./typed/names.js";
import { ReplyReader } from "./typed/reader.js";
import { RecordFeed, streamedList } from "./typed/record-feed.js";
import { validated } from "./typed/validate.js";

export interface ReplyOptions extends LimitOptions {
  /** Leaves out each record that cannot be read or is invalid, with an `INVALID_RECORD` repair. Default `false`. */
  skipInvalid?: boolean;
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
type RecordOf<T> = [Extract<ElementsOf<T>, object>] extends [never]
  ? [ElementsOf<T>] extends [never]
    ? unknown
    : ElementsOf<T>
  : Extract<ElementsOf<T>, object>;

export interface ReplyFormat<Output> {
  /** Text for the prompt, which tells the model what to write. */
  readonly instructions: string;
  /** Reads a reply leniently, types it by the schema, and validates it. JSON is read too. */
  parse(reply: string, options?: ReplyOptions): Promise<LenientResult<Output>>;
  /** For a schema that is or holds one array: yields each record as soon as it is whole. */
  stream(
    chunks: Chunks,
    options?: ReplyOptions & { onRepair?: (repair: Repair) => void },
  ): ReplyStream<RecordOf<Output>, Output>;
  /** A grammar for constrained decoding, which allows only replies of this shape and these types. */
  grammar(notation: "gbnf" | "lark"): string;
}

/** How to ask a model for values of a schema, and how to read them back. What it cannot support is refused now. */
export function replyFormat<Output>(schema: ReplySchema<Output> | SdkSchema<Output>): ReplyFormat<Output>;
export function replyFormat<Output = Value>(schema: object): ReplyFormat<Output>;
export function replyFormat(given: object): ReplyFormat<unknown> {
  const opened = boundary({ path: "$" }, () => openSchema(given));
  const schema = { ...opened, names: new FieldNames(opened.shape) };
  const begin = (options: ReplyOptions): [ReplyReader, skipInvalid: boolean] => [
    new ReplyReader(schema, resolveLimits(options)),
    flagOption("skipInvalid", options.skipInvalid, false),
  ];
  return {
    instructions: instructionsFor(schema.shape),
    async parse(reply, options) {
      const [reader, skipInvalid] = begin(givenOptions(options));
      requireText(reply);
      return validated(reader, reader.end(reply), () => skipInvalid);
    },
    stream(chunks, options) {
      const [reader, skipInvalid] = begin(givenOptions(options));
      const feed = new RecordFeed(reader, streamedList(schema.shape), skipInvalid);
      async function* records(items: Items<unknown>): AsyncGenerator<unknown> {
        try {
          for await (const chunk of textChunks(items)) {
            reader.push(chunk);
            if (feed.hasMore()) yield* await feed.take();
          }
        } catch (error) {
          throw publicError(error, { text: reader.text });
        }
        const document = reader.end();
        feed.confirm(document);
        yield* await feed.take(document);
        const { value, repairs, rest } = await feed.finish(document);
        stream.value = value;
        for (const repair of repairs) {
          stream.repairs.push(repair);
          options?.onRepair?.(repair);
        }
        yield* rest;
      }
      const stream = Object.assign(consume(openChunks(chunks), records), {
        repairs: [] as Repair[],
        value: undefined as unknown,
      });
      return stream;
    },
    grammar(notation) {
      const rules = constraintRules(schema.shape);
      if (notation === "gbnf") return toGbnf(rules);
      return notation === "lark" ? toLark(rules) : refuseOption("the notation", '"gbnf" or "lark"', notation);
    },
  };
}
