// Walks a rule table. It is small and slow: it explains a failed parse, and reports what each rule matched.
import type { MatchFilter, Trace } from "../../base/trace.js";
import { unicodeEscape } from "../../base/wording.js";
import type { Cursor } from "./helpers.js";
import { type Expectation, grammarLocation, GrammarSyntaxError, unexpected } from "./syntax-error.js";

export const SEQUENCE = 0;
export const CHOICE = 1;
export const ACTION = 2;
export const LABEL = 3;
export const REPEAT = 4;
export const OPTIONAL = 5;
export const TEXT = 6;
export const AND = 7;
export const NOT = 8;
export const PREDICATE = 9;
export const NAMED = 10;
export const CLASS = 11;
export const ANY = 12;
export const VARIABLE = 13;
export const CASELESS = 14;

/** A count, or the code block that gives one. `null` is no bound. */
export type Bound = number | null | [block: number];

/** A grammar as data. A number calls the rule at that index, and a string is a literal. */
export type Step =
  | number
  | string
  /** Each pick is an element that is marked with `@`. */
  | [typeof SEQUENCE, picks: number[], ...Step[]]
  | [typeof CHOICE, ...Step[]]
  | [typeof ACTION, block: number, Step]
  | [typeof LABEL, slot: number, Step]
  | [typeof REPEAT, Step, least: Bound, most: Bound, delimiter?: Step]
  | [typeof OPTIONAL | typeof TEXT | typeof AND | typeof NOT, Step]
  | [typeof PREDICATE, block: number, wanted: boolean]
  | [typeof NAMED, name: string, Step]
  | [typeof CLASS, parts: (string | [string, string])[], inverted: boolean, ignoreCase: boolean]
  | [typeof ANY]
  | [typeof VARIABLE | typeof CASELESS, string];

export type CodeBlock = (labels: unknown[], start: number, end: number) => unknown;

export interface RuleTable {
  names: string[];
  rules: Step[];
  blocks: CodeBlock[];
}

/** What a parse has after the grammar's initializer has run. */
export interface ParseScope extends Cursor {
  variables: Record<string, string>;
}

const FAILED = {};
const LONGEST_TOKEN = 64;
const classPatterns = new WeakMap<object, RegExp>();

function classPattern(step: Extract<Step, { 0: typeof CLASS }>): RegExp {
  let pattern = classPatterns.get(step);
  if (pattern === undefined) {
    const ranges = step[1].map((part) => [part].flat().map(unicodeEscape).join("-"));
    pattern = new RegExp(`[${step[2] ? "^" : ""}${ranges.join("")}]`, step[3] ? "yi" : "y");
    classPatterns.set(step, pattern);
  }
  return pattern;
}

function expectationOf(step: Step): Expectation {
  if (typeof step !== "object") return { type: "literal", text: step as string, ignoreCase: false };
  if (step[0] === CASELESS) return { type: "literal", text: step[1], ignoreCase: true };
  if (step[0] === CLASS) return { type: "class", parts: step[1], inverted: step[2], ignoreCase: step[3] };
  if (step[0] === ANY) return { type: "any" };
  return { type: "other", description: step[0] === VARIABLE ? `\${${step[1]}}` : (step[1] as string) };
}

