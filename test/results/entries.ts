// Every way into the pipeline, behind one face. `show` takes what a tool gave, and `readOn` follows a view's last line.
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { toolResults, view } from "../../src/tools.js";
import { folder, HCE } from "../cli/run.js";
import { readByModel, session } from "../mcp/session.js";
import { moreIn } from "./reading.js";

const asText = (result) => (typeof result === "string" ? result : JSON.stringify(result));
const asMcp = (result) => (result.content ? result : { content: [{ type: "text", text: asText(result) }] });

const reading = (show, read) => ({
  show,
  readOn: (text) => (moreIn(text)?.from === undefined ? undefined : read(moreIn(text))),
  find: (text, word) => moreIn(text) && read({ id: moreIn(text).id, find: word }),
});

function inShell({ maxTokens, maxCharacters, pick, omit }) {
  mkdirSync(join(folder, "bin"), { recursive: true });
  writeFileSync(join(folder, "bin/hce"), `#!/bin/sh\nexec ${HCE} "$@"\n`, { mode: 0o755 });
  const env = { PATH: `${join(folder, "bin")}:${process.env.PATH}`, HCE_STORE: join(folder, "store") };
  const sh = (script, input) =>
    spawnSync("sh", ["-c", script], { env, input, encoding: "utf8" }).stdout.replace(/\n$/, "");
  const flags = Object.entries({ "max-tokens": maxTokens, "max-characters": maxCharacters, pick, omit })
    .flatMap(([name, value]) => (value ? `--${name} '${value}'` : []))
    .join(" ");
  const commandIn = (text) => /\n(hce read \w+)(.*)$/.exec(text) ?? [];
  return {
    isProcess: true,
    show: (result) => sh(`hce show ${flags}`, asText(result)),
    readOn: (text) => (commandIn(text)[2]?.includes("--from") ? sh(commandIn(text)[0]) : undefined),
    find: (text, word) => commandIn(text)[1] && sh(`${commandIn(text)[1]} --find ${word}`),
  };
}

/** `takes` names the kinds of result that an entry can be given. */
export const ENTRIES = {
  view: { takes: ["value"], open: (options) => ({ show: (result) => view(result, options).text }) },
  show: {
    takes: ["value", "text", "mcp"],
    open(options) {
      const { show, read } = toolResults(options);
      return reading(show, read);
    },
  },
  asyncStore: {
    takes: ["value", "text", "mcp"],
    open(options) {
      const held = new Map();
      const asyncStore = { get: async (id) => held.get(id), set: async (id, json) => held.set(id, json) };
      // Each call has a pipeline of its own, as in a server with several processes.
      const fresh = () => toolResults({ ...options, asyncStore });
      return reading(
        (result) => fresh().show(result),
        (request) => fresh().read(request),
      );
    },
  },
  wrap: {
    takes: ["value", "text", "mcp"],
    open(options) {
      const tools = toolResults(options).wrap({ tool: {} });
      return reading(
        (output) => tools.tool.toModelOutput({ toolCallId: "1", output }).value,
        tools.read_result.execute,
      );
    },
  },
  proxy: {
    takes: ["value", "text", "mcp"],
    open(options) {
      const proxy = session(options);
      return reading(
        async (result) => readByModel(await proxy.result(asMcp(result))),
        async (request) => readByModel(await proxy.callTool({ name: "read_result", arguments: request })),
      );
    },
  },
  "hce show": { takes: ["value", "text"], isSlow: true, open: inShell },
};
