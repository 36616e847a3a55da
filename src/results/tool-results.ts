import { givenOptions } from "../base/options.js";
import { type ReadTool, wrapped } from "./adapters/ai-sdk.js";
import { ingest, withMediaAsText } from "./ingest/ingest.js";
import { viewIdIn } from "./own-views.js";
import { DEFAULT_TOOL_NAME, Pipeline } from "./pipeline.js";
import { TOOL_DESCRIPTION } from "./query/arguments.js";
import { answerTo } from "./read/answer.js";
import { Mistake, type ReadRequest, requestOf, requestSchema } from "./read/request.js";
import { Store, type StoreOptions } from "./store/store.js";
import type { ViewOptions } from "./view.js";

export interface ToolResultsOptions extends ViewOptions, StoreOptions {}

export interface ToolResults {
  /** A tool's result as text within the budget. One that is cut is kept, and ends with a call that reads on. */
  show(this: void, result: unknown): string;
  /** Another view of a kept result. A mistake in the request is answered, and never thrown. */
  read(this: void, request: ReadRequest): string;
  /** `read`, as a tool for the model. */
  readonly tool: ReadTool;
  /** An AI SDK tool set whose results reach the model through `show`, with `read_result` added. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- it must be a Tool of whichever version of the SDK
  wrap<Tools extends Record<string, object>>(this: void, tools: Tools): Tools & { read_result: any };
}

/** As `toolResults`, with another name for its tool. */
export function namedToolResults(toolName: string, options: ToolResultsOptions): ToolResults {
  const pipeline = new Pipeline({ ...options, toolName, moreLine: undefined });
  const store = new Store(options);

  function show(result: unknown): string {
    const earlierId = typeof result === "string" ? viewIdIn(result) : undefined;
    const { text, stored } = pipeline.show(
      withMediaAsText(ingest(result)),
      earlierId ? store.get(earlierId) : undefined,
    );
    if (stored) store.add(stored);
    return text || "(empty result)";
  }

  function read(given: ReadRequest): string {
    try {
      const request = requestOf(given);
      const kept = store.get(request.id.trim());
      if (kept === undefined)
        throw new Mistake(
          'No result with that id is kept. Use the id of a "More:" line, or call the tool again.',
        );
      return pipeline.read(kept, request).text;
    } catch (error) {
      return answerTo(error, pipeline.settings.budget).text;
    }
  }

  const tool = { name: toolName, description: TOOL_DESCRIPTION, inputSchema: requestSchema(), execute: read };
  return { show, read, tool, wrap: (tools) => wrapped(tools, show, tool) as never };
}

/** Fits every tool result in a budget, 10,000 tokens by default, and keeps what is cut one call away. Make one for each user. */
export function toolResults(options?: ToolResultsOptions): ToolResults {
  return namedToolResults(DEFAULT_TOOL_NAME, givenOptions(options));
}
