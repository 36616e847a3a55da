// Asks a dialect's parser whether a text may stand bare, by giving it a tiny document with that text in its place.
import type { Dialect } from "../dialect/dialect.js";
import { type Roles, rolesOf } from "../dialect/roles.js";
import type { PlaceName } from "./speller.js";

/** `§` is the text. `^` is the field delimiter, and `MARK_RULES` names the rule behind every other mark. */
const TRIALS: Record<PlaceName, string> = {
  cell: "<2>(a,b):\n §^§\n §^§",
  rowKey: "k«1»(a):\n §^1",
  label: "<1>(a,b,c) by a,b:\n §,§<1>:1",
  groupName: "⦅by a⦆<1>:\n §(b)<1>:1",
  name: "<0>(§,§) by §:",
  entryKey: "§⁚ 1\n§<0>(a):",
  type: "⦅§,§⦆<0>:",
  line: "a⁚ §\nb⁚ 1",
  inline: "[§¸§]",
  key: "{§∶1}",
  ofCell: "<1> of ⟮a,b⟯:\n §^§",
  ofKey: "k«1» of ⟮a⟯:\n §^1",
  ofName: "<0> of ⟮§,§⟯:",
  ofInline: "<1> of ⟮a⟯:\n [§¸§]",
  tupleCell: "<1> of ⟮a⟮b,c⟯⟯:\n ⟨§¸§⟩",
  valueName: "<1> of ⟮a⟯:\n 1^§=1",
};

const MARK_RULES: Record<string, keyof Roles> = {
  "<": "CountOpen",
  ">": "CountClose",
  "«": "KeyedCountOpen",
  "»": "KeyedCountClose",
  "(": "FieldsOpen",
  ")": "FieldsClose",
  "[": "OpenArray",
  "]": "CloseArray",
  "{": "OpenObject",
  "}": "CloseObject",
  "⟨": "OpenTuple",
  "⟩": "CloseTuple",
  ",": "NameComma",
  "¸": "ItemComma",
  ":": "ColonMark",
  "⁚": "EntryColon",
  "⟮": "OfFieldsOpen",
  "⟯": "OfFieldsClose",
  "⦅": "GroupsOpen",
  "⦆": "GroupsClose",
  "∶": "MemberColon",
  "=": "NamedMark",
  by: "ByWord",
  of: "OfWord",
};

function occurrences(node: unknown, text: string): number {
  if (typeof node !== "object" || node === null) return node === text ? 1 : 0;
  // A group's name holds its text twice.
  const parts = Object.entries(node).filter(([key]) => key !== "kind" && key !== "source" && key !== "text");
  return parts.reduce((total, [, part]) => total + occurrences(part, text), 0);
}

export function bareTextTest(dialect: Dialect, place: PlaceName): (text: string) => boolean {
  const pieces = TRIALS[place]
    .split("§")
    .map((piece) =>
      piece.replace(/by|of|[^\w\s]/g, (mark) =>
        mark === "^" ? dialect.fieldDelimiter : rolesOf(dialect.lexicon)[MARK_RULES[mark]!],
      ),
    );
  const answers = new Map<string, boolean>();
  const readsBack = (text: string): boolean => {
    try {
      return occurrences(dialect.parser!.parse(pieces.join(text), { ...dialect }), text) >= pieces.length - 1;
    } catch {
      return false;
    }
  };
  return (text) => answers.get(text) ?? answers.set(text, readsBack(text)).get(text)!;
}
