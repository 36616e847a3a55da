import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { expect, test } from "vitest";
import { parse, visit } from "../../../src/parser.js";
import { readProjectFile } from "../../support/helpers.js";

await oniguruma.loadWASM(
  readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")),
);
const grammar = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () => JSON.parse(readProjectFile("grammar/hce.tmLanguage.json")),
}).loadGrammar("source.hce");

/** The values that the tokenizer finds, as `start scope text`. */
function tokenised(text) {
  let state = textmate.INITIAL;
  return [...text.matchAll(/[^\r\n]+/g)].flatMap(({ 0: line, index }) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.flatMap(({ startIndex, endIndex, scopes }) => {
      const scope = /^(string\.\w+|constant\.(numeric|language))/.exec(scopes.at(-1))?.[0];
      return scope ? [{ start: index + startIndex, scope, text: line.slice(startIndex, endIndex) }] : [];
    });
  });
}

/** The values that the parser finds, and where its group names are, which are values only under `by`. */
function parsed(text) {
  const [found, names, keyedRows] = [[], new Set(), new Set()];
  const add = (value, location) => {
    if (value === undefined || (value?.kind && value.kind !== "number")) return;
    const quoting = /^['"]/.test(location.text) ? "string.quoted" : "string.unquoted";
    const scope =
      typeof value === "string"
        ? quoting
        : value === null || typeof value === "boolean"
          ? "constant.language"
          : "constant.numeric";
    found.push({ start: location.start, scope, text: location.text });
  };
  visit(parse(text, { locations: true }), {
    groupName: ({ location }) => void names.add(location.start),
    enter(node) {
      if (node.kind.startsWith("keyed")) node.rows.flat().forEach((row) => keyedRows.add(row));
      if (node.valueLocation) add(node.kind === "field" ? node.default : node.value, node.valueLocation);
      (node.cells ?? node.items ?? node.labels)?.forEach(
        (cell, index) => (index > 0 || !keyedRows.has(node)) && add(cell, node.cellLocations[index]),
      );
    },
  });
  return { values: found.sort((left, right) => left.start - right.start), names };
}

const cases = JSON.parse(readProjectFile("grammar/conformance/valid.json")).filter(
  ({ options }) => options === undefined,
);

test.each(cases)("the scopes agree with the parser's cells: $name", ({ text }) => {
  const { values, names } = parsed(text);
  expect(tokenised(text).filter(({ start }) => !names.has(start))).toEqual(values);
});
