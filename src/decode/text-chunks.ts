import { fault } from "../syntax/fault.js";
import { iterate, type Source } from "../syntax/iterate.js";
import { refuseOption } from "../syntax/options.js";

export type Chunks = Source<string | Uint8Array> | string | Uint8Array;

export class BadBytes extends Error {
  /** `textBefore` is what the chunk held before the bad bytes. */
  constructor(
    encoding: string,
    readonly textBefore: string,
  ) {
    super(`the bytes here are not valid ${encoding.toUpperCase()}`);
  }
}

/** The longest character, less a byte: what one chunk can leave unfinished for the next. */
const LONGEST_CARRY = 3;

/** Decodes chunks that are split anywhere, and never replaces a bad byte. */
export class ChunkDecoder {
  private readonly decoder: TextDecoder;

  constructor(private readonly encoding: string) {
    this.decoder = this.strictDecoder();
  }

  private strictDecoder(): TextDecoder {
    return new TextDecoder(this.encoding, { fatal: true, ignoreBOM: true });
  }

  decode(bytes: Uint8Array): string {
    try {
      return this.decoder.decode(bytes, { stream: true });
    } catch {
      // The chunk may open with the rest of a character, which a fresh decoder would refuse.
      let carried = 0;
      while (this.encoding === "utf-8" && carried < LONGEST_CARRY && (bytes[carried]! & 0xc0) === 0x80)
        carried++;
      throw new BadBytes(this.encoding, this.validStart(bytes.subarray(carried)));
    }
  }

  end(): void {
    try {
      this.decoder.decode();
    } catch {
      throw new BadBytes(this.encoding, "");
    }
  }

  /** A decoder does not say where it failed, so the place is found by halving. */
  private validStart(bytes: Uint8Array): string {
    let text = "";
    for (let [good, bad] = [0, bytes.length + 1]; bad - good > 1;) {
      const middle = (good + bad) >> 1;
      try {
        text = this.strictDecoder().decode(bytes.subarray(0, middle), { stream: true });
        good = middle;
      } catch {
        bad = middle;
      }
    }
    return text;
  }
}

/** A large chunk is read in slices, so that memory follows the size of a block and not of the chunk. */
const SLICE = 1 << 20;

/** Text from text or UTF-8 chunks. Bad bytes are a fault at the end of the text given so far. */
export async function* textChunks(chunks: Chunks): AsyncGenerator<string> {
  const decoder = new ChunkDecoder("utf-8");
  const isWhole = typeof chunks === "string" || ArrayBuffer.isView(chunks);
  try {
    for await (const chunk of isWhole ? [chunks] : iterate(chunks, "chunks")) {
      if (typeof chunk !== "string" && !ArrayBuffer.isView(chunk))
        refuseOption("each chunk", "a string or a Uint8Array", chunk);
      for (let start = 0; start < chunk.length; start += SLICE) {
        yield typeof chunk === "string"
          ? chunk.slice(start, start + SLICE)
          : decoder.decode(chunk.subarray(start, start + SLICE));
      }
    }
    decoder.end();
  } catch (error) {
    if (!(error instanceof BadBytes)) throw error;
    yield error.textBefore;
    throw fault("SYNTAX", `${error.message}; decode them to text first`, Infinity);
  }
}
