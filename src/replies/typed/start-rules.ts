/** The rules of grammar/reply.peggy that each read one piece. */
export const PIECE_RULES = [
  "ReadHead",
  "ReadValue",
  "ReadRow",
  "ReadCompactRows",
  "ReadWholeRows",
  "ReadFirstItem",
  "ReadNextItem",
  "ReadFirstMember",
  "ReadNextMember",
  "ReadText",
] as const;

export type PieceRule = (typeof PIECE_RULES)[number];
