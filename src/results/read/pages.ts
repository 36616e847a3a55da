// The views of a kept result: a page of its records or of a text, or any other part.
import { isPrimitive, isRecord, type Path, setOwn, type Value, type ValueObject } from "../../base/values.js";
import type { Budget } from "../budget.js";
import type { BlockSettings } from "../fit/blocks.js";
import { type Continuation, continuationsOf, lackingPart, startsWith } from "../fit/continuations.js";
import { ELLIPSIS } from "../fit/characters.js";
import { hasLines } from "../fit/long-texts.js";
import { FirstView, joined } from "../fit/first-view.js";
import { pageOf, type TextView } from "../fit/text/page.js";
import type { Omission } from "../fit/value/cut.js";
import { type Fitted, type Fitting, type LinesBelow, ValueViews } from "../fit/value/fit.js";
import { notesOf } from "../fit/value/omission-notes.js";
import { isKeyedList, KeyLists } from "../fit/value/survey.js";
import { asNotes, fenced, framed, wholeValue } from "../render/frame.js";
import { nameInNote } from "../render/names.js";
import type { Kept } from "../store/kept.js";
import { fieldPicker, hasField, positionsOf } from "./query.js";
import { follow, Mistake, pathInRequest, type Request } from "./request.js";

/** Writes the line that makes a request. An argument that is not used is undefined. */
export type MoreLine = (request: Request) => string;

export interface ReadSettings extends BlockSettings {
  budget: Budget;
  moreLine: MoreLine;
}

/** A page is cut from this many records, or more if they all fit. */
const FIRST_SLICE = 512;
const TOO_SMALL = "The answer does not fit the budget. Ask for less, with a shorter request.";

const keyLists = /* @__PURE__ */ new KeyLists();
/** The latest query of each result, which its next page will ask again. */
const queries = /* @__PURE__ */ new WeakMap<Kept, { key: string; positions: number[] }>();

export class Pages {
  private readonly budget: Budget;

  constructor(
    private readonly kept: Kept,
    private readonly settings: ReadSettings,
  ) {
    this.budget = settings.budget;
  }

  read(request: Request): string {
    const { kept } = this;
    let { steps, part } = follow(kept.value, request.path);
    const isQuery = (request.where ?? request.find ?? request.sort) !== undefined;
    if (isPrimitive(part)) return this.scalar(part, steps, request);
    // A model asks of `{total, items}` what it means for the items.
    const isOwn =
      !isQuery && (request.fields?.some((name) => hasField(name, [part])) ?? request.from === undefined);
    if (
      isRecord(part) &&
      !isOwn &&
      !this.isKeyed(part) &&
      !(request.from !== undefined && !isQuery && !request.fields && this.continues(steps))
    )
      ({ steps, part } = this.listIn(part, steps) ?? { steps, part });
    const isList =
      Array.isArray(part) || (isRecord(part) && (!isOwn || (this.isKeyed(part) && !request.fields)));
    if (isList && (isQuery || request.fields || request.from))
      return this.records(part, steps, request, isQuery);
    if (!request.fields) return this.firstView(part, steps).text;
    const picked = fieldPicker(request.fields, [part])(part);
    return this.whole(picked) ?? this.part(picked, steps).text;
  }

  private whole(value: Value): string | undefined {
    const text = this.budget.isSurelyOver(value) ? undefined : wholeValue(value, this.settings.legend, []);
    return text !== undefined && this.budget.fits(text) ? text : undefined;
  }

  /** A part, as it would be shown if it were a result. */
  private firstView(value: Value, base: Path): { text: string; next: Continuation[] } {
    const first = new FirstView([{ kind: "value", value }], this.budget, this.settings);
    const whole = first.whole();
    if (whole) return { text: joined(whole), next: [] };
    const lastLine = ({ steps, from }: Continuation): string => this.more([...base, ...steps], { from });
    const view = this.budget.best((room) => {
      const cut = first.within(room, (_, next) => [lastLine(next)]);
      return (
        cut && {
          text: [joined(cut.pieces), ...cut.next.slice(0, 1).map(lastLine)].join("\n"),
          next: cut.next,
        }
      );
    });
    if (view === undefined) throw new Mistake(TOO_SMALL);
    return view;
  }

