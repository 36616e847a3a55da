import type { DialectOptions } from "../format/dialect/dialect.js";
import { Background } from "./background.js";
import { Editor } from "./editor.js";
import { hceColours, jsonColours } from "./highlight.js";
import type { Conversion, ConversionResult, Converted, Counting, Counts, Side } from "./messages.js";
import { copy, download, element, showCounts, showStatus } from "./page.js";
import { SAMPLES } from "./samples.js";

/** The workers' code, which the build puts in. */
declare const CONVERT_WORKER: string;
declare const COUNT_WORKER: string;

const TYPING_PAUSE = 120;
const SHOWN_REPAIRS = 6;

const DIALECTS: Record<string, DialectOptions> = {
  default: {},
  lines: { recordDelimiter: "\n" },
  tabs: { fieldDelimiter: "\t", recordDelimiter: "\n", nestedDelimiter: "," },
  semicolons: { fieldDelimiter: ";", nestedDelimiter: "," },
};

const EXAMPLE_RULES = `// Rules here replace the stock ones. Take the // off these lines to try them:
// OfWord = "each"
// CountOpen = "<"
// CountClose = ">"`;

const FILE_NAMES = {
  json: "data.json",
  hce: "data.hce",
  prompt: "prompt.md",
  ast: "ast.json",
  csv: "data.csv",
};
type View = keyof typeof FILE_NAMES;

const control = (id: string): HTMLInputElement => element<HTMLInputElement>(id);
const numberIn = (id: string): number | undefined =>
  control(id).value === "" ? undefined : control(id).valueAsNumber;
const shownView = (): View => document.querySelector<HTMLInputElement>("[name=view]:checked")!.value as View;

let side: Side = "json";
let latest: Converted | undefined;
let pause: ReturnType<typeof setTimeout> | undefined;

const editors = {
  json: new Editor(element("json"), "JSON", jsonColours, () => update("json", TYPING_PAUSE)),
  hce: new Editor(element("hce"), "HCE", hceColours, () => update("hce", TYPING_PAUSE)),
  prompt: new Editor(element("prompt"), "Prompt", []),
  ast: new Editor(element("ast"), "Syntax tree", jsonColours),
  csv: new Editor(element("csv"), "CSV", []),
};

const rules = new Editor(element("rules"), "Grammar rules", [], () => update("json", TYPING_PAUSE));
rules.text = EXAMPLE_RULES;

const fail = (message: string): void => showStatus("error", [message]);
const counter = new Background<Counting, Counts>(COUNT_WORKER, showCounts, fail);
const converter = new Background<Conversion, ConversionResult>(CONVERT_WORKER, show, fail);

function show(result: ConversionResult): void {
  const other = side === "json" ? "hce" : "json";
  const edited = editors[side];
  editors[other].mark();
  if ("problem" in result) {
    const { message, offset } = result.problem;
    edited.mark(result.problem);
    return showStatus("error", [message], offset === undefined ? undefined : () => edited.goTo(offset));
  }
  const { json, compactJson, hce, prompt, repairs } = (latest = result);
  editors[other].text = result[other];
  edited.mark(undefined, repairs);
  showView();
  const notes = repairs.slice(0, SHOWN_REPAIRS).map(({ line, message }) => `Line ${line}: ${message}`);
  if (repairs.length > SHOWN_REPAIRS) notes.push(`… and ${repairs.length - SHOWN_REPAIRS} more`);
  showStatus(
    notes.length > 0 ? "repaired" : "ok",
    notes.length > 0 ? notes : ["Both sides hold the same value. Edit either one."],
  );
  counter.run({ json, compactJson, hce, prompt });
}

/** The other views are filled in only when they are looked at. */
function showView(): void {
  const view = shownView();
  for (const name of ["hce", "prompt", "ast", "csv"]) element(name).hidden = name !== view;
  if (view !== "hce" && view !== "json") editors[view].text = latest?.[view] ?? "";
}

function update(edited: Side, delay = 0): void {
  side = edited;
  converter.cancel();
  counter.cancel();
  showCounts(undefined);
  element("status").dataset.kind = "busy";
  clearTimeout(pause);
  pause = setTimeout(() => {
    converter.run({
      side,
      text: editors[side].text,
      style: control("style").value as Conversion["style"],
      dialect: DIALECTS[control("dialect").value]!,
      blockSize: numberIn("block-size"),
      maxTokens: numberIn("budget"),
      lenient: control("lenient").checked,
      rules: rules.text,
    });
  }, delay);
}

function loadSample(): void {
  const sample = SAMPLES[control("sample").value]!;
  editors[sample.side].text = sample.text;
  if (sample.side === "hce") [control("lenient").checked, control("dialect").value] = [true, "default"];
  update(sample.side);
}

element("sample").append(...Object.keys(SAMPLES).map((name) => new Option(name)));
control("sample").onchange = loadSample;
for (const id of ["style", "block-size"]) control(id).oninput = () => update("json");
// HCE that does not read may be in the dialect just chosen; HCE that does is written again in it.
control("dialect").onchange = () => update(element("status").dataset.kind === "error" ? side : "json");
control("budget").oninput = () => {
  document.querySelector<HTMLInputElement>("[name=view][value=prompt]")!.checked = true;
  update(side, TYPING_PAUSE);
};
control("lenient").onchange = () => update(side);
control("theme").onchange = () => (document.documentElement.style.colorScheme = control("theme").value);
element("views").onchange = showView;
for (const [pane, view] of [
  ["left", (): View => "json"],
  ["right", shownView],
] as const) {
  element(`copy-${pane}`).onclick = () => void copy(editors[view()].text, element(`copy-${pane}`));
  element(`download-${pane}`).onclick = () => download(editors[view()].text, FILE_NAMES[view()]);
}
loadSample();
