// Where `find` matched in a value, so that an answer shows the match itself even if its record is cut.
import {
  isPrimitive,
  type Path,
  setOwn,
  startsWith,
  type Value,
  type ValueObject,
} from "../../base/values.js";
import { ELLIPSIS, endOfCharacters } from "../fit/characters.js";
import type { Omission } from "../fit/value/cut.js";
import { type Match, matchesIn } from "../query/find.js";
import { excerptOf, type LineMatch, matchingLines } from "../query/lines.js";
import { pathInRequest } from "../query/parts.js";
import { containing } from "../query/search.js";
import { firstFew, inertJson, pathInNote, valueInNote } from "../query/wording.js";

/** A longer text that matches is not shown for its own sake, but by its matching lines. */
const LONG_TEXT = 1000;
const KEPT_START = 80;
const EXCERPT = { long: 240, short: 100 };
const MOST_PLACES = 3;

const linesOf = (value: Value, find: string): LineMatch[] =>
  typeof value === "string" && (value.length > EXCERPT.long || value.includes("\n"))
    ? matchingLines(value, find)
    : [];

/** One record that matched. */
export class FoundRecord {
  /** With its long matching texts clipped, unless its fields were asked for. */
  readonly shown: Value;
  private readonly clips: (Omission & { kind: "text" })[] = [];
  private readonly matches: (Match & { lines: LineMatch[] })[];

  constructor(
    record: Value,
    private readonly find: string,
    isWantedWhole: boolean,
  ) {
    this.matches = matchesIn(record, [], find).map((match) => ({
      ...match,
      lines: linesOf(match.value, find),
    }));
    this.shown = isWantedWhole
      ? record
      : this.matches.reduce((shown, match) => this.clipped(shown, match), record);
  }

  /** All that it lacks, given the cuts that were made in what it showed. A text that it clipped keeps its true length. */
  lacking(cuts: readonly Omission[]): Omission[] {
    const isAt = (one: Omission, other: Omission): boolean => startsWith(other.path, one.path);
    const lengthened = cuts.map((cut) => {
      const clip = this.clips.find((one) => isAt(one, cut));
      return clip && cut.kind === "text" ? { ...cut, total: clip.total } : cut;
    });
    const isStillShown = (clip: Omission): boolean =>
      !cuts.some(
        (cut) =>
          isAt(cut, clip) && (cut.kind !== "items" || !(Number(clip.path[cut.path.length]) < cut.shown)),
      );
    return [...lengthened, ...this.clips.filter(isStillShown)];
  }

  /** Notes on the matches that these cuts hide, with at most `most` lines of one text. */
  notes(origin: Path, omissions: readonly Omission[], most: number): string[] {
    const isHidden = (match: Match): boolean => omissions.some((omission) => this.hides(omission, match));
    const hidden = this.matches.filter(isHidden);
    // One match in sight says why the record is there, but not what else a long text holds.
    const told =
      hidden.length < this.matches.length ? hidden.filter(({ lines }) => lines.length > 1) : hidden;
    const excerpt = (text: string): string =>
      inertJson(excerptOf(text, this.find, most > 1 ? EXCERPT.long : EXCERPT.short));
    return told.slice(0, most > 1 ? MOST_PLACES : 1).map(({ path, value, lines }) => {
      const place = pathInNote([...origin, ...path]);
      if (lines.length === 0) return `${place}: ${excerpt(`${value as string}`)}`;
      const spelt = lines.slice(0, most).map(({ line, text }) => `line ${line}: ${excerpt(text)}`);
      if (lines.length === 1) return `${place}, ${spelt[0]}`;
      return [
        `${place} has ${lines.length} matches${lines.length > most ? `, of which the first ${most}` : ""}:`,
        ...spelt,
      ].join("\n");
    });
  }

  /** The path of a text with more matching lines than these notes give. */
  longerThan(most: number, omissions: readonly Omission[]): Path | undefined {
    return this.matches.find(
      (match) => match.lines.length > most && omissions.some((omission) => this.hides(omission, match)),
    )?.path;
  }

  private hides(omission: Omission, { path, value }: Match): boolean {
    if (!startsWith(path, omission.path)) return false;
    if (omission.kind === "field") return true;
    const step = path[omission.path.length];
    if (omission.kind === "items") return typeof step !== "number" || step >= omission.shown;
    return containing(this.find)((value as string).slice(Math.max(omission.shown - this.find.length + 1, 0)));
  }

  private clipped(record: Value, { path, value }: Match): Value {
    if (typeof value !== "string" || value.length <= LONG_TEXT) return record;
    const shown = endOfCharacters(value, KEPT_START);
    this.clips.push({ kind: "text", path, field: undefined, shown, total: value.length });
    return replaced(record, path, value.slice(0, shown) + ELLIPSIS);
  }
}

function replaced(owner: Value, [step, ...rest]: Path, value: Value): Value {
  if (step === undefined) return value;
  if (Array.isArray(owner)) return owner.with(step as number, replaced(owner[step as number]!, rest, value));
  const copy = { ...(owner as ValueObject) };
  setOwn(copy, step as string, replaced(copy[step]!, rest, value));
  return copy;
}

/** A row for each match, or for each matching line of a longer text. */
export function rowsOf(matches: readonly Match[], root: Value, find: string): Value[] {
  return matches.flatMap(({ path, value }): Value[] => {
    const place = { path: pathInRequest(root, path) };
    const lines = linesOf(value, find);
    return lines.length === 0
      ? [{ ...place, value }]
      : lines.map(({ line, text }) => ({ ...place, line, value: text }));
  });
}

/** A note on the matches outside the list that an answer is about. */
export function elsewhereNotes(matches: readonly Match[], find: string): string[] {
  const spell = ({ path, value }: Match): string => {
    const lines = linesOf(value, find);
    const text = lines[0]?.text ?? value;
    const shown =
      typeof text === "string" ? inertJson(excerptOf(text, find, EXCERPT.short)) : valueInNote(text);
    return `${pathInNote(path)}${lines.length > 1 ? ` (${lines.length} lines)` : ""}${isPrimitive(value) ? `: ${shown}` : ""}`;
  };
  const places = matches.map((match, place) => (place < MOST_PLACES ? spell(match) : ""));
  return matches.length === 0
    ? []
    : [`also found outside that list, at ${firstFew(places, MOST_PLACES, "; ")}`];
}
