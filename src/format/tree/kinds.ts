import type * as ast from "./ast.js";

/** The nodes of each kind. */
export interface NodesByKind {
  document: ast.Document;
  entries: ast.Entries;
  entry: ast.Entry;
  given: ast.Given | ast.OfGiven;
  table: ast.Table;
  keyedTable: ast.KeyedTable;
  ofTable: ast.OfTable;
  keyedOfTable: ast.OfTable;
  groups: ast.Groups;
  group: ast.Group;
  groupName: ast.GroupName;
  total: ast.Total;
  field: ast.Field | ast.OfField;
  run: ast.Run;
  row: ast.Row;
  tuple: ast.Tuple;
  named: ast.NamedValue;
  section: ast.Section;
  objectSection: ast.RecordSection;
  arraySection: ast.RecordSection;
  keyedSection: ast.RecordSection;
  listSection: ast.ListSection;
  list: ast.List;
  array: ast.InlineArray | ast.OfArray;
  object: ast.InlineObject | ast.OfObject;
  member: ast.Member | ast.OfMember;
  number: ast.NumberText;
}

export type Kind = keyof NodesByKind;
export type TreeNode = { [Name in Kind]: NodesByKind[Name] & { kind: Name } }[Kind];
