// result ─▶ ingest ─▶ select ─▶ query ─▶ fit ─▶ render ─▶ text
// Every entry goes through this, so a promise holds for all of them or for none. It does no input or output.
import { stringifyJson } from "../base/json.js";
import { flagOption, refuseOption } from "../base/options.js";
import type { Value } from "../base/values.js";
import { Budget, type BudgetOptions, type Room } from "./budget.js";
import type { Continuation } from "./fit/continuations.js";
import { type CutView, FirstView, joined, type Piece } from "./fit/first-view.js";
import { opened, withJsonAsValues } from "./ingest/open.js";
import { contentOf, isReadable, type Part, type ReadablePart } from "./ingest/parts.js";
import { isOwnView, rememberView, selectionMark } from "./own-views.js";
import { type Answer, answer, type MoreLine, type ReadSettings } from "./read/answer.js";
import { pathInRequest } from "./query/parts.js";
import type { Request } from "./query/arguments.js";
import { asNotes } from "./render/frame.js";
import { inertJson } from "./render/names.js";
import { selectInText } from "./select/text/in-text.js";
import { selectParts } from "./select/select-parts.js";
import { Selection, type SelectionOptions } from "./select/selection.js";
import { DEAREST_ID, hashOf, idOf, type Kept, type Stored, storedJson } from "./store/kept.js";

export interface PipelineOptions extends BudgetOptions, SelectionOptions {
  legend?: boolean;
  /** Default `read_result`. */
  toolName?: string;
  /** Writes the last line of a cut view, in place of a call to that tool. It must be one line, and hold the id. */
  moreLine?: MoreLine;
}

export interface Shown {
  /** In the result's order. Media has none, and nor has a part that was joined to an earlier one. */
  pieces: Piece[];
  /** The pieces together, which are within the budget. */
  text: string;
  outcome: "as it came" | "converted" | "cut";
  /** Whether `pick` or `omit` took anything. */
  isChanged: boolean;
  /** The paths in `pick` and `omit` that match nothing, apart from those in `unremoved`. */
  unmatched: string[];
  /** The paths in `omit` whose name still occurs. */
  unremoved: string[];
  /** For a cut result: what must be in the store for the last line to work. */
  stored?: Stored;
}

type Written = Pick<Shown, "pieces" | "stored">;

export const DEFAULT_MAX_TOKENS = 10_000;
export const DEFAULT_TOOL_NAME = "read_result";
/** With less there is no room for a record beside the notes and the last line. */
const LEAST = { maxTokens: 150, maxCharacters: 400 };
const NOTHING_FITS = asNotes(["none of the result fits the budget"]).join("\n");

const withLine = (pieces: readonly Piece[], line: string): Piece[] =>
  pieces.with(-1, { ...pieces.at(-1)!, text: `${pieces.at(-1)!.text}\n${line}` });

/** For a result that could not be kept: the same view, without a last line that cannot work. */
export function withoutLastLine({ stored, ...shown }: Shown): Shown {
  if (stored === undefined) return shown;
  const last = shown.pieces.at(-1)!;
  const pieces = shown.pieces.with(-1, { ...last, text: last.text.slice(0, last.text.lastIndexOf("\n")) });
  return { ...shown, pieces, text: joined(pieces) };
}

export class Pipeline {
  readonly settings: ReadSettings;
  readonly selection: Selection;

  constructor(options: PipelineOptions) {
    const { maxCharacters, countTokens, toolName = DEFAULT_TOOL_NAME } = options;
    const { maxTokens = maxCharacters === undefined ? DEFAULT_MAX_TOKENS : undefined } = options;
    const budget = new Budget({ maxTokens, maxCharacters, countTokens });
    for (const name of ["maxTokens", "maxCharacters"] as const)
      if (budget[name] < LEAST[name]) refuseOption(name, `at least ${LEAST[name]}`, budget[name]);
    this.selection = new Selection(options, selectInText);
    this.settings = {
      budget,
      legend: flagOption("legend", options.legend, true),
      hasPick: this.selection.hasPick,
      canAsk: true,
      moreLine: options.moreLine ?? ((request) => `More: ${toolName} ${inertJson(request)}`),
    };
  }

