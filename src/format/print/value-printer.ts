import type { Dialect } from "../dialect/dialect.js";
import { fault } from "../../base/errors.js";
import type { Roles } from "../dialect/roles.js";
import { TextBuffer } from "../../base/text-buffer.js";
import { formatNumber } from "../../base/values.js";
import { shown } from "../../base/wording.js";
import type { Cell, Given, Inline, List, Member, Row, Scalar } from "../tree/ast.js";
import { refuseNode } from "../tree/check-tree.js";
import { separatorsOf } from "./separators.js";
import type { PrintSettings } from "./print-settings.js";
import { isNumberText, Speller } from "./speller.js";
import { type Spelling, spellingFor } from "./spelling.js";

/** A row of a table, or a slot of a section that is not empty. */
export type PrintedItem = Row | Row[] | Given | List;

/** What a reader will count against its limits. */
export class Tally {
  keys = 0;
  /** The items that defaults expand to. */
  expanded = 0;
  depth = 0;
  deepest = 0;

  descend(): void {
    if (++this.depth > this.deepest) this.deepest = this.depth;
  }
}

/** Prints what stands within a line: values, rows and slots. */
export class ValuePrinter {
  readonly spell: Spelling;
  readonly missing: string;
  /** Of the row or run being printed, for errors. */
  offset = 0;
  /** For text inside brackets, which in an `of` table must not look like a tuple. */
  protected inline: Speller;
  protected readonly dialect: Dialect;
  protected readonly lexicon: Roles;
  private readonly unwritable: string | undefined;

  constructor(
    protected readonly out: TextBuffer,
    settings: PrintSettings,
    readonly tally: Tally,
  ) {
    this.dialect = settings.dialect;
    this.lexicon = separatorsOf(settings.dialect).roles;
    this.unwritable = settings.unwritable;
    this.spell = spellingFor(settings.dialect, settings.style, settings.caution);
    this.inline = this.spell.inline;
    this.missing = settings.style === "classic" ? settings.dialect.missingValue : "";
  }

  private refuse(reason: string): never {
    throw fault("UNSUPPORTED_VALUE", reason, this.offset);
  }

  private literal(node: Exclude<Scalar, string>): string {
    const { lexicon } = this;
    if (typeof node === "boolean") return node ? lexicon.True : lexicon.False;
    if (node === null) return lexicon.Null;
    const text =
      typeof node !== "number" ? node.text : Number.isFinite(node) ? formatNumber(node) : `${node}`;
    return isNumberText(text) ? text : this.refuse(`${shown(text)} is not a number that HCE can hold`);
  }

  /** A number that a header states. */
  count(count: number): void {
    if (!(count >= 0 && Number.isSafeInteger(count))) this.refuse(`a count is ${count}, not a whole number`);
    this.out.addNumber(count);
  }

  private number(value: number): void {
    if (!this.out.addShortNumber(value))
      this.out.add(Number.isFinite(value) ? formatNumber(value) : this.literal(value));
  }

  value(node: Exclude<Cell, undefined>, spell: Speller): void {
    const { out } = this;
    if (typeof node === "string") spell.write(node, out);
    else if (typeof node === "number") this.number(node);
    else if (node === null || typeof node === "boolean" || node.kind === "number")
      out.add(this.literal(node));
    else if (node.kind === "object") this.object(node.members);
    else if (node.kind === "array" || node.kind === "list") this.array(node.items);
    else this.other(node);
  }

  protected other(node: unknown): void {
    refuseNode(node);
  }

  /** A whole cell or label, which is where the `missingValue` counts. */
  cell(node: Exclude<Cell, undefined>, spell: Speller): void {
    const { unwritable } = this;
    if (unwritable !== undefined && isLiteralNode(node) && this.literal(node) === unwritable)
      this.refuse(`${unwritable} is also the missingValue, so it would read back as an absent key`);
    this.value(node, spell);
  }

  private values(items: readonly Inline[], separator: string, spell: Speller): void {
    for (let index = 0; index < items.length; index++) {
      if (index > 0) this.out.add(separator);
      this.value(items[index]!, spell);
    }
  }

  private array(items: readonly Inline[]): void {
    const { out, lexicon, tally } = this;
    tally.descend();
    out.add(lexicon.OpenArray);
    this.values(items, lexicon.ItemComma, this.inline);
    out.add(lexicon.CloseArray);
    tally.depth--;
  }

  private object(members: readonly Member[]): void {
    const { out, spell, lexicon, tally } = this;
    tally.keys += members.length;
    tally.descend();
    out.add(lexicon.OpenObject);
    for (let index = 0; index < members.length; index++) {
      if (index > 0) out.add(lexicon.ItemComma);
      spell.key.writeName(members[index]!.key, out);
      out.add(lexicon.MemberColon);
      this.value(members[index]!.value, this.inline);
    }
    out.add(lexicon.CloseObject);
    tally.depth--;
  }

  /** A list goes without brackets only among a table's cells, and only if it is too long to read as a scalar. */
  private row({ cells, offset }: Row, keyed: boolean, allowsLists: boolean): void {
    const { out, spell, dialect } = this;
    const anyLiteralFits = this.unwritable === undefined;
    this.offset = offset;
    if (cells.length <= 1 && cells[0] === undefined) return out.add(this.lexicon.BlankMark);
    for (let index = 0; index < cells.length; index++) {
      if (index > 0) out.add(dialect.fieldDelimiter);
      const cell = cells[index];
      if (typeof cell === "string") (keyed && index === 0 ? spell.rowKey : spell.cell).write(cell, out);
      else if (typeof cell === "number" && anyLiteralFits) this.number(cell);
      else if (cell === undefined) out.add(this.missing);
      else if (typeof cell === "object" && cell?.kind === "list" && allowsLists && cell.items.length > 1)
        this.values(cell.items, dialect.nestedDelimiter, spell.cell);
      else this.cell(cell, spell.cell);
    }
  }

  item(item: PrintedItem, keyed: boolean): void {
    const { out, spell, dialect } = this;
    if (Array.isArray(item)) {
      if (item.length === 0) this.refuse("a slot has no records; an empty array is a given value");
      for (let index = 0; index < item.length; index++) {
        if (index > 0) out.add(dialect.nestedDelimiter);
        this.row(item[index]!, keyed, false);
      }
    } else if (item.kind === "row") this.row(item, keyed, true);
    else if (item.kind === "list" && item.items.length > 0) {
      this.offset = item.offset;
      if (item.items.length === 1) this.cell(item.items[0]!, spell.cell);
      else this.values(item.items, dialect.nestedDelimiter, spell.cell);
    } else {
      this.offset = item.offset;
      out.add(this.lexicon.GivenMark);
      this.value(item.kind === "given" ? item.value : item, spell.cell);
    }
  }
}

function isLiteralNode(node: Exclude<Cell, undefined>): node is Exclude<Scalar, string> {
  return typeof node === "object" ? node === null || node.kind === "number" : typeof node !== "string";
}
