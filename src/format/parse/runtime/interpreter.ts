// Walks a rule table. It is small and slow: it explains a failed parse, and reports what rules matched.
import type { MatchFilter, Trace } from "../../dialect/trace.js";
import { unicodeEscape } from "../../../base/wording.js";
import * as op from "./rule-table.js";
import type { Cursor, Expectation, Failure } from "./syntax-error.js";

/** What a parse has after the grammar's initializer has run. */
export interface ParseScope extends Cursor {
  variables: Record<string, string>;
}

/** A step that has begun. These are the walk's stack, since the engine's would not hold the deepest texts. */
interface Frame {
  outer: Frame | undefined;
  step: op.Step;
  /** An array is filled only if its result is used. */
  values: unknown[] | undefined;
  /** How many of its steps it has begun. */
  round: number;
  least: number;
  most: number;
  // What the walk had when it began.
  start: number;
  kept: number;
  labels: unknown[];
}

const FAILED = {};
const LONGEST_TOKEN = 64;

function classPattern([parts, inverted, ignoreCase]: op.ClassOperand): RegExp {
  const ranges = parts.map((part) => [part].flat().map(unicodeEscape).join("-"));
  return new RegExp(`[${inverted ? "^" : ""}${ranges.join("")}]`, ignoreCase ? "yi" : "y");
}

function expectationOf({ kind, operand }: op.Step): Expectation {
  if (kind === op.LITERAL || kind === op.CASELESS)
    return { type: "literal", text: operand as string, ignoreCase: kind === op.CASELESS };
  if (kind === op.ANY || kind === op.END) return { type: kind === op.ANY ? "any" : "end" };
  if (kind !== op.CLASS)
    return {
      type: "other",
      description: kind === op.NAMED ? (operand as string) : `\${${operand as string}}`,
    };
  const [parts, inverted = false, ignoreCase = false] = operand as op.ClassOperand;
  return { type: "class", parts, inverted, ignoreCase };
}

