// The notes that say what a cut value lacks.
import { grouped } from "../../../base/grouped.js";
import { type Path, startsWith } from "../../../base/values.js";
import { firstFew, LONGEST_NAME, nameInNote, pathInNote } from "../../render/names.js";
import type { Omission } from "./cut.js";
import type { Summary } from "./summary.js";
import type { Field } from "./survey.js";

/** With room for no more names than this, a note is at its shortest. */
const FEWEST_NAMES = 2;

/** The place that an omission has in every record, with no indexes. */
const placeOf = ({ field, path }: Omission): Path =>
  field?.steps ?? path.filter((step) => typeof step === "string");

function distinctPlaces(omissions: readonly Omission[]): Path[] {
  const byField = new Map(
    omissions.map((omission) => [omission.field ?? placeOf(omission).join("\0"), omission]),
  );
  return [...byField.values()].map(placeOf);
}

/** `avatar_url` ends in `_url`, and `htmlUrl` in `Url`. */
const endingOf = (path: Path): string =>
  /[_-][^_-]+$|(?<=[a-z])[A-Z][a-z]+$/.exec(`${path.at(-1)}`.slice(-LONGEST_NAME))?.[0] ?? `${path.at(-1)}`;

function byEnding(places: Path[], most: number): string {
  const groups = grouped(places, endingOf).sort(([, left], [, right]) => right.length - left.length);
  const names = groups.flatMap(([ending, paths]) => {
    if (paths.length < 2 || places.length <= Math.min(most, 6)) return paths.map(pathInNote);
    const names = [...new Set(paths.map((path) => nameInNote(path.at(-1)!)))];
    return `${paths.length} fields ${names.length <= 2 ? `named ${names.join(" or ")}` : `ending in ${nameInNote(ending)}`}`;
  });
  return firstFew(names, most);
}

/** The fields come best first, and the first `most` are named, under their parents. */
function byParent(fields: readonly Field[], most: number, depth: number): string {
  const nameOf = ({ key, outerList }: Field): string =>
    nameInNote(key) + (outerList ? ` (${outerList.size} items)` : "");
  const named: Field[] = [];
  const parents = new Set<Field | undefined>();
  for (let left = most; left > 0 && named.length < fields.length; left--) {
    const field = fields[named.length]!;
    if (!parents.has(field.parent)) left -= field.depth - depth - 1;
    parents.add(field.parent);
    named.push(field);
  }
  const parts = grouped(named, ({ parent }) => pathInNote(parent!.steps.slice(depth))).map(
    ([parent, own]) => {
      const names = own.map(nameOf).join(", ");
      return parent === "" ? names : own.length === 1 ? `${parent}.${names}` : `${parent}.{${names}}`;
    },
  );
  const rest = fields.slice(named.length);
  if (rest.length === 0) return parts.join("; ");
  // An object that lost members must not look whole.
  const ownerOf = ({ parent }: Field): string => pathInNote(parent!.steps.slice(depth, depth + 1));
  const owners = new Set(rest.map(ownerOf));
  for (const owner of ["", ...named.map(ownerOf)]) owners.delete(owner);
  const places =
    owners.size > 0 && most > FEWEST_NAMES ? `, also in ${firstFew([...owners], Math.ceil(most / 4))}` : "";
  return `${parts.join("; ")}; and ${rest.length} more${places}`;
}

/** Where all are fields of one list's records, the list is named once, and they are named as a request takes them. */
function fieldsNote(fields: readonly Field[], most: number): string {
  const listOf = (field: Field | undefined): Field | undefined =>
    field && (field.outerList ? field : listOf(field.parent));
  const list = listOf(fields[0]!.parent);
  const isShared =
    list?.parent &&
    !list.isKeyed &&
    fields.length > 1 &&
    fields.every(({ parent }) => listOf(parent) === list);
  return `fields left out${isShared ? ` of ${pathInNote(list.steps)}` : ""}: ${byParent(fields, most, isShared ? list.depth : 0)}`;
}

type Shortened = Omission & { kind: "items" | "text" };

const isAt = (left: Path, right: Path): boolean => left.length === right.length && startsWith(left, right);

const summaryText = ({ total, lines }: Summary): string => [`In all ${total}:`, ...lines].join("\n");

function listNote({ path, shown, total, small }: Shortened, summaries: readonly Summary[]): string {
  const summary = summaries.find((one) => isAt(one.path, path));
  const counts = `the first ${shown} of ${total}${small ? `, and ${small} small values` : ""}`;
  return `${pathInNote(path) || "the list"}: ${counts}${summary ? `. ${summaryText(summary)}` : ""}`;
}

function listNotes(all: Shortened[], most: number, summaries: readonly Summary[]): string[] {
  const isSummed = ({ path }: Shortened): boolean => summaries.some((one) => isAt(one.path, path));
  const lists = all.filter((list) => !isSummed(list));
  const ofOthers = summaries.filter(({ path }) => !all.some((list) => isAt(list.path, path)));
  return [
    ...all.filter(isSummed).map((list) => listNote(list, summaries)),
    ...ofOthers.map((summary) => `${pathInNote(summary.path) || "the list"}. ${summaryText(summary)}`),
    ...plainListNotes(lists, most),
  ];
}

function plainListNotes(lists: Shortened[], most: number): string[] {
  const groups = grouped(lists, (list) => pathInNote(placeOf(list)) + (list.path.length === 0 ? "" : " "));
  const notes = groups.slice(0, most).map(([place, group]) => {
    const [{ shown }] = group as [Shortened];
    if (group.length === 1) return listNote(group[0]!, []);
    const longest = group.reduce((length, list) => Math.max(length, list.total), 0);
    return `${place.trim() || "inner lists"}: the first ${shown} in each of ${group.length} lists, of up to ${longest}`;
  });
  return groups.length > most
    ? [
        ...notes,
        `${lists.length - groups.slice(0, most).flatMap(([, group]) => group).length} more lists are shortened`,
      ]
    : notes;
}

function textNote(texts: Shortened[], most: number): string {
  const [{ path, shown, total }] = texts as [Shortened];
  if (texts.length === 1)
    return `${pathInNote(path) || "the text"}: the first ${shown} of ${total} characters`;
  const places = distinctPlaces(texts).map((place) => pathInNote(place) || "the list");
  return `${texts.length} long texts are clipped at …: ${firstFew(places, most)}`;
}

/** The fields that were left out, best first. */
function droppedFields(omissions: readonly Omission[]): Field[] {
  const fields = new Set(
    omissions.flatMap((one) => (one.kind === "field" ? (one.inside ?? one.field!) : [])),
  );
  return [...fields].sort((left, right) => right.points - left.points);
}

/** `most` bounds the names in a line. */
export function notesOf(
  omissions: readonly Omission[],
  most: number,
  summaries: readonly Summary[] = [],
): string[] {
  const shortened = (kind: string): Shortened[] =>
    omissions.filter((omission): omission is Shortened => omission.kind === kind && !omission.isLifted);
  const [texts, dropped] = [shortened("text"), droppedFields(omissions)];
  const noise = dropped.filter(({ isNoise }) => isNoise).map(({ steps }) => steps);
  const others = dropped.filter(({ isNoise }) => !isNoise);
  return [
    ...listNotes(shortened("items"), Math.ceil(most / 6), summaries),
    ...(texts.length > 0 ? [textNote(texts, Math.ceil(most / 5))] : []),
    ...(others.length > 0 ? [fieldsNote(others, most)] : []),
    ...(noise.length > 0 ? [`links and hashes left out: ${byEnding(noise, Math.ceil(most / 8))}`] : []),
  ];
}
