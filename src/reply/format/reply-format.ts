import { boundary } from "../../base/boundary.js";
import { optionError } from "../../base/errors.js";
import { flagOption, givenOptions, refuseOption } from "../../base/options.js";
import { consume } from "../../base/source.js";
import { type Chunks, openChunks } from "../../base/text-chunks.js";
import { formatPath, type Value } from "../../base/values.js";
import type { LenientResult } from "../lenient/decode-lenient.js";
import type { Repair } from "../lenient/repairs.js";
import { toGbnf, toLark } from "./constraint-notation.js";
import { constraintRules } from "./constraint-rules.js";
import { instructionsFor } from "./instructions.js";
import { parseReply } from "./parse-reply.js";
import { type RecordList, recordListsOf } from "./record-list.js";
import { openSchema, type ReplySchema } from "./schema.js";
import { tableRecords, type ValueShape } from "./shape.js";
import { streamReply } from "./stream-reply.js";

export interface ReplyOptions {
  /** Leaves out each record that cannot be read or is invalid, with an `INVALID_RECORD` repair. Default `false`. */
  skipInvalid?: boolean;
}

export interface ReplyStream<Item> extends AsyncGenerator<Item> {
  /** Filled in when the reply ends. `CUT_OFF` among them says that more records may have been due. */
  readonly repairs: Repair[];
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
  /** For a schema that is or holds one array: yields each record as its line ends. */
  stream(
    chunks: Chunks,
    options?: ReplyOptions & { onRepair?: (repair: Repair) => void },
  ): ReplyStream<RecordOf<Output>>;
  /** A grammar for constrained decoding, which allows only replies of this shape and these types. */
  grammar(notation: "gbnf" | "lark"): string;
}

/** The one array of records, or failing that the one array. */
function streamedList(shape: ValueShape): RecordList {
  const lists = recordListsOf(shape);
  const ofRecords = lists.filter((list) => tableRecords(list.shape));
  const [only, ...others] = ofRecords.length > 0 ? ofRecords : lists;
  if (only !== undefined && others.length === 0) return only;
  const found =
    only === undefined ? "none" : [only, ...others].map(({ path }) => formatPath(path)).join(", ");
  throw optionError(`stream needs a schema that is or holds one array, found ${found}`);
}

/** How to ask a model for values of a schema, and how to read them back. What it cannot support is refused now. */
export function replyFormat<Output>(schema: ReplySchema<Output>): ReplyFormat<Output>;
export function replyFormat<Output = Value>(schema: object): ReplyFormat<Output>;
export function replyFormat(schema: object): ReplyFormat<unknown> {
  const opened = boundary({ path: "$" }, () => openSchema(schema));
  const skips = (options?: ReplyOptions): boolean =>
    flagOption("skipInvalid", givenOptions(options).skipInvalid, false);
  return {
    instructions: instructionsFor(opened.shape),
    async parse(reply, options) {
      const { value, repairs } = await parseReply(reply, opened, skips(options));
      return { value, repairs };
    },
    stream(chunks, options) {
      const [list, skipInvalid] = [streamedList(opened.shape), skips(options)];
      const repairs: Repair[] = [];
      const report = (found: Repair[]): void => {
        for (const repair of found) {
          repairs.push(repair);
          options?.onRepair?.(repair);
        }
      };
      return Object.assign(
        consume(openChunks(chunks), (items) => streamReply(items, opened, list, skipInvalid, report)),
        { repairs },
      );
    },
    grammar(notation) {
      const rules = constraintRules(opened.shape);
      if (notation === "gbnf") return toGbnf(rules);
      return notation === "lark" ? toLark(rules) : refuseOption("the notation", '"gbnf" or "lark"', notation);
    },
  };
}
