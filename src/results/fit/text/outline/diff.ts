// The outline of a diff: its commits, its files with how much each changes, and their hunks.
import { grouped } from "../../../../base/grouped.js";
import { counted } from "../../../../base/wording.js";
import type { Lines } from "../lines.js";
import { withoutCodes } from "../log/clean.js";
import { type Entry, MOST_ENTRIES, type Parts, spread } from "./outline.js";

const FILE = /^diff (?:--git a\/.* b\/|--cc |-\S+ .* )(.+)/;
const COMMIT = /^(?:commit|From) [\da-f]{7,64}\b/;
const SUBJECT = /^(?: {4}|Subject: )(\S.*)/;
const HUNK = /^@@ -\d+(?:,(\d+))? \+\d+(?:,(\d+))? @@/;
const STATE = /^(new|deleted) file mode|^(rename)d? to |^(Binary) files/;
const LONGEST_HEADER = 600;
/** By level. A file's first hunk starts where the file does, and has no entry. */
const KINDS = ["commit", "file", "further hunk"];
/** Of a merge, whose lines are not counted. */
const COMBINED_HUNK = /^@@@ /m;

interface Change {
  entry: Entry;
  added: number;
  removed: number;
  state?: string;
  hasHunks?: boolean;
}

class DiffOutline {
  readonly entries: Entry[] = [];
  readonly files: Change[] = [];
  /** The old and new lines that the hunk still has. Until they are read, `--- x` is a removed line and no header. */
  private left = { old: 0, new: 0 };
  private untitledCommit: Entry | undefined;

  constructor(private readonly lines: Lines) {
    for (let index = 0; index < lines.count && this.entries.length < MOST_ENTRIES; index++) {
      const line = this.at(index);
      if (!this.readChange(line)) this.readHeader(line, index);
    }
  }

  private at(index: number): string {
    return withoutCodes(this.lines.at(index).slice(0, LONGEST_HEADER));
  }

  private readChange([mark = " "]: string): boolean {
    const { left } = this;
    const file = this.files.at(-1);
    if (!file || left.old + left.new <= 0 || !"+- ".includes(mark)) return false;
    if (mark !== "+") left.old--;
    if (mark !== "-") left.new--;
    if (mark !== " ") file[mark === "+" ? "added" : "removed"]++;
    return true;
  }

  private readHeader(line: string, index: number): void {
    const file = this.files.at(-1);
    const [hunk, state] = [HUNK.exec(line), STATE.exec(line)];
    const path = FILE.exec(line)?.[1] ?? (file && !file.hasHunks ? undefined : this.plainPathAt(line, index));
    if (path !== undefined) this.files.push({ entry: this.add(index, 1, path), added: 0, removed: 0 });
    else if (file && hunk) {
      this.left = { old: Number(hunk[1] ?? 1), new: Number(hunk[2] ?? 1) };
      if (file.hasHunks) this.add(index, 2, line);
      file.hasHunks = true;
    } else if (file && state) file.state = (state[1] ?? state[3])?.toLowerCase() ?? "renamed";
    else if (COMMIT.test(line))
      this.untitledCommit = this.add(index, 0, line.slice(0, line.indexOf(" ") + 9));
    else if (this.untitledCommit && SUBJECT.test(line)) {
      this.untitledCommit.title += ` ${SUBJECT.exec(line)![1]}`;
      this.untitledCommit = undefined;
    }
  }

  /** Of a file whose only header is a `---` line and a `+++` line. */
  private plainPathAt(line: string, index: number): string | undefined {
    const next = line.startsWith("--- ") && index + 1 < this.lines.count ? this.at(index + 1) : "";
    if (!next.startsWith("+++ ")) return undefined;
    return (next.startsWith("+++ /dev/null") ? line : next).slice(4).split("\t")[0];
  }

  private add(index: number, level: number, title: string): Entry {
    this.entries.push({ index, level, title, kind: KINDS[level] });
    return this.entries.at(-1)!;
  }
}

/** The new files, the deleted ones, those only edited, and so on. */
const byState = (files: readonly Change[]): [Change["state"], Change[]][] =>
  grouped(files, ({ state }) => state);

/** The largest changes come first. Each state is ranked apart, so that a rare one is always among them. */
function rank(files: readonly Change[]): void {
  const sizeOf = ({ added, removed }: Change): number => added + removed;
  const spreadOut = files.map((file, place) => ({ file, order: spread(place) - sizeOf(file) }));
  spreadOut.sort((left, right) => left.order - right.order);
  spreadOut.forEach(({ file }, place) => (file.entry.rank = place));
}

function totalsOf(files: readonly Change[], hasCounts: boolean): string {
  const pathsIn = (some: readonly Change[]): number => new Set(some.map(({ entry }) => entry.title)).size;
  const sumOf = (side: "added" | "removed"): number => files.reduce((sum, file) => sum + file[side], 0);
  const states = byState(files).flatMap(([state, some]) => (state ? `${pathsIn(some)} ${state}` : []));
  return (
    `the whole diff changes ${counted(pathsIn(files), "file")}` +
    (states.length > 0 ? ` (${states.join(", ")})` : "") +
    (hasCounts ? `, with lines +${sumOf("added")} -${sumOf("removed")}` : "")
  );
}

export function diffOutline(lines: Lines): Parts {
  const { entries, files } = new DiffOutline(lines);
  for (const { entry, added, removed, state, hasHunks } of files)
    entry.detail = [state, hasHunks && `+${added} -${removed}`].filter(Boolean).join(" ");
  for (const [, alike] of byState(files)) rank(alike);
  const isWhole = files.length > 0 && entries.length < MOST_ENTRIES;
  return { entries, totals: isWhole ? totalsOf(files, !COMBINED_HUNK.test(lines.text)) : undefined };
}
