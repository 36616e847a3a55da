// Each provider's own client, with a local stand-in for its service, and the AI SDK 7 with its mock model.
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import Anthropic from "@anthropic-ai/sdk";
import { FinishReason, GoogleGenAI } from "@google/genai";
import { ChatAnthropic } from "@langchain/anthropic";
import { ChatGoogleGenerativeAI } from "@langchain/google-genai";
import { generateText, stepCountIs, streamText, tool } from "ai7";
import { MockLanguageModelV4 } from "ai7/test";
import OpenAI from "openai";
import { afterAll, describe, expect, test } from "vitest";
import { z } from "zod";
import { asOutput, replyFormat } from "../../src/reply.js";
import { collect, settle } from "../support/helpers.js";

process.env.LANGSMITH_TRACING = process.env.LANGCHAIN_TRACING_V2 = "false";

const format = replyFormat(z.array(z.object({ name: z.string(), grams: z.int() })));
// With no fence, only the stop reason can tell 25 from the start of 250.
const PIECES = ["[] of (name,grams):\n sa", "lt,5\n flour,25"];
const TEXT = PIECES.join("");
const THOUGHT = "[] of (name,grams):\n draft,1\n";
const records = [
  { name: "salt", grams: 5 },
  { name: "flour", grams: 25 },
];

function anthropicReply(stop_reason) {
  const usage = { input_tokens: 1, output_tokens: 1 };
  const message = { id: "1", type: "message", role: "assistant", model: "m", usage };
  const thinking = { type: "thinking", thinking: THOUGHT, signature: "" };
  const block = (index, content_block, deltas) => [
    { type: "content_block_start", index, content_block },
    ...deltas.map((delta) => ({ type: "content_block_delta", index, delta })),
    { type: "content_block_stop", index },
  ];
  return {
    whole: { ...message, content: [thinking, { type: "text", text: TEXT }], stop_reason },
    events: [
      { type: "message_start", message: { ...message, content: [], stop_reason: null } },
      ...block(0, { ...thinking, thinking: "" }, [{ type: "thinking_delta", thinking: THOUGHT }]),
      ...block(
        1,
        { type: "text", text: "" },
        PIECES.map((text) => ({ type: "text_delta", text })),
      ),
    ],
    ending: [{ type: "message_delta", delta: { stop_reason }, usage }, { type: "message_stop" }],
  };
}

function googleReply(finishReason) {
  const response = (parts, more) => ({
    candidates: [{ index: 0, content: { role: "model", parts }, ...more }],
  });
  const thought = { text: THOUGHT, thought: true };
  return {
    whole: response([thought, { text: TEXT }], { finishReason }),
    events: [response([thought]), ...PIECES.map((text) => response([{ text }]))],
    ending: [response([], { finishReason })],
  };
}

function chatReply(finish_reason) {
  const chunk = (delta, finish_reason = null) => ({ choices: [{ index: 0, delta, finish_reason }] });
  return {
    whole: { choices: [{ index: 0, message: { role: "assistant", content: TEXT }, finish_reason }] },
    events: PIECES.map((content) => chunk({ content })),
    ending: [chunk({}, finish_reason), { choices: [], usage: {} }],
  };
}

function responsesReply(status) {
  const output = [{ type: "message", content: [{ type: "output_text", text: TEXT }] }];
  const whole = { object: "response", status, output };
  return {
    whole,
    events: [
      { type: "response.created", response: { status: "in_progress" } },
      ...PIECES.map((delta) => ({ type: "response.output_text.delta", delta })),
    ],
    ending: [{ type: `response.${status}`, response: whole }],
  };
}

let served;
const server = createServer(async (request, response) => {
  const { stream = request.url.includes("stream") } = await json(request);
  const event = (data) => `${data.type ? `event: ${data.type}\n` : ""}data: ${JSON.stringify(data)}\n\n`;
  response.setHeader("content-type", stream ? "text/event-stream" : "application/json");
  response.end(
    stream ? [...served.events, ...served.ending].map(event).join("") : JSON.stringify(served.whole),
  );
});
await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
afterAll(() => server.close());

const url = `http://127.0.0.1:${server.address().port}`;
const settings = { apiKey: "none", model: "m", maxRetries: 0 };
const anthropic = new Anthropic({ ...settings, baseURL: url }).messages;
const google = new GoogleGenAI({ apiKey: "none", vertexai: false, httpOptions: { baseUrl: url } }).models;
const openai = new OpenAI({ ...settings, baseURL: url });
const chat = { model: "m", max_tokens: 9, messages: [{ role: "user", content: "Bread" }] };

const ANTHROPIC = {
  reply: anthropicReply,
  ends: ["end_turn", "stop_sequence", "tool_use"],
  cuts: [
    "max_tokens",
    "refusal",
    "pause_turn",
    "model_context_window_exceeded",
    "schema_enforcement_failed",
    "compaction",
    "a_new_one",
  ],
};
const GOOGLE = {
  reply: googleReply,
  ends: ["STOP"],
  cuts: Object.values(FinishReason).filter((reason) => !/^STOP$|UNSPECIFIED/.test(reason)),
};
const ofLangChain = (model) => ({ whole: () => model.invoke("Bread"), stream: () => model.stream("Bread") });

