// The order in which a view takes fields: by what they tell, for what they cost.
import { grouped } from "../../../base/grouped.js";
import type { TextLengths } from "./clip-lengths.js";
import { Companions } from "./companions.js";
import { attentionCost, costOf } from "./costs.js";
import { bestFirst, type Leaf, leavesOf } from "./leaves.js";
import { type Field, fieldsIn, prominenceOf } from "./survey.js";
import { roleOf, weigh } from "./worth.js";

/** A field with those that give it its meaning. */
export interface Choice {
  fields: Field[];
  /** About the tokens that it adds. */
  cost: number;
}

export interface Ranking {
  /** What a record is, and the total or cursor beside a list. Records go before these do. */
  essential: Choice[];
  /** These hold most of what a reader would want. */
  good: Choice[];
  fair: Choice[];
  /** Links, hashes, blanks and repeats, which are shown only when nothing else is cut. */
  poor: Choice[];
  /** Small values beside the main list, which are of no use if they are clipped. */
  spared: Set<Field>;
  /** For each object, the points that it gives to the fields in it. */
  bases: ReadonlyMap<Field, number>;
}

const POOR_BELOW = -2.5;
/** Where even the best field has few points, poor means this far behind it. */
const POOR_BEHIND = 5;
const GOOD = { share: 0.85, points: 1.5 };
const ESSENTIAL_POINTS = 3;
/** A link that is not the subject may take this share of a row. */
const DEAREST_LINK = 0.4;
const MAIN_SHARE = 0.25;
const BESIDE = { fields: 20, characters: 500 };
/** Below 1, so that a dear field that matters still beats several cheap ones that do not. */
const COST_POWER = 0.7;
/** A column tells more than one value does, though not in step with its length. */
const COPIES_POWER = 0.15;
/** The shares of their costs that a field bears for its companions, and for the rows of its list. */
const SHARED_COST = { companions: 0.7, mainList: 0.05, otherList: 0.3 };

type CostOf = (leaf: Leaf) => number;

const worth = ({ field }: Leaf): number => field.points + COPIES_POWER * Math.log2(Math.max(field.copies, 1));
const total = (leaves: readonly Leaf[], of: CostOf): number =>
  leaves.reduce((sum, leaf) => sum + of(leaf), 0);

/** The list that the value is mostly made of. A value with a name of its own is a record, and its lists are details. */
function mainListOf(root: Field, leaves: readonly Leaf[]): Field | undefined {
  const isNamed = leaves.some(
    ({ record, kind, meaning }) => record === root && kind === "own" && meaning.role === "name",
  );
  const lists = fieldsIn(root).filter(
    ({ outerList, weight }) => outerList && weight >= root.weight * MAIN_SHARE,
  );
  const [list] = lists.sort((left, right) => prominenceOf(right) - prominenceOf(left));
  return list && (!isNamed || list.weight >= root.weight * 2 * MAIN_SHARE) ? list : undefined;
}

/** The scalars of the objects that the list stands in, and of their small branches that tell of paging. */
function besideOf(list: Field, leaves: readonly Leaf[]): Leaf[] {
  const spine = new Set<Field | undefined>();
  for (let field = list.parent; field; field = field.parent) spine.add(field);
  const small = leaves.filter(
    ({ field, content }) => field.copies === 1 && field.weight <= BESIDE.characters && content !== "blank",
  );
  const near = small.filter(({ field }) => spine.has(field.parent) && !field.isNoise);
  const paging = small.filter(
    ({ field, meaning }) =>
      meaning.isPaging &&
      (spine.has(field.parent) ||
        (spine.has(field.parent!.parent) && field.parent!.weight <= 2 * BESIDE.characters)),
  );
  return [...new Set([...paging, ...(near.length <= BESIDE.fields ? near : [])])].slice(0, BESIDE.fields);
}

