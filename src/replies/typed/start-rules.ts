/** The rules of grammar/reply.peggy that each read one piece. */
export const PIECE_RULES = [
  "ReadHead",
  "ReadValue",
  "ReadTaggedText",
  "ReadRow",
  "ReadCompactRows",
  "ReadMarkdownRow",
  "ReadCsvRow",
  "ReadWholeRows",
  "ReadFirstItem",
  "ReadNextItem",
  "ReadFirstMember",
  "ReadNextMember",
  "ReadText",
  "ReadItems",
] as const;

export type PieceRule = (typeof PIECE_RULES)[number];

export type RowRule = "ReadRow" | "ReadCompactRows" | "ReadMarkdownRow" | "ReadCsvRow";
