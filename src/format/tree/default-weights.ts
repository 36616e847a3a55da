// What an `of` table's defaults expand to, in items, worked out without expanding them.
import { CONTAINER_WEIGHT } from "../dialect/size.js";
import type { Field, OfField, OfTable, OfValue, Tuple } from "./ast.js";
import { isKeyed, isPositional } from "./records.js";

/** A string is shared in memory, but not once it is written out again. */
const CHARACTERS_PER_ITEM = 32;

/** The defaults of one list of fields. */
export class DefaultWeights {
  /** The header's own copy of each default, at every depth. */
  header = 0;
  /** Of a tuple that gives no named value. */
  private total = 0;
  private readonly byName = new Map<string, { weight: number; inner: DefaultWeights | undefined }>();
  /** The positional fields that have defaults inside them. */
  private readonly nested: [cell: number, inner: DefaultWeights][] = [];

  /** `skipped` names the fields that have no cell, and `firstCell` allows for a row's key. */
  constructor(fields: readonly OfField[], skipped: readonly Field[] = [], firstCell = 0) {
    let cell = firstCell;
    for (const field of fields) {
      const inner = field.fields === null ? undefined : new DefaultWeights(field.fields);
      const weight = field.default === undefined ? 0 : weigh(field.default, inner, true);
      this.total += weight;
      this.header += weight + (inner?.header ?? 0);
      if (!isPositional(field)) this.byName.set(field.name, { weight, inner });
      else if (!skipped.some(({ name }) => name === field.name)) {
        if (inner?.header) this.nested.push([cell, inner]);
        cell++;
      }
    }
  }

  /** With `isCopied`, the tuple is itself part of a default, so its own cells count too. */
  of({ cells, named }: Tuple, isCopied = false): number {
    let total = this.total;
    if (cells.length > 0) for (const [cell, inner] of this.nested) total += weigh(cells[cell], inner, false);
    for (const { name, value } of named) {
      const field = this.byName.get(name);
      if (field?.inner?.header) total += weigh(value, field.inner, false);
      total -= field?.weight ?? 0;
    }
    const values = isCopied ? [...cells, ...named.map(({ value }) => value)] : [];
    for (const value of values) total += weigh(value, undefined, true);
    // Below zero only for a name given twice, which must not buy room for other rows.
    return Math.max(total, 0);
  }
}

function weigh(node: OfValue | undefined, fields: DefaultWeights | undefined, isCopied: boolean): number {
  if (typeof node !== "object" || node === null || node.kind === "number")
    return isCopied ? 1 + (typeof node === "string" ? Math.floor(node.length / CHARACTERS_PER_ITEM) : 0) : 0;
  let total = isCopied ? CONTAINER_WEIGHT : 0;
  if (node.kind === "tuple") return total + (fields ?? new DefaultWeights([])).of(node, isCopied);
  if (node.kind === "array") for (const item of node.items) total += weigh(item, fields, isCopied);
  else for (const { value } of node.members) total += weigh(value, fields, isCopied);
  return total;
}

export function weightsOf(table: OfTable): DefaultWeights {
  return new DefaultWeights(table.fields, table.by, isKeyed(table) ? 1 : 0);
}

function hasDefaults(fields: readonly OfField[] | null): boolean {
  return fields?.some((field) => field.default !== undefined || hasDefaults(field.fields)) === true;
}

export function expansionOf(table: OfTable): number {
  if (!hasDefaults(table.fields)) return 0;
  const weights = weightsOf(table);
  let total = weights.header;
  for (const row of table.rows) if (row.kind === "tuple") total += weights.of(row);
  return total;
}
