// An expression of the grammar → one JavaScript expression. Where it fails, the position may have moved.
import { repetition, scanning } from "./emit-loop.js";
import { emitTerminal } from "./emit-terminal.js";
import {
  allOf,
  anyOf,
  AT,
  FAILED,
  type FunctionWriter,
  guardFor,
  type Match,
  type Site,
  type Use,
} from "./function-writer.js";
import { type Action, type Expression, isScan } from "./grammar-tree.js";

/** Whether this code gives the same value wherever in the function it is read. */
function isSettled(value: string): boolean {
  return value !== AT && /^(?:[A-Za-z$][\w$]*|"[^"\\]*")$/.test(value);
}

const only = (test: string, value = ""): Match => ({ test, value });

/** Holds a match's value in a variable. */
function settle({ test, value }: Match, writer: FunctionWriter): Match {
  if (isSettled(value)) return { test, value };
  const variable = writer.variable();
  return { test: allOf(test, `(${variable} = ${value}, true)`), value: variable };
}

/** As `emit`, but a failure leaves the position as it was. What cannot start here is never tried. */
export function attempt(node: Expression, use: Use, site: Site, writer: FunctionWriter): Match {
  const { analysis, outcomes } = writer.module;
  const start = analysis.startOf(node);
  const guard = start.otherwise === "fails" ? guardFor(start) : "true";
  const inside = guard === "true" ? site : { ...site, known: guard };
  const { test, value } =
    use === "peek" || outcomes.failsInPlace(node)
      ? emit(node, use, inside, writer)
      : writer.remembering(inside, (where) => {
          const match = emit(node, use, where, writer);
          return { ...match, test: anyOf(match.test, `peg$rewind(${where.start}, false)`) };
        });
  return { test: allOf(guard === site.known ? "true" : guard, test), value };
}

/** The site of what comes after `node`. */
function after(node: Expression, site: Site, writer: FunctionWriter): Site {
  return writer.module.outcomes.staysInPlace(node) ? site : { labels: site.labels };
}

/** Matches the elements in order. Also gives the values of those that are `wanted`, and the labels then in scope. */
function emitElements(
  elements: Expression[],
  wanted: (element: Expression) => boolean,
  outer: Site,
  writer: FunctionWriter,
  lastUse: Use = "skip",
): { test: string; values: string[]; labels: Site["labels"] } {
  let site = outer;
  const values: string[] = [];
  const tests = elements.map((element, index) => {
    const label = element.type === "labeled" ? element.label : null;
    const isKept = label !== null || wanted(element);
    const match = emit(
      element,
      isKept ? "parse" : index === elements.length - 1 ? lastUse : "skip",
      site,
      writer,
    );
    const { test, value } = isKept ? settle(match, writer) : match;
    if (wanted(element)) values.push(value);
    site = after(element, site, writer);
    if (label !== null) site = { ...site, labels: new Map([...site.labels, [label, value]]) };
    return test;
  });
  return { test: allOf(...tests), values, labels: site.labels };
}

function emitSequence(elements: Expression[], use: Use, site: Site, writer: FunctionWriter): Match {
  const isPicked = (element: Expression): boolean => element.type === "labeled" && element.pick === true;
  const picks = elements.some(isPicked);
  const wanted = (element: Expression): boolean => use === "parse" && (!picks || isPicked(element));
  const write = (where: Site): ReturnType<typeof emitElements> =>
    emitElements(elements, wanted, where, writer, use === "peek" ? use : "skip");
  if (use === "peek") return rewound(site, writer, (where) => write(where).test);
  const { test, values } = write(site);
  return { test, value: picks && values.length === 1 ? values[0]! : `[${values.join(", ")}]` };
}

/** A test that puts the position back, whatever it finds. */
function rewound(site: Site, writer: FunctionWriter, write: (site: Site) => string): Match {
  return writer.remembering(site, (where) => only(`peg$rewind(${where.start}, ${write(where)})`));
}

function emitAction({ expression, code }: Action, site: Site, writer: FunctionWriter): Match {
  const elements = expression.type === "sequence" ? expression.elements : [expression];
  const write = (where: Site): Match => {
    const { test, labels } = emitElements(elements, () => false, where, writer);
    return { test, value: writer.module.code.run(code, { labels, start: where.start ?? AT, end: AT }) };
  };
  const own = elements.flatMap((element) => (element.type === "labeled" ? (element.label ?? []) : []));
  return writer.module.code.needsStart(code, [...site.labels.keys(), ...own])
    ? writer.remembering(site, write)
    : write(site);
}

