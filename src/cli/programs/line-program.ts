import { Breakdown } from "../../testing/examine.js";
import { Child, MOST_OUTPUT, outputText, within } from "./child.js";

const LINE_FEED = 10;

/** One long-lived process that answers each line with a line. After a crash or a hang it is started again. */
export class LineProgram {
  private child: Child | undefined;
  private chunks: Buffer[] = [];
  private size = 0;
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
    [this.child, this.chunks, this.size] = [undefined, [], 0];
  }

  private start(): Child {
    const child = new Child(this.command);
    const fail = (reason: string): void => {
      if (this.child !== child) return;
      this.waiting?.reject(new Breakdown(reason));
      this.stop();
    };
    child.process.stdout.on("data", (chunk: Buffer) => {
      this.chunks.push(chunk);
      if ((this.size += chunk.length) > MOST_OUTPUT) return fail("its output does not end");
      if (chunk.at(-1) !== LINE_FEED) return;
      this.size = 0;
      this.waiting?.resolve(this.chunks.splice(0));
    });
    child.process.on("error", (error) => fail(error.message));
    child.process.on("close", (status, signal) =>
      fail(`it ended (${signal ?? `status ${status}`})${child.said}`),
    );
    return child;
  }
}
