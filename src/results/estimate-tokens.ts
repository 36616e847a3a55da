// Counts tokens with no tokenizer, on the high side. The weights were fitted so that no 1,200 characters of JSON, HCE,
// prose or random text came out below o200k's count. docs/benchmarks.md has how far above it they come.
import { codeAt } from "../base/code-at.js";

const WEIGHT = {
  word: 0.9,
  /** Each letter after a word's third. */
  letter: 0.18,
  /** Two letters that seldom stand together, as in a hash. */
  rarePair: 0.72,
  capital: 0.85,
  /** A single mark, which joins the word after it. */
  joinedMark: 0.12,
  secondMark: 0.25,
  /** Each mark after a run's second, but for quotes, whose runs tokenizers know well. */
  laterMark: 0.7,
};
const MARGIN = { share: 1.04, tokens: 4 };

/** For each letter from a to z, the letters that often follow it. */
const COMMON_PAIRS =
  "bcdgiklmnprstuvy aeiloru acehiklortu aeiorsu abcdefgilmnpqrstuvwx aefiloru aehinoru aeiort abcdefgklmnoprstvz eo aei adeilostuy abeimopu acdefgiknostuv abcdfgiklmnoprstuvw aehiloprtu u acdegikmnorstuvy acehiopstu aehiorstuy abcdegilmnprst aeio aeio p es e";
/** The same, as a bit for each letter. */
const FOLLOWERS = /* @__PURE__ */ COMMON_PAIRS.split(" ").map((letters) =>
  [...letters].reduce((bits, letter) => bits | (1 << (letter.charCodeAt(0) & 31)), 0),
);

/** From each code on: the tokens of one UTF-16 unit, in text of characters taken at random from there. */
const SCRIPTS = [
  [0x80, 1.5],
  [0x180, 2],
  [0x391, 1.05],
  [0x460, 2],
  [0x5d0, 1],
  [0x660, 2],
  [0x800, 3],
  [0x900, 1.4],
  [0xe80, 3],
  [0x2010, 1.3],
  [0x2028, 3],
  [0x3000, 1.3],
  [0x3100, 3],
  [0x4e00, 2.1],
  [0xa000, 3],
  [0xac00, 2.3],
  [0xd800, 2],
  [0xd83c, 1],
  [0xd83f, 2],
  [0xe000, 3],
  [0xff01, 1.5],
  [0xff5f, 3],
] as const;

const isLower = (code: number): boolean => code >= 97 && code <= 122;
const isUpper = (code: number): boolean => code >= 65 && code <= 90;
const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isMark = (code: number): boolean => code > 32 && code < 127 && !isLower(code | 32) && !isDigit(code);

/** It stops counting once it has passed `enough`. */
export function estimateTokens(text: string, enough = Infinity): number {
  const { length } = text;
  const at = (index: number): number => (index < length ? codeAt(text, index) : 0);
  let tokens = 0;
  for (let index = 0; index < length && tokens <= enough;) {
    const start = index;
    const code = at(index++);
    if (code < 127 && isLower(code | 32)) {
      if (isUpper(code)) while (isUpper(at(index))) index++;
      while (isLower(at(index))) index++;
      tokens +=
        WEIGHT.word + Math.max(index - start - 3, 0) * WEIGHT.letter + (isUpper(code) ? WEIGHT.capital : 0);
      for (let pair = start + 1; pair < index; pair++)
        if (!(FOLLOWERS[(at(pair - 1) & 31) - 1]! & (1 << (at(pair) & 31)))) tokens += WEIGHT.rarePair;
      // No word is this long, whatever its pairs.
      tokens += Math.max(index - start - 14, 0) * 0.3;
    } else if (isDigit(code)) {
      while (isDigit(at(index))) index++;
      tokens += Math.ceil((index - start) / 3);
    } else if (isMark(code)) {
      let unquoted = code === 34 ? 0 : 1;
      for (; isMark(at(index)); index++) if (at(index) !== 34) unquoted++;
      const size = index - start;
      if (size === 1)
        tokens += at(index) < 127 && isLower(at(index) | 32) && at(start - 1) !== 32 ? WEIGHT.joinedMark : 1;
      else tokens += 1 + WEIGHT.secondMark + Math.max(unquoted - 2, size / 2 - 2, 0) * WEIGHT.laterMark;
    } else if (code === 32) {
      while (at(index) === 32) index++;
      // The last space joins a word or a mark, and not a number.
      tokens +=
        Math.ceil((index - start - 1) / 16) +
        (at(index) < 127 && at(index) > 32 && !isDigit(at(index)) ? 0 : 1);
    } else tokens += SCRIPTS.findLast(([first]) => first <= code)?.[1] ?? 1;
  }
  return Math.ceil(tokens * MARGIN.share + (length > 0 ? Math.min(MARGIN.tokens, length) : 0));
}
