import peggy from "peggy";
import type { GeneratedParser } from "../../format/dialect/generated-parser.js";
import { generateWith } from "../../generator/generate.js";
import type { Remark } from "../messages.js";
import { errorRemark, lineSpans } from "./remarks.js";

declare function importScripts(url: string): void;

export interface Edited {
  /** None for the stock grammar, or for rules in error. */
  parser?: GeneratedParser;
  remarks: Remark[];
}

const COMMENT_LINE = /^[ \t]*\/\/.*/gm;
/** How the library names the rule whose code failed while it read a text. */
const RULE_LINE = /\bline (\d+) of (?:its|the parser's) grammar/;

let latest: { rules: string; edited: Edited } | undefined;

/** The page allows no `eval`, so the module is loaded as a script of the worker. */
function load(source: string): GeneratedParser {
  const module = { exports: {} };
  Object.assign(self, { module, exports: module.exports });
  const url = URL.createObjectURL(new Blob([`(() => {${source}\n})();`], { type: "text/javascript" }));
  try {
    importScripts(url);
  } finally {
    URL.revokeObjectURL(url);
  }
  return module.exports as GeneratedParser;
}

function generate(rules: string): Edited {
  const remarks: Remark[] = [];
  const onWarning = (error: Error): void =>
    void remarks.push({ ...errorRemark(error, "rules"), level: "warning" });
  try {
    const source = generateWith(() => peggy, rules, { language: "commonjs", extend: true, onWarning });
    return { parser: load(source), remarks };
  } catch (error) {
    const remark = errorRemark(error, "rules");
    return { remarks: [{ ...remark, message: `In the grammar: ${remark.message}` }] };
  }
}

/** The stock grammar with these rules replaced. */
export function editedParser(rules: string): Edited {
  if (rules.replace(COMMENT_LINE, "").trim() === "") return { remarks: [] };
  if (latest?.rules !== rules) latest = { rules, edited: generate(rules) };
  return latest.edited;
}

/** An error that blames a rule is marked at that rule. */
export function placedInRules(remark: Remark, rules: string): Remark {
  const line = remark.level === "error" && RULE_LINE.exec(remark.message)?.[1];
  return line ? { ...remark, place: { editor: "rules", ...lineSpans(rules)(Number(line)) } } : remark;
}
