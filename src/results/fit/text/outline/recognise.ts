// Tells what kind of document a text is, and so where its parts start.
import { indentOf, type Lines, shareOf } from "../lines.js";
import { withoutCodes } from "../log/clean.js";
import { codeOutline, yamlOutline } from "./blocks.js";
import { diffOutline } from "./diff.js";
import { markdownOutline, SNAPSHOT_NODE, snapshotOutline } from "./headings.js";
import type { Entry, Parts } from "./outline.js";

const DIFF_LINE = /^(?:[-+ \\]|@@|diff |index |commit |Author: |Date: |\w+ (?:file|index|from|to) )/;
const DIFF_HEADER = /^(?:\x1b\[[\d;]*m)?(?:@@ -\d+(?:,\d+)? \+\d|diff --git )/m;
const YAML_LINE = /^\s*(?:#|- |-$|---|(?:[\w./$-]+|"[^"]*"|'[^']*'):(?: |$))/;
const CODE_LINE =
  /[{};]$|^\s*(?:(?:def|class|if|for|elif|else|try|with|while)\b.*:$|return\b|import |end$|[\w.]+ = |[\w.]+\(.*[,()]$)/;
/** A fence that names its language, a link, or bold text. */
const MARKDOWN_MARK = /^```|\]\(\S+\)|^\*\*\w|^\| ?:?-{3}/;

function isYaml(sample: readonly string[]): boolean {
  const outermost = sample.filter((line) => indentOf(line) === 0);
  const isFlush = outermost.length === 0 || shareOf(outermost, YAML_LINE) >= 0.95;
  return isFlush && shareOf(sample, YAML_LINE) >= 0.5 && shareOf(sample, /^\s+[\w./-]+:(?: |$)/) >= 0.2;
}

/** Of a diff or a snapshot, whose form leaves no doubt even where their lines speak of errors. */
export function strictOutlineOf(lines: Lines, sample: readonly string[]): Parts | undefined {
  if (shareOf(sample.map(withoutCodes), DIFF_LINE) >= 0.8 && DIFF_HEADER.test(lines.text))
    return diffOutline(lines);
  return shareOf(sample, SNAPSHOT_NODE) >= 0.4 ? { entries: snapshotOutline(lines) } : undefined;
}

/** Nothing, if it is no document. A comment in code or YAML looks like a heading, so they come before Markdown. */
export function looseOutlineOf(lines: Lines, sample: readonly string[]): Entry[] | undefined {
  if (isYaml(sample) && !lines.text.includes("\n```")) return yamlOutline(lines);
  const isCode = shareOf(sample, CODE_LINE) >= 0.25;
  if (isCode && shareOf(sample, MARKDOWN_MARK) < 0.02) return codeOutline(lines);
  const headings = markdownOutline(lines);
  const standsApart = ({ index }: Entry): boolean => index === 0 || lines.at(index - 1).trim() === "";
  const isMarkdown =
    headings.length >= 2 && (headings.some(({ level }) => level > 0) || headings.every(standsApart));
  return isMarkdown ? headings : isCode ? codeOutline(lines) : undefined;
}
