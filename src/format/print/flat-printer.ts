// Prints a flat list in the stock dialect, exactly as `Printer` would print its tree.
import { TextBuffer } from "../../base/text-buffer.js";
import { isSameScalar } from "../../base/values.js";
import { STOCK_DIALECT } from "../dialect/dialect.js";
import { isWord } from "../dialect/is-word.js";
import type { FlatList, FlatValue } from "../tree/flat-list.js";
import { LONGEST_LINE } from "./separators.js";
import type { Speller } from "./speller.js";
import { type Spelling, spellingFor, type Style } from "./spelling.js";

export class FlatPrinter {
  private readonly out = new TextBuffer();
  private readonly spell: Spelling;
  private readonly wraps: boolean;
  private lineStart = 0;

  constructor(style: Style) {
    this.spell = spellingFor(STOCK_DIALECT, style);
    this.wraps = style === "rows";
  }

  text(list: FlatList): string {
    this.count(list.rows.length);
    if (list.defaults === undefined) this.table(list);
    else this.ofTable(list, list.defaults);
    return this.out.take();
  }

  private count(count: number): void {
    this.out.add("[");
    this.out.addNumber(count);
    this.out.add("]");
  }

  private newLine(): void {
    this.out.add("\n");
    if (this.wraps) this.lineStart = this.out.size;
    this.out.add(" ");
  }

  private value(value: FlatValue, spell: Speller): void {
    if (typeof value === "string") spell.write(value, this.out);
    else if (typeof value === "number") this.out.addNumber(value);
    else this.out.add(value === null ? "null" : value ? "true" : "false");
  }

  private cells(row: readonly FlatValue[], columns: readonly number[], spell: Speller): void {
    for (let place = 0; place < columns.length; place++) {
      if (place > 0) this.out.add(",");
      this.value(row[columns[place]!]!, spell);
    }
  }

  private table({ keys, rows, runs }: FlatList): void {
    const { out, spell } = this;
    const labels = runs?.columns ?? [];
    const columns = new Array<number>(keys.length - labels.length);
    for (let column = 0, label = 0; column < keys.length; column++) {
      out.add(column === 0 ? "(" : ",");
      spell.name.writeName(keys[column]!.name, out);
      if (label < labels.length && labels[label] === column) label++;
      else columns[column - label] = column;
    }
    out.add(")");
    for (let label = 0; label < labels.length; label++) {
      out.add(label === 0 ? " by " : ",");
      spell.name.writeName(keys[labels[label]!]!.name, out);
    }
    out.add(":");
    if (runs === undefined) {
      this.newLine();
      return this.rows(rows, 0, rows.length, columns, "\n ");
    }
    for (let run = 0; run < runs.starts.length; run++) {
      const start = runs.starts[run]!;
      const end = run + 1 < runs.starts.length ? runs.starts[run + 1]! : rows.length;
      this.newLine();
      this.cells(rows[start]!, labels, spell.label);
      this.count(end - start);
      out.add(":");
      if (isWord(rows[start]![columns[0]!])) out.add(" ");
      this.rows(rows, start, end, columns, "\n  ");
    }
  }

  /** `wrap` takes the place of the delimiter before a row that would make its line too long. */
  private rows(
    rows: FlatList["rows"],
    start: number,
    end: number,
    columns: readonly number[],
    wrap: string,
  ): void {
    const { out, wraps } = this;
    for (let index = start; index < end; index++) {
      const row = rows[index]!;
      const endBefore = wraps ? out.size : 0;
      const isPadded = wraps && index > start && isWord(row[columns[0]!]);
      if (index > start) out.add("|");
      if (isPadded) out.add(" ");
      this.cells(row, columns, this.spell.cell);
      if (!wraps || index === start || out.size - this.lineStart <= LONGEST_LINE) continue;
      out.replace(endBefore, endBefore + (isPadded ? 2 : 1), wrap);
      this.lineStart = endBefore + 1;
    }
  }

  private ofTable({ keys, rows }: FlatList, defaults: NonNullable<FlatList["defaults"]>): void {
    const { out, spell } = this;
    const positional: number[] = [];
    const named: number[] = [];
    for (let column = 0; column < keys.length; column++) {
      const fallback = defaults[column];
      out.add(column === 0 ? " of (" : ",");
      spell.ofName.writeName(keys[column]!.name, out);
      (fallback === undefined ? positional : named).push(column);
      if (fallback === undefined) continue;
      out.add("=");
      this.value(fallback, spell.tupleCell);
    }
    out.add("):");
    for (const row of rows) {
      this.newLine();
      this.cells(row, positional, spell.ofCell);
      let isBlank = positional.length === 0;
      for (const column of named) {
        if (isSameScalar(row[column], defaults[column])) continue;
        if (!isBlank) out.add(",");
        isBlank = false;
        spell.valueName.writeName(keys[column]!.name, out);
        out.add("=");
        this.value(row[column]!, spell.ofCell);
      }
      if (isBlank) out.add("~");
    }
  }
}
