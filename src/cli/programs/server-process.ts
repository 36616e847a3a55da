// The life of a server that `hce mcp` has started. When either ends, so does the other.
import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { constants } from "node:os";
import type { Readable, Writable } from "node:stream";
import spawn from "cross-spawn";
import { CliError, EXIT } from "../failure.js";

/** In milliseconds. After a signal, a server gets as long as the official client would give it. */
const PATIENCE = { afterInput: 3000, afterSignal: 2000, forLastOutput: 500 };
const HAS_GROUPS = process.platform !== "win32";
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const START_FAILURES: Record<string, string> = { ENOENT: "no such command", EACCES: "permission denied" };

export class ServerProcess {
  readonly input: Writable;
  readonly output: Readable;
  private readonly child: ChildProcess;
  private watcher?: ChildProcess;
  private hasEnded = false;

  constructor(
    private readonly command: string,
    args: string[],
  ) {
    // In a group of its own, so that what it starts, as npx does, can be stopped with it.
    this.child = spawn(command, args, { stdio: ["pipe", "pipe", "inherit"], detached: HAS_GROUPS });
    [this.input, this.output] = [this.child.stdin!, this.child.stdout!];
    // Whoever writes is told of a failure.
    this.input.on("error", () => undefined);
    // Its children may hold its output open.
    this.child.on("exit", () => this.stop("SIGTERM"));
    for (const name of SIGNALS) process.on(name, () => this.passOn(name));
  }

  /** Ends its input, and stops it if that does not. */
  finish(): void {
    this.input.end();
    setTimeout(() => this.stop("SIGTERM"), PATIENCE.afterInput).unref();
  }

  /** Its exit status, as a shell would give it. */
  async ended(): Promise<number> {
    try {
      const [status, cause] = (await once(this.child, "close")) as [number | null, NodeJS.Signals | null];
      return status ?? 128 + constants.signals[cause!];
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      throw new CliError(`cannot start ${this.command}: ${START_FAILURES[code!] ?? message}`, EXIT.badUsage);
    } finally {
      this.signal("SIGKILL");
      this.hasEnded = true;
      this.watcher?.kill("SIGKILL");
    }
  }

  private passOn(name: NodeJS.Signals): void {
    this.stop(name);
    this.watcher ??= this.watch();
    // A client that has stopped reading would keep the proxy waiting for ever.
    const exit = (): never => process.exit(128 + constants.signals[name]);
    setTimeout(exit, PATIENCE.afterSignal + PATIENCE.forLastOutput).unref();
  }

  /** The client's patience ends just before ours, and it then kills only the proxy. This shell kills the server with it. */
  private watch(): ChildProcess | undefined {
    if (!HAS_GROUPS || this.hasEnded) return undefined;
    const script = 'read -r _; kill -s KILL -- "-$0"';
    return spawn("/bin/sh", ["-c", script, `${this.child.pid}`], {
      stdio: ["pipe", "ignore", "ignore"],
      detached: true,
    }).on("error", () => undefined);
  }

  private stop(name: NodeJS.Signals): void {
    this.signal(name);
    setTimeout(() => this.signal("SIGKILL"), PATIENCE.afterSignal).unref();
  }

  private signal(name: NodeJS.Signals): void {
    try {
      if (!this.hasEnded) process.kill(HAS_GROUPS ? -this.child.pid! : this.child.pid!, name);
    } catch {
      // It has already ended.
    }
  }
}
