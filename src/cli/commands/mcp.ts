// A proxy on standard input and output. This file minds the two processes, and `Conversation` the messages.
import { isUtf8 } from "node:buffer";
import { once } from "node:events";
import { constants } from "node:os";
import type { Readable, Writable } from "node:stream";
import spawn from "cross-spawn";
import { estimateTokens } from "../../results/estimate-tokens.js";
import { CliError, EXIT, tell } from "../failure.js";
import { ByteLines } from "../io/byte-lines.js";
import { Conversation } from "../../mcp/conversation.js";
import { withCommas } from "../terminal-table.js";
import { tokenCounter } from "../tokenizer.js";

interface Flags {
  maxTokens: number;
  only?: string[];
  except?: string[];
  verbose?: boolean;
}

const LONGEST_READ = 32 * 1024 * 1024;
/** Milliseconds that a server gets to end, once its input has, and after a signal. */
const PATIENCE = { afterInput: 3000, afterSignal: 1000 };
const HAS_GROUPS = process.platform !== "win32";
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const warn = (message: string): void => tell(`hce mcp: ${message}`);

function reporter(): (tool: string, before: string, after: string) => void {
  const exact = tokenCounter("o200k_base");
  const count = (text: string): string => withCommas((exact ?? estimateTokens)(text));
  return (tool, before, after) =>
    warn(`${tool}: ${count(before)} → ${count(after)} tokens${exact ? "" : " (estimated)"}`);
}

/** Copies lines until `from` ends. `change` gives the text to send in place of one, which may be empty. */
function relay(
  from: Readable,
  to: Writable,
  change: (line: string) => string | undefined,
  onEnd: () => void,
): void {
  const lines = new ByteLines();
  from.on("data", (chunk: Buffer) => {
    for (const line of lines.push(chunk)) {
      if (line.length > LONGEST_READ)
        warn(`a message of more than ${LONGEST_READ / 2 ** 20} MB passes as it came`);
      to.write((line.length <= LONGEST_READ && isUtf8(line) ? change(line.toString()) : undefined) ?? line);
    }
    if (to.writableNeedDrain) from.pause();
  });
  to.on("drain", () => from.resume());
  // With nobody left to read, what remains is let go.
  to.on("error", () => (from.removeAllListeners("data").resume(), onEnd()));
  from.on("error", onEnd).on("end", () => (to.write(lines.rest()), onEnd()));
}

export async function run([command, ...args]: string[], flags: Flags): Promise<void> {
  const conversation = new Conversation({
    ...flags,
    warn,
    onConverted: flags.verbose ? reporter() : undefined,
  });
  // In a group of its own, so that what it starts, as npx does, can be stopped with it.
  const server = spawn(command!, args, { stdio: ["pipe", "pipe", "inherit"], detached: HAS_GROUPS });
  const [input, output] = [server.stdin!, server.stdout!];
  const signal = (name: NodeJS.Signals): void => {
    try {
      process.kill(HAS_GROUPS ? -server.pid! : server.pid!, name);
    } catch {
      // It has already ended.
    }
  };
  const stop = (name: NodeJS.Signals): void => {
    signal(name);
    setTimeout(signal, PATIENCE.afterSignal, "SIGKILL").unref();
  };
  const finish = (): void => {
    input.end();
    setTimeout(stop, PATIENCE.afterInput, "SIGTERM").unref();
  };
  for (const name of SIGNALS) process.on(name, stop);

  const answerOrPass = (line: string): string | undefined => {
    const answer = conversation.fromClient(line);
    return answer === undefined ? undefined : (process.stdout.write(`${answer}\n`), "");
  };
  relay(process.stdin, input, answerOrPass, finish);
  relay(output, process.stdout, (line) => conversation.fromServer(line)?.concat("\n"), finish);
  // Its children may hold its output open.
  server.on("exit", () => stop("SIGTERM"));
  try {
    const [status, cause] = (await once(server, "close")) as [number | null, NodeJS.Signals | null];
    process.exitCode = status ?? 128 + constants.signals[cause!];
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new CliError(
      `cannot start ${command}: ${code === "ENOENT" ? "no such command" : code === "EACCES" ? "permission denied" : message}`,
      EXIT.badUsage,
    );
  } finally {
    signal("SIGKILL");
    process.stdin.destroy();
    for (const name of SIGNALS) process.off(name, stop);
  }
}