  /** Release 3 did not keep where its first view stopped, so each list is read from its start, which skips nothing. */
  private continuations(): readonly Continuation[] {
    const { next, value } = this.kept;
    if (next !== undefined || isPrimitive(value)) return next ?? [];
    return this.firstView(value, []).next.flatMap(({ steps, from }) =>
      from === undefined ? [] : { steps, from: 0 },
    );
  }

  private isKeyed(object: ValueObject): boolean {
    return isKeyedList(object, keyLists.of(object));
  }

  private continues(steps: Path): boolean {
    return this.continuations().some(
      (one) => one.steps.length === steps.length && startsWith(one.steps, steps),
    );
  }

  /** The longest list in an object, a few levels down. */
  private listIn(
    object: ValueObject,
    steps: (string | number)[],
    levels = 4,
  ): { steps: (string | number)[]; part: Value[] | ValueObject; size: number } | undefined {
    const lists = Object.entries(object).flatMap(([key, part]) => {
      if (isPrimitive(part)) return [];
      if (Array.isArray(part) || this.isKeyed(part))
        return {
          steps: [...steps, key],
          part,
          size: Array.isArray(part) ? part.length : keyLists.of(part).length,
        };
      return (levels > 0 && this.listIn(part, [...steps, key], levels - 1)) || [];
    });
    return lists.sort((left, right) => right.size - left.size)[0];
  }

  private more(steps: Path, rest: Partial<Request> = {}): string {
    const { id, value } = this.kept;
    const { fields, where, find, sort, from } = rest;
    return this.settings.moreLine({
      id,
      path: pathInRequest(value, steps) || undefined,
      fields,
      where,
      find,
      sort,
      from,
    });
  }

  /** The last line of a view: where to read on, or else the way to something that it lacks. */
  private moreAfter(
    next: Continuation | undefined,
    omissions: readonly Omission[],
    locate: (path: Path) => Path,
  ): string[] {
    return (next ? [next] : lackingPart(omissions, locate)).map(({ steps, from }) =>
      this.more(steps, { from }),
    );
  }

  /** When one list or text has been read to its end, the next of those that the first view cut. */
  private after(steps: Path): Continuation | undefined {
    const all = this.continuations();
    const place = all.findIndex((one) => one.steps.length === steps.length && startsWith(one.steps, steps));
    return place < 0 ? undefined : all[place + 1];
  }

  private fitted(fitting: Pick<Fitting, "value" | "chosen" | "isKeyed">, linesBelow: LinesBelow): Fitted {
    const { legend, hasPick } = this.settings;
    const chosen = fitting.chosen ?? (hasPick ? "kept" : undefined);
    const views = new ValueViews({ ...fitting, chosen, legend, keyLists, needsRecord: true });
    const fitted = this.budget.best((room) => views.within(room, linesBelow));
    if (fitted === undefined) throw new Mistake(TOO_SMALL);
    return fitted;
  }

  private part(value: Value, steps: Path): Fitted {
    return this.fitted({ value, chosen: "whole" }, (omissions, most) => [
      ...asNotes(notesOf(omissions, most)),
      ...this.moreAfter(continuationsOf(omissions, steps)[0], omissions, (path) => [...steps, ...path]),
    ]);
  }

  private scalar(value: Value, steps: Path, { where, sort, fields, find, from = 0 }: Request): string {
    const isText = typeof value === "string";
    if (where ?? sort ?? fields ?? (!isText && find))
      throw new Mistake(
        `That part is one value, with no records. ${isText ? "Use from or find." : "Give only its path."}`,
      );
    if (!isText) return this.whole(value) ?? this.text(`${value as bigint}`, steps, from);
    if (from > 0 && from >= value.length)
      throw new Mistake(`The text has ${value.length} characters, so from is at most ${value.length - 1}.`);
    if (find === undefined) return this.text(value, steps, from);
    const pattern = new RegExp(find.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "gi");
    pattern.lastIndex = from;
    const index = pattern.exec(value)?.index;
    if (index === undefined)
      throw new Mistake(`The text does not hold that${from > 0 ? ` after character ${from}` : ""}.`);
    return this.text(value, steps, Math.max(value.lastIndexOf("\n", index) + 1, index - 40, from));
  }

