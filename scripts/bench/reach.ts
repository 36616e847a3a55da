// Which alternatives of the grammar the fuzzing kit's default run reaches.
import { readFileSync } from "node:fs";
import peggy from "peggy";
import { descendantsOf, type Grammar } from "../../src/generator/grammar-tree.js";
import { decode } from "../../src/index.js";
import { checkDecoder } from "../../src/testing/index.js";
import { table } from "./report.js";

type Located = { location: peggy.LocationRange };

/** A parser that reports each alternative that matches, of the rules that a document can reach. */
function reporting(): { names: string[]; reached(text: string): Set<number> } {
  const source = readFileSync("grammar/plain.generated.peggy", "utf8");
  const { rules } = peggy.parser.parse(source) as Grammar;
  const used = new Set(["Document"]);
  const names: string[] = [];
  const inserts: [offset: number, text: string][] = [];
  for (const name of used) {
    let count = 0;
    for (const node of descendantsOf(rules.find((rule) => rule.name === name)!.expression)) {
      if (node.type === "rule_ref") used.add(node.name);
      for (const one of node.type === "choice" ? node.alternatives : []) {
        const report = `options.reached.add(${names.push(`${name} ${++count}`) - 1})`;
        const { start, end } = (one as Located).location;
        // An action may throw, so it reports before it runs.
        if (one.type === "action")
          inserts.push([
            (one as unknown as { codeLocation: peggy.LocationRange }).codeLocation.start.offset,
            `${report};`,
          ]);
        else
          inserts.push(
            [start.offset, `(found${names.length}:(`],
            [end.offset, `) { ${report}; return found${names.length}; })`],
          );
      }
    }
  }
  const text = inserts
    .sort(([left], [right]) => right - left)
    .reduce((all, [at, code]) => all.slice(0, at) + code + all.slice(at), source);
  const parser = peggy.generate(text);
  const reached = (input: string): Set<number> => {
    const options = { reached: new Set<number>() };
    try {
      parser.parse(input, options);
    } catch {
      // What matched before the failure still counts.
    }
    return options.reached;
  };
  return { names, reached };
}

export async function reach(): Promise<string> {
  const { names, reached } = reporting();
  const rows: string[][] = [];
  for (const profile of ["full", "hce2"] as const) {
    const [valid, invalid] = [new Set<number>(), new Set<number>()];
    let texts = 0;
    const watched = (text: string): unknown => {
      let seen = invalid;
      try {
        const value = decode(text);
        seen = valid;
        return value;
      } finally {
        texts++;
        for (const alternative of reached(text)) seen.add(alternative);
      }
    };
    await checkDecoder(watched, { profile, seed: 1 });
    rows.push([
      profile,
      texts.toLocaleString("en"),
      ...[valid, invalid, new Set([...valid, ...invalid])].map(({ size }) => `${size}`),
    ]);
  }
  const inValid = `Of ${names.length} alternatives, in valid texts`;
  return table(["Profile", "Texts", inValid, "In invalid texts", "In either"], rows);
}
