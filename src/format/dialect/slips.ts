// Bare text that looks like a model's slip. Lenient reading reports it, and so writers quote it.
import { lazyPattern } from "../../base/lazy-pattern.js";

const REASONING = "think|thinking|thought|reasoning|reflection|scratchpad";

/** The marks that models put round a reply, as the sources of patterns. */
export const WRAPPERS = /* @__PURE__ */ (() => ({
  opensReasoning: String.raw`<(?:${REASONING})>|\[THINK\]|<\|channel\|>analysis`,
  closesReasoning: String.raw`</(?:${REASONING})>|\[/THINK\]|<\|channel\|>final<\|message\|>`,
  opensAnswer: "<(?:answer|final_answer|output|result|response)>",
  closesAnswer: "</(?:answer|final_answer|output|result|response)>",
  endToken:
    "</s>|<eos>|<end_of_turn>|<\\|(?:im_end|endoftext|end_of_text|eot_id|eom_id|eot|end|return)\\|>|<｜end▁of▁sentence｜>",
}))();

export const WRAPPER = /* @__PURE__ */ (() => new RegExp(Object.values(WRAPPERS).join("|"), "i"))();

const OTHER_LITERAL = /^(?:True|False|None|TRUE|FALSE|NULL|undefined|NaN)$/;
const COMMENT = /^(?:\/\/|\/\*|# )|^(?:-?[\d.]+|true|false|null) +(?:#|\/\/|\/\*)| \/\/ /;
const BROKEN_JSON = /^[“‘]|":|,$/;
/** Markdown, a comment, or the start of a sentence. */
const PROSE_KEY = /* @__PURE__ */ lazyPattern(
  "^(?:[-*>#]{1,6} |\\*\\*|//|\\d{1,3}\\. |\\p{Lu}\\S{0,40} \\S{1,40} \\S)|`",
);

/** One quick pattern that most text fails. */
const MAY_BE_SLIP = /^[TFN]\w{2,4}$|^(?:undefined|[/.“‘…])|[<"#[`]|,$| \//;

export function isEllipsis(value: unknown): boolean {
  return value === "..." || value === "…";
}

/** What a bare value looks like, if not itself. */
export function slipIn(text: string): string | undefined {
  if (!MAY_BE_SLIP.test(text)) return undefined;
  if (OTHER_LITERAL.test(text)) return "another language's literal";
  if (COMMENT.test(text)) return "a comment";
  if (BROKEN_JSON.test(text)) return "a piece of JSON";
  if (isEllipsis(text)) return "a sign that something was left out";
  return WRAPPER.test(text) || text.endsWith("```") ? "a mark round the reply" : undefined;
}

/** Any text that `slipIn` knows starts with one of these, or holds one of those, " /" or a character beyond ASCII. */
export const SLIP_STARTS = "TFNu/.";
export const SLIP_MARKS = '<"#[,`';

export function isProseKey(key: string): boolean {
  return /\W/.test(key) && (PROSE_KEY.test(key) || WRAPPER.test(key));
}
