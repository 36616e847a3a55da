// The rules that the library asks a trace about. The built-in parser is smaller for knowing no others by name.

/** The rules that match one name or one cell. */
export const PLACE_RULES =
  /^(?:Quoted|Literal|Scalar|Label|Nothing|Name|TypeName|RowKey|(?:Slot|Of|Tuple)?Cell|\w+Text)$/;

/** The rules that come before a row, slot or line. */
export const SEPARATOR_RULES = /^(?:FirstRow|NextRow|FirstOfRow|LineBreak)$/;

export const NUMBER_RULE = "Number";
/** It takes any line that is at fault, to quote it. */
export const REST_OF_LINE_RULE = "RestOfLine";

const START_RULES = ["Opening", "Collection", "Entry"] as const;
export type TraceStart = (typeof START_RULES)[number];

export function isTraced(rule: string): boolean {
  return (
    PLACE_RULES.test(rule) ||
    SEPARATOR_RULES.test(rule) ||
    [NUMBER_RULE, REST_OF_LINE_RULE, ...START_RULES].includes(rule)
  );
}
