import { TextBuffer } from "../../base/text-buffer.js";
import type { Inline, OfField, OfGiven, Tuple } from "../tree/ast.js";
import { refuseNode } from "../tree/check-tree.js";
import type { PrintSettings } from "./print-settings.js";
import { Tally, ValuePrinter } from "./value-printer.js";

/** Prints the header's fields and the rows of an `of` table. */
export class TuplePrinter extends ValuePrinter {
  constructor(out: TextBuffer, settings: PrintSettings, tally: Tally) {
    super(out, settings, tally);
    this.inline = this.spell.ofInline;
  }

  fields(fields: readonly OfField[]): void {
    const { out, lexicon, spell, tally } = this;
    tally.keys += fields.length;
    tally.descend();
    out.add(lexicon.OfFieldsOpen);
    fields.forEach((field, index) => {
      if (index > 0) out.add(lexicon.NameComma);
      spell.ofName.writeName(field.name, out);
      if (field.optional) out.add(lexicon.OptionalMark);
      if (field.fields !== null) this.fields(field.fields);
      if (field.default === undefined) return;
      out.add(lexicon.NamedMark);
      this.value(field.default as Inline, spell.tupleCell);
    });
    out.add(lexicon.OfFieldsClose);
    tally.depth--;
  }

  ofRow(row: Tuple | OfGiven, keyed: boolean): void {
    const { out, lexicon, spell } = this;
    this.offset = row.offset;
    if (row.kind === "given") {
      out.add(lexicon.GivenMark);
      this.value(row.value as Inline, spell.ofCell);
    } else if (row.named.length === 0 && row.cells.length <= 1 && row.cells[0] === undefined)
      out.add(lexicon.BlankMark);
    else this.parts(row, true, keyed);
  }

  protected override other(node: Tuple): void {
    if (node.kind !== "tuple") refuseNode(node);
    const { out, lexicon, tally } = this;
    tally.keys++;
    tally.descend();
    out.add(lexicon.OpenTuple);
    this.parts(node, false, false);
    out.add(lexicon.CloseTuple);
    tally.depth--;
  }

  private parts({ cells, named }: Tuple, isRow: boolean, keyed: boolean): void {
    const { out, lexicon, spell } = this;
    const separator = isRow ? this.dialect.fieldDelimiter : lexicon.ItemComma;
    const speller = isRow ? spell.ofCell : spell.tupleCell;
    for (let index = 0; index < cells.length; index++) {
      if (index > 0) out.add(separator);
      const cell = cells[index] as Inline | undefined;
      if (typeof cell === "string") (keyed && index === 0 ? spell.ofKey : speller).write(cell, out);
      else if (cell !== undefined && isRow) this.cell(cell, speller);
      else if (cell !== undefined) this.value(cell, speller);
    }
    this.tally.keys += named.length;
    for (let index = 0; index < named.length; index++) {
      const { name, value } = named[index]!;
      if (index + cells.length > 0) out.add(separator);
      spell.valueName.writeName(name, out);
      out.add(lexicon.NamedMark);
      if (value !== undefined) this.value(value as Inline, speller);
    }
  }
}
