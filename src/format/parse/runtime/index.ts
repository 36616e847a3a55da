// What a generated parser calls. Parsers from edited grammars embed a copy.
export { helpers } from "./helpers.js";
export { interpreter } from "./interpreter.js";
export { failure, GrammarSyntaxError } from "./syntax-error.js";
