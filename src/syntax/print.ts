import type * as ast from "./ast.js";
import {
  type Dialect,
  type DialectOptions,
  isLineBreak,
  lineEndOf,
  resolveDialect,
  resolveIndent,
} from "./dialect.js";
import { locating } from "./errors.js";
import { choiceOption } from "./options.js";
import { type Item, ValuePrinter } from "./print-values.js";
import { quote } from "./quoting.js";
import { isKeyed, isSection, type RecordsNode } from "./records.js";
import type { Style } from "./spelling.js";
import { TextBuffer } from "./text-buffer.js";

export interface PrintOptions extends DialectOptions {
  /** `"classic"` quotes strings with spaces, writes the `missingValue`, and puts rows below headers. */
  style?: Style;
}

export interface PrintSettings {
  dialect: Dialect;
  style: Style;
  indent: number;
}

/** Without a line end after it, `[2]` could be the header `[2](a):` cut short. */
export const COUNT_ALONE = /^\[\d+\]$/;

export function resolvePrintOptions(options: PrintOptions): PrintSettings {
  const style = choiceOption("style", options.style, ["compact", "classic"]);
  return {
    dialect: resolveDialect(options),
    style,
    indent: resolveIndent(options, style === "classic" ? 2 : 1),
  };
}

function startsWithWord(item: Item | undefined): boolean {
  const row = Array.isArray(item) ? item[0] : item;
  const first = row?.kind === "row" ? row.cells[0] : row?.kind === "list" ? row.items[0] : undefined;
  return typeof first === "string" && /^[A-Za-z]/.test(first);
}

/** Prints a tree, or the groups of a stream one at a time. */
export class Printer {
  private readonly out = new TextBuffer();
  private readonly values: ValuePrinter;
  private readonly rowALine: boolean;
  private readonly comma: string;
  private readonly lineEnd: string;

  constructor(private readonly settings: PrintSettings) {
    const { fieldDelimiter, recordDelimiter } = settings.dialect;
    this.values = new ValuePrinter(this.out, settings.dialect, settings.style);
    this.rowALine = isLineBreak(recordDelimiter);
    this.lineEnd = lineEndOf(settings.dialect);
    // Two commas round an empty label must not read as one field delimiter.
    this.comma = fieldDelimiter.trimStart().startsWith(",") ? fieldDelimiter.replace(/^ +| +$/g, "") : ",";
  }

  /** The keys and fields in the latest text, which count towards a reader's limit. */
  get keys(): number {
    return this.values.keys;
  }

  rootText(root: ast.Block): string {
    this.values.keys = 0;
    if (root.kind === "entries") this.entries(root, 0);
    else if (root.kind !== "given") this.block(root, 0);
    else if (typeof root.value === "string") this.out.add(quote(root.value));
    else this.values.value(root.value, this.values.spell.inline);
    const text = this.out.take();
    return COUNT_ALONE.test(text) ? text + this.lineEnd : text;
  }

  /** The lines of a root's groups, each with the line end before it. */
  groupsText(node: Pick<ast.Groups, "groups" | "by" | "total">): string {
    this.values.keys = 0;
    this.groupLines(node, 1);
    return this.out.take();
  }

  private newLine(depth: number): string {
    return this.lineEnd + " ".repeat(depth * this.settings.indent);
  }

  private entries({ entries }: ast.Entries, depth: number): void {
    this.values.keys += entries.length;
    entries.forEach(({ key, value }, index) => {
      if (index > 0) this.out.add(this.newLine(depth));
      this.out.add(this.values.spell.name.spell(key));
      this.block(value, depth);
    });
  }

