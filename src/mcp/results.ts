// The proxy's entry to the pipeline: it fits the server's results, keeps what is cut, and answers for the rest.
import type { Value, ValueObject } from "../base/values.js";
import { counted } from "../base/wording.js";
import type { Budget } from "../results/budget.js";
import { estimateTokens } from "../results/estimate-tokens.js";
import type { PipelineOptions, Shown } from "../results/pipeline.js";
import { plainSchema, TOOL_DESCRIPTION } from "../results/query/arguments.js";
import { type Answer, answerTo } from "../results/read/answer.js";
import { Mistake } from "../results/query/mistake.js";
import { inertJson } from "../results/render/names.js";
import { mentions } from "../results/select/mentions.js";
import { cursorsOf } from "../results/select/paths.js";
import { UNREMOVED } from "../results/select/select-parts.js";
import { Session } from "../results/session.js";
import { Blocks, textBlock } from "./blocks.js";
import type { Call, Catalogue } from "./catalogue.js";
import { Json } from "./json.js";

export interface ResultsOptions extends Omit<PipelineOptions, "toolName" | "moreLine"> {
  verbose?: boolean;
  warn(message: string): void;
}

/** A longer text is not worth the tokenizer's time for a line of --verbose. */
const LONGEST_COUNTED = 1_000_000;

/** Revision 2026-07-28 requires `resultType`, and the earlier ones ignore it. */
function resultOf({ text, isMistake }: Answer): Json {
  const isError = isMistake ? Json.of(true) : undefined;
  return Json.of({ resultType: "complete" }).with({ content: Json.list([textBlock(text)]), isError });
}

const messageOf = (error: unknown): string => `${(error as Error).message}`.slice(0, 200);

function changeOf({ outcome, stored }: Shown, mayBeFile: boolean): string {
  if (stored)
    return `${mayBeFile ? "paged, since it may be a file," : "cut to fit"} and kept as ${stored.id}`;
  return outcome === "as it came" ? "as text alone, with no structuredContent" : "converted, and it fits";
}

export class Results {
  /** Its store is in memory, so it gives no promises. */
  private readonly session: Session;
  private readonly budget: Budget;

  constructor(
    private readonly options: ResultsOptions,
    private readonly catalogue: Catalogue,
  ) {
    const moreLine = (request: object): string => `More: ${catalogue.ownName} ${inertJson(request)}`;
    this.session = new Session({ ...options, moreLine });
    this.budget = this.session.pipeline.settings.budget;
  }

  tool(name: string): Value {
    const inputSchema = plainSchema() as unknown as ValueObject;
    return { name, description: TOOL_DESCRIPTION, inputSchema, annotations: { readOnlyHint: true } };
  }

  /** The result to send, which is the same object if it passes as it came. */
  fit(call: Call, result: Json): Json {
    const { passes, mayBeFile = false } = this.catalogue.treatmentOf(call);
    if (passes !== undefined) {
      this.report(call, () => `passed untouched, since ${passes}`);
      return result;
    }
    try {
      return this.fitted(call, result, mayBeFile);
    } catch (error) {
      return this.refusal(call, messageOf(error))!;
    }
  }

  /** Clients give a model the message of a request that failed, too. */
  fitError(call: Call, error: Json): Json {
    const message = error.get("message")?.string;
    if (message === undefined) return error;
    const result = Json.of({ content: [{ type: "text", text: message }], isError: true });
    const fitted = this.fit(call, result);
    return fitted === result ? error : error.with({ message: fitted.get("content")!.items![0]!.get("text") });
  }

  /** What stands for a result that cannot be fitted. Nothing, if the result has no budget. */
  refusal(call: Call, reason: string): Json | undefined {
    if (this.catalogue.treatmentOf(call).passes !== undefined) return undefined;
    this.options.warn(`${call.name ?? "a task"}: an error is sent in place of its result, since ${reason}`);
    return resultOf({
      text: `The tool ran, but its result cannot be shown: ${reason}. Ask for less.`,
      isMistake: true,
    });
  }

  read(given: Json | undefined): Json {
    const answer = this.answer(given?.value ?? {});
    const cause = answer.isMistake ? ", on a mistake in the request" : "";
    this.report({ name: this.catalogue.ownName }, () => `${this.count(answer.text)} tokens${cause}`);
    return resultOf(answer);
  }

  private answer(given: Value): Answer {
    try {
      return this.session.read(given) as Answer;
    } catch (error) {
      // No request may end the proxy.
      return answerTo(new Mistake(`That cannot be answered: ${messageOf(error)}`), this.budget);
    }
  }

  private fitted(call: Call, result: Json, mayBeFile: boolean): Json {
    const blocks = new Blocks(result, mayBeFile);
    const shown = this.session.show(blocks.parts) as Shown;
    const fitted = this.mayStay(blocks, shown) ? result : blocks.with(shown.pieces);
    this.report(call, () => this.account(blocks, shown, fitted === result));
    return fitted;
  }

  /** A single text that needs no change keeps its `structuredContent`, if there is room for both and no field to take out. */
  private mayStay(blocks: Blocks, { pieces, isChanged }: Shown): boolean {
    if (!blocks.isOneText(pieces)) return false;
    const { given } = blocks;
    if (!this.budget.fits(given)) return false;
    const { selection } = this.session.pipeline;
    if (selection.isEmpty) return true;
    const isNamed = cursorsOf([...selection.pick, ...selection.omit]).some((path) => mentions(given, path));
    return !isChanged && !isNamed;
  }

  private account(blocks: Blocks, shown: Shown, isSame: boolean): string {
    const { outside, mayBeFile } = blocks;
    const before = this.count(blocks.given);
    return [
      isSame
        ? `${before} tokens, as it came, since it fits${mayBeFile ? " and may be a file" : ""}`
        : `${before} → ${this.count(shown.text)} tokens, ${changeOf(shown, mayBeFile)}`,
      ...(outside.size > 0 ? [`${counted(outside.size, "block")} outside the budget`] : []),
      ...(shown.unmatched.length > 0 ? [`nothing is at ${shown.unmatched.join(", ")}`] : []),
      ...(shown.unremoved.length > 0 ? [`${UNREMOVED}: ${shown.unremoved.join(", ")}`] : []),
    ].join("; ");
  }

  private count(text: string): string {
    const isLong = text.length > LONGEST_COUNTED;
    const tokens = isLong ? estimateTokens(text) : this.budget.tokensOf(text);
    return `${isLong ? "about " : ""}${tokens.toLocaleString("en-US")}`;
  }

  private report({ name = "a task" }: Call, account: () => string): void {
    if (this.options.verbose) this.options.warn(`${name}: ${account()}`);
  }
}
