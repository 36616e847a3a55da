// The one place where an error inside the core becomes an `HCEError`.
import { type Fault, fault, isFault, optionError, type Origin, textError, valueError } from "./errors.js";

/** What a step works on, which says where its faults are. */
export type Subject =
  | { text: string; origin?: Origin; hint?: (problem: Fault) => Fault }
  /** A tree from the caller, who may have built it wrongly. */
  | { text: string; isTree: true }
  /** A value that is being written. */
  | { path: string };

/** The stack or the longest string gives out only where a limit was raised past it. */
function isExhaustion(error: unknown): error is Error {
  // Not `instanceof`: in a test sandbox the engine's own errors come from another realm.
  const { name, message } = (error ?? {}) as Partial<Error>;
  return /^(RangeError: (Maximum call stack|Invalid (string|array) length)|InternalError)/.test(
    `${name}: ${message}`,
  );
}

/** The fault that `error` stands for. Any other error is thrown on. */
export function asFault(error: unknown): Fault {
  if (isFault(error)) return error;
  if (isExhaustion(error)) return fault("LIMIT", `too much for this runtime (${error.message})`, 0);
  throw error;
}

/** What the caller's own code threw, in a `toJSON` or a source, is returned as it is. */
export function publicError(error: unknown, subject: Subject): unknown {
  if ("isTree" in subject && error instanceof TypeError)
    return optionError(`the tree is not shaped as parse makes it (${error.message})`);
  // Only a parser from an edited grammar can give the evaluator such a tree.
  if ("hint" in subject && error instanceof TypeError)
    return optionError(`the parser gave a tree of the wrong shape (${error.message})`);
  if (!isFault(error) && !isExhaustion(error)) return error;
  const problem = asFault(error);
  if ("path" in subject) return valueError(problem.code, problem.message, subject.path);
  if ("isTree" in subject) return textError(problem, subject.text);
  return textError(subject.hint?.(problem) ?? problem, subject.text, subject.origin);
}

export function boundary<Result>(subject: Subject, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw publicError(error, subject);
  }
}
