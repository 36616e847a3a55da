export type CountTokens = (text: string) => number;

/** Counts in o200k_base. The tokenizer is slow to start, so only a job that counts waits for it. */
export async function loadTokenizer(): Promise<CountTokens> {
  const { countTokens } = await import("gpt-tokenizer/encoding/o200k_base");
  // Text such as <|endoftext|> in the data is only text.
  return (text) => countTokens(text, { disallowedSpecial: new Set() });
}
