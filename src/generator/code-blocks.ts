// Reads the JavaScript in a grammar, and decides how each block is run.
import * as acorn from "acorn";
import { descendantsOf, type Expression } from "./grammar-tree.js";

export type SyntaxNode = acorn.AnyNode;
const OPENING = "(function () {";

/** The statements of a code block. Its offsets are `CODE_OFFSET` past those in the block's text. */
export function parseCode(code: string): acorn.BlockStatement {
  const { body } = acorn.parse(`${OPENING}${code}\n})`, { ecmaVersion: "latest", sourceType: "module" });
  return ((body[0] as acorn.ExpressionStatement).expression as acorn.FunctionExpression).body;
}

export const CODE_OFFSET = OPENING.length;

/** The nodes just below this one, without names that are only properties. */
function partsOf(node: SyntaxNode): SyntaxNode[] {
  const isName = (key: string): boolean =>
    (key === "property" || key === "key") && !("computed" in node && node.computed);
  return Object.entries(node)
    .flatMap(([key, value]: [string, unknown]) => (isName(key) ? [] : value))
    .filter((part): part is SyntaxNode => typeof (part as SyntaxNode | null)?.type === "string");
}

export function allParts(node: SyntaxNode): SyntaxNode[] {
  return [node, ...partsOf(node).flatMap(allParts)];
}

export function namesIn(code: string): Set<string> {
  return new Set(
    allParts(parseCode(code)).flatMap((node) => (node.type === "Identifier" ? [node.name] : [])),
  );
}

/** An expression made only of these means the same wherever it is written. */
const MOVABLE = new Set(
  "Identifier Literal MemberExpression CallExpression ArrayExpression ConditionalExpression BinaryExpression LogicalExpression UnaryExpression".split(
    " ",
  ),
);
const GLOBALS = ["build", "hce$contracts", "undefined", "Number", "BigInt", "parseInt"];
export const HELPER_NAMES = ["text", "offset", "range", "location", "expected", "error"];

/** Where a block is run: the code for each label's value, and for the ends of the match. */
export interface CodeSite {
  labels: ReadonlyMap<string, string>;
  start: string;
  end: string;
}

/**
 * A block that is one plain expression is written in place. Any other becomes a function inside the
 * initializer's scope, made for each parse, exactly as under peggy.
 */
export class CodeBlocks {
  /** The initializer's constants that are read by blocks written in place. */
  readonly constantsUsed = new Set<string>();
  private readonly closures = new Map<string, number>();
  private readonly constants = new Set<string>();
  /** Names that the initializer may have given another meaning. */
  private readonly shadowed = new Set<string>();

  constructor(initializer: string) {
    const block = parseCode(initializer);
    const declare = (names: Set<string>, pattern: SyntaxNode): void => {
      for (const part of allParts(pattern)) if (part.type === "Identifier") names.add(part.name);
    };
    for (const node of allParts(block)) {
      if ("id" in node && node.id) declare(this.shadowed, node.id);
      if (node.type === "AssignmentExpression") declare(this.shadowed, node.left);
    }
    for (const node of block.body) {
      if (node.type !== "VariableDeclaration" || node.kind !== "const") continue;
      for (const { id } of node.declarations) if (id.type === "Identifier") this.constants.add(id.name);
    }
  }

  /** The functions, in the order of their indexes. */
  get closureSources(): string[] {
    return [...this.closures.keys()];
  }

  /** Whether the block may ask where its match began, as any may that is not written in place. */
  needsStart(code: string, labels: readonly string[]): boolean {
    const site = { labels: new Map(labels.map((label) => [label, "0"])), start: "peg$start", end: "0" };
    return this.inPlace(code, site)?.includes(site.start) ?? true;
  }

  /** Whether any code or bound in an expression names this label. */
  mentions(node: Expression, label: string): boolean {
    return descendantsOf(node).some((inner) => {
      if (inner.type !== "repeated") return "code" in inner && namesIn(inner.code).has(label);
      return [inner.min, inner.max].some(
        (bound) => typeof bound?.value === "string" && namesIn(bound.value).has(label),
      );
    });
  }

  /** An expression for the block's result. */
  run(code: string, site: CodeSite): string {
    const inPlace = this.inPlace(code, site);
    if (inPlace !== undefined) return inPlace;
    const source = `function (${[...site.labels.keys()].join(", ")}) {${code}\n}`;
    if (!this.closures.has(source)) this.closures.set(source, this.closures.size);
    return `peg$closure(${this.closures.get(source)}, ${site.start}, ${site.end})(${[...site.labels.values()].join(", ")})`;
  }

  private inPlace(code: string, { labels, start, end }: CodeSite): string | undefined {
    const [statement, ...others] = parseCode(code).body;
    const returned = statement?.type === "ReturnStatement" ? statement.argument : undefined;
    const expression = statement?.type === "ExpressionStatement" ? statement.expression : returned;
    if (!expression || others.length > 0 || !allParts(expression).every(({ type }) => MOVABLE.has(type)))
      return undefined;

    const helperCalls = new Map([
      ["offset", start],
      ["text", `peg$input.slice(${start}, ${end})`],
      ["range", `({ source: peg$scope.source, start: ${start}, end: ${end} })`],
    ]);
    const nameFor = (name: string): string | undefined => {
      if (labels.has(name)) return labels.get(name);
      if (this.constants.has(name)) return `peg$const$${name}`;
      if (this.shadowed.has(name)) return undefined;
      return name === "input" ? "peg$input" : GLOBALS.includes(name) ? name : undefined;
    };
    const source = OPENING + code;
    const rewrite = (node: SyntaxNode): string | undefined => {
      if (node.type === "Identifier") {
        if (!labels.has(node.name) && this.constants.has(node.name)) this.constantsUsed.add(node.name);
        return nameFor(node.name);
      }
      if (node.type === "UnaryExpression" && node.operator === "delete") return undefined;
      if (
        node.type === "CallExpression" &&
        node.callee.type === "Identifier" &&
        node.arguments.length === 0
      ) {
        const { name } = node.callee;
        if (!labels.has(name) && !this.shadowed.has(name)) return helperCalls.get(name);
      }
      // No object is made for the sake of one of its properties.
      const isEnd = node.type === "MemberExpression" && source.slice(node.object.end, node.end) === ".end";
      if (isEnd && rewrite(node.object) === helperCalls.get("range")) return end;
      let [text, copied] = ["", node.start];
      for (const part of partsOf(node).sort((left, right) => left.start - right.start)) {
        const rewritten = rewrite(part);
        if (rewritten === undefined) return undefined;
        text += source.slice(copied, part.start) + rewritten;
        copied = part.end;
      }
      return text + source.slice(copied, node.end);
    };
    const rewritten = rewrite(expression);
    if (!returned) return rewritten && `void (${rewritten})`;
    return rewritten && (/^[A-Za-z$][\w$]*$/.test(rewritten) ? rewritten : `(${rewritten})`);
  }
}
