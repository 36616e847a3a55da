// The reading of one reply with the caller's options, whole or a record at a time.
import { HCEError } from "../base/errors.js";
import { type LimitOptions, resolveLimits } from "../base/limits.js";
import { flagOption } from "../base/options.js";
import { shown } from "../base/wording.js";
import type { RecordList } from "./schema/shape.js";
import { requireSure, StrictFeed, StrictReader } from "./strict.js";
import { ReplyReader, type TypedSchema } from "./typed/reader.js";
import { RecordFeed } from "./typed/record-feed.js";
import { validated, type Validated } from "./typed/validate.js";

export interface ReadingOptions extends LimitOptions {
  /** Leaves out each record that cannot be read or is invalid, with an `INVALID_RECORD` repair. Default `false`. */
  skipInvalid?: boolean;
  /** Makes an error of a reply that is cut, or that has a `SUSPECT` value. Use it for data that no person will check. Default `false`. */
  strict?: boolean;
}

/** A reply that the provider stopped may fail for any reason, or be empty, and the stop is then the cause to name. */
function withStopReason(error: unknown, stopReason: string | undefined): unknown {
  if (stopReason === undefined || !(error instanceof HCEError) || error.message.includes(shown(stopReason)))
    return error;
  return new HCEError(error.code, `${error.message} (the model was stopped for ${shown(stopReason)})`, {
    ...error,
  });
}

export class Reading {
  readonly reader: ReplyReader;
  private readonly skipInvalid: boolean;
  private readonly isStrict: boolean;

  constructor(schema: TypedSchema, options: ReadingOptions) {
    this.skipInvalid = flagOption("skipInvalid", options.skipInvalid, false);
    this.isStrict = flagOption("strict", options.strict, false);
    this.reader = new (this.isStrict ? StrictReader : ReplyReader)(schema, resolveLimits(options));
  }

  whole(text: string, stopReason: string | undefined): Promise<Validated> {
    const { reader } = this;
    return this.concluded(
      () => validated(reader, reader.end(text, stopReason), () => this.skipInvalid),
      stopReason,
    );
  }

  feedOf(list: RecordList): RecordFeed {
    return new (this.isStrict ? StrictFeed : RecordFeed)(this.reader, list, this.skipInvalid);
  }

  /** Runs the last step of a reading, and holds its result to the options. */
  async concluded(end: () => Promise<Validated>, stopReason: string | undefined): Promise<Validated> {
    try {
      const result = await end();
      if (this.isStrict) requireSure(result.repairs, this.reader.text);
      return result;
    } catch (error) {
      throw withStopReason(error, stopReason);
    }
  }
}
