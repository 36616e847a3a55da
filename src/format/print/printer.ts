import type { Roles } from "../dialect/roles.js";
import { TextBuffer } from "../../base/text-buffer.js";
import { isWord } from "../dialect/is-word.js";
import type * as ast from "../tree/ast.js";
import * as build from "../tree/builders.js";
import { refuseNode } from "../tree/check-tree.js";
import { expansionOf } from "../tree/default-weights.js";
import { isKeyed, isOfTable, isSection, type RecordsNode } from "../tree/records.js";
import type { PrintSettings } from "./print-settings.js";
import { LONGEST_LINE, type Separators, separatorsOf } from "./separators.js";
import { TuplePrinter } from "./tuple-printer.js";
import { type PrintedItem, Tally, ValuePrinter } from "./value-printer.js";

/** Without a line end after it, `[2]` could be the header `[2](a):` cut short. */
export const COUNT_ALONE = /^\[\d+\]$/;

function startsWithWord(item: PrintedItem | undefined): boolean {
  const row = Array.isArray(item) ? item[0] : item;
  const first = row?.kind === "row" ? row.cells[0] : row?.kind === "list" ? row.items[0] : undefined;
  return isWord(first);
}

/** Prints a tree, or the groups of a stream one at a time. */
export class Printer {
  readonly tally = new Tally();
  private readonly out = new TextBuffer();
  private readonly values: ValuePrinter;
  private readonly lexicon: Roles;
  private readonly separators: Separators;
  private lineStart = 0;

  constructor(private readonly settings: PrintSettings) {
    this.values = new ValuePrinter(this.out, settings, this.tally);
    this.separators = separatorsOf(settings.dialect);
    this.lexicon = this.separators.roles;
  }

  rootText(root: ast.Block): string {
    const { values } = this;
    if (root.kind === "entries") this.entries(root, 0);
    else if (root.kind !== "given") this.block(root, 0);
    else if (typeof root.value === "string") this.out.add(values.spell.line.quoted(root.value));
    else values.value(root.value, values.spell.inline);
    const text = this.out.take();
    return root.kind === "given" && COUNT_ALONE.test(text) ? text + this.separators.lineEnd : text;
  }

  /** The lines of a root's groups, each with the line end before it. */
  groupsText(node: Pick<ast.Groups, "groups" | "by" | "total">): string {
    this.groupLines(node, 1);
    return this.out.take();
  }

  private newLine(depth: number): void {
    this.out.add(this.separators.lineEnd);
    this.lineStart = this.out.size;
    for (let width = depth * this.settings.indent; width > 0; width--) this.out.add(" ");
  }

  /** A word of a header, such as `by`. */
  private word(text: string): void {
    this.out.add(" ");
    this.out.add(text);
    this.out.add(" ");
  }

  private entries({ entries }: ast.Entries, depth: number): void {
    const { tally } = this;
    if (entries.length === 0) return this.values.value(build.inlineObject([], 0), this.values.spell.line);
    tally.keys += entries.length;
    tally.descend();
    entries.forEach(({ key, value }, index) => {
      if (index > 0) this.newLine(depth);
      this.values.spell.entryKey.write(key, this.out);
      this.block(value, depth);
    });
    tally.depth--;
  }

  private block(node: ast.Block, depth: number): void {
    const { out, values, lexicon } = this;
    values.offset = node.offset;
    if (node.kind === "given") {
      out.add(lexicon.EntryColon);
      out.add(" ");
      values.value(node.value, values.spell.line);
    } else if (node.kind === "entries") {
      out.add(lexicon.EntryColon);
      if (node.entries.length > 0) this.newLine(depth + 1);
      else out.add(" ");
      this.entries(node, depth + 1);
    } else if (node.kind === "groups") {
      const types = node.types.map((type) => values.spell.type.spell(type)).join(this.separators.comma);
      const by = node.by === null ? "" : `${lexicon.ByWord} ${values.spell.name.spell(node.by.name)}`;
      out.add(lexicon.GroupsOpen + types + (types && by && " ") + by + lexicon.GroupsClose);
      this.count(node.count);
      out.add(lexicon.ColonMark);
      this.groupLines(node, depth + 1);
    } else if (node.kind === "table" || node.kind === "keyedTable") this.records(node, depth);
    else if (isOfTable(node)) this.ofTable(node, depth + 1);
    else refuseNode(node);
  }

  private count(count: number | null, keyed = false): void {
    const { out, lexicon } = this;
    if (count === null) return out.add(keyed ? lexicon.EmptyKeyedCount : lexicon.EmptyCount);
    out.add(keyed ? lexicon.KeyedCountOpen : lexicon.CountOpen);
    this.values.count(count);
    out.add(keyed ? lexicon.KeyedCountClose : lexicon.CountClose);
  }

  private groupLines(
    { groups, by, total }: Pick<ast.Groups, "groups" | "by" | "total">,
    depth: number,
  ): void {
    const { out, values } = this;
    for (const group of groups) {
      this.newLine(depth);
      if (group.name !== null && by !== null) values.value(group.name.value, values.spell.groupName);
      else if (group.name !== null) values.spell.name.write(group.name.text, out);
      this.records(group, depth);
    }
    if (total === null) return;
    this.newLine(depth);
    this.count(total.count);
  }

