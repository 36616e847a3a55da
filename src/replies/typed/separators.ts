// Marks each separator that may be part of a text. Rows, lists and maps all get their other readings from these marks.
import { Enclosures, MAY_OPEN } from "./enclosures.js";
import { bareWord, isBare, type Named, type Placed, type Word, type Written } from "./written.js";

type Node = Written | Named | undefined;

export type Mark =
  /** Inside brackets or quotation marks: `AWS (EC2, S3)`. */
  | "enclosed"
  /** Before a space, where other commas have none: `1,Good, thanks`. */
  | "spaced"
  /** Plainly between the thousands of an amount: `$1,200` or `10,000`. */
  | "amount"
  /** Between digits in some other way: `1,299` or `4,50`. */
  | "digits"
  /** Before a space, as the other commas are: `1, Good, thanks`. */
  | "usual";

const ENDS_IN_DIGIT = /\d$/;
const STARTS_WITH_DIGIT = /^\d/;
const ENDS_IN_THOUSANDS = /(?:^|[^\w.])\d{1,3}$/;
const ENDS_IN_MONEY = /[$€£¥₹] ?-?\d{1,3}$/;
const STARTS_WITH_GROUP = /^\d{3}(?!\d)/;
const ONE_GROUP = /^\d{3}$/;
/** `1.200` in `1.200,50`. As a number by itself, it would have no last zero. */
const POINT_THOUSANDS = /^-?[1-9]\d{0,2}\.\d\d0$/;
const CENTS = /^\d\d?$/;
const LINE_BREAK = /[\r\n]/;

export const breaksLine = ({ gap = "" }: Placed): boolean =>
  gap.length > 0 && gap !== "," && LINE_BREAK.test(gap);
export const hasComma = ({ gap = "" }: Placed): boolean => gap.includes(",");
export const isSpaced = (node: Placed): boolean => node.gap !== "," && hasComma(node) && !breaksLine(node);

/** Whether only the gap stands between a bare word and what follows it. */
export const touches = (left: Word, right: Placed): boolean =>
  left.offset + left.text.length + (right.gap?.length ?? 0) === right.offset;

export const splitsThousands = (left: Node, right: Node): boolean =>
  isBare(left) && isBare(right) && ENDS_IN_THOUSANDS.test(left.text) && STARTS_WITH_GROUP.test(right.text);

/** Whether the comma before this node has no space after it, and is no part of a number such as `1,200`. */
export const isTightAt = (nodes: readonly Node[], index: number): boolean =>
  index > 0 && nodes[index]?.gap === "," && !splitsThousands(nodes[index - 1], nodes[index]);

export const hasTightComma = (nodes: readonly Node[]): boolean =>
  nodes.some((_, index) => isTightAt(nodes, index));

/** Whether a comma anywhere in a document parts two values with no space. */
export function hasTightCommaIn(node: Node): boolean {
  switch (node?.kind) {
    case "list":
      return hasTightComma(node.items) || node.items.some(hasTightCommaIn);
    case "record":
      return hasTightComma(node.cells) || node.cells.some(hasTightCommaIn);
    case "object":
      return node.members.some(
        ({ gap, key, value }) => (gap === "," && key !== null) || hasTightCommaIn(value),
      );
    default:
      return node?.kind === "named" && hasTightCommaIn(node.value);
  }
}

function markBetween(left: Word, right: Word, isTight: boolean): Mark | undefined {
  if (isSpaced(right)) return isTight ? "spaced" : "usual";
  if (right.gap !== "," || !ENDS_IN_DIGIT.test(left.text) || !STARTS_WITH_DIGIT.test(right.text))
    return undefined;
  const isAmount =
    splitsThousands(left, right) && (typeof right.value === "string" || ENDS_IN_MONEY.test(left.text));
  return isAmount || (POINT_THOUSANDS.test(left.text) && CENTS.test(right.text)) ? "amount" : "digits";
}

/** In `$1,200,300` and `1,200,300 people`, one comma shows what the others are. */
function extendAmounts(marks: (Mark | undefined)[], nodes: readonly Node[]): void {
  const isGroup = (index: number): boolean => ONE_GROUP.test((nodes[index] as Word).text);
  const mayExtend = (index: number): boolean =>
    marks[index] === "digits" && splitsThousands(nodes[index - 1], nodes[index]);
  for (let index = 2; index < marks.length; index++)
    if (marks[index - 1] === "amount" && mayExtend(index) && isGroup(index - 1)) marks[index] = "amount";
  for (let index = marks.length - 2; index > 0; index--)
    if (marks[index + 1] === "amount" && mayExtend(index) && isGroup(index)) marks[index] = "amount";
}

/** For each node, the mark of the separator before it. Only two bare words can be one text. */
export function markSeparators(nodes: readonly Node[], isTight: boolean): (Mark | undefined)[] {
  const marks: (Mark | undefined)[] = [];
  let enclosures: Enclosures | undefined;
  nodes.forEach((node, index) => {
    const left = nodes[index - 1];
    const mayJoin = isBare(left) && isBare(node) && hasComma(node) && touches(left, node);
    marks.push(mayJoin ? markBetween(left, node, isTight) : undefined);
    if (!mayJoin || breaksLine(node)) enclosures = undefined;
    if (isBare(node) && (enclosures?.isOpen || MAY_OPEN.test(node.text)))
      marks.fill("enclosed", (enclosures ??= new Enclosures()).read(node.text, index) + 1);
  });
  if (marks.includes("amount")) extendAmounts(marks, nodes);
  return marks;
}

/** A quick test, which most rows fail: whether a comma could be marked `enclosed` or `spaced`. */
export function mayHoldCommaInText(nodes: readonly Node[]): boolean {
  for (let index = 1; index < nodes.length; index++) {
    const left = nodes[index - 1];
    const right = nodes[index];
    if (!isBare(left) || !isBare(right)) continue;
    if (right.gap !== "," || (typeof left.value === "string" && MAY_OPEN.test(left.text))) return true;
  }
  return false;
}

/** The bare words from `from` up to `to` as one, with what stands between them. */
export function joined(nodes: readonly Node[], from: number, to: number): Word {
  const [first, ...others] = nodes.slice(from, to) as [Word, ...Word[]];
  return bareWord(
    others.reduce((text, { gap, text: more }) => text + gap! + more, first.text),
    first.offset,
  );
}
