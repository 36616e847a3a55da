// Writes a function for each start rule, and for each rule and loop that those come to call.
import { Analysis } from "./analysis.js";
import { END_OF_INPUT, membershipTest } from "./char-set.js";
import { CodeBlocks } from "./code-blocks.js";
import { attempt, emit, resultOf } from "./emit-rule.js";
import {
  AT,
  CODE,
  FAILED,
  firstCodeOf,
  type Functions,
  FunctionWriter,
  type Site,
  type Use,
} from "./function-writer.js";
import { type Expression, isScan, type Scan } from "./grammar-tree.js";

/**
 * Reading past the end would make V8 drop its optimised code, so the bound is tested; and the method is
 * not looked up on the text, for the reason that `codeAt` gives.
 */
const codeOf = (moved: string, at = moved): string =>
  `${moved} < peg$length ? peg$charCodeAt.call(peg$input, ${at}) : ${END_OF_INPUT}`;

/**
 * The steps that rules are made of. A loop's results gather on one shared stack, and leave it as an array of just
 * their size: an array grown by `push` reserves 17 places, which for short rows is most of the tree's memory.
 */
export const STEPS = `const { charCodeAt: peg$charCodeAt, slice: peg$slice } = String.prototype;
function peg$seek(at) {
${AT} = at;
${CODE} = ${codeOf("at")};
return true;
}
function peg$next() {
${CODE} = ${codeOf(`++${AT}`, AT)};
return true;
}
function peg$rewind(at, result) {
if (at !== ${AT}) peg$seek(at);
return result;
}
function peg$goesOn(text) {
return text.length === 1 || peg$input.startsWith(text, ${AT});
}
function peg$pass(text) {
return text.length === 1 ? peg$next() : peg$input.startsWith(text, ${AT}) && peg$seek(${AT} + text.length);
}
function peg$since(start) {
return peg$slice.call(peg$input, start, ${AT});
}
function peg$repeat(item, least, delimiter, most = Infinity) {
const stack = peg$stack, base = peg$top;
let size = 0;
for (; size < most; size++) {
const start = ${AT}, value = size === 0 || delimiter === undefined || delimiter() ? item() : ${FAILED};
if (value === ${FAILED}) { peg$rewind(start); break; }
stack[peg$top++] = value;
}
peg$top = base;
if (size < least) return ${FAILED};
if (size > 32) return stack.slice(base, base + size);
const items = new Array(size);
for (let index = 0; index < size; index++) items[index] = stack[base + index];
return items;
}`;

/** Passes the characters that `body` is certain to match, without trying it. V8 keeps the locals in registers. */
function fusedScan(body: Expression, analysis: Analysis): string {
  const { set, variables } = analysis.certainChars(body);
  if (set.length === 0) return "";
  const tests = [membershipTest(set, "code"), ...variables.map((name) => `code !== ${firstCodeOf(name)}`)];
  return `let at = ${AT}, code = ${CODE};
while (${tests.join(" && ")}) code = ${codeOf("++at", "at")};
${AT} = at; ${CODE} = code;`;
}

/** Peggy has refused a loop whose rounds can be empty, so one that has moved has matched. */
function scanBody(node: Scan, site: Site, writer: FunctionWriter): string {
  const { analysis } = writer.module;
  const scan = fusedScan(node.expression, analysis);
  const isAllScanned = node.expression.type === "class" && scan !== "";
  const round = (): string => attempt(node.expression, "skip", { labels: site.labels }, writer).test;
  return `${isAllScanned ? scan : `do { ${scan} } while (${round()});`}
return ${node.type === "one_or_more" ? `${AT} > ${site.start}` : "true"};`;
}

export class FunctionSet implements Functions {
  private readonly names = new Map<string, string>();
  private readonly pending: [name: string, node: Expression, use: Use, labels: readonly string[]][] = [];

  constructor(
    readonly analysis: Analysis,
    readonly code: CodeBlocks,
  ) {}

  nameOf(node: Expression, use: Use, labels: readonly string[]): string {
    // Expressions that are written alike share a function.
    const key = JSON.stringify([node, use, labels], (name, part: unknown) =>
      /ocation$/.test(name) ? undefined : part,
    );
    if (!this.names.has(key)) {
      const name = `peg$${use}${node.type === "rule_ref" ? node.name : `$${this.names.size}`}`;
      this.names.set(key, name);
      this.pending.push([name, node.type === "rule_ref" ? this.analysis.rule(node.name) : node, use, labels]);
    }
    return this.names.get(key)!;
  }

  /** Every function that has been named, and those that they name. */
  write(): string[] {
    const functions: string[] = [];
    for (const [name, node, use, labels] of this.pending) {
      const writer = new FunctionWriter(this);
      const site = { start: "$start", labels: new Map(labels.map((label) => [label, `$$${label}`])) };
      const body =
        use === "skip" && isScan(node) && name.includes("skip$")
          ? scanBody(node, site, writer)
          : `return ${use === "parse" ? resultOf(node, site, writer) : emit(node, use, site, writer).test};`;
      const locals = [...(body.includes(site.start) ? [`${site.start} = ${AT}`] : []), ...writer.variables];
      const head = `function ${name}(${[...site.labels.values()].join(", ")}) {`;
      functions.push(
        [head, ...(locals.length > 0 ? [`var ${locals.join(", ")};`] : []), body, "}"].join("\n"),
      );
    }
    return functions;
  }
}
