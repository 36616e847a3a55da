import { stringifyJson } from "../../base/json.js";
import { isPrimitive, type Path, type Value } from "../../base/values.js";
import { counted, escapeControls } from "../../base/wording.js";
import { encode } from "../../format/codec/encode.js";
import { estimateTokens } from "../../results/estimate-tokens.js";
import { view } from "../../results/view.js";
import { legend } from "../../prompt/legend.js";
import { toPrompt } from "../../prompt/to-prompt.js";
import type { SelectionOptions } from "../../results/select/selection.js";
import { interval, type Verdict, verdictOn } from "../eval/grade.js";
import { makeQuestions, type Question, QUESTION_KINDS, valueAt } from "../eval/questions.js";
import { CliError, EXIT, tell } from "../failure.js";
import { checkOutput } from "../io/check-output.js";
import type { FormatFlags } from "../io/formats.js";
import { Input } from "../io/input.js";
import { writeOutput } from "../io/output.js";
import { runProgram } from "../programs/run-program.js";
import { Progress } from "../progress.js";
import { readSelected } from "../read-selected.js";
import { alignColumns, percent, withCommas } from "../terminal-table.js";
import { tokenCounter } from "../tokenizer.js";

interface Flags extends FormatFlags, SelectionOptions {
  model?: string;
  questions: number;
  seed: number;
  timeout: number;
  tokenizer: string;
  dryRun?: boolean;
  maxTokens?: number;
  save?: string;
}

interface Contender {
  name: string;
  data: string;
  tokens: number;
  /** The calls that gave an answer. */
  answers: { question: Question; reply: string; verdict: Verdict }[];
  failures: number;
}

/** So many failures with no answer at all point to the command, and further calls would be wasted. */
const FAILURES_TO_GIVE_UP = 6;

const asking = ({ text }: Question): string =>
  `\n\nQuestion: ${text}\nAnswer with one JSON value and nothing else.\n`;

function contendersFor(value: Value, countTokens: (text: string) => number): Contender[] {
  const text = encode(value);
  const texts = {
    JSON: stringifyJson(value),
    toPrompt: toPrompt(value),
    encode: `${legend(text)}\n\n${text}`,
  };
  return Object.entries(texts).map(([name, data]) => ({
    name,
    data,
    tokens: countTokens(data),
    answers: [],
    failures: 0,
  }));
}

/** The formats take turns, so that a slow or failing spell falls on them all. */
async function askAll(
  model: string,
  questions: Question[],
  contenders: Contender[],
  timeout: number,
): Promise<void> {
  const calls = questions.flatMap((question) => contenders.map((contender) => ({ question, contender })));
  const progress = new Progress({ isLogged: true });
  for (const [done, { question, contender }] of calls.entries()) {
    progress.update(() => `${done} of ${calls.length} calls`, done / calls.length);
    try {
      const reply = await runProgram(model, contender.data + asking(question), timeout);
      if (reply.trim() === "") throw new Error("it wrote nothing");
      contender.answers.push({ question, reply, verdict: verdictOn(reply, question) });
    } catch (error) {
      contender.failures++;
      tell(`hce: call ${done + 1} (${contender.name}) failed: ${(error as Error).message}`);
      if (done + 1 === FAILURES_TO_GIVE_UP && contenders.every(({ answers }) => answers.length === 0))
        throw new CliError(`the first ${FAILURES_TO_GIVE_UP} calls all failed; check the --model command`);
    }
  }
  progress.clear();
}

function resultTable(contenders: Contender[], questions: Question[]): string[] {
  const rightIn = (answers: Contender["answers"]): number =>
    answers.filter((answer) => answer.verdict === "right").length;
  const clearIn = (answers: Contender["answers"]): number =>
    answers.filter((answer) => answer.verdict !== "unclear").length;
  const score = (answers: Contender["answers"]): string => `${rightIn(answers)} of ${clearIn(answers)}`;
  const row = (title: string, cell: (contender: Contender) => string): string[] => [
    title,
    ...contenders.map(cell),
  ];
  const rate = (title: string, cell: (right: number, asked: number) => string): string[] =>
    row(title, ({ answers }) => (clearIn(answers) === 0 ? "-" : cell(rightIn(answers), clearIn(answers))));
  const kinds = QUESTION_KINDS.filter((kind) => questions.some((question) => question.kind === kind));
  return alignColumns([
    row("", ({ name }) => name),
    rate("Accuracy", (right, asked) => percent(right / asked)),
    rate("95% interval", (right, asked) =>
      interval(right, asked)
        .map((end) => percent(end))
        .join(" to "),
    ),
    row("Right", ({ answers }) => score(answers)),
    ...kinds.map((kind) =>
      row(`  ${kind}`, ({ answers }) => score(answers.filter(({ question }) => question.kind === kind))),
    ),
    row("No clear answer", ({ answers }) => `${answers.length - clearIn(answers)}`),
    row("Failed calls", ({ failures }) => `${failures}`),
    row("Tokens", ({ tokens }) => withCommas(tokens)),
  ]);
}

