import { optionError } from "../../base/errors.js";
import { refuseOption } from "../../base/options.js";
import { ingest } from "../ingest/ingest.js";
import type { ReadRequest, requestSchema } from "../read/request.js";

export interface ReadTool {
  name: string;
  description: string;
  /** A JSON Schema that strict function calling accepts. */
  inputSchema: ReturnType<typeof requestSchema>;
  execute(this: void, request: ReadRequest): string;
}

export function wrapped(
  tools: Record<string, object>,
  show: (result: unknown) => string,
  { name, description, inputSchema, execute }: ReadTool,
): object {
  if (typeof tools !== "object" || tools === null || Array.isArray(tools))
    refuseOption("the tools", "an object of tools by their names", tools);
  if (Object.hasOwn(tools, name))
    throw optionError(`the tools already have one named ${name}; rename it, or wrap them only once`);
  const toModelOutput = ({ output }: { output: unknown }): object => {
    if (!ingest(output).some(({ kind }) => kind === "media")) return { type: "text", value: show(output) };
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
