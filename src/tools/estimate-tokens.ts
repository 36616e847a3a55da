// Compares the tokens of two texts with no tokenizer. They hold the same values, so what matters is the
// marks between them: these are counted generously for HCE and sparingly for JSON.
import { codeAt } from "../base/code-at.js";

const WORD = 0;
const DIGIT = 1;
const SPACE = 2;
const MARK = 3;
const END = 4;
const QUOTE = 34;

function kindOf(code: number): number {
  if (code > 127 || ((code | 32) >= 97 && (code | 32) <= 122)) return WORD;
  return code >= 48 && code <= 57 ? DIGIT : code === 32 ? SPACE : MARK;
}

/** It stops counting once it has passed `enough`. */
export function estimateTokens(text: string, enough = Infinity): number {
  let tokens = 0;
  let kind = WORD;
  let length = 0;
  let hasQuote = false;
  for (let index = 0, size = text.length; index <= size; index++) {
    const code = index < size ? codeAt(text, index) : 0;
    const next = index < size ? kindOf(code) : END;
    if (next !== kind && length > 0) {
      if (kind === WORD) tokens++;
      else if (kind === DIGIT) tokens += ((length + 2) / 3) | 0;
      // Tokenizers know JSON's runs of marks, such as `":{"`, far better than ours.
      else if (kind === MARK) tokens += hasQuote ? (length + 3) >> 2 : (length + 1) >> 1;
      else if (length > 1 || next === DIGIT) tokens++;
      if (tokens > enough) break;
      length = 0;
      hasQuote = false;
    }
    kind = next;
    length++;
    if (code === QUOTE) hasQuote = true;
  }
  return tokens;
}
