import { boundary, publicError } from "../../base/boundary.js";
import { lineEndOf } from "../dialect/dialect.js";
import { optionError } from "../../base/errors.js";
import { choiceOption, givenOptions, textOption } from "../../base/options.js";
import { consume, type Items, openSource, type Source } from "../../base/source.js";
import { copyOf, formatPath, isPrimitive, type Value } from "../../base/values.js";
import { BlockPlanner } from "../plan/blocks.js";
import { CompactPlanner } from "../plan/compact/planner.js";
import { RowsPlanner } from "../plan/rows/planner.js";
import { asGroup, planGivens, planTables } from "../plan/tables.js";
import type { PrintSettings } from "../print/print-settings.js";
import { Printer } from "../print/printer.js";
import type { Block, Group, Groups } from "../tree/ast.js";
import * as build from "../tree/builders.js";
import { type EncodeOptions, type EncodeSettings, resolveEncodeOptions } from "./encode-options.js";
import { printForParser } from "./print-for-parser.js";
import { soleBlock } from "./stream-body.js";
import { checkGrouped, printWithinLimits, writableValue } from "./value-to-text.js";

export interface EncodeStreamOptions extends Omit<EncodeOptions, "reorder"> {
  /** Writes the array under this key. By default it has none. */
  rootKey?: string;
}

const DEFAULT_BLOCK_SIZE = 1000;
/** A block also ends at about this many characters, so that large records do not add up. */
const BLOCK_WEIGHT = 2_000_000;
const WEIGHT_OF_A_VALUE = 16;

function weigh(value: Value): number {
  if (isPrimitive(value)) return WEIGHT_OF_A_VALUE + (typeof value === "string" ? value.length : 0);
  let weight = WEIGHT_OF_A_VALUE;
  if (Array.isArray(value)) for (const item of value) weight += weigh(item);
  else for (const key in value) weight += weigh(value[key]!);
  return weight;
}

/** Takes records one at a time, and gives text whenever a block is full. */
export class BlockWriter {
  private readonly settings: EncodeSettings;
  private readonly rootKey: string | undefined;
  private readonly planner: BlockPlanner;
  private block: Value[] = [];
  private weight = 0;
  private count = 0;
  private header = "";

  constructor(options: EncodeStreamOptions) {
    // The classic style has no stream form, so it gets the compact one.
    const style = choiceOption("style", options.style, ["compact", "rows", "classic"]);
    this.settings = resolveEncodeOptions(
      { ...options, blockSize: options.blockSize ?? DEFAULT_BLOCK_SIZE },
      style === "rows" ? "rows" : "compact",
    );
    if (this.settings.reorder)
      throw optionError("reorder needs all the records at once, so a stream cannot take it");
    this.rootKey = textOption("rootKey", options.rootKey, undefined);
    this.planner = style === "rows" ? new RowsPlanner(this.settings) : new CompactPlanner(this.settings);
  }

  /** A whole stream of these groups. */
  private documentOf(groups: Group[], total: number | null): Block {
    const stream = build.groups(
      build.groupsHeader([], null),
      null,
      [groups, total === null ? null : build.total(total, 0)],
      0,
    );
    return this.rootKey === undefined ? stream : build.entries([build.entry(this.rootKey, stream, 0)], 0);
  }

  start(): string {
    const empty = this.documentOf([], 0);
    // Only this form can be streamed, so there is no plainer one to fall back on.
    const text = printForParser(
      empty,
      this.settings,
      (root, using) => new Printer(using).rootText(root),
      () => empty,
    );
    this.header = text.slice(0, text.lastIndexOf(lineEndOf(this.settings.dialect)));
    return this.header;
  }

  /** Returns the block's text if this record fills it, and otherwise "". */
  add(record: unknown): string {
    const index = this.count++;
    try {
      // Copied, because a source may reuse one object for every record.
      const value = copyOf(writableValue(record, this.settings, [index]));
      this.block.push(value);
      this.weight += weigh(value);
    } catch (error) {
      throw publicError(error, { path: formatPath([index]) });
    }
    return this.block.length >= this.settings.blockSize || this.weight >= BLOCK_WEIGHT ? this.flush() : "";
  }

  end(): string {
    const text = this.flush();
    checkGrouped(this.settings, this.planner.grouped || this.count === 0);
    return text + this.totalLine(this.count);
  }

  private flush(): string {
    const { block } = this;
    [this.block, this.weight] = [[], 0];
    const first = this.count - block.length;
    return boundary({ path: formatPath([first]) }, () => {
      const { arranged: items, runField } = this.planner.arrange(block, [], first);
      const groups = planTables(items, this.planner.rules, runField).map((table) => asGroup(table, null));
      const depth = this.rootKey === undefined ? 0 : 1;
      let lines = "";
      const print = (root: Block, using: PrintSettings): string => {
        const node = { ...(soleBlock(root) as Groups), total: null };
        lines = printWithinLimits(using, this.settings.limits, (printer) => printer.groupsText(node), depth);
        return this.header + lines + this.totalLine(items.length);
      };
      const inline = (): Block => this.documentOf([asGroup(planGivens(items), null)], items.length);
      printForParser(this.documentOf(groups, items.length), this.settings, print, inline);
      return lines;
    });
  }

  private totalLine(count: number): string {
    return new Printer(this.settings).groupsText({ groups: [], by: null, total: build.total(count, 0) });
  }
}

async function* write(records: Items<unknown>, writer: BlockWriter): AsyncGenerator<string> {
  yield writer.start();
  for await (const record of records) {
    const text = writer.add(record);
    if (text !== "") yield text;
  }
  yield writer.end();
}

/** Writes records in the stream form, a block at a time. It reads no further than its text is taken. */
export function encodeStream(
  records: Source<unknown>,
  options: EncodeStreamOptions = {},
): AsyncGenerator<string> {
  const writer = new BlockWriter(givenOptions(options));
  return consume(openSource(records, "records"), (items) => write(items, writer));
}
