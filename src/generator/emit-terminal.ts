import { unicodeEscape } from "../base/wording.js";
import { charsOfClass } from "./analysis.js";
import { END_OF_INPUT, membershipTest } from "./char-set.js";
import { firstCodeOf, LOAD, type Site } from "./function-writer.js";
import { type CharClass, type Literal, variableOf } from "./grammar-tree.js";

type TerminalNode = Literal | CharClass | { type: "any" };

interface Terminal {
  test: string;
  length: string;
  /** The matched text, where it is always the same. */
  text?: string;
}

const quote = JSON.stringify;

function literal(node: Literal): Terminal {
  const { value, ignoreCase } = node;
  const variable = variableOf(node);
  if (variable !== undefined) {
    const [length, text] = [`peg$length$${variable}`, `peg$text$${variable}`];
    return {
      test: `$code === ${firstCodeOf(variable)} && (${length} === 1 || $input.startsWith(${text}, $at))`,
      length,
      text,
    };
  }
  const length = `${value.length}`;
  if (ignoreCase)
    return { test: `$input.substr($at, ${length}).toLowerCase() === ${quote(value.toLowerCase())}`, length };
  const rest = value.length > 1 ? ` && $input.startsWith(${quote(value)}, $at)` : "";
  return { test: `$code === ${value.charCodeAt(0)}${rest}`, length, text: quote(value) };
}

function charClass(node: CharClass): Terminal {
  if (!node.ignoreCase) return { test: membershipTest(charsOfClass(node), "$code"), length: "1" };
  const ranges = node.parts.map((part) => [part].flat().map(unicodeEscape).join("-"));
  return {
    test: `/^[${node.inverted ? "^" : ""}${ranges.join("")}]/i.test($input.charAt($at))`,
    length: "1",
  };
}

/** Terminals compare character codes where peggy's own code runs a regular expression. */
export function terminalOf(node: TerminalNode): Terminal {
  if (node.type === "any") return { test: `$code !== ${END_OF_INPUT}`, length: "1" };
  return node.type === "class" ? charClass(node) : literal(node);
}

/** Moves past a terminal that is known to match. */
export function advance(node: TerminalNode, { target }: Site): string {
  const { length, text = `String.prototype.slice.call($input, $at, $at + ${length})` } = terminalOf(node);
  return `${target === undefined ? "" : `${target} = ${text};\n`}$at += ${length}; ${LOAD}`;
}

export function emitTerminal(node: TerminalNode, site: Site): string {
  if (node.type === "literal" && node.value === "")
    return site.target === undefined ? "" : `${site.target} = "";`;
  return `if (!(${terminalOf(node).test})) ${site.fail}\n${advance(node, site)}`;
}
