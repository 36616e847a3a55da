import { fault } from "./errors.js";
import { refuseOption } from "./options.js";
import { type Items, type OpenSource, openSource, type Source } from "./source.js";
import { decodeUtf8, wholeLength } from "./utf8.js";

export type Chunks = Source<string | ArrayBufferView> | string | ArrayBufferView;

export class BadBytes extends Error {
  /** `textBefore` is what the chunk held before the bad bytes. */
  constructor(
    encoding: string,
    readonly textBefore: string,
  ) {
    super(`the bytes here are not valid ${encoding.toUpperCase()}`);
  }
}

/** Decodes chunks that are split anywhere, and never replaces a bad byte. */
export class ChunkDecoder {
  /** The start of a UTF-8 character that the last chunk left unfinished. */
  private carried: Uint8Array = new Uint8Array(0);
  private readonly otherDecoder: TextDecoder | undefined;

  constructor(private readonly encoding: string) {
    this.otherDecoder = encoding === "utf-8" ? undefined : this.newDecoder();
  }

  private newDecoder(): TextDecoder {
    return new TextDecoder(this.encoding, { fatal: true, ignoreBOM: true });
  }

  decode(chunk: Uint8Array): string {
    let bytes = chunk;
    if (this.carried.length > 0) {
      bytes = new Uint8Array(this.carried.length + chunk.length);
      bytes.set(this.carried);
      bytes.set(chunk, this.carried.length);
    }
    try {
      if (this.otherDecoder) return this.otherDecoder.decode(bytes, { stream: true });
      this.carried = Uint8Array.from(bytes.subarray(wholeLength(bytes)));
      return this.decodeStart(bytes);
    } catch {
      throw new BadBytes(this.encoding, this.validStart(bytes));
    }
  }

  end(): void {
    try {
      this.otherDecoder?.decode();
      if (this.carried.length > 0) decodeUtf8(this.carried);
    } catch {
      throw new BadBytes(this.encoding, "");
    }
  }

  private decodeStart(bytes: Uint8Array): string {
    return this.otherDecoder
      ? this.newDecoder().decode(bytes, { stream: true })
      : decodeUtf8(bytes.subarray(0, wholeLength(bytes)));
  }

  /** A decoder does not say where it failed, so the place is found by halving. */
  private validStart(bytes: Uint8Array): string {
    let text = "";
    for (let [good, bad] = [0, bytes.length + 1]; bad - good > 1;) {
      const middle = (good + bad) >> 1;
      try {
        text = this.decodeStart(bytes.subarray(0, middle));
        good = middle;
      } catch {
        bad = middle;
      }
    }
    return text;
  }
}

function bytesOf(chunk: unknown): Uint8Array {
  if (ArrayBuffer.isView(chunk)) return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  return refuseOption("each chunk", "a string or a Uint8Array", chunk);
}

/** A large chunk is read in slices, so that memory follows the size of a block and not of the chunk. */
const SLICE = 1_048_576;

export function openChunks(chunks: Chunks): OpenSource<unknown> {
  return openSource<unknown>(
    typeof chunks === "string" || ArrayBuffer.isView(chunks) ? [chunks] : chunks,
    "chunks",
  );
}

/** Text from text or UTF-8 chunks. Bad bytes are a fault at the end of the text given so far. `open` takes them out of other things. */
export async function* textChunks(
  chunks: Items<unknown>,
  open = (chunk: unknown): unknown => chunk,
): AsyncGenerator<string> {
  const decoder = new ChunkDecoder("utf-8");
  try {
    for await (const item of chunks) {
      const chunk = open(item);
      const whole = typeof chunk === "string" ? chunk : bytesOf(chunk);
      if (typeof whole === "string" && whole !== "") decoder.end();
      for (let start = 0; start < whole.length; start += SLICE) {
        yield typeof whole === "string"
          ? whole.slice(start, start + SLICE)
          : decoder.decode(whole.subarray(start, start + SLICE));
      }
    }
    decoder.end();
  } catch (error) {
    if (!(error instanceof BadBytes)) throw error;
    yield error.textBefore;
    throw fault("SYNTAX", `${error.message}; decode them to text first`, Infinity);
  }
}
