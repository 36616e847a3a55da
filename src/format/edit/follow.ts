// A record is spread over a tree: its row, its run, the counts above it and its slots below. When rows change, the rest follows.
import { type Fault, isFault } from "../../base/errors.js";
import type { Given, Groups, Section } from "../tree/ast.js";
import * as build from "../tree/builders.js";
import { countedIn, isSection } from "../tree/records.js";
import { type CountSnapshot, countSnapshot, followCount } from "./counts.js";
import { rowsOutsideRuns, runFault, slotFault, sortedCopy } from "./doubts.js";
import { isUnmoved, NEW, type Origins, placesIn, unshared } from "./identify.js";
import { type RowMove, rowMove } from "./row-move.js";
import { coversRows, followRuns, withoutRepeatedCut } from "./runs.js";
import { joinMoves, slotOrder, withoutRepeat } from "./slots.js";
import {
  groupsSnapshots,
  type Holder,
  inherit,
  isAsRemembered,
  isEmptied,
  isGroups,
  isHolder,
  isOwner,
  isSameList,
  type Item,
  type Move,
  type Owner,
  remember,
  type SectionSnapshot,
  type Snapshot,
  snapshotOf,
} from "./snapshot.js";

/** What a slot says once its last record is gone. */
function emptySlot({ kind, offset }: Owner): Given | undefined {
  if (kind === "objectSection") return undefined;
  return build.given(
    kind === "keyedSection" ? build.inlineObject([], offset) : build.inlineArray([], offset),
    offset,
  );
}

function hasRepeats(places: readonly number[]): boolean {
  const known = places.filter((from) => from !== NEW);
  return new Set(known).size < known.length;
}

const hasContent = (node: object): node is Section => "content" in node;

/** Brings the parts of one tree in line with its rows. */
export class Follower {
  /** With `mayChange`, a node that the program has made or changed is mended where it is. Otherwise it is copied. */
  constructor(
    private readonly mayChange: boolean,
    private readonly origins: Origins = new Map(),
  ) {}

  /** Follows every edit at or below `node`. It throws at one that has no single meaning, unless more edits may come. */
  tree<Node extends object>(node: Node, isUnfinished = false): Node {
    if (typeof node !== "object" || node === null) return node;
    if (isHolder(node)) {
      // A tree with rows outside its runs is refused by `evaluate`, so the program may still complete it.
      const mayWait = isUnfinished || (this.mayChange && isOwner(node) && rowsOutsideRuns(node));
      return mayWait ? this.node(node) : this.holder(node);
    }
    const follow = (part: object): object => this.tree(part, isUnfinished);
    let result = node;
    for (const key of ["root", "entries", "value", "groups", "content"]) {
      const part = Reflect.get(node, key) as object | undefined;
      if (part === undefined) continue;
      const followed = Array.isArray(part) ? part.map(follow) : follow(part);
      if (Array.isArray(part) ? !isSameList(part, followed as object[]) : !Object.is(followed, part))
        result = this.changed(result, { [key]: followed });
    }
    return isGroups(result) ? this.node(result) : result;
  }

  /** Follows the edits of this node alone. One that is unclear is left, since a later call may complete it. */
  node<Node extends object>(node: Node): Node {
    if (isGroups(node)) return this.groups(node) as Node;
    if (hasContent(node)) return this.section(node) as Node;
    try {
      return isHolder(node) ? this.holder(node) : node;
    } catch (error) {
      if (isFault(error)) return node;
      throw error;
    }
  }

  private section(node: Section): Section {
    const content = node.content && this.node(node.content);
    return content === node.content ? node : this.changed(node, { content });
  }

  private changed<Node extends object>(node: Node, changes: object): Node {
    if (this.mayChange && !Object.isFrozen(node)) return Object.assign(node, changes);
    const copy = { ...node, ...changes };
    inherit(node, copy);
    return copy;
  }

  private groups(node: Groups): Groups {
    if (!this.mayChange) return node;
    const found = node.groups.reduce((sum, group) => sum + group.rows.length, 0);
    const before = groupsSnapshots.get(node);
    const follow = (
      last: CountSnapshot | undefined,
      stated: number | null | undefined,
    ): CountSnapshot | undefined =>
      typeof stated !== "number"
        ? undefined
        : last
          ? followCount(last, stated, found)
          : countSnapshot(stated, found);
    const [count, total] = [follow(before?.count, node.count), follow(before?.total, node.total?.count)];
    let result = node;
    if (count && count.stated !== node.count) result = this.changed(result, { count: count.stated });
    if (total && total.stated !== node.total!.count)
      result = this.changed(result, { total: { ...node.total, count: total.stated } });
    groupsSnapshots.set(result, { count, total });
    return result;
  }

  private holder<Node extends Holder>(node: Node, section?: Section, fallback?: Snapshot): Node {
    const before = snapshotOf(node) ?? fallback;
    if (before === undefined) return this.unknown(node);
    if (this.mayChange && isAsRemembered(node, before)) return node;
    const { items, moved } = this.slotsMeant(node, before, section);
    const { changes, isMoved, count } = isOwner(node)
      ? this.ownerChanges({ ...node, rows: items } as Owner, before)
      : { changes: { rows: items }, isMoved: false, count: before.count };
    const differs = Object.entries(changes).some(([key, part]) => Reflect.get(node, key) !== part);
    const result = differs ? this.changed(node, changes) : node;
    if (isOwner(result) && !this.mayChange) refuse(rowsOutsideRuns(result));
    if (result !== node || this.mayChange) this.keep(result, before, isMoved, { count, moved });
    return result;
  }

