import * as fc from "fast-check";
import { countOption, givenOptions, refuseOption } from "../base/options.js";
import type { Value } from "../base/values.js";
import {
  type ArbitraryOptions,
  dialectOf,
  documentArbitrary,
  type InvalidDocument,
  invalidDocumentArbitrary,
  profileOf,
  suiteOf,
  valueArbitrary,
} from "./arbitraries.js";
import { CheckFailure, type Finding } from "./check-failure.js";
import { type EdgeDocument, edgeDocuments, edgeValues } from "./edge-cases.js";
import { examineDecoder, examineEncoder } from "./examine.js";

export interface CheckOptions extends ArbitraryOptions {
  /** How many cases to generate. By default 200, and then some hundreds of fixed ones, which giving a number leaves out. */
  runs?: number;
  /** Repeats an earlier check. Default: a random seed, which is reported. */
  seed?: number;
  /** Milliseconds that an async function may take on one case. Default 10,000. */
  timeout?: number;
  /** Whether what a decoder threw is its way of rejecting a text. By default anything is, except the engine's own errors. */
  isRejection?: (error: unknown) => boolean;
  /** Called after each case that passes before the first failure. */
  onProgress?: (done: number, runs: number) => void;
}

export interface CheckResult {
  runs: number;
  seed: number;
}

/** A program that hangs takes the whole timeout at every step of shrinking. */
const SHRINKING_TIME = 30_000;

/** Tries generated cases and then fixed ones, and shrinks the first that fails. */
async function search<Case>(
  cases: fc.Arbitrary<Case>,
  fixedCases: () => Case[],
  examine: (one: Case) => Promise<Finding | undefined>,
  options: CheckOptions,
): Promise<CheckResult> {
  const runs = countOption("runs", options.runs, 200);
  const seed = options.seed ?? Math.floor(Math.random() * 2 ** 31);
  if (!Number.isSafeInteger(seed)) refuseOption("seed", "a whole number", seed);
  const examples = options.runs === undefined ? fixedCases().map((one): [Case] => [one]) : [];
  let smallest: Finding | undefined;
  let deadline = Infinity;
  let done = 0;
  const property = fc.asyncProperty(cases, async (one) => {
    const finding = Date.now() < deadline ? await examine(one) : undefined;
    if (finding !== undefined) {
      deadline = Math.min(deadline, Date.now() + SHRINKING_TIME);
      smallest = finding;
    } else if (smallest === undefined) {
      done++;
      options.onProgress?.(done, runs + examples.length);
    }
    return finding === undefined;
  });
  for (const phase of [{ numRuns: runs }, { numRuns: examples.length, examples }]) {
    const details = await fc.check(property, { ...phase, seed });
    if (smallest !== undefined) throw new CheckFailure(smallest, seed, done + 1);
    if (details.failed) throw details.errorInstance;
  }
  return { runs, seed };
}

/** Rejects with a `CheckFailure` unless every text that `encoder` writes reads back as its input. */
export async function checkEncoder(
  encoder: (value: Value) => string | Promise<string>,
  given?: CheckOptions,
): Promise<CheckResult> {
  const options = givenOptions(given);
  const fixed = (): Value[] => (profileOf(options) === "classic" ? [] : edgeValues());
  return search(valueArbitrary(options), fixed, (input) => examineEncoder(encoder, input, options), options);
}

type DecoderCase = EdgeDocument | InvalidDocument;

/** `suite` is the conformance cases, unless the caller has run them already. */
export function searchDecoder(
  examine: (document: DecoderCase) => Promise<Finding | undefined>,
  suite: () => DecoderCase[],
  options: CheckOptions,
): Promise<CheckResult> {
  const cases = fc.oneof(
    { arbitrary: documentArbitrary(options), weight: 3 },
    invalidDocumentArbitrary(options),
  );
  const fixed = (): DecoderCase[] => [...suite(), ...edgeDocuments(profileOf(options), dialectOf(options))];
  const examineParts = async (document: DecoderCase): Promise<Finding | undefined> => {
    const finding = await examine(document);
    for (const part of (finding && "parts" in document && document.parts?.()) || []) {
      const smaller = await examine(part);
      if (smaller !== undefined) return smaller;
    }
    return finding;
  };
  return search<DecoderCase>(cases, fixed, examineParts, options);
}

/** Rejects with a `CheckFailure` unless `decoder` reads every valid text and throws on every invalid one. */
export async function checkDecoder(
  decoder: (text: string) => unknown,
  given?: CheckOptions,
): Promise<CheckResult> {
  const options = givenOptions(given);
  return searchDecoder(
    (document) => examineDecoder(decoder, document, options),
    () => suiteOf(options),
    options,
  );
}
