// Fixed cases that put each awkward text in each place, so that no seed can miss one.
import type { Dialect } from "../format/dialect/dialect.js";
import type { Value, ValueObject } from "../base/values.js";
import type { ValidDocument } from "./documents.js";
import { AWKWARD_BARE_TEXTS, EXACT_SPELLINGS, NEAR_TUPLES } from "./awkward-text.js";
import { referenceReading } from "./conformance.js";
import type { Profile } from "./random-speller.js";

export interface EdgeDocument extends ValidDocument {
  /** The same, a text at a time, to report a small case. */
  parts?: () => ValidDocument[];
}

type Place = (texts: string[]) => string;

const each = (texts: string[], spell: (text: string, index: number) => string, separator: string): string =>
  texts.map(spell).join(separator);

const PLACES: Place[] = [
  (texts) => `[${texts.length}](a,b):\n ${each(texts, (text) => `${text},${text}`, "\n ")}`,
  (texts) => `[1](a): x;${texts.join(";")}`,
  (texts) => each(texts, (text, index) => `k${index}: ${text}`, "\n"),
  (texts) => `[${each(texts, (text) => `${text},{a:${text}}`, ",")}]`,
  (texts) => `[${texts.length}](): ${each(texts, (text) => `=${text}`, "|")}`,
  (texts) => `[${texts.length}](k,a) by k:${each(texts, (text) => `\n ${text}[1]: 1`, "")}`,
  (texts) => `(by k)[${texts.length}]:${each(texts, (text) => `\n ${text}(a)[1]: 1`, "")}`,
  (texts) => `[1](.s,.l): ~\n .s[${texts.length}](a): ${texts.join(";")}\n .l: ${texts.join(";")}`,
  (texts) => `[1](a,${texts.join(",")}): 0${",1".repeat(texts.length)}`,
  (texts) => `a: 0${each(texts, (text) => `\n${text}: 1`, "")}`,
  (texts) => `{${texts.length}}(a): ${each(texts, (text) => `${text},1`, "|")}`,
  (texts) => `{${each(texts, (text) => `${text}:1`, ",")}}`,
  (texts) => `[${each(texts, (text) => `'${text}'`, ",")}]`,
];

const OF_PLACES: Place[] = [
  (texts) => `[] of (a,p(x),n?):${each(texts, (text) => `\n ${text},(${text}),n=${text}`, "")}`,
  (texts) => `[1] of (${each(texts, (text, index) => `k${index}=${text}`, ",")}):\n ~`,
];

/** The reference says what each means, and a text that cannot stand in a place is left out of it. */
export function edgeDocuments(profile: Profile, dialect: Dialect): EdgeDocument[] {
  const valid = (text: string): ValidDocument[] => {
    const found = referenceReading(text, dialect);
    return "value" in found ? [{ text, value: found.value }] : [];
  };
  const places = profile === "classic" ? [] : profile === "hce2" ? [...PLACES, ...OF_PLACES] : PLACES;
  return places.flatMap((place) => {
    const fitting = AWKWARD_BARE_TEXTS.filter((text) => valid(place([text])).length > 0);
    const parts = (): ValidDocument[] => fitting.flatMap((text) => valid(place([text])));
    const together = valid(place(fitting)).map((document) => ({ ...document, parts }));
    return [
      ...(together.length > 0 ? together : parts()),
      ...EXACT_SPELLINGS.flatMap((text) => valid(place([text]))),
    ];
  });
}

const NEEDS_QUOTES = [
  ...[..." \t\n\r,|;:'\"\\()[]{}=~.?#\u0000\u001f\u007f"].flatMap((mark) => [
    mark,
    `${mark}a`,
    `a${mark}`,
    `a${mark}b`,
  ]),
  ...["", ".a:", ".a(b)", "a[1]", "a: b", "1e999", "\\u0041", "\r\n"],
];

/** Values that a loose comparison takes for each other, and so for the same default. */
const LOOKALIKES: Value[][] = [
  [1, "1", true, "true", [1], "[1]", ["1"], [true]],
  [0, "0", false, "false", "", null, "null", [], {}, "[]", "{}", [null], [[]]],
  [{ a: 1 }, { a: "1" }, { a: true }, { a: 1, b: null }, { b: 1 }, [{ a: 1 }], { a: {} }],
  [[1, 2], [2, 1], "1,2", ["1,2"], [[1], 2]],
  ["a", "A", "a ", "\u00e9", "e\u0301"],
];

/** Twelve records that hold `usual`, but for one or two that hold `odd` or nothing, in every place that an `of` table has. */
function mostly(usual: Value | undefined, odd: Value | undefined, key = "v"): Value[] {
  return Array.from({ length: 12 }, (_, id) => {
    const value = id === 4 || id === 11 ? odd : usual;
    const field: ValueObject = value === undefined ? {} : { [key]: value };
    return { ...field, id, inner: { ...field, id }, items: [{ id, ...field }] };
  });
}

/** The text where no two records agree, so that it cannot become a default. */
function varying(text: string): Value[] {
  return Array.from({ length: 8 }, (_, id) => {
    const value = id === 3 ? text : `v${id}`;
    return {
      first: value,
      pair: { a: value, b: value },
      pairs: [{ a: value }, value],
      only: { a: value },
      last: value,
    };
  });
}

function ofTableValues(text: string): Value[] {
  const keyed = Object.fromEntries(varying("x").map((record, id) => [id === 3 ? text : `k${id}`, record]));
  const tables = [
    varying(text),
    mostly(text, "x"),
    mostly("a usual value", text),
    mostly(undefined, text),
    mostly(undefined, 1, text),
    mostly("a usual value", 1, text),
    [...varying("x"), text],
  ];
  return [{ ...Object.fromEntries(tables.map((table, index) => [`t${index}`, table])), keyed }];
}

/** Each awkward string where it opens the text, and then in every place that an encoder has for it. */
export function edgeValues(): Value[] {
  const strings = [
    ...AWKWARD_BARE_TEXTS,
    ...EXACT_SPELLINGS,
    ...NEEDS_QUOTES,
    ...NEAR_TUPLES,
    ...[..."_$@-"].map((mark) => `${mark}a=1`),
  ];
  const numbers = [
    1e21,
    1e20,
    -1e20,
    2 ** 53,
    2 ** 53 + 2,
    1e-7,
    5e-324,
    0.1 + 0.2,
    1.7976931348623157e308,
    123456789012345.6,
  ];
  const shapes: Value[] = [
    [],
    {},
    [[]],
    [{}],
    [null],
    [1],
    [1, [2]],
    [{ a: 1 }],
    [{ a: 1 }, 2],
    { a: {} },
    null,
  ];
  const records = (value: Value, key: string): Value[] =>
    Array.from({ length: 6 }, (_, id) => ({
      first: value,
      id,
      [key]: value,
      list: [value, value],
      inner: { [key]: value },
      last: value,
    }));
  return [
    ...strings.flatMap((text) => [
      text,
      {
        [text]: records(text, text),
        entry: text,
        typed: [{ type: text, id: 1 }],
        keyed: { [text]: { a: 1 }, other: { a: 2 } },
        lone: [{ a: text }],
      },
    ]),
    ...strings.flatMap(ofTableValues),
    ...LOOKALIKES.flatMap((all) =>
      all.flatMap((usual) => [
        mostly(undefined, usual),
        ...[undefined, ...all].map((odd) => mostly(usual, odd)),
      ]),
    ),
    ...[...numbers, ...shapes].flatMap((value) => [
      value,
      { entry: value, rows: [...records(value, "a"), { id: 6 }] },
    ]),
  ];
}
