/**
 * `text.charCodeAt(index)` for hot loops. V8 has many layouts of string, and once a call has seen
 * more than four of them, it looks the method up again for every character.
 */
export function codeAt(text: string, index: number): number {
  return String.prototype.charCodeAt.call(text, index);
}
