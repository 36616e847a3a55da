// Which kind of answer a request gets, by the part that its path names.
import { isPrimitive, isRecord, type Value } from "../../base/values.js";
import { continuationsOf, lackingPart } from "../fit/continuations.js";
import { hasLines } from "../fit/long-texts.js";
import { notesOf } from "../fit/value/omission-notes.js";
import type { Request } from "../query/arguments.js";
import { matchesIn } from "../query/find.js";
import { countHeld, listOf, listOfOne } from "../query/lists.js";
import { Mistake } from "../query/mistake.js";
import { follow, type Part } from "../query/parts.js";
import { picker } from "../query/pick.js";
import { Query } from "../query/query.js";
import { firstFew, pathInNote } from "../query/wording.js";
import { asNotes } from "../render/frame.js";
import { candidatesFor } from "./choose.js";
import { QueryAnswers } from "./queries.js";
import { isKeyed, type Reading, tooSmall } from "./reading.js";
import { rowsPage } from "./rows.js";
import { TextAnswers } from "./texts.js";

function scalarAnswer(reading: Reading, { value, steps }: Part, query: Query): string {
  const { request } = query;
  if (typeof value === "string") return new TextAnswers(reading, value, steps, request).answer();
  if (!query.isPlain || request.fields || request.lines)
    throw new Mistake("That part is one value, with no records. Give only its path.");
  return reading.whole(value) ?? new TextAnswers(reading, `${value as bigint}`, steps, request).answer();
}

/** For `lines` on a value: the one text in it that has lines. */
function onlyTextIn({ value, steps, origins }: Part): Part {
  const texts = origins ? [] : matchesIn(value, steps, "\n").filter((text) => hasLines(text.value as string));
  if (texts.length === 1) return { value: texts[0]!.value, steps: texts[0]!.path };
  const paths = firstFew(
    texts.map(({ path }) => pathInNote(path)),
    5,
  );
  throw new Mistake(
    `lines is for a text${paths && `, so give the path of one: ${paths}`}. For records, use from and limit.`,
  );
}

/** An object with only the fields that were asked for. */
function pickedAnswer(reading: Reading, part: Part, names: readonly string[]): string {
  const value: Value = picker(names, listOfOne(part).fields)(part.value);
  const text =
    reading.whole(value) ??
    reading.fitted({ value, chosen: "whole" }, (omissions, most) => {
      const [next = lackingPart(omissions, (path) => [...part.steps, ...path])[0]] = continuationsOf(
        omissions,
        part.steps,
      );
      return [...asNotes(notesOf(omissions, most)), ...reading.moreOf(next)];
    })?.text;
  if (text === undefined) throw tooSmall();
  return text;
}

/** Whether `fields` means an object's own, and not those of a list in it. */
function picksOwn(part: Part, query: Query): boolean {
  const { names, request } = query;
  const own = countHeld(listOfOne(part), names);
  if (own === 0) return false;
  const inList = countHeld(candidatesFor(part, query)[0]!, names);
  return own > inList || (own === inList && !request.from && !request.limit);
}

const isEmpty = (value: Value): boolean =>
  (Array.isArray(value) ? value : Object.keys(value as object)).length === 0;

function membersPage(reading: Reading, part: Part, request: Request): string {
  const { steps } = part;
  const { table } = listOf(part, []);
  return rowsPage(reading, request, {
    table,
    noun: "records",
    base: steps,
    steps,
    next: reading.after(steps),
  });
}

/** A request that only says which part it wants, and from where. */
function partAnswer(reading: Reading, part: Part, query: Query): string {
  const { value, steps, origins } = part;
  const { request } = query;
  const isWhole = request.from === undefined && request.limit === undefined;
  if (isEmpty(value) && !request.from) return reading.whole(value)!;
  if (isWhole)
    return (
      (origins ? reading.whole(value) : reading.firstView(value, steps)?.text) ??
      membersPage(reading, part, request)
    );
  if (!isRecord(value) || isKeyed(value) || reading.continues(steps))
    return membersPage(reading, part, request);
  if (request.from || request.limit || candidatesFor(part, query)[0]!.part !== part)
    return new QueryAnswers(reading, part, query).answer();
  return reading.firstView(value, steps)?.text ?? membersPage(reading, part, request);
}

export function textFor(reading: Reading, request: Request): string {
  const query = new Query(request);
  const part = follow(reading.kept.value, request.path);
  if (isPrimitive(part.value)) return scalarAnswer(reading, part, query);
  if (request.lines !== undefined) return scalarAnswer(reading, onlyTextIn(part), query);
  if (query.isPlain && request.fields === undefined) return partAnswer(reading, part, query);
  if (query.isPlain && isRecord(part.value) && picksOwn(part, query))
    return pickedAnswer(reading, part, request.fields!);
  return new QueryAnswers(reading, part, query).answer();
}