  private keep(
    node: Holder,
    before: Snapshot,
    isMoved: boolean,
    facts: Pick<Snapshot, "count" | "moved">,
  ): void {
    const snapshot = Object.assign(remember(node, before), facts);
    snapshot.wasEdited = isMoved || before.wasEdited;
    if (isMoved) return;
    for (const section of snapshot.sections)
      section.atLastMove = this.earlier(section.node, before)?.atLastMove ?? section.atLastMove;
  }

  /** A node that was built by hand, or copied whole, is taken as it stands. */
  private unknown<Node extends Holder>(node: Node): Node {
    let result = node;
    if (isOwner(node)) {
      refuse(sortedCopy(node) ?? (this.mayChange ? undefined : rowsOutsideRuns(node)));
      const sections = node.sections.map((section) => this.withContent(section));
      if (!isSameList(sections, node.sections)) result = this.changed(node, { sections });
    }
    if (this.mayChange) remember(result);
    return result;
  }

  private withContent(section: Section, before?: SectionSnapshot): Section {
    const content = this.holder(section.content, section, before?.content);
    return content === section.content ? section : { ...section, content };
  }

  private slotsMeant(
    node: Holder,
    before: Snapshot,
    section?: Section,
  ): { items: readonly Item[]; moved?: Move } {
    const { moved } = before;
    if (!moved || isSameList(node.rows, before.items)) return { items: node.rows, moved };
    const meant = withoutRepeat(node.rows, before, moved, this.origins);
    if (meant === "bothMoved") throw slotFault(meant, section ?? { name: "", offset: node.offset });
    if (meant) return { items: meant };
    const places = placesIn(before, node.rows, this.origins, before.family);
    const stays = places.every((from, place) => from === place || from === NEW);
    return { items: node.rows, moved: stays ? moved : undefined };
  }

  /** `known` gives the earlier place of each row or slot, if it was not the program that moved them. */
  private ownerChanges(
    given: Owner,
    before: Snapshot,
    known?: number[],
  ): { changes: Partial<Owner>; isMoved: boolean; count: CountSnapshot } {
    const places = known ?? placesIn(before, given.rows, this.origins, before.family);
    const move = rowMove(given, before, this.origins);
    const isMoved = !isUnmoved(move.places, move.size);
    const isChanged = isMoved || !isUnmoved(places, before.items.length);
    const node = { ...given };
    // `.f(a)[2]` holds arrays only while some slot has several records, so it becomes `.f[2](a)`, which always does.
    if (isChanged && before.holdsArrays && node.kind === "objectSection") node.kind = "arraySection";
    if (node.rows.some(isEmptied))
      node.rows = node.rows.map((item) => (isEmptied(item) ? emptySlot(node) : item)) as never;
    const count = followCount(before.count, node.count, countedIn(node));
    const { kind } = node;
    const rows = hasRepeats(places) ? unshared<Item>(node.rows) : node.rows;
    const changes = {
      kind,
      rows,
      // Outside a visit, a table's count is the program's to keep, and `evaluate` checks it.
      count: this.mayChange || isSection(node) ? count.stated : node.count,
      runs: this.runs(node, before, places, isChanged),
      sections: this.sections(node, before, isMoved ? move : undefined),
    };
    // A copy of this node finds its snapshot by these two lists, so each version has lists of its own.
    if (!isSameList(rows, before.items))
      [changes.runs, changes.sections] = [changes.runs.slice(), changes.sections.slice()];
    return { changes: changes as Partial<Owner>, isMoved, count };
  }

  private runs(node: Owner, before: Snapshot, places: number[], isChanged: boolean): Owner["runs"] {
    const isUntouched = isSameList(
      node.runs,
      before.runs.map((run) => run.node),
    );
    if (!isChanged && (isUntouched || !coversRows(node))) return withoutRepeatedCut(node, before);
    const runs = followRuns(node, before, places, this.origins);
    if (typeof runs === "string") throw runFault(runs, node);
    return isChanged ? runs : node.runs;
  }

  private earlier(section: Section, { sections }: Snapshot): SectionSnapshot | undefined {
    const family = snapshotOf(section.content)?.family;
    return (
      sections.find(({ content }) => content.family === family) ??
      sections.find(({ node }) => node.offset > 0 && node.offset === section.offset) ??
      sections.find(({ node }) => node.name === section.name)
    );
  }

  private sections(node: Owner, before: Snapshot, move: RowMove | undefined): Section[] {
    const sections = node.sections.map((given) => {
      const earlier = this.earlier(given, before);
      const section = this.withContent(given, earlier);
      if (!move || !earlier) return section;
      const order = slotOrder(section.content.rows, earlier, move, this.origins);
      if (typeof order === "string") throw slotFault(order, section);
      return order ? { ...section, content: this.reordered(section.content, order) } : section;
    });
    return isSameList(sections, node.sections) ? node.sections : sections;
  }

  /** Always a copy, since other trees may share the section. */
  private reordered(content: Section["content"], places: number[]): Section["content"] {
    const before = snapshotOf(content) ?? remember(content);
    const rows = places.map((from) => content.rows[from]);
    const copy = { ...content, rows } as Section["content"];
    const followed = isOwner(copy) ? this.ownerChanges(copy, before, places) : undefined;
    Object.assign(copy, followed?.changes ?? { rows: hasRepeats(places) ? unshared<Item>(rows) : rows });
    const moved = joinMoves(before.moved, { places, size: content.rows.length });
    this.keep(copy, before, true, { count: followed?.count ?? before.count, moved });
    return copy;
  }
}

function refuse(problem: Fault | undefined): void {
  if (problem) throw problem;
}
