import type { Analysis } from "./analysis.js";
import type { Expression } from "./grammar-tree.js";

/**
 * How an expression can end, which says where its code need not test a result or step back. Each search follows only
 * what could be tried at the expression's start. Peggy has refused left recursion, so they end.
 */
export class Outcomes {
  constructor(private readonly analysis: Analysis) {}

  /** What a rule's name or a label stands for. */
  core(node: Expression): Expression {
    if (node.type === "rule_ref") return this.core(this.analysis.rule(node.name));
    return node.type === "named" || node.type === "labeled" || node.type === "group"
      ? this.core(node.expression)
      : node;
  }

  cannotFail(outer: Expression): boolean {
    const node = this.core(outer);
    if (node.type === "literal") return node.value === "";
    if (node.type === "sequence") return node.elements.every((element) => this.cannotFail(element));
    if (node.type === "choice") return this.cannotFail(node.alternatives.at(-1)!);
    if (node.type === "action" || node.type === "text") return this.cannotFail(node.expression);
    if (node.type === "repeated") return node.min?.type === "constant" && node.min.value === 0;
    return node.type === "optional" || node.type === "zero_or_more";
  }

  /** Whether it never moves the position. */
  staysInPlace(outer: Expression): boolean {
    const node = this.core(outer);
    return /^(simple|semantic)_/.test(node.type) || (node.type === "literal" && node.value === "");
  }

  /** Whether its code has not moved the position when it fails. */
  failsInPlace(outer: Expression): boolean {
    const node = this.core(outer);
    if (node.type === "choice") return this.failsInPlace(node.alternatives.at(-1)!);
    if (node.type === "action" || node.type === "text") return this.failsInPlace(node.expression);
    if (node.type === "repeated") return node.min?.type === "constant" && (node.min.value as number) <= 1;
    if (node.type !== "sequence") return true;
    const moving = node.elements.findIndex((element) => !this.staysInPlace(element));
    if (moving < 0) return true;
    const [first, ...others] = node.elements.slice(moving);
    return this.failsInPlace(first!) && others.every((element) => this.cannotFail(element));
  }

  /** Whether its result always comes from an action. */
  endsInAction(outer: Expression): boolean {
    const node = this.core(outer);
    if (node.type === "choice") return node.alternatives.every((one) => this.endsInAction(one));
    const picked =
      node.type === "sequence" ? node.elements.filter((one) => one.type === "labeled" && one.pick) : [];
    // A rule may pick its own result, so the search goes no deeper than this.
    return (picked.length === 1 ? this.core(picked[0]!) : node).type === "action";
  }

  /** Whether it can be tried without moving past its end. */
  canPeek(outer: Expression): boolean {
    const node = this.core(outer);
    return (
      !this.endsInAction(node) && !["optional", "zero_or_more", "one_or_more", "repeated"].includes(node.type)
    );
  }
}
