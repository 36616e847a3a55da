// Compares the tokens of two texts with no tokenizer. They hold the same values, so what matters is the
// marks between them: these are counted generously for HCE and sparingly for JSON.
import { codeAt } from "../base/code-at.js";

const [WORD, DIGIT, SPACE, MARK] = [0, 1, 2, 3];
const QUOTE = 34;

function kindOf(code: number): number {
  if (code > 127 || ((code | 32) >= 97 && (code | 32) <= 122)) return WORD;
  return code >= 48 && code <= 57 ? DIGIT : code === 32 ? SPACE : MARK;
}

export function estimateTokens(text: string): number {
  let tokens = 0;
  for (let start = 0, end = 0; start < text.length; start = end) {
    const kind = kindOf(codeAt(text, start));
    let hasQuote = false;
    for (; end < text.length && kindOf(codeAt(text, end)) === kind; end++)
      hasQuote ||= codeAt(text, end) === QUOTE;
    const length = end - start;
    if (kind === WORD) tokens++;
    else if (kind === DIGIT) tokens += Math.ceil(length / 3);
    // Tokenizers know JSON's runs of marks, such as `":{"`, far better than ours.
    else if (kind === MARK) tokens += Math.ceil(length / (hasQuote ? 4 : 2));
    else if (length > 1 || (end < text.length && kindOf(codeAt(text, end)) === DIGIT)) tokens++;
  }
  return tokens;
}
