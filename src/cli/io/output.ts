import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { Writable } from "node:stream";
import { finished } from "node:stream/promises";
import { type DialectOptions, lineEndOf } from "../../format/dialect/dialect.js";
import { fileError } from "../failure.js";

export type Text = string | Iterable<string> | AsyncIterable<string>;

async function pour(text: Text, stream: Writable): Promise<void> {
  // Each write's callback gets the error; unheard, the event would crash the process.
  stream.on("error", () => undefined);
  for await (const piece of typeof text === "string" ? [text] : text) {
    if (piece !== "")
      await new Promise<void>((done, fail) => stream.write(piece, (error) => (error ? fail(error) : done())));
  }
}

async function writeFile(text: Text, path: string, flags: string, mode?: number): Promise<void> {
  const descriptor = fs.openSync(path, flags, mode);
  if (mode !== undefined) fs.fchmodSync(descriptor, mode);
  const stream = fs.createWriteStream("", { fd: descriptor });
  try {
    await pour(text, stream);
    await finished(stream.end());
  } finally {
    stream.destroy();
  }
}

/** The file that a path stands for, so that a link stays a link, even one to a file not yet made. */
function targetOf(path: string): string {
  const isLink = fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? targetOf(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path))) : path;
}

/** Writes beside the file and then renames, so that a failure leaves the old file as it was. */
async function replaceFile(text: Text, path: string): Promise<void> {
  const existing = fs.statSync(path, { throwIfNoEntry: false });
  // A device or pipe cannot be replaced.
  if (existing && !existing.isFile()) return writeFile(text, path, "w");
  if (existing) fs.accessSync(path, fs.constants.W_OK);
  const target = targetOf(path);
  const draft = join(
    dirname(target),
    `.${basename(target).slice(0, 60)}.${randomBytes(4).toString("hex")}.tmp`,
  );
  const interrupt = (signal: NodeJS.Signals): void => {
    fs.rmSync(draft, { force: true });
    process.kill(process.pid, signal);
  };
  process.once("SIGINT", interrupt).once("SIGTERM", interrupt);
  try {
    await writeFile(text, draft, "wx", existing && existing.mode & 0o777);
    fs.renameSync(draft, target);
  } finally {
    process.off("SIGINT", interrupt).off("SIGTERM", interrupt);
    fs.rmSync(draft, { force: true });
  }
}

/** To a file, or to standard output for none or `-`. */
export async function writeOutput(text: Text, path: string | undefined): Promise<void> {
  const toStandardOutput = path === undefined || path === "-" || path === "/dev/stdout";
  try {
    await (toStandardOutput ? pour(text, process.stdout) : replaceFile(text, path));
  } catch (error) {
    throw fileError(error, "write", toStandardOutput ? "standard output" : path);
  }
}

export function withLineEnd(text: string, dialect: Pick<DialectOptions, "recordDelimiter">): string {
  return /[\r\n]/.test(text.slice(-1)) ? text : text + lineEndOf(dialect);
}
