// Says what the items of a list are, where a comma may be text or the brackets are missing.
import { shown } from "../../base/wording.js";
import { continuesSentence, endsAsSentence } from "../extract/prose.js";
import { type ArrayShape, optionsOf, type ValueShape } from "../schema/shape.js";
import type { Binding } from "./binding.js";
import { withoutCommas } from "./numbers.js";
import { REPLY_PARSER } from "./reply-parser.js";
import {
  breaksLine,
  hasComma,
  isSpaced,
  isTightAt,
  joined,
  type Mark,
  markSeparators,
  splitsThousands,
  touches,
} from "./separators.js";
import { isStandIn, saysNoneFound } from "./stand-ins.js";
import { OTHER_SEPARATOR } from "./suspect-text.js";
import { takesBareList, takesText } from "./takes.js";
import { isBare, type List, NodeMaker, type Word, type Written } from "./written.js";

/** How a list's writer parts its items. */
interface Habit {
  tight: number;
  spaced: number;
  /** Whether the items each have a line. */
  hasLines: boolean;
  /** Whether a line break parts some items and a comma on the line others, as when a long line is wrapped. */
  isWrapped: boolean;
  /** Whether it is `[Ann, Bo, Cy]`: too many short items, all spaced, to be likely as one text. */
  isSeries: boolean;
}

/** More words than a tag or a name has. */
const PHRASE = /^(?:\S+ ){3}/;

const isShort = (item: Written): boolean => isBare(item) && !PHRASE.test(item.text);

function habitOf(items: readonly Written[]): Habit {
  const others = items.slice(1);
  const spaced = others.filter(isSpaced).length;
  const hasLines = others.some(breaksLine) || (spaced > 0 && breaksLine(items[0]!));
  const tight = items.filter((_, index) => isTightAt(items, index)).length;
  const isSeries = spaced > 1 && spaced === others.length && items.every(isShort);
  return { tight, spaced, hasLines, isWrapped: hasLines && others.some(hasComma), isSeries };
}

/** `5 l milk`, after the `1,` of a decimal comma. */
const DECIMALS_THEN_TEXT = /^\d\d? \D/;

/** `about 2,500` or `1,5 l milk`. */
const splitsNumberInText = (left: Word, right: Word): boolean =>
  typeof left.value === "string" ? splitsThousands(left, right) : DECIMALS_THEN_TEXT.test(right.text);

/** Whether the separator before an item is likely to be text, in a list that is written so. */
function isInDoubt(
  mark: Mark | undefined,
  left: Written,
  item: Written,
  habit: Habit,
  binder: Binding,
): boolean {
  if (!isBare(left) || !isBare(item) || !touches(left, item)) return false;
  if (breaksLine(item)) return habit.isWrapped && !hasComma(item) && typeof left.value === "string";
  if (!hasComma(item)) return false;
  if (mark === "digits") return habit.spaced > 0 || habit.hasLines || splitsNumberInText(left, item);
  if (mark !== "usual") return mark !== undefined || habit.hasLines;
  return (
    habit.hasLines || continuesSentence(left.text, item.text) || (!habit.isSeries && binder.isReplyTight())
  );
}

/** The stretches of items, from one index up to another, that the separators in doubt would join. */
function runsOf(length: number, joinsAt: (index: number) => boolean): [from: number, to: number][] {
  const runs: [number, number][] = [];
  for (let index = 1; index < length; index++) {
    if (!joinsAt(index)) continue;
    if (runs.at(-1)?.[1] === index) runs.at(-1)![1]++;
    else runs.push([index - 1, index + 1]);
  }
  return runs;
}

const lengthAfter = (items: readonly Written[], runs: [number, number][]): number =>
  runs.reduce((length, [from, to]) => length - (to - from - 1), items.length);

/** The items with each run as one. */
function withRunsJoined(items: readonly Written[], runs: [number, number][]): Written[] {
  const ends = new Map(runs);
  const result: Written[] = [];
  for (let index = 0; index < items.length; index = ends.get(index) ?? index + 1)
    result.push(ends.has(index) ? joined(items, index, ends.get(index)!) : items[index]!);
  return result;
}

const followsBareWord = (item: Written, index: number, items: readonly Written[]): boolean =>
  index > 0 && isBare(item) && isBare(items[index - 1]);

