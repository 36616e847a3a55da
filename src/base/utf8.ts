// UTF-8 → text. Some environments have no TextDecoder, Jest's jsdom among them.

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