function walk(
  { names, rules, blocks }: RuleTable,
  scope: ParseScope,
  startRule: string,
  keeps?: MatchFilter,
): Trace {
  const { input, variables } = scope;
  const trace: Trace = { open: [], matches: [], ranOutIn: new Set() };
  const { matches, open } = trace;
  let at = 0;
  let labels: unknown[] = [];
  /** How many display names and lookaheads are open. Failures inside them are not reported. */
  let silence = 0;
  let failedAt = 0;
  let failures: Step[] = [];

  /** Whether more text could have made this terminal match. */
  function startsWithRest(step: Step): boolean {
    const text = Array.isArray(step) && step[0] === VARIABLE ? variables[step[1]] : step;
    return at === input.length || (typeof text === "string" && text.startsWith(input.slice(at)));
  }

  function fail(step: Step): unknown {
    if (at + LONGEST_TOKEN > input.length && startsWithRest(step)) trace.ranOutIn.add(open.at(-1)!);
    if (silence > 0 || at < failedAt) return FAILED;
    if (at > failedAt) [failedAt, failures] = [at, []];
    failures.push(step);
    return FAILED;
  }

  const take = (step: Step, length: number): unknown =>
    length < 0 ? fail(step) : input.slice(at, (at += length));

  function backTo(start: number, kept: number): unknown {
    at = start;
    if (matches.length > kept) matches.length = kept;
    return FAILED;
  }

  function call(index: number, isUsed: boolean): unknown {
    const start = at;
    const outer = labels;
    const rule = names[index]!;
    labels = [];
    open.push(rule);
    const value = match(rules[index]!, isUsed);
    open.pop();
    labels = outer;
    if (value !== FAILED && keeps?.(rule, value)) {
      matches.push({ rule, start, end: at, value });
      if (start >= (trace.farthest?.start ?? 0)) trace.farthest = matches.at(-1);
    }
    return value;
  }

  function sequence(step: Extract<Step, { 0: typeof SEQUENCE }>, isUsed: boolean): unknown {
    const start = at;
    const kept = matches.length;
    const picks = step[1];
    const values = [];
    for (let index = 2; index < step.length; index++) {
      const isKept = isUsed && (picks.length === 0 || picks.includes(index - 2));
      const value = match(step[index] as Step, isKept);
      if (value === FAILED) return backTo(start, kept);
      if (isKept) values.push(value);
    }
    return picks.length === 1 ? values[0] : values;
  }

  const countOf = (bound: Bound): number =>
    (Array.isArray(bound) ? (blocks[bound[0]]!(labels, at, at) as number) : bound) ?? Infinity;

  function repeat(
    [, item, min, max, delimiter]: Extract<Step, { 0: typeof REPEAT }>,
    isUsed: boolean,
  ): unknown {
    const start = at;
    const kept = matches.length;
    const most = countOf(max);
    const least = min === null ? most : countOf(min);
    const values = [];
    let count = 0;
    for (; count < most; count++) {
      const roundStart = at;
      const roundKept = matches.length;
      const isParted = count === 0 || delimiter === undefined || match(delimiter, false) !== FAILED;
      const value = isParted ? match(item, isUsed) : FAILED;
      if (value === FAILED) {
        backTo(roundStart, roundKept);
        break;
      }
      if (isUsed) values.push(value);
    }
    return count < least ? backTo(start, kept) : values;
  }

  /** A step that fails leaves the position as it was. */
  function match(step: Step, isUsed: boolean): unknown {
    if (typeof step === "number") return call(step, isUsed);
    if (typeof step === "string") return take(step, input.startsWith(step, at) ? step.length : -1);
    const start = at;
    const kept = matches.length;
    let value: unknown = FAILED;
    switch (step[0]) {
      case SEQUENCE:
        return sequence(step, isUsed);
      case REPEAT:
        return repeat(step, isUsed);
      case CHOICE:
        for (let index = 1; index < step.length && value === FAILED; index++)
          value = match(step[index]!, isUsed);
        return value;
      case ACTION:
        return match(step[2], false) === FAILED ? FAILED : blocks[step[1]]!(labels, start, at);
      case LABEL:
        return (labels[step[1]] = match(step[2], true));
      case OPTIONAL:
        return (value = match(step[1], isUsed)) === FAILED ? null : value;
      case TEXT:
        return match(step[1], false) === FAILED ? FAILED : input.slice(start, at);
      case PREDICATE:
        return !blocks[step[1]]!(labels, at, at) === step[2] ? FAILED : undefined;
      case AND:
      case NOT:
        silence++;
        value = match(step[1], false);
        silence--;
        backTo(start, kept);
        return (value === FAILED) === (step[0] === NOT) ? undefined : FAILED;
      case NAMED:
        silence++;
        value = match(step[2], isUsed);
        silence--;
        return value === FAILED ? fail(step) : value;
      case CLASS:
        (value = classPattern(step)).lastIndex = at;
        return take(step, (value as RegExp).test(input) ? 1 : -1);
      case ANY:
        return take(step, at < input.length ? 1 : -1);
      case VARIABLE:
        value = variables[step[1]];
        return take(step, value && input.startsWith(value as string, at) ? (value as string).length : -1);
      case CASELESS:
        value = input.slice(at, at + step[1].length).toLowerCase();
        return take(step, value === step[1].toLowerCase() ? step[1].length : -1);
    }
  }

  try {
    const value = call(names.indexOf(startRule), true);
    if (value !== FAILED && at === input.length) return { ...trace, value };
    const hasMore = value !== FAILED && at >= failedAt;
    if (hasMore && at > failedAt) [failedAt, failures] = [at, []];
    const expected = [...failures.map(expectationOf), ...(hasMore ? [{ type: "end" as const }] : [])];
    const found = input[failedAt] ?? null;
    throw unexpected(
      expected,
      found,
      grammarLocation(input, scope.source, failedAt, failedAt + (found ? 1 : 0)),
    );
  } catch (error) {
    const { name, message } = (error ?? {}) as Partial<Error>;
    // This walk needs more stack than the compiled rules. With no filter, it runs only because they failed.
    if (
      keeps === undefined &&
      /^(RangeError: Maximum call stack|InternalError)/.test(`${name}: ${message}`)
    ) {
      const reason = "the text is invalid from here or further on, and nested too deeply to say where";
      return {
        ...trace,
        error: new GrammarSyntaxError(reason, null, null, grammarLocation(input, scope.source, at, at)),
      };
    }
    return { ...trace, error };
  }
}

/** `load` is not called until the table is needed, which most programs never come to. */
export function interpreter(load: () => RuleTable): {
  walk(scope: ParseScope, rule: string, keeps?: MatchFilter): Trace;
  hasRule(name: string): boolean;
} {
  let table: RuleTable | undefined;
  return {
    walk: (scope, rule, keeps) => walk((table ??= load()), scope, rule, keeps),
    hasRule: (name) => (table ??= load()).names.includes(name),
  };
}
