// A reply format as the AI SDK's `Output`. The types are written out, so that the SDK is no dependency.
import { HCEError } from "../base/errors.js";
import { givenOptions, refuseOption } from "../base/options.js";
import { setOwn, type ValueObject } from "../base/values.js";
import type { Repair } from "./extract/repairs.js";
import { fitRoot } from "./typed/keys.js";
import type { ReplyReader } from "./typed/reader.js";
import { type RecordFeed, streamedLists } from "./typed/record-feed.js";
import { valueAt } from "./typed/validate.js";
import type { RecordList } from "./schema/shape.js";
import type { Reading } from "./reading.js";
import { stopReasonOf } from "./sdk/messages.js";
import { StreamedReply } from "./streamed-reply.js";
import { requireWhole } from "./strict.js";
import { type Beginning, BEGIN, type RecordOf, type ReplyFormat, type ReplyOptions } from "./reply-format.js";

/** A value of which only the start has come. The records of a list are whole. */
type Unfinished<T> = T extends readonly unknown[]
  ? T
  : T extends object
    ? { [Key in keyof T]?: Unfinished<T[Key]> }
    : T;

interface StepEnd {
  finishReason?: string;
  response?: { id?: string };
}

export interface SdkOutput<Output> {
  name: string;
  responseFormat: Promise<{ type: "text" }>;
  parseCompleteOutput(options: { text: string }, context?: StepEnd): Promise<Output>;
  parsePartialOutput(options: { text: string }): Promise<{ partial: Unfinished<Output> } | undefined>;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the SDK does not export the type of its parts
  createElementStreamTransform(): TransformStream<any, RecordOf<Output>> | undefined;
}

/**
 * The SDK gives all the text so far at each chunk, and serialises each partial value. So past this length the text is
 * looked at only when it has grown by this share, which keeps the time linear.
 */
const THROTTLE = { length: 8000, share: 1 / 64 };
/** One `Output` may serve several calls at once. */
const MOST_OPEN_REPLIES = 32;

function requireFinished(stopReason: string | undefined): void {
  if (stopReason !== undefined)
    throw new HCEError("RECORD_COUNT", `The reply was cut off: the model stopped for "${stopReason}"`);
}

/** A reply that is being read as it comes. */
class OpenReply {
  readonly reader: ReplyReader;
  private readonly feed: RecordFeed | undefined;
  private readonly records: unknown[] = [];

  constructor(
    reading: Reading,
    private readonly list: RecordList | undefined,
  ) {
    this.reader = reading.reader;
    this.feed = list && reading.feedOf(list);
  }

  /** The records are validated, and the values beside them only typed. */
  async partial(): Promise<unknown> {
    const { reader, list, records } = this;
    for (const record of (await this.feed?.take()) ?? []) records.push(record);
    const document = reader.likelyDocument();
    if (document?.root === undefined) return undefined;
    const written = list && reader.listIn(document, list);
    if (list?.path.length === 0) return written && [...records];
    const binder = reader.binderFor(document);
    binder.unbound = written;
    const value = binder.value(fitRoot(document.root, reader.schema.shape), reader.schema.shape);
    if (written)
      setOwn<unknown>(valueAt(value, list.path.slice(0, -1)) as ValueObject, list.path.at(-1)!, [...records]);
    return binder.refusals.length > 0 ? undefined : value;
  }
}

/** For `generateText` and `streamText`: a typed `output`, `elementStream` and partial output. A reply that is cut is an error. */
export function asOutput<Output>(
  format: ReplyFormat<Output>,
  given?: ReplyOptions & { onRepair?: (repair: Repair) => void },
): SdkOutput<Output> {
  const options = givenOptions(given);
  const begin =
    (format as { [BEGIN]?: Beginning } | undefined)?.[BEGIN] ??
    refuseOption("the format", "what replyFormat gives", format);
  const [list, ...others] = streamedLists(begin(options).reader.schema.shape);
  const open = (): OpenReply => new OpenReply(begin(options), others.length === 0 ? list : undefined);
  let replies: OpenReply[] = [];
  let reported: { text: string; id: string | undefined; by: string } | undefined;

  /** `output` and `elementStream` each read the reply, and its repairs are heard of once. */
  function conclude(text: string, repairs: Repair[], end: StepEnd | undefined, by: string): void {
    const id = end?.response?.id;
    const isHeard = reported?.text === text && reported.id === id && reported.by !== by;
    reported = isHeard || repairs.length === 0 ? undefined : { text, id, by };
    replies = replies.filter(({ reader }) => !text.startsWith(reader.text));
    if (!isHeard) for (const repair of repairs) options.onRepair?.(repair);
    requireWhole(repairs, text);
  }

  return {
    name: "hce",
    responseFormat: Promise.resolve({ type: "text" }),
    async parseCompleteOutput({ text }, context) {
      requireFinished(stopReasonOf(context, text));
      const { value, repairs } = await format.parse(text, options);
      conclude(text, repairs, context, "output");
      return value;
    },
    async parsePartialOutput({ text }) {
      const isSoon = ({ reader: { text: seen } }: OpenReply): boolean =>
        text.length >= seen.length && text.length < seen.length * (1 + THROTTLE.share);
      if (text.length > THROTTLE.length && replies.some(isSoon)) return undefined;
      // It is out of the list while it is read, so that no other call takes it.
      const reply = replies.findLast(({ reader }) => text.startsWith(reader.text)) ?? open();
      replies = replies.filter((other) => other !== reply).slice(1 - MOST_OPEN_REPLIES);
      try {
        reply.reader.push(text.slice(reply.reader.text.length));
        const partial = (await reply.partial()) as Unfinished<Output> | undefined;
        return partial === undefined ? undefined : { partial };
      } catch (error) {
        // The whole reply's reading will throw it.
        if (error instanceof HCEError) return undefined;
        throw error;
      } finally {
        replies.push(reply);
      }
    },
    createElementStreamTransform() {
      if (list === undefined || others.length > 0) return undefined;
      const reply = new StreamedReply(() => begin(options), list);
      /** Raised at the next part, since an error would discard the records that wait to be taken. */
      let failure: { error: unknown } | undefined;
      return new TransformStream<{ part: StepEnd & { type: string } }, RecordOf<Output>>({
        async transform({ part }, controller) {
          if (failure) throw failure.error;
          const give = (records: unknown[]): void =>
            records.forEach((record) => controller.enqueue(record as RecordOf<Output>));
          const text = reply.chunks.textOf(part) as string;
          try {
            if (reply.push(text)) give(await reply.take());
            if (part.type !== "finish-step" || part.finishReason === "tool-calls") return;
            requireFinished(reply.stopReason);
            conclude(reply.text, (await reply.end(give)).repairs, part, "elements");
          } catch (error) {
            failure = { error };
          }
        },
        flush() {
          if (failure) throw failure.error;
        },
      });
    },
  };
}
