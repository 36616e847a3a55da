import { type Dialect, resolveDialect, unpadded } from "../base/dialect.js";
import { givenOptions } from "../base/options.js";
import { parse, type ParseOptions } from "../parse/parse.js";
import { type Form, formsOf } from "../tree/forms.js";

function named(mark: string): string {
  return mark === "" ? "line breaks" : mark === "\t" ? "tabs" : `"${mark}"`;
}

function explanations(dialect: Dialect): Record<Form, string> {
  const { nestedDelimiter, missingValue } = unpadded(dialect);
  const nested = named(nestedDelimiter);
  const orMissing = missingValue === "" ? "" : ` or ${named(missingValue)}`;
  return {
    entries: "key: value is one key of an object.",
    nestedEntries: "key: with indented lines below it is a nested object.",
    table:
      "[N](a,b): is an array of N records with the fields a and b; each row gives one record's values in that order.",
    keyedTable: "{N}(a,b): is an object of N records; each row gives a key, then the values of a and b.",
    typedGroups: `(x,y)[N]: is an array of N records in groups; under x(a,b)[n]: are n rows of the fields a and b, each with ${dialect.typeField} = x.`,
    byGroups:
      "by f in such a header, as in (by f)[N]:, means that each group v(a,b)[n]: has n rows of the fields a and b, all with f = v.",
    plainGroups:
      "()[N]: is one array of N records in groups; under (a,b)[n]: are the next n rows, of the fields a and b.",
    stream: "Where the count is empty, [], the last line gives the total.",
    runs: "After by f,g: each line x,y[n]: starts n rows that all have f = x and g = y, and that leave those fields out.",
    objectSection: "In .f(a,b)[m]: a slot is one object with the fields a and b.",
    classicArraySection: `If any slot of .f(a,b)[m]: has ${nested} between objects, each of its slots is an array of objects.`,
    arraySection: `In .f[m](a,b): a slot is an array of objects with the fields a and b, separated by ${nested}.`,
    keyedSection: `In .f{m}(a,b): a slot is an object of records separated by ${nested}, each starting with its key.`,
    listSection: `In .f: a slot is an array of values separated by ${nested}.`,
    list: `A cell with ${nested} between values is an array.`,
    inline: "[a,b] is an array and {k:v} is an object, as in JSON but with fewer quotes.",
    missing: `An empty cell${orMissing} means that the record lacks that key.`,
    emptySlot: `An empty slot${orMissing}, or = alone, means that its record lacks that key.`,
    given: "=value stands for that value in place of a row or slot.",
    blankRecord: "~ is a record with no cells.",
  };
}

const WITH_ROWS: Form[] = ["table", "keyedTable", "typedGroups", "byGroups", "plainGroups"];

/** A few lines for a prompt, which explain the forms that this text uses and no others. */
export function legend(text: string, options: ParseOptions = {}): string {
  const forms = formsOf(parse(text, options).root);
  const dialect = resolveDialect(givenOptions(options));
  const { fieldDelimiter, recordDelimiter } = unpadded(dialect);
  const rows = ` Cells are separated by ${named(fieldDelimiter)} and rows by ${named(recordDelimiter)}.`;
  const opening = `The data is in HCE, a compact form of JSON. Strings are quoted only where needed.`;
  const used = Object.entries(explanations(dialect)).filter(([form]) => forms.has(form as Form));
  const lines = used.map(([, line]) => line);
  const firstSection = used.findIndex(([form]) => form.endsWith("Section"));
  const slots = `one slot for each record, in order, separated by ${named(recordDelimiter)}`;
  if (firstSection >= 0)
    lines.splice(
      firstSection,
      0,
      `A field .f has no cell. Its values are in the section .f below the rows: ${slots}.`,
    );
  return [
    opening + (WITH_ROWS.some((form) => forms.has(form)) ? rows : ""),
    ...lines.map((line) => `- ${line}`),
  ].join("\n");
}
