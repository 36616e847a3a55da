import { unicodeEscape } from "../base/wording.js";
import { charsOfClass } from "./analysis.js";
import { ANY_CHAR, type CharSet } from "./char-set.js";
import { allOf, AT, charsTest, type Match, type Site, type Use } from "./function-writer.js";
import { type CharClass, type Literal, variableOf } from "./grammar-tree.js";

interface Terminal {
  /** A test of the first character, and one of the rest. */
  first: string;
  rest: string;
  length: string;
  /** The matched text, where it is always the same. */
  text?: string;
}

const quote = JSON.stringify;
const oneOf = (set: CharSet): string => charsTest({ set, variables: [] });

function literal(node: Literal): Terminal {
  const { value, ignoreCase } = node;
  const variable = variableOf(node);
  if (variable !== undefined) {
    const text = `peg$text$${variable}`;
    const first = charsTest({ set: [], variables: [variable] });
    return { first, rest: `peg$goesOn(${text})`, length: `${text}.length`, text };
  }
  const length = `${value.length}`;
  if (value === "") return { first: "true", rest: "true", length, text: '""' };
  if (ignoreCase) {
    const rest = `peg$input.substr(${AT}, ${length}).toLowerCase() === ${quote(value.toLowerCase())}`;
    return { first: "true", rest, length };
  }
  const [code, text] = [value.charCodeAt(0), quote(value)];
  return {
    first: oneOf([[code, code]]),
    rest: value.length > 1 ? `peg$goesOn(${text})` : "true",
    length,
    text,
  };
}

function charClass(node: CharClass): Terminal {
  if (!node.ignoreCase) return { first: oneOf(charsOfClass(node)), rest: "true", length: "1" };
  const ranges = node.parts.map((part) => [part].flat().map(unicodeEscape).join("-"));
  const rest = `/^[${node.inverted ? "^" : ""}${ranges.join("")}]/i.test(peg$input.charAt(${AT}))`;
  return { first: "true", rest, length: "1" };
}

/** Terminals compare character codes where peggy's own code runs a regular expression. */
export function emitTerminal(node: Literal | CharClass | { type: "any" }, use: Use, site: Site): Match {
  const { first, rest, length, text }: Terminal =
    node.type === "any"
      ? { first: oneOf(ANY_CHAR), rest: "true", length: "1" }
      : node.type === "class"
        ? charClass(node)
        : literal(node);
  const value = text ?? `peg$since(${AT} - ${length})`;
  const isHere = first === site.known ? "true" : first;
  if (use === "peek" || length === "0") return { test: allOf(isHere, rest), value };
  if (rest === `peg$goesOn(${text})`) return { test: allOf(isHere, `peg$pass(${text})`), value };
  return { test: allOf(isHere, rest, length === "1" ? "peg$next()" : `peg$seek(${AT} + ${length})`), value };
}
