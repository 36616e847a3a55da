import { refuseOption } from "../base/options.js";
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

type Kind = keyof NodesByKind;
export type TreeNode = { [Name in Kind]: NodesByKind[Name] & { kind: Name } }[Kind];

/** Returned from a visitor, it ends the walk. */
export const BREAK: unique symbol = Symbol.for("hce-format.BREAK");

/** It may return `false` to skip the node's children, `BREAK`, a node to put in its place, or `null` to take it from its list. */
type Visit<Node> = (node: Node, parent: TreeNode | undefined) => unknown;

interface EnterLeave<Node> {
  enter?: Visit<Node>;
  leave?: Visit<Node>;
}

/** A function under a kind's name is its `enter`. A kind that has its own functions does not get the general ones. */
export type Visitor = EnterLeave<TreeNode> & {
  [Name in Kind]?: Visit<NodesByKind[Name]> | EnterLeave<NodesByKind[Name]>;
};

/** A property that holds nodes, with the kind of a node there that states none. */
type Child = readonly [key: string, kind?: Kind];

/** In the text's order. */
const ANY_CHILD: readonly Child[] = [
  ["root"],
  ["entries", "entry"],
  ["name", "groupName"],
  ["fields", "field"],
  ["default"],
  ["by", "field"],
  ["runs", "run"],
  ["labels"],
  ["rows"],
  ["cells"],
  ["named"],
  ["items"],
  ["members", "member"],
  ["value"],
  ["content"],
  ["groups"],
  ["total", "total"],
  ["sections", "section"],
];

/** The kinds that a tree has most of are spared the search for the rest. */
const CHILDREN = /* @__PURE__ */ new Map<Kind, readonly Child[]>([
  ["row", [["cells"]]],
  ["tuple", [["cells"], ["named"]]],
  ["named", [["value"]]],
  ["member", [["value"]]],
  ["list", [["items"]]],
  ["array", [["items"]]],
]);

const REMOVED = {};

export function walkTree(root: object, visitor: Visitor): unknown {
  let isOver = false;

  /** Returns what takes the node's place, or `false`. */
  function call(phase: "enter" | "leave", node: TreeNode, parent: TreeNode | undefined): object | false {
    const own = (visitor[node.kind] ?? visitor) as Visit<TreeNode> | EnterLeave<TreeNode>;
    const result = (typeof own !== "function" ? own[phase] : phase === "enter" ? own : undefined)?.(
      node,
      parent,
    );
    isOver ||= result === BREAK;
    if (result === null) return REMOVED;
    if (result === false) return phase === "leave" && node;
    return typeof result === "object" && ("kind" in result || "offset" in result) ? result : node;
  }

  function walkList(items: unknown[], parent: TreeNode | undefined, kind: Kind | undefined): unknown[] {
    let changed: unknown[] | undefined;
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      const walked = typeof item === "object" ? walk(item, parent, kind) : item;
      if (typeof item === "object" && walked !== item) changed ??= items.slice(0, index);
      if (walked !== REMOVED) changed?.push(walked);
    }
    return changed ?? items;
  }

  function walk(part: unknown, parent: TreeNode | undefined, kind: Kind | undefined): unknown {
    if (typeof part !== "object" || part === null || isOver) return part;
    if (Array.isArray(part)) return walkList(part, parent, kind);
    if (kind !== undefined && !("kind" in part)) Object.assign(part, { kind });
    const entered = call("enter", part as TreeNode, parent);
    if (entered === false || entered === REMOVED) return entered || part;
    let node = entered as TreeNode;
    for (const [key, inner] of CHILDREN.get(node.kind) ?? ANY_CHILD) {
      const child: unknown = (node as unknown as Record<string, unknown>)[key];
      const walked = walk(child, node, inner);
      if (!Object.is(walked, child)) node = { ...node, [key]: walked === REMOVED ? null : walked };
    }
    return isOver ? node : call("leave", node, parent);
  }

  const result = walk(root, undefined, undefined);
  return result === REMOVED ? null : result;
}

/** Walks a tree in the order of its text. If the visitor replaces or removes nodes, the result is a changed copy. */
export function visit<Root extends NodesByKind[Kind]>(tree: Root, visitor: Visitor): Root {
  if (typeof tree !== "object" || tree === null)
    refuseOption("the tree", "a node, as parse returns it", tree);
  if (typeof visitor !== "object" || visitor === null) refuseOption("the visitor", "an object", visitor);
  return walkTree(tree, visitor) as Root;
}

/** The list of a node's cells, items or labels. */
export function cellsOf(node: object): unknown[] | undefined {
  const { cells, items, labels, types } = node as Record<string, unknown[] | undefined>;
  return cells ?? items ?? labels ?? types;
}
