import { flagOption, givenOptions, refuseOption, textOption } from "../base/options.js";
import { type ContentBlock, showContent, showText } from "./adapters/blocks.js";
import { wrapped } from "./adapters/wrap.js";
import { ingest } from "./ingest/ingest.js";
import { DEFAULT_TOOL_NAME } from "./pipeline.js";
import {
  plainSchema,
  type ReadRequest,
  type RequestSchema,
  strictSchema,
  TOOL_DESCRIPTION,
} from "./query/arguments.js";
import { Session } from "./session.js";
import { after, type Eventually } from "./store/eventually.js";
import type { AsyncResultStore, KeeperOptions, StoreOptions } from "./store/keeper.js";
import type { ViewOptions } from "./view.js";

export interface ToolResultsOptions extends ViewOptions, StoreOptions {
  /** The name of the tool that reads on. Default `read_result`. */
  toolName?: string;
  /** Whether that tool's schema is for strict function calling, or has plain types. Default true for `tool`, and false for `wrap`. */
  strict?: boolean;
}

export interface AsyncToolResultsOptions extends Omit<ToolResultsOptions, "store"> {
  /** Holds the results in place of this process's memory. With it, `show`, `read` and the tool return promises. */
  asyncStore: AsyncResultStore;
  store?: undefined;
}

export interface ReadTool<Text = string> {
  name: string;
  description: string;
  /** A JSON Schema that strict function calling accepts, or one with plain types if `strict` is false. */
  inputSchema: RequestSchema;
  execute(this: void, request: ReadRequest): Text;
}

export interface ToolResults<Name extends string = "read_result", Text = string> {
  /** A tool's result as text within the budget. One that is cut is kept, and ends with a call that reads on. */
  show(this: void, result: unknown): Text;
  /** Another view of a kept result. A mistake in the request is answered, and never thrown. */
  read(this: void, request: ReadRequest): Text;
  /** `read`, as a tool for the model. */
  readonly tool: ReadTool<Text>;
  /** An AI SDK or Mastra tool set whose results reach the model within the budget, with `tool` added. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- it must be a Tool of whichever version of the SDK
  wrap<Tools extends Record<string, object>>(this: void, tools: Tools): Tools & { [Key in Name]: any };
}

type Content = string | ContentBlock[];

/** Apart from `ToolResults`, which callers implement too. */
export interface ShowsContent<Shown = Content> {
  /** As `show`, but a result that holds media gives a list of content blocks, with the media in its place. */
  showContent(this: void, result: unknown): Shown;
}

export interface AsyncToolResults<Name extends string = "read_result">
  extends ToolResults<Name, Promise<string>>, ShowsContent<Promise<Content>> {}

const TOOL_NAME = /^[\w.-]{1,64}$/;

/** Fits every tool result in a budget, and keeps what is cut in a store that answers with promises. Make one for each user. */
export function toolResults<Name extends string = "read_result">(
  options: AsyncToolResultsOptions & { toolName?: Name },
): AsyncToolResults<Name>;
/** Fits every tool result in a budget, and keeps what is cut one call away, under a tool of this name. Make one for each user. */
export function toolResults<Name extends string>(
  options: ToolResultsOptions & { toolName: Name },
): ToolResults<Name> & ShowsContent;
/** Fits every tool result in a budget, 10,000 tokens by default, and keeps what is cut one call away. Make one for each user. */
export function toolResults(options?: ToolResultsOptions): ToolResults & ShowsContent;
export function toolResults(
  given?: ToolResultsOptions & KeeperOptions,
): ToolResults<string, Eventually<string>> & ShowsContent<Eventually<Content>> {
  const options = givenOptions(given);
  const name = textOption("toolName", options.toolName, DEFAULT_TOOL_NAME);
  if (!TOOL_NAME.test(name)) refuseOption("toolName", 'up to 64 letters, digits, "_", "-" and "."', name);
  const session = new Session({ ...options, toolName: name, moreLine: undefined, excuses: undefined });

  /** With an `asyncStore`, even a call that does not use it gives a promise. */
  const entry = <Result>(step: (input: unknown) => Eventually<Result>): typeof step =>
    options.asyncStore ? async (input) => step(input) : step;
  const read = entry((request) => after(session.read(request), ({ text }) => text));
  const toolFor = (isStrictByDefault: boolean): ReadTool<Eventually<string>> => ({
    name,
    description: TOOL_DESCRIPTION,
    inputSchema: flagOption("strict", options.strict, isStrictByDefault) ? strictSchema() : plainSchema(),
    execute: read,
  });
  return {
    show: entry((result) => showText(session, ingest(result))),
    showContent: entry((result) => showContent(session, result)),
    read,
    tool: toolFor(true),
    wrap: (tools) => wrapped(tools, session, toolFor(false)) as never,
  };
}
