import { CliError, EXIT } from "../failure.js";

/** Enough bytes to see a byte-order mark. */
export const SNIFFED_BYTES = 4;

const MARKS: [signature: string, encoding: string][] = [
  ["efbbbf", "utf-8"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
];

const NOT_TEXT: [signature: RegExp, cause: string][] = [
  [/^(fffe0000|0000feff|000000..|..000000)/, "it is UTF-32; save it as UTF-8"],
  [/^1f8b/, "it is compressed with gzip; pipe it through gunzip"],
  [/^504b0304/, "it is a zip archive or a spreadsheet, not text"],
];

/** Data has ASCII marks in any script, and in UTF-16 each has a zero byte beside it. One stray NUL proves nothing. */
function unmarkedEncoding(start: Buffer): string {
  let [little, big] = [0, 0];
  const isAscii = (byte: number): boolean =>
    (byte >= 32 && byte < 127) || byte === 9 || byte === 10 || byte === 13;
  for (let index = 0; index + 1 < start.length; index += 2) {
    if (start[index + 1] === 0 && isAscii(start[index]!)) little++;
    if (start[index] === 0 && isAscii(start[index + 1]!)) big++;
  }
  const most = Math.max(little, big);
  const isOtherwiseText = !/[^\P{Cc}\0\t\r\n]|\uFFFD./u.test(start.toString());
  if (
    most === 0 ||
    (isOtherwiseText &&
      most * 2 < start.length &&
      start.length > SNIFFED_BYTES &&
      (most === 1 || little * big > 0))
  )
    return "utf-8";
  return little >= big ? "utf-16le" : "utf-16be";
}

/** A byte-order mark is surer than a flag, which may be meant for other files. */
export function detectEncoding(start: Buffer, asked: string | undefined, name: string): string {
  const hex = start.subarray(0, SNIFFED_BYTES).toString("hex");
  const cause = NOT_TEXT.find(([signature]) => signature.test(hex))?.[1];
  if (cause !== undefined) throw new CliError(`cannot read ${name}: ${cause}`);
  const marked = MARKS.find(([signature]) => hex.startsWith(signature))?.[1];
  return marked ?? asked ?? unmarkedEncoding(start);
}

export function checkEncoding(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new CliError(
      `unknown encoding "${label}"; try utf-8, utf-16le, windows-1252 or shift_jis`,
      EXIT.badUsage,
    );
  }
}
