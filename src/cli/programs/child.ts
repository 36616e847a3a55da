import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { decodeUtf8 } from "../../base/utf8.js";
import { Breakdown, LONGEST_TIMER } from "../../testing/examine.js";

export const MOST_OUTPUT = 16 * 1024 * 1024;
const SHOWN_ERROR_LENGTH = 600;
const HAS_GROUPS = process.platform !== "win32";

/** The user's command, running. Its standard input is the only way that data reaches it. */
export class Child {
  readonly process: ChildProcessWithoutNullStreams;
  private errorText = "";

  constructor(command: string) {
    // In a group of its own, so that what the shell started can be stopped with it.
    this.process = spawn(command, { shell: true, detached: HAS_GROUPS });
    this.process.stderr
      .setEncoding("utf8")
      .on("data", (chunk: string) => (this.errorText = (this.errorText + chunk).slice(-SHOWN_ERROR_LENGTH)));
    // A program may exit before it has read everything, and its status says so.
    this.process.stdin.on("error", () => undefined);
    process.once("SIGINT", this.interrupt).once("SIGTERM", this.interrupt);
  }

  private readonly interrupt = (signal: NodeJS.Signals): void => {
    this.stop();
    process.kill(process.pid, signal);
  };

  /** The end of its standard error, ready to follow a message. */
  get said(): string {
    const text = this.errorText.trim();
    return text === "" ? "" : `: ${text.replace(/\s*\n\s*/g, " / ")}`;
  }

  stop(): void {
    process.off("SIGINT", this.interrupt).off("SIGTERM", this.interrupt);
    const { pid, stdin, stdout, stderr } = this.process;
    try {
      process.kill(HAS_GROUPS ? -pid! : pid!, "SIGKILL");
    } catch {
      // It has already ended.
    }
    for (const stream of [stdin, stdout, stderr]) stream.destroy();
  }
}

/** Settles as `answer` does, unless that takes too long. */
export async function within<Result>(timeout: number, answer: Promise<Result>): Promise<Result> {
  let timer: NodeJS.Timeout | undefined;
  const expiry = new Promise<never>((_, reject) => {
    timer = setTimeout(
      () => reject(new Breakdown(`it hung: no answer within ${timeout} ms`)),
      Math.min(timeout, LONGEST_TIMER),
    );
  });
  return Promise.race([answer, expiry]).finally(() => clearTimeout(timer));
}

export function outputText(chunks: Buffer[]): string {
  try {
    return decodeUtf8(Buffer.concat(chunks));
  } catch {
    throw new Breakdown("its output is not valid UTF-8");
  }
}
