import { END_OF_INPUT } from "./char-set.js";
import { AT, CODE, FAILED } from "./function-writer.js";

const LONGEST_GUESS = 32;
const SHORTEST_MIDDLE = 200;

/**
 * The steps that rules are made of. Reading past the end would make V8 drop its optimised code, so the bound is
 * tested; and methods are not looked up on the text, for the reason that `codeAt` gives.
 *
 * A loop guesses that it will have as many results as last time, and copies them if not: an array that has grown
 * reserves 17 places, which for short rows is most of the tree's memory.
 *
 * Given the option `middles`, a long loop adds where its second and last rounds start. See parse/abridge.ts.
 */
export const STEPS = `const { charCodeAt: peg$charCodeAt, slice: peg$slice } = String.prototype;
function peg$seek(at) {
${AT} = at;
${CODE} = at < peg$length ? peg$charCodeAt.call(peg$input, at) : ${END_OF_INPUT};
return true;
}
function peg$next() {
${CODE} = ++${AT} < peg$length ? peg$charCodeAt.call(peg$input, ${AT}) : ${END_OF_INPUT};
return true;
}
function peg$rewind(at, result) {
if (at !== ${AT}) peg$seek(at);
return result;
}
function peg$goesOn(text) {
return text.length === 1 || peg$input.startsWith(text, ${AT});
}
function peg$pass(text) {
return text.length === 1 ? peg$next() : peg$input.startsWith(text, ${AT}) && peg$seek(${AT} + text.length);
}
function peg$since(start) {
return peg$slice.call(peg$input, start, ${AT});
}
function peg$repeat(item, least, delimiter, most = Infinity) {
const guess = item.guess | 0, items = new Array(guess);
let size = 0, second = 0, last = 0;
for (; size < most; size++) {
const start = ${AT}, value = size === 0 || delimiter === undefined || delimiter() ? item() : ${FAILED};
if (value === ${FAILED}) { peg$rewind(start); break; }
items[size] = value;
last = start;
if (size === 1) second = start;
}
if (last - second > ${SHORTEST_MIDDLE} && size > 2) peg$scope.middles?.push([second, last]);
if (size < least) return ${FAILED};
if (size === guess) return items;
if (size <= ${LONGEST_GUESS}) item.guess = size;
return items.slice(0, size);
}`;
