import peggy from "peggy";
import type { GeneratedParser } from "../format/dialect/generated-parser.js";
import { generateWith } from "../generator/generate.js";

declare function importScripts(url: string): void;

let latest: { rules: string; parser: GeneratedParser } | undefined;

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

/** The parser of the stock grammar with these rules replaced, or none if there are no rules. */
export function editedParser(rules: string): GeneratedParser | undefined {
  if (rules.replace(/^\s*\/\/.*/gm, "").trim() === "") return undefined;
  if (latest?.rules !== rules) {
    const source = generateWith(() => peggy, rules, { language: "commonjs", extend: true });
    latest = { rules, parser: load(source) };
  }
  return latest.parser;
}
