// What the proxy's tests share.
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { PassThrough } from "node:stream";
import { fileURLToPath } from "node:url";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { countTokens } from "gpt-tokenizer/encoding/o200k_base";
import { onTestFinished } from "vitest";
import { decodeLenient } from "../../src/index.js";
import { Conversation } from "../../src/mcp/conversation.js";
import { collect, root } from "../support/helpers.js";
import { scripted } from "./script.mjs";

export const pathOf = (file) => fileURLToPath(new URL(file, root));
export const json = JSON.stringify;

/** Node's arguments for the proxy before a server. */
export const proxied = (server, flags = []) => [
  pathOf("dist/esm/cli/main.js"),
  "mcp",
  ...flags,
  "--",
  ...server,
];

export const rows = (length) => Array.from({ length }, (_, id) => ({ id, name: `part ${id}`, left: id % 7 }));
export const lines = (length) =>
  Array.from({ length }, (_, index) => `step ${index} took ${index % 89} ms\n`).join("");
export const text = (text, rest = {}) => ({ type: "text", text, ...rest });

/** All that a client may give a model of a result, but for media. */
export function readByModel({ content, structuredContent }) {
  const blocks = content.filter(({ annotations }) => annotations?.audience?.includes("assistant") !== false);
  const texts = blocks.map((block) =>
    block.type === "resource_link" ? json(block) : (block.text ?? block.resource?.text),
  );
  return [...texts, json(structuredContent)].filter((part) => part !== undefined).join("\n");
}
export const tokensOf = (result) => countTokens(readByModel(result));

/** The call that a result's last "More:" line spells. */
export function moreOf(result) {
  const [, name, given] = [...readByModel(result).matchAll(/^More: (\S+) (\{.*\})$/gm)].at(-1) ?? [];
  return name && { name, arguments: JSON.parse(given) };
}

/** The records that a page shows, which the first page may have under a key. */
export function recordsIn(page, key) {
  const { value } = decodeLenient(readByModel(page));
  return value[key] ?? value;
}

/** The text that a page holds in its fence. */
export const textIn = (page) => /^(`{3,})\w*\n([^]*)\n\1$/m.exec(readByModel(page))[2];

/** A result, and each that its "More:" lines lead to. */
export async function pagesFrom(result, callTool) {
  const pages = [result];
  for (let more; (more = moreOf(pages.at(-1)));) pages.push(await callTool(more));
  return pages;
}

/** A client of the first SDK, for Node with these arguments. */
export async function connect(args, { env, cwd, prepare, capabilities } = {}) {
  const client = new Client({ name: "test", version: "1" }, { capabilities });
  prepare?.(client);
  await client.connect(
    new StdioClientTransport({ command: process.execPath, args, env, cwd, stderr: "ignore" }),
  );
  onTestFinished(() => client.close());
  return client;
}

/** Ways to speak to the proxy, before the server of script.mjs. `output` has the lines that it sends the client. */
function speaker(write, output) {
  const lines = output[Symbol.asyncIterator]();
  let count = 0;
  const textOf = (message) => (typeof message === "string" ? message : json(message));
  const send = (message) => write(textOf(message));
  const next = async () => (await lines.next()).value;
  const exchange = (message) => (send(message), next());
  /** The line that the client gets when the server answers with this result, which may be JSON text. */
  const line = (result, params = { name: "t" }, method = "tools/call") =>
    exchange({ id: ++count, method, params, say: [`{"id":${count},"result":${textOf(result)}}`] });
  const result = async (...args) => JSON.parse(await line(...args)).result;
  const request = async (method, params) =>
    JSON.parse(await exchange({ id: ++count, method, params })).result;
  return { send, next, exchange, line, result, request, callTool: (params) => request("tools/call", params) };
}

/** In this process, which is much quicker. */
export function session(options = {}, pages = [{ tools: [] }]) {
  const [answer, output, warnings] = [scripted(pages), new PassThrough({ objectMode: true }), []];
  function pass(line, { instead = line, answer }, to) {
    if (instead) to(instead);
    if (answer) output.write(answer);
  }
  function toServer(line) {
    for (const said of answer(line)) pass(said, conversation.fromServer(said), (text) => output.write(text));
  }
  const conversation = new Conversation({
    toolName: "read_result",
    countTokens,
    warn: (message) => warnings.push(message),
    ask: toServer,
    ...options,
  });
  let sent = Promise.resolve();
  const write = (line) =>
    (sent = sent.then(async () => pass(line, await conversation.fromClient(line), toServer)));
  return { ...speaker(write, output), warnings };
}

/** As the command, with these flags. */
export function commandSession(flags = []) {
  const proxy = spawn(
    process.execPath,
    proxied([process.execPath, pathOf("test/mcp/scripted-server.mjs")], flags),
  );
  onTestFinished(() => void proxy.kill());
  const errors = collect(proxy.stderr);
  /** Ends it, and gives what it wrote on standard error. */
  const stderr = async () => (proxy.stdin.end(), (await errors).join(""));
  const write = (line) => proxy.stdin.write(`${line}\n`);
  return { ...speaker(write, createInterface({ input: proxy.stdout })), proxy, stderr };
}
