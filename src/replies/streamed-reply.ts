// A reply that comes in chunks, for `stream` and for the AI SDK's `elementStream`.
import { HCEError } from "../base/errors.js";
import type { Reading } from "./reading.js";
import type { RecordList } from "./schema/shape.js";
import { ChunkReader } from "./sdk/chunks.js";
import type { RecordFeed } from "./typed/record-feed.js";
import type { Validated } from "./typed/validate.js";

export class StreamedReply {
  readonly chunks = new ChunkReader();
  private reading: Reading;
  private feed: RecordFeed;
  /** The step whose text is being read. */
  private step = 0;
  private hasGivenRecords = false;

  constructor(
    private readonly begin: () => Reading,
    private readonly list: RecordList,
  ) {
    this.reading = begin();
    this.feed = this.reading.feedOf(list);
  }

  get text(): string {
    return this.reading.reader.text;
  }

  get stopReason(): string | undefined {
    return this.chunks.stopReason(this.text);
  }

  /** Says whether there may be records to take. */
  push(text: string): boolean {
    if (text === "") return false;
    if (this.step !== this.chunks.step) this.leaveStep();
    this.reading.reader.push(text);
    return this.feed.hasMore();
  }

  async take(): Promise<unknown[]> {
    const records = await this.feed.take();
    this.hasGivenRecords ||= records.length > 0;
    return records;
  }

  end(give: (records: unknown[]) => void): Promise<Validated> {
    const { stopReason } = this;
    return this.reading.concluded(() => this.feed.end(give, stopReason), stopReason);
  }

  /** What the model said before it called a tool is not its answer. */
  private leaveStep(): void {
    if (this.hasGivenRecords)
      throw new HCEError(
        "SEVERAL_DOCUMENTS",
        "The records given so far were a draft: the model went on to write in a later step",
      );
    this.step = this.chunks.step;
    this.reading = this.begin();
    this.feed = this.reading.feedOf(this.list);
  }
}
