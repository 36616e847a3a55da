// One code path for stores that answer at once and for those that answer with a promise.

export type Eventually<Result> = Result | Promise<Result>;

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | null | undefined)?.then === "function";

/** `then`, except that a value which is already there is used at once. */
export function after<Earlier, Later>(
  value: Eventually<Earlier>,
  step: (value: Earlier) => Eventually<Later>,
): Eventually<Later> {
  return isPromise(value) ? Promise.resolve(value).then(step) : step(value);
}

/** `catch`, for a step that may throw or reject. */
export function attempt<Result>(
  step: () => Eventually<Result>,
  recover: (error: unknown) => Result,
): Eventually<Result> {
  try {
    const result = step();
    return isPromise(result) ? Promise.resolve(result).catch(recover) : result;
  } catch (error) {
    return recover(error);
  }
}