function walk(
  rules: op.Step[],
  first: op.Step,
  scope: ParseScope,
  failure: Failure,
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
  let failures: op.Step[] = [];
  let frame: Frame | undefined;
  /** The result of the step that ended last. */
  let value: unknown;

  /** `text` is what a literal wanted, which more input could have completed. */
  function fail(step: op.Step, text = ""): unknown {
    if (at + LONGEST_TOKEN > input.length && text.startsWith(input.slice(at)))
      trace.ranOutIn.add(open.at(-1)!);
    if (silence > 0 || at < failedAt) return FAILED;
    if (at > failedAt) [failedAt, failures] = [at, []];
    failures.push(step);
    return FAILED;
  }

  const take = (length: number): string => input.slice(at, (at += length));
  const run = (block: unknown, start = at): unknown =>
    typeof block === "function" ? (block as op.CodeBlock)(labels, start, at) : block;

  /** Gives the result of a step with none inside it, and opens a frame for any other. */
  function begin(called: op.Step | number, isUsed: unknown): unknown {
    const step = typeof called === "number" ? rules[called]! : called;
    const { kind } = step;
    const text = (kind === op.VARIABLE ? variables[step.operand as string] : step.operand) as string;
    switch (kind) {
      case op.LITERAL:
      case op.VARIABLE:
        return (text || kind === op.LITERAL) && input.startsWith(text, at)
          ? take(text.length)
          : fail(step, text);
      case op.CASELESS:
        return input.slice(at, at + text.length).toLowerCase() === text.toLowerCase()
          ? take(text.length)
          : fail(step);
      case op.CLASS:
        (step.pattern ??= classPattern(step.operand as op.ClassOperand)).lastIndex = at;
        return step.pattern.test(input) ? take(1) : fail(step);
      case op.ANY:
        return at < input.length ? take(1) : fail(step);
      case op.PREDICATE:
        return run(step.operand) ? undefined : FAILED;
    }
    frame = {
      outer: frame,
      step,
      values: isUsed ? [] : undefined,
      round: 0,
      least: kind === op.AT_LEAST_ONE ? 1 : 0,
      most: Infinity,
      start: at,
      kept: matches.length,
      labels,
    };
    if (kind === op.RULE) open.push(text);
    else if (kind === op.NAMED || kind === op.AND || kind === op.NOT) silence++;
    else if (kind === op.REPEAT) {
      const [least, most] = step.operand as op.Bounds;
      frame.most = (run(most) ?? Infinity) as number;
      frame.least = (run(least) ?? frame.most) as number;
    }
    return undefined;
  }

  /** Begins the frame's next step, or ends the frame. A step that fails leaves the position as it was. */
  function resume(top: Frame): unknown {
    const { step, values, start } = top;
    const { kind, steps, picks } = step;
    const round = top.round++;
    const isMatch = round === 0 || value !== FAILED;
    switch (kind) {
      case op.CHOICE:
        if ((round === 0 || !isMatch) && round < steps.length) return begin(steps[round]!, values);
        break;
      case op.SEQUENCE:
      case op.ACTION: {
        if (!isMatch) break;
        const isKept = (index: number): unknown =>
          kind === op.SEQUENCE && (picks === 0 || (steps[index] as op.Step).kind === op.PICK);
        if (round > 0 && values && isKept(round - 1)) values.push(value);
        if (round < steps.length) return begin(steps[round]!, values && isKept(round));
        value = kind === op.ACTION ? run(step.operand, start) : picks === 1 ? values?.[0] : values;
        break;
      }
      case op.ANY_NUMBER:
      case op.AT_LEAST_ONE:
      case op.REPEAT:
        if (isMatch && round > 0) values?.push(value);
        if (isMatch && round < top.most) return begin(steps[round && steps.length - 1]!, values);
        value = (isMatch ? round : round - 1) < top.least ? FAILED : values;
        break;
      default:
        if (round === 0)
          return begin(
            steps[0]!,
            kind === op.LABEL || (values && kind !== op.TEXT && kind !== op.AND && kind !== op.NOT),
          );
    }
    let staysPut = value === FAILED;
    switch (kind) {
      case op.SEQUENCE:
      case op.ACTION:
        labels = top.labels;
        break;
      case op.LABEL:
        labels = [value, ...labels];
        break;
      case op.OPTIONAL:
        if (!isMatch) value = null;
        break;
      case op.TEXT:
        if (isMatch) value = input.slice(start, at);
        break;
      case op.AND:
      case op.NOT:
        silence--;
        staysPut = true;
        value = isMatch === (kind === op.AND) ? undefined : FAILED;
        break;
      case op.NAMED:
        silence--;
        if (!isMatch) fail(step);
        break;
      case op.RULE: {
        const rule = open.pop()!;
        if (!isMatch || !keeps?.(rule, value)) break;
        matches.push({ rule, start, end: at, value });
        if (start >= (trace.farthest?.start ?? 0)) trace.farthest = matches.at(-1);
      }
    }
    if (staysPut) {
      at = start;
      if (matches.length > top.kept) matches.length = top.kept;
    }
    frame = top.outer;
    return value;
  }

  try {
    begin(first, true);
    while (frame !== undefined) value = resume(frame);
    if (value !== FAILED && at === input.length) return { ...trace, value };
    if (value !== FAILED) fail({ ...first, kind: op.END });
    throw failure(failures.map(expectationOf), scope, failedAt);
  } catch (error) {
    return { ...trace, error };
  }
}

/** `load` is not called until the table is needed, which most programs never come to. */
export function interpreter(
  load: () => op.RuleTable,
  failure: Failure,
): {
  walk(scope: ParseScope, rule: string, keeps?: MatchFilter): Trace;
  hasRule(name: string): boolean;
} {
  let rules: op.Step[] | undefined;
  const named = (name: string): op.Step | undefined =>
    (rules ??= op.readTable(load())).find(({ kind, operand }) => kind === op.RULE && operand === name);
  return {
    walk(scope, rule, keeps) {
      const first = named(rule)!;
      return walk(rules!, first, scope, failure, keeps);
    },
    hasRule: (name) => named(name) !== undefined,
  };
}
