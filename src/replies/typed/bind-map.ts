// Says what the members between braces are, where a comma may be text.
import { shown } from "../../base/wording.js";
import { ANY, type ObjectShape, type ValueShape } from "../schema/shape.js";
import type { Binding } from "./binding.js";
import { leavesOpen } from "./enclosures.js";
import { fieldNamed } from "./keys.js";
import { withoutCommas } from "./numbers.js";
import { breaksLine, isSpaced, joined, markSeparators, touches } from "./separators.js";
import { takes } from "./takes.js";
import { bareWord, isBare, type Member, type Word } from "./written.js";

const hasQuotedKey = (member: Member): boolean => member.hasQuotedKey === true;
const isKeyless = ({ key, value }: Member): boolean => key === null && isBare(value);

const shapeOf = (shape: ObjectShape, { key }: Member): ValueShape =>
  fieldNamed(shape, key ?? "")?.shape ?? shape.rest ?? ANY;

/** Gives `{greeting:Hello, world}` its whole text. What has no key and continues no text is refused. */
function withWholeText(members: readonly Member[], shape: ObjectShape, binder: Binding): Member[] {
  const marks = markSeparators(
    members.map(({ value }) => value),
    true,
  );
  const kept: Member[] = [];
  for (let from = 0, to; from < members.length; from = to) {
    const member = members[from]!;
    for (to = from + 1; to < members.length && isKeyless(members[to]!) && marks[to];) to++;
    const value =
      to > from + 1
        ? joined(
            members.slice(from, to).map((one) => one.value),
            0,
            to - from,
          )
        : undefined;
    if (isKeyless(member)) {
      const message = `expected key:value, found ${shown((member.value as Word).text)}; put text that has a comma in double quotes`;
      binder.refuse("SYNTAX", member.offset, message);
    } else kept.push(value ? { ...member, value } : member);
    if (value) noteJoin(value, member, members.slice(from + 1, to), shape, binder);
  }
  return kept;
}

function noteJoin(value: Word, member: Member, pieces: Member[], shape: ObjectShape, binder: Binding): void {
  const message = `read ${shown(value.text)} as one text`;
  const mayBeKey = pieces.some((piece) => fieldNamed(shape, (piece.value as Word).text.split(/[ =]/)[0]!));
  const digits = shapeOf(shape, member).type === "string" ? undefined : withoutCommas(value.text);
  const advice = digits
    ? `if it is one number, write ${digits}`
    : "put text that has a comma in double quotes";
  if (mayBeKey || digits || member.hasQuotedKey)
    binder.doubt(
      "two-readings",
      value.offset,
      `${message}, but it may be something else; ${advice}`,
      member.key!,
    );
  else binder.note("SLIP", "comma-in-text", value.offset, message);
}

/** `9:00` or `https://`, where the colon parts no key from its value. */
const COLON_IN_TEXT = /\d:\d\d|:\/\//;

const colonWidth = ({ key, offset, value }: Member): number =>
  (value?.offset ?? offset) - offset - key!.length;

/** Whether the comma before a member is likely to be part of the text before it. */
function isInDoubt(
  before: Member,
  member: Member,
  text: string,
  hasLines: boolean,
  binder: Binding,
): boolean {
  if (breaksLine(member)) return false;
  if (leavesOpen((before.value as Word).text)) return true;
  if (!isSpaced(member)) return false;
  const colonsDiffer = !before.hasQuotedKey && colonWidth(before) !== colonWidth(member);
  return hasLines || colonsDiffer || COLON_IN_TEXT.test(text) || binder.isReplyTight();
}

/** In `{warn:Careful, error: try again}`, a key that the schema does not name may be part of the text before it. */
function doubtKeys(members: readonly Member[], shape: ObjectShape, binder: Binding): void {
  let hasLines: boolean | undefined;
  for (let index = 1; index < members.length; index++) {
    const [before, member] = [members[index - 1]!, members[index]!];
    const [left, right] = [before.value, member.value];
    if (
      member.gap === undefined ||
      member.hasQuotedKey ||
      !isBare(left) ||
      !isBare(right) ||
      !touches(left, member)
    )
      continue;
    const field = fieldNamed(shape, member.key!);
    if (field && (!field.optional || !leavesOpen(left.text))) continue;
    const text = `${member.key!}:${colonWidth(member) > 1 ? " " : ""}${right.text}`;
    const whole = bareWord(left.text + member.gap + text, left.offset);
    if (
      typeof left.value !== "string" ||
      !isInDoubt(before, member, text, (hasLines ??= members.some(breaksLine)), binder)
    )
      continue;
    if (!binder.fits(whole, shapeOf(shape, before))) continue;
    const message = `read ${shown(member.key!)} as a key, but ${shown(whole.text)} could be one text; put text that has a comma in double quotes`;
    binder.doubt("two-readings", member.offset, message);
  }
}

const endsInComma = ({ value }: Member): boolean => isBare(value) && value.text.endsWith(",");

/** A comma after each line's value but the last, as in JSON. Only one after a value that is no text shows the habit. */
function withoutLineCommas(
  members: readonly Member[],
  shape: ObjectShape,
  binder: Binding,
): readonly Member[] {
  const showsHabit = (member: Member): boolean =>
    endsInComma(member) && !takes(shapeOf(shape, member), "string", "any", "array", "tuple");
  if (!members.some(showsHabit) || members.slice(0, -1).some((one) => isBare(one.value) && !endsInComma(one)))
    return members;
  return members.map((member) => {
    if (!endsInComma(member)) return member;
    const { text, offset } = member.value as Word;
    binder.note("SLIP", "trailing-comma", offset, "left out the comma at the end of a line");
    const rest = text.slice(0, -1).trimEnd();
    return { ...member, value: { ...bareWord(rest, offset), value: rest === "null" ? null : rest } };
  });
}

/** The likeliest members of an object, with a doubt noted if there is another reading. */
export function membersIn(
  written: readonly Member[],
  shape: ObjectShape,
  binder: Binding,
): readonly Member[] {
  if (written.every(hasQuotedKey)) return written;
  const members = written.some(isKeyless)
    ? withWholeText(written, shape, binder)
    : withoutLineCommas(written, shape, binder);
  doubtKeys(members, shape, binder);
  return members;
}
