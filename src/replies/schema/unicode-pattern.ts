// The validator compiles patterns with the `u` flag, which refuses much that people write, such as `\-` and `[\w-.]`.

const KEPT_ESCAPE = String.raw`\\(?:[dDwWsSbBfnrtv0-9]|c[A-Za-z]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|k<\w+>|[pP]\{[\w=]+\})`;
const OUTSIDE = new RegExp(
  String.raw`${KEPT_ESCAPE}|\{\d+(?:,\d*)?\}|\[((?:\\.|[^\]\\])*)\]|\\([^A-Za-z])|([{}\]])`,
  "gs",
);
const IN_CLASS = new RegExp(
  String.raw`${KEPT_ESCAPE}|\\([^A-Za-z])|((?<=\\[dDwWsS])-|-(?=\\[dDwWsS]))`,
  "gs",
);

function compiles(pattern: string): boolean {
  try {
    return new RegExp(pattern, "u").unicode;
  } catch {
    return false;
  }
}

/** The same pattern in a spelling that the flag allows, if it has one. */
export function unicodePattern(pattern: string): string | undefined {
  if (compiles(pattern)) return pattern;
  const plain = (token: string, escaped?: string, mark?: string): string => {
    const character = escaped ?? mark;
    if (character === undefined) return token;
    return /[\\^$.*+?()[\]{}|/]/.test(character) ? `\\${character}` : character;
  };
  const respelled = pattern.replace(
    OUTSIDE,
    (token: string, inClass?: string, escaped?: string, mark?: string) =>
      inClass === undefined
        ? plain(token, escaped, mark)
        : `[${inClass.replace(IN_CLASS, (part: string, inner?: string, dash?: string) => ((inner ?? dash) === "-" ? "\\-" : plain(part, inner)))}]`,
  );
  return compiles(respelled) ? respelled : undefined;
}
