// Texts of many kinds to measure the token estimate on. They are generated from a seed, or come from npm.
import { readFileSync } from "node:fs";
import { csvParse } from "d3-dsv";
import { toPrompt } from "../src/index.js";
import { loadSet } from "./corpus.js";

/** A whole number below `limit`. */
export type Draw = (limit: number) => number;
type Maker = (draw: Draw) => string;

export function seeded(seed: number): Draw {
  let state = seed;
  return (limit) => Math.floor(((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32) * limit);
}

const fromNpm = (path: string): string =>
  readFileSync(new URL(`../node_modules/${path}`, import.meta.url), "utf8");
const distinct = (texts: unknown[]): string[] =>
  [...new Set(texts)].filter((text) => typeof text === "string");
const column = (file: string, name: string): string[] =>
  distinct(csvParse(fromNpm(`vega-datasets/data/${file}.csv`)).map((row) => row[name]));

const oneOf =
  (texts: string[]): Maker =>
  (draw) =>
    texts[draw(texts.length)]!;
const words = (list: string): Maker => oneOf(list.split(" "));
const digits =
  (limit: number): Maker =>
  (draw) =>
    `${draw(limit)}`;
const joined =
  (separator: string, ...parts: Maker[]): Maker =>
  (draw) =>
    parts.map((part) => part(draw)).join(separator);
const randomText = (alphabet: string, length: number): Maker =>
  joined("", ...Array<Maker>(length).fill(oneOf([...alphabet])));

const LETTERS = "abcdefghijklmnopqrstuvwxyz";
const abbreviation = words(
  "cust usr acct txn sku inv dept mgr qty addr pkg svc cfg ctx repo node shard tenant",
);
const drug = joined(
  "",
  words(
    "ator bena cefu dapa esci flu gaba hydro ima keto levo meto nife olme panto queti rosu sita tamo vala zolmi",
  ),
  words("va ze ro gli ta xe pra ti lo ne di mi"),
  words(
    "statin pril xime flozin lopram tine zole tinib profen xacin sartan gliptin ciclovir triptan zumab dipine",
  ),
);
const radical = words(
  "methyl ethyl propyl butyl phenyl chloro bromo fluoro hydroxy amino nitro sulfanyl oxo",
);
const skeleton = words(
  "benzene pyridine hexanoate quinoline imidazole acetamide naphthalene piperazine furan",
);

const COMPILER_LANGUAGES = {
  latin: ["cs", "de", "es", "fr", "it", "pl", "pt-br", "tr"],
  other: ["ja", "ko", "ru", "zh-cn", "zh-tw"],
};
const messagesIn = (language: string): string[] =>
  Object.values(
    JSON.parse(fromNpm(`typescript/lib/${language}/diagnosticMessages.generated.json`)) as object,
  ) as string[];

/** The names of countries, as the runtime has them in a language. */
function countriesIn(language: string): string[] {
  const names = new Intl.DisplayNames([language], { type: "region", fallback: "none" });
  return distinct(
    [...LETTERS].flatMap((first) => [...LETTERS].map((second) => names.of((first + second).toUpperCase()))),
  );
}

const towns = column("zipcodes", "city");

/** For each kind of cell, some makers. A sample takes all its cells from one. */
export const CELLS: Record<string, Maker[]> = {
  "Words joined to digits": [
    joined("", abbreviation, digits(50)),
    joined("", words("cust"), digits(10)),
    joined("-", abbreviation, digits(9999)),
  ],
  "Drugs and chemicals": [
    drug,
    (draw) => drug(draw).toUpperCase(),
    joined("", digits(9), words("-"), radical, radical, skeleton),
  ],
  Species: [oneOf(column("species", "scientific_name")), oneOf(column("species", "common_name"))],
  "Places and people": [
    oneOf(towns),
    oneOf(column("airports", "name")),
    oneOf(distinct((loadSet("movies") as { Director: unknown }[]).map(({ Director }) => Director))),
  ],
  "Identifiers and paths": ["_", "/", ".", ""].map((separator) =>
    joined(separator, abbreviation, drug, abbreviation),
  ),
  "Hashes and random text": [
    randomText("0123456789abcdef", 40),
    randomText(`${LETTERS}${LETTERS.toUpperCase()}0123456789+/`, 44),
    randomText(LETTERS, 8),
    randomText("!#$%&()*+-./:;<=>?@[]^_{}~", 8),
    randomText("🦩🎉🚀✅🇩名鬱한뷁─█", 6),
  ],
  "Languages in Latin script": [
    ...COMPILER_LANGUAGES.latin.map(messagesIn),
    ...["fi", "hu", "vi", "sw", "cy", "is", "lt", "yo"].map(countriesIn),
  ].map(oneOf),
  "Languages in other scripts": [
    ...COMPILER_LANGUAGES.other.map(messagesIn),
    ...["ar", "he", "el", "hi", "ta", "th", "am", "ka", "my", "km"].map(countriesIn),
  ].map(oneOf),
};

const rowsOf = (cells: string[]): object[] =>
  cells.map((name, id) => ({ id, name, qty: `${(id * 37) % 500}` }));

export const LAYOUTS: Record<string, (cells: string[]) => string> = {
  HCE: (cells) => toPrompt(rowsOf(cells)),
  JSON: (cells) => JSON.stringify(rowsOf(cells)),
  lines: (cells) => cells.join("\n"),
  log: (cells) =>
    cells
      .map(
        (cell, line) =>
          `12:${10 + (line % 50)}:07 [${line % 9 ? "INFO" : "WARN"}] loaded ${cell} in ${line}ms`,
      )
      .join("\n"),
  Markdown: (cells) => cells.map((cell, line) => `| ${line} | **${cell}** | \`ok\` |`).join("\n"),
  diff: (cells) => cells.map((cell, line) => `${" +-"[line % 3]}\t  names.push("${cell}");`).join("\n"),
};

const CELLS_IN_SAMPLE = 60;
const SLICE_LENGTH = 2400;

/** Each maker's cells in each layout. */
export function samplesOf(makers: Maker[], draw: Draw): string[] {
  return makers.flatMap((make) =>
    Object.values(LAYOUTS).map((layOut) => layOut(Array.from({ length: CELLS_IN_SAMPLE }, () => make(draw)))),
  );
}

export const DOCUMENTS: Record<string, string[]> = {
  English: ["typescript/LICENSE.txt", "typescript/ThirdPartyNoticeText.txt"].map(fromNpm),
  Markdown: ["commander/Readme.md", "openai/README.md", "prettier/THIRD-PARTY-NOTICES.md"].map(fromNpm),
  Code: ["acorn/dist/acorn.js", "typescript/lib/lib.es5.d.ts", "papaparse/papaparse.min.js"].map(fromNpm),
};

export function slicesOf(documents: string[], draw: Draw): string[] {
  return documents.map((text) => text.slice(draw(text.length - SLICE_LENGTH)).slice(0, SLICE_LENGTH));
}

/** The estimate's worst case is one word on every line, since its errors then cannot cancel. */
export function singleWords(draw: Draw): string[] {
  const made = [drug, randomText(LETTERS, 5), randomText(LETTERS, 10)];
  return distinct([
    ...towns.flatMap((town) => town.split(" ")),
    ...made.flatMap((make) => Array.from({ length: 3000 }, () => make(draw))),
  ]);
}
