// The notes that say what a cut value lacks.
import { grouped } from "../../../base/grouped.js";
import type { Path } from "../../../base/values.js";
import { firstFew, LONGEST_NAME, nameInNote, pathInNote } from "../../render/names.js";
import type { Omission } from "./cut.js";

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

function byParent(places: Path[], most: number): string {
  const groups = grouped(places, (path) => pathInNote(path.slice(0, -1)));
  const each = Math.max(Math.floor(most / groups.length), 1);
  const shown = groups.slice(0, Math.ceil(most / 2));
  const parts = shown.map(([parent, paths]) => {
    const names = firstFew(
      paths.map((path) => nameInNote(path.at(-1)!)),
      each,
    );
    return parent === "" ? names : paths.length === 1 ? `${parent}.${names}` : `${parent}.{${names}}`;
  });
  const others = places.length - shown.reduce((total, [, paths]) => total + paths.length, 0);
  return parts.join("; ") + (others > 0 ? `; and ${others} more` : "");
}

type Shortened = Omission & { kind: "items" | "text" };

function listNotes(lists: Shortened[], most: number): string[] {
  const groups = grouped(lists, (list) => pathInNote(placeOf(list)) + (list.path.length === 0 ? "" : " "));
  const notes = groups.slice(0, most).map(([place, group]) => {
    const [{ path, shown, total, small }] = group as [Shortened];
    if (group.length === 1)
      return `${pathInNote(path) || "the list"}: the first ${shown} of ${total}${small ? `, and ${small} small values` : ""}`;
    const longest = group.reduce((length, list) => Math.max(length, list.total), 0);
    return `${place.trim() || "inner lists"}: the first ${shown} in each of ${group.length} lists, of up to ${longest}`;
  });
  return groups.length > most
    ? [
        ...notes,
        `${lists.length - groups.slice(0, most).flatMap(([, group]) => group).length} more lists: the first ${lists[0]!.shown} of each`,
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

/** `most` bounds the names in a line. */
export function notesOf(omissions: readonly Omission[], most: number): string[] {
  const shortened = (kind: string): Shortened[] =>
    omissions.filter((omission): omission is Shortened => omission.kind === kind && !omission.isLifted);
  const dropped = (cause: string): Path[] =>
    distinctPlaces(omissions.filter((omission) => omission.kind === "field" && omission.cause === cause));
  const [texts, noise, others] = [shortened("text"), dropped("noise"), dropped("room")];
  return [
    ...listNotes(shortened("items"), Math.ceil(most / 4)),
    ...(texts.length > 0 ? [textNote(texts, Math.ceil(most / 2))] : []),
    ...(noise.length > 0 ? [`links and hashes left out: ${byEnding(noise, Math.ceil(most / 2))}`] : []),
    ...(others.length > 0 ? [`fields left out: ${byParent(others, most)}`] : []),
  ];
}
