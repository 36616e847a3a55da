// Numbers as people write them, and JSON does not.
import type { ValueShape } from "../schema/shape.js";

/** `+3`, `.85`, `5.` or `−2`, each of which has one meaning. */
const LOOSE_NUMBER = /^[+\-−]?(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
/** `$1,200.50` or `4,50 €`: a sign, the digits, and a currency or unit on either side. */
const AMOUNT = /^([+\-−]?)(?:[$€£¥₹]|[A-Z]{3})? ?(-?)(\d[\d,. ]*\d|\d) ?(?:[$€£¥₹%]|[A-Za-z]{1,12})?$/;
/** `1,200.50`, or in lakhs, `1,20,000`. */
const COMMA_THOUSANDS = /^[1-9]\d{0,2}(?:,\d\d)*(?:,\d{3})+(?:\.\d+)?$/;
/** `4,50`, `0,125` or `1.200,50`. */
const DECIMAL_COMMA = /^(?:\d+,\d{1,2}|0,\d+|\d{1,3}(?:[. ]\d{3})+,\d+)$/;

/** The text as `Number` reads it, if it has one meaning as a number. */
export function looseNumber(text: string): string | undefined {
  return LOOSE_NUMBER.test(text) ? text.replace("−", "-").replace(/^\+/, "") : undefined;
}

/** `4/5` or `4 out of 5`. */
const SCORE = /^(\d+(?:\.\d+)?)( ?\/ ?| out of )(\d+)$/;

/** The same, or the 4 of `4/5` where the schema's scale ends at 5 and has no room for the fraction 0.8. */
export function numberFor(text: string, { type, bounds }: ValueShape): string | undefined {
  const [, score, mark, top] = (bounds && SCORE.exec(text)) ?? [];
  if (score === undefined) return looseNumber(text);
  const mayBeFraction = type === "number" && mark!.includes("/") && Number(score) / Number(top) >= bounds![0];
  return Number(top) === bounds![1] && !mayBeFraction ? looseNumber(score) : undefined;
}

/**
 * How the likely meaning of a number with commas is written. `1,200` is also 1.2 in much of the world, so this is for
 * messages and never gives a value.
 */
export function withoutCommas(text: string): string | undefined {
  const [, sign = "", innerSign = "", digits = ""] = AMOUNT.exec(text) ?? [];
  const minus = /[-−]/.test(sign + innerSign) ? "-" : "";
  if (COMMA_THOUSANDS.test(digits)) return minus + digits.replaceAll(",", "");
  return DECIMAL_COMMA.test(digits) ? minus + digits.replace(/[. ]/g, "").replace(",", ".") : undefined;
}

const significantDigits = (text: string): string =>
  text
    .replace(/e.*/i, "")
    .replace(/\D/g, "")
    .replace(/^0+|0+$/g, "");

export const isRounded = (text: string): boolean =>
  significantDigits(text) !== significantDigits(`${Number(text)}`);