/** What a record is, which one it is, and its state. `base` is the points that its place gives it. */
function essentialsOf(own: readonly Leaf[], identities: ReadonlySet<Leaf | undefined>, base: number): Leaf[] {
  const best = bestFirst(own);
  const firstOf = (...roles: string[]): Leaf | undefined =>
    best.find((leaf) => roles.includes(roleOf(leaf)!) && leaf.field.points - base >= ESSENTIAL_POINTS);
  const found = [
    firstOf("name", "text") ?? best[0],
    best.find((leaf) => identities.has(leaf)),
    firstOf("state"),
  ];
  return found.filter((leaf) => leaf !== undefined);
}

function byBargain(
  leaves: readonly Leaf[],
  companions: Companions,
  cost: CostOf,
  main: Field | undefined,
): Leaf[] {
  const bargainOf = (leaf: Leaf): number => {
    // A cheap column of a list that is dear to show at all is no bargain.
    const anchor = companions.anchorOf(leaf);
    const rows = anchor ? cost(anchor) * SHARED_COST[leaf.record === main ? "mainList" : "otherList"] : 0;
    const beside = total(companions.of(leaf), cost) * SHARED_COST.companions;
    return worth(leaf) - COST_POWER * Math.log2(cost(leaf) + beside + rows + attentionCost(leaf));
  };
  const bargains = new Map(leaves.map((leaf) => [leaf, bargainOf(leaf)]));
  return leaves.toSorted((left, right) => bargains.get(right)! - bargains.get(left)!);
}

/** Without the poor fields, and without a link that would take the room of many records. */
function usefulAmong(ranked: readonly Leaf[], root: Field, cost: CostOf): Leaf[] {
  const likely = ranked.filter(
    ({ field }) => field.points >= Math.min(POOR_BELOW, root.points - POOR_BEHIND),
  );
  const rowCosts = new Map(
    grouped(likely, ({ record }) => record).map(([record, own]) => [record, total(own, cost)]),
  );
  const isAside = ({ field, population, base }: Leaf): boolean =>
    field.isNoise && population > 1 && field.points - base < ESSENTIAL_POINTS;
  return likely.filter((leaf) => !isAside(leaf) || cost(leaf) <= rowCosts.get(leaf.record)! * DEAREST_LINK);
}

/** Makes the choices of each tier in turn. A field is chosen once, and its cost is counted once. */
function chooser(companions: Companions, cost: CostOf): (wanted: readonly Leaf[]) => Choice[] {
  const [taken, paid] = [new Set<Leaf>(), new Set<Leaf>()];
  const isNewTo = (seen: Set<Leaf>) => (leaf: Leaf) => seen.size < seen.add(leaf).size;
  return (wanted) =>
    wanted.filter(isNewTo(taken)).map((leaf) => {
      const group = companions.groupOf(leaf);
      return { fields: group.map(({ field }) => field), cost: total(group.filter(isNewTo(paid)), cost) };
    });
}

export function rankingOf(root: Field, lengths: TextLengths): Ranking {
  const { leaves, bases } = leavesOf(root);
  const identities = weigh(root, leaves);
  const companions = new Companions(leaves);
  const costs = new Map(leaves.map((leaf) => [leaf, costOf(leaf, lengths)]));
  const cost: CostOf = (leaf) => costs.get(leaf)!;

  const main = mainListOf(root, leaves);
  const beside = main ? besideOf(main, leaves) : [];
  const subject = main?.isKeyed ? main.children.get("*")! : (main ?? root);
  const base = bases.get(subject) ?? 0;
  const essential = essentialsOf(
    leaves.filter(({ record }) => record === subject),
    identities,
    base,
  );
  const useful = usefulAmong(byBargain(leaves, companions, cost, main), root, cost);
  let toCover = total(useful, (leaf) => 2 ** worth(leaf)) * GOOD.share;
  const good = useful.filter(
    (leaf) => (toCover -= 2 ** worth(leaf)) > 0 || leaf.field.points - base >= GOOD.points,
  );

  const choices = chooser(companions, cost);
  return {
    essential: choices([...essential.slice(0, 1), ...beside, ...essential]),
    good: choices(good),
    fair: choices(useful),
    poor: choices(bestFirst(leaves)),
    spared: new Set(beside.map(({ field }) => field)),
    bases,
  };
}
