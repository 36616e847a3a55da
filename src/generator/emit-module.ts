// The generate pass: grammar → the code of a parser. It knows no rule by name.
import { Analysis } from "./analysis.js";
import { CodeBlocks, HELPER_NAMES, namesIn } from "./code-blocks.js";
import { FunctionSet } from "./emit-functions.js";
import { emitTable } from "./emit-table.js";
import { AT, CODE, firstCodeOf } from "./function-writer.js";
import { type Grammar, nodesOf, variableOf } from "./grammar-tree.js";
import { mergeCharacters } from "./merge-characters.js";
import { STEPS } from "./steps.js";

/** No character has this code, so an empty variable matches nowhere. */
const NO_CODE = -2;

const CLOSURE = `function peg$closure(index, start, end) {
peg$scope.start = start;
peg$scope.end = end;
return peg$scope.closures[index];
}`;

/**
 * The rules are functions of the module, made once. What belongs to one parse is in a scope, which is
 * copied to the module's variables while that parse runs, so that an action may parse another text.
 */
function writeScopes(initializer: string, variables: string[], code: CodeBlocks): string {
  const constants = [...code.constantsUsed];
  const closures = code.closureSources;
  const needsHelpers = closures.length > 0 || HELPER_NAMES.some((name) => namesIn(initializer).has(name));
  const state = new Map([
    ["peg$input", "scope.input"],
    ["peg$length", "scope.input.length"],
    ...constants.map((name) => [`peg$const$${name}`, `scope.constants.${name}`] as const),
    ...variables.flatMap((name) => [
      [`peg$text$${name}`, `scope.variables.${name} || ""`] as const,
      [firstCodeOf(name), `peg$text$${name} ? peg$text$${name}.charCodeAt(0) : ${NO_CODE}`] as const,
    ]),
  ]);
  return `const peg$FAILED = {}, peg$IDLE = { input: "", constants: {}, variables: {} };
var peg$scope = peg$IDLE, ${AT} = 0, ${CODE} = 0, ${[...state.keys()].join(", ")};
function peg$initialise(input, options) {
const peg$new = { input, source: options.grammarSource, middles: options.middles, start: 0, end: 0, constants: null, variables: null, closures: null };
${needsHelpers ? `const { ${HELPER_NAMES.join(", ")} } = peg$runtime.helpers(peg$new);` : ""}
(function (input, options) {${initializer}
;peg$new.input = input;
peg$new.constants = { ${constants.join(", ")} };
peg$new.variables = { ${variables.join(", ")} };
peg$new.closures = [${closures.join(",\n")}];
})(input, options);
return peg$new;
}
function peg$enter(scope) {
peg$scope = scope;
${[...state].map(([name, value]) => `${name} = ${value};`).join("\n")}
}
function peg$within(input, options, run, keeps) {
const outer = peg$scope, at = ${AT}, code = ${CODE};
peg$enter(peg$initialise(input, options));
try { return run(peg$scope, options.startRule ?? peg$START_RULES[0], keeps); }
finally { peg$enter(outer); ${AT} = at; ${CODE} = code; }
}
${closures.length > 0 ? CLOSURE : ""}`;
}

/** The first pass records nothing. If it fails, the interpreter parses again to say what was expected. */
function writeParse(grammar: Grammar, startRules: readonly string[], code: CodeBlocks): string {
  const functions = new FunctionSet(new Analysis(mergeCharacters(grammar), startRules), code);
  const starts = startRules.map((name) => functions.nameOf({ type: "rule_ref", name }, "parse", []));
  return `${STEPS}
${functions.write().join("\n")}
const peg$STARTS = [${starts.join(", ")}];
function peg$quickly(scope, rule) {
const start = peg$STARTS[peg$START_RULES.indexOf(rule)];
if (start === undefined) throw new Error(\`Can't start parsing from rule "\${rule}".\`);
peg$seek(0);
const tree = start();
return ${AT} < peg$length ? peg$FAILED : tree;
}
function peg$parse(input, options = {}) {
const tree = peg$within(input, options, peg$quickly);
if (tree !== peg$FAILED || options.middles) return tree;
const traced = peg$grammar.trace(input, options);
if ("error" in traced) throw traced.error;
return traced.value;
}`;
}

export interface ModuleOptions {
  /** The first is the default. */
  startRules: readonly string[];
  /** More properties for `parse.grammar`. */
  facts: object;
  /** Whether a trace knows this rule by name. */
  keepsName: (rule: string) => boolean;
}

function writeBody(
  grammar: Grammar,
  { startRules, facts, keepsName }: ModuleOptions,
  hasRules: boolean,
): string {
  const initializer = grammar.initializer?.code ?? "";
  const code = new CodeBlocks(initializer);
  const variables = [...new Set(nodesOf(grammar).map(variableOf))].filter((name) => name !== undefined);
  const functions = hasRules ? writeParse(grammar, startRules, code) : "";
  const table = emitTable(grammar, code, (rule) => startRules.includes(rule) || keepsName(rule));
  return `const peg$START_RULES = ${JSON.stringify(startRules)};
${writeScopes(initializer, variables, code)}
${functions}
const peg$interpreter = peg$runtime.interpreter(() => ${table}, peg$runtime.failure);
const peg$grammar = {
...${JSON.stringify(facts)},
startRules: peg$START_RULES,
hasRule: peg$interpreter.hasRule,
trace: (input, options, keeps) => peg$within(input, options, peg$interpreter.walk, keeps)
};`;
}

/** An expression that gives `{ SyntaxError, parse }`, as peggy's own pass writes in its bare format. */
export function emitModule(grammar: Grammar, options: ModuleOptions): string {
  return `(function () {
"use strict";
${grammar.topLevelInitializer?.code ?? ""}
;${writeBody(grammar, options, true)}
peg$parse.grammar = peg$grammar;
return { SyntaxError: peg$runtime.GrammarSyntaxError, parse: peg$parse };
})()`;
}

/** A statement that gives the same `parse.grammar` to a parser of peggy's own making. */
export function emitGrammarProperty(grammar: Grammar, options: ModuleOptions): string {
  return `;peg$parse.grammar = (function () {\n${writeBody(grammar, options, false)}\nreturn peg$grammar;\n})();`;
}
