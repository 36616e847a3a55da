// A quick test, which nearly every tree passes, that it holds nothing to report. It spares the slow search for suspects.
import { isProseKey, SLIP_STARTS, slipIn } from "../../format/dialect/slips.js";
import type { Block } from "../../format/tree/ast.js";
import type { TreeNode } from "../../format/tree/kinds.js";

/** Text with none of these can be a slip only by its first character. `k]` ends `[think]`. */
const MARKS_INSIDE = ["<", "#", "`", '":', " /", "k]", "K]"];
const STARTS = /* @__PURE__ */ Array.from(SLIP_STARTS, (first) => first.charCodeAt(0));
const FIRST_BEYOND_ASCII = 128;

/** What the nodes above the rows have, whatever their kind. */
interface Holder {
  rows?: unknown[];
  runs?: { labels: unknown[] }[];
  sections?: { content: Holder }[];
  groups?: Holder[];
  fields?: (Holder & { default?: unknown })[];
}

export class PlainTest {
  private readonly hasMarks: boolean;

  /** `skipsLists` says that no list of texts can be a sentence. */
  constructor(
    source: string,
    private readonly skipsLists: boolean,
  ) {
    this.hasMarks = MARKS_INSIDE.some((mark) => source.includes(mark.at(-1)!) && source.includes(mark));
  }

  block(node: Block): boolean {
    if (node.kind === "entries")
      return node.entries.every(({ key, value }) => !isProseKey(key) && this.block(value));
    if (node.kind !== "given") return this.holder(node as Holder);
    return typeof node.value === "string" ? slipIn(node.value) === undefined : this.value(node.value);
  }

  /** For a cell, a row or an inline value. Any other node fails. */
  value(part: unknown): boolean {
    if (typeof part === "string") return this.text(part);
    if (typeof part !== "object" || part === null) return true;
    const node = part as TreeNode;
    switch (node.kind) {
      case "row":
        return this.all(node.cells);
      case "tuple":
        return this.all(node.cells) && this.allValues(node.named);
      case "array":
        return this.all(node.items);
      case "list":
        return this.skipsLists && this.all(node.items);
      case "object":
        return this.allValues(node.members);
      case "given":
        return this.value(node.value);
      default:
        return Array.isArray(part) && this.all(part);
    }
  }

  private holder({ rows = [], runs = [], sections = [], groups = [], fields = [] }: Holder): boolean {
    return (
      this.all(rows) &&
      runs.every(({ labels }) => this.all(labels)) &&
      sections.every(({ content }) => this.holder(content)) &&
      groups.every((group) => this.holder(group)) &&
      fields.every((field) => this.value(field.default) && (!field.fields || this.holder(field)))
    );
  }

  private all(parts: readonly unknown[]): boolean {
    for (let index = 0; index < parts.length; index++) {
      const part = parts[index];
      if (typeof part !== "number" && !this.value(part)) return false;
    }
    return true;
  }

  private allValues(members: readonly { value: unknown }[]): boolean {
    for (let index = 0; index < members.length; index++) if (!this.value(members[index]!.value)) return false;
    return true;
  }

  /** In a cell, text with a comma has quotes round it, and so is not suspect. */
  private text(text: string): boolean {
    if (text === "") return true;
    const first = text.charCodeAt(0);
    const mayBeSlip = this.hasMarks || first >= FIRST_BEYOND_ASCII || STARTS.includes(first);
    return !mayBeSlip || slipIn(text) === undefined || text.includes(",");
  }
}
