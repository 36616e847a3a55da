// The part of the page that shows a tool's result as a model gets it, and makes the calls that a model would.
import type { Question, Viewed, Viewing } from "../messages.js";
import { Background } from "./background.js";
import { control, create, element, listSamples, TYPING_PAUSE } from "./dom.js";
import { exactLineEnds, Input } from "./editor.js";
import { ExportButtons } from "./export-buttons.js";
import { OutputPane } from "./output-pane.js";
import { QuestionForm } from "./question-form.js";
import { RESULT_SAMPLES } from "./result-samples.js";
import { Status } from "./status.js";

/** The questions that led to what is shown, the latest last. With none, it is the first view. */
let trail: Question[] = [];
/** What is on the screen. There is none while a worker is at it. */
let viewed: Viewed | undefined;
let isKept = false;

const input = new Input(element("result"), "Tool result", exactLineEnds, () => {
  control("result-sample").value = "";
  startOver(TYPING_PAUSE);
});
const pane = new OutputPane(element("answer"), "What the model sees");
const buttons = new ExportButtons("answer");
const status = new Status("result-status");
const form = new QuestionForm(ask);
const viewer = new Background("view", finish, (message) => finishWithout("error", message));

const viewing = (): Viewing => ({
  text: input.text,
  maxTokens: control("result-budget").valueAsNumber,
  question: trail.at(-1),
});

function update(delay = 0): void {
  viewer.cancel();
  if (input.isEmpty) return finishWithout("ok", "Paste a log, CSV or a large reply, or choose a sample.");
  if (control("result-budget").value === "")
    return finishWithout("error", "Give the token budget as a number.");
  viewed = undefined;
  viewer.run(viewing, delay);
  render();
}

function ask(question: Question): void {
  trail.push(question);
  update();
  element("answer-pane").scrollIntoView({ block: "nearest" });
}

function startOver(delay = 0): void {
  trail = [];
  showExamples();
  update(delay);
}

function finish(result: Viewed): void {
  viewed = result;
  isKept = result.isKept;
  pane.show(result.output);
  pane.scrollToStart();
  element("call").textContent = result.call ?? "";
  render();
}

function finishWithout(level: "ok" | "error", message: string): void {
  finish({ output: { text: "", remarks: [{ level, message }] }, isKept: false });
}

function render(): void {
  element("answer").classList.toggle("stale", viewed === undefined);
  buttons.offer(viewed && pane, "view.md");
  control("more").disabled = viewed?.more === undefined;
  control("back").disabled = control("first-view").disabled = trail.length === 0;
  for (const button of document.querySelectorAll<HTMLButtonElement>("#ask, #examples button"))
    button.disabled = !isKept;
  element("nothing-kept").hidden = viewed === undefined || isKept || pane.isEmpty;
  if (viewed) status.show(viewed.output.remarks);
  else status.showBusy();
}

function showExamples(): void {
  const examples = Object.entries(RESULT_SAMPLES[control("result-sample").value]?.examples ?? {});
  const buttonFor = ([textContent, question]: (typeof examples)[number]): HTMLElement => {
    const onclick = (): void => {
      form.show(question);
      ask(question);
    };
    return create("button", { type: "button", textContent, onclick });
  };
  element("examples").replaceChildren(...examples.map(buttonFor));
  form.clearExample();
}

function loadSample(): void {
  input.show(RESULT_SAMPLES[control("result-sample").value]!.text());
  startOver();
}

export function startToolResults(): void {
  listSamples("result-sample", RESULT_SAMPLES);
  control("result-sample").onchange = loadSample;
  control("result-budget").oninput = () => update(TYPING_PAUSE);
  element("more").onclick = () => ask(viewed!.more!);
  element("first-view").onclick = () => startOver();
  element("back").onclick = () => {
    trail.pop();
    update();
  };
  loadSample();
}
