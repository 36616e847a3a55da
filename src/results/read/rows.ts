// A page of a table's rows, with the notes that say which they are, and the line that leads to the rest.
import { grouped } from "../../base/grouped.js";
import { type Path, setOwn, type Value, type ValueObject } from "../../base/values.js";
import { type Continuation, lackingPart } from "../fit/continuations.js";
import type { Omission } from "../fit/value/cut.js";
import { notesOf } from "../fit/value/omission-notes.js";
import type { Request } from "../query/arguments.js";
import { firstAt, startsWith, type Steps } from "../query/fields.js";
import { pathInRequest } from "../query/parts.js";
import type { Table } from "../query/table.js";
import { inertJson, nameInNote, pathInNote, valueInNote } from "../query/wording.js";
import { asNotes, framed } from "../render/frame.js";
import { FoundRecord } from "./found.js";
import { limitAfter, type Range, rangeOf } from "./range.js";
import { type Reading, tooSmall } from "./reading.js";

export interface Listing {
  table: Table;
  /** A plural, such as "records". */
  noun: string;
  /** What the rows are, such as "12 of 60 records match". A plain page of a list has none. */
  summary?: string;
  /** The list's path, which the rows' origins start with. */
  base: Path;
  /** The path that `More:` gives, if that is not the request's own. */
  steps?: Path;
  /** Where `More:` leads after the last row. */
  next?: Continuation;
  /** Leaves a row with the fields that were asked for. */
  pick?: (row: Value) => Value;
  /** The field that the rows are sorted by. Its values are given even if it has to be left out. */
  sortedBy?: Steps;
}

/** A page is cut from this many rows, or more if they all fit. */
const FIRST_SLICE = 512;
const MOST_POSITIONS = 20;
const LONGEST_KEY = 200;
/** With more records than this, each gives one matching line. */
const FEW_FOUND = 3;
const MOST_FOUND_LINES = 25;

const keyInNote = (key: string): string =>
  key.length > LONGEST_KEY || nameInNote(key) === key ? nameInNote(key) : inertJson(key);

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
    readonly length: number,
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
    const chosen = listing.pick || !listing.table.originOf ? "whole" : undefined;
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
    return this.listing.table.originOf?.(this.range.start + place) ?? [this.range.start + place];
  }

  /** A row's origin within its list. A gathered list has no place of its own, so its rows give their whole paths. */
  private positionOf(place: number): Path {
    const [origin, { base }] = [this.originOf(place), this.listing];
    return startsWith(origin, base) && origin.length === base.length + 1 ? origin.slice(-1) : origin;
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
    const shown = this.shownWith(omissions);
    const cuts = this.cutsByRow(omissions, shown);
    const placed = cuts.flatMap((own, place) =>
      own.map((cut) => ({ ...cut, path: [...this.positionOf(place), ...cut.path] })),
    );
    const isCutShort = range.start + shown < range.end;
    const lacks = isBrief && placed.length > 0 ? ["parts of it are left out"] : notesOf(placed, most);
    const foundLines =
      isBrief || listing.table.rows.length > FEW_FOUND ? 1 : Math.min(most, MOST_FOUND_LINES);
    const remarks = [
      ...this.positionNotes(shown),
      ...cuts.flatMap(
        (own, place) => this.found?.[place]!.notes(this.originOf(place), own, foundLines) ?? [],
      ),
      ...(isBrief ? [] : this.sortNotes(cuts)),
      ...listing.table.notes,
    ];
    const which = this.rangeNote(shown);
    const notes =
      isCutShort || lacks.length > 0 ? asNotes([which, ...lacks], remarks) : asNotes([], [which, ...remarks]);
    return [...notes, ...(isCutShort ? [this.moreAfter(shown)] : this.lastLine(cuts, foundLines))];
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

  private rangeNote(shown: number): string {
    const { table, noun, summary, pick } = this.listing;
    const [{ start }, total] = [this.range, table.rows.length];
    const range = `${start} to ${start + shown - 1} of ${total}, counting from 0`;
    if (summary === undefined) return `${noun} ${range}${pick ? ", with only the fields asked for" : ""}`;
    return shown === total ? summary : `${summary}; these are ${start === 0 ? `the first ${shown}` : range}`;
  }

  /** A key is part of its record, so it is always given. Positions are given when they are few. */
  private positionNotes(shown: number): string[] {
    const { table, summary } = this.listing;
    const positions = (): Path[] => Array.from({ length: shown }, (_, place) => this.positionOf(place));
    if (table.isKeyed && !this.isObject) {
      const keys = positions().map((position) =>
        (this.isBrief ? nameInNote : keyInNote)(`${position.at(-1)}`),
      );
      return [`their keys in the original: ${keys.join(",")}`];
    }
    if (
      !table.originOf ||
      summary === undefined ||
      this.isBrief ||
      this.range.end - this.range.start > MOST_POSITIONS
    )
      return [];
    return [`their positions in the original: ${positions().map(pathInNote).join(",")}`];
  }

  private sortNotes(cuts: readonly Omission[][]): string[] {
    const { sortedBy, table } = this.listing;
    const drops = ({ kind, path }: Omission): boolean =>
      kind === "field" && startsWith(sortedBy!, path as Steps);
    if (sortedBy === undefined || !cuts.flat().some(drops)) return [];
    const values = cuts.map((_, place) =>
      valueInNote(firstAt(table.rows[this.range.start + place]!, sortedBy)),
    );
    return [`their ${pathInNote(sortedBy)}: ${values.join(",")}`];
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
    const placed = cuts.flatMap((own, place) =>
      own.map((cut) => ({ ...cut, path: [...this.originOf(place), ...cut.path] })),
    );
    return reading.moreOf(lackingPart(placed, (path) => path)[0]);
  }
}

export function rowsPage(reading: Reading, request: Request, listing: Listing): string {
  const range = rangeOf(request, listing.table.rows.length, listing.noun);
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
