// Runs the function under test on one case, and says what is wrong with its answer.
import { firstDifference, type Likeness } from "../base/difference.js";
import { HCEError } from "../base/errors.js";
import { countOption, flagOption } from "../base/options.js";
import { copyOf, formatPath, isPrimitive, type Path, type Value, type ValueObject } from "../base/values.js";
import { decode } from "../format/codec/decode.js";
import { dialectOf, profileOf } from "./arbitraries.js";
import type { InvalidDocument, ValidDocument } from "./documents.js";
import type { CheckOptions } from "./check-options.js";
import { describeValue, type Finding } from "./check-failure.js";
import { isBeyondJson } from "./conformance.js";

/** A hang or a crash. Unlike other errors, it is not a decoder's way of rejecting a text. */
export class Breakdown extends Error {}

const V4 =
  ". Statement V4 of the specification says that a whole number in plain digits beyond 2^53 is exact, so a double that large must be written with an exponent, as in 1e20";

type Outcome = { result: unknown } | { error: unknown };

/** A longer delay overflows, and the timer fires at once. */
export const LONGEST_TIMER = 2 ** 31 - 1;

async function outcomeOf(call: () => unknown, options: CheckOptions): Promise<Outcome> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const timeout = Math.min(countOption("timeout", options.timeout, 10_000), LONGEST_TIMER);
  try {
    const result = call();
    if (typeof (result as Partial<Promise<unknown>> | null)?.then !== "function") return { result };
    const expiry = new Promise((_, reject) => {
      timer = setTimeout(() => reject(new Breakdown(`no answer within ${timeout} ms`)), timeout);
    });
    return { result: await Promise.race([result, expiry]) };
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
  isAlike?: Likeness,
): Pick<Finding, "problem" | "path"> | undefined {
  const difference = firstDifference(expected, found, isAlike);
  if (difference === undefined) return undefined;
  const values = `expected ${describeValue(difference.expected)}, found ${describeValue(difference.found)}`;
  const isRounded = typeof difference.expected === "bigint" && typeof difference.found === "number";
  const rule =
    isRounded || (typeof difference.expected === "number" && typeof difference.found === "bigint") ? V4 : "";
  return { problem: `${verb} another value: at ${difference.path}, ${values}${rule}`, path: difference.path };
}

export async function examineEncoder(
  encoder: (value: Value) => unknown,
  input: Value,
  options: CheckOptions,
  onValid?: (text: string) => void,
): Promise<Finding | undefined> {
  // A copy, so that an encoder that changes its argument cannot hide what it lost.
  const outcome = await outcomeOf(() => encoder(copyOf(input)), options);
  if ("error" in outcome) return { input, ...failed("encoder", outcome.error) };
  const text = outcome.result;
  if (typeof text !== "string")
    return { input, problem: `The encoder returned ${describeValue(text)}, not text` };
  try {
    const difference = compared(input, decode(text, dialectOf(options)), "The text reads back as");
    onValid?.(text);
    return difference && { input, text, ...difference };
  } catch (cause) {
    if (!(cause instanceof HCEError) || cause.code === "OPTION") throw cause;
    return { input, text, cause, problem: `The text is not valid HCE: ${cause.message}` };
  }
}

/** What an engine says when code reads past its data, which no decoder means as a rejection. */
const ENGINE_ERROR =
  /^(?:TypeError: .*(?:Cannot (?:read|destructure)|is not (?:a function|iterable)|is (?:undefined|null))|ReferenceError|RangeError: (?:Maximum call|Invalid (?:array|string) length))/;

function isRejection(error: unknown, options: CheckOptions): boolean {
  if (error instanceof Breakdown) return false;
  const { name, message } = (error ?? {}) as Partial<Error>;
  return options.isRejection?.(error) ?? !ENGINE_ERROR.test(`${name}: ${message}`);
}

/** A language with no bigint may give one as its digits. */
export const isDigitsOf: Likeness = (expected, found) =>
  typeof expected === "bigint" && found === `${expected}`;

/** For a result whose values are right. A generated value's keys are in no one order, so the reference reads the text. */
function wrongShape(
  { text }: ValidDocument,
  result: unknown,
  options: CheckOptions,
): Pick<Finding, "problem" | "path"> | undefined {
  const profile = profileOf(options);
  const checksOrder = flagOption("keyOrder", options.keyOrder, profile !== "classic");
  const seen = new Set<unknown>();
  const inside = (expected: Value, found: unknown, steps: Path): ReturnType<typeof wrongShape> => {
    if (isPrimitive(expected)) return undefined;
    const at = (problem: string): ReturnType<typeof wrongShape> => ({
      problem: `At ${formatPath(steps)}, the decoder gave ${problem}`,
      path: formatPath(steps),
    });
    if (profile === "hce2" && seen.size === seen.add(found).size && !Object.isFrozen(found))
      return at(
        "the very object that it gave elsewhere. Statement O6 of the specification says that each record has a copy of its own of a default",
      );
    const [wanted, keys] = [expected, found as object].map(Object.keys) as [string[], string[]];
    const extra = keys.find((key) => !Object.hasOwn(expected, key));
    if (extra !== undefined)
      return at(`the key ${describeValue(extra)}, holding undefined, where there is none`);
    if (checksOrder && keys.some((key, place) => key !== wanted[place]))
      return at(
        `the keys ${describeValue(keys)}, but statement V8 of the specification puts them in the order ${describeValue(wanted)}. If its language has no ordered maps, pass keyOrder: false (--no-key-order)`,
      );
    for (const key of wanted) {
      const problem = inside((expected as ValueObject)[key]!, (found as ValueObject)[key], [
        ...steps,
        Array.isArray(expected) ? Number(key) : key,
      ]);
      if (problem) return problem;
    }
    return undefined;
  };
  return inside(decode(text, dialectOf(options)), result, []);
}

export async function examineDecoder(
  decoder: (text: string) => unknown,
  document: ValidDocument | InvalidDocument,
  options: CheckOptions,
  isAlike = isDigitsOf,
): Promise<Finding | undefined> {
  const about = { input: document.text, text: document.text };
  const outcome = await outcomeOf(() => decoder(document.text), options);
  if ("error" in outcome) {
    // Unless it was asked for, a decoder may refuse what plain JSON cannot hold, but not change it.
    const mayRefuse =
      "fault" in document
        ? isRejection(outcome.error, options)
        : !options.beyondJson && isBeyondJson(document.value);
    return mayRefuse ? undefined : { ...about, ...failed("decoder", outcome.error) };
  }
  if ("fault" in document)
    return {
      ...about,
      problem: `The decoder accepted a text with a fault: ${document.fault}, which is ${document.code}`,
    };
  const difference =
    compared(document.value, outcome.result, "The decoder gave", isAlike) ??
    wrongShape(document, outcome.result, options);
  return difference && { ...about, ...difference };
}
