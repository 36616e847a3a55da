// The marks that stand among a text's own lines are `[line 1]`, `[… anything]` and `[5 like this]`.

const OPENS_MARK = /\[(?=…|line \d+\]|\d+ like this\])/g;

/** Puts a backslash before whatever in a text could pass for one. */
export const escapeMarks = (text: string): string => text.replace(OPENS_MARK, "\\[");
