import type { ArbitraryOptions } from "./arbitraries.js";

export interface CheckOptions extends ArbitraryOptions {
  /** How many cases to generate. By default 200, and then thousands of fixed ones, which giving a number leaves out. */
  runs?: number;
  /** Repeats an earlier check. Default: a random seed, which is reported. */
  seed?: number;
  /** Milliseconds that an async function may take on one case. Default 10,000. */
  timeout?: number;
  /** Whether what a decoder threw is its way of rejecting a text. By default anything is, except the engine's own errors. */
  isRejection?: (error: unknown) => boolean;
  /** Whether a decoder must give keys in the text's order. Default `true`, except in the classic profile. */
  keyOrder?: boolean;
  /** Called after each case that passes before the first failure. */
  onProgress?: (done: number, runs: number) => void;
}
