/** Lines of a table for the terminal. The first column is set left, and the others right. */
export function alignColumns(rows: readonly string[][]): string[] {
  const widths = rows[0]!.map((_, column) => Math.max(...rows.map((row) => row[column]!.length)));
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[0]!) : cell.padStart(widths[column]!);
  return rows.map((row) => `${row.map(pad).join("   ")}\n`);
}

export const percent = (share: number, decimals = 0): string => `${(100 * share).toFixed(decimals)}%`;
export const withCommas = (count: number): string => count.toLocaleString("en");
