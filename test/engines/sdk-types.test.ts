// What each SDK gives is taken with no cast, and what comes back has the schema's type.
import { spawnSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { root } from "../support/helpers.js";

const program = (sdk) => `
import Anthropic from "@anthropic-ai/sdk";
import { GoogleGenAI } from "@google/genai";
import { FakeListChatModel } from "@langchain/core/utils/testing";
import { generateText, streamText, zodSchema, type LanguageModel } from "${sdk}";
import OpenAI from "openai";
import { z } from "zod";
import { asOutput, replyFormat, type ReplyFormat } from "../../src/reply.js";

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

const messages = [{ role: "user" as const, content: "" }];
const anthropic = new Anthropic().messages;
await format.ask((turns) => anthropic.create({ model: "", max_tokens: 1, messages: [...messages, ...turns] }), { strict: true });
format.stream(await anthropic.create({ model: "", max_tokens: 1, messages, stream: true }));
format.stream(anthropic.stream({ model: "", max_tokens: 1, messages }));
const google = new GoogleGenAI({}).models;
await format.parse(await google.generateContent({ model: "", contents: "" }));
format.stream(await google.generateContentStream({ model: "", contents: "" }));
const openai = new OpenAI();
await format.parse(await openai.chat.completions.create({ model: "", messages }));
format.stream(await openai.chat.completions.create({ model: "", messages, stream: true }));
await format.parse(await openai.responses.create({}));
format.stream(await openai.responses.create({ stream: true }));

format.write({ rows: [{ n: 1 }] }) satisfies string;
// @ts-expect-error: a value to write has the schema's type
format.write({ rows: [{ n: "1" }] });
const counting = replyFormat(z.object({ n: z.string().transform(Number) }));
counting.write({ n: "1" });
counting satisfies ReplyFormat<{ n: number }>;
counting satisfies ReplyFormat<unknown>;
asOutput(counting, { strict: true });

const chat = new FakeListChatModel({ responses: [] });
(await chat.pipe(format.parse).invoke("")).value.rows satisfies object[];
for await (const row of format.stream(await chat.stream(""))) row.n satisfies number;
await format.ask((turns) => chat.invoke([{ role: "user", content: "" }, ...turns]));
`;

test("programs for versions 6 and 7 of the AI SDK, LangChain and each provider's client compile", () => {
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
