import * as fc from "fast-check";
import { firstDifference } from "../base/difference.js";
import { HCEError } from "../base/errors.js";
import { countOption, givenOptions, refuseOption } from "../base/options.js";
import { copyOf, type Value } from "../base/values.js";
import { decode } from "../codec/decode.js";
import {
  type ArbitraryOptions,
  documentArbitrary,
  invalidDocumentArbitrary,
  valueArbitrary,
} from "./arbitraries.js";
import { CheckFailure, describeValue, type Finding } from "./check-failure.js";

export interface CheckOptions extends ArbitraryOptions {
  /** How many cases to try. Default 200. */
  runs?: number;
  /** Repeats an earlier check. Default: a random seed, which is reported. */
  seed?: number;
  /** Milliseconds that an async function may take on one case. Default 10,000. */
  timeout?: number;
  /** Called after each case that passes before the first failure. */
  onProgress?: (done: number, runs: number) => void;
}

export interface CheckResult {
  runs: number;
  seed: number;
}

/** A hang or a crash. Unlike other errors, it is not a decoder's way of rejecting a text. */
export class Breakdown extends Error {}

type Outcome = { result: unknown } | { error: unknown };

/** A program that hangs takes the whole timeout at every step of shrinking. */
const SHRINKING_TIME = 30_000;
/** A longer delay overflows, and the timer fires at once. */
export const LONGEST_TIMER = 2 ** 31 - 1;

async function outcomeOf(call: () => unknown, options: CheckOptions): Promise<Outcome> {
  const timeout = Math.min(countOption("timeout", options.timeout, 10_000), LONGEST_TIMER);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const expiry = new Promise((_, reject) => {
    timer = setTimeout(() => reject(new Breakdown(`no answer within ${timeout} ms`)), timeout);
  });
  try {
    return { result: await Promise.race([call(), expiry]) };
  } catch (error) {
    return { error };
  } finally {
    clearTimeout(timer);
  }
}

function failed(who: string, error: unknown): Pick<Finding, "problem" | "cause"> {
  return {
    problem: `The ${who} failed: ${error instanceof Error ? error.message : String(error)}`,
    cause: error,
  };
}

function compared(
  expected: Value,
  found: unknown,
  verb: string,
): Pick<Finding, "problem" | "path"> | undefined {
  const difference = firstDifference(expected, found);
  if (difference === undefined) return undefined;
  const values = `expected ${describeValue(difference.expected)}, found ${describeValue(difference.found)}`;
  return { problem: `${verb} another value: at ${difference.path}, ${values}`, path: difference.path };
}

async function search<Case>(
  cases: fc.Arbitrary<Case>,
  examine: (one: Case) => Promise<Finding | undefined>,
  options: CheckOptions,
): Promise<CheckResult> {
  const runs = countOption("runs", options.runs, 200);
  const seed = options.seed ?? Math.floor(Math.random() * 2 ** 31);
  if (!Number.isSafeInteger(seed)) refuseOption("seed", "a whole number", seed);
  let smallest: Finding | undefined;
  let deadline = Infinity;
  let done = 0;
  const property = fc.asyncProperty(cases, async (one) => {
    const finding = Date.now() < deadline ? await examine(one) : undefined;
    if (finding !== undefined) {
      deadline = Math.min(deadline, Date.now() + SHRINKING_TIME);
      smallest = finding;
    } else if (smallest === undefined) options.onProgress?.(++done, runs);
    return finding === undefined;
  });
  const details = await fc.check(property, { numRuns: runs, seed });
  if (smallest !== undefined) throw new CheckFailure(smallest, seed, details.numRuns);
  if (details.failed) throw details.errorInstance;
  return { runs, seed };
}

/** Rejects with a `CheckFailure` unless every text that `encoder` writes reads back as its input. */
export async function checkEncoder(
  encoder: (value: Value) => string | Promise<string>,
  given?: CheckOptions,
): Promise<CheckResult> {
  const options = givenOptions(given);
  const examine = async (input: Value): Promise<Finding | undefined> => {
    // A copy, so that an encoder that changes its argument cannot hide what it lost.
    const outcome = await outcomeOf(() => encoder(copyOf(input)), options);
    if ("error" in outcome) return { input, ...failed("encoder", outcome.error) };
    const text = outcome.result;
    if (typeof text !== "string")
      return { input, problem: `The encoder returned ${describeValue(text)}, not text` };
    try {
      const difference = compared(
        input,
        decode(text, { ...options.dialect, parser: options.parser ?? options.dialect?.parser }),
        "The text reads back as",
      );
      return difference && { input, text, ...difference };
    } catch (cause) {
      if (!(cause instanceof HCEError) || cause.code === "OPTION") throw cause;
      return { input, text, cause, problem: `The text is not valid HCE: ${cause.message}` };
    }
  };
  return search(valueArbitrary(options), examine, options);
}

/** Rejects with a `CheckFailure` unless `decoder` reads every valid text and throws on every invalid one. */
export async function checkDecoder(
  decoder: (text: string) => unknown,
  given?: CheckOptions,
): Promise<CheckResult> {
  const options = givenOptions(given);
  const cases = fc.oneof(
    { arbitrary: documentArbitrary(options), weight: 3 },
    invalidDocumentArbitrary(options),
  );
  return search(
    cases,
    async (document) => {
      const about = { input: document.text, text: document.text };
      const outcome = await outcomeOf(() => decoder(document.text), options);
      if ("error" in outcome) {
        const isRejection = "fault" in document && !(outcome.error instanceof Breakdown);
        return isRejection ? undefined : { ...about, ...failed("decoder", outcome.error) };
      }
      if ("fault" in document)
        return { ...about, problem: `The decoder accepted a text with ${document.fault} (${document.code})` };
      const difference = compared(document.value, outcome.result, "The decoder gave");
      return difference && { ...about, ...difference };
    },
    options,
  );
}
