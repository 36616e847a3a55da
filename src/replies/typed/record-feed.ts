// Takes the records of a reply's list from the reader, each as soon as it is whole and valid.
import { boundary } from "../../base/boundary.js";
import { HCEError, optionError } from "../../base/errors.js";
import { placeOf } from "../../base/place.js";
import { formatPath, type Value, type ValueObject } from "../../base/values.js";
import {
  listsObjects,
  type RecordList,
  recordListsOf,
  tableRecords,
  type ValueShape,
} from "../schema/shape.js";
import type { Validate } from "../schema/validate-json.js";
import type { Binder } from "./binder.js";
import { leavesOpen } from "./enclosures.js";
import type { ReplyDocument } from "./document.js";
import type { ReplyReader } from "./reader.js";
import { recordIndex, validated, type Validated, valueAt } from "./validate.js";
import { isBare, type List, type Written } from "./written.js";

/** The list to stream: the schema's only table, else its only list of objects, else its only array. */
export function streamedLists(shape: ValueShape): RecordList[] {
  const lists = recordListsOf(shape);
  const preferred = [tableRecords, listsObjects].map((test) => lists.filter((list) => test(list.shape)));
  return preferred.find((found) => found.length > 0) ?? lists;
}

export function streamedList(shape: ValueShape): RecordList {
  const lists = streamedLists(shape);
  if (lists.length === 1) return lists[0]!;
  throw optionError(
    `stream needs a schema that is or holds one array, found ${lists.map(({ path }) => formatPath(path)).join(", ") || "none"}`,
  );
}

/** Some value of a shape, to stand in for one that has not come yet. */
function exampleOf(shape: ValueShape): Value {
  if (shape.type === "object")
    return Object.fromEntries(
      shape.fields
        .filter((field) => !field.optional)
        .map((field) => [field.name, field.shape.nullable ? null : exampleOf(field.shape)]),
    );
  if (shape.type === "array") return [];
  if (shape.type === "enum") return shape.values[0]!;
  return shape.type === "string" ? "example" : shape.type === "boolean" ? true : 1;
}

/** Wraps one record as a whole reply, such as `{orders:[record]}`, so that the schema can validate it. */
function around(record: Value, shape: ValueShape, [key, ...rest]: readonly string[]): Value {
  if (shape.type !== "object") return [record];
  const inner = shape.fields.find(({ name }) => name === key)!.shape;
  return { ...(exampleOf(shape) as ValueObject), [key!]: around(record, inner, rest) };
}

/** For a schema that validates only the whole. With faults elsewhere it gives no output, and the record must wait. */
function validatorInWhole({ schema }: ReplyReader, list: RecordList): Validate {
  return async (record) => {
    const { value, issues } = await schema.validate(around(record, schema.shape, list.path));
    const records = valueAt(value, list.path);
    return {
      value: Array.isArray(records) && records.length === 1 ? records[0] : undefined,
      issues: issues.filter(({ path }) => recordIndex(path, list) !== undefined),
    };
  };
}

const FEW_KEYS = 64;

function openKeysIn(node: Written | undefined): number {
  return node?.kind === "object" ? node.members.length + openKeysIn(node.members.at(-1)?.value) : 0;
}

export class RecordFeed {
  private source: { document: ReplyDocument; list: List } | undefined;
  private readonly given = new Set<number>();
  private next = 0;
  /** The length of the reply at which its list is next looked for. */
  private nextSearch = 0;
  private isHeld = false;
  private readonly validate: Validate;

  constructor(
    protected readonly reader: ReplyReader,
    private readonly list: RecordList,
    private readonly skipInvalid: boolean,
  ) {
    this.validate = reader.schema.elementValidator?.(list.path) ?? validatorInWhole(reader, list);
  }

  /** Whether the record that a binder has just bound is to wait for the end. */
  protected mustWait?(binder: Binder): boolean;

  /** Whether a record has been written since the last were taken. */
  hasMore(document?: ReplyDocument): boolean {
    if (this.given.size === 0 && (document || this.reader.text.length >= this.nextSearch))
      this.follow(document ?? this.reader.likelyDocument());
    const list = this.source?.list;
    return list !== undefined && !this.isHeld && this.next < list.items.length - (list.hasOpenItem ? 1 : 0);
  }

  /** A record that is neither plainly good nor to be skipped waits for the end, and so do all after it. */
  async take(document?: ReplyDocument): Promise<unknown[]> {
    const records: unknown[] = [];
    while (this.hasMore(document)) {
      const item = this.source!.list.items[this.next];
      // Its bracket may close in a later item, which would make the two one.
      if ((this.isHeld = isBare(item) && leavesOpen(item.text))) break;
      // With no root, no other part of the reply is searched for each record. Doubts are noted at the end.
      const binder = this.reader.binderFor({ isJson: this.source!.document.isJson, root: undefined });
      const bound = boundary({ text: this.reader.text }, () =>
        binder.item(this.source!.list, this.next, this.list.shape.item),
      );
      if ((this.isHeld = this.mustWait?.(binder) === true)) break;
      const checked =
        binder.refusals.length > 0 ? { value: undefined, issues: binder.refusals } : this.validate(bound);
      const { value, issues } = checked instanceof Promise ? await checked : checked;
      this.isHeld = issues.length > 0 ? !this.skipInvalid : value === undefined;
      if (!this.isHeld && issues.length === 0) {
        this.given.add(this.next);
        records.push(value);
      }
      this.next++;
    }
    return records;
  }

  /** After the last chunk: gives the records that are left, and validates the whole. */
  async end(give: (records: unknown[]) => void, stopReason?: string): Promise<Validated> {
    const document = this.reader.end("", stopReason);
    this.confirm(document);
    give(await this.take(document));
    const maySkip = (list: RecordList, index: number): boolean =>
      this.skipInvalid && !(list.shape === this.list.shape && this.given.has(index));
    const result = await validated(this.reader, document, maySkip);
    // With no list in the reply, the records are the schema's default.
    const records = this.isHeld || !this.source ? (valueAt(result.value, this.list.path) ?? []) : [];
    if (!Array.isArray(records))
      throw optionError("the schema's output has no array where its input has one, so it cannot be streamed");
    give(records.slice(this.given.size));
    return result;
  }

  /** Checks that the records given so far are those of the reply's own document. */
  private confirm(document: ReplyDocument): void {
    if (
      this.given.size === 0 ||
      document.fault ||
      this.reader.listIn(document, this.list) === this.source!.list
    )
      return;
    const { line } = placeOf(this.reader.text, this.source!.list.items[0]!.offset);
    throw new HCEError(
      "SEVERAL_DOCUMENTS",
      `The records given from line ${line} on were a draft: the reply went on to another answer`,
      { line },
    );
  }

  private follow(document: ReplyDocument | undefined): void {
    const list = document && this.reader.listIn(document, this.list);
    // Among the thousands of keys of a model that loops, the search waits for text in proportion to its cost.
    const cost = openKeysIn(document?.root);
    this.nextSearch = cost > FEW_KEYS ? this.reader.text.length + 4 * cost : 0;
    if (list === this.source?.list) return;
    [this.source, this.next, this.isHeld] = [list && { document: document, list }, 0, false];
  }
}
