import { Analysis } from "./analysis.js";
import { emit } from "./emit-rule.js";
import { firstCodeOf, FunctionWriter, PEEK, type Variant } from "./function-writer.js";
import { type Grammar, nodesOf, variableOf } from "./grammar-tree.js";

/** No character has this code, so an empty variable matches nowhere. */
const NO_CODE = -2;

const HELPERS = `
function peg$peek($at) { const $input = input, $length = peg$length; return ${PEEK}; }
var peg$length = input.length, peg$stack = [undefined], peg$top = 0;
function peg$take(base) {
const size = peg$top - base, stack = peg$stack;
peg$top = base;
if (size > 32) return stack.slice(base, base + size);
const items = new Array(size);
for (let index = 0; index < size; index++) items[index] = stack[base + index];
return items;
}`;

function functionName({ name, recording, keepsResult }: Variant): string {
  return `peg$${recording ? "explain" : "fast"}${keepsResult ? "Parse" : "Skip"}${name}`;
}

function movesPosition(grammar: Grammar): boolean {
  const blocks = nodesOf(grammar).map((node) => ("code" in node ? node.code : ""));
  return [grammar.initializer?.code ?? "", ...blocks].some((code) => code.includes("peg$currPos"));
}

/** Writes the functions for `roots` and for every variant that they come to call. */
function writeFunctions(grammar: Grammar, roots: Variant[]): string[] {
  const analysis = new Analysis(grammar);
  const codeMoves = movesPosition(grammar);
  const wanted = new Map<string, Variant>();
  const require = (variant: Variant): string => {
    wanted.set(functionName(variant), variant);
    return functionName(variant);
  };
  roots.forEach(require);
  const functions: string[] = [];
  for (const [name, { name: rule, recording, keepsResult }] of wanted) {
    const writer = new FunctionWriter(analysis, recording, require, codeMoves);
    const target = keepsResult ? writer.variable() : undefined;
    const body = emit(
      analysis.rule(rule),
      { target, recording, fail: "return peg$FAILED;", labels: new Map() },
      writer,
    );
    const locals = ["$code", ...writer.variables].join(", ");
    const head = `function ${name}($at) {\nconst $input = input, $length = peg$length | 0;\nlet ${locals};\n${writer.load}`;
    functions.push(`${head}\n${body}\npeg$currPos = $at;\nreturn ${target ?? "null"};\n}`);
  }
  return functions;
}

/**
 * Replaces the rules with plain JavaScript in the initializer, and one rule that calls it. Peggy
 * still writes the frame around it: `text()`, `offset()`, the error class and the rest.
 *
 * The first pass records nothing. If it fails, the parse starts again, initializer and all, with code
 * that gathers expectations.
 *
 * V8 drops optimised code along with the last closure that ran it, so `peg$finish` keeps the latest
 * parse's closures, emptied of their input.
 */
export function optimise(grammar: Grammar): void {
  const start = grammar.rules[0]!;
  const [fast, explaining] = [false, true].map((recording) => ({
    name: start.name,
    recording,
    keepsResult: true,
  })) as [Variant, Variant];
  const variables = [...new Set(nodesOf(grammar).map(variableOf))].filter((name) => name !== undefined);
  const code = [
    grammar.initializer?.code ?? "",
    ...variables.map(
      (name) =>
        `;var ${firstCodeOf(name)} = ${name} ? ${name}.charCodeAt(0) : ${NO_CODE}, peg$length$${name} = ${name}.length;`,
    ),
    HELPERS,
    ...writeFunctions(grammar, [fast, explaining]),
    `var peg$tree;
function peg$finish() {
const tree = peg$tree;
if (peg$currPos < input.length) return tree;
peg$parse.latest = peg$run;
input = ""; peg$currPos = 0; peg$tree = peg$stack = options = undefined;
return tree;
}
function peg$run() {
if (options.peg$explain) return (peg$tree = ${functionName(explaining)}(0)) !== peg$FAILED;
peg$tree = ${functionName(fast)}(0);
if (peg$tree === peg$FAILED || peg$currPos < input.length) {
peg$tree = peg$parse(input, { ...options, peg$explain: true });
peg$currPos = input.length;
}
return true;
}`,
  ].join("\n");
  grammar.initializer = { type: "initializer", code };
  start.expression = {
    type: "action",
    code: "return peg$finish();",
    expression: { type: "semantic_and", code: "return peg$run();" },
  };
  grammar.rules = [start];
}
