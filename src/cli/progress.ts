const DELAY = 500;
const INTERVAL = 100;
const BAR_WIDTH = 24;

/** One line on standard error, only on a terminal and only once the work has proved long. */
export class Progress {
  private nextDraw = Date.now() + DELAY;
  private isShown = false;

  /** `share` is from 0 to 1, if the total is known. */
  update(describe: () => string, share?: number): void {
    if (!process.stderr.isTTY || Date.now() < this.nextDraw) return;
    this.nextDraw = Date.now() + INTERVAL;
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
