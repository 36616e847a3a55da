/** Cuts text into lines at LF, CRLF and CR, wherever its chunks end. */
export class LineSplitter {
  /** The line that has not ended. */
  partial = "";
  /** A CR at the end of a chunk may be half of a CRLF. */
  private hasHeldReturn = false;

  constructor(
    private readonly onLine: (text: string, ending: string) => void,
    /** Sees each line as it grows, so that one with no end can be refused. */
    private readonly checkLength: (length: number) => void,
  ) {}

  push(chunk: string): void {
    const text = this.hasHeldReturn ? `\r${chunk}` : chunk;
    this.hasHeldReturn = text.endsWith("\r");
    let start = 0;
    for (const { index, 0: ending } of text.matchAll(/\r\n|\n|\r(?!$)/g)) {
      this.extend(text.slice(start, index));
      this.endLine(ending);
      start = index + ending.length;
    }
    this.extend(text.slice(start, this.hasHeldReturn ? -1 : undefined));
  }

  /** Gives the last line, which may be empty. */
  end(): void {
    this.endLine(this.hasHeldReturn ? "\r" : "");
  }

  private extend(text: string): void {
    this.checkLength((this.partial += text).length);
  }

  private endLine(ending: string): void {
    this.onLine(this.partial, ending);
    this.partial = "";
  }
}
