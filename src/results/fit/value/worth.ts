// How likely a reader is to want each field, in points. One point more is twice as likely.
import { grouped } from "../../../base/grouped.js";
import type { Primitive } from "../../../base/values.js";
import { type Content, isBlank } from "./content.js";
import { bestFirst, isLeaf, type Leaf } from "./leaves.js";
import { type Field, fieldsIn } from "./survey.js";
import { meaningOf, type Role } from "./vocabulary.js";

const CONTENT_POINTS: Record<Content, number> = {
  blank: -8,
  hash: -4.5,
  link: -4.5,
  flag: -0.5,
  number: 0.25,
  word: 0.5,
  time: 0.5,
  prose: 1,
};
const POINTS = {
  /** For the one field that identifies a record, and for one that might as well. */
  identity: 4.5,
  otherIdentity: 2.5,
  /** Added to the one link of a record that a person would follow, and to one that is the record's subject. */
  bestLink: 4.5,
  subjectLink: 8.5,
  /** Added to any such link outside a list, where it costs little. */
  loneLink: 3.5,
  /** A few values that come again and again, which sort records into kinds. */
  labels: 0.75,
  constant: -1.25,
  repeat: -6,
  /** The first few of a record's own long list say little. */
  longList: -2.5,
  /** A reader wants one field of each role, and each further one less. */
  firstOfRole: 0.75,
  sameRole: -0.5,
  /** Of a thing that a record only refers to, the name is nearly all that is wanted. */
  besideReference: -1.5,
};
const LONG_LIST = 20;
const HOST = /\/\/([^/]*)/;
const LINK_FOR_PROGRAMS = /[/.-]api[/.]|\{/;

export const isConstant = ({ counts, field }: Leaf): boolean => counts.size === 1 && field.values.length > 2;

/** A name promises less of a flag, as in `show_title`, and of a measure, as in `margin_of_error`. */
function namePoints({ meaning: { role, points, words }, content, counts }: Leaf): number {
  const isLabel = role === "state" || role === "kind";
  const isMeasure =
    content === "number" &&
    role !== "amount" &&
    role !== "when" &&
    role !== "id" &&
    role !== "place" &&
    role !== undefined;
  if (points <= 0) return points;
  if (isMeasure) return isLabel && counts.size <= 8 && words.length <= 2 ? points : points / 4;
  return content === "flag" && !isLabel ? points / 2 : points;
}

function ownPoints(leaf: Leaf): number {
  const { field, meaning, content, counts, kind } = leaf;
  const filled = Math.min(field.values.filter((value) => !isBlank(value)).length / leaf.population, 1);
  const isLabels =
    counts.size > 1 &&
    counts.size <= field.values.length / 2 &&
    content !== "number" &&
    meaning.role !== "name";
  const isAside =
    kind === "reference" && meaning.role !== "name" && meaning.role !== "when" && meaning.role !== "state";
  return (
    namePoints(leaf) +
    CONTENT_POINTS[content] +
    (isLabels ? POINTS.labels : isConstant(leaf) ? POINTS.constant : 0) +
    Math.log2(filled || 1) * (meaning.role === "state" ? 0.5 : 0.9) +
    (content === "time" && meaning.role === undefined ? 1 : 0) +
    (field.longest > LONG_LIST && leaf.population > 1 ? POINTS.longList : 0) +
    (isAside ? POINTS.besideReference : 0)
  );
}

/** The name of an author says who, and the name of a status says in what state. */
export function roleOf({ meaning, content, field, kind }: Leaf): Role | undefined {
  if (meaning.words.length === 0) return undefined;
  if (content === "time") return "when";
  return meaning.role === "name" && kind === "reference"
    ? (meaningOf(field.parent!.key).role ?? "who")
    : meaning.role;
}

function weighRoles(leaves: readonly Leaf[]): void {
  const telling = leaves.filter(
    (leaf) => leaf.content !== "blank" && !leaf.field.isNoise && !isConstant(leaf),
  );
  for (const [role, alike] of grouped(telling, roleOf)) {
    if (role === undefined) continue;
    bestFirst(alike).forEach(
      ({ field }, place) => (field.points += POINTS.firstOfRole + POINTS.sameRole * Math.min(place, 4)),
    );
  }
}

/** The fields that a record could be asked for by, best first: a plain `id`, or else the shortest that is unique. */
function identitiesOf(leaves: readonly Leaf[]): Leaf[] {
  const mayIdentify = ({ field, meaning, content, counts, kind, population, record }: Leaf): boolean => {
    if (
      kind !== "own" ||
      field.longest > 1 ||
      meaning.vocabulary < 0 ||
      content === "blank" ||
      content === "prose"
    )
      return false;
    const isUnique = counts.size >= population * 0.9;
    if (record.key === "*" && meaning.role !== "id") return false;
    if (meaning.role === "id") return meaning.words.length === 1 || (isUnique && population > 1);
    return (
      isUnique && population > 2 && meaning.role === undefined && (content === "word" || content === "hash")
    );
  };
  const rank = ({ meaning, field, base, content }: Leaf): number =>
    (meaning.role === "id" ? 0 : 3) +
    meaning.words.length * 2 -
    base -
    Math.log2(field.parent!.children.size) +
    (content === "link" ? 3 : 0) +
    Math.log2(`${field.values[0]}`.length + 4) / 2;
  return leaves.filter(mayIdentify).sort((left, right) => rank(left) - rank(right));
}

function weighIdentity(leaves: readonly Leaf[]): Leaf | undefined {
  const [identity, ...others] = identitiesOf(leaves);
  if (identity === undefined) return undefined;
  const raise = ({ field, base }: Leaf, points: number): void =>
    void (field.points = Math.max(field.points, base + points));
  // A name without spaces identifies a record as well as a long random text does.
  const hasHandle = leaves.some(
    ({ meaning, content, counts, kind }) =>
      kind === "own" && meaning.role === "name" && content === "word" && counts.size >= identity.counts.size,
  );
  const isSpare =
    identity.content === "link" ||
    (identity.content === "hash" && identity.meaning.words.length > 2) ||
    (hasHandle && identity.content === "hash" && identity.meaning.words.at(-1) !== "id");
  raise(identity, isSpare ? 0 : identity.meaning.role === "id" ? POINTS.identity : POINTS.otherIdentity);
  identity.field.isNoise &&= isSpare;
  for (const other of others.slice(0, 2))
    if (other.meaning.role === "id" && other.meaning.words.length === 1 && !other.field.isNoise)
      raise(other, POINTS.otherIdentity);
  return isSpare ? undefined : identity;
}

/** A link is the subject where records point at different sites, or have nothing else to say. */
function weighLinks(leaves: readonly Leaf[]): void {
  const links = leaves.filter(
    ({ content, field, meaning }) =>
      content === "link" &&
      meaning.vocabulary > -2 &&
      !LINK_FOR_PROGRAMS.test(`${field.values.find((value) => !isBlank(value))}`),
  );
  for (const { field, population } of links) if (population === 1) field.points += POINTS.loneLink;
  const rank = ({ field, meaning, kind }: Leaf): number =>
    field.points + (kind === "own" ? 2 : 0) + (meaning.role === "link" ? 1 : 0);
  const [best] = links.sort((left, right) => rank(right) - rank(left));
  if (best === undefined) return;
  const hosts = new Set([...best.counts.keys()].map((value) => HOST.exec(`${value}`.slice(0, 200))?.[1]));
  const says = ({ content, meaning, field, population, kind }: Leaf): boolean =>
    (content === "prose" || (meaning.role === "name" && kind === "own")) &&
    field.values.filter((value) => !isBlank(value)).length > population * 0.7;
  const isSubject = best.kind === "own" && (hosts.size > 2 || !leaves.some(says));
  best.field.points += best.population === 1 ? 1.5 : isSubject ? POINTS.subjectLink : POINTS.bestLink;
}

/** The same for two fields that say the same, also in other units. Nothing, if a match could be chance. */
function signatureOf({ field, content, counts }: Leaf): string | undefined {
  if (content === "blank" || content === "flag") return undefined;
  if (counts.size < 3 && `${field.values[0]}`.length < 12) return undefined;
  const unit =
    counts.size > 5
      ? field.values.find((value) => typeof value === "number" && !Number.isInteger(value))
      : undefined;
  const spell = (value: Primitive): string => {
    if (typeof value === "number" && typeof unit === "number") return (value / unit).toFixed(6);
    return content === "time" ? `${value}`.slice(0, 19) : `${value}`.slice(-200);
  };
  return field.values.map(spell).join("\0");
}

function discountRepeats(leaves: readonly Leaf[]): void {
  for (const [signature, alike] of grouped(leaves, signatureOf)) {
    if (signature === undefined) continue;
    const saysKeys = signature === alike[0]!.record.keys.join("\0");
    // A value is plainer than a list that holds it.
    const [, ...repeats] = bestFirst(alike).sort(
      (left, right) => Math.sign(left.field.longest) - Math.sign(right.field.longest),
    );
    for (const { field, population } of saysKeys ? alike : repeats)
      field.points += population > 1 ? POINTS.repeat : POINTS.repeat / 3;
  }
}

/** Sets every field's points, and gives the fields that identify records. A branch gets the points of its best leaf. */
export function weigh(root: Field, leaves: readonly Leaf[]): Set<Leaf | undefined> {
  for (const leaf of leaves) {
    leaf.field.points = leaf.base + ownPoints(leaf);
    leaf.field.isNoise = leaf.content === "link" || leaf.content === "hash";
  }
  const identities = new Set<Leaf | undefined>();
  for (const [, own] of grouped(leaves, ({ record }) => record)) {
    discountRepeats(own);
    weighRoles(own);
    weighLinks(own);
    identities.add(weighIdentity(own));
  }
  for (const field of fieldsIn(root).reverse()) {
    if (field.children.size === 0) continue;
    const children = [...field.children.values()];
    const best = children.reduce((most, { points }) => Math.max(most, points), -Infinity);
    field.points = isLeaf(field) ? Math.max(field.points, best) : best;
    field.isNoise = children.every(({ isNoise }) => isNoise);
  }
  return identities;
}
