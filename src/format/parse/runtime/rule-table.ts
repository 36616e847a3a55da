// A grammar as data, in a form that is small to download. The generator writes it, and the interpreter walks it.

/**
 * `shape` holds the rules one after another, each step as a character followed by the steps inside it. What a step
 * needs besides, such as a literal's text, is the next of `operands` after theirs.
 */
export type RuleTable = [shape: string, operands: unknown[]];

/** `labels` holds the values of those in scope, the latest first. */
export type CodeBlock = (labels: unknown[], start: number, end: number) => unknown;

export type ClassOperand = [parts: (string | [string, string])[], inverted?: boolean, ignoreCase?: boolean];
/** With `null` for the least, the count must be exactly the most. */
export type Bounds = [least: number | CodeBlock | null, most?: number | CodeBlock];

// These hold any number of steps, up to `END`.
export const SEQUENCE = "(";
/** A sequence, whose operand is a code block. */
export const ACTION = "{";
export const CHOICE = "|";
/** An item, and perhaps a delimiter. The operand is its `Bounds`. */
export const REPEAT = "%";
export const END = " ";

// These hold one step.
export const LABEL = ":";
export const PICK = "@";
export const OPTIONAL = "?";
export const TEXT = "$";
export const AND = "&";
export const NOT = "!";
export const ANY_NUMBER = "*";
export const AT_LEAST_ONE = "+";
/** The operand is the display name. */
export const NAMED = "#";
/** A rule whose matches are reported. The operand is its name. */
export const RULE = "=";

// These hold no step, and all but `ANY` have an operand.
export const LITERAL = "'";
export const CASELESS = "/";
export const VARIABLE = "<";
export const CLASS = "-";
export const PREDICATE = ")";
export const ANY = ".";

/** A character from "A" to "z" calls the rule at its place in that range. Each `LATER` before it adds `CALLS`. */
export const FIRST_CALL = 65;
export const CALLS = 58;
export const LATER = "~";

export interface Step {
  kind: string;
  /** A number calls the rule at that index. */
  steps: (Step | number)[];
  operand: unknown;
  /** How many of its steps are picked. */
  picks: number;
  /** A class, once it has been tried. */
  pattern?: RegExp;
}

function stepOf(kind: string, steps: Step["steps"], operand?: unknown): Step {
  const picks = steps.filter((step) => (step as Step).kind === PICK).length;
  return { kind, steps, operand, picks, pattern: undefined };
}

export function readTable([shape, operands]: RuleTable): Step[] {
  let place = 0;
  let used = 0;
  function read(): Step | number {
    const kind = shape[place++]!;
    if (kind === LATER) return (read() as number) + CALLS;
    const call = kind.charCodeAt(0) - FIRST_CALL;
    if (call >= 0 && call < CALLS) return call;
    const steps = [];
    if ((SEQUENCE + ACTION + CHOICE + REPEAT).includes(kind)) {
      while (shape[place] !== END) steps.push(read());
      place++;
    } else if (!(LITERAL + CASELESS + VARIABLE + CLASS + PREDICATE + ANY).includes(kind)) steps.push(read());
    // A repetition's second step becomes what each round after the first matches.
    if (kind === REPEAT && steps.length > 1)
      steps[1] = stepOf(SEQUENCE, [steps[1]!, stepOf(PICK, [steps[0]!])]);
    const hasOperand = (
      ACTION +
      REPEAT +
      NAMED +
      RULE +
      LITERAL +
      CASELESS +
      VARIABLE +
      CLASS +
      PREDICATE
    ).includes(kind);
    return stepOf(kind, steps, hasOperand && operands[used++]);
  }
  const rules: Step[] = [];
  while (place < shape.length) rules.push(read() as Step);
  return rules;
}
