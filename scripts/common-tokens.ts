// Derives the tables of the token estimate from o200k_base, as gpt-tokenizer has it.
import vocabulary from "gpt-tokenizer/bpeRanks/o200k_base";
import { countTokens } from "gpt-tokenizer/encoding/o200k_base";
import { unicodeEscape } from "../src/base/wording.js";
import { FORMS, LOWER } from "../src/results/token-forms.js";

/** More stems make the estimate tighter and the bundle larger. Past 10,000, the trie needs more slots. */
const STEM_COUNT = 6000;
/** The length that a stem shares with the one before is written as a letter from A to Z. */
const LONGEST_STEM = 25;
/** Data has far more punctuation than the text that the vocabulary was ranked on. */
const PUNCTUATION_WEIGHT = 3;

const LEAD = /^ (?=\S)|^[_./,-](?=\p{L})/u;
const LETTER = /[\p{L}\p{M}]/u;
const DIGIT_OR_SURROGATE = /[\d\ud800-\udfff]/;
/** Alphabets, kana and symbols have so few characters that all are kept. */
const ALWAYS_KEPT = /^[\0-\u27bf\u3000-\u30ff]$/;
/** Rules and progress bars, in the lengths that the tokenizer reaches by doubling. */
const RUN_OF_ONE_MARK = /^([^\p{L}\p{M}])(?:\1|\1{3}|\1{7}|\1{15})$/u;
const INVISIBLE = /(?! )[\p{C}\p{Z}]/gu;

const RANKS = new Map(vocabulary.map((token, rank) => [token, rank]));

const lower = (text: string): string => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
const upper = (text: string): string => text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
const stemOf = (token: string): string => lower(token.replace(LEAD, ""));

/** The commonest tokens have the lowest ranks. A stem gains by each of its forms. */
function commonStems(): string[] {
  const weights = new Map<string, number>();
  vocabulary.forEach((token, rank) => {
    if (typeof token !== "string" || DIGIT_OR_SURROGATE.test(token)) return;
    const stem = stemOf(token);
    const weight = (LETTER.test(stem) ? 1 : PUNCTUATION_WEIGHT) / Math.sqrt(rank + 1);
    if (stem.length <= LONGEST_STEM) weights.set(stem, (weights.get(stem) ?? 0) + weight);
  });
  return [...weights]
    .sort(([, left], [, right]) => right - left)
    .map(([stem]) => stem)
    .filter((stem, place) => place < STEM_COUNT || ALWAYS_KEPT.test(stem) || RUN_OF_ONE_MARK.test(stem))
    .sort();
}

function formsOf(stem: string): number {
  const spellings = [stem, upper(stem[0]!) + stem.slice(1), upper(stem)];
  return FORMS.reduce((bits, [lead, casing], form) => {
    const isForm = casing === LOWER || spellings[casing] !== stem;
    return isForm && RANKS.has(lead + spellings[casing]) ? bits | (1 << form) : bits;
  }, 0);
}

function frontCoded(stem: string, before = ""): string {
  let shared = 0;
  while (stem[shared] === before[shared]) shared++;
  return String.fromCharCode(65 + shared) + stem.slice(shared);
}

function dearestIn(block: number): number {
  return Math.max(
    ...Array.from({ length: 64 }, (_, at) => countTokens(String.fromCharCode(block * 64 + at))),
  );
}

function constant(name: string, comment: string, parts: (string | number)[]): string {
  const literal = JSON.stringify(parts.join("")).replace(INVISIBLE, unicodeEscape);
  return `\n/** ${comment} */\nexport const ${name}: string = ${literal};\n`;
}

export function commonTokensSource(): string {
  const stems = commonStems();
  const forms = stems.map(formsOf);
  const sixBits = (shift: number): string[] =>
    forms.map((bits) => String.fromCharCode(48 + ((bits >> shift) & 63)));
  return [
    "// Derived by `npm run generate` from the o200k_base vocabulary in gpt-tokenizer (MIT).\n",
    constant(
      "STEMS",
      "In order. Each starts with a capital that says how much it shares with the one before: A for nothing, B for one unit.",
      stems.map((stem, place) => frontCoded(stem, stems[place - 1])),
    ),
    constant("LOW_FORMS", 'For each stem, the bits of its first six forms, counted from "0".', sixBits(0)),
    constant("HIGH_FORMS", "The same for its other six.", sixBits(6)),
    constant(
      "BLOCK_COSTS",
      "For each 64 UTF-16 codes, the most tokens that one of them takes alone.",
      Array.from({ length: 1024 }, (_, block) => dearestIn(block)),
    ),
  ].join("");
}
