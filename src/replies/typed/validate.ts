// Binds a whole document and validates it. Every fault is named with its path and line.
import { publicError } from "../../base/boundary.js";
import { HCEError } from "../../base/errors.js";
import { lineFinder, placeOf } from "../../base/place.js";
import {
  formatPath,
  getOwn,
  isPrimitive,
  type Path,
  type Value,
  type ValueObject,
} from "../../base/values.js";
import { type RecordList, recordListsOf } from "../schema/shape.js";
import type { Issue } from "../schema/validate-json.js";
import { type Note, type Repair, repairsOf } from "../extract/repairs.js";
import { explained, explainedMissing, missingKeyIn, type Place } from "./advice.js";
import { placeKey, type Refusal } from "./binder.js";
import { fitRoot } from "./keys.js";
import type { ReplyDocument } from "./document.js";
import type { ReplyReader } from "./reader.js";

const MOST_FAULTS_SHOWN = 10;

export function valueAt(value: unknown, path: Path): unknown {
  return path.reduce(
    (part, step) => (isPrimitive(part) ? undefined : getOwn(part as ValueObject, `${step}`)),
    value,
  );
}

/** The index of the record that a path leads into. */
export function recordIndex(path: Path, list: RecordList): number | undefined {
  const step = path[list.path.length];
  return typeof step === "number" && list.path.every((key, depth) => path[depth] === key) ? step : undefined;
}

function errorOf(refusals: Refusal[], text: string, notes: Note[]): HCEError {
  const shown = refusals.slice(0, MOST_FAULTS_SHOWN);
  const lineAt = lineFinder(text);
  const each = shown.map(
    ({ path, message, offset }) => `${formatPath(path)} on line ${lineAt(offset).line}: ${message}`,
  );
  const more = refusals.length > shown.length ? `; and ${refusals.length - shown.length} more` : "";
  // A key that is missing is often one that is misspelt.
  const stranger = notes.find(({ reason }) => reason === "unknown-key");
  const hint = stranger
    ? `. Also, on line ${lineFinder(text)(stranger.offset).line}, ${stranger.message}`
    : "";
  const isCut = notes.some(({ code }) => code === "CUT_OFF");
  const { code, offset, path } = refusals.find((one) => one.code !== "SCHEMA") ?? refusals[0]!;
  const lead = `The reply ${isCut ? "was cut off, and " : ""}does not fit the form that was asked for.`;
  return new HCEError(code, `${lead} ${each.join("; ")}${more}${hint}`, {
    ...placeOf(text, offset),
    path: formatPath(path),
  });
}

/** Gives a validator's issue its place in the reply. Most replies are valid, so the places are found only for one that is not. */
function issuePlacer(reader: ReplyReader, document: ReplyDocument): (issue: Issue) => Refusal {
  const { shape } = reader.schema;
  let places: Map<string, Place> | undefined;
  const findPlaces = (): Map<string, Place> => {
    const binder = reader.binderFor(document);
    const node = fitRoot(document.root!, shape);
    binder.shared.places = new Map([[placeKey([]), { offset: document.start, node, shape }]]);
    binder.value(node, shape);
    return binder.shared.places;
  };
  return ({ path: given, message }) => {
    const missing = missingKeyIn(message);
    const path = missing === undefined ? given : [...given, missing];
    places ??= findPlaces();
    let depth = path.length;
    while (!places.has(placeKey(path.slice(0, depth)))) depth--;
    const place = places.get(placeKey(path.slice(0, depth)))!;
    const fits = (): boolean => reader.binderFor(document).fits(place.node!, place.shape);
    const worded =
      depth === path.length ? explained(message, place, fits) : explainedMissing(message, `${path.at(-1)!}`);
    return { code: "SCHEMA", path, message: worded, offset: place.offset };
  };
}

export interface Validated {
  value: unknown;
  repairs: Repair[];
}

/** `maySkip` says whether the record at an index of a list may be left out if it is invalid. */
export async function validated(
  reader: ReplyReader,
  document: ReplyDocument,
  maySkip: (list: RecordList, index: number) => boolean,
): Promise<Validated> {
  const { text, schema } = reader;
  const notes: Note[] = [...document.notes];
  const binder = reader.binderFor(document);
  let value: Value;
  try {
    if (document.fault) throw document.fault;
    value = binder.value(fitRoot(document.root!, schema.shape, notes), schema.shape);
  } catch (error) {
    throw publicError(error, { text });
  }

  const placed = issuePlacer(reader, document);
  const refused = new Set(binder.refusals.map(({ path }) => placeKey(path)));
  const isNews = ({ path }: Issue): boolean =>
    !refused.has(placeKey(path)) &&
    !path.some((_, end) => end > 0 && refused.has(placeKey(path.slice(0, end))));
  const fail = (faults: Refusal[]): never => {
    throw errorOf(
      faults.sort((left, right) => left.offset - right.offset),
      text,
      [...notes, ...binder.notes],
    );
  };

  let verdict = await schema.validate(value);
  const faults = [...binder.refusals, ...verdict.issues.filter(isNews).map(placed)];
  if (faults.length > 0) {
    const skipped = new Set<Refusal>();
    const keptIndexes = recordListsOf(schema.shape).map((list) => {
      const invalid = new Set<number>();
      for (const one of faults) {
        const index = recordIndex(one.path, list);
        if (index === undefined || !maySkip(list, index)) continue;
        const message = `left out a record: ${formatPath(one.path)}: ${one.message}`;
        if (!invalid.has(index)) notes.push({ code: "INVALID_RECORD", offset: one.offset, message });
        invalid.add(index);
        skipped.add(one);
      }
      return {
        list,
        kept: invalid.size > 0 ? dropFrom(valueAt(value, list.path) as Value[], invalid) : undefined,
      };
    });
    if (skipped.size === 0) fail(faults);
    // Paths now count the records that are left, and places count those that were written.
    const asWritten = ({ path, message }: Issue): Refusal => {
      const { list, kept } =
        keptIndexes.find((one) => one.kept && recordIndex(path, one.list) !== undefined) ?? {};
      return placed({
        path: list ? path.with(list.path.length, kept![recordIndex(path, list)!]!) : path,
        message,
      });
    };
    verdict = await schema.validate(value);
    const left = [
      ...binder.refusals.filter((one) => !skipped.has(one)),
      ...verdict.issues.map(asWritten).filter(isNews),
    ];
    if (left.length > 0) fail(left);
  }
  const distinct = new Map(
    [...notes, ...binder.notes].map((note) => [`${note.offset} ${note.message}`, note]),
  );
  return { value: verdict.value, repairs: repairsOf([...distinct.values()], text) };
}

/** Takes records out of an array, and gives the indexes that the others had. */
function dropFrom(records: Value[], indexes: ReadonlySet<number>): number[] {
  const kept = [...records.keys()].filter((index) => !indexes.has(index));
  kept.forEach((index, place) => (records[place] = records[index]!));
  records.length = kept.length;
  return kept;
}
