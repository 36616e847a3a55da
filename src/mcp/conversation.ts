// What `hce mcp` changes in the messages between a client and a server. Whatever it does not know, it leaves as it came.
import { stringifyJson } from "../base/json.js";
import { isRecord, type Value, type ValueObject } from "../base/values.js";
import { shown } from "../base/wording.js";
import { exactJson, looksLikeJson } from "../results/ingest/json-text.js";
import type { ReadRequest } from "../results/read/request.js";
import { namedToolResults, type ToolResults } from "../results/tool-results.js";
import { takesFile } from "./takes-file.js";

export interface ConversationOptions {
  maxTokens: number;
  only?: string[];
  except?: string[];
  warn(message: string): void;
  onConverted?(tool: string, before: string, after: string): void;
}

const READ_TOOL = "read_result";
/** A request for the list of tools, among the names of tools that were called. */
const LIST = Symbol("tools/list");

function messageIn(line: string): ValueObject | undefined {
  try {
    const message = JSON.parse(line) as unknown;
    return isRecord(message) ? message : undefined;
  } catch {
    return undefined;
  }
}

export class Conversation {
  /** By id, as JSON, since `1` and `"1"` are different requests. */
  private readonly awaited = new Map<string, string | typeof LIST>();
  /** For each tool that has been listed, whether its results are converted. */
  private readonly listed = new Map<string, boolean>();
  private results: ToolResults;

  constructor(private readonly options: ConversationOptions) {
    this.results = namedToolResults(READ_TOOL, { maxTokens: options.maxTokens });
  }

  /** The answer, if the request is for the proxy's own tool and so must not go on to the server. */
  fromClient(line: string): string | undefined {
    const { id, method, params } = messageIn(line) ?? {};
    const { name, arguments: given = {}, requestId, task } = isRecord(params) ? params : ({} as ValueObject);
    if (method === "notifications/cancelled") this.awaited.delete(JSON.stringify(requestId));
    if (id === undefined) return undefined;
    if (method === "tools/list") this.awaited.set(JSON.stringify(id), LIST);
    if (method !== "tools/call" || typeof name !== "string") return undefined;
    if (name === this.results.tool.name) {
      const content = [{ type: "text", text: this.results.read(given as unknown as ReadRequest) }];
      return stringifyJson({
        jsonrpc: "2.0",
        id: (exactJson(line) as ValueObject | undefined)?.id ?? id,
        result: { resultType: "complete", content },
      });
    }
    const isConverted = this.listed.get(name) !== false && this.converts(name, { properties: given });
    if (isConverted && task === undefined) this.awaited.set(JSON.stringify(id), name);
    return undefined;
  }

  /** The line to send in its place, if it is changed. */
  fromServer(line: string): string | undefined {
    const message = this.awaited.size > 0 ? messageIn(line) : undefined;
    // The server numbers its own requests, and so may use an id that is awaited.
    const request =
      message && message.method === undefined ? this.awaited.get(JSON.stringify(message.id)) : undefined;
    if (request === undefined) return undefined;
    this.awaited.delete(JSON.stringify(message!.id));
    if (!isRecord(message!.result)) return undefined;
    try {
      const exact = exactJson(line) as ValueObject | undefined;
      if (exact === undefined)
        throw new Error("it has a number, a key or a depth that would not be kept exactly");
      const result =
        request === LIST
          ? this.toolList(exact.result as ValueObject)
          : this.toolResult(request, exact.result as ValueObject);
      return result && stringifyJson({ ...exact, result });
    } catch (error) {
      this.options.warn(
        `${request === LIST ? "the list of tools" : `a result of ${shown(request)}`} passes as it came: ${(error as Error).message}`,
      );
      return undefined;
    }
  }

  private converts(name: string, inputSchema: Value | undefined): boolean {
    const { only, except } = this.options;
    return !except?.includes(name) && (only ? only.includes(name) : !takesFile(name, inputSchema));
  }

  private toolList(result: ValueObject): ValueObject | undefined {
    if (!Array.isArray(result.tools)) return undefined;
    const tools = result.tools.map((tool) => {
      if (!isRecord(tool) || typeof tool.name !== "string") return tool;
      // A client refuses a result with no `structuredContent` if its tool has an `outputSchema`.
      const { outputSchema, ...plain } = tool;
      return this.listed.set(tool.name, this.converts(tool.name, tool.inputSchema)).get(tool.name)
        ? plain
        : tool;
    });
    while (this.listed.has(this.results.tool.name))
      this.results = namedToolResults(`hce_${this.results.tool.name}`, { maxTokens: this.options.maxTokens });
    if (typeof result.nextCursor === "string" && result.nextCursor !== "") return { ...result, tools };
    for (const name of [...(this.options.only ?? []), ...(this.options.except ?? [])])
      if (!this.listed.has(name)) this.options.warn(`the server has no tool ${shown(name)}`);
    const { name, description, inputSchema } = this.results.tool;
    const own = {
      name,
      description,
      inputSchema: { ...inputSchema, required: ["id"] } as ValueObject,
      annotations: { readOnlyHint: true },
    };
    return { ...result, tools: [...tools, own] };
  }

  private toolResult(tool: string, { structuredContent, ...result }: ValueObject): ValueObject | undefined {
    const { content = [], isError } = result;
    if (isError === true || !Array.isArray(content)) return undefined;
    const texts = content.filter(
      (block): block is ValueObject & { text: string } =>
        isRecord(block) && block.type === "text" && typeof block.text === "string",
    );
    const blocks = texts
      .map((block) => ({ block, value: exactJson(block.text) }))
      .filter(({ block, value }) => {
        if (value === undefined && looksLikeJson(block.text) && messageIn(`{"text":${block.text}}`))
          throw new Error("it has a number, a key or a depth that would not be kept exactly");
        return value !== undefined;
      });
    if (blocks.length === 0 && (texts.length > 0 || structuredContent === undefined)) return undefined;
    // Several blocks are shown as one list, which would lose what only a later block says of itself.
    const extras = blocks.map(({ block }) => stringifyJson({ ...block, text: "" }));
    if (new Set(extras).size > 1) throw new Error("its blocks of JSON have different annotations");
    const values = blocks.map(({ value }) => value!);
    const value = {
      content: values.map((one) => ({ type: "text", text: stringifyJson(one) })),
      ...(structuredContent !== undefined && { structuredContent }),
    };
    const text = this.results.show(value);
    this.options.onConverted?.(
      tool,
      blocks.map(({ block }) => block.text).join("\n") || stringifyJson(value),
      text,
    );
    const [first, ...others] = blocks.map(({ block }): Value => block);
    const merged = new Set(others);
    const kept = content
      .filter((block) => !merged.has(block))
      .map((block) => (block === first ? { ...(block as ValueObject), text } : block));
    return { ...result, content: first ? kept : [...kept, { type: "text", text }] };
  }
}
