// The server's tools: what is done with each one's results, and the list that the client is given.
import { isRecord, type Value, type ValueObject } from "../base/values.js";
import { shown } from "../base/wording.js";
import { mayGiveFile } from "./gives-file.js";
import { Json } from "./json.js";

export interface CatalogueOptions {
  only?: string[];
  except?: string[];
  toolName: string;
  warn(message: string): void;
}

/** A call of one of the server's tools. It has no name if its task began before the proxy did. */
export interface Call {
  name?: string;
  given?: Value;
}

export interface Treatment {
  /** Why the result passes untouched. Without a reason it is fitted. */
  passes?: string;
  mayBeFile?: boolean;
}

/** The keys of `_meta` that tie a tool to an app: the protocol's, its draft's and ChatGPT's. */
const APP_KEYS = ["ui", "ui/resourceUri", "openai/outputTemplate"];

function feedsApp(tool: ValueObject | undefined): boolean {
  const meta = tool?._meta;
  return isRecord(meta) && APP_KEYS.some((key) => Object.hasOwn(meta, key));
}

export class Catalogue {
  /** The name of the proxy's own tool, which gives way to the server's. */
  ownName: string;
  /** Whether a list has been seen to its end. */
  isWhole = false;
  private readonly tools = new Map<string, ValueObject>();

  constructor(private readonly options: CatalogueOptions) {
    this.ownName = options.toolName;
  }

  treatmentOf({ name, given }: Call): Treatment {
    const { only, except } = this.options;
    if (name === undefined) return only ? { passes: "its tool is not known" } : { mayBeFile: true };
    if (except?.includes(name)) return { passes: "--except names it" };
    if (only) return only.includes(name) ? {} : { passes: "--only does not name it" };
    const tool = this.tools.get(name);
    if (feedsApp(tool)) return { passes: "it feeds an app" };
    return { mayBeFile: mayGiveFile(name, tool?.inputSchema, given) };
  }

  /** Takes in a page of the server's list, and gives the cursor of the next. An empty one is a cursor too. */
  learn(page: Json): string | undefined {
    for (const { value: tool } of page.get("tools")?.items ?? [])
      if (isRecord(tool) && typeof tool.name === "string") this.tools.set(tool.name, tool);
    while (this.tools.has(this.ownName)) this.ownName = `hce_${this.ownName}`;
    const cursor = page.get("nextCursor")?.string;
    if (cursor === undefined && !this.isWhole) this.complete();
    return cursor;
  }

  /** A page of the server's list as the client is given it. The last has the proxy's own tool too. */
  forClient(page: Json, ownTool: (name: string) => Value): Json {
    const tools = page.get("tools")?.items;
    if (tools === undefined) return page;
    const isLast = this.learn(page) === undefined;
    const own = isLast ? [Json.of(ownTool(this.ownName))] : [];
    return page.with({ tools: Json.list([...tools.map((tool) => this.listed(tool)), ...own]) });
  }

  /** A client refuses a result with no `structuredContent` if its tool has an `outputSchema`. */
  private listed(tool: Json): Json {
    const name = tool.get("name")?.string;
    const isFitted = name !== undefined && this.treatmentOf({ name }).passes === undefined;
    return isFitted && tool.get("outputSchema") ? tool.with({ outputSchema: undefined }) : tool;
  }

  private complete(): void {
    this.isWhole = true;
    const { only = [], except = [] } = this.options;
    for (const name of [...only, ...except])
      if (!this.tools.has(name)) this.options.warn(`the server has no tool ${shown(name)}`);
  }
}
