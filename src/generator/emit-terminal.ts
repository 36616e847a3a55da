import { charsOfClass } from "./analysis.js";
import { END_OF_INPUT, membershipTest } from "./char-set.js";
import { firstCodeOf, type FunctionWriter, type Site } from "./function-writer.js";
import { type CharClass, type Literal, variableOf } from "./grammar-tree.js";

interface Terminal {
  test: string;
  length: string;
  /** The same expectation that peggy's own code would record. */
  expectation: string;
}

const quote = JSON.stringify;

function literal(node: Literal): Terminal {
  const { value, ignoreCase } = node;
  const variable = variableOf(node);
  if (variable !== undefined) {
    const length = `peg$length$${variable}`;
    const test = `$code === ${firstCodeOf(variable)} && (${length} === 1 || $input.startsWith(${variable}, $at))`;
    return { test, length, expectation: `peg$otherExpectation(${quote(value)})` };
  }
  const rest = value.length > 1 ? ` && $input.startsWith(${quote(value)}, $at)` : "";
  const test = ignoreCase
    ? `$input.substr($at, ${value.length}).toLowerCase() === ${quote(value.toLowerCase())}`
    : `$code === ${value.charCodeAt(0)}${rest}`;
  return {
    test,
    length: `${value.length}`,
    expectation: `peg$literalExpectation(${quote(value)}, ${ignoreCase})`,
  };
}

function charClass(node: CharClass): Terminal {
  const { parts, inverted, ignoreCase } = node;
  const escape = (code: number): string => `\\u${code.toString(16).padStart(4, "0")}`;
  const ranges = charsOfClass({ ...node, inverted: false }).map(
    ([low, high]) => `${escape(low)}-${escape(high)}`,
  );
  const test = ignoreCase
    ? `/^[${inverted ? "^" : ""}${ranges.join("")}]/i.test($input.charAt($at))`
    : membershipTest(charsOfClass(node), "$code");
  return {
    test,
    length: "1",
    expectation: `peg$classExpectation(${quote(parts)}, ${inverted}, ${ignoreCase})`,
  };
}

const ANY: Terminal = { test: `$code !== ${END_OF_INPUT}`, length: "1", expectation: "peg$anyExpectation()" };

/** Terminals compare character codes where peggy's own code runs a regular expression. */
export function emitTerminal(
  node: Literal | CharClass | { type: "any" },
  site: Site,
  writer: FunctionWriter,
): string {
  if (node.type === "literal" && node.value === "")
    return site.target === undefined ? "" : `${site.target} = "";`;
  const { test, length, expectation } =
    node.type === "any" ? ANY : node.type === "class" ? charClass(node) : literal(node);
  const fail = site.recording ? writer.expecting(expectation, "$at", site) : site.fail;
  const keep =
    site.target === undefined
      ? ""
      : `${site.target} = String.prototype.slice.call($input, $at, $at + ${length});\n`;
  return `if (!(${test})) ${fail}\n${keep}$at += ${length}; ${writer.load}`;
}
