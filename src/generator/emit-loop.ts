// A loop is no expression in JavaScript, so each is a call: of `peg$repeat`, or of a scanning function of its own.
import { anyOf, AT, type FunctionWriter, guardFor, type Site, type Use } from "./function-writer.js";
import { asRepeated, type Boundary, type Expression, type Loop, type Scan } from "./grammar-tree.js";

/** A call of the function that matches `node`, which is given the labels that its code names. */
function callOf(
  node: Expression,
  use: Use,
  site: Site,
  writer: FunctionWriter,
): { name: string; values: string[] } {
  const labels = [...site.labels.keys()].filter((label) => writer.module.code.mentions(node, label));
  return {
    name: writer.module.nameOf(node, use, labels),
    values: labels.map((label) => site.labels.get(label)!),
  };
}

/** Code that gives a loop's array, or `FAILED`. */
export function repetition(node: Loop, site: Site, writer: FunctionWriter): string {
  const { expression, min, max, delimiter } = asRepeated(node);
  const bound = ({ type, value }: Boundary): string => {
    if (type === "constant") return `${value ?? Infinity}`;
    if (type === "variable") return site.labels.get(value as string)!;
    return writer.module.code.run(value as string, { labels: site.labels, start: AT, end: AT });
  };
  const step = (part: Expression, use: Use): string => {
    const { name, values } = callOf(part, use, site, writer);
    return values.length === 0 ? name : `() => ${name}(${values.join(", ")})`;
  };
  const most = min === max ? writer.variable() : bound(max);
  const parts = [step(expression, "parse"), min === max ? `${most} = ${bound(min)}` : bound(min)];
  if (delimiter !== null || max.value !== null) parts.push(delimiter ? step(delimiter, "skip") : "undefined");
  return `peg$repeat(${[...parts, ...(max.value === null ? [] : [most])].join(", ")})`;
}

/** A test that moves past a loop whose results nothing reads. */
export function scanning(node: Scan, site: Site, writer: FunctionWriter): string {
  const { name, values } = callOf(node, "skip", site, writer);
  const call = `${name}(${values.join(", ")})`;
  const start = writer.module.analysis.startOf(node);
  const guard = start.otherwise === "matches" ? guardFor(start) : "true";
  return guard === "true" ? call : anyOf(`!(${guard})`, call);
}
