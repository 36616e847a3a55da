// The syntax tree. Every `offset` counts UTF-16 code units from the start of `Document.source`.
// Scalars are plain JavaScript values, so a large table costs one node a row and none a cell.

/** Where something stands in the text, and how it is spelled there. `end` is just past it. */
export interface Location {
  start: number;
  end: number;
  text: string;
}

// A parsed node always has its `kind`. Where the type makes it optional, a tree built by hand may leave it out.
// Every property that ends in `location` or `Locations` is there only after `parse(text, { locations: true })`.

interface Located {
  offset: number;
  location?: Location;
}

interface HasName {
  nameLocation?: Location;
}

interface HasValue {
  valueLocation?: Location;
}

/** One for each of its cells, items, labels or types. An empty cell has an empty one. */
interface HasCells {
  cellLocations?: Location[];
}

/** A number that a double cannot hold: a whole number beyond ±(2^53−1), or one out of range. */
export interface NumberText extends Located {
  kind: "number";
  text: string;
}

export type Scalar = string | number | boolean | null | NumberText;

export interface InlineArray extends Located, HasCells {
  kind: "array";
  items: Inline[];
}

export interface Member extends Located, HasName, HasValue {
  kind?: "member";
  key: string;
  value: Inline;
}

export interface InlineObject extends Located {
  kind: "object";
  members: Member[];
}

export type Inline = Scalar | InlineArray | InlineObject;

/** `1;2;3` */
export interface List extends Located, HasCells {
  kind: "list";
  items: Scalar[];
}

/** `undefined` is a missing cell. */
export type Cell = Inline | List | undefined;

/** One record. `~` has no cells. In a keyed table or section, the first cell is the key. */
export interface Row extends Located, HasCells {
  kind: "row";
  cells: Cell[];
}

/** A value written where it stands: `=value`, `key: value`, or a whole document. */
export interface Given extends Located, HasValue {
  kind: "given";
  value: Inline;
}

/** What a section holds for one parent. `undefined` means that the parent lacks the key. */
export type Slot = Row[] | Given | undefined;

export interface Field extends Located, HasName {
  kind?: "field";
  name: string;
  dotted: boolean;
}

/** `label[count]:`, which covers the next `span` entries of its owner's `rows`. */
export interface Run extends Located, HasCells {
  kind?: "run";
  labels: (Scalar | undefined)[];
  count: number;
  span: number;
}

/** What tables, groups and sections of records share. `runs` is empty unless `by` names fields. */
export interface Records<Kind extends string, Item> extends Located {
  kind: Kind;
  count: number;
  /** The text states no count, so `count` is the number that came. */
  uncounted?: true;
  fields: Field[];
  by: Field[];
  runs: Run[];
  rows: Item[];
  sections: Section[];
}

export type Table = Records<"table", Row | Given>;
export type KeyedTable = Records<"keyedTable", Row>;
export type RecordSection = Records<"objectSection" | "arraySection" | "keyedSection", Slot>;

/** What a cell of an `of` table holds: an inline value, with tuples at any depth. */
export type OfValue = Scalar | Tuple | OfArray | OfObject;

export interface OfArray extends Omit<InlineArray, "items"> {
  items: OfValue[];
}

export interface OfMember extends Omit<Member, "value"> {
  value: OfValue;
}

export interface OfObject extends Omit<InlineObject, "members"> {
  members: OfMember[];
}

export interface OfGiven extends Omit<Given, "value"> {
  value: OfValue;
}

/** `name=value`. With no value, the record lacks the key. */
export interface NamedValue extends Located, HasName, HasValue {
  kind: "named";
  name: string;
  value: OfValue | undefined;
}

/** One record of an `of` table: a row, or `(…)`. In a keyed table, a row's first cell is the key. */
export interface Tuple extends Located, HasCells {
  kind: "tuple";
  cells: (OfValue | undefined)[];
  named: NamedValue[];
}

/** A field is named if it is optional or has a default, and otherwise positional. It is never dotted. */
export interface OfField extends Field, HasValue {
  optional: boolean;
  /** The fields of the tuples in its values. */
  fields: OfField[] | null;
  default: OfValue | undefined;
}

/** It never has sections. */
export interface OfTable extends Records<"ofTable" | "keyedOfTable", Tuple | OfGiven> {
  fields: OfField[];
}

export interface ListSection extends Located {
  kind: "listSection";
  rows: (List | Given | undefined)[];
}

export interface Section extends Located, HasName {
  kind?: "section";
  name: string;
  content: RecordSection | ListSection;
}

/** A group's name is read as `text` when it is a type, and as `value` under `by`. */
export interface GroupName {
  kind?: "groupName";
  location?: Location;
  text: string;
  value: Scalar;
}

export interface Group extends Records<"group", Row | Given> {
  name: GroupName | null;
}

export interface Total extends Located {
  kind?: "total";
  count: number;
}

/** In the stream form `count` is null, and `total` is the last line. */
export interface Groups extends Located, HasCells {
  kind: "groups";
  types: string[];
  by: Field | null;
  count: number | null;
  groups: Group[];
  total: Total | null;
}

export interface Entry extends Located, HasName {
  kind?: "entry";
  key: string;
  value: Block;
}

export interface Entries extends Located {
  kind: "entries";
  entries: Entry[];
}

export type Block = Entries | Table | KeyedTable | OfTable | Groups | Given;

export interface Document {
  kind: "document";
  /** The parsed text, which errors quote. Empty in a tree that was not parsed. */
  source: string;
  root: Block;
  location?: Location;
}

type LocationKey = "location" | "nameLocation" | "cellLocations";

/** A node of a tree that was parsed with `locations: true`. Only `valueLocation` may be missing, where there is no value. */
export type WithLocations<Node> = Node extends readonly (infer Item)[]
  ? WithLocations<Item>[]
  : Node extends Location
    ? Node
    : Node extends object
      ? { [Key in keyof Node]: WithLocations<Node[Key]> } & Required<Pick<Node, keyof Node & LocationKey>>
      : Node;
