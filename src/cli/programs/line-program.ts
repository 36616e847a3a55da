import { Breakdown } from "../../testing/examine.js";
import { ByteLines } from "../io/byte-lines.js";
import { Child, MOST_OUTPUT, outputText, within } from "./child.js";

/** One long-lived process that answers each line with a line. After a crash or a hang it is started again. */
export class LineProgram {
  private child: Child | undefined;
  private waiting: { resolve(line: Buffer[]): void; reject(error: Error): void } | undefined;

  constructor(
    private readonly command: string,
    private readonly timeout: number,
  ) {}

  async ask(line: string): Promise<string> {
    const child = (this.child ??= this.start());
    const answer = new Promise<Buffer[]>((resolve, reject) => (this.waiting = { resolve, reject }));
    child.process.stdin.write(`${line}\n`);
    try {
      return outputText(await within(this.timeout, answer));
    } catch (error) {
      this.stop();
      throw error;
    }
  }

  stop(): void {
    this.child?.stop();
    this.child = undefined;
  }

  private start(): Child {
    const child = new Child(this.command);
    const fail = (reason: string): void => {
      if (this.child !== child) return;
      this.waiting?.reject(new Breakdown(reason));
      this.stop();
    };
    const lines = new ByteLines();
    child.process.stdout.on("data", (chunk: Buffer) => {
      const ended = lines.push(chunk);
      if (lines.size > MOST_OUTPUT) fail("its output does not end");
      else if (ended.length > 0) this.waiting?.resolve(ended);
    });
    child.process.on("error", (error) => fail(error.message));
    child.process.on("close", (status, signal) =>
      fail(`it ended (${signal ?? `status ${status}`})${child.said}`),
    );
    return child;
  }
}
