import { countTokens as cl100k } from "gpt-tokenizer/encoding/cl100k_base";
import { countTokens as o200k } from "gpt-tokenizer/encoding/o200k_base";
import { apiReplies, loadSet, recordsIn, TOKEN_SETS, webhookPayloads } from "../corpus.js";
import { csv, hce } from "./built.js";
import { drawChart } from "./chart.js";
import { type Format, OURS, PEERS, PROMPT, ROWS, roundTrips } from "./formats.js";
import { geometricMean, namesOrNone, table } from "./report.js";

const FORMATS = [...OURS, ...PEERS];
const CHARTED = ["HCE rows", "TOON", "GCF", "TRON"];
const share = (value: number): string => value.toFixed(3);

function withOptions(name: string, options: Parameters<typeof hce.encode>[1]): Format {
  return { name, encode: (value) => hce.encode(value, options), decode: (text) => hce.decode(text, options) };
}

const SETTINGS = [
  withOptions("`blockSize: Infinity`", { blockSize: Infinity }),
  withOptions("`blockSize: 100`", { blockSize: 100 }),
  withOptions('`recordDelimiter: "\\n"`', { recordDelimiter: "\n" }),
];

function isFlat(value: unknown): value is object[] {
  return (
    Array.isArray(value) &&
    value.every((record: object) =>
      Object.values(record).every((cell) => typeof cell !== "object" || cell === null),
    )
  );
}

function measure(name: string) {
  const value = loadSet(name);
  const json = JSON.stringify(value);
  const [base, olderBase] = [o200k(json), cl100k(json)];
  const shares = (format: Format) => {
    const text = format.encode(value);
    return {
      o200k: o200k(text) / base,
      cl100k: () => cl100k(text) / olderBase,
      lossless: roundTrips(format, text, value),
    };
  };
  const asCsv = isFlat(value) ? o200k(csv.toCsv(value, { escapeFormulas: false })) / base : undefined;
  return { name, base, formats: FORMATS.map(shares), settings: SETTINGS.map(shares), asCsv };
}

function smallPrompts(): string {
  const sets = TOKEN_SETS.map(loadSet);
  const rows = [1, 3, 10, 100].map((count) => {
    const values = sets.map((set) => recordsIn(set, count));
    const shares = (format: Format): number[] =>
      values.map((value) => o200k(format.encode(value)) / o200k(JSON.stringify(value)));
    return [
      String(count),
      share(Math.max(...shares(PROMPT))),
      ...[PROMPT, ROWS, ...PEERS].map((format) => share(geometricMean(shares(format)))),
    ];
  });
  return table(
    ["Records", "`toPrompt`, worst set", ...[PROMPT, ROWS, ...PEERS].map((format) => format.name)],
    rows,
  );
}

function realReplies(): string {
  const groups = {
    "replies of GitHub's API": Object.values(apiReplies()),
    "webhook payloads": webhookPayloads(),
  };
  const formats = [PROMPT, ROWS, ...PEERS];
  const rows = Object.entries(groups).map(([name, values]) => {
    const shares = (format: Format): number[] =>
      values.map((value) => o200k(format.encode(value)) / o200k(JSON.stringify(value)));
    const total = (write: (value: unknown) => string): number =>
      values.reduce<number>((sum, value) => sum + o200k(write(value)), 0);
    return [
      [`${values.length} ${name}, each`, ...formats.map((format) => share(geometricMean(shares(format))))],
      [
        "The same, all together",
        ...formats.map((format) => share(total(format.encode) / total(JSON.stringify))),
      ],
    ];
  });
  return table(["", ...formats.map((format) => format.name)], rows.flat());
}

export function tokens(): Record<string, string> {
  const sets = TOKEN_SETS.map(measure);
  const meanOf = (pick: (set: (typeof sets)[number]) => number, among = sets): number =>
    geometricMean(among.map(pick));
  const means = FORMATS.map((_, index) => meanOf((set) => set.formats[index]!.o200k));
  const rows = sets.map(({ name, base, formats, asCsv }) => [
    name,
    base.toLocaleString("en"),
    ...formats.map((result) => share(result.o200k) + (result.lossless ? "" : " †")),
    asCsv === undefined ? "" : share(asCsv),
  ]);
  rows.push(["**Geometric mean**", "", ...means.map((mean) => `**${share(mean)}**`), ""]);
  rows.push([
    "The same in cl100k_base",
    "",
    ...FORMATS.map((_, index) => share(meanOf((set) => set.formats[index]!.cl100k()))),
    "",
  ]);

  const flatSets = sets.filter((set) => set.asCsv !== undefined);
  const lost = sets.filter(({ formats }) =>
    formats.slice(OURS.length).some((peer) => peer.o200k <= formats[1]!.o200k),
  );
  const lostToCsv = flatSets.filter((set) => set.asCsv! <= set.formats[0]!.o200k);
  const lossy = sets.some((set) => set.formats.some((result) => !result.lossless));
  const notes = [
    `Sets where a peer needs no more tokens than the rows style: ${namesOrNone(lost.map((set) => set.name))}.`,
    `On the ${flatSets.length} flat sets, HCE's mean is ${share(meanOf((set) => set.formats[0]!.o200k, flatSets))} and CSV's ${share(meanOf((set) => set.asCsv!, flatSets))}.`,
    `CSV, which keeps no types, needs no more on: ${namesOrNone(lostToCsv.map((set) => set.name))}.`,
    lossy ? "† The text did not read back as the same value." : "Every text read back as the same value.",
  ];
  const settings = SETTINGS.map(({ name }, index) => {
    const mean = meanOf((set) => set.settings[index]!.o200k);
    return [name, share(mean), `${((mean / means[0]! - 1) * 100).toFixed(1)}%`];
  });
  const names = FORMATS.map((format) => format.name);
  return {
    tokens: `${table(["Data set", "Compact JSON", ...names, "CSV"], rows)}\n\n${notes.join("\n")}`,
    settings: table(["Options", "Share of compact JSON", "Change from the default"], settings),
    prompts: smallPrompts(),
    api: realReplies(),
    "tokens.svg": drawChart(
      CHARTED,
      sets.map(({ name, formats }) => ({
        name,
        shares: CHARTED.map((format) => formats[names.indexOf(format)]!.o200k),
      })),
    ),
  };
}