function doubtOnlyItem(item: Written | undefined, shape: ArrayShape, binder: Binding): void {
  const words = item?.kind === "record" ? item.cells : [item];
  const word = words[0];
  if (!isBare(word) || (word !== item && !isStandIn(word.text))) return;
  // A row of one cell that says so is doubted wherever it stands.
  if (word !== item && words.length === 1 && saysNoneFound(word.text)) return;
  if (optionsOf(shape.item).every(({ type }) => type === "enum")) return;
  if (words.every((one) => isBare(one) && one.value !== null && one.text !== "~" && isStandIn(one.text)))
    binder.doubt(
      "stand-in",
      word.offset,
      `kept ${shown(word.text)} as an item, but it may mean that there is none; for that, leave the list empty, and if the text is meant, put it in double quotes`,
      0,
    );
  else if (word === item && OTHER_SEPARATOR.test(word.text))
    binder.doubt(
      "two-readings",
      word.offset,
      `read ${shown(word.text)} as one item, but it could be several; part items with commas`,
      0,
    );
}

function doubtNumbers(items: readonly Written[], runs: [number, number][], binder: Binding): void {
  for (const [from, to] of runs) {
    const { text, offset } = joined(items, from, to);
    const digits = withoutCommas(text);
    if (digits)
      return binder.doubt(
        "two-readings",
        offset,
        `read ${shown(text)} as ${to - from} numbers; if it is one, write ${digits}`,
      );
  }
}

/**
 * The likeliest items of a list, with a doubt noted if there is another reading. Items are joined only at a comma
 * before a space, which no encoder writes. A stream cannot take back an item, so there only brackets can join them.
 */
export function itemsOf(list: List, shape: ArrayShape, binder: Binding): readonly Written[] {
  const { items } = list;
  if (items.length === 1 && items[0]!.kind !== "object") doubtOnlyItem(items[0], shape, binder);
  if (list.head || !items.some(followsBareWord)) return items;
  const habit = habitOf(items);
  const marks = markSeparators(items, habit.tight > 0);
  const inDoubt = (index: number): boolean =>
    isInDoubt(marks[index], items[index - 1]!, items[index]!, habit, binder);
  if (!takesText(shape.item)) {
    doubtNumbers(
      items,
      runsOf(items.length, (index) => items[index]!.gap === "," && inDoubt(index)),
      binder,
    );
    return items;
  }
  const areMostTight = !list.isPiecewise && habit.tight >= habit.spaced;
  const likely = runsOf(
    items.length,
    (index) => marks[index] === "enclosed" || (areMostTight && marks[index] === "spaced"),
  ).filter(([from, to]) => items.slice(from + 1, to).some(isSpaced));
  const isJoined = likely.length > 0 && lengthAfter(items, likely) >= shape.least;
  const [run] = isJoined ? likely : items.length > shape.least ? runsOf(items.length, inDoubt) : [];
  if (run === undefined) return items;
  const { text, offset } = joined(items, ...run);
  const [taken, other] = isJoined ? ["one item", run[1] - run[0]] : [`${run[1] - run[0]} items`, "one"];
  binder.doubt(
    "two-readings",
    offset,
    `read ${shown(text)} as ${taken}, but it could be ${other}; put each item in double quotes`,
  );
  return isJoined ? withRunsJoined(items, likely) : items;
}

/** `Paris, France` or `nothing found`: text with a space and at most one comma, which is as likely one item or none. */
const ONE_PHRASE = /^[^,\r\n[]*,? [^,\r\n]*$/;

function parsedItems({ text, offset }: Word): List | undefined {
  const reply = Object.assign(new NodeMaker(), { base: offset, isCut: true });
  try {
    const list = REPLY_PARSER.parse(`${text}\n`, { startRule: "ReadItems", reply }) as List;
    const hasComment = [...reply.slips.values()].some(
      ({ code, reason }) => reason === "comment" || code !== "SLIP",
    );
    return hasComment ? undefined : list;
  } catch {
    // It is no list, which validation will say.
    return undefined;
  }
}

/** `red, green` where the schema has a list. */
export function listIn(word: Word, shape: ValueShape, binder: Binding): List | undefined {
  const { text, offset } = word;
  const mayBeList = word.isQuoted
    ? text.startsWith("[")
    : word.value !== null && !isStandIn(text) && !withoutCommas(text);
  const list = mayBeList && takesBareList(shape) ? parsedItems(word) : undefined;
  if (list === undefined) return undefined;
  const isProse =
    endsAsSentence(text) ||
    (text.length < 200 && ONE_PHRASE.test(text) && list.items.every(isBare)) ||
    list.items.some((item) => isBare(item) && PHRASE.test(item.text));
  const message = `read ${shown(text)} as a list of ${list.items.length}`;
  binder.note("SLIP", "no-brackets", offset, message);
  if (isProse && shape.type === "array" && takesText(shape.item))
    binder.doubt(
      "two-readings",
      offset,
      `${message}, but it could be a sentence or one name; write a list as ["one","two"]`,
    );
  return list;
}
