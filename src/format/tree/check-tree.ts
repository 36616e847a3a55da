// Trees also come from callers and from edited grammars, so their shape is not taken on trust.
import type { Subject } from "../../base/boundary.js";
import { refuseOption } from "../../base/options.js";
import { shown } from "../../base/wording.js";
import type { Document } from "./ast.js";

export function treeSubject(document: Document): Subject {
  if (document?.kind !== "document")
    refuseOption("the tree", "a whole document, as parse returns it", document);
  return { text: typeof document.source === "string" ? document.source : "", isTree: true };
}

/** For a node of a kind that cannot stand here. The boundary words the error. */
export function refuseNode(node: unknown): never {
  const kind = (node as { kind?: unknown } | undefined)?.kind;
  throw new TypeError(
    typeof kind === "string" ? `a ${shown(kind)} node is out of place` : "a value is not a node",
  );
}
