// A tool set for the AI SDK or Mastra, whose results reach the model within the budget.
import { optionError } from "../../base/errors.js";
import { refuseOption } from "../../base/options.js";
import { isRecord } from "../../base/values.js";
import type { Selection } from "../select/selection.js";
import type { Session } from "../session.js";
import { after, attempt, type Eventually } from "../store/eventually.js";
import { type Masked, masked } from "./mask.js";
import { type ModelOutput, ModelOutputs } from "./model-output.js";

interface SdkTool {
  type?: string;
  execute?: unknown;
  outputSchema?: unknown;
  toModelOutput?: (argument: unknown) => Eventually<ModelOutput | undefined | null>;
}

interface Reader {
  name: string;
  description: string;
  inputSchema: object;
  execute: unknown;
}

const NEEDS_FIELDS: ModelOutput = {
  type: "error-text",
  value: "The tool ran, but its toModelOutput cannot write the result without the fields that are left out.",
};
const CALL_KEYS = ["toolCallId", "input", "output"];

const isProviders = (tool: SdkTool): boolean => tool.type?.startsWith("provider") === true;

/** The AI SDK passes `{ toolCallId, input, output }`. Mastra passes the result itself, which may have an `output` too. */
function isCall(argument: unknown, tool: SdkTool): argument is { output: unknown } {
  if (!isRecord(argument) || !("output" in argument)) return false;
  const keys = Object.keys(argument);
  if (Symbol.for("mastra.core.tool.Tool") in tool)
    return "toolCallId" in argument && keys.every((key) => CALL_KEYS.includes(key));
  return "toolCallId" in argument || keys.length === 1;
}

function fitted(tool: SdkTool, outputs: ModelOutputs, selection: Selection): SdkTool {
  function ofResult(result: unknown): Eventually<ModelOutput> {
    const hasSetShape = isProviders(tool) && tool.outputSchema !== undefined && isRecord(result);
    return hasSetShape
      ? outputs.inItsShape(masked(result, selection, false).output)
      : outputs.ofResult(result);
  }

  function toModelOutput(argument: unknown): Eventually<ModelOutput> {
    const call = isCall(argument, tool) ? argument : undefined;
    const result = call ? call.output : argument;
    if (!tool.toModelOutput) return ofResult(result);
    let mask: Masked | undefined;
    const own = attempt(
      () => {
        const { output } = (mask = masked(result, selection, true));
        return tool.toModelOutput!(call ? { ...call, output } : output);
      },
      (error) => {
        if (mask && mask.output === result) throw error;
        // The result itself cannot stand in, since the function may be there to keep some of it from the model.
        return NEEDS_FIELDS;
      },
    );
    // In Mastra, a function that gives nothing asks for the result as it is.
    return after(own, (given) => (given ? outputs.ofOwn(given, mask?.taken) : ofResult(result)));
  }

  return { ...tool, toModelOutput };
}

export function wrapped(
  tools: Record<string, SdkTool | undefined>,
  session: Session,
  { name, inputSchema, ...reader }: Reader,
): object {
  if (typeof tools !== "object" || tools === null || Array.isArray(tools))
    refuseOption("the tools", "an object of tools by their names", tools);
  if (Object.hasOwn(tools, name))
    throw optionError(`the tools already have one named ${name}; set toolName, or wrap them only once`);
  const outputs = new ModelOutputs(session);
  // What a provider runs itself goes back to it as it came.
  const entries = Object.entries(tools).map(([key, tool]): [string, unknown] => [
    key,
    !tool || (isProviders(tool) && !tool.execute) ? tool : fitted(tool, outputs, session.pipeline.selection),
  ]);
  // What the SDK's `jsonSchema()` makes. It does not validate, since `read` answers a mistake better.
  const schema = { [Symbol.for("vercel.ai.schema")]: true, jsonSchema: inputSchema, validate: undefined };
  return { ...Object.fromEntries(entries), [name]: { ...reader, inputSchema: schema } };
}
