// What the interpreter reports of a parse.

export interface Match {
  rule: string;
  start: number;
  end: number;
  value: unknown;
}

/** Says which matches a trace keeps. The name is empty for a rule that the parser does not know by name. */
export type MatchFilter = (rule: string, value: unknown) => boolean;

export interface Trace {
  value?: unknown;
  error?: unknown;
  /** The rules in which something failed only because the text ended. */
  ranOutIn: Set<string>;
  /** The rules that were open when a code block threw, outermost first. */
  open: string[];
  /** The kept matches that are part of the parse, each after those inside it. */
  matches: Match[];
  /** The kept match that starts latest, even if the parser then gave it up. */
  farthest?: Match;
}
