// The read-only tabs. Each says how it differs from the value.
import { spellPath } from "../../base/paths.js";
import { arraysIn, asRecords, pathsBeside } from "../../csv/document-records.js";
import { follow, property } from "../../csv/paths.js";
import { toCsv } from "../../csv/to-csv.js";
import { toPrompt, type Value } from "../../index.js";
import { parse } from "../../parser.js";
import { Budget } from "../../results/budget.js";
import { firstFew } from "../../results/render/names.js";
import { view } from "../../results/view.js";
import type { Conversion, Output, Remark } from "../messages.js";
import { withNotes } from "./notes.js";
import { inTokens, ok, warning } from "./remarks.js";
import type { CountTokens } from "./tokenizer.js";

const SHOWN_NODES = 40;
const SHOWN_PATHS = 5;
const LONE_SURROGATE = /\p{Surrogate}/u;
/** In o200k_base. A text that is longer than this for each token of the budget need not be counted. */
const LONGEST_TOKEN = 128;

export function treeOutput(hce: string, { dialect }: Conversion, isRepaired: boolean): Output {
  let isCut = false;
  const shorten = (key: string, node: unknown): unknown => {
    if (key === "source") return undefined;
    if (typeof node === "bigint") return `${node}`;
    if (!Array.isArray(node) || node.length <= SHOWN_NODES) return node;
    isCut = true;
    return [...(node as unknown[]).slice(0, SHOWN_NODES), `… and ${node.length - SHOWN_NODES} more`];
  };
  const text = JSON.stringify(parse(hce, dialect), shorten, 2);
  const subject = `This is the syntax tree of ${isRepaired ? "the repaired value, written again as HCE" : "the HCE"}.`;
  return {
    text,
    remarks: [isCut ? warning(`${subject} Lists are cut after ${SHOWN_NODES} nodes.`) : ok(subject)],
  };
}

/** Of several arrays, the longest is shown. */
export function csvOutput(value: Value): Output {
  const lengthAt = (steps: string[]): number => (follow(value, steps, property) as Value[]).length;
  const [steps = []] = arraysIn(value).sort((left, right) => lengthAt(right) - lengthAt(left));
  const text = toCsv(asRecords(follow(value, steps, property) as Value));
  const beside = pathsBeside(value, steps).map((path) => spellPath(path));
  const remarks = [
    ok(
      "CSV keeps no types and no nesting. A cell that a spreadsheet would run as a formula gets a ' before it.",
    ),
  ];
  if (beside.length > 0)
    remarks.push(
      warning(`It holds only ${spellPath(steps)}, and leaves out ${firstFew(beside, SHOWN_PATHS)}.`),
    );
  if (LONE_SURROGATE.test(text))
    remarks.push(warning("A cell holds half of a surrogate pair, which becomes U+FFFD in a copy or a file."));
  return { text, remarks };
}

export function promptOutput(value: Value, { dialect, blockSize }: Conversion): Output {
  return {
    text: toPrompt(value, { ...dialect, blockSize }),
    remarks: [ok("The prompt holds the whole value.")],
  };
}

/** `view` takes none of these settings. */
function ignoredSettings({ dialect: { parser, ...delimiters }, blockSize }: Conversion): Remark[] {
  const ignored = [
    ...(Object.keys(delimiters).length > 0 ? ["dialect"] : []),
    ...(parser ? ["grammar"] : []),
    ...(blockSize === undefined ? [] : ["block size"]),
  ];
  if (ignored.length === 0) return [];
  return [
    warning(
      `With your ${ignored.join(" and ")} the prompt is over the budget, so it uses the default instead.`,
    ),
  ];
}

/** The whole prompt if it fits the budget, and otherwise a view. */
export function budgetedOutput(
  value: Value,
  whole: string,
  request: Conversion,
  countTokens: CountTokens,
): Output {
  const { maxTokens } = new Budget({ maxTokens: request.maxTokens });
  const isWhole = (tokens: number): Remark => ok(`The prompt holds the whole value, in ${inTokens(tokens)}.`);
  const tokens = whole.length > maxTokens * LONGEST_TOKEN ? Infinity : countTokens(whole);
  if (tokens <= maxTokens) return { text: whole, remarks: [isWhole(tokens)] };
  const { text, leftOut } = view(value, { maxTokens, countTokens });
  const used = countTokens(text);
  const cut = warning(`The prompt is cut to ${inTokens(used)}. Its notes say what is left out.`);
  return withNotes(text, [leftOut.length > 0 ? cut : isWhole(used), ...ignoredSettings(request)]);
}
