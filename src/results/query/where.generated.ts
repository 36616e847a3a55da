/* eslint-disable */

// @ts-nocheck
// Generated from a grammar by hce-format. Edit the grammar, not this file.
import * as build from "./conditions.js";
import * as peg$runtime from "../../format/parse/runtime/built-in.js";



const peggyParser: {parse: any, SyntaxError: any, DefaultTracer?: any} = /* @__PURE__ */ (function () {
"use strict";

;const peg$START_RULES = ["Where","Verbatim"];
const peg$FAILED = {}, peg$IDLE = { input: "", constants: {}, variables: {} };
var peg$scope = peg$IDLE, peg$at = 0, peg$code = 0, peg$input, peg$length;
function peg$initialise(input, options) {
const peg$new = { input, source: options.grammarSource, middles: options.middles, start: 0, end: 0, constants: null, variables: null, closures: null };

(function (input, options) {
;peg$new.input = input;
peg$new.constants = {  };
peg$new.variables = {  };
peg$new.closures = [];
})(input, options);
return peg$new;
}
function peg$enter(scope) {
peg$scope = scope;
peg$input = scope.input;
peg$length = scope.input.length;
}
function peg$within(input, options, run, keeps) {
const outer = peg$scope, at = peg$at, code = peg$code;
peg$enter(peg$initialise(input, options));
try { return run(peg$scope, options.startRule ?? peg$START_RULES[0], keeps); }
finally { peg$enter(outer); peg$at = at; peg$code = code; }
}

const { charCodeAt: peg$charCodeAt, slice: peg$slice } = String.prototype;
function peg$seek(at) {
peg$at = at;
peg$code = at < peg$length ? peg$charCodeAt.call(peg$input, at) : -1;
return true;
}
function peg$next() {
peg$code = ++peg$at < peg$length ? peg$charCodeAt.call(peg$input, peg$at) : -1;
return true;
}
function peg$rewind(at, result) {
if (at !== peg$at) peg$seek(at);
return result;
}
function peg$goesOn(text) {
return text.length === 1 || peg$input.startsWith(text, peg$at);
}
function peg$pass(text) {
return text.length === 1 ? peg$next() : peg$input.startsWith(text, peg$at) && peg$seek(peg$at + text.length);
}
function peg$since(start) {
return peg$slice.call(peg$input, start, peg$at);
}
function peg$repeat(item, least, delimiter, most = Infinity) {
const guess = item.guess | 0, items = new Array(guess);
let size = 0, second = 0, last = 0;
for (; size < most; size++) {
const start = peg$at, value = size === 0 || delimiter === undefined || delimiter() ? item() : peg$FAILED;
if (value === peg$FAILED) { peg$rewind(start); break; }
items[size] = value;
last = start;
if (size === 1) second = start;
}
if (last - second > 200 && size > 2) peg$scope.middles?.push([second, last]);
if (size < least) return peg$FAILED;
if (size === guess) return items;
if (size <= 32) item.guess = size;
return items.slice(0, size);
}
function peg$skip$35() {
var $v0, $v1;
do {  } while (!((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32 || peg$code === 38 || peg$code === 124) && ($v0 = peg$at, peg$rewind($v0, ((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32) && (peg$skip$15() && (peg$skipAnd() || peg$skipOr()) || peg$rewind($v0, false)) || (!((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32)) || peg$skip$2()) && ((peg$code === 38) && peg$pass("&&") || (peg$code === 124) && peg$pass("||"))) && (!((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32)) || peg$skip$2()) && peg$skip$40() && peg$skipField() && (!((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32)) || peg$skip$2()) && (peg$peekWordedStart() || (peg$code >= 60 && peg$code <= 62 || peg$code === 33) && peg$peekCompareSign() || ($v1 = peg$at, peg$rewind($v1, ((peg$code === 33) && peg$next(), true) && (peg$code === 126))))))) && ((peg$code === 40) && ($v1 = peg$at, (peg$skipBrackets() || peg$rewind($v1, false))) || (peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32) && peg$skip$15() || (peg$code >= 42 || peg$code >= 0 && peg$code <= 40) && peg$next()));
return true;
}
function peg$skip$19() {
var $start = peg$at, $v0, $v1;
do {  } while (!((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32) && ($v0 = peg$at, peg$rewind($v0, peg$skip$15() && peg$input.substr(peg$at, 3).toLowerCase() === "and" && peg$seek(peg$at + 3) && ($v1 = peg$at, peg$rewind($v1, peg$skip$15()))))) && ((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32) && peg$skip$15() || (peg$code >= 0) && peg$next()));
return peg$at > $start;
}
function peg$skip$40() {
var $v0;
do {  } while ((($v0 = peg$at, (peg$skipNot() || peg$rewind($v0, false))) || (peg$code === 40) && peg$next()) && (!((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32)) || peg$skip$2()));
return true;
}
function peg$skip$23() {
var $v0;
do {  } while (((peg$code === 34) && peg$pass("\"\"") || (peg$code === 92) && ($v0 = peg$at, (peg$next() && (peg$code >= 0) && peg$next() || peg$rewind($v0, false))) || (peg$code >= 35 || peg$code >= 0 && peg$code <= 33) && peg$next()));
return true;
}
function peg$skip$24() {
var $v0;
do {  } while (((peg$code === 39) && peg$pass("''") || (peg$code === 92) && ($v0 = peg$at, (peg$next() && (peg$code >= 0) && peg$next() || peg$rewind($v0, false))) || (peg$code >= 40 || peg$code >= 0 && peg$code <= 38) && peg$next()));
return true;
}
function peg$skip$39() {
var $start = peg$at, $v0;
do {  } while (((peg$code === 40) && ($v0 = peg$at, (peg$skipBrackets() || peg$rewind($v0, false))) || (peg$code === 91) && peg$pass("[]") || (peg$code >= 94 || peg$code >= 45 && peg$code <= 92 || peg$code >= 0 && peg$code <= 39 || peg$code >= 42 && peg$code <= 43) && peg$next()));
return peg$at > $start;
}
function peg$skip$45() {
var $v0;
do {  } while (((peg$code === 40) && ($v0 = peg$at, (peg$skipBrackets() || peg$rewind($v0, false))) || (peg$code >= 127 || peg$code >= 63 && peg$code <= 125 || peg$code >= 0 && peg$code <= 39 || peg$code >= 42 && peg$code <= 59) && peg$next()));
return true;
}
function peg$skip$5() {
var $v0;
do {  } while (((peg$code === 91) && ($v0 = peg$at, (peg$skipPathKey() || peg$rewind($v0, false))) || !((peg$code >= 60 && peg$code <= 62 || peg$code === 33 || peg$code === 126) && ((peg$code === 33) && peg$goesOn("!=") || (peg$code >= 60 && peg$code <= 62 || peg$code === 126))) && (peg$code >= 0) && peg$next()));
return true;
}
function peg$skip$36() {
var $start = peg$at, $v0;
do {  } while (((peg$code === 91) && ($v0 = peg$at, (peg$skipPathKey() || peg$rewind($v0, false))) || (peg$code === 40) && ($v0 = peg$at, (peg$skipBrackets() || peg$rewind($v0, false))) || !((peg$code === 38 || peg$code === 124) && ((peg$code === 38) && peg$goesOn("&&") || (peg$code === 124) && peg$goesOn("||"))) && (peg$code >= 127 || peg$code >= 63 && peg$code <= 125 || peg$code >= 14 && peg$code <= 31 || peg$code >= 42 && peg$code <= 59 || peg$code >= 0 && peg$code <= 8 || peg$code >= 34 && peg$code <= 39 || peg$code >= 11 && peg$code <= 12) && peg$next()));
return peg$at > $start;
}
function peg$skip$31() {
var $v0;
do {  } while ((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32) && ($v0 = peg$at, (peg$skip$15() && !((peg$peekWordedStart() || peg$peekAnd() || peg$peekOr())) && peg$skipFieldWord() || peg$rewind($v0, false))));
return true;
}
function peg$skip$4() {
do { let at = peg$at, code = peg$code, input = peg$input, length = peg$length | 0;
while ((code >= 0)) code = ++at < length ? peg$charCodeAt.call(input, at) : -1;
peg$at = at; peg$code = code; } while ((peg$code >= 0) && peg$next());
return true;
}
function peg$skip$27() {
let at = peg$at, code = peg$code, input = peg$input, length = peg$length | 0;
while ((code >= 8218 || code >= 0 && code <= 8216)) code = ++at < length ? peg$charCodeAt.call(input, at) : -1;
peg$at = at; peg$code = code;
return true;
}
function peg$skip$26() {
let at = peg$at, code = peg$code, input = peg$input, length = peg$length | 0;
while ((code >= 8222 || code >= 0 && code <= 8220)) code = ++at < length ? peg$charCodeAt.call(input, at) : -1;
peg$at = at; peg$code = code;
return true;
}
function peg$skip$15() {
var $start = peg$at;
let at = peg$at, code = peg$code, input = peg$input, length = peg$length | 0;
while ((code >= 9 && code <= 10 || code === 13 || code === 32)) code = ++at < length ? peg$charCodeAt.call(input, at) : -1;
peg$at = at; peg$code = code;
return peg$at > $start;
}
function peg$skip$2() {
let at = peg$at, code = peg$code, input = peg$input, length = peg$length | 0;
while ((code >= 9 && code <= 10 || code === 13 || code === 32)) code = ++at < length ? peg$charCodeAt.call(input, at) : -1;
peg$at = at; peg$code = code;
return true;
}
function peg$skip$25() {
let at = peg$at, code = peg$code, input = peg$input, length = peg$length | 0;
while ((code >= 97 || code >= 0 && code <= 95)) code = ++at < length ? peg$charCodeAt.call(input, at) : -1;
peg$at = at; peg$code = code;
return true;
}
function peg$skipFieldWord() {
return !((peg$code === 40)) && peg$skip$36();
}
function peg$skip$7() {
return (!((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32)) || peg$skip$2()) && peg$skipOr() && (!((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32)) || peg$skip$2());
}
function peg$skip$10() {
return (!((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32)) || peg$skip$2()) && peg$skipAnd() && (!((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32)) || peg$skip$2());
}
function peg$skip$33() {
return (!((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32)) || peg$skip$2()) && (peg$code === 44) && peg$next() && (!((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32)) || peg$skip$2());
}
function peg$parseItems() {
var $v0;
return ((!((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32)) || peg$skip$2()) && ($v0 = peg$repeat(peg$parseItem, 1, peg$skip$33)) !== peg$FAILED && (!((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32)) || peg$skip$2()) ? $v0 : peg$FAILED);
}
function peg$parse$13() {
var $v0, $v1;
return (($v0 = peg$parseNot()) !== peg$FAILED && ($v1 = peg$repeat(peg$parse$16, 0), true) ? [$v0, $v1] : peg$FAILED);
}
function peg$parseQuoted() {
var $v0;
return (($v0 = peg$parseQuotedText()) !== peg$FAILED ? (build.quoted($v0)) : peg$FAILED);
}
function peg$parseNegation() {
var $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8;
return (($v0 = peg$repeat(peg$parse$13, 0), true) && ($v1 = ((peg$code === 40) && ($v1 = peg$at, (peg$next() && (!((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32)) || peg$skip$2()) && ($v2 = peg$parseAny()) !== peg$FAILED && (!((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32)) || peg$skip$2()) && (peg$code === 41) && peg$next() || peg$rewind($v1, false))) ? $v2 : (($v1 = peg$parseField(), true) && (!((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32)) || peg$skip$2()) && ($v2 = (($v2 = peg$at, (peg$input.substr(peg$at, 2).toLowerCase() === "is" && peg$seek(peg$at + 2) && peg$skip$15() && ($v6 = (($v3 = peg$at, (peg$input.substr(peg$at, 3).toLowerCase() === "not" && peg$seek(peg$at + 3) && ($v4 = peg$since(peg$at - 3), true) && ($v5 = peg$repeat(peg$parse$16, 1)) !== peg$FAILED || peg$rewind($v3, false))) ? [$v4, $v5] : null), true) && ($v7 = peg$at, (peg$input.substr(peg$at, 4).toLowerCase() === "null" && peg$seek(peg$at + 4) || peg$input.substr(peg$at, 4).toLowerCase() === "true" && peg$seek(peg$at + 4) || peg$input.substr(peg$at, 5).toLowerCase() === "false" && peg$seek(peg$at + 5))) && ($v8 = peg$since($v7), true) && ((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32 || peg$code === 40) || (peg$code === 41) || !((peg$code >= 0))) || peg$rewind($v2, false))) ? (build.signed($v6 ? "!=" : "=", build.bare($v8.toLowerCase()))) : ($v2 = peg$at, (($v5 = ((peg$input.substr(peg$at, 3).toLowerCase() === "not" && peg$seek(peg$at + 3) && ($v3 = peg$since(peg$at - 3), true) && ($v4 = peg$repeat(peg$parse$16, 1)) !== peg$FAILED || peg$rewind($v2, false)) ? [$v3, $v4] : null), true) && ($v6 = (($v6 = peg$at, (peg$input.substr(peg$at, 2).toLowerCase() === "in" && peg$seek(peg$at + 2) && (!((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32)) || peg$skip$2()) && ($v7 = ((peg$code === 40) && ($v7 = peg$at, (peg$next() && ($v8 = peg$parseItems()) !== peg$FAILED && (peg$code === 41) && peg$next() || peg$rewind($v7, false))) ? $v8 : ((peg$code === 91) && peg$next() && ($v7 = peg$parseItems()) !== peg$FAILED && (peg$code === 93) && peg$next() ? $v7 : peg$FAILED))) !== peg$FAILED || peg$rewind($v6, false))) ? (build.test("=", $v7)) : ($v6 = peg$at, (peg$input.substr(peg$at, 7).toLowerCase() === "between" && peg$seek(peg$at + 7) && peg$skip$15() && ($v7 = (($v7 = peg$at, (($v8 = peg$parseQuoted()) !== peg$FAILED || peg$rewind($v7, false))) ? $v8 : (($v7 = peg$at, peg$skip$19()) && ($v8 = peg$since($v7), true) ? (build.bare($v8)) : peg$FAILED))) !== peg$FAILED && peg$skip$15() && peg$input.substr(peg$at, 3).toLowerCase() === "and" && peg$seek(peg$at + 3) && peg$skip$15() && ($v8 = peg$parseValue()) !== peg$FAILED || peg$rewind($v6, false))) ? (build.test("between", [$v7, $v8])) : ((peg$input.substr(peg$at, 1).toLowerCase() === "i" && peg$next(), true) && peg$input.substr(peg$at, 4).toLowerCase() === "like" && peg$seek(peg$at + 4) && peg$skip$15() && ($v6 = peg$parseValue()) !== peg$FAILED ? (build.test("like", [$v6])) : peg$FAILED))) !== peg$FAILED || peg$rewind($v2, false))) ? (build.negated($v5 ? 1 : 0, $v6)) : ((peg$code === 33 || peg$code === 126) && ($v2 = peg$at, (((peg$code === 33) && peg$next(), true) && (peg$code === 126) && peg$next() && ($v3 = peg$since($v2), true) && (!((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32)) || peg$skip$2()) && ($v4 = peg$parseValue()) !== peg$FAILED || peg$rewind($v2, false))) ? (build.signed($v3, $v4)) : (($v2 = peg$parseCompareSign()) !== peg$FAILED && (!((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32)) || peg$skip$2()) && !((peg$code >= 60 && peg$code <= 62 || peg$code === 126)) && ($v3 = peg$parseValue()) !== peg$FAILED ? (build.signed($v2, $v3)) : peg$FAILED)))) !== peg$FAILED ? (build.about($v1, $v2)) : peg$FAILED))) !== peg$FAILED ? (build.negated($v0.length, $v1)) : peg$FAILED);
}
function peg$parseAll() {
var $v0;
return (($v0 = peg$repeat(peg$parseNegation, 1, peg$skip$10)) !== peg$FAILED ? (build.joined("and", $v0)) : peg$FAILED);
}
function peg$parseAny() {
var $v0;
return (($v0 = peg$repeat(peg$parseAll, 1, peg$skip$7)) !== peg$FAILED ? (build.joined("or", $v0)) : peg$FAILED);
}
function peg$parseWhere() {
var $start = peg$at, $v0;
return (((!((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32)) || peg$skip$2()) && ($v0 = peg$parseAny()) !== peg$FAILED && (!((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32)) || peg$skip$2()) && !((peg$code >= 0)) || peg$rewind($start, false)) ? $v0 : (peg$skip$4() ? null : peg$FAILED));
}
function peg$parseValue() {
var $start = peg$at, $v0;
return ((($v0 = peg$parseQuoted()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : (!((peg$code === 34 || peg$code === 39 || peg$code === 96 || peg$code === 8216 || peg$code === 8220)) && peg$skip$35() && ($v0 = peg$since($start), true) ? (build.bare($v0)) : peg$FAILED));
}
function peg$parseItem() {
var $start = peg$at, $v0;
return ((($v0 = peg$parseQuoted()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : (!((peg$code === 34 || peg$code === 39 || peg$code === 96 || peg$code === 8216 || peg$code === 8220)) && peg$skip$39() && ($v0 = peg$since($start), true) ? (build.bare($v0)) : peg$FAILED));
}
function peg$parseField() {
var $start = peg$at;
return (((peg$skipQuotedText() || peg$rewind($start, false)) || !(peg$peekWordedStart()) && peg$skipFieldWord() && (!((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32)) || peg$skip$31()) || true) ? peg$since($start) : peg$FAILED);
}
function peg$parseVerbatim() {
var $start = peg$at, $v0, $v1, $v2, $v3, $v4;
return ((peg$skip$5() && ($v0 = peg$since($start), true) && ($v1 = peg$at, ((peg$code === 33) && peg$pass("!=") || (peg$code === 60) && peg$pass("<=") || (peg$code === 62) && peg$pass(">=") || (peg$code === 61) && peg$pass("==") || (peg$code >= 60 && peg$code <= 62 || peg$code === 126) && peg$next())) && ($v2 = peg$since($v1), true) && ($v3 = peg$at, peg$skip$4()) && ($v4 = peg$since($v3), true) || peg$rewind($start, false)) ? (build.verbatim($v0, $v2, $v4)) : (peg$skip$4() ? null : peg$FAILED));
}
function peg$skipField() {
var $start = peg$at;
return ((peg$skipQuotedText() || peg$rewind($start, false)) || !(peg$peekWordedStart()) && peg$skipFieldWord() && (!((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32)) || peg$skip$31()) || true);
}
function peg$parseCompareSign() {
var $start = peg$at;
return (((peg$code === 33) && peg$pass("!==") || (peg$code === 33) && peg$pass("!=") || (peg$code === 60) && peg$pass("<>") || (peg$code === 60) && peg$pass("<=") || (peg$code === 62) && peg$pass(">=") || (peg$code === 61) && peg$pass("===") || (peg$code === 61) && peg$pass("==") || (peg$code >= 60 && peg$code <= 62) && peg$next()) ? peg$since($start) : peg$FAILED);
}
function peg$peekCompareSign() {
return ((peg$code === 33) && peg$goesOn("!==") || (peg$code === 33) && peg$goesOn("!=") || (peg$code === 60) && peg$goesOn("<>") || (peg$code === 60) && peg$goesOn("<=") || (peg$code === 62) && peg$goesOn(">=") || (peg$code === 61) && peg$goesOn("===") || (peg$code === 61) && peg$goesOn("==") || (peg$code >= 60 && peg$code <= 62));
}
function peg$parseQuotedText() {
var $start = peg$at;
return ((peg$code === 34) && (peg$next() && peg$skip$23() && (peg$code === 34) && peg$next() || peg$rewind($start, false)) ? peg$since($start) : (peg$code === 39) && (peg$next() && peg$skip$24() && (peg$code === 39) && peg$next() || peg$rewind($start, false)) ? peg$since($start) : (peg$code === 96) && (peg$next() && peg$skip$25() && (peg$code === 96) && peg$next() || peg$rewind($start, false)) ? peg$since($start) : ((peg$code === 8220) && peg$next() && peg$skip$26() && (peg$code === 8221) && peg$next() || peg$rewind($start, false)) ? peg$since($start) : ((peg$code === 8216) && peg$next() && peg$skip$27() && (peg$code === 8217) && peg$next() ? peg$since($start) : peg$FAILED));
}
function peg$skipQuotedText() {
var $start = peg$at;
return ((peg$code === 34) && (peg$next() && peg$skip$23() && (peg$code === 34) && peg$next() || peg$rewind($start, false)) || (peg$code === 39) && (peg$next() && peg$skip$24() && (peg$code === 39) && peg$next() || peg$rewind($start, false)) || (peg$code === 96) && (peg$next() && peg$skip$25() && (peg$code === 96) && peg$next() || peg$rewind($start, false)) || ((peg$code === 8220) && peg$next() && peg$skip$26() && (peg$code === 8221) && peg$next() || peg$rewind($start, false)) || (peg$code === 8216) && peg$next() && peg$skip$27() && (peg$code === 8217) && peg$next());
}
function peg$parse$16() {
return ((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32) && peg$next() ? peg$since(peg$at - 1) : peg$FAILED);
}
function peg$skipOr() {
var $start = peg$at;
return ((peg$input.substr(peg$at, 2).toLowerCase() === "or" && peg$seek(peg$at + 2) && ((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32 || peg$code === 40) || (peg$code === 41) || !((peg$code >= 0))) || peg$rewind($start, false)) || (peg$code === 124) && peg$pass("||"));
}
function peg$skipAnd() {
var $start = peg$at;
return ((peg$input.substr(peg$at, 3).toLowerCase() === "and" && peg$seek(peg$at + 3) && ((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32 || peg$code === 40) || (peg$code === 41) || !((peg$code >= 0))) || peg$rewind($start, false)) || (peg$code === 38) && peg$pass("&&"));
}
function peg$parseNot() {
var $start = peg$at, $v0, $v1, $v2;
return ((peg$input.substr(peg$at, 3).toLowerCase() === "not" && peg$seek(peg$at + 3) && ($v0 = peg$since(peg$at - 3), true) && ($v1 = ((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32 || peg$code === 40) ? undefined : (peg$code === 41) ? undefined : (!((peg$code >= 0)) ? undefined : peg$FAILED))) !== peg$FAILED && !((peg$code >= 60 && peg$code <= 62 || peg$code >= 9 && peg$code <= 10 || peg$code >= 32 && peg$code <= 33 || peg$code === 13 || peg$code === 126) && ($v2 = peg$at, peg$rewind($v2, (!((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32)) || peg$skip$2()) && ((peg$code === 33) && peg$goesOn("!=") || (peg$code >= 60 && peg$code <= 62 || peg$code === 126))))) || peg$rewind($start, false)) ? [$v0, $v1, undefined] : ((peg$code === 33) && peg$next() && !((peg$code === 61 || peg$code === 126)) ? ["!", undefined] : peg$FAILED));
}
function peg$skipNot() {
var $start = peg$at, $v0;
return ((peg$input.substr(peg$at, 3).toLowerCase() === "not" && peg$seek(peg$at + 3) && ((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32 || peg$code === 40) || (peg$code === 41) || !((peg$code >= 0))) && !((peg$code >= 60 && peg$code <= 62 || peg$code >= 9 && peg$code <= 10 || peg$code >= 32 && peg$code <= 33 || peg$code === 13 || peg$code === 126) && ($v0 = peg$at, peg$rewind($v0, (!((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32)) || peg$skip$2()) && ((peg$code === 33) && peg$goesOn("!=") || (peg$code >= 60 && peg$code <= 62 || peg$code === 126))))) || peg$rewind($start, false)) || (peg$code === 33) && peg$next() && !((peg$code === 61 || peg$code === 126)));
}
function peg$skipBrackets() {
return (peg$code === 40) && peg$next() && peg$skip$45() && (peg$code === 41) && peg$next();
}
function peg$skipPathKey() {
return (peg$code === 91) && peg$next() && peg$skipQuotedText() && (peg$code === 93) && peg$next();
}
function peg$peekWordedStart() {
var $start = peg$at, $v0;
return (peg$rewind($start, peg$input.substr(peg$at, 2).toLowerCase() === "is" && peg$seek(peg$at + 2) && peg$skip$15() && (($v0 = peg$at, (peg$input.substr(peg$at, 3).toLowerCase() === "not" && peg$seek(peg$at + 3) && peg$skip$15() || peg$rewind($v0, false))), true) && (peg$input.substr(peg$at, 4).toLowerCase() === "null" && peg$seek(peg$at + 4) || peg$input.substr(peg$at, 4).toLowerCase() === "true" && peg$seek(peg$at + 4) || peg$input.substr(peg$at, 5).toLowerCase() === "false" && peg$seek(peg$at + 5)) && ((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32 || peg$code === 40) || (peg$code === 41) || !((peg$code >= 0)))) || peg$rewind($start, ((peg$input.substr(peg$at, 3).toLowerCase() === "not" && peg$seek(peg$at + 3) && peg$skip$15() || peg$rewind($start, false)), true) && (($v0 = peg$at, peg$rewind($v0, peg$input.substr(peg$at, 2).toLowerCase() === "in" && peg$seek(peg$at + 2) && (!((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32)) || peg$skip$2()) && (peg$code === 40 || peg$code === 91))) || ($v0 = peg$at, peg$rewind($v0, (peg$input.substr(peg$at, 7).toLowerCase() === "between" && peg$seek(peg$at + 7) || (peg$input.substr(peg$at, 1).toLowerCase() === "i" && peg$next(), true) && peg$input.substr(peg$at, 4).toLowerCase() === "like" && peg$seek(peg$at + 4)) && peg$skip$15() && !((peg$code >= 60 && peg$code <= 62 || peg$code === 33 || peg$code === 126) && ((peg$code === 33) && peg$goesOn("!=") || (peg$code >= 60 && peg$code <= 62 || peg$code === 126))))))));
}
function peg$peekOr() {
var $start = peg$at;
return (peg$rewind($start, peg$input.substr(peg$at, 2).toLowerCase() === "or" && peg$seek(peg$at + 2) && ((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32 || peg$code === 40) || (peg$code === 41) || !((peg$code >= 0)))) || (peg$code === 124) && peg$goesOn("||"));
}
function peg$peekAnd() {
var $start = peg$at;
return (peg$rewind($start, peg$input.substr(peg$at, 3).toLowerCase() === "and" && peg$seek(peg$at + 3) && ((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32 || peg$code === 40) || (peg$code === 41) || !((peg$code >= 0)))) || (peg$code === 38) && peg$goesOn("&&"));
}
const peg$STARTS = [peg$parseWhere, peg$parseVerbatim];
function peg$quickly(scope, rule) {
const start = peg$STARTS[peg$START_RULES.indexOf(rule)];
if (start === undefined) throw new Error(`Can't start parsing from rule "${rule}".`);
peg$seek(0);
const tree = start();
return peg$at < peg$length ? peg$FAILED : tree;
}
function peg$parse(input, options = {}) {
const tree = peg$within(input, options, peg$quickly);
if (tree !== peg$FAILED || options.middles) return tree;
const traced = peg$grammar.trace(input, options);
if ("error" in traced) throw traced.error;
return traced.value;
}
const peg$interpreter = peg$runtime.interpreter(() => ["=|(c@Ec!. C =|{:$*|W(!D.  :$|''''- :$*. C ={*. |'- ={:%F(cIc   ={:%G(cJc   ={:*(Kc :|HL  ('c@Ec' |(/b ' |(/b ' |(/b!(cD  ('!-  ={:Uc:|PQM  =|{:Nc:Y {:Oc!-:Y  $(?'' $|'''''''- ={/d:?(/d :$|/// b ={:?(/d :|RST  ={/c:|('@[' ('@['   ={/d:Zd/d:Y ={?//d:Y $|`(!XV*(d!|XJI V  ' (!-+|W^(!|'' -   ('`' |(/d?(/d |/// b (?(/d |(/c- (|/(?//  d!D    =|_{!a:$*(!]|^d-    =|_{:$+(!(d/d |d.    (c@%\\(c'c  c =|_{!a:$+|^'-   (|(d|JI  (c|''   c*(|K' c Uc|XON  ('*|^- ' ={:` =|$('*|'('. - ' $('*|'('. - ' $('*-' $('*-' $('*-'  -|&-&'!. *-+-", [
"Where",
"!=",
"<=",
">=",
"==",
[["=","<",">","~"]],
($labels) => (build.verbatim($labels[2], $labels[1], $labels[0])),
"Verbatim",
() => null,
"",
"!=",
[["=","<",">","~"]],
[1],
($labels) => (build.joined("or", $labels[0])),
"",
[1],
($labels) => (build.joined("and", $labels[0])),
"",
($labels) => (build.negated($labels[1].length, $labels[0])),
"",
"(",
")",
"or",
"||",
"and",
"&&",
"not",
"!",
[["=","~"]],
($labels) => (build.about($labels[1], $labels[0])),
"",
($labels) => (build.signed($labels[1], $labels[0])),
[["=","<",">","~"]],
($labels) => (build.signed($labels[1], $labels[0])),
"",
"!",
"~",
"!==",
"!=",
"<>",
"<=",
">=",
"===",
"==",
[["=","<",">"]],
"is",
"not",
"null",
"true",
"false",
($labels) => (build.signed($labels[1] ? "!=" : "=", build.bare($labels[0].toLowerCase()))),
"",
"not",
($labels) => (build.negated($labels[1] ? 1 : 0, $labels[0])),
"",
"in",
"(",
")",
"[",
"]",
($labels) => (build.test("=", $labels[0])),
"",
"between",
"and",
($labels) => (build.test("between", [$labels[1], $labels[0]])),
"",
"i",
"like",
($labels) => (build.test("like", [$labels[0]])),
"",
"",
[["("]],
"&&",
"||",
[[" ","\t","\r","\n","=","!","<",">","~","(",")"],true],
"[",
"]",
"is",
"not",
"null",
"true",
"false",
"not",
"in",
[["(","["]],
"between",
"i",
"like",
[[")"],true],
($labels) => (build.bare($labels[0])),
"",
"and",
($labels) => (build.bare($labels[0])),
"",
",",
[1],
"[]",
[[",","(",")","]"],true],
($labels) => (build.bare($labels[0])),
"",
"&&",
"||",
"(",
"(",
[["(",")","=","<",">","~"],true],
")",
($labels) => (build.quoted($labels[0])),
"Quoted",
"\"",
"\"\"",
"\\",
[["\""],true],
"\"",
"'",
"''",
"\\",
[["'"],true],
"'",
"`",
[["`"],true],
"`",
"“",
[["”"],true],
"”",
"‘",
[["’"],true],
"’",
"QuotedText",
[["\"","'","`","“","‘"]],
[[" ","\t","\r","\n","("]],
")",
[[" ","\t","\r","\n"]],
[[" ","\t","\r","\n"]]
]], peg$runtime.failure);
const peg$grammar = {
...{},
startRules: peg$START_RULES,
hasRule: peg$interpreter.hasRule,
trace: (input, options, keeps) => peg$within(input, options, peg$interpreter.walk, keeps)
};
peg$parse.grammar = peg$grammar;
return { SyntaxError: peg$runtime.GrammarSyntaxError, parse: peg$parse };
})()
export interface FilePosition {
  offset: number;
  line: number;
  column: number;
}

export interface FileRange {
  start: FilePosition;
  end: FilePosition;
  source: string;
}

export interface LiteralExpectation {
  type: "literal";
  text: string;
  ignoreCase: boolean;
}

export interface ClassParts extends Array<string | ClassParts> {}

export interface ClassExpectation {
  type: "class";
  parts: ClassParts;
  inverted: boolean;
  ignoreCase: boolean;
}

export interface AnyExpectation {
  type: "any";
}

export interface EndExpectation {
  type: "end";
}

export interface OtherExpectation {
  type: "other";
  description: string;
}

export type Expectation = LiteralExpectation | ClassExpectation | AnyExpectation | EndExpectation | OtherExpectation;

declare class _PeggySyntaxError extends Error {
  public static buildMessage(expected: Expectation[], found: string | null): string;
  public message: string;
  public expected: Expectation[];
  public found: string | null;
  public location: FileRange;
  public name: string;
  constructor(message: string, expected: Expectation[], found: string | null, location: FileRange);
  format(sources: {
    source?: any;
    text: string;
  }[]): string;
}

export interface TraceEvent {
    type: string;
    rule: string;
    result?: any;
    location: FileRange;
  }

declare class _DefaultTracer {
  private indentLevel: number;
  public trace(event: TraceEvent): void;
}



export interface ParseOptions {
  filename?: string;
  startRule?: "Where";
  tracer?: any;
  [key: string]: any;
}
export type ParseFunction = <Options extends ParseOptions>(
    input: string,
    options?: Options
  ) => Options extends { startRule: infer StartRule } ?
    StartRule extends "Where" ? Where : Where
    : Where;
export const parse: ParseFunction = /* @__PURE__ */ (() => peggyParser.parse)();



export type PeggySyntaxError = _PeggySyntaxError;

// These types were autogenerated by ts-pegjs
export type Where = "";
