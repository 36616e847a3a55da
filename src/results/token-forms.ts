// One stem, such as "name", stands for several tokens, such as " name", "Name" and "_name". These are its forms.

/** How the ASCII letters of a token are written: as name, Name or NAME. */
export const LOWER = 0;
export const CAPITAL = 1;
export const UPPER = 2;
export type Casing = typeof LOWER | typeof CAPITAL | typeof UPPER;

/** A stem has a bit for each, in this order. The lead is what stands before the stem. */
export const FORMS: readonly (readonly [lead: string, casing: Casing])[] = [
  ["", LOWER],
  [" ", LOWER],
  ["", CAPITAL],
  [" ", CAPITAL],
  ["", UPPER],
  [" ", UPPER],
  ["_", LOWER],
  [".", LOWER],
  ["/", LOWER],
  ["-", LOWER],
  [",", LOWER],
  ["_", UPPER],
];
