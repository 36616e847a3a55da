// Texts just inside and just outside each rule: every character that a rule could care about, in every place, and every
// slip of one character in a small text of each form. The reference says which are valid, and what those mean.
import { delimitersOf, type Dialect, isLineBreak } from "../format/dialect/dialect.js";
import { type ErrorCode, fault, isFault } from "../base/errors.js";
import { resolveLimits } from "../base/limits.js";
import { readingFor } from "../format/codec/print-for-parser.js";
import { evaluateRoot } from "../format/evaluate/evaluate.js";
import { BUILT_IN_PARSER, orFault, runParser } from "../format/parse/run-parser.js";
import type { Document } from "../format/tree/ast.js";
import type { InvalidDocument, ValidDocument } from "./documents.js";
import { NEAR_TUPLES } from "./awkward-text.js";
import { referenceReading } from "./conformance.js";
import type { Profile } from "./random-speller.js";

// Below, `§` is the text on trial, and `¸`, `|` and `;` are the dialect's field, record and nested delimiters.

const PLACES = [
  "§",
  "k: §",
  "§: 1",
  "[§]",
  "{§:1}",
  "[1](§): 1",
  "[§](a): 1",
  "[1](a): §",
  "[1](a,b):\n 1¸§",
  "[1](a): x;§",
  "[1](a): =§",
  "{1}(a): §¸1",
  "[1](k,a) by k:\n §[1]: 1",
  "(by k)[1]:\n §(a)[1]: 1",
  "(§)[0]:",
  "[1](.s): ~\n .s[1](a): §",
  "[1](.s): ~\n .s: §",
];

const OF_PLACES = [
  "[1] of (a):\n §",
  "[1] of (a,x?):\n 1¸§",
  "[1] of (a,b):\n §¸2",
  "[1] of (a,x=0):\n §",
  "[1] of (a?):\n a=§",
  "[1] of (a):\n =§",
  "[1] of (a(b)):\n (§)",
  "[1] of (a(b,x?)):\n (1,§)",
  "[1] of (a(b,c)):\n (§,2)",
  "[1] of (a(b?)):\n (b=§)",
  "[1] of (a(b)):\n [§]",
  "[1] of (a(b)):\n {k:§}",
  "[1] of (§):\n ~",
  "[1] of (a=§,b?):\n ~",
  "[1] of (a(b)=§):\n ~",
  "[1] of ('§'?):\n §=1",
  "[1] of (a('§'?)):\n (§=1)",
  "{1} of (a):\n §¸1",
  "{1} of (x?):\n §",
  "[1] of (k,a) by k:\n §[1]: 1",
  "[1] of (k,a) by k:\n x[1]: §",
];

const FORMS = [
  "a:\n b: 'x\\n'\n c: -1.5e3\nd: {e:[1,\"y\"]}",
  "[\n1,\n{\"a\":\n'\\u00e9'}]",
  "t[3](a,b):\n 1¸x;y|~\n =2",
  "{2}(a,b) by b:\n x[1]: k¸1\n [1]: l¸",
  "[1](a,b,.c) by a,b:\n 1,[1]: ~\n .c: 1",
  "(t,u)[1]:\n t(a)[1]: 1",
  "(t by k)[]:\n 1(a)[1]: 1\n [1]",
  "[2](.o,.l): ~|~\n .o(a,.p)[1]: 1|=2\n  .p: x\n .l: |1;2",
  "[2](.r,.k): ~|~\n .r[2](a): 1;~|\n .k{1}(a): =|k¸[1]",
  "[1](.r,.k): ~\n .r[1](a,b) by a:\n  x[1]: 1\n .k{1}(a) by a:\n  y[1]: k",
];

const OF_FORMS = [
  "t[2] of (a,b?,c=1):\n x¸c=2¸b='y'\n ¸c=\nu: 1",
  "[] of (a(b,c=[1]),d?(e)):\n [(1),(2,c=)]¸d={k:(3)}",
  "[3] of (a(b)=(1),c={}):\n ~\n a=()\n =[1]",
  "{2} of (a,'b c'?):\n k¸1¸'b c'=2\n 'l'¸",
  "[2] of (a,b,c?) by a:\n x[1]: 1\n [1]:\n  2¸c=3",
  "{} of (a,b) by a,b:\n 1,y[1]: k",
  "[0] of (a,b(c,d)):",
  "[0] of (a) by a:\n x[0]:",
  "[1] of ():\n ~",
];

