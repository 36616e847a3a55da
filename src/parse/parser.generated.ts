/* eslint-disable */

// @ts-nocheck
// Generated from a grammar by hce-format. Edit the grammar, not this file.
import * as build from "../tree/builders.js";
import * as peg$runtime from "./runtime/index.js";



const peggyParser: {parse: any, SyntaxError: any, DefaultTracer?: any} = // @ts-ignore
(function () {
"use strict";

;const peg$START_RULES = ["Document","StreamLine","StreamGroup","StreamRow","StreamRun"];
const peg$FAILED = {}, peg$IDLE = { input: "", stack: [], constants: {}, variables: {} };
var peg$scope = peg$IDLE, peg$currPos = 0, peg$top = 0, peg$input, peg$length, peg$stack, peg$const$layout, peg$text$missingValue, peg$first$missingValue, peg$length$missingValue, peg$text$fieldDelimiter, peg$first$fieldDelimiter, peg$length$fieldDelimiter, peg$text$recordDelimiter, peg$first$recordDelimiter, peg$length$recordDelimiter, peg$text$nestedDelimiter, peg$first$nestedDelimiter, peg$length$nestedDelimiter;
function peg$initialise(input, options) {
const peg$new = { input, source: options.grammarSource, start: 0, end: 0, stack: new Array(32), constants: null, variables: null, closures: null };

(function (input, options) {
  const { fieldDelimiter, recordDelimiter, nestedDelimiter, missingValue } = build.marks(options);
  const layout = build.layout(options);

;peg$new.input = input;
peg$new.constants = { layout };
peg$new.variables = { missingValue, fieldDelimiter, recordDelimiter, nestedDelimiter };
peg$new.closures = [];
})(input, options);
return peg$new;
}
function peg$enter(scope) {
peg$scope = scope;
peg$input = scope.input;
peg$length = scope.input.length;
peg$stack = scope.stack;
peg$const$layout = scope.constants.layout;
peg$text$missingValue = scope.variables.missingValue || "";
peg$first$missingValue = peg$text$missingValue ? peg$text$missingValue.charCodeAt(0) : -2;
peg$length$missingValue = peg$text$missingValue.length;
peg$text$fieldDelimiter = scope.variables.fieldDelimiter || "";
peg$first$fieldDelimiter = peg$text$fieldDelimiter ? peg$text$fieldDelimiter.charCodeAt(0) : -2;
peg$length$fieldDelimiter = peg$text$fieldDelimiter.length;
peg$text$recordDelimiter = scope.variables.recordDelimiter || "";
peg$first$recordDelimiter = peg$text$recordDelimiter ? peg$text$recordDelimiter.charCodeAt(0) : -2;
peg$length$recordDelimiter = peg$text$recordDelimiter.length;
peg$text$nestedDelimiter = scope.variables.nestedDelimiter || "";
peg$first$nestedDelimiter = peg$text$nestedDelimiter ? peg$text$nestedDelimiter.charCodeAt(0) : -2;
peg$length$nestedDelimiter = peg$text$nestedDelimiter.length;
}
function peg$within(input, options, run, keeps) {
const outer = peg$scope, top = peg$top;
peg$enter(peg$initialise(input, options));
peg$top = 0;
try { return run(peg$scope, options.startRule ?? peg$START_RULES[0], keeps); }
finally { peg$enter(outer); peg$top = top; }
}

function peg$parseDocument($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_0, $v2_2, $v2_3, $v3_0, $v2_0, $v1_1, $v4_2, $v4_3, $v4_5, $v4_6, $v4_8, $v4_9, $v6_0, $v8_0, $v6_1, $v8_2, $v8_3, $v8_5, $v8_6, $v9_0, $v10_0, $v10_1, $v11_0, $v5_0, $v6_3, $v6_4, $v9_2, $v9_3;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1_0 = $at;
$b2_0: {
if (($code === 65279)) {
$v2_2 = $at; $v2_3 = $code;
$b2_1: {
if (!($code === 65279)) break $b2_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2_0;
}
$at = $v2_2; $code = $v2_3;
}
}
$b2_0: for (;;) {
if (!(($code >= 9 && $code <= 10 || $code === 13 || $code === 32))) break;
$v2_2 = $at; $v2_3 = $code;
$b2_1: {
if (($v3_0 = peg$skipIgnoredLine($at)) === peg$FAILED) break $b2_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b2_0;
}
$at = $v2_2; $code = $v2_3;
break;
}
if (($v2_0 = peg$skipFirstMargin($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b4_0: {
$v4_2 = $at; $v4_3 = $code;
$b4_1: {
if (($v1_1 = peg$parseCollection($at)) === peg$FAILED) break $b4_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b4_0;
}
$at = $v4_2; $code = $v4_3;
$v4_5 = $at; $v4_6 = $code;
$b4_4: {
if (($v1_1 = peg$parseEntries($at)) === peg$FAILED) break $b4_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b4_0;
}
$at = $v4_5; $code = $v4_6;
$v4_8 = $at; $v4_9 = $code;
$b4_7: {
$v6_0 = $at;
$v8_0 = (peg$const$layout.spanLines());
if (!$v8_0) break $b4_7;
$b8_0: {
if (($code === 91 || $code === 123)) {
$v8_2 = $at; $v8_3 = $code;
$b8_1: {
if (($v6_1 = peg$parseBracketed($at)) === peg$FAILED) break $b8_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b8_0;
}
$at = $v8_2; $code = $v8_3;
}
if (($code === 34 || $code === 39)) {
$v8_5 = $at; $v8_6 = $code;
$b8_4: {
if (($v6_1 = peg$parseQuoted($at)) === peg$FAILED) break $b8_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b8_0;
}
$at = $v8_5; $code = $v8_6;
}
if (($v9_0 = peg$parseLiteral($at)) === peg$FAILED) break $b4_7;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v10_0 = $at; $v10_1 = $code;
if (($v11_0 = peg$skipLineEnd($at)) === peg$FAILED) break $b4_7;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v10_0; $code = $v10_1;
$v6_1 = $v9_0;
}
$v1_1 = (build.given($v6_1, $v6_0));
break $b4_0;
}
$at = $v4_8; $code = $v4_9;
$v5_0 = $at;
if (($code >= 126 || $code >= 59 && $code <= 92 || $code >= 94 && $code <= 124 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 40 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43)) {
$v6_3 = $at; $v6_4 = $code;
$b6_2: {
$b7_0: {
if (($code >= 39 && $code <= 40 || $code === 34 || $code === 91 || $code === 123)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b7_0;
}
if (($v9_0 = peg$skipName($at)) === peg$FAILED) break $b6_2;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v9_0 = peg$skip_($at)) === peg$FAILED) break $b6_2;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$b9_0: {
if (($code === 58)) {
$v9_2 = $at; $v9_3 = $code;
$b9_1: {
if (!($code === 58)) break $b9_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b9_0;
}
$at = $v9_2; $code = $v9_3;
}
if (($v11_0 = peg$skipAnyCount($at)) === peg$FAILED) break $b6_2;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v11_0 = peg$skip_($at)) === peg$FAILED) break $b6_2;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (!($code === 111 && $input.startsWith("of", $at))) break $b6_2;
$at += 2; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
}
return peg$FAILED;
}
$at = $v6_3; $code = $v6_4;
}
$b8_0: for (;;) {
{ while (($code >= 14 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 14 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12))) break;
$v8_2 = $at; $v8_3 = $code;
$b8_1: {
if (!(($code >= 14 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12))) break $b8_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b8_0;
}
$at = $v8_2; $code = $v8_3;
break;
}
$v1_1 = void (build.missingRoot(peg$input.slice($v5_0, $at), $v5_0));
}
if (($v2_0 = peg$skipTextEnd($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0_0 = (build.document(peg$input, $v1_1));
peg$currPos = $at;
return $v0_0;
}
function peg$parseStreamLine($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_2, $v1_3, $v2_0, $v3_0, $v5_0, $v5_1, $v5_2, $v5_3;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b1_0: {
if (($code === -1 || $code === 9 || $code === 32)) {
$v1_2 = $at; $v1_3 = $code;
$b1_1: {
$v2_0 = $at;
if (($code === 9 || $code === 32)) {
if (($v3_0 = peg$skipIgnored($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($code !== -1)) break $b1_1;
$v0_0 = (null);
break $b1_0;
}
$at = $v1_2; $code = $v1_3;
}
if (($v2_0 = peg$parseMargin($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b5_0: for (;;) {
{ while (($code >= 14 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 14 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12))) break;
$v5_2 = $at; $v5_3 = $code;
$b5_1: {
if (!(($code >= 14 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12))) break $b5_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b5_0;
}
$at = $v5_2; $code = $v5_3;
break;
}
$v0_0 = $v2_0;
}
peg$currPos = $at;
return $v0_0;
}
function peg$parseStreamGroup($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_0, $v2_0, $v3_2, $v3_3;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v2_0 = peg$skipFirstMargin($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b3_0: {
$v3_2 = $at; $v3_3 = $code;
$b3_1: {
if (($v1_0 = peg$parseGroup($at)) === peg$FAILED) break $b3_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b3_0;
}
$at = $v3_2; $code = $v3_3;
if (($v1_0 = peg$parseTotal($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v2_0 = peg$skipTextEnd($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0_0 = $v1_0;
peg$currPos = $at;
return $v0_0;
}
function peg$parseStreamRow($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_0, $v2_0, $v3_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v2_0 = peg$skipMargin($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v3_0 = (peg$const$layout.allowTuples(true));
if (!$v3_0) return peg$FAILED;
if (($v1_0 = peg$parseOfRow($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v2_0 = peg$skipTextEnd($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0_0 = $v1_0;
peg$currPos = $at;
return $v0_0;
}
function peg$parseStreamRun($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_0, $v2_0, $v3_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v2_0 = peg$skipFirstMargin($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v3_0 = (peg$const$layout.allowTuples(true));
if (!$v3_0) return peg$FAILED;
if (($v1_0 = peg$parseOfRun($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v2_0 = peg$skipTextEnd($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0_0 = $v1_0;
peg$currPos = $at;
return $v0_0;
}
function peg$skipIgnoredLine($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v3_0, $v3_2, $v3_3;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v3_0 = peg$skipIgnored($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$b3_0: {
if (($code === 13)) {
$v3_2 = $at; $v3_3 = $code;
$b3_1: {
if (!($code === 13 && $input.startsWith("\r\n", $at))) break $b3_1;
$at += 2; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b3_0;
}
$at = $v3_2; $code = $v3_3;
}
if (!(($code === 10 || $code === 13))) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
peg$currPos = $at;
return null;
}
function peg$skipFirstMargin($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v1_0, $v2_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v1_0 = peg$parseMargin($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v2_0 = (peg$const$layout.begin($v1_0));
if (!$v2_0) return peg$FAILED;
peg$currPos = $at;
return null;
}
function peg$parseCollection($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_2, $v1_3, $v3_0, $v3_1, $v5_2, $v5_3, $v6_0, $v8_0, $v4_0, $v3_2, $v3_3, $v1_5, $v1_6, $v6_2, $v6_3, $v7_0, $v7_1, $v7_2, $v9_2, $v9_3, $v11_0, $v11_1, $v12_0, $v13_0, $v13_1, $v13_2, $v13_5, $v13_6, $v14_0, $v15_0, $v15_1, $v15_2, $v1_8, $v1_9, $v9_0, $v9_1, $v9_5, $v9_6, $v10_0, $v10_2, $v10_3, $v13_3, $v16_0, $v4_1, $v4_2, $v4_3, $v7_3, $v8_1, $v11_2, $v11_3, $v12_1, $v12_2, $v12_5, $v12_6, $v11_5, $v11_6, $v14_1, $v14_2, $v14_5, $v14_6, $v17_0, $v17_1, $v17_3, $v17_4, $v20_0, $v20_2, $v20_3, $v22_2, $v22_3, $v23_0, $v21_0, $v8_2, $v10_1, $v10_4, $v10_5, $v16_1, $v16_2, $v18_2, $v18_3, $v19_0, $v21_1, $v21_2, $v21_5, $v21_6, $v22_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b1_0: {
$v1_2 = $at; $v1_3 = $code;
$b1_1: {
$v3_0 = $at;
$b5_0: {
if (($code === 91)) {
$v5_2 = $at; $v5_3 = $code;
$b5_1: {
if (($v3_1 = peg$parseCount($at)) === peg$FAILED) break $b5_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5_0;
}
$at = $v5_2; $code = $v5_3;
}
$v8_0 = (peg$const$layout.forgivesCounts);
if (!$v8_0) break $b1_1;
if (($v6_0 = peg$parseEmptyCount($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v3_1 = $v6_0;
}
if (($code === 9 || $code === 32)) {
if (($v4_0 = peg$skip_($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v3_2 = peg$parseFields($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v3_3 = peg$parseBody($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0_0 = (build.records("table", $v3_1, $v3_2, $v3_3, $v3_0));
break $b1_0;
}
$at = $v1_2; $code = $v1_3;
$v1_5 = $at; $v1_6 = $code;
$b1_4: {
$v3_0 = $at;
$b5_0: {
if (($code === 123)) {
$v5_2 = $at; $v5_3 = $code;
$b5_1: {
if (($v3_1 = peg$parseKeyedCount($at)) === peg$FAILED) break $b5_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5_0;
}
$at = $v5_2; $code = $v5_3;
}
$v8_0 = (peg$const$layout.forgivesCounts);
if (!$v8_0) break $b1_4;
if (($v6_0 = peg$parseEmptyKeyedCount($at)) === peg$FAILED) break $b1_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v3_1 = $v6_0;
}
if (($code === 9 || $code === 32)) {
if (($v4_0 = peg$skip_($at)) === peg$FAILED) break $b1_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v3_2 = peg$parseFields($at)) === peg$FAILED) break $b1_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b6_0: {
if (($code === 9 || $code === 32 || $code === 58)) {
$v6_2 = $at; $v6_3 = $code;
$b6_1: {
$v7_0 = $at;
if (($v8_0 = peg$skipColon($at)) === peg$FAILED) break $b6_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v7_1 = peg$parseKeyedRows($at)) === peg$FAILED) break $b6_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v7_2 = peg$parseSections($at)) === peg$FAILED) break $b6_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v3_3 = (build.body($v7_1, $v7_2));
break $b6_0;
}
$at = $v6_2; $code = $v6_3;
}
$v7_0 = $at;
if (($v7_1 = peg$parseRunFields($at)) === peg$FAILED) break $b1_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b9_0: {
if (($code >= 9 && $code <= 10 || $code === 13 || $code === 32)) {
$v9_2 = $at; $v9_3 = $code;
$b9_1: {
if (($v12_0 = peg$skipIndent($at)) === peg$FAILED) break $b9_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v13_1 = peg$top;
$v13_0 = 0;
$b13_3: for (;;) {
$v13_5 = $at; $v13_6 = $code;
$b13_4: {
if ($v13_0 > 0) {
if (($v14_0 = peg$skipNextSibling($at)) === peg$FAILED) break $b13_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v15_0 = $at;
if (($v15_1 = peg$parseRunHeader($at)) === peg$FAILED) break $b13_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v15_2 = peg$parseKeyedRows($at)) === peg$FAILED) break $b13_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v13_2 = (build.run($v15_1, $v15_2));
peg$stack[peg$top++] = $v13_2;
$v13_0++;
continue $b13_3;
}
$at = $v13_5; $code = $v13_6;
break;
}
$v11_0 = peg$take($v13_1);
if (($v11_1 = peg$parseRunSections($at)) === peg$FAILED) break $b9_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v13_0 = (peg$const$layout.dedent());
if (!$v13_0) break $b9_1;
$v7_2 = [$v11_0, $v11_1];
break $b9_0;
}
$at = $v9_2; $code = $v9_3;
}
$v7_2 = null;
}
$v3_3 = (build.runs($v7_1, $v7_2));
}
$v0_0 = (build.records("keyedTable", $v3_1, $v3_2, $v3_3, $v3_0));
break $b1_0;
}
$at = $v1_5; $code = $v1_6;
if (($code === 40)) {
$v1_8 = $at; $v1_9 = $code;
$b1_7: {
$v3_0 = $at;
if (!($code === 40)) break $b1_7;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v4_0 = peg$skip_($at)) === peg$FAILED) break $b1_7;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$b6_0: {
if (($code >= 126 || $code >= 59 && $code <= 90 || $code >= 94 && $code <= 122 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43 || $code === 92 || $code === 124)) {
$v6_2 = $at; $v6_3 = $code;
$b6_1: {
$v7_0 = $at;
$b9_0: {
if (($code >= 126 || $code >= 59 && $code <= 90 || $code >= 94 && $code <= 122 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43 || $code === 92 || $code === 124)) {
$v9_2 = $at; $v9_3 = $code;
$b9_1: {
if (($v11_0 = peg$parseTypeName($at)) === peg$FAILED) break $b9_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v12_0 = peg$skip_($at)) === peg$FAILED) break $b9_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v7_1 = $v11_0;
break $b9_0;
}
$at = $v9_2; $code = $v9_3;
}
$v7_1 = null;
}
if (($v8_0 = peg$skipBy($at)) === peg$FAILED) break $b6_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v8_0 = peg$skip_($at)) === peg$FAILED) break $b6_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v7_2 = peg$parseFieldName($at)) === peg$FAILED) break $b6_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v3_1 = (build.groupsHeader($v7_1 === null ? [] : [$v7_1], $v7_2));
break $b6_0;
}
$at = $v6_2; $code = $v6_3;
}
$v7_0 = $at;
$v9_1 = peg$top;
$v9_0 = 0;
$b9_3: for (;;) {
$v9_5 = $at; $v9_6 = $code;
$b9_4: {
if ($v9_0 > 0) {
if (($v10_0 = peg$skipComma($at)) === peg$FAILED) break $b9_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v9_2 = peg$parseTypeName($at)) === peg$FAILED) break $b9_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
peg$stack[peg$top++] = $v9_2;
$v9_0++;
continue $b9_3;
}
$at = $v9_5; $code = $v9_6;
break;
}
$v7_1 = peg$take($v9_1);
$v3_1 = (build.groupsHeader($v7_1, null));
}
if (($code === 9 || $code === 32)) {
if (($v4_0 = peg$skip_($at)) === peg$FAILED) break $b1_7;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (!($code === 41)) break $b1_7;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v4_0 = peg$skip_($at)) === peg$FAILED) break $b1_7;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$b5_0: {
if (($code === 91)) {
$v5_2 = $at; $v5_3 = $code;
$b5_1: {
if (($v3_2 = peg$parseEmptyCount($at)) === peg$FAILED) break $b5_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5_0;
}
$at = $v5_2; $code = $v5_3;
}
if (($v3_2 = peg$parseCount($at)) === peg$FAILED) break $b1_7;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v4_0 = peg$skipColon($at)) === peg$FAILED) break $b1_7;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b5_0: {
if (($code >= 9 && $code <= 10 || $code === 13 || $code === 32)) {
$v5_2 = $at; $v5_3 = $code;
$b5_1: {
if (($v8_0 = peg$skipIndent($at)) === peg$FAILED) break $b5_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b10_0: {
$v10_2 = $at; $v10_3 = $code;
$b10_1: {
$v13_1 = peg$top;
$v13_0 = 0;
$b13_3: for (;;) {
$v13_5 = $at; $v13_6 = $code;
$b13_4: {
if ($v13_0 > 0) {
if (($v14_0 = peg$skipNextSibling($at)) === peg$FAILED) break $b13_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v13_2 = peg$parseGroup($at)) === peg$FAILED) break $b13_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
peg$stack[peg$top++] = $v13_2;
$v13_0++;
continue $b13_3;
}
$at = $v13_5; $code = $v13_6;
break;
}
if ($v13_0 < 1) { peg$top = $v13_1; break $b10_1; }
$v11_0 = peg$take($v13_1);
$b13_0: {
if (($code >= 9 && $code <= 10 || $code === 13 || $code === 32)) {
$v13_2 = $at; $v13_3 = $code;
$b13_1: {
if (($v16_0 = peg$skipNextSibling($at)) === peg$FAILED) break $b13_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v15_0 = peg$parseTotal($at)) === peg$FAILED) break $b13_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v11_1 = $v15_0;
break $b13_0;
}
$at = $v13_2; $code = $v13_3;
}
$v11_1 = null;
}
$v7_0 = [$v11_0, $v11_1];
break $b10_0;
}
$at = $v10_2; $code = $v10_3;
$v14_0 = $at;

$v11_0 = ([]);
$b13_0: {
if (($code === 91)) {
$v13_2 = $at; $v13_3 = $code;
$b13_1: {
if (($v11_1 = peg$parseTotal($at)) === peg$FAILED) break $b13_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b13_0;
}
$at = $v13_2; $code = $v13_3;
}
$v11_1 = null;
}
$v7_0 = [$v11_0, $v11_1];
}
$v9_0 = (peg$const$layout.dedent());
if (!$v9_0) break $b5_1;
$v3_3 = $v7_0;
break $b5_0;
}
$at = $v5_2; $code = $v5_3;
}
$v3_3 = null;
}
$v0_0 = (build.groups($v3_1, $v3_2, $v3_3, $v3_0));
break $b1_0;
}
$at = $v1_8; $code = $v1_9;
}
$b3_0: {
if (($code === 91)) {
$v3_2 = $at; $v3_3 = $code;
$b3_1: {
$v4_0 = $at;
$b6_0: {
if (($code === 91)) {
$v6_2 = $at; $v6_3 = $code;
$b6_1: {
if (($v4_1 = peg$parseCount($at)) === peg$FAILED) break $b6_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b6_0;
}
$at = $v6_2; $code = $v6_3;
}
if (($v4_1 = peg$parseEmptyCount($at)) === peg$FAILED) break $b3_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v4_2 = peg$parseOfHeader($at)) === peg$FAILED) break $b3_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b7_0: {
if (($code === 9 || $code === 32 || $code === 58)) {
$v7_2 = $at; $v7_3 = $code;
$b7_1: {
$v8_0 = $at;
if (($v9_0 = peg$skipColon($at)) === peg$FAILED) break $b7_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b11_0: {
if (($code >= 9 && $code <= 10 || $code === 13 || $code === 32)) {
$v11_2 = $at; $v11_3 = $code;
$b11_1: {
$v12_1 = peg$top;
$v12_0 = 0;
$b12_3: for (;;) {
if (!(($code >= 9 && $code <= 10 || $code === 13 || $code === 32))) break;
$v12_5 = $at; $v12_6 = $code;
$b12_4: {
if (($v15_0 = peg$skipChildLine($at)) === peg$FAILED) break $b12_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v14_0 = peg$parseOfRow($at)) === peg$FAILED) break $b12_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v12_2 = $v14_0;
peg$stack[peg$top++] = $v12_2;
$v12_0++;
continue $b12_3;
}
$at = $v12_5; $code = $v12_6;
break;
}
if ($v12_0 < 1) { peg$top = $v12_1; break $b11_1; }
$v8_1 = peg$take($v12_1);
break $b11_0;
}
$at = $v11_2; $code = $v11_3;
}
$v11_5 = $at; $v11_6 = $code;
$b11_4: {
$v14_0 = (peg$const$layout.forgivesMargins);
if (!$v14_0) break $b11_4;
$v14_1 = peg$top;
$v14_0 = 0;
$b14_3: for (;;) {
if (!(($code >= 9 && $code <= 10 || $code === 13 || $code === 32))) break;
$v14_5 = $at; $v14_6 = $code;
$b14_4: {
if (($v17_0 = peg$skipNextSibling($at)) === peg$FAILED) break $b14_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code >= 126 || $code >= 59 && $code <= 90 || $code >= 94 && $code <= 122 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43 || $code === 92 || $code === 124)) {
$v17_3 = $at; $v17_4 = $code;
$b17_2: {
if (($v20_0 = peg$skipName($at)) === peg$FAILED) break $b17_2;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v20_0 = peg$skip_($at)) === peg$FAILED) break $b17_2;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$b20_0: {
if (($code === 58)) {
$v20_2 = $at; $v20_3 = $code;
$b20_1: {
if (!($code === 58)) break $b20_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b22_0: {
if (($code === 9 || $code === 32)) {
$v22_2 = $at; $v22_3 = $code;
$b22_1: {
if (($v23_0 = peg$skipSpace($at)) === peg$FAILED) break $b22_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b22_0;
}
$at = $v22_2; $code = $v22_3;
}
if (($v23_0 = peg$skipLineEnd($at)) === peg$FAILED) break $b20_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b20_0;
}
$at = $v20_2; $code = $v20_3;
}
if (($v21_0 = peg$skipAnyCount($at)) === peg$FAILED) break $b17_2;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b14_4;
}
$at = $v17_3; $code = $v17_4;
}
if (($v16_0 = peg$parseOfRow($at)) === peg$FAILED) break $b14_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v14_2 = $v16_0;
peg$stack[peg$top++] = $v14_2;
$v14_0++;
continue $b14_3;
}
$at = $v14_5; $code = $v14_6;
break;
}
if ($v14_0 < 1) { peg$top = $v14_1; break $b11_4; }
$v12_0 = peg$take($v14_1);
$v13_0 = $at; $v13_1 = $code;
if (($v14_0 = peg$skipTextEnd($at)) === peg$FAILED) break $b11_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v13_0; $code = $v13_1;
$v8_1 = $v12_0;
break $b11_0;
}
$at = $v11_5; $code = $v11_6;
$v13_0 = $at;

$v8_1 = ([]);
}
$v4_3 = (build.body($v8_1, []));
break $b7_0;
}
$at = $v7_2; $code = $v7_3;
}
$v8_0 = $at;
if (($v8_1 = peg$parseRunFields($at)) === peg$FAILED) break $b3_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b10_0: {
if (($code >= 9 && $code <= 10 || $code === 13 || $code === 32)) {
$v10_2 = $at; $v10_3 = $code;
$b10_1: {
if (($v13_0 = peg$skipIndent($at)) === peg$FAILED) break $b10_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v14_1 = peg$top;
$v14_0 = 0;
$b14_3: for (;;) {
$v14_5 = $at; $v14_6 = $code;
$b14_4: {
if ($v14_0 > 0) {
if (($v15_0 = peg$skipNextSibling($at)) === peg$FAILED) break $b14_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v14_2 = peg$parseOfRun($at)) === peg$FAILED) break $b14_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
peg$stack[peg$top++] = $v14_2;
$v14_0++;
continue $b14_3;
}
$at = $v14_5; $code = $v14_6;
break;
}
$v12_0 = peg$take($v14_1);
$v15_0 = $at;

$v12_1 = ([]);
$v14_0 = (peg$const$layout.dedent());
if (!$v14_0) break $b10_1;
$v8_2 = [$v12_0, $v12_1];
break $b10_0;
}
$at = $v10_2; $code = $v10_3;
}
$v8_2 = null;
}
$v4_3 = (build.runs($v8_1, $v8_2));
}
$v6_0 = (peg$const$layout.allowTuples(false));
if (!$v6_0) break $b3_1;
$v0_0 = (build.records("ofTable", $v4_1, $v4_2, $v4_3, $v4_0));
break $b3_0;
}
$at = $v3_2; $code = $v3_3;
}
$v4_0 = $at;
$b6_0: {
if (($code === 123)) {
$v6_2 = $at; $v6_3 = $code;
$b6_1: {
if (($v4_1 = peg$parseKeyedCount($at)) === peg$FAILED) break $b6_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b6_0;
}
$at = $v6_2; $code = $v6_3;
}
if (($v4_1 = peg$parseEmptyKeyedCount($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v4_2 = peg$parseOfHeader($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b7_0: {
if (($code === 9 || $code === 32 || $code === 58)) {
$v7_2 = $at; $v7_3 = $code;
$b7_1: {
$v8_0 = $at;
if (($v9_0 = peg$skipColon($at)) === peg$FAILED) break $b7_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v10_0 = peg$top;
$b10_2: for (;;) {
if (!(($code >= 9 && $code <= 10 || $code === 13 || $code === 32))) break;
$v10_4 = $at; $v10_5 = $code;
$b10_3: {
if (($v13_0 = peg$skipChildLine($at)) === peg$FAILED) break $b10_3;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v12_0 = peg$parseKeyedOfRow($at)) === peg$FAILED) break $b10_3;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v10_1 = $v12_0;
peg$stack[peg$top++] = $v10_1;
continue $b10_2;
}
$at = $v10_4; $code = $v10_5;
break;
}
$v8_1 = peg$take($v10_0);
$v4_3 = (build.body($v8_1, []));
break $b7_0;
}
$at = $v7_2; $code = $v7_3;
}
$v8_0 = $at;
if (($v8_1 = peg$parseRunFields($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b10_0: {
if (($code >= 9 && $code <= 10 || $code === 13 || $code === 32)) {
$v10_2 = $at; $v10_3 = $code;
$b10_1: {
if (($v13_0 = peg$skipIndent($at)) === peg$FAILED) break $b10_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v14_1 = peg$top;
$v14_0 = 0;
$b14_3: for (;;) {
$v14_5 = $at; $v14_6 = $code;
$b14_4: {
if ($v14_0 > 0) {
if (($v15_0 = peg$skipNextSibling($at)) === peg$FAILED) break $b14_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v16_0 = $at;
if (($v16_1 = peg$parseRunHeader($at)) === peg$FAILED) break $b14_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b18_0: {
$v18_2 = $at; $v18_3 = $code;
$b18_1: {
if (($code >= 9 && $code <= 10 || $code === -1 || $code === 13 || $code === 32)) {
if (($v20_0 = peg$skipFirstOfRow($at)) === peg$FAILED) break $b18_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v21_1 = peg$top;
$v21_0 = 0;
$b21_3: for (;;) {
$v21_5 = $at; $v21_6 = $code;
$b21_4: {
if ($v21_0 > 0) {
if (($v22_0 = peg$skipChildLine($at)) === peg$FAILED) break $b21_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v21_2 = peg$parseKeyedOfRow($at)) === peg$FAILED) break $b21_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
peg$stack[peg$top++] = $v21_2;
$v21_0++;
continue $b21_3;
}
$at = $v21_5; $code = $v21_6;
break;
}
if ($v21_0 < 1) { peg$top = $v21_1; break $b18_1; }
$v19_0 = peg$take($v21_1);
$v16_2 = $v19_0;
break $b18_0;
}
$at = $v18_2; $code = $v18_3;
$v20_0 = $at;

$v16_2 = ([]);
}
$v14_2 = (build.run($v16_1, $v16_2));
peg$stack[peg$top++] = $v14_2;
$v14_0++;
continue $b14_3;
}
$at = $v14_5; $code = $v14_6;
break;
}
$v12_0 = peg$take($v14_1);
$v15_0 = $at;

$v12_1 = ([]);
$v14_0 = (peg$const$layout.dedent());
if (!$v14_0) break $b10_1;
$v8_2 = [$v12_0, $v12_1];
break $b10_0;
}
$at = $v10_2; $code = $v10_3;
}
$v8_2 = null;
}
$v4_3 = (build.runs($v8_1, $v8_2));
}
$v6_0 = (peg$const$layout.allowTuples(false));
if (!$v6_0) return peg$FAILED;
$v0_0 = (build.records("keyedOfTable", $v4_1, $v4_2, $v4_3, $v4_0));
}
}
peg$currPos = $at;
return $v0_0;
}
function peg$parseEntries($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_0, $v3_0, $v1_1, $v3_1, $v3_2, $v3_5, $v3_6, $v4_0, $v5_0, $v5_1, $v7_0, $v6_0, $v5_2, $v7_2, $v7_3, $v8_0, $v9_0, $v10_2, $v10_3, $v12_0, $v12_1, $v14_2, $v14_3, $v14_5, $v14_6, $v14_8, $v14_9, $v15_0, $v16_0, $v16_1, $v17_0, $v20_0, $v20_1, $v21_0, $v21_3, $v21_4, $v20_2, $v20_3, $v23_0, $v23_3, $v23_4, $v24_0, $v24_3, $v24_4, $v12_2, $v12_3, $v13_0, $v14_0, $v13_1, $v15_2, $v15_3, $v14_1, $v14_4, $v2_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1_0 = $at;
$v3_0 = (peg$const$layout.descend($at));
if (!$v3_0) return peg$FAILED;
$v3_1 = peg$top;
$v3_0 = 0;
$b3_3: for (;;) {
$v3_5 = $at; $v3_6 = $code;
$b3_4: {
if ($v3_0 > 0) {
if (($v4_0 = peg$skipNextSibling($at)) === peg$FAILED) break $b3_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v5_0 = $at;
if (($v5_1 = peg$parseName($at)) === peg$FAILED) break $b3_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v7_0 = (peg$const$layout.countKey($at));
if (!$v7_0) break $b3_4;
if (($code === 9 || $code === 32)) {
if (($v6_0 = peg$skip_($at)) === peg$FAILED) break $b3_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$b7_0: {
$v7_2 = $at; $v7_3 = $code;
$b7_1: {
if (($v5_2 = peg$parseCollection($at)) === peg$FAILED) break $b7_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b7_0;
}
$at = $v7_2; $code = $v7_3;
if (!($code === 58)) break $b3_4;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v9_0 = peg$skip_($at)) === peg$FAILED) break $b3_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$b10_0: {
if (($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12)) {
$v10_2 = $at; $v10_3 = $code;
$b10_1: {
$v12_0 = $at;
$b14_0: {
if (($code === 91 || $code === 123)) {
$v14_2 = $at; $v14_3 = $code;
$b14_1: {
if (($v12_1 = peg$parseBracketed($at)) === peg$FAILED) break $b14_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b14_0;
}
$at = $v14_2; $code = $v14_3;
}
if (($code === 34 || $code === 39)) {
$v14_5 = $at; $v14_6 = $code;
$b14_4: {
if (($v12_1 = peg$parseQuoted($at)) === peg$FAILED) break $b14_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b14_0;
}
$at = $v14_5; $code = $v14_6;
}
if (($code >= 48 && $code <= 57 || $code === 45 || $code === 102 || $code === 110 || $code === 116)) {
$v14_8 = $at; $v14_9 = $code;
$b14_7: {
if (($v15_0 = peg$parseLiteral($at)) === peg$FAILED) break $b14_7;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v16_0 = $at; $v16_1 = $code;
if (($v17_0 = peg$skipLineEnd($at)) === peg$FAILED) break $b14_7;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v16_0; $code = $v16_1;
$v12_1 = $v15_0;
break $b14_0;
}
$at = $v14_8; $code = $v14_9;
}
$v17_0 = $at;
if ((($code === 34 || $code === 39 || $code === 91 || $code === 123))) break $b10_1;
$v21_0 = 0;
$b21_1: for (;;) {
{ while (($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12)) { $v21_0++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break;
$v21_3 = $at; $v21_4 = $code;
$b21_2: {
if (!(($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break $b21_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v21_0++;
continue $b21_1;
}
$at = $v21_3; $code = $v21_4;
break;
}
if ($v21_0 < 1) {  break $b10_1; }
$b20_0: for (;;) {
if (!(($code === 9 || $code === 32))) break;
$v20_2 = $at; $v20_3 = $code;
$b20_1: {
$v23_0 = 0;
$b23_1: for (;;) {
{ while (($code === 9 || $code === 32)) { $v23_0++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v23_3 = $at; $v23_4 = $code;
$b23_2: {
if (!(($code === 9 || $code === 32))) break $b23_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v23_0++;
continue $b23_1;
}
$at = $v23_3; $code = $v23_4;
break;
}
if ($v23_0 < 1) {  break $b20_1; }
$v24_0 = 0;
$b24_1: for (;;) {
{ while (($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12)) { $v24_0++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break;
$v24_3 = $at; $v24_4 = $code;
$b24_2: {
if (!(($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break $b24_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v24_0++;
continue $b24_1;
}
$at = $v24_3; $code = $v24_4;
break;
}
if ($v24_0 < 1) {  break $b20_1; }
continue $b20_0;
}
$at = $v20_2; $code = $v20_3;
break;
}
$v12_1 = String.prototype.slice.call($input, $v17_0, $at);
}
$v8_0 = (build.given($v12_1, $v12_0));
break $b10_0;
}
$at = $v10_2; $code = $v10_3;
}
$b12_0: {
if (($code >= 9 && $code <= 10 || $code === 13 || $code === 32)) {
$v12_2 = $at; $v12_3 = $code;
$b12_1: {
$v13_0 = $at;
if (($v14_0 = peg$skipIndent($at)) === peg$FAILED) break $b12_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b15_0: {
$v15_2 = $at; $v15_3 = $code;
$b15_1: {
if (($v13_1 = peg$parseEntries($at)) === peg$FAILED) break $b15_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b15_0;
}
$at = $v15_2; $code = $v15_3;
$v13_1 = null;
}
$v15_0 = (peg$const$layout.dedent());
if (!$v15_0) break $b12_1;
$v14_0 = ($v13_1 !== null);
if (!$v14_0) break $b12_1;
$v8_0 = ($v13_1);
break $b12_0;
}
$at = $v12_2; $code = $v12_3;
}
$v13_0 = $at;
$v14_0 = $at; $v14_1 = $code;
if (($v15_0 = peg$skipLineEnd($at)) === peg$FAILED) break $b3_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v14_0; $code = $v14_1;
if (($code >= 9 && $code <= 10 || $code === 13 || $code === 32)) {
$v14_3 = $at; $v14_4 = $code;
$b14_2: {
if (($v15_0 = peg$skipChildLine($at)) === peg$FAILED) break $b14_2;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b3_4;
}
$at = $v14_3; $code = $v14_4;
}
$v8_0 = void (build.noEntries($v13_0));
}
}
$v5_2 = $v8_0;
}
$v3_2 = (build.entry($v5_1, $v5_2, $v5_0));
peg$stack[peg$top++] = $v3_2;
$v3_0++;
continue $b3_3;
}
$at = $v3_5; $code = $v3_6;
break;
}
$v1_1 = peg$take($v3_1);
$v3_0 = (peg$const$layout.ascend());
if (!$v3_0) return peg$FAILED;
$v2_0 = ($v1_1.length > 0);
if (!$v2_0) return peg$FAILED;
$v0_0 = (build.entries($v1_1, $v1_0));
peg$currPos = $at;
return $v0_0;
}
function peg$parseBracketed($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_2, $v1_3, $v3_0, $v5_0, $v6_2, $v6_3, $v9_0, $v3_1, $v5_1, $v5_2, $v5_5, $v5_6, $v9_2, $v9_3, $v12_0, $v7_0, $v10_2, $v10_3, $v13_0, $v10_0, $v10_1, $v12_2, $v12_3, $v18_0, $v18_1, $v19_0, $v19_3, $v19_4, $v18_2, $v18_3, $v21_0, $v21_3, $v21_4, $v22_0, $v22_3, $v22_4, $v15_0, $v13_2, $v13_3, $v16_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b1_0: {
if (($code === 91)) {
$v1_2 = $at; $v1_3 = $code;
$b1_1: {
$v3_0 = $at;
if (!($code === 91)) break $b1_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v5_0 = (peg$const$layout.descend($at));
if (!$v5_0) break $b1_1;
$b6_0: for (;;) {
{ while (($code === 9 || $code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 9 && $code <= 10 || $code === 13 || $code === 32))) break;
$v6_2 = $at; $v6_3 = $code;
$b6_1: {
$b7_0: {
if (($code === 9 || $code === 32)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b7_0;
}
if (!(($code === 10 || $code === 13))) break $b6_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v9_0 = (peg$const$layout.spansLines);
if (!$v9_0) break $b6_1;
}
continue $b6_0;
}
$at = $v6_2; $code = $v6_3;
break;
}
$v5_1 = peg$top;
$v5_0 = 0;
$b5_3: for (;;) {
$v5_5 = $at; $v5_6 = $code;
$b5_4: {
if ($v5_0 > 0) {
if (!($code === 44)) break $b5_4;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b9_0: for (;;) {
{ while (($code === 9 || $code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 9 && $code <= 10 || $code === 13 || $code === 32))) break;
$v9_2 = $at; $v9_3 = $code;
$b9_1: {
$b10_0: {
if (($code === 9 || $code === 32)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b10_0;
}
if (!(($code === 10 || $code === 13))) break $b9_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v12_0 = (peg$const$layout.spansLines);
if (!$v12_0) break $b9_1;
}
continue $b9_0;
}
$at = $v9_2; $code = $v9_3;
break;
}
}
if (($v7_0 = peg$parseInlineValue($at)) === peg$FAILED) break $b5_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b10_0: for (;;) {
{ while (($code === 9 || $code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 9 && $code <= 10 || $code === 13 || $code === 32))) break;
$v10_2 = $at; $v10_3 = $code;
$b10_1: {
$b11_0: {
if (($code === 9 || $code === 32)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b11_0;
}
if (!(($code === 10 || $code === 13))) break $b10_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v13_0 = (peg$const$layout.spansLines);
if (!$v13_0) break $b10_1;
}
continue $b10_0;
}
$at = $v10_2; $code = $v10_3;
break;
}
$v5_2 = $v7_0;
peg$stack[peg$top++] = $v5_2;
$v5_0++;
continue $b5_3;
}
$at = $v5_5; $code = $v5_6;
break;
}
$v3_1 = peg$take($v5_1);
$v5_0 = (peg$const$layout.ascend());
if (!$v5_0) break $b1_1;
if (!($code === 93)) break $b1_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0_0 = (build.inlineArray($v3_1, $v3_0));
break $b1_0;
}
$at = $v1_2; $code = $v1_3;
}
$v3_0 = $at;
if (!($code === 123)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v5_0 = (peg$const$layout.descend($at));
if (!$v5_0) return peg$FAILED;
$b6_0: for (;;) {
{ while (($code === 9 || $code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 9 && $code <= 10 || $code === 13 || $code === 32))) break;
$v6_2 = $at; $v6_3 = $code;
$b6_1: {
$b7_0: {
if (($code === 9 || $code === 32)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b7_0;
}
if (!(($code === 10 || $code === 13))) break $b6_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v9_0 = (peg$const$layout.spansLines);
if (!$v9_0) break $b6_1;
}
continue $b6_0;
}
$at = $v6_2; $code = $v6_3;
break;
}
$v5_1 = peg$top;
$v5_0 = 0;
$b5_3: for (;;) {
$v5_5 = $at; $v5_6 = $code;
$b5_4: {
if ($v5_0 > 0) {
if (!($code === 44)) break $b5_4;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b9_0: for (;;) {
{ while (($code === 9 || $code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 9 && $code <= 10 || $code === 13 || $code === 32))) break;
$v9_2 = $at; $v9_3 = $code;
$b9_1: {
$b10_0: {
if (($code === 9 || $code === 32)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b10_0;
}
if (!(($code === 10 || $code === 13))) break $b9_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v12_0 = (peg$const$layout.spansLines);
if (!$v12_0) break $b9_1;
}
continue $b9_0;
}
$at = $v9_2; $code = $v9_3;
break;
}
}
$v10_0 = $at;
$b12_0: {
if (($code === 34 || $code === 39)) {
$v12_2 = $at; $v12_3 = $code;
$b12_1: {
if (($v10_1 = peg$parseQuoted($at)) === peg$FAILED) break $b12_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b12_0;
}
$at = $v12_2; $code = $v12_3;
}
$v15_0 = $at;
if ((($code === 34 || $code === 39 || $code === 91 || $code === 123))) break $b5_4;
$v19_0 = 0;
$b19_1: for (;;) {
{ while (($code >= 126 || $code >= 59 && $code <= 92 || $code >= 94 && $code <= 124 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 33 && $code <= 43 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12)) { $v19_0++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 126 || $code >= 59 && $code <= 92 || $code >= 94 && $code <= 124 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 33 && $code <= 43 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break;
$v19_3 = $at; $v19_4 = $code;
$b19_2: {

if (!(($code >= 126 || $code >= 59 && $code <= 92 || $code >= 94 && $code <= 124 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 33 && $code <= 43 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break $b19_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v19_0++;
continue $b19_1;
}
$at = $v19_3; $code = $v19_4;
break;
}
if ($v19_0 < 1) {  break $b5_4; }
$b18_0: for (;;) {
if (!(($code === 9 || $code === 32))) break;
$v18_2 = $at; $v18_3 = $code;
$b18_1: {
$v21_0 = 0;
$b21_1: for (;;) {
{ while (($code === 9 || $code === 32)) { $v21_0++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v21_3 = $at; $v21_4 = $code;
$b21_2: {
if (!(($code === 9 || $code === 32))) break $b21_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v21_0++;
continue $b21_1;
}
$at = $v21_3; $code = $v21_4;
break;
}
if ($v21_0 < 1) {  break $b18_1; }
$v22_0 = 0;
$b22_1: for (;;) {
{ while (($code >= 126 || $code >= 59 && $code <= 92 || $code >= 94 && $code <= 124 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 33 && $code <= 43 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12)) { $v22_0++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 126 || $code >= 59 && $code <= 92 || $code >= 94 && $code <= 124 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 33 && $code <= 43 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break;
$v22_3 = $at; $v22_4 = $code;
$b22_2: {

if (!(($code >= 126 || $code >= 59 && $code <= 92 || $code >= 94 && $code <= 124 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 33 && $code <= 43 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break $b22_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v22_0++;
continue $b22_1;
}
$at = $v22_3; $code = $v22_4;
break;
}
if ($v22_0 < 1) {  break $b18_1; }
continue $b18_0;
}
$at = $v18_2; $code = $v18_3;
break;
}
$v10_1 = String.prototype.slice.call($input, $v15_0, $at);
}
$v12_0 = (peg$const$layout.countKey($at));
if (!$v12_0) break $b5_4;
$b13_0: for (;;) {
{ while (($code === 9 || $code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 9 && $code <= 10 || $code === 13 || $code === 32))) break;
$v13_2 = $at; $v13_3 = $code;
$b13_1: {
$b14_0: {
if (($code === 9 || $code === 32)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b14_0;
}
if (!(($code === 10 || $code === 13))) break $b13_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v16_0 = (peg$const$layout.spansLines);
if (!$v16_0) break $b13_1;
}
continue $b13_0;
}
$at = $v13_2; $code = $v13_3;
break;
}
if (!($code === 58)) break $b5_4;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b13_0: for (;;) {
{ while (($code === 9 || $code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 9 && $code <= 10 || $code === 13 || $code === 32))) break;
$v13_2 = $at; $v13_3 = $code;
$b13_1: {
$b14_0: {
if (($code === 9 || $code === 32)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b14_0;
}
if (!(($code === 10 || $code === 13))) break $b13_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v16_0 = (peg$const$layout.spansLines);
if (!$v16_0) break $b13_1;
}
continue $b13_0;
}
$at = $v13_2; $code = $v13_3;
break;
}
if (($v10_2 = peg$parseInlineValue($at)) === peg$FAILED) break $b5_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v7_0 = (build.member($v10_1, $v10_2, $v10_0));
$b10_0: for (;;) {
{ while (($code === 9 || $code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 9 && $code <= 10 || $code === 13 || $code === 32))) break;
$v10_2 = $at; $v10_3 = $code;
$b10_1: {
$b11_0: {
if (($code === 9 || $code === 32)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b11_0;
}
if (!(($code === 10 || $code === 13))) break $b10_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v13_0 = (peg$const$layout.spansLines);
if (!$v13_0) break $b10_1;
}
continue $b10_0;
}
$at = $v10_2; $code = $v10_3;
break;
}
$v5_2 = $v7_0;
peg$stack[peg$top++] = $v5_2;
$v5_0++;
continue $b5_3;
}
$at = $v5_5; $code = $v5_6;
break;
}
$v3_1 = peg$take($v5_1);
$v5_0 = (peg$const$layout.ascend());
if (!$v5_0) return peg$FAILED;
if (!($code === 125)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0_0 = (build.inlineObject($v3_1, $v3_0));
}
peg$currPos = $at;
return $v0_0;
}
function peg$parseQuoted($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_2, $v1_3, $v2_0, $v2_1, $v7_2, $v7_3, $v8_2, $v8_3, $v8_5, $v8_6, $v13_0, $v13_3, $v13_4, $v4_0, $v2_2, $v4_2, $v4_3, $v5_0, $v6_0, $v6_1;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b1_0: {
if (($code === 39)) {
$v1_2 = $at; $v1_3 = $code;
$b1_1: {
$v2_0 = $at;
if (!($code === 39)) break $b1_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v4_0 = $at;
$b7_0: for (;;) {
{ while (($code >= 93 || $code >= 40 && $code <= 91 || $code >= 14 && $code <= 38 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 14 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12))) break;
$v7_2 = $at; $v7_3 = $code;
$b7_1: {
$b8_0: {
if (($code >= 93 || $code >= 40 && $code <= 91 || $code >= 14 && $code <= 38 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12)) {
$v8_2 = $at; $v8_3 = $code;
$b8_1: {

if (!(($code >= 93 || $code >= 40 && $code <= 91 || $code >= 14 && $code <= 38 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12))) break $b8_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b8_0;
}
$at = $v8_2; $code = $v8_3;
}
if (($code === 39)) {
$v8_5 = $at; $v8_6 = $code;
$b8_4: {
if (!($code === 39)) break $b8_4;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (!($code === 39)) break $b8_4;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b8_0;
}
$at = $v8_5; $code = $v8_6;
}
if (!($code === 92)) break $b7_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b11_0: {
if (($code === 34 || $code === 39 || $code === 47 || $code === 92 || $code === 98 || $code === 102 || $code === 110 || $code === 114 || $code === 116)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b11_0;
}
if (!($code === 117)) break $b7_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v13_0 = 0;
$b13_1: for (;;) {
if ($v13_0 >= 4) break;
if (!(($code >= 48 && $code <= 57 || $code >= 65 && $code <= 70 || $code >= 97 && $code <= 102))) break;
$v13_3 = $at; $v13_4 = $code;
$b13_2: {
if (!(($code >= 48 && $code <= 57 || $code >= 65 && $code <= 70 || $code >= 97 && $code <= 102))) break $b13_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v13_0++;
continue $b13_1;
}
$at = $v13_3; $code = $v13_4;
break;
}
if ($v13_0 < 4) {  break $b7_1; }
}
}
continue $b7_0;
}
$at = $v7_2; $code = $v7_3;
break;
}
$v2_1 = String.prototype.slice.call($input, $v4_0, $at);
$b4_0: {
if (($code === 39)) {
$v4_2 = $at; $v4_3 = $code;
$b4_1: {
$v6_0 = $at; $v6_1 = $code;
if (!($code === 39)) break $b4_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v6_0; $code = $v6_1;
if (!($code === 39)) break $b4_1;
$v5_0 = "'";
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v2_2 = $v5_0;
break $b4_0;
}
$at = $v4_2; $code = $v4_3;
}
if (($v2_2 = peg$parseUnclosed($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v0_0 = (build.string($v2_1, $v2_2));
break $b1_0;
}
$at = $v1_2; $code = $v1_3;
}
$v2_0 = $at;
if (!($code === 34)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v4_0 = $at;
$b7_0: for (;;) {
{ while (($code >= 93 || $code >= 35 && $code <= 91 || $code >= 14 && $code <= 33 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 14 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12))) break;
$v7_2 = $at; $v7_3 = $code;
$b7_1: {
$b8_0: {
if (($code >= 93 || $code >= 35 && $code <= 91 || $code >= 14 && $code <= 33 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12)) {
$v8_2 = $at; $v8_3 = $code;
$b8_1: {

if (!(($code >= 93 || $code >= 35 && $code <= 91 || $code >= 14 && $code <= 33 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12))) break $b8_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b8_0;
}
$at = $v8_2; $code = $v8_3;
}
if (($code === 34)) {
$v8_5 = $at; $v8_6 = $code;
$b8_4: {
if (!($code === 34)) break $b8_4;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (!($code === 34)) break $b8_4;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b8_0;
}
$at = $v8_5; $code = $v8_6;
}
if (!($code === 92)) break $b7_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b11_0: {
if (($code === 34 || $code === 39 || $code === 47 || $code === 92 || $code === 98 || $code === 102 || $code === 110 || $code === 114 || $code === 116)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b11_0;
}
if (!($code === 117)) break $b7_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v13_0 = 0;
$b13_1: for (;;) {
if ($v13_0 >= 4) break;
if (!(($code >= 48 && $code <= 57 || $code >= 65 && $code <= 70 || $code >= 97 && $code <= 102))) break;
$v13_3 = $at; $v13_4 = $code;
$b13_2: {
if (!(($code >= 48 && $code <= 57 || $code >= 65 && $code <= 70 || $code >= 97 && $code <= 102))) break $b13_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v13_0++;
continue $b13_1;
}
$at = $v13_3; $code = $v13_4;
break;
}
if ($v13_0 < 4) {  break $b7_1; }
}
}
continue $b7_0;
}
$at = $v7_2; $code = $v7_3;
break;
}
$v2_1 = String.prototype.slice.call($input, $v4_0, $at);
$b4_0: {
if (($code === 34)) {
$v4_2 = $at; $v4_3 = $code;
$b4_1: {
$v6_0 = $at; $v6_1 = $code;
if (!($code === 34)) break $b4_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v6_0; $code = $v6_1;
if (!($code === 34)) break $b4_1;
$v5_0 = "\"";
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v2_2 = $v5_0;
break $b4_0;
}
$at = $v4_2; $code = $v4_3;
}
if (($v2_2 = peg$parseUnclosed($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v0_0 = (build.string($v2_1, $v2_2));
}
peg$currPos = $at;
return $v0_0;
}
function peg$parseLiteral($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v2_2, $v2_3, $v5_0, $v6_2, $v6_3, $v8_2, $v8_3, $v9_0, $v9_3, $v9_4, $v2_5, $v2_6, $v3_0, $v2_8, $v2_9;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b2_0: {
if (($code >= 48 && $code <= 57 || $code === 45)) {
$v2_2 = $at; $v2_3 = $code;
$b2_1: {
$v5_0 = $at;
$b6_0: {
if (($code === 45)) {
$v6_2 = $at; $v6_3 = $code;
$b6_1: {
if (!($code === 45)) break $b6_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b6_0;
}
$at = $v6_2; $code = $v6_3;
}
}
$b6_0: {
if (($code === 48)) {
$v6_2 = $at; $v6_3 = $code;
$b6_1: {
if (!($code === 48)) break $b6_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b6_0;
}
$at = $v6_2; $code = $v6_3;
}
if (!(($code >= 49 && $code <= 57))) break $b2_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b8_0: for (;;) {
{ while (($code >= 48 && $code <= 57)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 48 && $code <= 57))) break;
$v8_2 = $at; $v8_3 = $code;
$b8_1: {
if (!(($code >= 48 && $code <= 57))) break $b8_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b8_0;
}
$at = $v8_2; $code = $v8_3;
break;
}
}
$b6_0: {
if (($code === 46)) {
$v6_2 = $at; $v6_3 = $code;
$b6_1: {
if (!($code === 46)) break $b6_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v9_0 = 0;
$b9_1: for (;;) {
{ while (($code >= 48 && $code <= 57)) { $v9_0++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 48 && $code <= 57))) break;
$v9_3 = $at; $v9_4 = $code;
$b9_2: {
if (!(($code >= 48 && $code <= 57))) break $b9_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v9_0++;
continue $b9_1;
}
$at = $v9_3; $code = $v9_4;
break;
}
if ($v9_0 < 1) {  break $b6_1; }
break $b6_0;
}
$at = $v6_2; $code = $v6_3;
}
}
$b6_0: {
if (($code === 69 || $code === 101)) {
$v6_2 = $at; $v6_3 = $code;
$b6_1: {
if (!(($code === 69 || $code === 101))) break $b6_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b9_0: {
if (($code === 43 || $code === 45)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b9_0;
}
}
$v9_0 = 0;
$b9_1: for (;;) {
{ while (($code >= 48 && $code <= 57)) { $v9_0++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 48 && $code <= 57))) break;
$v9_3 = $at; $v9_4 = $code;
$b9_2: {
if (!(($code >= 48 && $code <= 57))) break $b9_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v9_0++;
continue $b9_1;
}
$at = $v9_3; $code = $v9_4;
break;
}
if ($v9_0 < 1) {  break $b6_1; }
break $b6_0;
}
$at = $v6_2; $code = $v6_3;
}
}
$v0_0 = (build.number(peg$input, ({ source: peg$scope.source, start: $v5_0, end: $at })));
break $b2_0;
}
$at = $v2_2; $code = $v2_3;
}
if (($code === 116)) {
$v2_5 = $at; $v2_6 = $code;
$b2_4: {
$v3_0 = $at;
if (!($code === 116 && $input.startsWith("true", $at))) break $b2_4;
$at += 4; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0_0 = (true);
break $b2_0;
}
$at = $v2_5; $code = $v2_6;
}
if (($code === 102)) {
$v2_8 = $at; $v2_9 = $code;
$b2_7: {
$v3_0 = $at;
if (!($code === 102 && $input.startsWith("false", $at))) break $b2_7;
$at += 5; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0_0 = (false);
break $b2_0;
}
$at = $v2_8; $code = $v2_9;
}
$v3_0 = $at;
if (!($code === 110 && $input.startsWith("null", $at))) return peg$FAILED;
$at += 4; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0_0 = (null);
}
peg$currPos = $at;
return $v0_0;
}
function peg$skipLineEnd($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v2_0, $v3_0, $v3_1;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$b2_0: {
if (($code === 10 || $code === 13)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2_0;
}
if (($code !== -1)) return peg$FAILED;
}
peg$currPos = $at;
return null;
}
function peg$skipName($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v1_2, $v1_3, $v2_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b1_0: {
if (($code === 34 || $code === 39)) {
$v1_2 = $at; $v1_3 = $code;
$b1_1: {
if (($v2_0 = peg$skipQuoted($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b1_0;
}
$at = $v1_2; $code = $v1_3;
}
if (($v2_0 = peg$skipNameText($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
peg$currPos = $at;
return null;
}
function peg$skip_($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v2_2, $v2_3, $v3_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b2_0: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v2_2 = $at; $v2_3 = $code;
$b2_1: {
if (($v3_0 = peg$skipSpace($at)) === peg$FAILED) break $b2_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b2_0;
}
$at = $v2_2; $code = $v2_3;
break;
}
peg$currPos = $at;
return null;
}
function peg$skipAnyCount($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v1_2, $v1_3, $v2_0, $v1_5, $v1_6, $v1_8, $v1_9;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b1_0: {
if (($code === 91)) {
$v1_2 = $at; $v1_3 = $code;
$b1_1: {
if (($v2_0 = peg$skipCount($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b1_0;
}
$at = $v1_2; $code = $v1_3;
}
if (($code === 123)) {
$v1_5 = $at; $v1_6 = $code;
$b1_4: {
if (($v2_0 = peg$skipKeyedCount($at)) === peg$FAILED) break $b1_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b1_0;
}
$at = $v1_5; $code = $v1_6;
}
if (($code === 91)) {
$v1_8 = $at; $v1_9 = $code;
$b1_7: {
if (($v2_0 = peg$skipEmptyCount($at)) === peg$FAILED) break $b1_7;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b1_0;
}
$at = $v1_8; $code = $v1_9;
}
if (($v2_0 = peg$skipEmptyKeyedCount($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
peg$currPos = $at;
return null;
}
function peg$skipTextEnd($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v2_2, $v2_3, $v4_0, $v4_2, $v4_3, $v5_0, $v3_0, $v4_1;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b2_0: {
if (($code >= 9 && $code <= 10 || $code === 13 || $code === 32)) {
$v2_2 = $at; $v2_3 = $code;
$b2_1: {
if (($code === 9 || $code === 32)) {
if (($v4_0 = peg$skip_($at)) === peg$FAILED) break $b2_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$b4_0: {
if (($code === 13)) {
$v4_2 = $at; $v4_3 = $code;
$b4_1: {
if (!($code === 13 && $input.startsWith("\r\n", $at))) break $b4_1;
$at += 2; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b4_0;
}
$at = $v4_2; $code = $v4_3;
}
if (!(($code === 10 || $code === 13))) break $b2_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$b4_0: for (;;) {
if (!(($code >= 9 && $code <= 10 || $code === 13 || $code === 32))) break;
$v4_2 = $at; $v4_3 = $code;
$b4_1: {
if (($v5_0 = peg$skipIgnoredLine($at)) === peg$FAILED) break $b4_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b4_0;
}
$at = $v4_2; $code = $v4_3;
break;
}
if (($code === 9 || $code === 32)) {
if (($v4_0 = peg$skipIgnored($at)) === peg$FAILED) break $b2_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b2_0;
}
$at = $v2_2; $code = $v2_3;
}
if (($code === 9 || $code === 32)) {
if (($v3_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
}
if (($code !== -1)) return peg$FAILED;
peg$currPos = $at;
return null;
}
function peg$skipIgnored($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v2_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
peg$currPos = $at;
return null;
}
function peg$parseMargin($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_0, $v2_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1_0 = $at;
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v0_0 = (({ source: peg$scope.source, start: $v1_0, end: $at }).end - $v1_0);
peg$currPos = $at;
return $v0_0;
}
function peg$parseGroup($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_2, $v1_3, $v2_0, $v2_1, $v4_2, $v4_3, $v6_0, $v6_1, $v8_2, $v8_3, $v8_5, $v8_6, $v9_0, $v10_0, $v10_1, $v13_0, $v10_3, $v10_4, $v3_0, $v2_2, $v2_3, $v2_4, $v3_1, $v3_3, $v3_4, $v5_2, $v5_3;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b1_0: {
if (($code >= 126 || $code >= 59 && $code <= 90 || $code >= 94 && $code <= 122 || $code >= 14 && $code <= 40 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43 || $code === 92 || $code === 124)) {
$v1_2 = $at; $v1_3 = $code;
$b1_1: {
$v2_0 = $at;
$b4_0: {
if (($code >= 126 || $code >= 59 && $code <= 90 || $code >= 94 && $code <= 122 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43 || $code === 92 || $code === 124)) {
$v4_2 = $at; $v4_3 = $code;
$b4_1: {
$v6_0 = $at;
$b8_0: {
if (($code === 34 || $code === 39)) {
$v8_2 = $at; $v8_3 = $code;
$b8_1: {
if (($v6_1 = peg$parseQuoted($at)) === peg$FAILED) break $b8_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b8_0;
}
$at = $v8_2; $code = $v8_3;
}
if (($code >= 48 && $code <= 57 || $code === 45 || $code === 102 || $code === 110 || $code === 116)) {
$v8_5 = $at; $v8_6 = $code;
$b8_4: {
if (($v9_0 = peg$parseLiteral($at)) === peg$FAILED) break $b8_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v10_0 = $at; $v10_1 = $code;
if (($code === 9 || $code === 32)) {
if (($v13_0 = peg$skip_($at)) === peg$FAILED) break $b8_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (!($code === 40)) break $b8_4;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v10_0; $code = $v10_1;
$v6_1 = $v9_0;
break $b8_0;
}
$at = $v8_5; $code = $v8_6;
}
if (($code === 46)) {
$v10_3 = $at; $v10_4 = $code;
$b10_2: {
if (!($code === 46)) break $b10_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b4_1;
}
$at = $v10_3; $code = $v10_4;
}
if (($v9_0 = peg$parseNameText($at)) === peg$FAILED) break $b4_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v6_1 = $v9_0;
}
$v2_1 = (build.groupName($v6_1, peg$input.slice($v6_0, $at)));
break $b4_0;
}
$at = $v4_2; $code = $v4_3;
}
$v2_1 = null;
}
if (($code === 9 || $code === 32)) {
if (($v3_0 = peg$skip_($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v2_2 = peg$parseFields($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v3_0 = peg$skip_($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v2_3 = peg$parseCount($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v2_4 = peg$parseBody($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0_0 = (build.group($v2_1, $v2_3, $v2_2, $v2_4, $v2_0));
break $b1_0;
}
$at = $v1_2; $code = $v1_3;
}
$v2_0 = $at;
if (($code === 91)) {
$v3_3 = $at; $v3_4 = $code;
$b3_2: {
if (!($code === 91)) break $b3_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
return peg$FAILED;
}
$at = $v3_3; $code = $v3_4;
}
$b5_0: for (;;) {
{ while (($code >= 14 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 14 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12))) break;
$v5_2 = $at; $v5_3 = $code;
$b5_1: {
if (!(($code >= 14 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12))) break $b5_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b5_0;
}
$at = $v5_2; $code = $v5_3;
break;
}
$v0_0 = void (build.malformedGroup(peg$input.slice($v2_0, $at), $v2_0));
}
peg$currPos = $at;
return $v0_0;
}
function peg$parseTotal($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_0, $v1_1;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1_0 = $at;
if (($v1_1 = peg$parseCount($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0_0 = (build.total($v1_1, $v1_0));
peg$currPos = $at;
return $v0_0;
}
function peg$skipMargin($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v1_0, $v2_0, $v1_1;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1_0 = $at;
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v1_1 = (({ source: peg$scope.source, start: $v1_0, end: $at }).end - $v1_0);
peg$currPos = $at;
return null;
}
function peg$parseOfRow($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_2, $v1_3, $v2_0, $v3_0, $v2_1, $v1_5, $v1_6, $v3_1, $v4_0, $v1_8, $v1_9, $v3_3, $v3_4, $v4_1, $v4_2, $v4_5, $v4_6, $v2_2, $v4_4, $v6_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b1_0: {
if (($code === 61)) {
$v1_2 = $at; $v1_3 = $code;
$b1_1: {
$v2_0 = $at;
if (!($code === 61)) break $b1_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v3_0 = peg$skip_($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v2_1 = peg$parseOfValue($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v3_0 = peg$skip_($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v0_0 = (build.given($v2_1, $v2_0));
break $b1_0;
}
$at = $v1_2; $code = $v1_3;
}
if (($code === 126)) {
$v1_5 = $at; $v1_6 = $code;
$b1_4: {
$v2_0 = $at;
if (!($code === 126)) break $b1_4;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v3_0 = peg$skip_($at)) === peg$FAILED) break $b1_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v3_0 = $at; $v3_1 = $code;
if (($v4_0 = peg$skipLineEnd($at)) === peg$FAILED) break $b1_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v3_0; $code = $v3_1;
$v0_0 = (build.tuple([], [], $v2_0));
break $b1_0;
}
$at = $v1_5; $code = $v1_6;
}
$v1_8 = $at; $v1_9 = $code;
$b1_7: {
$v2_0 = $at;
if (($code === 61)) {
$v3_3 = $at; $v3_4 = $code;
$b3_2: {
if (!($code === 61)) break $b3_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b1_7;
}
$at = $v3_3; $code = $v3_4;
}
$v4_1 = peg$top;
$v4_0 = 0;
$b4_3: for (;;) {
$v4_5 = $at; $v4_6 = $code;
$b4_4: {
if ($v4_0 > 0) {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b4_4;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v4_2 = peg$parseOfCell($at)) === peg$FAILED) break $b4_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
peg$stack[peg$top++] = $v4_2;
$v4_0++;
continue $b4_3;
}
$at = $v4_5; $code = $v4_6;
break;
}
if ($v4_0 < 1) { peg$top = $v4_1; break $b1_7; }
$v2_1 = peg$take($v4_1);
$v4_0 = peg$top;
$b4_2: for (;;) {
if (!($code === peg$first$fieldDelimiter)) break;
$v4_4 = $at; $v4_5 = $code;
$b4_3: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b4_3;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v6_0 = peg$parseNamedCell($at)) === peg$FAILED) break $b4_3;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v4_1 = $v6_0;
peg$stack[peg$top++] = $v4_1;
continue $b4_2;
}
$at = $v4_4; $code = $v4_5;
break;
}
$v2_2 = peg$take($v4_0);
$v0_0 = (build.tuple($v2_1, $v2_2, $v2_0));
break $b1_0;
}
$at = $v1_8; $code = $v1_9;
$v2_0 = $at;
$v4_1 = peg$top;
$v4_0 = 0;
$b4_3: for (;;) {
$v4_5 = $at; $v4_6 = $code;
$b4_4: {
if ($v4_0 > 0) {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b4_4;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v4_2 = peg$parseNamedCell($at)) === peg$FAILED) break $b4_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
peg$stack[peg$top++] = $v4_2;
$v4_0++;
continue $b4_3;
}
$at = $v4_5; $code = $v4_6;
break;
}
if ($v4_0 < 1) { peg$top = $v4_1; return peg$FAILED; }
$v2_1 = peg$take($v4_1);
$v0_0 = (build.tuple([], $v2_1, $v2_0));
}
peg$currPos = $at;
return $v0_0;
}
function peg$parseOfRun($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_0, $v1_1, $v1_2, $v3_2, $v3_3, $v4_0, $v5_0, $v6_0, $v6_1, $v6_2, $v6_5, $v6_6, $v7_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1_0 = $at;
if (($v1_1 = peg$parseRunHeader($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b3_0: {
$v3_2 = $at; $v3_3 = $code;
$b3_1: {
if (($code >= 9 && $code <= 10 || $code === -1 || $code === 13 || $code === 32)) {
if (($v5_0 = peg$skipFirstOfRow($at)) === peg$FAILED) break $b3_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v6_1 = peg$top;
$v6_0 = 0;
$b6_3: for (;;) {
$v6_5 = $at; $v6_6 = $code;
$b6_4: {
if ($v6_0 > 0) {
if (($v7_0 = peg$skipChildLine($at)) === peg$FAILED) break $b6_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v6_2 = peg$parseOfRow($at)) === peg$FAILED) break $b6_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
peg$stack[peg$top++] = $v6_2;
$v6_0++;
continue $b6_3;
}
$at = $v6_5; $code = $v6_6;
break;
}
if ($v6_0 < 1) { peg$top = $v6_1; break $b3_1; }
$v4_0 = peg$take($v6_1);
$v1_2 = $v4_0;
break $b3_0;
}
$at = $v3_2; $code = $v3_3;
$v5_0 = $at;

$v1_2 = ([]);
}
$v0_0 = (build.run($v1_1, $v1_2));
peg$currPos = $at;
return $v0_0;
}
function peg$parseCount($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_0, $v2_0, $v5_0, $v6_0, $v6_3, $v6_4;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (!($code === 91)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v5_0 = $at;
$v6_0 = 0;
$b6_1: for (;;) {
{ while (($code >= 48 && $code <= 57)) { $v6_0++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 48 && $code <= 57))) break;
$v6_3 = $at; $v6_4 = $code;
$b6_2: {
if (!(($code >= 48 && $code <= 57))) break $b6_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v6_0++;
continue $b6_1;
}
$at = $v6_3; $code = $v6_4;
break;
}
if ($v6_0 < 1) {  return peg$FAILED; }
$v1_0 = (Number(peg$input.slice($v5_0, $at)));
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (!($code === 93)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0_0 = $v1_0;
peg$currPos = $at;
return $v0_0;
}
function peg$parseEmptyCount($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_0, $v2_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1_0 = $at;
if (!($code === 91)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (!($code === 93)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0_0 = (null);
peg$currPos = $at;
return $v0_0;
}
function peg$parseFields($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_0, $v2_0, $v3_0, $v3_1, $v3_2, $v3_5, $v3_6, $v4_0, $v5_0, $v5_1, $v7_2, $v7_3, $v5_2, $v7_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (!($code === 40)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v3_1 = peg$top;
$v3_0 = 0;
$b3_3: for (;;) {
$v3_5 = $at; $v3_6 = $code;
$b3_4: {
if ($v3_0 > 0) {
if (($v4_0 = peg$skipComma($at)) === peg$FAILED) break $b3_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v5_0 = $at;
$b7_0: {
if (($code === 46)) {
$v7_2 = $at; $v7_3 = $code;
$b7_1: {
if (!($code === 46)) break $b7_1;
$v5_1 = ".";
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b7_0;
}
$at = $v7_2; $code = $v7_3;
}
$v5_1 = null;
}
if (($v5_2 = peg$parseName($at)) === peg$FAILED) break $b3_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v7_0 = (peg$const$layout.countKey($at));
if (!$v7_0) break $b3_4;
$v3_2 = (build.field($v5_2, $v5_1 !== null, $v5_0));
peg$stack[peg$top++] = $v3_2;
$v3_0++;
continue $b3_3;
}
$at = $v3_5; $code = $v3_6;
break;
}
$v1_0 = peg$take($v3_1);
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (!($code === 41)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0_0 = $v1_0;
peg$currPos = $at;
return $v0_0;
}
function peg$parseBody($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_2, $v1_3, $v2_0, $v3_0, $v2_1, $v2_2, $v4_2, $v4_3, $v6_0, $v6_1, $v7_0, $v8_0, $v8_1, $v8_2, $v8_5, $v8_6, $v9_0, $v10_0, $v10_1, $v10_2;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b1_0: {
if (($code === 9 || $code === 32 || $code === 58)) {
$v1_2 = $at; $v1_3 = $code;
$b1_1: {
$v2_0 = $at;
if (($v3_0 = peg$skipColon($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v2_1 = peg$parseRows($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v2_2 = peg$parseSections($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0_0 = (build.body($v2_1, $v2_2));
break $b1_0;
}
$at = $v1_2; $code = $v1_3;
}
$v2_0 = $at;
if (($v2_1 = peg$parseRunFields($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b4_0: {
if (($code >= 9 && $code <= 10 || $code === 13 || $code === 32)) {
$v4_2 = $at; $v4_3 = $code;
$b4_1: {
if (($v7_0 = peg$skipIndent($at)) === peg$FAILED) break $b4_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v8_1 = peg$top;
$v8_0 = 0;
$b8_3: for (;;) {
$v8_5 = $at; $v8_6 = $code;
$b8_4: {
if ($v8_0 > 0) {
if (($v9_0 = peg$skipNextSibling($at)) === peg$FAILED) break $b8_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v10_0 = $at;
if (($v10_1 = peg$parseRunHeader($at)) === peg$FAILED) break $b8_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v10_2 = peg$parseRows($at)) === peg$FAILED) break $b8_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v8_2 = (build.run($v10_1, $v10_2));
peg$stack[peg$top++] = $v8_2;
$v8_0++;
continue $b8_3;
}
$at = $v8_5; $code = $v8_6;
break;
}
$v6_0 = peg$take($v8_1);
if (($v6_1 = peg$parseRunSections($at)) === peg$FAILED) break $b4_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v8_0 = (peg$const$layout.dedent());
if (!$v8_0) break $b4_1;
$v2_2 = [$v6_0, $v6_1];
break $b4_0;
}
$at = $v4_2; $code = $v4_3;
}
$v2_2 = null;
}
$v0_0 = (build.runs($v2_1, $v2_2));
}
peg$currPos = $at;
return $v0_0;
}
function peg$parseKeyedCount($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_0, $v2_0, $v5_0, $v6_0, $v6_3, $v6_4;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (!($code === 123)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v5_0 = $at;
$v6_0 = 0;
$b6_1: for (;;) {
{ while (($code >= 48 && $code <= 57)) { $v6_0++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 48 && $code <= 57))) break;
$v6_3 = $at; $v6_4 = $code;
$b6_2: {
if (!(($code >= 48 && $code <= 57))) break $b6_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v6_0++;
continue $b6_1;
}
$at = $v6_3; $code = $v6_4;
break;
}
if ($v6_0 < 1) {  return peg$FAILED; }
$v1_0 = (Number(peg$input.slice($v5_0, $at)));
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (!($code === 125)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0_0 = $v1_0;
peg$currPos = $at;
return $v0_0;
}
function peg$parseEmptyKeyedCount($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_0, $v2_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1_0 = $at;
if (!($code === 123)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (!($code === 125)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0_0 = (null);
peg$currPos = $at;
return $v0_0;
}
function peg$skipColon($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v2_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (!($code === 58)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
peg$currPos = $at;
return null;
}
function peg$parseKeyedRows($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_2, $v1_3, $v2_0, $v3_0, $v4_0, $v4_1, $v4_2, $v4_5, $v4_6, $v5_0, $v6_0, $v6_1, $v7_0, $v6_2, $v8_0, $v8_1, $v8_4, $v8_5, $v10_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b1_0: {
$v1_2 = $at; $v1_3 = $code;
$b1_1: {
if (($code >= 9 && $code <= 10 || $code === -1 || $code === 13 || $code === 32)) {
if (($v3_0 = peg$skipFirstRow($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v4_1 = peg$top;
$v4_0 = 0;
$b4_3: for (;;) {
$v4_5 = $at; $v4_6 = $code;
$b4_4: {
if ($v4_0 > 0) {
if (($v5_0 = peg$skipNextRow($at)) === peg$FAILED) break $b4_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v6_0 = $at;
if (($v6_1 = peg$parseRowKey($at)) === peg$FAILED) break $b4_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v7_0 = peg$skip_($at)) === peg$FAILED) break $b4_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v8_0 = peg$top;
$b8_2: for (;;) {
if (!($code === peg$first$fieldDelimiter)) break;
$v8_4 = $at; $v8_5 = $code;
$b8_3: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b8_3;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v10_0 = peg$parseCell($at)) === peg$FAILED) break $b8_3;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v8_1 = $v10_0;
peg$stack[peg$top++] = $v8_1;
continue $b8_2;
}
$at = $v8_4; $code = $v8_5;
break;
}
$v6_2 = peg$take($v8_0);
$v4_2 = (build.keyedRow($v6_1, $v6_2, $v6_0));
peg$stack[peg$top++] = $v4_2;
$v4_0++;
continue $b4_3;
}
$at = $v4_5; $code = $v4_6;
break;
}
if ($v4_0 < 1) { peg$top = $v4_1; break $b1_1; }
$v2_0 = peg$take($v4_1);
$v0_0 = $v2_0;
break $b1_0;
}
$at = $v1_2; $code = $v1_3;
$v3_0 = $at;

$v0_0 = ([]);
}
peg$currPos = $at;
return $v0_0;
}
function peg$parseSections($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_2, $v1_3, $v2_0, $v3_0, $v3_1, $v6_0, $v4_0, $v4_1, $v4_2, $v4_5, $v4_6, $v5_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b1_0: {
if (($code >= 9 && $code <= 10 || $code === 13 || $code === 32)) {
$v1_2 = $at; $v1_3 = $code;
$b1_1: {
$v3_0 = $at; $v3_1 = $code;
if (($v6_0 = peg$skipChildLine($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v6_0 = peg$skipSectionStart($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v3_0; $code = $v3_1;
if (($v3_0 = peg$skipIndent($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v4_0 = (peg$const$layout.descend($at));
if (!$v4_0) break $b1_1;
$v4_1 = peg$top;
$v4_0 = 0;
$b4_3: for (;;) {
$v4_5 = $at; $v4_6 = $code;
$b4_4: {
if ($v4_0 > 0) {
if (($v5_0 = peg$skipNextSibling($at)) === peg$FAILED) break $b4_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v4_2 = peg$parseSection($at)) === peg$FAILED) break $b4_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
peg$stack[peg$top++] = $v4_2;
$v4_0++;
continue $b4_3;
}
$at = $v4_5; $code = $v4_6;
break;
}
$v2_0 = peg$take($v4_1);
$v4_0 = (peg$const$layout.ascend());
if (!$v4_0) break $b1_1;
$v4_0 = (peg$const$layout.dedent());
if (!$v4_0) break $b1_1;
$v0_0 = $v2_0;
break $b1_0;
}
$at = $v1_2; $code = $v1_3;
}
$v3_0 = $at;

$v0_0 = ([]);
}
peg$currPos = $at;
return $v0_0;
}
function peg$parseRunFields($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_0, $v2_0, $v3_0, $v3_1, $v3_2, $v3_5, $v3_6, $v4_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v2_0 = peg$skipBy($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v3_1 = peg$top;
$v3_0 = 0;
$b3_3: for (;;) {
$v3_5 = $at; $v3_6 = $code;
$b3_4: {
if ($v3_0 > 0) {
if (($v4_0 = peg$skipComma($at)) === peg$FAILED) break $b3_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v3_2 = peg$parseFieldName($at)) === peg$FAILED) break $b3_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
peg$stack[peg$top++] = $v3_2;
$v3_0++;
continue $b3_3;
}
$at = $v3_5; $code = $v3_6;
break;
}
if ($v3_0 < 1) { peg$top = $v3_1; return peg$FAILED; }
$v1_0 = peg$take($v3_1);
if (($v2_0 = peg$skipColon($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0_0 = $v1_0;
peg$currPos = $at;
return $v0_0;
}
function peg$skipIndent($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v1_0, $v2_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v1_0 = peg$parseLineBreak($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v2_0 = (peg$const$layout.indent($v1_0));
if (!$v2_0) return peg$FAILED;
peg$currPos = $at;
return null;
}
function peg$skipNextSibling($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v1_0, $v2_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v1_0 = peg$parseLineBreak($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v2_0 = (peg$const$layout.isAligned($v1_0));
if (!$v2_0) return peg$FAILED;
peg$currPos = $at;
return null;
}
function peg$parseRunHeader($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_0, $v2_0, $v2_1, $v2_3, $v2_4, $v3_0, $v1_1, $v3_1, $v3_2, $v3_5, $v3_6, $v4_0, $v5_2, $v5_3, $v5_5, $v5_6, $v6_0, $v7_0, $v7_1, $v8_0, $v5_8, $v5_9, $v5_11, $v5_12, $v11_0, $v11_1, $v12_0, $v12_3, $v12_4, $v15_0, $v15_1, $v15_3, $v15_4, $v11_2, $v11_3, $v14_0, $v14_3, $v14_4, $v18_0, $v18_1, $v18_3, $v18_4, $v1_2;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1_0 = $at;
if (($code === 46)) {
$v2_3 = $at; $v2_4 = $code;
$b2_2: {
if (($v3_0 = peg$skipSectionStart($at)) === peg$FAILED) break $b2_2;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
return peg$FAILED;
}
$at = $v2_3; $code = $v2_4;
}
$v3_1 = peg$top;
$v3_0 = 0;
$b3_3: for (;;) {
$v3_5 = $at; $v3_6 = $code;
$b3_4: {
if ($v3_0 > 0) {
if (($v4_0 = peg$skipComma($at)) === peg$FAILED) break $b3_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$b5_0: {
if (($code === 34 || $code === 39)) {
$v5_2 = $at; $v5_3 = $code;
$b5_1: {
if (($v3_2 = peg$parseQuoted($at)) === peg$FAILED) break $b5_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5_0;
}
$at = $v5_2; $code = $v5_3;
}
if ($code === peg$first$missingValue) {
$v5_5 = $at; $v5_6 = $code;
$b5_4: {
$v6_0 = $at;
if (!($code === peg$first$missingValue && (peg$length$missingValue === 1 || $input.startsWith(peg$text$missingValue, $at)))) break $b5_4;
$at += peg$length$missingValue; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v7_0 = $at; $v7_1 = $code;
if (($v8_0 = peg$skipLabelEnd($at)) === peg$FAILED) break $b5_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v7_0; $code = $v7_1;
$v3_2 = (undefined);
break $b5_0;
}
$at = $v5_5; $code = $v5_6;
}
if (($code >= 48 && $code <= 57 || $code === 45 || $code === 102 || $code === 110 || $code === 116)) {
$v5_8 = $at; $v5_9 = $code;
$b5_7: {
if (($v6_0 = peg$parseLiteral($at)) === peg$FAILED) break $b5_7;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v7_0 = $at; $v7_1 = $code;
if (($v8_0 = peg$skipLabelEnd($at)) === peg$FAILED) break $b5_7;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v7_0; $code = $v7_1;
$v3_2 = $v6_0;
break $b5_0;
}
$at = $v5_8; $code = $v5_9;
}
if (($code >= 92 || $code >= 45 && $code <= 90 || $code >= 14 && $code <= 31 || $code >= 33 && $code <= 43 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12)) {
$v5_11 = $at; $v5_12 = $code;
$b5_10: {
$v8_0 = $at;
if ((($code === 34 || $code === 39 || $code === 123))) break $b5_10;
$v12_0 = 0;
$b12_1: for (;;) {
{ const $stop0 = peg$first$fieldDelimiter | 0; while (($code >= 92 || $code >= 45 && $code <= 90 || $code >= 14 && $code <= 31 || $code >= 33 && $code <= 43 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12) && $code !== $stop0) { $v12_0++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 92 || $code >= 45 && $code <= 90 || $code >= 14 && $code <= 31 || $code >= 33 && $code <= 43 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break;
$v12_3 = $at; $v12_4 = $code;
$b12_2: {
if ($code === peg$first$fieldDelimiter) {
$v15_3 = $at; $v15_4 = $code;
$b15_2: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b15_2;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b12_2;
}
$at = $v15_3; $code = $v15_4;
}

if (!(($code >= 92 || $code >= 45 && $code <= 90 || $code >= 14 && $code <= 31 || $code >= 33 && $code <= 43 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break $b12_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v12_0++;
continue $b12_1;
}
$at = $v12_3; $code = $v12_4;
break;
}
if ($v12_0 < 1) {  break $b5_10; }
$b11_0: for (;;) {
if (!(($code === 9 || $code === 32))) break;
$v11_2 = $at; $v11_3 = $code;
$b11_1: {
$v14_0 = 0;
$b14_1: for (;;) {
{ while (($code === 32)) { $v14_0++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v14_3 = $at; $v14_4 = $code;
$b14_2: {
if (($v15_0 = peg$skipSpace($at)) === peg$FAILED) break $b14_2;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v14_0++;
continue $b14_1;
}
$at = $v14_3; $code = $v14_4;
break;
}
if ($v14_0 < 1) {  break $b11_1; }
$v15_0 = 0;
$b15_1: for (;;) {
{ const $stop0 = peg$first$fieldDelimiter | 0; while (($code >= 92 || $code >= 45 && $code <= 90 || $code >= 14 && $code <= 31 || $code >= 33 && $code <= 43 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12) && $code !== $stop0) { $v15_0++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 92 || $code >= 45 && $code <= 90 || $code >= 14 && $code <= 31 || $code >= 33 && $code <= 43 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break;
$v15_3 = $at; $v15_4 = $code;
$b15_2: {
if ($code === peg$first$fieldDelimiter) {
$v18_3 = $at; $v18_4 = $code;
$b18_2: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b18_2;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b15_2;
}
$at = $v18_3; $code = $v18_4;
}

if (!(($code >= 92 || $code >= 45 && $code <= 90 || $code >= 14 && $code <= 31 || $code >= 33 && $code <= 43 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break $b15_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v15_0++;
continue $b15_1;
}
$at = $v15_3; $code = $v15_4;
break;
}
if ($v15_0 < 1) {  break $b11_1; }
continue $b11_0;
}
$at = $v11_2; $code = $v11_3;
break;
}
$v3_2 = String.prototype.slice.call($input, $v8_0, $at);
break $b5_0;
}
$at = $v5_11; $code = $v5_12;
}
$v7_0 = $at;

$v3_2 = (undefined);
}
peg$stack[peg$top++] = $v3_2;
$v3_0++;
continue $b3_3;
}
$at = $v3_5; $code = $v3_6;
break;
}
if ($v3_0 < 1) { peg$top = $v3_1; return peg$FAILED; }
$v1_1 = peg$take($v3_1);
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v1_2 = peg$parseCount($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v2_0 = peg$skipColon($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0_0 = (build.runHeader($v1_1, $v1_2, $v1_0));
peg$currPos = $at;
return $v0_0;
}
function peg$parseRunSections($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_0, $v3_0, $v3_1, $v3_4, $v3_5, $v5_0, $v6_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v3_0 = (peg$const$layout.descend($at));
if (!$v3_0) return peg$FAILED;
$v3_0 = peg$top;
$b3_2: for (;;) {
if (!(($code >= 9 && $code <= 10 || $code === 13 || $code === 32))) break;
$v3_4 = $at; $v3_5 = $code;
$b3_3: {
if (($v6_0 = peg$skipNextSibling($at)) === peg$FAILED) break $b3_3;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v5_0 = peg$parseSection($at)) === peg$FAILED) break $b3_3;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v3_1 = $v5_0;
peg$stack[peg$top++] = $v3_1;
continue $b3_2;
}
$at = $v3_4; $code = $v3_5;
break;
}
$v1_0 = peg$take($v3_0);
$v3_0 = (peg$const$layout.ascend());
if (!$v3_0) return peg$FAILED;
$v0_0 = $v1_0;
peg$currPos = $at;
return $v0_0;
}
function peg$parseTypeName($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_2, $v1_3, $v7_0, $v7_1, $v7_3, $v7_4, $v9_0, $v7_2, $v10_0, $v10_3, $v10_4, $v11_0, $v10_1, $v4_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b1_0: {
if (($code === 34 || $code === 39)) {
$v1_2 = $at; $v1_3 = $code;
$b1_1: {
if (($v0_0 = peg$parseQuoted($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b1_0;
}
$at = $v1_2; $code = $v1_3;
}
$v4_0 = $at;
if (($code === 34 || $code === 39 || $code === 98)) {
$v7_3 = $at; $v7_4 = $code;
$b7_2: {
$b8_0: {
if (($code === 34 || $code === 39)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b8_0;
}
if (($v9_0 = peg$skipBy($at)) === peg$FAILED) break $b7_2;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
return peg$FAILED;
}
$at = $v7_3; $code = $v7_4;
}
if (($v7_0 = peg$skipNameWord($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b7_0: for (;;) {
if (!(($code === 9 || $code === 32))) break;
$v7_2 = $at; $v7_3 = $code;
$b7_1: {
$v10_0 = 0;
$b10_1: for (;;) {
{ while (($code === 32)) { $v10_0++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v10_3 = $at; $v10_4 = $code;
$b10_2: {
if (($v11_0 = peg$skipSpace($at)) === peg$FAILED) break $b10_2;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v10_0++;
continue $b10_1;
}
$at = $v10_3; $code = $v10_4;
break;
}
if ($v10_0 < 1) {  break $b7_1; }
if (($code === 98)) {
$v10_3 = $at; $v10_4 = $code;
$b10_2: {
if (($v11_0 = peg$skipBy($at)) === peg$FAILED) break $b10_2;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b7_1;
}
$at = $v10_3; $code = $v10_4;
}
if (($v10_0 = peg$skipNameWord($at)) === peg$FAILED) break $b7_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b7_0;
}
$at = $v7_2; $code = $v7_3;
break;
}
$v0_0 = String.prototype.slice.call($input, $v4_0, $at);
}
peg$currPos = $at;
return $v0_0;
}
function peg$skipBy($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v2_0, $v2_1, $v3_2, $v3_3, $v4_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (!($code === 98 && $input.startsWith("by", $at))) return peg$FAILED;
$at += 2; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v2_0 = $at; $v2_1 = $code;
$b3_0: {
if (($code === 9 || $code === 32)) {
$v3_2 = $at; $v3_3 = $code;
$b3_1: {
if (($v4_0 = peg$skipSpace($at)) === peg$FAILED) break $b3_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b3_0;
}
$at = $v3_2; $code = $v3_3;
}
if (!(($code === 34 || $code === 39))) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$at = $v2_0; $code = $v2_1;
peg$currPos = $at;
return null;
}
function peg$parseFieldName($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_0, $v1_1;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1_0 = $at;
if (($v1_1 = peg$parseName($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0_0 = (build.field($v1_1, false, $v1_0));
peg$currPos = $at;
return $v0_0;
}
function peg$skipComma($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v2_0, $v2_2, $v2_3;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$b2_0: {
if ($code === peg$first$fieldDelimiter) {
$v2_2 = $at; $v2_3 = $code;
$b2_1: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b2_1;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2_0;
}
$at = $v2_2; $code = $v2_3;
}
if (!($code === 44)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
peg$currPos = $at;
return null;
}
function peg$parseOfHeader($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_0, $v2_0, $v3_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (!($code === 111 && $input.startsWith("of", $at))) return peg$FAILED;
$at += 2; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v3_0 = (peg$const$layout.allowTuples(true));
if (!$v3_0) return peg$FAILED;
if (($v1_0 = peg$parseOfFields($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0_0 = $v1_0;
peg$currPos = $at;
return $v0_0;
}
function peg$skipChildLine($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v1_0, $v2_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v1_0 = peg$parseLineBreak($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v2_0 = (peg$const$layout.isDeeper($v1_0));
if (!$v2_0) return peg$FAILED;
peg$currPos = $at;
return null;
}
function peg$skipSpace($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v1_2, $v1_3, $v3_0, $v3_1, $v3_3, $v3_4, $v4_2, $v4_3, $v4_5, $v4_6;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b1_0: {
if (($code === 32)) {
$v1_2 = $at; $v1_3 = $code;
$b1_1: {
if (!($code === 32)) break $b1_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b1_0;
}
$at = $v1_2; $code = $v1_3;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v3_3 = $at; $v3_4 = $code;
$b3_2: {
$b4_0: {
if ($code === peg$first$fieldDelimiter) {
$v4_2 = $at; $v4_3 = $code;
$b4_1: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b4_1;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b4_0;
}
$at = $v4_2; $code = $v4_3;
}
if ($code === peg$first$recordDelimiter) {
$v4_5 = $at; $v4_6 = $code;
$b4_4: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b4_4;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b4_0;
}
$at = $v4_5; $code = $v4_6;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b3_2;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
return peg$FAILED;
}
$at = $v3_3; $code = $v3_4;
}
if (!($code === 9)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
peg$currPos = $at;
return null;
}
function peg$parseKeyedOfRow($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_0, $v1_1, $v3_2, $v3_3, $v4_0, $v5_0, $v5_1, $v5_3, $v5_4, $v6_2, $v6_3, $v8_0, $v2_0, $v1_2, $v3_0, $v3_1, $v3_4, $v3_5, $v1_3;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1_0 = $at;
$b3_0: {
if (($code === 34 || $code === 39)) {
$v3_2 = $at; $v3_3 = $code;
$b3_1: {
if (($v1_1 = peg$parseQuoted($at)) === peg$FAILED) break $b3_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b3_0;
}
$at = $v3_2; $code = $v3_3;
}
if (($code === 61 || $code === 126)) {
$v5_3 = $at; $v5_4 = $code;
$b5_2: {
$b6_0: {
if (($code === 61)) {
$v6_2 = $at; $v6_3 = $code;
$b6_1: {
if (!($code === 61)) break $b6_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b6_0;
}
$at = $v6_2; $code = $v6_3;
}
if (!($code === 126)) break $b5_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v8_0 = peg$skipOfCellEnd($at)) === peg$FAILED) break $b5_2;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
return peg$FAILED;
}
$at = $v5_3; $code = $v5_4;
}
if (($v4_0 = peg$parseOfText($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1_1 = $v4_0;
}
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v3_0 = peg$top;
$b3_2: for (;;) {
if (!($code === peg$first$fieldDelimiter)) break;
$v3_4 = $at; $v3_5 = $code;
$b3_3: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b3_3;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v5_0 = peg$parseOfCell($at)) === peg$FAILED) break $b3_3;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v3_1 = $v5_0;
peg$stack[peg$top++] = $v3_1;
continue $b3_2;
}
$at = $v3_4; $code = $v3_5;
break;
}
$v1_2 = peg$take($v3_0);
$v3_0 = peg$top;
$b3_2: for (;;) {
if (!($code === peg$first$fieldDelimiter)) break;
$v3_4 = $at; $v3_5 = $code;
$b3_3: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b3_3;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v5_0 = peg$parseNamedCell($at)) === peg$FAILED) break $b3_3;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v3_1 = $v5_0;
peg$stack[peg$top++] = $v3_1;
continue $b3_2;
}
$at = $v3_4; $code = $v3_5;
break;
}
$v1_3 = peg$take($v3_0);
$v0_0 = (build.keyedTuple($v1_1, $v1_2, $v1_3, $v1_0));
peg$currPos = $at;
return $v0_0;
}
function peg$skipFirstOfRow($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v1_2, $v1_3, $v3_0, $v3_1, $v3_3, $v3_4, $v4_0, $v2_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b1_0: {
$v1_2 = $at; $v1_3 = $code;
$b1_1: {
if (($code === 9 || $code === 32)) {
if (($v3_0 = peg$skip_($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($code >= 9 && $code <= 10 || $code === -1 || $code === 13 || $code === 32)) {
$v3_3 = $at; $v3_4 = $code;
$b3_2: {
if (($v4_0 = peg$skipLineEnd($at)) === peg$FAILED) break $b3_2;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b1_1;
}
$at = $v3_3; $code = $v3_4;
}
break $b1_0;
}
$at = $v1_2; $code = $v1_3;
if (($v2_0 = peg$skipChildLine($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
peg$currPos = $at;
return null;
}
function peg$parseName($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_2, $v1_3;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b1_0: {
if (($code === 34 || $code === 39)) {
$v1_2 = $at; $v1_3 = $code;
$b1_1: {
if (($v0_0 = peg$parseQuoted($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b1_0;
}
$at = $v1_2; $code = $v1_3;
}
if (($v0_0 = peg$parseNameText($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
peg$currPos = $at;
return $v0_0;
}
function peg$parseInlineValue($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_2, $v1_3, $v1_5, $v1_6, $v2_0, $v3_0, $v3_1, $v6_2, $v6_3, $v7_0, $v7_1, $v1_8, $v1_9, $v3_3, $v3_4, $v9_0, $v9_1, $v10_0, $v10_3, $v10_4, $v9_2, $v9_3, $v12_0, $v12_3, $v12_4, $v13_0, $v13_3, $v13_4, $v6_0, $v1_11, $v1_12, $v4_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b1_0: {
if (($code === 34 || $code === 39)) {
$v1_2 = $at; $v1_3 = $code;
$b1_1: {
if (($v0_0 = peg$parseQuoted($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b1_0;
}
$at = $v1_2; $code = $v1_3;
}
if (($code >= 48 && $code <= 57 || $code === 45 || $code === 102 || $code === 110 || $code === 116)) {
$v1_5 = $at; $v1_6 = $code;
$b1_4: {
if (($v2_0 = peg$parseLiteral($at)) === peg$FAILED) break $b1_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v3_0 = $at; $v3_1 = $code;
$b6_0: for (;;) {
{ while (($code === 9 || $code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v6_2 = $at; $v6_3 = $code;
$b6_1: {
if (!(($code === 9 || $code === 32))) break $b6_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b6_0;
}
$at = $v6_2; $code = $v6_3;
break;
}
$b6_0: {
if (($code === 10 || $code === 13 || $code === 44 || $code === 93 || $code === 125)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b6_0;
}
if (($code !== -1)) break $b1_4;
}
$at = $v3_0; $code = $v3_1;
$v0_0 = $v2_0;
break $b1_0;
}
$at = $v1_5; $code = $v1_6;
}
if (($code >= 126 || $code >= 45 && $code <= 92 || $code >= 94 && $code <= 124 || $code >= 14 && $code <= 31 || $code >= 33 && $code <= 43 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12)) {
$v1_8 = $at; $v1_9 = $code;
$b1_7: {
if (($code === 40)) {
$v3_3 = $at; $v3_4 = $code;
$b3_2: {
if (!($code === 40)) break $b3_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v7_0 = (peg$const$layout.allowsTuples);
if (!$v7_0) break $b3_2;
break $b1_7;
}
$at = $v3_3; $code = $v3_4;
}
$v6_0 = $at;
if ((($code === 34 || $code === 39 || $code === 91 || $code === 123))) break $b1_7;
$v10_0 = 0;
$b10_1: for (;;) {
{ while (($code >= 126 || $code >= 45 && $code <= 92 || $code >= 94 && $code <= 124 || $code >= 14 && $code <= 31 || $code >= 33 && $code <= 43 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12)) { $v10_0++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 126 || $code >= 45 && $code <= 92 || $code >= 94 && $code <= 124 || $code >= 14 && $code <= 31 || $code >= 33 && $code <= 43 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break;
$v10_3 = $at; $v10_4 = $code;
$b10_2: {

if (!(($code >= 126 || $code >= 45 && $code <= 92 || $code >= 94 && $code <= 124 || $code >= 14 && $code <= 31 || $code >= 33 && $code <= 43 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break $b10_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v10_0++;
continue $b10_1;
}
$at = $v10_3; $code = $v10_4;
break;
}
if ($v10_0 < 1) {  break $b1_7; }
$b9_0: for (;;) {
if (!(($code === 9 || $code === 32))) break;
$v9_2 = $at; $v9_3 = $code;
$b9_1: {
$v12_0 = 0;
$b12_1: for (;;) {
{ while (($code === 9 || $code === 32)) { $v12_0++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v12_3 = $at; $v12_4 = $code;
$b12_2: {
if (!(($code === 9 || $code === 32))) break $b12_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v12_0++;
continue $b12_1;
}
$at = $v12_3; $code = $v12_4;
break;
}
if ($v12_0 < 1) {  break $b9_1; }
$v13_0 = 0;
$b13_1: for (;;) {
{ while (($code >= 126 || $code >= 45 && $code <= 92 || $code >= 94 && $code <= 124 || $code >= 14 && $code <= 31 || $code >= 33 && $code <= 43 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12)) { $v13_0++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 126 || $code >= 45 && $code <= 92 || $code >= 94 && $code <= 124 || $code >= 14 && $code <= 31 || $code >= 33 && $code <= 43 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break;
$v13_3 = $at; $v13_4 = $code;
$b13_2: {

if (!(($code >= 126 || $code >= 45 && $code <= 92 || $code >= 94 && $code <= 124 || $code >= 14 && $code <= 31 || $code >= 33 && $code <= 43 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break $b13_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v13_0++;
continue $b13_1;
}
$at = $v13_3; $code = $v13_4;
break;
}
if ($v13_0 < 1) {  break $b9_1; }
continue $b9_0;
}
$at = $v9_2; $code = $v9_3;
break;
}
$v2_0 = String.prototype.slice.call($input, $v6_0, $at);
$v0_0 = $v2_0;
break $b1_0;
}
$at = $v1_8; $code = $v1_9;
}
if (($code === 40)) {
$v1_11 = $at; $v1_12 = $code;
$b1_10: {
$v3_0 = $at; $v3_1 = $code;
if (!($code === 40)) break $b1_10;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v3_0; $code = $v3_1;
$v4_0 = (peg$const$layout.allowsTuples);
if (!$v4_0) break $b1_10;
if (($v2_0 = peg$parseTuple($at)) === peg$FAILED) break $b1_10;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0_0 = $v2_0;
break $b1_0;
}
$at = $v1_11; $code = $v1_12;
}
if (($v0_0 = peg$parseBracketed($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
peg$currPos = $at;
return $v0_0;
}
function peg$parseUnclosed($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_2, $v1_3, $v2_0, $v2_1, $v3_0, $v3_1, $v5_0, $v4_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b1_0: {
if (($code === 92)) {
$v1_2 = $at; $v1_3 = $code;
$b1_1: {
$v3_0 = $at; $v3_1 = $code;
if (!($code === 92)) break $b1_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v3_0; $code = $v3_1;
$v2_0 = undefined;
$v5_0 = (false);
if (!$v5_0) break $b1_1;
$v2_1 = undefined;
$v0_0 = [$v2_0, $v2_1];
break $b1_0;
}
$at = $v1_2; $code = $v1_3;
}
$v4_0 = (false);
if (!$v4_0) return peg$FAILED;
$v0_0 = undefined;
}
peg$currPos = $at;
return $v0_0;
}
function peg$skipQuoted($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v1_2, $v1_3, $v2_0, $v2_1, $v7_2, $v7_3, $v8_2, $v8_3, $v8_5, $v8_6, $v13_0, $v13_3, $v13_4, $v4_0, $v2_2, $v4_2, $v4_3, $v5_0, $v6_0, $v6_1, $v2_3;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b1_0: {
if (($code === 39)) {
$v1_2 = $at; $v1_3 = $code;
$b1_1: {
$v2_0 = $at;
if (!($code === 39)) break $b1_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v4_0 = $at;
$b7_0: for (;;) {
{ while (($code >= 93 || $code >= 40 && $code <= 91 || $code >= 14 && $code <= 38 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 14 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12))) break;
$v7_2 = $at; $v7_3 = $code;
$b7_1: {
$b8_0: {
if (($code >= 93 || $code >= 40 && $code <= 91 || $code >= 14 && $code <= 38 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12)) {
$v8_2 = $at; $v8_3 = $code;
$b8_1: {

if (!(($code >= 93 || $code >= 40 && $code <= 91 || $code >= 14 && $code <= 38 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12))) break $b8_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b8_0;
}
$at = $v8_2; $code = $v8_3;
}
if (($code === 39)) {
$v8_5 = $at; $v8_6 = $code;
$b8_4: {
if (!($code === 39)) break $b8_4;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (!($code === 39)) break $b8_4;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b8_0;
}
$at = $v8_5; $code = $v8_6;
}
if (!($code === 92)) break $b7_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b11_0: {
if (($code === 34 || $code === 39 || $code === 47 || $code === 92 || $code === 98 || $code === 102 || $code === 110 || $code === 114 || $code === 116)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b11_0;
}
if (!($code === 117)) break $b7_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v13_0 = 0;
$b13_1: for (;;) {
if ($v13_0 >= 4) break;
if (!(($code >= 48 && $code <= 57 || $code >= 65 && $code <= 70 || $code >= 97 && $code <= 102))) break;
$v13_3 = $at; $v13_4 = $code;
$b13_2: {
if (!(($code >= 48 && $code <= 57 || $code >= 65 && $code <= 70 || $code >= 97 && $code <= 102))) break $b13_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v13_0++;
continue $b13_1;
}
$at = $v13_3; $code = $v13_4;
break;
}
if ($v13_0 < 4) {  break $b7_1; }
}
}
continue $b7_0;
}
$at = $v7_2; $code = $v7_3;
break;
}
$v2_1 = String.prototype.slice.call($input, $v4_0, $at);
$b4_0: {
if (($code === 39)) {
$v4_2 = $at; $v4_3 = $code;
$b4_1: {
$v6_0 = $at; $v6_1 = $code;
if (!($code === 39)) break $b4_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v6_0; $code = $v6_1;
if (!($code === 39)) break $b4_1;
$v5_0 = "'";
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v2_2 = $v5_0;
break $b4_0;
}
$at = $v4_2; $code = $v4_3;
}
if (($v2_2 = peg$parseUnclosed($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v2_3 = (build.string($v2_1, $v2_2));
break $b1_0;
}
$at = $v1_2; $code = $v1_3;
}
$v2_0 = $at;
if (!($code === 34)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v4_0 = $at;
$b7_0: for (;;) {
{ while (($code >= 93 || $code >= 35 && $code <= 91 || $code >= 14 && $code <= 33 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 14 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12))) break;
$v7_2 = $at; $v7_3 = $code;
$b7_1: {
$b8_0: {
if (($code >= 93 || $code >= 35 && $code <= 91 || $code >= 14 && $code <= 33 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12)) {
$v8_2 = $at; $v8_3 = $code;
$b8_1: {

if (!(($code >= 93 || $code >= 35 && $code <= 91 || $code >= 14 && $code <= 33 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12))) break $b8_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b8_0;
}
$at = $v8_2; $code = $v8_3;
}
if (($code === 34)) {
$v8_5 = $at; $v8_6 = $code;
$b8_4: {
if (!($code === 34)) break $b8_4;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (!($code === 34)) break $b8_4;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b8_0;
}
$at = $v8_5; $code = $v8_6;
}
if (!($code === 92)) break $b7_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b11_0: {
if (($code === 34 || $code === 39 || $code === 47 || $code === 92 || $code === 98 || $code === 102 || $code === 110 || $code === 114 || $code === 116)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b11_0;
}
if (!($code === 117)) break $b7_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v13_0 = 0;
$b13_1: for (;;) {
if ($v13_0 >= 4) break;
if (!(($code >= 48 && $code <= 57 || $code >= 65 && $code <= 70 || $code >= 97 && $code <= 102))) break;
$v13_3 = $at; $v13_4 = $code;
$b13_2: {
if (!(($code >= 48 && $code <= 57 || $code >= 65 && $code <= 70 || $code >= 97 && $code <= 102))) break $b13_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v13_0++;
continue $b13_1;
}
$at = $v13_3; $code = $v13_4;
break;
}
if ($v13_0 < 4) {  break $b7_1; }
}
}
continue $b7_0;
}
$at = $v7_2; $code = $v7_3;
break;
}
$v2_1 = String.prototype.slice.call($input, $v4_0, $at);
$b4_0: {
if (($code === 34)) {
$v4_2 = $at; $v4_3 = $code;
$b4_1: {
$v6_0 = $at; $v6_1 = $code;
if (!($code === 34)) break $b4_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v6_0; $code = $v6_1;
if (!($code === 34)) break $b4_1;
$v5_0 = "\"";
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v2_2 = $v5_0;
break $b4_0;
}
$at = $v4_2; $code = $v4_3;
}
if (($v2_2 = peg$parseUnclosed($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v2_3 = (build.string($v2_1, $v2_2));
}
peg$currPos = $at;
return null;
}
function peg$skipNameText($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v5_0, $v5_1, $v5_2, $v5_3, $v8_0, $v8_3, $v8_4, $v9_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if ((($code === 34 || $code === 39))) return peg$FAILED;
if (($v5_0 = peg$skipNameWord($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b5_0: for (;;) {
if (!(($code === 9 || $code === 32))) break;
$v5_2 = $at; $v5_3 = $code;
$b5_1: {
$v8_0 = 0;
$b8_1: for (;;) {
{ while (($code === 32)) { $v8_0++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v8_3 = $at; $v8_4 = $code;
$b8_2: {
if (($v9_0 = peg$skipSpace($at)) === peg$FAILED) break $b8_2;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v8_0++;
continue $b8_1;
}
$at = $v8_3; $code = $v8_4;
break;
}
if ($v8_0 < 1) {  break $b5_1; }
if (($v8_0 = peg$skipNameWord($at)) === peg$FAILED) break $b5_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b5_0;
}
$at = $v5_2; $code = $v5_3;
break;
}
peg$currPos = $at;
return null;
}
function peg$skipCount($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v2_0, $v5_0, $v6_0, $v6_3, $v6_4, $v5_1;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (!($code === 91)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v5_0 = $at;
$v6_0 = 0;
$b6_1: for (;;) {
{ while (($code >= 48 && $code <= 57)) { $v6_0++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 48 && $code <= 57))) break;
$v6_3 = $at; $v6_4 = $code;
$b6_2: {
if (!(($code >= 48 && $code <= 57))) break $b6_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v6_0++;
continue $b6_1;
}
$at = $v6_3; $code = $v6_4;
break;
}
if ($v6_0 < 1) {  return peg$FAILED; }
$v5_1 = (Number(peg$input.slice($v5_0, $at)));
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (!($code === 93)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
peg$currPos = $at;
return null;
}
function peg$skipKeyedCount($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v2_0, $v5_0, $v6_0, $v6_3, $v6_4, $v5_1;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (!($code === 123)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v5_0 = $at;
$v6_0 = 0;
$b6_1: for (;;) {
{ while (($code >= 48 && $code <= 57)) { $v6_0++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 48 && $code <= 57))) break;
$v6_3 = $at; $v6_4 = $code;
$b6_2: {
if (!(($code >= 48 && $code <= 57))) break $b6_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v6_0++;
continue $b6_1;
}
$at = $v6_3; $code = $v6_4;
break;
}
if ($v6_0 < 1) {  return peg$FAILED; }
$v5_1 = (Number(peg$input.slice($v5_0, $at)));
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (!($code === 125)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
peg$currPos = $at;
return null;
}
function peg$skipEmptyCount($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v1_0, $v2_0, $v1_1;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1_0 = $at;
if (!($code === 91)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (!($code === 93)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1_1 = (null);
peg$currPos = $at;
return null;
}
function peg$skipEmptyKeyedCount($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v1_0, $v2_0, $v1_1;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1_0 = $at;
if (!($code === 123)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (!($code === 125)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1_1 = (null);
peg$currPos = $at;
return null;
}
function peg$parseNameText($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v5_0, $v5_1, $v5_2, $v5_3, $v8_0, $v8_3, $v8_4, $v9_0, $v2_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v2_0 = $at;
if ((($code === 34 || $code === 39))) return peg$FAILED;
if (($v5_0 = peg$skipNameWord($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b5_0: for (;;) {
if (!(($code === 9 || $code === 32))) break;
$v5_2 = $at; $v5_3 = $code;
$b5_1: {
$v8_0 = 0;
$b8_1: for (;;) {
{ while (($code === 32)) { $v8_0++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v8_3 = $at; $v8_4 = $code;
$b8_2: {
if (($v9_0 = peg$skipSpace($at)) === peg$FAILED) break $b8_2;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v8_0++;
continue $b8_1;
}
$at = $v8_3; $code = $v8_4;
break;
}
if ($v8_0 < 1) {  break $b5_1; }
if (($v8_0 = peg$skipNameWord($at)) === peg$FAILED) break $b5_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b5_0;
}
$at = $v5_2; $code = $v5_3;
break;
}
$v0_0 = String.prototype.slice.call($input, $v2_0, $at);
peg$currPos = $at;
return $v0_0;
}
function peg$parseOfValue($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_2, $v1_3, $v1_5, $v1_6, $v2_0, $v3_0, $v3_1, $v4_0, $v1_8, $v1_9;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b1_0: {
if (($code === 34 || $code === 39)) {
$v1_2 = $at; $v1_3 = $code;
$b1_1: {
if (($v0_0 = peg$parseQuoted($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b1_0;
}
$at = $v1_2; $code = $v1_3;
}
if (($code >= 48 && $code <= 57 || $code === 45 || $code === 102 || $code === 110 || $code === 116)) {
$v1_5 = $at; $v1_6 = $code;
$b1_4: {
if (($v2_0 = peg$parseLiteral($at)) === peg$FAILED) break $b1_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v3_0 = $at; $v3_1 = $code;
if (($v4_0 = peg$skipOfCellEnd($at)) === peg$FAILED) break $b1_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v3_0; $code = $v3_1;
$v0_0 = $v2_0;
break $b1_0;
}
$at = $v1_5; $code = $v1_6;
}
if (($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12)) {
$v1_8 = $at; $v1_9 = $code;
$b1_7: {
if (($v0_0 = peg$parseOfText($at)) === peg$FAILED) break $b1_7;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b1_0;
}
$at = $v1_8; $code = $v1_9;
}
if (($v0_0 = peg$parseNested($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
peg$currPos = $at;
return $v0_0;
}
function peg$parseOfCell($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_0, $v2_0, $v3_2, $v3_3, $v5_0, $v6_0, $v6_1, $v7_0, $v3_5, $v3_6, $v4_0, $v5_1, $v3_8, $v3_9, $v5_3, $v5_4, $v6_2, $v6_3, $v6_5, $v6_6, $v8_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$b3_0: {
if ($code === peg$first$missingValue) {
$v3_2 = $at; $v3_3 = $code;
$b3_1: {
$v5_0 = $at;
if (!($code === peg$first$missingValue && (peg$length$missingValue === 1 || $input.startsWith(peg$text$missingValue, $at)))) break $b3_1;
$at += peg$length$missingValue; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v6_0 = $at; $v6_1 = $code;
if (($v7_0 = peg$skipOfCellEnd($at)) === peg$FAILED) break $b3_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v6_0; $code = $v6_1;
$v1_0 = (undefined);
break $b3_0;
}
$at = $v3_2; $code = $v3_3;
}
if (($code >= 48 && $code <= 57 || $code === 45 || $code === 102 || $code === 110 || $code === 116)) {
$v3_5 = $at; $v3_6 = $code;
$b3_4: {
if (($v4_0 = peg$parseLiteral($at)) === peg$FAILED) break $b3_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v5_0 = $at; $v5_1 = $code;
if (($v6_0 = peg$skipOfCellEnd($at)) === peg$FAILED) break $b3_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v5_0; $code = $v5_1;
$v1_0 = $v4_0;
break $b3_0;
}
$at = $v3_5; $code = $v3_6;
}
if (($code === 34 || $code === 39)) {
$v3_8 = $at; $v3_9 = $code;
$b3_7: {
if (($v4_0 = peg$parseQuoted($at)) === peg$FAILED) break $b3_7;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 61)) {
$v5_3 = $at; $v5_4 = $code;
$b5_2: {
if (!($code === 61)) break $b5_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b3_7;
}
$at = $v5_3; $code = $v5_4;
}
$v1_0 = $v4_0;
break $b3_0;
}
$at = $v3_8; $code = $v3_9;
}
if (($code >= 64 && $code <= 90 || $code >= 97 && $code <= 122 || $code >= 48 && $code <= 57 || $code === 34 || $code === 36 || $code === 39 || $code === 45 || $code === 95)) {
$v5_3 = $at; $v5_4 = $code;
$b5_2: {
if (($v6_0 = peg$skipValueName($at)) === peg$FAILED) break $b5_2;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
return peg$FAILED;
}
$at = $v5_3; $code = $v5_4;
}
$b6_0: {
if (($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12)) {
$v6_2 = $at; $v6_3 = $code;
$b6_1: {
if (($v4_0 = peg$parseOfText($at)) === peg$FAILED) break $b6_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b6_0;
}
$at = $v6_2; $code = $v6_3;
}
if (($code === 40 || $code === 91 || $code === 123)) {
$v6_5 = $at; $v6_6 = $code;
$b6_4: {
if (($v4_0 = peg$parseNested($at)) === peg$FAILED) break $b6_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b6_0;
}
$at = $v6_5; $code = $v6_6;
}
$v8_0 = $at;

$v4_0 = (undefined);
}
$v1_0 = $v4_0;
}
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v0_0 = $v1_0;
peg$currPos = $at;
return $v0_0;
}
function peg$parseNamedCell($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_0, $v2_0, $v3_0, $v3_1, $v5_0, $v4_0, $v3_2, $v5_2, $v5_3, $v7_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v3_0 = $at;
if (($v3_1 = peg$parseValueName($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v5_0 = (peg$const$layout.countKey($at));
if (!$v5_0) return peg$FAILED;
if (($code === 9 || $code === 32)) {
if (($v4_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$b5_0: {
if (($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12)) {
$v5_2 = $at; $v5_3 = $code;
$b5_1: {
if (($v3_2 = peg$parseOfValue($at)) === peg$FAILED) break $b5_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5_0;
}
$at = $v5_2; $code = $v5_3;
}
$v7_0 = $at;

$v3_2 = (undefined);
}
$v1_0 = (build.named($v3_1, $v3_2, $v3_0));
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v0_0 = $v1_0;
peg$currPos = $at;
return $v0_0;
}
function peg$parseRows($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_2, $v1_3, $v2_0, $v3_0, $v4_0, $v4_1, $v4_2, $v4_5, $v4_6, $v5_0, $v6_2, $v6_3, $v6_5, $v6_6, $v8_0, $v9_0, $v9_1, $v11_2, $v11_3, $v12_0, $v12_1, $v7_0, $v8_1, $v8_3, $v8_4, $v7_1, $v9_2, $v9_5, $v9_6;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b1_0: {
$v1_2 = $at; $v1_3 = $code;
$b1_1: {
if (($code >= 9 && $code <= 10 || $code === -1 || $code === 13 || $code === 32)) {
if (($v3_0 = peg$skipFirstRow($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v4_1 = peg$top;
$v4_0 = 0;
$b4_3: for (;;) {
$v4_5 = $at; $v4_6 = $code;
$b4_4: {
if ($v4_0 > 0) {
if (($v5_0 = peg$skipNextRow($at)) === peg$FAILED) break $b4_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$b6_0: {
if (($code === 61)) {
$v6_2 = $at; $v6_3 = $code;
$b6_1: {
if (($v4_2 = peg$parseGiven($at)) === peg$FAILED) break $b6_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b6_0;
}
$at = $v6_2; $code = $v6_3;
}
if (($code === 126)) {
$v6_5 = $at; $v6_6 = $code;
$b6_4: {
$v8_0 = $at;
if (!($code === 126)) break $b6_4;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v9_0 = peg$skip_($at)) === peg$FAILED) break $b6_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v9_0 = $at; $v9_1 = $code;
$b11_0: {
if ($code === peg$first$recordDelimiter) {
$v11_2 = $at; $v11_3 = $code;
$b11_1: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b11_1;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b11_0;
}
$at = $v11_2; $code = $v11_3;
}
if (($code === 10 || $code === 13)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b11_0;
}
if (($code !== -1)) break $b6_4;
}
$at = $v9_0; $code = $v9_1;
$v4_2 = (build.row([], $v8_0));
break $b6_0;
}
$at = $v6_5; $code = $v6_6;
}
$v7_0 = $at;
if (($code === 61)) {
$v8_3 = $at; $v8_4 = $code;
$b8_2: {
if (!($code === 61)) break $b8_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b4_4;
}
$at = $v8_3; $code = $v8_4;
}
$v9_1 = peg$top;
$v9_0 = 0;
$b9_3: for (;;) {
$v9_5 = $at; $v9_6 = $code;
$b9_4: {
if ($v9_0 > 0) {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b9_4;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v9_2 = peg$parseCell($at)) === peg$FAILED) break $b9_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
peg$stack[peg$top++] = $v9_2;
$v9_0++;
continue $b9_3;
}
$at = $v9_5; $code = $v9_6;
break;
}
if ($v9_0 < 1) { peg$top = $v9_1; break $b4_4; }
$v7_1 = peg$take($v9_1);
$v4_2 = (build.row($v7_1, $v7_0));
}
peg$stack[peg$top++] = $v4_2;
$v4_0++;
continue $b4_3;
}
$at = $v4_5; $code = $v4_6;
break;
}
if ($v4_0 < 1) { peg$top = $v4_1; break $b1_1; }
$v2_0 = peg$take($v4_1);
$v0_0 = $v2_0;
break $b1_0;
}
$at = $v1_2; $code = $v1_3;
$v3_0 = $at;

$v0_0 = ([]);
}
peg$currPos = $at;
return $v0_0;
}
function peg$skipFirstRow($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v1_2, $v1_3, $v3_0, $v3_1, $v3_3, $v3_4, $v4_0, $v2_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b1_0: {
$v1_2 = $at; $v1_3 = $code;
$b1_1: {
if (($code === 9 || $code === 32)) {
if (($v3_0 = peg$skip_($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($code >= 9 && $code <= 10 || $code === -1 || $code === 13 || $code === 32)) {
$v3_3 = $at; $v3_4 = $code;
$b3_2: {
if (($v4_0 = peg$skipLineEnd($at)) === peg$FAILED) break $b3_2;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b1_1;
}
$at = $v3_3; $code = $v3_4;
}
break $b1_0;
}
$at = $v1_2; $code = $v1_3;
if (($v2_0 = peg$skipRowBreak($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
peg$currPos = $at;
return null;
}
function peg$skipNextRow($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v1_2, $v1_3, $v3_0, $v2_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b1_0: {
if ($code === peg$first$recordDelimiter) {
$v1_2 = $at; $v1_3 = $code;
$b1_1: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b1_1;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v3_0 = peg$skip_($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b1_0;
}
$at = $v1_2; $code = $v1_3;
}
if (($v2_0 = peg$skipRowBreak($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
peg$currPos = $at;
return null;
}
function peg$parseRowKey($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_2, $v1_3, $v2_0, $v3_0, $v3_1, $v3_3, $v3_4, $v4_2, $v4_3, $v6_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b1_0: {
if (($code === 34 || $code === 39)) {
$v1_2 = $at; $v1_3 = $code;
$b1_1: {
if (($v0_0 = peg$parseQuoted($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b1_0;
}
$at = $v1_2; $code = $v1_3;
}
if (($code === 61 || $code === 126)) {
$v3_3 = $at; $v3_4 = $code;
$b3_2: {
$b4_0: {
if (($code === 61)) {
$v4_2 = $at; $v4_3 = $code;
$b4_1: {
if (!($code === 61)) break $b4_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b4_0;
}
$at = $v4_2; $code = $v4_3;
}
if (!($code === 126)) break $b3_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v6_0 = peg$skipCellEnd($at)) === peg$FAILED) break $b3_2;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
return peg$FAILED;
}
$at = $v3_3; $code = $v3_4;
}
if (($v2_0 = peg$parseCellText($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0_0 = $v2_0;
}
peg$currPos = $at;
return $v0_0;
}
function peg$parseCell($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_0, $v2_0, $v3_2, $v3_3, $v5_0, $v6_0, $v6_1, $v7_2, $v7_3, $v9_2, $v9_3, $v10_0, $v10_1, $v3_5, $v3_6, $v5_1, $v5_2, $v9_0, $v9_1, $v9_5, $v9_6, $v11_0, $v12_0, $v3_8, $v3_9;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$b3_0: {
if ($code === peg$first$missingValue) {
$v3_2 = $at; $v3_3 = $code;
$b3_1: {
$v5_0 = $at;
if (!($code === peg$first$missingValue && (peg$length$missingValue === 1 || $input.startsWith(peg$text$missingValue, $at)))) break $b3_1;
$at += peg$length$missingValue; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v6_0 = peg$skip_($at)) === peg$FAILED) break $b3_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v6_0 = $at; $v6_1 = $code;
$b7_0: {
if ($code === peg$first$fieldDelimiter) {
$v7_2 = $at; $v7_3 = $code;
$b7_1: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b7_1;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b7_0;
}
$at = $v7_2; $code = $v7_3;
}
$b9_0: {
if ($code === peg$first$recordDelimiter) {
$v9_2 = $at; $v9_3 = $code;
$b9_1: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b9_1;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b9_0;
}
$at = $v9_2; $code = $v9_3;
}
if (($code === 10 || $code === 13)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b9_0;
}
if (($code !== -1)) break $b3_1;
}
}
$at = $v6_0; $code = $v6_1;
$v1_0 = (undefined);
break $b3_0;
}
$at = $v3_2; $code = $v3_3;
}
if (($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12)) {
$v3_5 = $at; $v3_6 = $code;
$b3_4: {
$v5_0 = $at;
if (($v5_1 = peg$parseScalar($at)) === peg$FAILED) break $b3_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v6_0 = peg$skip_($at)) === peg$FAILED) break $b3_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$b7_0: {
if ($code === peg$first$nestedDelimiter) {
$v7_2 = $at; $v7_3 = $code;
$b7_1: {
$v9_1 = peg$top;
$v9_0 = 0;
$b9_3: for (;;) {
if (!($code === peg$first$nestedDelimiter)) break;
$v9_5 = $at; $v9_6 = $code;
$b9_4: {
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b9_4;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v12_0 = peg$skip_($at)) === peg$FAILED) break $b9_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v11_0 = peg$parseScalar($at)) === peg$FAILED) break $b9_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v12_0 = peg$skip_($at)) === peg$FAILED) break $b9_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v9_2 = $v11_0;
peg$stack[peg$top++] = $v9_2;
$v9_0++;
continue $b9_3;
}
$at = $v9_5; $code = $v9_6;
break;
}
if ($v9_0 < 1) { peg$top = $v9_1; break $b7_1; }
$v5_2 = peg$take($v9_1);
break $b7_0;
}
$at = $v7_2; $code = $v7_3;
}
$v5_2 = null;
}
$v1_0 = (build.scalarOrList($v5_1, $v5_2, $v5_0));
break $b3_0;
}
$at = $v3_5; $code = $v3_6;
}
if (($code === 91 || $code === 123)) {
$v3_8 = $at; $v3_9 = $code;
$b3_7: {
if (($v1_0 = peg$parseBracketed($at)) === peg$FAILED) break $b3_7;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b3_0;
}
$at = $v3_8; $code = $v3_9;
}
$v5_0 = $at;

$v1_0 = (undefined);
}
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v0_0 = $v1_0;
peg$currPos = $at;
return $v0_0;
}
function peg$skipSectionStart($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v2_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (!($code === 46)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v2_0 = peg$skipName($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (!(($code === 40 || $code === 58 || $code === 91 || $code === 123))) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
peg$currPos = $at;
return null;
}
function peg$parseSection($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_0, $v1_1, $v2_0, $v1_2, $v3_2, $v3_3, $v5_0, $v5_1, $v6_0, $v5_2, $v5_3, $v3_5, $v3_6, $v3_8, $v3_9, $v8_2, $v8_3, $v9_0, $v10_0, $v9_1, $v9_2, $v11_2, $v11_3, $v13_0, $v13_1, $v14_0, $v15_0, $v15_1, $v15_2, $v15_5, $v15_6, $v16_0, $v17_0, $v17_1, $v17_2, $v7_2, $v7_3, $v8_0, $v10_1, $v10_2, $v10_5, $v10_6, $v11_0, $v12_2, $v12_3, $v12_5, $v12_6, $v14_1, $v14_3, $v14_4, $v20_2, $v20_3, $v21_0, $v18_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1_0 = $at;
if (!($code === 46)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v1_1 = peg$parseName($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$b3_0: {
if (($code === 40)) {
$v3_2 = $at; $v3_3 = $code;
$b3_1: {
$v5_0 = $at;
if (($v5_1 = peg$parseFields($at)) === peg$FAILED) break $b3_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v6_0 = peg$skip_($at)) === peg$FAILED) break $b3_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v5_2 = peg$parseCount($at)) === peg$FAILED) break $b3_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v5_3 = peg$parseSectionBody($at)) === peg$FAILED) break $b3_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1_2 = (build.records("objectSection", $v5_2, $v5_1, $v5_3, $v5_0));
break $b3_0;
}
$at = $v3_2; $code = $v3_3;
}
if (($code === 91)) {
$v3_5 = $at; $v3_6 = $code;
$b3_4: {
$v5_0 = $at;
if (($v5_1 = peg$parseCount($at)) === peg$FAILED) break $b3_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v6_0 = peg$skip_($at)) === peg$FAILED) break $b3_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v5_2 = peg$parseFields($at)) === peg$FAILED) break $b3_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v5_3 = peg$parseSectionBody($at)) === peg$FAILED) break $b3_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1_2 = (build.records("arraySection", $v5_1, $v5_2, $v5_3, $v5_0));
break $b3_0;
}
$at = $v3_5; $code = $v3_6;
}
if (($code === 123)) {
$v3_8 = $at; $v3_9 = $code;
$b3_7: {
$v5_0 = $at;
if (($v5_1 = peg$parseKeyedCount($at)) === peg$FAILED) break $b3_7;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v6_0 = peg$skip_($at)) === peg$FAILED) break $b3_7;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v5_2 = peg$parseFields($at)) === peg$FAILED) break $b3_7;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b8_0: {
if (($code === 9 || $code === 32 || $code === 58)) {
$v8_2 = $at; $v8_3 = $code;
$b8_1: {
$v9_0 = $at;
if (($v10_0 = peg$skipColon($at)) === peg$FAILED) break $b8_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v9_1 = peg$parseKeyedSlots($at)) === peg$FAILED) break $b8_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v9_2 = peg$parseSections($at)) === peg$FAILED) break $b8_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v5_3 = (build.body($v9_1, $v9_2));
break $b8_0;
}
$at = $v8_2; $code = $v8_3;
}
$v9_0 = $at;
if (($v9_1 = peg$parseRunFields($at)) === peg$FAILED) break $b3_7;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b11_0: {
if (($code >= 9 && $code <= 10 || $code === 13 || $code === 32)) {
$v11_2 = $at; $v11_3 = $code;
$b11_1: {
if (($v14_0 = peg$skipIndent($at)) === peg$FAILED) break $b11_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v15_1 = peg$top;
$v15_0 = 0;
$b15_3: for (;;) {
$v15_5 = $at; $v15_6 = $code;
$b15_4: {
if ($v15_0 > 0) {
if (($v16_0 = peg$skipNextSibling($at)) === peg$FAILED) break $b15_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v17_0 = $at;
if (($v17_1 = peg$parseRunHeader($at)) === peg$FAILED) break $b15_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v17_2 = peg$parseKeyedSlots($at)) === peg$FAILED) break $b15_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v15_2 = (build.run($v17_1, $v17_2));
peg$stack[peg$top++] = $v15_2;
$v15_0++;
continue $b15_3;
}
$at = $v15_5; $code = $v15_6;
break;
}
$v13_0 = peg$take($v15_1);
if (($v13_1 = peg$parseRunSections($at)) === peg$FAILED) break $b11_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v15_0 = (peg$const$layout.dedent());
if (!$v15_0) break $b11_1;
$v9_2 = [$v13_0, $v13_1];
break $b11_0;
}
$at = $v11_2; $code = $v11_3;
}
$v9_2 = null;
}
$v5_3 = (build.runs($v9_1, $v9_2));
}
$v1_2 = (build.records("keyedSection", $v5_1, $v5_2, $v5_3, $v5_0));
break $b3_0;
}
$at = $v3_8; $code = $v3_9;
}
$v5_0 = $at;
if (!($code === 58)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b7_0: {
$v7_2 = $at; $v7_3 = $code;
$b7_1: {
if (($code >= 9 && $code <= 10 || $code === -1 || $code === 13 || $code === 32)) {
if (($v9_0 = peg$skipFirstRow($at)) === peg$FAILED) break $b7_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v10_1 = peg$top;
$v10_0 = 0;
$b10_3: for (;;) {
$v10_5 = $at; $v10_6 = $code;
$b10_4: {
if ($v10_0 > 0) {
if (($v11_0 = peg$skipNextRow($at)) === peg$FAILED) break $b10_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$b12_0: {
if (($code >= 9 && $code <= 10 || $code === -1 || $code === 13 || $code === 32 || $code === 61) || $code === peg$first$missingValue || $code === peg$first$recordDelimiter) {
$v12_2 = $at; $v12_3 = $code;
$b12_1: {
if (($v10_2 = peg$parseEmptySlot($at)) === peg$FAILED) break $b12_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b12_0;
}
$at = $v12_2; $code = $v12_3;
}
if (($code === 61)) {
$v12_5 = $at; $v12_6 = $code;
$b12_4: {
if (($v10_2 = peg$parseGiven($at)) === peg$FAILED) break $b12_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b12_0;
}
$at = $v12_5; $code = $v12_6;
}
$v13_0 = $at;
if (($code === 61)) {
$v14_3 = $at; $v14_4 = $code;
$b14_2: {
if (!($code === 61)) break $b14_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b10_4;
}
$at = $v14_3; $code = $v14_4;
}
$v15_1 = peg$top;
$v15_0 = 0;
$b15_3: for (;;) {
$v15_5 = $at; $v15_6 = $code;
$b15_4: {
if ($v15_0 > 0) {
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b15_4;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v17_0 = peg$skip_($at)) === peg$FAILED) break $b15_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
}
$b20_0: {
if (($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12)) {
$v20_2 = $at; $v20_3 = $code;
$b20_1: {
if (($v17_0 = peg$parseScalar($at)) === peg$FAILED) break $b20_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b20_0;
}
$at = $v20_2; $code = $v20_3;
}
$v21_0 = $at;
if (!(($code === 91 || $code === 123))) break $b15_4;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v17_0 = void (build.bracketInList($v21_0));
}
if (($code === 9 || $code === 32)) {
if (($v18_0 = peg$skip_($at)) === peg$FAILED) break $b15_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v15_2 = $v17_0;
peg$stack[peg$top++] = $v15_2;
$v15_0++;
continue $b15_3;
}
$at = $v15_5; $code = $v15_6;
break;
}
if ($v15_0 < 1) { peg$top = $v15_1; break $b10_4; }
$v13_1 = peg$take($v15_1);
$v10_2 = (build.list($v13_1, $v13_0));
}
peg$stack[peg$top++] = $v10_2;
$v10_0++;
continue $b10_3;
}
$at = $v10_5; $code = $v10_6;
break;
}
if ($v10_0 < 1) { peg$top = $v10_1; break $b7_1; }
$v8_0 = peg$take($v10_1);
$v5_1 = $v8_0;
break $b7_0;
}
$at = $v7_2; $code = $v7_3;
$v9_0 = $at;

$v5_1 = ([]);
}
$v1_2 = (build.listSection($v5_1, $v5_0));
}
$v0_0 = (build.section($v1_1, $v1_2, $v1_0));
peg$currPos = $at;
return $v0_0;
}
function peg$parseLineBreak($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_0, $v2_0, $v2_2, $v2_3, $v3_0, $v2_1, $v2_4, $v5_0, $v5_1;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$b2_0: {
if (($code === 13)) {
$v2_2 = $at; $v2_3 = $code;
$b2_1: {
if (!($code === 13 && $input.startsWith("\r\n", $at))) break $b2_1;
$at += 2; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2_0;
}
$at = $v2_2; $code = $v2_3;
}
if (!(($code === 10 || $code === 13))) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$b2_0: for (;;) {
if (!(($code >= 9 && $code <= 10 || $code === 13 || $code === 32))) break;
$v2_2 = $at; $v2_3 = $code;
$b2_1: {
if (($v3_0 = peg$skipIgnoredLine($at)) === peg$FAILED) break $b2_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b2_0;
}
$at = $v2_2; $code = $v2_3;
break;
}
if (($code === -1 || $code === 9 || $code === 32)) {
$v2_3 = $at; $v2_4 = $code;
$b2_2: {
if (($code === 9 || $code === 32)) {
if (($v5_0 = peg$skipIgnored($at)) === peg$FAILED) break $b2_2;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($code !== -1)) break $b2_2;
return peg$FAILED;
}
$at = $v2_3; $code = $v2_4;
}
if (($v1_0 = peg$parseMargin($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0_0 = $v1_0;
peg$currPos = $at;
return $v0_0;
}
function peg$skipLabelEnd($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v2_0, $v2_2, $v2_3;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$b2_0: {
if ($code === peg$first$fieldDelimiter) {
$v2_2 = $at; $v2_3 = $code;
$b2_1: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b2_1;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2_0;
}
$at = $v2_2; $code = $v2_3;
}
if (!(($code === 44 || $code === 91))) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
peg$currPos = $at;
return null;
}
function peg$skipNameWord($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v1_0, $v1_3, $v1_4, $v4_0, $v4_1, $v4_3, $v4_4, $v5_2, $v5_3, $v5_5, $v5_6;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1_0 = 0;
$b1_1: for (;;) {
{ const $stop0 = peg$first$fieldDelimiter | 0; const $stop1 = peg$first$recordDelimiter | 0; const $stop2 = peg$first$nestedDelimiter | 0; while (($code >= 126 || $code >= 59 && $code <= 90 || $code >= 94 && $code <= 122 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43 || $code === 92 || $code === 124) && $code !== $stop0 && $code !== $stop1 && $code !== $stop2) { $v1_0++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 126 || $code >= 59 && $code <= 90 || $code >= 94 && $code <= 122 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43 || $code === 92 || $code === 124))) break;
$v1_3 = $at; $v1_4 = $code;
$b1_2: {
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v4_3 = $at; $v4_4 = $code;
$b4_2: {
$b5_0: {
if ($code === peg$first$fieldDelimiter) {
$v5_2 = $at; $v5_3 = $code;
$b5_1: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b5_1;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5_0;
}
$at = $v5_2; $code = $v5_3;
}
if ($code === peg$first$recordDelimiter) {
$v5_5 = $at; $v5_6 = $code;
$b5_4: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b5_4;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5_0;
}
$at = $v5_5; $code = $v5_6;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b4_2;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b1_2;
}
$at = $v4_3; $code = $v4_4;
}

if (!(($code >= 126 || $code >= 59 && $code <= 90 || $code >= 94 && $code <= 122 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43 || $code === 92 || $code === 124))) break $b1_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1_0++;
continue $b1_1;
}
$at = $v1_3; $code = $v1_4;
break;
}
if ($v1_0 < 1) {  return peg$FAILED; }
peg$currPos = $at;
return null;
}
function peg$parseOfFields($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_0, $v3_0, $v2_0, $v3_1, $v3_2, $v3_5, $v3_6, $v4_0, $v5_0, $v5_1, $v7_2, $v7_3, $v13_0, $v13_1, $v13_2, $v13_3, $v16_0, $v16_3, $v16_4, $v17_0, $v10_0, $v7_0, $v6_0, $v5_2, $v9_0, $v5_3, $v5_4, $v8_0, $v9_2, $v9_3;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (!($code === 40)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v3_0 = (peg$const$layout.descend($at));
if (!$v3_0) return peg$FAILED;
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v3_1 = peg$top;
$v3_0 = 0;
$b3_3: for (;;) {
$v3_5 = $at; $v3_6 = $code;
$b3_4: {
if ($v3_0 > 0) {
if (($v4_0 = peg$skipComma($at)) === peg$FAILED) break $b3_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v5_0 = $at;
$b7_0: {
if (($code === 34 || $code === 39)) {
$v7_2 = $at; $v7_3 = $code;
$b7_1: {
if (($v5_1 = peg$parseQuoted($at)) === peg$FAILED) break $b7_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b7_0;
}
$at = $v7_2; $code = $v7_3;
}
$v10_0 = $at;
if ((($code === 34 || $code === 39 || $code === 46))) break $b3_4;
if (($v13_0 = peg$skipOfNameWord($at)) === peg$FAILED) break $b3_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b13_0: for (;;) {
if (!(($code === 9 || $code === 32))) break;
$v13_2 = $at; $v13_3 = $code;
$b13_1: {
$v16_0 = 0;
$b16_1: for (;;) {
{ while (($code === 32)) { $v16_0++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v16_3 = $at; $v16_4 = $code;
$b16_2: {
if (($v17_0 = peg$skipSpace($at)) === peg$FAILED) break $b16_2;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v16_0++;
continue $b16_1;
}
$at = $v16_3; $code = $v16_4;
break;
}
if ($v16_0 < 1) {  break $b13_1; }
if (($v16_0 = peg$skipOfNameWord($at)) === peg$FAILED) break $b13_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b13_0;
}
$at = $v13_2; $code = $v13_3;
break;
}
$v5_1 = String.prototype.slice.call($input, $v10_0, $at);
}
$v7_0 = (peg$const$layout.countKey($at));
if (!$v7_0) break $b3_4;
if (($code === 9 || $code === 32)) {
if (($v6_0 = peg$skip_($at)) === peg$FAILED) break $b3_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$b7_0: {
if (($code === 63)) {
$v7_2 = $at; $v7_3 = $code;
$b7_1: {
if (!($code === 63)) break $b7_1;
$v9_0 = "?";
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v10_0 = peg$skip_($at)) === peg$FAILED) break $b7_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v5_2 = $v9_0;
break $b7_0;
}
$at = $v7_2; $code = $v7_3;
}
$v5_2 = null;
}
$b7_0: {
if (($code === 40)) {
$v7_2 = $at; $v7_3 = $code;
$b7_1: {
if (($v9_0 = peg$parseOfFields($at)) === peg$FAILED) break $b7_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v10_0 = peg$skip_($at)) === peg$FAILED) break $b7_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v5_3 = $v9_0;
break $b7_0;
}
$at = $v7_2; $code = $v7_3;
}
$v5_3 = null;
}
$b7_0: {
$v7_2 = $at; $v7_3 = $code;
$b7_1: {
$v9_0 = ($v5_2 === null);
if (!$v9_0) break $b7_1;
if (!($code === 61)) break $b7_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b9_0: for (;;) {
{ while (($code === 9 || $code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v9_2 = $at; $v9_3 = $code;
$b9_1: {
if (!(($code === 9 || $code === 32))) break $b9_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b9_0;
}
$at = $v9_2; $code = $v9_3;
break;
}
if (($v8_0 = peg$parseTupleValue($at)) === peg$FAILED) break $b7_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v5_4 = $v8_0;
break $b7_0;
}
$at = $v7_2; $code = $v7_3;
$v9_0 = $at;

$v5_4 = (undefined);
}
$v3_2 = (build.ofField($v5_1, $v5_2 !== null, $v5_3, $v5_4, $v5_0));
peg$stack[peg$top++] = $v3_2;
$v3_0++;
continue $b3_3;
}
$at = $v3_5; $code = $v3_6;
break;
}
$v1_0 = peg$take($v3_1);
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v3_0 = (peg$const$layout.ascend());
if (!$v3_0) return peg$FAILED;
if (!($code === 41)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0_0 = $v1_0;
peg$currPos = $at;
return $v0_0;
}
function peg$skipOfCellEnd($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v2_0, $v2_2, $v2_3, $v3_0, $v3_1;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$b2_0: {
if ($code === peg$first$fieldDelimiter) {
$v2_2 = $at; $v2_3 = $code;
$b2_1: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b2_1;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2_0;
}
$at = $v2_2; $code = $v2_3;
}
if (($code === 10 || $code === 13)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2_0;
}
if (($code !== -1)) return peg$FAILED;
}
peg$currPos = $at;
return null;
}
function peg$parseOfText($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v5_0, $v5_1, $v6_0, $v6_3, $v6_4, $v9_0, $v9_1, $v9_3, $v9_4, $v5_2, $v5_3, $v8_0, $v8_3, $v8_4, $v12_0, $v12_1, $v12_3, $v12_4, $v2_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v2_0 = $at;
if ((($code >= 39 && $code <= 40 || $code === 34 || $code === 91 || $code === 123))) return peg$FAILED;
$v6_0 = 0;
$b6_1: for (;;) {
{ const $stop0 = peg$first$fieldDelimiter | 0; while (($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12) && $code !== $stop0) { $v6_0++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break;
$v6_3 = $at; $v6_4 = $code;
$b6_2: {
if ($code === peg$first$fieldDelimiter) {
$v9_3 = $at; $v9_4 = $code;
$b9_2: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b9_2;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b6_2;
}
$at = $v9_3; $code = $v9_4;
}
if (!(($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break $b6_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v6_0++;
continue $b6_1;
}
$at = $v6_3; $code = $v6_4;
break;
}
if ($v6_0 < 1) {  return peg$FAILED; }
$b5_0: for (;;) {
if (!(($code === 9 || $code === 32))) break;
$v5_2 = $at; $v5_3 = $code;
$b5_1: {
$v8_0 = 0;
$b8_1: for (;;) {
{ while (($code === 32)) { $v8_0++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v8_3 = $at; $v8_4 = $code;
$b8_2: {
if (($v9_0 = peg$skipSpace($at)) === peg$FAILED) break $b8_2;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v8_0++;
continue $b8_1;
}
$at = $v8_3; $code = $v8_4;
break;
}
if ($v8_0 < 1) {  break $b5_1; }
$v9_0 = 0;
$b9_1: for (;;) {
{ const $stop0 = peg$first$fieldDelimiter | 0; while (($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12) && $code !== $stop0) { $v9_0++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break;
$v9_3 = $at; $v9_4 = $code;
$b9_2: {
if ($code === peg$first$fieldDelimiter) {
$v12_3 = $at; $v12_4 = $code;
$b12_2: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b12_2;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b9_2;
}
$at = $v12_3; $code = $v12_4;
}
if (!(($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break $b9_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v9_0++;
continue $b9_1;
}
$at = $v9_3; $code = $v9_4;
break;
}
if ($v9_0 < 1) {  break $b5_1; }
continue $b5_0;
}
$at = $v5_2; $code = $v5_3;
break;
}
$v0_0 = String.prototype.slice.call($input, $v2_0, $at);
peg$currPos = $at;
return $v0_0;
}
function peg$parseTuple($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_0, $v3_0, $v1_1, $v3_2, $v3_3, $v4_0, $v4_1, $v6_0, $v6_1, $v6_2, $v6_5, $v6_6, $v8_0, $v11_2, $v11_3, $v10_2, $v10_3, $v11_0, $v12_0, $v12_1, $v17_2, $v17_3, $v10_5, $v10_6, $v12_3, $v12_4, $v13_0, $v13_2, $v13_3, $v13_5, $v13_6, $v15_0, $v6_4, $v7_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1_0 = $at;
if (!($code === 40)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v3_0 = (peg$const$layout.countKey($at));
if (!$v3_0) return peg$FAILED;
$v3_0 = (peg$const$layout.descend($at));
if (!$v3_0) return peg$FAILED;
$b3_0: {
$v3_2 = $at; $v3_3 = $code;
$b3_1: {
$v6_1 = peg$top;
$v6_0 = 0;
$b6_3: for (;;) {
$v6_5 = $at; $v6_6 = $code;
$b6_4: {
if ($v6_0 > 0) {
if (!($code === 44)) break $b6_4;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$b11_0: for (;;) {
{ while (($code === 9 || $code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v11_2 = $at; $v11_3 = $code;
$b11_1: {
if (!(($code === 9 || $code === 32))) break $b11_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b11_0;
}
$at = $v11_2; $code = $v11_3;
break;
}
$b10_0: {
if (($code >= 48 && $code <= 57 || $code === 45 || $code === 102 || $code === 110 || $code === 116)) {
$v10_2 = $at; $v10_3 = $code;
$b10_1: {
if (($v11_0 = peg$parseLiteral($at)) === peg$FAILED) break $b10_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v12_0 = $at; $v12_1 = $code;
$b17_0: for (;;) {
{ while (($code === 9 || $code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v17_2 = $at; $v17_3 = $code;
$b17_1: {
if (!(($code === 9 || $code === 32))) break $b17_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b17_0;
}
$at = $v17_2; $code = $v17_3;
break;
}
if (!(($code === 41 || $code === 44))) break $b10_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v12_0; $code = $v12_1;
$v8_0 = $v11_0;
break $b10_0;
}
$at = $v10_2; $code = $v10_3;
}
if (($code === 34 || $code === 39)) {
$v10_5 = $at; $v10_6 = $code;
$b10_4: {
if (($v11_0 = peg$parseQuoted($at)) === peg$FAILED) break $b10_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 61)) {
$v12_3 = $at; $v12_4 = $code;
$b12_2: {
if (!($code === 61)) break $b12_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b10_4;
}
$at = $v12_3; $code = $v12_4;
}
$v8_0 = $v11_0;
break $b10_0;
}
$at = $v10_5; $code = $v10_6;
}
if (($code >= 64 && $code <= 90 || $code >= 97 && $code <= 122 || $code >= 48 && $code <= 57 || $code === 34 || $code === 36 || $code === 39 || $code === 45 || $code === 95)) {
$v12_3 = $at; $v12_4 = $code;
$b12_2: {
if (($v13_0 = peg$skipValueName($at)) === peg$FAILED) break $b12_2;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b6_4;
}
$at = $v12_3; $code = $v12_4;
}
$b13_0: {
if (($code >= 45 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 40 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43)) {
$v13_2 = $at; $v13_3 = $code;
$b13_1: {
if (($v11_0 = peg$parseTupleText($at)) === peg$FAILED) break $b13_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b13_0;
}
$at = $v13_2; $code = $v13_3;
}
if (($code === 40 || $code === 91 || $code === 123)) {
$v13_5 = $at; $v13_6 = $code;
$b13_4: {
if (($v11_0 = peg$parseNested($at)) === peg$FAILED) break $b13_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b13_0;
}
$at = $v13_5; $code = $v13_6;
}
$v15_0 = $at;

$v11_0 = (undefined);
}
$v8_0 = $v11_0;
}
$b11_0: for (;;) {
{ while (($code === 9 || $code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v11_2 = $at; $v11_3 = $code;
$b11_1: {
if (!(($code === 9 || $code === 32))) break $b11_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b11_0;
}
$at = $v11_2; $code = $v11_3;
break;
}
$v6_2 = $v8_0;
peg$stack[peg$top++] = $v6_2;
$v6_0++;
continue $b6_3;
}
$at = $v6_5; $code = $v6_6;
break;
}
if ($v6_0 < 1) { peg$top = $v6_1; break $b3_1; }
$v4_0 = peg$take($v6_1);
$v6_0 = peg$top;
$b6_2: for (;;) {
if (!(($code === 44))) break;
$v6_4 = $at; $v6_5 = $code;
$b6_3: {
if (!($code === 44)) break $b6_3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v8_0 = peg$parseNamedItem($at)) === peg$FAILED) break $b6_3;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v6_1 = $v8_0;
peg$stack[peg$top++] = $v6_1;
continue $b6_2;
}
$at = $v6_4; $code = $v6_5;
break;
}
$v4_1 = peg$take($v6_0);
$v1_1 = [$v4_0, $v4_1];
break $b3_0;
}
$at = $v3_2; $code = $v3_3;
$v7_0 = $at;

$v4_0 = ([]);
$v6_1 = peg$top;
$v6_0 = 0;
$b6_3: for (;;) {
$v6_5 = $at; $v6_6 = $code;
$b6_4: {
if ($v6_0 > 0) {
if (!($code === 44)) break $b6_4;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v6_2 = peg$parseNamedItem($at)) === peg$FAILED) break $b6_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
peg$stack[peg$top++] = $v6_2;
$v6_0++;
continue $b6_3;
}
$at = $v6_5; $code = $v6_6;
break;
}
$v4_1 = peg$take($v6_1);
$v1_1 = [$v4_0, $v4_1];
}
$v3_0 = (peg$const$layout.ascend());
if (!$v3_0) return peg$FAILED;
if (!($code === 41)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0_0 = (build.tuple($v1_1[0], $v1_1[1], $v1_0));
peg$currPos = $at;
return $v0_0;
}
function peg$parseNested($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_2, $v1_3;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b1_0: {
if (($code === 40)) {
$v1_2 = $at; $v1_3 = $code;
$b1_1: {
if (($v0_0 = peg$parseTuple($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b1_0;
}
$at = $v1_2; $code = $v1_3;
}
if (($v0_0 = peg$parseBracketed($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
peg$currPos = $at;
return $v0_0;
}
function peg$skipValueName($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v4_2, $v4_3, $v5_0, $v7_0, $v7_3, $v7_4;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b4_0: {
if (($code === 34 || $code === 39)) {
$v4_2 = $at; $v4_3 = $code;
$b4_1: {
if (($v5_0 = peg$skipQuoted($at)) === peg$FAILED) break $b4_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b4_0;
}
$at = $v4_2; $code = $v4_3;
}
$v7_0 = 0;
$b7_1: for (;;) {
{ while (($code >= 64 && $code <= 90 || $code >= 97 && $code <= 122 || $code >= 48 && $code <= 57 || $code === 36 || $code === 45 || $code === 95)) { $v7_0++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 64 && $code <= 90 || $code >= 97 && $code <= 122 || $code >= 48 && $code <= 57 || $code === 36 || $code === 45 || $code === 95))) break;
$v7_3 = $at; $v7_4 = $code;
$b7_2: {
if (!(($code >= 64 && $code <= 90 || $code >= 97 && $code <= 122 || $code >= 48 && $code <= 57 || $code === 36 || $code === 45 || $code === 95))) break $b7_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v7_0++;
continue $b7_1;
}
$at = $v7_3; $code = $v7_4;
break;
}
if ($v7_0 < 1) {  return peg$FAILED; }
}
if (!($code === 61)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
peg$currPos = $at;
return null;
}
function peg$parseValueName($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v2_0, $v4_2, $v4_3, $v7_0, $v7_3, $v7_4, $v6_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b4_0: {
if (($code === 34 || $code === 39)) {
$v4_2 = $at; $v4_3 = $code;
$b4_1: {
if (($v2_0 = peg$parseQuoted($at)) === peg$FAILED) break $b4_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b4_0;
}
$at = $v4_2; $code = $v4_3;
}
$v6_0 = $at;
$v7_0 = 0;
$b7_1: for (;;) {
{ while (($code >= 64 && $code <= 90 || $code >= 97 && $code <= 122 || $code >= 48 && $code <= 57 || $code === 36 || $code === 45 || $code === 95)) { $v7_0++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 64 && $code <= 90 || $code >= 97 && $code <= 122 || $code >= 48 && $code <= 57 || $code === 36 || $code === 45 || $code === 95))) break;
$v7_3 = $at; $v7_4 = $code;
$b7_2: {
if (!(($code >= 64 && $code <= 90 || $code >= 97 && $code <= 122 || $code >= 48 && $code <= 57 || $code === 36 || $code === 45 || $code === 95))) break $b7_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v7_0++;
continue $b7_1;
}
$at = $v7_3; $code = $v7_4;
break;
}
if ($v7_0 < 1) {  return peg$FAILED; }
$v2_0 = String.prototype.slice.call($input, $v6_0, $at);
}
if (!($code === 61)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0_0 = $v2_0;
peg$currPos = $at;
return $v0_0;
}
function peg$parseGiven($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_0, $v2_0, $v1_1, $v3_2, $v3_3;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1_0 = $at;
if (!($code === 61)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$b3_0: {
if (($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12)) {
$v3_2 = $at; $v3_3 = $code;
$b3_1: {
if (($v1_1 = peg$parseScalar($at)) === peg$FAILED) break $b3_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b3_0;
}
$at = $v3_2; $code = $v3_3;
}
if (($v1_1 = peg$parseBracketed($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v0_0 = (build.given($v1_1, $v1_0));
peg$currPos = $at;
return $v0_0;
}
function peg$skipRowBreak($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v2_0, $v2_1, $v2_3, $v2_4, $v3_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v2_0 = peg$skipChildLine($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 46)) {
$v2_3 = $at; $v2_4 = $code;
$b2_2: {
if (($v3_0 = peg$skipSectionStart($at)) === peg$FAILED) break $b2_2;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
return peg$FAILED;
}
$at = $v2_3; $code = $v2_4;
}
peg$currPos = $at;
return null;
}
function peg$skipCellEnd($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v2_0, $v2_2, $v2_3, $v2_5, $v2_6, $v2_8, $v2_9, $v3_0, $v3_1;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$b2_0: {
if ($code === peg$first$fieldDelimiter) {
$v2_2 = $at; $v2_3 = $code;
$b2_1: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b2_1;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2_0;
}
$at = $v2_2; $code = $v2_3;
}
if ($code === peg$first$recordDelimiter) {
$v2_5 = $at; $v2_6 = $code;
$b2_4: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b2_4;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2_0;
}
$at = $v2_5; $code = $v2_6;
}
if ($code === peg$first$nestedDelimiter) {
$v2_8 = $at; $v2_9 = $code;
$b2_7: {
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b2_7;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2_0;
}
$at = $v2_8; $code = $v2_9;
}
if (($code === 10 || $code === 13)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2_0;
}
if (($code !== -1)) return peg$FAILED;
}
peg$currPos = $at;
return null;
}
function peg$parseCellText($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v5_0, $v5_1, $v5_2, $v5_3, $v8_0, $v8_3, $v8_4, $v9_0, $v2_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v2_0 = $at;
if ((($code === 34 || $code === 39 || $code === 91 || $code === 123))) return peg$FAILED;
if (($v5_0 = peg$skipCellWord($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b5_0: for (;;) {
if (!(($code === 9 || $code === 32))) break;
$v5_2 = $at; $v5_3 = $code;
$b5_1: {
$v8_0 = 0;
$b8_1: for (;;) {
{ while (($code === 32)) { $v8_0++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v8_3 = $at; $v8_4 = $code;
$b8_2: {
if (($v9_0 = peg$skipSpace($at)) === peg$FAILED) break $b8_2;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v8_0++;
continue $b8_1;
}
$at = $v8_3; $code = $v8_4;
break;
}
if ($v8_0 < 1) {  break $b5_1; }
if (($v8_0 = peg$skipCellWord($at)) === peg$FAILED) break $b5_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b5_0;
}
$at = $v5_2; $code = $v5_3;
break;
}
$v0_0 = String.prototype.slice.call($input, $v2_0, $at);
peg$currPos = $at;
return $v0_0;
}
function peg$parseScalar($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_2, $v1_3, $v1_5, $v1_6, $v2_0, $v3_0, $v3_1, $v4_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b1_0: {
if (($code === 34 || $code === 39)) {
$v1_2 = $at; $v1_3 = $code;
$b1_1: {
if (($v0_0 = peg$parseQuoted($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b1_0;
}
$at = $v1_2; $code = $v1_3;
}
if (($code >= 48 && $code <= 57 || $code === 45 || $code === 102 || $code === 110 || $code === 116)) {
$v1_5 = $at; $v1_6 = $code;
$b1_4: {
if (($v2_0 = peg$parseLiteral($at)) === peg$FAILED) break $b1_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v3_0 = $at; $v3_1 = $code;
if (($v4_0 = peg$skipCellEnd($at)) === peg$FAILED) break $b1_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v3_0; $code = $v3_1;
$v0_0 = $v2_0;
break $b1_0;
}
$at = $v1_5; $code = $v1_6;
}
if (($v0_0 = peg$parseCellText($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
peg$currPos = $at;
return $v0_0;
}
function peg$parseSectionBody($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_2, $v1_3, $v2_0, $v3_0, $v2_1, $v2_2, $v4_2, $v4_3, $v6_0, $v6_1, $v7_0, $v8_0, $v8_1, $v8_2, $v8_5, $v8_6, $v9_0, $v10_0, $v10_1, $v10_2;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b1_0: {
if (($code === 9 || $code === 32 || $code === 58)) {
$v1_2 = $at; $v1_3 = $code;
$b1_1: {
$v2_0 = $at;
if (($v3_0 = peg$skipColon($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v2_1 = peg$parseSlots($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v2_2 = peg$parseSections($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0_0 = (build.body($v2_1, $v2_2));
break $b1_0;
}
$at = $v1_2; $code = $v1_3;
}
$v2_0 = $at;
if (($v2_1 = peg$parseRunFields($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b4_0: {
if (($code >= 9 && $code <= 10 || $code === 13 || $code === 32)) {
$v4_2 = $at; $v4_3 = $code;
$b4_1: {
if (($v7_0 = peg$skipIndent($at)) === peg$FAILED) break $b4_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v8_1 = peg$top;
$v8_0 = 0;
$b8_3: for (;;) {
$v8_5 = $at; $v8_6 = $code;
$b8_4: {
if ($v8_0 > 0) {
if (($v9_0 = peg$skipNextSibling($at)) === peg$FAILED) break $b8_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v10_0 = $at;
if (($v10_1 = peg$parseRunHeader($at)) === peg$FAILED) break $b8_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v10_2 = peg$parseSlots($at)) === peg$FAILED) break $b8_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v8_2 = (build.run($v10_1, $v10_2));
peg$stack[peg$top++] = $v8_2;
$v8_0++;
continue $b8_3;
}
$at = $v8_5; $code = $v8_6;
break;
}
$v6_0 = peg$take($v8_1);
if (($v6_1 = peg$parseRunSections($at)) === peg$FAILED) break $b4_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v8_0 = (peg$const$layout.dedent());
if (!$v8_0) break $b4_1;
$v2_2 = [$v6_0, $v6_1];
break $b4_0;
}
$at = $v4_2; $code = $v4_3;
}
$v2_2 = null;
}
$v0_0 = (build.runs($v2_1, $v2_2));
}
peg$currPos = $at;
return $v0_0;
}
function peg$parseKeyedSlots($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_2, $v1_3, $v2_0, $v3_0, $v4_0, $v4_1, $v4_2, $v4_5, $v4_6, $v5_0, $v6_2, $v6_3, $v6_5, $v6_6, $v7_0, $v7_1, $v7_2, $v7_5, $v7_6, $v9_0, $v9_1, $v10_0, $v9_2, $v11_0, $v11_1, $v11_4, $v11_5, $v13_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b1_0: {
$v1_2 = $at; $v1_3 = $code;
$b1_1: {
if (($code >= 9 && $code <= 10 || $code === -1 || $code === 13 || $code === 32)) {
if (($v3_0 = peg$skipFirstRow($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v4_1 = peg$top;
$v4_0 = 0;
$b4_3: for (;;) {
$v4_5 = $at; $v4_6 = $code;
$b4_4: {
if ($v4_0 > 0) {
if (($v5_0 = peg$skipNextRow($at)) === peg$FAILED) break $b4_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$b6_0: {
if (($code >= 9 && $code <= 10 || $code === -1 || $code === 13 || $code === 32 || $code === 61) || $code === peg$first$missingValue || $code === peg$first$recordDelimiter) {
$v6_2 = $at; $v6_3 = $code;
$b6_1: {
if (($v4_2 = peg$parseEmptySlot($at)) === peg$FAILED) break $b6_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b6_0;
}
$at = $v6_2; $code = $v6_3;
}
if (($code === 61)) {
$v6_5 = $at; $v6_6 = $code;
$b6_4: {
if (($v4_2 = peg$parseGiven($at)) === peg$FAILED) break $b6_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b6_0;
}
$at = $v6_5; $code = $v6_6;
}
$v7_1 = peg$top;
$v7_0 = 0;
$b7_3: for (;;) {
$v7_5 = $at; $v7_6 = $code;
$b7_4: {
if ($v7_0 > 0) {
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b7_4;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v9_0 = peg$skip_($at)) === peg$FAILED) break $b7_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
}
$v9_0 = $at;
if (($v9_1 = peg$parseRowKey($at)) === peg$FAILED) break $b7_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v10_0 = peg$skip_($at)) === peg$FAILED) break $b7_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v11_0 = peg$top;
$b11_2: for (;;) {
if (!($code === peg$first$fieldDelimiter)) break;
$v11_4 = $at; $v11_5 = $code;
$b11_3: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b11_3;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v13_0 = peg$parseSlotCell($at)) === peg$FAILED) break $b11_3;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v11_1 = $v13_0;
peg$stack[peg$top++] = $v11_1;
continue $b11_2;
}
$at = $v11_4; $code = $v11_5;
break;
}
$v9_2 = peg$take($v11_0);
$v7_2 = (build.keyedRow($v9_1, $v9_2, $v9_0));
peg$stack[peg$top++] = $v7_2;
$v7_0++;
continue $b7_3;
}
$at = $v7_5; $code = $v7_6;
break;
}
if ($v7_0 < 1) { peg$top = $v7_1; break $b4_4; }
$v4_2 = peg$take($v7_1);
}
peg$stack[peg$top++] = $v4_2;
$v4_0++;
continue $b4_3;
}
$at = $v4_5; $code = $v4_6;
break;
}
if ($v4_0 < 1) { peg$top = $v4_1; break $b1_1; }
$v2_0 = peg$take($v4_1);
$v0_0 = $v2_0;
break $b1_0;
}
$at = $v1_2; $code = $v1_3;
$v3_0 = $at;

$v0_0 = ([]);
}
peg$currPos = $at;
return $v0_0;
}
function peg$parseEmptySlot($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_0, $v2_2, $v2_3, $v3_2, $v3_3, $v2_0, $v2_1, $v4_2, $v4_3, $v5_0, $v5_1;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1_0 = $at;
$b2_0: {
if (($code === 61) || $code === peg$first$missingValue) {
$v2_2 = $at; $v2_3 = $code;
$b2_1: {
$b3_0: {
if (($code === 61)) {
$v3_2 = $at; $v3_3 = $code;
$b3_1: {
if (!($code === 61)) break $b3_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b3_0;
}
$at = $v3_2; $code = $v3_3;
}
if (!($code === peg$first$missingValue && (peg$length$missingValue === 1 || $input.startsWith(peg$text$missingValue, $at)))) break $b2_1;
$at += peg$length$missingValue; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b2_0;
}
$at = $v2_2; $code = $v2_3;
}
}
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v2_0 = $at; $v2_1 = $code;
$b4_0: {
if ($code === peg$first$recordDelimiter) {
$v4_2 = $at; $v4_3 = $code;
$b4_1: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b4_1;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b4_0;
}
$at = $v4_2; $code = $v4_3;
}
if (($code === 10 || $code === 13)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b4_0;
}
if (($code !== -1)) return peg$FAILED;
}
$at = $v2_0; $code = $v2_1;
$v0_0 = (undefined);
peg$currPos = $at;
return $v0_0;
}
function peg$skipOfNameWord($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v1_0, $v1_3, $v1_4, $v4_0, $v4_1, $v4_3, $v4_4, $v5_2, $v5_3, $v5_5, $v5_6;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1_0 = 0;
$b1_1: for (;;) {
{ const $stop0 = peg$first$fieldDelimiter | 0; const $stop1 = peg$first$recordDelimiter | 0; const $stop2 = peg$first$nestedDelimiter | 0; while (($code >= 126 || $code >= 94 && $code <= 122 || $code >= 64 && $code <= 90 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43 || $code >= 59 && $code <= 60 || $code === 62 || $code === 92 || $code === 124) && $code !== $stop0 && $code !== $stop1 && $code !== $stop2) { $v1_0++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 126 || $code >= 94 && $code <= 122 || $code >= 64 && $code <= 90 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43 || $code >= 59 && $code <= 60 || $code === 62 || $code === 92 || $code === 124))) break;
$v1_3 = $at; $v1_4 = $code;
$b1_2: {
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v4_3 = $at; $v4_4 = $code;
$b4_2: {
$b5_0: {
if ($code === peg$first$fieldDelimiter) {
$v5_2 = $at; $v5_3 = $code;
$b5_1: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b5_1;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5_0;
}
$at = $v5_2; $code = $v5_3;
}
if ($code === peg$first$recordDelimiter) {
$v5_5 = $at; $v5_6 = $code;
$b5_4: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b5_4;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5_0;
}
$at = $v5_5; $code = $v5_6;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b4_2;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b1_2;
}
$at = $v4_3; $code = $v4_4;
}

if (!(($code >= 126 || $code >= 94 && $code <= 122 || $code >= 64 && $code <= 90 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43 || $code >= 59 && $code <= 60 || $code === 62 || $code === 92 || $code === 124))) break $b1_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1_0++;
continue $b1_1;
}
$at = $v1_3; $code = $v1_4;
break;
}
if ($v1_0 < 1) {  return peg$FAILED; }
peg$currPos = $at;
return null;
}
function peg$parseTupleValue($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_2, $v1_3, $v1_5, $v1_6, $v2_0, $v3_0, $v3_1, $v8_2, $v8_3, $v1_8, $v1_9;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b1_0: {
if (($code === 34 || $code === 39)) {
$v1_2 = $at; $v1_3 = $code;
$b1_1: {
if (($v0_0 = peg$parseQuoted($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b1_0;
}
$at = $v1_2; $code = $v1_3;
}
if (($code >= 48 && $code <= 57 || $code === 45 || $code === 102 || $code === 110 || $code === 116)) {
$v1_5 = $at; $v1_6 = $code;
$b1_4: {
if (($v2_0 = peg$parseLiteral($at)) === peg$FAILED) break $b1_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v3_0 = $at; $v3_1 = $code;
$b8_0: for (;;) {
{ while (($code === 9 || $code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v8_2 = $at; $v8_3 = $code;
$b8_1: {
if (!(($code === 9 || $code === 32))) break $b8_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b8_0;
}
$at = $v8_2; $code = $v8_3;
break;
}
if (!(($code === 41 || $code === 44))) break $b1_4;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v3_0; $code = $v3_1;
$v0_0 = $v2_0;
break $b1_0;
}
$at = $v1_5; $code = $v1_6;
}
if (($code >= 45 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 40 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43)) {
$v1_8 = $at; $v1_9 = $code;
$b1_7: {
if (($v0_0 = peg$parseTupleText($at)) === peg$FAILED) break $b1_7;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b1_0;
}
$at = $v1_8; $code = $v1_9;
}
if (($v0_0 = peg$parseNested($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
peg$currPos = $at;
return $v0_0;
}
function peg$parseTupleText($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v5_0, $v5_1, $v5_2, $v5_3, $v8_0, $v8_3, $v8_4, $v2_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v2_0 = $at;
if ((($code >= 39 && $code <= 40 || $code === 34 || $code === 91 || $code === 123))) return peg$FAILED;
if (($v5_0 = peg$skipTupleWord($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b5_0: for (;;) {
if (!(($code === 9 || $code === 32))) break;
$v5_2 = $at; $v5_3 = $code;
$b5_1: {
$v8_0 = 0;
$b8_1: for (;;) {
{ while (($code === 9 || $code === 32)) { $v8_0++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v8_3 = $at; $v8_4 = $code;
$b8_2: {
if (!(($code === 9 || $code === 32))) break $b8_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v8_0++;
continue $b8_1;
}
$at = $v8_3; $code = $v8_4;
break;
}
if ($v8_0 < 1) {  break $b5_1; }
if (($v8_0 = peg$skipTupleWord($at)) === peg$FAILED) break $b5_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b5_0;
}
$at = $v5_2; $code = $v5_3;
break;
}
$v0_0 = String.prototype.slice.call($input, $v2_0, $at);
peg$currPos = $at;
return $v0_0;
}
function peg$parseNamedItem($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_0, $v4_2, $v4_3, $v3_0, $v3_1, $v5_0, $v6_2, $v6_3, $v3_2, $v5_2, $v5_3, $v7_0;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b4_0: for (;;) {
{ while (($code === 9 || $code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v4_2 = $at; $v4_3 = $code;
$b4_1: {
if (!(($code === 9 || $code === 32))) break $b4_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b4_0;
}
$at = $v4_2; $code = $v4_3;
break;
}
$v3_0 = $at;
if (($v3_1 = peg$parseValueName($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v5_0 = (peg$const$layout.countKey($at));
if (!$v5_0) return peg$FAILED;
$b6_0: for (;;) {
{ while (($code === 9 || $code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v6_2 = $at; $v6_3 = $code;
$b6_1: {
if (!(($code === 9 || $code === 32))) break $b6_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b6_0;
}
$at = $v6_2; $code = $v6_3;
break;
}
$b5_0: {
if (($code >= 45 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 40 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43)) {
$v5_2 = $at; $v5_3 = $code;
$b5_1: {
if (($v3_2 = peg$parseTupleValue($at)) === peg$FAILED) break $b5_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5_0;
}
$at = $v5_2; $code = $v5_3;
}
$v7_0 = $at;

$v3_2 = (undefined);
}
$v1_0 = (build.named($v3_1, $v3_2, $v3_0));
$b4_0: for (;;) {
{ while (($code === 9 || $code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v4_2 = $at; $v4_3 = $code;
$b4_1: {
if (!(($code === 9 || $code === 32))) break $b4_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b4_0;
}
$at = $v4_2; $code = $v4_3;
break;
}
$v0_0 = $v1_0;
peg$currPos = $at;
return $v0_0;
}
function peg$skipCellWord($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v1_0, $v1_3, $v1_4, $v4_0, $v4_1, $v4_3, $v4_4, $v5_2, $v5_3, $v5_5, $v5_6;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1_0 = 0;
$b1_1: for (;;) {
{ const $stop0 = peg$first$fieldDelimiter | 0; const $stop1 = peg$first$recordDelimiter | 0; const $stop2 = peg$first$nestedDelimiter | 0; while (($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12) && $code !== $stop0 && $code !== $stop1 && $code !== $stop2) { $v1_0++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break;
$v1_3 = $at; $v1_4 = $code;
$b1_2: {
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v4_3 = $at; $v4_4 = $code;
$b4_2: {
$b5_0: {
if ($code === peg$first$fieldDelimiter) {
$v5_2 = $at; $v5_3 = $code;
$b5_1: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b5_1;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5_0;
}
$at = $v5_2; $code = $v5_3;
}
if ($code === peg$first$recordDelimiter) {
$v5_5 = $at; $v5_6 = $code;
$b5_4: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b5_4;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5_0;
}
$at = $v5_5; $code = $v5_6;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b4_2;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b1_2;
}
$at = $v4_3; $code = $v4_4;
}
if (!(($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break $b1_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1_0++;
continue $b1_1;
}
$at = $v1_3; $code = $v1_4;
break;
}
if ($v1_0 < 1) {  return peg$FAILED; }
peg$currPos = $at;
return null;
}
function peg$parseSlots($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_2, $v1_3, $v2_0, $v3_0, $v4_0, $v4_1, $v4_2, $v4_5, $v4_6, $v5_0, $v6_2, $v6_3, $v6_5, $v6_6, $v7_0, $v7_1, $v7_2, $v7_5, $v7_6, $v9_0, $v9_2, $v9_3, $v10_0, $v11_0, $v11_1, $v12_2, $v12_3, $v14_2, $v14_3, $v15_0, $v15_1, $v11_3, $v11_4, $v10_1, $v12_0, $v12_1, $v12_5, $v12_6;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b1_0: {
$v1_2 = $at; $v1_3 = $code;
$b1_1: {
if (($code >= 9 && $code <= 10 || $code === -1 || $code === 13 || $code === 32)) {
if (($v3_0 = peg$skipFirstRow($at)) === peg$FAILED) break $b1_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v4_1 = peg$top;
$v4_0 = 0;
$b4_3: for (;;) {
$v4_5 = $at; $v4_6 = $code;
$b4_4: {
if ($v4_0 > 0) {
if (($v5_0 = peg$skipNextRow($at)) === peg$FAILED) break $b4_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$b6_0: {
if (($code >= 9 && $code <= 10 || $code === -1 || $code === 13 || $code === 32 || $code === 61) || $code === peg$first$missingValue || $code === peg$first$recordDelimiter) {
$v6_2 = $at; $v6_3 = $code;
$b6_1: {
if (($v4_2 = peg$parseEmptySlot($at)) === peg$FAILED) break $b6_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b6_0;
}
$at = $v6_2; $code = $v6_3;
}
if (($code === 61)) {
$v6_5 = $at; $v6_6 = $code;
$b6_4: {
if (($v4_2 = peg$parseGiven($at)) === peg$FAILED) break $b6_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b6_0;
}
$at = $v6_5; $code = $v6_6;
}
$v7_1 = peg$top;
$v7_0 = 0;
$b7_3: for (;;) {
$v7_5 = $at; $v7_6 = $code;
$b7_4: {
if ($v7_0 > 0) {
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b7_4;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v9_0 = peg$skip_($at)) === peg$FAILED) break $b7_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
}
$b9_0: {
if (($code === 126)) {
$v9_2 = $at; $v9_3 = $code;
$b9_1: {
$v10_0 = $at;
if (!($code === 126)) break $b9_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v11_0 = peg$skip_($at)) === peg$FAILED) break $b9_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v11_0 = $at; $v11_1 = $code;
$b12_0: {
if ($code === peg$first$nestedDelimiter) {
$v12_2 = $at; $v12_3 = $code;
$b12_1: {
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b12_1;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b12_0;
}
$at = $v12_2; $code = $v12_3;
}
$b14_0: {
if ($code === peg$first$recordDelimiter) {
$v14_2 = $at; $v14_3 = $code;
$b14_1: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b14_1;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b14_0;
}
$at = $v14_2; $code = $v14_3;
}
if (($code === 10 || $code === 13)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b14_0;
}
if (($code !== -1)) break $b9_1;
}
}
$at = $v11_0; $code = $v11_1;
$v7_2 = (build.row([], $v10_0));
break $b9_0;
}
$at = $v9_2; $code = $v9_3;
}
$v10_0 = $at;
if (($code === 61)) {
$v11_3 = $at; $v11_4 = $code;
$b11_2: {
if (!($code === 61)) break $b11_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b7_4;
}
$at = $v11_3; $code = $v11_4;
}
$v12_1 = peg$top;
$v12_0 = 0;
$b12_3: for (;;) {
$v12_5 = $at; $v12_6 = $code;
$b12_4: {
if ($v12_0 > 0) {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b12_4;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v12_2 = peg$parseSlotCell($at)) === peg$FAILED) break $b12_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
peg$stack[peg$top++] = $v12_2;
$v12_0++;
continue $b12_3;
}
$at = $v12_5; $code = $v12_6;
break;
}
if ($v12_0 < 1) { peg$top = $v12_1; break $b7_4; }
$v10_1 = peg$take($v12_1);
$v7_2 = (build.row($v10_1, $v10_0));
}
peg$stack[peg$top++] = $v7_2;
$v7_0++;
continue $b7_3;
}
$at = $v7_5; $code = $v7_6;
break;
}
if ($v7_0 < 1) { peg$top = $v7_1; break $b4_4; }
$v4_2 = peg$take($v7_1);
}
peg$stack[peg$top++] = $v4_2;
$v4_0++;
continue $b4_3;
}
$at = $v4_5; $code = $v4_6;
break;
}
if ($v4_0 < 1) { peg$top = $v4_1; break $b1_1; }
$v2_0 = peg$take($v4_1);
$v0_0 = $v2_0;
break $b1_0;
}
$at = $v1_2; $code = $v1_3;
$v3_0 = $at;

$v0_0 = ([]);
}
peg$currPos = $at;
return $v0_0;
}
function peg$parseSlotCell($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0_0, $v1_0, $v2_0, $v3_2, $v3_3, $v4_0, $v5_0, $v5_1, $v6_0, $v3_5, $v3_6, $v3_8, $v3_9;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$b3_0: {
if ($code === peg$first$missingValue) {
$v3_2 = $at; $v3_3 = $code;
$b3_1: {
$v4_0 = $at;
if (!($code === peg$first$missingValue && (peg$length$missingValue === 1 || $input.startsWith(peg$text$missingValue, $at)))) break $b3_1;
$at += peg$length$missingValue; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v5_0 = $at; $v5_1 = $code;
if (($v6_0 = peg$skipCellEnd($at)) === peg$FAILED) break $b3_1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v5_0; $code = $v5_1;
$v1_0 = (undefined);
break $b3_0;
}
$at = $v3_2; $code = $v3_3;
}
if (($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12)) {
$v3_5 = $at; $v3_6 = $code;
$b3_4: {
if (($v1_0 = peg$parseScalar($at)) === peg$FAILED) break $b3_4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b3_0;
}
$at = $v3_5; $code = $v3_6;
}
if (($code === 91 || $code === 123)) {
$v3_8 = $at; $v3_9 = $code;
$b3_7: {
if (($v1_0 = peg$parseBracketed($at)) === peg$FAILED) break $b3_7;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b3_0;
}
$at = $v3_8; $code = $v3_9;
}
$v5_0 = $at;

$v1_0 = (undefined);
}
if (($code === 9 || $code === 32)) {
if (($v2_0 = peg$skip_($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v0_0 = $v1_0;
peg$currPos = $at;
return $v0_0;
}
function peg$skipTupleWord($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v1_0, $v1_3, $v1_4, $v2_2, $v2_3, $v4_2, $v4_3;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1_0 = 0;
$b1_1: for (;;) {
{ while (($code >= 45 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43)) { $v1_0++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 45 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 40 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43))) break;
$v1_3 = $at; $v1_4 = $code;
$b1_2: {
$b2_0: {
if (($code >= 45 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43)) {
$v2_2 = $at; $v2_3 = $code;
$b2_1: {

if (!(($code >= 45 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43))) break $b2_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2_0;
}
$at = $v2_2; $code = $v2_3;
}
if (!($code === 40)) break $b1_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b4_0: for (;;) {
{ while (($code >= 45 || $code >= 14 && $code <= 39 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 45 || $code >= 14 && $code <= 39 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43))) break;
$v4_2 = $at; $v4_3 = $code;
$b4_1: {

if (!(($code >= 45 || $code >= 14 && $code <= 39 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43))) break $b4_1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b4_0;
}
$at = $v4_2; $code = $v4_3;
break;
}
if (!($code === 41)) break $b1_2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v1_0++;
continue $b1_1;
}
$at = $v1_3; $code = $v1_4;
break;
}
if ($v1_0 < 1) {  return peg$FAILED; }
peg$currPos = $at;
return null;
}
function peg$take(base) {
const size = peg$top - base, stack = peg$stack;
peg$top = base;
if (size > 32) return stack.slice(base, base + size);
const items = new Array(size);
for (let index = 0; index < size; index++) items[index] = stack[base + index];
return items;
}
function peg$quickly(scope, rule) {
let tree;
switch (rule) {
case "Document": tree = peg$parseDocument(0); break;
case "StreamLine": tree = peg$parseStreamLine(0); break;
case "StreamGroup": tree = peg$parseStreamGroup(0); break;
case "StreamRow": tree = peg$parseStreamRow(0); break;
case "StreamRun": tree = peg$parseStreamRun(0); break;
default: throw new Error(`Can't start parsing from rule "${rule}".`);
}
return peg$currPos < peg$length ? peg$FAILED : tree;
}
function peg$parse(input, options = {}) {
const tree = peg$within(input, options, peg$quickly);
if (tree !== peg$FAILED) return tree;
const traced = peg$grammar.trace(input, options);
if ("error" in traced) throw traced.error;
return traced.value;
}
const peg$interpreter = peg$runtime.interpreter(() => ({
names: "Document TextEnd Root WholeValue Entries Entry EntryValue NestedEntries Collection Table KeyedTable Body KeyedBody Rows KeyedRows Row KeyedRow Cell ScalarOrList ListTail OfTable OfHeader OfFields OfField OfBody KeyedOfBody OfRows EntryStart OfRun KeyedOfRun FirstOfRow OfRow KeyedOfRow OfCell NamedCell OfValue Tuple TupleCell NamedItem TupleValue Nested ValueName ValueNameText OfMissing OfCellEnd TupleCellEnd RunFields Run KeyedRun SlotRun KeyedSlotRun RunHeader Label RunSections Groups GroupMembers GroupsHeader Group GroupName Total StreamLine StreamGroup StreamRow StreamRun Opening HeaderLike AnyFields Sections SectionStart Section ObjectSection ArraySection KeyedSection ListSection SectionBody KeyedSectionBody Slots KeyedSlots Slot KeyedSlot ListSlot ListItem SlotRecord KeyedSlotRecord SlotCell Given BlankRecord EmptySlot Missing Nothing NoRows Count KeyedCount EmptyCount EmptyKeyedCount AnyCount Fields Field FieldName By Colon Comma Integer Name TypeName RowKey Scalar Literal Number DecimalNumber Quoted SingleQuote DoubleQuote SingleQuoted DoubleQuoted Escape Unclosed BadEscape ClosingQuote Bracketed InlineArray InlineObject Member InlineValue CellText LineText InlineText OfText TupleText LabelText KeyText NameText OfNameText TypeText CellWord LineWord InlineWord OfCellWord TupleWord LabelWord KeyWord NameWord OfNameWord QuoteMark ValueStart ItemStop TupleStop NameStop CellEnd RowEnd LabelEnd LineEnd True False Null ByWord OfWord SectionMark GivenMark BlankMark OptionalMark NamedMark ColonMark NameComma CountOpen CountClose KeyedCountOpen KeyedCountClose FieldsOpen FieldsClose OpenArray OpenObject OpenTuple CloseArray CloseObject CloseTuple ItemComma MemberColon Apostrophe QuotationMark FieldDelimiter RecordDelimiter NestedDelimiter Delimiter FirstRow NextRow RowBreak FirstMargin ChildLine NextSibling Indent Dedent Descend Ascend CountKey SpanLines EnterOfTable LeaveOfTable InOfTable ForgivesCounts ForgivesMargins LineBreak Margin IgnoredLine Ignored RestOfLine Newline End Space Blank _ Blanks Gap".split(" "),
rules: JSON.parse("[[2,0,[0,[],[5,\"﻿\"],[4,203,0,null],187,[3,0,2],1]],[0,[],[1,[0,[],210,206,[4,203,0,null],204],210],207],[1,8,4,3,[2,1,[0,[],[8,[1,144,168,164,166,[0,[],103,210,[1,162,[0,[],95,210,156]]]]],205]]],[2,2,[0,[],195,[3,0,[1,119,110,[0,[0],107,[7,151]]]]]],[2,4,[0,[],192,[3,0,[4,5,0,null,189]],193,[9,3,true]]],[2,5,[0,[],[3,0,103],194,210,[3,1,[1,8,[0,[2],162,210,[1,6,7]]]]]],[2,2,[3,0,[1,119,110,[0,[0],107,[7,151]],125]]],[1,[2,7,[0,[],190,[3,0,[5,4]],191,[9,6,true]]],[2,8,[0,[],[7,151],[8,188]]]],[1,9,10,54,20],[2,9,[0,[],[3,0,[1,91,[0,[1],199,93]]],210,[3,1,96],[3,2,11]]],[2,10,[0,[],[3,0,[1,92,[0,[1],199,94]]],210,[3,1,96],[3,2,12]]],[1,[2,11,[0,[],100,[3,0,13],[3,1,67]]],[2,12,[0,[],[3,2,46],[3,3,[5,[0,[1,2],190,[4,47,0,null,189],53,191]]]]]],[1,[2,11,[0,[],100,[3,0,14],[3,1,67]]],[2,12,[0,[],[3,2,46],[3,3,[5,[0,[1,2],190,[4,48,0,null,189],53,191]]]]]],[1,[0,[1],184,[4,15,1,null,185]],90],[1,[0,[1],184,[4,16,1,null,185]],90],[1,85,86,[2,13,[0,[],[8,158],[3,0,[4,17,1,null,180]]]]],[2,14,[0,[],[3,0,105],210,[3,1,[4,[0,[1],180,17],0,null]]]],[0,[1],210,[1,88,18,119,89],210],[2,15,[0,[],[3,0,106],210,[3,1,[5,19]]]],[4,[0,[2],182,210,106,210],1,null],[1,[2,16,[0,[],[3,0,[1,91,93]],[3,1,21],[3,2,24],197]],[2,17,[0,[],[3,3,[1,92,94]],[3,4,21],[3,5,25],197]]],[0,[4],210,156,210,196,22],[0,[3],168,192,210,[4,23,0,null,101],210,193,169],[2,19,[0,[],[3,0,[1,110,132]],194,210,[3,1,[5,[0,[0],160,210]]],[3,2,[5,[0,[0],22,210]]],[3,3,[1,[0,[3],[9,18,true],161,[4,209,0,null],39],89]]]],[1,[2,20,[0,[],100,[3,0,26]]],[2,21,[0,[],[3,1,46],[3,2,[5,[0,[1,2],190,[4,28,0,null,189],90,191]]]]]],[1,[2,20,[0,[],100,[3,0,[4,[0,[1],188,32],0,null]]]],[2,21,[0,[],[3,1,46],[3,2,[5,[0,[1,2],190,[4,29,0,null,189],90,191]]]]]],[1,[4,[0,[1],188,31],1,null],[0,[1],200,[4,[0,[2],189,[8,27],31],1,null],[7,1]],90],[0,[],103,210,[1,[0,[],162,[1,208,151]],95]],[2,22,[0,[],[3,0,51],[3,1,[1,[0,[1],30,[4,31,1,null,188]],90]]]],[2,22,[0,[],[3,0,51],[3,1,[1,[0,[1],30,[4,32,1,null,188]],90]]]],[1,[0,[],210,[8,151]],188],[1,[2,2,[0,[],158,210,[3,0,35],210]],[2,23,[0,[],159,210,[7,151]]],[2,24,[0,[],[8,158],[3,1,[4,33,1,null,180]],[3,2,[4,[0,[1],180,34],0,null]]]],[2,25,[3,3,[4,34,1,null,180]]]],[2,26,[0,[],[3,0,[1,110,[0,[1],[8,[1,158,[0,[],159,44]]],127]]],210,[3,1,[4,[0,[1],180,33],0,null]],[3,2,[4,[0,[1],180,34],0,null]]]],[0,[1],210,[1,43,[0,[0],107,[7,44]],[0,[0],110,[8,161]],[0,[1],[8,41],[1,127,40,89]]],210],[0,[1],210,[2,27,[0,[],[3,0,41],194,210,[3,1,[1,35,89]]]],210],[1,110,[0,[0],107,[7,44]],127,40],[2,28,[0,[],172,194,192,[3,0,[1,[0,[0,1],[4,37,1,null,176],[4,[0,[1],176,38],0,null]],[0,[0,1],90,[4,38,0,null,176]]]],193,175]],[0,[1],211,[1,[0,[0],107,[7,45]],[0,[0],110,[8,161]],[0,[1],[8,41],[1,128,40,89]]],211],[0,[1],211,[2,27,[0,[],[3,0,41],194,211,[3,1,[1,39,89]]]],211],[1,110,[0,[0],107,[7,45]],128,40],[1,36,119],[10,\"name=value (cells come before named values)\",[0,[0],[1,110,42],161]],[6,[4,[11,[[\"A\",\"Z\"],[\"a\",\"z\"],[\"0\",\"9\"],\"_\",\"$\",\"@\",\"-\"],false,false],1,null]],[2,29,[0,[],[13,\"missingValue\"],[7,44]]],[0,[],210,[1,180,[11,[\"\\r\",\"\\n\"],false,false],[8,[12]]]],[0,[],211,[1,176,163,175,169]],[0,[3],210,99,210,[4,98,1,null,101],100],[2,22,[0,[],[3,0,51],[3,1,13]]],[2,22,[0,[],[3,0,51],[3,1,14]]],[2,22,[0,[],[3,0,51],[3,1,76]]],[2,22,[0,[],[3,0,51],[3,1,77]]],[2,30,[0,[],[8,68],[3,0,[4,52,1,null,101]],210,[3,1,91],100]],[1,110,[2,29,[0,[],[13,\"missingValue\"],[7,150]]],[0,[0],107,[7,150]],129,89],[0,[1],192,[4,[0,[1],189,69],0,null],193],[2,31,[0,[],168,210,[3,0,56],210,169,210,[3,1,[1,93,91]],100,[3,2,[5,[0,[1],190,55,191]]]]],[1,[0,[0,1],[4,57,1,null,189],[5,[0,[1],189,59]]],[0,[0,1],90,[5,59]]],[1,[2,32,[0,[],[3,0,[5,[0,[0],104,210]]],99,210,[3,1,98]]],[2,33,[3,2,[4,104,0,null,101]]]],[1,[2,34,[0,[],[3,0,[5,58]],210,[3,1,96],210,[3,2,91],[3,3,11]]],[2,35,[0,[],[8,164],205]]],[2,36,[3,0,[1,110,[0,[0],107,[7,[0,[],210,168]]],[0,[1],[8,157],131]]]],[2,37,[3,0,91]],[1,[2,38,[0,[],204,207]],[0,[0],202,205]],[0,[1],187,[1,57,59],1],[0,[2],202,196,31,1],[0,[2],187,196,28,1],[1,[2,39,[0,[],210,[3,0,[5,103]],210,65,205]],[2,40,[0,[],210,[3,1,103],210,162,[3,2,[6,205]]]]],[1,[0,[],95,210,[1,[0,[],156,210,168],166,162,[0,[],66,210,[1,162,155,207]]]],[0,[],66,210,95,210,[1,162,207]]],[1,96,[0,[],168,[4,[0,[],[8,169],[12]],0,null],[1,169,207]]],[1,[0,[3],[7,[0,[],188,68]],190,192,[4,69,0,null,189],193,191],90],[0,[],157,103,210,[1,168,164,166,162]],[2,41,[0,[],157,[3,0,103],210,[3,1,[1,70,71,72,73]]]],[2,42,[0,[],[3,0,96],210,[3,1,91],[3,2,74]]],[2,43,[0,[],[3,0,91],210,[3,1,96],[3,2,74]]],[2,44,[0,[],[3,0,92],210,[3,1,96],[3,2,75]]],[2,45,[0,[],162,[3,0,[1,[0,[1],184,[4,80,1,null,185]],90]]]],[1,[2,11,[0,[],100,[3,0,76],[3,1,67]]],[2,12,[0,[],[3,2,46],[3,3,[5,[0,[1,2],190,[4,49,0,null,189],53,191]]]]]],[1,[2,11,[0,[],100,[3,0,77],[3,1,67]]],[2,12,[0,[],[3,2,46],[3,3,[5,[0,[1,2],190,[4,50,0,null,189],53,191]]]]]],[1,[0,[1],184,[4,78,1,null,185]],90],[1,[0,[1],184,[4,79,1,null,185]],90],[1,87,85,[4,82,1,null,[0,[],182,210]]],[1,87,85,[4,83,1,null,[0,[],182,210]]],[1,87,85,[2,46,[0,[],[8,158],[3,0,[4,[0,[0],81,210],1,null,[0,[],182,210]]]]]],[1,106,[2,47,[1,170,171]]],[1,[2,48,[0,[],159,210,[7,[1,182,149]]]],[2,13,[0,[],[8,158],[3,0,[4,84,1,null,180]]]]],[2,14,[0,[],[3,0,105],210,[3,1,[4,[0,[1],180,84],0,null]]]],[0,[1],210,[1,[2,29,[0,[],[13,\"missingValue\"],[7,148]]],106,119,89],210],[2,2,[0,[],158,210,[3,0,[1,106,119]],210]],[2,48,[0,[],159,210,[7,149]]],[2,29,[0,[],[5,[1,158,[13,\"missingValue\"]]],210,[7,149]]],[2,29,[0,[],[13,\"missingValue\"],210,[7,[1,180,149]]]],[2,29,\"\"],[2,49,\"\"],[0,[2],164,210,102,210,165],[0,[2],166,210,102,210,167],[2,38,[0,[],164,210,165]],[2,38,[0,[],166,210,167]],[1,91,92,93,94],[0,[2],168,210,[4,97,0,null,101],210,169],[2,50,[0,[],[3,0,[5,157]],[3,1,103],194]],[2,51,[3,0,103]],[0,[],155,[7,[1,208,143]]],[0,[],210,162],[0,[],210,[1,180,163],210],[10,\"a count\",[2,52,[4,[11,[[\"0\",\"9\"]],false,false],1,null]]],[1,110,131],[1,110,133],[1,110,[0,[1],[8,[1,158,[0,[],159,148]]],124]],[1,110,[0,[0],107,[7,148]],124],[10,\"a value\",[1,108,[2,53,152],[2,54,153],[2,38,154]]],109,[2,55,[0,[],[5,\"-\"],[1,\"0\",[0,[],[11,[[\"1\",\"9\"]],false,false],[4,[11,[[\"0\",\"9\"]],false,false],0,null]]],[5,[0,[],\".\",[4,[11,[[\"0\",\"9\"]],false,false],1,null]]],[5,[0,[],[11,[\"e\",\"E\"],false,false],[5,[11,[\"+\",\"-\"],false,false]],[4,[11,[[\"0\",\"9\"]],false,false],1,null]]]]],[1,[2,56,[0,[],111,[3,0,[6,113]],[3,1,[1,[0,[1],[7,178],178],116]]]],[2,57,[0,[],112,[3,2,[6,114]],[3,3,[1,[0,[1],[7,179],179],116]]]]],[10,\"a value\",178],[10,\"a value\",179],[10,\"text\",[4,[1,[0,[],[8,178],[11,[\"\\\\\",\"\\r\",\"\\n\"],true,false]],[0,[],178,178],115],0,null]],[10,\"text\",[4,[1,[0,[],[8,179],[11,[\"\\\\\",\"\\r\",\"\\n\"],true,false]],[0,[],179,179],115],0,null]],[0,[],\"\\\\\",[1,[11,[\"'\",\"\\\"\",\"\\\\\",\"/\",\"b\",\"f\",\"n\",\"r\",\"t\"],false,false],[0,[],\"u\",[4,[11,[[\"0\",\"9\"],[\"a\",\"f\"],[\"A\",\"F\"]],false,false],null,4]]]],[1,[0,[],[7,\"\\\\\"],117],118],[10,\"an escape (\\\\n, \\\\t, \\\\\\\\, \\\\', \\\\\\\", \\\\uXXXX)\",[9,54,true]],[10,\"a closing quote\",[9,54,true]],[1,120,121],[2,58,[0,[],170,192,212,[3,0,[4,[0,[0],123,212],0,null,[0,[],176,212]]],193,173]],[2,59,[0,[],171,192,212,[3,0,[4,[0,[0],122,212],0,null,[0,[],176,212]]],193,174]],[2,60,[0,[],[3,0,[1,110,130]],194,212,177,212,[3,1,123]]],[1,110,[0,[0],107,[7,[0,[],[4,209,0,null],[1,145,[11,[\"\\r\",\"\\n\"],false,false],[8,[12]]]]]],[0,[1],[8,[0,[],172,198]],126],[0,[2],[7,172],198,36],119],[10,\"a value\",[6,[0,[],[8,144],134,[4,[0,[],[4,208,1,null],134],0,null]]]],[10,\"a value\",[6,[0,[],[8,144],135,[4,[0,[],[4,209,1,null],135],0,null]]]],[10,\"a value\",[6,[0,[],[8,144],136,[4,[0,[],[4,209,1,null],136],0,null]]]],[10,\"a value\",[6,[0,[],[8,[1,144,172]],137,[4,[0,[],[4,208,1,null],137],0,null]]]],[10,\"a value\",[6,[0,[],[8,[1,144,172]],138,[4,[0,[],[4,209,1,null],138],0,null]]]],[10,\"a label\",[6,[0,[],[8,[1,171,143]],139,[4,[0,[],[4,208,1,null],139],0,null]]]],[10,\"a key\",[6,[0,[],[8,144],140,[4,[0,[],[4,209,1,null],140],0,null]]]],[10,\"a name\",[6,[0,[],[8,143],141,[4,[0,[],[4,208,1,null],141],0,null]]]],[10,\"a name\",[6,[0,[],[8,[1,143,157]],142,[4,[0,[],[4,208,1,null],142],0,null]]]],[10,\"a name\",[6,[0,[],[8,[1,143,99]],141,[4,[0,[],[4,208,1,null],[8,99],141],0,null]]]],[4,[0,[],[8,183],[11,[\" \",\"\\t\",\"\\r\",\"\\n\"],true,false]],1,null],[4,[11,[\" \",\"\\t\",\"\\r\",\"\\n\"],true,false],1,null],[4,[0,[],[8,145],[11,[\" \",\"\\t\",\"\\r\",\"\\n\"],true,false]],1,null],[4,[0,[],[8,180],[11,[\" \",\"\\t\",\"\\r\",\"\\n\"],true,false]],1,null],[4,[1,[0,[],[8,146],[11,[\" \",\"\\t\",\"\\r\",\"\\n\"],true,false]],[0,[],172,[4,[0,[],[8,146],[11,[\"\\r\",\"\\n\"],true,false]],0,null],175]],1,null],[4,[0,[],[8,180],[8,[1,163,164]],[11,[\" \",\"\\t\",\"\\r\",\"\\n\"],true,false]],1,null],[4,[0,[],[8,[1,145,177]],[11,[\" \",\"\\t\",\"\\r\",\"\\n\"],true,false]],1,null],[4,[0,[],[8,183],[8,147],[11,[\" \",\"\\t\",\"\\r\",\"\\n\"],true,false]],1,null],[4,[0,[],[8,183],[8,[1,147,160,161]],[11,[\" \",\"\\t\",\"\\r\",\"\\n\"],true,false]],1,null],[1,178,179],[1,170,171,143],[1,176,173,174],[1,176,163,172,175,169],[1,163,162,168,169,164,165,166,167,170,173,171,174],[0,[],210,[1,183,[11,[\"\\r\",\"\\n\"],false,false],[8,[12]]]],[1,181,[11,[\"\\r\",\"\\n\"],false,false],[8,[12]]],[0,[],210,[1,180,163,164]],[0,[],210,[1,[11,[\"\\r\",\"\\n\"],false,false],[8,[12]]]],\"true\",\"false\",\"null\",\"by\",\"of\",\".\",\"=\",\"~\",\"?\",\"=\",\":\",\",\",\"[\",\"]\",\"{\",\"}\",\"(\",\")\",[10,\"a value\",\"[\"],[10,\"a value\",\"{\"],[10,\"a value\",\"(\"],\"]\",\"}\",\")\",\",\",\":\",\"'\",\"\\\"\",[13,\"fieldDelimiter\"],[13,\"recordDelimiter\"],[13,\"nestedDelimiter\"],[1,180,181,182],[1,[0,[],210,[8,151]],186],[1,[0,[],181,210],186],[0,[],188,[8,68]],[0,[],[3,0,202],[9,61,true]],[0,[],[3,0,201],[9,62,true]],[0,[],[3,0,201],[9,63,true]],[0,[],[3,0,201],[9,64,true]],[9,65,true],[9,66,true],[9,67,true],[9,68,true],[9,69,true],[9,70,true],[9,71,true],[9,72,true],[9,73,true],[9,74,true],[0,[4],210,206,[4,203,0,null],[8,[0,[],204,[8,[12]]]],202],[2,75,210],[10,\"a blank line\",[0,[],204,206]],[10,\"a blank line\",210],[10,\"text\",[4,[11,[\"\\r\",\"\\n\"],true,false],0,null]],[10,\"a line break\",[1,\"\\r\\n\",[11,[\"\\r\",\"\\n\"],false,false]]],[10,\"the end of the text\",[8,[12]]],[1,\" \",[0,[],[8,183],\"\\t\"]],[11,[\" \",\"\\t\"],false,false],[10,\"spaces\",[4,208,0,null]],[10,\"spaces\",[4,209,0,null]],[10,\"spaces\",[4,[1,209,[0,[],[11,[\"\\r\",\"\\n\"],false,false],[9,76,true]]],0,null]]]"),
blocks: [
($labels, $start, $end) => (build.document(peg$input, $labels[0])),
($labels, $start, $end) => void (build.missingRoot(peg$input.slice($start, $end), $start)),
($labels, $start, $end) => (build.given($labels[0], $start)),
($labels, $start, $end) => ($labels[0].length > 0),
($labels, $start, $end) => (build.entries($labels[0], $start)),
($labels, $start, $end) => (build.entry($labels[0], $labels[1], $start)),
($labels, $start, $end) => ($labels[0] !== null),
($labels, $start, $end) => ($labels[0]),
($labels, $start, $end) => void (build.noEntries($start)),
($labels, $start, $end) => (build.records("table", $labels[0], $labels[1], $labels[2], $start)),
($labels, $start, $end) => (build.records("keyedTable", $labels[0], $labels[1], $labels[2], $start)),
($labels, $start, $end) => (build.body($labels[0], $labels[1])),
($labels, $start, $end) => (build.runs($labels[2], $labels[3])),
($labels, $start, $end) => (build.row($labels[0], $start)),
($labels, $start, $end) => (build.keyedRow($labels[0], $labels[1], $start)),
($labels, $start, $end) => (build.scalarOrList($labels[0], $labels[1], $start)),
($labels, $start, $end) => (build.records("ofTable", $labels[0], $labels[1], $labels[2], $start)),
($labels, $start, $end) => (build.records("keyedOfTable", $labels[3], $labels[4], $labels[5], $start)),
($labels, $start, $end) => ($labels[1] === null),
($labels, $start, $end) => (build.ofField($labels[0], $labels[1] !== null, $labels[2], $labels[3], $start)),
($labels, $start, $end) => (build.body($labels[0], [])),
($labels, $start, $end) => (build.runs($labels[1], $labels[2])),
($labels, $start, $end) => (build.run($labels[0], $labels[1])),
($labels, $start, $end) => (build.tuple([], [], $start)),
($labels, $start, $end) => (build.tuple($labels[1], $labels[2], $start)),
($labels, $start, $end) => (build.tuple([], $labels[3], $start)),
($labels, $start, $end) => (build.keyedTuple($labels[0], $labels[1], $labels[2], $start)),
($labels, $start, $end) => (build.named($labels[0], $labels[1], $start)),
($labels, $start, $end) => (build.tuple($labels[0][0], $labels[0][1], $start)),
($labels, $start, $end) => (undefined),
($labels, $start, $end) => (build.runHeader($labels[0], $labels[1], $start)),
($labels, $start, $end) => (build.groups($labels[0], $labels[1], $labels[2], $start)),
($labels, $start, $end) => (build.groupsHeader($labels[0] === null ? [] : [$labels[0]], $labels[1])),
($labels, $start, $end) => (build.groupsHeader($labels[2], null)),
($labels, $start, $end) => (build.group($labels[0], $labels[2], $labels[1], $labels[3], $start)),
($labels, $start, $end) => void (build.malformedGroup(peg$input.slice($start, $end), $start)),
($labels, $start, $end) => (build.groupName($labels[0], peg$input.slice($start, $end))),
($labels, $start, $end) => (build.total($labels[0], $start)),
($labels, $start, $end) => (null),
($labels, $start, $end) => (build.opening($labels[0], null)),
($labels, $start, $end) => (build.opening($labels[1], $labels[2])),
($labels, $start, $end) => (build.section($labels[0], $labels[1], $start)),
($labels, $start, $end) => (build.records("objectSection", $labels[1], $labels[0], $labels[2], $start)),
($labels, $start, $end) => (build.records("arraySection", $labels[0], $labels[1], $labels[2], $start)),
($labels, $start, $end) => (build.records("keyedSection", $labels[0], $labels[1], $labels[2], $start)),
($labels, $start, $end) => (build.listSection($labels[0], $start)),
($labels, $start, $end) => (build.list($labels[0], $start)),
($labels, $start, $end) => void (build.bracketInList($start)),
($labels, $start, $end) => (build.row([], $start)),
($labels, $start, $end) => ([]),
($labels, $start, $end) => (build.field($labels[1], $labels[0] !== null, $start)),
($labels, $start, $end) => (build.field($labels[0], false, $start)),
($labels, $start, $end) => (Number(peg$input.slice($start, $end))),
($labels, $start, $end) => (true),
($labels, $start, $end) => (false),
($labels, $start, $end) => (build.number(peg$input, ({ source: peg$scope.source, start: $start, end: $end }))),
($labels, $start, $end) => (build.string($labels[0], $labels[1])),
($labels, $start, $end) => (build.string($labels[2], $labels[3])),
($labels, $start, $end) => (build.inlineArray($labels[0], $start)),
($labels, $start, $end) => (build.inlineObject($labels[0], $start)),
($labels, $start, $end) => (build.member($labels[0], $labels[1], $start)),
($labels, $start, $end) => (peg$const$layout.begin($labels[0])),
($labels, $start, $end) => (peg$const$layout.isDeeper($labels[0])),
($labels, $start, $end) => (peg$const$layout.isAligned($labels[0])),
($labels, $start, $end) => (peg$const$layout.indent($labels[0])),
($labels, $start, $end) => (peg$const$layout.dedent()),
($labels, $start, $end) => (peg$const$layout.descend($start)),
($labels, $start, $end) => (peg$const$layout.ascend()),
($labels, $start, $end) => (peg$const$layout.countKey($start)),
($labels, $start, $end) => (peg$const$layout.spanLines()),
($labels, $start, $end) => (peg$const$layout.allowTuples(true)),
($labels, $start, $end) => (peg$const$layout.allowTuples(false)),
($labels, $start, $end) => (peg$const$layout.allowsTuples),
($labels, $start, $end) => (peg$const$layout.forgivesCounts),
($labels, $start, $end) => (peg$const$layout.forgivesMargins),
($labels, $start, $end) => (({ source: peg$scope.source, start: $start, end: $end }).end - $start),
($labels, $start, $end) => (peg$const$layout.spansLines)
]
}));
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

peggyParser.SyntaxError.prototype.name = "PeggySyntaxError";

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
export const parse: ParseFunction = peggyParser.parse;

export const PeggySyntaxError = peggyParser.SyntaxError as typeof _PeggySyntaxError;

export type PeggySyntaxError = _PeggySyntaxError;

// These types were autogenerated by ts-pegjs
export type Document = import("../tree/ast.js").Document;
