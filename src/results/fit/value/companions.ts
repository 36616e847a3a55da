// A field stays with what gives it meaning: a key with its value, and any field of a list with what tells the records apart.
import { grouped } from "../../../base/grouped.js";
import { bestFirst, type Leaf } from "./leaves.js";
import { type Field, fieldsIn } from "./survey.js";
import { isConstant } from "./worth.js";

/** Fields of one object that mean little apart. */
const COMPANIONS: [RegExp, RegExp][] = [
  [/^value$/, /^(?:key|name|label|unit|currency)$/],
  [/^(?:amount|price|cost|balance|total)$/, /^currency$/],
  [/^lat(?:itude)?$/, /^(?:lon|lng|long|longitude)$/],
  [/^(?:year|month|day)$/, /^(?:year|month|day)$/],
  [/^(?:hour|minute|\w*second)$/, /^(?:year|month|day|hour|minute)$/],
];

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

/** `{type: Point}` without its coordinates is an empty shell, so a constant needs the best thing beside it that varies. */
function contentOfShell(leaf: Leaf, byField: ReadonlyMap<Field, Leaf>): Leaf[] {
  if (!isConstant(leaf) || leaf.kind === "own" || leaf.meaning.role !== "kind") return [];
  const varying = fieldsIn(leaf.field.parent!)
    .flatMap((field) => byField.get(field) ?? [])
    .filter((other) => other.counts.size > 1);
  return bestFirst(varying).slice(0, 1);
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

export class Companions {
  private readonly beside: Map<Leaf, Leaf[]>;
  private readonly anchors: Map<Field, Leaf>;

  constructor(leaves: readonly Leaf[]) {
    const byParent = new Map(grouped(leaves, ({ field }) => field.parent));
    const byField = new Map(leaves.map((leaf) => [leaf.field, leaf]));
    const besideOne = (leaf: Leaf): Leaf[] => [
      ...companionsOf(leaf, byParent.get(leaf.field.parent)!),
      ...contentOfShell(leaf, byField),
    ];
    this.beside = new Map(leaves.map((leaf) => [leaf, besideOne(leaf)]));
    this.anchors = anchorsOf(leaves);
  }

  of(leaf: Leaf): readonly Leaf[] {
    return this.beside.get(leaf)!;
  }

  anchorOf({ record }: Leaf): Leaf | undefined {
    return this.anchors.get(record);
  }

  /** The field itself first, and then all that it needs. */
  groupOf(leaf: Leaf): Leaf[] {
    const group = new Set([leaf]);
    for (const member of group) {
      for (let record: Field | undefined = member.record; record; record = record.parent)
        if (this.anchors.has(record)) group.add(this.anchors.get(record)!);
      for (const companion of this.of(member)) group.add(companion);
    }
    return [...group];
  }
}
