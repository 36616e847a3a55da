// How close the token estimate comes to o200k_base, and the worst that is left.
import { countTokens } from "gpt-tokenizer/encoding/o200k_base";
import { estimateTokens } from "../../src/results/estimate-tokens.js";
import { CELLS, DOCUMENTS, samplesOf, seeded, singleWords, slicesOf } from "../text-samples.js";
import { table } from "./report.js";

const ROUNDS = 10;
const REPEATS = 100;

function rowOf(name: string, texts: string[]): string[] {
  const ratios = texts.map((text) => countTokens(text) / estimateTokens(text));
  return [
    name,
    texts.length.toLocaleString("en"),
    (ratios.reduce((sum, ratio) => sum + ratio) / ratios.length).toFixed(2),
    ratios.reduce((worst, ratio) => Math.max(worst, ratio)).toFixed(2),
    `${ratios.filter((ratio) => ratio > 1).length}`,
  ];
}

export function estimate(): Record<string, string> {
  const draw = seeded(1);
  const rounds = (make: () => string[]): string[] => Array.from({ length: ROUNDS }, make).flat();
  const words = singleWords(draw);
  const repeated = (line: (word: string) => string): string[] =>
    words.map((word) => line(word).repeat(REPEATS));
  const rows = [
    ...Object.entries(DOCUMENTS).map(([name, texts]) =>
      rowOf(
        name,
        rounds(() => slicesOf(texts, draw)),
      ),
    ),
    ...Object.entries(CELLS).map(([name, makers]) =>
      rowOf(
        name,
        rounds(() => samplesOf(makers, draw)),
      ),
    ),
    rowOf(
      "One rare word in every row",
      repeated((word) => `17,${word},259|`),
    ),
    rowOf(
      "One rare word, and nothing else",
      repeated((word) => ` ${word}`),
    ),
  ];
  return { estimate: table(["o200k_base ÷ the estimate", "Texts", "Mean", "Worst", "Texts above 1"], rows) };
}