  private names(fields: readonly ast.Field[]): void {
    const { out } = this;
    for (let index = 0; index < fields.length; index++) {
      if (index > 0) out.add(this.separators.comma);
      if (fields[index]!.dotted) out.add(this.lexicon.SectionMark);
      this.values.spell.name.writeName(fields[index]!.name, out);
    }
  }

  private records(node: RecordsNode, depth: number): void {
    const { out, lexicon, tally } = this;
    const keyed = isKeyed(node);
    const isCountLast = node.kind === "group" || node.kind === "objectSection";
    tally.keys += node.fields.length;
    if (!isCountLast) this.count(node.count, keyed);
    out.add(lexicon.FieldsOpen);
    this.names(node.fields);
    out.add(lexicon.FieldsClose);
    if (isCountLast) this.count(node.count);
    const rowsOnHeaderLine = this.settings.style !== "classic" && isSection(node);
    this.body(node, depth + 1, (start, end, inRun) => {
      const items = inRun ? node.rows.slice(start, end) : node.rows;
      this.rows(
        items,
        keyed,
        depth + (inRun ? 2 : 1),
        inRun ? !this.separators.missingSpansLabels : rowsOnHeaderLine,
      );
    });
    if (node.sections.length === 0 && node.runs.length === 0) return;
    tally.descend();
    for (const section of node.sections) this.section(section, depth + 1);
    tally.depth--;
  }

  private ofTable(node: ast.OfTable, depth: number): void {
    const { out, tally } = this;
    const keyed = isKeyed(node);
    const tuples = new TuplePrinter(out, this.settings, tally);
    tally.expanded += expansionOf(node);
    this.count(node.uncounted ? null : node.count, keyed);
    this.word(this.lexicon.OfWord);
    tuples.fields(node.fields);
    this.body(node, depth, (start, end, inRun) => {
      for (let index = start; index < end; index++) {
        this.newLine(depth + (inRun ? 1 : 0));
        tuples.ofRow(node.rows[index]!, keyed);
      }
    });
  }

  /** From the end of the fields to the last row. */
  private body(
    { by, runs, rows }: Pick<ast.Records<string, unknown>, "by" | "runs" | "rows">,
    depth: number,
    printRows: (start: number, end: number, inRun: boolean) => void,
  ): void {
    const { out, values, lexicon } = this;
    if (by.length > 0) this.word(lexicon.ByWord);
    this.names(by);
    out.add(lexicon.ColonMark);
    if (by.length === 0) return printRows(0, rows.length, false);
    let start = 0;
    for (const { labels, count, span, offset } of runs) {
      values.offset = offset;
      this.newLine(depth);
      for (let index = 0; index < labels.length; index++) {
        if (index > 0) out.add(this.separators.comma);
        if (labels[index] !== undefined) values.cell(labels[index] as ast.Scalar, values.spell.label);
      }
      this.count(count);
      out.add(lexicon.ColonMark);
      printRows(start, (start += span), true);
    }
  }

  private section({ name, content }: ast.Section, depth: number): void {
    this.newLine(depth);
    this.out.add(this.lexicon.SectionMark);
    this.values.spell.name.write(name, this.out);
    if (content.kind !== "listSection") return this.records(content, depth);
    this.out.add(this.lexicon.EntryColon);
    this.rows(content.rows, false, depth + 1, true);
  }

  private rows(
    items: readonly (PrintedItem | undefined)[],
    keyed: boolean,
    depth: number,
    onHeaderLine: boolean,
  ): void {
    if (items.length === 0) return;
    const { out, values } = this;
    const { rowALine } = this.separators;
    if (rowALine || !onHeaderLine) this.newLine(depth);
    // A space is free before a word, and a token of its own before anything else.
    else if (this.settings.style === "classic" || startsWithWord(items[0])) out.add(" ");
    const separator = this.settings.dialect.recordDelimiter;
    const wraps = this.settings.style === "rows" && !rowALine;
    const padsWords = wraps && !separator.endsWith(" ");
    // An empty slot alone on its line would be a blank line, which means nothing.
    const isAlone = (rowALine || items.length === 1) && values.missing.trim() === "";
    const emptySlot = isAlone ? this.lexicon.GivenMark : values.missing;
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      const endBefore = wraps ? out.size : 0;
      if (index > 0 && rowALine) this.newLine(depth);
      else if (index > 0) out.add(separator);
      if (index > 0 && padsWords && startsWithWord(item)) out.add(" ");
      const start = wraps ? out.size : 0;
      if (item === undefined) out.add(emptySlot);
      else values.item(item, keyed);
      // Beside an empty slot, a line break would not stand for the delimiter.
      if (wraps && index > 0 && out.size - this.lineStart > LONGEST_LINE && item && items[index - 1]) {
        out.replace(endBefore, start, this.separators.lineEnd + " ".repeat(depth * this.settings.indent));
        this.lineStart = endBefore + this.separators.lineEnd.length;
      }
    }
  }
}
