// Walks a tree in the order of its text, and changes nothing in it but a missing `kind`.
import type { Kind, TreeNode } from "./kinds.js";

/** A property that holds nodes, with the kind of a node there that states none. */
type Child = readonly [key: string, kind?: Kind];

/** In the text's order. Runs stand among the rows. */
const ANY_CHILD: readonly Child[] = [
  ["root"],
  ["entries", "entry"],
  ["name", "groupName"],
  ["fields", "field"],
  ["default"],
  ["by", "field"],
  ["labels"],
  ["rows"],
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
  ["object", [["members", "member"]]],
]);

export const childrenOf = ({ kind }: TreeNode): readonly Child[] => CHILDREN.get(kind) ?? ANY_CHILD;

export function withKind(node: object, kind: Kind | undefined): TreeNode {
  return (kind === undefined || "kind" in node ? node : Object.assign(node, { kind })) as TreeNode;
}

/** Calls `onRun` and `onRow` with their places, each run before its rows. */
export function eachRunAndRow(
  { runs = [], rows }: { runs?: { span: number }[]; rows: unknown[] },
  onRun: (place: number) => void,
  onRow: (place: number, run: number | undefined) => void,
): void {
  let row = 0;
  runs.forEach(({ span }, run) => {
    onRun(run);
    for (const end = Math.min(row + span, rows.length); row < end; row++) onRow(row, run);
  });
  for (; row < rows.length; row++) onRow(row, undefined);
}

export function walkTree(
  root: object,
  enter?: (node: TreeNode, parent: TreeNode | undefined) => void,
  leave?: (node: TreeNode) => void,
  skips?: (node: TreeNode) => boolean,
): void {
  function walk(part: unknown, parent: TreeNode | undefined, kind?: Kind): void {
    if (typeof part !== "object" || part === null) return;
    if (Array.isArray(part)) return part.forEach((item) => walk(item, parent, kind));
    const node = withKind(part, kind);
    if (skips?.(node)) return;
    enter?.(node, parent);
    for (const [key, inner] of childrenOf(node)) {
      if (key !== "rows" || !("runs" in node)) walk((part as Record<string, unknown>)[key], node, inner);
      else
        eachRunAndRow(
          node,
          (place) => walk(node.runs[place], node, "run"),
          (place) => walk(node.rows[place], node),
        );
    }
    leave?.(node);
  }
  walk(root, undefined);
}

/** The list of a node's cells, items or labels. */
export function cellsOf(node: object): unknown[] | undefined {
  const { cells, items, labels, types } = node as Record<string, unknown[] | undefined>;
  return cells ?? items ?? labels ?? types;
}
