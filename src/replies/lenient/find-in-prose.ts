// Finds what may be a document in text that has no fence. The parser says what each line opens.
import { endsInHeader, marginOf, openingOf } from "../../format/parse/pieces.js";
import type { ParseSettings } from "../../format/parse/run-parser.js";
import { COUNT_ALONE } from "../../format/print/printer.js";
import type { LineOpening } from "../../format/tree/parse-state.js";
import { scanJson } from "./json-slips.js";
import type { Candidate } from "../extract/choose.js";
import type { Part } from "../extract/finder.js";
import {
  COMMENT_LINE,
  isRemark,
  isSurelyProse,
  mayBeProse,
  OPENS_JSON,
  OPENS_WITH_BRACKET,
} from "../extract/prose.js";

/** A line with the lines that are indented under it. */
interface Unit {
  start: number;
  end: number;
  line: string;
  margin: number;
  followsBlank: boolean;
  hasChildren: boolean;
  opening?: LineOpening;
}

/** A sentence that quotes code, such as a header. */
const INLINE_CODE = /^(?!\S+: )[^:'"]*`/;

const LINE = /([^\r\n]*)(?:\r\n?|\n|$)/g;
/** What follows the colon in `Here it is: {` and in `Result: [{"a":1}]`. */
const ONLY_A_BRACKET = /^ *[[{]$/;
const JSON_OBJECT = /^ *\[*\{ *"/;
const OPENS_WITH_QUOTE = /^['"]/;

function isRemarkAlone({ line, opening, hasChildren }: Unit): boolean {
  return typeof opening?.rest === "string" && !hasChildren && isRemark(line, opening.key!);
}

/** A backtick in a header's line is data if it has no partner, or if the header began before it. */
function isSentenceWithCode(line: string, settings: ParseSettings): boolean {
  if (!INLINE_CODE.test(line)) return false;
  const first = line.indexOf("`");
  const mayBeHeader = line.includes("`", first + 1) ? line.slice(0, first) : line;
  return openingOf(mayBeHeader, settings)?.rest !== null;
}

function unitsOf(text: string, settings: ParseSettings): Unit[] {
  const units: Unit[] = [];
  let followsBlank = false;
  for (const { 1: raw = "", index } of text.matchAll(LINE)) {
    const margin = marginOf(raw.slice(0, 2000), settings);
    const last = units.at(-1);
    const end = index + raw.length;
    if (margin !== null) {
      const line = raw.trim().slice(0, 2000);
      // Markdown's indented code, which comes after a blank line.
      const isCode =
        last &&
        followsBlank &&
        margin >= last.margin + 4 &&
        !last.hasChildren &&
        (!last.opening || isRemarkAlone(last));
      const isComment =
        last?.hasChildren && !followsBlank && COMMENT_LINE.test(line) && !openingOf(line, settings);
      const isChild = last && margin > last.margin && !(isCode && openingOf(line, settings)?.rest === null);
      if (isChild || isComment) Object.assign(last, { end, hasChildren: true });
      else
        units.push({
          start: index,
          end,
          line,
          margin,
          followsBlank,
          hasChildren: false,
          opening: isSentenceWithCode(line, settings) ? undefined : openingOf(line, settings),
        });
    }
    followsBlank = raw.trim() === "";
  }
  return units;
}

/** Whether a line is a sentence that leads into JSON, which may go on below it. */
function leadsIntoJson({ line, opening }: Unit): boolean {
  const rest = opening?.rest ?? "";
  return ONLY_A_BRACKET.test(rest) || (JSON_OBJECT.test(rest) && isRemark(line, opening!.key!));
}

/** Drops the remarks at either end of a run of entries, where a blank line or other prose sets them apart. */
function withoutRemarks(units: readonly Unit[], first: number, next: number): Unit[] {
  const isApart = (unit: Unit, fromRest: boolean, outer: Unit | undefined): boolean =>
    isRemarkAlone(unit) &&
    (fromRest || outer !== undefined || isSurelyProse(unit.line) || unit.opening!.rest!.trim() === "");
  while (first < next && isApart(units[first]!, units[first + 1]?.followsBlank ?? false, units[first - 1]))
    first++;
  while (next > first && isApart(units[next - 1]!, units[next - 1]!.followsBlank, units[next])) next--;
  return units.slice(first, next);
}

export function findInProse(part: Part, settings: ParseSettings): (Part & Candidate)[] {
  const text = part.text.replace(/^\uFEFF/, "");
  const base = part.start + part.text.length - text.length;
  const units = unitsOf(text, settings);
  const found: (Part & Candidate)[] = [];
  const add = (start: number, end: number, rank: number): void => {
    const isLast = end >= units.at(-1)!.end;
    found.push({
      start: base + start,
      text: text.slice(start, isLast ? undefined : end),
      isCut: part.isCut && isLast,
      isClosed: part.isClosed || !isLast,
      rank,
    });
  };
  const isData = (unit: Unit | undefined): boolean => unit?.opening !== undefined && !leadsIntoJson(unit);
  let scanned = 0;
  for (let index = 0; index < units.length;) {
    const first = index++;
    const unit = units[first]!;
    if (unit.start < scanned || !isData(unit)) {
      // Only a unit's own line is searched, so that an indented line is never promoted.
      const lineStart = unit.start + unit.margin;
      const lineEnd = OPENS_WITH_QUOTE.test(unit.line) ? lineStart : lineStart + unit.line.length;
      // What looks like JSON inside a cut header, as in `(by '{a:1}`, is no document.
      const isCutHeader =
        scanned < lineEnd && unit.line.search(OPENS_JSON) > 0 && endsInHeader(unit.line, settings);
      for (let at = Math.max(scanned, lineStart); at < lineEnd; at = scanned) {
        const offset = text.slice(at, lineEnd + 200).search(OPENS_JSON);
        const isFirst = at === lineStart && OPENS_WITH_BRACKET.test(unit.line);
        if (!isFirst && (isCutHeader || offset < 0 || at + offset >= lineEnd)) break;
        const start = isFirst ? at : at + offset;
        scanned = scanJson(text, start).end;
        // A link or a footnote starts with a bracket too.
        if (!isFirst || offset === 0) add(start, scanned, isFirst ? 0 : 1);
        else if (scanned >= lineEnd && !COUNT_ALONE.test(unit.line)) add(start, scanned, 2);
      }
      continue;
    }
    const continues = (next: Unit | undefined): boolean =>
      isData(next) &&
      unit.opening!.key !== null &&
      next!.opening!.key !== null &&
      next!.margin === unit.margin &&
      !(next!.followsBlank && next!.opening!.key === unit.opening!.key);
    while (continues(units[index])) index++;
    const kept = withoutRemarks(units, first, index);
    const [last, below] = [kept.at(-1), units[index]];
    if (last === undefined) continue;
    // A line right below that is not a sentence is more likely a row or entry gone wrong, which must not be dropped.
    const lacksRows =
      last.opening!.rest === null &&
      !last.hasChildren &&
      last.line.endsWith(settings.dialect.lexicon.ColonMark);
    const isStray =
      last === units[index - 1] &&
      below &&
      !below.followsBlank &&
      !below.opening &&
      (lacksRows || !mayBeProse(below.line));
    const isWeak = kept.every(
      ({ opening, line, hasChildren }) => opening!.rest !== null && !hasChildren && mayBeProse(line),
    );
    add(kept[0]!.start, isStray ? below.end : last.end, isWeak ? 1 : 0);
  }
  return found;
}
