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

/** `key[2](a,b):`, for messages. */
export function exampleHeader({
  CountOpen,
  CountClose,
  FieldsOpen,
  FieldsClose,
  NameComma,
  ColonMark,
}: Lexicon): string {
  return `key${CountOpen}2${CountClose}${FieldsOpen}a${NameComma}b${FieldsClose}${ColonMark}`;
}
