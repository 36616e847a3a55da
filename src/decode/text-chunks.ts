import { fault } from "../syntax/fault.js";
import { iterate, type Source } from "../syntax/iterate.js";
import { refuseOption } from "../syntax/options.js";

export type Chunks = Source<string | Uint8Array> | string | Uint8Array;

/** A large chunk is read in slices, so that memory follows the size of a block and not of the chunk. */
const SLICE = 1 << 20;

/** The text before the first bad byte, given bytes that start on a character. */
export function validStart(bytes: Uint8Array, encoding: string): string {
  const decode = (length: number): string =>
    new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes.subarray(0, length), {
      stream: true,
    });
  let [good, bad] = [0, bytes.length + 1];
  while (bad - good > 1) {
    const middle = (good + bad) >> 1;
    try {
      decode(middle);
      good = middle;
    } catch {
      bad = middle;
    }
  }
  return decode(good);
}

/** Text from text or UTF-8 chunks. Bad bytes are a fault at the end of the text given so far. */
export async function* textChunks(chunks: Chunks): AsyncGenerator<string> {
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  const badBytes = (): Error =>
    fault("SYNTAX", "the bytes here are not valid UTF-8; decode them to text first", Infinity);
  const isWhole = typeof chunks === "string" || ArrayBuffer.isView(chunks);
  for await (const chunk of isWhole ? [chunks] : iterate(chunks, "chunks")) {
    if (typeof chunk !== "string" && !ArrayBuffer.isView(chunk))
      refuseOption("each chunk", "a string or a Uint8Array", chunk);
    for (let start = 0; start < chunk.length; start += SLICE) {
      if (typeof chunk === "string") {
        yield chunk.slice(start, start + SLICE);
        continue;
      }
      const bytes = chunk.subarray(start, start + SLICE);
      let text: string;
      try {
        text = decoder.decode(bytes, { stream: true });
      } catch {
        const firstWhole = bytes.subarray(0, 4).findIndex((byte) => (byte & 0xc0) !== 0x80);
        yield validStart(bytes.subarray(Math.max(firstWhole, 0)), "utf-8");
        throw badBytes();
      }
      yield text;
    }
  }
  try {
    decoder.decode();
  } catch {
    throw badBytes();
  }
}
