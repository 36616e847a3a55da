/** For a pattern that names a Unicode property. As a literal, its tables would be built when the module loads. */
export function lazyPattern(source: string): Pick<RegExp, "test"> {
  let pattern: RegExp | undefined;
  return { test: (text) => (pattern ??= new RegExp(source, "u")).test(text) };
}
