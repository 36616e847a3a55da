export const DEFAULT_DIALECT = {
  fieldDelimiter: ",",
  recordDelimiter: "|",
  nestedDelimiter: ";",
  missingValue: " ",
  typeField: "type",
};

export type Marks = Omit<typeof DEFAULT_DIALECT, "typeField">;

/**
 * The dialect's marks as the reader matches them. Spaces around a mark are padding, and a line break
 * separates records in every dialect, so a mark that is only those comes out empty.
 */
export function marks(dialect: Partial<Marks>): Marks {
  const read = (name: keyof Marks): string =>
    (dialect[name] ?? DEFAULT_DIALECT[name]).replace(/^ +| +$|^[\r\n]+$/g, "");
  return {
    fieldDelimiter: read("fieldDelimiter"),
    recordDelimiter: read("recordDelimiter"),
    nestedDelimiter: read("nestedDelimiter"),
    missingValue: read("missingValue"),
  };
}
