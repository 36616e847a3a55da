// The views of a kept result: its first, a page of its records or of a text, or any other part.
import { isPrimitive, isRecord, type Path, setOwn, type Value, type ValueObject } from "../base/values.js";
import { Budget, type BudgetOptions, greatest } from "./budget.js";
import { ELLIPSIS, endOfCharacters, type Omission } from "./cut.js";
import { fit, type Fitted, type Fitting, framed, LOOKS_LIKE_NOTE } from "./fit.js";
import { inertJson, nameInNote, notesOf } from "./notes.js";
import { fieldPicker, hasField, positionsOf } from "./query.js";
import { follow, Mistake, pathInRequest, type Request } from "./request.js";
import type { Continuation, Kept } from "./store.js";
import { isKeyedList } from "./survey.js";
import { asNotes, wholePrompt } from "./view.js";

export interface PageSettings extends BudgetOptions {
  legend: boolean;
  toolName: string;
}

/** A page is cut from this many records, or more if they all fit. */
const FIRST_SLICE = 512;
const FENCE_LINE = /^[\s>]*(?:```|~~~)/m;
const TOO_SMALL = "The answer does not fit the budget. Ask for less, with a shorter request.";

const startsWith = (path: Path, start: Path): boolean =>
  start.length <= path.length && start.every((step, depth) => step === path[depth]);

/** What can be read on from where it stops: the cut lists that stand in no other, longest first, and the texts outside all lists. */
function continuationsOf(omissions: readonly Omission[], base: Path): Continuation[] {
  const outermost: (Omission & { shown: number; total: number })[] = [];
  // An omission comes before those inside it.
  for (const omission of omissions) {
    const isInList =
      omission.kind === "text" &&
      (omission.path.some((step) => typeof step === "number") || omission.field?.steps.includes("*"));
    const last = outermost.at(-1);
    if (omission.kind !== "field" && !isInList && !(last && startsWith(omission.path, last.path)))
      outermost.push(omission);
  }
  outermost.sort(
    (left, right) => Number(left.kind === "text") - Number(right.kind === "text") || right.total - left.total,
  );
  return outermost.map(({ path, shown }) => ({ steps: [...base, ...path], from: shown }));
}

/** The whole of a value, if that fits and nothing in it could pass for a note. */
export function wholeText(
  value: Value,
  budget: Budget,
  legend: boolean,
  lines: readonly string[] = [],
): string | undefined {
  const plain = budget.isSurelyOver(value)
    ? undefined
    : typeof value === "string" && lines.length === 0
      ? value
      : wholePrompt(value, legend, lines);
  const text = plain !== undefined && LOOKS_LIKE_NOTE.test(plain) ? framed(value, legend, lines) : plain;
  return text !== undefined && budget.fits(text) ? text : undefined;
}

export class Pages {
  private readonly budget: Budget;

  constructor(
    private readonly kept: Kept,
    private readonly settings: PageSettings,
  ) {
    this.budget = new Budget(settings);
  }

  /** `asked` are the notes on `pick` and `omit`. */
  first(asked: readonly string[] = []): string {
    const { value } = this.kept;
    if (typeof value === "string") return this.text(value, [], 0);
    const { text, omissions } = this.part(value, [], asked);
    this.kept.continuations = continuationsOf(omissions, []);
    return text;
  }

  read(request: Request): string {
    const { kept, budget, settings } = this;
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
    const picked = request.fields ? fieldPicker(request.fields, [part])(part) : part;
    return (
      wholeText(picked, budget, settings.legend) ??
      (steps.length === 0 && !request.fields
        ? this.first()
        : this.part(picked, steps, [], request.fields && "whole").text)
    );
  }

  private isKeyed(object: ValueObject): boolean {
    return isKeyedList(object, this.kept.keyLists.of(object));
  }

  private continues(steps: Path): boolean {
    return (
      this.kept.continuations?.some(
        (one) => one.steps.length === steps.length && startsWith(one.steps, steps),
      ) === true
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
          size: Array.isArray(part) ? part.length : this.kept.keyLists.of(part).length,
        };
      return (levels > 0 && this.listIn(part, [...steps, key], levels - 1)) || [];
    });
    return lists.sort((left, right) => right.size - left.size)[0];
  }

  private more(steps: Path, rest: Partial<Request> = {}): string {
    const { id, value } = this.kept;
    const { fields, where, find, sort, from } = rest;
    return `More: ${this.settings.toolName} ${inertJson({ id, path: pathInRequest(value, steps) || undefined, fields, where, find, sort, from })}`;
  }

  /** The last line of a view: where to read on, or else the way to something that it lacks. */
  private moreAfter(
    next: Continuation | undefined,
    omissions: readonly Omission[],
    locate: (path: Path) => Path,
  ): string[] {
    if (next) return [this.more(next.steps, { from: next.from })];
    const [lacking] = ["text", "items", "field"].flatMap(
      (kind) => omissions.find((omission) => omission.kind === kind) ?? [],
    );
    return lacking ? [this.more(locate(lacking.path))] : [];
  }

  /** When one list or text has been read to its end, the next of those that the first view cut. */
  private after(steps: Path): Continuation | undefined {
    if (this.kept.continuations === undefined && typeof this.kept.value !== "string") this.first();
    const all = this.kept.continuations ?? [];
    const place = all.findIndex((one) => one.steps.length === steps.length && startsWith(one.steps, steps));
    return place < 0 ? undefined : all[place + 1];
  }

  private fitted(fitting: Pick<Fitting, "value" | "linesBelow" | "chosen" | "isKeyed">): Fitted {
    const { fitted } = fit({
      ...fitting,
      budget: this.budget,
      legend: this.settings.legend,
      keyLists: this.kept.keyLists,
      needsRecord: true,
    });
    if (fitted === undefined) throw new Mistake(TOO_SMALL);
    return fitted;
  }

  private part(value: Value, steps: Path, asked: readonly string[], chosen?: "whole"): Fitted {
    return this.fitted({
      value,
      chosen,
      linesBelow: (omissions, most) => [
        ...asNotes([...notesOf(omissions, most), ...asked]),
        ...this.moreAfter(continuationsOf(omissions, steps)[0], omissions, (path) => [...steps, ...path]),
      ],
    });
  }

  private scalar(value: Value, steps: Path, { where, sort, fields, find, from = 0 }: Request): string {
    const isText = typeof value === "string";
    if (where ?? sort ?? fields ?? (!isText && find))
      throw new Mistake(
        `That part is one value, with no records. ${isText ? "Use from or find." : "Give only its path."}`,
      );
    if (!isText) return wholeText(value, this.budget, false) ?? this.text(`${value as bigint}`, steps, from);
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

  /** A result that is plain text is shown as it is, unless a line of it could pass for one of ours. A text in a value is quoted. */
  private text(whole: string, steps: Path, start: number): string {
    const { budget } = this;
    const from = start - Number(/^[\ud800-\udbff][\udc00-\udfff]$/.test(whole.slice(start - 1, start + 1)));
    const next = this.after(steps);
    const pageTo = (end: number): string => {
      const page = whole.slice(from, end);
      const isLast = end === whole.length;
      const notes =
        from === 0 && isLast
          ? []
          : asNotes([`characters ${from} to ${end - 1} of ${whole.length}, counting from 0`]);
      const lines = [
        ...notes,
        ...this.moreAfter(isLast ? (from > 0 ? next : undefined) : { steps, from: end }, [], () => []),
      ];
      const isPlain = steps.length === 0 && !FENCE_LINE.test(page) && !LOOKS_LIKE_NOTE.test(page);
      return isPlain
        ? ["```", page, "```", ...lines].join("\n")
        : framed(isLast ? page : page + ELLIPSIS, false, lines);
    };
    const endAt = (count: number): number => {
      const end = endOfCharacters(whole, count, from);
      // It ends after a line or a word, if one ends in its last twentieth.
      const tail = end < whole.length ? whole.slice(end - Math.floor((end - from) / 20), end) : "";
      const breakAt = tail.includes("\n") ? tail.lastIndexOf("\n") : tail.lastIndexOf(" ");
      return breakAt < 0 ? end : end - tail.length + breakAt + 1;
    };
    const page = budget.best(() => ({
      text: pageTo(
        endAt(
          greatest(
            1,
            (count) => budget.load(pageTo(endAt(count))),
            (count) => endAt(count) === whole.length,
          ),
        ),
      ),
    }));
    if (page === undefined) throw new Mistake(TOO_SMALL);
    return page.text;
  }

  private records(list: Value[] | ValueObject, steps: Path, request: Request, isQuery: boolean): string {
    const { kept } = this;
    const { from = 0, fields, where, find, sort } = request;
    const keys = Array.isArray(list) ? undefined : kept.keyLists.of(list);
    const size = keys?.length ?? (list as Value[]).length;
    if (size === 0) throw new Mistake("That list is empty.");
    const all = (): Value[] => (keys ? Object.values(list) : (list as Value[]));
    const key = JSON.stringify([steps, where, find, sort]);
    if (isQuery && kept.query?.key !== key)
      kept.query = { key, positions: positionsOf(all(), keys, request) };
    const positions = isQuery ? kept.query!.positions : undefined;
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
      const { text, omissions } = this.fitted({
        value: isKeyed ? object : records,
        isKeyed,
        chosen: fields && "whole",
        linesBelow,
      });
      const shown = shownIn(omissions);
      if (shown === 0) throw new Mistake(TOO_SMALL);
      if (shown < length || length === total - from) return text;
    }
  }
}