  private block(node: ast.Block, depth: number): void {
    const { out, values } = this;
    if (node.kind === "given") {
      out.add(": ");
      values.value(node.value, values.spell.line);
    } else if (node.kind === "entries") {
      out.add(`:${this.newLine(depth + 1)}`);
      this.entries(node, depth + 1);
    } else if (node.kind === "groups") {
      const types = node.types.map((type) => values.spell.type.spell(type)).join(this.comma);
      const by = node.by === null ? "" : `by ${values.spell.name.spell(node.by.name)}`;
      out.add(`(${types}${types && by && " "}${by})[${node.count ?? ""}]:`);
      this.groupLines(node, depth + 1);
    } else this.records(node, depth);
  }

  private groupLines(
    { groups, by, total }: Pick<ast.Groups, "groups" | "by" | "total">,
    depth: number,
  ): void {
    const { out, values } = this;
    for (const group of groups) {
      out.add(this.newLine(depth));
      if (group.name !== null && by !== null) values.value(group.name.value, values.spell.groupName);
      else if (group.name !== null) out.add(values.spell.name.spell(group.name.text));
      this.records(group, depth);
    }
    if (total !== null) out.add(`${this.newLine(depth)}[${total.count}]`);
  }

  private fields(fields: readonly ast.Field[]): string {
    return fields
      .map(({ name, dotted }) => (dotted ? "." : "") + this.values.spell.name.spell(name))
      .join(this.comma);
  }

  private records(node: RecordsNode, depth: number): void {
    const { kind, count, by, rows } = node;
    const keyed = isKeyed(node);
    this.values.keys += node.fields.length;
    const fields = `(${this.fields(node.fields)})`;
    const countFirst = kind === "table" || kind === "arraySection";
    this.out.add(keyed ? `{${count}}${fields}` : countFirst ? `[${count}]${fields}` : `${fields}[${count}]`);
    this.out.add(by.length > 0 ? ` by ${this.fields(by)}:` : ":");
    if (by.length > 0) this.runs(node, keyed, depth + 1);
    else this.rows(rows, keyed, depth + 1, this.settings.style === "compact" && isSection(node));
    for (const section of node.sections) this.section(section, depth + 1);
  }

  private runs({ runs, rows }: RecordsNode, keyed: boolean, depth: number): void {
    const { out, values } = this;
    const newLine = this.newLine(depth);
    let start = 0;
    for (const { labels, count, span } of runs) {
      out.add(newLine);
      labels.forEach((label, index) => {
        if (index > 0) out.add(this.comma);
        if (label !== undefined) values.value(label, values.spell.label);
      });
      out.add("[");
      out.addNumber(count);
      out.add("]:");
      this.rows(rows.slice(start, (start += span)), keyed, depth + 1, true);
    }
  }

  private section({ name, content }: ast.Section, depth: number): void {
    this.out.add(`${this.newLine(depth)}.${this.values.spell.name.spell(name)}`);
    if (content.kind !== "listSection") return this.records(content, depth);
    this.out.add(":");
    this.rows(content.rows, false, depth + 1, true);
  }

  private rows(
    items: readonly (Item | undefined)[],
    keyed: boolean,
    depth: number,
    onHeaderLine: boolean,
  ): void {
    if (items.length === 0) return;
    const { out, values, rowALine } = this;
    if (rowALine || !onHeaderLine) out.add(this.newLine(depth));
    // A space is free before a word, and a token of its own before anything else.
    else if (this.settings.style === "classic" || startsWithWord(items[0])) out.add(" ");
    const separator = rowALine ? this.newLine(depth) : this.settings.dialect.recordDelimiter;
    // An empty slot alone on its line would be a blank line, which means nothing.
    const emptySlot = (rowALine || items.length === 1) && values.missing.trim() === "" ? "=" : values.missing;
    for (let index = 0; index < items.length; index++) {
      if (index > 0) out.add(separator);
      const item = items[index];
      if (item === undefined) out.add(emptySlot);
      else values.item(item, keyed);
    }
  }
}

/** Syntax tree → text. */
export function print(document: ast.Document, options: PrintOptions = {}): string {
  const printer = new Printer(resolvePrintOptions(options));
  return locating("", () => printer.rootText(document.root));
}
