import { tell } from "./failure.js";

const DELAY = 500;
const INTERVAL = 100;
const LOG_INTERVAL = 5000;
const BAR_WIDTH = 24;

/** One line on standard error, only on a terminal and only once the work has proved long. */
export class Progress {
  private nextDraw = Date.now() + DELAY;
  private isShown = false;

  /** With `isLogged`, work that is slow by nature also leaves a line now and then where there is no terminal. */
  constructor(private readonly options = { isLogged: false }) {}

  /** `share` is from 0 to 1, if the total is known. */
  update(describe: () => string, share?: number): void {
    const { isTTY } = process.stderr;
    if (!(isTTY || this.options.isLogged) || Date.now() < this.nextDraw) return;
    this.nextDraw = Date.now() + (isTTY ? INTERVAL : LOG_INTERVAL);
    if (!isTTY) return tell(describe());
    this.isShown = true;
    const filled = Math.round(Math.min(share ?? 0, 1) * BAR_WIDTH);
    const bar = share === undefined ? "" : `[${"#".repeat(filled).padEnd(BAR_WIDTH, "-")}] `;
    process.stderr.write(`\r\x1b[K${bar}${describe()}`);
  }

  clear(): void {
    if (this.isShown) process.stderr.write("\r\x1b[K");
    this.isShown = false;
  }
}
