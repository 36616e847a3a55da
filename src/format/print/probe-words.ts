// A parser from release 1 does not say how it spells its words, so it is asked.
import type { Dialect } from "../dialect/dialect.js";
import { factsOf } from "../dialect/generated-parser.js";
import type { Document, Given, Table } from "../tree/ast.js";

const isValue =
  (value: boolean | null) =>
  (root: object): boolean =>
    (root as Given).value === value;

/** A tiny document with a word in it, and whether its tree shows that the word is the one. */
const PROBES = {
  True: [(word: string) => word, isValue(true)],
  False: [(word: string) => word, isValue(false)],
  Null: [(word: string) => word, isValue(null)],
  ByWord: [(word: string) => `[0](a) ${word} a:`, (root: object) => (root as Table).by?.[0]?.name === "a"],
} as const;

const probed = new WeakMap<Dialect, Dialect>();

function probe(dialect: Dialect): Dialect {
  const { parser } = dialect;
  // Its literals stand in its code, and each is only a guess until the parser has read it.
  const literals = new Set(
    Array.from(String(Reflect.get(parser!, "parse")).matchAll(/"([^"\\\s]{1,20})"/g), ([, text]) => text!),
  );
  const lexicon = { ...dialect.lexicon };
  for (const name of Object.keys(PROBES) as (keyof typeof PROBES)[]) {
    const [textWith, holds] = PROBES[name];
    const isIt = (word: string): boolean => {
      try {
        return holds((parser!.parse(textWith(word), { ...dialect }) as Document).root);
      } catch {
        return false;
      }
    };
    lexicon[name] = [lexicon[name], ...literals].find(isIt) ?? lexicon[name];
  }
  return { ...dialect, lexicon };
}

export function withProbedWords(dialect: Dialect): Dialect {
  if (dialect.parser === undefined || factsOf(dialect.parser)) return dialect;
  return probed.get(dialect) ?? probed.set(dialect, probe(dialect)).get(dialect)!;
}
