// An edited grammar can read text in ways that no writer foresees, so text for one is checked by reading it back.
import type { Dialect } from "../dialect/dialect.js";
import { firstDifference, type Likeness } from "../../base/difference.js";
import { isFault, textError, valueError } from "../../base/errors.js";
import type { GeneratedParser } from "../dialect/generated-parser.js";
import { stringifyJson } from "../../base/json.js";
import { DEFAULT_MAX_ITEMS } from "../../base/limits.js";
import type { Value } from "../../base/values.js";
import { shown } from "../../base/wording.js";
import { evaluateRoot } from "../evaluate/evaluate.js";
import type { Reading } from "../evaluate/inline.js";
import { orFault, parseDocument } from "../parse/run-parser.js";
import { givenNode } from "../plan/nodes.js";
import type { PrintSettings } from "../print/print-settings.js";
import type { Block } from "../tree/ast.js";

const NO_LIMITS = { maxDepth: Infinity, maxLength: Infinity, maxItems: Infinity };

export function readingFor({ typeField }: Dialect): Reading {
  return { typeField, unsafeIntegers: "bigint", maxItems: Infinity, expanded: 0 };
}

/** It is written in plain digits, and so reads back as a number. */
const isSmallBigint: Likeness = (expected, found) =>
  Number.isSafeInteger(found) && BigInt(found as number) === expected;

/** Why the dialect's parser does not read `text` as `expected`, if it does not. */
export function misreading(
  text: string,
  expected: Value,
  dialect: Dialect,
  parser = dialect.parser!,
): { path: string; reason: string } | undefined {
  const found = orFault(() => ({
    value: evaluateRoot(
      parseDocument(text, { dialect, limits: NO_LIMITS, parser }).root,
      readingFor(dialect),
    ),
  }));
  if (isFault(found)) {
    if (found.code === "OPTION") throw textError(found, text);
    return {
      path: "$",
      reason: `refuses ${shown(text.slice(found.offset, found.offset + 20))} (${found.message})`,
    };
  }
  const difference = firstDifference(expected, found.value, isSmallBigint);
  const show = (value: unknown): string =>
    value === undefined ? "nothing" : stringifyJson(value as Value).slice(0, 60);
  return (
    difference && {
      path: difference.path,
      reason: `reads ${show(difference.expected)} as ${show(difference.found)}`,
    }
  );
}

type Print = (root: Block, settings: PrintSettings) => string;

/** For a tree from the planner, which the built-in parser is known to read. */
export function printForParser(
  root: Block,
  settings: PrintSettings,
  print: Print,
  plainest?: (value: Value) => Block,
): string {
  return settings.dialect.parser
    ? printChecked(root, settings, print, settings.dialect.parser, plainest)
    : print(root, settings);
}

/**
 * Prints with more and more caution until the text reads back, and last of all as `plainest` lays the value out.
 * `print` must give a whole document.
 */
export function printChecked(
  root: Block,
  settings: PrintSettings,
  print: Print,
  parser: GeneratedParser,
  plainest: (value: Value) => Block = givenNode,
): string {
  const { dialect } = settings;
  const expected = orFault(() => ({
    value: evaluateRoot(root, { ...readingFor(dialect), maxItems: DEFAULT_MAX_ITEMS }),
  }));
  // Limits are each reader's own, so a tree that is past ours is printed unchecked.
  if (isFault(expected) && expected.code === "LIMIT" && !expected.message.includes("runs"))
    return print(root, settings);
  // The printer has the better word for a number that is none.
  if (isFault(expected) && expected.code === "NUMBER_RANGE") print(root, settings);
  if (isFault(expected)) throw expected;
  let problem: ReturnType<typeof misreading>;
  for (const isPlainest of [false, true]) {
    const tree = isPlainest ? plainest(expected.value) : root;
    for (const caution of dialect.parser ? (["none", "ask", "quote"] as const) : (["none"] as const)) {
      const text = print(tree, { ...settings, caution });
      if ((problem = misreading(text, expected.value, dialect, parser)) === undefined) return text;
    }
  }
  throw valueError(
    "UNSUPPORTED_VALUE",
    `no spelling of it was found for this parser, which ${problem!.reason}`,
    problem!.path,
  );
}
