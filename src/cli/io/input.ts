// The one place where bytes become text.
import { createReadStream, statSync } from "node:fs";
import { type LimitOptions, type Limits, resolveLimits } from "../../base/limits.js";
import { tooLarge } from "../../format/dialect/size.js";
import { BadBytes, ChunkDecoder } from "../../base/text-chunks.js";
import { CliError, errorAt, EXIT, fileError, inFile } from "../failure.js";
import { Progress } from "../progress.js";
import { checkEncoding, detectEncoding, SNIFFED_BYTES } from "./charset.js";
import { advance, START } from "./position.js";

export interface InputFlags extends LimitOptions {
  encoding?: string;
  output?: string;
}

const CHUNK_BYTES = 256 * 1024;
const OPENING_LENGTH = 4000;
const MEGABYTE = 1e6;

/** A file, or standard input for none or `-`. */
export class Input {
  readonly name: string;
  readonly path: string | undefined;
  readonly limits: Limits;
  /** What it is being read as. If that fails, its opening may show what it is instead. */
  expected: "json" | "hce" | undefined;
  byteOrderMarks = 0;
  private opening = "";
  private readonly encoding: string | undefined;
  private readonly showsProgress: boolean;
  private readonly source = this.decoded();
  private readonly peeked: string[] = [];

  constructor(path: string | undefined, flags: InputFlags) {
    if (path === undefined && process.stdin.isTTY) {
      throw new CliError("no input: name a file, pipe one in, or give - to type it", EXIT.badUsage);
    }
    this.path = path === "-" ? undefined : path;
    this.name = this.path ?? "<stdin>";
    // Output on the same terminal would be torn by a progress line, and so would typing.
    this.showsProgress =
      (!process.stdout.isTTY || flags.output !== undefined) &&
      (this.path !== undefined || !process.stdin.isTTY);
    this.limits = resolveLimits(flags);
    this.encoding = flags.encoding === undefined ? undefined : checkEncoding(flags.encoding);
  }

  /** Runs a command on this input, so that the library's errors get its name. */
  async use<Result>(command: (input: Input) => Promise<Result>): Promise<Result> {
    try {
      return await command(this);
    } catch (error) {
      const failure = inFile(error, this.name);
      const isUnreadable =
        failure instanceof CliError && failure.excerpt !== undefined && this.expected !== undefined;
      const advice =
        isUnreadable &&
        (await import("./other-formats.js")).otherFormat(this.opening, this.path, this.expected!);
      throw advice ? new CliError(`${failure.message}. ${advice}`, failure.status, failure.excerpt) : failure;
    } finally {
      await this.source.return(undefined);
    }
  }

  private async *bytes(): AsyncGenerator<Buffer> {
    const progress = new Progress();
    try {
      const size = this.path === undefined ? 0 : statSync(this.path).size;
      const stream =
        this.path === undefined ? process.stdin : createReadStream(this.path, { highWaterMark: CHUNK_BYTES });
      let start = Buffer.alloc(0);
      let read = 0;
      for await (const chunk of stream as AsyncIterable<Buffer>) {
        read += chunk.length;
        if (this.showsProgress)
          progress.update(() => `${Math.round(read / MEGABYTE)} MB read`, size > 0 ? read / size : undefined);
        if (start.length >= SNIFFED_BYTES) yield chunk;
        else if ((start = Buffer.concat([start, chunk])).length >= SNIFFED_BYTES) yield start;
      }
      if (start.length < SNIFFED_BYTES) yield start;
    } catch (error) {
      throw fileError(error, "read", this.name);
    } finally {
      progress.clear();
    }
  }

  private async *decoded(): AsyncGenerator<string> {
    let decoder: ChunkDecoder | undefined;
    let position = START;
    let heldBack = "";
    try {
      for await (const bytes of this.bytes()) {
        decoder ??= new ChunkDecoder(detectEncoding(bytes, this.encoding, this.name));
        let text = heldBack + decoder.decode(bytes);
        if (position === START) text = this.withoutMarks(text);
        // No chunk ends inside a CRLF, so that readers can count lines chunk by chunk.
        heldBack = text.endsWith("\r") ? "\r" : "";
        text = text.slice(0, text.length - heldBack.length);
        position = advance(position, text);
        if (this.opening.length < OPENING_LENGTH) this.opening += text.slice(0, OPENING_LENGTH);
        yield text;
      }
      decoder?.end();
      yield heldBack;
    } catch (error) {
      if (!(error instanceof BadBytes)) throw error;
      const advice = "If the file is in another encoding, name it, as in --encoding windows-1252";
      throw errorAt(this.name, advance(position, heldBack + error.textBefore), `${error.message}. ${advice}`);
    }
  }

  /** A file that was saved twice over may have two byte-order marks. In HCE the second is text, so its reader is told. */
  private withoutMarks(text: string): string {
    const rest = text.replace(/^\uFEFF+/, "");
    this.byteOrderMarks += text.length - rest.length;
    return rest;
  }

  /** The start of the text, read until `isEnough` says so or it ends. `chunks` still gives it all. */
  async peek(isEnough: (start: string) => boolean): Promise<string> {
    let start = this.peeked.join("");
    while (!isEnough(start)) {
      const next = await this.source.next();
      if (next.done) break;
      this.peeked.push(next.value);
      start += next.value;
    }
    return start;
  }

  async *chunks(): AsyncGenerator<string> {
    yield* this.peeked.splice(0);
    yield* this.source;
  }

  checkLength(length: number): void {
    if (length > this.limits.maxLength)
      throw new CliError(`${this.name}: ${tooLarge("maxLength", this.limits.maxLength).message} [LIMIT]`);
  }

  async text(): Promise<string> {
    const chunks: string[] = [];
    let length = 0;
    for await (const chunk of this.chunks()) {
      this.checkLength((length += chunk.length));
      chunks.push(chunk);
    }
    return chunks.join("");
  }
}
