import type { Analysis, Chars } from "./analysis.js";
import { ANY_CHAR_OR_END, membershipTest, subtract } from "./char-set.js";
import type { CodeBlocks } from "./code-blocks.js";
import type { Expression } from "./grammar-tree.js";
import type { Outcomes } from "./outcomes.js";

/**
 * What is wanted of an expression: its result; only to move past it, with no array or substring made;
 * or only whether it would match, with the position left as it was.
 */
export type Use = "parse" | "skip" | "peek";

/** Where an expression stands. */
export interface Site {
  /** The grammar's labels in scope, and the code for their values. */
  labels: ReadonlyMap<string, string>;
  /** A variable that holds the position here. */
  start?: string;
  /** A test of the character here that is known to hold. */
  known?: string;
}

/** Code for a match. `value` is run once, straight after `test` has held. */
export interface Match {
  test: string;
  value: string;
}

/** The state of a parse is in variables of the module, so that the same step is the same text in every rule. */
export const AT = "peg$at";
export const CODE = "peg$code";
export const FAILED = "peg$FAILED";

const LAST_ASCII = 127;

export function firstCodeOf(variable: string): string {
  return `peg$first$${variable}`;
}

export function allOf(...tests: string[]): string {
  return tests.filter((test) => test !== "true").join(" && ") || "true";
}

export function anyOf(...tests: string[]): string {
  return tests.length === 1 ? tests[0]! : `(${tests.join(" || ")})`;
}

/** Whether the current character is one of these. */
export function charsTest({ set, variables }: Chars): string {
  if (subtract(ANY_CHAR_OR_END, set).length === 0) return "true";
  const tests = variables.map((variable) => `${CODE} === ${firstCodeOf(variable)}`);
  return anyOf(...(set.length > 0 || tests.length === 0 ? [membershipTest(set, CODE), ...tests] : tests));
}

/** A test that spares trying what cannot start here. One that most text passes is not worth its size. */
export function guardFor(chars: Chars): string {
  return chars.set.some(([, high]) => high > LAST_ASCII) ? "true" : charsTest(chars);
}

/** The module that functions are written into. */
export interface Functions {
  readonly analysis: Analysis;
  readonly outcomes: Outcomes;
  readonly code: CodeBlocks;
  /** The name of a function that matches `node`, and takes the values of `labels`. */
  nameOf(node: Expression, use: Use, labels: readonly string[]): string;
}

/** Hands out the variables of one generated function. */
export class FunctionWriter {
  readonly variables: string[] = [];

  private taken = 0;

  constructor(readonly module: Functions) {}

  variable(): string {
    return (this.variables[this.taken] = `$v${this.taken++}`);
  }

  /** Alternatives never need each other's variables, and reusing the names makes the code compress better. */
  eachAlone<Item, Code>(items: readonly Item[], write: (item: Item, isLast: boolean) => Code): Code[] {
    const { taken } = this;
    return items.map((item, index) => {
      const code = write(item, index === items.length - 1);
      this.taken = taken;
      return code;
    });
  }

  /** Writes code for a site whose position is in a variable. */
  remembering(site: Site, write: (site: Site & { start: string }) => Match): Match {
    const start = site.start ?? this.variable();
    const { test, value } = write({ ...site, start });
    return { test: start === site.start ? test : `(${start} = ${AT}, ${test})`, value };
  }
}
