export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((total, value) => total + Math.log(value), 0) / values.length);
}

export function table(titles: string[], rows: string[][]): string {
  const alignment = titles.map((_, column) => (column === 0 ? "---" : "--:"));
  return [titles, alignment, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

export function namesOrNone(names: string[]): string {
  return names.length === 0 ? "none" : names.join(", ");
}

export function median(values: number[]): number {
  return values.toSorted((left, right) => left - right)[values.length >> 1]!;
}

/** As if read from a file: one flat string, whatever pieces its writer joined. */
export function flat(text: string): string {
  return Buffer.from(text).toString();
}

export function timeOnce(task: () => unknown): number {
  const start = performance.now();
  const result = task();
  // Reading a character makes the engine finish joining a string, which is part of the work.
  if (typeof result === "string") result.charCodeAt(result.length >> 1);
  return performance.now() - start;
}

const WARM_UPS = 3;

/** Median milliseconds for each task. They take turns, so that a busy moment slows them all. */
export function timeTogether(tasks: (() => unknown)[], rounds = 11, leastSample = 60): number[] {
  const samples = tasks.map((): number[] => []);
  for (let round = -WARM_UPS; round < rounds; round++) {
    tasks.forEach((task, index) => {
      // Short tasks are repeated, so that each pays for its own garbage.
      let [total, runs] = [0, 0];
      for (; total < leastSample; runs++) total += timeOnce(task);
      if (round >= 0) samples[index]!.push(total / runs);
    });
  }
  return samples.map(median);
}

/** As `timeTogether`, for tasks that give a promise. */
export async function timeTogetherAsync(
  tasks: (() => unknown)[],
  rounds = 11,
  leastSample = 60,
): Promise<number[]> {
  const samples = tasks.map((): number[] => []);
  for (let round = -WARM_UPS; round < rounds; round++) {
    for (const [index, task] of tasks.entries()) {
      const start = performance.now();
      let runs = 0;
      for (; performance.now() - start < leastSample; runs++) await task();
      if (round >= 0) samples[index]!.push((performance.now() - start) / runs);
    }
  }
  return samples.map(median);
}
