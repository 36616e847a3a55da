// The order in which a view takes fields: by what they tell, for what they cost.
import { grouped } from "../../../base/grouped.js";
import type { Primitive } from "../../../base/values.js";
import { estimateTokens, TOKEN_MARGIN } from "../../estimate-tokens.js";
import { lengthsToDiffer, type TextLengths } from "./clip-lengths.js";
import { type Leaf, leavesOf } from "./leaves.js";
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
const ESTIMATED = 6;
/** Fields of one object that mean little apart. */
const COMPANIONS: [RegExp, RegExp][] = [
  [/^value$/, /^(?:key|name|label|unit|currency)$/],
  [/^(?:amount|price|cost|balance|total)$/, /^currency$/],
  [/^lat(?:itude)?$/, /^(?:lon|lng|long|longitude)$/],
  [/^(?:year|month|day)$/, /^(?:year|month|day)$/],
  [/^(?:hour|minute|\w*second)$/, /^(?:year|month|day|hour|minute)$/],
];

function costOf({ field, counts }: Leaf, { textLength, loneFactor }: TextLengths): number {
  const { shownValues: values, copies, key } = field;
  const length = textLength * (copies > 1 ? 1 : loneFactor);
  const texts = values.filter((value): value is string => typeof value === "string" && value.length > length);
  const needs = lengthsToDiffer(texts, length);
  const lengthOf = (value: Primitive): number =>
    Math.min(`${value}`.length, needs.get(value as string) ?? length);
  const sample = values
    .slice(0, ESTIMATED)
    .map((value) => `${value}`.slice(0, length))
    .join(",");
  const perCharacter = Math.max(estimateTokens(sample) - TOKEN_MARGIN, 1) / Math.max(sample.length, 1);
  const name = 1.5 + key.length / 4;
  // A value that most records have is said once, in the header.
  const [usual, hits] = [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best), [null, 0]);
  const hasDefault = copies > 2 && hits * 2 >= field.values.length && field.longest <= 1;
  const written = hasDefault ? [usual, ...values.filter((value) => value !== usual)] : values;
  const each = written.reduce(
    (sum: number, value) => sum + Math.max((lengthOf(value) + 1) * perCharacter, 1),
    0,
  );
  const gaps = Math.min(Math.max(field.parent!.copies - copies, 0) / 2, copies * name);
  return name * (hasDefault ? written.length : 1) + each + gaps + (values.length === 0 ? 1 : 0);
}

/** Each column is one more for a reader to count along, however few tokens it takes. */
const attentionCost = ({ record }: Leaf): number => (record.longest > 1 || record.key === "*" ? 25 : 5);

