// UTF-8 ↔ text. Some environments have no TextDecoder or TextEncoder, Jest's jsdom among them.

let decoder: TextDecoder | undefined;

function percentEncoded(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => `%${byte.toString(16).padStart(2, "0")}`).join("");
}

/** Throws on bytes that are not valid, and keeps a byte-order mark. */
export function decodeUtf8(bytes: Uint8Array): string {
  if (typeof TextDecoder === "undefined") return decodeURIComponent(percentEncoded(bytes));
  return (decoder ??= new TextDecoder("utf-8", { fatal: true, ignoreBOM: true })).decode(bytes);
}

/** The length of `bytes` without a last character that is unfinished. */
export function wholeLength(bytes: Uint8Array): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back]!;
    const needed = byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : byte >= 0xc0 ? 2 : 1;
    if ((byte & 0xc0) !== 0x80) return needed > back ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

const SPARE_BYTES = 8192;
let encoder: TextEncoder | undefined;
let spare: Uint8Array | undefined;

/** The text's ASCII as it is, bytes above 127 for the rest, and then `end`. The next call may overwrite them. */
export function borrowBytes(text: string, end: number): Uint8Array {
  const most = text.length * 3 + 1;
  const bytes = most > SPARE_BYTES ? new Uint8Array(most) : (spare ??= new Uint8Array(SPARE_BYTES));
  let length = 0;
  if (typeof TextEncoder !== "undefined")
    length = (encoder ??= new TextEncoder()).encodeInto(text, bytes).written;
  else for (; length < text.length; length++) bytes[length] = Math.min(text.charCodeAt(length), 0x80);
  bytes[length] = end;
  return bytes;
}
