import { fault } from "../../base/errors.js";
import type { Value } from "../../base/values.js";
import { listed, shown } from "../../base/wording.js";
import type { Group, Groups } from "../tree/ast.js";
import { wrongCount } from "./check-records.js";
import { duplicateKey, evaluateInline, type Reading } from "./inline.js";
import { evaluateRows, type Inherited } from "./records.js";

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

/** Checks the header, and returns what gives the elements of each group below it. */
export function groupEvaluator(node: Groups, reading: Reading): (group: Group) => Value[] {
  const { types, by } = node;
  if (types.length > 0 && by?.name === reading.typeField) throw duplicateKey(by.name, by.offset);
  const declared = new Set(types);
  return (group) => {
    const inherited = inheritedBy(group, node, declared, reading);
    const given = inherited.length > 0 ? group.rows.find((row) => row.kind === "given") : undefined;
    if (given === undefined) return evaluateRows(group, inherited, reading);
    const reason =
      "expected a record, found a value in its place: only a group with no name holds other elements";
    throw fault("SYNTAX", reason, given.offset);
  };
}

export function evaluateGroups(node: Groups, reading: Reading): Value[] {
  const evaluateGroup = groupEvaluator(node, reading);
  const values: Value[] = [];
  for (const group of node.groups) for (const value of evaluateGroup(group)) values.push(value);
  checkTotal(node, values.length);
  return values;
}

export function checkTotal({ count, total, offset }: Groups, found: number): void {
  if (count !== null && count !== found) throw wrongCount("the header", count, found, offset);
  if (count !== null) return;
  if (total === null) {
    const reason = `expected a last line with the total, such as [${found}], found none: this stream was cut short`;
    throw fault("RECORD_COUNT", reason, offset);
  }
  // In a dialect a total may be empty too.
  if ((total.count ?? found) !== found) throw wrongCount("the last line", total.count, found, total.offset);
}
