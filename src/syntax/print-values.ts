import type { Cell, Given, Inline, List, Member, Row } from "./ast.js";
import type { Dialect } from "./dialect.js";
import { type Speller, type Spelling, spellingFor, type Style } from "./spelling.js";
import type { TextBuffer } from "./text-buffer.js";

/** A row of a table, or a slot of a section that is not empty. */
export type Item = Row | Row[] | Given | List;

/** Prints what stands within a line: values, rows and slots. */
export class ValuePrinter {
  readonly spell: Spelling;
  readonly missing: string;
  /** How many keys and fields have been printed. */
  keys = 0;

  constructor(
    private readonly out: TextBuffer,
    private readonly dialect: Dialect,
    style: Style,
  ) {
    this.spell = spellingFor(dialect, style);
    this.missing = style === "classic" ? dialect.missingValue : "";
  }

  value(node: Exclude<Cell, undefined>, spell: Speller): void {
    const { out } = this;
    if (typeof node === "string") spell.write(node, out);
    else if (typeof node === "number") out.addNumber(node);
    else if (node === null) out.add("null");
    else if (typeof node === "boolean") out.add(node ? "true" : "false");
    else if (node.kind === "number") out.add(node.text);
    else if (node.kind === "list") this.values(node.items, this.dialect.nestedDelimiter, this.spell.cell);
    else if (node.kind === "object") this.object(node.members);
    else {
      out.add("[");
      this.values(node.items, ",", this.spell.inline);
      out.add("]");
    }
  }

  private values(items: readonly Inline[], separator: string, spell: Speller): void {
    for (let index = 0; index < items.length; index++) {
      if (index > 0) this.out.add(separator);
      this.value(items[index]!, spell);
    }
  }

  private object(members: readonly Member[]): void {
    const { out, spell } = this;
    this.keys += members.length;
    out.add("{");
    members.forEach(({ key, value }, index) => {
      if (index > 0) out.add(",");
      spell.key.write(key, out);
      out.add(":");
      this.value(value, spell.inline);
    });
    out.add("}");
  }

  private row({ cells }: Row, keyed: boolean): void {
    const { out, spell, dialect } = this;
    if (cells.length <= 1 && cells[0] === undefined) return out.add("~");
    for (let index = 0; index < cells.length; index++) {
      if (index > 0) out.add(dialect.fieldDelimiter);
      const cell = cells[index];
      if (cell === undefined) out.add(this.missing);
      else this.value(cell, keyed && index === 0 ? spell.rowKey : spell.cell);
    }
  }

  item(item: Item, keyed: boolean): void {
    if (Array.isArray(item)) {
      for (let index = 0; index < item.length; index++) {
        if (index > 0) this.out.add(this.dialect.nestedDelimiter);
        this.row(item[index]!, keyed);
      }
    } else if (item.kind === "row") this.row(item, keyed);
    else if (item.kind === "list") this.value(item, this.spell.cell);
    else {
      this.out.add("=");
      this.value(item.value, this.spell.cell);
    }
  }
}
