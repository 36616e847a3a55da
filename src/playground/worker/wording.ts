// The library's errors name its options and flags. The page has controls in their place.
import { HCEError } from "../../base/errors.js";

type Rewording = [pattern: RegExp, replacement: string];

const OF_OPTIONS: Rewording[] = [
  [/\bmaxTokens\b/g, "the token budget"],
  [/\bblockSize\b/g, "the block size"],
  // That is the browser's value for a field that holds no number, and not what was typed.
  [/, found NaN$/, ""],
];

const OF_HINTS: Rewording[] = [
  [/(If the text is in another dialect), set \w+Delimiter to .*$/, "$1, choose that in the Dialect menu"],
  [/[Ll]enient mode \(decodeLenient, --lenient\)/, "“Lenient reading”"],
];

export function messageOf(error: unknown): string {
  if (!(error instanceof HCEError)) return error instanceof Error ? error.message : String(error);
  const rewordings = error.code === "OPTION" ? OF_OPTIONS : OF_HINTS;
  return rewordings.reduce((text, [pattern, words]) => text.replace(pattern, words), error.message);
}
