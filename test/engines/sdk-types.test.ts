// Version 7 of the AI SDK needs a newer Node, so only its types are checked.
import { spawnSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { root } from "../support/helpers.js";

const program = (sdk) => `
import { FakeListChatModel } from "@langchain/core/utils/testing";
import { generateText, streamText, zodSchema, type LanguageModel } from "${sdk}";
import OpenAI from "openai";
import { z } from "zod";
import { asOutput, replyFormat } from "../../src/reply.js";

declare const model: LanguageModel;
const schema = z.object({ rows: z.array(z.object({ n: z.number() })) });
const format = replyFormat(schema);
const request = { model, system: format.instructions, prompt: "", output: asOutput(format) };
const { output } = await generateText(request);
output.rows[0].n satisfies number;
// @ts-expect-error: the type is the schema's, and not any
output.rows[0].n satisfies string;
for await (const row of streamText(request).elementStream) row.n satisfies number;
for await (const partial of streamText(request).partialOutputStream) partial.rows?.[0].n satisfies number | undefined;
for await (const row of format.stream(streamText({ model, prompt: "" }).fullStream)) row.n satisfies number;
(await format.ask((turns) => generateText({ model, messages: [{ role: "user", content: "" }, ...turns] }))).value.rows satisfies object[];
(await replyFormat(zodSchema(schema)).parse("")).value.rows satisfies object[];

const grammar = { type: "grammar", syntax: "lark", definition: format.grammar("lark") } as const;
await new OpenAI().responses.create({ tools: [{ type: "custom", name: "answer", format: grammar }], tool_choice: { type: "custom", name: "answer" } });

const chat = new FakeListChatModel({ responses: [] });
(await chat.pipe(format.parse).invoke("")).value.rows satisfies object[];
for await (const row of format.stream(await chat.stream(""))) row.n satisfies number;
await format.ask((turns) => chat.invoke([{ role: "user", content: "" }, ...turns]));
`;

test("programs for versions 6 and 7 of the AI SDK, LangChain and openai compile", () => {
  const files = ["ai", "ai7"].map((sdk) => {
    const path = fileURLToPath(new URL(`test/engines/${sdk}.scratch.mts`, root));
    writeFileSync(path, program(sdk));
    return path;
  });
  const flags = "tsc --noEmit --strict --skipLibCheck --target es2023 --module nodenext --types node".split(
    " ",
  );
  const { status, stdout } = spawnSync("npx", [...flags, ...files], { cwd: root, encoding: "utf8" });
  for (const path of files) rmSync(path);
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
});
