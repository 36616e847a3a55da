export const ELLIPSIS = "…";

let graphemes: Intl.Segmenter | undefined;

/** The end of the first `count` characters from `start`, never inside one that has several parts, as a flag does. */
export function endOfCharacters(text: string, count: number, start = 0): number {
  let end = start;
  for (let seen = 0; seen < count && end < text.length; seen++)
    end += text.codePointAt(end)! > 0xffff ? 2 : 1;
  if (
    end === start ||
    end >= text.length ||
    (text.charCodeAt(end) < 0x300 && text.charCodeAt(end - 1) < 0x300) ||
    !Intl.Segmenter
  )
    return end;
  const from = Math.max(start, end - 128);
  const { index, segment } = (graphemes ??= new Intl.Segmenter())
    .segment(text.slice(from, end + 32))
    .containing(end - 1 - from)!;
  const whole = from + index + segment.length;
  return whole < end + 30 ? whole : end;
}
