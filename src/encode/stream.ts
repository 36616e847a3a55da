import * as build from "../syntax/builders.js";
import { optionError } from "../syntax/errors.js";
import { iterate, type Source } from "../syntax/iterate.js";
import { textOption } from "../syntax/options.js";
import { Printer } from "../syntax/print.js";
import { copyOf, isPrimitive, type Value } from "../syntax/values.js";
import { asGroup, planTables } from "./plan-array.js";
import { CompactPlanner } from "./plan-compact.js";
import {
  admit,
  checkGrouped,
  type EncodeOptions,
  type EncodeSettings,
  resolveEncodeOptions,
  writing,
} from "./write.js";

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
  private readonly printer: Printer;
  private readonly planner: CompactPlanner;
  private block: Value[] = [];
  private weight = 0;
  private count = 0;

  constructor(options: EncodeStreamOptions) {
    this.settings = resolveEncodeOptions(
      { ...options, blockSize: options.blockSize ?? DEFAULT_BLOCK_SIZE },
      "compact",
    );
    if (this.settings.reorder)
      throw optionError("reorder needs all the records at once, so a stream cannot take it");
    this.rootKey = textOption("rootKey", options.rootKey, undefined);
    this.printer = new Printer(this.settings);
    this.planner = new CompactPlanner(this.settings);
  }

  start(): string {
    const groups = build.groups(build.groupsHeader([], null), null, null, 0);
    return this.printer.rootText(
      this.rootKey === undefined ? groups : build.entries([build.entry(this.rootKey, groups, 0)], 0),
    );
  }

  /** Returns the block's text if this record fills it, and otherwise "". */
  add(record: unknown): string {
    // Copied, because a source may reuse one object for every record.
    const value = copyOf(admit(record, this.settings, [this.count++]));
    this.block.push(value);
    this.weight += weigh(value);
    return this.block.length >= this.settings.blockSize || this.weight >= BLOCK_WEIGHT ? this.flush() : "";
  }

  end(): string {
    const text = this.flush();
    checkGrouped(this.settings, this.planner.grouped || this.count === 0);
    return text + this.printer.groupsText({ groups: [], by: null, total: build.total(this.count, 0) });
  }

  private flush(): string {
    const { block } = this;
    [this.block, this.weight] = [[], 0];
    return writing(this.settings, (printer) => {
      const groups = planTables(...this.planner.arrange(block, [])).map((table) => asGroup(table, null));
      return printer.groupsText({ groups, by: null, total: null });
    });
  }
}

async function* write(
  records: Iterable<unknown> | AsyncIterable<unknown>,
  writer: BlockWriter,
): AsyncGenerator<string> {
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
  return write(iterate(records, "records"), new BlockWriter(options));
}
