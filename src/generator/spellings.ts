// How a grammar spells its marks, so that writers can spell them the same way.
import { STOCK_LEXICON } from "../format/dialect/lexicon.js";
import { type Roles, rolesOf } from "../format/dialect/roles.js";
import type { Expression, Grammar } from "./grammar-tree.js";
import { samplesOf } from "./samples.js";

type Mark = keyof Roles;

/** Rules whose whole text is a mark. Each outranks the rule of that mark's own name, which it is built on. */
const WHOLE: Record<string, Mark> = {
  Colon: "ColonMark",
  ColonMark: "EntryColon",
  FieldsOpen: "GroupsOpen",
  FieldsClose: "GroupsClose",
  Comma: "NameComma",
  By: "ByWord",
  EmptyCount: "EmptyCount",
  EmptyKeyedCount: "EmptyKeyedCount",
  BlankRecord: "BlankMark",
};

/** Rules that put marks round their content, as `"[#" @Integer "]"` does. */
const FRAMES: Record<string, [before: Mark, after?: Mark]> = {
  Count: ["CountOpen", "CountClose"],
  KeyedCount: ["KeyedCountOpen", "KeyedCountClose"],
  Fields: ["FieldsOpen", "FieldsClose"],
  OfFields: ["OfFieldsOpen", "OfFieldsClose"],
  OfHeader: ["OfWord"],
  Given: ["GivenMark"],
  InlineArray: ["OpenArray", "CloseArray"],
  InlineObject: ["OpenObject", "CloseObject"],
  Tuple: ["OpenTuple", "CloseTuple"],
};

function elementsOf(node: Expression): Expression[] {
  if (node.type === "sequence") return node.elements;
  if (node.type === "choice") return elementsOf(node.alternatives[0]!);
  return node.type === "action" || node.type === "named" || node.type === "group"
    ? elementsOf(node.expression)
    : [node];
}

/** The marks that differ from what the others imply. One that cannot be worked out is left to the writer's check. */
export function deriveLexicon(grammar: Grammar): Partial<Roles> | undefined {
  const ruleNamed = (name: string): Expression | undefined =>
    grammar.rules.find((rule) => rule.name === name)?.expression;
  const samples = (name: string): string[] => (ruleNamed(name) ? samplesOf(ruleNamed(name)!, grammar) : []);
  const found: Partial<Roles> = {};
  const note = (mark: Mark | undefined, spelling: string | undefined): void => {
    if (mark && spelling) found[mark] = spelling;
  };
  for (const name of Object.keys(STOCK_LEXICON) as Mark[]) note(name, samples(name)[0]);
  for (const [name, mark] of Object.entries(WHOLE)) note(mark, samples(name)[0]);
  for (const [name, [before, after]] of Object.entries(FRAMES)) {
    const elements = ruleNamed(name) ? elementsOf(ruleNamed(name)!) : [];
    const isContent = ({ type }: Expression): boolean => type === "labeled";
    if (elements.filter(isContent).length !== 1) continue;
    const spell = (some: Expression[]): string =>
      some.map((part) => samplesOf(part, grammar)[0] ?? "").join("");
    note(before, spell(elements.slice(0, elements.findIndex(isContent))));
    note(after, spell(elements.slice(elements.findIndex(isContent) + 1)));
  }
  // A quote that `Quoted` no longer opens with gives way to one that it does.
  const quoted = samples("Quoted");
  const quotes = [found.Apostrophe, found.QuotationMark].filter(
    (mark) => mark && quoted.some((text) => text.startsWith(mark)),
  );
  note("Apostrophe", quotes[0] ?? quoted[0]?.[0]);
  note("QuotationMark", quotes.at(-1) ?? quoted.at(-1)?.[0]);

  const implied = {
    ...rolesOf(Object.fromEntries(Object.entries(found).filter(([name]) => name in STOCK_LEXICON))),
    ...STOCK_LEXICON,
  };
  const changed = Object.entries(found).filter(([name, spelling]) => spelling !== implied[name as Mark]);
  return changed.length > 0 ? Object.fromEntries(changed) : undefined;
}
