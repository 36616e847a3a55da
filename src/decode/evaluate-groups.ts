import type { Group, Groups } from "../syntax/ast.js";
import { fault, listed, shown } from "../syntax/fault.js";
import type { Value } from "../syntax/values.js";
import { wrongCount } from "./check-records.js";
import { duplicateKey, evaluateInline, type Reading } from "./evaluate-inline.js";
import { evaluateRows, type Inherited } from "./evaluate-records.js";

/** The keys that a group's name gives to each of its records. */
function inheritedBy(
  { name, offset }: Group,
  { types, by }: Groups,
  declared: Set<string>,
  reading: Reading,
): Inherited {
  if (by === null && types.length === 0) {
    if (name === null) return [];
    throw fault(
      "GROUP_HEADER",
      `found the name ${shown(name.text)}, but the header above declares no types`,
      offset,
    );
  }
  const wanted =
    by === null ? `one of the declared types (${listed(types)})` : `a value of ${shown(by.name)}`;
  if (name === null)
    throw fault("GROUP_HEADER", `expected ${wanted} before the fields, found no name`, offset);
  if (by !== null) {
    return [
      ...types.map((type) => [reading.typeField, type] as const),
      [by.name, evaluateInline(name.value, reading)],
    ];
  }
  if (!declared.has(name.text))
    throw fault("GROUP_HEADER", `expected ${wanted}, found ${shown(name.text)}`, offset);
  return [[reading.typeField, name.text]];
}

/** The elements of the groups that are present, with no check of their total. */
export function evaluateGroupRows(node: Groups, reading: Reading): Value[] {
  const { types, by } = node;
  if (types.length > 0 && by?.name === reading.typeField) throw duplicateKey(by.name, by.offset);
  const declared = new Set(types);
  const values: Value[] = [];
  for (const group of node.groups) {
    const inherited = inheritedBy(group, node, declared, reading);
    const given = inherited.length > 0 ? group.rows.find((row) => row.kind === "given") : undefined;
    if (given) {
      throw fault(
        "SYNTAX",
        'expected a record, found "=": only a group with no name holds other elements',
        given.offset,
      );
    }
    for (const value of evaluateRows(group, inherited, reading)) values.push(value);
  }
  return values;
}

export function checkTotal({ count, total, offset }: Groups, found: number): void {
  if (count !== null && count !== found) throw wrongCount("the header", count, found, offset);
  if (count !== null) return;
  if (total === null) {
    const reason = `expected a last line with the total, such as [${found}], found none: this stream was cut short`;
    throw fault("RECORD_COUNT", reason, offset);
  }
  if (total.count !== found) throw wrongCount("the last line", total.count, found, total.offset);
}
