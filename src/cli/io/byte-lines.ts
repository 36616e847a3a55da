const LINE_FEED = 10;

/** Cuts bytes into lines, each with its line feed, and decodes nothing. */
export class ByteLines {
  /** Of the line that has not ended. */
  size = 0;
  private chunks: Buffer[] = [];

  push(chunk: Buffer): Buffer[] {
    const lines: Buffer[] = [];
    let start = 0;
    for (let end; (end = chunk.indexOf(LINE_FEED, start) + 1) > 0; start = end) {
      this.chunks.push(chunk.subarray(start, end));
      lines.push(this.rest());
    }
    if (start < chunk.length) this.chunks.push(chunk.subarray(start));
    this.size += chunk.length - start;
    return lines;
  }

  /** Takes what has come since the last line. */
  rest(): Buffer {
    const { chunks } = this;
    [this.chunks, this.size] = [[], 0];
    return chunks.length === 1 ? chunks[0]! : Buffer.concat(chunks);
  }
}
