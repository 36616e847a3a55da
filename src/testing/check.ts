import * as fc from "fast-check";
import type { Dialect } from "../format/dialect/dialect.js";
import { countOption, givenOptions, refuseOption } from "../base/options.js";
import type { Value } from "../base/values.js";
import { parse } from "../format/parse/parse.js";
import { isOfTable } from "../format/tree/records.js";
import { walkTree } from "../format/tree/walk.js";
import {
  dialectOf,
  documentArbitrary,
  invalidDocumentArbitrary,
  profileOf,
  suiteOf,
  valueArbitrary,
} from "./arbitraries.js";
import type { InvalidDocument } from "./documents.js";
import { boundaryTexts, judged } from "./boundaries.js";
import { CheckFailure, type Finding } from "./check-failure.js";
import type { CheckOptions } from "./check-options.js";
import { type EdgeDocument, edgeDocuments, edgeValues } from "./edge-cases.js";
import { examineDecoder, examineEncoder } from "./examine.js";

export interface CheckResult {
  runs: number;
  seed: number;
  /** Says that no `of` table was tested, if none was. It is not enumerable. */
  notice?: string;
}

const withNotice = (result: CheckResult, notice: string | false): CheckResult =>
  notice ? Object.defineProperty(result, "notice", { value: notice }) : result;

/** A program that hangs takes the whole timeout at every step of shrinking. */
const SHRINKING_TIME = 30_000;

/** Tries generated cases and then fixed ones, and shrinks the first that fails. */
async function search<Case>(
  cases: fc.Arbitrary<Case>,
  fixedCases: () => Case[],
  examine: (one: Case) => Promise<Finding | undefined>,
  options: CheckOptions,
  /** These are small already. Each is made when its turn comes. */
  smallCases: (seed: number) => (() => Case | undefined)[] = () => [],
): Promise<CheckResult> {
  const runs = countOption("runs", options.runs, 200);
  const seed = options.seed ?? Math.floor(Math.random() * 2 ** 31);
  if (!Number.isSafeInteger(seed)) refuseOption("seed", "a whole number", seed);
  const examples = options.runs === undefined ? fixedCases().map((one): [Case] => [one]) : [];
  const small = options.runs === undefined ? smallCases(seed) : [];
  const total = runs + examples.length + small.length;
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
      options.onProgress?.(done, total);
    }
    return finding === undefined;
  });
  for (const phase of [{ numRuns: runs }, { numRuns: examples.length, examples }]) {
    const details = await fc.check(property, { ...phase, seed });
    if (smallest !== undefined) throw new CheckFailure(smallest, seed, done + 1);
    if (details.failed) throw details.errorInstance;
  }
  for (const make of small) {
    const one = make();
    const finding = one && (await examine(one));
    if (finding) throw new CheckFailure(finding, seed, done + 1);
    done++;
    options.onProgress?.(done, total);
  }
  return { runs, seed };
}

function holdsOfTable(text: string, dialect: Dialect): boolean {
  let isFound = false;
  if (text.includes(dialect.lexicon.OfWord))
    walkTree(parse(text, dialect), (node) => (isFound ||= isOfTable(node)));
  return isFound;
}

/** Rejects with a `CheckFailure` unless every text that `encoder` writes reads back as its input. */
export async function checkEncoder(
  encoder: (value: Value) => string | Promise<string>,
  given?: CheckOptions,
): Promise<CheckResult> {
  const options = givenOptions(given);
  const fixed = (): Value[] => (profileOf(options) === "classic" ? [] : edgeValues());
  let wroteOf = false;
  const examine = (input: Value): Promise<Finding | undefined> =>
    examineEncoder(encoder, input, options, (text) => (wroteOf ||= holdsOfTable(text, dialectOf(options))));
  const result = await search(valueArbitrary(options), fixed, examine, options);
  return withNotice(result, !wroteOf && "The encoder wrote no `of` table, so none was tested.");
}

type DecoderCase = EdgeDocument | InvalidDocument;

/** `suite` is the conformance cases, unless the caller has run them already. `most` bounds the texts at the rules' edges. */
export async function searchDecoder(
  examine: (document: DecoderCase) => Promise<Finding | undefined>,
  suite: () => DecoderCase[],
  options: CheckOptions,
  most = Infinity,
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
  const boundaries = (seed: number): (() => DecoderCase | undefined)[] => {
    const dialect = dialectOf(options);
    const texts = boundaryTexts(profileOf(options), dialect);
    const stride = Math.max(Math.ceil(texts.length / most), 1);
    return texts
      .filter((_, index) => (index + seed) % stride === 0)
      .map((text) => () => judged(text, dialect));
  };
  const result = await search<DecoderCase>(cases, fixed, examineParts, options, boundaries);
  return withNotice(
    result,
    profileOf(options) !== "hce2" && "No `of` table was tested. For those, use the profile hce2.",
  );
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
