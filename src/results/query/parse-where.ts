// The text of a test → its tree.
import { type Condition, testsIn } from "./conditions.js";
import { Mistake } from "./mistake.js";
import { parse } from "./where.generated.js";
import { quote } from "./wording.js";

const MAX_NESTING = 20;
const MAX_TESTS = 100;

const REVERSED_SIGN = /=([<>])/;
const HOW_TO_WRITE =
  "Write a field, one of = != < <= > >= ~ (contains), and a value, as in state=open. " +
  "Also: f in (a, b), f=null, and, or, not, brackets. Put an odd value in quotes.";

export interface Readings {
  text: string;
  /** By the whole grammar. */
  parsed: Condition | undefined;
  /** As one test, whose field and value are taken as they stand. */
  verbatim: Condition | undefined;
}

function nestingOf(text: string): number {
  let [depth, deepest] = [0, 0];
  for (const character of text) {
    if (character === "(") deepest = Math.max(deepest, ++depth);
    else if (character === ")" && depth > 0) depth--;
  }
  return deepest;
}

const parseFrom = parse as (text: string, options: { startRule: string }) => unknown;

const parsedFrom = (startRule: "Where" | "Verbatim", text: string): Condition | undefined =>
  (parseFrom(text, { startRule }) as Condition | null) ?? undefined;

export function noTest(text: string): Mistake {
  const sign = REVERSED_SIGN.exec(text)?.[1];
  return new Mistake(
    `${quote(text)} is no test. ${sign ? `Write ${sign}= in place of =${sign}.` : HOW_TO_WRITE}`,
  );
}

export function parseWhere(where: readonly string[]): Readings[] {
  const readings = where.map((text): Readings => {
    if (nestingOf(text) > MAX_NESTING)
      throw new Mistake(`A test may have at most ${MAX_NESTING} levels of brackets.`);
    return { text, parsed: parsedFrom("Where", text), verbatim: parsedFrom("Verbatim", text) };
  });
  if (readings.flatMap(({ parsed }) => (parsed ? testsIn(parsed) : [])).length > MAX_TESTS)
    throw new Mistake(
      `where may have at most ${MAX_TESTS} tests. For many values of one field, write f in (a, b).`,
    );
  return readings;
}