  /** `earlier` is what the store holds under `viewIdIn` of the result's text, if anything. */
  show(given: readonly Part[], earlier?: Kept): Shown {
    const before = given.filter(isReadable);
    const [only] = before;
    if (before.length === 1 && only!.kind === "text" && this.isRepeat(only!.text, earlier))
      return {
        pieces: [{ origin: only!.origin, text: only!.text }],
        text: only!.text,
        outcome: "as it came",
        isChanged: false,
        unmatched: [],
        unremoved: [],
      };
    const { parts, isChanged, unmatched, unremoved } = selectParts(withJsonAsValues(given), this.selection);
    // A table that lost a field was written again as JSON.
    const { pieces, stored } = this.fitted(isChanged ? withJsonAsValues(parts) : parts);
    const isSame =
      pieces.length === before.length && pieces.every(({ text }, at) => text === contentOf(before[at]!));
    const text = joined(pieces);
    if (!isSame && text.includes("```\n")) rememberView(text, this.selection);
    const outcome = stored ? "cut" : isSame ? "as it came" : "converted";
    const absent = unmatched.filter((path) => !unremoved.includes(path));
    return { pieces, text, outcome, isChanged, unmatched: absent, unremoved, stored };
  }

  /** Another view of a kept result. Whatever the request holds, it answers. */
  read(kept: Kept, request: Request): Answer {
    const answered = answer(kept, request, this.settings);
    rememberView(answered.text, this.selection);
    return answered;
  }

  private isRepeat(text: string, earlier: Kept | undefined): boolean {
    const { budget } = this.settings;
    return (
      text.includes("```") &&
      !budget.isSurelyOver(text) &&
      isOwnView(text, this.selection, earlier) &&
      budget.fits(text)
    );
  }

  private lastLine(id: string, root: Value, { steps, from }: Continuation): string {
    return this.settings.moreLine({ id, path: pathInRequest(root, steps) || undefined, from });
  }

  /** What fits stays as it is. Only then are texts opened for the records in them, and only then is anything cut. */
  private fitted(all: readonly Part[]): Written {
    const { budget } = this.settings;
    const parts = all.filter(isReadable);
    const hasMedia = parts.length < all.length;
    const asItIs = new FirstView(parts, budget, this.settings, hasMedia);
    const whole = asItIs.whole();
    if (whole) return { pieces: whole };
    const open = parts.flatMap(opened).filter(isReadable);
    if (open.length === parts.length && open.every((part, at) => part === parts[at]))
      return this.cut(asItIs, parts);
    const first = new FirstView(open, budget, this.settings, hasMedia);
    const converted = first.whole();
    return converted ? { pieces: converted } : this.cut(first, open);
  }

  private cut(first: FirstView, parts: readonly ReadablePart[]): Written {
    let written: { root: Value; json: string; digest: string } | undefined;
    const finished = ({ pieces, root, next }: CutView): Written & { text: string } => {
      if (next.length === 0) return { text: joined(pieces), pieces };
      if (written?.root !== root) {
        const json = stringifyJson(root);
        written = { root, json, digest: hashOf(json) };
      }
      const withId = (id: string): Piece[] => withLine(pieces, this.lastLine(id, root, next[0]!));
      const id = idOf(written.digest, joined(withId(DEAREST_ID)), selectionMark(this.selection));
      const json = storedJson(written.json, next[0]!.from === undefined ? [] : next);
      const shown = withId(id);
      return { text: joined(shown), pieces: shown, stored: { id, json } };
    };
    const search = (room: Room): ReturnType<typeof finished> | undefined => {
      const view = first.within(room, (root, next) => [this.lastLine(DEAREST_ID, root, next)]);
      return view && finished(view);
    };
    return (
      this.settings.budget.best(search) ??
      finished({
        pieces: [{ origin: parts[0]!.origin, text: NOTHING_FITS }],
        root: parts.length === 1 ? contentOf(parts[0]!) : parts.map(contentOf),
        next: [{ steps: [], from: 0 }],
        fitted: undefined,
      })
    );
  }
}
