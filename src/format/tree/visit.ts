import { refuseOption } from "../../base/options.js";
import type * as ast from "./ast.js";
import { following, isOwner, type Owner, type Placed, withItems } from "./follow-edits.js";
import type { Kind, NodesByKind, TreeNode } from "./kinds.js";
import { isSection, type Item } from "./records.js";
import { childrenOf, eachRunAndRow, withKind } from "./walk.js";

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

/** A visitor of a tree that was parsed with `locations: true`. */
export type LocatedVisitor = EnterLeave<ast.WithLocations<TreeNode>> & {
  [Name in Kind]?:
    Visit<ast.WithLocations<NodesByKind[Name]>> | EnterLeave<ast.WithLocations<NodesByKind[Name]>>;
};

const REMOVED = {};

/** In these a place is a column or a parent, so what is removed leaves its place empty. */
const KEEPS_PLACES = new Set(["cells", "labels", "rows"]);

/** A node whose one child under `key` has been removed. */
function without(node: TreeNode, key: string): object {
  if (key === "default") return { ...node, default: undefined, optional: true };
  if (node.kind === "named") return { ...node, value: undefined };
  return key === "value" || key === "content" ? REMOVED : { ...node, [key]: null };
}

class Editor {
  private isOver = false;

  constructor(private readonly visitor: Visitor) {}

  walk(part: unknown, parent?: TreeNode, kind?: Kind): unknown {
    if (typeof part !== "object" || part === null || this.isOver) return part;
    const entered = this.call("enter", withKind(part, kind), parent);
    if (entered === false || entered === REMOVED) return entered || part;
    let node = entered as TreeNode;
    for (const [key, inner] of childrenOf(node)) {
      if (key === "rows" && isOwner(node)) {
        node = this.walkRows(node);
        continue;
      }
      const child: unknown = (node as unknown as Record<string, unknown>)[key];
      const walked = Array.isArray(child)
        ? this.walkList(child, node, inner, KEEPS_PLACES.has(key))
        : this.walk(child, node, inner);
      if (Object.is(walked, child)) continue;
      node = (
        walked === REMOVED ? without(node, key) : following(node, { ...node, [key]: walked })
      ) as TreeNode;
      if (node === REMOVED) return REMOVED;
    }
    return this.isOver ? node : this.call("leave", node, parent);
  }

  /** Returns what takes the node's place, or `false`. */
  private call(phase: "enter" | "leave", node: TreeNode, parent: TreeNode | undefined): object | false {
    const own = (this.visitor[node.kind] ?? this.visitor) as Visit<TreeNode> | EnterLeave<TreeNode>;
    const result = (typeof own !== "function" ? own[phase] : phase === "enter" ? own : undefined)?.(
      node,
      parent,
    );
    this.isOver ||= result === BREAK;
    if (result === null) return REMOVED;
    if (result === false) return phase === "leave" && node;
    return typeof result === "object" && ("kind" in result || "offset" in result)
      ? following(node, result)
      : node;
  }

  private walkList(
    items: unknown[],
    parent: TreeNode,
    kind: Kind | undefined,
    keepsPlaces: boolean,
  ): unknown[] {
    let changed: unknown[] | undefined;
    items.forEach((item, index) => {
      const walked = this.walk(item, parent, kind);
      if (!Object.is(walked, item)) changed ??= items.slice(0, index);
      if (walked !== REMOVED || keepsPlaces) changed?.push(walked === REMOVED ? undefined : walked);
    });
    return changed ?? items;
  }

  /** The rows of a run that is removed go with it. A section keeps a slot for each parent. */
  private walkRows(node: Owner): Owner {
    const { runs, rows } = node;
    const origins = new Map<unknown, object>();
    const walkRow = (row: unknown): unknown => {
      const walked = this.walk(row, node);
      if (walked !== row) origins.set(walked, row as object);
      return walked;
    };
    const walkedRuns = [...runs];
    const placed: Placed[] = [];
    eachRunAndRow(
      node,
      (place) => (walkedRuns[place] = this.walk(runs[place], node, "run") as ast.Run),
      (from, run) => {
        const step = run !== undefined && walkedRuns[run] === REMOVED ? (): unknown => REMOVED : walkRow;
        const item = rows[from];
        const records = Array.isArray(item) ? item.map(step).filter((row) => row !== REMOVED) : undefined;
        const walked = records ?? (step === walkRow || !isSection(node) ? step(item) : item);
        if (walked !== REMOVED || isSection(node))
          placed.push({ item: (walked === REMOVED ? undefined : walked) as Item, from });
      },
    );
    if (origins.size === 0 && !walkedRuns.includes(REMOVED as ast.Run))
      return walkedRuns.every((run, place) => run === runs[place]) ? node : { ...node, runs: walkedRuns };
    const relabelled = runs.map((run, place) => ({
      ...run,
      labels: walkedRuns[place]!.labels ?? run.labels,
    }));
    return withItems({ ...node, runs: relabelled }, placed, (row) => origins.get(row) ?? row);
  }
}

/**
 * Walks a tree in the order of its text. If the visitor replaces or removes nodes, the result is a changed copy, in which
 * counts, runs, totals and the slots of sections have followed.
 */
export function visit<Root extends ast.WithLocations<ast.Document>>(
  tree: Root,
  visitor: LocatedVisitor,
): Root;
export function visit<Root extends NodesByKind[Kind]>(tree: Root, visitor: Visitor): Root;
export function visit(tree: object, visitor: Visitor | LocatedVisitor): unknown {
  if (typeof tree !== "object" || tree === null)
    refuseOption("the tree", "a node, as parse returns it", tree);
  if (typeof visitor !== "object" || visitor === null) refuseOption("the visitor", "an object", visitor);
  const result = new Editor(visitor as Visitor).walk(tree);
  return result === REMOVED ? null : result;
}
