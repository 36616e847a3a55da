// What people write where there is no value.
import { folded } from "./keys.js";

/** `N/A`, `-`, `(none)` or `null.` */
const STAND_IN =
  /^(?:[-–—_?~]{1,3}|""|[([<]?(?:n\/?a|n\.a\.|none|null|nil|nan|undefined|unknown|unspecified|unavailable|missing|omitted|empty|blank|tb[ad]|no (?:data|value|results?|items?)|(?:not|none) set)[)\]>]?[.;]?)$/i;
/** `null (not given)` or `N/A - retired`. */
const EXPLAINED_STAND_IN = /^(?:null|none|n\/a|unknown) (?:\(|[-–—] )/i;

/** `stated in the text.`, as the end of a phrase. */
const FOUND = String.raw`(?:applicable|available|detected|disclosed|extracted|found|given|identified|included|known|listed|mentioned|present|provided|specified|stated)(?: (?:in|by|from) (?:the|this|your) (?:\w+ )?\w+)?[)\]>]?[.;]?$`;
/** `not provided`, or `Not stated in the text`. */
const NOT_FOUND = /* @__PURE__ */ (() =>
  new RegExp(String.raw`^[([<]?(?:not|none) (?:\w+ly )?${FOUND}`, "i"))();
/** `No other contacts were found.` or `I could not find any contacts.` */
const NONE_FOUND = /* @__PURE__ */ (() =>
  new RegExp(
    String.raw`^[([<]?(?:(?:there (?:is|are|was|were) )?(?:no|nothing) (?:\S+ ){0,5}${FOUND}|I (?:found no|(?:could|did|can) ?(?:not|n['’]t) find) )`,
    "i",
  ))();
const LONGEST_PHRASE = 100;

/** Whether text is a sentence that reports an empty search. */
export const saysNoneFound = (text: string): boolean => text.length < LONGEST_PHRASE && NONE_FOUND.test(text);

export const isStandIn = (text: string): boolean =>
  EXPLAINED_STAND_IN.test(text) ||
  (text.length < LONGEST_PHRASE && (STAND_IN.test(text) || NOT_FOUND.test(text) || NONE_FOUND.test(text)));

/** `no phone` or `No phone number.` */
const NO_THING = /^no ((?:\S+ )?[^\s.]+)\.?$/i;

/** The same for `no phone` and `phone not given`, which speak of their own field. */
export function isStandInFor(text: string, field: string): boolean {
  if (text.length >= LONGEST_PHRASE || !text.includes(" ")) return false;
  const name = folded(field);
  const thing = NO_THING.exec(text)?.[1];
  if (thing) return [thing, ...thing.split(" ")].some((words) => folded(words) === name);
  const space = text.indexOf(" ");
  return isStandIn(text.slice(space + 1)) && folded(text.slice(0, space)) === name;
}
