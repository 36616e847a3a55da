// The part of the page that converts. The side that was typed in last is only ever read, whatever the settings become.
import type { DialectOptions } from "../../format/dialect/dialect.js";
import type { Conversion, Converted, Remark, Side, Tab } from "../messages.js";
import { Background } from "./background.js";
import { showCounts } from "./counts.js";
import { chosen, control, element, listSamples, numberIn, TYPING_PAUSE } from "./dom.js";
import { exactLineEnds, Input } from "./editor.js";
import { ExportButtons } from "./export-buttons.js";
import { grammarPane } from "./grammar-pane.js";
import { hceColours, jsonColours } from "./highlight.js";
import { OutputPane } from "./output-pane.js";
import { SAMPLES } from "./samples.js";
import { Status } from "./status.js";

const DIALECTS: Record<string, DialectOptions> = {
  default: {},
  lines: { recordDelimiter: "\n" },
  tabs: { fieldDelimiter: "\t", recordDelimiter: "\n", nestedDelimiter: "," },
  semicolons: { fieldDelimiter: ";", nestedDelimiter: "," },
};

const FILE_NAMES = {
  json: "data.json",
  hce: "data.hce",
  prompt: "prompt.md",
  ast: "ast.json",
  csv: "data.csv",
};
const TABS: Tab[] = ["hce", "prompt", "ast", "csv"];

let side: Side = "json";
/** The result for what is on the screen. There is none while a worker is at it. */
let result: Converted | undefined;

const inputs = {
  json: new Input(element("json"), "JSON", jsonColours, () => typedIn("json")),
  hce: new Input(element("hce"), "HCE", [exactLineEnds, hceColours], () => typedIn("hce")),
  rules: grammarPane(() => convert(TYPING_PAUSE)),
};
const panes = {
  json: inputs.json,
  hce: inputs.hce,
  prompt: new OutputPane(element("prompt"), "Prompt"),
  ast: new OutputPane(element("ast"), "Syntax tree", jsonColours),
  csv: new OutputPane(element("csv"), "CSV"),
};
const buttons = { left: new ExportButtons("left"), right: new ExportButtons("right") };
const status = new Status("status");
const counter = new Background("count", showCounts, () => showCounts({}));
const converter = new Background("convert", finish, (message) =>
  finish({ remarks: [{ level: "error", message }] }),
);

const conversion = (): Conversion => ({
  side,
  text: inputs[side].text,
  style: control("style").value as Conversion["style"],
  dialect: DIALECTS[control("dialect").value]!,
  blockSize: numberIn("block-size"),
  maxTokens: numberIn("budget"),
  lenient: control("lenient").checked,
  rules: inputs.rules.text,
});

function convert(delay = 0): void {
  result = undefined;
  counter.cancel();
  showCounts(undefined);
  converter.run(conversion, delay);
  render();
}

function typedIn(edited: Side): void {
  side = edited;
  control("sample").value = "";
  convert(TYPING_PAUSE);
}

function finish(converted: Converted): void {
  const { outputs, counting, remarks } = (result = converted);
  const other = side === "json" ? "hce" : "json";
  if (outputs) inputs[other].show(outputs[other].text);
  for (const [name, input] of Object.entries(inputs))
    input.mark(remarks.filter(({ place }) => place?.editor === name));
  // The bars compare whole values, so this one is not the count of a prompt that a budget has cut.
  element("uncut").hidden = outputs?.prompt.text === counting?.prompt;
  if (counting) counter.run(() => counting);
  else showCounts({});
  render();
}

function showTab(tab: Tab): void {
  for (const name of TABS) element(name).hidden = name !== tab;
  // A read-only tab is filled in only when it is looked at.
  if (tab !== "hce" && result) panes[tab].show(result.outputs?.[tab]);
}

function showPane(name: Side | Tab, its: ExportButtons): void {
  const isCurrent = name === side || result?.outputs !== undefined;
  element(name).classList.toggle("stale", !isCurrent);
  element(name).classList.toggle("outdated", !isCurrent && result !== undefined && !panes[name].isEmpty);
  its.offer(isCurrent ? panes[name] : undefined, FILE_NAMES[name]);
}

function goTo({ editor, offset }: NonNullable<Remark["place"]>): void {
  if (editor === "rules") element<HTMLDetailsElement>("grammar").open = true;
  if (editor === "hce") openTab("hce");
  inputs[editor].goTo(offset);
}

function render(): void {
  const tab = chosen("view") as Tab;
  showTab(tab);
  showPane("json", buttons.left);
  showPane(tab, buttons.right);
  element("own-hce").hidden = side !== "hce" || tab !== "hce";
  const place = result?.remarks.find((remark) => remark.place)?.place;
  element("go-to").hidden = place === undefined;
  element("go-to").onclick = () => goTo(place!);
  if (result) status.show([...(result.outputs?.[tab].remarks ?? []), ...result.remarks]);
  else status.showBusy();
}

function openTab(tab: Tab): void {
  document.querySelector<HTMLInputElement>(`[name=view][value=${tab}]`)!.checked = true;
  render();
}

function loadSample(): void {
  const sample = SAMPLES[control("sample").value]!;
  side = sample.side;
  inputs[side].show(sample.text);
  if (side === "hce") {
    control("lenient").checked = true;
    control("dialect").value = "default";
    openTab("hce");
  }
  convert();
}

export function startConverter(): void {
  listSamples("sample", SAMPLES);
  control("sample").onchange = loadSample;
  for (const id of ["style", "dialect", "block-size", "lenient"]) control(id).oninput = () => convert();
  control("budget").oninput = () => {
    convert(TYPING_PAUSE);
    openTab("prompt");
  };
  element("views").onchange = render;
  element("rewrite").onclick = () => typedIn("json");
  loadSample();
}
