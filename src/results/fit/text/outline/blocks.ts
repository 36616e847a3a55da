// The outlines of source code and YAML, whose indentation shows their parts.
import { indentOf, type Lines } from "../lines.js";
import { type Entry, MOST_ENTRIES } from "./outline.js";

const LONGEST_LINE = 300;
const DEEPEST = 3;

const DECLARATION =
  /^(?:(?:export|default|pub(?:\(\w+\))?|public|private|protected|internal|static|abstract|final|async|unsafe|declare|data|sealed|override) )*(?:function\*?|class|interface|enum|struct|trait|impl|mod|module|namespace|def|fn|func|fun|object|CREATE [A-Z]+)[ <]/;
const TOP_DECLARATION = /^(?:export (?:const|let|type)|type) \w|^(?:const|let|var) \w.*(?:[[{(]|=>)$/;
/** A name and its parameters, and then a block: a method, a function in C, or a test. */
const SIGNATURE = /^[\w<>[\]*&:,.~#? ]{1,120}\(.*\{$|^\w[\w<>[\]*&:, ]{0,120} \*?[\w:]+\([^;=]*$/;
const STATEMENT =
  /^(?:if|else|for|foreach|while|do|switch|match|case|try|catch|with|return|throw|new|await|yield|raise|assert|elif|except|from|import|and|or|not)\b|^[\w.]+\.\w+\(/;

const YAML_BLOCK = /^(?:- )?(?:[\w./$-]+|"[^"]*"|'[^']*'):(?: |$)|^---/;
const YAML_NAME = /^\s*(?:- )?(?:name|title|id): +(\S.*)/;
const NAME_REACH = 12;

/** The lines that `opens` takes, each at the depth that their indentation gives. */
function outlineOf(lines: Lines, opens: (line: string, depth: number, index: number) => boolean): Entry[] {
  const entries: Entry[] = [];
  const open: number[] = [];
  for (let index = 0; index < lines.count && entries.length < MOST_ENTRIES; index++) {
    const line = lines.at(index).slice(0, LONGEST_LINE);
    const title = line.trim();
    if (!/^[\w"'#-]/.test(title) || title.startsWith("# ")) continue;
    // A list's dashes may stand as far left as its key.
    const indent = indentOf(line) + (title.startsWith("- ") ? 1 : 0);
    while (open.length > 0 && open.at(-1)! >= indent) open.pop();
    if (open.length > DEEPEST || !opens(title, open.length, index)) continue;
    entries.push({ index, level: open.length, title: title.replace(/ ?[{:]$/, "") });
    open.push(indent);
  }
  return entries;
}

export function codeOutline(lines: Lines): Entry[] {
  return outlineOf(lines, (line, depth, index) => {
    if (DECLARATION.test(line)) return true;
    if (TOP_DECLARATION.test(line)) return indentOf(lines.at(index)) === 0;
    return depth < 2 && SIGNATURE.test(line) && !STATEMENT.test(line);
  });
}

/** The first name in a block, which tells it from the other items of its list or file. */
function nameAt(lines: Lines, first: number): string | undefined {
  const indent = indentOf(lines.at(first));
  for (let index = first + 1; index < Math.min(first + NAME_REACH, lines.count); index++) {
    const line = lines.at(index).slice(0, LONGEST_LINE);
    if (line.startsWith("---") || (lines.at(first) !== "---" && indentOf(line) <= indent)) break;
    if (YAML_NAME.test(line)) return line.trim();
  }
  return undefined;
}

export function yamlOutline(lines: Lines): Entry[] {
  const hasChildren = (index: number): boolean => {
    const [line, next] = [lines.at(index), index + 1 < lines.count ? lines.at(index + 1) : ""];
    return indentOf(next) > indentOf(line) || line.endsWith(":") || line === "---";
  };
  return outlineOf(lines, (line, _, index) => YAML_BLOCK.test(line) && hasChildren(index)).map((entry) => {
    const { title, index, level } = entry;
    const name = title.startsWith("-") && !YAML_NAME.test(title) ? nameAt(lines, index) : undefined;
    return { index, level: title === "---" ? 0 : level + 1, title: name ? `${title} … ${name}` : title };
  });
}
