// The order in which a view gives fields up. It goes by their values, and by no API's names.
import type { Field } from "./survey.js";

export interface Priorities {
  /** Small values beside the list that the value is mostly made of, such as a total or a cursor. */
  beside: Set<Field>;
  /** Links and then opaque text, dearest first. */
  noise: Field[];
  /** Each of these is given up from its start, and only after all of those before it. */
  tiers: { nestedDetail: Field[]; nested: Field[]; own: Field[]; last: Field[] };
}

const SMALL = 150;
/** Below this, whole branches go before single fields do. */
const DEEP = 7;
/** The one place where names count: of several fields that could identify a record, these are preferred. */
const USUAL_ID = /^_?(?:id|uuid|key|number)$/i;
const USUAL_NAME = /^(?:name|title|label|subject)$/i;

const isLeaf = ({ children }: Field): boolean => children.size === 0;
const dearestFirst = (fields: Field[]): Field[] =>
  fields.toSorted((left, right) => right.sampledWeight - left.sampledWeight);

/** What tells a record from the others: its first distinct value that is no word, and its first that is. */
function identityOf({ children }: Field, isRecord: boolean): Field[] {
  const leaves = [...children.values()].filter(
    (field) => isLeaf(field) && field.scalars > 0 && field.longest === 0 && field.blanks === 0,
  );
  const scalars = leaves.filter(
    ({ distinct, longestText }) => longestText <= 300 && typeof [...distinct][0] !== "boolean",
  );
  const most = Math.max(...scalars.map(({ distinct, scalars: count }) => distinct.size / count)) * 0.9;
  const telling = scalars.filter(({ distinct, scalars: count }) => distinct.size / count >= most);
  const named = (pattern: RegExp): Field | undefined => scalars.find(({ key }) => pattern.test(key));
  const name = named(USUAL_NAME) ?? telling.find(({ words, judged }) => words * 2 > judged);
  // A link identifies a record only if nothing else does.
  const id =
    named(USUAL_ID) ??
    telling.find((field) => field !== name && field.links === 0) ??
    (isRecord && !name ? telling[0] : undefined);
  return [name, id].filter((field) => field !== undefined);
}

/** A branch is noise if it holds only links. */
function isNoise(field: Field, linksOnly = false): boolean {
  if (!isLeaf(field)) return [...field.children.values()].every((child) => isNoise(child, true));
  const noise = field.links + (linksOnly ? 0 : field.opaque);
  // One long text is the content, whatever it looks like, and is clipped instead.
  return noise > 0 && noise >= field.judged * 0.8 && !(field.scalars === 1 && field.longestText > 2000);
}

/** The higher, the sooner a nested field goes. What is deep, dear, late among its siblings or empty is asked about least. */
function scoreOf(field: Field, level: number, lateness: number): number {
  const place = level * 2 + lateness;
  // A branch goes after most fields in it, which leaves its identity until then.
  if (!isLeaf(field)) return level === 1 ? 0 : place;
  const cost = Math.log2(1 + field.sampledWeight / Math.min(field.visits, field.parent!.visits));
  return place + cost / 2 + (field.blanks >= Math.max(field.scalars, 1) ? 2 : 0) - (field.isProse ? 2 : 0);
}

function mainListOf(root: Field): Field | undefined {
  for (let field: Field | undefined = root; field && field.weight >= root.weight * 0.3;) {
    if (field.longest > 0 && (field === root || !isNoise(field) || isLeaf(field))) return field;
    field = [...field.children.values()].reduce<Field | undefined>(
      (best, child) => (best && best.weight >= child.weight ? best : child),
      undefined,
    );
  }
  return undefined;
}

export function prioritiesOf(root: Field): Priorities {
  const main = mainListOf(root);
  const records = main?.isKeyed ? main.children.get("*") : main;
  const spine = new Set<Field>([root]);
  for (let field = records ?? main; field; field = field.parent) spine.add(field);
  const beside = new Set<Field>();
  const noise: Field[] = [];
  const scores = new Map<Field, number>();
  const tiers: Priorities["tiers"] = { nestedDetail: [], nested: [], own: [], last: [] };
  const deep: Field[] = [];

  /** `level` counts the objects between a record and this field. `lateness` is how far on its parents stand among their siblings. */
  function sort(owner: Field, level: number, lateness: number): void {
    const identity = identityOf(owner, level === 0);
    [...owner.children.values()].forEach((field, place) => {
      const late = lateness + place / owner.children.size;
      if (spine.has(field) || (field.key === "*" && owner.isKeyed))
        return sort(field, spine.has(field) ? 0 : level, spine.has(field) ? 0 : late);
      if (main && spine.has(owner) && owner !== records && field.weight <= SMALL) {
        for (const pending = [field]; pending.length > 0;) {
          const next = pending.pop()!;
          beside.add(next);
          pending.push(...next.children.values());
        }
        return void tiers.last.push(field);
      }
      if (isNoise(field) && !identity.includes(field)) return void noise.push(field);
      if (identity.includes(field)) return void (level === 0 && tiers.last.push(field));
      if (level === 0) (isLeaf(field) && field.longest === 0 ? tiers.own : tiers.nested).push(field);
      else if (!isLeaf(field) && level >= DEEP) deep.push(field);
      else scores.set(field, scoreOf(field, level, late + lateness));
      sort(field, level + 1, late);
    });
  }

  sort(root, 0, 0);
  deep.sort((left, right) => right.depth - left.depth);
  tiers.nestedDetail = [
    ...deep,
    ...[...scores.keys()].sort((left, right) => scores.get(right)! - scores.get(left)!),
  ];
  return {
    beside,
    noise: dearestFirst(noise).sort((left, right) => Math.sign(left.opaque) - Math.sign(right.opaque)),
    tiers: {
      ...tiers,
      nested: dearestFirst(tiers.nested),
      own: dearestFirst(tiers.own),
      last: dearestFirst(tiers.last),
    },
  };
}
