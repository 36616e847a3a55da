// Reads a document that is one array, a line at a time, so that no result depends on how the text was chunked.
import { boundary, publicError } from "../../base/boundary.js";
import { isFault, type Origin } from "../../base/errors.js";
import { tooLarge } from "../dialect/size.js";
import { LineSplitter } from "../../base/lines.js";
import type { Value } from "../../base/values.js";
import { marginOf } from "../parse/pieces.js";
import { tryParse } from "../parse/run-parser.js";
import { type DecodeSettings, decodeWith } from "./decode.js";
import { GroupStream } from "./group-stream.js";
import { RowStream } from "./row-stream.js";
import { type BodyReader, type Head, recordsOf, soleBlock } from "./stream-body.js";

export class StreamReader {
  /** The records that are ready. The caller takes them, even after an error. */
  ready: Value[] = [];
  /** The lines up to the header; or all of them, if the document has to be read whole. */
  private head = "";
  private hasHeader = false;
  private body: BodyReader | undefined;
  private readonly lines = new LineSplitter(
    (text, ending) => this.endLine(text, ending),
    (length) => this.checkLength(length),
  );
  private next: Origin = { lines: 0, offset: 0 };

  constructor(private readonly settings: DecodeSettings) {}

  push(chunk: string): void {
    this.lines.push(chunk);
  }

  /** Reads the last records, and checks the total. */
  end(): void {
    this.lines.end();
    if (this.body) return this.body.end();
    const value = decodeWith(this.head, this.settings);
    this.ready = boundary({ text: this.head }, () => recordsOf(value));
  }

  /** For input that fails: readies a block that was whole by then, and gives a fault its line. */
  interrupt(error: unknown): unknown {
    this.body?.salvage();
    return publicError(error, {
      text: this.lines.partial.slice(0, this.settings.limits.maxLength),
      origin: this.next,
    });
  }

  private checkLength(length: number): void {
    const { maxLength } = this.settings.limits;
    if (length > maxLength) throw tooLarge("maxLength", maxLength);
  }

  private endLine(text: string, ending: string): void {
    const { next: origin, settings } = this;
    if (this.body) this.body.add({ text, ending, origin, margin: marginOf(text, settings) });
    else this.addToHead(text, ending);
    this.next = { lines: origin.lines + 1, offset: origin.offset + text.length + ending.length };
  }

  private addToHead(line: string, ending: string): void {
    const { settings } = this;
    const { maxLength } = settings.limits;
    if (this.head.length + line.length > maxLength) throw tooLarge("maxLength", maxLength);
    const bare = this.head === "" ? line.replace(/^\uFEFF/, "") : line;
    this.head += line + ending;
    const margin = this.hasHeader || ending === "" ? null : marginOf(bare, settings);
    if (margin === null) return;
    this.hasHeader = true;
    const parsed = tryParse(this.head, settings);
    if (isFault(parsed)) return;
    const block = soleBlock(parsed.root);
    const maxDepth = settings.limits.maxDepth - (block === parsed.root ? 0 : 1);
    const head: Head = {
      text: this.head,
      lines: this.next.lines + 1,
      margin,
      settings,
      inner: { ...settings, limits: { ...settings.limits, maxDepth } },
      emit: (record) => this.ready.push(record),
    };
    if (block.kind === "groups") this.body = new GroupStream(head, block);
    else if (block.kind === "ofTable") this.body = new RowStream(head, block);
  }
}
