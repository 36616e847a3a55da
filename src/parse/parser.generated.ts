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
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24, $v25, $v26, $v27, $v28, $v29, $v30, $v31, $v32, $v33, $v34, $v35, $v36, $v37, $v38, $v39, $v40, $v41, $v42, $v43, $v44, $v45, $v46, $v47, $v48, $v49, $v50, $v51, $v52, $v53, $v54, $v55, $v56, $v57, $v58, $v59, $v60, $v61;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1 = $at;
$b0: {
if (($code === 65279)) {
$v2 = $at; $v3 = $code;
$b1: {
if (!($code === 65279)) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b0;
}
$at = $v2; $code = $v3;
}
}
$b2: for (;;) {
if (!(($code >= 9 && $code <= 10 || $code === 13 || $code === 32))) break;
$v4 = $at; $v5 = $code;
$b3: {
if (($v6 = peg$skipIgnoredLine($at)) === peg$FAILED) break $b3;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b2;
}
$at = $v4; $code = $v5;
break;
}
if (($v7 = peg$skipFirstMargin($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b4: {
$v9 = $at; $v10 = $code;
$b5: {
if (($v8 = peg$parseCollection($at)) === peg$FAILED) break $b5;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b4;
}
$at = $v9; $code = $v10;
$v11 = $at; $v12 = $code;
$b6: {
if (($v8 = peg$parseEntries($at)) === peg$FAILED) break $b6;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b4;
}
$at = $v11; $code = $v12;
$v13 = $at; $v14 = $code;
$b7: {
$v15 = $at;
$v16 = (peg$const$layout.spanLines());
if (!$v16) break $b7;
$b8: {
if (($code === 91 || $code === 123)) {
$v18 = $at; $v19 = $code;
$b9: {
if (($v17 = peg$parseBracketed($at)) === peg$FAILED) break $b9;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b8;
}
$at = $v18; $code = $v19;
}
if (($code === 34 || $code === 39)) {
$v20 = $at; $v21 = $code;
$b10: {
if (($v17 = peg$parseQuoted($at)) === peg$FAILED) break $b10;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b8;
}
$at = $v20; $code = $v21;
}
if (($v22 = peg$parseLiteral($at)) === peg$FAILED) break $b7;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v23 = $at; $v24 = $code;
if (($v25 = peg$skipLineEnd($at)) === peg$FAILED) break $b7;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v23; $code = $v24;
$v17 = $v22;
}
$v8 = (build.given($v17, $v15));
break $b4;
}
$at = $v13; $code = $v14;
$v26 = $at;
if (($code >= 126 || $code >= 59 && $code <= 92 || $code >= 94 && $code <= 124 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 40 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43)) {
$v29 = $at; $v30 = $code;
$b11: {
$b12: {
if (($code >= 39 && $code <= 40 || $code === 34 || $code === 91 || $code === 123)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b12;
}
if (($v31 = peg$skipName($at)) === peg$FAILED) break $b11;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b13: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v32 = $at; $v33 = $code;
$b14: {
$b15: {
if (($code === 32)) {
$v34 = $at; $v35 = $code;
$b16: {
if (!($code === 32)) break $b16;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b15;
}
$at = $v34; $code = $v35;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v38 = $at; $v39 = $code;
$b17: {
$b18: {
if ($code === peg$first$fieldDelimiter) {
$v40 = $at; $v41 = $code;
$b19: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b19;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b18;
}
$at = $v40; $code = $v41;
}
if ($code === peg$first$recordDelimiter) {
$v42 = $at; $v43 = $code;
$b20: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b20;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b18;
}
$at = $v42; $code = $v43;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b17;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b14;
}
$at = $v38; $code = $v39;
}
if (!($code === 9)) break $b14;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b13;
}
$at = $v32; $code = $v33;
break;
}
$b21: {
if (($code === 58)) {
$v44 = $at; $v45 = $code;
$b22: {
if (!($code === 58)) break $b22;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b21;
}
$at = $v44; $code = $v45;
}
if (($v46 = peg$skipAnyCount($at)) === peg$FAILED) break $b11;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b23: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v47 = $at; $v48 = $code;
$b24: {
$b25: {
if (($code === 32)) {
$v49 = $at; $v50 = $code;
$b26: {
if (!($code === 32)) break $b26;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b25;
}
$at = $v49; $code = $v50;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v53 = $at; $v54 = $code;
$b27: {
$b28: {
if ($code === peg$first$fieldDelimiter) {
$v55 = $at; $v56 = $code;
$b29: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b29;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b28;
}
$at = $v55; $code = $v56;
}
if ($code === peg$first$recordDelimiter) {
$v57 = $at; $v58 = $code;
$b30: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b30;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b28;
}
$at = $v57; $code = $v58;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b27;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b24;
}
$at = $v53; $code = $v54;
}
if (!($code === 9)) break $b24;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b23;
}
$at = $v47; $code = $v48;
break;
}
if (!($code === 111 && $input.startsWith("of", $at))) break $b11;
$at += 2; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
}
return peg$FAILED;
}
$at = $v29; $code = $v30;
}
$b31: for (;;) {
{ while (($code >= 14 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 14 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12))) break;
$v59 = $at; $v60 = $code;
$b32: {
if (!(($code >= 14 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12))) break $b32;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b31;
}
$at = $v59; $code = $v60;
break;
}
$v8 = void (build.missingRoot(peg$input.slice($v26, $at), $v26));
}
if (($v61 = peg$skipTextEnd($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0 = (build.document(peg$input, $v8));
peg$currPos = $at;
return $v0;
}
function peg$parseStreamLine($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24, $v25, $v26, $v27, $v28, $v29, $v30, $v31, $v32, $v33;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: {
if (($code === -1 || $code === 9 || $code === 32)) {
$v1 = $at; $v2 = $code;
$b1: {
$v3 = $at;
$b2: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v4 = $at; $v5 = $code;
$b3: {
$b4: {
if (($code === 32)) {
$v6 = $at; $v7 = $code;
$b5: {
if (!($code === 32)) break $b5;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b4;
}
$at = $v6; $code = $v7;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v10 = $at; $v11 = $code;
$b6: {
$b7: {
if ($code === peg$first$fieldDelimiter) {
$v12 = $at; $v13 = $code;
$b8: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b8;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b7;
}
$at = $v12; $code = $v13;
}
if ($code === peg$first$recordDelimiter) {
$v14 = $at; $v15 = $code;
$b9: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b9;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b7;
}
$at = $v14; $code = $v15;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b6;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b3;
}
$at = $v10; $code = $v11;
}
if (!($code === 9)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b2;
}
$at = $v4; $code = $v5;
break;
}
if (($code !== -1)) break $b1;
$v0 = (null);
break $b0;
}
$at = $v1; $code = $v2;
}
$v19 = $at;
$b10: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v20 = $at; $v21 = $code;
$b11: {
$b12: {
if (($code === 32)) {
$v22 = $at; $v23 = $code;
$b13: {
if (!($code === 32)) break $b13;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b12;
}
$at = $v22; $code = $v23;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v26 = $at; $v27 = $code;
$b14: {
$b15: {
if ($code === peg$first$fieldDelimiter) {
$v28 = $at; $v29 = $code;
$b16: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b16;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b15;
}
$at = $v28; $code = $v29;
}
if ($code === peg$first$recordDelimiter) {
$v30 = $at; $v31 = $code;
$b17: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b17;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b15;
}
$at = $v30; $code = $v31;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b14;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b11;
}
$at = $v26; $code = $v27;
}
if (!($code === 9)) break $b11;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b10;
}
$at = $v20; $code = $v21;
break;
}
$v18 = (({ source: peg$scope.source, start: $v19, end: $at }).end - $v19);
$b18: for (;;) {
{ while (($code >= 14 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 14 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12))) break;
$v32 = $at; $v33 = $code;
$b19: {
if (!(($code >= 14 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12))) break $b19;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b18;
}
$at = $v32; $code = $v33;
break;
}
$v0 = $v18;
}
peg$currPos = $at;
return $v0;
}
function peg$parseStreamGroup($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v2 = peg$skipFirstMargin($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: {
$v3 = $at; $v4 = $code;
$b1: {
if (($v1 = peg$parseGroup($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b0;
}
$at = $v3; $code = $v4;
if (($v1 = peg$parseTotal($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v5 = peg$skipTextEnd($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0 = $v1;
peg$currPos = $at;
return $v0;
}
function peg$parseStreamRow($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v2 = $at;
$b0: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v3 = $at; $v4 = $code;
$b1: {
$b2: {
if (($code === 32)) {
$v5 = $at; $v6 = $code;
$b3: {
if (!($code === 32)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2;
}
$at = $v5; $code = $v6;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v9 = $at; $v10 = $code;
$b4: {
$b5: {
if ($code === peg$first$fieldDelimiter) {
$v11 = $at; $v12 = $code;
$b6: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b6;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v11; $code = $v12;
}
if ($code === peg$first$recordDelimiter) {
$v13 = $at; $v14 = $code;
$b7: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b7;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v13; $code = $v14;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b4;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b1;
}
$at = $v9; $code = $v10;
}
if (!($code === 9)) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b0;
}
$at = $v3; $code = $v4;
break;
}
$v15 = (({ source: peg$scope.source, start: $v2, end: $at }).end - $v2);
$v16 = (peg$const$layout.allowTuples(true));
if (!$v16) return peg$FAILED;
if (($v1 = peg$parseOfRow($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v17 = peg$skipTextEnd($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0 = $v1;
peg$currPos = $at;
return $v0;
}
function peg$parseStreamRun($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v2 = peg$skipFirstMargin($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v3 = (peg$const$layout.allowTuples(true));
if (!$v3) return peg$FAILED;
if (($v1 = peg$parseOfRun($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v4 = peg$skipTextEnd($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0 = $v1;
peg$currPos = $at;
return $v0;
}
function peg$skipIgnoredLine($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v0 = $at; $v1 = $code;
$b1: {
$b2: {
if (($code === 32)) {
$v2 = $at; $v3 = $code;
$b3: {
if (!($code === 32)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2;
}
$at = $v2; $code = $v3;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v6 = $at; $v7 = $code;
$b4: {
$b5: {
if ($code === peg$first$fieldDelimiter) {
$v8 = $at; $v9 = $code;
$b6: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b6;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v8; $code = $v9;
}
if ($code === peg$first$recordDelimiter) {
$v10 = $at; $v11 = $code;
$b7: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b7;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v10; $code = $v11;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b4;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b1;
}
$at = $v6; $code = $v7;
}
if (!($code === 9)) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b0;
}
$at = $v0; $code = $v1;
break;
}
$b8: {
if (($code === 13)) {
$v12 = $at; $v13 = $code;
$b9: {
if (!($code === 13 && $input.startsWith("\r\n", $at))) break $b9;
$at += 2; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b8;
}
$at = $v12; $code = $v13;
}
if (!(($code === 10 || $code === 13))) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
peg$currPos = $at;
return null;
}
function peg$skipFirstMargin($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1 = $at;
$b0: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v2 = $at; $v3 = $code;
$b1: {
$b2: {
if (($code === 32)) {
$v4 = $at; $v5 = $code;
$b3: {
if (!($code === 32)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2;
}
$at = $v4; $code = $v5;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v8 = $at; $v9 = $code;
$b4: {
$b5: {
if ($code === peg$first$fieldDelimiter) {
$v10 = $at; $v11 = $code;
$b6: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b6;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v10; $code = $v11;
}
if ($code === peg$first$recordDelimiter) {
$v12 = $at; $v13 = $code;
$b7: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b7;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v12; $code = $v13;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b4;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b1;
}
$at = $v8; $code = $v9;
}
if (!($code === 9)) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b0;
}
$at = $v2; $code = $v3;
break;
}
$v0 = (({ source: peg$scope.source, start: $v1, end: $at }).end - $v1);
$v14 = (peg$const$layout.begin($v0));
if (!$v14) return peg$FAILED;
peg$currPos = $at;
return null;
}
function peg$parseCollection($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24, $v25, $v26, $v27, $v28, $v29, $v30, $v31, $v32, $v33, $v34, $v35, $v36, $v37, $v38, $v39, $v40, $v41, $v42, $v43, $v44, $v45, $v46, $v47, $v48, $v49, $v50, $v51, $v52, $v53, $v54, $v55, $v56, $v57, $v58, $v59, $v60, $v61, $v62, $v63, $v64, $v65, $v66, $v67, $v68, $v69, $v70, $v71, $v72, $v73, $v74, $v75, $v76, $v77, $v78, $v79, $v80, $v81, $v82, $v83, $v84, $v85, $v86, $v87, $v88, $v89, $v90, $v91, $v92, $v93, $v94, $v95, $v96, $v97, $v98, $v99, $v100, $v101, $v102, $v103, $v104, $v105, $v106, $v107, $v108, $v109, $v110, $v111, $v112, $v113, $v114, $v115, $v116, $v117, $v118, $v119, $v120, $v121, $v122, $v123, $v124, $v125, $v126, $v127, $v128, $v129, $v130, $v131, $v132, $v133, $v134, $v135, $v136, $v137, $v138, $v139, $v140, $v141, $v142, $v143, $v144, $v145, $v146, $v147, $v148, $v149, $v150, $v151, $v152, $v153, $v154, $v155, $v156, $v157, $v158, $v159, $v160, $v161, $v162, $v163, $v164, $v165, $v166, $v167, $v168, $v169, $v170, $v171, $v172, $v173, $v174, $v175, $v176, $v177, $v178, $v179, $v180, $v181, $v182, $v183, $v184, $v185, $v186, $v187, $v188, $v189, $v190, $v191, $v192, $v193, $v194, $v195, $v196, $v197, $v198, $v199, $v200, $v201, $v202, $v203, $v204, $v205, $v206, $v207, $v208, $v209, $v210, $v211, $v212, $v213, $v214, $v215, $v216, $v217, $v218, $v219, $v220, $v221, $v222, $v223, $v224, $v225, $v226, $v227, $v228, $v229, $v230, $v231, $v232, $v233, $v234, $v235, $v236, $v237, $v238, $v239, $v240, $v241, $v242, $v243, $v244, $v245, $v246, $v247, $v248, $v249, $v250, $v251, $v252, $v253, $v254, $v255, $v256, $v257, $v258, $v259, $v260, $v261, $v262, $v263, $v264, $v265, $v266, $v267, $v268, $v269, $v270, $v271, $v272, $v273, $v274, $v275, $v276, $v277, $v278, $v279, $v280, $v281, $v282, $v283, $v284, $v285, $v286, $v287, $v288, $v289, $v290, $v291, $v292, $v293, $v294, $v295, $v296, $v297, $v298, $v299, $v300, $v301, $v302, $v303, $v304, $v305, $v306, $v307, $v308, $v309, $v310, $v311, $v312, $v313;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: {
$v1 = $at; $v2 = $code;
$b1: {
$v3 = $at;
$b2: {
if (($code === 91)) {
$v5 = $at; $v6 = $code;
$b3: {
if (($v4 = peg$parseCount($at)) === peg$FAILED) break $b3;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2;
}
$at = $v5; $code = $v6;
}
$v8 = (peg$const$layout.forgivesCounts);
if (!$v8) break $b1;
if (($v7 = peg$parseEmptyCount($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v4 = $v7;
}
$b4: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v9 = $at; $v10 = $code;
$b5: {
$b6: {
if (($code === 32)) {
$v11 = $at; $v12 = $code;
$b7: {
if (!($code === 32)) break $b7;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b6;
}
$at = $v11; $code = $v12;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v15 = $at; $v16 = $code;
$b8: {
$b9: {
if ($code === peg$first$fieldDelimiter) {
$v17 = $at; $v18 = $code;
$b10: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b10;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b9;
}
$at = $v17; $code = $v18;
}
if ($code === peg$first$recordDelimiter) {
$v19 = $at; $v20 = $code;
$b11: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b11;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b9;
}
$at = $v19; $code = $v20;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b8;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b5;
}
$at = $v15; $code = $v16;
}
if (!($code === 9)) break $b5;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b4;
}
$at = $v9; $code = $v10;
break;
}
if (($v21 = peg$parseFields($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v22 = peg$parseBody($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0 = (build.records("table", $v4, $v21, $v22, $v3));
break $b0;
}
$at = $v1; $code = $v2;
$v23 = $at; $v24 = $code;
$b12: {
$v25 = $at;
$b13: {
if (($code === 123)) {
$v27 = $at; $v28 = $code;
$b14: {
if (($v26 = peg$parseKeyedCount($at)) === peg$FAILED) break $b14;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b13;
}
$at = $v27; $code = $v28;
}
$v30 = (peg$const$layout.forgivesCounts);
if (!$v30) break $b12;
if (($v29 = peg$parseEmptyKeyedCount($at)) === peg$FAILED) break $b12;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v26 = $v29;
}
$b15: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v31 = $at; $v32 = $code;
$b16: {
$b17: {
if (($code === 32)) {
$v33 = $at; $v34 = $code;
$b18: {
if (!($code === 32)) break $b18;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b17;
}
$at = $v33; $code = $v34;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v37 = $at; $v38 = $code;
$b19: {
$b20: {
if ($code === peg$first$fieldDelimiter) {
$v39 = $at; $v40 = $code;
$b21: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b21;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b20;
}
$at = $v39; $code = $v40;
}
if ($code === peg$first$recordDelimiter) {
$v41 = $at; $v42 = $code;
$b22: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b22;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b20;
}
$at = $v41; $code = $v42;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b19;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b16;
}
$at = $v37; $code = $v38;
}
if (!($code === 9)) break $b16;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b15;
}
$at = $v31; $code = $v32;
break;
}
if (($v43 = peg$parseFields($at)) === peg$FAILED) break $b12;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b23: {
if (($code === 9 || $code === 32 || $code === 58)) {
$v45 = $at; $v46 = $code;
$b24: {
$v47 = $at;
if (($v48 = peg$skipColon($at)) === peg$FAILED) break $b24;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v49 = peg$parseKeyedRows($at)) === peg$FAILED) break $b24;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v50 = peg$parseSections($at)) === peg$FAILED) break $b24;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v44 = (build.body($v49, $v50));
break $b23;
}
$at = $v45; $code = $v46;
}
$v51 = $at;
if (($v52 = peg$parseRunFields($at)) === peg$FAILED) break $b12;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b25: {
if (($code >= 9 && $code <= 10 || $code === 13 || $code === 32)) {
$v54 = $at; $v55 = $code;
$b26: {
if (($v58 = peg$skipIndent($at)) === peg$FAILED) break $b26;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v60 = peg$top;
$v59 = 0;
$b27: for (;;) {
$v62 = $at; $v63 = $code;
$b28: {
if ($v59 > 0) {
if (($v64 = peg$skipNextSibling($at)) === peg$FAILED) break $b28;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v65 = $at;
if (($v66 = peg$parseRunHeader($at)) === peg$FAILED) break $b28;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v67 = peg$parseKeyedRows($at)) === peg$FAILED) break $b28;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v61 = (build.run($v66, $v67));
peg$stack[peg$top++] = $v61;
$v59++;
continue $b27;
}
$at = $v62; $code = $v63;
break;
}
$v56 = peg$take($v60);
if (($v57 = peg$parseRunSections($at)) === peg$FAILED) break $b26;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v68 = (peg$const$layout.dedent());
if (!$v68) break $b26;
$v53 = [$v56, $v57];
break $b25;
}
$at = $v54; $code = $v55;
}
$v53 = null;
}
$v44 = (build.runs($v52, $v53));
}
$v0 = (build.records("keyedTable", $v26, $v43, $v44, $v25));
break $b0;
}
$at = $v23; $code = $v24;
if (($code === 40)) {
$v69 = $at; $v70 = $code;
$b29: {
$v71 = $at;
if (!($code === 40)) break $b29;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b30: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v72 = $at; $v73 = $code;
$b31: {
$b32: {
if (($code === 32)) {
$v74 = $at; $v75 = $code;
$b33: {
if (!($code === 32)) break $b33;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b32;
}
$at = $v74; $code = $v75;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v78 = $at; $v79 = $code;
$b34: {
$b35: {
if ($code === peg$first$fieldDelimiter) {
$v80 = $at; $v81 = $code;
$b36: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b36;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b35;
}
$at = $v80; $code = $v81;
}
if ($code === peg$first$recordDelimiter) {
$v82 = $at; $v83 = $code;
$b37: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b37;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b35;
}
$at = $v82; $code = $v83;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b34;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b31;
}
$at = $v78; $code = $v79;
}
if (!($code === 9)) break $b31;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b30;
}
$at = $v72; $code = $v73;
break;
}
$b38: {
if (($code >= 126 || $code >= 59 && $code <= 90 || $code >= 94 && $code <= 122 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43 || $code === 92 || $code === 124)) {
$v85 = $at; $v86 = $code;
$b39: {
$v87 = $at;
$b40: {
if (($code >= 126 || $code >= 59 && $code <= 90 || $code >= 94 && $code <= 122 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43 || $code === 92 || $code === 124)) {
$v89 = $at; $v90 = $code;
$b41: {
if (($v91 = peg$parseTypeName($at)) === peg$FAILED) break $b41;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b42: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v92 = $at; $v93 = $code;
$b43: {
$b44: {
if (($code === 32)) {
$v94 = $at; $v95 = $code;
$b45: {
if (!($code === 32)) break $b45;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b44;
}
$at = $v94; $code = $v95;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v98 = $at; $v99 = $code;
$b46: {
$b47: {
if ($code === peg$first$fieldDelimiter) {
$v100 = $at; $v101 = $code;
$b48: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b48;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b47;
}
$at = $v100; $code = $v101;
}
if ($code === peg$first$recordDelimiter) {
$v102 = $at; $v103 = $code;
$b49: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b49;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b47;
}
$at = $v102; $code = $v103;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b46;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b43;
}
$at = $v98; $code = $v99;
}
if (!($code === 9)) break $b43;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b42;
}
$at = $v92; $code = $v93;
break;
}
$v88 = $v91;
break $b40;
}
$at = $v89; $code = $v90;
}
$v88 = null;
}
if (($v104 = peg$skipBy($at)) === peg$FAILED) break $b39;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b50: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v105 = $at; $v106 = $code;
$b51: {
$b52: {
if (($code === 32)) {
$v107 = $at; $v108 = $code;
$b53: {
if (!($code === 32)) break $b53;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b52;
}
$at = $v107; $code = $v108;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v111 = $at; $v112 = $code;
$b54: {
$b55: {
if ($code === peg$first$fieldDelimiter) {
$v113 = $at; $v114 = $code;
$b56: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b56;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b55;
}
$at = $v113; $code = $v114;
}
if ($code === peg$first$recordDelimiter) {
$v115 = $at; $v116 = $code;
$b57: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b57;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b55;
}
$at = $v115; $code = $v116;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b54;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b51;
}
$at = $v111; $code = $v112;
}
if (!($code === 9)) break $b51;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b50;
}
$at = $v105; $code = $v106;
break;
}
if (($v117 = peg$parseFieldName($at)) === peg$FAILED) break $b39;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v84 = (build.groupsHeader($v88 === null ? [] : [$v88], $v117));
break $b38;
}
$at = $v85; $code = $v86;
}
$v118 = $at;
$v121 = peg$top;
$v120 = 0;
$b58: for (;;) {
$v123 = $at; $v124 = $code;
$b59: {
if ($v120 > 0) {
if (($v125 = peg$skipComma($at)) === peg$FAILED) break $b59;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v122 = peg$parseTypeName($at)) === peg$FAILED) break $b59;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
peg$stack[peg$top++] = $v122;
$v120++;
continue $b58;
}
$at = $v123; $code = $v124;
break;
}
$v119 = peg$take($v121);
$v84 = (build.groupsHeader($v119, null));
}
$b60: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v126 = $at; $v127 = $code;
$b61: {
$b62: {
if (($code === 32)) {
$v128 = $at; $v129 = $code;
$b63: {
if (!($code === 32)) break $b63;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b62;
}
$at = $v128; $code = $v129;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v132 = $at; $v133 = $code;
$b64: {
$b65: {
if ($code === peg$first$fieldDelimiter) {
$v134 = $at; $v135 = $code;
$b66: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b66;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b65;
}
$at = $v134; $code = $v135;
}
if ($code === peg$first$recordDelimiter) {
$v136 = $at; $v137 = $code;
$b67: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b67;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b65;
}
$at = $v136; $code = $v137;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b64;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b61;
}
$at = $v132; $code = $v133;
}
if (!($code === 9)) break $b61;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b60;
}
$at = $v126; $code = $v127;
break;
}
if (!($code === 41)) break $b29;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b68: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v138 = $at; $v139 = $code;
$b69: {
$b70: {
if (($code === 32)) {
$v140 = $at; $v141 = $code;
$b71: {
if (!($code === 32)) break $b71;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b70;
}
$at = $v140; $code = $v141;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v144 = $at; $v145 = $code;
$b72: {
$b73: {
if ($code === peg$first$fieldDelimiter) {
$v146 = $at; $v147 = $code;
$b74: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b74;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b73;
}
$at = $v146; $code = $v147;
}
if ($code === peg$first$recordDelimiter) {
$v148 = $at; $v149 = $code;
$b75: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b75;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b73;
}
$at = $v148; $code = $v149;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b72;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b69;
}
$at = $v144; $code = $v145;
}
if (!($code === 9)) break $b69;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b68;
}
$at = $v138; $code = $v139;
break;
}
$b76: {
if (($code === 91)) {
$v151 = $at; $v152 = $code;
$b77: {
if (($v150 = peg$parseEmptyCount($at)) === peg$FAILED) break $b77;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b76;
}
$at = $v151; $code = $v152;
}
if (($v150 = peg$parseCount($at)) === peg$FAILED) break $b29;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v153 = peg$skipColon($at)) === peg$FAILED) break $b29;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b78: {
if (($code >= 9 && $code <= 10 || $code === 13 || $code === 32)) {
$v155 = $at; $v156 = $code;
$b79: {
if (($v158 = peg$skipIndent($at)) === peg$FAILED) break $b79;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b80: {
$v159 = $at; $v160 = $code;
$b81: {
$v164 = peg$top;
$v163 = 0;
$b82: for (;;) {
$v166 = $at; $v167 = $code;
$b83: {
if ($v163 > 0) {
if (($v168 = peg$skipNextSibling($at)) === peg$FAILED) break $b83;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v165 = peg$parseGroup($at)) === peg$FAILED) break $b83;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
peg$stack[peg$top++] = $v165;
$v163++;
continue $b82;
}
$at = $v166; $code = $v167;
break;
}
if ($v163 < 1) { peg$top = $v164; break $b81; }
$v161 = peg$take($v164);
$b84: {
if (($code >= 9 && $code <= 10 || $code === 13 || $code === 32)) {
$v169 = $at; $v170 = $code;
$b85: {
if (($v172 = peg$skipNextSibling($at)) === peg$FAILED) break $b85;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v171 = peg$parseTotal($at)) === peg$FAILED) break $b85;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v162 = $v171;
break $b84;
}
$at = $v169; $code = $v170;
}
$v162 = null;
}
$v157 = [$v161, $v162];
break $b80;
}
$at = $v159; $code = $v160;
$v175 = $at;

$v173 = ([]);
$b86: {
if (($code === 91)) {
$v176 = $at; $v177 = $code;
$b87: {
if (($v174 = peg$parseTotal($at)) === peg$FAILED) break $b87;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b86;
}
$at = $v176; $code = $v177;
}
$v174 = null;
}
$v157 = [$v173, $v174];
}
$v178 = (peg$const$layout.dedent());
if (!$v178) break $b79;
$v154 = $v157;
break $b78;
}
$at = $v155; $code = $v156;
}
$v154 = null;
}
$v0 = (build.groups($v84, $v150, $v154, $v71));
break $b0;
}
$at = $v69; $code = $v70;
}
$b88: {
if (($code === 91)) {
$v179 = $at; $v180 = $code;
$b89: {
$v181 = $at;
$b90: {
if (($code === 91)) {
$v183 = $at; $v184 = $code;
$b91: {
if (($v182 = peg$parseCount($at)) === peg$FAILED) break $b91;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b90;
}
$at = $v183; $code = $v184;
}
if (($v182 = peg$parseEmptyCount($at)) === peg$FAILED) break $b89;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v185 = peg$parseOfHeader($at)) === peg$FAILED) break $b89;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b92: {
if (($code === 9 || $code === 32 || $code === 58)) {
$v187 = $at; $v188 = $code;
$b93: {
$v189 = $at;
if (($v190 = peg$skipColon($at)) === peg$FAILED) break $b93;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b94: {
if (($code >= 9 && $code <= 10 || $code === 13 || $code === 32)) {
$v192 = $at; $v193 = $code;
$b95: {
$v195 = peg$top;
$v194 = 0;
$b96: for (;;) {
if (!(($code >= 9 && $code <= 10 || $code === 13 || $code === 32))) break;
$v197 = $at; $v198 = $code;
$b97: {
if (($v200 = peg$skipChildLine($at)) === peg$FAILED) break $b97;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v199 = peg$parseOfRow($at)) === peg$FAILED) break $b97;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v196 = $v199;
peg$stack[peg$top++] = $v196;
$v194++;
continue $b96;
}
$at = $v197; $code = $v198;
break;
}
if ($v194 < 1) { peg$top = $v195; break $b95; }
$v191 = peg$take($v195);
break $b94;
}
$at = $v192; $code = $v193;
}
$v201 = $at; $v202 = $code;
$b98: {
$v204 = (peg$const$layout.forgivesMargins);
if (!$v204) break $b98;
$v206 = peg$top;
$v205 = 0;
$b99: for (;;) {
if (!(($code >= 9 && $code <= 10 || $code === 13 || $code === 32))) break;
$v208 = $at; $v209 = $code;
$b100: {
if (($v211 = peg$skipNextSibling($at)) === peg$FAILED) break $b100;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code >= 126 || $code >= 59 && $code <= 90 || $code >= 94 && $code <= 122 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43 || $code === 92 || $code === 124)) {
$v214 = $at; $v215 = $code;
$b101: {
if (($v216 = peg$skipName($at)) === peg$FAILED) break $b101;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b102: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v217 = $at; $v218 = $code;
$b103: {
$b104: {
if (($code === 32)) {
$v219 = $at; $v220 = $code;
$b105: {
if (!($code === 32)) break $b105;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b104;
}
$at = $v219; $code = $v220;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v223 = $at; $v224 = $code;
$b106: {
$b107: {
if ($code === peg$first$fieldDelimiter) {
$v225 = $at; $v226 = $code;
$b108: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b108;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b107;
}
$at = $v225; $code = $v226;
}
if ($code === peg$first$recordDelimiter) {
$v227 = $at; $v228 = $code;
$b109: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b109;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b107;
}
$at = $v227; $code = $v228;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b106;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b103;
}
$at = $v223; $code = $v224;
}
if (!($code === 9)) break $b103;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b102;
}
$at = $v217; $code = $v218;
break;
}
$b110: {
if (($code === 58)) {
$v229 = $at; $v230 = $code;
$b111: {
if (!($code === 58)) break $b111;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b112: {
if (($code === 9 || $code === 32)) {
$v231 = $at; $v232 = $code;
$b113: {
$b114: {
if (($code === 32)) {
$v233 = $at; $v234 = $code;
$b115: {
if (!($code === 32)) break $b115;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b114;
}
$at = $v233; $code = $v234;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v237 = $at; $v238 = $code;
$b116: {
$b117: {
if ($code === peg$first$fieldDelimiter) {
$v239 = $at; $v240 = $code;
$b118: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b118;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b117;
}
$at = $v239; $code = $v240;
}
if ($code === peg$first$recordDelimiter) {
$v241 = $at; $v242 = $code;
$b119: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b119;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b117;
}
$at = $v241; $code = $v242;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b116;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b113;
}
$at = $v237; $code = $v238;
}
if (!($code === 9)) break $b113;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b112;
}
$at = $v231; $code = $v232;
}
if (($v243 = peg$skipLineEnd($at)) === peg$FAILED) break $b111;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b110;
}
$at = $v229; $code = $v230;
}
if (($v244 = peg$skipAnyCount($at)) === peg$FAILED) break $b101;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b100;
}
$at = $v214; $code = $v215;
}
if (($v210 = peg$parseOfRow($at)) === peg$FAILED) break $b100;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v207 = $v210;
peg$stack[peg$top++] = $v207;
$v205++;
continue $b99;
}
$at = $v208; $code = $v209;
break;
}
if ($v205 < 1) { peg$top = $v206; break $b98; }
$v203 = peg$take($v206);
$v245 = $at; $v246 = $code;
if (($v247 = peg$skipTextEnd($at)) === peg$FAILED) break $b98;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v245; $code = $v246;
$v191 = $v203;
break $b94;
}
$at = $v201; $code = $v202;
$v248 = $at;

$v191 = ([]);
}
$v186 = (build.body($v191, []));
break $b92;
}
$at = $v187; $code = $v188;
}
$v249 = $at;
if (($v250 = peg$parseRunFields($at)) === peg$FAILED) break $b89;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b120: {
if (($code >= 9 && $code <= 10 || $code === 13 || $code === 32)) {
$v252 = $at; $v253 = $code;
$b121: {
if (($v256 = peg$skipIndent($at)) === peg$FAILED) break $b121;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v258 = peg$top;
$v257 = 0;
$b122: for (;;) {
$v260 = $at; $v261 = $code;
$b123: {
if ($v257 > 0) {
if (($v262 = peg$skipNextSibling($at)) === peg$FAILED) break $b123;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v259 = peg$parseOfRun($at)) === peg$FAILED) break $b123;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
peg$stack[peg$top++] = $v259;
$v257++;
continue $b122;
}
$at = $v260; $code = $v261;
break;
}
$v254 = peg$take($v258);
$v263 = $at;

$v255 = ([]);
$v264 = (peg$const$layout.dedent());
if (!$v264) break $b121;
$v251 = [$v254, $v255];
break $b120;
}
$at = $v252; $code = $v253;
}
$v251 = null;
}
$v186 = (build.runs($v250, $v251));
}
$v265 = (peg$const$layout.allowTuples(false));
if (!$v265) break $b89;
$v0 = (build.records("ofTable", $v182, $v185, $v186, $v181));
break $b88;
}
$at = $v179; $code = $v180;
}
$v266 = $at;
$b124: {
if (($code === 123)) {
$v268 = $at; $v269 = $code;
$b125: {
if (($v267 = peg$parseKeyedCount($at)) === peg$FAILED) break $b125;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b124;
}
$at = $v268; $code = $v269;
}
if (($v267 = peg$parseEmptyKeyedCount($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v270 = peg$parseOfHeader($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b126: {
if (($code === 9 || $code === 32 || $code === 58)) {
$v272 = $at; $v273 = $code;
$b127: {
$v274 = $at;
if (($v275 = peg$skipColon($at)) === peg$FAILED) break $b127;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v277 = peg$top;
$b128: for (;;) {
if (!(($code >= 9 && $code <= 10 || $code === 13 || $code === 32))) break;
$v279 = $at; $v280 = $code;
$b129: {
if (($v282 = peg$skipChildLine($at)) === peg$FAILED) break $b129;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v281 = peg$parseKeyedOfRow($at)) === peg$FAILED) break $b129;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v278 = $v281;
peg$stack[peg$top++] = $v278;
continue $b128;
}
$at = $v279; $code = $v280;
break;
}
$v276 = peg$take($v277);
$v271 = (build.body($v276, []));
break $b126;
}
$at = $v272; $code = $v273;
}
$v283 = $at;
if (($v284 = peg$parseRunFields($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b130: {
if (($code >= 9 && $code <= 10 || $code === 13 || $code === 32)) {
$v286 = $at; $v287 = $code;
$b131: {
if (($v290 = peg$skipIndent($at)) === peg$FAILED) break $b131;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v292 = peg$top;
$v291 = 0;
$b132: for (;;) {
$v294 = $at; $v295 = $code;
$b133: {
if ($v291 > 0) {
if (($v296 = peg$skipNextSibling($at)) === peg$FAILED) break $b133;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v297 = $at;
if (($v298 = peg$parseRunHeader($at)) === peg$FAILED) break $b133;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b134: {
$v300 = $at; $v301 = $code;
$b135: {
if (($code >= 9 && $code <= 10 || $code === -1 || $code === 13 || $code === 32)) {
if (($v303 = peg$skipFirstOfRow($at)) === peg$FAILED) break $b135;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v305 = peg$top;
$v304 = 0;
$b136: for (;;) {
$v307 = $at; $v308 = $code;
$b137: {
if ($v304 > 0) {
if (($v309 = peg$skipChildLine($at)) === peg$FAILED) break $b137;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v306 = peg$parseKeyedOfRow($at)) === peg$FAILED) break $b137;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
peg$stack[peg$top++] = $v306;
$v304++;
continue $b136;
}
$at = $v307; $code = $v308;
break;
}
if ($v304 < 1) { peg$top = $v305; break $b135; }
$v302 = peg$take($v305);
$v299 = $v302;
break $b134;
}
$at = $v300; $code = $v301;
$v310 = $at;

$v299 = ([]);
}
$v293 = (build.run($v298, $v299));
peg$stack[peg$top++] = $v293;
$v291++;
continue $b132;
}
$at = $v294; $code = $v295;
break;
}
$v288 = peg$take($v292);
$v311 = $at;

$v289 = ([]);
$v312 = (peg$const$layout.dedent());
if (!$v312) break $b131;
$v285 = [$v288, $v289];
break $b130;
}
$at = $v286; $code = $v287;
}
$v285 = null;
}
$v271 = (build.runs($v284, $v285));
}
$v313 = (peg$const$layout.allowTuples(false));
if (!$v313) return peg$FAILED;
$v0 = (build.records("keyedOfTable", $v267, $v270, $v271, $v266));
}
}
peg$currPos = $at;
return $v0;
}
function peg$parseEntries($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24, $v25, $v26, $v27, $v28, $v29, $v30, $v31, $v32, $v33, $v34, $v35, $v36, $v37, $v38, $v39, $v40, $v41, $v42, $v43, $v44, $v45, $v46, $v47, $v48, $v49, $v50, $v51, $v52, $v53, $v54, $v55, $v56, $v57, $v58, $v59, $v60, $v61, $v62, $v63, $v64, $v65, $v66, $v67, $v68, $v69, $v70, $v71, $v72, $v73, $v74, $v75, $v76, $v77, $v78, $v79, $v80, $v81, $v82, $v83, $v84, $v85, $v86, $v87, $v88;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1 = $at;
$v2 = (peg$const$layout.descend($at));
if (!$v2) return peg$FAILED;
$v5 = peg$top;
$v4 = 0;
$b0: for (;;) {
$v7 = $at; $v8 = $code;
$b1: {
if ($v4 > 0) {
if (($v9 = peg$skipNextSibling($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v10 = $at;
if (($v11 = peg$parseName($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v12 = (peg$const$layout.countKey($at));
if (!$v12) break $b1;
$b2: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v13 = $at; $v14 = $code;
$b3: {
$b4: {
if (($code === 32)) {
$v15 = $at; $v16 = $code;
$b5: {
if (!($code === 32)) break $b5;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b4;
}
$at = $v15; $code = $v16;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v19 = $at; $v20 = $code;
$b6: {
$b7: {
if ($code === peg$first$fieldDelimiter) {
$v21 = $at; $v22 = $code;
$b8: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b8;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b7;
}
$at = $v21; $code = $v22;
}
if ($code === peg$first$recordDelimiter) {
$v23 = $at; $v24 = $code;
$b9: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b9;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b7;
}
$at = $v23; $code = $v24;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b6;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b3;
}
$at = $v19; $code = $v20;
}
if (!($code === 9)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b2;
}
$at = $v13; $code = $v14;
break;
}
$b10: {
$v26 = $at; $v27 = $code;
$b11: {
if (($v25 = peg$parseCollection($at)) === peg$FAILED) break $b11;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b10;
}
$at = $v26; $code = $v27;
if (!($code === 58)) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b12: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v29 = $at; $v30 = $code;
$b13: {
$b14: {
if (($code === 32)) {
$v31 = $at; $v32 = $code;
$b15: {
if (!($code === 32)) break $b15;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b14;
}
$at = $v31; $code = $v32;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v35 = $at; $v36 = $code;
$b16: {
$b17: {
if ($code === peg$first$fieldDelimiter) {
$v37 = $at; $v38 = $code;
$b18: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b18;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b17;
}
$at = $v37; $code = $v38;
}
if ($code === peg$first$recordDelimiter) {
$v39 = $at; $v40 = $code;
$b19: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b19;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b17;
}
$at = $v39; $code = $v40;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b16;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b13;
}
$at = $v35; $code = $v36;
}
if (!($code === 9)) break $b13;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b12;
}
$at = $v29; $code = $v30;
break;
}
$b20: {
if (($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12)) {
$v41 = $at; $v42 = $code;
$b21: {
$v43 = $at;
$b22: {
if (($code === 91 || $code === 123)) {
$v45 = $at; $v46 = $code;
$b23: {
if (($v44 = peg$parseBracketed($at)) === peg$FAILED) break $b23;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b22;
}
$at = $v45; $code = $v46;
}
if (($code === 34 || $code === 39)) {
$v47 = $at; $v48 = $code;
$b24: {
if (($v44 = peg$parseQuoted($at)) === peg$FAILED) break $b24;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b22;
}
$at = $v47; $code = $v48;
}
if (($code >= 48 && $code <= 57 || $code === 45 || $code === 102 || $code === 110 || $code === 116)) {
$v49 = $at; $v50 = $code;
$b25: {
if (($v51 = peg$parseLiteral($at)) === peg$FAILED) break $b25;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v52 = $at; $v53 = $code;
if (($v54 = peg$skipLineEnd($at)) === peg$FAILED) break $b25;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v52; $code = $v53;
$v44 = $v51;
break $b22;
}
$at = $v49; $code = $v50;
}
$v68 = $at;
if ((($code === 34 || $code === 39 || $code === 91 || $code === 123))) break $b21;
$v57 = 0;
$b26: for (;;) {
{ while (($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12)) { $v57++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break;
$v58 = $at; $v59 = $code;
$b27: {
if (!(($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break $b27;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v57++;
continue $b26;
}
$at = $v58; $code = $v59;
break;
}
if ($v57 < 1) {  break $b21; }
$b28: for (;;) {
if (!(($code === 9 || $code === 32))) break;
$v60 = $at; $v61 = $code;
$b29: {
$v62 = 0;
$b30: for (;;) {
{ while (($code === 9 || $code === 32)) { $v62++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v63 = $at; $v64 = $code;
$b31: {
if (!(($code === 9 || $code === 32))) break $b31;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v62++;
continue $b30;
}
$at = $v63; $code = $v64;
break;
}
if ($v62 < 1) {  break $b29; }
$v65 = 0;
$b32: for (;;) {
{ while (($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12)) { $v65++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break;
$v66 = $at; $v67 = $code;
$b33: {
if (!(($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break $b33;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v65++;
continue $b32;
}
$at = $v66; $code = $v67;
break;
}
if ($v65 < 1) {  break $b29; }
continue $b28;
}
$at = $v60; $code = $v61;
break;
}
$v44 = String.prototype.slice.call($input, $v68, $at);
}
$v28 = (build.given($v44, $v43));
break $b20;
}
$at = $v41; $code = $v42;
}
$b34: {
if (($code >= 9 && $code <= 10 || $code === 13 || $code === 32)) {
$v69 = $at; $v70 = $code;
$b35: {
$v71 = $at;
if (($v72 = peg$skipIndent($at)) === peg$FAILED) break $b35;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b36: {
$v74 = $at; $v75 = $code;
$b37: {
if (($v73 = peg$parseEntries($at)) === peg$FAILED) break $b37;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b36;
}
$at = $v74; $code = $v75;
$v73 = null;
}
$v76 = (peg$const$layout.dedent());
if (!$v76) break $b35;
$v77 = ($v73 !== null);
if (!$v77) break $b35;
$v28 = ($v73);
break $b34;
}
$at = $v69; $code = $v70;
}
$v78 = $at;
$v79 = $at; $v80 = $code;
if (($v81 = peg$skipLineEnd($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v79; $code = $v80;
if (($code >= 9 && $code <= 10 || $code === 13 || $code === 32)) {
$v84 = $at; $v85 = $code;
$b38: {
if (($v86 = peg$skipChildLine($at)) === peg$FAILED) break $b38;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b1;
}
$at = $v84; $code = $v85;
}
$v28 = void (build.noEntries($v78));
}
}
$v25 = $v28;
}
$v6 = (build.entry($v11, $v25, $v10));
peg$stack[peg$top++] = $v6;
$v4++;
continue $b0;
}
$at = $v7; $code = $v8;
break;
}
$v3 = peg$take($v5);
$v87 = (peg$const$layout.ascend());
if (!$v87) return peg$FAILED;
$v88 = ($v3.length > 0);
if (!$v88) return peg$FAILED;
$v0 = (build.entries($v3, $v1));
peg$currPos = $at;
return $v0;
}
function peg$parseBracketed($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24, $v25, $v26, $v27, $v28, $v29, $v30, $v31, $v32, $v33, $v34, $v35, $v36, $v37, $v38, $v39, $v40, $v41, $v42, $v43, $v44, $v45, $v46, $v47, $v48, $v49, $v50, $v51, $v52, $v53, $v54, $v55, $v56, $v57, $v58, $v59, $v60, $v61, $v62, $v63, $v64, $v65, $v66;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: {
if (($code === 91)) {
$v1 = $at; $v2 = $code;
$b1: {
$v3 = $at;
if (!($code === 91)) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v4 = (peg$const$layout.descend($at));
if (!$v4) break $b1;
$b2: for (;;) {
{ while (($code === 9 || $code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 9 && $code <= 10 || $code === 13 || $code === 32))) break;
$v5 = $at; $v6 = $code;
$b3: {
$b4: {
if (($code === 9 || $code === 32)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b4;
}
if (!(($code === 10 || $code === 13))) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v7 = (peg$const$layout.spansLines);
if (!$v7) break $b3;
}
continue $b2;
}
$at = $v5; $code = $v6;
break;
}
$v10 = peg$top;
$v9 = 0;
$b5: for (;;) {
$v12 = $at; $v13 = $code;
$b6: {
if ($v9 > 0) {
if (!($code === 44)) break $b6;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b7: for (;;) {
{ while (($code === 9 || $code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 9 && $code <= 10 || $code === 13 || $code === 32))) break;
$v14 = $at; $v15 = $code;
$b8: {
$b9: {
if (($code === 9 || $code === 32)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b9;
}
if (!(($code === 10 || $code === 13))) break $b8;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v16 = (peg$const$layout.spansLines);
if (!$v16) break $b8;
}
continue $b7;
}
$at = $v14; $code = $v15;
break;
}
}
if (($v17 = peg$parseInlineValue($at)) === peg$FAILED) break $b6;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b10: for (;;) {
{ while (($code === 9 || $code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 9 && $code <= 10 || $code === 13 || $code === 32))) break;
$v18 = $at; $v19 = $code;
$b11: {
$b12: {
if (($code === 9 || $code === 32)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b12;
}
if (!(($code === 10 || $code === 13))) break $b11;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v20 = (peg$const$layout.spansLines);
if (!$v20) break $b11;
}
continue $b10;
}
$at = $v18; $code = $v19;
break;
}
$v11 = $v17;
peg$stack[peg$top++] = $v11;
$v9++;
continue $b5;
}
$at = $v12; $code = $v13;
break;
}
$v8 = peg$take($v10);
$v21 = (peg$const$layout.ascend());
if (!$v21) break $b1;
if (!($code === 93)) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0 = (build.inlineArray($v8, $v3));
break $b0;
}
$at = $v1; $code = $v2;
}
$v22 = $at;
if (!($code === 123)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v23 = (peg$const$layout.descend($at));
if (!$v23) return peg$FAILED;
$b13: for (;;) {
{ while (($code === 9 || $code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 9 && $code <= 10 || $code === 13 || $code === 32))) break;
$v24 = $at; $v25 = $code;
$b14: {
$b15: {
if (($code === 9 || $code === 32)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b15;
}
if (!(($code === 10 || $code === 13))) break $b14;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v26 = (peg$const$layout.spansLines);
if (!$v26) break $b14;
}
continue $b13;
}
$at = $v24; $code = $v25;
break;
}
$v29 = peg$top;
$v28 = 0;
$b16: for (;;) {
$v31 = $at; $v32 = $code;
$b17: {
if ($v28 > 0) {
if (!($code === 44)) break $b17;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b18: for (;;) {
{ while (($code === 9 || $code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 9 && $code <= 10 || $code === 13 || $code === 32))) break;
$v33 = $at; $v34 = $code;
$b19: {
$b20: {
if (($code === 9 || $code === 32)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b20;
}
if (!(($code === 10 || $code === 13))) break $b19;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v35 = (peg$const$layout.spansLines);
if (!$v35) break $b19;
}
continue $b18;
}
$at = $v33; $code = $v34;
break;
}
}
$v37 = $at;
$b21: {
if (($code === 34 || $code === 39)) {
$v39 = $at; $v40 = $code;
$b22: {
if (($v38 = peg$parseQuoted($at)) === peg$FAILED) break $b22;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b21;
}
$at = $v39; $code = $v40;
}
$v54 = $at;
if ((($code === 34 || $code === 39 || $code === 91 || $code === 123))) break $b17;
$v43 = 0;
$b23: for (;;) {
{ while (($code >= 126 || $code >= 59 && $code <= 92 || $code >= 94 && $code <= 124 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 33 && $code <= 43 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12)) { $v43++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 126 || $code >= 59 && $code <= 92 || $code >= 94 && $code <= 124 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 33 && $code <= 43 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break;
$v44 = $at; $v45 = $code;
$b24: {

if (!(($code >= 126 || $code >= 59 && $code <= 92 || $code >= 94 && $code <= 124 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 33 && $code <= 43 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break $b24;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v43++;
continue $b23;
}
$at = $v44; $code = $v45;
break;
}
if ($v43 < 1) {  break $b17; }
$b25: for (;;) {
if (!(($code === 9 || $code === 32))) break;
$v46 = $at; $v47 = $code;
$b26: {
$v48 = 0;
$b27: for (;;) {
{ while (($code === 9 || $code === 32)) { $v48++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v49 = $at; $v50 = $code;
$b28: {
if (!(($code === 9 || $code === 32))) break $b28;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v48++;
continue $b27;
}
$at = $v49; $code = $v50;
break;
}
if ($v48 < 1) {  break $b26; }
$v51 = 0;
$b29: for (;;) {
{ while (($code >= 126 || $code >= 59 && $code <= 92 || $code >= 94 && $code <= 124 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 33 && $code <= 43 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12)) { $v51++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 126 || $code >= 59 && $code <= 92 || $code >= 94 && $code <= 124 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 33 && $code <= 43 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break;
$v52 = $at; $v53 = $code;
$b30: {

if (!(($code >= 126 || $code >= 59 && $code <= 92 || $code >= 94 && $code <= 124 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 33 && $code <= 43 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break $b30;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v51++;
continue $b29;
}
$at = $v52; $code = $v53;
break;
}
if ($v51 < 1) {  break $b26; }
continue $b25;
}
$at = $v46; $code = $v47;
break;
}
$v38 = String.prototype.slice.call($input, $v54, $at);
}
$v55 = (peg$const$layout.countKey($at));
if (!$v55) break $b17;
$b31: for (;;) {
{ while (($code === 9 || $code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 9 && $code <= 10 || $code === 13 || $code === 32))) break;
$v56 = $at; $v57 = $code;
$b32: {
$b33: {
if (($code === 9 || $code === 32)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b33;
}
if (!(($code === 10 || $code === 13))) break $b32;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v58 = (peg$const$layout.spansLines);
if (!$v58) break $b32;
}
continue $b31;
}
$at = $v56; $code = $v57;
break;
}
if (!($code === 58)) break $b17;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b34: for (;;) {
{ while (($code === 9 || $code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 9 && $code <= 10 || $code === 13 || $code === 32))) break;
$v59 = $at; $v60 = $code;
$b35: {
$b36: {
if (($code === 9 || $code === 32)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b36;
}
if (!(($code === 10 || $code === 13))) break $b35;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v61 = (peg$const$layout.spansLines);
if (!$v61) break $b35;
}
continue $b34;
}
$at = $v59; $code = $v60;
break;
}
if (($v62 = peg$parseInlineValue($at)) === peg$FAILED) break $b17;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v36 = (build.member($v38, $v62, $v37));
$b37: for (;;) {
{ while (($code === 9 || $code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 9 && $code <= 10 || $code === 13 || $code === 32))) break;
$v63 = $at; $v64 = $code;
$b38: {
$b39: {
if (($code === 9 || $code === 32)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b39;
}
if (!(($code === 10 || $code === 13))) break $b38;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v65 = (peg$const$layout.spansLines);
if (!$v65) break $b38;
}
continue $b37;
}
$at = $v63; $code = $v64;
break;
}
$v30 = $v36;
peg$stack[peg$top++] = $v30;
$v28++;
continue $b16;
}
$at = $v31; $code = $v32;
break;
}
$v27 = peg$take($v29);
$v66 = (peg$const$layout.ascend());
if (!$v66) return peg$FAILED;
if (!($code === 125)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0 = (build.inlineObject($v27, $v22));
}
peg$currPos = $at;
return $v0;
}
function peg$parseQuoted($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24, $v25, $v26, $v27, $v28, $v29, $v30, $v31, $v32, $v33, $v34, $v35, $v36, $v37, $v38, $v39, $v40, $v41, $v42, $v43, $v44, $v45, $v46, $v47, $v48, $v49, $v50, $v51, $v52, $v53, $v54;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: {
if (($code === 39)) {
$v1 = $at; $v2 = $code;
$b1: {
$v3 = $at;
if (!($code === 39)) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v14 = $at;
$b2: for (;;) {
{ while (($code >= 93 || $code >= 40 && $code <= 91 || $code >= 14 && $code <= 38 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 14 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12))) break;
$v5 = $at; $v6 = $code;
$b3: {
$b4: {
if (($code >= 93 || $code >= 40 && $code <= 91 || $code >= 14 && $code <= 38 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12)) {
$v7 = $at; $v8 = $code;
$b5: {

if (!(($code >= 93 || $code >= 40 && $code <= 91 || $code >= 14 && $code <= 38 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12))) break $b5;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b4;
}
$at = $v7; $code = $v8;
}
if (($code === 39)) {
$v9 = $at; $v10 = $code;
$b6: {
if (!($code === 39)) break $b6;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (!($code === 39)) break $b6;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b4;
}
$at = $v9; $code = $v10;
}
if (!($code === 92)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b7: {
if (($code === 34 || $code === 39 || $code === 47 || $code === 92 || $code === 98 || $code === 102 || $code === 110 || $code === 114 || $code === 116)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b7;
}
if (!($code === 117)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v11 = 0;
$b8: for (;;) {
if ($v11 >= 4) break;
if (!(($code >= 48 && $code <= 57 || $code >= 65 && $code <= 70 || $code >= 97 && $code <= 102))) break;
$v12 = $at; $v13 = $code;
$b9: {
if (!(($code >= 48 && $code <= 57 || $code >= 65 && $code <= 70 || $code >= 97 && $code <= 102))) break $b9;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v11++;
continue $b8;
}
$at = $v12; $code = $v13;
break;
}
if ($v11 < 4) {  break $b3; }
}
}
continue $b2;
}
$at = $v5; $code = $v6;
break;
}
$v4 = String.prototype.slice.call($input, $v14, $at);
$b10: {
if (($code === 39)) {
$v16 = $at; $v17 = $code;
$b11: {
$v19 = $at; $v20 = $code;
if (!($code === 39)) break $b11;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v19; $code = $v20;
if (!($code === 39)) break $b11;
$v18 = "'";
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v15 = $v18;
break $b10;
}
$at = $v16; $code = $v17;
}
$b12: {
if (($code === 92)) {
$v21 = $at; $v22 = $code;
$b13: {
$v25 = $at; $v26 = $code;
if (!($code === 92)) break $b13;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v25; $code = $v26;
$v23 = undefined;
$v27 = (false);
if (!$v27) break $b13;
$v24 = undefined;
$v15 = [$v23, $v24];
break $b12;
}
$at = $v21; $code = $v22;
}
$v28 = (false);
if (!$v28) break $b1;
$v15 = undefined;
}
}
$v0 = (build.string($v4, $v15));
break $b0;
}
$at = $v1; $code = $v2;
}
$v29 = $at;
if (!($code === 34)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v40 = $at;
$b14: for (;;) {
{ while (($code >= 93 || $code >= 35 && $code <= 91 || $code >= 14 && $code <= 33 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 14 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12))) break;
$v31 = $at; $v32 = $code;
$b15: {
$b16: {
if (($code >= 93 || $code >= 35 && $code <= 91 || $code >= 14 && $code <= 33 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12)) {
$v33 = $at; $v34 = $code;
$b17: {

if (!(($code >= 93 || $code >= 35 && $code <= 91 || $code >= 14 && $code <= 33 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12))) break $b17;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b16;
}
$at = $v33; $code = $v34;
}
if (($code === 34)) {
$v35 = $at; $v36 = $code;
$b18: {
if (!($code === 34)) break $b18;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (!($code === 34)) break $b18;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b16;
}
$at = $v35; $code = $v36;
}
if (!($code === 92)) break $b15;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b19: {
if (($code === 34 || $code === 39 || $code === 47 || $code === 92 || $code === 98 || $code === 102 || $code === 110 || $code === 114 || $code === 116)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b19;
}
if (!($code === 117)) break $b15;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v37 = 0;
$b20: for (;;) {
if ($v37 >= 4) break;
if (!(($code >= 48 && $code <= 57 || $code >= 65 && $code <= 70 || $code >= 97 && $code <= 102))) break;
$v38 = $at; $v39 = $code;
$b21: {
if (!(($code >= 48 && $code <= 57 || $code >= 65 && $code <= 70 || $code >= 97 && $code <= 102))) break $b21;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v37++;
continue $b20;
}
$at = $v38; $code = $v39;
break;
}
if ($v37 < 4) {  break $b15; }
}
}
continue $b14;
}
$at = $v31; $code = $v32;
break;
}
$v30 = String.prototype.slice.call($input, $v40, $at);
$b22: {
if (($code === 34)) {
$v42 = $at; $v43 = $code;
$b23: {
$v45 = $at; $v46 = $code;
if (!($code === 34)) break $b23;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v45; $code = $v46;
if (!($code === 34)) break $b23;
$v44 = "\"";
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v41 = $v44;
break $b22;
}
$at = $v42; $code = $v43;
}
$b24: {
if (($code === 92)) {
$v47 = $at; $v48 = $code;
$b25: {
$v51 = $at; $v52 = $code;
if (!($code === 92)) break $b25;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v51; $code = $v52;
$v49 = undefined;
$v53 = (false);
if (!$v53) break $b25;
$v50 = undefined;
$v41 = [$v49, $v50];
break $b24;
}
$at = $v47; $code = $v48;
}
$v54 = (false);
if (!$v54) return peg$FAILED;
$v41 = undefined;
}
}
$v0 = (build.string($v30, $v41));
}
peg$currPos = $at;
return $v0;
}
function peg$parseLiteral($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24, $v25, $v26;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: {
if (($code >= 48 && $code <= 57 || $code === 45)) {
$v1 = $at; $v2 = $code;
$b1: {
$v3 = $at;
$b2: {
if (($code === 45)) {
$v4 = $at; $v5 = $code;
$b3: {
if (!($code === 45)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2;
}
$at = $v4; $code = $v5;
}
}
$b4: {
if (($code === 48)) {
$v6 = $at; $v7 = $code;
$b5: {
if (!($code === 48)) break $b5;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b4;
}
$at = $v6; $code = $v7;
}
if (!(($code >= 49 && $code <= 57))) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b6: for (;;) {
{ while (($code >= 48 && $code <= 57)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 48 && $code <= 57))) break;
$v8 = $at; $v9 = $code;
$b7: {
if (!(($code >= 48 && $code <= 57))) break $b7;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b6;
}
$at = $v8; $code = $v9;
break;
}
}
$b8: {
if (($code === 46)) {
$v10 = $at; $v11 = $code;
$b9: {
if (!($code === 46)) break $b9;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v12 = 0;
$b10: for (;;) {
{ while (($code >= 48 && $code <= 57)) { $v12++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 48 && $code <= 57))) break;
$v13 = $at; $v14 = $code;
$b11: {
if (!(($code >= 48 && $code <= 57))) break $b11;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v12++;
continue $b10;
}
$at = $v13; $code = $v14;
break;
}
if ($v12 < 1) {  break $b9; }
break $b8;
}
$at = $v10; $code = $v11;
}
}
$b12: {
if (($code === 69 || $code === 101)) {
$v15 = $at; $v16 = $code;
$b13: {
if (!(($code === 69 || $code === 101))) break $b13;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b14: {
if (($code === 43 || $code === 45)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b14;
}
}
$v17 = 0;
$b15: for (;;) {
{ while (($code >= 48 && $code <= 57)) { $v17++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 48 && $code <= 57))) break;
$v18 = $at; $v19 = $code;
$b16: {
if (!(($code >= 48 && $code <= 57))) break $b16;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v17++;
continue $b15;
}
$at = $v18; $code = $v19;
break;
}
if ($v17 < 1) {  break $b13; }
break $b12;
}
$at = $v15; $code = $v16;
}
}
$v0 = (build.number(peg$input, ({ source: peg$scope.source, start: $v3, end: $at })));
break $b0;
}
$at = $v1; $code = $v2;
}
if (($code === 116)) {
$v20 = $at; $v21 = $code;
$b17: {
$v22 = $at;
if (!($code === 116 && $input.startsWith("true", $at))) break $b17;
$at += 4; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0 = (true);
break $b0;
}
$at = $v20; $code = $v21;
}
if (($code === 102)) {
$v23 = $at; $v24 = $code;
$b18: {
$v25 = $at;
if (!($code === 102 && $input.startsWith("false", $at))) break $b18;
$at += 5; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0 = (false);
break $b0;
}
$at = $v23; $code = $v24;
}
$v26 = $at;
if (!($code === 110 && $input.startsWith("null", $at))) return peg$FAILED;
$at += 4; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0 = (null);
}
peg$currPos = $at;
return $v0;
}
function peg$skipLineEnd($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v0 = $at; $v1 = $code;
$b1: {
$b2: {
if (($code === 32)) {
$v2 = $at; $v3 = $code;
$b3: {
if (!($code === 32)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2;
}
$at = $v2; $code = $v3;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v6 = $at; $v7 = $code;
$b4: {
$b5: {
if ($code === peg$first$fieldDelimiter) {
$v8 = $at; $v9 = $code;
$b6: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b6;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v8; $code = $v9;
}
if ($code === peg$first$recordDelimiter) {
$v10 = $at; $v11 = $code;
$b7: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b7;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v10; $code = $v11;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b4;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b1;
}
$at = $v6; $code = $v7;
}
if (!($code === 9)) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b0;
}
$at = $v0; $code = $v1;
break;
}
$b8: {
if (($code === 10 || $code === 13)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b8;
}
if (($code !== -1)) return peg$FAILED;
}
peg$currPos = $at;
return null;
}
function peg$skipName($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: {
if (($code === 34 || $code === 39)) {
$v0 = $at; $v1 = $code;
$b1: {
if (($v2 = peg$skipQuoted($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b0;
}
$at = $v0; $code = $v1;
}
if (($v3 = peg$skipNameText($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
peg$currPos = $at;
return null;
}
function peg$skipAnyCount($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: {
if (($code === 91)) {
$v0 = $at; $v1 = $code;
$b1: {
if (($v2 = peg$skipCount($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b0;
}
$at = $v0; $code = $v1;
}
if (($code === 123)) {
$v3 = $at; $v4 = $code;
$b2: {
if (($v5 = peg$skipKeyedCount($at)) === peg$FAILED) break $b2;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b0;
}
$at = $v3; $code = $v4;
}
if (($code === 91)) {
$v6 = $at; $v7 = $code;
$b3: {
if (($v8 = peg$skipEmptyCount($at)) === peg$FAILED) break $b3;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b0;
}
$at = $v6; $code = $v7;
}
if (($v9 = peg$skipEmptyKeyedCount($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
peg$currPos = $at;
return null;
}
function peg$skipTextEnd($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24, $v25, $v26, $v27, $v28, $v29, $v30, $v31, $v32, $v33, $v34, $v35, $v36, $v37, $v38, $v39, $v40, $v41, $v42, $v43, $v44;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: {
if (($code >= 9 && $code <= 10 || $code === 13 || $code === 32)) {
$v0 = $at; $v1 = $code;
$b1: {
$b2: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v2 = $at; $v3 = $code;
$b3: {
$b4: {
if (($code === 32)) {
$v4 = $at; $v5 = $code;
$b5: {
if (!($code === 32)) break $b5;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b4;
}
$at = $v4; $code = $v5;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v8 = $at; $v9 = $code;
$b6: {
$b7: {
if ($code === peg$first$fieldDelimiter) {
$v10 = $at; $v11 = $code;
$b8: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b8;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b7;
}
$at = $v10; $code = $v11;
}
if ($code === peg$first$recordDelimiter) {
$v12 = $at; $v13 = $code;
$b9: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b9;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b7;
}
$at = $v12; $code = $v13;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b6;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b3;
}
$at = $v8; $code = $v9;
}
if (!($code === 9)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b2;
}
$at = $v2; $code = $v3;
break;
}
$b10: {
if (($code === 13)) {
$v14 = $at; $v15 = $code;
$b11: {
if (!($code === 13 && $input.startsWith("\r\n", $at))) break $b11;
$at += 2; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b10;
}
$at = $v14; $code = $v15;
}
if (!(($code === 10 || $code === 13))) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$b12: for (;;) {
if (!(($code >= 9 && $code <= 10 || $code === 13 || $code === 32))) break;
$v16 = $at; $v17 = $code;
$b13: {
if (($v18 = peg$skipIgnoredLine($at)) === peg$FAILED) break $b13;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b12;
}
$at = $v16; $code = $v17;
break;
}
$b14: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v19 = $at; $v20 = $code;
$b15: {
$b16: {
if (($code === 32)) {
$v21 = $at; $v22 = $code;
$b17: {
if (!($code === 32)) break $b17;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b16;
}
$at = $v21; $code = $v22;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v25 = $at; $v26 = $code;
$b18: {
$b19: {
if ($code === peg$first$fieldDelimiter) {
$v27 = $at; $v28 = $code;
$b20: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b20;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b19;
}
$at = $v27; $code = $v28;
}
if ($code === peg$first$recordDelimiter) {
$v29 = $at; $v30 = $code;
$b21: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b21;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b19;
}
$at = $v29; $code = $v30;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b18;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b15;
}
$at = $v25; $code = $v26;
}
if (!($code === 9)) break $b15;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b14;
}
$at = $v19; $code = $v20;
break;
}
break $b0;
}
$at = $v0; $code = $v1;
}
$b22: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v31 = $at; $v32 = $code;
$b23: {
$b24: {
if (($code === 32)) {
$v33 = $at; $v34 = $code;
$b25: {
if (!($code === 32)) break $b25;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b24;
}
$at = $v33; $code = $v34;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v37 = $at; $v38 = $code;
$b26: {
$b27: {
if ($code === peg$first$fieldDelimiter) {
$v39 = $at; $v40 = $code;
$b28: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b28;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b27;
}
$at = $v39; $code = $v40;
}
if ($code === peg$first$recordDelimiter) {
$v41 = $at; $v42 = $code;
$b29: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b29;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b27;
}
$at = $v41; $code = $v42;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b26;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b23;
}
$at = $v37; $code = $v38;
}
if (!($code === 9)) break $b23;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b22;
}
$at = $v31; $code = $v32;
break;
}
}
if (($code !== -1)) return peg$FAILED;
peg$currPos = $at;
return null;
}
function peg$parseGroup($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24, $v25, $v26, $v27, $v28, $v29, $v30, $v31, $v32, $v33, $v34, $v35, $v36, $v37, $v38, $v39, $v40, $v41, $v42, $v43, $v44, $v45, $v46, $v47, $v48, $v49, $v50, $v51, $v52, $v53, $v54, $v55, $v56, $v57, $v58, $v59, $v60, $v61, $v62, $v63, $v64, $v65, $v66;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: {
if (($code >= 126 || $code >= 59 && $code <= 90 || $code >= 94 && $code <= 122 || $code >= 14 && $code <= 40 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43 || $code === 92 || $code === 124)) {
$v1 = $at; $v2 = $code;
$b1: {
$v3 = $at;
$b2: {
if (($code >= 126 || $code >= 59 && $code <= 90 || $code >= 94 && $code <= 122 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43 || $code === 92 || $code === 124)) {
$v5 = $at; $v6 = $code;
$b3: {
$v7 = $at;
$b4: {
if (($code === 34 || $code === 39)) {
$v9 = $at; $v10 = $code;
$b5: {
if (($v8 = peg$parseQuoted($at)) === peg$FAILED) break $b5;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b4;
}
$at = $v9; $code = $v10;
}
if (($code >= 48 && $code <= 57 || $code === 45 || $code === 102 || $code === 110 || $code === 116)) {
$v11 = $at; $v12 = $code;
$b6: {
if (($v13 = peg$parseLiteral($at)) === peg$FAILED) break $b6;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v14 = $at; $v15 = $code;
$b7: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v16 = $at; $v17 = $code;
$b8: {
$b9: {
if (($code === 32)) {
$v18 = $at; $v19 = $code;
$b10: {
if (!($code === 32)) break $b10;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b9;
}
$at = $v18; $code = $v19;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v22 = $at; $v23 = $code;
$b11: {
$b12: {
if ($code === peg$first$fieldDelimiter) {
$v24 = $at; $v25 = $code;
$b13: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b13;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b12;
}
$at = $v24; $code = $v25;
}
if ($code === peg$first$recordDelimiter) {
$v26 = $at; $v27 = $code;
$b14: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b14;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b12;
}
$at = $v26; $code = $v27;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b11;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b8;
}
$at = $v22; $code = $v23;
}
if (!($code === 9)) break $b8;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b7;
}
$at = $v16; $code = $v17;
break;
}
if (!($code === 40)) break $b6;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v14; $code = $v15;
$v8 = $v13;
break $b4;
}
$at = $v11; $code = $v12;
}
if (($code === 46)) {
$v31 = $at; $v32 = $code;
$b15: {
if (!($code === 46)) break $b15;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b3;
}
$at = $v31; $code = $v32;
}
if (($v28 = peg$parseNameText($at)) === peg$FAILED) break $b3;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v8 = $v28;
}
$v4 = (build.groupName($v8, peg$input.slice($v7, $at)));
break $b2;
}
$at = $v5; $code = $v6;
}
$v4 = null;
}
$b16: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v33 = $at; $v34 = $code;
$b17: {
$b18: {
if (($code === 32)) {
$v35 = $at; $v36 = $code;
$b19: {
if (!($code === 32)) break $b19;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b18;
}
$at = $v35; $code = $v36;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v39 = $at; $v40 = $code;
$b20: {
$b21: {
if ($code === peg$first$fieldDelimiter) {
$v41 = $at; $v42 = $code;
$b22: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b22;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b21;
}
$at = $v41; $code = $v42;
}
if ($code === peg$first$recordDelimiter) {
$v43 = $at; $v44 = $code;
$b23: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b23;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b21;
}
$at = $v43; $code = $v44;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b20;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b17;
}
$at = $v39; $code = $v40;
}
if (!($code === 9)) break $b17;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b16;
}
$at = $v33; $code = $v34;
break;
}
if (($v45 = peg$parseFields($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b24: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v46 = $at; $v47 = $code;
$b25: {
$b26: {
if (($code === 32)) {
$v48 = $at; $v49 = $code;
$b27: {
if (!($code === 32)) break $b27;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b26;
}
$at = $v48; $code = $v49;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v52 = $at; $v53 = $code;
$b28: {
$b29: {
if ($code === peg$first$fieldDelimiter) {
$v54 = $at; $v55 = $code;
$b30: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b30;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b29;
}
$at = $v54; $code = $v55;
}
if ($code === peg$first$recordDelimiter) {
$v56 = $at; $v57 = $code;
$b31: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b31;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b29;
}
$at = $v56; $code = $v57;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b28;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b25;
}
$at = $v52; $code = $v53;
}
if (!($code === 9)) break $b25;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b24;
}
$at = $v46; $code = $v47;
break;
}
if (($v58 = peg$parseCount($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v59 = peg$parseBody($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0 = (build.group($v4, $v58, $v45, $v59, $v3));
break $b0;
}
$at = $v1; $code = $v2;
}
$v60 = $at;
if (($code === 91)) {
$v63 = $at; $v64 = $code;
$b32: {
if (!($code === 91)) break $b32;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
return peg$FAILED;
}
$at = $v63; $code = $v64;
}
$b33: for (;;) {
{ while (($code >= 14 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 14 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12))) break;
$v65 = $at; $v66 = $code;
$b34: {
if (!(($code >= 14 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12))) break $b34;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b33;
}
$at = $v65; $code = $v66;
break;
}
$v0 = void (build.malformedGroup(peg$input.slice($v60, $at), $v60));
}
peg$currPos = $at;
return $v0;
}
function peg$parseTotal($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1 = $at;
if (($v2 = peg$parseCount($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0 = (build.total($v2, $v1));
peg$currPos = $at;
return $v0;
}
function peg$parseOfRow($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24, $v25, $v26, $v27, $v28, $v29, $v30, $v31, $v32, $v33, $v34, $v35, $v36, $v37, $v38, $v39, $v40, $v41, $v42, $v43, $v44, $v45, $v46, $v47, $v48, $v49, $v50, $v51, $v52, $v53, $v54, $v55, $v56, $v57, $v58, $v59, $v60, $v61, $v62, $v63, $v64, $v65, $v66, $v67, $v68, $v69, $v70, $v71, $v72;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: {
if (($code === 61)) {
$v1 = $at; $v2 = $code;
$b1: {
$v3 = $at;
if (!($code === 61)) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b2: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v4 = $at; $v5 = $code;
$b3: {
$b4: {
if (($code === 32)) {
$v6 = $at; $v7 = $code;
$b5: {
if (!($code === 32)) break $b5;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b4;
}
$at = $v6; $code = $v7;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v10 = $at; $v11 = $code;
$b6: {
$b7: {
if ($code === peg$first$fieldDelimiter) {
$v12 = $at; $v13 = $code;
$b8: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b8;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b7;
}
$at = $v12; $code = $v13;
}
if ($code === peg$first$recordDelimiter) {
$v14 = $at; $v15 = $code;
$b9: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b9;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b7;
}
$at = $v14; $code = $v15;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b6;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b3;
}
$at = $v10; $code = $v11;
}
if (!($code === 9)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b2;
}
$at = $v4; $code = $v5;
break;
}
if (($v16 = peg$parseOfValue($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b10: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v17 = $at; $v18 = $code;
$b11: {
$b12: {
if (($code === 32)) {
$v19 = $at; $v20 = $code;
$b13: {
if (!($code === 32)) break $b13;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b12;
}
$at = $v19; $code = $v20;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v23 = $at; $v24 = $code;
$b14: {
$b15: {
if ($code === peg$first$fieldDelimiter) {
$v25 = $at; $v26 = $code;
$b16: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b16;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b15;
}
$at = $v25; $code = $v26;
}
if ($code === peg$first$recordDelimiter) {
$v27 = $at; $v28 = $code;
$b17: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b17;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b15;
}
$at = $v27; $code = $v28;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b14;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b11;
}
$at = $v23; $code = $v24;
}
if (!($code === 9)) break $b11;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b10;
}
$at = $v17; $code = $v18;
break;
}
$v0 = (build.given($v16, $v3));
break $b0;
}
$at = $v1; $code = $v2;
}
if (($code === 126)) {
$v29 = $at; $v30 = $code;
$b18: {
$v31 = $at;
if (!($code === 126)) break $b18;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b19: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v32 = $at; $v33 = $code;
$b20: {
$b21: {
if (($code === 32)) {
$v34 = $at; $v35 = $code;
$b22: {
if (!($code === 32)) break $b22;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b21;
}
$at = $v34; $code = $v35;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v38 = $at; $v39 = $code;
$b23: {
$b24: {
if ($code === peg$first$fieldDelimiter) {
$v40 = $at; $v41 = $code;
$b25: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b25;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b24;
}
$at = $v40; $code = $v41;
}
if ($code === peg$first$recordDelimiter) {
$v42 = $at; $v43 = $code;
$b26: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b26;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b24;
}
$at = $v42; $code = $v43;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b23;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b20;
}
$at = $v38; $code = $v39;
}
if (!($code === 9)) break $b20;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b19;
}
$at = $v32; $code = $v33;
break;
}
$v44 = $at; $v45 = $code;
if (($v46 = peg$skipLineEnd($at)) === peg$FAILED) break $b18;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v44; $code = $v45;
$v0 = (build.tuple([], [], $v31));
break $b0;
}
$at = $v29; $code = $v30;
}
$v47 = $at; $v48 = $code;
$b27: {
$v49 = $at;
if (($code === 61)) {
$v52 = $at; $v53 = $code;
$b28: {
if (!($code === 61)) break $b28;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b27;
}
$at = $v52; $code = $v53;
}
$v56 = peg$top;
$v55 = 0;
$b29: for (;;) {
$v58 = $at; $v59 = $code;
$b30: {
if ($v55 > 0) {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b30;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v57 = peg$parseOfCell($at)) === peg$FAILED) break $b30;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
peg$stack[peg$top++] = $v57;
$v55++;
continue $b29;
}
$at = $v58; $code = $v59;
break;
}
if ($v55 < 1) { peg$top = $v56; break $b27; }
$v54 = peg$take($v56);
$v61 = peg$top;
$b31: for (;;) {
if (!($code === peg$first$fieldDelimiter)) break;
$v63 = $at; $v64 = $code;
$b32: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b32;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v65 = peg$parseNamedCell($at)) === peg$FAILED) break $b32;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v62 = $v65;
peg$stack[peg$top++] = $v62;
continue $b31;
}
$at = $v63; $code = $v64;
break;
}
$v60 = peg$take($v61);
$v0 = (build.tuple($v54, $v60, $v49));
break $b0;
}
$at = $v47; $code = $v48;
$v66 = $at;
$v69 = peg$top;
$v68 = 0;
$b33: for (;;) {
$v71 = $at; $v72 = $code;
$b34: {
if ($v68 > 0) {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b34;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v70 = peg$parseNamedCell($at)) === peg$FAILED) break $b34;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
peg$stack[peg$top++] = $v70;
$v68++;
continue $b33;
}
$at = $v71; $code = $v72;
break;
}
if ($v68 < 1) { peg$top = $v69; return peg$FAILED; }
$v67 = peg$take($v69);
$v0 = (build.tuple([], $v67, $v66));
}
peg$currPos = $at;
return $v0;
}
function peg$parseOfRun($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1 = $at;
if (($v2 = peg$parseRunHeader($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: {
$v4 = $at; $v5 = $code;
$b1: {
if (($code >= 9 && $code <= 10 || $code === -1 || $code === 13 || $code === 32)) {
if (($v7 = peg$skipFirstOfRow($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v9 = peg$top;
$v8 = 0;
$b2: for (;;) {
$v11 = $at; $v12 = $code;
$b3: {
if ($v8 > 0) {
if (($v13 = peg$skipChildLine($at)) === peg$FAILED) break $b3;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v10 = peg$parseOfRow($at)) === peg$FAILED) break $b3;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
peg$stack[peg$top++] = $v10;
$v8++;
continue $b2;
}
$at = $v11; $code = $v12;
break;
}
if ($v8 < 1) { peg$top = $v9; break $b1; }
$v6 = peg$take($v9);
$v3 = $v6;
break $b0;
}
$at = $v4; $code = $v5;
$v14 = $at;

$v3 = ([]);
}
$v0 = (build.run($v2, $v3));
peg$currPos = $at;
return $v0;
}
function peg$parseCount($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24, $v25, $v26, $v27, $v28, $v29;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (!($code === 91)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v2 = $at; $v3 = $code;
$b1: {
$b2: {
if (($code === 32)) {
$v4 = $at; $v5 = $code;
$b3: {
if (!($code === 32)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2;
}
$at = $v4; $code = $v5;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v8 = $at; $v9 = $code;
$b4: {
$b5: {
if ($code === peg$first$fieldDelimiter) {
$v10 = $at; $v11 = $code;
$b6: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b6;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v10; $code = $v11;
}
if ($code === peg$first$recordDelimiter) {
$v12 = $at; $v13 = $code;
$b7: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b7;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v12; $code = $v13;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b4;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b1;
}
$at = $v8; $code = $v9;
}
if (!($code === 9)) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b0;
}
$at = $v2; $code = $v3;
break;
}
$v14 = $at;
$v15 = 0;
$b8: for (;;) {
{ while (($code >= 48 && $code <= 57)) { $v15++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 48 && $code <= 57))) break;
$v16 = $at; $v17 = $code;
$b9: {
if (!(($code >= 48 && $code <= 57))) break $b9;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v15++;
continue $b8;
}
$at = $v16; $code = $v17;
break;
}
if ($v15 < 1) {  return peg$FAILED; }
$v1 = (Number(peg$input.slice($v14, $at)));
$b10: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v18 = $at; $v19 = $code;
$b11: {
$b12: {
if (($code === 32)) {
$v20 = $at; $v21 = $code;
$b13: {
if (!($code === 32)) break $b13;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b12;
}
$at = $v20; $code = $v21;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v24 = $at; $v25 = $code;
$b14: {
$b15: {
if ($code === peg$first$fieldDelimiter) {
$v26 = $at; $v27 = $code;
$b16: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b16;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b15;
}
$at = $v26; $code = $v27;
}
if ($code === peg$first$recordDelimiter) {
$v28 = $at; $v29 = $code;
$b17: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b17;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b15;
}
$at = $v28; $code = $v29;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b14;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b11;
}
$at = $v24; $code = $v25;
}
if (!($code === 9)) break $b11;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b10;
}
$at = $v18; $code = $v19;
break;
}
if (!($code === 93)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0 = $v1;
peg$currPos = $at;
return $v0;
}
function peg$parseEmptyCount($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1 = $at;
if (!($code === 91)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v2 = $at; $v3 = $code;
$b1: {
$b2: {
if (($code === 32)) {
$v4 = $at; $v5 = $code;
$b3: {
if (!($code === 32)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2;
}
$at = $v4; $code = $v5;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v8 = $at; $v9 = $code;
$b4: {
$b5: {
if ($code === peg$first$fieldDelimiter) {
$v10 = $at; $v11 = $code;
$b6: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b6;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v10; $code = $v11;
}
if ($code === peg$first$recordDelimiter) {
$v12 = $at; $v13 = $code;
$b7: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b7;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v12; $code = $v13;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b4;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b1;
}
$at = $v8; $code = $v9;
}
if (!($code === 9)) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b0;
}
$at = $v2; $code = $v3;
break;
}
if (!($code === 93)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0 = (null);
peg$currPos = $at;
return $v0;
}
function peg$parseFields($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24, $v25, $v26, $v27, $v28, $v29, $v30, $v31, $v32, $v33, $v34, $v35, $v36, $v37;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (!($code === 40)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v2 = $at; $v3 = $code;
$b1: {
$b2: {
if (($code === 32)) {
$v4 = $at; $v5 = $code;
$b3: {
if (!($code === 32)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2;
}
$at = $v4; $code = $v5;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v8 = $at; $v9 = $code;
$b4: {
$b5: {
if ($code === peg$first$fieldDelimiter) {
$v10 = $at; $v11 = $code;
$b6: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b6;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v10; $code = $v11;
}
if ($code === peg$first$recordDelimiter) {
$v12 = $at; $v13 = $code;
$b7: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b7;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v12; $code = $v13;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b4;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b1;
}
$at = $v8; $code = $v9;
}
if (!($code === 9)) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b0;
}
$at = $v2; $code = $v3;
break;
}
$v15 = peg$top;
$v14 = 0;
$b8: for (;;) {
$v17 = $at; $v18 = $code;
$b9: {
if ($v14 > 0) {
if (($v19 = peg$skipComma($at)) === peg$FAILED) break $b9;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v20 = $at;
$b10: {
if (($code === 46)) {
$v22 = $at; $v23 = $code;
$b11: {
if (!($code === 46)) break $b11;
$v21 = ".";
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b10;
}
$at = $v22; $code = $v23;
}
$v21 = null;
}
if (($v24 = peg$parseName($at)) === peg$FAILED) break $b9;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v25 = (peg$const$layout.countKey($at));
if (!$v25) break $b9;
$v16 = (build.field($v24, $v21 !== null, $v20));
peg$stack[peg$top++] = $v16;
$v14++;
continue $b8;
}
$at = $v17; $code = $v18;
break;
}
$v1 = peg$take($v15);
$b12: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v26 = $at; $v27 = $code;
$b13: {
$b14: {
if (($code === 32)) {
$v28 = $at; $v29 = $code;
$b15: {
if (!($code === 32)) break $b15;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b14;
}
$at = $v28; $code = $v29;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v32 = $at; $v33 = $code;
$b16: {
$b17: {
if ($code === peg$first$fieldDelimiter) {
$v34 = $at; $v35 = $code;
$b18: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b18;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b17;
}
$at = $v34; $code = $v35;
}
if ($code === peg$first$recordDelimiter) {
$v36 = $at; $v37 = $code;
$b19: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b19;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b17;
}
$at = $v36; $code = $v37;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b16;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b13;
}
$at = $v32; $code = $v33;
}
if (!($code === 9)) break $b13;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b12;
}
$at = $v26; $code = $v27;
break;
}
if (!($code === 41)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0 = $v1;
peg$currPos = $at;
return $v0;
}
function peg$parseBody($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: {
if (($code === 9 || $code === 32 || $code === 58)) {
$v1 = $at; $v2 = $code;
$b1: {
$v3 = $at;
if (($v4 = peg$skipColon($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v5 = peg$parseRows($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v6 = peg$parseSections($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0 = (build.body($v5, $v6));
break $b0;
}
$at = $v1; $code = $v2;
}
$v7 = $at;
if (($v8 = peg$parseRunFields($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b2: {
if (($code >= 9 && $code <= 10 || $code === 13 || $code === 32)) {
$v10 = $at; $v11 = $code;
$b3: {
if (($v14 = peg$skipIndent($at)) === peg$FAILED) break $b3;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v16 = peg$top;
$v15 = 0;
$b4: for (;;) {
$v18 = $at; $v19 = $code;
$b5: {
if ($v15 > 0) {
if (($v20 = peg$skipNextSibling($at)) === peg$FAILED) break $b5;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v21 = $at;
if (($v22 = peg$parseRunHeader($at)) === peg$FAILED) break $b5;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v23 = peg$parseRows($at)) === peg$FAILED) break $b5;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v17 = (build.run($v22, $v23));
peg$stack[peg$top++] = $v17;
$v15++;
continue $b4;
}
$at = $v18; $code = $v19;
break;
}
$v12 = peg$take($v16);
if (($v13 = peg$parseRunSections($at)) === peg$FAILED) break $b3;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v24 = (peg$const$layout.dedent());
if (!$v24) break $b3;
$v9 = [$v12, $v13];
break $b2;
}
$at = $v10; $code = $v11;
}
$v9 = null;
}
$v0 = (build.runs($v8, $v9));
}
peg$currPos = $at;
return $v0;
}
function peg$parseKeyedCount($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24, $v25, $v26, $v27, $v28, $v29;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (!($code === 123)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v2 = $at; $v3 = $code;
$b1: {
$b2: {
if (($code === 32)) {
$v4 = $at; $v5 = $code;
$b3: {
if (!($code === 32)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2;
}
$at = $v4; $code = $v5;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v8 = $at; $v9 = $code;
$b4: {
$b5: {
if ($code === peg$first$fieldDelimiter) {
$v10 = $at; $v11 = $code;
$b6: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b6;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v10; $code = $v11;
}
if ($code === peg$first$recordDelimiter) {
$v12 = $at; $v13 = $code;
$b7: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b7;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v12; $code = $v13;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b4;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b1;
}
$at = $v8; $code = $v9;
}
if (!($code === 9)) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b0;
}
$at = $v2; $code = $v3;
break;
}
$v14 = $at;
$v15 = 0;
$b8: for (;;) {
{ while (($code >= 48 && $code <= 57)) { $v15++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 48 && $code <= 57))) break;
$v16 = $at; $v17 = $code;
$b9: {
if (!(($code >= 48 && $code <= 57))) break $b9;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v15++;
continue $b8;
}
$at = $v16; $code = $v17;
break;
}
if ($v15 < 1) {  return peg$FAILED; }
$v1 = (Number(peg$input.slice($v14, $at)));
$b10: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v18 = $at; $v19 = $code;
$b11: {
$b12: {
if (($code === 32)) {
$v20 = $at; $v21 = $code;
$b13: {
if (!($code === 32)) break $b13;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b12;
}
$at = $v20; $code = $v21;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v24 = $at; $v25 = $code;
$b14: {
$b15: {
if ($code === peg$first$fieldDelimiter) {
$v26 = $at; $v27 = $code;
$b16: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b16;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b15;
}
$at = $v26; $code = $v27;
}
if ($code === peg$first$recordDelimiter) {
$v28 = $at; $v29 = $code;
$b17: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b17;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b15;
}
$at = $v28; $code = $v29;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b14;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b11;
}
$at = $v24; $code = $v25;
}
if (!($code === 9)) break $b11;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b10;
}
$at = $v18; $code = $v19;
break;
}
if (!($code === 125)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0 = $v1;
peg$currPos = $at;
return $v0;
}
function peg$parseEmptyKeyedCount($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1 = $at;
if (!($code === 123)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v2 = $at; $v3 = $code;
$b1: {
$b2: {
if (($code === 32)) {
$v4 = $at; $v5 = $code;
$b3: {
if (!($code === 32)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2;
}
$at = $v4; $code = $v5;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v8 = $at; $v9 = $code;
$b4: {
$b5: {
if ($code === peg$first$fieldDelimiter) {
$v10 = $at; $v11 = $code;
$b6: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b6;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v10; $code = $v11;
}
if ($code === peg$first$recordDelimiter) {
$v12 = $at; $v13 = $code;
$b7: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b7;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v12; $code = $v13;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b4;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b1;
}
$at = $v8; $code = $v9;
}
if (!($code === 9)) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b0;
}
$at = $v2; $code = $v3;
break;
}
if (!($code === 125)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0 = (null);
peg$currPos = $at;
return $v0;
}
function peg$skipColon($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v0 = $at; $v1 = $code;
$b1: {
$b2: {
if (($code === 32)) {
$v2 = $at; $v3 = $code;
$b3: {
if (!($code === 32)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2;
}
$at = $v2; $code = $v3;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v6 = $at; $v7 = $code;
$b4: {
$b5: {
if ($code === peg$first$fieldDelimiter) {
$v8 = $at; $v9 = $code;
$b6: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b6;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v8; $code = $v9;
}
if ($code === peg$first$recordDelimiter) {
$v10 = $at; $v11 = $code;
$b7: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b7;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v10; $code = $v11;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b4;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b1;
}
$at = $v6; $code = $v7;
}
if (!($code === 9)) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b0;
}
$at = $v0; $code = $v1;
break;
}
if (!($code === 58)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
peg$currPos = $at;
return null;
}
function peg$parseKeyedRows($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24, $v25, $v26, $v27, $v28, $v29, $v30, $v31;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: {
$v1 = $at; $v2 = $code;
$b1: {
if (($code >= 9 && $code <= 10 || $code === -1 || $code === 13 || $code === 32)) {
if (($v4 = peg$skipFirstRow($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v6 = peg$top;
$v5 = 0;
$b2: for (;;) {
$v8 = $at; $v9 = $code;
$b3: {
if ($v5 > 0) {
if (($v10 = peg$skipNextRow($at)) === peg$FAILED) break $b3;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v11 = $at;
if (($v12 = peg$parseRowKey($at)) === peg$FAILED) break $b3;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b4: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v13 = $at; $v14 = $code;
$b5: {
$b6: {
if (($code === 32)) {
$v15 = $at; $v16 = $code;
$b7: {
if (!($code === 32)) break $b7;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b6;
}
$at = $v15; $code = $v16;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v19 = $at; $v20 = $code;
$b8: {
$b9: {
if ($code === peg$first$fieldDelimiter) {
$v21 = $at; $v22 = $code;
$b10: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b10;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b9;
}
$at = $v21; $code = $v22;
}
if ($code === peg$first$recordDelimiter) {
$v23 = $at; $v24 = $code;
$b11: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b11;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b9;
}
$at = $v23; $code = $v24;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b8;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b5;
}
$at = $v19; $code = $v20;
}
if (!($code === 9)) break $b5;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b4;
}
$at = $v13; $code = $v14;
break;
}
$v26 = peg$top;
$b12: for (;;) {
if (!($code === peg$first$fieldDelimiter)) break;
$v28 = $at; $v29 = $code;
$b13: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b13;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v30 = peg$parseCell($at)) === peg$FAILED) break $b13;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v27 = $v30;
peg$stack[peg$top++] = $v27;
continue $b12;
}
$at = $v28; $code = $v29;
break;
}
$v25 = peg$take($v26);
$v7 = (build.keyedRow($v12, $v25, $v11));
peg$stack[peg$top++] = $v7;
$v5++;
continue $b2;
}
$at = $v8; $code = $v9;
break;
}
if ($v5 < 1) { peg$top = $v6; break $b1; }
$v3 = peg$take($v6);
$v0 = $v3;
break $b0;
}
$at = $v1; $code = $v2;
$v31 = $at;

$v0 = ([]);
}
peg$currPos = $at;
return $v0;
}
function peg$parseSections($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: {
if (($code >= 9 && $code <= 10 || $code === 13 || $code === 32)) {
$v1 = $at; $v2 = $code;
$b1: {
$v4 = $at; $v5 = $code;
if (($v6 = peg$skipChildLine($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v7 = peg$skipSectionStart($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v4; $code = $v5;
if (($v8 = peg$skipIndent($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v9 = (peg$const$layout.descend($at));
if (!$v9) break $b1;
$v11 = peg$top;
$v10 = 0;
$b2: for (;;) {
$v13 = $at; $v14 = $code;
$b3: {
if ($v10 > 0) {
if (($v15 = peg$skipNextSibling($at)) === peg$FAILED) break $b3;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v12 = peg$parseSection($at)) === peg$FAILED) break $b3;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
peg$stack[peg$top++] = $v12;
$v10++;
continue $b2;
}
$at = $v13; $code = $v14;
break;
}
$v3 = peg$take($v11);
$v16 = (peg$const$layout.ascend());
if (!$v16) break $b1;
$v17 = (peg$const$layout.dedent());
if (!$v17) break $b1;
$v0 = $v3;
break $b0;
}
$at = $v1; $code = $v2;
}
$v18 = $at;

$v0 = ([]);
}
peg$currPos = $at;
return $v0;
}
function peg$parseRunFields($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24, $v25, $v26, $v27, $v28, $v29, $v30, $v31, $v32, $v33;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v2 = $at; $v3 = $code;
$b1: {
$b2: {
if (($code === 32)) {
$v4 = $at; $v5 = $code;
$b3: {
if (!($code === 32)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2;
}
$at = $v4; $code = $v5;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v8 = $at; $v9 = $code;
$b4: {
$b5: {
if ($code === peg$first$fieldDelimiter) {
$v10 = $at; $v11 = $code;
$b6: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b6;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v10; $code = $v11;
}
if ($code === peg$first$recordDelimiter) {
$v12 = $at; $v13 = $code;
$b7: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b7;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v12; $code = $v13;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b4;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b1;
}
$at = $v8; $code = $v9;
}
if (!($code === 9)) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b0;
}
$at = $v2; $code = $v3;
break;
}
if (($v14 = peg$skipBy($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b8: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v15 = $at; $v16 = $code;
$b9: {
$b10: {
if (($code === 32)) {
$v17 = $at; $v18 = $code;
$b11: {
if (!($code === 32)) break $b11;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b10;
}
$at = $v17; $code = $v18;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v21 = $at; $v22 = $code;
$b12: {
$b13: {
if ($code === peg$first$fieldDelimiter) {
$v23 = $at; $v24 = $code;
$b14: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b14;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b13;
}
$at = $v23; $code = $v24;
}
if ($code === peg$first$recordDelimiter) {
$v25 = $at; $v26 = $code;
$b15: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b15;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b13;
}
$at = $v25; $code = $v26;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b12;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b9;
}
$at = $v21; $code = $v22;
}
if (!($code === 9)) break $b9;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b8;
}
$at = $v15; $code = $v16;
break;
}
$v28 = peg$top;
$v27 = 0;
$b16: for (;;) {
$v30 = $at; $v31 = $code;
$b17: {
if ($v27 > 0) {
if (($v32 = peg$skipComma($at)) === peg$FAILED) break $b17;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v29 = peg$parseFieldName($at)) === peg$FAILED) break $b17;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
peg$stack[peg$top++] = $v29;
$v27++;
continue $b16;
}
$at = $v30; $code = $v31;
break;
}
if ($v27 < 1) { peg$top = $v28; return peg$FAILED; }
$v1 = peg$take($v28);
if (($v33 = peg$skipColon($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0 = $v1;
peg$currPos = $at;
return $v0;
}
function peg$skipIndent($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v0 = peg$parseLineBreak($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1 = (peg$const$layout.indent($v0));
if (!$v1) return peg$FAILED;
peg$currPos = $at;
return null;
}
function peg$skipNextSibling($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v0 = peg$parseLineBreak($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1 = (peg$const$layout.isAligned($v0));
if (!$v1) return peg$FAILED;
peg$currPos = $at;
return null;
}
function peg$parseRunHeader($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24, $v25, $v26, $v27, $v28, $v29, $v30, $v31, $v32, $v33, $v34, $v35, $v36, $v37, $v38, $v39, $v40, $v41, $v42, $v43, $v44, $v45, $v46, $v47, $v48, $v49, $v50, $v51, $v52, $v53, $v54, $v55, $v56, $v57, $v58, $v59, $v60, $v61, $v62, $v63, $v64, $v65, $v66, $v67, $v68, $v69, $v70, $v71, $v72, $v73, $v74, $v75, $v76;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1 = $at;
if (($code === 46)) {
$v4 = $at; $v5 = $code;
$b0: {
if (($v6 = peg$skipSectionStart($at)) === peg$FAILED) break $b0;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
return peg$FAILED;
}
$at = $v4; $code = $v5;
}
$v9 = peg$top;
$v8 = 0;
$b1: for (;;) {
$v11 = $at; $v12 = $code;
$b2: {
if ($v8 > 0) {
if (($v13 = peg$skipComma($at)) === peg$FAILED) break $b2;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$b3: {
if (($code === 34 || $code === 39)) {
$v14 = $at; $v15 = $code;
$b4: {
if (($v10 = peg$parseQuoted($at)) === peg$FAILED) break $b4;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b3;
}
$at = $v14; $code = $v15;
}
if ($code === peg$first$missingValue) {
$v16 = $at; $v17 = $code;
$b5: {
$v18 = $at;
if (!($code === peg$first$missingValue && (peg$length$missingValue === 1 || $input.startsWith(peg$text$missingValue, $at)))) break $b5;
$at += peg$length$missingValue; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v19 = $at; $v20 = $code;
if (($v21 = peg$skipLabelEnd($at)) === peg$FAILED) break $b5;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v19; $code = $v20;
$v10 = (undefined);
break $b3;
}
$at = $v16; $code = $v17;
}
if (($code >= 48 && $code <= 57 || $code === 45 || $code === 102 || $code === 110 || $code === 116)) {
$v22 = $at; $v23 = $code;
$b6: {
if (($v24 = peg$parseLiteral($at)) === peg$FAILED) break $b6;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v25 = $at; $v26 = $code;
if (($v27 = peg$skipLabelEnd($at)) === peg$FAILED) break $b6;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v25; $code = $v26;
$v10 = $v24;
break $b3;
}
$at = $v22; $code = $v23;
}
if (($code >= 92 || $code >= 45 && $code <= 90 || $code >= 14 && $code <= 31 || $code >= 33 && $code <= 43 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12)) {
$v28 = $at; $v29 = $code;
$b7: {
$v61 = $at;
if ((($code === 34 || $code === 39 || $code === 123))) break $b7;
$v32 = 0;
$b8: for (;;) {
{ const $stop0 = peg$first$fieldDelimiter | 0; while (($code >= 92 || $code >= 45 && $code <= 90 || $code >= 14 && $code <= 31 || $code >= 33 && $code <= 43 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12) && $code !== $stop0) { $v32++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 92 || $code >= 45 && $code <= 90 || $code >= 14 && $code <= 31 || $code >= 33 && $code <= 43 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break;
$v33 = $at; $v34 = $code;
$b9: {
if ($code === peg$first$fieldDelimiter) {
$v37 = $at; $v38 = $code;
$b10: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b10;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b9;
}
$at = $v37; $code = $v38;
}

if (!(($code >= 92 || $code >= 45 && $code <= 90 || $code >= 14 && $code <= 31 || $code >= 33 && $code <= 43 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break $b9;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v32++;
continue $b8;
}
$at = $v33; $code = $v34;
break;
}
if ($v32 < 1) {  break $b7; }
$b11: for (;;) {
if (!(($code === 9 || $code === 32))) break;
$v39 = $at; $v40 = $code;
$b12: {
$v41 = 0;
$b13: for (;;) {
{ while (($code === 32)) { $v41++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v42 = $at; $v43 = $code;
$b14: {
$b15: {
if (($code === 32)) {
$v44 = $at; $v45 = $code;
$b16: {
if (!($code === 32)) break $b16;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b15;
}
$at = $v44; $code = $v45;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v48 = $at; $v49 = $code;
$b17: {
$b18: {
if ($code === peg$first$fieldDelimiter) {
$v50 = $at; $v51 = $code;
$b19: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b19;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b18;
}
$at = $v50; $code = $v51;
}
if ($code === peg$first$recordDelimiter) {
$v52 = $at; $v53 = $code;
$b20: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b20;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b18;
}
$at = $v52; $code = $v53;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b17;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b14;
}
$at = $v48; $code = $v49;
}
if (!($code === 9)) break $b14;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v41++;
continue $b13;
}
$at = $v42; $code = $v43;
break;
}
if ($v41 < 1) {  break $b12; }
$v54 = 0;
$b21: for (;;) {
{ const $stop0 = peg$first$fieldDelimiter | 0; while (($code >= 92 || $code >= 45 && $code <= 90 || $code >= 14 && $code <= 31 || $code >= 33 && $code <= 43 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12) && $code !== $stop0) { $v54++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 92 || $code >= 45 && $code <= 90 || $code >= 14 && $code <= 31 || $code >= 33 && $code <= 43 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break;
$v55 = $at; $v56 = $code;
$b22: {
if ($code === peg$first$fieldDelimiter) {
$v59 = $at; $v60 = $code;
$b23: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b23;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b22;
}
$at = $v59; $code = $v60;
}

if (!(($code >= 92 || $code >= 45 && $code <= 90 || $code >= 14 && $code <= 31 || $code >= 33 && $code <= 43 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break $b22;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v54++;
continue $b21;
}
$at = $v55; $code = $v56;
break;
}
if ($v54 < 1) {  break $b12; }
continue $b11;
}
$at = $v39; $code = $v40;
break;
}
$v10 = String.prototype.slice.call($input, $v61, $at);
break $b3;
}
$at = $v28; $code = $v29;
}
$v62 = $at;

$v10 = (undefined);
}
peg$stack[peg$top++] = $v10;
$v8++;
continue $b1;
}
$at = $v11; $code = $v12;
break;
}
if ($v8 < 1) { peg$top = $v9; return peg$FAILED; }
$v7 = peg$take($v9);
$b24: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v63 = $at; $v64 = $code;
$b25: {
$b26: {
if (($code === 32)) {
$v65 = $at; $v66 = $code;
$b27: {
if (!($code === 32)) break $b27;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b26;
}
$at = $v65; $code = $v66;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v69 = $at; $v70 = $code;
$b28: {
$b29: {
if ($code === peg$first$fieldDelimiter) {
$v71 = $at; $v72 = $code;
$b30: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b30;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b29;
}
$at = $v71; $code = $v72;
}
if ($code === peg$first$recordDelimiter) {
$v73 = $at; $v74 = $code;
$b31: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b31;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b29;
}
$at = $v73; $code = $v74;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b28;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b25;
}
$at = $v69; $code = $v70;
}
if (!($code === 9)) break $b25;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b24;
}
$at = $v63; $code = $v64;
break;
}
if (($v75 = peg$parseCount($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v76 = peg$skipColon($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0 = (build.runHeader($v7, $v75, $v1));
peg$currPos = $at;
return $v0;
}
function peg$parseRunSections($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v2 = (peg$const$layout.descend($at));
if (!$v2) return peg$FAILED;
$v3 = peg$top;
$b0: for (;;) {
if (!(($code >= 9 && $code <= 10 || $code === 13 || $code === 32))) break;
$v5 = $at; $v6 = $code;
$b1: {
if (($v8 = peg$skipNextSibling($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v7 = peg$parseSection($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v4 = $v7;
peg$stack[peg$top++] = $v4;
continue $b0;
}
$at = $v5; $code = $v6;
break;
}
$v1 = peg$take($v3);
$v9 = (peg$const$layout.ascend());
if (!$v9) return peg$FAILED;
$v0 = $v1;
peg$currPos = $at;
return $v0;
}
function peg$parseTypeName($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24, $v25, $v26, $v27, $v28, $v29, $v30, $v31, $v32, $v33, $v34, $v35, $v36, $v37, $v38, $v39, $v40, $v41, $v42, $v43, $v44, $v45, $v46, $v47, $v48, $v49, $v50;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: {
if (($code === 34 || $code === 39)) {
$v1 = $at; $v2 = $code;
$b1: {
if (($v0 = peg$parseQuoted($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b0;
}
$at = $v1; $code = $v2;
}
$v50 = $at;
if (($code === 34 || $code === 39 || $code === 98)) {
$v5 = $at; $v6 = $code;
$b2: {
$b3: {
if (($code === 34 || $code === 39)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b3;
}
if (($v7 = peg$skipBy($at)) === peg$FAILED) break $b2;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
return peg$FAILED;
}
$at = $v5; $code = $v6;
}
$v8 = 0;
$b4: for (;;) {
{ const $stop0 = peg$first$fieldDelimiter | 0; const $stop1 = peg$first$recordDelimiter | 0; const $stop2 = peg$first$nestedDelimiter | 0; while (($code >= 126 || $code >= 59 && $code <= 90 || $code >= 94 && $code <= 122 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43 || $code === 92 || $code === 124) && $code !== $stop0 && $code !== $stop1 && $code !== $stop2) { $v8++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 126 || $code >= 59 && $code <= 90 || $code >= 94 && $code <= 122 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43 || $code === 92 || $code === 124))) break;
$v9 = $at; $v10 = $code;
$b5: {
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v13 = $at; $v14 = $code;
$b6: {
$b7: {
if ($code === peg$first$fieldDelimiter) {
$v15 = $at; $v16 = $code;
$b8: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b8;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b7;
}
$at = $v15; $code = $v16;
}
if ($code === peg$first$recordDelimiter) {
$v17 = $at; $v18 = $code;
$b9: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b9;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b7;
}
$at = $v17; $code = $v18;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b6;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b5;
}
$at = $v13; $code = $v14;
}

if (!(($code >= 126 || $code >= 59 && $code <= 90 || $code >= 94 && $code <= 122 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43 || $code === 92 || $code === 124))) break $b5;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v8++;
continue $b4;
}
$at = $v9; $code = $v10;
break;
}
if ($v8 < 1) {  return peg$FAILED; }
$b10: for (;;) {
if (!(($code === 9 || $code === 32))) break;
$v19 = $at; $v20 = $code;
$b11: {
$v21 = 0;
$b12: for (;;) {
{ while (($code === 32)) { $v21++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v22 = $at; $v23 = $code;
$b13: {
$b14: {
if (($code === 32)) {
$v24 = $at; $v25 = $code;
$b15: {
if (!($code === 32)) break $b15;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b14;
}
$at = $v24; $code = $v25;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v28 = $at; $v29 = $code;
$b16: {
$b17: {
if ($code === peg$first$fieldDelimiter) {
$v30 = $at; $v31 = $code;
$b18: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b18;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b17;
}
$at = $v30; $code = $v31;
}
if ($code === peg$first$recordDelimiter) {
$v32 = $at; $v33 = $code;
$b19: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b19;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b17;
}
$at = $v32; $code = $v33;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b16;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b13;
}
$at = $v28; $code = $v29;
}
if (!($code === 9)) break $b13;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v21++;
continue $b12;
}
$at = $v22; $code = $v23;
break;
}
if ($v21 < 1) {  break $b11; }
if (($code === 98)) {
$v36 = $at; $v37 = $code;
$b20: {
if (($v38 = peg$skipBy($at)) === peg$FAILED) break $b20;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b11;
}
$at = $v36; $code = $v37;
}
$v39 = 0;
$b21: for (;;) {
{ const $stop0 = peg$first$fieldDelimiter | 0; const $stop1 = peg$first$recordDelimiter | 0; const $stop2 = peg$first$nestedDelimiter | 0; while (($code >= 126 || $code >= 59 && $code <= 90 || $code >= 94 && $code <= 122 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43 || $code === 92 || $code === 124) && $code !== $stop0 && $code !== $stop1 && $code !== $stop2) { $v39++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 126 || $code >= 59 && $code <= 90 || $code >= 94 && $code <= 122 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43 || $code === 92 || $code === 124))) break;
$v40 = $at; $v41 = $code;
$b22: {
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v44 = $at; $v45 = $code;
$b23: {
$b24: {
if ($code === peg$first$fieldDelimiter) {
$v46 = $at; $v47 = $code;
$b25: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b25;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b24;
}
$at = $v46; $code = $v47;
}
if ($code === peg$first$recordDelimiter) {
$v48 = $at; $v49 = $code;
$b26: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b26;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b24;
}
$at = $v48; $code = $v49;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b23;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b22;
}
$at = $v44; $code = $v45;
}

if (!(($code >= 126 || $code >= 59 && $code <= 90 || $code >= 94 && $code <= 122 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43 || $code === 92 || $code === 124))) break $b22;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v39++;
continue $b21;
}
$at = $v40; $code = $v41;
break;
}
if ($v39 < 1) {  break $b11; }
continue $b10;
}
$at = $v19; $code = $v20;
break;
}
$v0 = String.prototype.slice.call($input, $v50, $at);
}
peg$currPos = $at;
return $v0;
}
function peg$skipBy($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (!($code === 98 && $input.startsWith("by", $at))) return peg$FAILED;
$at += 2; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0 = $at; $v1 = $code;
$b0: {
if (($code === 9 || $code === 32)) {
$v2 = $at; $v3 = $code;
$b1: {
$b2: {
if (($code === 32)) {
$v4 = $at; $v5 = $code;
$b3: {
if (!($code === 32)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2;
}
$at = $v4; $code = $v5;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v8 = $at; $v9 = $code;
$b4: {
$b5: {
if ($code === peg$first$fieldDelimiter) {
$v10 = $at; $v11 = $code;
$b6: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b6;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v10; $code = $v11;
}
if ($code === peg$first$recordDelimiter) {
$v12 = $at; $v13 = $code;
$b7: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b7;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v12; $code = $v13;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b4;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b1;
}
$at = $v8; $code = $v9;
}
if (!($code === 9)) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b0;
}
$at = $v2; $code = $v3;
}
if (!(($code === 34 || $code === 39))) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$at = $v0; $code = $v1;
peg$currPos = $at;
return null;
}
function peg$parseFieldName($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1 = $at;
if (($v2 = peg$parseName($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0 = (build.field($v2, false, $v1));
peg$currPos = $at;
return $v0;
}
function peg$skipComma($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24, $v25;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v0 = $at; $v1 = $code;
$b1: {
$b2: {
if (($code === 32)) {
$v2 = $at; $v3 = $code;
$b3: {
if (!($code === 32)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2;
}
$at = $v2; $code = $v3;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v6 = $at; $v7 = $code;
$b4: {
$b5: {
if ($code === peg$first$fieldDelimiter) {
$v8 = $at; $v9 = $code;
$b6: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b6;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v8; $code = $v9;
}
if ($code === peg$first$recordDelimiter) {
$v10 = $at; $v11 = $code;
$b7: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b7;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v10; $code = $v11;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b4;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b1;
}
$at = $v6; $code = $v7;
}
if (!($code === 9)) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b0;
}
$at = $v0; $code = $v1;
break;
}
$b8: {
if ($code === peg$first$fieldDelimiter) {
$v12 = $at; $v13 = $code;
$b9: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b9;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b8;
}
$at = $v12; $code = $v13;
}
if (!($code === 44)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$b10: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v14 = $at; $v15 = $code;
$b11: {
$b12: {
if (($code === 32)) {
$v16 = $at; $v17 = $code;
$b13: {
if (!($code === 32)) break $b13;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b12;
}
$at = $v16; $code = $v17;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v20 = $at; $v21 = $code;
$b14: {
$b15: {
if ($code === peg$first$fieldDelimiter) {
$v22 = $at; $v23 = $code;
$b16: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b16;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b15;
}
$at = $v22; $code = $v23;
}
if ($code === peg$first$recordDelimiter) {
$v24 = $at; $v25 = $code;
$b17: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b17;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b15;
}
$at = $v24; $code = $v25;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b14;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b11;
}
$at = $v20; $code = $v21;
}
if (!($code === 9)) break $b11;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b10;
}
$at = $v14; $code = $v15;
break;
}
peg$currPos = $at;
return null;
}
function peg$parseOfHeader($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24, $v25, $v26;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v2 = $at; $v3 = $code;
$b1: {
$b2: {
if (($code === 32)) {
$v4 = $at; $v5 = $code;
$b3: {
if (!($code === 32)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2;
}
$at = $v4; $code = $v5;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v8 = $at; $v9 = $code;
$b4: {
$b5: {
if ($code === peg$first$fieldDelimiter) {
$v10 = $at; $v11 = $code;
$b6: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b6;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v10; $code = $v11;
}
if ($code === peg$first$recordDelimiter) {
$v12 = $at; $v13 = $code;
$b7: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b7;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v12; $code = $v13;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b4;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b1;
}
$at = $v8; $code = $v9;
}
if (!($code === 9)) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b0;
}
$at = $v2; $code = $v3;
break;
}
if (!($code === 111 && $input.startsWith("of", $at))) return peg$FAILED;
$at += 2; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b8: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v14 = $at; $v15 = $code;
$b9: {
$b10: {
if (($code === 32)) {
$v16 = $at; $v17 = $code;
$b11: {
if (!($code === 32)) break $b11;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b10;
}
$at = $v16; $code = $v17;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v20 = $at; $v21 = $code;
$b12: {
$b13: {
if ($code === peg$first$fieldDelimiter) {
$v22 = $at; $v23 = $code;
$b14: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b14;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b13;
}
$at = $v22; $code = $v23;
}
if ($code === peg$first$recordDelimiter) {
$v24 = $at; $v25 = $code;
$b15: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b15;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b13;
}
$at = $v24; $code = $v25;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b12;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b9;
}
$at = $v20; $code = $v21;
}
if (!($code === 9)) break $b9;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b8;
}
$at = $v14; $code = $v15;
break;
}
$v26 = (peg$const$layout.allowTuples(true));
if (!$v26) return peg$FAILED;
if (($v1 = peg$parseOfFields($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0 = $v1;
peg$currPos = $at;
return $v0;
}
function peg$skipChildLine($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v0 = peg$parseLineBreak($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1 = (peg$const$layout.isDeeper($v0));
if (!$v1) return peg$FAILED;
peg$currPos = $at;
return null;
}
function peg$parseKeyedOfRow($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24, $v25, $v26, $v27, $v28, $v29, $v30, $v31, $v32, $v33, $v34, $v35, $v36;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1 = $at;
$b0: {
if (($code === 34 || $code === 39)) {
$v3 = $at; $v4 = $code;
$b1: {
if (($v2 = peg$parseQuoted($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b0;
}
$at = $v3; $code = $v4;
}
if (($code === 61 || $code === 126)) {
$v8 = $at; $v9 = $code;
$b2: {
$b3: {
if (($code === 61)) {
$v10 = $at; $v11 = $code;
$b4: {
if (!($code === 61)) break $b4;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b3;
}
$at = $v10; $code = $v11;
}
if (!($code === 126)) break $b2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v12 = peg$skipOfCellEnd($at)) === peg$FAILED) break $b2;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
return peg$FAILED;
}
$at = $v8; $code = $v9;
}
if (($v5 = peg$parseOfText($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v2 = $v5;
}
$b5: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v13 = $at; $v14 = $code;
$b6: {
$b7: {
if (($code === 32)) {
$v15 = $at; $v16 = $code;
$b8: {
if (!($code === 32)) break $b8;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b7;
}
$at = $v15; $code = $v16;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v19 = $at; $v20 = $code;
$b9: {
$b10: {
if ($code === peg$first$fieldDelimiter) {
$v21 = $at; $v22 = $code;
$b11: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b11;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b10;
}
$at = $v21; $code = $v22;
}
if ($code === peg$first$recordDelimiter) {
$v23 = $at; $v24 = $code;
$b12: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b12;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b10;
}
$at = $v23; $code = $v24;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b9;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b6;
}
$at = $v19; $code = $v20;
}
if (!($code === 9)) break $b6;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b5;
}
$at = $v13; $code = $v14;
break;
}
$v26 = peg$top;
$b13: for (;;) {
if (!($code === peg$first$fieldDelimiter)) break;
$v28 = $at; $v29 = $code;
$b14: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b14;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v30 = peg$parseOfCell($at)) === peg$FAILED) break $b14;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v27 = $v30;
peg$stack[peg$top++] = $v27;
continue $b13;
}
$at = $v28; $code = $v29;
break;
}
$v25 = peg$take($v26);
$v32 = peg$top;
$b15: for (;;) {
if (!($code === peg$first$fieldDelimiter)) break;
$v34 = $at; $v35 = $code;
$b16: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b16;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v36 = peg$parseNamedCell($at)) === peg$FAILED) break $b16;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v33 = $v36;
peg$stack[peg$top++] = $v33;
continue $b15;
}
$at = $v34; $code = $v35;
break;
}
$v31 = peg$take($v32);
$v0 = (build.keyedTuple($v2, $v25, $v31, $v1));
peg$currPos = $at;
return $v0;
}
function peg$skipFirstOfRow($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: {
$v0 = $at; $v1 = $code;
$b1: {
$b2: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v2 = $at; $v3 = $code;
$b3: {
$b4: {
if (($code === 32)) {
$v4 = $at; $v5 = $code;
$b5: {
if (!($code === 32)) break $b5;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b4;
}
$at = $v4; $code = $v5;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v8 = $at; $v9 = $code;
$b6: {
$b7: {
if ($code === peg$first$fieldDelimiter) {
$v10 = $at; $v11 = $code;
$b8: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b8;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b7;
}
$at = $v10; $code = $v11;
}
if ($code === peg$first$recordDelimiter) {
$v12 = $at; $v13 = $code;
$b9: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b9;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b7;
}
$at = $v12; $code = $v13;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b6;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b3;
}
$at = $v8; $code = $v9;
}
if (!($code === 9)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b2;
}
$at = $v2; $code = $v3;
break;
}
if (($code >= 9 && $code <= 10 || $code === -1 || $code === 13 || $code === 32)) {
$v16 = $at; $v17 = $code;
$b10: {
if (($v18 = peg$skipLineEnd($at)) === peg$FAILED) break $b10;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b1;
}
$at = $v16; $code = $v17;
}
break $b0;
}
$at = $v0; $code = $v1;
if (($v19 = peg$skipChildLine($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
peg$currPos = $at;
return null;
}
function peg$parseName($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: {
if (($code === 34 || $code === 39)) {
$v1 = $at; $v2 = $code;
$b1: {
if (($v0 = peg$parseQuoted($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b0;
}
$at = $v1; $code = $v2;
}
if (($v0 = peg$parseNameText($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
peg$currPos = $at;
return $v0;
}
function peg$parseInlineValue($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24, $v25, $v26, $v27, $v28, $v29, $v30, $v31, $v32, $v33, $v34, $v35, $v36, $v37, $v38, $v39;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: {
if (($code === 34 || $code === 39)) {
$v1 = $at; $v2 = $code;
$b1: {
if (($v0 = peg$parseQuoted($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b0;
}
$at = $v1; $code = $v2;
}
if (($code >= 48 && $code <= 57 || $code === 45 || $code === 102 || $code === 110 || $code === 116)) {
$v3 = $at; $v4 = $code;
$b2: {
if (($v5 = peg$parseLiteral($at)) === peg$FAILED) break $b2;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v6 = $at; $v7 = $code;
$b3: for (;;) {
{ while (($code === 9 || $code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v8 = $at; $v9 = $code;
$b4: {
if (!(($code === 9 || $code === 32))) break $b4;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b3;
}
$at = $v8; $code = $v9;
break;
}
$b5: {
if (($code === 10 || $code === 13 || $code === 44 || $code === 93 || $code === 125)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
if (($code !== -1)) break $b2;
}
$at = $v6; $code = $v7;
$v0 = $v5;
break $b0;
}
$at = $v3; $code = $v4;
}
if (($code >= 126 || $code >= 45 && $code <= 92 || $code >= 94 && $code <= 124 || $code >= 14 && $code <= 31 || $code >= 33 && $code <= 43 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12)) {
$v12 = $at; $v13 = $code;
$b6: {
if (($code === 40)) {
$v17 = $at; $v18 = $code;
$b7: {
if (!($code === 40)) break $b7;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v19 = (peg$const$layout.allowsTuples);
if (!$v19) break $b7;
break $b6;
}
$at = $v17; $code = $v18;
}
$v33 = $at;
if ((($code === 34 || $code === 39 || $code === 91 || $code === 123))) break $b6;
$v22 = 0;
$b8: for (;;) {
{ while (($code >= 126 || $code >= 45 && $code <= 92 || $code >= 94 && $code <= 124 || $code >= 14 && $code <= 31 || $code >= 33 && $code <= 43 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12)) { $v22++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 126 || $code >= 45 && $code <= 92 || $code >= 94 && $code <= 124 || $code >= 14 && $code <= 31 || $code >= 33 && $code <= 43 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break;
$v23 = $at; $v24 = $code;
$b9: {

if (!(($code >= 126 || $code >= 45 && $code <= 92 || $code >= 94 && $code <= 124 || $code >= 14 && $code <= 31 || $code >= 33 && $code <= 43 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break $b9;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v22++;
continue $b8;
}
$at = $v23; $code = $v24;
break;
}
if ($v22 < 1) {  break $b6; }
$b10: for (;;) {
if (!(($code === 9 || $code === 32))) break;
$v25 = $at; $v26 = $code;
$b11: {
$v27 = 0;
$b12: for (;;) {
{ while (($code === 9 || $code === 32)) { $v27++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v28 = $at; $v29 = $code;
$b13: {
if (!(($code === 9 || $code === 32))) break $b13;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v27++;
continue $b12;
}
$at = $v28; $code = $v29;
break;
}
if ($v27 < 1) {  break $b11; }
$v30 = 0;
$b14: for (;;) {
{ while (($code >= 126 || $code >= 45 && $code <= 92 || $code >= 94 && $code <= 124 || $code >= 14 && $code <= 31 || $code >= 33 && $code <= 43 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12)) { $v30++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 126 || $code >= 45 && $code <= 92 || $code >= 94 && $code <= 124 || $code >= 14 && $code <= 31 || $code >= 33 && $code <= 43 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break;
$v31 = $at; $v32 = $code;
$b15: {

if (!(($code >= 126 || $code >= 45 && $code <= 92 || $code >= 94 && $code <= 124 || $code >= 14 && $code <= 31 || $code >= 33 && $code <= 43 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break $b15;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v30++;
continue $b14;
}
$at = $v31; $code = $v32;
break;
}
if ($v30 < 1) {  break $b11; }
continue $b10;
}
$at = $v25; $code = $v26;
break;
}
$v14 = String.prototype.slice.call($input, $v33, $at);
$v0 = $v14;
break $b0;
}
$at = $v12; $code = $v13;
}
if (($code === 40)) {
$v34 = $at; $v35 = $code;
$b16: {
$v37 = $at; $v38 = $code;
if (!($code === 40)) break $b16;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v37; $code = $v38;
$v39 = (peg$const$layout.allowsTuples);
if (!$v39) break $b16;
if (($v36 = peg$parseTuple($at)) === peg$FAILED) break $b16;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0 = $v36;
break $b0;
}
$at = $v34; $code = $v35;
}
if (($v0 = peg$parseBracketed($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
peg$currPos = $at;
return $v0;
}
function peg$skipQuoted($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24, $v25, $v26, $v27, $v28, $v29, $v30, $v31, $v32, $v33, $v34, $v35, $v36, $v37, $v38, $v39, $v40, $v41, $v42, $v43, $v44, $v45, $v46, $v47, $v48, $v49, $v50, $v51, $v52, $v53, $v54, $v55;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: {
if (($code === 39)) {
$v0 = $at; $v1 = $code;
$b1: {
$v2 = $at;
if (!($code === 39)) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v13 = $at;
$b2: for (;;) {
{ while (($code >= 93 || $code >= 40 && $code <= 91 || $code >= 14 && $code <= 38 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 14 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12))) break;
$v4 = $at; $v5 = $code;
$b3: {
$b4: {
if (($code >= 93 || $code >= 40 && $code <= 91 || $code >= 14 && $code <= 38 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12)) {
$v6 = $at; $v7 = $code;
$b5: {

if (!(($code >= 93 || $code >= 40 && $code <= 91 || $code >= 14 && $code <= 38 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12))) break $b5;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b4;
}
$at = $v6; $code = $v7;
}
if (($code === 39)) {
$v8 = $at; $v9 = $code;
$b6: {
if (!($code === 39)) break $b6;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (!($code === 39)) break $b6;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b4;
}
$at = $v8; $code = $v9;
}
if (!($code === 92)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b7: {
if (($code === 34 || $code === 39 || $code === 47 || $code === 92 || $code === 98 || $code === 102 || $code === 110 || $code === 114 || $code === 116)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b7;
}
if (!($code === 117)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v10 = 0;
$b8: for (;;) {
if ($v10 >= 4) break;
if (!(($code >= 48 && $code <= 57 || $code >= 65 && $code <= 70 || $code >= 97 && $code <= 102))) break;
$v11 = $at; $v12 = $code;
$b9: {
if (!(($code >= 48 && $code <= 57 || $code >= 65 && $code <= 70 || $code >= 97 && $code <= 102))) break $b9;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v10++;
continue $b8;
}
$at = $v11; $code = $v12;
break;
}
if ($v10 < 4) {  break $b3; }
}
}
continue $b2;
}
$at = $v4; $code = $v5;
break;
}
$v3 = String.prototype.slice.call($input, $v13, $at);
$b10: {
if (($code === 39)) {
$v15 = $at; $v16 = $code;
$b11: {
$v18 = $at; $v19 = $code;
if (!($code === 39)) break $b11;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v18; $code = $v19;
if (!($code === 39)) break $b11;
$v17 = "'";
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v14 = $v17;
break $b10;
}
$at = $v15; $code = $v16;
}
$b12: {
if (($code === 92)) {
$v20 = $at; $v21 = $code;
$b13: {
$v24 = $at; $v25 = $code;
if (!($code === 92)) break $b13;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v24; $code = $v25;
$v22 = undefined;
$v26 = (false);
if (!$v26) break $b13;
$v23 = undefined;
$v14 = [$v22, $v23];
break $b12;
}
$at = $v20; $code = $v21;
}
$v27 = (false);
if (!$v27) break $b1;
$v14 = undefined;
}
}
$v28 = (build.string($v3, $v14));
break $b0;
}
$at = $v0; $code = $v1;
}
$v29 = $at;
if (!($code === 34)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v40 = $at;
$b14: for (;;) {
{ while (($code >= 93 || $code >= 35 && $code <= 91 || $code >= 14 && $code <= 33 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 14 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12))) break;
$v31 = $at; $v32 = $code;
$b15: {
$b16: {
if (($code >= 93 || $code >= 35 && $code <= 91 || $code >= 14 && $code <= 33 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12)) {
$v33 = $at; $v34 = $code;
$b17: {

if (!(($code >= 93 || $code >= 35 && $code <= 91 || $code >= 14 && $code <= 33 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12))) break $b17;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b16;
}
$at = $v33; $code = $v34;
}
if (($code === 34)) {
$v35 = $at; $v36 = $code;
$b18: {
if (!($code === 34)) break $b18;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (!($code === 34)) break $b18;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b16;
}
$at = $v35; $code = $v36;
}
if (!($code === 92)) break $b15;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b19: {
if (($code === 34 || $code === 39 || $code === 47 || $code === 92 || $code === 98 || $code === 102 || $code === 110 || $code === 114 || $code === 116)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b19;
}
if (!($code === 117)) break $b15;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v37 = 0;
$b20: for (;;) {
if ($v37 >= 4) break;
if (!(($code >= 48 && $code <= 57 || $code >= 65 && $code <= 70 || $code >= 97 && $code <= 102))) break;
$v38 = $at; $v39 = $code;
$b21: {
if (!(($code >= 48 && $code <= 57 || $code >= 65 && $code <= 70 || $code >= 97 && $code <= 102))) break $b21;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v37++;
continue $b20;
}
$at = $v38; $code = $v39;
break;
}
if ($v37 < 4) {  break $b15; }
}
}
continue $b14;
}
$at = $v31; $code = $v32;
break;
}
$v30 = String.prototype.slice.call($input, $v40, $at);
$b22: {
if (($code === 34)) {
$v42 = $at; $v43 = $code;
$b23: {
$v45 = $at; $v46 = $code;
if (!($code === 34)) break $b23;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v45; $code = $v46;
if (!($code === 34)) break $b23;
$v44 = "\"";
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v41 = $v44;
break $b22;
}
$at = $v42; $code = $v43;
}
$b24: {
if (($code === 92)) {
$v47 = $at; $v48 = $code;
$b25: {
$v51 = $at; $v52 = $code;
if (!($code === 92)) break $b25;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v51; $code = $v52;
$v49 = undefined;
$v53 = (false);
if (!$v53) break $b25;
$v50 = undefined;
$v41 = [$v49, $v50];
break $b24;
}
$at = $v47; $code = $v48;
}
$v54 = (false);
if (!$v54) return peg$FAILED;
$v41 = undefined;
}
}
$v55 = (build.string($v30, $v41));
}
peg$currPos = $at;
return null;
}
function peg$skipNameText($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24, $v25, $v26, $v27, $v28, $v29, $v30, $v31, $v32, $v33, $v34, $v35, $v36, $v37, $v38;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if ((($code === 34 || $code === 39))) return peg$FAILED;
$v2 = 0;
$b0: for (;;) {
{ const $stop0 = peg$first$fieldDelimiter | 0; const $stop1 = peg$first$recordDelimiter | 0; const $stop2 = peg$first$nestedDelimiter | 0; while (($code >= 126 || $code >= 59 && $code <= 90 || $code >= 94 && $code <= 122 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43 || $code === 92 || $code === 124) && $code !== $stop0 && $code !== $stop1 && $code !== $stop2) { $v2++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 126 || $code >= 59 && $code <= 90 || $code >= 94 && $code <= 122 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43 || $code === 92 || $code === 124))) break;
$v3 = $at; $v4 = $code;
$b1: {
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v7 = $at; $v8 = $code;
$b2: {
$b3: {
if ($code === peg$first$fieldDelimiter) {
$v9 = $at; $v10 = $code;
$b4: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b4;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b3;
}
$at = $v9; $code = $v10;
}
if ($code === peg$first$recordDelimiter) {
$v11 = $at; $v12 = $code;
$b5: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b5;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b3;
}
$at = $v11; $code = $v12;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b2;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b1;
}
$at = $v7; $code = $v8;
}

if (!(($code >= 126 || $code >= 59 && $code <= 90 || $code >= 94 && $code <= 122 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43 || $code === 92 || $code === 124))) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v2++;
continue $b0;
}
$at = $v3; $code = $v4;
break;
}
if ($v2 < 1) {  return peg$FAILED; }
$b6: for (;;) {
if (!(($code === 9 || $code === 32))) break;
$v13 = $at; $v14 = $code;
$b7: {
$v15 = 0;
$b8: for (;;) {
{ while (($code === 32)) { $v15++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v16 = $at; $v17 = $code;
$b9: {
$b10: {
if (($code === 32)) {
$v18 = $at; $v19 = $code;
$b11: {
if (!($code === 32)) break $b11;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b10;
}
$at = $v18; $code = $v19;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v22 = $at; $v23 = $code;
$b12: {
$b13: {
if ($code === peg$first$fieldDelimiter) {
$v24 = $at; $v25 = $code;
$b14: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b14;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b13;
}
$at = $v24; $code = $v25;
}
if ($code === peg$first$recordDelimiter) {
$v26 = $at; $v27 = $code;
$b15: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b15;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b13;
}
$at = $v26; $code = $v27;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b12;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b9;
}
$at = $v22; $code = $v23;
}
if (!($code === 9)) break $b9;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v15++;
continue $b8;
}
$at = $v16; $code = $v17;
break;
}
if ($v15 < 1) {  break $b7; }
$v28 = 0;
$b16: for (;;) {
{ const $stop0 = peg$first$fieldDelimiter | 0; const $stop1 = peg$first$recordDelimiter | 0; const $stop2 = peg$first$nestedDelimiter | 0; while (($code >= 126 || $code >= 59 && $code <= 90 || $code >= 94 && $code <= 122 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43 || $code === 92 || $code === 124) && $code !== $stop0 && $code !== $stop1 && $code !== $stop2) { $v28++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 126 || $code >= 59 && $code <= 90 || $code >= 94 && $code <= 122 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43 || $code === 92 || $code === 124))) break;
$v29 = $at; $v30 = $code;
$b17: {
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v33 = $at; $v34 = $code;
$b18: {
$b19: {
if ($code === peg$first$fieldDelimiter) {
$v35 = $at; $v36 = $code;
$b20: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b20;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b19;
}
$at = $v35; $code = $v36;
}
if ($code === peg$first$recordDelimiter) {
$v37 = $at; $v38 = $code;
$b21: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b21;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b19;
}
$at = $v37; $code = $v38;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b18;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b17;
}
$at = $v33; $code = $v34;
}

if (!(($code >= 126 || $code >= 59 && $code <= 90 || $code >= 94 && $code <= 122 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43 || $code === 92 || $code === 124))) break $b17;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v28++;
continue $b16;
}
$at = $v29; $code = $v30;
break;
}
if ($v28 < 1) {  break $b7; }
continue $b6;
}
$at = $v13; $code = $v14;
break;
}
peg$currPos = $at;
return null;
}
function peg$skipCount($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24, $v25, $v26, $v27, $v28;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (!($code === 91)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v0 = $at; $v1 = $code;
$b1: {
$b2: {
if (($code === 32)) {
$v2 = $at; $v3 = $code;
$b3: {
if (!($code === 32)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2;
}
$at = $v2; $code = $v3;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v6 = $at; $v7 = $code;
$b4: {
$b5: {
if ($code === peg$first$fieldDelimiter) {
$v8 = $at; $v9 = $code;
$b6: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b6;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v8; $code = $v9;
}
if ($code === peg$first$recordDelimiter) {
$v10 = $at; $v11 = $code;
$b7: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b7;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v10; $code = $v11;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b4;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b1;
}
$at = $v6; $code = $v7;
}
if (!($code === 9)) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b0;
}
$at = $v0; $code = $v1;
break;
}
$v12 = $at;
$v13 = 0;
$b8: for (;;) {
{ while (($code >= 48 && $code <= 57)) { $v13++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 48 && $code <= 57))) break;
$v14 = $at; $v15 = $code;
$b9: {
if (!(($code >= 48 && $code <= 57))) break $b9;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v13++;
continue $b8;
}
$at = $v14; $code = $v15;
break;
}
if ($v13 < 1) {  return peg$FAILED; }
$v16 = (Number(peg$input.slice($v12, $at)));
$b10: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v17 = $at; $v18 = $code;
$b11: {
$b12: {
if (($code === 32)) {
$v19 = $at; $v20 = $code;
$b13: {
if (!($code === 32)) break $b13;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b12;
}
$at = $v19; $code = $v20;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v23 = $at; $v24 = $code;
$b14: {
$b15: {
if ($code === peg$first$fieldDelimiter) {
$v25 = $at; $v26 = $code;
$b16: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b16;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b15;
}
$at = $v25; $code = $v26;
}
if ($code === peg$first$recordDelimiter) {
$v27 = $at; $v28 = $code;
$b17: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b17;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b15;
}
$at = $v27; $code = $v28;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b14;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b11;
}
$at = $v23; $code = $v24;
}
if (!($code === 9)) break $b11;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b10;
}
$at = $v17; $code = $v18;
break;
}
if (!($code === 93)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
peg$currPos = $at;
return null;
}
function peg$skipKeyedCount($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24, $v25, $v26, $v27, $v28;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (!($code === 123)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v0 = $at; $v1 = $code;
$b1: {
$b2: {
if (($code === 32)) {
$v2 = $at; $v3 = $code;
$b3: {
if (!($code === 32)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2;
}
$at = $v2; $code = $v3;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v6 = $at; $v7 = $code;
$b4: {
$b5: {
if ($code === peg$first$fieldDelimiter) {
$v8 = $at; $v9 = $code;
$b6: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b6;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v8; $code = $v9;
}
if ($code === peg$first$recordDelimiter) {
$v10 = $at; $v11 = $code;
$b7: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b7;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v10; $code = $v11;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b4;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b1;
}
$at = $v6; $code = $v7;
}
if (!($code === 9)) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b0;
}
$at = $v0; $code = $v1;
break;
}
$v12 = $at;
$v13 = 0;
$b8: for (;;) {
{ while (($code >= 48 && $code <= 57)) { $v13++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 48 && $code <= 57))) break;
$v14 = $at; $v15 = $code;
$b9: {
if (!(($code >= 48 && $code <= 57))) break $b9;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v13++;
continue $b8;
}
$at = $v14; $code = $v15;
break;
}
if ($v13 < 1) {  return peg$FAILED; }
$v16 = (Number(peg$input.slice($v12, $at)));
$b10: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v17 = $at; $v18 = $code;
$b11: {
$b12: {
if (($code === 32)) {
$v19 = $at; $v20 = $code;
$b13: {
if (!($code === 32)) break $b13;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b12;
}
$at = $v19; $code = $v20;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v23 = $at; $v24 = $code;
$b14: {
$b15: {
if ($code === peg$first$fieldDelimiter) {
$v25 = $at; $v26 = $code;
$b16: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b16;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b15;
}
$at = $v25; $code = $v26;
}
if ($code === peg$first$recordDelimiter) {
$v27 = $at; $v28 = $code;
$b17: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b17;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b15;
}
$at = $v27; $code = $v28;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b14;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b11;
}
$at = $v23; $code = $v24;
}
if (!($code === 9)) break $b11;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b10;
}
$at = $v17; $code = $v18;
break;
}
if (!($code === 125)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
peg$currPos = $at;
return null;
}
function peg$skipEmptyCount($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0 = $at;
if (!($code === 91)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v1 = $at; $v2 = $code;
$b1: {
$b2: {
if (($code === 32)) {
$v3 = $at; $v4 = $code;
$b3: {
if (!($code === 32)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2;
}
$at = $v3; $code = $v4;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v7 = $at; $v8 = $code;
$b4: {
$b5: {
if ($code === peg$first$fieldDelimiter) {
$v9 = $at; $v10 = $code;
$b6: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b6;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v9; $code = $v10;
}
if ($code === peg$first$recordDelimiter) {
$v11 = $at; $v12 = $code;
$b7: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b7;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v11; $code = $v12;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b4;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b1;
}
$at = $v7; $code = $v8;
}
if (!($code === 9)) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b0;
}
$at = $v1; $code = $v2;
break;
}
if (!($code === 93)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v13 = (null);
peg$currPos = $at;
return null;
}
function peg$skipEmptyKeyedCount($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0 = $at;
if (!($code === 123)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v1 = $at; $v2 = $code;
$b1: {
$b2: {
if (($code === 32)) {
$v3 = $at; $v4 = $code;
$b3: {
if (!($code === 32)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2;
}
$at = $v3; $code = $v4;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v7 = $at; $v8 = $code;
$b4: {
$b5: {
if ($code === peg$first$fieldDelimiter) {
$v9 = $at; $v10 = $code;
$b6: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b6;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v9; $code = $v10;
}
if ($code === peg$first$recordDelimiter) {
$v11 = $at; $v12 = $code;
$b7: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b7;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v11; $code = $v12;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b4;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b1;
}
$at = $v7; $code = $v8;
}
if (!($code === 9)) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b0;
}
$at = $v1; $code = $v2;
break;
}
if (!($code === 125)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v13 = (null);
peg$currPos = $at;
return null;
}
function peg$parseNameText($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24, $v25, $v26, $v27, $v28, $v29, $v30, $v31, $v32, $v33, $v34, $v35, $v36, $v37, $v38, $v39, $v40;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v40 = $at;
if ((($code === 34 || $code === 39))) return peg$FAILED;
$v3 = 0;
$b0: for (;;) {
{ const $stop0 = peg$first$fieldDelimiter | 0; const $stop1 = peg$first$recordDelimiter | 0; const $stop2 = peg$first$nestedDelimiter | 0; while (($code >= 126 || $code >= 59 && $code <= 90 || $code >= 94 && $code <= 122 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43 || $code === 92 || $code === 124) && $code !== $stop0 && $code !== $stop1 && $code !== $stop2) { $v3++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 126 || $code >= 59 && $code <= 90 || $code >= 94 && $code <= 122 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43 || $code === 92 || $code === 124))) break;
$v4 = $at; $v5 = $code;
$b1: {
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v8 = $at; $v9 = $code;
$b2: {
$b3: {
if ($code === peg$first$fieldDelimiter) {
$v10 = $at; $v11 = $code;
$b4: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b4;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b3;
}
$at = $v10; $code = $v11;
}
if ($code === peg$first$recordDelimiter) {
$v12 = $at; $v13 = $code;
$b5: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b5;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b3;
}
$at = $v12; $code = $v13;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b2;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b1;
}
$at = $v8; $code = $v9;
}

if (!(($code >= 126 || $code >= 59 && $code <= 90 || $code >= 94 && $code <= 122 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43 || $code === 92 || $code === 124))) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v3++;
continue $b0;
}
$at = $v4; $code = $v5;
break;
}
if ($v3 < 1) {  return peg$FAILED; }
$b6: for (;;) {
if (!(($code === 9 || $code === 32))) break;
$v14 = $at; $v15 = $code;
$b7: {
$v16 = 0;
$b8: for (;;) {
{ while (($code === 32)) { $v16++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v17 = $at; $v18 = $code;
$b9: {
$b10: {
if (($code === 32)) {
$v19 = $at; $v20 = $code;
$b11: {
if (!($code === 32)) break $b11;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b10;
}
$at = $v19; $code = $v20;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v23 = $at; $v24 = $code;
$b12: {
$b13: {
if ($code === peg$first$fieldDelimiter) {
$v25 = $at; $v26 = $code;
$b14: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b14;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b13;
}
$at = $v25; $code = $v26;
}
if ($code === peg$first$recordDelimiter) {
$v27 = $at; $v28 = $code;
$b15: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b15;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b13;
}
$at = $v27; $code = $v28;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b12;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b9;
}
$at = $v23; $code = $v24;
}
if (!($code === 9)) break $b9;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v16++;
continue $b8;
}
$at = $v17; $code = $v18;
break;
}
if ($v16 < 1) {  break $b7; }
$v29 = 0;
$b16: for (;;) {
{ const $stop0 = peg$first$fieldDelimiter | 0; const $stop1 = peg$first$recordDelimiter | 0; const $stop2 = peg$first$nestedDelimiter | 0; while (($code >= 126 || $code >= 59 && $code <= 90 || $code >= 94 && $code <= 122 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43 || $code === 92 || $code === 124) && $code !== $stop0 && $code !== $stop1 && $code !== $stop2) { $v29++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 126 || $code >= 59 && $code <= 90 || $code >= 94 && $code <= 122 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43 || $code === 92 || $code === 124))) break;
$v30 = $at; $v31 = $code;
$b17: {
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v34 = $at; $v35 = $code;
$b18: {
$b19: {
if ($code === peg$first$fieldDelimiter) {
$v36 = $at; $v37 = $code;
$b20: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b20;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b19;
}
$at = $v36; $code = $v37;
}
if ($code === peg$first$recordDelimiter) {
$v38 = $at; $v39 = $code;
$b21: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b21;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b19;
}
$at = $v38; $code = $v39;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b18;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b17;
}
$at = $v34; $code = $v35;
}

if (!(($code >= 126 || $code >= 59 && $code <= 90 || $code >= 94 && $code <= 122 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43 || $code === 92 || $code === 124))) break $b17;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v29++;
continue $b16;
}
$at = $v30; $code = $v31;
break;
}
if ($v29 < 1) {  break $b7; }
continue $b6;
}
$at = $v14; $code = $v15;
break;
}
$v0 = String.prototype.slice.call($input, $v40, $at);
peg$currPos = $at;
return $v0;
}
function peg$parseOfValue($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: {
if (($code === 34 || $code === 39)) {
$v1 = $at; $v2 = $code;
$b1: {
if (($v0 = peg$parseQuoted($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b0;
}
$at = $v1; $code = $v2;
}
if (($code >= 48 && $code <= 57 || $code === 45 || $code === 102 || $code === 110 || $code === 116)) {
$v3 = $at; $v4 = $code;
$b2: {
if (($v5 = peg$parseLiteral($at)) === peg$FAILED) break $b2;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v6 = $at; $v7 = $code;
if (($v8 = peg$skipOfCellEnd($at)) === peg$FAILED) break $b2;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v6; $code = $v7;
$v0 = $v5;
break $b0;
}
$at = $v3; $code = $v4;
}
if (($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12)) {
$v9 = $at; $v10 = $code;
$b3: {
if (($v0 = peg$parseOfText($at)) === peg$FAILED) break $b3;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b0;
}
$at = $v9; $code = $v10;
}
if (($v0 = peg$parseNested($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
peg$currPos = $at;
return $v0;
}
function peg$parseOfCell($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24, $v25, $v26, $v27, $v28, $v29, $v30, $v31, $v32, $v33, $v34, $v35, $v36, $v37, $v38, $v39, $v40, $v41, $v42, $v43, $v44, $v45, $v46, $v47, $v48, $v49, $v50, $v51, $v52, $v53, $v54, $v55;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v2 = $at; $v3 = $code;
$b1: {
$b2: {
if (($code === 32)) {
$v4 = $at; $v5 = $code;
$b3: {
if (!($code === 32)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2;
}
$at = $v4; $code = $v5;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v8 = $at; $v9 = $code;
$b4: {
$b5: {
if ($code === peg$first$fieldDelimiter) {
$v10 = $at; $v11 = $code;
$b6: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b6;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v10; $code = $v11;
}
if ($code === peg$first$recordDelimiter) {
$v12 = $at; $v13 = $code;
$b7: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b7;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v12; $code = $v13;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b4;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b1;
}
$at = $v8; $code = $v9;
}
if (!($code === 9)) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b0;
}
$at = $v2; $code = $v3;
break;
}
$b8: {
if ($code === peg$first$missingValue) {
$v14 = $at; $v15 = $code;
$b9: {
$v16 = $at;
if (!($code === peg$first$missingValue && (peg$length$missingValue === 1 || $input.startsWith(peg$text$missingValue, $at)))) break $b9;
$at += peg$length$missingValue; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v17 = $at; $v18 = $code;
if (($v19 = peg$skipOfCellEnd($at)) === peg$FAILED) break $b9;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v17; $code = $v18;
$v1 = (undefined);
break $b8;
}
$at = $v14; $code = $v15;
}
if (($code >= 48 && $code <= 57 || $code === 45 || $code === 102 || $code === 110 || $code === 116)) {
$v20 = $at; $v21 = $code;
$b10: {
if (($v22 = peg$parseLiteral($at)) === peg$FAILED) break $b10;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v23 = $at; $v24 = $code;
if (($v25 = peg$skipOfCellEnd($at)) === peg$FAILED) break $b10;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v23; $code = $v24;
$v1 = $v22;
break $b8;
}
$at = $v20; $code = $v21;
}
if (($code === 34 || $code === 39)) {
$v26 = $at; $v27 = $code;
$b11: {
if (($v28 = peg$parseQuoted($at)) === peg$FAILED) break $b11;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 61)) {
$v31 = $at; $v32 = $code;
$b12: {
if (!($code === 61)) break $b12;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b11;
}
$at = $v31; $code = $v32;
}
$v1 = $v28;
break $b8;
}
$at = $v26; $code = $v27;
}
if (($code >= 64 && $code <= 90 || $code >= 97 && $code <= 122 || $code >= 48 && $code <= 57 || $code === 34 || $code === 36 || $code === 39 || $code === 45 || $code === 95)) {
$v36 = $at; $v37 = $code;
$b13: {
if (($v38 = peg$skipValueName($at)) === peg$FAILED) break $b13;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
return peg$FAILED;
}
$at = $v36; $code = $v37;
}
$b14: {
if (($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12)) {
$v39 = $at; $v40 = $code;
$b15: {
if (($v33 = peg$parseOfText($at)) === peg$FAILED) break $b15;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b14;
}
$at = $v39; $code = $v40;
}
if (($code === 40 || $code === 91 || $code === 123)) {
$v41 = $at; $v42 = $code;
$b16: {
if (($v33 = peg$parseNested($at)) === peg$FAILED) break $b16;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b14;
}
$at = $v41; $code = $v42;
}
$v43 = $at;

$v33 = (undefined);
}
$v1 = $v33;
}
$b17: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v44 = $at; $v45 = $code;
$b18: {
$b19: {
if (($code === 32)) {
$v46 = $at; $v47 = $code;
$b20: {
if (!($code === 32)) break $b20;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b19;
}
$at = $v46; $code = $v47;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v50 = $at; $v51 = $code;
$b21: {
$b22: {
if ($code === peg$first$fieldDelimiter) {
$v52 = $at; $v53 = $code;
$b23: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b23;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b22;
}
$at = $v52; $code = $v53;
}
if ($code === peg$first$recordDelimiter) {
$v54 = $at; $v55 = $code;
$b24: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b24;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b22;
}
$at = $v54; $code = $v55;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b21;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b18;
}
$at = $v50; $code = $v51;
}
if (!($code === 9)) break $b18;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b17;
}
$at = $v44; $code = $v45;
break;
}
$v0 = $v1;
peg$currPos = $at;
return $v0;
}
function peg$parseNamedCell($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24, $v25, $v26, $v27, $v28, $v29, $v30, $v31, $v32, $v33, $v34, $v35, $v36, $v37, $v38, $v39, $v40, $v41, $v42, $v43, $v44;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v2 = $at; $v3 = $code;
$b1: {
$b2: {
if (($code === 32)) {
$v4 = $at; $v5 = $code;
$b3: {
if (!($code === 32)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2;
}
$at = $v4; $code = $v5;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v8 = $at; $v9 = $code;
$b4: {
$b5: {
if ($code === peg$first$fieldDelimiter) {
$v10 = $at; $v11 = $code;
$b6: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b6;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v10; $code = $v11;
}
if ($code === peg$first$recordDelimiter) {
$v12 = $at; $v13 = $code;
$b7: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b7;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v12; $code = $v13;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b4;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b1;
}
$at = $v8; $code = $v9;
}
if (!($code === 9)) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b0;
}
$at = $v2; $code = $v3;
break;
}
$v14 = $at;
if (($v15 = peg$parseValueName($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v16 = (peg$const$layout.countKey($at));
if (!$v16) return peg$FAILED;
$b8: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v17 = $at; $v18 = $code;
$b9: {
$b10: {
if (($code === 32)) {
$v19 = $at; $v20 = $code;
$b11: {
if (!($code === 32)) break $b11;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b10;
}
$at = $v19; $code = $v20;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v23 = $at; $v24 = $code;
$b12: {
$b13: {
if ($code === peg$first$fieldDelimiter) {
$v25 = $at; $v26 = $code;
$b14: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b14;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b13;
}
$at = $v25; $code = $v26;
}
if ($code === peg$first$recordDelimiter) {
$v27 = $at; $v28 = $code;
$b15: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b15;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b13;
}
$at = $v27; $code = $v28;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b12;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b9;
}
$at = $v23; $code = $v24;
}
if (!($code === 9)) break $b9;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b8;
}
$at = $v17; $code = $v18;
break;
}
$b16: {
if (($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12)) {
$v30 = $at; $v31 = $code;
$b17: {
if (($v29 = peg$parseOfValue($at)) === peg$FAILED) break $b17;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b16;
}
$at = $v30; $code = $v31;
}
$v32 = $at;

$v29 = (undefined);
}
$v1 = (build.named($v15, $v29, $v14));
$b18: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v33 = $at; $v34 = $code;
$b19: {
$b20: {
if (($code === 32)) {
$v35 = $at; $v36 = $code;
$b21: {
if (!($code === 32)) break $b21;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b20;
}
$at = $v35; $code = $v36;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v39 = $at; $v40 = $code;
$b22: {
$b23: {
if ($code === peg$first$fieldDelimiter) {
$v41 = $at; $v42 = $code;
$b24: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b24;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b23;
}
$at = $v41; $code = $v42;
}
if ($code === peg$first$recordDelimiter) {
$v43 = $at; $v44 = $code;
$b25: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b25;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b23;
}
$at = $v43; $code = $v44;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b22;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b19;
}
$at = $v39; $code = $v40;
}
if (!($code === 9)) break $b19;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b18;
}
$at = $v33; $code = $v34;
break;
}
$v0 = $v1;
peg$currPos = $at;
return $v0;
}
function peg$parseRows($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24, $v25, $v26, $v27, $v28, $v29, $v30, $v31, $v32, $v33, $v34, $v35, $v36, $v37, $v38, $v39, $v40, $v41, $v42, $v43, $v44, $v45;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: {
$v1 = $at; $v2 = $code;
$b1: {
if (($code >= 9 && $code <= 10 || $code === -1 || $code === 13 || $code === 32)) {
if (($v4 = peg$skipFirstRow($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v6 = peg$top;
$v5 = 0;
$b2: for (;;) {
$v8 = $at; $v9 = $code;
$b3: {
if ($v5 > 0) {
if (($v10 = peg$skipNextRow($at)) === peg$FAILED) break $b3;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$b4: {
if (($code === 61)) {
$v11 = $at; $v12 = $code;
$b5: {
if (($v7 = peg$parseGiven($at)) === peg$FAILED) break $b5;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b4;
}
$at = $v11; $code = $v12;
}
if (($code === 126)) {
$v13 = $at; $v14 = $code;
$b6: {
$v15 = $at;
if (!($code === 126)) break $b6;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b7: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v16 = $at; $v17 = $code;
$b8: {
$b9: {
if (($code === 32)) {
$v18 = $at; $v19 = $code;
$b10: {
if (!($code === 32)) break $b10;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b9;
}
$at = $v18; $code = $v19;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v22 = $at; $v23 = $code;
$b11: {
$b12: {
if ($code === peg$first$fieldDelimiter) {
$v24 = $at; $v25 = $code;
$b13: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b13;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b12;
}
$at = $v24; $code = $v25;
}
if ($code === peg$first$recordDelimiter) {
$v26 = $at; $v27 = $code;
$b14: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b14;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b12;
}
$at = $v26; $code = $v27;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b11;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b8;
}
$at = $v22; $code = $v23;
}
if (!($code === 9)) break $b8;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b7;
}
$at = $v16; $code = $v17;
break;
}
$v28 = $at; $v29 = $code;
$b15: {
if ($code === peg$first$recordDelimiter) {
$v30 = $at; $v31 = $code;
$b16: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b16;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b15;
}
$at = $v30; $code = $v31;
}
if (($code === 10 || $code === 13)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b15;
}
if (($code !== -1)) break $b6;
}
$at = $v28; $code = $v29;
$v7 = (build.row([], $v15));
break $b4;
}
$at = $v13; $code = $v14;
}
$v34 = $at;
if (($code === 61)) {
$v37 = $at; $v38 = $code;
$b17: {
if (!($code === 61)) break $b17;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b3;
}
$at = $v37; $code = $v38;
}
$v41 = peg$top;
$v40 = 0;
$b18: for (;;) {
$v43 = $at; $v44 = $code;
$b19: {
if ($v40 > 0) {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b19;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v42 = peg$parseCell($at)) === peg$FAILED) break $b19;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
peg$stack[peg$top++] = $v42;
$v40++;
continue $b18;
}
$at = $v43; $code = $v44;
break;
}
if ($v40 < 1) { peg$top = $v41; break $b3; }
$v39 = peg$take($v41);
$v7 = (build.row($v39, $v34));
}
peg$stack[peg$top++] = $v7;
$v5++;
continue $b2;
}
$at = $v8; $code = $v9;
break;
}
if ($v5 < 1) { peg$top = $v6; break $b1; }
$v3 = peg$take($v6);
$v0 = $v3;
break $b0;
}
$at = $v1; $code = $v2;
$v45 = $at;

$v0 = ([]);
}
peg$currPos = $at;
return $v0;
}
function peg$skipFirstRow($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: {
$v0 = $at; $v1 = $code;
$b1: {
$b2: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v2 = $at; $v3 = $code;
$b3: {
$b4: {
if (($code === 32)) {
$v4 = $at; $v5 = $code;
$b5: {
if (!($code === 32)) break $b5;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b4;
}
$at = $v4; $code = $v5;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v8 = $at; $v9 = $code;
$b6: {
$b7: {
if ($code === peg$first$fieldDelimiter) {
$v10 = $at; $v11 = $code;
$b8: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b8;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b7;
}
$at = $v10; $code = $v11;
}
if ($code === peg$first$recordDelimiter) {
$v12 = $at; $v13 = $code;
$b9: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b9;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b7;
}
$at = $v12; $code = $v13;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b6;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b3;
}
$at = $v8; $code = $v9;
}
if (!($code === 9)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b2;
}
$at = $v2; $code = $v3;
break;
}
if (($code >= 9 && $code <= 10 || $code === -1 || $code === 13 || $code === 32)) {
$v16 = $at; $v17 = $code;
$b10: {
if (($v18 = peg$skipLineEnd($at)) === peg$FAILED) break $b10;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b1;
}
$at = $v16; $code = $v17;
}
break $b0;
}
$at = $v0; $code = $v1;
if (($v19 = peg$skipRowBreak($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
peg$currPos = $at;
return null;
}
function peg$skipNextRow($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: {
if ($code === peg$first$recordDelimiter) {
$v0 = $at; $v1 = $code;
$b1: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b1;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b2: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v2 = $at; $v3 = $code;
$b3: {
$b4: {
if (($code === 32)) {
$v4 = $at; $v5 = $code;
$b5: {
if (!($code === 32)) break $b5;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b4;
}
$at = $v4; $code = $v5;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v8 = $at; $v9 = $code;
$b6: {
$b7: {
if ($code === peg$first$fieldDelimiter) {
$v10 = $at; $v11 = $code;
$b8: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b8;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b7;
}
$at = $v10; $code = $v11;
}
if ($code === peg$first$recordDelimiter) {
$v12 = $at; $v13 = $code;
$b9: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b9;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b7;
}
$at = $v12; $code = $v13;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b6;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b3;
}
$at = $v8; $code = $v9;
}
if (!($code === 9)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b2;
}
$at = $v2; $code = $v3;
break;
}
break $b0;
}
$at = $v0; $code = $v1;
}
if (($v14 = peg$skipRowBreak($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
peg$currPos = $at;
return null;
}
function peg$parseRowKey($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: {
if (($code === 34 || $code === 39)) {
$v1 = $at; $v2 = $code;
$b1: {
if (($v0 = peg$parseQuoted($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b0;
}
$at = $v1; $code = $v2;
}
if (($code === 61 || $code === 126)) {
$v6 = $at; $v7 = $code;
$b2: {
$b3: {
if (($code === 61)) {
$v8 = $at; $v9 = $code;
$b4: {
if (!($code === 61)) break $b4;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b3;
}
$at = $v8; $code = $v9;
}
if (!($code === 126)) break $b2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v10 = peg$skipCellEnd($at)) === peg$FAILED) break $b2;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
return peg$FAILED;
}
$at = $v6; $code = $v7;
}
if (($v3 = peg$parseCellText($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0 = $v3;
}
peg$currPos = $at;
return $v0;
}
function peg$parseCell($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24, $v25, $v26, $v27, $v28, $v29, $v30, $v31, $v32, $v33, $v34, $v35, $v36, $v37, $v38, $v39, $v40, $v41, $v42, $v43, $v44, $v45, $v46, $v47, $v48, $v49, $v50, $v51, $v52, $v53, $v54, $v55, $v56, $v57, $v58, $v59, $v60, $v61, $v62, $v63, $v64, $v65, $v66, $v67, $v68, $v69, $v70, $v71, $v72, $v73, $v74, $v75, $v76, $v77, $v78, $v79, $v80, $v81, $v82, $v83, $v84, $v85, $v86, $v87, $v88, $v89, $v90, $v91, $v92, $v93, $v94, $v95, $v96, $v97, $v98, $v99, $v100;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v2 = $at; $v3 = $code;
$b1: {
$b2: {
if (($code === 32)) {
$v4 = $at; $v5 = $code;
$b3: {
if (!($code === 32)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2;
}
$at = $v4; $code = $v5;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v8 = $at; $v9 = $code;
$b4: {
$b5: {
if ($code === peg$first$fieldDelimiter) {
$v10 = $at; $v11 = $code;
$b6: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b6;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v10; $code = $v11;
}
if ($code === peg$first$recordDelimiter) {
$v12 = $at; $v13 = $code;
$b7: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b7;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v12; $code = $v13;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b4;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b1;
}
$at = $v8; $code = $v9;
}
if (!($code === 9)) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b0;
}
$at = $v2; $code = $v3;
break;
}
$b8: {
if ($code === peg$first$missingValue) {
$v14 = $at; $v15 = $code;
$b9: {
$v16 = $at;
if (!($code === peg$first$missingValue && (peg$length$missingValue === 1 || $input.startsWith(peg$text$missingValue, $at)))) break $b9;
$at += peg$length$missingValue; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b10: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v17 = $at; $v18 = $code;
$b11: {
$b12: {
if (($code === 32)) {
$v19 = $at; $v20 = $code;
$b13: {
if (!($code === 32)) break $b13;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b12;
}
$at = $v19; $code = $v20;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v23 = $at; $v24 = $code;
$b14: {
$b15: {
if ($code === peg$first$fieldDelimiter) {
$v25 = $at; $v26 = $code;
$b16: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b16;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b15;
}
$at = $v25; $code = $v26;
}
if ($code === peg$first$recordDelimiter) {
$v27 = $at; $v28 = $code;
$b17: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b17;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b15;
}
$at = $v27; $code = $v28;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b14;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b11;
}
$at = $v23; $code = $v24;
}
if (!($code === 9)) break $b11;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b10;
}
$at = $v17; $code = $v18;
break;
}
$v29 = $at; $v30 = $code;
$b18: {
if ($code === peg$first$fieldDelimiter) {
$v31 = $at; $v32 = $code;
$b19: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b19;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b18;
}
$at = $v31; $code = $v32;
}
$b20: {
if ($code === peg$first$recordDelimiter) {
$v33 = $at; $v34 = $code;
$b21: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b21;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b20;
}
$at = $v33; $code = $v34;
}
if (($code === 10 || $code === 13)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b20;
}
if (($code !== -1)) break $b9;
}
}
$at = $v29; $code = $v30;
$v1 = (undefined);
break $b8;
}
$at = $v14; $code = $v15;
}
if (($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12)) {
$v37 = $at; $v38 = $code;
$b22: {
$v39 = $at;
if (($v40 = peg$parseScalar($at)) === peg$FAILED) break $b22;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b23: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v41 = $at; $v42 = $code;
$b24: {
$b25: {
if (($code === 32)) {
$v43 = $at; $v44 = $code;
$b26: {
if (!($code === 32)) break $b26;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b25;
}
$at = $v43; $code = $v44;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v47 = $at; $v48 = $code;
$b27: {
$b28: {
if ($code === peg$first$fieldDelimiter) {
$v49 = $at; $v50 = $code;
$b29: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b29;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b28;
}
$at = $v49; $code = $v50;
}
if ($code === peg$first$recordDelimiter) {
$v51 = $at; $v52 = $code;
$b30: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b30;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b28;
}
$at = $v51; $code = $v52;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b27;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b24;
}
$at = $v47; $code = $v48;
}
if (!($code === 9)) break $b24;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b23;
}
$at = $v41; $code = $v42;
break;
}
$b31: {
if ($code === peg$first$nestedDelimiter) {
$v54 = $at; $v55 = $code;
$b32: {
$v57 = peg$top;
$v56 = 0;
$b33: for (;;) {
if (!($code === peg$first$nestedDelimiter)) break;
$v59 = $at; $v60 = $code;
$b34: {
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b34;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b35: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v62 = $at; $v63 = $code;
$b36: {
$b37: {
if (($code === 32)) {
$v64 = $at; $v65 = $code;
$b38: {
if (!($code === 32)) break $b38;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b37;
}
$at = $v64; $code = $v65;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v68 = $at; $v69 = $code;
$b39: {
$b40: {
if ($code === peg$first$fieldDelimiter) {
$v70 = $at; $v71 = $code;
$b41: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b41;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b40;
}
$at = $v70; $code = $v71;
}
if ($code === peg$first$recordDelimiter) {
$v72 = $at; $v73 = $code;
$b42: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b42;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b40;
}
$at = $v72; $code = $v73;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b39;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b36;
}
$at = $v68; $code = $v69;
}
if (!($code === 9)) break $b36;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b35;
}
$at = $v62; $code = $v63;
break;
}
if (($v61 = peg$parseScalar($at)) === peg$FAILED) break $b34;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b43: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v74 = $at; $v75 = $code;
$b44: {
$b45: {
if (($code === 32)) {
$v76 = $at; $v77 = $code;
$b46: {
if (!($code === 32)) break $b46;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b45;
}
$at = $v76; $code = $v77;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v80 = $at; $v81 = $code;
$b47: {
$b48: {
if ($code === peg$first$fieldDelimiter) {
$v82 = $at; $v83 = $code;
$b49: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b49;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b48;
}
$at = $v82; $code = $v83;
}
if ($code === peg$first$recordDelimiter) {
$v84 = $at; $v85 = $code;
$b50: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b50;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b48;
}
$at = $v84; $code = $v85;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b47;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b44;
}
$at = $v80; $code = $v81;
}
if (!($code === 9)) break $b44;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b43;
}
$at = $v74; $code = $v75;
break;
}
$v58 = $v61;
peg$stack[peg$top++] = $v58;
$v56++;
continue $b33;
}
$at = $v59; $code = $v60;
break;
}
if ($v56 < 1) { peg$top = $v57; break $b32; }
$v53 = peg$take($v57);
break $b31;
}
$at = $v54; $code = $v55;
}
$v53 = null;
}
$v1 = (build.scalarOrList($v40, $v53, $v39));
break $b8;
}
$at = $v37; $code = $v38;
}
if (($code === 91 || $code === 123)) {
$v86 = $at; $v87 = $code;
$b51: {
if (($v1 = peg$parseBracketed($at)) === peg$FAILED) break $b51;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b8;
}
$at = $v86; $code = $v87;
}
$v88 = $at;

$v1 = (undefined);
}
$b52: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v89 = $at; $v90 = $code;
$b53: {
$b54: {
if (($code === 32)) {
$v91 = $at; $v92 = $code;
$b55: {
if (!($code === 32)) break $b55;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b54;
}
$at = $v91; $code = $v92;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v95 = $at; $v96 = $code;
$b56: {
$b57: {
if ($code === peg$first$fieldDelimiter) {
$v97 = $at; $v98 = $code;
$b58: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b58;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b57;
}
$at = $v97; $code = $v98;
}
if ($code === peg$first$recordDelimiter) {
$v99 = $at; $v100 = $code;
$b59: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b59;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b57;
}
$at = $v99; $code = $v100;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b56;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b53;
}
$at = $v95; $code = $v96;
}
if (!($code === 9)) break $b53;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b52;
}
$at = $v89; $code = $v90;
break;
}
$v0 = $v1;
peg$currPos = $at;
return $v0;
}
function peg$skipSectionStart($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (!($code === 46)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v0 = peg$skipName($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v1 = $at; $v2 = $code;
$b1: {
$b2: {
if (($code === 32)) {
$v3 = $at; $v4 = $code;
$b3: {
if (!($code === 32)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2;
}
$at = $v3; $code = $v4;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v7 = $at; $v8 = $code;
$b4: {
$b5: {
if ($code === peg$first$fieldDelimiter) {
$v9 = $at; $v10 = $code;
$b6: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b6;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v9; $code = $v10;
}
if ($code === peg$first$recordDelimiter) {
$v11 = $at; $v12 = $code;
$b7: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b7;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v11; $code = $v12;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b4;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b1;
}
$at = $v7; $code = $v8;
}
if (!($code === 9)) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b0;
}
$at = $v1; $code = $v2;
break;
}
if (!(($code === 40 || $code === 58 || $code === 91 || $code === 123))) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
peg$currPos = $at;
return null;
}
function peg$parseSection($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24, $v25, $v26, $v27, $v28, $v29, $v30, $v31, $v32, $v33, $v34, $v35, $v36, $v37, $v38, $v39, $v40, $v41, $v42, $v43, $v44, $v45, $v46, $v47, $v48, $v49, $v50, $v51, $v52, $v53, $v54, $v55, $v56, $v57, $v58, $v59, $v60, $v61, $v62, $v63, $v64, $v65, $v66, $v67, $v68, $v69, $v70, $v71, $v72, $v73, $v74, $v75, $v76, $v77, $v78, $v79, $v80, $v81, $v82, $v83, $v84, $v85, $v86, $v87, $v88, $v89, $v90, $v91, $v92, $v93, $v94, $v95, $v96, $v97, $v98, $v99, $v100, $v101, $v102, $v103, $v104, $v105, $v106, $v107, $v108, $v109, $v110, $v111, $v112, $v113, $v114, $v115, $v116, $v117, $v118, $v119, $v120, $v121, $v122, $v123, $v124, $v125, $v126, $v127, $v128, $v129, $v130, $v131, $v132, $v133, $v134, $v135, $v136, $v137, $v138, $v139, $v140, $v141, $v142, $v143, $v144, $v145, $v146, $v147, $v148, $v149;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1 = $at;
if (!($code === 46)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v2 = peg$parseName($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v3 = $at; $v4 = $code;
$b1: {
$b2: {
if (($code === 32)) {
$v5 = $at; $v6 = $code;
$b3: {
if (!($code === 32)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2;
}
$at = $v5; $code = $v6;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v9 = $at; $v10 = $code;
$b4: {
$b5: {
if ($code === peg$first$fieldDelimiter) {
$v11 = $at; $v12 = $code;
$b6: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b6;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v11; $code = $v12;
}
if ($code === peg$first$recordDelimiter) {
$v13 = $at; $v14 = $code;
$b7: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b7;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v13; $code = $v14;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b4;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b1;
}
$at = $v9; $code = $v10;
}
if (!($code === 9)) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b0;
}
$at = $v3; $code = $v4;
break;
}
$b8: {
if (($code === 40)) {
$v16 = $at; $v17 = $code;
$b9: {
$v18 = $at;
if (($v19 = peg$parseFields($at)) === peg$FAILED) break $b9;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b10: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v20 = $at; $v21 = $code;
$b11: {
$b12: {
if (($code === 32)) {
$v22 = $at; $v23 = $code;
$b13: {
if (!($code === 32)) break $b13;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b12;
}
$at = $v22; $code = $v23;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v26 = $at; $v27 = $code;
$b14: {
$b15: {
if ($code === peg$first$fieldDelimiter) {
$v28 = $at; $v29 = $code;
$b16: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b16;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b15;
}
$at = $v28; $code = $v29;
}
if ($code === peg$first$recordDelimiter) {
$v30 = $at; $v31 = $code;
$b17: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b17;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b15;
}
$at = $v30; $code = $v31;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b14;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b11;
}
$at = $v26; $code = $v27;
}
if (!($code === 9)) break $b11;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b10;
}
$at = $v20; $code = $v21;
break;
}
if (($v32 = peg$parseCount($at)) === peg$FAILED) break $b9;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v33 = peg$parseSectionBody($at)) === peg$FAILED) break $b9;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v15 = (build.records("objectSection", $v32, $v19, $v33, $v18));
break $b8;
}
$at = $v16; $code = $v17;
}
if (($code === 91)) {
$v34 = $at; $v35 = $code;
$b18: {
$v36 = $at;
if (($v37 = peg$parseCount($at)) === peg$FAILED) break $b18;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b19: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v38 = $at; $v39 = $code;
$b20: {
$b21: {
if (($code === 32)) {
$v40 = $at; $v41 = $code;
$b22: {
if (!($code === 32)) break $b22;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b21;
}
$at = $v40; $code = $v41;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v44 = $at; $v45 = $code;
$b23: {
$b24: {
if ($code === peg$first$fieldDelimiter) {
$v46 = $at; $v47 = $code;
$b25: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b25;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b24;
}
$at = $v46; $code = $v47;
}
if ($code === peg$first$recordDelimiter) {
$v48 = $at; $v49 = $code;
$b26: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b26;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b24;
}
$at = $v48; $code = $v49;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b23;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b20;
}
$at = $v44; $code = $v45;
}
if (!($code === 9)) break $b20;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b19;
}
$at = $v38; $code = $v39;
break;
}
if (($v50 = peg$parseFields($at)) === peg$FAILED) break $b18;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v51 = peg$parseSectionBody($at)) === peg$FAILED) break $b18;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v15 = (build.records("arraySection", $v37, $v50, $v51, $v36));
break $b8;
}
$at = $v34; $code = $v35;
}
if (($code === 123)) {
$v52 = $at; $v53 = $code;
$b27: {
$v54 = $at;
if (($v55 = peg$parseKeyedCount($at)) === peg$FAILED) break $b27;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b28: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v56 = $at; $v57 = $code;
$b29: {
$b30: {
if (($code === 32)) {
$v58 = $at; $v59 = $code;
$b31: {
if (!($code === 32)) break $b31;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b30;
}
$at = $v58; $code = $v59;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v62 = $at; $v63 = $code;
$b32: {
$b33: {
if ($code === peg$first$fieldDelimiter) {
$v64 = $at; $v65 = $code;
$b34: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b34;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b33;
}
$at = $v64; $code = $v65;
}
if ($code === peg$first$recordDelimiter) {
$v66 = $at; $v67 = $code;
$b35: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b35;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b33;
}
$at = $v66; $code = $v67;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b32;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b29;
}
$at = $v62; $code = $v63;
}
if (!($code === 9)) break $b29;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b28;
}
$at = $v56; $code = $v57;
break;
}
if (($v68 = peg$parseFields($at)) === peg$FAILED) break $b27;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b36: {
if (($code === 9 || $code === 32 || $code === 58)) {
$v70 = $at; $v71 = $code;
$b37: {
$v72 = $at;
if (($v73 = peg$skipColon($at)) === peg$FAILED) break $b37;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v74 = peg$parseKeyedSlots($at)) === peg$FAILED) break $b37;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v75 = peg$parseSections($at)) === peg$FAILED) break $b37;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v69 = (build.body($v74, $v75));
break $b36;
}
$at = $v70; $code = $v71;
}
$v76 = $at;
if (($v77 = peg$parseRunFields($at)) === peg$FAILED) break $b27;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b38: {
if (($code >= 9 && $code <= 10 || $code === 13 || $code === 32)) {
$v79 = $at; $v80 = $code;
$b39: {
if (($v83 = peg$skipIndent($at)) === peg$FAILED) break $b39;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v85 = peg$top;
$v84 = 0;
$b40: for (;;) {
$v87 = $at; $v88 = $code;
$b41: {
if ($v84 > 0) {
if (($v89 = peg$skipNextSibling($at)) === peg$FAILED) break $b41;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v90 = $at;
if (($v91 = peg$parseRunHeader($at)) === peg$FAILED) break $b41;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v92 = peg$parseKeyedSlots($at)) === peg$FAILED) break $b41;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v86 = (build.run($v91, $v92));
peg$stack[peg$top++] = $v86;
$v84++;
continue $b40;
}
$at = $v87; $code = $v88;
break;
}
$v81 = peg$take($v85);
if (($v82 = peg$parseRunSections($at)) === peg$FAILED) break $b39;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v93 = (peg$const$layout.dedent());
if (!$v93) break $b39;
$v78 = [$v81, $v82];
break $b38;
}
$at = $v79; $code = $v80;
}
$v78 = null;
}
$v69 = (build.runs($v77, $v78));
}
$v15 = (build.records("keyedSection", $v55, $v68, $v69, $v54));
break $b8;
}
$at = $v52; $code = $v53;
}
$v94 = $at;
if (!($code === 58)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b42: {
$v96 = $at; $v97 = $code;
$b43: {
if (($code >= 9 && $code <= 10 || $code === -1 || $code === 13 || $code === 32)) {
if (($v99 = peg$skipFirstRow($at)) === peg$FAILED) break $b43;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v101 = peg$top;
$v100 = 0;
$b44: for (;;) {
$v103 = $at; $v104 = $code;
$b45: {
if ($v100 > 0) {
if (($v105 = peg$skipNextRow($at)) === peg$FAILED) break $b45;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$b46: {
if (($code >= 9 && $code <= 10 || $code === -1 || $code === 13 || $code === 32 || $code === 61) || $code === peg$first$missingValue || $code === peg$first$recordDelimiter) {
$v106 = $at; $v107 = $code;
$b47: {
if (($v102 = peg$parseEmptySlot($at)) === peg$FAILED) break $b47;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b46;
}
$at = $v106; $code = $v107;
}
if (($code === 61)) {
$v108 = $at; $v109 = $code;
$b48: {
if (($v102 = peg$parseGiven($at)) === peg$FAILED) break $b48;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b46;
}
$at = $v108; $code = $v109;
}
$v110 = $at;
if (($code === 61)) {
$v113 = $at; $v114 = $code;
$b49: {
if (!($code === 61)) break $b49;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b45;
}
$at = $v113; $code = $v114;
}
$v117 = peg$top;
$v116 = 0;
$b50: for (;;) {
$v119 = $at; $v120 = $code;
$b51: {
if ($v116 > 0) {
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b51;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b52: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v121 = $at; $v122 = $code;
$b53: {
$b54: {
if (($code === 32)) {
$v123 = $at; $v124 = $code;
$b55: {
if (!($code === 32)) break $b55;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b54;
}
$at = $v123; $code = $v124;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v127 = $at; $v128 = $code;
$b56: {
$b57: {
if ($code === peg$first$fieldDelimiter) {
$v129 = $at; $v130 = $code;
$b58: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b58;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b57;
}
$at = $v129; $code = $v130;
}
if ($code === peg$first$recordDelimiter) {
$v131 = $at; $v132 = $code;
$b59: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b59;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b57;
}
$at = $v131; $code = $v132;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b56;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b53;
}
$at = $v127; $code = $v128;
}
if (!($code === 9)) break $b53;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b52;
}
$at = $v121; $code = $v122;
break;
}
}
$b60: {
if (($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12)) {
$v134 = $at; $v135 = $code;
$b61: {
if (($v133 = peg$parseScalar($at)) === peg$FAILED) break $b61;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b60;
}
$at = $v134; $code = $v135;
}
$v136 = $at;
if (!(($code === 91 || $code === 123))) break $b51;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v133 = void (build.bracketInList($v136));
}
$b62: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v137 = $at; $v138 = $code;
$b63: {
$b64: {
if (($code === 32)) {
$v139 = $at; $v140 = $code;
$b65: {
if (!($code === 32)) break $b65;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b64;
}
$at = $v139; $code = $v140;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v143 = $at; $v144 = $code;
$b66: {
$b67: {
if ($code === peg$first$fieldDelimiter) {
$v145 = $at; $v146 = $code;
$b68: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b68;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b67;
}
$at = $v145; $code = $v146;
}
if ($code === peg$first$recordDelimiter) {
$v147 = $at; $v148 = $code;
$b69: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b69;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b67;
}
$at = $v147; $code = $v148;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b66;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b63;
}
$at = $v143; $code = $v144;
}
if (!($code === 9)) break $b63;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b62;
}
$at = $v137; $code = $v138;
break;
}
$v118 = $v133;
peg$stack[peg$top++] = $v118;
$v116++;
continue $b50;
}
$at = $v119; $code = $v120;
break;
}
if ($v116 < 1) { peg$top = $v117; break $b45; }
$v115 = peg$take($v117);
$v102 = (build.list($v115, $v110));
}
peg$stack[peg$top++] = $v102;
$v100++;
continue $b44;
}
$at = $v103; $code = $v104;
break;
}
if ($v100 < 1) { peg$top = $v101; break $b43; }
$v98 = peg$take($v101);
$v95 = $v98;
break $b42;
}
$at = $v96; $code = $v97;
$v149 = $at;

$v95 = ([]);
}
$v15 = (build.listSection($v95, $v94));
}
$v0 = (build.section($v2, $v15, $v1));
peg$currPos = $at;
return $v0;
}
function peg$parseLineBreak($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24, $v25, $v26, $v27, $v28, $v29, $v30, $v31, $v32, $v33, $v34, $v35, $v36, $v37, $v38, $v39, $v40, $v41, $v42, $v43, $v44, $v45, $v46, $v47, $v48, $v49;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v2 = $at; $v3 = $code;
$b1: {
$b2: {
if (($code === 32)) {
$v4 = $at; $v5 = $code;
$b3: {
if (!($code === 32)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2;
}
$at = $v4; $code = $v5;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v8 = $at; $v9 = $code;
$b4: {
$b5: {
if ($code === peg$first$fieldDelimiter) {
$v10 = $at; $v11 = $code;
$b6: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b6;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v10; $code = $v11;
}
if ($code === peg$first$recordDelimiter) {
$v12 = $at; $v13 = $code;
$b7: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b7;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v12; $code = $v13;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b4;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b1;
}
$at = $v8; $code = $v9;
}
if (!($code === 9)) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b0;
}
$at = $v2; $code = $v3;
break;
}
$b8: {
if (($code === 13)) {
$v14 = $at; $v15 = $code;
$b9: {
if (!($code === 13 && $input.startsWith("\r\n", $at))) break $b9;
$at += 2; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b8;
}
$at = $v14; $code = $v15;
}
if (!(($code === 10 || $code === 13))) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$b10: for (;;) {
if (!(($code >= 9 && $code <= 10 || $code === 13 || $code === 32))) break;
$v16 = $at; $v17 = $code;
$b11: {
if (($v18 = peg$skipIgnoredLine($at)) === peg$FAILED) break $b11;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b10;
}
$at = $v16; $code = $v17;
break;
}
if (($code === -1 || $code === 9 || $code === 32)) {
$v21 = $at; $v22 = $code;
$b12: {
$b13: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v23 = $at; $v24 = $code;
$b14: {
$b15: {
if (($code === 32)) {
$v25 = $at; $v26 = $code;
$b16: {
if (!($code === 32)) break $b16;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b15;
}
$at = $v25; $code = $v26;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v29 = $at; $v30 = $code;
$b17: {
$b18: {
if ($code === peg$first$fieldDelimiter) {
$v31 = $at; $v32 = $code;
$b19: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b19;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b18;
}
$at = $v31; $code = $v32;
}
if ($code === peg$first$recordDelimiter) {
$v33 = $at; $v34 = $code;
$b20: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b20;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b18;
}
$at = $v33; $code = $v34;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b17;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b14;
}
$at = $v29; $code = $v30;
}
if (!($code === 9)) break $b14;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b13;
}
$at = $v23; $code = $v24;
break;
}
if (($code !== -1)) break $b12;
return peg$FAILED;
}
$at = $v21; $code = $v22;
}
$v37 = $at;
$b21: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v38 = $at; $v39 = $code;
$b22: {
$b23: {
if (($code === 32)) {
$v40 = $at; $v41 = $code;
$b24: {
if (!($code === 32)) break $b24;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b23;
}
$at = $v40; $code = $v41;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v44 = $at; $v45 = $code;
$b25: {
$b26: {
if ($code === peg$first$fieldDelimiter) {
$v46 = $at; $v47 = $code;
$b27: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b27;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b26;
}
$at = $v46; $code = $v47;
}
if ($code === peg$first$recordDelimiter) {
$v48 = $at; $v49 = $code;
$b28: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b28;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b26;
}
$at = $v48; $code = $v49;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b25;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b22;
}
$at = $v44; $code = $v45;
}
if (!($code === 9)) break $b22;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b21;
}
$at = $v38; $code = $v39;
break;
}
$v1 = (({ source: peg$scope.source, start: $v37, end: $at }).end - $v37);
$v0 = $v1;
peg$currPos = $at;
return $v0;
}
function peg$skipLabelEnd($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v0 = $at; $v1 = $code;
$b1: {
$b2: {
if (($code === 32)) {
$v2 = $at; $v3 = $code;
$b3: {
if (!($code === 32)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2;
}
$at = $v2; $code = $v3;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v6 = $at; $v7 = $code;
$b4: {
$b5: {
if ($code === peg$first$fieldDelimiter) {
$v8 = $at; $v9 = $code;
$b6: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b6;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v8; $code = $v9;
}
if ($code === peg$first$recordDelimiter) {
$v10 = $at; $v11 = $code;
$b7: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b7;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v10; $code = $v11;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b4;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b1;
}
$at = $v6; $code = $v7;
}
if (!($code === 9)) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b0;
}
$at = $v0; $code = $v1;
break;
}
$b8: {
if ($code === peg$first$fieldDelimiter) {
$v12 = $at; $v13 = $code;
$b9: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b9;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b8;
}
$at = $v12; $code = $v13;
}
if (!(($code === 44 || $code === 91))) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
peg$currPos = $at;
return null;
}
function peg$parseOfFields($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24, $v25, $v26, $v27, $v28, $v29, $v30, $v31, $v32, $v33, $v34, $v35, $v36, $v37, $v38, $v39, $v40, $v41, $v42, $v43, $v44, $v45, $v46, $v47, $v48, $v49, $v50, $v51, $v52, $v53, $v54, $v55, $v56, $v57, $v58, $v59, $v60, $v61, $v62, $v63, $v64, $v65, $v66, $v67, $v68, $v69, $v70, $v71, $v72, $v73, $v74, $v75, $v76, $v77, $v78, $v79, $v80, $v81, $v82, $v83, $v84, $v85, $v86, $v87, $v88, $v89, $v90, $v91, $v92, $v93, $v94, $v95, $v96, $v97, $v98, $v99, $v100, $v101, $v102, $v103, $v104, $v105, $v106, $v107, $v108, $v109, $v110, $v111, $v112, $v113, $v114, $v115, $v116, $v117, $v118, $v119, $v120, $v121, $v122, $v123, $v124, $v125, $v126, $v127, $v128, $v129, $v130;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (!($code === 40)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v2 = (peg$const$layout.descend($at));
if (!$v2) return peg$FAILED;
$b0: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v3 = $at; $v4 = $code;
$b1: {
$b2: {
if (($code === 32)) {
$v5 = $at; $v6 = $code;
$b3: {
if (!($code === 32)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2;
}
$at = $v5; $code = $v6;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v9 = $at; $v10 = $code;
$b4: {
$b5: {
if ($code === peg$first$fieldDelimiter) {
$v11 = $at; $v12 = $code;
$b6: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b6;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v11; $code = $v12;
}
if ($code === peg$first$recordDelimiter) {
$v13 = $at; $v14 = $code;
$b7: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b7;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v13; $code = $v14;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b4;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b1;
}
$at = $v9; $code = $v10;
}
if (!($code === 9)) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b0;
}
$at = $v3; $code = $v4;
break;
}
$v16 = peg$top;
$v15 = 0;
$b8: for (;;) {
$v18 = $at; $v19 = $code;
$b9: {
if ($v15 > 0) {
if (($v20 = peg$skipComma($at)) === peg$FAILED) break $b9;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v21 = $at;
$b10: {
if (($code === 34 || $code === 39)) {
$v23 = $at; $v24 = $code;
$b11: {
if (($v22 = peg$parseQuoted($at)) === peg$FAILED) break $b11;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b10;
}
$at = $v23; $code = $v24;
}
$v64 = $at;
if ((($code === 34 || $code === 39 || $code === 46))) break $b9;
$v27 = 0;
$b12: for (;;) {
{ const $stop0 = peg$first$fieldDelimiter | 0; const $stop1 = peg$first$recordDelimiter | 0; const $stop2 = peg$first$nestedDelimiter | 0; while (($code >= 126 || $code >= 94 && $code <= 122 || $code >= 64 && $code <= 90 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43 || $code >= 59 && $code <= 60 || $code === 62 || $code === 92 || $code === 124) && $code !== $stop0 && $code !== $stop1 && $code !== $stop2) { $v27++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 126 || $code >= 94 && $code <= 122 || $code >= 64 && $code <= 90 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43 || $code >= 59 && $code <= 60 || $code === 62 || $code === 92 || $code === 124))) break;
$v28 = $at; $v29 = $code;
$b13: {
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v32 = $at; $v33 = $code;
$b14: {
$b15: {
if ($code === peg$first$fieldDelimiter) {
$v34 = $at; $v35 = $code;
$b16: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b16;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b15;
}
$at = $v34; $code = $v35;
}
if ($code === peg$first$recordDelimiter) {
$v36 = $at; $v37 = $code;
$b17: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b17;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b15;
}
$at = $v36; $code = $v37;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b14;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b13;
}
$at = $v32; $code = $v33;
}

if (!(($code >= 126 || $code >= 94 && $code <= 122 || $code >= 64 && $code <= 90 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43 || $code >= 59 && $code <= 60 || $code === 62 || $code === 92 || $code === 124))) break $b13;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v27++;
continue $b12;
}
$at = $v28; $code = $v29;
break;
}
if ($v27 < 1) {  break $b9; }
$b18: for (;;) {
if (!(($code === 9 || $code === 32))) break;
$v38 = $at; $v39 = $code;
$b19: {
$v40 = 0;
$b20: for (;;) {
{ while (($code === 32)) { $v40++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v41 = $at; $v42 = $code;
$b21: {
$b22: {
if (($code === 32)) {
$v43 = $at; $v44 = $code;
$b23: {
if (!($code === 32)) break $b23;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b22;
}
$at = $v43; $code = $v44;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v47 = $at; $v48 = $code;
$b24: {
$b25: {
if ($code === peg$first$fieldDelimiter) {
$v49 = $at; $v50 = $code;
$b26: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b26;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b25;
}
$at = $v49; $code = $v50;
}
if ($code === peg$first$recordDelimiter) {
$v51 = $at; $v52 = $code;
$b27: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b27;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b25;
}
$at = $v51; $code = $v52;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b24;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b21;
}
$at = $v47; $code = $v48;
}
if (!($code === 9)) break $b21;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v40++;
continue $b20;
}
$at = $v41; $code = $v42;
break;
}
if ($v40 < 1) {  break $b19; }
$v53 = 0;
$b28: for (;;) {
{ const $stop0 = peg$first$fieldDelimiter | 0; const $stop1 = peg$first$recordDelimiter | 0; const $stop2 = peg$first$nestedDelimiter | 0; while (($code >= 126 || $code >= 94 && $code <= 122 || $code >= 64 && $code <= 90 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43 || $code >= 59 && $code <= 60 || $code === 62 || $code === 92 || $code === 124) && $code !== $stop0 && $code !== $stop1 && $code !== $stop2) { $v53++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 126 || $code >= 94 && $code <= 122 || $code >= 64 && $code <= 90 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43 || $code >= 59 && $code <= 60 || $code === 62 || $code === 92 || $code === 124))) break;
$v54 = $at; $v55 = $code;
$b29: {
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v58 = $at; $v59 = $code;
$b30: {
$b31: {
if ($code === peg$first$fieldDelimiter) {
$v60 = $at; $v61 = $code;
$b32: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b32;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b31;
}
$at = $v60; $code = $v61;
}
if ($code === peg$first$recordDelimiter) {
$v62 = $at; $v63 = $code;
$b33: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b33;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b31;
}
$at = $v62; $code = $v63;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b30;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b29;
}
$at = $v58; $code = $v59;
}

if (!(($code >= 126 || $code >= 94 && $code <= 122 || $code >= 64 && $code <= 90 || $code >= 14 && $code <= 31 || $code >= 45 && $code <= 57 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43 || $code >= 59 && $code <= 60 || $code === 62 || $code === 92 || $code === 124))) break $b29;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v53++;
continue $b28;
}
$at = $v54; $code = $v55;
break;
}
if ($v53 < 1) {  break $b19; }
continue $b18;
}
$at = $v38; $code = $v39;
break;
}
$v22 = String.prototype.slice.call($input, $v64, $at);
}
$v65 = (peg$const$layout.countKey($at));
if (!$v65) break $b9;
$b34: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v66 = $at; $v67 = $code;
$b35: {
$b36: {
if (($code === 32)) {
$v68 = $at; $v69 = $code;
$b37: {
if (!($code === 32)) break $b37;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b36;
}
$at = $v68; $code = $v69;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v72 = $at; $v73 = $code;
$b38: {
$b39: {
if ($code === peg$first$fieldDelimiter) {
$v74 = $at; $v75 = $code;
$b40: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b40;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b39;
}
$at = $v74; $code = $v75;
}
if ($code === peg$first$recordDelimiter) {
$v76 = $at; $v77 = $code;
$b41: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b41;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b39;
}
$at = $v76; $code = $v77;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b38;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b35;
}
$at = $v72; $code = $v73;
}
if (!($code === 9)) break $b35;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b34;
}
$at = $v66; $code = $v67;
break;
}
$b42: {
if (($code === 63)) {
$v79 = $at; $v80 = $code;
$b43: {
if (!($code === 63)) break $b43;
$v81 = "?";
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b44: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v82 = $at; $v83 = $code;
$b45: {
$b46: {
if (($code === 32)) {
$v84 = $at; $v85 = $code;
$b47: {
if (!($code === 32)) break $b47;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b46;
}
$at = $v84; $code = $v85;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v88 = $at; $v89 = $code;
$b48: {
$b49: {
if ($code === peg$first$fieldDelimiter) {
$v90 = $at; $v91 = $code;
$b50: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b50;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b49;
}
$at = $v90; $code = $v91;
}
if ($code === peg$first$recordDelimiter) {
$v92 = $at; $v93 = $code;
$b51: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b51;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b49;
}
$at = $v92; $code = $v93;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b48;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b45;
}
$at = $v88; $code = $v89;
}
if (!($code === 9)) break $b45;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b44;
}
$at = $v82; $code = $v83;
break;
}
$v78 = $v81;
break $b42;
}
$at = $v79; $code = $v80;
}
$v78 = null;
}
$b52: {
if (($code === 40)) {
$v95 = $at; $v96 = $code;
$b53: {
if (($v97 = peg$parseOfFields($at)) === peg$FAILED) break $b53;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b54: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v98 = $at; $v99 = $code;
$b55: {
$b56: {
if (($code === 32)) {
$v100 = $at; $v101 = $code;
$b57: {
if (!($code === 32)) break $b57;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b56;
}
$at = $v100; $code = $v101;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v104 = $at; $v105 = $code;
$b58: {
$b59: {
if ($code === peg$first$fieldDelimiter) {
$v106 = $at; $v107 = $code;
$b60: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b60;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b59;
}
$at = $v106; $code = $v107;
}
if ($code === peg$first$recordDelimiter) {
$v108 = $at; $v109 = $code;
$b61: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b61;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b59;
}
$at = $v108; $code = $v109;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b58;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b55;
}
$at = $v104; $code = $v105;
}
if (!($code === 9)) break $b55;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b54;
}
$at = $v98; $code = $v99;
break;
}
$v94 = $v97;
break $b52;
}
$at = $v95; $code = $v96;
}
$v94 = null;
}
$b62: {
$v111 = $at; $v112 = $code;
$b63: {
$v114 = ($v78 === null);
if (!$v114) break $b63;
if (!($code === 61)) break $b63;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b64: for (;;) {
{ while (($code === 9 || $code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v115 = $at; $v116 = $code;
$b65: {
if (!(($code === 9 || $code === 32))) break $b65;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b64;
}
$at = $v115; $code = $v116;
break;
}
if (($v113 = peg$parseTupleValue($at)) === peg$FAILED) break $b63;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v110 = $v113;
break $b62;
}
$at = $v111; $code = $v112;
$v117 = $at;

$v110 = (undefined);
}
$v17 = (build.ofField($v22, $v78 !== null, $v94, $v110, $v21));
peg$stack[peg$top++] = $v17;
$v15++;
continue $b8;
}
$at = $v18; $code = $v19;
break;
}
$v1 = peg$take($v16);
$b66: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v118 = $at; $v119 = $code;
$b67: {
$b68: {
if (($code === 32)) {
$v120 = $at; $v121 = $code;
$b69: {
if (!($code === 32)) break $b69;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b68;
}
$at = $v120; $code = $v121;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v124 = $at; $v125 = $code;
$b70: {
$b71: {
if ($code === peg$first$fieldDelimiter) {
$v126 = $at; $v127 = $code;
$b72: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b72;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b71;
}
$at = $v126; $code = $v127;
}
if ($code === peg$first$recordDelimiter) {
$v128 = $at; $v129 = $code;
$b73: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b73;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b71;
}
$at = $v128; $code = $v129;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b70;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b67;
}
$at = $v124; $code = $v125;
}
if (!($code === 9)) break $b67;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b66;
}
$at = $v118; $code = $v119;
break;
}
$v130 = (peg$const$layout.ascend());
if (!$v130) return peg$FAILED;
if (!($code === 41)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0 = $v1;
peg$currPos = $at;
return $v0;
}
function peg$skipOfCellEnd($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v0 = $at; $v1 = $code;
$b1: {
$b2: {
if (($code === 32)) {
$v2 = $at; $v3 = $code;
$b3: {
if (!($code === 32)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2;
}
$at = $v2; $code = $v3;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v6 = $at; $v7 = $code;
$b4: {
$b5: {
if ($code === peg$first$fieldDelimiter) {
$v8 = $at; $v9 = $code;
$b6: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b6;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v8; $code = $v9;
}
if ($code === peg$first$recordDelimiter) {
$v10 = $at; $v11 = $code;
$b7: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b7;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v10; $code = $v11;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b4;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b1;
}
$at = $v6; $code = $v7;
}
if (!($code === 9)) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b0;
}
$at = $v0; $code = $v1;
break;
}
$b8: {
if ($code === peg$first$fieldDelimiter) {
$v12 = $at; $v13 = $code;
$b9: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b9;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b8;
}
$at = $v12; $code = $v13;
}
if (($code === 10 || $code === 13)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b8;
}
if (($code !== -1)) return peg$FAILED;
}
peg$currPos = $at;
return null;
}
function peg$parseOfText($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24, $v25, $v26, $v27, $v28, $v29, $v30, $v31, $v32;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v32 = $at;
if ((($code >= 39 && $code <= 40 || $code === 34 || $code === 91 || $code === 123))) return peg$FAILED;
$v3 = 0;
$b0: for (;;) {
{ const $stop0 = peg$first$fieldDelimiter | 0; while (($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12) && $code !== $stop0) { $v3++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break;
$v4 = $at; $v5 = $code;
$b1: {
if ($code === peg$first$fieldDelimiter) {
$v8 = $at; $v9 = $code;
$b2: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b2;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b1;
}
$at = $v8; $code = $v9;
}
if (!(($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v3++;
continue $b0;
}
$at = $v4; $code = $v5;
break;
}
if ($v3 < 1) {  return peg$FAILED; }
$b3: for (;;) {
if (!(($code === 9 || $code === 32))) break;
$v10 = $at; $v11 = $code;
$b4: {
$v12 = 0;
$b5: for (;;) {
{ while (($code === 32)) { $v12++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v13 = $at; $v14 = $code;
$b6: {
$b7: {
if (($code === 32)) {
$v15 = $at; $v16 = $code;
$b8: {
if (!($code === 32)) break $b8;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b7;
}
$at = $v15; $code = $v16;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v19 = $at; $v20 = $code;
$b9: {
$b10: {
if ($code === peg$first$fieldDelimiter) {
$v21 = $at; $v22 = $code;
$b11: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b11;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b10;
}
$at = $v21; $code = $v22;
}
if ($code === peg$first$recordDelimiter) {
$v23 = $at; $v24 = $code;
$b12: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b12;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b10;
}
$at = $v23; $code = $v24;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b9;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b6;
}
$at = $v19; $code = $v20;
}
if (!($code === 9)) break $b6;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v12++;
continue $b5;
}
$at = $v13; $code = $v14;
break;
}
if ($v12 < 1) {  break $b4; }
$v25 = 0;
$b13: for (;;) {
{ const $stop0 = peg$first$fieldDelimiter | 0; while (($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12) && $code !== $stop0) { $v25++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break;
$v26 = $at; $v27 = $code;
$b14: {
if ($code === peg$first$fieldDelimiter) {
$v30 = $at; $v31 = $code;
$b15: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b15;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b14;
}
$at = $v30; $code = $v31;
}
if (!(($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break $b14;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v25++;
continue $b13;
}
$at = $v26; $code = $v27;
break;
}
if ($v25 < 1) {  break $b4; }
continue $b3;
}
$at = $v10; $code = $v11;
break;
}
$v0 = String.prototype.slice.call($input, $v32, $at);
peg$currPos = $at;
return $v0;
}
function peg$parseTuple($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24, $v25, $v26, $v27, $v28, $v29, $v30, $v31, $v32, $v33, $v34, $v35, $v36, $v37, $v38, $v39, $v40, $v41, $v42, $v43, $v44, $v45, $v46, $v47, $v48, $v49, $v50, $v51, $v52, $v53, $v54, $v55, $v56, $v57;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1 = $at;
if (!($code === 40)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v2 = (peg$const$layout.countKey($at));
if (!$v2) return peg$FAILED;
$v3 = (peg$const$layout.descend($at));
if (!$v3) return peg$FAILED;
$b0: {
$v5 = $at; $v6 = $code;
$b1: {
$v10 = peg$top;
$v9 = 0;
$b2: for (;;) {
$v12 = $at; $v13 = $code;
$b3: {
if ($v9 > 0) {
if (!($code === 44)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$b4: for (;;) {
{ while (($code === 9 || $code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v15 = $at; $v16 = $code;
$b5: {
if (!(($code === 9 || $code === 32))) break $b5;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b4;
}
$at = $v15; $code = $v16;
break;
}
$b6: {
if (($code >= 48 && $code <= 57 || $code === 45 || $code === 102 || $code === 110 || $code === 116)) {
$v17 = $at; $v18 = $code;
$b7: {
if (($v19 = peg$parseLiteral($at)) === peg$FAILED) break $b7;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v20 = $at; $v21 = $code;
$b8: for (;;) {
{ while (($code === 9 || $code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v22 = $at; $v23 = $code;
$b9: {
if (!(($code === 9 || $code === 32))) break $b9;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b8;
}
$at = $v22; $code = $v23;
break;
}
if (!(($code === 41 || $code === 44))) break $b7;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v20; $code = $v21;
$v14 = $v19;
break $b6;
}
$at = $v17; $code = $v18;
}
if (($code === 34 || $code === 39)) {
$v24 = $at; $v25 = $code;
$b10: {
if (($v26 = peg$parseQuoted($at)) === peg$FAILED) break $b10;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 61)) {
$v29 = $at; $v30 = $code;
$b11: {
if (!($code === 61)) break $b11;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b10;
}
$at = $v29; $code = $v30;
}
$v14 = $v26;
break $b6;
}
$at = $v24; $code = $v25;
}
if (($code >= 64 && $code <= 90 || $code >= 97 && $code <= 122 || $code >= 48 && $code <= 57 || $code === 34 || $code === 36 || $code === 39 || $code === 45 || $code === 95)) {
$v34 = $at; $v35 = $code;
$b12: {
if (($v36 = peg$skipValueName($at)) === peg$FAILED) break $b12;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b3;
}
$at = $v34; $code = $v35;
}
$b13: {
if (($code >= 45 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 40 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43)) {
$v37 = $at; $v38 = $code;
$b14: {
if (($v31 = peg$parseTupleText($at)) === peg$FAILED) break $b14;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b13;
}
$at = $v37; $code = $v38;
}
if (($code === 40 || $code === 91 || $code === 123)) {
$v39 = $at; $v40 = $code;
$b15: {
if (($v31 = peg$parseNested($at)) === peg$FAILED) break $b15;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b13;
}
$at = $v39; $code = $v40;
}
$v41 = $at;

$v31 = (undefined);
}
$v14 = $v31;
}
$b16: for (;;) {
{ while (($code === 9 || $code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v42 = $at; $v43 = $code;
$b17: {
if (!(($code === 9 || $code === 32))) break $b17;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b16;
}
$at = $v42; $code = $v43;
break;
}
$v11 = $v14;
peg$stack[peg$top++] = $v11;
$v9++;
continue $b2;
}
$at = $v12; $code = $v13;
break;
}
if ($v9 < 1) { peg$top = $v10; break $b1; }
$v7 = peg$take($v10);
$v44 = peg$top;
$b18: for (;;) {
if (!(($code === 44))) break;
$v46 = $at; $v47 = $code;
$b19: {
if (!($code === 44)) break $b19;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v48 = peg$parseNamedItem($at)) === peg$FAILED) break $b19;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v45 = $v48;
peg$stack[peg$top++] = $v45;
continue $b18;
}
$at = $v46; $code = $v47;
break;
}
$v8 = peg$take($v44);
$v4 = [$v7, $v8];
break $b0;
}
$at = $v5; $code = $v6;
$v51 = $at;

$v49 = ([]);
$v53 = peg$top;
$v52 = 0;
$b20: for (;;) {
$v55 = $at; $v56 = $code;
$b21: {
if ($v52 > 0) {
if (!($code === 44)) break $b21;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v54 = peg$parseNamedItem($at)) === peg$FAILED) break $b21;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
peg$stack[peg$top++] = $v54;
$v52++;
continue $b20;
}
$at = $v55; $code = $v56;
break;
}
$v50 = peg$take($v53);
$v4 = [$v49, $v50];
}
$v57 = (peg$const$layout.ascend());
if (!$v57) return peg$FAILED;
if (!($code === 41)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0 = (build.tuple($v4[0], $v4[1], $v1));
peg$currPos = $at;
return $v0;
}
function peg$parseNested($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: {
if (($code === 40)) {
$v1 = $at; $v2 = $code;
$b1: {
if (($v0 = peg$parseTuple($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b0;
}
$at = $v1; $code = $v2;
}
if (($v0 = peg$parseBracketed($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
peg$currPos = $at;
return $v0;
}
function peg$skipValueName($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: {
if (($code === 34 || $code === 39)) {
$v0 = $at; $v1 = $code;
$b1: {
if (($v2 = peg$skipQuoted($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b0;
}
$at = $v0; $code = $v1;
}
$v3 = 0;
$b2: for (;;) {
{ while (($code >= 64 && $code <= 90 || $code >= 97 && $code <= 122 || $code >= 48 && $code <= 57 || $code === 36 || $code === 45 || $code === 95)) { $v3++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 64 && $code <= 90 || $code >= 97 && $code <= 122 || $code >= 48 && $code <= 57 || $code === 36 || $code === 45 || $code === 95))) break;
$v4 = $at; $v5 = $code;
$b3: {
if (!(($code >= 64 && $code <= 90 || $code >= 97 && $code <= 122 || $code >= 48 && $code <= 57 || $code === 36 || $code === 45 || $code === 95))) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v3++;
continue $b2;
}
$at = $v4; $code = $v5;
break;
}
if ($v3 < 1) {  return peg$FAILED; }
}
if (!($code === 61)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
peg$currPos = $at;
return null;
}
function peg$parseValueName($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: {
if (($code === 34 || $code === 39)) {
$v2 = $at; $v3 = $code;
$b1: {
if (($v1 = peg$parseQuoted($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b0;
}
$at = $v2; $code = $v3;
}
$v7 = $at;
$v4 = 0;
$b2: for (;;) {
{ while (($code >= 64 && $code <= 90 || $code >= 97 && $code <= 122 || $code >= 48 && $code <= 57 || $code === 36 || $code === 45 || $code === 95)) { $v4++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 64 && $code <= 90 || $code >= 97 && $code <= 122 || $code >= 48 && $code <= 57 || $code === 36 || $code === 45 || $code === 95))) break;
$v5 = $at; $v6 = $code;
$b3: {
if (!(($code >= 64 && $code <= 90 || $code >= 97 && $code <= 122 || $code >= 48 && $code <= 57 || $code === 36 || $code === 45 || $code === 95))) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v4++;
continue $b2;
}
$at = $v5; $code = $v6;
break;
}
if ($v4 < 1) {  return peg$FAILED; }
$v1 = String.prototype.slice.call($input, $v7, $at);
}
if (!($code === 61)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0 = $v1;
peg$currPos = $at;
return $v0;
}
function peg$parseGiven($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24, $v25, $v26, $v27, $v28;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1 = $at;
if (!($code === 61)) return peg$FAILED;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v2 = $at; $v3 = $code;
$b1: {
$b2: {
if (($code === 32)) {
$v4 = $at; $v5 = $code;
$b3: {
if (!($code === 32)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2;
}
$at = $v4; $code = $v5;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v8 = $at; $v9 = $code;
$b4: {
$b5: {
if ($code === peg$first$fieldDelimiter) {
$v10 = $at; $v11 = $code;
$b6: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b6;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v10; $code = $v11;
}
if ($code === peg$first$recordDelimiter) {
$v12 = $at; $v13 = $code;
$b7: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b7;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v12; $code = $v13;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b4;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b1;
}
$at = $v8; $code = $v9;
}
if (!($code === 9)) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b0;
}
$at = $v2; $code = $v3;
break;
}
$b8: {
if (($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12)) {
$v15 = $at; $v16 = $code;
$b9: {
if (($v14 = peg$parseScalar($at)) === peg$FAILED) break $b9;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b8;
}
$at = $v15; $code = $v16;
}
if (($v14 = peg$parseBracketed($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$b10: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v17 = $at; $v18 = $code;
$b11: {
$b12: {
if (($code === 32)) {
$v19 = $at; $v20 = $code;
$b13: {
if (!($code === 32)) break $b13;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b12;
}
$at = $v19; $code = $v20;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v23 = $at; $v24 = $code;
$b14: {
$b15: {
if ($code === peg$first$fieldDelimiter) {
$v25 = $at; $v26 = $code;
$b16: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b16;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b15;
}
$at = $v25; $code = $v26;
}
if ($code === peg$first$recordDelimiter) {
$v27 = $at; $v28 = $code;
$b17: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b17;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b15;
}
$at = $v27; $code = $v28;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b14;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b11;
}
$at = $v23; $code = $v24;
}
if (!($code === 9)) break $b11;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b10;
}
$at = $v17; $code = $v18;
break;
}
$v0 = (build.given($v14, $v1));
peg$currPos = $at;
return $v0;
}
function peg$skipRowBreak($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v0 = peg$skipChildLine($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($code === 46)) {
$v3 = $at; $v4 = $code;
$b0: {
if (($v5 = peg$skipSectionStart($at)) === peg$FAILED) break $b0;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
return peg$FAILED;
}
$at = $v3; $code = $v4;
}
peg$currPos = $at;
return null;
}
function peg$skipCellEnd($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v0 = $at; $v1 = $code;
$b1: {
$b2: {
if (($code === 32)) {
$v2 = $at; $v3 = $code;
$b3: {
if (!($code === 32)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2;
}
$at = $v2; $code = $v3;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v6 = $at; $v7 = $code;
$b4: {
$b5: {
if ($code === peg$first$fieldDelimiter) {
$v8 = $at; $v9 = $code;
$b6: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b6;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v8; $code = $v9;
}
if ($code === peg$first$recordDelimiter) {
$v10 = $at; $v11 = $code;
$b7: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b7;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v10; $code = $v11;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b4;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b1;
}
$at = $v6; $code = $v7;
}
if (!($code === 9)) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b0;
}
$at = $v0; $code = $v1;
break;
}
$b8: {
if ($code === peg$first$fieldDelimiter) {
$v12 = $at; $v13 = $code;
$b9: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b9;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b8;
}
$at = $v12; $code = $v13;
}
if ($code === peg$first$recordDelimiter) {
$v14 = $at; $v15 = $code;
$b10: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b10;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b8;
}
$at = $v14; $code = $v15;
}
if ($code === peg$first$nestedDelimiter) {
$v16 = $at; $v17 = $code;
$b11: {
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b11;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b8;
}
$at = $v16; $code = $v17;
}
if (($code === 10 || $code === 13)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b8;
}
if (($code !== -1)) return peg$FAILED;
}
peg$currPos = $at;
return null;
}
function peg$parseCellText($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24, $v25, $v26, $v27, $v28, $v29, $v30, $v31, $v32, $v33, $v34, $v35, $v36, $v37, $v38, $v39, $v40;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v40 = $at;
if ((($code === 34 || $code === 39 || $code === 91 || $code === 123))) return peg$FAILED;
$v3 = 0;
$b0: for (;;) {
{ const $stop0 = peg$first$fieldDelimiter | 0; const $stop1 = peg$first$recordDelimiter | 0; const $stop2 = peg$first$nestedDelimiter | 0; while (($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12) && $code !== $stop0 && $code !== $stop1 && $code !== $stop2) { $v3++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break;
$v4 = $at; $v5 = $code;
$b1: {
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v8 = $at; $v9 = $code;
$b2: {
$b3: {
if ($code === peg$first$fieldDelimiter) {
$v10 = $at; $v11 = $code;
$b4: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b4;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b3;
}
$at = $v10; $code = $v11;
}
if ($code === peg$first$recordDelimiter) {
$v12 = $at; $v13 = $code;
$b5: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b5;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b3;
}
$at = $v12; $code = $v13;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b2;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b1;
}
$at = $v8; $code = $v9;
}
if (!(($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v3++;
continue $b0;
}
$at = $v4; $code = $v5;
break;
}
if ($v3 < 1) {  return peg$FAILED; }
$b6: for (;;) {
if (!(($code === 9 || $code === 32))) break;
$v14 = $at; $v15 = $code;
$b7: {
$v16 = 0;
$b8: for (;;) {
{ while (($code === 32)) { $v16++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v17 = $at; $v18 = $code;
$b9: {
$b10: {
if (($code === 32)) {
$v19 = $at; $v20 = $code;
$b11: {
if (!($code === 32)) break $b11;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b10;
}
$at = $v19; $code = $v20;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v23 = $at; $v24 = $code;
$b12: {
$b13: {
if ($code === peg$first$fieldDelimiter) {
$v25 = $at; $v26 = $code;
$b14: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b14;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b13;
}
$at = $v25; $code = $v26;
}
if ($code === peg$first$recordDelimiter) {
$v27 = $at; $v28 = $code;
$b15: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b15;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b13;
}
$at = $v27; $code = $v28;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b12;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b9;
}
$at = $v23; $code = $v24;
}
if (!($code === 9)) break $b9;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v16++;
continue $b8;
}
$at = $v17; $code = $v18;
break;
}
if ($v16 < 1) {  break $b7; }
$v29 = 0;
$b16: for (;;) {
{ const $stop0 = peg$first$fieldDelimiter | 0; const $stop1 = peg$first$recordDelimiter | 0; const $stop2 = peg$first$nestedDelimiter | 0; while (($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12) && $code !== $stop0 && $code !== $stop1 && $code !== $stop2) { $v29++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break;
$v30 = $at; $v31 = $code;
$b17: {
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v34 = $at; $v35 = $code;
$b18: {
$b19: {
if ($code === peg$first$fieldDelimiter) {
$v36 = $at; $v37 = $code;
$b20: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b20;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b19;
}
$at = $v36; $code = $v37;
}
if ($code === peg$first$recordDelimiter) {
$v38 = $at; $v39 = $code;
$b21: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b21;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b19;
}
$at = $v38; $code = $v39;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b18;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b17;
}
$at = $v34; $code = $v35;
}
if (!(($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12))) break $b17;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v29++;
continue $b16;
}
$at = $v30; $code = $v31;
break;
}
if ($v29 < 1) {  break $b7; }
continue $b6;
}
$at = $v14; $code = $v15;
break;
}
$v0 = String.prototype.slice.call($input, $v40, $at);
peg$currPos = $at;
return $v0;
}
function peg$parseScalar($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: {
if (($code === 34 || $code === 39)) {
$v1 = $at; $v2 = $code;
$b1: {
if (($v0 = peg$parseQuoted($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b0;
}
$at = $v1; $code = $v2;
}
if (($code >= 48 && $code <= 57 || $code === 45 || $code === 102 || $code === 110 || $code === 116)) {
$v3 = $at; $v4 = $code;
$b2: {
if (($v5 = peg$parseLiteral($at)) === peg$FAILED) break $b2;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v6 = $at; $v7 = $code;
if (($v8 = peg$skipCellEnd($at)) === peg$FAILED) break $b2;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v6; $code = $v7;
$v0 = $v5;
break $b0;
}
$at = $v3; $code = $v4;
}
if (($v0 = peg$parseCellText($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
peg$currPos = $at;
return $v0;
}
function peg$parseSectionBody($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: {
if (($code === 9 || $code === 32 || $code === 58)) {
$v1 = $at; $v2 = $code;
$b1: {
$v3 = $at;
if (($v4 = peg$skipColon($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v5 = peg$parseSlots($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v6 = peg$parseSections($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0 = (build.body($v5, $v6));
break $b0;
}
$at = $v1; $code = $v2;
}
$v7 = $at;
if (($v8 = peg$parseRunFields($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b2: {
if (($code >= 9 && $code <= 10 || $code === 13 || $code === 32)) {
$v10 = $at; $v11 = $code;
$b3: {
if (($v14 = peg$skipIndent($at)) === peg$FAILED) break $b3;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v16 = peg$top;
$v15 = 0;
$b4: for (;;) {
$v18 = $at; $v19 = $code;
$b5: {
if ($v15 > 0) {
if (($v20 = peg$skipNextSibling($at)) === peg$FAILED) break $b5;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v21 = $at;
if (($v22 = peg$parseRunHeader($at)) === peg$FAILED) break $b5;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v23 = peg$parseSlots($at)) === peg$FAILED) break $b5;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v17 = (build.run($v22, $v23));
peg$stack[peg$top++] = $v17;
$v15++;
continue $b4;
}
$at = $v18; $code = $v19;
break;
}
$v12 = peg$take($v16);
if (($v13 = peg$parseRunSections($at)) === peg$FAILED) break $b3;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v24 = (peg$const$layout.dedent());
if (!$v24) break $b3;
$v9 = [$v12, $v13];
break $b2;
}
$at = $v10; $code = $v11;
}
$v9 = null;
}
$v0 = (build.runs($v8, $v9));
}
peg$currPos = $at;
return $v0;
}
function peg$parseKeyedSlots($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24, $v25, $v26, $v27, $v28, $v29, $v30, $v31, $v32, $v33, $v34, $v35, $v36, $v37, $v38, $v39, $v40, $v41, $v42, $v43, $v44, $v45, $v46, $v47, $v48, $v49, $v50, $v51, $v52;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: {
$v1 = $at; $v2 = $code;
$b1: {
if (($code >= 9 && $code <= 10 || $code === -1 || $code === 13 || $code === 32)) {
if (($v4 = peg$skipFirstRow($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v6 = peg$top;
$v5 = 0;
$b2: for (;;) {
$v8 = $at; $v9 = $code;
$b3: {
if ($v5 > 0) {
if (($v10 = peg$skipNextRow($at)) === peg$FAILED) break $b3;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$b4: {
if (($code >= 9 && $code <= 10 || $code === -1 || $code === 13 || $code === 32 || $code === 61) || $code === peg$first$missingValue || $code === peg$first$recordDelimiter) {
$v11 = $at; $v12 = $code;
$b5: {
if (($v7 = peg$parseEmptySlot($at)) === peg$FAILED) break $b5;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b4;
}
$at = $v11; $code = $v12;
}
if (($code === 61)) {
$v13 = $at; $v14 = $code;
$b6: {
if (($v7 = peg$parseGiven($at)) === peg$FAILED) break $b6;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b4;
}
$at = $v13; $code = $v14;
}
$v16 = peg$top;
$v15 = 0;
$b7: for (;;) {
$v18 = $at; $v19 = $code;
$b8: {
if ($v15 > 0) {
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b8;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b9: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v20 = $at; $v21 = $code;
$b10: {
$b11: {
if (($code === 32)) {
$v22 = $at; $v23 = $code;
$b12: {
if (!($code === 32)) break $b12;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b11;
}
$at = $v22; $code = $v23;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v26 = $at; $v27 = $code;
$b13: {
$b14: {
if ($code === peg$first$fieldDelimiter) {
$v28 = $at; $v29 = $code;
$b15: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b15;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b14;
}
$at = $v28; $code = $v29;
}
if ($code === peg$first$recordDelimiter) {
$v30 = $at; $v31 = $code;
$b16: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b16;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b14;
}
$at = $v30; $code = $v31;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b13;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b10;
}
$at = $v26; $code = $v27;
}
if (!($code === 9)) break $b10;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b9;
}
$at = $v20; $code = $v21;
break;
}
}
$v32 = $at;
if (($v33 = peg$parseRowKey($at)) === peg$FAILED) break $b8;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b17: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v34 = $at; $v35 = $code;
$b18: {
$b19: {
if (($code === 32)) {
$v36 = $at; $v37 = $code;
$b20: {
if (!($code === 32)) break $b20;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b19;
}
$at = $v36; $code = $v37;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v40 = $at; $v41 = $code;
$b21: {
$b22: {
if ($code === peg$first$fieldDelimiter) {
$v42 = $at; $v43 = $code;
$b23: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b23;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b22;
}
$at = $v42; $code = $v43;
}
if ($code === peg$first$recordDelimiter) {
$v44 = $at; $v45 = $code;
$b24: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b24;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b22;
}
$at = $v44; $code = $v45;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b21;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b18;
}
$at = $v40; $code = $v41;
}
if (!($code === 9)) break $b18;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b17;
}
$at = $v34; $code = $v35;
break;
}
$v47 = peg$top;
$b25: for (;;) {
if (!($code === peg$first$fieldDelimiter)) break;
$v49 = $at; $v50 = $code;
$b26: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b26;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
if (($v51 = peg$parseSlotCell($at)) === peg$FAILED) break $b26;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v48 = $v51;
peg$stack[peg$top++] = $v48;
continue $b25;
}
$at = $v49; $code = $v50;
break;
}
$v46 = peg$take($v47);
$v17 = (build.keyedRow($v33, $v46, $v32));
peg$stack[peg$top++] = $v17;
$v15++;
continue $b7;
}
$at = $v18; $code = $v19;
break;
}
if ($v15 < 1) { peg$top = $v16; break $b3; }
$v7 = peg$take($v16);
}
peg$stack[peg$top++] = $v7;
$v5++;
continue $b2;
}
$at = $v8; $code = $v9;
break;
}
if ($v5 < 1) { peg$top = $v6; break $b1; }
$v3 = peg$take($v6);
$v0 = $v3;
break $b0;
}
$at = $v1; $code = $v2;
$v52 = $at;

$v0 = ([]);
}
peg$currPos = $at;
return $v0;
}
function peg$parseEmptySlot($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v1 = $at;
$b0: {
if (($code === 61) || $code === peg$first$missingValue) {
$v2 = $at; $v3 = $code;
$b1: {
$b2: {
if (($code === 61)) {
$v4 = $at; $v5 = $code;
$b3: {
if (!($code === 61)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2;
}
$at = $v4; $code = $v5;
}
if (!($code === peg$first$missingValue && (peg$length$missingValue === 1 || $input.startsWith(peg$text$missingValue, $at)))) break $b1;
$at += peg$length$missingValue; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b0;
}
$at = $v2; $code = $v3;
}
}
$b4: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v6 = $at; $v7 = $code;
$b5: {
$b6: {
if (($code === 32)) {
$v8 = $at; $v9 = $code;
$b7: {
if (!($code === 32)) break $b7;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b6;
}
$at = $v8; $code = $v9;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v12 = $at; $v13 = $code;
$b8: {
$b9: {
if ($code === peg$first$fieldDelimiter) {
$v14 = $at; $v15 = $code;
$b10: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b10;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b9;
}
$at = $v14; $code = $v15;
}
if ($code === peg$first$recordDelimiter) {
$v16 = $at; $v17 = $code;
$b11: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b11;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b9;
}
$at = $v16; $code = $v17;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b8;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b5;
}
$at = $v12; $code = $v13;
}
if (!($code === 9)) break $b5;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b4;
}
$at = $v6; $code = $v7;
break;
}
$v18 = $at; $v19 = $code;
$b12: {
if ($code === peg$first$recordDelimiter) {
$v20 = $at; $v21 = $code;
$b13: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b13;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b12;
}
$at = $v20; $code = $v21;
}
if (($code === 10 || $code === 13)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b12;
}
if (($code !== -1)) return peg$FAILED;
}
$at = $v18; $code = $v19;
$v0 = (undefined);
peg$currPos = $at;
return $v0;
}
function peg$parseTupleValue($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: {
if (($code === 34 || $code === 39)) {
$v1 = $at; $v2 = $code;
$b1: {
if (($v0 = peg$parseQuoted($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b0;
}
$at = $v1; $code = $v2;
}
if (($code >= 48 && $code <= 57 || $code === 45 || $code === 102 || $code === 110 || $code === 116)) {
$v3 = $at; $v4 = $code;
$b2: {
if (($v5 = peg$parseLiteral($at)) === peg$FAILED) break $b2;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v6 = $at; $v7 = $code;
$b3: for (;;) {
{ while (($code === 9 || $code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v8 = $at; $v9 = $code;
$b4: {
if (!(($code === 9 || $code === 32))) break $b4;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b3;
}
$at = $v8; $code = $v9;
break;
}
if (!(($code === 41 || $code === 44))) break $b2;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v6; $code = $v7;
$v0 = $v5;
break $b0;
}
$at = $v3; $code = $v4;
}
if (($code >= 45 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 40 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43)) {
$v10 = $at; $v11 = $code;
$b5: {
if (($v0 = peg$parseTupleText($at)) === peg$FAILED) break $b5;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b0;
}
$at = $v10; $code = $v11;
}
if (($v0 = peg$parseNested($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
peg$currPos = $at;
return $v0;
}
function peg$parseTupleText($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v10 = $at;
if ((($code >= 39 && $code <= 40 || $code === 34 || $code === 91 || $code === 123))) return peg$FAILED;
if (($v3 = peg$skipTupleWord($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: for (;;) {
if (!(($code === 9 || $code === 32))) break;
$v4 = $at; $v5 = $code;
$b1: {
$v6 = 0;
$b2: for (;;) {
{ while (($code === 9 || $code === 32)) { $v6++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v7 = $at; $v8 = $code;
$b3: {
if (!(($code === 9 || $code === 32))) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v6++;
continue $b2;
}
$at = $v7; $code = $v8;
break;
}
if ($v6 < 1) {  break $b1; }
if (($v9 = peg$skipTupleWord($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b0;
}
$at = $v4; $code = $v5;
break;
}
$v0 = String.prototype.slice.call($input, $v10, $at);
peg$currPos = $at;
return $v0;
}
function peg$parseNamedItem($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: for (;;) {
{ while (($code === 9 || $code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v2 = $at; $v3 = $code;
$b1: {
if (!(($code === 9 || $code === 32))) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b0;
}
$at = $v2; $code = $v3;
break;
}
$v4 = $at;
if (($v5 = peg$parseValueName($at)) === peg$FAILED) return peg$FAILED;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v6 = (peg$const$layout.countKey($at));
if (!$v6) return peg$FAILED;
$b2: for (;;) {
{ while (($code === 9 || $code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v7 = $at; $v8 = $code;
$b3: {
if (!(($code === 9 || $code === 32))) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b2;
}
$at = $v7; $code = $v8;
break;
}
$b4: {
if (($code >= 45 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 40 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43)) {
$v10 = $at; $v11 = $code;
$b5: {
if (($v9 = peg$parseTupleValue($at)) === peg$FAILED) break $b5;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b4;
}
$at = $v10; $code = $v11;
}
$v12 = $at;

$v9 = (undefined);
}
$v1 = (build.named($v5, $v9, $v4));
$b6: for (;;) {
{ while (($code === 9 || $code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v13 = $at; $v14 = $code;
$b7: {
if (!(($code === 9 || $code === 32))) break $b7;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b6;
}
$at = $v13; $code = $v14;
break;
}
$v0 = $v1;
peg$currPos = $at;
return $v0;
}
function peg$parseSlots($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24, $v25, $v26, $v27, $v28, $v29, $v30, $v31, $v32, $v33, $v34, $v35, $v36, $v37, $v38, $v39, $v40, $v41, $v42, $v43, $v44, $v45, $v46, $v47, $v48, $v49, $v50, $v51, $v52, $v53, $v54, $v55, $v56, $v57, $v58, $v59, $v60, $v61, $v62, $v63, $v64, $v65, $v66;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: {
$v1 = $at; $v2 = $code;
$b1: {
if (($code >= 9 && $code <= 10 || $code === -1 || $code === 13 || $code === 32)) {
if (($v4 = peg$skipFirstRow($at)) === peg$FAILED) break $b1;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v6 = peg$top;
$v5 = 0;
$b2: for (;;) {
$v8 = $at; $v9 = $code;
$b3: {
if ($v5 > 0) {
if (($v10 = peg$skipNextRow($at)) === peg$FAILED) break $b3;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$b4: {
if (($code >= 9 && $code <= 10 || $code === -1 || $code === 13 || $code === 32 || $code === 61) || $code === peg$first$missingValue || $code === peg$first$recordDelimiter) {
$v11 = $at; $v12 = $code;
$b5: {
if (($v7 = peg$parseEmptySlot($at)) === peg$FAILED) break $b5;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b4;
}
$at = $v11; $code = $v12;
}
if (($code === 61)) {
$v13 = $at; $v14 = $code;
$b6: {
if (($v7 = peg$parseGiven($at)) === peg$FAILED) break $b6;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b4;
}
$at = $v13; $code = $v14;
}
$v16 = peg$top;
$v15 = 0;
$b7: for (;;) {
$v18 = $at; $v19 = $code;
$b8: {
if ($v15 > 0) {
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b8;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b9: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v20 = $at; $v21 = $code;
$b10: {
$b11: {
if (($code === 32)) {
$v22 = $at; $v23 = $code;
$b12: {
if (!($code === 32)) break $b12;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b11;
}
$at = $v22; $code = $v23;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v26 = $at; $v27 = $code;
$b13: {
$b14: {
if ($code === peg$first$fieldDelimiter) {
$v28 = $at; $v29 = $code;
$b15: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b15;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b14;
}
$at = $v28; $code = $v29;
}
if ($code === peg$first$recordDelimiter) {
$v30 = $at; $v31 = $code;
$b16: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b16;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b14;
}
$at = $v30; $code = $v31;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b13;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b10;
}
$at = $v26; $code = $v27;
}
if (!($code === 9)) break $b10;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b9;
}
$at = $v20; $code = $v21;
break;
}
}
$b17: {
if (($code === 126)) {
$v32 = $at; $v33 = $code;
$b18: {
$v34 = $at;
if (!($code === 126)) break $b18;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b19: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v35 = $at; $v36 = $code;
$b20: {
$b21: {
if (($code === 32)) {
$v37 = $at; $v38 = $code;
$b22: {
if (!($code === 32)) break $b22;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b21;
}
$at = $v37; $code = $v38;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v41 = $at; $v42 = $code;
$b23: {
$b24: {
if ($code === peg$first$fieldDelimiter) {
$v43 = $at; $v44 = $code;
$b25: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b25;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b24;
}
$at = $v43; $code = $v44;
}
if ($code === peg$first$recordDelimiter) {
$v45 = $at; $v46 = $code;
$b26: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b26;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b24;
}
$at = $v45; $code = $v46;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b23;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b20;
}
$at = $v41; $code = $v42;
}
if (!($code === 9)) break $b20;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b19;
}
$at = $v35; $code = $v36;
break;
}
$v47 = $at; $v48 = $code;
$b27: {
if ($code === peg$first$nestedDelimiter) {
$v49 = $at; $v50 = $code;
$b28: {
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b28;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b27;
}
$at = $v49; $code = $v50;
}
$b29: {
if ($code === peg$first$recordDelimiter) {
$v51 = $at; $v52 = $code;
$b30: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b30;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b29;
}
$at = $v51; $code = $v52;
}
if (($code === 10 || $code === 13)) {
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b29;
}
if (($code !== -1)) break $b18;
}
}
$at = $v47; $code = $v48;
$v17 = (build.row([], $v34));
break $b17;
}
$at = $v32; $code = $v33;
}
$v55 = $at;
if (($code === 61)) {
$v58 = $at; $v59 = $code;
$b31: {
if (!($code === 61)) break $b31;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b8;
}
$at = $v58; $code = $v59;
}
$v62 = peg$top;
$v61 = 0;
$b32: for (;;) {
$v64 = $at; $v65 = $code;
$b33: {
if ($v61 > 0) {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b33;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
if (($v63 = peg$parseSlotCell($at)) === peg$FAILED) break $b33;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
peg$stack[peg$top++] = $v63;
$v61++;
continue $b32;
}
$at = $v64; $code = $v65;
break;
}
if ($v61 < 1) { peg$top = $v62; break $b8; }
$v60 = peg$take($v62);
$v17 = (build.row($v60, $v55));
}
peg$stack[peg$top++] = $v17;
$v15++;
continue $b7;
}
$at = $v18; $code = $v19;
break;
}
if ($v15 < 1) { peg$top = $v16; break $b3; }
$v7 = peg$take($v16);
}
peg$stack[peg$top++] = $v7;
$v5++;
continue $b2;
}
$at = $v8; $code = $v9;
break;
}
if ($v5 < 1) { peg$top = $v6; break $b1; }
$v3 = peg$take($v6);
$v0 = $v3;
break $b0;
}
$at = $v1; $code = $v2;
$v66 = $at;

$v0 = ([]);
}
peg$currPos = $at;
return $v0;
}
function peg$parseSlotCell($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6, $v7, $v8, $v9, $v10, $v11, $v12, $v13, $v14, $v15, $v16, $v17, $v18, $v19, $v20, $v21, $v22, $v23, $v24, $v25, $v26, $v27, $v28, $v29, $v30, $v31, $v32, $v33, $v34, $v35, $v36;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b0: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v2 = $at; $v3 = $code;
$b1: {
$b2: {
if (($code === 32)) {
$v4 = $at; $v5 = $code;
$b3: {
if (!($code === 32)) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2;
}
$at = $v4; $code = $v5;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v8 = $at; $v9 = $code;
$b4: {
$b5: {
if ($code === peg$first$fieldDelimiter) {
$v10 = $at; $v11 = $code;
$b6: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b6;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v10; $code = $v11;
}
if ($code === peg$first$recordDelimiter) {
$v12 = $at; $v13 = $code;
$b7: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b7;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b5;
}
$at = $v12; $code = $v13;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b4;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b1;
}
$at = $v8; $code = $v9;
}
if (!($code === 9)) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b0;
}
$at = $v2; $code = $v3;
break;
}
$b8: {
if ($code === peg$first$missingValue) {
$v14 = $at; $v15 = $code;
$b9: {
$v16 = $at;
if (!($code === peg$first$missingValue && (peg$length$missingValue === 1 || $input.startsWith(peg$text$missingValue, $at)))) break $b9;
$at += peg$length$missingValue; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v17 = $at; $v18 = $code;
if (($v19 = peg$skipCellEnd($at)) === peg$FAILED) break $b9;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$at = $v17; $code = $v18;
$v1 = (undefined);
break $b8;
}
$at = $v14; $code = $v15;
}
if (($code >= 33 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 11 && $code <= 12)) {
$v20 = $at; $v21 = $code;
$b10: {
if (($v1 = peg$parseScalar($at)) === peg$FAILED) break $b10;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b8;
}
$at = $v20; $code = $v21;
}
if (($code === 91 || $code === 123)) {
$v22 = $at; $v23 = $code;
$b11: {
if (($v1 = peg$parseBracketed($at)) === peg$FAILED) break $b11;
$at = peg$currPos; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b8;
}
$at = $v22; $code = $v23;
}
$v24 = $at;

$v1 = (undefined);
}
$b12: for (;;) {
{ while (($code === 32)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code === 9 || $code === 32))) break;
$v25 = $at; $v26 = $code;
$b13: {
$b14: {
if (($code === 32)) {
$v27 = $at; $v28 = $code;
$b15: {
if (!($code === 32)) break $b15;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b14;
}
$at = $v27; $code = $v28;
}
if ($code === peg$first$fieldDelimiter || $code === peg$first$recordDelimiter || $code === peg$first$nestedDelimiter) {
$v31 = $at; $v32 = $code;
$b16: {
$b17: {
if ($code === peg$first$fieldDelimiter) {
$v33 = $at; $v34 = $code;
$b18: {
if (!($code === peg$first$fieldDelimiter && (peg$length$fieldDelimiter === 1 || $input.startsWith(peg$text$fieldDelimiter, $at)))) break $b18;
$at += peg$length$fieldDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b17;
}
$at = $v33; $code = $v34;
}
if ($code === peg$first$recordDelimiter) {
$v35 = $at; $v36 = $code;
$b19: {
if (!($code === peg$first$recordDelimiter && (peg$length$recordDelimiter === 1 || $input.startsWith(peg$text$recordDelimiter, $at)))) break $b19;
$at += peg$length$recordDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b17;
}
$at = $v35; $code = $v36;
}
if (!($code === peg$first$nestedDelimiter && (peg$length$nestedDelimiter === 1 || $input.startsWith(peg$text$nestedDelimiter, $at)))) break $b16;
$at += peg$length$nestedDelimiter; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
break $b13;
}
$at = $v31; $code = $v32;
}
if (!($code === 9)) break $b13;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
continue $b12;
}
$at = $v25; $code = $v26;
break;
}
$v0 = $v1;
peg$currPos = $at;
return $v0;
}
function peg$skipTupleWord($at) {
const $input = peg$input, $length = peg$length | 0;
let $code, $v0, $v1, $v2, $v3, $v4, $v5, $v6;
$code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$v0 = 0;
$b0: for (;;) {
{ while (($code >= 45 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43)) { $v0++; $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 45 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 40 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43))) break;
$v1 = $at; $v2 = $code;
$b1: {
$b2: {
if (($code >= 45 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43)) {
$v3 = $at; $v4 = $code;
$b3: {

if (!(($code >= 45 || $code >= 14 && $code <= 31 || $code >= 0 && $code <= 8 || $code >= 33 && $code <= 39 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43))) break $b3;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
break $b2;
}
$at = $v3; $code = $v4;
}
if (!($code === 40)) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
$b4: for (;;) {
{ while (($code >= 45 || $code >= 14 && $code <= 39 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43)) { $at++; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1; } }
if (!(($code >= 45 || $code >= 14 && $code <= 39 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43))) break;
$v5 = $at; $v6 = $code;
$b5: {

if (!(($code >= 45 || $code >= 14 && $code <= 39 || $code >= 0 && $code <= 9 || $code >= 11 && $code <= 12 || $code >= 42 && $code <= 43))) break $b5;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
continue $b4;
}
$at = $v5; $code = $v6;
break;
}
if (!($code === 41)) break $b1;
$at += 1; $code = $at < $length ? String.prototype.charCodeAt.call($input, $at) : -1;
}
$v0++;
continue $b0;
}
$at = $v1; $code = $v2;
break;
}
if ($v0 < 1) {  return peg$FAILED; }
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
