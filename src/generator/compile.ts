import { Script } from "node:vm";
import { fault } from "../syntax/fault.js";
import { type Grammar, nodesOf } from "./grammar-tree.js";
import { loadPeer } from "./load-peer.cjs";
import { optimise } from "./optimise.js";
import { extend, lowerVariables, withDelimitersInRounds } from "./plain-passes.js";

type Pass = (grammar: Grammar, ...context: unknown[]) => void;
interface GrammarParser {
  parse(text: string, options: object): Grammar;
}
interface Plugin {
  use(
    config: { parser: GrammarParser; passes: Record<"check" | "transform" | "generate", Pass[]> },
    options: object,
  ): void;
}
interface Peggy {
  generate(grammar: string, options: object): string;
}
interface Located {
  location?: { source?: string; start: { offset: number } };
}

const BASE = "the base grammar";

interface Target {
  language: "typescript" | "javascript";
  optimise: boolean;
  /** Code that defines `build`. */
  prelude: string;
  /** The TypeScript type that `parse` returns. */
  resultType: string;
  /** A grammar whose rules stand wherever the one being compiled has none of that name. */
  base?: string;
}

/** Peggy copies code blocks unread, so a slip in one would otherwise surface far from its line. */
function checkCodeBlocks(grammar: Grammar): void {
  for (const node of [grammar.topLevelInitializer, grammar.initializer, ...nodesOf(grammar)]) {
    if (node === null || !("code" in node)) continue;
    try {
      new Script(`(function () {${node.code}\n})`);
    } catch (error) {
      const reason = `this code block is not valid JavaScript: ${(error as Error).message}`;
      const { codeLocation } = node as { codeLocation?: Located["location"] };
      throw fault("SYNTAX", reason, codeLocation?.start.offset ?? 0);
    }
  }
}

function hcePasses(target: Target): Plugin {
  return {
    use(config) {
      const { parser, passes } = config;
      const { base } = target;
      if (base !== undefined) {
        config.parser = {
          parse: (text, options) =>
            extend(parser.parse(base, { ...options, grammarSource: BASE }), parser.parse(text, options)),
        };
      }
      passes.check = passes.check.map((pass): Pass =>
        pass.name === "reportInfiniteRepetition"
          ? (grammar, ...context) => pass(withDelimitersInRounds(grammar), ...context)
          : pass,
      );
      passes.check.push(checkCodeBlocks);
      // Peggy's own transforms gain little, and one records a failure for a token that cannot fail.
      passes.transform = [target.optimise ? optimise : lowerVariables];
    },
  };
}

/** Peggy would go on checking, and after left recursion its next check overflows the stack. */
function stopAtFirst(_stage: string, message: string, location: Located["location"]): never {
  throw Object.assign(new Error(message), { location });
}

function runPeggy(grammarText: string, options: object): string {
  const peggy = loadPeer("peggy") as Peggy;
  try {
    return peggy.generate(grammarText, { output: "source", error: stopAtFirst, ...options });
  } catch (error) {
    const { location, message } = error as Error & Located;
    throw location ? fault("SYNTAX", message, location.source === BASE ? 0 : location.start.offset) : error;
  }
}

/** Grammar → the source of a parser module. A mistake in the grammar is thrown as a fault. */
export function compile(grammarText: string, target: Target): string {
  const header = `// Generated from a grammar by hce-format. Edit the grammar, not this file.\n${target.prelude}`;
  if (target.language === "javascript") {
    return `/* eslint-disable */\n${header}\n${runPeggy(grammarText, { format: "es", plugins: [hcePasses(target)] })}`;
  }
  const typescript = loadPeer("ts-pegjs") as Plugin & { default?: Plugin };
  return runPeggy(grammarText, {
    plugins: [hcePasses(target), typescript.default ?? typescript],
    returnTypes: { Document: target.resultType },
    tspegjs: { customHeader: `// @ts-nocheck\n${header}` },
  });
}
