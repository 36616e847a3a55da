// What every generated parser calls. Parsers from edited grammars embed a copy.
export { helpers } from "./helpers.js";
export { interpreter } from "./interpreter.js";
export { GrammarSyntaxError } from "./syntax-error.js";
