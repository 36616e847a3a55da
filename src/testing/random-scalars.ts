import type { Primitive } from "../base/values.js";
import { AWKWARD_BARE_TEXTS, NEAR_TUPLES } from "./awkward-text.js";
import { Dice } from "./dice.js";

const WORDS = ["a", "b", "red", "Lyon", "x y", "größe", "名", "🐢", "user"];
const LOOKALIKES = [
  "",
  "7",
  "-1.5",
  "2e3",
  "007",
  "1.",
  "+1",
  "-0",
  "true",
  "false",
  "null",
  "1e999",
  "12345678901234567890",
];
const EDGES = [" a", "a ", " ", "a,b", "a|b", "a;b", "a: b", "-", "[x]", "{x}"];
const MARKS = ["~", "=", "=1", ".a:", "by", "a by b", "t[1](a):", "[2]", "```", "N/A", "#"];
const PUNCTUATION = [..." ,|;:.=~-#()[]{}<>^`/", "::", "||"];
const ESCAPED = [
  "'",
  '"',
  "''",
  "\\",
  "\\n",
  "\n",
  "\r",
  "\r\n",
  "\t",
  "\u0000",
  "\u001b",
  "\u00a0",
  "\u2028",
  "\uFEFF",
];
const NUMBERS = [
  0,
  1,
  -1,
  42,
  1.5,
  -0.25,
  0.1,
  1e-7,
  123456.789,
  2 ** 31,
  -(2 ** 31),
  Number.MAX_SAFE_INTEGER,
];
const HUGE_NUMBERS = [1e21, 2 ** 53, -1e20, 1.7976931348623157e308, 5e-324];
const BEYOND_JSON = [-0, 2n ** 53n, -(10n ** 25n), "\ud800", "a\udc00"];
const PLAIN_KEYS = ["id", "name", "a", "b", "tags", "size", "note", "role"];
const AWKWARD_KEYS = ["__proto__", "__proto__", "constructor", "type", "", "1", "a b", "a.b", "null"];

/** Each of these breaks a common kind of encoder, so they come up far more often than the rest. */
const USUAL_SUSPECTS = ["", "", "7", "true", " a", "a,b", "a|b", "a\nb", "a\\b", "it's"];

function awkwardString(dice: Dice): string {
  const kind = dice.roll(7);
  if (kind === 6) return dice.pick(dice.oneIn(3) ? NEAR_TUPLES : AWKWARD_BARE_TEXTS);
  if (kind < 2) return dice.pick(USUAL_SUSPECTS);
  if (kind < 4) return dice.pick(dice.pick([LOOKALIKES, LOOKALIKES, EDGES, MARKS]));
  return dice.list(1, 4, () => dice.pick(dice.pick([WORDS, PUNCTUATION, PUNCTUATION, ESCAPED]))).join("");
}

/** Only what the published examples show: no escapes, and no number that needs an exponent. */
export function classicScalar(dice: Dice): Primitive {
  const kind = dice.roll(6);
  if (kind < 2) return kind === 0 ? dice.roll(100) : dice.pick([1.5, -0.25, -7, true, false, null]);
  return dice.pick(kind < 4 ? WORDS : kind === 4 ? LOOKALIKES : EDGES);
}

function number(dice: Dice): number {
  if (dice.oneIn(3)) return (dice.between(1, 2 ** 20) * dice.pick([1, -1])) / dice.pick([1, 10, 7, 1e9]);
  return dice.pick(dice.oneIn(6) ? HUGE_NUMBERS : NUMBERS);
}

/** Picks a kind of scalar, as a column has one, and returns a source of that kind. */
export function scalarSource(dice: Dice, beyondJson: boolean): () => Primitive {
  const kinds: (() => Primitive)[] = [
    () => dice.roll(10),
    () => dice.pick(WORDS),
    () => awkwardString(dice),
    () => awkwardString(dice),
    () => number(dice),
    () => dice.pick([true, false, null]),
  ];
  const mixed = (): Primitive => (beyondJson && dice.oneIn(4) ? dice.pick(BEYOND_JSON) : dice.pick(kinds)());
  return dice.pick([...kinds, mixed, mixed]);
}

export function plainKey(dice: Dice): string {
  return dice.pick(PLAIN_KEYS);
}

export function anyKey(dice: Dice): string {
  if (!dice.oneIn(3)) return plainKey(dice);
  return dice.oneIn(3) ? awkwardString(dice) : dice.pick(AWKWARD_KEYS);
}