/** The list that the value is mostly made of. */
function mainListOf(root: Field): Field | undefined {
  const lists = fieldsIn(root).filter(
    ({ outerList, weight }) => outerList && weight >= root.weight * MAIN_SHARE,
  );
  return lists.sort((left, right) => prominenceOf(right) - prominenceOf(left))[0];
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

function companionsOf(leaf: Leaf, siblings: readonly Leaf[]): Leaf[] {
  const is = (pattern: RegExp, { meaning }: Leaf): boolean => pattern.test(meaning.words.at(-1) ?? "");
  const stemOf = ({ meaning }: Leaf): string => meaning.words.slice(0, -1).join();
  const wanted = COMPANIONS.flatMap(([one, other]) => [
    ...(is(one, leaf) ? [other] : []),
    ...(is(other, leaf) && siblings.length <= 4 ? [one] : []),
  ]);
  if (wanted.length === 0) return [];
  return siblings.filter(
    (other) =>
      other !== leaf &&
      other.content !== "blank" &&
      stemOf(other) === stemOf(leaf) &&
      wanted.some((pattern) => is(pattern, other)),
  );
}

/** For each list, the best field that tells its records apart. Without it, rows would be empty or all alike. */
function anchorsOf(leaves: readonly Leaf[]): Map<Field, Leaf> {
  const tells = ({ field, counts }: Leaf): number =>
    field.points +
    2 * Math.log2(counts.size / Math.max(field.values.length, 1) || 1e-9) +
    Math.log2(Math.min(field.values.length / Math.max(field.parent!.objects, 1), 1) || 1e-9);
  const lists = grouped(leaves, ({ record }) => record).filter(([record]) => record.longest > 0);
  return new Map(
    lists.map(([record, own]) => [
      record,
      own.reduce((best, leaf) => (tells(leaf) > tells(best) ? leaf : best)),
    ]),
  );
}

export function rankingOf(root: Field, lengths: TextLengths): Ranking {
  const { leaves, bases } = leavesOf(root);
  const identities = weigh(root, leaves);
  const list = mainListOf(root);
  // A value with a name of its own is a record, and its lists are details, unless one is most of it.
  const isNamed = leaves.some(
    ({ record, kind, meaning }) => record === root && kind === "own" && meaning.role === "name",
  );
  const main = list && (!isNamed || list.weight >= root.weight * 2 * MAIN_SHARE) ? list : undefined;
  const beside = main ? besideOf(main, leaves) : [];
  const byParent = new Map(grouped(leaves, ({ field }) => field.parent));
  const anchors = anchorsOf(leaves);
  const costs = new Map(leaves.map((leaf) => [leaf, costOf(leaf, lengths)]));
  const worth = ({ field }: Leaf): number =>
    field.points + COPIES_POWER * Math.log2(Math.max(field.copies, 1));
  // A cheap column of a list that is dear to show at all is no bargain.
  const entryCost = (leaf: Leaf): number =>
    (costs.get(anchors.get(leaf.record)!) ?? 0) * (leaf.record === main ? 0.05 : 0.3);
  const bargains = new Map(
    leaves.map((leaf) => [
      leaf,
      worth(leaf) - COST_POWER * Math.log2(costs.get(leaf)! + entryCost(leaf) + attentionCost(leaf)),
    ]),
  );

  const [taken, paid] = [new Set<Leaf>(), new Set<Leaf>()];
  const choices = (wanted: readonly Leaf[]): Choice[] =>
    wanted.flatMap((leaf) => {
      const group = new Set([leaf]);
      for (const member of group) {
        for (let record: Field | undefined = member.record; record; record = record.parent)
          if (anchors.has(record)) group.add(anchors.get(record)!);
        for (const companion of companionsOf(member, byParent.get(member.field.parent)!))
          group.add(companion);
      }
      if (taken.has(leaf)) return [];
      taken.add(leaf);
      const added = [...group].filter((member) => paid.size < paid.add(member).size);
      return {
        fields: [...group].map(({ field }) => field),
        cost: added.reduce((sum, member) => sum + costs.get(member)!, 0),
      };
    });

  const subject = main?.isKeyed ? main.children.get("*") : (main ?? root);
  const best = leaves
    .filter(({ record }) => record === subject)
    .sort((left, right) => right.field.points - left.field.points);
  const base = bases.get(subject!) ?? 0;
  const firstOf = (...roles: string[]): Leaf | undefined =>
    best.find((leaf) => roles.includes(roleOf(leaf)!) && leaf.field.points - base >= ESSENTIAL_POINTS);
  const essential = [
    firstOf("name", "text") ?? best[0],
    best.find((leaf) => identities.has(leaf)),
    firstOf("state"),
  ].filter((leaf) => leaf !== undefined);
  const ranked = leaves.toSorted((left, right) => bargains.get(right)! - bargains.get(left)!);
  const likely = ranked.filter(
    ({ field }) => field.points >= Math.min(POOR_BELOW, root.points - POOR_BEHIND),
  );
  const rowCosts = new Map(
    grouped(likely, ({ record }) => record).map(([record, own]) => [
      record,
      own.reduce((sum, leaf) => sum + costs.get(leaf)!, 0),
    ]),
  );
  const crowdsOutRecords = (leaf: Leaf): boolean =>
    leaf.field.isNoise &&
    leaf.population > 1 &&
    leaf.field.points - leaf.base < ESSENTIAL_POINTS &&
    costs.get(leaf)! > rowCosts.get(leaf.record)! * DEAREST_LINK;
  const useful = likely.filter((leaf) => !crowdsOutRecords(leaf));
  let toCover = useful.reduce((sum, leaf) => sum + 2 ** worth(leaf), 0) * GOOD.share;
  const good = useful.filter(
    (leaf) => (toCover -= 2 ** worth(leaf)) > 0 || leaf.field.points - base >= GOOD.points,
  );
  return {
    essential: choices([...essential.slice(0, 1), ...beside, ...essential]),
    good: choices(good),
    fair: choices(useful),
    poor: choices(leaves.toSorted((left, right) => right.field.points - left.field.points)),
    spared: new Set(beside.map(({ field }) => field)),
    bases,
  };
}
