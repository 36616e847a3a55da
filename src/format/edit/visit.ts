import { isFault, textError } from "../../base/errors.js";
import { refuseOption } from "../../base/options.js";
import type * as ast from "../tree/ast.js";
import type { Kind, NodesByKind, TreeNode } from "../tree/kinds.js";
import { isSection } from "../tree/records.js";
import { childrenOf, eachRunAndRow, withKind } from "../tree/walk.js";
import { Follower } from "./follow.js";

import { homeOf, inherit, isOwner, isSameList, type Owner } from "./snapshot.js";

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
  private readonly origins = new Map<object, object>();
  readonly follower = new Follower(true, this.origins);

  constructor(private readonly visitor: Visitor) {}

  walk(part: unknown, parent?: TreeNode, kind?: Kind): unknown {
    if (typeof part !== "object" || part === null || this.isOver) return part;
    const entered = this.call("enter", this.follower.node(withKind(part, kind)), parent);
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
      const edited = walked === REMOVED ? without(node, key) : { ...node, [key]: walked };
      if (edited === REMOVED) return REMOVED;
      node = this.replaced(node, edited) as TreeNode;
    }
    return this.isOver ? node : this.call("leave", this.follower.node(node), parent);
  }

  private replaced(node: object, given: object): object {
    if (given === node) return this.follower.node(node);
    // A node that stands elsewhere too is copied, since here it has this place's slots.
    const result = this.origins.has(given) || homeOf(given) ? { ...given } : given;
    this.origins.set(result, node);
    inherit(node, result);
    return this.follower.node(result);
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
    const isNode = typeof result === "object" && ("kind" in result || "offset" in result);
    return this.replaced(node, isNode ? result : node);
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
    const runs = node.runs.slice();
    const rows: unknown[] = [];
    let [isEdited, isRemoved] = [false, false];
    const step = (row: unknown): unknown => {
      const walked = isRemoved ? REMOVED : this.walk(row, node);
      isEdited ||= walked !== row;
      return walked;
    };
    const walkSlot = (slot: unknown): unknown => {
      if (!Array.isArray(slot)) return isRemoved ? slot : step(slot);
      const records = slot.map(step).filter((row) => row !== REMOVED);
      if (isSameList(records, slot)) return slot;
      this.origins.set(records, slot);
      return records;
    };
    eachRunAndRow(
      node,
      (place) => {
        const walked = this.walk(runs[place], node, "run");
        isEdited ||= walked !== runs[place];
        isRemoved = walked === REMOVED;
        if (!isRemoved) runs[place] = walked as ast.Run;
        else if (runs[place]!.span === 0) runs[place] = REMOVED as ast.Run;
      },
      (place, run) => {
        isRemoved &&= run !== undefined;
        const walked = isSection(node) ? walkSlot(node.rows[place]) : step(node.rows[place]);
        if (walked !== REMOVED || isSection(node)) rows.push(walked === REMOVED ? undefined : walked);
      },
    );
    if (!isEdited) return node;
    return this.replaced(node, { ...node, rows, runs: runs.filter((run) => run !== REMOVED) }) as Owner;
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
  const editor = new Editor(visitor as Visitor);
  const result = editor.walk(editor.follower.tree(tree, true));
  if (result === REMOVED) return null;
  try {
    return editor.follower.tree(result as object);
  } catch (error) {
    throw isFault(error) ? textError(error, (tree as ast.Document).source ?? "") : error;
  }
}