type Reply = {
  format: string;
  question: string;
  answer: Question["answer"];
  reply: string;
  verdict: Verdict;
};

const MISSES_SHOWN = 5;

function repliesOf(contenders: Contender[], questions: Question[]): Reply[] {
  return questions.flatMap((asked) =>
    contenders.flatMap(({ name, answers }) =>
      answers
        .filter(({ question }) => question === asked)
        .map(({ reply, verdict }) => ({
          format: name,
          question: asked.text,
          answer: asked.answer,
          reply,
          verdict,
        })),
    ),
  );
}

function firstMisses(replies: Reply[]): string[] {
  const misses = ["wrong", "unclear"].flatMap((kind) => replies.filter(({ verdict }) => verdict === kind));
  const brief = (reply: string): string => (reply.length > 160 ? `…${reply.slice(-160)}` : reply);
  const lines = misses
    .slice(0, MISSES_SHOWN)
    .flatMap(({ format, question, answer, reply, verdict }) => [
      "",
      `${verdict === "wrong" ? "Wrong" : "No clear answer"}, with ${format}: ${question}`,
      `  Right: ${stringifyJson(answer)}`,
      `  Reply: ${JSON.stringify(brief(reply.trim()))}`,
    ]);
  if (misses.length > MISSES_SHOWN)
    lines.push("", `And ${misses.length - MISSES_SHOWN} more. --save FILE keeps them all.`);
  return lines.map((line) => `${escapeControls(line)}\n`);
}

/** A view answers a question if it shows every value that the question needs. No model is asked. */
function viewReport(
  value: Value,
  questions: Question[],
  maxTokens: number,
  countTokens: ((text: string) => number) | undefined,
): string {
  const shown = view(value, { maxTokens, countTokens }).value;
  const isShown = (path: Path): boolean => {
    const whole = valueAt(value, path);
    return isPrimitive(whole) && whole !== undefined
      ? valueAt(shown, path) === whole
      : valueAt(shown, path.slice(0, -1)) !== undefined;
  };
  const answered = questions.filter(({ needs }) => needs.every(isShown)).length;
  return `A view of ${withCommas(maxTokens)} tokens shows what is needed for ${answered} of ${counted(questions.length, "question")}.\n`;
}

export function run(file: string | undefined, flags: Flags): Promise<void> {
  const { model, dryRun } = flags;
  if (model === undefined && !dryRun) throw new CliError("give --model COMMAND, or --dry-run", EXIT.badUsage);
  checkOutput("eval", [file], { output: flags.save });
  return new Input(file, flags).use(async (input) => {
    const value = await readSelected(input, flags, "hce");
    const questions = makeQuestions(value, flags.questions, flags.seed);
    if (questions.length === 0)
      throw new CliError(`${input.name} has no array or object of records to ask about`);
    const exact = tokenCounter(flags.tokenizer);
    const countTokens = exact ?? estimateTokens;
    const contenders = contendersFor(value, countTokens);
    const inData = contenders.reduce((total, { tokens }) => total + tokens, 0) * questions.length;
    const tokens = inData + countTokens(questions.map(asking).join("")) * contenders.length;
    const calls = counted(questions.length * contenders.length, "call");
    const method = exact ? flags.tokenizer : "a rough estimate; npm install gpt-tokenizer for a count";
    tell(
      `${counted(questions.length, "question")} in ${contenders.length} formats: ${calls} and ${withCommas(tokens)} input tokens (${method}).`,
    );
    const inView =
      flags.maxTokens === undefined ? [] : ["\n", viewReport(value, questions, flags.maxTokens, exact)];
    if (dryRun)
      return writeOutput(
        [
          ...questions.map(({ text, answer }) => `${escapeControls(`${text} ${stringifyJson(answer)}`)}\n`),
          ...inView,
        ],
        flags.output,
      );
    // A file that cannot be written is found out before the calls are paid for.
    if (flags.save !== undefined) await writeOutput([], flags.save);
    await askAll(model!, questions, contenders, flags.timeout);
    const replies = repliesOf(contenders, questions);
    if (flags.save !== undefined)
      await writeOutput(
        replies.map((reply) => `${stringifyJson(reply)}\n`),
        flags.save,
      );
    await writeOutput(
      [...resultTable(contenders, questions), ...inView, ...firstMisses(replies)],
      flags.output,
    );
    if (contenders.some(({ failures }) => failures > 0)) process.exitCode = EXIT.badInput;
  });
}
