// Mistakes that peggy lets through, and that would otherwise surface far from their line.
import { type Fault, fault } from "../base/errors.js";
import { parseCode } from "./code-blocks.js";
import { type Grammar, nodesOf, type SourceRange } from "./grammar-tree.js";

/** The `grammarSource` of the rules that a dialect extends. */
export const BASE_GRAMMAR = "the base grammar";

export function grammarFault(reason: string, location: SourceRange | undefined, further = 0): Fault {
  return fault(
    "SYNTAX",
    reason,
    !location || location.source === BASE_GRAMMAR ? 0 : location.start.offset + further,
  );
}

interface Code {
  code: string;
  codeLocation?: SourceRange;
}

export function codeBlocksOf(grammar: Grammar): Code[] {
  return [grammar.topLevelInitializer, grammar.initializer, ...nodesOf(grammar)].flatMap((node): Code[] => {
    if (node === null) return [];
    if (node.type !== "repeated") return "code" in node ? [node] : [];
    return [node.min, node.max].flatMap((end) =>
      end?.type === "function" ? [{ ...end, code: end.value as string }] : [],
    );
  });
}

export function checkCode(grammar: Grammar): void {
  for (const { code, codeLocation } of codeBlocksOf(grammar)) {
    try {
      parseCode(code);
    } catch (error) {
      const reason = (error as Error).message.replace(/ \(\d+:\d+\)$/, "");
      throw grammarFault(`this code block is not valid JavaScript: ${reason}`, codeLocation);
    }
  }
}
