// The outlines of Markdown and of a page's accessibility snapshot.
import type { Lines } from "../lines.js";
import { type Entry, MOST_ENTRIES } from "./outline.js";

const FENCE = /^\s*(`{3,}(?!.*`)|~{3,})(.*)/;
const HEADING = /^ {0,3}(#{1,6}) +\S/;
const UNDERLINE = /^(?:={3,}|-{3,})\s*$/;
const LONGEST_LINE = 400;

/** The level of a heading that is marked by the line below it. */
function underlinedLevel(lines: Lines, index: number): number | undefined {
  const below = index + 1 < lines.count ? lines.at(index + 1) : "";
  if (!UNDERLINE.test(below) || !/^[\p{L}\p{N}]/u.test(lines.at(index))) return undefined;
  return index === 0 || lines.at(index - 1).trim() === "" ? Number(below.startsWith("-")) : undefined;
}

export function markdownOutline(lines: Lines): Entry[] {
  const entries: Entry[] = [];
  let openFence: string | undefined;
  for (let index = 0; index < lines.count && entries.length < MOST_ENTRIES; index++) {
    const line = lines.at(index).slice(0, LONGEST_LINE).replace("\ufeff", "");
    const [, fence, info] = FENCE.exec(line) ?? [];
    if (openFence) openFence = fence?.startsWith(openFence) && info!.trim() === "" ? undefined : openFence;
    else if (fence) openFence = fence;
    else {
      const marks = HEADING.exec(line)?.[1];
      const level = marks ? marks.length - 1 : underlinedLevel(lines, index);
      if (level !== undefined) entries.push({ index, level, title: line.trim() });
    }
  }
  return entries;
}

/** What stands before a node's role: a dash, or an id. */
const NODE = /^\s*(?:- '?|\w+=\S+ |\[\w+\] )/;
export const SNAPSHOT_NODE = /* @__PURE__ */ new RegExp(
  `${NODE.source}(?:generic|link|button|heading|text|StaticText|img|image|list|listitem|paragraph|cell|row|textbox|/url)(?::| ["[]|$)`,
);
const LANDMARK =
  /^(?:main|navigation|banner|contentinfo|complementary|search|form|dialog|alertdialog|alert)\b/;
const SECTION = /^(?:region|article|table|grid|tablist|textbox|searchbox|combobox)\b/;
const HEADING_LEVEL = /\blevel="?(\d)/;

function levelOfNode(node: string): number | undefined {
  if (LANDMARK.test(node)) return 0;
  if (node.startsWith("heading")) return Number(HEADING_LEVEL.exec(node)?.[1] ?? 2);
  return SECTION.test(node) ? 3 : undefined;
}

export function snapshotOutline(lines: Lines): Entry[] {
  const entries: Entry[] = [];
  for (let index = 0; index < lines.count && entries.length < MOST_ENTRIES; index++) {
    const node = lines.at(index).slice(0, LONGEST_LINE).replace(NODE, "");
    const level = levelOfNode(node);
    if (level !== undefined)
      entries.push({ index, level, title: node.replace(/ \[\w+=\w+\]|:$/g, "").replaceAll('"', "") });
  }
  return entries;
}
