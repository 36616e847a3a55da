/** Text that starts with a letter, which a tokenizer joins to the space before it. */
export function isWord(value: unknown): boolean {
  const lowerCase = typeof value === "string" && value !== "" ? value.charCodeAt(0) | 32 : 0;
  return lowerCase >= 97 && lowerCase <= 122;
}
