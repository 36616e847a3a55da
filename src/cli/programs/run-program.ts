import { Breakdown } from "../../testing/examine.js";
import { Child, MOST_OUTPUT, outputText, within } from "./child.js";

/** A shell reports a missing command, or a death by signal, with a status from here up. */
const FIRST_SHELL_STATUS = 126;
/** The last line of a Python traceback that no decoder means as a rejection. */
const PYTHON_CRASH = /\/ (?:Index|Key|Attribute|Name|Type|UnboundLocal|Recursion)Error: [^/]*$/;

/** Runs a command once. With a `rejectStatus`, any other failure is a crash. */
export function runProgram(
  command: string,
  input: string,
  timeout: number,
  rejectStatus?: number,
): Promise<string> {
  const child = new Child(command);
  const output = new Promise<Buffer[]>((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    child.process.stdout.on("data", (chunk: Buffer) => {
      chunks.push(chunk);
      if ((size += chunk.length) > MOST_OUTPUT) reject(new Breakdown("its output does not end"));
    });
    child.process.on("error", (error) => reject(new Breakdown(error.message)));
    child.process.on("close", (status, signal) => {
      if (status === 0) return resolve(chunks);
      const isCrash =
        rejectStatus === undefined
          ? status === null || status >= FIRST_SHELL_STATUS || PYTHON_CRASH.test(child.said)
          : status !== rejectStatus;
      reject(
        isCrash
          ? new Breakdown(`it crashed (${signal ?? `status ${status}`})${child.said}`)
          : new Error(`it exited with status ${status}${child.said}`),
      );
    });
    child.process.stdin.end(input);
  });
  return within(timeout, output)
    .then(outputText)
    .finally(() => child.stop());
}
