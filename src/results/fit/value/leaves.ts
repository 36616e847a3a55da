// The fields that hold scalars, each with what its place in the value says of it.
import type { Primitive } from "../../../base/values.js";
import { type Content, contentOf, isBlank } from "./content.js";
import type { Field } from "./survey.js";
import { type Meaning, meaningOf } from "./vocabulary.js";

export const bestFirst = (leaves: readonly Leaf[]): Leaf[] =>
  leaves.toSorted((left, right) => right.field.points - left.field.points);

/** What an object is to the record that it stands in. */
export interface Standing {
  /** The points that it gives to every field in it. */
  base: number;
  /** The list whose records it belongs to, or the root. */
  record: Field;
  /** How many of it there would be in the sample, if every record had one. */
  population: number;
  /** A wrapper holds the record's own fields. A reference names another thing, such as an author. */
  kind: "own" | "part" | "reference";
}

/** A field that holds scalars, or nothing but empty lists and objects. */
export interface Leaf extends Standing {
  field: Field;
  meaning: Meaning;
  content: Content;
  /** How often each of its sampled values came. */
  counts: Map<Primitive, number>;
}

const POINTS = {
  level: -0.6,
  leastLevel: -0.25,
  /** For each doubling of the branches or the scalars that it stands among. */
  amongBranches: -0.5,
  amongScalars: -0.3,
  /** Between the first key of an object and its last, unless they are in alphabetical order. */
  earliness: 0.8,
  insideReference: -0.75,
  links: -2,
};
/** A name with this many points is believed even if the values look like hashes, as generated names do. */
const TRUSTED_NAME = 2.5;
const NAMES_A_THING = /^(?:name|login|username|title)$/;

export const isLeaf = ({ children, values }: Field): boolean => children.size === 0 || !values.every(isBlank);

function describe(field: Field): Omit<Leaf, keyof Standing> {
  const counts = new Map<Primitive, number>();
  for (const value of field.values) counts.set(value, (counts.get(value) ?? 0) + 1);
  const owner = field.parent!;
  const meaning = field.key === "*" ? meaningOf(owner.key) : meaningOf(field.key, owner.key);
  const content = contentOf(counts.keys());
  const isTrusted = content === "hash" && meaning.role === "name" && meaning.points >= TRUSTED_NAME;
  return { field, meaning, counts, content: isTrusted ? "word" : content };
}

/** What a branch takes from every field in it. It is little for a wrapper, and for the list that a value is about. */
function branchPoints(
  branch: Field,
  { role, vocabulary }: Meaning,
  siblings: number,
  isWrapper: boolean,
): number {
  if (branch.key === "*") return 2 * POINTS.leastLevel;
  const share = branch.weight / branch.parent!.weight;
  const bulk = branch.copies <= 1 ? Math.max(1 - share * 1.2, 0) : 1 - share / 3;
  const place = (POINTS.level + POINTS.amongBranches * Math.log2(siblings)) * bulk;
  const named =
    role === "link" ? POINTS.links : vocabulary < 0 ? vocabulary * (1 - share / 2) : vocabulary * 0.45;
  return isWrapper ? place / 4 : Math.min(place + named, POINTS.leastLevel);
}

export interface Leaves {
  leaves: Leaf[];
  /** For each field, the points that its place gives it, and the fields in it. */
  bases: Map<Field, number>;
}

export function leavesOf(root: Field): Leaves {
  const found: Leaves = { leaves: [], bases: new Map() };

  function visit(owner: Field, given: Standing, isInNamed: boolean): void {
    const own = [...owner.children.values()].filter(isLeaf).map(describe);
    const hasName = own.some(
      ({ meaning, content }) => content !== "blank" && NAMES_A_THING.test(meaning.words.at(-1) ?? ""),
    );
    const kind =
      given.kind === "part" && hasName && (isInNamed || given.population > 1) ? "reference" : given.kind;
    const population = Math.max(given.population, owner.objects);
    const telling = own.filter(
      ({ content }) => content !== "blank" && content !== "link" && content !== "hash",
    ).length;
    const crowd = POINTS.amongScalars * Math.log2(Math.max(telling / 6, 1));
    const isSorted = own.every(({ field }, place) => place === 0 || own[place - 1]!.field.key <= field.key);
    own.forEach((leaf, place) => {
      const base = given.base + crowd + (isSorted ? 0 : POINTS.earliness * (0.5 - place / own.length));
      found.leaves.push({ ...leaf, ...given, kind, population, base });
      found.bases.set(leaf.field, base);
    });
    found.bases.set(owner, given.base);
    const branches = [...owner.children.values()].filter(({ children }) => children.size > 0);
    for (const branch of branches) {
      const meaning = meaningOf(branch.key);
      const isRecords = branch.outerList !== undefined || branch.key === "*";
      const isWrapper =
        meaning.isWrapper || (!hasName && branch.weight >= owner.weight * 0.6 && meaning.vocabulary >= 0);
      const aside = kind === "reference" ? POINTS.insideReference : 0;
      const standing: Standing = {
        base: given.base + aside + branchPoints(branch, meaning, branches.length, isWrapper),
        record: isRecords || branch.objects > branch.visits ? branch : given.record,
        population,
        kind: isRecords || (isWrapper && kind === "own") ? "own" : "part",
      };
      visit(branch, standing, isInNamed || hasName);
    }
  }

  visit(root, { base: 0, record: root, population: 1, kind: "own" }, false);
  return found;
}
