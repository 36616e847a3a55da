import type { Analysis, Chars } from "./analysis.js";
import { ANY_CHAR_OR_END, END_OF_INPUT, membershipTest, subtract } from "./char-set.js";

/** One rule is compiled once for each way that it is called. */
export interface Variant {
  name: string;
  /** Notes what was expected at each failure. Only the second pass, after a failed parse, does. */
  recording: boolean;
  /** Where no caller reads the result, no array or substring is made. */
  keepsResult: boolean;
}

/** Where an expression stands. */
export interface Site {
  /** The variable that takes the result, if anything reads it. */
  target: string | undefined;
  /** The statement to run on failure. */
  fail: string;
  recording: boolean;
  /** The grammar's labels in scope, and the variables that hold them. */
  labels: ReadonlyMap<string, string>;
}

/**
 * The character at `$at`. Reading past the end would make V8 drop its optimised code, so the bound is
 * tested; and the method is named in full for the reason that `codeAt` gives.
 */
export const PEEK = `$at < $length ? String.prototype.charCodeAt.call($input, $at) : ${END_OF_INPUT}`;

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
  private labelCount = 0;

  constructor(
    readonly analysis: Analysis,
    /** Whether the function runs only after a failure, so that its size matters more than its speed. */
    readonly isCold: boolean,
    /** Returns the name of a variant's function, and sees that it is written. */
    readonly require: (variant: Variant) => string,
    /** Whether the grammar's own code may move peggy's position. */
    private readonly codeMoves: boolean,
  ) {}

  /** Brings `$code` up to date with `$at`. */
  get load(): string {
    return `$code = ${this.isCold ? "peg$peek($at)" : PEEK};`;
  }

  variable(): string {
    this.variables.push(`$v${this.variables.length}`);
    return this.variables.at(-1)!;
  }

  label(): string {
    return `$b${this.labelCount++}`;
  }

  bookmark(): { save: string; restore: string } {
    const [at, code] = [this.variable(), this.variable()];
    return { save: `${at} = $at; ${code} = $code;`, restore: `$at = ${at}; $code = ${code};` };
  }

  /** Records what was expected at a position, then fails. */
  expecting(expectation: string, position: string, site: Site): string {
    return `{ peg$currPos = ${position}; peg$fail(${expectation}); ${site.fail} }`;
  }

  /** Runs an action or predicate. A lone `return` is written in place, which saves a call. */
  userCode(code: string, labels: Site["labels"], start: string, result: string): string {
    const used = [...labels].filter(([label]) => code.includes(label));
    const bindings = used.map(([label, variable]) => `let ${label} = ${variable}; `).join("");
    const expression = /^\s*return +([^;\n]+);?\s*$/.exec(code)?.[1];
    const isPlain = expression !== undefined && !expression.includes("//");
    const value = isPlain ? `(${expression})` : `(() => {${code}\n})()`;
    const run = `peg$savedPos = ${start}; peg$currPos = $at;\n{ ${bindings}${result} = ${value}; }`;
    return this.codeMoves ? `${run}\n$at = peg$currPos; ${this.load}` : run;
  }
}