/** Code that gives the result of `node`, or `FAILED`. */
export function resultOf(node: Expression, site: Site, writer: FunctionWriter): string {
  const { analysis } = writer.module;
  switch (node.type) {
    case "named":
    case "labeled":
    case "group":
      return resultOf(node.expression, site, writer);
    case "rule_ref":
      return analysis.isInlined(node.name)
        ? resultOf(analysis.rule(node.name), { ...site, labels: new Map() }, writer)
        : `${writer.module.nameOf(node, "parse", [])}()`;
    case "choice": {
      const tries = writer.eachAlone(node.alternatives, (alternative, isLast) => {
        if (isLast) return resultOf(alternative, site, writer);
        const { test, value } = attempt(alternative, "parse", site, writer);
        return `${test} ? ${value} : `;
      });
      return `(${tries.join("")})`;
    }
    case "zero_or_more":
    case "one_or_more":
    case "repeated":
      return repetition(node, site, writer);
    default: {
      const { test, value } = emit(node, "parse", site, writer);
      return test === "true" ? value : `(${test} ? ${value} : ${FAILED})`;
    }
  }
}

/** For the expressions whose code is simplest as a result. */
function byResult(node: Expression, use: Use, site: Site, writer: FunctionWriter): Match {
  const result = resultOf(node, site, writer);
  if (use !== "parse") return { test: `${result} !== ${FAILED}`, value: "" };
  if (writer.module.outcomes.cannotFail(node)) return { test: "true", value: result };
  const value = writer.variable();
  return { test: `(${value} = ${result}) !== ${FAILED}`, value };
}

export function emit(node: Expression, use: Use, site: Site, writer: FunctionWriter): Match {
  const { analysis, outcomes, code } = writer.module;
  if (use === "peek" && !outcomes.canPeek(node))
    return rewound(site, writer, (where) => emit(node, "skip", where, writer).test);
  switch (node.type) {
    case "literal":
    case "class":
    case "any":
      return emitTerminal(node, use, site);
    case "named":
    case "labeled":
    case "group":
      return emit(node.expression, use, site, writer);
    case "rule_ref":
      if (analysis.isInlined(node.name) || (use === "skip" && isScan(outcomes.core(node))))
        return emit(analysis.rule(node.name), use, { ...site, labels: new Map() }, writer);
      // An action runs whether or not its result is read, so one function serves both uses.
      return use === "parse" || outcomes.endsInAction(node)
        ? byResult(node, use, site, writer)
        : only(`${writer.module.nameOf(node, use, [])}()`);
    case "sequence":
      return emitSequence(node.elements, use, site, writer);
    case "choice": {
      if (use === "parse") return byResult(node, use, site, writer);
      const tries = writer.eachAlone(node.alternatives, (one, isLast) =>
        (isLast ? emit : attempt)(one, use, site, writer),
      );
      return only(anyOf(...tries.map(({ test }) => test)));
    }
    case "action": {
      const match = emitAction(node, site, writer);
      return use === "parse" || isSettled(match.value)
        ? match
        : only(allOf(match.test, `(${match.value}, true)`));
    }
    case "zero_or_more":
    case "one_or_more":
    case "repeated":
      return use !== "parse" && isScan(node)
        ? only(scanning(node, site, writer))
        : byResult(node, use, site, writer);
    case "optional": {
      const { test, value } = attempt(node.expression, use, site, writer);
      return use === "parse" ? only("true", `(${test} ? ${value} : null)`) : only(`(${test}, true)`);
    }
    case "text":
      if (use !== "parse") return emit(node.expression, use, site, writer);
      return writer.remembering(site, (where) =>
        only(emit(node.expression, "skip", where, writer).test, `peg$since(${where.start})`),
      );
    case "simple_and":
      return only(emit(node.expression, "peek", site, writer).test, "undefined");
    case "simple_not":
      return only(`!(${attempt(node.expression, "peek", site, writer).test})`, "undefined");
    case "semantic_and":
    case "semantic_not": {
      const holds = code.run(node.code, { labels: site.labels, start: AT, end: AT });
      return only(node.type === "semantic_and" ? holds : `!${holds}`, "undefined");
    }
  }
}
