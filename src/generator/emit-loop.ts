import { membershipTest } from "./char-set.js";
import { charsTest, firstCodeOf, FunctionWriter, isUnguardable, LOAD, type Site } from "./function-writer.js";
import { asRepeated, type Boundary, type Expression, type Loop } from "./grammar-tree.js";

type Emit = (node: Expression, site: Site, writer: FunctionWriter) => string;

/** Code that works out a boundary, and the expression that then holds it. */
function boundary({ type, value }: Boundary, site: Site, writer: FunctionWriter): [string, string] {
  if (type === "constant") return ["", `${value}`];
  if (type === "variable") return ["", site.labels.get(value as string)!];
  const result = writer.variable();
  return [writer.userCode(value as string, site.labels, "$at", result), result];
}

/** A fused scanning loop: characters that the body is certain to match are passed without it. */
function scan(body: Expression, count: string | undefined, writer: FunctionWriter): string {
  const { set, variables } = writer.analysis.certainChars(body);
  if (set.length === 0) return "";
  const tests = [membershipTest(set, "$code"), ...variables.map((_, index) => `$code !== $stop${index}`)];
  // Copied to locals, which V8 keeps in registers.
  const stops = variables.map((name, index) => `const $stop${index} = ${firstCodeOf(name)} | 0; `).join("");
  return `{ ${stops}while (${tests.join(" && ")}) { ${count === undefined ? "" : `${count}++; `}$at++; ${LOAD} } }`;
}

/**
 * Results gather on one shared stack and leave it as an array of just their size. An array grown by
 * `push` reserves 17 places, which for short rows is most of the tree's memory.
 */
function collector(
  target: string | undefined,
  writer: FunctionWriter,
): Record<"open" | "add" | "drop" | "close", string> & { item?: string } {
  if (target === undefined) return { open: "", add: "", drop: "", close: "" };
  const [base, item] = [writer.variable(), writer.variable()];
  return {
    item,
    open: `${base} = peg$top;`,
    add: `peg$stack[peg$top++] = ${item};`,
    drop: `peg$top = ${base};`,
    close: `${target} = peg$take(${base});`,
  };
}

export function emitLoop(node: Loop, site: Site, writer: FunctionWriter, emit: Emit): string {
  const { expression, delimiter, min, max } = asRepeated(node);
  const [findLeast, least] = boundary(min, site, writer);
  const [findMost, most] = min === max ? ["", least] : boundary(max, site, writer);
  const isBounded = max.value !== null;
  const count = least !== "0" || isBounded || delimiter !== null ? writer.variable() : undefined;
  const results = collector(site.target, writer);
  const [loop, attempt] = [writer.label(), writer.label()];
  const inside = { ...site, fail: `break ${attempt};` };
  const { save, restore } = writer.bookmark();

  const isPlain = delimiter === null;
  const start = writer.analysis.startOf(expression);
  const canStopEarly = isPlain && start.otherwise === "fails" && !isUnguardable(start);
  return [
    findLeast,
    findMost,
    results.open,
    count === undefined ? "" : `${count} = 0;`,
    `${loop}: for (;;) {`,
    isBounded ? `if (${count} >= ${most}) break;` : "",
    isPlain && !isBounded && site.target === undefined ? scan(expression, count, writer) : "",
    canStopEarly ? `if (!(${charsTest(start)})) break;` : "",
    save,
    `${attempt}: {`,
    delimiter === null
      ? ""
      : `if (${count} > 0) {\n${emit(delimiter, { ...inside, target: undefined }, writer)}\n}`,
    emit(expression, { ...inside, target: results.item }, writer),
    results.add,
    count === undefined ? "" : `${count}++;`,
    `continue ${loop};`,
    "}",
    restore,
    "break;",
    "}",
    least === "0" ? "" : `if (${count} < ${least}) { ${results.drop} ${site.fail} }`,
    results.close,
  ]
    .filter((line) => line !== "")
    .join("\n");
}
