/** A job this old is not waited for when a newer one comes: starting a new worker is quicker. */
const PATIENCE = 1500;

/** Runs jobs in a worker, so that the page stays responsive. Only the latest job's result is given. */
export class Background<Job, Result> {
  private readonly url: string;
  private worker: Worker;
  private isBusy = false;
  private isWanted = false;
  private waiting: Job | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    source: string,
    private readonly onResult: (result: Result) => void,
    private readonly onFailure: (message: string) => void,
  ) {
    this.url = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
    this.worker = this.start();
  }

  run(job: Job): void {
    this.waiting = job;
    this.isWanted = false;
    if (!this.isBusy) return this.next();
    this.timer ??= setTimeout(() => {
      this.worker.terminate();
      this.worker = this.start();
      this.next();
    }, PATIENCE);
  }

  /** Whatever is under way is no longer wanted. */
  cancel(): void {
    this.waiting = undefined;
    this.isWanted = false;
  }

  private start(): Worker {
    const worker = new Worker(this.url);
    const finish = (report: () => void): void => {
      if (this.isWanted) report();
      this.next();
    };
    worker.onmessage = ({ data }: MessageEvent<Result>) => finish(() => this.onResult(data));
    worker.onerror = ({ message }) => finish(() => this.onFailure(message));
    return worker;
  }

  private next(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.isBusy = this.isWanted = this.waiting !== undefined;
    if (this.isBusy) this.worker.postMessage(this.waiting);
    this.waiting = undefined;
  }
}
