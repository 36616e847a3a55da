// Cuts a reply at its reasoning, tags and fences. It knows nothing of HCE.
import { fault } from "../../base/errors.js";
import { WRAPPERS } from "../../base/slips.js";

export interface Part {
  start: number;
  end: number;
  /** Whether something after it shows that its writer finished it. */
  isClosed: boolean;
  /** For a fence: its language, or "". */
  language?: string;
}

/** The groups are the kinds of `WRAPPERS` in order, and then a fence. */
const MARK = /* @__PURE__ */ (() => `(${Object.values(WRAPPERS).join(")|(")})|(\`{3,}|~{3,})`)();
const LANGUAGE = /[ \t]*([\w+-]*)(?:(?: [\w="'. -]*)?(?:\r\n?|\n|$)|(?<=json|hce) ?(?=[[{]))/y;
/** `</s>` is also HTML, and as a whole value it ends nothing. */
const HTML_END = /(?:[,|;]|: |.<s>[^<]*)<\/s>$/;

function find(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}

function startsLine(text: string, offset: number, indent: number): boolean {
  let start = offset;
  while (offset - start < indent && (text[start - 1] === " " || text[start - 1] === "\t")) start--;
  return start === 0 || "\r\n\uFEFF".includes(text[start - 1]!);
}

/** A fence's content, and where the text goes on. As in CommonMark, a line of as many marks or more closes it. */
function fenceAt(text: string, offset: number, mark: string): [Part, number] {
  const info = find(LANGUAGE, text, offset + mark.length);
  const start = offset + mark.length + (info?.[0].length ?? 0);
  const part = (end: number, isClosed: boolean): Part => ({
    start,
    end,
    isClosed,
    language: info?.[1]!.toLowerCase() ?? "",
  });
  const closing = find(
    new RegExp(`(?<![^\\r\\n])[ \\t]*${mark[0]}{${mark.length},}(?:(hce|json)|[ \\t]*)(?![^\\r\\n<])`, "g"),
    text,
    start,
  );
  // A second opening shows that the first was a stray.
  if (closing?.[1]) return [{ start, end: closing.index, isClosed: true }, closing.index];
  if (closing) return [part(closing.index, true), closing.index + closing[0].length];
  const onLastRow = text.lastIndexOf(mark);
  if (onLastRow >= start && find(/[ \t]*(?![^\r\n<])/y, text, onLastRow + mark.length))
    return [part(onLastRow, true), onLastRow + mark.length];
  const rest = /[\r\n] {0,3}(?:``?|~~)$/.exec(text.slice(-6))?.[0].length ?? 0;
  return [part(text.length - rest, rest > 0), text.length];
}

/**
 * The parts that may hold the answer. A tag inside a line may be data: with `trustsAll` it is taken
 * for a tag, and otherwise the first one is reported as `doubt`.
 */
export function unwrap(reply: string, trustsAll: boolean): { parts: Part[]; doubt?: number } {
  const tail = reply.trimEnd().slice(-200);
  const ending = HTML_END.test(tail)
    ? null
    : new RegExp(`(?:\\s{0,4}(?:${WRAPPERS.endToken}))+$`, "i").exec(tail);
  const text = ending ? reply.trimEnd().slice(0, -ending[0].length) : reply;
  if (/^\s*`[^`\r\n]+`\s*$/.test(text))
    return {
      parts: [{ start: text.indexOf("`") + 1, end: text.lastIndexOf("`"), isClosed: true, language: "" }],
    };
  const marks = new RegExp(MARK, "gi");
  const answers: Part[] = [];
  let parts: Part[] = [];
  let [start, firstVisible, inAnswer] = [0, text.search(/\S/), false];
  let doubt: number | undefined;
  for (let match; (match = marks.exec(text));) {
    const { index, 0: mark, 1: opensReasoning, 2: closesReasoning, 3: opensAnswer, 6: fence } = match;
    if (mark === "</s>") continue;
    let next = marks.lastIndex;
    const endsLine = (): boolean =>
      find(fence ? /\w*[ \t]*(?![^\r\n])/y : /[ \t]*(?![^\r\n])/y, text, next) !== null;
    const isSure =
      index === firstVisible ||
      startsLine(text, index, fence ? 12 : 0) ||
      (fence
        ? /[:.] ?$/.test(text.slice(Math.max(index - 2, 0), index)) && endsLine()
        : inAnswer && match[4] && endsLine());
    if (!isSure && !fence) doubt ??= index;
    if (!isSure && (fence || !trustsAll)) continue;
    parts.push({ start, end: index, isClosed: true });
    if (fence) {
      const [part, after] = fenceAt(text, index, mark);
      parts.push({ ...part, isClosed: part.isClosed || ending !== null });
      next = after;
    } else if (opensReasoning) {
      const closing = find(new RegExp(WRAPPERS.closesReasoning, "gi"), text, next);
      if (!closing)
        throw fault("MISSING_ROOT", "this reasoning never ends, so the reply has no answer", index);
      next = closing.index + closing[0].length;
    } else if (closesReasoning) [parts, answers.length, inAnswer] = [[], 0, false];
    else if (opensAnswer) [parts, inAnswer] = [[], true];
    else if (inAnswer) {
      for (const part of parts.splice(0)) answers.push(part);
      inAnswer = false;
    }
    start = marks.lastIndex = next + find(/[ \t]*/y, text, next)![0].length;
    firstVisible = find(/\S/g, text, start)?.index ?? -1;
  }
  parts.push({ start, end: text.length, isClosed: ending !== null });
  return { parts: inAnswer || answers.length === 0 ? [...answers, ...parts] : answers, doubt };
}
