import { boundary } from "../base/boundary.js";
import {
  type Dialect,
  type DialectOptions,
  resolveDialect,
  resolveIndent,
  unpadded,
} from "../base/dialect.js";
import { choiceOption, givenOptions } from "../base/options.js";
import type { Document } from "../tree/ast.js";
import { treeSubject } from "../tree/check-tree.js";
import { Printer } from "./printer.js";
import { isLiteral } from "./speller.js";
import type { Style } from "./spelling.js";

export interface PrintOptions extends DialectOptions {
  /** `"classic"` quotes strings with spaces, writes the `missingValue`, and puts rows below headers. */
  style?: Style;
}

export interface PrintSettings {
  dialect: Dialect;
  style: Style;
  indent: number;
  /** The `missingValue`, if it spells a number, boolean or null, which a cell then cannot hold. */
  unwritable: string | undefined;
}

export function resolvePrintOptions(options: DialectOptions, style: Style): PrintSettings {
  const dialect = resolveDialect(options);
  const missing = dialect.missingValue === " " ? "" : unpadded(dialect).missingValue;
  return {
    dialect,
    style,
    indent: resolveIndent(options, style === "classic" ? 2 : 1),
    unwritable: missing !== "" && isLiteral(missing, dialect.lexicon) ? missing : undefined,
  };
}

/** Syntax tree → text. */
export function print(document: Document, given?: PrintOptions): string {
  const options = givenOptions(given);
  const settings = resolvePrintOptions(
    options,
    choiceOption("style", options.style, ["compact", "rows", "classic"]),
  );
  return boundary(treeSubject(document), () => new Printer(settings).rootText(document.root));
}