  /** Lines stay lines. A text of one line inside a value is quoted, which shows where it starts and ends. */
  private text(whole: string, steps: Path, start: number): string {
    const after = this.after(steps);
    const frame = ({ body, notes, next }: TextView): string => {
      const isLast = next === whole.length;
      const lines = [
        ...asNotes(notes),
        ...this.moreAfter(isLast ? (start > 0 ? after : undefined) : { steps, from: next }, [], () => []),
      ];
      return steps.length === 0 || hasLines(whole)
        ? fenced(body, lines)
        : framed(isLast ? body : body + ELLIPSIS, false, lines);
    };
    const page = this.budget.best((room) => {
      const view = pageOf(whole, start, room, frame);
      return view && { text: frame(view) };
    });
    if (page === undefined) throw new Mistake(TOO_SMALL);
    return page.text;
  }

  private records(list: Value[] | ValueObject, steps: Path, request: Request, isQuery: boolean): string {
    const { kept } = this;
    const { from = 0, fields, where, find, sort } = request;
    const keys = Array.isArray(list) ? undefined : keyLists.of(list);
    const size = keys?.length ?? (list as Value[]).length;
    if (size === 0) throw new Mistake("That list is empty.");
    const all = (): Value[] => (keys ? Object.values(list) : (list as Value[]));
    const key = JSON.stringify([steps, where, find, sort]);
    if (isQuery && queries.get(kept)?.key !== key)
      queries.set(kept, { key, positions: positionsOf(all(), keys, request) });
    const positions = isQuery ? queries.get(kept)!.positions : undefined;
    const total = positions?.length ?? size;
    if (total === 0) throw new Mistake(`None of the ${size} records matches.`);
    if (from >= total)
      throw new Mistake(
        `There are ${total} ${isQuery ? "matches" : "records"}, so from is at most ${total - 1}.`,
      );
    const stepAt = (place: number): string | number => {
      const position = positions?.[from + place] ?? from + place;
      return keys?.[position] ?? position;
    };
    const pick = fields ? fieldPicker(fields, all()) : (record: Value): Value => record;
    // An object would put keys that are numbers back in their own order, so matches are a list.
    const isKeyed = keys !== undefined && !isQuery;
    const next = isQuery || fields ? undefined : this.after(steps);

    for (let length = Math.min(FIRST_SLICE, total - from); ; length = Math.min(length * 8, total - from)) {
      const places = Array.from({ length }, (_, place) => stepAt(place));
      const records = places.map((step) => pick((list as Record<string, Value>)[step]!));
      const object: ValueObject = {};
      if (isKeyed) records.forEach((record, place) => setOwn(object, places[place] as string, record));
      const shownIn = ([first]: readonly Omission[]): number =>
        first?.kind === "items" && first.path.length === 0 ? first.shown : length;
      const linesBelow = (omissions: Omission[], most: number): string[] => {
        const shown = shownIn(omissions);
        const inner = omissions.filter(({ path }) => path.length > 0);
        const range = `${from} to ${from + shown - 1} of ${total}, counting from 0`;
        const notes = isQuery
          ? [
              `${total} of ${size} records match${shown < total ? `; these are ${range}` : ""}`,
              `their ${keys ? "keys" : "positions"} in the original: ${places.slice(0, shown).map(nameInNote).join(",")}`,
            ]
          : [`records ${range}${fields ? ", with only the fields asked for" : ""}`];
        const locate = ([first, ...rest]: Path): Path => [
          ...steps,
          isKeyed ? first! : places[first as number]!,
          ...rest,
        ];
        const placed = inner.map((omission) => ({
          ...omission,
          path: locate(omission.path).slice(steps.length),
        }));
        const more =
          from + shown < total
            ? [this.more(steps, { ...request, from: from + shown })]
            : this.moreAfter(next, inner, locate);
        return [...asNotes([...notes, ...notesOf(placed, most)]), ...more];
      };
      const { text, omissions } = this.fitted(
        { value: isKeyed ? object : records, isKeyed, chosen: fields && "whole" },
        linesBelow,
      );
      const shown = shownIn(omissions);
      if (shown === 0) throw new Mistake(TOO_SMALL);
      if (shown < length || length === total - from) return text;
    }
  }
}
