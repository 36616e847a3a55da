// What the readers of a stream's body share.
import { boundary } from "../../base/boundary.js";
import { type Fault, fault, type Origin, textError } from "../../base/errors.js";
import { checkSize } from "../dialect/size.js";
import { isRecord, type Value } from "../../base/values.js";
import { listed } from "../../base/wording.js";
import { hinted } from "../parse/likely-cause.js";
import { parseDocument, withoutSizeLimits } from "../parse/run-parser.js";
import type { Block } from "../tree/ast.js";
import type { DecodeSettings } from "./decode.js";

export interface StreamLine {
  text: string;
  /** Empty for a last line that has none, and so may have been cut. */
  ending: string;
  origin: Origin;
  /** Null for a line that means nothing. */
  margin: number | null;
}

/** The text up to the end of the header's line, and where the records below it go. */
export interface Head {
  text: string;
  lines: number;
  margin: number;
  settings: DecodeSettings;
  /** The settings for a piece that is parsed alone, which allow for the depth of the key above it. */
  inner: DecodeSettings;
  emit(record: Value): unknown;
}

export interface BodyReader {
  add(line: StreamLine): void;
  end(): void;
  /** Emits what is held back, if it is whole. */
  salvage(): void;
}

/** The root, or what stands under its one key. */
export function soleBlock(root: Block): Block {
  return root.kind === "entries" && root.entries.length === 1 ? root.entries[0]!.value : root;
}

function notOneArray(found: string, offset: number): Fault {
  return fault(
    "UNSUPPORTED_VALUE",
    `a stream of records is one array, alone or under one key; found ${found}`,
    offset,
  );
}

export function recordsOf(value: Value): Value[] {
  const [only, ...others] = isRecord(value) ? Object.values(value) : [value];
  if (Array.isArray(only) && others.length === 0) return only;
  const found = isRecord(value)
    ? `an object with the keys ${listed(Object.keys(value)) || "(none)"}`
    : "one scalar";
  throw notOneArray(found, 0);
}

/** Reads a piece as if it stood right below the header, so that its faults are the ones that `decode` finds. */
export function belowHead<Result>(
  head: Head,
  text: string,
  origin: Origin,
  read: (block: Block) => Result,
): Result {
  const { settings } = head;
  const whole = head.text + text;
  const shifted = { lines: origin.lines - head.lines, offset: origin.offset - head.text.length };
  return boundary({ ...hinted(whole, settings), origin: shifted }, () => {
    checkSize(text, settings.dialect, settings.limits);
    const { root } = parseDocument(whole, withoutSizeLimits(settings));
    const second = root.kind === "entries" ? root.entries[1] : undefined;
    if (second) throw notOneArray("a second key", second.offset);
    return read(soleBlock(root));
  });
}

export function refuseLine({ text, origin, margin }: StreamLine, reason: string): never {
  throw textError(fault("SYNTAX", reason, margin ?? 0), text, origin);
}
