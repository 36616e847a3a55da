// What fits in a budget, what that costs, and what the proxy adds.
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { countTokens as cl100k } from "gpt-tokenizer/encoding/cl100k_base";
import { countTokens as o200k } from "gpt-tokenizer/encoding/o200k_base";
import { countTokens as p50k } from "gpt-tokenizer/encoding/p50k_base";
import { apiReplies, loadSet, recordsIn, SPEED_SETS, TOKEN_SETS, webhookPayloads } from "../corpus.js";
import { hce, tools } from "./built.js";
import { geometricMean, table, timeTogether, timeTogetherAsync } from "./report.js";

const BUDGETS = [600, 2500, 10_000];
const HEADINGS = BUDGETS.map((budget) => budget.toLocaleString("en"));

function fitting(): string {
  const values = [...Object.values(apiReplies()), ...webhookPayloads(), ...TOKEN_SETS.map(loadSet)];
  const jsonTokens = values.map((value) => o200k(JSON.stringify(value)));
  const columns = BUDGETS.map((maxTokens) => {
    const views = values.map((value) => tools.view(value, { maxTokens }));
    const cut = views.filter(({ leftOut }) => leftOut.length > 0);
    const shares = (count: (text: string) => number): number[] =>
      cut.map(({ text }) => count(text) / maxTokens);
    return [
      `${jsonTokens.filter((tokens) => tokens <= maxTokens).length}`,
      `${views.length - cut.length}`,
      `${views.filter(({ leftOut }) => leftOut.every(({ kind }) => kind !== "items")).length}`,
      (shares(o200k).reduce((sum, share) => sum + share) / cut.length).toFixed(2),
      Math.min(...shares(o200k)).toFixed(2),
      ...[o200k, cl100k, p50k].map((count) => Math.max(...shares(count)).toFixed(2)),
    ];
  });
  const names = [
    "Fit whole as JSON",
    "Are shown whole",
    "Keep every record",
    "A cut view's share of the budget, on average",
    "The emptiest, in o200k_base",
    "The fullest, in o200k_base",
    "The fullest, in cl100k_base",
    "The fullest, in p50k_base",
  ];
  return table(
    [`Of ${values.length} values, with a budget of`, ...HEADINGS],
    names.map((name, row) => [name, ...columns.map((column) => column[row]!)]),
  );
}

function viewTimes(): string {
  const rows = [...SPEED_SETS, "webhooks"].map((name) => {
    const value = loadSet(name);
    const [whole, ...times] = timeTogether(
      [() => hce.toPrompt(value), ...BUDGETS.map((maxTokens) => () => tools.view(value, { maxTokens }))],
      5,
      30,
    );
    return { name, ratios: times.map((time) => time / whole!) };
  });
  rows.push({
    name: "**Geometric mean**",
    ratios: BUDGETS.map((_, column) => geometricMean(rows.map(({ ratios }) => ratios[column]!))),
  });
  return table(
    ["`view` ÷ `toPrompt` of the whole", ...HEADINGS],
    rows.map(({ name, ratios }) => [name, ...ratios.map((ratio) => ratio.toFixed(2))]),
  );
}

function growth(): string[][] {
  const flights = loadSet("flights-200k");
  const [fewer, more] = [10_000, 100_000].map((count) => {
    const value = recordsIn(flights, count);
    const { show, read } = tools.toolResults({ maxTokens: 2500 });
    const { id } = JSON.parse(/\{"id".*$/.exec(show(value))![0]) as { id: string };
    return timeTogether(
      [
        () => tools.view(value, { maxTokens: 2500 }),
        () => read({ id, from: count / 2 }),
        () => hce.toPrompt(value),
      ],
      5,
      30,
    );
  }) as [number[], number[]];
  return [
    ["A view of 100,000 records ÷ one of 10,000", (more[0]! / fewer[0]!).toFixed(1)],
    ["A page of 100,000 records ÷ one of 10,000", (more[1]! / fewer[1]!).toFixed(1)],
    ["That page ÷ `toPrompt` of all 100,000", (more[1]! / more[2]!).toFixed(3)],
  ];
}

async function roundTrips(): Promise<string[][]> {
  const server = ["node_modules/@modelcontextprotocol/server-everything/dist/index.js"];
  const clients = await Promise.all(
    [server, ["dist/esm/cli/main.js", "mcp", "--", process.execPath, ...server]].map(async (args) => {
      const client = new Client({ name: "bench", version: "1" });
      await client.connect(new StdioClientTransport({ command: process.execPath, args, stderr: "ignore" }));
      await client.listTools();
      return client;
    }),
  );
  const call = { name: "get-structured-content", arguments: { location: "Chicago" } };
  const [direct, proxied] = (await timeTogetherAsync(
    clients.map((client) => () => client.callTool(call)),
    15,
    100,
  )) as [number, number];
  await Promise.all(clients.map((client) => client.close()));
  return [
    [
      `A small JSON result through \`hce mcp\` (${proxied.toFixed(2)} ms) ÷ directly`,
      (proxied / direct).toFixed(1),
    ],
  ];
}

export async function views(): Promise<Record<string, string>> {
  const proxy = await roundTrips();
  return { views: [fitting(), viewTimes(), table(["Time", "Ratio"], [...growth(), ...proxy])].join("\n\n") };
}
