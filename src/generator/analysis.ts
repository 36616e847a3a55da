import {
  ANY_CHAR,
  ANY_CHAR_OR_END,
  type CharSet,
  END_OF_INPUT,
  NO_CHARS,
  subtract,
  union,
} from "./char-set.js";
import {
  asRepeated,
  type CharClass,
  childrenOf,
  descendantsOf,
  type Expression,
  type Grammar,
  nodesOf,
  variableOf,
} from "./grammar-tree.js";

/** Characters known now, and variables whose first character is known when parsing starts. */
export interface Chars {
  set: CharSet;
  variables: readonly string[];
}

/**
 * On any character outside `set` and `variables`, an expression runs no code of the grammar's and
 * either fails or matches nothing, as `otherwise` says.
 */
export interface Start extends Chars {
  otherwise: "fails" | "matches";
}

/** Counted in nodes, with the rules that a rule calls written out. */
const INLINE_SIZE = 8;

const UNKNOWN: Start = { set: ANY_CHAR_OR_END, variables: [], otherwise: "fails" };
const EMPTY: Start = { set: NO_CHARS, variables: [], otherwise: "matches" };
const NOTHING: Chars = { set: NO_CHARS, variables: [] };

const single = (code: number): CharSet => [[code, code]];
const failsOutside = (set: CharSet): Start => ({ set, variables: [], otherwise: "fails" });

export function charsOfClass({ parts, inverted }: CharClass): CharSet {
  const listed = union(
    parts.map((part) => {
      const [low, high] = typeof part === "string" ? [part, part] : part;
      return [low.charCodeAt(0), high.charCodeAt(0)] as const;
    }),
  );
  return inverted ? subtract(ANY_CHAR, listed) : listed;
}

/** Joins starts in order, up to the first whose `otherwise` is `decisive`. */
function joinUntil(
  decisive: Start["otherwise"],
  nodes: Expression[],
  startOf: (node: Expression) => Start,
): Start {
  let set = NO_CHARS;
  let variables: string[] = [];
  for (const node of nodes) {
    const start = startOf(node);
    set = union(set, start.set);
    variables = [...new Set([...variables, ...start.variables])];
    if (start.otherwise === decisive) return { set, variables, otherwise: decisive };
  }
  return { set, variables, otherwise: decisive === "fails" ? "matches" : "fails" };
}

/** Facts about a grammar's expressions that let the emitter skip work. */
export class Analysis {
  private readonly rules: Map<string, Expression>;
  private readonly uses = new Map<string, number>();
  private readonly starts = new Map<Expression, Start>();

  constructor(grammar: Grammar, startRules: readonly string[]) {
    this.rules = new Map(grammar.rules.map((rule) => [rule.name, rule.expression]));
    // A start rule is also used by the caller.
    const references = nodesOf(grammar).flatMap((node) => (node.type === "rule_ref" ? [node.name] : []));
    for (const name of [...startRules, ...references]) this.uses.set(name, (this.uses.get(name) ?? 0) + 1);
  }

  rule(name: string): Expression {
    return this.rules.get(name)!;
  }

  readonly startOf = (node: Expression): Start => {
    if (!this.starts.has(node)) {
      this.starts.set(node, UNKNOWN); // Stands while a recursive rule is being worked out.
      this.starts.set(node, this.computeStart(node));
    }
    return this.starts.get(node)!;
  };

  private computeStart(node: Expression): Start {
    switch (node.type) {
      case "literal": {
        const variable = variableOf(node);
        if (variable !== undefined) return { set: NO_CHARS, variables: [variable], otherwise: "fails" };
        if (node.value === "") return EMPTY;
        return failsOutside(node.ignoreCase ? ANY_CHAR : single(node.value.charCodeAt(0)));
      }
      case "class":
        return failsOutside(node.ignoreCase ? ANY_CHAR : charsOfClass(node));
      case "any":
        return failsOutside(ANY_CHAR);
      case "rule_ref":
        return this.startOf(this.rule(node.name));
      case "sequence": {
        // Where what follows must fail anyway, a lookahead that runs no code adds nothing.
        const consuming = node.elements.filter(
          (element) =>
            element.type !== "simple_not" || element.expression.type === "any" || this.runsCode(element),
        );
        const start = joinUntil("fails", consuming, this.startOf);
        return start.otherwise === "fails" ? start : joinUntil("fails", node.elements, this.startOf);
      }
      case "choice":
        return joinUntil("matches", node.alternatives, this.startOf);
      case "optional":
        return { ...this.startOf(node.expression), otherwise: "matches" };
      case "simple_not": {
        if (node.expression.type === "any") return failsOutside(single(END_OF_INPUT));
        const inner = this.startOf(node.expression);
        return { ...inner, otherwise: inner.otherwise === "fails" ? "matches" : "fails" };
      }
      case "zero_or_more":
      case "one_or_more":
      case "repeated": {
        const { min, max, expression } = asRepeated(node);
        const inner = this.startOf(expression);
        if (min.type !== "constant" || max.type !== "constant" || inner.otherwise === "matches")
          return UNKNOWN;
        return { ...inner, otherwise: min.value === 0 ? "matches" : "fails" };
      }
      case "action": {
        const inner = this.startOf(node.expression);
        return inner.otherwise === "fails" ? inner : UNKNOWN;
      }
      case "semantic_and":
      case "semantic_not":
        return UNKNOWN;
      default:
        return this.startOf(node.expression);
    }
  }

  /**
   * On a character in `set` that starts none of `variables`, the expression matches that one
   * character and runs no code. A loop over it can then pass such characters without trying it.
   */
  certainChars(node: Expression): Chars {
    const without = (chars: Chars, start: Start): Chars => ({
      set: subtract(chars.set, start.set),
      variables: [...new Set([...chars.variables, ...start.variables])],
    });
    switch (node.type) {
      case "literal":
      case "class":
      case "any": {
        const isOneChar = node.type !== "literal" || node.value.length === 1;
        return isOneChar && !("ignoreCase" in node && node.ignoreCase) ? this.startOf(node) : NOTHING;
      }
      case "rule_ref":
        return this.certainChars(this.rule(node.name));
      case "choice":
        return this.certainChars(node.alternatives[0]!);
      case "sequence": {
        const guards = node.elements.slice(0, -1).map(this.startOf);
        if (guards.some((guard) => guard.otherwise === "fails")) return NOTHING;
        return guards.reduce(without, this.certainChars(node.elements.at(-1)!));
      }
      case "named":
      case "group":
      case "text":
      case "labeled":
        return this.certainChars(node.expression);
      default:
        return NOTHING;
    }
  }

  private runsCode(node: Expression, visited = new Set<string>()): boolean {
    return descendantsOf(node).some((inner) => {
      if (inner.type === "repeated") return inner.min?.type === "function" || inner.max.type === "function";
      if (inner.type !== "rule_ref") return "code" in inner;
      return !visited.has(inner.name) && this.runsCode(this.rule(inner.name), visited.add(inner.name));
    });
  }

  /** Writing a rule out where it is used saves a call, and costs nothing if it is small or used once. */
  isInlined(name: string): boolean {
    return this.uses.get(name) === 1 || this.expandedSize(this.rule(name), INLINE_SIZE) <= INLINE_SIZE;
  }

  /** The nodes in an expression with every rule written out, counted no further than `limit`. */
  private expandedSize(node: Expression, limit: number): number {
    let size = 1;
    for (const child of node.type === "rule_ref" ? [this.rule(node.name)] : childrenOf(node)) {
      if (size > limit) break;
      size += this.expandedSize(child, limit - size);
    }
    return size;
  }
}
