// A line of a log as a terminal would show it, without the timestamp that every line has.

/** Colours, cursor moves, titles and links. Some stores write the escape character as `^[`. */
export const TERMINAL_CODE =
  /\x1b(?:\[[0-?]{0,40}[ -/]?[@-~]|\][^\x07\x1b]{0,2000}(?:\x07|\x1b\\)|[()][\dA-Z]|[78=>])|\^\[\[[\d;]{0,40}[mK]/;
const TERMINAL_CODES = /* @__PURE__ */ new RegExp(TERMINAL_CODE, "g");
/** Back to the first column, where what follows is drawn over what was there. */
const REDRAW = /\r|\x1b\[[01]?G/;

const DATE = String.raw`\d{4}[-/]\d\d[-/]\d\d[T ]|\d\d[-/.]\w{2,3}[-/.]\d{2,4}[ :]|(?:[A-Z][a-z]{2} ){1,2}[ \d]\d `;
const TIME = String.raw`\d\d:\d\d:\d\d(?:[.,]\d{1,9})?(?:Z| ?[+-]\d\d:?\d\d| UTC| [AP]M)?`;
/** Names of a job and a step may stand before it, each ended by a tab. */
const TIMESTAMP = /* @__PURE__ */ new RegExp(
  String.raw`^(?:[^\t]{1,200}\t){0,2}\ufeff?(?:\[(?:${DATE})?${TIME}\]|(?:${DATE})?${TIME}:?(?=\s|$)|\[ *\d+\.\d{6}\])[ \t]?`,
);
const LINES_FOR_A_LABEL = 20;

export const withoutCodes = (line: string): string =>
  line.includes("\x1b") || line.includes("^[") ? line.replace(TERMINAL_CODES, "") : line;

/** Stack traces and other long messages have lines with no timestamp, so most is enough. */
export function isStamped(sample: readonly string[]): boolean {
  const stamps = sample.flatMap((line) => TIMESTAMP.exec(withoutCodes(line))?.[0] ?? []);
  // What stands before a timestamp goes with it, so it must be a few labels, and no column of data.
  const labels = new Set(stamps.map((stamp) => stamp.slice(0, stamp.trimEnd().lastIndexOf("\t") + 1)));
  return stamps.length > sample.length / 2 && labels.size <= 1 + stamps.length / LINES_FOR_A_LABEL;
}

/** `keeps` says which overdrawn texts are more than progress. */
export function cleaned(line: string, hasStamps: boolean, keeps: (text: string) => boolean): string {
  const plain = (part: string): string => {
    const text = withoutCodes(part);
    return (hasStamps ? text.replace(TIMESTAMP, "") : text).trimEnd();
  };
  if (!isRedrawn(line)) return plain(line);
  const drawn = line.split(REDRAW).map(plain).filter(Boolean);
  return drawn.filter((text, index) => index === drawn.length - 1 || keeps(text)).join(" ");
}

export const isRedrawn = (line: string): boolean => REDRAW.test(line);
export const stampOf = (line: string): string => TIMESTAMP.exec(withoutCodes(line))?.[0].trimEnd() ?? "";
