import type { Fault } from "../base/errors.js";
import type { GrammarFacts } from "../format/dialect/generated-parser.js";
import { checkDialect, editedRules } from "./check-dialect.js";
import { BASE_GRAMMAR, checkCode, codeBlocksOf, grammarFault } from "./check-grammar.js";
import { emitGrammarProperty, emitModule } from "./emit-module.js";
import { EMPTY_LITERAL, type Grammar, nodesOf, type Rule, type SourceRange } from "./grammar-tree.js";
import { guardRules, lineOf } from "./guard-rules.js";
import { extend, lowerVariables, withDelimitersInRounds } from "./plain-passes.js";
import { samplesOf } from "./samples.js";
import { deriveLexicon } from "./spellings.js";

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
export interface Peggy {
  generate(grammar: string, options: object): unknown;
}

/** The rules that streams start from, where a grammar has them. */
const STREAM_RULES = ["StreamLine", "StreamGroup", "StreamRow", "StreamRun"];

export interface Target {
  language: "typescript" | "javascript" | "commonjs";
  optimise: boolean;
  /** Code that defines `build` and `peg$runtime`. */
  prelude: string;
  /** The TypeScript type that `parse` returns. */
  resultType: string;
  /** For a dialect: the stock grammar, the names in `build`, whether the text only extends it, and who hears of what is not an error. */
  dialect?: { stock: string; builders: readonly string[]; extends: boolean; warn: (problem: Fault) => void };
  /** For one of our own grammars: the grammar that it extends, if any, and its other start rules. */
  extension?: { base?: string; startRules: readonly string[] };
  /** Whether a trace knows this rule by name. By default it knows them all. */
  keepsName?: (rule: string) => boolean;
  /** Loads peggy or ts-pegjs. */
  load(name: "peggy" | "ts-pegjs"): unknown;
}

/** Code that reaches into peggy's own variables works only in peggy's own output. */
function needsPeggyInternals(grammar: Grammar): boolean {
  const inRules = nodesOf(grammar).some((node) => "code" in node && /\binput\s*\+?=[^=]/.test(node.code));
  return inRules || codeBlocksOf(grammar).some(({ code }) => code.includes("peg$"));
}

/** Takes the place of peggy's generate passes, which are run only for a parser that is not optimised. */
function generatePass(target: Target, facts: object, peggyPasses: Pass[]): Pass {
  return (grammar, options, session) => {
    const [start, ...others] = grammar.rules as [Rule, ...Rule[]];
    const startRules = [
      start.name,
      ...(target.extension?.startRules ??
        STREAM_RULES.filter((name) => others.some((rule) => rule.name === name))),
    ];
    const moduleOptions = { startRules, facts, keepsName: target.keepsName ?? (() => true) };
    if (target.optimise && !needsPeggyInternals(grammar)) {
      // ts-pegjs expects the class of code that peggy makes, and types the rules that it is left.
      const sample = (target.load("peggy") as Peggy).generate('A = "a"', {
        output: "source-and-map",
        grammarSource: "a",
      });
      const SourceNode = (sample as object).constructor as new (
        ...parts: [null, null, null, string]
      ) => object;
      grammar.code = new SourceNode(null, null, null, emitModule(grammar, moduleOptions));
      grammar.rules = [{ ...start, expression: EMPTY_LITERAL }];
      return;
    }
    if (!needsPeggyInternals(grammar)) {
      const code = `${grammar.topLevelInitializer?.code ?? ""}\n${emitGrammarProperty(grammar, moduleOptions)}`;
      grammar.topLevelInitializer = { type: "top_level_initializer", code };
    }
    lowerVariables(grammar);
    for (const pass of peggyPasses)
      pass(grammar, { ...(options as object), allowedStartRules: startRules }, session);
  };
}

/** What the generated module tells the library about its grammar. It also guards the edited rules. */
function describeDialect(grammar: Grammar, stock: Grammar): Partial<GrammarFacts> {
  const edited = editedRules(grammar, stock);
  const facts = {
    lexicon: deriveLexicon(grammar),
    samples: [...new Set(edited.flatMap((rule) => samplesOf(rule.expression, grammar)))]
      .filter((text) => text !== "")
      .slice(0, 100),
    lines: Object.fromEntries(edited.map((rule) => [rule.name, lineOf(rule)])),
  };
  guardRules(grammar, edited);
  return facts;
}

function hcePasses(target: Target): Plugin {
  return {
    use(config) {
      const { parser, passes } = config;
      const { dialect, extension } = target;
      const facts: Partial<GrammarFacts> = {};
      const stock = (): Grammar =>
        parser.parse(dialect?.stock ?? extension!.base!, { grammarSource: BASE_GRAMMAR, reservedWords: [] });
      if (dialect?.extends || extension?.base)
        config.parser = { parse: (text, options) => extend(stock(), parser.parse(text, options)) };
      passes.check = passes.check.map((pass): Pass =>
        pass.name === "reportInfiniteRepetition"
          ? (grammar, ...context) => pass(withDelimitersInRounds(grammar), ...context)
          : pass,
      );
      passes.check.unshift(
        checkCode,
        ...(dialect
          ? [(grammar: Grammar) => checkDialect(grammar, stock(), dialect.builders, dialect.warn)]
          : []),
      );
      // Peggy's own transforms gain little, and one records a failure for a token that cannot fail.
      passes.transform = dialect
        ? [(grammar) => void Object.assign(facts, describeDialect(grammar, stock()))]
        : [];
      passes.generate = [generatePass(target, facts, passes.generate)];
    },
  };
}

function runPeggy(grammarText: string, target: Target, options: object): string {
  const peggy = target.load("peggy") as Peggy;
  // Peggy would go on checking, and after left recursion its next check overflows the stack.
  const error = (_stage: string, message: string, location?: SourceRange): never => {
    throw grammarFault(message, location);
  };
  try {
    return peggy.generate(grammarText, { output: "source", format: "bare", error, ...options }) as string;
  } catch (thrown) {
    const { location, message } = thrown as Error & { location?: SourceRange };
    throw location ? grammarFault(message, location) : thrown;
  }
}

const EXPORTS = {
  javascript:
    "const { SyntaxError: peg$Error, parse: peg$entry } = peg$module;\nexport { peg$Error as SyntaxError, peg$entry as parse };",
  commonjs: "exports.SyntaxError = peg$module.SyntaxError;\nexports.parse = peg$module.parse;",
};

/** Grammar → the source of a parser module. A mistake in the grammar is thrown as a fault. */
export function compile(grammarText: string, target: Target): string {
  const header = `// Generated from a grammar by hce-format. Edit the grammar, not this file.\n${target.prelude}`;
  if (target.language !== "typescript") {
    const module = runPeggy(grammarText, target, { plugins: [hcePasses(target)] });
    return `/* eslint-disable */\n${header}\nconst peg$module = ${module};\n${EXPORTS[target.language]}\n`;
  }
  const typescript = target.load("ts-pegjs") as Plugin & { default?: Plugin };
  return runPeggy(grammarText, target, {
    plugins: [hcePasses(target), typescript.default ?? typescript],
    returnTypes: { Document: target.resultType },
    tspegjs: { customHeader: `// @ts-nocheck\n${header}` },
  });
}
