import {
  type Dialect,
  type DialectOptions,
  resolveDialect,
  resolveIndent,
  unpadded,
} from "../dialect/dialect.js";
import { withProbedWords } from "./probe-words.js";
import { isLiteral } from "./speller.js";
import type { Caution, Style } from "./spelling.js";

export interface PrintSettings {
  dialect: Dialect;
  style: Style;
  indent: number;
  caution?: Caution;
  /** The `missingValue`, if it spells a number, boolean or null, which a cell then cannot hold. */
  unwritable: string | undefined;
}

export function resolvePrintOptions(options: DialectOptions, style: Style): PrintSettings {
  const dialect = withProbedWords(resolveDialect(options));
  const missing = dialect.missingValue === " " ? "" : unpadded(dialect).missingValue;
  return {
    dialect,
    style,
    indent: resolveIndent(options, style === "classic" ? 2 : 1),
    unwritable: missing !== "" && isLiteral(missing, dialect.lexicon) ? missing : undefined,
  };
}
