import { boundary } from "../../base/boundary.js";
import type { DialectOptions } from "../dialect/dialect.js";
import { choiceOption, givenOptions } from "../../base/options.js";
import { BUILT_IN_PARSER } from "../parse/run-parser.js";
import { resolvePrintOptions } from "../print/print-settings.js";
import { Printer } from "../print/printer.js";
import type { Style } from "../print/spelling.js";
import type { Document } from "../tree/ast.js";
import { treeSubject } from "../tree/check-tree.js";
import { printChecked } from "./print-for-parser.js";

export interface PrintOptions extends DialectOptions {
  /** `"rows"` differs from `"compact"` only in its spaces. `"classic"` quotes strings with spaces, writes the `missingValue`, and puts rows below headers. */
  style?: Style;
}

/** Syntax tree → text that reads back as the tree's value. A tree that has none is refused, as `evaluate` refuses it. */
export function print(document: Document, given?: PrintOptions): string {
  const options = givenOptions(given);
  const settings = resolvePrintOptions(
    options,
    choiceOption("style", options.style, ["compact", "rows", "classic"]),
  );
  return boundary(treeSubject(document), () =>
    printChecked(
      document.root,
      settings,
      (root, using) => new Printer(using).rootText(root),
      settings.dialect.parser ?? BUILT_IN_PARSER,
    ),
  );
}
