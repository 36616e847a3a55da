// Some marks have a second role, in which a grammar may spell them differently. Only writers need to know.
import { type Lexicon, STOCK_LEXICON } from "./lexicon.js";

export type Roles = Lexicon &
  Record<
    "EntryColon" | "EmptyCount" | "EmptyKeyedCount" | `${"OfFields" | "Groups"}${"Open" | "Close"}`,
    string
  >;

/** A role that a dialect's lexicon does not name is spelled as its mark is. */
export function rolesOf(lexicon: Partial<Roles>): Roles {
  const marks = { ...STOCK_LEXICON, ...lexicon };
  const { FieldsOpen, FieldsClose } = marks;
  return {
    EntryColon: marks.ColonMark,
    EmptyCount: marks.CountOpen + marks.CountClose,
    EmptyKeyedCount: marks.KeyedCountOpen + marks.KeyedCountClose,
    OfFieldsOpen: FieldsOpen,
    OfFieldsClose: FieldsClose,
    GroupsOpen: FieldsOpen,
    GroupsClose: FieldsClose,
    ...marks,
  };
}
