// What the built-in parser calls. Only the library sees its errors, and words them itself, so they need no message.
import type { Failure } from "./syntax-error.js";

export { helpers } from "./helpers.js";
export { interpreter } from "./interpreter.js";

export const GrammarSyntaxError = Error;

export const failure: Failure = (expected, _scope, offset) =>
  Object.assign(new GrammarSyntaxError(), { expected, location: { start: { offset } } });
