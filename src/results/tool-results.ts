import { optionError } from "../base/errors.js";
import { flagOption, givenOptions, refuseOption } from "../base/options.js";
import { Budget } from "./budget.js";
import { endOfCharacters } from "./cut.js";
import { Pages, type PageSettings, wholeText } from "./pages.js";
import { holdsMedia, resultOf } from "./read-text.js";
import { Mistake, type ReadRequest, requestOf, requestSchema } from "./request.js";
import { Selection } from "./selection.js";
import { Store, type StoreOptions } from "./store.js";
import { asNotes, askedNotes, type ViewOptions } from "./view.js";

export interface ToolResultsOptions extends ViewOptions, StoreOptions {}

export interface ReadTool {
  name: string;
  description: string;
  /** A JSON Schema that strict function calling accepts. */
  inputSchema: ReturnType<typeof requestSchema>;
  execute(this: void, request: ReadRequest): string;
}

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

export const DEFAULT_MAX_TOKENS = 10_000;
/** With less there is no room for a record beside the notes and the last line. */
const LEAST = { maxTokens: 150, maxCharacters: 400 };

function wrapped(
  tools: Record<string, object>,
  show: ToolResults["show"],
  { name, description, inputSchema, execute }: ReadTool,
): object {
  if (typeof tools !== "object" || tools === null || Array.isArray(tools))
    refuseOption("the tools", "an object of tools by their names", tools);
  if (Object.hasOwn(tools, name))
    throw optionError(`the tools already have one named ${name}; rename it, or wrap them only once`);
  const toModelOutput = ({ output }: { output: unknown }): object => {
    if (!holdsMedia(output)) return { type: "text", value: show(output) };
    // As the SDK sends a result of a tool that has no `toModelOutput`.
    return { type: typeof output === "string" ? "text" : "json", value: output };
  };
  const entries = Object.entries(tools).map(([key, tool]): [string, object] => {
    const { type, toModelOutput: own } = (tool ?? {}) as { type?: string; toModelOutput?: unknown };
    return [key, !tool || own || type?.startsWith("provider") ? tool : { ...tool, toModelOutput }];
  });
  // What the SDK's `jsonSchema()` makes. It does not validate, since `read` answers a mistake better.
  const schema = { [Symbol.for("vercel.ai.schema")]: true, jsonSchema: inputSchema, validate: undefined };
  return { ...Object.fromEntries(entries), [name]: { description, inputSchema: schema, execute } };
}

/** As `toolResults`, with another name for its tool. */
export function namedToolResults(toolName: string, options: ToolResultsOptions): ToolResults {
  const {
    maxCharacters,
    countTokens,
    maxTokens = maxCharacters === undefined ? DEFAULT_MAX_TOKENS : undefined,
  } = options;
  const settings: PageSettings = {
    maxTokens,
    maxCharacters,
    countTokens,
    toolName,
    legend: flagOption("legend", options.legend, true),
  };
  const limits = new Budget(settings);
  for (const name of ["maxTokens", "maxCharacters"] as const)
    if (limits[name] < LEAST[name]) refuseOption(name, `at least ${LEAST[name]}`, limits[name]);
  const store = new Store(options);
  // Its paths are checked now, and not at the first result.
  new Selection(options);

  function answered(write: () => string): string {
    try {
      return write();
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      const budget = new Budget(settings);
      let text = error.message;
      while (text.length > 2 && !budget.fits(text))
        text = `${text.slice(0, endOfCharacters(text, text.length / 3))}…`;
      return text;
    }
  }

  function show(result: unknown): string {
    const original = result === undefined ? "" : resultOf(result);
    if (original === "") return "(empty result)";
    const selection = new Selection(options);
    const value = selection.apply(original);
    const asked = askedNotes(selection, value, original);
    return (
      wholeText(value, new Budget(settings), settings.legend, asNotes(asked)) ??
      answered(() => new Pages(store.add(value), settings).first(asked))
    );
  }

  const read = (given: ReadRequest): string =>
    answered(() => {
      const request = requestOf(given);
      const kept = store.get(request.id.trim());
      if (kept === undefined)
        throw new Mistake(
          'No result with that id is kept. Use the id of a "More:" line, or call the tool again.',
        );
      return new Pages(kept, settings).read(request);
    });

  const description =
    'Reads more of a tool result that ends in a "More:" line. Pass that line\'s arguments, or choose a part or records. Unused arguments are null.';
  const tool = { name: toolName, description, inputSchema: requestSchema(), execute: read };
  return { show, read, tool, wrap: (tools) => wrapped(tools, show, tool) as never };
}

/** Fits every tool result in a budget, 10,000 tokens by default, and keeps what is cut one call away. Make one for each user. */
export function toolResults(options?: ToolResultsOptions): ToolResults {
  return namedToolResults("read_result", givenOptions(options));
}
