// Finds the columns of records that differ, and nest.
import { valueError } from "../base/errors.js";
import { formatPath, isPrimitive, isRecord, type Value, type ValueObject } from "../base/values.js";
import { shown } from "../base/wording.js";
import { spellPath } from "../base/paths.js";

/** The column of an element that is not a record. */
export const LONE_VALUE = "value";

/** One path into the records. */
class Branch {
  readonly children = new Map<string, Branch>();
  /** The child last found at each position, since neighbours mostly have the same keys. */
  private readonly recent: Branch[] = [];
  /** Whether some record has a value here that is neither null nor an object with keys. */
  holdsValue = false;
  column = -1;

  constructor(
    readonly key: string,
    readonly parent?: Branch,
  ) {}

  get steps(): string[] {
    return this.parent === undefined ? [] : [...this.parent.steps, this.key];
  }

  child(key: string, position: number): Branch {
    const { recent } = this;
    return position < recent.length && recent[position]!.key === key
      ? recent[position]!
      : this.find(key, position);
  }

  private find(key: string, position: number): Branch {
    if (!this.children.has(key)) this.children.set(key, new Branch(key, this));
    return (this.recent[position] = this.children.get(key)!);
  }
}

export function hasKeys(value: Value): value is ValueObject {
  if (isRecord(value)) for (const key in value) if (value[key] !== undefined) return true;
  return false;
}

function note(branch: Branch, value: Value): void {
  if (typeof value !== "object" || !hasKeys(value)) {
    branch.holdsValue ||= value !== null && (branch.parent !== undefined || !isRecord(value));
    return;
  }
  let position = 0;
  for (const key in value) {
    const child = branch.child(key, position++);
    const item = value[key]!;
    if (typeof item === "object") note(child, item);
    else child.holdsValue = true;
  }
}

function leavesOf(branch: Branch): Branch[] {
  const isColumn = branch.holdsValue || branch.children.size === 0;
  return [...(isColumn ? [branch] : []), ...[...branch.children.values()].flatMap(leavesOf)];
}

/** Dotted names, except that paths which would share one are spelled apart. */
function titlesOf(leaves: readonly Branch[]): string[] {
  const dotted = leaves.map(({ parent, steps }) => (parent === undefined ? LONE_VALUE : steps.join(".")));
  const uses = new Map<string, number>();
  for (const title of dotted) uses.set(title, (uses.get(title) ?? 0) + 1);
  const taken = new Set<string>();
  return leaves.map((leaf, index) => {
    let title = uses.get(dotted[index]!) === 1 ? dotted[index]! : spellPath(leaf.steps) || `(${LONE_VALUE})`;
    while (taken.has(title)) title += "'";
    taken.add(title);
    return title;
  });
}

export class FoundColumns {
  readonly titles: string[];
  /** The keys that lead to each column. */
  readonly paths: string[][];
  private readonly root = new Branch("");
  private readonly cells: (Value | undefined)[];
  private recordIndex = 0;

  constructor(records: readonly Value[]) {
    for (const record of records) note(this.root, record);
    const leaves = leavesOf(this.root).filter((leaf) => leaf !== this.root || leaf.holdsValue);
    leaves.forEach((leaf, column) => (leaf.column = column));
    this.titles = titlesOf(leaves);
    this.paths = leaves.map((leaf) => leaf.steps);
    this.cells = leaves.map(() => undefined);
  }

  /** The next record's cells, in an array that is reused. */
  cellsOf(record: Value): readonly unknown[] {
    const { cells } = this;
    for (let column = 0; column < cells.length; column++) cells[column] = undefined;
    this.place(this.root, record);
    this.recordIndex++;
    return cells;
  }

  private place(branch: Branch, value: Value): void {
    if (typeof value === "object" && hasKeys(value)) {
      let position = 0;
      for (const key in value) {
        const child = branch.child(key, position++);
        const item = value[key]!;
        if (child.column >= 0 && isPrimitive(item)) this.cells[child.column] = item;
        else this.place(child, item);
      }
    } else if (branch === this.root && (value === null || isRecord(value))) return;
    else if (branch.column >= 0) this.cells[branch.column] = value;
    else if (value !== null || branch.children.size === 0) {
      const reason = `the key ${shown(branch.steps.join(".") || LONE_VALUE)} first appears after the header was written; name the columns (--columns), or raise lookahead`;
      throw valueError("UNSUPPORTED_VALUE", reason, formatPath([this.recordIndex, ...branch.steps]));
    }
  }
}
