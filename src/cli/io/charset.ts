import { CliError, EXIT } from "../failure.js";

/** Enough bytes to see a byte-order mark, or UTF-16 without one. */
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

/** A byte-order mark is surer than a flag, which may be meant for other files. */
export function detectEncoding(start: Buffer, asked: string | undefined, name: string): string {
  const hex = start.subarray(0, SNIFFED_BYTES).toString("hex");
  const cause = NOT_TEXT.find(([signature]) => signature.test(hex))?.[1];
  if (cause !== undefined) throw new CliError(`cannot read ${name}: ${cause}`);
  const marked = MARKS.find(([signature]) => hex.startsWith(signature))?.[1];
  const unmarked = start[0] === 0 ? "utf-16be" : start[1] === 0 ? "utf-16le" : "utf-8";
  return marked ?? asked ?? unmarked;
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