const CLIENTS = {
  Anthropic: {
    ...ANTHROPIC,
    whole: () => anthropic.create(chat),
    stream: () => anthropic.create({ ...chat, stream: true }),
  },
  "Anthropic's stream helper": {
    ...ANTHROPIC,
    whole: () => anthropic.stream(chat).finalMessage(),
    stream: () => anthropic.stream(chat),
  },
  Google: {
    ...GOOGLE,
    whole: () => google.generateContent({ model: "m", contents: "Bread" }),
    stream: () => google.generateContentStream({ model: "m", contents: "Bread" }),
  },
  "OpenAI's chat": {
    reply: chatReply,
    ends: ["stop", "tool_calls"],
    cuts: ["length", "content_filter"],
    whole: () => openai.chat.completions.create(chat),
    stream: () => openai.chat.completions.create({ ...chat, stream: true }),
  },
  "OpenAI's responses": {
    reply: responsesReply,
    ends: ["completed"],
    cuts: ["incomplete", "failed"],
    whole: () => openai.responses.create({ model: "m", input: "Bread" }),
    stream: () => openai.responses.create({ model: "m", input: "Bread", stream: true }),
  },
  "LangChain with Anthropic": {
    ...ANTHROPIC,
    ...ofLangChain(new ChatAnthropic({ ...settings, anthropicApiUrl: url })),
  },
  "LangChain with Google": {
    ...GOOGLE,
    ...ofLangChain(new ChatGoogleGenerativeAI({ ...settings, baseUrl: url })),
  },
};

async function streamed(chunks) {
  const stream = format.stream(await chunks);
  return { value: await collect(stream), repairs: stream.repairs };
}

const cutFor = (reason) => ({
  value: [records[0]],
  repairs: expect.arrayContaining([
    expect.objectContaining({ code: "CUT_OFF", message: expect.stringContaining(reason) }),
  ]),
});

describe.each(Object.entries(CLIENTS))("%s", (_, { reply, ends, cuts, whole, stream }) => {
  test.each(ends)("%s is a normal end", async (reason) => {
    served = reply(reason);
    expect(await format.parse(await whole())).toEqual({ value: records, repairs: [] });
    expect(await streamed(stream())).toEqual({ value: records, repairs: [] });
  });

  test.each(cuts)("%s is a cut", async (reason) => {
    served = reply(reason);
    expect(await format.parse(await whole())).toEqual(cutFor(reason));
    expect(await streamed(stream())).toEqual(cutFor(reason));
  });
});

test.each(["Anthropic", "Google", "OpenAI's chat", "OpenAI's responses"])(
  "a stream of %s that closes before its last event is cut",
  async (name) => {
    served = { ...CLIENTS[name].reply(), ending: [] };
    expect(await streamed(CLIENTS[name].stream())).toEqual(cutFor("closed early"));
  },
);

test("a prompt that Google blocks is an error that says so", async () => {
  served = { whole: { promptFeedback: { blockReason: "PROHIBITED_CONTENT" } } };
  await expect(format.parse(await CLIENTS.Google.whole())).rejects.toMatchObject({
    code: "MISSING_ROOT",
    message: expect.stringContaining('stopped for "PROHIBITED_CONTENT"'),
  });
});

describe("the AI SDK 7, with a step before the answer", () => {
  function requestFor(first, finishReason = { unified: "stop" }) {
    const usage = { inputTokens: {}, outputTokens: {} };
    const call = { type: "tool-call", toolCallId: "1", toolName: "look", input: "{}" };
    const steps = [
      { text: first, calls: [call], finishReason: { unified: "tool-calls" } },
      { text: TEXT, calls: [], finishReason },
    ];
    const model = new MockLanguageModelV4({
      async doGenerate() {
        const { text, calls, finishReason } = steps.shift();
        return { content: [{ type: "text", text }, ...calls], warnings: [], finishReason, usage };
      },
      async doStream() {
        const { text, calls, finishReason } = steps.shift();
        const parts = ["start", "delta", "end"].map((kind) => ({
          type: `text-${kind}`,
          id: "1",
          delta: text,
        }));
        return { stream: ReadableStream.from([...parts, ...calls, { type: "finish", finishReason, usage }]) };
      },
    });
    const tools = { look: tool({ inputSchema: z.object({}), execute: () => "found" }) };
    return { model, tools, prompt: "Bread", stopWhen: stepCountIs(2) };
  }

  test("only the last step's text is the reply", async () => {
    const request = () => requestFor("Let me look that up");
    expect(await format.parse(await generateText(request()))).toEqual({ value: records, repairs: [] });
    expect(await streamed(streamText(request()).fullStream)).toEqual({ value: records, repairs: [] });
    expect((await generateText({ ...request(), output: asOutput(format) })).output).toEqual(records);
    expect(await collect(streamText({ ...request(), output: asOutput(format) }).elementStream)).toEqual(
      records,
    );
  });

  test("records of an earlier step are left out of a result, and end a stream in an error", async () => {
    expect((await format.parse(await generateText(requestFor(THOUGHT)))).value).toEqual(records);
    const expected = { items: [{ name: "draft" }], error: { code: "SEVERAL_DOCUMENTS" } };
    expect(await settle(format.stream(streamText(requestFor(THOUGHT)).fullStream))).toMatchObject(expected);
    const { elementStream } = streamText({ ...requestFor(THOUGHT), output: asOutput(format) });
    expect(await settle(elementStream)).toMatchObject(expected);
  });

  test("the provider's own reason is heard", async () => {
    const request = () => requestFor("Wait", { unified: "stop", raw: "pause_turn" });
    expect(await format.parse(await generateText(request()))).toEqual(cutFor("pause_turn"));
    expect(await streamed(streamText(request()).fullStream)).toEqual(cutFor("pause_turn"));
  });
});
