import { Analysis, type Chars } from "./analysis.js";
import { ANY_CHAR_OR_END, END_OF_INPUT, membershipTest, subtract } from "./char-set.js";
import { CodeBlocks } from "./code-blocks.js";

/** One rule is compiled once for each way that it is called. */
export interface Variant {
  name: string;
  /** Where no caller reads the result, no array or substring is made. */
  keepsResult: boolean;
}

/** Where an expression stands. */
export interface Site {
  /** The variable that takes the result, if anything reads it. */
  target: string | undefined;
  /** The statement to run on failure. */
  fail: string;
  /** The grammar's labels in scope, and the variables that hold them. */
  labels: ReadonlyMap<string, string>;
}

/**
 * Brings `$code` up to date with `$at`. Reading past the end would make V8 drop its optimised code, so
 * the bound is tested; and the method is named in full for the reason that `codeAt` gives.
 */
export const LOAD = `$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : ${END_OF_INPUT};`;

export function firstCodeOf(variable: string): string {
  return `peg$first$${variable}`;
}

export function charsTest({ set, variables }: Chars): string {
  const tests = variables.map((variable) => `$code === ${firstCodeOf(variable)}`);
  return (set.length > 0 || tests.length === 0 ? [membershipTest(set, "$code"), ...tests] : tests).join(
    " || ",
  );
}

export function isUnguardable({ set }: Chars): boolean {
  return subtract(ANY_CHAR_OR_END, set).length === 0;
}

/** Hands out the names inside one generated function. */
export class FunctionWriter {
  readonly variables: string[] = [];
  /** How many names each expression that is being written has taken, outermost first. */
  private readonly taken = [0];

  constructor(
    readonly analysis: Analysis,
    /** Returns the name of a variant's function, and sees that it is written. */
    readonly require: (variant: Variant) => string,
    private readonly code: CodeBlocks,
  ) {}

  /** Expressions side by side reuse each other's names, which makes the code compress better. */
  nested(write: () => string): string {
    this.taken.push(0);
    const code = write();
    this.taken.pop();
    return code;
  }

  private nextSlot(): string {
    const depth = this.taken.length - 1;
    return `${depth}_${this.taken[depth]!++}`;
  }

  variable(): string {
    const name = `$v${this.nextSlot()}`;
    if (!this.variables.includes(name)) this.variables.push(name);
    return name;
  }

  label(): string {
    return `$b${this.nextSlot()}`;
  }

  bookmark(): { save: string; restore: string } {
    const [at, code] = [this.variable(), this.variable()];
    return { save: `${at} = $at; ${code} = $code;`, restore: `$at = ${at}; $code = ${code};` };
  }

  /** Runs an action or predicate. */
  userCode(code: string, labels: Site["labels"], start: string, result: string): string {
    return `${result} = ${this.code.run(code, { labels, start, end: "$at" })};`;
  }
}
