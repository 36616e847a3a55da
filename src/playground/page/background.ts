import type { Job, Jobs, Reply } from "../messages.js";

/** The workers' code, which the build puts in. */
declare const WORKER_SOURCE: string;

/** A job this old is not waited for when a newer one comes: starting a new worker is quicker. */
const PATIENCE = 3000;

const WORKER_URL = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));

/** Runs one kind of job in a worker, so that the page stays responsive. Only the latest job's result is given. */
export class Background<Name extends keyof Jobs> {
  private worker: Worker | undefined;
  private isBusy = false;
  private isWanted = false;
  private waiting: Job<Name> | undefined;
  private pause: ReturnType<typeof setTimeout> | undefined;
  private patience: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly name: Name,
    private readonly onResult: (result: Jobs[Name]["result"]) => void,
    private readonly onFailure: (message: string) => void,
  ) {}

  /** The input is asked for only after the delay, so that each key press does not copy a long text. */
  run(input: () => Jobs[Name]["input"], delay = 0): void {
    this.cancel();
    this.pause = setTimeout(() => this.queue({ name: this.name, input: input() }), delay);
  }

  /** Whatever is under way is no longer wanted. */
  cancel(): void {
    clearTimeout(this.pause);
    this.waiting = undefined;
    this.isWanted = false;
  }

  private queue(job: Job<Name>): void {
    this.waiting = job;
    if (!this.isBusy) return this.next();
    this.patience ??= setTimeout(() => {
      this.worker?.terminate();
      this.worker = undefined;
      this.next();
    }, PATIENCE);
  }

  private start(): Worker {
    const worker = new Worker(WORKER_URL);
    const finish = (reply: Reply<Name>): void => {
      if (this.isWanted && "result" in reply) this.onResult(reply.result);
      if (this.isWanted && "failure" in reply) this.onFailure(reply.failure);
      this.next();
    };
    worker.onmessage = ({ data }: MessageEvent<Reply<Name>>) => finish(data);
    worker.onerror = ({ message }) => finish({ failure: message });
    return worker;
  }

  private next(): void {
    clearTimeout(this.patience);
    this.patience = undefined;
    this.isBusy = this.isWanted = this.waiting !== undefined;
    if (this.isBusy) (this.worker ??= this.start()).postMessage(this.waiting);
    this.waiting = undefined;
  }
}
