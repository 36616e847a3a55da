// A reply's value with each scalar as it was written, so that a schema can say what it is.
import { isPrimitive, type Path, type Value } from "../../base/values.js";
import { evaluateRoot } from "../../evaluate/evaluate.js";
import type { Reading } from "../../evaluate/inline.js";
import type { Cell, Document, List, Location, OfField, OfValue, Row, Scalar } from "../../tree/ast.js";
import { isKeyed } from "../../tree/records.js";
import { cellsOf, walkTree } from "../../tree/visit.js";

export class Spelled {
  constructor(
    /** What the text reads as with no schema. */
    readonly node: Scalar | List,
    readonly location: Location,
  ) {}
}

export type Draft = Spelled | string | Draft[] | { [key: string]: Draft };

/** Puts a number in place of each scalar, evaluates the tree, and then swaps each number for what it stood for. */
export function draftOf(tree: Document, reading: Reading): Draft {
  const written: Spelled[] = [];
  const mark = (node: unknown, location: Location | undefined): unknown => {
    const kind = typeof node === "object" ? (node as (Cell & object) | null)?.kind : undefined;
    const isScalar = node !== undefined && (kind === undefined || kind === "number" || kind === "list");
    return isScalar ? written.push(new Spelled(node as Scalar, location!)) - 1 : node;
  };
  const keyedRows = new Set<unknown>();
  walkTree(tree, {
    groups() {},
    groupName: (name) => void (name.value = mark(name.value, name.location) as number),
    enter(node) {
      if ("rows" in node && node.kind !== "listSection" && isKeyed(node))
        for (const row of node.rows.flat()) keyedRows.add(row);
      const parts = node as Partial<
        Pick<OfField, "default" | "valueLocation"> & Pick<Row, "cellLocations">
      > & { value?: unknown };
      if (parts.valueLocation) {
        const key = node.kind === "field" ? "default" : "value";
        parts[key] = mark(parts[key], parts.valueLocation) as OfValue;
      }
      cellsOf(node)?.forEach((cell, index, cells) => {
        if (index > 0 || !keyedRows.has(node)) cells[index] = mark(cell, parts.cellLocations![index]);
      });
    },
  });
  const swap = (value: Value): Draft => {
    if (isPrimitive(value)) return typeof value === "number" ? written[value]! : (value as string);
    return Array.isArray(value)
      ? value.map(swap)
      : Object.fromEntries(Object.entries(value).map(([key, item]) => [key, swap(item)]));
  };
  return swap(evaluateRoot(tree.root, reading));
}

function firstOffset(draft: Draft): number | undefined {
  if (draft instanceof Spelled) return draft.location.start;
  for (const part of typeof draft === "string" ? [] : Object.values(draft)) {
    const offset = firstOffset(part);
    if (offset !== undefined) return offset;
  }
  return undefined;
}

/** Where the value at a path stands; or for one that is absent, where the nearest value round it does. */
export function offsetAt(draft: Draft, [step, ...rest]: Path): number | undefined {
  const hasStep =
    step !== undefined &&
    typeof draft === "object" &&
    !(draft instanceof Spelled) &&
    Object.hasOwn(draft, step);
  return (
    (hasStep ? offsetAt((draft as Record<string, Draft>)[step]!, rest) : undefined) ?? firstOffset(draft)
  );
}
