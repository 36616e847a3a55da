// Rewrites the grammar so that peggy itself compiles it: no "${name}" literals, and `build` defined within.
import peggy from "peggy";
import { type Grammar, nodesOf, variableOf } from "../src/generator/grammar-tree.js";

type Located = { location: peggy.LocationRange };
const ruleFor = (name: string): string => `${name[0]!.toUpperCase()}${name.slice(1)}Option`;

/** Each edit replaces a node that holds no other edited node. */
function edited(text: string, edits: [Located, string][]): string {
  return edits
    .sort(([left], [right]) => right.location.start.offset - left.location.start.offset)
    .reduce(
      (result, [{ location }, code]) =>
        result.slice(0, location.start.offset) + code + result.slice(location.end.offset),
      text,
    );
}

function withoutVariables(text: string): string {
  const literals = nodesOf(peggy.parser.parse(text) as Grammar).filter(variableOf);
  const rules = [...new Set(literals.map((node) => variableOf(node)!))].map(
    (name) =>
      `\n${ruleFor(name)} "\${${name}}"\n  = $(&{ return ${name} !== "" && input.startsWith(${name}, offset()); } . .|{ return ${name}.length - 1; }|)\n`,
  );
  return (
    edited(
      text,
      literals.map((node) => [node as Located, ruleFor(variableOf(node)!)]),
    ) + rules.join("")
  );
}

/** Peggy 3 takes `X|1.., D|` for an endless loop wherever X can be empty, so those are written out. */
function withoutDoubtedLoops(text: string): string {
  const grammar = peggy.parser.parse(text);
  const doubted = new Set<number>();
  const check = peggy.compiler.passes.check.find((pass) => pass.name === "reportInfiniteRepetition")!;
  const session = {
    error: (_: string, { end }: peggy.LocationRange) => doubted.add(end.offset),
    warning() {},
  };
  check(grammar, {}, session as never);
  const source = (node: unknown): string =>
    text.slice((node as Located).location.start.offset, (node as Located).location.end.offset);
  const edits = nodesOf(grammar as Grammar).flatMap((node): [Located, string][] => {
    if (
      node.type !== "repeated" ||
      !node.delimiter ||
      !doubted.has((node as never as Located).location.end.offset)
    )
      return [];
    const [item, delimiter] = [node.expression, node.delimiter].map(source);
    const some = `first:${item} others:(${delimiter} @${item})* { return [first, ...others]; }`;
    return [[node as never, node.min?.value === 1 ? `(${some})` : `(${some} / NoRows)`]];
  });
  return edited(text, edits);
}

export function plainGrammar(text: string, builders: string): string {
  const rules = withoutDoubtedLoops(withoutVariables(text.slice(text.indexOf("\n{\n"))));
  const heading =
    "// HCE's grammar for peggy itself, generated from hce.peggy by `npm run generate`.\n// The rules follow the functions that their actions call.";
  return `${heading}\n\n{{\n${builders}\n}}\n${rules}`;
}
