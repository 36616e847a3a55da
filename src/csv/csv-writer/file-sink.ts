import * as fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import type { FileParams } from "./types.js";

/** How a file that is appended to ends. */
type FileEnd = "empty" | "onlyMark" | "terminated" | "unterminated";

const SINGLE_BYTE_LIMITS: Record<string, RegExp> = {
  latin1: /[\u0100-\u{10ffff}]/u,
  binary: /[\u0100-\u{10ffff}]/u,
  ascii: /[\u0080-\u{10ffff}]/u,
};

/** The last write that is waiting on each file. On `globalThis`, since a program may load both builds. */
const QUEUES = Symbol.for("hce-format.fileQueues");

/** One name for a file, however its path is spelled. */
function identityOf(path: FileParams["path"]): unknown {
  if (typeof path === "number") return path;
  const absolute = resolve(typeof path === "object" && "href" in path ? fileURLToPath(path) : String(path));
  if (fs.existsSync(absolute)) return fs.realpathSync(absolute);
  return fs.existsSync(dirname(absolute))
    ? join(fs.realpathSync(dirname(absolute)), basename(absolute))
    : absolute;
}

export class FileSink {
  private readonly path: FileParams["path"];
  private readonly encoding: BufferEncoding;

  constructor({ path, encoding }: FileParams) {
    this.path = path;
    this.encoding = (encoding || "utf8") as BufferEncoding;
  }

  /** Runs `step` when no other writer in this process is at the file. */
  inTurn(step: () => Promise<void>): Promise<void> {
    const queues = ((globalThis as Record<symbol, Map<unknown, unknown> | undefined>)[QUEUES] ??= new Map());
    const file = identityOf(this.path);
    const turn = Promise.resolve(queues.get(file)).then(step);
    const over: Promise<unknown> = turn
      .catch(() => undefined)
      .then(() => queues.get(file) === over && queues.delete(file));
    queues.set(file, over);
    return turn;
  }

  async end(): Promise<FileEnd> {
    const { path } = this;
    // A file that cannot be read may still be written, and the write says so if it cannot.
    const stats = await (typeof path === "number" ? promisify(fs.fstat)(path) : fs.promises.stat(path)).catch(
      () => undefined,
    );
    if (!stats?.size) return "empty";
    const last = stats.isFile() ? await this.lastBytes(stats.size).catch(() => undefined) : undefined;
    if (last === undefined) return "terminated";
    const text = last.toString(this.encoding);
    if (text === "\uFEFF" && stats.size === last.length) return "onlyMark";
    return /[\r\n]$/.test(text) ? "terminated" : "unterminated";
  }

  private async lastBytes(size: number): Promise<Buffer> {
    const { path } = this;
    const bytes = Buffer.alloc(Math.min(size, 4));
    const descriptor = typeof path === "number" ? path : await promisify(fs.open)(path, "r");
    try {
      await promisify(fs.read)(descriptor, bytes, 0, bytes.length, size - bytes.length);
      return bytes;
    } finally {
      if (descriptor !== path) await promisify(fs.close)(descriptor);
    }
  }

  async write(text: string, append: boolean): Promise<void> {
    const lost = SINGLE_BYTE_LIMITS[this.encoding.toLowerCase()]?.exec(text);
    if (lost) {
      const near = JSON.stringify(text.slice(Math.max(lost.index - 20, 0), lost.index + 20));
      throw new RangeError(
        `${JSON.stringify(lost[0])}, in ${near}, cannot be written as ${this.encoding}; use utf8`,
      );
    }
    await promisify(fs.writeFile)(this.path, text, { encoding: this.encoding, flag: append ? "a" : "w" });
  }
}
