// A text's lines, by index from 0. Only their offsets are held, so a long text costs little more than itself.

export class Lines {
  readonly count: number;
  private readonly starts: Uint32Array;

  /** A line ends at LF, and nowhere else. */
  constructor(readonly text: string) {
    let breaks = 0;
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) breaks++;
    this.count = text.endsWith("\n") ? breaks : breaks + 1;
    this.starts = new Uint32Array(breaks + 2).fill(text.length + 1, 1);
    for (let line = 1; line <= breaks; line++)
      this.starts[line] = text.indexOf("\n", this.starts[line - 1]) + 1;
  }

  /** Without its LF or CRLF. */
  at(index: number): string {
    const line = this.text.slice(this.starts[index], this.starts[index + 1]! - 1);
    return line.endsWith("\r") ? line.slice(0, -1) : line;
  }

  /** The line that holds a character. */
  indexAt(offset: number): number {
    return Math.max(countBelow(this.starts, offset + 1) - 1, 0);
  }

  /** Up to `most` lines that are not blank, in short runs from all over the text, and clipped. */
  sample(most: number): string[] {
    const stride = Math.max(Math.ceil(this.count / most), 1) * SAMPLED_RUN;
    const sample: string[] = [];
    for (let first = 0; first < this.count; first += stride)
      for (let index = first; index < Math.min(first + SAMPLED_RUN, this.count); index++)
        sample.push(this.at(index).slice(0, SAMPLED_LENGTH));
    return sample.filter((line) => line.trim() !== "");
  }
}

const SAMPLED_RUN = 10;
const SAMPLED_LENGTH = 400;

/** How many of some sorted numbers are less than `limit`. */
export function countBelow(sorted: ArrayLike<number>, limit: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle]! < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function shareOf(sample: readonly string[], pattern: RegExp): number {
  return sample.filter((line) => pattern.test(line)).length / Math.max(sample.length, 1);
}

export const indentOf = (line: string): number => line.length - line.trimStart().length;

/** A slice that cuts no character in two. */
export function sliceWhole(text: string, start: number, end: number): string {
  const whole = (at: number): number => (at > 0 && text.codePointAt(at - 1)! > 0xffff ? at - 1 : at);
  return text.slice(whole(start), whole(end));
}
