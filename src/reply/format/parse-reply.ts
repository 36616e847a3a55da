import { HCEError } from "../../base/errors.js";
import { lineFinder, placeOf } from "../../base/place.js";
import { formatPath, type Value } from "../../base/values.js";
import { requireText } from "../../parse/parse.js";
import { type Repair, repairsOf } from "../lenient/repairs.js";
import { readTyped, type Typed } from "./read-typed.js";
import { recordIndex, type RecordList, recordListsOf, valueAt } from "./record-list.js";
import { RowScanner, type ScannedRow } from "./row-scanner.js";
import type { Issue, OpenedSchema } from "./schema.js";
import type { ValueShape } from "./shape.js";

export interface ParsedReply {
  value: unknown;
  repairs: Repair[];
  /** The line of each record that was kept, by the list that it is in. */
  recordLines: number[][];
}

const MOST_ISSUES_SHOWN = 10;

/** A row's own error, without the place that it had when it was read alone. */
function reasonOf({ message }: HCEError): string {
  return message.replace(/^.*? at line \d+, column \d+: /, "");
}

/** The rows of a list's table that cannot be read. */
function unreadableRows(reply: string, shape: ValueShape, list: RecordList): (Issue & ScannedRow)[] {
  const scanner = new RowScanner(shape, list);
  return [...reply.matchAll(/[^\r\n]+/g)].flatMap(({ 0: line, index }) => {
    const row = scanner.add(line, index);
    return row?.read instanceof HCEError
      ? [{ ...row, path: [...list.path, row.index], message: reasonOf(row.read) }]
      : [];
  });
}

/** Reads a reply, with a null in place of each row that cannot be read. */
function readAroundBadRows(
  reply: string,
  shape: ValueShape,
  lists: RecordList[],
  skipInvalid: boolean,
): [Typed, string] {
  try {
    return [readTyped(reply, shape), reply];
  } catch (error) {
    if (!(error instanceof HCEError)) throw error;
    const bad = lists
      .flatMap((list) => unreadableRows(reply, shape, list))
      .sort((left, right) => left.start - right.start);
    const atFault = bad.find(({ start, end }) => start <= error.offset! && error.offset! <= end);
    if (atFault === undefined) throw error;
    const path = formatPath(atFault.path);
    if (!skipInvalid)
      throw new HCEError(error.code, error.message.replace(/(?=: )/, ` (${path})`), {
        ...placeOf(reply, error.offset!),
        path,
      });
    const pieces = bad.map(({ start }, index) => `${reply.slice(bad[index - 1]?.end ?? 0, start)}=null`);
    const text = pieces.join("") + reply.slice(bad.at(-1)!.end);
    const typed = readTyped(text, shape);
    return [{ ...typed, issues: [...bad, ...typed.issues] }, text];
  }
}

/** The lines of offsets, which may come in any order. */
function linesAt(text: string, offsets: number[]): number[] {
  const lineAt = lineFinder(text);
  const lines = new Map(
    offsets.toSorted((left, right) => left - right).map((offset) => [offset, lineAt(offset).line]),
  );
  return offsets.map((offset) => lines.get(offset)!);
}

function schemaError(issues: Issue[], text: string, typed: Typed): HCEError {
  const shownIssues = issues.slice(0, MOST_ISSUES_SHOWN);
  const offsets = shownIssues.map(({ path }) => typed.offsetOf(path));
  const lines = linesAt(text, offsets);
  const each = shownIssues.map(
    ({ path, message }, index) => `${formatPath(path)} on line ${lines[index]}: ${message}`,
  );
  const more = issues.length > MOST_ISSUES_SHOWN ? `; and ${issues.length - MOST_ISSUES_SHOWN} more` : "";
  return new HCEError(
    "SCHEMA",
    `The reply does not fit the form that was asked for. ${each.join("; ")}${more}`,
    { ...placeOf(text, offsets[0]!), path: formatPath(issues[0]!.path) },
  );
}

export async function parseReply(
  reply: string,
  { shape, validate }: OpenedSchema,
  skipInvalid: boolean,
): Promise<ParsedReply> {
  requireText(reply);
  const lists = recordListsOf(shape);
  const [typed, text] = readAroundBadRows(reply, shape, lists, skipInvalid);
  const { notes } = typed;
  const recordsOf = (list: RecordList): Value[] =>
    [valueAt(typed.value, list.path)].filter(Array.isArray).flat() as Value[];
  let result = await validate(typed.value);
  const issues = [...typed.issues, ...result.issues];
  const isInRecord = ({ path }: Issue): boolean =>
    lists.some((list) => recordIndex(path, list) !== undefined);
  if (issues.length > 0 && !(skipInvalid && issues.some(isInRecord))) throw schemaError(issues, text, typed);

  const recordLines = lists.map((list) => {
    const invalid = new Map<number | undefined, Issue>();
    for (const issue of issues.toReversed()) invalid.set(recordIndex(issue.path, list), issue);
    const records = recordsOf(list);
    const offsets = records.map((_, index) => typed.offsetOf([...list.path, index]));
    for (const [index, { path, message }] of invalid) {
      if (index !== undefined)
        notes.push({
          code: "INVALID_RECORD",
          offset: typed.offsetOf(path),
          message: `left out a record: ${formatPath(path)}: ${message}`,
        });
    }
    const kept = valueAt(typed.value, list.path);
    if (invalid.size > 0 && Array.isArray(kept)) {
      kept.length = 0;
      for (const [index, record] of records.entries()) if (!invalid.has(index)) kept.push(record);
    }
    return linesAt(
      text,
      offsets.filter((_, index) => !invalid.has(index)),
    );
  });
  if (issues.length > 0) {
    result = await validate(typed.value);
    const remaining = [...typed.issues.filter((issue) => !isInRecord(issue)), ...result.issues];
    if (remaining.length > 0) throw schemaError(remaining, text, typed);
  }
  return { value: result.value, repairs: repairsOf(notes, text), recordLines };
}
