// Which part of a document `hce csv` exports.
import { isPrimitive, isRecord, type Value } from "../base/values.js";
import { shown } from "../base/wording.js";
import { arraysIn, asRecords, pathsBeside } from "../csv/document-records.js";
import { parsePath, spellPath } from "../base/paths.js";
import { pathReader } from "../csv/paths.js";
import { CliError, tell } from "./failure.js";

const MOST_LISTED = 20;

function listOf(paths: string[][]): string {
  return (
    paths
      .slice(0, MOST_LISTED)
      .map((steps) => spellPath(steps) || ".")
      .join(", ") + (paths.length > MOST_LISTED ? ", …" : "")
  );
}

/** The path `.` is the whole document. */
export function findRecords(document: Value, path: string | undefined, name: string): Value[] {
  if (path === ".") return asRecords(document);
  const arrays = arraysIn(document);
  const choices = listOf(arrays);
  if (path === undefined && arrays.length > 1) {
    throw new CliError(
      `${name} has ${arrays.length} arrays; choose one with --path: ${choices} (or . for the whole document)`,
    );
  }
  const steps =
    path === undefined
      ? (arrays[0] ?? [])
      : isRecord(document) && Object.hasOwn(document, path)
        ? [path]
        : parsePath(path.replace(/^\$?\./, ""));
  const found = (steps.length === 0 ? document : pathReader(steps)(document)) as Value | undefined;
  if (path === undefined || !isPrimitive(found)) {
    const leftOut = pathsBeside(document, steps);
    if (leftOut.length > 0)
      tell(
        `hce: ${name}: warning: the rows are ${spellPath(steps)}, which leaves out ${listOf(leftOut)} (--path . exports the whole document)`,
      );
    return asRecords(found!);
  }
  throw new CliError(
    `${name} has no records at ${shown(path)}${arrays.length > 0 ? `; its arrays are: ${choices}` : ""}`,
  );
}
