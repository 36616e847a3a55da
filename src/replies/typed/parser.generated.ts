/* eslint-disable */

// @ts-nocheck
// Generated from a grammar by hce-format. Edit the grammar, not this file.
import * as build from "../../format/tree/builders.js";
import * as peg$runtime from "../../format/parse/runtime/built-in.js";
import { NodeMaker } from "./written.js";



const peggyParser: {parse: any, SyntaxError: any, DefaultTracer?: any} = /* @__PURE__ */ (function () {
"use strict";

;const peg$START_RULES = ["Document","ReadHead","ReadValue","ReadTaggedText","ReadRow","ReadCompactRows","ReadMarkdownRow","ReadCsvRow","ReadWholeRows","ReadFirstItem","ReadNextItem","ReadFirstMember","ReadNextMember","ReadText","ReadItems"];
const peg$FAILED = {}, peg$IDLE = { input: "", constants: {}, variables: {} };
var peg$scope = peg$IDLE, peg$at = 0, peg$code = 0, peg$input, peg$length, peg$const$layout, peg$const$reply, peg$text$missingValue, peg$first$missingValue, peg$text$fieldDelimiter, peg$first$fieldDelimiter, peg$text$recordDelimiter, peg$first$recordDelimiter, peg$text$nestedDelimiter, peg$first$nestedDelimiter;
function peg$initialise(input, options) {
const peg$new = { input, source: options.grammarSource, middles: options.middles, start: 0, end: 0, constants: null, variables: null, closures: null };
const { text, offset, range, location, expected, error } = peg$runtime.helpers(peg$new);
(function (input, options) {
  const { fieldDelimiter, recordDelimiter, nestedDelimiter, missingValue } = build.marks(options);
  const layout = build.layout(options);


  const reply = options.reply ?? new NodeMaker();
  reply.text = input;

;peg$new.input = input;
peg$new.constants = { layout, reply };
peg$new.variables = { missingValue, fieldDelimiter, recordDelimiter, nestedDelimiter };
peg$new.closures = [function (columns) { reply.slip("header", "read fields in braces as a header", offset()); return columns; 
},
function (key) { return { kind: "block", key }; 
},
function () { return { kind: "dash" }; 
},
function (key) { reply.slip("name", "left out the emphasis round a key", offset()); return { kind: "entry", key }; 
},
function (key) { return { kind: "entry", key }; 
},
function (columns) { return reply.countFields(columns) > Math.max(columns.length / 2, 1); 
},
function (items) { reply.slip("no-brackets", "read a list that has no brackets", offset()); return reply.list(items, offset()); 
},
function (word) { reply.slip("bracket-in-text", "read a line that starts with a bracket as text", offset()); return word; 
},
function (body) { reply.slip("line-break", "kept a line break inside quotes", offset()); return build.string(body.replace(/\r\n/g, "\n"), '"'); 
},
function (text) { reply.slip("curly-quotes", "read curly quotes as quotes", offset()); return text; 
},
function (name, mark) { if (mark) reply.slip("name", "left out the question mark after a name", offset()); return name; 
},
function (head, tail) { return tail === null ? head : reply.semicolons([head, ...tail], text(), offset()); 
}];
})(input, options);
return peg$new;
}
function peg$enter(scope) {
peg$scope = scope;
peg$input = scope.input;
peg$length = scope.input.length;
peg$const$layout = scope.constants.layout;
peg$const$reply = scope.constants.reply;
peg$text$missingValue = scope.variables.missingValue || "";
peg$first$missingValue = peg$text$missingValue ? peg$text$missingValue.charCodeAt(0) : -2;
peg$text$fieldDelimiter = scope.variables.fieldDelimiter || "";
peg$first$fieldDelimiter = peg$text$fieldDelimiter ? peg$text$fieldDelimiter.charCodeAt(0) : -2;
peg$text$recordDelimiter = scope.variables.recordDelimiter || "";
peg$first$recordDelimiter = peg$text$recordDelimiter ? peg$text$recordDelimiter.charCodeAt(0) : -2;
peg$text$nestedDelimiter = scope.variables.nestedDelimiter || "";
peg$first$nestedDelimiter = peg$text$nestedDelimiter ? peg$text$nestedDelimiter.charCodeAt(0) : -2;
}
function peg$within(input, options, run, keeps) {
const outer = peg$scope, at = peg$at, code = peg$code;
peg$enter(peg$initialise(input, options));
try { return run(peg$scope, options.startRule ?? peg$START_RULES[0], keeps); }
finally { peg$enter(outer); peg$at = at; peg$code = code; }
}
function peg$closure(index, start, end) {
peg$scope.start = start;
peg$scope.end = end;
return peg$scope.closures[index];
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
function peg$skip$128() {
var $start = peg$at;
do {  } while (((peg$code === 92) && peg$pass("\\|") || (peg$code >= 125 || peg$code >= 33 && peg$code <= 123 || peg$code >= 14 && peg$code <= 31 || peg$code >= 0 && peg$code <= 8 || peg$code >= 11 && peg$code <= 12) && peg$next()));
return peg$at > $start;
}
function peg$skip$164() {
do {  } while ((peg$code === 10 || peg$code === 13) && ((peg$code === 13) && peg$pass("\r\n") || peg$next()) && peg$skip$103());
return true;
}
function peg$skip$148() {
var $v0;
do {  } while ((peg$code === 9 || peg$code === 32) && ($v0 = peg$at, (peg$skip$163() && !((peg$code === 98) && peg$peekBy()) && peg$skip$113() || peg$rewind($v0, false))));
return true;
}
function peg$skip$114() {
var $v0;
do {  } while ((peg$code === 9 || peg$code === 32) && ($v0 = peg$at, (peg$skip$163() && peg$skip$113() || peg$rewind($v0, false))));
return true;
}
function peg$skip$117() {
var $v0;
do {  } while ((peg$code === 9 || peg$code === 32) && ($v0 = peg$at, (peg$skip$53() && peg$skip$54() || peg$rewind($v0, false))));
return true;
}
function peg$skip$129() {
var $v0;
do {  } while ((peg$code === 9 || peg$code === 32) && ($v0 = peg$at, (peg$skip$163() && peg$skip$128() || peg$rewind($v0, false))));
return true;
}
function peg$skip$158() {
var $v0;
do {  } while ((peg$code === 9 || peg$code === 32) && ($v0 = peg$at, (peg$skip$163() && peg$skip$157() || peg$rewind($v0, false))));
return true;
}
function peg$skip$171() {
var $v0;
do {  } while ((peg$code === 9 || peg$code === 32) && ($v0 = peg$at, (peg$skip$53() && peg$skip$170() || peg$rewind($v0, false))));
return true;
}
function peg$skip$173() {
var $v0;
do {  } while ((peg$code === 9 || peg$code === 32) && ($v0 = peg$at, (peg$skip$163() && peg$skip$172() || peg$rewind($v0, false))));
return true;
}
function peg$skip$180() {
var $v0;
do {  } while ((peg$code === 9 || peg$code === 32) && ($v0 = peg$at, (peg$skip$53() && peg$skip$179() || peg$rewind($v0, false))));
return true;
}
function peg$skip$198() {
var $v0;
do {  } while ((peg$code === 9 || peg$code === 32) && ($v0 = peg$at, (peg$skip$53() && peg$skip$197() || peg$rewind($v0, false))));
return true;
}
function peg$skip$201() {
var $v0;
do {  } while ((peg$code === 9 || peg$code === 32) && ($v0 = peg$at, (peg$skip$163() && peg$skip$200() || peg$rewind($v0, false))));
return true;
}
function peg$skip$213() {
var $v0;
do {  } while ((peg$code === 9 || peg$code === 32) && ($v0 = peg$at, (peg$skip$163() && peg$skip$212() || peg$rewind($v0, false))));
return true;
}
function peg$skip$15() {
var $v0;
do {  } while ((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32) && ($v0 = peg$at, (peg$skipIgnoredLine() || peg$rewind($v0, false))));
return true;
}
function peg$skip$113() {
var $start = peg$at;
do { let at = peg$at, code = peg$code, input = peg$input, length = peg$length | 0, stop0 = peg$first$fieldDelimiter | 0, stop1 = peg$first$recordDelimiter | 0, stop2 = peg$first$nestedDelimiter | 0;
while ((code >= 126 || code >= 59 && code <= 90 || code >= 94 && code <= 122 || code >= 45 && code <= 57 || code >= 33 && code <= 39 || code >= 42 && code <= 43 || code === 92 || code === 124) && code !== stop0 && code !== stop1 && code !== stop2) code = ++at < length ? peg$charCodeAt.call(input, at) : -1;
peg$at = at; peg$code = code; } while (!((peg$code === peg$first$fieldDelimiter || peg$code === peg$first$recordDelimiter || peg$code === peg$first$nestedDelimiter) && (peg$code === peg$first$fieldDelimiter && peg$goesOn(peg$text$fieldDelimiter) || peg$code === peg$first$recordDelimiter && peg$goesOn(peg$text$recordDelimiter) || peg$code === peg$first$nestedDelimiter && peg$goesOn(peg$text$nestedDelimiter))) && (peg$code >= 126 || peg$code >= 59 && peg$code <= 90 || peg$code >= 94 && peg$code <= 122 || peg$code >= 14 && peg$code <= 31 || peg$code >= 45 && peg$code <= 57 || peg$code >= 0 && peg$code <= 8 || peg$code >= 33 && peg$code <= 39 || peg$code >= 11 && peg$code <= 12 || peg$code >= 42 && peg$code <= 43 || peg$code === 92 || peg$code === 124) && peg$next());
return peg$at > $start;
}
function peg$skip$157() {
var $start = peg$at;
do { let at = peg$at, code = peg$code, input = peg$input, length = peg$length | 0, stop0 = peg$first$fieldDelimiter | 0, stop1 = peg$first$recordDelimiter | 0, stop2 = peg$first$nestedDelimiter | 0;
while ((code >= 126 || code >= 94 && code <= 122 || code >= 64 && code <= 90 || code >= 45 && code <= 57 || code >= 33 && code <= 39 || code >= 42 && code <= 43 || code >= 59 && code <= 60 || code === 62 || code === 92 || code === 124) && code !== stop0 && code !== stop1 && code !== stop2) code = ++at < length ? peg$charCodeAt.call(input, at) : -1;
peg$at = at; peg$code = code; } while (!((peg$code === peg$first$fieldDelimiter || peg$code === peg$first$recordDelimiter || peg$code === peg$first$nestedDelimiter) && (peg$code === peg$first$fieldDelimiter && peg$goesOn(peg$text$fieldDelimiter) || peg$code === peg$first$recordDelimiter && peg$goesOn(peg$text$recordDelimiter) || peg$code === peg$first$nestedDelimiter && peg$goesOn(peg$text$nestedDelimiter))) && (peg$code >= 126 || peg$code >= 94 && peg$code <= 122 || peg$code >= 64 && peg$code <= 90 || peg$code >= 14 && peg$code <= 31 || peg$code >= 45 && peg$code <= 57 || peg$code >= 0 && peg$code <= 8 || peg$code >= 33 && peg$code <= 39 || peg$code >= 11 && peg$code <= 12 || peg$code >= 42 && peg$code <= 43 || peg$code >= 59 && peg$code <= 60 || peg$code === 62 || peg$code === 92 || peg$code === 124) && peg$next());
return peg$at > $start;
}
function peg$skip$200() {
var $start = peg$at;
do { let at = peg$at, code = peg$code, input = peg$input, length = peg$length | 0, stop0 = peg$first$fieldDelimiter | 0, stop1 = peg$first$recordDelimiter | 0, stop2 = peg$first$nestedDelimiter | 0;
while ((code >= 33) && code !== stop0 && code !== stop1 && code !== stop2) code = ++at < length ? peg$charCodeAt.call(input, at) : -1;
peg$at = at; peg$code = code; } while (!((peg$code === peg$first$fieldDelimiter || peg$code === peg$first$recordDelimiter || peg$code === peg$first$nestedDelimiter) && (peg$code === peg$first$fieldDelimiter && peg$goesOn(peg$text$fieldDelimiter) || peg$code === peg$first$recordDelimiter && peg$goesOn(peg$text$recordDelimiter) || peg$code === peg$first$nestedDelimiter && peg$goesOn(peg$text$nestedDelimiter))) && (peg$code >= 33 || peg$code >= 14 && peg$code <= 31 || peg$code >= 0 && peg$code <= 8 || peg$code >= 11 && peg$code <= 12) && peg$next());
return peg$at > $start;
}
function peg$skip$172() {
var $start = peg$at;
do { let at = peg$at, code = peg$code, input = peg$input, length = peg$length | 0, stop0 = peg$first$fieldDelimiter | 0;
while ((code >= 33) && code !== stop0) code = ++at < length ? peg$charCodeAt.call(input, at) : -1;
peg$at = at; peg$code = code; } while (!(peg$code === peg$first$fieldDelimiter && peg$goesOn(peg$text$fieldDelimiter)) && (peg$code >= 33 || peg$code >= 14 && peg$code <= 31 || peg$code >= 0 && peg$code <= 8 || peg$code >= 11 && peg$code <= 12) && peg$next());
return peg$at > $start;
}
function peg$skip$212() {
var $start = peg$at;
do { let at = peg$at, code = peg$code, input = peg$input, length = peg$length | 0, stop0 = peg$first$fieldDelimiter | 0;
while ((code >= 92 || code >= 45 && code <= 90 || code >= 33 && code <= 43) && code !== stop0) code = ++at < length ? peg$charCodeAt.call(input, at) : -1;
peg$at = at; peg$code = code; } while (!(peg$code === peg$first$fieldDelimiter && peg$goesOn(peg$text$fieldDelimiter)) && (peg$code >= 92 || peg$code >= 45 && peg$code <= 90 || peg$code >= 14 && peg$code <= 31 || peg$code >= 33 && peg$code <= 43 || peg$code >= 0 && peg$code <= 8 || peg$code >= 11 && peg$code <= 12) && peg$next());
return peg$at > $start;
}
function peg$skip$132() {
var $v0, $v1;
do { let at = peg$at, code = peg$code, input = peg$input, length = peg$length | 0;
while ((code === 32)) code = ++at < length ? peg$charCodeAt.call(input, at) : -1;
peg$at = at; peg$code = code; } while (($v0 = peg$at, (((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32) && peg$next() || !((peg$const$reply.isInRow)) && !((peg$code === 35 || peg$code === 47) && peg$rewind($v0, ((peg$code === 47) && peg$goesOn("//") || (peg$code === 47) && peg$goesOn("/*") || (peg$code === 35) && peg$goesOn("# ")) && peg$skip$26() && ($v1 = peg$since($v0), true) && ((peg$code === -1) && !((peg$code >= 0)) && (peg$const$reply.runOut()), true) && (peg$const$reply.startsWithKey($v1, peg$at - $v1.length)))) && ((peg$code === 35 || peg$code === 47) && ((peg$code === 47) && peg$pass("//") || (peg$code === 35) && peg$pass("# ")) && peg$skip$26() && ((peg$code === -1) && !((peg$code >= 0)) && (peg$const$reply.runOut()), true) || (peg$code === 47) && peg$pass("/*") && peg$skip$178() && ((peg$code === 42) && peg$pass("*/") || !((peg$code >= 0)) && (peg$const$reply.runOut()))) && (void (peg$const$reply.comment(peg$input.slice($v0, peg$at), $v0)), true)) || peg$rewind($v0, false))));
return true;
}
function peg$skip$163() {
var $start = peg$at;
do { let at = peg$at, code = peg$code, input = peg$input, length = peg$length | 0;
while ((code === 32)) code = ++at < length ? peg$charCodeAt.call(input, at) : -1;
peg$at = at; peg$code = code; } while ((peg$code === 9 || peg$code === 32) && peg$skipSpace());
return peg$at > $start;
}
function peg$skip$24() {
do { let at = peg$at, code = peg$code, input = peg$input, length = peg$length | 0;
while ((code === 32)) code = ++at < length ? peg$charCodeAt.call(input, at) : -1;
peg$at = at; peg$code = code; } while ((peg$code === 9 || peg$code === 32) && peg$skipSpace());
return true;
}
function peg$skip$97() {
var $v0;
do { let at = peg$at, code = peg$code, input = peg$input, length = peg$length | 0;
while ((code === 32)) code = ++at < length ? peg$charCodeAt.call(input, at) : -1;
peg$at = at; peg$code = code; } while ((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32) && ($v0 = peg$at, (((peg$code === 9 || peg$code === 32) && peg$next() || (peg$code === 10 || peg$code === 13) && peg$next() && (peg$const$layout.spansLines)) || peg$rewind($v0, false))));
return true;
}
function peg$skip$46() {
do { let at = peg$at, code = peg$code, input = peg$input, length = peg$length | 0;
while ((code >= 0)) code = ++at < length ? peg$charCodeAt.call(input, at) : -1;
peg$at = at; peg$code = code; } while ((peg$code >= 0) && peg$next());
return true;
}
function peg$skip$115() {
var $start = peg$at;
do { let at = peg$at, code = peg$code, input = peg$input, length = peg$length | 0;
while ((code >= 125 || code >= 14 && code <= 123)) code = ++at < length ? peg$charCodeAt.call(input, at) : -1;
peg$at = at; peg$code = code; } while ((peg$code >= 125 || peg$code >= 14 && peg$code <= 123 || peg$code >= 0 && peg$code <= 9 || peg$code >= 11 && peg$code <= 12) && peg$next());
return peg$at > $start;
}
function peg$skip$52() {
do { let at = peg$at, code = peg$code, input = peg$input, length = peg$length | 0;
while ((code >= 126 || code >= 45 && code <= 92 || code >= 94 && code <= 124 || code >= 14 && code <= 33 || code >= 35 && code <= 43)) code = ++at < length ? peg$charCodeAt.call(input, at) : -1;
peg$at = at; peg$code = code; } while (!((peg$code === 44 || peg$code === 93 || peg$code === 125)) && (peg$code >= 35 || peg$code >= 14 && peg$code <= 33 || peg$code >= 0 && peg$code <= 9 || peg$code >= 11 && peg$code <= 12) && peg$next());
return true;
}
function peg$skip$170() {
var $start = peg$at;
do { let at = peg$at, code = peg$code, input = peg$input, length = peg$length | 0;
while ((code >= 126 || code >= 45 && code <= 92 || code >= 94 && code <= 124 || code >= 33 && code <= 43)) code = ++at < length ? peg$charCodeAt.call(input, at) : -1;
peg$at = at; peg$code = code; } while ((peg$code >= 126 || peg$code >= 45 && peg$code <= 92 || peg$code >= 94 && peg$code <= 124 || peg$code >= 14 && peg$code <= 31 || peg$code >= 33 && peg$code <= 43 || peg$code >= 0 && peg$code <= 8 || peg$code >= 11 && peg$code <= 12) && peg$next());
return peg$at > $start;
}
function peg$skip$179() {
var $start = peg$at;
do { let at = peg$at, code = peg$code, input = peg$input, length = peg$length | 0;
while ((code >= 126 || code >= 59 && code <= 92 || code >= 94 && code <= 124 || code >= 45 && code <= 57 || code >= 33 && code <= 43)) code = ++at < length ? peg$charCodeAt.call(input, at) : -1;
peg$at = at; peg$code = code; } while ((peg$code >= 126 || peg$code >= 59 && peg$code <= 92 || peg$code >= 94 && peg$code <= 124 || peg$code >= 14 && peg$code <= 31 || peg$code >= 45 && peg$code <= 57 || peg$code >= 33 && peg$code <= 43 || peg$code >= 0 && peg$code <= 8 || peg$code >= 11 && peg$code <= 12) && peg$next());
return peg$at > $start;
}
function peg$skip$130() {
var $v0;
do { let at = peg$at, code = peg$code, input = peg$input, length = peg$length | 0;
while ((code >= 35 || code >= 0 && code <= 33)) code = ++at < length ? peg$charCodeAt.call(input, at) : -1;
peg$at = at; peg$code = code; } while (($v0 = peg$at, ((!((peg$code === 34)) && (peg$code >= 0) && peg$next() || (peg$code === 34) && peg$next() && (peg$code === 34) && peg$next()) || peg$rewind($v0, false))));
return true;
}
function peg$skip$162() {
do { let at = peg$at, code = peg$code, input = peg$input, length = peg$length | 0;
while ((code >= 42 || code >= 0 && code <= 40)) code = ++at < length ? peg$charCodeAt.call(input, at) : -1;
peg$at = at; peg$code = code; } while (!((peg$code === 41)) && (peg$code >= 0) && peg$next());
return true;
}
function peg$skip$178() {
do { let at = peg$at, code = peg$code, input = peg$input, length = peg$length | 0;
while ((code >= 43 || code >= 0 && code <= 41)) code = ++at < length ? peg$charCodeAt.call(input, at) : -1;
peg$at = at; peg$code = code; } while (!((peg$code === 42) && peg$goesOn("*/")) && (peg$code >= 0) && peg$next());
return true;
}
function peg$skip$160() {
do { let at = peg$at, code = peg$code, input = peg$input, length = peg$length | 0;
while ((code >= 45 || code >= 14 && code <= 39 || code >= 42 && code <= 43)) code = ++at < length ? peg$charCodeAt.call(input, at) : -1;
peg$at = at; peg$code = code; } while ((peg$code >= 45 || peg$code >= 14 && peg$code <= 39 || peg$code >= 0 && peg$code <= 9 || peg$code >= 11 && peg$code <= 12 || peg$code >= 42 && peg$code <= 43) && peg$next());
return true;
}
function peg$skip$197() {
var $start = peg$at, $v0;
do { let at = peg$at, code = peg$code, input = peg$input, length = peg$length | 0;
while ((code >= 45 || code >= 33 && code <= 39 || code >= 42 && code <= 43)) code = ++at < length ? peg$charCodeAt.call(input, at) : -1;
peg$at = at; peg$code = code; } while (($v0 = peg$at, (((peg$code >= 45 || peg$code >= 14 && peg$code <= 31 || peg$code >= 0 && peg$code <= 8 || peg$code >= 33 && peg$code <= 39 || peg$code >= 11 && peg$code <= 12 || peg$code >= 42 && peg$code <= 43) && peg$next() || (peg$code === 40) && peg$next() && peg$skip$160() && (peg$code === 41) && peg$next()) || peg$rewind($v0, false))));
return peg$at > $start;
}
function peg$skip$37() {
do { let at = peg$at, code = peg$code, input = peg$input, length = peg$length | 0;
while ((code >= 59 || code >= 14 && code <= 57)) code = ++at < length ? peg$charCodeAt.call(input, at) : -1;
peg$at = at; peg$code = code; } while ((peg$code >= 59 || peg$code >= 14 && peg$code <= 57 || peg$code >= 0 && peg$code <= 9 || peg$code >= 11 && peg$code <= 12) && peg$next());
return true;
}
function peg$skip$103() {
var $v0, $v1;
do { let at = peg$at, code = peg$code, input = peg$input, length = peg$length | 0;
while ((code >= 93 || code >= 35 && code <= 91 || code >= 14 && code <= 33)) code = ++at < length ? peg$charCodeAt.call(input, at) : -1;
peg$at = at; peg$code = code; } while (($v0 = peg$at, (((peg$code >= 93 || peg$code >= 35 && peg$code <= 91 || peg$code >= 14 && peg$code <= 33 || peg$code >= 0 && peg$code <= 9 || peg$code >= 11 && peg$code <= 12) && peg$next() || (peg$code === 34) && (peg$next() && (peg$code === 34) && peg$next() || peg$rewind($v0, false)) || (peg$code === 92) && peg$next() && ((peg$code === 34 || peg$code === 39 || peg$code === 47 || peg$code === 92 || peg$code === 98 || peg$code === 102 || peg$code === 110 || peg$code === 114 || peg$code === 116) && peg$next() || (peg$code === 117) && peg$next() && peg$repeat(peg$parse$156, $v1 = 4, undefined, $v1) !== peg$FAILED)) || peg$rewind($v0, false))));
return true;
}
function peg$skip$101() {
var $v0, $v1;
do { let at = peg$at, code = peg$code, input = peg$input, length = peg$length | 0;
while ((code >= 93 || code >= 40 && code <= 91 || code >= 14 && code <= 38)) code = ++at < length ? peg$charCodeAt.call(input, at) : -1;
peg$at = at; peg$code = code; } while (($v0 = peg$at, (((peg$code >= 93 || peg$code >= 40 && peg$code <= 91 || peg$code >= 14 && peg$code <= 38 || peg$code >= 0 && peg$code <= 9 || peg$code >= 11 && peg$code <= 12) && peg$next() || (peg$code === 39) && (peg$next() && (peg$code === 39) && peg$next() || peg$rewind($v0, false)) || (peg$code === 92) && peg$next() && ((peg$code === 34 || peg$code === 39 || peg$code === 47 || peg$code === 92 || peg$code === 98 || peg$code === 102 || peg$code === 110 || peg$code === 114 || peg$code === 116) && peg$next() || (peg$code === 117) && peg$next() && peg$repeat(peg$parse$156, $v1 = 4, undefined, $v1) !== peg$FAILED)) || peg$rewind($v0, false))));
return true;
}
function peg$skip$53() {
var $start = peg$at;
let at = peg$at, code = peg$code, input = peg$input, length = peg$length | 0;
while ((code === 9 || code === 32)) code = ++at < length ? peg$charCodeAt.call(input, at) : -1;
peg$at = at; peg$code = code;
return peg$at > $start;
}
function peg$skip$110() {
let at = peg$at, code = peg$code, input = peg$input, length = peg$length | 0;
while ((code === 9 || code === 32)) code = ++at < length ? peg$charCodeAt.call(input, at) : -1;
peg$at = at; peg$code = code;
return true;
}
function peg$skip$26() {
let at = peg$at, code = peg$code, input = peg$input, length = peg$length | 0;
while ((code >= 14 || code >= 0 && code <= 9 || code >= 11 && code <= 12)) code = ++at < length ? peg$charCodeAt.call(input, at) : -1;
peg$at = at; peg$code = code;
return true;
}
function peg$skip$54() {
var $start = peg$at;
let at = peg$at, code = peg$code, input = peg$input, length = peg$length | 0;
while ((code >= 33 || code >= 14 && code <= 31 || code >= 0 && code <= 8 || code >= 11 && code <= 12)) code = ++at < length ? peg$charCodeAt.call(input, at) : -1;
peg$at = at; peg$code = code;
return peg$at > $start;
}
function peg$skip$165() {
let at = peg$at, code = peg$code, input = peg$input, length = peg$length | 0;
while ((code >= 48 && code <= 57 || code >= 65 && code <= 70 || code >= 97 && code <= 102)) code = ++at < length ? peg$charCodeAt.call(input, at) : -1;
peg$at = at; peg$code = code;
return true;
}
function peg$skip$105() {
var $start = peg$at;
let at = peg$at, code = peg$code, input = peg$input, length = peg$length | 0;
while ((code >= 48 && code <= 57)) code = ++at < length ? peg$charCodeAt.call(input, at) : -1;
peg$at = at; peg$code = code;
return peg$at > $start;
}
function peg$skip$104() {
let at = peg$at, code = peg$code, input = peg$input, length = peg$length | 0;
while ((code >= 48 && code <= 57)) code = ++at < length ? peg$charCodeAt.call(input, at) : -1;
peg$at = at; peg$code = code;
return true;
}
function peg$skip$199() {
var $start = peg$at;
let at = peg$at, code = peg$code, input = peg$input, length = peg$length | 0;
while ((code >= 64 && code <= 90 || code >= 97 && code <= 122 || code >= 48 && code <= 57 || code === 36 || code === 45 || code === 95)) code = ++at < length ? peg$charCodeAt.call(input, at) : -1;
peg$at = at; peg$code = code;
return peg$at > $start;
}
function peg$skip$166() {
let at = peg$at, code = peg$code, input = peg$input, length = peg$length | 0;
while ((code >= 8222 || code >= 35 && code <= 8219 || code >= 14 && code <= 33 || code >= 0 && code <= 9 || code >= 11 && code <= 12)) code = ++at < length ? peg$charCodeAt.call(input, at) : -1;
peg$at = at; peg$code = code;
return true;
}
function peg$skipNameText() {
return !((peg$code === 34 || peg$code === 39)) && peg$skip$113() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$114());
}
function peg$parseOfNameText() {
var $start = peg$at;
return (!((peg$code === 34 || peg$code === 39 || peg$code === 46)) && peg$skip$157() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$158()) ? peg$since($start) : peg$FAILED);
}
function peg$parseLineText() {
var $start = peg$at;
return (!((peg$code === 34 || peg$code === 39 || peg$code === 91 || peg$code === 123)) && peg$skip$54() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$117()) ? peg$since($start) : peg$FAILED);
}
function peg$parseInlineText() {
var $start = peg$at;
return (!((peg$code === 34 || peg$code === 39 || peg$code === 91 || peg$code === 123)) && peg$skip$170() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$171()) ? peg$since($start) : peg$FAILED);
}
function peg$parseKeyText() {
var $start = peg$at;
return (!((peg$code === 34 || peg$code === 39 || peg$code === 91 || peg$code === 123)) && peg$skip$179() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$180()) ? peg$since($start) : peg$FAILED);
}
function peg$parseCellText() {
var $start = peg$at;
return (!((peg$code === 34 || peg$code === 39 || peg$code === 91 || peg$code === 123)) && peg$skip$200() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$201()) ? peg$since($start) : peg$FAILED);
}
function peg$parseNameText() {
var $start = peg$at;
return (!((peg$code === 34 || peg$code === 39)) && peg$skip$113() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$114()) ? peg$since($start) : peg$FAILED);
}
function peg$parseRunHeader() {
var $start = peg$at, $v0, $v1;
return (!((peg$code === 46) && peg$peekSectionStart()) && ($v0 = peg$repeat(peg$parseLabel, 1, peg$skipComma)) !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v1 = peg$parseCount()) !== peg$FAILED && peg$skipColon() ? (build.runHeader($v0, $v1, $start)) : peg$FAILED);
}
function peg$parsePlainColumn() {
var $start = peg$at, $v0;
return (!((peg$code === 46)) && ($v0 = peg$parseName()) !== peg$FAILED ? (peg$const$reply.column($v0, false, null, null, $start)) : peg$FAILED);
}
function peg$skipIgnoredLine() {
return (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ((peg$code === 13) && peg$pass("\r\n") || (peg$code === 10 || peg$code === 13) && peg$next());
}
function peg$skip$50() {
return (!((peg$code === 9 || peg$code === 32)) || peg$skip$110()) && (peg$code === 44) && peg$next() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$110());
}
function peg$skipColon() {
return (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && (peg$code === 58) && peg$next();
}
function peg$skipComma() {
return (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && (peg$code === peg$first$fieldDelimiter && peg$pass(peg$text$fieldDelimiter) || (peg$code === 44) && peg$next()) && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24());
}
function peg$parseOfText() {
var $start = peg$at;
return (!((peg$code >= 39 && peg$code <= 40 || peg$code === 34 || peg$code === 91 || peg$code === 123)) && peg$skip$172() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$173()) ? peg$since($start) : peg$FAILED);
}
function peg$parseTupleText() {
var $start = peg$at;
return (!((peg$code >= 39 && peg$code <= 40 || peg$code === 34 || peg$code === 91 || peg$code === 123)) && peg$skip$197() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$198()) ? peg$since($start) : peg$FAILED);
}
function peg$skipIndent() {
var $v0;
return ($v0 = peg$parseLineBreak()) !== peg$FAILED && (peg$const$layout.indent($v0));
}
function peg$skipNextSibling() {
var $v0;
return ($v0 = peg$parseLineBreak()) !== peg$FAILED && (peg$const$layout.isAligned($v0));
}
function peg$skipChildLine() {
var $v0;
return ($v0 = peg$parseLineBreak()) !== peg$FAILED && (peg$const$layout.isDeeper($v0));
}
function peg$skipFirstMargin() {
var $v0;
return ($v0 = peg$parseMargin(), true) && (peg$const$layout.begin($v0));
}
function peg$parse$127() {
var $v0, $v1;
return ((!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v0 = (($v0 = peg$parseScalarOrList()) !== peg$FAILED ? $v0 : (peg$code === 91) && ($v0 = peg$at, (($v1 = peg$parseAnyArray()) !== peg$FAILED || peg$rewind($v0, false))) ? $v1 : (peg$code === 123) && ($v0 = peg$at, (($v1 = peg$parseAnyObject()) !== peg$FAILED || peg$rewind($v0, false))) ? $v1 : undefined), true) && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) ? $v0 : peg$FAILED);
}
function peg$parseRowCell() {
var $v0, $v1, $v2, $v3, $v4;
return ((!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v0 = (($v0 = peg$at, (($v1 = peg$parseCellName()) !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v4 = (($v2 = peg$at, (($v3 = peg$parseRowValue()) !== peg$FAILED || peg$rewind($v2, false))) ? $v3 : null), true) || peg$rewind($v0, false))) ? (peg$const$reply.named($v1, $v4, $v0)) : ($v0 = peg$at, (($v1 = peg$parseRowValue()) !== peg$FAILED || peg$rewind($v0, false))) ? $v1 : undefined), true) && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) ? $v0 : peg$FAILED);
}
function peg$parseCsvColumn() {
var $start = peg$at, $v0, $v1;
return ((!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v0 = ((peg$code === 34 || peg$code === 39) && ($v0 = peg$at, (($v1 = peg$parseQuoted()) !== peg$FAILED || peg$rewind($v0, false))) ? $v1 : peg$parseNameText())) !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) ? (peg$const$reply.column($v0, false, null, null, $start)) : peg$FAILED);
}
function peg$parseCsvCell() {
var $v0, $v1, $v2;
return ((!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v0 = ((peg$code === 34) && ($v0 = peg$at, (peg$next() && ($v1 = peg$at, peg$skip$130()) && ($v2 = peg$since($v1), true) && ((peg$code === 34) && peg$next() || !((peg$code >= 0)) && (peg$const$reply.runOut())) || peg$rewind($v0, false))) ? (peg$const$reply.csvQuoted($v2, $v0)) : (peg$code >= 48 && peg$code <= 57 || peg$code === 45 || peg$code === 102 || peg$code === 110 || peg$code === 116) && ($v0 = peg$at, (($v1 = peg$parseLiteral()) !== peg$FAILED && peg$peekOfCellEnd() || peg$rewind($v0, false))) ? $v1 : !((peg$code === 34)) && ($v0 = peg$parseCellWords()) !== peg$FAILED ? $v0 : undefined), true) && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) ? $v0 : peg$FAILED);
}
function peg$parseMarkdownCell() {
var $v0, $v1, $v2;
return ((!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v0 = ((peg$code >= 48 && peg$code <= 57 || peg$code === 34 || peg$code === 39 || peg$code === 45 || peg$code === 102 || peg$code === 110 || peg$code === 116) && ($v0 = peg$at, (($v1 = ((peg$code === 34 || peg$code === 39) && (($v1 = peg$parseQuoted()) !== peg$FAILED || peg$rewind($v0, false)) ? (peg$const$reply.quoted($v1, $v0, peg$at)) : peg$parseLiteral())) !== peg$FAILED && ((peg$code === 9 || peg$code === 32 || peg$code === 124) && ($v2 = peg$at, peg$rewind($v2, (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && (peg$code === 124))) || peg$peekLineEnd()) || peg$rewind($v0, false))) ? $v1 : ($v0 = peg$at, peg$skip$128() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$129())) ? (peg$const$reply.bare(peg$input.slice($v0, peg$at).replaceAll("\\|", "|"), $v0)) : undefined), true) && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) ? $v0 : peg$FAILED);
}
function peg$parseTupleCell() {
var $v0, $v1, $v2;
return ((!((peg$code === 9 || peg$code === 32)) || peg$skip$110()) && ($v0 = ((peg$code >= 48 && peg$code <= 57 || peg$code === 45 || peg$code === 102 || peg$code === 110 || peg$code === 116) && ($v0 = peg$at, (($v1 = peg$parseLiteral()) !== peg$FAILED && ($v2 = peg$at, peg$rewind($v2, (!((peg$code === 9 || peg$code === 32)) || peg$skip$110()) && (peg$code === 41 || peg$code === 44))) || peg$rewind($v0, false))) ? $v1 : (peg$code === 34 || peg$code === 39) && ($v0 = peg$at, (($v1 = peg$parseQuoted()) !== peg$FAILED && !((peg$code === 61)) || peg$rewind($v0, false))) ? $v1 : (!((peg$code >= 64 && peg$code <= 90 || peg$code >= 97 && peg$code <= 122 || peg$code >= 48 && peg$code <= 57 || peg$code === 34 || peg$code === 36 || peg$code === 39 || peg$code === 45 || peg$code === 95) && peg$peekValueName()) && ($v0 = (($v0 = peg$parseTupleText()) !== peg$FAILED ? $v0 : (peg$code === 40 || peg$code === 91 || peg$code === 123) && ($v0 = peg$at, (($v1 = peg$parseNested()) !== peg$FAILED || peg$rewind($v0, false))) ? $v1 : undefined), true) ? $v0 : peg$FAILED))) !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$110()) ? $v0 : peg$FAILED);
}
function peg$parseCell() {
var $v0, $v1;
return ((!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v0 = (peg$code === peg$first$missingValue && ($v0 = peg$at, (peg$pass(peg$text$missingValue) && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && (peg$code === peg$first$fieldDelimiter && peg$goesOn(peg$text$fieldDelimiter) || (peg$code === peg$first$recordDelimiter && peg$goesOn(peg$text$recordDelimiter) || (peg$code === 10 || peg$code === 13) || !((peg$code >= 0)))) || peg$rewind($v0, false))) ? undefined : ($v0 = peg$parseScalarOrList()) !== peg$FAILED ? $v0 : (peg$code === 91 || peg$code === 123) && ($v0 = peg$at, (($v1 = peg$parseBracketed()) !== peg$FAILED || peg$rewind($v0, false))) ? $v1 : undefined), true) && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) ? $v0 : peg$FAILED);
}
function peg$parseSlotCell() {
var $v0, $v1;
return ((!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v0 = (peg$code === peg$first$missingValue && ($v0 = peg$at, (peg$pass(peg$text$missingValue) && peg$peekCellEnd() || peg$rewind($v0, false))) ? undefined : ($v0 = peg$parseScalar()) !== peg$FAILED ? $v0 : (peg$code === 91 || peg$code === 123) && ($v0 = peg$at, (($v1 = peg$parseBracketed()) !== peg$FAILED || peg$rewind($v0, false))) ? $v1 : undefined), true) && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) ? $v0 : peg$FAILED);
}
function peg$parseOfCell() {
var $v0, $v1;
return ((!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v0 = (peg$code === peg$first$missingValue && ($v0 = peg$at, (peg$pass(peg$text$missingValue) && peg$peekOfCellEnd() || peg$rewind($v0, false))) ? undefined : (peg$code >= 48 && peg$code <= 57 || peg$code === 45 || peg$code === 102 || peg$code === 110 || peg$code === 116) && ($v0 = peg$at, (($v1 = peg$parseLiteral()) !== peg$FAILED && peg$peekOfCellEnd() || peg$rewind($v0, false))) ? $v1 : (peg$code === 34 || peg$code === 39) && ($v0 = peg$at, (($v1 = peg$parseQuoted()) !== peg$FAILED && !((peg$code === 61)) || peg$rewind($v0, false))) ? $v1 : (!((peg$code >= 64 && peg$code <= 90 || peg$code >= 97 && peg$code <= 122 || peg$code >= 48 && peg$code <= 57 || peg$code === 34 || peg$code === 36 || peg$code === 39 || peg$code === 45 || peg$code === 95) && peg$peekValueName()) && ($v0 = (($v0 = peg$parseOfText()) !== peg$FAILED ? $v0 : (peg$code === 40 || peg$code === 91 || peg$code === 123) && ($v0 = peg$at, (($v1 = peg$parseNested()) !== peg$FAILED || peg$rewind($v0, false))) ? $v1 : undefined), true) ? $v0 : peg$FAILED))) !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) ? $v0 : peg$FAILED);
}
function peg$parseNamedCell() {
var $v0, $v1, $v2, $v3;
return ((!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v0 = peg$at, ($v1 = peg$parseValueName()) !== peg$FAILED && (peg$const$layout.countKey(peg$at)) && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v2 = (($v2 = peg$at, (($v3 = peg$parseOfValue()) !== peg$FAILED || peg$rewind($v2, false))) ? $v3 : undefined), true)) && ($v3 = (build.named($v1, $v2, $v0)), true) && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) ? $v3 : peg$FAILED);
}
function peg$parseNamedItem() {
var $v0, $v1, $v2, $v3;
return ((!((peg$code === 9 || peg$code === 32)) || peg$skip$110()) && ($v0 = peg$at, ($v1 = peg$parseValueName()) !== peg$FAILED && (peg$const$layout.countKey(peg$at)) && (!((peg$code === 9 || peg$code === 32)) || peg$skip$110()) && ($v2 = (($v2 = peg$at, (($v3 = peg$parseTupleValue()) !== peg$FAILED || peg$rewind($v2, false))) ? $v3 : undefined), true)) && ($v3 = (build.named($v1, $v2, $v0)), true) && (!((peg$code === 9 || peg$code === 32)) || peg$skip$110()) ? $v3 : peg$FAILED);
}
function peg$parseMarkdownColumn() {
var $start = peg$at, $v0, $v1;
return ((!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v0 = peg$at, peg$skip$115()) && ($v1 = peg$since($v0), true) ? (peg$const$reply.column($v1.trim(), false, null, null, $start)) : peg$FAILED);
}
function peg$parseLineBreak() {
var $v0, $v1;
return ((!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ((peg$code === 13) && peg$pass("\r\n") || (peg$code === 10 || peg$code === 13) && peg$next()) && (!((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32)) || peg$skip$15()) && !((peg$code === -1 || peg$code === 9 || peg$code === 32) && ($v0 = peg$at, peg$rewind($v0, (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && !((peg$code >= 0))))) && ($v1 = peg$parseMargin(), true) ? $v1 : peg$FAILED);
}
function peg$parseRunFields() {
var $v0;
return ((!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && peg$skipBy() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v0 = peg$repeat(peg$parseFieldName, 1, peg$skipComma)) !== peg$FAILED && peg$skipColon() ? $v0 : peg$FAILED);
}
function peg$parseOfHeader() {
var $v0;
return ((!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && (peg$code === 111) && peg$pass("of") && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && (peg$const$layout.allowTuples(true)) && ($v0 = peg$parseOfFields()) !== peg$FAILED ? $v0 : peg$FAILED);
}
function peg$parseMargin() {
var $start = peg$at;
return ((!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) ? (peg$at - $start) : peg$FAILED);
}
function peg$parse$209() {
var $start = peg$at, $v0;
return (($v0 = (($v0 = peg$parseScalar()) !== peg$FAILED ? $v0 : ((peg$code === 91 || peg$code === 123) && peg$next() ? void (build.bracketInList($start)) : peg$FAILED))) !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) ? $v0 : peg$FAILED);
}
function peg$parseReadNextMember() {
var $start = peg$at, $v0, $v1;
return (($v0 = ((($v0 = peg$parseObjectEnd()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : (peg$skipSeparator() && ($v0 = (($v0 = peg$at, (($v1 = peg$parseOpenMember()) !== peg$FAILED || peg$rewind($v0, false))) ? $v1 : peg$parseKeyless())) !== peg$FAILED ? $v0 : peg$FAILED))) !== peg$FAILED && ($v1 = peg$at, peg$skip$46()) && (void (peg$const$reply.stopAt($v1)), true) ? $v0 : peg$FAILED);
}
function peg$parseReadFirstItem() {
var $start = peg$at, $v0, $v1;
return (($v0 = ((($v0 = peg$parseArrayEnd()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : (peg$skipSkip() && ($v0 = peg$parseWholeItem()) !== peg$FAILED ? $v0 : peg$FAILED))) !== peg$FAILED && ($v1 = peg$at, peg$skip$46()) && (void (peg$const$reply.stopAt($v1)), true) ? $v0 : peg$FAILED);
}
function peg$parseReadNextItem() {
var $start = peg$at, $v0, $v1;
return (($v0 = ((($v0 = peg$parseArrayEnd()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : (peg$skipSeparator() && ($v0 = peg$parseWholeItem()) !== peg$FAILED ? $v0 : peg$FAILED))) !== peg$FAILED && ($v1 = peg$at, peg$skip$46()) && (void (peg$const$reply.stopAt($v1)), true) ? $v0 : peg$FAILED);
}
function peg$parseReadFirstMember() {
var $start = peg$at, $v0, $v1;
return (($v0 = ((($v0 = peg$parseObjectEnd()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : (peg$skipSkip() && ($v0 = peg$parseOpenMember()) !== peg$FAILED ? $v0 : peg$FAILED))) !== peg$FAILED && ($v1 = peg$at, peg$skip$46()) && (void (peg$const$reply.stopAt($v1)), true) ? $v0 : peg$FAILED);
}
function peg$parseReadHead() {
var $start = peg$at, $v0, $v1, $v2, $v3, $v4, $v5, $v6;
return (($v0 = ((($v1 = (($v0 = peg$parseName()) !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) ? $v0 : null), true) && ($v2 = peg$parseCount()) !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && (peg$code === 40) && peg$next() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v3 = peg$repeat(peg$parsePlainColumn, 1, peg$skipComma)) !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && (peg$code === 41) && peg$next() && peg$skipColon() && (peg$const$reply.hasMarkInName($v3)) || peg$rewind($start, false)) ? (peg$const$reply.tableHead($v1, $v2, $v3, true, $start)) : (($v1 = (($v0 = peg$parseName()) !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ((peg$code === 58) && peg$next() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()), true) ? $v0 : null), true) && ($v2 = ((peg$code === 91) && ($v2 = peg$at, (($v3 = peg$parseCount()) !== peg$FAILED || peg$rewind($v2, false))) ? $v3 : peg$parseEmptyCount())) !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v4 = ((peg$code === 111 || peg$code === 123) && ($v3 = ((peg$code === 111) && peg$pass("of") && ($v3 = peg$parse_(), true) ? ["of", $v3] : ((peg$code === 123) ? [undefined, ""] : peg$FAILED))) !== peg$FAILED ? $v3 : null), true) && ($v5 = ((peg$code === 40) && ($v5 = peg$at, (($v6 = peg$parseColumns()) !== peg$FAILED || peg$rewind($v5, false))) ? $v6 : (($v5 = peg$at, (peg$code === 123) && peg$next() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v6 = peg$repeat(peg$parseColumn, 1, peg$skipComma)) !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && (peg$code === 125) && peg$next()) ? peg$closure(0, $v5, peg$at)($v6) : peg$FAILED))) !== peg$FAILED && ((peg$code === 9 || peg$code === 32 || peg$code === 58) && ($v6 = peg$at, (peg$skipColon() || peg$rewind($v6, false))) || ($v4 !== null || $v2 === null) && ($v6 = peg$at, peg$peekLineEnd()) && (void (peg$const$reply.slip("header", "read a header that has no colon", $v6)), true)) || peg$rewind($start, false)) ? (peg$const$reply.tableHead($v1, $v2, $v5, $v4 === null, $start)) : (($v1 = (($v0 = peg$parseName()) !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) ? $v0 : null), true) && ($v2 = peg$at, peg$rewind($v2, peg$skip$37() && (peg$code === 58))) && peg$peekHeaderLike() || peg$rewind($start, false)) ? peg$closure(1, $start, peg$at)($v1) : (((peg$code === 42 || peg$code === 45 || peg$code === 8226) && peg$next() || peg$repeat(peg$parse$39, 1, undefined, 3) !== peg$FAILED && (peg$code === 41 || peg$code === 46) && peg$next()) && (peg$code === 9 || peg$code === 32) || peg$rewind($start, false)) ? peg$closure(2, $start, peg$at)() : (peg$code === 42) && (peg$pass("**") && ($v0 = peg$parseNameText()) !== peg$FAILED && (peg$code === 58) && peg$next() && (peg$code === 42) && peg$pass("**") && ((peg$code === 9 || peg$code === 32) || peg$peekLineEnd()) && (peg$const$reply.isName($v0)) || peg$rewind($start, false)) ? peg$closure(3, $start, peg$at)($v0) : (($v0 = peg$parseName()) !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && (peg$code === 58) && peg$next() || peg$rewind($start, false)) ? peg$closure(4, $start, peg$at)($v0) : (($v0 = ((peg$code === 124) && (peg$next() && ($v0 = peg$repeat(peg$parse$41, 1)) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : peg$repeat(peg$parseMarkdownColumn, 2, peg$skip$43))) !== peg$FAILED && peg$peekLineEnd() && (peg$const$reply.countFields($v0) > $v0.length / 2) || peg$rewind($start, false)) ? (peg$const$reply.foreignHead("ReadMarkdownRow", "a Markdown table", $v0, $start)) : (($v0 = peg$repeat(peg$parseCsvColumn, 2, peg$skip$45)) !== peg$FAILED && peg$peekLineEnd() && peg$closure(5, peg$at, peg$at)($v0) || peg$rewind($start, false)) ? (peg$const$reply.foreignHead("ReadCsvRow", "CSV", $v0, $start)) : undefined), true) && ($v1 = peg$at, peg$skip$46()) && (void (peg$const$reply.stopAt($v1)), true) ? $v0 : peg$FAILED);
}
function peg$parseReadValue() {
var $start = peg$at, $v0, $v1;
return (($v0 = ((peg$code === 34 || peg$code === 39) && (($v0 = peg$parseQuotedWord()) !== peg$FAILED && ((peg$code === 9 || peg$code === 32 || peg$code === 44) && ($v1 = peg$at, ((!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && (peg$code === 44) && peg$next() && (void (peg$const$reply.slip("trailing-comma", "left out the comma at the end of a line", $v1)), true) || peg$rewind($v1, false))), true) && peg$peekLineEnd() || peg$rewind($start, false)) ? $v0 : (peg$code >= 48 && peg$code <= 57 || peg$code === 45 || peg$code === 102 || peg$code === 110 || peg$code === 116) && (($v0 = peg$parseLiteral()) !== peg$FAILED && peg$peekLineEnd() || peg$rewind($start, false)) ? $v0 : (peg$code === 62 || peg$code === 124) && (peg$next() && ((peg$code === 43 || peg$code === 45) && peg$next(), true) && peg$peekLineEnd() || peg$rewind($start, false)) ? (peg$const$reply.blockTextMark(peg$input.slice($start, peg$at), $start)) : ($v0 = peg$parseLineText()) !== peg$FAILED ? (peg$const$reply.bare($v0, $start)) : (peg$code === 34 || peg$code === 39) && (($v0 = peg$repeat(peg$parseAnyItem, 2, peg$skip$50)) !== peg$FAILED && peg$peekLineEnd() || peg$rewind($start, false)) ? peg$closure(6, $start, peg$at)($v0) : ((peg$code === 39) && (peg$const$reply.isElidedAt(peg$at)) && ($v0 = peg$parseAnyLineWords()) !== peg$FAILED ? $v0 : peg$FAILED))) !== peg$FAILED && ($v1 = peg$at, peg$skip$46()) && (void (peg$const$reply.stopAt($v1)), true) ? $v0 : peg$FAILED);
}
function peg$parseKeyedOfRow() {
var $start = peg$at, $v0, $v1, $v2;
return (($v0 = ((peg$code === 34 || peg$code === 39) && (($v0 = peg$parseQuoted()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : (!((peg$code === 61 || peg$code === 126) && ((peg$code === 61) || peg$rewind($start, (peg$code === 126) && peg$next() && peg$peekOfCellEnd()))) && ($v0 = peg$parseOfText()) !== peg$FAILED ? $v0 : peg$FAILED))) !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v1 = peg$repeat(peg$parse$195, 0), true) && ($v2 = peg$repeat(peg$parse$193, 0), true) ? (build.keyedTuple($v0, $v1, $v2, $start)) : peg$FAILED);
}
function peg$parseMemberKey() {
var $start = peg$at, $v0;
return (($v0 = ((peg$code === 34 || peg$code === 39) && (($v0 = peg$parseAnyQuoted()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : (($v0 = peg$parseCurlyQuoted()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : peg$parseKeyText())) !== peg$FAILED && (peg$const$layout.countKey(peg$at)) && peg$skipSkip() && (peg$code === 58) && peg$next() && peg$skipSkip() ? $v0 : peg$FAILED);
}
function peg$parseValueName() {
var $start = peg$at, $v0;
return (($v0 = ((peg$code === 34 || peg$code === 39) && (($v0 = peg$parseQuoted()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : (peg$skip$199() ? peg$since($start) : peg$FAILED))) !== peg$FAILED && (peg$code === 61) && peg$next() ? $v0 : peg$FAILED);
}
function peg$parseColumn() {
var $start = peg$at, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8;
return (($v0 = ((peg$code === 34 || peg$code === 39) && (($v0 = peg$parseQuoted()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : peg$parseOfNameText())) !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v2 = ((peg$code === 63) && peg$next() && ($v1 = peg$parse_(), true) ? ["?", $v1] : null), true) && ($v5 = ((peg$code === 40) && ($v3 = peg$at, (($v4 = peg$parseColumns()) !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) || peg$rewind($v3, false))) ? $v4 : null), true) && ($v8 = ((peg$code === 61) && ($v6 = peg$at, (peg$next() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$110()) && ($v7 = peg$parseTupleItem()) !== peg$FAILED || peg$rewind($v6, false))) ? $v7 : null), true) ? (peg$const$reply.column($v0, $v2 !== null, $v5, $v8, $start)) : peg$FAILED);
}
function peg$parseOfField() {
var $start = peg$at, $v0, $v1, $v2, $v3, $v4, $v5, $v6;
return (($v0 = ((peg$code === 34 || peg$code === 39) && (($v0 = peg$parseQuoted()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : peg$parseOfNameText())) !== peg$FAILED && (peg$const$layout.countKey(peg$at)) && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v1 = ((peg$code === 63) && peg$next() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) ? "?" : null), true) && ($v4 = ((peg$code === 40) && ($v2 = peg$at, (($v3 = peg$parseOfFields()) !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) || peg$rewind($v2, false))) ? $v3 : null), true) && ($v5 = (($v5 = peg$at, (($v1 === null) && (peg$code === 61) && peg$next() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$110()) && ($v6 = peg$parseTupleValue()) !== peg$FAILED || peg$rewind($v5, false))) ? $v6 : undefined), true) ? (build.ofField($v0, $v1 !== null, $v4, $v5, $start)) : peg$FAILED);
}
function peg$parse$100() {
var $start = peg$at, $v0, $v1, $v2;
return (($v0 = ((peg$code === 34 || peg$code === 39) && (($v0 = peg$parseQuoted()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : peg$parseKeyText())) !== peg$FAILED && (peg$const$layout.countKey(peg$at)) && (!((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32)) || peg$skip$97()) && (peg$code === 58) && peg$next() && (!((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32)) || peg$skip$97()) && ($v1 = peg$parseInlineValue()) !== peg$FAILED && ($v2 = (build.member($v0, $v1, $start)), true) && (!((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32)) || peg$skip$97()) ? $v2 : peg$FAILED);
}
function peg$parseField() {
var $start = peg$at, $v0, $v1;
return (($v0 = ((peg$code === 46) && peg$next() ? "." : null), true) && ($v1 = peg$parseName()) !== peg$FAILED && (peg$const$layout.countKey(peg$at)) ? (build.field($v1, $v0 !== null, $start)) : peg$FAILED);
}
function peg$parseReadRow() {
var $start = peg$at, $v0, $v1;
return (($v0 = ((peg$code === 61) && (peg$next() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v0 = peg$parseRowValue()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : (($v0 = peg$repeat(peg$parseRowCell, 1, peg$skip$45)) !== peg$FAILED ? (peg$const$reply.record($v0, $start)) : peg$FAILED))) !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ((peg$code === 10 || peg$code === 13) || !((peg$code >= 0))) && ($v1 = peg$at, peg$skip$46()) && (void (peg$const$reply.stopAt($v1)), true) ? $v0 : peg$FAILED);
}
function peg$parseReadItems() {
var $start = peg$at, $v0;
return (($v0 = ((peg$code === 91) && (($v0 = peg$parseAnyArray()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : (($v0 = peg$repeat(peg$parseAnyItem, 1, peg$skipSeparator)) !== peg$FAILED ? (peg$const$reply.list($v0, $start)) : peg$FAILED))) !== peg$FAILED && peg$skipSkip() && !((peg$code >= 0)) ? $v0 : peg$FAILED);
}
function peg$parseReadTaggedText() {
var $start = peg$at, $v0, $v1;
return (($v0 = ((peg$code === 91) && peg$rewind($start, peg$next() && peg$skip$52() && (peg$code === 93) && peg$next() && peg$skip$53() && !((peg$code >= 34 && peg$code <= 35 || peg$code === 39 || peg$code === 47 || peg$code === 91 || peg$code === 123) && ((peg$code === 47) && peg$goesOn("//") || (peg$code === 47) && peg$goesOn("/*") || (peg$code === 35) && peg$goesOn("# ") || (peg$code === 34 || peg$code === 39 || peg$code === 91 || peg$code === 123))) && ($v0 = peg$at, peg$rewind($v0, peg$skip$54()))) && ($v1 = peg$parseAnyLineWords()) !== peg$FAILED ? peg$closure(7, $start, peg$at)($v1) : undefined), true) && ($v1 = peg$at, peg$skip$46()) && (void (peg$const$reply.stopAt($v1)), true) ? $v0 : peg$FAILED);
}
function peg$parseLiteral() {
var $start = peg$at, $v0, $v1;
return (($v0 = ((peg$code >= 48 && peg$code <= 57 || peg$code === 45) && (((peg$code === 45) && peg$next(), true) && ((peg$code === 48) && peg$next() || (peg$code >= 49 && peg$code <= 57) && peg$next() && (!((peg$code >= 48 && peg$code <= 57)) || peg$skip$104())) && ((peg$code === 46) && ($v0 = peg$at, (peg$next() && peg$skip$105() || peg$rewind($v0, false))), true) && ((peg$code === 69 || peg$code === 101) && ($v1 = peg$at, (peg$next() && ((peg$code === 43 || peg$code === 45) && peg$next(), true) && peg$skip$105() || peg$rewind($v1, false))), true) || peg$rewind($start, false)) ? (build.decimal(peg$input, $start, peg$at)) : (peg$code === 116) && peg$pass("true") ? true : (peg$code === 102) && peg$pass("false") ? false : ((peg$code === 110) && peg$pass("null") ? null : peg$FAILED))) !== peg$FAILED ? (peg$const$reply.literal($v0, peg$input.slice($start, peg$at), $start)) : peg$FAILED);
}
function peg$parseKeyedRow() {
var $start = peg$at, $v0, $v1;
return (($v0 = peg$parseRowKey()) !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v1 = peg$repeat(peg$parse$184, 0), true) ? (build.keyedRow($v0, $v1, $start)) : peg$FAILED);
}
function peg$parseKeyedSlotRecord() {
var $start = peg$at, $v0, $v1;
return (($v0 = peg$parseRowKey()) !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v1 = peg$repeat(peg$parse$223, 0), true) ? (build.keyedRow($v0, $v1, $start)) : peg$FAILED);
}
function peg$parseScalarOrList() {
var $start = peg$at, $v0, $v1, $v2;
return (($v0 = peg$parseScalar()) !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v2 = (peg$code === peg$first$nestedDelimiter && ($v1 = peg$repeat(peg$parse$202, 1)) !== peg$FAILED ? $v1 : null), true) ? peg$closure(11, $start, peg$at)($v0, $v2) : peg$FAILED);
}
function peg$parse$98() {
var $v0;
return (($v0 = peg$parseInlineValue()) !== peg$FAILED && (!((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32)) || peg$skip$97()) ? $v0 : peg$FAILED);
}
function peg$parseOfRun() {
var $v0, $v1, $v2;
return (($v0 = peg$parseRunHeader()) !== peg$FAILED && ($v1 = (($v1 = peg$at, (peg$skipFirstOfRow() && ($v2 = peg$repeat(peg$parseOfRow, 1, peg$skipChildLine)) !== peg$FAILED || peg$rewind($v1, false))) ? $v2 : ([])), true) ? (build.run($v0, $v1)) : peg$FAILED);
}
function peg$parseKeyedOfRun() {
var $v0, $v1, $v2;
return (($v0 = peg$parseRunHeader()) !== peg$FAILED && ($v1 = (($v1 = peg$at, (peg$skipFirstOfRow() && ($v2 = peg$repeat(peg$parseKeyedOfRow, 1, peg$skipChildLine)) !== peg$FAILED || peg$rewind($v1, false))) ? $v2 : ([])), true) ? (build.run($v0, $v1)) : peg$FAILED);
}
function peg$parseOpenMember() {
var $start = peg$at, $v0, $v1;
return (($v0 = peg$parseMemberKey()) !== peg$FAILED && ($v1 = ((peg$code === 91 || peg$code === 123) ? undefined : peg$parseWholeItem())) !== peg$FAILED ? (peg$const$reply.member($v0, $v1, $start)) : peg$FAILED);
}
function peg$parseKeyedRun() {
var $v0, $v1;
return (($v0 = peg$parseRunHeader()) !== peg$FAILED && ($v1 = peg$parseKeyedRows(), true) ? (build.run($v0, $v1)) : peg$FAILED);
}
function peg$parseRun() {
var $v0, $v1;
return (($v0 = peg$parseRunHeader()) !== peg$FAILED && ($v1 = peg$parseRows(), true) ? (build.run($v0, $v1)) : peg$FAILED);
}
function peg$parseKeyedSlotRun() {
var $v0, $v1;
return (($v0 = peg$parseRunHeader()) !== peg$FAILED && ($v1 = peg$parseKeyedSlots(), true) ? (build.run($v0, $v1)) : peg$FAILED);
}
function peg$parseSlotRun() {
var $v0, $v1;
return (($v0 = peg$parseRunHeader()) !== peg$FAILED && ($v1 = peg$parseSlots(), true) ? (build.run($v0, $v1)) : peg$FAILED);
}
function peg$parse$41() {
var $v0;
return (($v0 = peg$parseMarkdownColumn()) !== peg$FAILED && (peg$code === 124) && peg$next() ? $v0 : peg$FAILED);
}
function peg$parseEntry() {
var $start = peg$at, $v0, $v1, $v2, $v3, $v4;
return (($v0 = peg$parseName()) !== peg$FAILED && (peg$const$layout.countKey(peg$at)) && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v1 = (($v1 = peg$at, (($v2 = peg$parseCollection()) !== peg$FAILED || peg$rewind($v1, false))) ? $v2 : ((peg$code === 58) && peg$next() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v1 = (($v1 = peg$at, ($v2 = ((peg$code === 91 || peg$code === 123) && (($v2 = peg$parseBracketed()) !== peg$FAILED || peg$rewind($v1, false)) ? $v2 : (peg$code === 34 || peg$code === 39) && (($v2 = peg$parseQuoted()) !== peg$FAILED || peg$rewind($v1, false)) ? $v2 : (peg$code >= 48 && peg$code <= 57 || peg$code === 45 || peg$code === 102 || peg$code === 110 || peg$code === 116) && (($v2 = peg$parseLiteral()) !== peg$FAILED && peg$peekLineEnd() || peg$rewind($v1, false)) ? $v2 : peg$parseLineText())) !== peg$FAILED) ? (build.given($v2, $v1)) : ((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32) && ($v1 = peg$at, (peg$skipIndent() && ($v4 = (($v2 = peg$at, (($v3 = peg$parseEntries()) !== peg$FAILED || peg$rewind($v2, false))) ? $v3 : null), true) && (peg$const$layout.dedent()) && ($v4 !== null) || peg$rewind($v1, false))) ? $v4 : (($v1 = peg$at, peg$peekLineEnd() && !((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32) && peg$peekChildLine())) ? void (build.noEntries($v1)) : peg$FAILED)))) !== peg$FAILED ? $v1 : peg$FAILED))) !== peg$FAILED ? (build.entry($v0, $v1, $start)) : peg$FAILED);
}
function peg$parse$62() {
var $v0;
return (($v0 = peg$parseCompactRow()) !== peg$FAILED && peg$code === peg$first$recordDelimiter && peg$pass(peg$text$recordDelimiter) && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) ? $v0 : peg$FAILED);
}
function peg$parseFieldName() {
var $start = peg$at, $v0;
return (($v0 = peg$parseName()) !== peg$FAILED ? (build.field($v0, false, $start)) : peg$FAILED);
}
function peg$parseTotal() {
var $start = peg$at, $v0;
return (($v0 = peg$parseCount()) !== peg$FAILED ? (build.total($v0, $start)) : peg$FAILED);
}
function peg$parseQuotedWord() {
var $start = peg$at, $v0;
return (($v0 = peg$parseAnyQuoted()) !== peg$FAILED ? (peg$const$reply.quoted($v0, $start, peg$at)) : peg$FAILED);
}
function peg$parseReadWholeRows() {
var $v0, $v1;
return (($v0 = peg$repeat(peg$parse$62, 0), true) && ($v1 = peg$at, peg$skip$46()) && (void (peg$const$reply.stopAt($v1)), true) ? $v0 : peg$FAILED);
}
function peg$parseReadCompactRows() {
var $v0, $v1;
return (($v0 = peg$repeat(peg$parseCompactRow, 1, peg$skip$58)) !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ((peg$code === 10 || peg$code === 13) || !((peg$code >= 0))) && ($v1 = peg$at, peg$skip$46()) && (void (peg$const$reply.stopAt($v1)), true) ? $v0 : peg$FAILED);
}
function peg$parseReadCsvRow() {
var $start = peg$at, $v0, $v1, $v2;
return (($v0 = peg$repeat(peg$parseCsvCell, 1, peg$skip$45)) !== peg$FAILED && ($v1 = (peg$const$reply.record($v0, $start)), true) && ((peg$code === 10 || peg$code === 13) || !((peg$code >= 0))) && ($v2 = peg$at, peg$skip$46()) && (void (peg$const$reply.stopAt($v2)), true) ? $v1 : peg$FAILED);
}
function peg$skipFirstRow() {
var $start = peg$at;
return (((!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && !((peg$code >= 9 && peg$code <= 10 || peg$code === -1 || peg$code === 13 || peg$code === 32) && peg$peekLineEnd()) || peg$rewind($start, false)) || peg$skipRowBreak());
}
function peg$skipFirstOfRow() {
var $start = peg$at;
return (((!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && !((peg$code >= 9 && peg$code <= 10 || peg$code === -1 || peg$code === 13 || peg$code === 32) && peg$peekLineEnd()) || peg$rewind($start, false)) || peg$skipChildLine());
}
function peg$parseCollection() {
var $start = peg$at, $v0, $v1, $v2, $v3, $v4, $v5, $v6;
return ((($v0 = ((peg$code === 91) && (($v0 = peg$parseCount()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : ((peg$const$layout.forgivesCounts) && ($v0 = peg$parseEmptyCount()) !== peg$FAILED ? $v0 : peg$FAILED))) !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v1 = peg$parseFields()) !== peg$FAILED && ($v2 = peg$parseBody()) !== peg$FAILED || peg$rewind($start, false)) ? (build.records("table", $v0, $v1, $v2, $start)) : (($v0 = ((peg$code === 123) && (($v0 = peg$parseKeyedCount()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : ((peg$const$layout.forgivesCounts) && ($v0 = peg$parseEmptyKeyedCount()) !== peg$FAILED ? $v0 : peg$FAILED))) !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v1 = peg$parseFields()) !== peg$FAILED && ($v2 = ((peg$code === 9 || peg$code === 32 || peg$code === 58) && ($v2 = peg$at, (peg$skipColon() && ($v3 = peg$parseKeyedRows(), true) && ($v4 = peg$parseSections(), true) || peg$rewind($v2, false))) ? (build.body($v3, $v4)) : (($v2 = peg$parseRunFields()) !== peg$FAILED && ($v6 = ((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32) && ($v3 = peg$at, (peg$skipIndent() && ($v4 = peg$repeat(peg$parseKeyedRun, 0, peg$skipNextSibling), true) && ($v5 = peg$parseRunSections()) !== peg$FAILED && (peg$const$layout.dedent()) || peg$rewind($v3, false))) ? [$v4, $v5] : null), true) ? (build.runs($v2, $v6)) : peg$FAILED))) !== peg$FAILED || peg$rewind($start, false)) ? (build.records("keyedTable", $v0, $v1, $v2, $start)) : (peg$code === 40) && (peg$next() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v0 = (($v0 = peg$at, (($v2 = (($v1 = peg$parseTypeName()) !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) ? $v1 : null), true) && peg$skipBy() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v3 = peg$parseFieldName()) !== peg$FAILED || peg$rewind($v0, false))) ? (build.groupsHeader($v2 === null ? [] : [$v2], $v3)) : (($v0 = peg$repeat(peg$parseTypeName, 0, peg$skipComma), true) ? (build.groupsHeader($v0, null)) : peg$FAILED)), true) && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && (peg$code === 41) && peg$next() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v1 = ((peg$code === 91) && ($v1 = peg$at, (($v2 = peg$parseEmptyCount()) !== peg$FAILED || peg$rewind($v1, false))) ? $v2 : peg$parseCount())) !== peg$FAILED && peg$skipColon() && ($v4 = ((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32) && ($v2 = peg$at, (peg$skipIndent() && ($v3 = (($v3 = peg$repeat(peg$parseGroup, 1, peg$skipNextSibling)) !== peg$FAILED && ($v6 = ((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32) && ($v4 = peg$at, (peg$skipNextSibling() && ($v5 = peg$parseTotal()) !== peg$FAILED || peg$rewind($v4, false))) ? $v5 : null), true) ? [$v3, $v6] : (($v3 = ([]), true) && ($v6 = ((peg$code === 91) && ($v4 = peg$at, (($v5 = peg$parseTotal()) !== peg$FAILED || peg$rewind($v4, false))) ? $v5 : null), true) ? [$v3, $v6] : peg$FAILED)), true) && (peg$const$layout.dedent()) || peg$rewind($v2, false))) ? $v3 : null), true) || peg$rewind($start, false)) ? (build.groups($v0, $v1, $v4, $start)) : ((peg$code === 91) && (($v0 = ((($v0 = peg$parseCount()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : peg$parseEmptyCount())) !== peg$FAILED && ($v1 = peg$parseOfHeader()) !== peg$FAILED && ($v2 = ((peg$code === 9 || peg$code === 32 || peg$code === 58) && ($v2 = peg$at, (peg$skipColon() && ($v3 = ((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32) && ($v3 = peg$repeat(peg$parse$90, 1)) !== peg$FAILED ? $v3 : ($v3 = peg$at, ((peg$const$layout.forgivesMargins) && ($v4 = peg$repeat(peg$parse$91, 1)) !== peg$FAILED && peg$peekTextEnd() || peg$rewind($v3, false))) ? $v4 : ([])), true) || peg$rewind($v2, false))) ? (build.body($v3, [])) : (($v2 = peg$parseRunFields()) !== peg$FAILED && ($v6 = ((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32) && ($v3 = peg$at, (peg$skipIndent() && ($v4 = peg$repeat(peg$parseOfRun, 0, peg$skipNextSibling), true) && ($v5 = ([]), true) && (peg$const$layout.dedent()) || peg$rewind($v3, false))) ? [$v4, $v5] : null), true) ? (build.runs($v2, $v6)) : peg$FAILED))) !== peg$FAILED && (peg$const$layout.allowTuples(false)) || peg$rewind($start, false)) ? (build.records("ofTable", $v0, $v1, $v2, $start)) : (($v0 = ((peg$code === 123) && (($v0 = peg$parseKeyedCount()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : peg$parseEmptyKeyedCount())) !== peg$FAILED && ($v1 = peg$parseOfHeader()) !== peg$FAILED && ($v2 = ((peg$code === 9 || peg$code === 32 || peg$code === 58) && ($v2 = peg$at, (peg$skipColon() && ($v3 = peg$repeat(peg$parse$94, 0), true) || peg$rewind($v2, false))) ? (build.body($v3, [])) : (($v2 = peg$parseRunFields()) !== peg$FAILED && ($v6 = ((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32) && ($v3 = peg$at, (peg$skipIndent() && ($v4 = peg$repeat(peg$parseKeyedOfRun, 0, peg$skipNextSibling), true) && ($v5 = ([]), true) && (peg$const$layout.dedent()) || peg$rewind($v3, false))) ? [$v4, $v5] : null), true) ? (build.runs($v2, $v6)) : peg$FAILED))) !== peg$FAILED && (peg$const$layout.allowTuples(false)) ? (build.records("keyedOfTable", $v0, $v1, $v2, $start)) : peg$FAILED)));
}
function peg$parse$167() {
var $start = peg$at, $v0, $v1;
return ((($v0 = peg$parseMemberKey()) !== peg$FAILED && ($v1 = peg$parseAnyItem()) !== peg$FAILED || peg$rewind($start, false)) ? (peg$const$reply.member($v0, $v1, $start)) : peg$parseKeyless());
}
function peg$parseGroup() {
var $start = peg$at, $v0, $v1, $v2, $v3, $v4;
return ((($v1 = (($v0 = ((peg$code === 34 || peg$code === 39) && (($v0 = peg$parseQuoted()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : (peg$code >= 48 && peg$code <= 57 || peg$code === 45 || peg$code === 102 || peg$code === 110 || peg$code === 116) && (($v0 = peg$parseLiteral()) !== peg$FAILED && ($v1 = peg$at, peg$rewind($v1, (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && (peg$code === 40))) || peg$rewind($start, false)) ? $v0 : (!((peg$code === 46)) && ($v0 = peg$parseNameText()) !== peg$FAILED ? $v0 : peg$FAILED))) !== peg$FAILED ? (build.groupName($v0, peg$input.slice($start, peg$at))) : null), true) && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v2 = peg$parseFields()) !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v3 = peg$parseCount()) !== peg$FAILED && ($v4 = peg$parseBody()) !== peg$FAILED || peg$rewind($start, false)) ? (build.group($v1, $v3, $v2, $v4, $start)) : (!((peg$code === 91)) && peg$skip$26() ? void (build.malformedGroup(peg$input.slice($start, peg$at), $start)) : peg$FAILED));
}
function peg$parseEmptySlot() {
return ((((peg$code === 61) || peg$code === peg$first$missingValue) && ((peg$code === 61) && peg$next() || peg$code === peg$first$missingValue && peg$pass(peg$text$missingValue)), true) && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && (peg$code === peg$first$recordDelimiter && peg$goesOn(peg$text$recordDelimiter) || (peg$code === 10 || peg$code === 13) || !((peg$code >= 0))) ? undefined : peg$FAILED);
}
function peg$parseKeyedRows() {
var $start = peg$at, $v0;
return ((peg$skipFirstRow() && ($v0 = peg$repeat(peg$parseKeyedRow, 1, peg$skipNextRow)) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : ([]));
}
function peg$parseRows() {
var $start = peg$at, $v0;
return ((peg$skipFirstRow() && ($v0 = peg$repeat(peg$parseRow, 1, peg$skipNextRow)) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : ([]));
}
function peg$parseKeyedSlots() {
var $start = peg$at, $v0;
return ((peg$skipFirstRow() && ($v0 = peg$repeat(peg$parseKeyedSlot, 1, peg$skipNextRow)) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : ([]));
}
function peg$parseSlots() {
var $start = peg$at, $v0;
return ((peg$skipFirstRow() && ($v0 = peg$repeat(peg$parseSlot, 1, peg$skipNextRow)) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : ([]));
}
function peg$skipSeparator() {
var $start = peg$at;
return ((peg$skipSkip() && (peg$code === 44) && peg$next() && peg$skipSkip() || peg$rewind($start, false)) || !((peg$const$reply.isInRow)) && (!((peg$code === 9 || peg$code === 32)) || peg$skip$110()) && ((peg$code === 13) && peg$goesOn("\r\n") || (peg$code === 10 || peg$code === 13)) && peg$skipSkip() && !((peg$code === 93 || peg$code === 125)) && (void (peg$const$reply.slip("missing-comma", "took a line break for a comma", $start)), true));
}
function peg$parseReadMarkdownRow() {
var $v0, $v1, $v2, $v3;
return (((peg$code === 124) && peg$next(), true) && ($v0 = peg$at, ($v1 = peg$repeat(peg$parseMarkdownCell, 1, peg$skip$60)) !== peg$FAILED) && ($v2 = (peg$const$reply.record($v1, $v0)), true) && ((peg$code === 124) && peg$next(), true) && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ((peg$code === 10 || peg$code === 13) || !((peg$code >= 0))) && ($v3 = peg$at, peg$skip$46()) && (void (peg$const$reply.stopAt($v3)), true) ? $v2 : peg$FAILED);
}
function peg$parseDocument() {
var $v0, $v1;
return (((peg$code === 65279) && peg$next(), true) && (!((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32)) || peg$skip$15()) && peg$skipFirstMargin() && ($v0 = (($v0 = peg$at, (($v1 = peg$parseCollection()) !== peg$FAILED || peg$rewind($v0, false))) ? $v1 : ($v0 = peg$at, (($v1 = peg$parseEntries()) !== peg$FAILED || peg$rewind($v0, false))) ? $v1 : ($v0 = peg$at, ((peg$const$layout.spanLines()) && ($v1 = ((peg$code === 91 || peg$code === 123) && (($v1 = peg$parseBracketed()) !== peg$FAILED || peg$rewind($v0, false)) ? $v1 : (peg$code === 34 || peg$code === 39) && (($v1 = peg$parseQuoted()) !== peg$FAILED || peg$rewind($v0, false)) ? $v1 : (($v1 = peg$parseLiteral()) !== peg$FAILED && peg$peekLineEnd() ? $v1 : peg$FAILED))) !== peg$FAILED || peg$rewind($v0, false))) ? (build.given($v1, $v0)) : (($v0 = peg$at, !(((peg$code >= 39 && peg$code <= 40 || peg$code === 34 || peg$code === 91 || peg$code === 123) || peg$rewind($v0, peg$skipName() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ((peg$code === 58) || ($v1 = peg$at, peg$rewind($v1, peg$parseAnyCount() !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && (peg$code === 111) && peg$goesOn("of"))))))) && peg$skip$26()) ? void (build.missingRoot(peg$input.slice($v0, peg$at), $v0)) : peg$FAILED))) !== peg$FAILED && peg$skipTextEnd() ? (build.document(peg$input, $v0)) : peg$FAILED);
}
function peg$parseListSlot() {
var $start = peg$at, $v0;
return (((peg$code >= 9 && peg$code <= 10 || peg$code === -1 || peg$code === 13 || peg$code === 32 || peg$code === 61) || peg$code === peg$first$missingValue || peg$code === peg$first$recordDelimiter) && (($v0 = peg$parseEmptySlot()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : (peg$code === 61) && (($v0 = peg$parseGiven()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : (!((peg$code === 61)) && ($v0 = peg$repeat(peg$parse$209, 1, peg$skip$210)) !== peg$FAILED ? (build.list($v0, $start)) : peg$FAILED));
}
function peg$parseKeyedSlot() {
var $start = peg$at, $v0;
return (((peg$code >= 9 && peg$code <= 10 || peg$code === -1 || peg$code === 13 || peg$code === 32 || peg$code === 61) || peg$code === peg$first$missingValue || peg$code === peg$first$recordDelimiter) && (($v0 = peg$parseEmptySlot()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : (peg$code === 61) && (($v0 = peg$parseGiven()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : peg$repeat(peg$parseKeyedSlotRecord, 1, peg$skip$210));
}
function peg$parseSlot() {
var $start = peg$at, $v0;
return (((peg$code >= 9 && peg$code <= 10 || peg$code === -1 || peg$code === 13 || peg$code === 32 || peg$code === 61) || peg$code === peg$first$missingValue || peg$code === peg$first$recordDelimiter) && (($v0 = peg$parseEmptySlot()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : (peg$code === 61) && (($v0 = peg$parseGiven()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : peg$repeat(peg$parseSlotRecord, 1, peg$skip$210));
}
function peg$parse$91() {
var $v0, $v1;
return (peg$skipNextSibling() && !(($v0 = peg$at, peg$rewind($v0, peg$skipName() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ((peg$code === 58) && ($v1 = peg$at, peg$rewind($v1, peg$next() && ((peg$code === 9 || peg$code === 32) && peg$peekSpace() || peg$peekLineEnd()))) || ($v1 = peg$at, peg$rewind($v1, peg$parseAnyCount() !== peg$FAILED)))))) && ($v1 = peg$parseOfRow()) !== peg$FAILED ? $v1 : peg$FAILED);
}
function peg$parseAnyLineWords() {
var $start = peg$at;
return (peg$skip$54() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$117()) ? (peg$const$reply.bare(peg$input.slice($start, peg$at), $start)) : peg$FAILED);
}
function peg$parseCellWords() {
var $start = peg$at;
return (peg$skip$172() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$173()) ? (peg$const$reply.bare(peg$input.slice($start, peg$at), $start)) : peg$FAILED);
}
function peg$parseRowTupleCell() {
var $v0, $v1, $v2, $v3, $v4;
return (peg$skipSkip() && ($v0 = (($v0 = peg$at, (($v1 = peg$parseCellName()) !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$110()) && ($v4 = (($v2 = peg$at, (($v3 = peg$parseTupleItem()) !== peg$FAILED || peg$rewind($v2, false))) ? $v3 : null), true) || peg$rewind($v0, false))) ? (peg$const$reply.named($v1, $v4, $v0)) : ($v0 = peg$at, (($v1 = peg$parseTupleItem()) !== peg$FAILED || peg$rewind($v0, false))) ? $v1 : undefined), true) && peg$skipSkip() ? $v0 : peg$FAILED);
}
function peg$parse$90() {
var $v0;
return (peg$skipChildLine() && ($v0 = peg$parseOfRow()) !== peg$FAILED ? $v0 : peg$FAILED);
}
function peg$parse$94() {
var $v0;
return (peg$skipChildLine() && ($v0 = peg$parseKeyedOfRow()) !== peg$FAILED ? $v0 : peg$FAILED);
}
function peg$parse$146() {
var $v0;
return (peg$skipNextSibling() && ($v0 = peg$parseSection()) !== peg$FAILED ? $v0 : peg$FAILED);
}
function peg$parseObjectEnd() {
return (peg$skipSkip() && ((peg$code === 125) && peg$next() || peg$parseTrailingComma() !== peg$FAILED && (peg$code === 125) && peg$next()) ? null : peg$FAILED);
}
function peg$parseArrayEnd() {
return (peg$skipSkip() && ((peg$code === 93) && peg$next() || peg$parseTrailingComma() !== peg$FAILED && (peg$code === 93) && peg$next()) ? null : peg$FAILED);
}
function peg$parseKeyedCount() {
var $v0, $v1;
return ((peg$code === 123) && peg$next() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v0 = peg$at, peg$skip$105()) && ($v1 = (Number(peg$input.slice($v0, peg$at))), true) && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && (peg$code === 125) && peg$next() ? $v1 : peg$FAILED);
}
function peg$parseEmptyKeyedCount() {
return ((peg$code === 123) && peg$next() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && (peg$code === 125) && peg$next() ? null : peg$FAILED);
}
function peg$parseAnyObject() {
var $start = peg$at, $v0;
return ((peg$code === 123) && peg$next() && (peg$const$layout.descend(peg$at)) && peg$skipSkip() && ($v0 = peg$repeat(peg$parse$167, 0, peg$skipSeparator), true) && (peg$const$layout.ascend()) && peg$parseObjectEnd() !== peg$FAILED ? (peg$const$reply.object($v0, $start, peg$at)) : peg$FAILED);
}
function peg$parseSlotRecord() {
var $start = peg$at, $v0;
return ((peg$code === 126) && (peg$next() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && (peg$code === peg$first$nestedDelimiter && peg$goesOn(peg$text$nestedDelimiter) || (peg$code === peg$first$recordDelimiter && peg$goesOn(peg$text$recordDelimiter) || (peg$code === 10 || peg$code === 13) || !((peg$code >= 0)))) || peg$rewind($start, false)) ? (build.row([], $start)) : (!((peg$code === 61)) && ($v0 = peg$repeat(peg$parseSlotCell, 1, peg$skip$45)) !== peg$FAILED ? (build.row($v0, $start)) : peg$FAILED));
}
function peg$parseSpace() {
var $v0;
return ((peg$code === 32) && peg$next() ? " " : (!((peg$code === peg$first$fieldDelimiter || peg$code === peg$first$recordDelimiter || peg$code === peg$first$nestedDelimiter) && (peg$code === peg$first$fieldDelimiter && peg$goesOn(peg$text$fieldDelimiter) || peg$code === peg$first$recordDelimiter && peg$goesOn(peg$text$recordDelimiter) || peg$code === peg$first$nestedDelimiter && peg$goesOn(peg$text$nestedDelimiter))) && (peg$code === 9) && peg$next() && ($v0 = "\t", true) ? [undefined, $v0] : peg$FAILED));
}
function peg$skipSpace() {
return ((peg$code === 32) && peg$next() || !((peg$code === peg$first$fieldDelimiter || peg$code === peg$first$recordDelimiter || peg$code === peg$first$nestedDelimiter) && (peg$code === peg$first$fieldDelimiter && peg$goesOn(peg$text$fieldDelimiter) || peg$code === peg$first$recordDelimiter && peg$goesOn(peg$text$recordDelimiter) || peg$code === peg$first$nestedDelimiter && peg$goesOn(peg$text$nestedDelimiter))) && (peg$code === 9) && peg$next());
}
function peg$peekSpace() {
var $start = peg$at;
return ((peg$code === 32) || peg$rewind($start, !((peg$code === peg$first$fieldDelimiter || peg$code === peg$first$recordDelimiter || peg$code === peg$first$nestedDelimiter) && (peg$code === peg$first$fieldDelimiter && peg$goesOn(peg$text$fieldDelimiter) || peg$code === peg$first$recordDelimiter && peg$goesOn(peg$text$recordDelimiter) || peg$code === peg$first$nestedDelimiter && peg$goesOn(peg$text$nestedDelimiter))) && (peg$code === 9)));
}
function peg$parseReadText() {
var $start = peg$at, $v0;
return ((peg$code === 34 || peg$code === 39) && (($v0 = peg$parseQuotedWord()) !== peg$FAILED && !((peg$code >= 0)) || peg$rewind($start, false)) ? $v0 : (peg$code >= 48 && peg$code <= 57 || peg$code === 45 || peg$code === 102 || peg$code === 110 || peg$code === 116) && (($v0 = peg$parseLiteral()) !== peg$FAILED && !((peg$code >= 0)) || peg$rewind($start, false)) ? $v0 : (peg$skip$46() ? (peg$const$reply.bare(peg$input.slice($start, peg$at), 0)) : peg$FAILED));
}
function peg$parseTypeName() {
var $start = peg$at, $v0;
return ((peg$code === 34 || peg$code === 39) && (($v0 = peg$parseQuoted()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : (!((peg$code === 34 || peg$code === 39 || peg$code === 98) && ((peg$code === 34 || peg$code === 39) || peg$peekBy())) && peg$skip$113() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$148()) ? peg$since($start) : peg$FAILED));
}
function peg$parseRowKey() {
var $start = peg$at, $v0;
return ((peg$code === 34 || peg$code === 39) && (($v0 = peg$parseQuoted()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : (!((peg$code === 61 || peg$code === 126) && ((peg$code === 61) || peg$rewind($start, (peg$code === 126) && peg$next() && peg$peekCellEnd()))) && ($v0 = peg$parseCellText()) !== peg$FAILED ? $v0 : peg$FAILED));
}
function peg$parseAnyItem() {
var $start = peg$at, $v0, $v1, $v2;
return ((peg$code === 34 || peg$code === 39) && (($v0 = peg$parseQuotedWord()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : ((peg$const$reply.isJson) && ($v0 = peg$parseCurlyQuoted()) !== peg$FAILED || peg$rewind($start, false)) ? (peg$const$reply.quoted($v0, $start, peg$at)) : (peg$code >= 48 && peg$code <= 57 || peg$code === 45 || peg$code === 102 || peg$code === 110 || peg$code === 116) && (($v0 = peg$parseLiteral()) !== peg$FAILED && ($v1 = peg$at, peg$rewind($v1, (!((peg$code === 9 || peg$code === 32)) || peg$skip$110()) && ((peg$code === 10 || peg$code === 13 || peg$code === 44 || peg$code === 93 || peg$code === 125) || ($v2 = peg$at, peg$rewind($v2, (peg$const$reply.isJson) && ((peg$code === 47) && peg$goesOn("//") || (peg$code === 47) && peg$goesOn("/*") || (peg$code === 35) && peg$goesOn("# "))))))) || peg$rewind($start, false)) ? $v0 : (peg$code === 91) && (($v0 = peg$parseAnyArray()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : (peg$code === 123) && (($v0 = peg$parseAnyObject()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : (peg$code === 40) && ((peg$const$reply.isInRow) && ($v0 = peg$parseRowTuple()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : (($v0 = peg$parseInlineText()) !== peg$FAILED ? (peg$const$reply.bare($v0, $start)) : peg$FAILED));
}
function peg$parseName() {
var $start = peg$at, $v0;
return ((peg$code === 34 || peg$code === 39) && (($v0 = peg$parseQuoted()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : peg$parseNameText());
}
function peg$parseAnyQuoted() {
var $start = peg$at, $v0, $v1;
return ((peg$code === 34 || peg$code === 39) && (($v0 = peg$parseQuoted()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : (peg$code === 34) && (peg$next() && ($v0 = peg$at, peg$skip$103() && (!((peg$code === 10 || peg$code === 13)) || peg$skip$164())) && ($v1 = peg$since($v0), true) && ((peg$code === 34) && peg$next() || ((peg$code === 92) && peg$next() && ((peg$code === 117) && peg$next() && (!((peg$code >= 48 && peg$code <= 57 || peg$code >= 65 && peg$code <= 70 || peg$code >= 97 && peg$code <= 102)) || peg$skip$165()), true), true) && !((peg$code >= 0)) && (peg$const$reply.runOut())) || peg$rewind($start, false)) ? peg$closure(8, $start, peg$at)($v1) : ((peg$code === 39) && peg$next() && peg$skip$101() && ((peg$code === 92) && peg$next() && ((peg$code === 117) && peg$next() && (!((peg$code >= 48 && peg$code <= 57 || peg$code >= 65 && peg$code <= 70 || peg$code >= 97 && peg$code <= 102)) || peg$skip$165()), true), true) && !((peg$code >= 0)) && (peg$const$reply.runOut()) && ($v0 = [undefined, undefined], true) ? $v0 : peg$FAILED));
}
function peg$parseInlineValue() {
var $start = peg$at, $v0, $v1;
return ((peg$code === 34 || peg$code === 39) && (($v0 = peg$parseQuoted()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : (peg$code >= 48 && peg$code <= 57 || peg$code === 45 || peg$code === 102 || peg$code === 110 || peg$code === 116) && (($v0 = peg$parseLiteral()) !== peg$FAILED && ($v1 = peg$at, peg$rewind($v1, (!((peg$code === 9 || peg$code === 32)) || peg$skip$110()) && ((peg$code === 10 || peg$code === 13 || peg$code === 44 || peg$code === 93 || peg$code === 125) || !((peg$code >= 0))))) || peg$rewind($start, false)) ? $v0 : !((peg$code === 40) && peg$rewind($start, peg$next() && (peg$const$layout.allowsTuples))) && ($v0 = peg$parseInlineText()) !== peg$FAILED ? $v0 : (peg$code === 40) && ((peg$const$layout.allowsTuples) && ($v0 = peg$parseTuple()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : peg$parseBracketed());
}
function peg$parseTupleValue() {
var $start = peg$at, $v0, $v1;
return ((peg$code === 34 || peg$code === 39) && (($v0 = peg$parseQuoted()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : (peg$code >= 48 && peg$code <= 57 || peg$code === 45 || peg$code === 102 || peg$code === 110 || peg$code === 116) && (($v0 = peg$parseLiteral()) !== peg$FAILED && ($v1 = peg$at, peg$rewind($v1, (!((peg$code === 9 || peg$code === 32)) || peg$skip$110()) && (peg$code === 41 || peg$code === 44))) || peg$rewind($start, false)) ? $v0 : ($v0 = peg$parseTupleText()) !== peg$FAILED ? $v0 : peg$parseNested());
}
function peg$parseOfValue() {
var $start = peg$at, $v0;
return ((peg$code === 34 || peg$code === 39) && (($v0 = peg$parseQuoted()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : (peg$code >= 48 && peg$code <= 57 || peg$code === 45 || peg$code === 102 || peg$code === 110 || peg$code === 116) && (($v0 = peg$parseLiteral()) !== peg$FAILED && peg$peekOfCellEnd() || peg$rewind($start, false)) ? $v0 : ($v0 = peg$parseOfText()) !== peg$FAILED ? $v0 : peg$parseNested());
}
function peg$parseLabel() {
var $start = peg$at, $v0;
return ((peg$code === 34 || peg$code === 39) && (($v0 = peg$parseQuoted()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : peg$code === peg$first$missingValue && (peg$pass(peg$text$missingValue) && peg$peekLabelEnd() || peg$rewind($start, false)) ? undefined : (peg$code >= 48 && peg$code <= 57 || peg$code === 45 || peg$code === 102 || peg$code === 110 || peg$code === 116) && (($v0 = peg$parseLiteral()) !== peg$FAILED && peg$peekLabelEnd() || peg$rewind($start, false)) ? $v0 : !((peg$code === 34 || peg$code === 39 || peg$code === 123)) && peg$skip$212() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$213()) ? peg$since($start) : undefined);
}
function peg$parseScalar() {
var $start = peg$at, $v0;
return ((peg$code === 34 || peg$code === 39) && (($v0 = peg$parseQuoted()) !== peg$FAILED || peg$rewind($start, false)) ? (peg$const$reply.quoted($v0, $start, peg$at)) : (peg$code >= 48 && peg$code <= 57 || peg$code === 45 || peg$code === 102 || peg$code === 110 || peg$code === 116) && (($v0 = peg$parseLiteral()) !== peg$FAILED && peg$peekCellEnd() || peg$rewind($start, false)) ? $v0 : (($v0 = peg$parseCellText()) !== peg$FAILED ? (peg$const$reply.bare($v0, $start)) : peg$FAILED));
}
function peg$skipName() {
var $start = peg$at;
return ((peg$code === 34 || peg$code === 39) && (peg$parseQuoted() !== peg$FAILED || peg$rewind($start, false)) || peg$skipNameText());
}
function peg$parseQuoted() {
var $start = peg$at, $v0, $v1, $v2;
return ((peg$code === 39) && (peg$next() && ($v0 = peg$at, peg$skip$101()) && ($v1 = peg$since($v0), true) && ($v2 = ((peg$code === 39) && peg$next() ? "'" : peg$parseUnclosed())) !== peg$FAILED || peg$rewind($start, false)) ? (build.string($v1, $v2)) : ((peg$code === 34) && peg$next() && ($v0 = peg$at, peg$skip$103()) && ($v1 = peg$since($v0), true) && ($v2 = ((peg$code === 34) && peg$next() && ($v2 = "\"", true) ? $v2 : peg$parseUnclosed())) !== peg$FAILED ? (build.string($v1, $v2)) : peg$FAILED));
}
function peg$parseNested() {
var $start = peg$at, $v0;
return ((peg$code === 40) && (($v0 = peg$parseTuple()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : peg$parseBracketed());
}
function peg$skipAnyFields() {
var $start = peg$at;
return ((peg$code === 40) && (peg$skipFields() || peg$rewind($start, false)) || (peg$code === 40) && peg$next() && peg$skip$162() && ((peg$code === 41) && peg$next() || !((peg$code >= 0))));
}
function peg$parseFields() {
var $v0;
return ((peg$code === 40) && peg$next() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v0 = peg$repeat(peg$parseField, 0, peg$skipComma), true) && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && (peg$code === 41) && peg$next() ? $v0 : peg$FAILED);
}
function peg$parseTuple() {
var $start = peg$at, $v0, $v1;
return ((peg$code === 40) && peg$next() && (peg$const$layout.countKey(peg$at)) && (peg$const$layout.descend(peg$at)) && ($v0 = (($v0 = peg$repeat(peg$parseTupleCell, 1, peg$skip$169)) !== peg$FAILED && ($v1 = peg$repeat(peg$parse$218, 0), true) ? [$v0, $v1] : (($v0 = ([]), true) && ($v1 = peg$repeat(peg$parseNamedItem, 0, peg$skip$169), true) ? [$v0, $v1] : peg$FAILED)), true) && (peg$const$layout.ascend()) && (peg$code === 41) && peg$next() ? (build.tuple($v0[0], $v0[1], $start)) : peg$FAILED);
}
function peg$parseColumns() {
var $v0;
return ((peg$code === 40) && peg$next() && (peg$const$layout.descend(peg$at)) && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v0 = peg$repeat(peg$parseColumn, 0, peg$skipComma), true) && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && (peg$const$layout.ascend()) && (peg$code === 41) && peg$next() ? $v0 : peg$FAILED);
}
function peg$parseOfFields() {
var $v0;
return ((peg$code === 40) && peg$next() && (peg$const$layout.descend(peg$at)) && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v0 = peg$repeat(peg$parseOfField, 0, peg$skipComma), true) && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && (peg$const$layout.ascend()) && (peg$code === 41) && peg$next() ? $v0 : peg$FAILED);
}
function peg$parseRowTuple() {
var $start = peg$at, $v0;
return ((peg$code === 40) && peg$next() && (peg$const$layout.descend(peg$at)) && ($v0 = peg$repeat(peg$parseRowTupleCell, 1, peg$skip$169)) !== peg$FAILED && (peg$const$layout.ascend()) && (peg$code === 41) && peg$next() ? (peg$const$reply.record($v0, $start)) : peg$FAILED);
}
function peg$parse$218() {
var $v0;
return ((peg$code === 44) && peg$next() && ($v0 = peg$parseNamedItem()) !== peg$FAILED ? $v0 : peg$FAILED);
}
function peg$parseTrailingComma() {
var $start = peg$at;
return ((peg$code === 44) && peg$next() && peg$skipSkip() && (peg$code === 93 || peg$code === 125) ? void (peg$const$reply.slip("trailing-comma", "left out a trailing comma", $start)) : peg$FAILED);
}
function peg$parseSection() {
var $start = peg$at, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8;
return ((peg$code === 46) && peg$next() && ($v0 = peg$parseName()) !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v1 = ((peg$code === 40) && ($v1 = peg$at, (($v2 = peg$parseFields()) !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v3 = peg$parseCount()) !== peg$FAILED && ($v4 = peg$parseSectionBody()) !== peg$FAILED || peg$rewind($v1, false))) ? (build.records("objectSection", $v3, $v2, $v4, $v1)) : (peg$code === 91) && ($v1 = peg$at, (($v2 = peg$parseCount()) !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v3 = peg$parseFields()) !== peg$FAILED && ($v4 = peg$parseSectionBody()) !== peg$FAILED || peg$rewind($v1, false))) ? (build.records("arraySection", $v2, $v3, $v4, $v1)) : (peg$code === 123) && ($v1 = peg$at, (($v2 = peg$parseKeyedCount()) !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v3 = peg$parseFields()) !== peg$FAILED && ($v4 = ((peg$code === 9 || peg$code === 32 || peg$code === 58) && ($v4 = peg$at, (peg$skipColon() && ($v5 = peg$parseKeyedSlots(), true) && ($v6 = peg$parseSections(), true) || peg$rewind($v4, false))) ? (build.body($v5, $v6)) : (($v4 = peg$parseRunFields()) !== peg$FAILED && ($v8 = ((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32) && ($v5 = peg$at, (peg$skipIndent() && ($v6 = peg$repeat(peg$parseKeyedSlotRun, 0, peg$skipNextSibling), true) && ($v7 = peg$parseRunSections()) !== peg$FAILED && (peg$const$layout.dedent()) || peg$rewind($v5, false))) ? [$v6, $v7] : null), true) ? (build.runs($v4, $v8)) : peg$FAILED))) !== peg$FAILED || peg$rewind($v1, false))) ? (build.records("keyedSection", $v2, $v3, $v4, $v1)) : (($v1 = peg$at, (peg$code === 58) && peg$next() && ($v2 = (($v2 = peg$at, (peg$skipFirstRow() && ($v3 = peg$repeat(peg$parseListSlot, 1, peg$skipNextRow)) !== peg$FAILED || peg$rewind($v2, false))) ? $v3 : ([])), true)) ? (build.listSection($v2, $v1)) : peg$FAILED))) !== peg$FAILED ? (build.section($v0, $v1, $start)) : peg$FAILED);
}
function peg$parseRow() {
var $start = peg$at, $v0;
return ((peg$code === 61) && (($v0 = peg$parseGiven()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : (peg$code === 126) && (peg$next() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && (peg$code === peg$first$recordDelimiter && peg$goesOn(peg$text$recordDelimiter) || (peg$code === 10 || peg$code === 13) || !((peg$code >= 0))) || peg$rewind($start, false)) ? (build.row([], $start)) : (!((peg$code === 61)) && ($v0 = peg$repeat(peg$parseCell, 1, peg$skip$45)) !== peg$FAILED ? (build.row($v0, $start)) : peg$FAILED));
}
function peg$parseCompactRow() {
var $start = peg$at, $v0, $v1;
return ((peg$code === 61) && (peg$next() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v0 = (($v0 = peg$parseScalar()) !== peg$FAILED ? $v0 : (peg$code === 91) && ($v0 = peg$at, (($v1 = peg$parseAnyArray()) !== peg$FAILED || peg$rewind($v0, false))) ? $v1 : peg$parseAnyObject())) !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) || peg$rewind($start, false)) ? $v0 : (($v0 = peg$repeat(peg$parse$127, 1, peg$skip$45)) !== peg$FAILED ? (peg$const$reply.record($v0, $start)) : peg$FAILED));
}
function peg$parseOfRow() {
var $start = peg$at, $v0, $v1;
return ((peg$code === 61) && (peg$next() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v0 = peg$parseOfValue()) !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) || peg$rewind($start, false)) ? (build.given($v0, $start)) : (peg$code === 126) && (peg$next() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && peg$peekLineEnd() || peg$rewind($start, false)) ? (build.tuple([], [], $start)) : !((peg$code === 61)) && ($v0 = peg$repeat(peg$parseOfCell, 1, peg$skip$45)) !== peg$FAILED && ($v1 = peg$repeat(peg$parse$193, 0), true) ? (build.tuple($v0, $v1, $start)) : (($v0 = peg$repeat(peg$parseNamedCell, 1, peg$skip$45)) !== peg$FAILED ? (build.tuple([], $v0, $start)) : peg$FAILED));
}
function peg$parseGiven() {
var $start = peg$at, $v0;
return ((peg$code === 61) && peg$next() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v0 = (($v0 = peg$parseScalar()) !== peg$FAILED ? $v0 : peg$parseBracketed())) !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) ? (build.given($v0, $start)) : peg$FAILED);
}
function peg$parseCurlyQuoted() {
var $start = peg$at, $v0, $v1, $v2, $v3;
return ((peg$code === 8220) && peg$next() && ($v0 = peg$at, peg$skip$166()) && ($v1 = peg$since($v0), true) && ((peg$code === 8221) && peg$next() || !((peg$const$reply.isLast)) && !((peg$code >= 0)) && (peg$const$reply.runOut())) && ($v2 = peg$at, peg$rewind($v2, (!((peg$code === 9 || peg$code === 32)) || peg$skip$110()) && ((peg$code === 10 || peg$code === 13 || peg$code === 44 || peg$code === 58 || peg$code === 93 || peg$code === 125) || ($v3 = peg$at, peg$rewind($v3, !((peg$code >= 0)) && (peg$const$reply.runOut())))))) ? peg$closure(9, $start, peg$at)($v1) : peg$FAILED);
}
function peg$parseBody() {
var $start = peg$at, $v0, $v1, $v2, $v3, $v4;
return ((peg$code === 9 || peg$code === 32 || peg$code === 58) && (peg$skipColon() && ($v0 = peg$parseRows(), true) && ($v1 = peg$parseSections(), true) || peg$rewind($start, false)) ? (build.body($v0, $v1)) : (($v0 = peg$parseRunFields()) !== peg$FAILED && ($v4 = ((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32) && ($v1 = peg$at, (peg$skipIndent() && ($v2 = peg$repeat(peg$parseRun, 0, peg$skipNextSibling), true) && ($v3 = peg$parseRunSections()) !== peg$FAILED && (peg$const$layout.dedent()) || peg$rewind($v1, false))) ? [$v2, $v3] : null), true) ? (build.runs($v0, $v4)) : peg$FAILED));
}
function peg$parseSectionBody() {
var $start = peg$at, $v0, $v1, $v2, $v3, $v4;
return ((peg$code === 9 || peg$code === 32 || peg$code === 58) && (peg$skipColon() && ($v0 = peg$parseSlots(), true) && ($v1 = peg$parseSections(), true) || peg$rewind($start, false)) ? (build.body($v0, $v1)) : (($v0 = peg$parseRunFields()) !== peg$FAILED && ($v4 = ((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32) && ($v1 = peg$at, (peg$skipIndent() && ($v2 = peg$repeat(peg$parseSlotRun, 0, peg$skipNextSibling), true) && ($v3 = peg$parseRunSections()) !== peg$FAILED && (peg$const$layout.dedent()) || peg$rewind($v1, false))) ? [$v2, $v3] : null), true) ? (build.runs($v0, $v4)) : peg$FAILED));
}
function peg$parseWholeItem() {
var $start = peg$at, $v0, $v1, $v2;
return ((peg$code === 91 || peg$code === 123) && ($v0 = peg$parseAnyItem()) !== peg$FAILED ? $v0 : ((peg$const$reply.isLast) && ($v0 = peg$parseQuotedWord()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : (($v0 = peg$parseAnyItem()) !== peg$FAILED && ($v1 = peg$at, peg$rewind($v1, (!((peg$code === 9 || peg$code === 32)) || peg$skip$110()) && ($v2 = peg$at, peg$rewind($v2, ((peg$code === -1) && !((peg$code >= 0)) && (peg$const$reply.runOut()), true))))) ? $v0 : peg$FAILED));
}
function peg$peekHeaderLike() {
var $start = peg$at, $v0;
return ((peg$code === 91 || peg$code === 123) && peg$rewind($start, peg$parseAnyCount() !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ((peg$code === 111) && ($v0 = peg$at, peg$rewind($v0, peg$pass("of") && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && (peg$code === 40))) || (peg$code === 58 || peg$code === 123) || ($v0 = peg$at, peg$rewind($v0, peg$skipAnyFields() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ((peg$code === 58) || (peg$code === 98) && peg$goesOn("by") || !((peg$code >= 0))))))) || peg$rewind($start, peg$skipAnyFields() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && peg$parseAnyCount() !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ((peg$code === 58) || !((peg$code >= 0)))));
}
function peg$parseAnyCount() {
var $start = peg$at, $v0;
return ((peg$code === 91) && (($v0 = peg$parseCount()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : (peg$code === 123) && (($v0 = peg$parseKeyedCount()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : (peg$code === 91) && (($v0 = peg$parseEmptyCount()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : peg$parseEmptyKeyedCount());
}
function peg$parseBracketed() {
var $start = peg$at, $v0;
return ((peg$code === 91) && (peg$next() && (peg$const$layout.descend(peg$at)) && (!((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32)) || peg$skip$97()) && ($v0 = peg$repeat(peg$parse$98, 0, peg$skip$99), true) && (peg$const$layout.ascend()) && (peg$code === 93) && peg$next() || peg$rewind($start, false)) ? (build.inlineArray($v0, $start)) : ((peg$code === 123) && peg$next() && (peg$const$layout.descend(peg$at)) && (!((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32)) || peg$skip$97()) && ($v0 = peg$repeat(peg$parse$100, 0, peg$skip$99), true) && (peg$const$layout.ascend()) && (peg$code === 125) && peg$next() ? (build.inlineObject($v0, $start)) : peg$FAILED));
}
function peg$parseCount() {
var $v0, $v1;
return ((peg$code === 91) && peg$next() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v0 = peg$at, peg$skip$105()) && ($v1 = (Number(peg$input.slice($v0, peg$at))), true) && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && (peg$code === 93) && peg$next() ? $v1 : peg$FAILED);
}
function peg$parseEmptyCount() {
return ((peg$code === 91) && peg$next() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && (peg$code === 93) && peg$next() ? null : peg$FAILED);
}
function peg$parseAnyArray() {
var $start = peg$at, $v0;
return ((peg$code === 91) && peg$next() && (peg$const$layout.descend(peg$at)) && peg$skipSkip() && ($v0 = peg$repeat(peg$parseAnyItem, 0, peg$skipSeparator), true) && (peg$const$layout.ascend()) && peg$parseArrayEnd() !== peg$FAILED ? (peg$const$reply.array($v0, $start, peg$at)) : peg$FAILED);
}
function peg$parseUnclosed() {
return ((peg$code === 92) && false ? [undefined, undefined] : (false ? undefined : peg$FAILED));
}
function peg$parseTupleItem() {
var $start = peg$at, $v0, $v1;
return ((peg$code >= 48 && peg$code <= 57 || peg$code === 45 || peg$code === 102 || peg$code === 110 || peg$code === 116) && (($v0 = peg$parseLiteral()) !== peg$FAILED && ((peg$code === 9 || peg$code === 32 || peg$code === 41 || peg$code === 44) && ($v1 = peg$at, peg$rewind($v1, (!((peg$code === 9 || peg$code === 32)) || peg$skip$110()) && (peg$code === 41 || peg$code === 44))) || peg$peekLineEnd()) || peg$rewind($start, false)) ? $v0 : (peg$code === 34 || peg$code === 39) && (($v0 = peg$parseQuotedWord()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : ($v0 = peg$parseTupleText()) !== peg$FAILED && ((peg$code === 40) && ($v1 = peg$at, (peg$next() && peg$skip$160() && !((peg$code >= 0)) && (peg$const$reply.runOut()) || peg$rewind($v1, false))), true) ? (peg$const$reply.bare($v0, $start)) : (peg$code === 40) && (($v0 = peg$parseRowTuple()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : (peg$code === 91) && (($v0 = peg$parseAnyArray()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : peg$parseAnyObject());
}
function peg$parseRowValue() {
var $start = peg$at, $v0, $v1;
return ((peg$code >= 48 && peg$code <= 57 || peg$code === 45 || peg$code === 102 || peg$code === 110 || peg$code === 116) && (($v0 = peg$parseLiteral()) !== peg$FAILED && peg$peekOfCellEnd() || peg$rewind($start, false)) ? $v0 : (peg$code === 39) && ((peg$const$reply.isElidedAt(peg$at)) && !((peg$code === 34 || peg$code === 39) && ($v0 = peg$at, peg$rewind($v0, peg$parseQuoted() !== peg$FAILED && peg$peekOfCellEnd()))) && ($v1 = peg$parseCellWords()) !== peg$FAILED || peg$rewind($start, false)) ? $v1 : (peg$code === 34 || peg$code === 39) && (($v0 = peg$parseQuotedWord()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : ($v0 = peg$parseOfText()) !== peg$FAILED ? (peg$const$reply.bare($v0, $start)) : (peg$code === 40) && (($v0 = peg$parseRowTuple()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : (peg$code === 91) && (($v0 = peg$parseAnyArray()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : peg$parseAnyObject());
}
function peg$parse$156() {
return ((peg$code >= 48 && peg$code <= 57 || peg$code >= 65 && peg$code <= 70 || peg$code >= 97 && peg$code <= 102) && peg$next() ? peg$since(peg$at - 1) : peg$FAILED);
}
function peg$parse$39() {
return ((peg$code >= 48 && peg$code <= 57) && peg$next() ? peg$since(peg$at - 1) : peg$FAILED);
}
function peg$parseCellName() {
var $start = peg$at, $v0, $v1;
return ((peg$code >= 64 && peg$code <= 90 || peg$code >= 97 && peg$code <= 122 || peg$code >= 48 && peg$code <= 57 || peg$code === 34 || peg$code === 36 || peg$code === 39 || peg$code === 45 || peg$code === 95) && (($v0 = peg$parseValueName()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : (($v0 = ((peg$code === 34 || peg$code === 39) && (($v0 = peg$parseQuoted()) !== peg$FAILED || peg$rewind($start, false)) ? $v0 : peg$parseOfNameText())) !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v1 = ((peg$code === 63) && peg$next() ? "?" : null), true) && (peg$code === 61) && peg$next() && (peg$const$reply.isName($v0)) ? peg$closure(10, $start, peg$at)($v0, $v1) : peg$FAILED));
}
function peg$skipTextEnd() {
var $start = peg$at;
return ((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32) && ((!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ((peg$code === 13) && peg$pass("\r\n") || (peg$code === 10 || peg$code === 13) && peg$next()) && (!((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32)) || peg$skip$15()) && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) || peg$rewind($start, false)) || (!((peg$code === 9 || peg$code === 32)) || peg$skip$24())) && !((peg$code >= 0));
}
function peg$parseSections() {
var $start = peg$at, $v0;
return ((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32) && (peg$rewind($start, peg$skipChildLine() && peg$peekSectionStart()) && peg$skipIndent() && (peg$const$layout.descend(peg$at)) && ($v0 = peg$repeat(peg$parseSection, 0, peg$skipNextSibling), true) && (peg$const$layout.ascend()) && (peg$const$layout.dedent()) || peg$rewind($start, false)) ? $v0 : ([]));
}
function peg$parseRunSections() {
var $v0;
return ((peg$const$layout.descend(peg$at)) && ($v0 = peg$repeat(peg$parse$146, 0), true) && (peg$const$layout.ascend()) ? $v0 : peg$FAILED);
}
function peg$parseEntries() {
var $start = peg$at, $v0;
return ((peg$const$layout.descend(peg$at)) && ($v0 = peg$repeat(peg$parseEntry, 0, peg$skipNextSibling), true) && (peg$const$layout.ascend()) && ($v0.length > 0) ? (build.entries($v0, $start)) : peg$FAILED);
}
function peg$parseKeyless() {
var $start = peg$at, $v0, $v1, $v2;
return ((peg$const$reply.followsComma(peg$at)) && ($v0 = peg$parseKeyText()) !== peg$FAILED && ($v1 = (peg$const$reply.bare($v0, $start)), true) && !(($v2 = peg$at, peg$rewind($v2, peg$skipSkip() && (peg$code === 58)))) ? (peg$const$reply.member(null, $v1, $start)) : peg$FAILED);
}
function peg$skipRowBreak() {
return peg$skipChildLine() && !((peg$code === 46) && peg$peekSectionStart());
}
function peg$skipSkip() {
return peg$skip$132() && ((peg$code === -1) && !((peg$code >= 0)) && (peg$const$reply.runOut()), true);
}
function peg$skip$60() {
return (peg$code === 124) && peg$next() && !((peg$code >= 9 && peg$code <= 10 || peg$code === -1 || peg$code === 13 || peg$code === 32) && peg$peekLineEnd());
}
function peg$skip$43() {
return (peg$code === 124) && peg$next();
}
function peg$skipFields() {
return (peg$code === 40) && peg$next() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && peg$repeat(peg$parseField, 0, peg$skipComma) !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && (peg$code === 41) && peg$next();
}
function peg$skip$99() {
return (peg$code === 44) && peg$next() && (!((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32)) || peg$skip$97());
}
function peg$skip$169() {
return (peg$code === 44) && peg$next();
}
function peg$skipBy() {
return (peg$code === 98) && peg$pass("by") && ((peg$code === 9 || peg$code === 32) && peg$peekSpace() || (peg$code === 34 || peg$code === 39));
}
function peg$parse$193() {
var $v0;
return (peg$code === peg$first$fieldDelimiter && peg$pass(peg$text$fieldDelimiter) && ($v0 = peg$parseNamedCell()) !== peg$FAILED ? $v0 : peg$FAILED);
}
function peg$parse$195() {
var $v0;
return (peg$code === peg$first$fieldDelimiter && peg$pass(peg$text$fieldDelimiter) && ($v0 = peg$parseOfCell()) !== peg$FAILED ? $v0 : peg$FAILED);
}
function peg$parse$184() {
var $v0;
return (peg$code === peg$first$fieldDelimiter && peg$pass(peg$text$fieldDelimiter) && ($v0 = peg$parseCell(), true) ? $v0 : peg$FAILED);
}
function peg$parse$223() {
var $v0;
return (peg$code === peg$first$fieldDelimiter && peg$pass(peg$text$fieldDelimiter) && ($v0 = peg$parseSlotCell(), true) ? $v0 : peg$FAILED);
}
function peg$parse$202() {
var $v0;
return (peg$code === peg$first$nestedDelimiter && peg$pass(peg$text$nestedDelimiter) && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ($v0 = peg$parseScalar()) !== peg$FAILED && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) ? $v0 : peg$FAILED);
}
function peg$skipNextRow() {
return (peg$code === peg$first$recordDelimiter && peg$pass(peg$text$recordDelimiter) && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) || peg$skipRowBreak());
}
function peg$skip$45() {
return peg$code === peg$first$fieldDelimiter && peg$pass(peg$text$fieldDelimiter);
}
function peg$skip$210() {
return peg$code === peg$first$nestedDelimiter && peg$pass(peg$text$nestedDelimiter) && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24());
}
function peg$skip$58() {
return peg$code === peg$first$recordDelimiter && peg$pass(peg$text$recordDelimiter) && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24());
}
function peg$parse_() {
return peg$repeat(peg$parseSpace, 0);
}
function peg$peekLineEnd() {
var $start = peg$at;
return peg$rewind($start, (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ((peg$code === 10 || peg$code === 13) || !((peg$code >= 0))));
}
function peg$peekOfCellEnd() {
var $start = peg$at;
return peg$rewind($start, (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && (peg$code === peg$first$fieldDelimiter && peg$goesOn(peg$text$fieldDelimiter) || (peg$code === 10 || peg$code === 13) || !((peg$code >= 0))));
}
function peg$peekLabelEnd() {
var $start = peg$at;
return peg$rewind($start, (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && (peg$code === peg$first$fieldDelimiter && peg$goesOn(peg$text$fieldDelimiter) || (peg$code === 44 || peg$code === 91)));
}
function peg$peekCellEnd() {
var $start = peg$at;
return peg$rewind($start, (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && (peg$code === peg$first$fieldDelimiter && peg$goesOn(peg$text$fieldDelimiter) || peg$code === peg$first$recordDelimiter && peg$goesOn(peg$text$recordDelimiter) || peg$code === peg$first$nestedDelimiter && peg$goesOn(peg$text$nestedDelimiter) || (peg$code === 10 || peg$code === 13) || !((peg$code >= 0))));
}
function peg$peekChildLine() {
var $start = peg$at, $v0;
return peg$rewind($start, ($v0 = peg$parseLineBreak()) !== peg$FAILED && (peg$const$layout.isDeeper($v0)));
}
function peg$peekValueName() {
var $start = peg$at;
return peg$rewind($start, ((peg$code === 34 || peg$code === 39) && (peg$parseQuoted() !== peg$FAILED || peg$rewind($start, false)) || peg$skip$199()) && (peg$code === 61));
}
function peg$peekTextEnd() {
var $start = peg$at;
return peg$rewind($start, ((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32) && ((!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && ((peg$code === 13) && peg$pass("\r\n") || (peg$code === 10 || peg$code === 13) && peg$next()) && (!((peg$code >= 9 && peg$code <= 10 || peg$code === 13 || peg$code === 32)) || peg$skip$15()) && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) || peg$rewind($start, false)) || (!((peg$code === 9 || peg$code === 32)) || peg$skip$24())) && !((peg$code >= 0)));
}
function peg$peekSectionStart() {
var $start = peg$at;
return peg$rewind($start, (peg$code === 46) && peg$next() && peg$skipName() && (!((peg$code === 9 || peg$code === 32)) || peg$skip$24()) && (peg$code === 40 || peg$code === 58 || peg$code === 91 || peg$code === 123));
}
function peg$peekBy() {
var $start = peg$at;
return peg$rewind($start, (peg$code === 98) && peg$pass("by") && ((peg$code === 9 || peg$code === 32) && peg$peekSpace() || (peg$code === 34 || peg$code === 39)));
}
const peg$STARTS = [peg$parseDocument, peg$parseReadHead, peg$parseReadValue, peg$parseReadTaggedText, peg$parseReadRow, peg$parseReadCompactRows, peg$parseReadMarkdownRow, peg$parseReadCsvRow, peg$parseReadWholeRows, peg$parseReadFirstItem, peg$parseReadNextItem, peg$parseReadFirstMember, peg$parseReadNextMember, peg$parseReadText, peg$parseReadItems];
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
const peg$interpreter = peg$runtime.interpreter(() => ["={?'*~~~^~~~N:CB (|(~~~e~~~a*~~~^~~~_ ~~~e ~~~b =|IED{!|~~]~~u~~q~~s(~n~~~e|~~o(~f~~~e~~i    ~~~`  ={~~~V:|~~D~u(@~r&~~d   ={~~~S:%F~~~P ~~~T) ={:~n~~~U~~~e:|I(~~o~~~e@|GH    ={:|~~D~u(@~r&~~d ~~J  =|{~~~Q:?E~~~R) {&~~d!~~~O  =|JKwU ={:|~b(~~~Z@~d  ~~~e:~g:L ={:|~c(~~~Z@~e  ~~~e:~g:M =|{~k:N:~J {:o:?(~~~Q@%p~~~P @v~~~R   =|{~k:O:~J {:o:?(~~~Q@%q~~~P @v~~~R   |(~~~K@%P~~~L  ~a |(~~~K@%Q~~~L  ~a =|~\\~]{!~~k:%R~~~G   ={:~p~~~e:*(~~~G@R  =(~~~e@|~_S~~D~` ~~~e ={:~q~~~e:?T +(~~~I~~~e@~q~~~e =|{:|~b~d :V:Y~~~X {:|~c~e :V:Z~~~X  (~~~e~~i~~~e~~~W@W (~~u~~~S~~~e@%X~l ~~~e~~~T~~v ={:|~u~~Q ~~~U~~~e:?(@~~m~~~e :?(@W~~~e :|()~~n*~~~d@h ~`  =|{~k:[ {:o:?(~~~Q@%]~~~P @~a~~~R   =|{~k:*(~~~O@a  {:o:?(~~~Q@%^~~~P @~a~~~R   |+(~~~O@` (~~~[@+(~~~P!\\@` &B ~a (~n~~~e|(~~o|~~~c~~d  ~f  ={:t:|(_@%`~~~O  ~a  ={:t:|(_@%a~~~O  ~a  =|(~~~e!~~d ~~~O =|{~~k~~~e:d~~~e {~~l~~~e&~~d {!~~k:%b~~~G :*(~~~G@c  {:%c~~~G   ={:|~u(!|~~k(~~lm  @~~L  ~~~e:*(~~~G@b :*(~~~G@c  =(~~~e@|l(@~r&m (@~u!~~n (!j@|~~Li~`   ~~~e =(~~~e@{:j~~~U~~~e:|d~`  ~~~e |~u(@~r&m ~~Li ={~~y~~~U~~~S:|(@%f~~~C @*(~~~C@g  (@~a@%g~~~C   ~~~T~~~B =(~~~f@|(@~r&n (@~u!~~n (!j@|~~Mi~`   ~~~f =(~~~f@{:j~~~U~~~f:|h~`  ~~~f |~u(@~r&n ~~Mi |e~~D #(@|~uk ~~n =$+-={<&m (~~~e|~~~G-!.  (~~~f|~~~C~~p~~~B~~v  (~~~e~j~~~e@%~i~l ~k ={:t:N ={:t:O ={:t:~S ={:t:~T ={!~K:%u~l ~~~e:~b~k =|~u{<&~~c (@~r&~~c ~~N~` (~~~S@*(~~~P@~L ~~~T ={~~u~~~e:y~~~e~~v~~~e:|~d~b ~k:?(~~~Q@x~~~R  |(@%z~~~P @?(~~~P@~B  (@~a@?~B  =|{:?(@~o~~~e ~j~~~e:~i {:%~o~l   =|{:?~A~~~e:~g~~~e:~b:L {!~~q~~~`  ={:|~u(@~r&(~~~e~~u  (!~~j@~~P   ={:~b =|{~~~_~~~b (@~~~]~~~`  (~~~N@|z~B B (~~~]~~~W@`B (~~~N~~~W@]B =|{~~~e:?~n~~~e~H~~~` {~~~e:~n~~~e~~o:$~~~`  |(~f~~~e|(~~i~~~e~~u ~~s~~o(~I~~~e|~~o~~h~~~b    (~I~~~e~f~~~e|~~o~~~b   |~g(~~u*(!~~v. |~~v~~~b   |(&(~~~O~K ~~~Q~~~S@%~L~~~P ~~~T~~~R ~a (~~j~n~~~e|~~u~~q~~s~~o  ={~~j:~n~~~e:|~M~N~O~P  ={:~g~~~e:~b:~Q ={:~b~~~e:~g:~Q ={:~c~~~e:~g:~R ={~~o:|(~~~K@%~W~~~L  ~a  =|{~k:~S:~J {:o:?(~~~Q@%r~~~P @v~~~R   =|{~k:~T:~J {:o:?(~~~Q@%s~~~P @v~~~R   |(~~~K@%~U~~~L  ~a |(~~~K@%~V~~~L  ~a |~^~\\%~Y(~~~I~~~e   |~^~\\%~Z(~~~I~~~e   =|~^~\\{!~~k:%(@~X~~~e (~~~I~~~e    =|~q{|~~w~~x   =|{~~l~~~e&|~~~I~~b  {!~~k:%~[~~~G   ={:~p~~~e:*(~~~G@~[  =(~~~e@|{<&~~a ~q~~D~` ~~~e ={~~k~~~e:|~q~~D ~~~e ={~~l~~~e&~~b ={?|~~k< ~~~e&~~b ={<~~~e&|~~~G~~b  ={' ={' (~~q~~~e@~m~~~e~~r (~~s~~~e@~m~~~e~~t ={~~q~~~e~~r ={~~s~~~e~~t |~b~c~d~e (~~u~~~e@%~h~l ~~~e~~v ={:?~~j:~n~~~U ={:~n (~~h&|~~~c~~\\  (~~~e~~o (~~~e|~~~G~~p ~~~e =#{+- =|~u~~P =|~u~~R =|~u(!|~~k(~~l~~a  @~~I  =|{:~u (@~r&~~a {:~~I  =#{:|~s{~~e {~~f {~~g   =~t={?'|'(-*-  ?('+- ?(-?-+-  =|{~v:$~x:|(&~~~E@~~~E ~~A  {~w:$~y:|(&~~~F@~~~F ~~A   #~~~E#~~~F#*|(!~~~E- (~~~E~~~E ~z #*|(!~~~F- (~~~F~~~F ~z ('|-('%-    |(&'~~B ~~C #)#)|~~E~~F ={~~w~~~S~~~g:%(@~~H~~~g (~~~C~~~g  ~~~T~~z ={~~x~~~S~~~g:%(@~~G~~~g (~~~C~~~g  ~~~T~~~A ={:|~u~~O ~~~U~~~g~~~D~~~g:~~H |~u(@~r&(*~~~d|~~^-!.   (!(~~y~~~Y @~~K (&~~y~~~Y@e ~~D =#$(!~~]~~S*(+~~~c~~S  =#$(!~~]~~T*(+~~~d~~T  =#$(!~~]~~U*(+~~~d~~U  =#$(!|~~]~~y ~~V*(+~~~c~~V  =#$(!|~~]~~y ~~W*(+~~~d~~W  =#$(!|~~x~~\\ ~~X*(+~~~c~~X  =#$(!~~]~~Y*(+~~~d~~Y  =#$(!~~\\~~Z*(+~~~c~~Z  =#$(!|~~\\~~j ~~[*(+~~~c~~[  =#$(!|~~\\~j ~~Z*(+~~~c!~j~~Z  +(!~~~J- +-+(!~~^- +(!~~~G- +|(!~~_- (~~y*(!~~_- ~~~B  +(!~~~G!|~~p~~q - +(!|~~^~~~D - +(!~~~J!~~`- +(!~~~J!|~~`~~m~~n - |~~~E~~~F |~~w~~x~~\\ |~~~C~~z~~~A |~~~C~~p~~y~~~B~~v |~~p~~o~~u~~v~~q~~r~~s~~t~~w~~z~~x~~~A (~~~e|~~~J-!.  |~~~H-!. (~~~e|~~~G~~p~~q  (~~~e|-!.  ''''''''''''''''''#'#'#''''''''<<<|~~~G~~~H~~~I =|(~~~e!~~d ~~~M =|(~~~H~~~e ~~~M (~~~O!~K (:~~~]) (:~~~\\) (:~~~\\) (:~~~\\) ))))))))))=(~~~e~~~a*~~~^!(~~~_!. @~~~] ={~~~e #(~~~_~~~a #~~~e=#*-#|'- #!.|'(!~~~J'  -#*~~~c#*~~~d#*|~~~d(-)  =(@|~~~z~~~y~~~~G~~~~H~~~~J~~~~I~~~~L~~~~N~` ~~~v =(@|(@~~~~~C?~~~~S&~~d (@~r&~~d ~~~~P~~~~~D~~~~Q~~~~d ~~~v =(@|~~~~R~` ~~~v =(@|~~~~T{:%~~~~U~~~G   ~~~e~~~w~~~v =(@%~~~~g(~~~H~~~e  ~~~e~~~w~~~v =(?~~~~_@{:%~~~~\\(~~~~_!~~d   ?~~~~_~~~e~~~w~~~v =(@{:%~~~~`~~~G  ~~~w~~~v =(@*(@~~~~g~~~H~~~e ~~~v =(@|~~~~q(~~~~v@~~~~o  ~~~v =(@|~~~~q(~~~~t@~~~~o  ~~~v =(@|~~~~r(~~~~v@~~~~p  ~~~v =(@|~~~~r(~~~~t@|~~~~p~~~~j   ~~~v =|(@~~~~~C~~~b (@~r~~~b {*.  =(@|~~~~h{:%~~~~n~~~~t   ~~~~v~~~b ={*. #&|-!. (!.) ={:?(@~n~~~e?~~~~B :|~b~d ~~~e:?|(~~i~~~e (&~~x'  :|~~~~E~~~~D |~k()~~~~C   ={:?(@~n~~~e :~b~~~e~~u~~~e:%~~~~A~l ~~~e~~v~k) ={!~~j:~n (~~o~~~e ={&~~d ={~~x~~~e:%~~~~F~l ~~~e~~~A (~~u~~~S~~~e@%~~~~F~l ~~~e~~~T~~v ={:|~u~~Q ~~~e:?(~~m~~~e :?(@~~~~E~~~e :?(~~n~~~f@~~~~Y  ={:?(@~n~~~e &(*(!~~o- ~~o &~H ={|-(%- -  &~~~d ={:~n~~~e~~o ={~~~~K:~~P~~o~~~~K&|~~~d~~d ) '={:|(~~~~_@+(@~~~~M~~~~_  %~~~~M~~~~_  &~~d) ={~~~e:$+(!~~~~_-  ={:%~~~~O~~~G &~~d) ={~~~e:|~u~~P ~~~e ={-?-&~~d ={&~~\\:%~~~~n(~~~f~~~C~~~f  &~~d ={&(~~w*(!~~^!~~~F- ~~z+~~~d!|~~~~y~~] ~~T :~~~~f ={~~~e~~~C (~~k~~~e@~~~~V =(~~~e@|{:~~~~Z~~~e:?~~~~V ~~~~V~` ~~~e |(@~r&m ~~~~c~~~~~C~~~~~E~~~~W~~~~h~~~~i ={~~y~~~S:%~~~~X~~~C ~~~T~~~B =(~~~~v@|{:~~~~Z~~~f:?~~~~Y ~~~~Y~` ~~~~v |(@~r&|n~~d  ~~~~~C~~~~~F~~~~W~~~~h~~~~i |j~~~~[ ={:|~u~~Q ~~~e:?~~m~~n) =(~~~e@|(@|{:~u ~r &|(~~~e~~~~_ ~~d  ~~~~]~` ~~~e ={~~~~^*(+~~~c~~~~^  +|'(!~~~~_-  '(~~~e@|~~~~a(@~r&m (!~~~F@~~~~b ~` ~~~e ={~~~F:$*|(!~~~F. (~~~F~~~F  |~~~F~~~x  ={~~V*(+~~~c~~V  (~~~~e!(~um @~~~~b (~~~~e@~~~~f (&~~~E) ={~~T*(+~~~d~~T  =|(~~k~~~e@|~q~~~~h~~~~i ~~~e {:%(~~~e@|S~~~~h~~~~i~` ~~~e ~~~G   ={~~w~~~S~~~~v:%~~~~n~~~~t ~~~T~~~~q ={~~x~~~S~~~~v:%|~~~~l~~~~j ~~~~t ~~~T~~~~r ={):~~~~k!(~~~~v~~~D  ={:~~O ={:~~~~m:~~~~n (@|~~~~~H~~~~~K~~O ~~~U~~~~v~~~D~~~~v =|~~~~~C{~~~~~B:~~~~~K (@~r&(~~~f|~~^-(~~~~~B~~~~y    ~~~~h~~~~i(&~~y~~~~z@~~~~W {:~~K  |(&|~~w~~x @~~~~n (~~~~~A@~~~~~C (@~~~~n&(~~~f?~~~x   ={:~~~~m:|(&|~~w~~x @~` ~~~~o  ={~~~~v|~~z(~~~~s~~z   ={~~~~v|~~~A(~~~~s~~~A   ={~~~C~~~~v&|~~z~~~A  |(~~~~v~~~C~~~~v ~~~~u ={!~~~~z~~~f&~~~a~~~~v!|~~z~~~A  #(*|-(!~~~~z~~~~w  ?~~~x ={!~~~~x|(|'' *-?~~~x ('*(!'. |'~~~x    (&~~~~y:$*-?~~~x) |''' )))={:~~~~~H ={:~~J ={:~~L ={:~~M?~~~~~G (~~y*(!~~_- ~~~x |~u~~~~~I(~~~E~x?~~~~~J@~~~x  ={~~~F:$(~y*(~~~a~y  |~~~F(?~~~~~J~~~x   ('?('*-  ={':$*-|'(!~~~~~A~~~x  &(~~~f|~~^~~~D-~~~x   ", [
"﻿",
($labels) => (build.document(peg$input, $labels[0])),
"Document",
($labels, $start, $end) => void (build.missingRoot(peg$input.slice($start, $end), $start)),
"",
($labels, $start) => (build.given($labels[0], $start)),
"",
[0],
($labels) => ($labels[0].length > 0),
($labels, $start) => (build.entries($labels[0], $start)),
"",
($labels, $start) => (build.entry($labels[1], $labels[0], $start)),
"Entry",
($labels, $start) => (build.given($labels[0], $start)),
"",
($labels) => ($labels[0] !== null),
($labels) => ($labels[0]),
($labels, $start) => void (build.noEntries($start)),
"",
"Collection",
($labels, $start) => (build.records("table", $labels[2], $labels[1], $labels[0], $start)),
"",
($labels, $start) => (build.records("keyedTable", $labels[2], $labels[1], $labels[0], $start)),
"",
($labels) => (build.body($labels[1], $labels[0])),
[0],
($labels) => (build.runs($labels[1], $labels[0])),
"",
($labels) => (build.body($labels[1], $labels[0])),
[0],
($labels) => (build.runs($labels[1], $labels[0])),
"",
[1],
[1],
[1],
($labels, $start) => (build.row($labels[0], $start)),
"",
($labels, $start) => (build.keyedRow($labels[1], $labels[0], $start)),
"",
"Cell",
($labels, $start, $end) => peg$closure(11, $start, $end)($labels[1], $labels[0]),
"",
($labels, $start) => (build.records("ofTable", $labels[2], $labels[1], $labels[0], $start)),
($labels, $start) => (build.records("keyedOfTable", $labels[2], $labels[1], $labels[0], $start)),
"",
[0],
($labels) => ($labels[1] === null),
($labels, $start) => (build.ofField($labels[3], $labels[2] !== null, $labels[1], $labels[0], $start)),
"",
($labels) => (build.body($labels[0], [])),
[0],
($labels) => (build.runs($labels[1], $labels[0])),
"",
($labels) => (build.body($labels[0], [])),
[0],
($labels) => (build.runs($labels[1], $labels[0])),
"",
[1],
($labels) => (build.run($labels[1], $labels[0])),
"",
[1],
($labels) => (build.run($labels[1], $labels[0])),
"",
"FirstOfRow",
($labels, $start) => (build.given($labels[0], $start)),
($labels, $start) => (build.tuple([], [], $start)),
[1],
($labels, $start) => (build.tuple($labels[1], $labels[0], $start)),
[1],
($labels, $start) => (build.tuple([], $labels[0], $start)),
"",
($labels, $start) => (build.keyedTuple($labels[2], $labels[1], $labels[0], $start)),
"",
"OfCell",
($labels, $start) => (build.named($labels[1], $labels[0], $start)),
"",
[1],
[0],
($labels, $start) => (build.tuple($labels[0][0], $labels[0][1], $start)),
"",
"TupleCell",
($labels, $start) => (build.named($labels[1], $labels[0], $start)),
"",
"name=value (cells come before named values)",
[[["A","Z"],["a","z"],["0","9"],"_","$","@","-"]],
"ValueNameText",
"missingValue",
() => undefined,
"",
[["\r","\n"]],
[1],
($labels) => (build.run($labels[1], $labels[0])),
"",
($labels) => (build.run($labels[1], $labels[0])),
"",
($labels) => (build.run($labels[1], $labels[0])),
"",
($labels) => (build.run($labels[1], $labels[0])),
"",
[1],
($labels, $start) => (build.runHeader($labels[1], $labels[0], $start)),
"",
"missingValue",
() => undefined,
"Label",
($labels, $start) => (build.groups($labels[2], $labels[1], $labels[0], $start)),
"",
[1],
($labels) => (build.groupsHeader($labels[1] === null ? [] : [$labels[1]], $labels[0])),
[0],
($labels) => (build.groupsHeader($labels[0], null)),
"",
($labels, $start) => (build.group($labels[3], $labels[1], $labels[2], $labels[0], $start)),
($labels, $start, $end) => void (build.malformedGroup(peg$input.slice($start, $end), $start)),
"",
($labels, $start, $end) => (build.groupName($labels[0], peg$input.slice($start, $end))),
"",
($labels, $start) => (build.total($labels[0], $start)),
"",
() => null,
"",
($labels) => (build.opening($labels[0], null)),
($labels) => (build.opening($labels[1], $labels[0])),
"Opening",
[0],
($labels, $start) => (build.section($labels[1], $labels[0], $start)),
"",
($labels, $start) => (build.records("objectSection", $labels[1], $labels[2], $labels[0], $start)),
"",
($labels, $start) => (build.records("arraySection", $labels[2], $labels[1], $labels[0], $start)),
"",
($labels, $start) => (build.records("keyedSection", $labels[2], $labels[1], $labels[0], $start)),
"",
[1],
($labels, $start) => (build.listSection($labels[0], $start)),
"",
($labels) => (build.body($labels[1], $labels[0])),
[0],
($labels) => (build.runs($labels[1], $labels[0])),
"",
($labels) => (build.body($labels[1], $labels[0])),
[0],
($labels) => (build.runs($labels[1], $labels[0])),
"",
[1],
[1],
[1],
[1],
[1],
($labels, $start) => (build.list($labels[0], $start)),
"",
($labels, $start) => void (build.bracketInList($start)),
"",
($labels, $start) => (build.row([], $start)),
[1],
($labels, $start) => (build.row($labels[0], $start)),
"",
($labels, $start) => (build.keyedRow($labels[1], $labels[0], $start)),
"",
"missingValue",
() => undefined,
"SlotCell",
($labels, $start) => (build.given($labels[0], $start)),
"",
($labels, $start) => (build.row([], $start)),
"",
"missingValue",
() => undefined,
"",
"missingValue",
() => undefined,
"",
"",
() => undefined,
"Nothing",
"",
() => ([]),
"",
() => null,
"",
() => null,
"",
[0],
($labels, $start) => (build.field($labels[0], $labels[1] !== null, $start)),
"",
($labels, $start) => (build.field($labels[0], false, $start)),
"",
[[["0","9"]]],
($labels, $start, $end) => (Number(peg$input.slice($start, $end))),
"a count",
"",
"Name",
"TypeName",
"RowKey",
($labels, $start, $end) => (peg$const$reply.quoted($labels[0], $start, $end)),
($labels, $start) => (peg$const$reply.bare($labels[0], $start)),
"Scalar",
() => true,
() => false,
() => null,
($labels, $start, $end) => (peg$const$reply.literal($labels[0], peg$input.slice($start, $end), $start)),
"a value",
"Literal",
"Number",
"-",
"0",
[[["1","9"]]],
[[["0","9"]]],
".",
[[["0","9"]]],
[["e","E"]],
[["+","-"]],
[[["0","9"]]],
($labels, $start, $end) => (build.decimal(peg$input, $start, $end)),
"",
($labels) => (build.string($labels[1], $labels[0])),
($labels) => (build.string($labels[1], $labels[0])),
"Quoted",
"a value",
"a value",
[["\\","\r","\n"],true],
"text",
[["\\","\r","\n"],true],
"text",
"\\",
[["'","\"","\\","/","b","f","n","r","t"]],
"u",
[[["0","9"],["a","f"],["A","F"]]],
[null, 4],
"\\",
() => false,
"an escape (\\n, \\t, \\\\, \\', \\\", \\uXXXX)",
() => false,
"a closing quote",
[0],
($labels, $start) => (build.inlineArray($labels[0], $start)),
"",
[0],
($labels, $start) => (build.inlineObject($labels[0], $start)),
"",
($labels, $start) => (build.member($labels[1], $labels[0], $start)),
"",
[["\r","\n"]],
"a value",
"CellText",
"a value",
"LineText",
"a value",
"InlineText",
"a value",
"OfText",
"a value",
"TupleText",
"a label",
"LabelText",
"a key",
"KeyText",
"a name",
"NameText",
"a name",
"OfNameText",
"a name",
"TypeText",
[[" ","\t","\r","\n"],true],
[[" ","\t","\r","\n"],true],
[[" ","\t","\r","\n"],true],
[[" ","\t","\r","\n"],true],
[[" ","\t","\r","\n"],true],
[["\r","\n"],true],
[[" ","\t","\r","\n"],true],
[[" ","\t","\r","\n"],true],
[[" ","\t","\r","\n"],true],
[[" ","\t","\r","\n"],true],
[["\r","\n"]],
[["\r","\n"]],
[["\r","\n"]],
"true",
"false",
"null",
"by",
"of",
".",
"=",
"~",
"?",
"=",
":",
",",
"[",
"]",
"{",
"}",
"(",
")",
"[",
"a value",
"{",
"a value",
"(",
"a value",
"]",
"}",
")",
",",
":",
"'",
"\"",
"fieldDelimiter",
"recordDelimiter",
"nestedDelimiter",
"FirstRow",
"NextRow",
($labels) => (peg$const$layout.begin($labels[0])),
($labels) => (peg$const$layout.isDeeper($labels[0])),
($labels) => (peg$const$layout.isAligned($labels[0])),
($labels) => (peg$const$layout.indent($labels[0])),
() => (peg$const$layout.dedent()),
($labels, $start) => (peg$const$layout.descend($start)),
() => (peg$const$layout.ascend()),
($labels, $start) => (peg$const$layout.countKey($start)),
() => (peg$const$layout.spanLines()),
() => (peg$const$layout.allowTuples(true)),
() => (peg$const$layout.allowTuples(false)),
() => (peg$const$layout.allowsTuples),
() => (peg$const$layout.forgivesCounts),
() => (peg$const$layout.forgivesMargins),
"LineBreak",
($labels, $start, $end) => ($end - $start),
"",
"a blank line",
"a blank line",
[["\r","\n"],true],
"text",
"RestOfLine",
"\r\n",
[["\r","\n"]],
"a line break",
"the end of the text",
" ",
"\t",
[[" ","\t"]],
"spaces",
"spaces",
[["\r","\n"]],
() => (peg$const$layout.spansLines),
"spaces",
"ReadHead",
"ReadValue",
"ReadTaggedText",
[1],
($labels, $start) => (peg$const$reply.record($labels[0], $start)),
"ReadRow",
[1],
"ReadCompactRows",
[1],
($labels, $start) => (peg$const$reply.record($labels[0], $start)),
"ReadMarkdownRow",
[1],
($labels, $start) => (peg$const$reply.record($labels[0], $start)),
"ReadCsvRow",
"ReadWholeRows",
"ReadFirstItem",
"ReadNextItem",
"ReadFirstMember",
"ReadNextMember",
($labels, $start, $end) => (peg$const$reply.bare(peg$input.slice($start, $end), 0)),
"ReadText",
[1],
($labels, $start) => (peg$const$reply.list($labels[0], $start)),
"ReadItems",
($labels, $start) => void (peg$const$reply.stopAt($start)),
"",
[["\r","\n"]],
"the end of the line",
() => (peg$const$reply.runOut()),
"",
($labels) => ($labels[1] !== null || $labels[2] === null),
($labels, $start) => (peg$const$reply.tableHead($labels[3], $labels[2], $labels[0], $labels[1] === null, $start)),
"",
[1],
($labels) => (peg$const$reply.hasMarkInName($labels[0])),
($labels, $start) => (peg$const$reply.tableHead($labels[2], $labels[1], $labels[0], true, $start)),
"",
($labels, $start) => (peg$const$reply.column($labels[0], false, null, null, $start)),
"",
($labels, $start) => void (peg$const$reply.slip("header", "read a header that has no colon", $start)),
"",
[1],
($labels, $start, $end) => peg$closure(0, $start, $end)($labels[0]),
"",
[0],
($labels, $start) => (peg$const$reply.column($labels[3], $labels[2] !== null, $labels[1], $labels[0], $start)),
"",
[["\r","\n"],true],
($labels, $start, $end) => peg$closure(1, $start, $end)($labels[0]),
"",
[["-","*","•"]],
[[["0","9"]]],
[1, 3],
[[".",")"]],
($labels, $start, $end) => peg$closure(2, $start, $end)(),
"",
($labels, $start, $end) => peg$closure(4, $start, $end)($labels[0]),
"",
($labels) => (peg$const$reply.isName($labels[0])),
($labels, $start, $end) => peg$closure(3, $start, $end)($labels[0]),
"",
"**",
[2],
($labels) => (peg$const$reply.countFields($labels[0]) > $labels[0].length / 2),
($labels, $start) => (peg$const$reply.foreignHead("ReadMarkdownRow", "a Markdown table", $labels[0], $start)),
"",
[["\r","\n"],true],
($labels, $start) => (peg$const$reply.column($labels[0].trim(), false, null, null, $start)),
"",
[2],
($labels, $start, $end) => peg$closure(5, $start, $end)($labels[0]),
($labels, $start) => (peg$const$reply.foreignHead("ReadCsvRow", "CSV", $labels[0], $start)),
"",
($labels, $start) => (peg$const$reply.column($labels[0], false, null, null, $start)),
"",
[["|",">"]],
[["+","-"]],
($labels, $start, $end) => (peg$const$reply.blockTextMark(peg$input.slice($start, $end), $start)),
"",
[2],
($labels, $start, $end) => peg$closure(6, $start, $end)($labels[0]),
"",
[["\r","\n"],true],
($labels, $start, $end) => peg$closure(7, $start, $end)($labels[0]),
"TaggedText",
($labels, $start) => void (peg$const$reply.slip("trailing-comma", "left out the comma at the end of a line", $start)),
"",
($labels, $start) => (peg$const$reply.named($labels[1], $labels[0], $start)),
"",
[1],
($labels, $start) => (peg$const$reply.record($labels[0], $start)),
"",
($labels, $start) => (peg$const$reply.named($labels[1], $labels[0], $start)),
"",
($labels) => (peg$const$reply.isName($labels[1])),
($labels, $start, $end) => peg$closure(10, $start, $end)($labels[1], $labels[0]),
"",
($labels, $start, $end) => (peg$const$reply.quoted($labels[0], $start, $end)),
"",
($labels, $start, $end) => (peg$const$reply.bare(peg$input.slice($start, $end).replaceAll("\\|", "|"), $start)),
"",
"\\|",
[[" ","\t","\r","\n"],true],
"|",
($labels, $start) => (peg$const$reply.csvQuoted($labels[0], $start)),
"",
($labels, $start, $end) => (peg$const$reply.bare(peg$input.slice($start, $end), $start)),
"",
($labels, $start) => (peg$const$reply.isElidedAt($start)),
($labels, $start, $end) => (peg$const$reply.bare(peg$input.slice($start, $end), $start)),
"",
[1],
($labels, $start) => (peg$const$reply.record($labels[0], $start)),
"",
[0],
($labels, $start, $end) => (peg$const$reply.array($labels[0], $start, $end)),
"",
[0],
($labels, $start, $end) => (peg$const$reply.object($labels[0], $start, $end)),
"",
($labels, $start) => (peg$const$reply.followsComma($start)),
($labels, $start) => (peg$const$reply.member(null, $labels[0], $start)),
"",
($labels, $start) => (peg$const$reply.bare($labels[0], $start)),
"",
($labels, $start) => (peg$const$reply.member($labels[1], $labels[0], $start)),
"",
($labels, $start, $end) => (peg$const$reply.quoted($labels[0], $start, $end)),
[["\r","\n"]],
($labels, $start) => (peg$const$reply.bare($labels[0], $start)),
"",
($labels, $start) => (peg$const$reply.member($labels[1], $labels[0], $start)),
"",
() => null,
"",
() => null,
"",
($labels, $start) => void (peg$const$reply.slip("trailing-comma", "left out a trailing comma", $start)),
"",
($labels, $start) => void (peg$const$reply.slip("missing-comma", "took a line break for a comma", $start)),
"",
[[" ","\t","\r","\n"]],
"spaces",
"//",
"# ",
[["\r","\n"],true],
"/*",
"*/",
"*/",
($labels, $start, $end) => void (peg$const$reply.comment(peg$input.slice($start, $end), $start)),
"",
[["\r","\n"],true],
($labels, $start) => (peg$const$reply.startsWithKey($labels[0], $start - $labels[0].length)),
"//",
"/*",
"# ",
() => (peg$const$reply.isInRow),
() => (peg$const$reply.isLast),
() => (peg$const$reply.isJson),
($labels, $start, $end) => (peg$const$reply.quoted($labels[0], $start, $end)),
"",
($labels, $start) => (peg$const$reply.bare($labels[0], $start)),
"",
($labels, $start) => (peg$const$reply.bare($labels[0], $start)),
"",
($labels, $start) => (peg$const$reply.bare($labels[0], $start)),
"",
[["\r","\n"],true],
($labels, $start, $end) => peg$closure(8, $start, $end)($labels[0]),
"",
"\\",
"u",
[[["0","9"],["a","f"],["A","F"]]],
"“",
[["“","”","\"","\r","\n"],true],
"”",
[["\r","\n"]],
($labels, $start, $end) => peg$closure(9, $start, $end)($labels[0]),
""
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
  startRule?: "Document";
  tracer?: any;
  [key: string]: any;
}
export type ParseFunction = <Options extends ParseOptions>(
    input: string,
    options?: Options
  ) => Options extends { startRule: infer StartRule } ?
    StartRule extends "Document" ? Document : Document
    : Document;
export const parse: ParseFunction = /* @__PURE__ */ (() => peggyParser.parse)();



export type PeggySyntaxError = _PeggySyntaxError;

// These types were autogenerated by ts-pegjs
export type Document = unknown;
