import { spawn } from "node:child_process";
import { Breakdown, LONGEST_TIMER } from "../testing/check.js";

const MOST_OUTPUT = 16 * 1024 * 1024;
const SHOWN_ERROR_LENGTH = 600;
/** A shell reports a missing command, or a death by signal, with a status from here up. */
const FIRST_SHELL_STATUS = 126;
const HAS_GROUPS = process.platform !== "win32";

/** Runs the user's command with `input` on its standard input, which is the only way that data reaches it. */
export function runProgram(command: string, input: string, timeout: number): Promise<string> {
  return new Promise((resolve, reject) => {
    // In a group of its own, so that what the shell started can be stopped with it.
    const child = spawn(command, { shell: true, detached: HAS_GROUPS });
    const stop = (): void => {
      try {
        process.kill(HAS_GROUPS ? -child.pid! : child.pid!, "SIGKILL");
      } catch {
        // It has already ended.
      }
    };
    const interrupt = (signal: NodeJS.Signals): void => {
      stop();
      process.kill(process.pid, signal);
    };
    const finish = (outcome: string | Error): void => {
      clearTimeout(timer);
      process.off("SIGINT", interrupt).off("SIGTERM", interrupt);
      stop();
      for (const stream of [child.stdout, child.stderr]) stream.destroy();
      if (typeof outcome === "string") resolve(outcome);
      else reject(outcome);
    };
    const timer = setTimeout(
      () => finish(new Breakdown(`it hung: no answer within ${timeout} ms`)),
      Math.min(timeout, LONGEST_TIMER),
    );
    process.once("SIGINT", interrupt).once("SIGTERM", interrupt);

    const output: Buffer[] = [];
    let size = 0;
    let errorText = "";
    child.stdout.on("data", (chunk: Buffer) => {
      output.push(chunk);
      if ((size += chunk.length) > MOST_OUTPUT) finish(new Breakdown("its output does not end"));
    });
    child.stderr
      .setEncoding("utf8")
      .on("data", (chunk: string) => (errorText = (errorText + chunk).slice(-SHOWN_ERROR_LENGTH)));
    child.on("error", (error) => finish(new Breakdown(error.message)));
    child.on("close", (status, signal) => {
      const said = errorText.trim() === "" ? "" : `: ${errorText.trim().replace(/\s*\n\s*/g, " / ")}`;
      if (status === null || status >= FIRST_SHELL_STATUS)
        return finish(new Breakdown(`it crashed (${signal ?? `status ${status}`})${said}`));
      if (status !== 0) return finish(new Error(`it exited with status ${status}${said}`));
      try {
        finish(new TextDecoder("utf-8", { fatal: true }).decode(Buffer.concat(output)));
      } catch {
        finish(new Breakdown("its output is not valid UTF-8"));
      }
    });
    // A program may exit before it has read everything, and its status says so.
    child.stdin.on("error", () => undefined).end(input);
  });
}