/** Slips of more than one character. */
const OF_OTHERS = [
  ...[
    "a,a",
    "a,'a'?",
    "a(b,b)",
    "a?(b,b=1)",
    "a?=1",
    "a(b)?",
    "a=1(b)",
    "a=",
    "a=(1)",
    "a(b)=(1,2)",
    "a(b)=(c=1)",
    "a={k:1,k:2}",
    "a=1e999",
    "a(b=(1))",
    "a()",
    ".a",
    "a.b",
  ].flatMap((fields) => [`[0] of (${fields}):`, `[1] of (${fields}):\n ~`]),
  ...[
    "a=1¸a=2",
    "a=1¸a=1",
    "a=¸a=",
    "a=1¸'a'=2",
    "b=1¸a=2",
    "b=1¸b=",
    "a=1¸2",
    "a=1¸",
    "¸a=1",
    "¸",
    "c=1",
    "a=(x=1,x=2)",
    "a=(x=1,2)",
    "a=(y=1)",
    "a=[[(x=1)]]",
    "b=(1)",
    "b=[()]",
    "=(x=1)",
    "=[()]",
    "a=1|a=2",
    "b=1;2",
  ].map((row) => `[1] of (a?(x?),b=0):\n ${row}`),
  ...["k¸1\n k¸2", "k¸1\n 'k'¸2", "1¸1\n 1.0¸2", "__proto__¸1\n constructor¸2"].map(
    (rows) => `{2} of (a):\n ${rows}`,
  ),
  ...["a", "b", "c", "d", "a,a", "e,a"].map(
    (by) => `[1] of (a,b?,c=1,e) by ${by}:\n 1${by.includes(",") ? ",2[1]: ~" : "[1]: 2"}`,
  ),
  "[0] of (a):\n 1",
  "[0] of (a):\n ~",
  "{0} of (a):\n k¸1",
  "[1] of (a): 1",
  "[1] of (a):\n1",
  "[2] of (a):\n  1\n 2",
  "[] of (a):",
  "{} of (a):",
  "[1] of (a,b):\n 1¸b=2",
  "[1] of (a):\n 1\n .b: 2",
  "[2] of (a):\n 1\n .b: 2",
  "[2] of (a,b) by a:\n x[2]:\n  =1\n  2",
  "[] of (a,b) by a:\n x[]: 1",
  "[2] of (a=[1],b={k:[]},c(d=[])=()):\n ~\n ~",
  "[2] of (a(b=[])):\n [(),()]\n ()",
  "[1] of (z?,y=1,x,__proto__=2):\n 3¸z=4",
  "t[1] of (a(b)):\n (1)\nu: [(1)]\nv[1](a): (1)",
  "a:\n b[1] of (c):\n  1\n d: 2",
  "[1] of (a,b):\n [1,\n 2]¸3",
  "[1] of (a(b,c)):\n (1,\n 2)",
];

const CHARACTERS = [..."!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~ \t0Zé\u00a0"];
const SLIPS = [..." \t\n,|;:=~?.()[]{}'0x"];

function trialTexts(dialect: Dialect): string[] {
  const characters = new Set([...CHARACTERS, ...delimitersOf(dialect), dialect.missingValue]);
  const around = [...characters].flatMap((one) => [
    one,
    `${one}x`,
    `x${one}`,
    `x${one}y`,
    `1${one}`,
    `${one}1`,
    `x${one}y=1`,
    `${one}x=1`,
  ]);
  return ["", "x", "1", "true", "'x'", ...NEAR_TUPLES, ...around];
}

/** With one character gone or added, a digit one higher, and a line gone or doubled. */
function slipsOf(text: string): string[] {
  const lines = text.split("\n");
  return [
    ...[...text, ""].flatMap((character, at) => [
      text.slice(0, at) + text.slice(at + 1),
      ...SLIPS.map((slip) => text.slice(0, at) + slip + text.slice(at)),
      ...(/\d/.test(character) ? [text.slice(0, at) + (Number(character) + 1) + text.slice(at + 1)] : []),
    ]),
    ...lines.flatMap((line, at) =>
      [lines.toSpliced(at, 1), lines.toSpliced(at, 0, line)].map((some) => some.join("\n")),
    ),
  ];
}

export function boundaryTexts(profile: Profile, dialect: Dialect): string[] {
  if (profile === "classic") return [];
  const { fieldDelimiter, recordDelimiter, nestedDelimiter } = dialect;
  const marks: Record<string, string> = {
    "¸": fieldDelimiter,
    "|": isLineBreak(recordDelimiter) ? "\n    " : recordDelimiter,
    ";": nestedDelimiter,
  };
  const inDialect = (plain: string[], of: string[]): string[] =>
    [...plain, ...(profile === "hce2" ? of : [])].map((text) =>
      text.replace(/[¸|;]/g, (mark) => marks[mark]!).replaceAll("§", "\0"),
    );
  const trials = trialTexts(dialect);
  const placed = inDialect(PLACES, OF_PLACES).flatMap((place) =>
    trials.map((text) => place.split("\0").join(text)),
  );
  return [
    ...new Set([...inDialect([], OF_OTHERS), ...placed, ...inDialect(FORMS, OF_FORMS).flatMap(slipsOf)]),
  ];
}

/** Nothing, for a text that a reader may take either way. */
export function judged(text: string, dialect: Dialect): ValidDocument | InvalidDocument | undefined {
  // With `middles`, the parser does not stop to explain a failure.
  const settings = {
    dialect,
    limits: resolveLimits({}),
    parser: dialect.parser ?? BUILT_IN_PARSER,
    middles: [],
  };
  const found = orFault(() => {
    const document = runParser(text, settings) as Document;
    return document.kind === "document"
      ? { value: evaluateRoot(document.root, readingFor(dialect)) }
      : fault("SYNTAX", "", 0);
  });
  if (!isFault(found)) return { text, value: found.value };
  if (found.code === "LIMIT" || found.code === "OPTION") return undefined;
  const explained = (): { code: ErrorCode; message: string } => referenceReading(text, dialect) as never;
  return {
    text,
    get code(): ErrorCode {
      return explained().code;
    },
    get fault(): string {
      return explained().message;
    },
  };
}
