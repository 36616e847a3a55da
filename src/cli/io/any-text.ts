// Input that need not be clean. A log holds whatever programs printed, and one bad byte should not hide the rest.
import { createReadStream } from "node:fs";
import { fileError, tell } from "../failure.js";
import { checkEncoding, detectEncoding } from "./charset.js";
import type { Input } from "./input.js";
import { advance, START } from "./position.js";

const SAMPLED_BYTES = 64 * 1024;
/** No encoding spends more on one UTF-16 unit. */
const MOST_BYTES_A_CHARACTER = 4;
const BYTE_ORDER_MARKS = /^\uFEFF+/;
const WIDE_MARK = /^(?:fffe|feff|0000feff)/;
/** As a share of all bytes. Even a text with no Latin letters has spaces and line ends. */
const LEAST_ZEROS = 0.02;
const REPLACEMENT = "\uFFFD";

async function bytesOf(input: Input): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  try {
    const stream = input.path === undefined ? process.stdin : createReadStream(input.path);
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      input.checkLength((length += chunk.length) / MOST_BYTES_A_CHARACTER);
      chunks.push(chunk);
    }
  } catch (error) {
    throw fileError(error, "read", input.name);
  }
  return Buffer.concat(chunks);
}

/** In UTF-16, zero bytes are common, and nearly all at even places or at odd ones. In a log they are strays, which say nothing of its encoding. */
function sampleOf(bytes: Buffer): Buffer {
  const start = bytes.subarray(0, SAMPLED_BYTES);
  const excess = start.reduce((sum, byte, index) => (byte === 0 ? sum + (index % 2 ? 1 : -1) : sum), 0);
  const zeros = start.length - start.filter(Boolean).length;
  const isWide = Math.abs(excess) > Math.max(zeros / 2, start.length * LEAST_ZEROS);
  return isWide || WIDE_MARK.test(start.toString("hex", 0, 4)) ? start : Buffer.from(start.filter(Boolean));
}

function decoded(bytes: Buffer, encoding: string, name: string): string {
  // Read in one step, some versions of Node take windows-1252 for Latin-1.
  const decode = (fatal: boolean): string => {
    const decoder = new TextDecoder(encoding, { fatal });
    return decoder.decode(bytes, { stream: encoding !== "utf-8" }) + decoder.decode();
  };
  try {
    return decode(true);
  } catch {
    const text = decode(false);
    const { line, column } = advance(START, text.slice(0, text.indexOf(REPLACEMENT)));
    tell(
      `hce: ${name}:${line}:${column}: warning: bytes that are not valid ${encoding.toUpperCase()} are shown as ${REPLACEMENT}. If the input is in another encoding, name it, as in --encoding windows-1252`,
    );
    return text;
  }
}

/** The whole input. Bytes that are not valid become U+FFFD, with a warning. */
export async function readAnyText(input: Input, askedEncoding: string | undefined): Promise<string> {
  const bytes = await bytesOf(input);
  const asked = askedEncoding === undefined ? undefined : checkEncoding(askedEncoding);
  const encoding = detectEncoding(sampleOf(bytes), asked, input.name);
  const text = decoded(bytes, encoding, input.name).replace(BYTE_ORDER_MARKS, "");
  input.checkLength(text.length);
  return text;
}
