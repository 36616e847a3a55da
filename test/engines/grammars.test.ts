// Runs the grammars of reply formats in real engines, with no model.
import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { getLlama } from "node-llama-cpp";
import { afterAll, describe, expect, test } from "vitest";
import { replyFormat } from "../../src/reply/reply-format.js";
import { generatedReplies, HEADER, SCHEMAS } from "../reply/schemas.js";
import { scratchFolder } from "../support/helpers.js";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
// Its one file is CommonJS in a package that says it is not.
const copy = join(scratchFolder(afterAll), "xgrammar.cjs");
copyFileSync(here("node_modules/@mlc-ai/web-xgrammar/lib/index.js"), copy);
const { Grammar, Testings } = createRequire(import.meta.url)(copy);
const llama = await getLlama({ gpu: false, build: "never", skipDownload: true });
const python = process.env.PYTHON ?? (existsSync("/usr/bin/python3") ? "/usr/bin/python3" : "python3");

const ENGINES = {
  async xgrammar(format, texts) {
    const grammar = await Grammar.fromEBNF(format.grammar("gbnf"));
    const verdicts = [];
    for (const text of texts) verdicts.push(await Testings.isGrammarAcceptString(grammar, text));
    return verdicts;
  },
  async "llama.cpp"(format, texts) {
    const grammar = await llama.createGrammar({ grammar: format.grammar("gbnf") });
    return texts.map((text) => grammar._testText(text));
  },
  Lark: (format, texts) =>
    JSON.parse(
      execFileSync(python, [here("accepts.py")], {
        input: JSON.stringify({ grammar: format.grammar("lark"), texts }),
      }),
    ),
};

const GOOD = `${HEADER}\n 1,paid,(Zoë Ann,01234),[("a,b\\n",-2.5e3)],gift=true\n 2,"1",null,[],'the note'=x\n`;
const MUTATIONS = [
  [" 1,", " 1.5,"],
  [" 1,", " one,"],
  ["paid", "lost"],
  ["(Zoë Ann,01234)", "(Zoë)"],
  ["(Zoë Ann,01234)", "(Zoë,1,2)"],
  ["-2.5e3", "cheap"],
  ["gift=true", "gift=yes"],
  ["gift=true", "wrap=true"],
  ["gift=true", "gift=true,gift=true"],
  ['"a,b\\n"', '"a\\q"'],
  ["\n 2", "\n2"],
  [",null,[]", ",null"],
  ["id,status", "status,id"],
];

describe.each(Object.entries(ENGINES))("%s", (_, accepts) => {
  test.each(Object.entries(SCHEMAS))(
    "accepts generated replies for %s, and no mutation that parse refuses",
    async (_, schema) => {
      const format = replyFormat(schema);
      const texts = generatedReplies(schema, 25);
      const verdicts = await accepts(format, texts);
      expect(texts.filter((_, index) => !verdicts[index])).toEqual([]);

      const mutated = texts.flatMap((text, index) =>
        [",", "", "x", ")"].map((put, turn) => {
          const at = (index * 31 + turn * 17 + text.length - 5) % text.length;
          return text.slice(0, at) + put + text.slice(at + 1);
        }),
      );
      const accepted = await accepts(format, mutated);
      expect(accepted).toContain(false);
      for (const text of mutated.filter((_, index) => accepted[index]))
        await expect(format.parse(text), text).resolves.toHaveProperty("value");
    },
  );

  test("refuses each wrong shape and type", async () => {
    const texts = [GOOD, ...MUTATIONS.map(([from, to]) => GOOD.replace(from, () => to))];
    expect(await accepts(replyFormat(SCHEMAS.orders), texts)).toEqual([true, ...MUTATIONS.map(() => false)]);
  });
});
