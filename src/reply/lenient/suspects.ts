import type { Dialect } from "../../base/dialect.js";
import { isFault } from "../../base/errors.js";
import { factsOf } from "../../base/generated-parser.js";
import { isProseKey, slipIn } from "../../base/slips.js";
import { shown } from "../../base/wording.js";
import { parseLocated } from "../../parse/locations.js";
import { BUILT_IN_PARSER, orFault, type ParseSettings } from "../../parse/run-parser.js";
import type { Document, Location, Row } from "../../tree/ast.js";
import { isKeyed } from "../../tree/records.js";
import { cellsOf, walkTree } from "../../tree/visit.js";
import type { Note } from "./repairs.js";

/** Calls `report` for bare text that looks like a slip. With no locations it cannot tell bare from quoted, and reports both. */
function findSuspects(
  document: Document,
  { fieldDelimiter, lexicon }: Dialect,
  skipsLists: boolean,
  report: (note: Note, isKey: boolean) => void,
): void {
  // Only an entry's value can hold a separator bare. Knowing that spares most texts the search for locations.
  const holdsSeparators = (text: string): boolean =>
    text.includes(fieldDelimiter) && text.includes(lexicon.ItemComma);
  const check = (text: unknown, location: Location | undefined, place: "key" | "line" | "cell"): void => {
    if (typeof text !== "string" || (location !== undefined && location.text !== text)) return;
    const isKey = place === "key";
    const slip = isKey ? isProseKey(text) && "prose" : slipIn(text);
    if (slip && !(place === "cell" && holdsSeparators(text)))
      report(
        {
          code: "SUSPECT",
          offset: location?.start ?? 0,
          message: `kept ${shown(text)} as ${isKey ? "a key" : "text"}, but it looks like ${slip}`,
        },
        isKey,
      );
  };
  const keyedRows = new Set<unknown>();
  walkTree(document, {
    enter(node, parent) {
      const place = parent?.kind === "entry" || parent?.kind === "document" ? "line" : "cell";
      if (node.kind === "entry") check(node.key, node.nameLocation, "key");
      else if (node.kind === "given" || node.kind === "member" || node.kind === "named")
        check(node.value, node.valueLocation, place);
      else if ("by" in node && node.kind !== "groups" && isKeyed(node))
        for (const row of node.rows.flat()) keyedRows.add(row);
      const cells = node.kind === "groups" ? [] : (cellsOf(node) ?? []);
      const { cellLocations: locations } = node as Row;
      for (let index = keyedRows.has(node) ? 1 : 0; index < cells.length; index++)
        check(cells[index], locations?.[index], place);
      if (node.kind !== "list" || skipsLists || !cells.every((cell) => typeof cell === "string")) return;
      if (
        !locations?.some(({ start }, index) => index > 0 && document.source[start - 1] === " ") &&
        locations
      )
        return;
      report(
        {
          code: "SUSPECT",
          offset: node.offset,
          message: `kept ${shown(node.location?.text ?? "")} as a list, but it looks like a sentence`,
        },
        false,
      );
    },
  });
}

/** Locations are slow to find, so the text is parsed for them only if its tree has something to look at. */
export function suspectsIn(document: Document, settings: ParseSettings): (Note & { isKey: boolean })[] {
  const { nestedDelimiter } = settings.dialect;
  const skipsLists = nestedDelimiter.endsWith(" ") || !document.source.includes(`${nestedDelimiter} `);
  const notes: (Note & { isKey: boolean })[] = [];
  const report = (note: Note, isKey: boolean): unknown => notes.push({ ...note, isKey });
  findSuspects(document, settings.dialect, skipsLists, report);
  if (notes.length === 0) return notes;
  const located = orFault(() =>
    parseLocated(
      document.source,
      factsOf(settings.parser) ? settings : { ...settings, parser: BUILT_IN_PARSER },
    ),
  );
  if (isFault(located)) return notes;
  notes.length = 0;
  findSuspects(located, settings.dialect, skipsLists, report);
  return notes;
}
