// Schemas with values to write, and a matcher for the grammars that needs no engine.
import { constraintRules } from "../../src/replies/schema/constraint-rules.js";
import { openSchema } from "../../src/replies/schema/open-schema.js";
import { Dice } from "../../src/testing/dice.js";
import { randomSchema, randomValue } from "./generated.js";

const PIECES = [
  ..."a Z é 名 🙂 1 299 000 1.10 1e5 +3 .85 -1 id name city Note null None N/A true False NaN auto red".split(
    " ",
  ),
  ..."' \" ` ``` \\ \\n \\b , ; : = | - * # // ... … ~ ( ) [ ] { } < > <think> </answer> “ ” ， . ? $ 1.".split(
    " ",
  ),
  ...[" ", " ", ", ", ": ", "\n", "\r", "\t", "\b", "\f", "\0", "\u00a0", "\u2028", "\ufeff", "\u0085"],
];
const NUMBERS = [1, 200, 299, 50, -0.5, 1e-7, 1.5e195, 2 ** 60, -1e-300 / 3, 0.1 + 0.2];

/** The value with awkward text and numbers in most of the places where its schema allows any. */
function roughened(dice, value, schema) {
  const text = () => dice.list(1, 4, () => dice.pick(PIECES)).join("");
  if (schema.oneOf)
    return roughened(
      dice,
      value,
      schema.oneOf.find(({ required }) => required.includes(value.kind)),
    );
  const types = (schema.anyOf ?? [schema]).map(({ type }) => type);
  if (typeof value === "string") return types.includes("string") && !dice.oneIn(4) ? text() : value;
  if (typeof value === "number" && !schema.enum)
    return dice.pick(types.includes("number") ? NUMBERS : NUMBERS.filter(Number.isSafeInteger));
  if (Array.isArray(value))
    return value.map((item, index) =>
      roughened(dice, item, schema.prefixItems?.[index] ?? schema.items ?? {}),
    );
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) =>
      schema.additionalProperties
        ? [text(), roughened(dice, item, schema.additionalProperties)]
        : [key, roughened(dice, item, schema.properties?.[key] ?? {})],
    ),
  );
}

export function* writtenCases(count) {
  for (let seed = 1; seed <= count; seed++) {
    const dice = Dice.seeded(seed);
    const schema = randomSchema(dice);
    yield { schema, value: roughened(dice, randomValue(dice, schema), schema) };
  }
}

export function grammarAllows(schema, text) {
  const { patterns } = constraintRules(openSchema(schema).shape);
  const step = (starts, length, matches) => starts.filter(matches).map((at) => at + length);

  function repeat({ repeated, least, most }, starts) {
    const ends = new Set(least === 0 ? starts : []);
    for (let count = 1; count <= most && starts.length > 0; count++) {
      starts = endsOf(repeated, starts).filter((at) => !ends.has(at));
      if (count >= least) for (const at of starts) ends.add(at);
    }
    return [...ends];
  }

  /** Every place where the pattern can end, from any of these starts. */
  function endsOf(pattern, starts) {
    if (starts.length === 0) return starts;
    if (typeof pattern === "string")
      return step(starts, pattern.length, (at) => text.startsWith(pattern, at));
    if (pattern.chars) return step(starts, 1, (at) => new RegExp(`[${pattern.chars}]`).test(text.charAt(at)));
    if (pattern.except) return step(starts, 1, (at) => text[at] >= " " && !pattern.except.includes(text[at]));
    if (pattern.rule) return endsOf(patterns.get(pattern.rule), starts);
    if (pattern.any) return [...new Set(pattern.any.flatMap((option) => endsOf(option, starts)))];
    return pattern.all?.reduce((ends, part) => endsOf(part, ends), starts) ?? repeat(pattern, starts);
  }

  return endsOf({ rule: "reply" }, [0]).includes(text.length);
}
