// Reads one row of CSV or TSV.

export interface Row {
  cells: string[];
  /** Just past its line break. */
  end: number;
}

export type Separator = "," | ";" | "\t";

const BARE_CELL = { ",": /[^,\r\n]*/y, ";": /[^;\r\n]*/y, "\t": /[^\t\r\n]*/y };

/** How a table's cells are set apart. People who type one put a space after each separator. */
export interface Spacing {
  separator: Separator;
  isSpaced: boolean;
}

/** Just past the quote that closes a cell, or 0 if none does. */
function endOfQuoted(text: string, start: number): number {
  let quote = text.indexOf('"', start + 1);
  while (quote >= 0 && text[quote + 1] === '"') quote = text.indexOf('"', quote + 2);
  return quote + 1;
}

/** Nothing, if its quotes are wrong. `places` is given the place of each cell, with its quotes. */
export function rowAt(
  text: string,
  start: number,
  { separator, isSpaced }: Spacing,
  places?: { start: number; end: number }[],
): Row | undefined {
  const bare = BARE_CELL[separator];
  const cells: string[] = [];
  for (let at = start; ;) {
    const cellStart = at;
    const quotedEnd = text[at] === '"' ? endOfQuoted(text, at) : undefined;
    bare.lastIndex = at;
    if (quotedEnd && endsCell(text.charAt(quotedEnd), separator)) {
      cells.push(text.slice(at + 1, quotedEnd - 1).replaceAll('""', '"'));
      at = quotedEnd;
    } else if (quotedEnd === undefined || separator === "\t") {
      // Most writers of TSV quote nothing, so a cell of theirs may start with a quote.
      bare.test(text);
      cells.push(text.slice(at, (at = bare.lastIndex)));
    } else return undefined;
    places?.push({ start: cellStart, end: at });
    if (text[at] !== separator)
      return { cells, end: Math.min(at + (text.startsWith("\r\n", at) ? 2 : 1), text.length) };
    at += isSpaced && text[at + 1] === " " ? 2 : 1;
  }
}

function endsCell(next: string, separator: Separator): boolean {
  return next === separator || next === "\n" || next === "\r" || next === "";
}

export const isFilled = (cell: string): boolean => cell.trim() !== "";
