// A page of a table's rows, with the notes that say which they are, and the line that leads to the rest.
import { grouped } from "../../base/grouped.js";
import { type Path, setOwn, type Value, type ValueObject } from "../../base/values.js";
import { lackingPart } from "../fit/continuations.js";
import type { Omission } from "../fit/value/cut.js";
import { notesOf } from "../fit/value/omission-notes.js";
import type { Request } from "../query/arguments.js";
import { pathInRequest } from "../query/parts.js";
import { inertJson } from "../query/wording.js";
import { asNotes, framed } from "../render/frame.js";
import { FoundRecord } from "./found.js";
import { limitAfter, type Range, rangeOf } from "./range.js";
import { type Reading, tooSmall } from "./reading.js";
import {
  keysNote,
  type Listing,
  originOf,
  positionNotes,
  positionOf,
  rangeNote,
  sortNotes,
} from "./row-notes.js";

/** A page is cut from this many rows, or more if they all fit. */
const FIRST_SLICE = 512;
const MOST_RANKED = 50;
const RANKED_TOKENS = { large: 200, each: 70, notes: 240 };
/** With more records than this, each gives one matching line. */
const FEW_FOUND = 3;
const MOST_FOUND_LINES = 25;

/** Each row's cuts, with the row's own path before theirs. */
const placed = (cuts: readonly Omission[][], pathOf: (place: number) => Path): Omission[] =>
  cuts.flatMap((own, place) => own.map((cut) => ({ ...cut, path: [...pathOf(place), ...cut.path] })));

class Page {
  private readonly found: FoundRecord[] | undefined;
  private readonly rows: Value[];
  /** An object would put keys that are numbers back in their own order, so rows in another order are a list. */
  private readonly isObject: boolean;

  /** It is cut from `length` rows. A brief page, for a small budget, has only the notes that it needs. */
  constructor(
    private readonly reading: Reading,
    private readonly request: Request,
    private readonly listing: Listing,
    private readonly range: Range,
    private readonly length: number,
    private readonly isBrief: boolean,
  ) {
    const { table, pick, summary } = listing;
    const rows = table.rows.slice(range.start, range.start + length).map((row) => (pick ? pick(row) : row));
    const { find } = request;
    this.found =
      find !== undefined && table.originOf
        ? rows.map((row) => new FoundRecord(row, find, pick !== undefined))
        : undefined;
    this.rows = this.found?.map(({ shown }) => shown) ?? rows;
    this.isObject = table.isKeyed === true && summary === undefined && !isBrief;
  }

  /** Nothing, if not one row fits. */
  fitted(): { text: string; shown: number } | undefined {
    const { reading, rows, isObject, listing } = this;
    const object: ValueObject = {};
    if (isObject) rows.forEach((row, place) => setOwn(object, this.originOf(place).at(-1) as string, row));
    // A list of texts has no fields to give up, and its pages would hold nothing but their starts.
    const hasTexts = !this.found && rows.some((row) => typeof row === "string");
    const chosen = listing.pick || hasTexts || !listing.table.originOf ? "whole" : undefined;
    const fitting = { value: isObject ? object : rows, isKeyed: isObject, chosen } as const;
    const fitted = reading.fitted(fitting, (omissions, most) => this.linesBelow(omissions, most));
    const shown = fitted ? this.shownWith(fitted.omissions) : 0;
    return shown > 0 ? { text: fitted!.text, shown } : undefined;
  }

  /** Passes over a row that cannot be shown, so that paging goes on. */
  skipped(): string | undefined {
    const { reading, range, listing } = this;
    const path = listing.table.originOf && pathInRequest(reading.kept.value, this.originOf(0));
    const note = `row ${range.start} of ${listing.table.rows.length} does not fit`;
    const more = range.start + 1 < range.end ? [this.moreAfter(1)] : reading.moreOf(listing.next);
    const notes = [...(path ? [`${note}; its path is ${inertJson(path)}`] : []), note];
    return notes
      .map((one) => framed([], false, [...asNotes([one]), ...more]))
      .find((text) => reading.budget.fits(text));
  }

  private originOf(place: number): Path {
    return originOf(this.listing, this.range.start + place);
  }

  private shownWith([first]: readonly Omission[]): number {
    return first?.kind === "items" && first.path.length === 0 ? first.shown : this.length;
  }

  private moreAfter(shown: number): string {
    const { reading, request, listing, range } = this;
    return reading.more(listing.steps, {
      ...request,
      from: range.start + shown,
      limit: limitAfter(request, shown),
    });
  }

