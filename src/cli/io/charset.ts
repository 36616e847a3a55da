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

const PUNCTUATION = /[:,[\]{}()|"\n]/g;
const punctuationIn = (text: string): number => text.match(PUNCTUATION)?.length ?? 0;

/** Data has ASCII in any script, and in UTF-16 each such character has a zero byte beside it. */
function unmarkedEncoding(start: Buffer): string {
  if (!start.includes(0)) return "utf-8";
  const pairs = Buffer.from(start.subarray(0, start.length & ~1));
  const [little, big] = [pairs.toString("utf16le"), pairs.swap16().toString("utf16le")].map((text) => ({
    ascii: text.match(/[ -~\t\r\n]/g)?.length ?? 0,
    punctuation: punctuationIn(text),
  }));
  const isLittle = (little!.punctuation - big!.punctuation || little!.ascii - big!.ascii) >= 0;
  const { ascii, punctuation } = isLittle ? little! : big!;
  // UTF-8 with stray NULs is still clean text, and most of its punctuation has no zero beside it.
  const asUtf8 = start.toString();
  const isClean = !/[^\P{Cc}\0\t\r\n]|\uFFFD./u.test(asUtf8);
  const hasStrayNuls = isClean && ascii * 2 < pairs.length && punctuation * 2 <= punctuationIn(asUtf8);
  if (ascii === 0 || hasStrayNuls) return "utf-8";
  return isLittle ? "utf-16le" : "utf-16be";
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
