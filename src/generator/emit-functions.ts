// Writes a function for each start rule, and for each rule and loop that those come to call.
import type { Analysis, Chars } from "./analysis.js";
import { END_OF_INPUT, membershipTest } from "./char-set.js";
import type { CodeBlocks } from "./code-blocks.js";
import { attempt, emit, resultOf } from "./emit-rule.js";
import {
  AT,
  CODE,
  firstCodeOf,
  type Functions,
  FunctionWriter,
  type Site,
  type Use,
} from "./function-writer.js";
import { type Expression, isScan, type Scan } from "./grammar-tree.js";
import { Outcomes } from "./outcomes.js";

const SPACE = 32;

/** Passes these characters. V8 keeps the locals in registers. */
function fusedScan({ set, variables }: Chars): string {
  if (set.length === 0) return "";
  const stops = variables.map((name, index) => `, stop${index} = ${firstCodeOf(name)} | 0`);
  const tests = [membershipTest(set, "code"), ...variables.map((_, index) => `code !== stop${index}`)];
  return `let at = ${AT}, code = ${CODE}, input = peg$input, length = peg$length | 0${stops.join("")};
while (${tests.join(" && ")}) code = ++at < length ? peg$charCodeAt.call(input, at) : ${END_OF_INPUT};
${AT} = at; ${CODE} = code;`;
}

/** The characters that a round is certain to match are passed without trying it. */
function scanLoop(round: Expression, labels: Site["labels"], writer: FunctionWriter): string {
  const { set, variables } = writer.module.analysis.certainChars(round);
  if (round.type === "class" && set.length > 0) return fusedScan({ set, variables });
  // Control characters are too rare to be worth a test there.
  const scan = fusedScan({ set: set.filter(([, high]) => high >= SPACE), variables });
  return `do { ${scan} } while (${attempt(round, "skip", { labels }, writer).test});`;
}

/** Peggy has refused a loop whose rounds can be empty, so one that has moved has matched. */
function scanBody({ type, expression }: Scan, { labels, start }: Site, writer: FunctionWriter): string {
  return `${scanLoop(expression, labels, writer)}\nreturn ${type === "one_or_more" ? `${AT} > ${start}` : "true"};`;
}

/** Side by side, functions that are alike compress better. */
function byOutline(...functions: [string, string]): number {
  const [left, right] = functions.map((code) => code.replace(/peg\$(?:parse|skip|peek)[\w$]*|var .*\n/g, ""));
  return left === right ? 0 : left! < right! ? -1 : 1;
}

export class FunctionSet implements Functions {
  readonly outcomes: Outcomes;
  private readonly names = new Map<string, string>();
  private readonly pending: [name: string, node: Expression, use: Use, labels: readonly string[]][] = [];

  constructor(
    readonly analysis: Analysis,
    readonly code: CodeBlocks,
  ) {
    this.outcomes = new Outcomes(analysis);
  }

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
        use === "skip" && isScan(node)
          ? scanBody(node, site, writer)
          : `return ${use === "parse" ? resultOf(node, site, writer) : emit(node, use, site, writer).test};`;
      const locals = [...(body.includes(site.start) ? [`${site.start} = ${AT}`] : []), ...writer.variables];
      const head = `function ${name}(${[...site.labels.values()].join(", ")}) {`;
      functions.push(
        [head, ...(locals.length > 0 ? [`var ${locals.join(", ")};`] : []), body, "}"].join("\n"),
      );
    }
    return functions.sort(byOutline);
  }
}
