/** How the stock grammar spells each mark and word, by the name of its rule. */
export const STOCK_LEXICON = {
  True: "true",
  False: "false",
  Null: "null",
  ByWord: "by",
  OfWord: "of",
  SectionMark: ".",
  GivenMark: "=",
  BlankMark: "~",
  OptionalMark: "?",
  NamedMark: "=",
  ColonMark: ":",
  NameComma: ",",
  CountOpen: "[",
  CountClose: "]",
  KeyedCountOpen: "{",
  KeyedCountClose: "}",
  FieldsOpen: "(",
  FieldsClose: ")",
  OpenArray: "[",
  CloseArray: "]",
  OpenObject: "{",
  CloseObject: "}",
  OpenTuple: "(",
  CloseTuple: ")",
  ItemComma: ",",
  MemberColon: ":",
  Apostrophe: "'",
  QuotationMark: '"',
};

export type Lexicon = typeof STOCK_LEXICON;

/** The stock syntax that messages give as examples. */
const EXAMPLES =
  /(key\[2\]\(a,b\):|name\(fields\)\[count\]:|such as \[\d+\]|is empty, \[\])|after =, as in =|object is \{\}/g;

/** A message with its examples in a dialect's spelling. */
export function inLexicon(message: string, lexicon: Lexicon): string {
  const { CountOpen, CountClose, FieldsOpen, FieldsClose, ColonMark, GivenMark, OpenObject, CloseObject } =
    lexicon;
  const marks: Record<string, string> = {
    "[": CountOpen,
    "]": CountClose,
    "(": FieldsOpen,
    ")": FieldsClose,
    ":": ColonMark,
    "=": GivenMark,
    "{": OpenObject,
    "}": CloseObject,
  };
  return message.replace(EXAMPLES, (example) => example.replace(/[[\]():={}]/g, (mark) => marks[mark]!));
}
