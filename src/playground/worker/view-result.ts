// A pasted tool result, as `toolResults` shows it to a model and answers the model's calls.
import { ingest } from "../../results/ingest/ingest.js";
import { DEFAULT_TOOL_NAME, type Shown } from "../../results/pipeline.js";
import { requestOf } from "../../results/read/request.js";
import { Session } from "../../results/session.js";
import type { Output, Question, Remark, Viewed, Viewing } from "../messages.js";
import { saysItIsCut, withNotes } from "./notes.js";
import { inTokens, ok, warning } from "./remarks.js";
import { type CountTokens, loadTokenizer } from "./tokenizer.js";

const MORE = `\nMore: ${DEFAULT_TOOL_NAME} `;

interface Opened {
  text: string;
  maxTokens: number;
  session: Session;
  first: Shown;
}

/** Only saves time. Each job brings its whole input, because the page may replace this worker at any moment. */
let latest: Opened | undefined;

async function open({ text, maxTokens }: Viewing, countTokens: CountTokens): Promise<Opened> {
  if (latest?.text === text && latest.maxTokens === maxTokens) return latest;
  const session = new Session({ maxTokens, countTokens });
  return (latest = { text, maxTokens, session, first: await session.show(ingest(text)) });
}

function moreIn(text: string): Question | undefined {
  const start = text.lastIndexOf("\n");
  if (!text.startsWith(MORE, start)) return undefined;
  const more = JSON.parse(text.slice(start + MORE.length)) as Question;
  // The id changes with the budget, and the question should outlast that.
  delete more.id;
  return more;
}

function firstOutput({ text, outcome }: Shown, size: string): Output {
  if (outcome === "as it came") return { text, remarks: [ok(`The result is shown as it came, in ${size}.`)] };
  const isCut = outcome === "cut" || saysItIsCut(text);
  return withNotes(text, [
    isCut
      ? warning(`The result is cut to ${size}. The notes say what is left out.`)
      : ok(`The result is rewritten, and all of it fits in ${size}.`),
  ]);
}

/** The form gives every argument as text. A request that is refused is shown as it was typed. */
function callFor(request: Question): string {
  try {
    return JSON.stringify(requestOf(request));
  } catch {
    return JSON.stringify(request);
  }
}

/** The reply is worded for a model, and alone it may not read as an error. */
const refusal = (reply: string): Remark => ({
  level: "error",
  message: `The call was refused. The model gets this error: ${reply.split("\n", 1)[0]}`,
});

export async function viewResult(viewing: Viewing): Promise<Viewed> {
  const countTokens = await loadTokenizer();
  const { session, first, maxTokens } = await open(viewing, countTokens);
  const sizeOf = (text: string): string =>
    `${inTokens(countTokens(text))}, on a budget of ${maxTokens.toLocaleString("en")}`;
  const { stored } = first;
  if (stored === undefined || viewing.question === undefined) {
    const output = firstOutput(first, sizeOf(first.text));
    return { output, isKept: stored !== undefined, more: stored && moreIn(first.text) };
  }
  const request = { id: stored.id, ...viewing.question };
  const { text, isMistake } = await session.read(request);
  const answered = { isKept: true, call: `${DEFAULT_TOOL_NAME} ${callFor(request)}` };
  if (isMistake) return { ...answered, output: { text, remarks: [refusal(text)] } };
  return {
    ...answered,
    output: withNotes(text, [ok(`The answer takes ${sizeOf(text)}.`)]),
    more: moreIn(text),
  };
}
