import type { Chars } from "./analysis.js";
import { emitLoop } from "./emit-loop.js";
import { advance, emitTerminal, terminalOf } from "./emit-terminal.js";
import { charsTest, FunctionWriter, isUnguardable, LOAD, type Site } from "./function-writer.js";
import { type Action, EMPTY_LITERAL, type Expression, type Sequence } from "./grammar-tree.js";

function guarded(chars: Chars, code: string): string {
  return isUnguardable(chars) ? code : `if (${charsTest(chars)}) {\n${code}\n}`;
}

/** Tries `node`. On a match it runs `matched`, which must leave the block; else it steps back. */
function attempt(node: Expression, site: Site, writer: FunctionWriter, matched: string): string {
  // One character is its own guard, and a failure leaves nothing to step back over.
  if (node.type === "class" && !node.ignoreCase)
    return guarded(writer.analysis.startOf(node), `${advance(node, site)}\n${matched}`);
  const label = writer.label();
  const { save, restore } = writer.bookmark();
  const code = `${save}\n${label}: {\n${emit(node, { ...site, fail: `break ${label};` }, writer)}\n${matched}\n}\n${restore}`;
  const start = writer.analysis.startOf(node);
  // First-character dispatch: what cannot start here is never tried.
  return start.otherwise === "fails" ? guarded(start, code) : code;
}

function emitChoice(alternatives: Expression[], site: Site, writer: FunctionWriter): string {
  const label = writer.label();
  const tries = alternatives.slice(0, -1).map((node) => attempt(node, site, writer, `break ${label};`));
  return `${label}: {\n${tries.join("\n")}\n${emit(alternatives.at(-1)!, site, writer)}\n}`;
}

/** Emits the elements in order, and returns the labels that the last of them can see. */
function emitElements(
  elements: Expression[],
  targets: (string | undefined)[],
  site: Site,
  writer: FunctionWriter,
): { code: string; labels: Site["labels"] } {
  let { labels } = site;
  const steps = elements.map((element, index) => {
    const label = element.type === "labeled" ? element.label : null;
    const target = targets[index] ?? (label === null ? undefined : writer.variable());
    const code = emit(element, { ...site, labels, target }, writer);
    if (label !== null) labels = new Map([...labels, [label, target!]]);
    return code;
  });
  return { code: steps.join("\n"), labels };
}

function emitSequence({ elements }: Sequence, site: Site, writer: FunctionWriter): string {
  if (site.target === undefined) return emitElements(elements, [], site, writer).code;
  const isPicked = (element: Expression): boolean => element.type === "labeled" && element.pick === true;
  const picks = elements.some(isPicked);
  const targets = elements.map((element) => (!picks || isPicked(element) ? writer.variable() : undefined));
  const kept = targets.filter((target) => target !== undefined);
  const result = picks && kept.length === 1 ? kept[0] : `[${kept.join(", ")}]`;
  return `${emitElements(elements, targets, site, writer).code}\n${site.target} = ${result};`;
}

function emitAction({ expression, code }: Action, site: Site, writer: FunctionWriter): string {
  const start = writer.variable();
  const elements = expression.type === "sequence" ? expression.elements : [expression];
  const match = emitElements(elements, [], site, writer);
  const run = writer.userCode(code, match.labels, start, site.target ?? writer.variable());
  return `${start} = $at;\n${match.code}\n${run}`;
}

function emitLookahead(node: Expression, wanted: boolean, site: Site, writer: FunctionWriter): string {
  const quiet = { ...site, target: undefined };
  if (node === EMPTY_LITERAL) return "";
  const { save, restore } = writer.bookmark();
  const { test } = node.type === "class" || node.type === "any" ? terminalOf(node) : { test: undefined };
  if (test !== undefined) return `if (${wanted ? "!" : ""}(${test})) ${site.fail}`;
  if (!wanted) return attempt(node, quiet, writer, site.fail);
  return `${save}\n${emit(node, quiet, writer)}\n${restore}`;
}

function emitCall(name: string, site: Site, writer: FunctionWriter): string {
  const { analysis } = writer;
  const rule = analysis.rule(name);
  if (analysis.isInlined(name)) return emit(rule, { ...site, labels: new Map() }, writer);
  const callee = writer.require({ name, keepsResult: site.target !== undefined });
  const result = site.target ?? writer.variable();
  const call = `if ((${result} = ${callee}($at)) === peg$FAILED) ${site.fail}\n$at = peg$currPos; ${LOAD}`;
  const start = analysis.startOf(rule);
  return start.otherwise === "matches" && site.target === undefined ? guarded(start, call) : call;
}

/**
 * Code that matches `node` at `$at`, where `$code` is always the character at `$at`. It falls through
 * on a match, and runs `site.fail` otherwise, leaving it to that label to step back.
 */
export function emit(node: Expression, site: Site, writer: FunctionWriter): string {
  return writer.nested(() => emitNode(node, site, writer));
}

function emitNode(node: Expression, site: Site, writer: FunctionWriter): string {
  const assign = (value: string): string => (site.target === undefined ? "" : `\n${site.target} = ${value};`);
  switch (node.type) {
    case "literal":
    case "class":
    case "any":
      return emitTerminal(node, site);
    case "rule_ref":
      return emitCall(node.name, site, writer);
    case "sequence":
      return emitSequence(node, site, writer);
    case "choice":
      return emitChoice(node.alternatives, site, writer);
    case "action":
      return emitAction(node, site, writer);
    case "named":
      return emit(node.expression, site, writer);
    case "zero_or_more":
    case "one_or_more":
    case "repeated":
      return emitLoop(node, site, writer, emit);
    case "optional": {
      const label = writer.label();
      return `${label}: {\n${attempt(node.expression, site, writer, `break ${label};`)}${assign("null")}\n}`;
    }
    case "text": {
      const match = emit(node.expression, { ...site, target: undefined }, writer);
      if (site.target === undefined) return match;
      const start = writer.variable();
      return `${start} = $at;\n${match}${assign(`String.prototype.slice.call($input, ${start}, $at)`)}`;
    }
    case "simple_and":
    case "simple_not":
      return emitLookahead(node.expression, node.type === "simple_and", site, writer) + assign("undefined");
    case "semantic_and":
    case "semantic_not": {
      const holds = writer.variable();
      const test = `if (${node.type === "semantic_and" ? "!" : ""}${holds}) ${site.fail}`;
      return `${writer.userCode(node.code, site.labels, "$at", holds)}\n${test}${assign("undefined")}`;
    }
    case "labeled":
    case "group":
      return emit(node.expression, site, writer);
  }
}