  private linesBelow(omissions: readonly Omission[], most: number): string[] {
    const { listing, range, isBrief } = this;
    const cuts = this.cutsByRow(omissions, this.shownWith(omissions));
    const shown = { start: range.start, end: range.start + cuts.length };
    const inList = placed(cuts, (place) => positionOf(listing, range.start + place));
    const lacks = isBrief && inList.length > 0 ? ["parts of it are left out"] : notesOf(inList, most);
    const foundLines =
      isBrief || listing.table.rows.length > FEW_FOUND ? 1 : Math.min(most, MOST_FOUND_LINES);
    const [which, remarks] = [rangeNote(listing, shown), this.remarks(shown, cuts, foundLines)];
    if (shown.end < range.end) return [...asNotes([which, ...lacks], remarks), this.moreAfter(cuts.length)];
    const notes = lacks.length > 0 ? asNotes([which, ...lacks], remarks) : asNotes([], [which, ...remarks]);
    return [...notes, ...this.lastLine(cuts, foundLines)];
  }

  private remarks(shown: Range, cuts: readonly Omission[][], foundLines: number): string[] {
    const { listing, range, isBrief, isObject, found } = this;
    const { isKeyed, notes } = listing.table;
    return [
      ...(isKeyed && !isObject ? [keysNote(listing, shown, isBrief)] : []),
      ...(isKeyed || isBrief ? [] : positionNotes(listing, range, shown)),
      ...cuts.flatMap((own, place) => found?.[place]!.notes(this.originOf(place), own, foundLines) ?? []),
      ...(isBrief ? [] : sortNotes(listing, shown, cuts.flat())),
      ...notes,
    ];
  }

  /** For each row that is shown, what it lacks, with paths from that row. */
  private cutsByRow(omissions: readonly Omission[], shown: number): Omission[][] {
    const byStep = new Map(
      grouped(
        omissions.filter(({ path }) => path.length > 0),
        ({ path }) => `${path[0]}`,
      ),
    );
    return Array.from({ length: shown }, (_, place) => {
      const step = this.isObject ? this.originOf(place).at(-1) : place;
      const cuts = (byStep.get(`${step}`) ?? []).map((cut) => ({ ...cut, path: cut.path.slice(1) }));
      return this.found?.[place]!.lacking(cuts) ?? cuts;
    });
  }

  /** After the last row that was asked for: what the first view cut next, or else the way to something that these lack. */
  private lastLine(cuts: readonly Omission[][], foundLines: number): string[] {
    const { reading, listing, request, range } = this;
    if (listing.next && range.end === listing.table.rows.length) return reading.moreOf(listing.next);
    if (!listing.table.originOf) return [];
    for (const [place, own] of cuts.entries()) {
      const path = this.found?.[place]!.longerThan(foundLines, own);
      if (path) return [reading.more([...this.originOf(place), ...path], { find: request.find })];
    }
    const inResult = placed(cuts, (place) => this.originOf(place));
    return reading.moreOf(lackingPart(inResult, (path) => path)[0]);
  }
}

/** "The top five" asks which they are. If the records are large, the answer has only their main fields. */
function rankingPage(reading: Reading, request: Request, listing: Listing, range: Range): string | undefined {
  const count = range.end - range.start;
  if (
    !request.sort ||
    !request.limit ||
    listing.pick ||
    !listing.table.originOf ||
    count < 2 ||
    count > MOST_RANKED
  )
    return undefined;
  const rows = listing.table.rows.slice(range.start, range.end);
  if (reading.narrowed(count * RANKED_TOKENS.large).whole(rows) !== undefined) return undefined;
  const page = new Page(
    reading.narrowed(RANKED_TOKENS.notes + count * RANKED_TOKENS.each),
    request,
    listing,
    range,
    count,
    false,
  ).fitted();
  return page?.shown === count ? page.text : undefined;
}

export function rowsPage(reading: Reading, request: Request, listing: Listing): string {
  const range = rangeOf(request, listing.table.rows.length, listing.noun);
  const ranking = rankingPage(reading, request, listing, range);
  if (ranking !== undefined) return ranking;
  const asked = range.end - range.start;
  for (let length = Math.min(FIRST_SLICE, asked); ; length = Math.min(length * 8, asked)) {
    const page = new Page(reading, request, listing, range, length, false).fitted();
    if (page === undefined) break;
    if (page.shown < length || length === asked) return page.text;
  }
  const brief = (notes: number): Page => {
    const table = { ...listing.table, notes: listing.table.notes.slice(0, notes) };
    return new Page(reading, request, { ...listing, table }, range, 1, true);
  };
  const text =
    (brief(Infinity).fitted() ?? brief(1).fitted() ?? brief(0).fitted())?.text ?? brief(0).skipped();
  if (text === undefined) throw tooSmall();
  return text;
}
