// Compiled against the built package, and never run.
import { Agent } from "@mastra/core/agent";
import { createTool } from "@mastra/core/tools";
import {
  type AsyncToolResults,
  type ToolResults,
  toolResults,
  type ToolResultsOptions,
} from "hce-format/tools";
import { createClient } from "redis";

declare const options: ToolResultsOptions;
export const released: ToolResults = toolResults(options);
export const byHand: ToolResults = { show: String, read: String, tool: released.tool, wrap: released.wrap };
export const inferred: ReturnType<typeof toolResults> = toolResults();
inferred.show(1) satisfies string;
toolResults(options).wrap({}) satisfies { read_result: unknown };

const named = toolResults({ toolName: "read_stock" });
named.wrap({}) satisfies { read_stock: unknown };
// @ts-expect-error: the tool has another name
named.wrap({}) satisfies { read_result: unknown };
named.read({ id: "" }) satisfies string;

export const waiting: AsyncToolResults = toolResults({ asyncStore: createClient() });
waiting.show(1) satisfies Promise<string>;
waiting.read({ id: "" }) satisfies Promise<string>;
waiting.tool.execute({ id: "" }) satisfies Promise<string>;
toolResults({ asyncStore: createClient(), toolName: "more" }).wrap({}) satisfies { more: unknown };
// @ts-expect-error: a store of promises is an asyncStore
toolResults({ store: createClient() });
// @ts-expect-error: there is only one store
toolResults({ store: new Map(), asyncStore: createClient() });

const stock = createTool({ id: "stock", description: "", execute: async () => [] });
new Agent({ id: "a", name: "a", instructions: "", model: "openai/gpt-5", tools: released.wrap({ stock }) });
