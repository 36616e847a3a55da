import { countTokens as cl100k } from "gpt-tokenizer/encoding/cl100k_base";
import { countTokens as o200k } from "gpt-tokenizer/encoding/o200k_base";
import { loadSet, TOKEN_SETS } from "../corpus.js";
import { csv, hce } from "./built.js";
import { drawChart } from "./chart.js";
import { type Format, HCE, PEERS, roundTrips } from "./formats.js";
import { geometricMean, namesOrNone, table } from "./report.js";

const FORMATS = [HCE, ...PEERS];
const share = (value: number): string => value.toFixed(3);

function withOptions(name: string, options: Parameters<typeof hce.encode>[1]): Format {
  return { name, encode: (value) => hce.encode(value, options), decode: (text) => hce.decode(text, options) };
}

const SETTINGS = [
  withOptions("`blockSize: 100`", { blockSize: 100 }),
  withOptions("`blockSize: 20`", { blockSize: 20 }),
  withOptions('`recordDelimiter: "\\n"`', { recordDelimiter: "\n" }),
  withOptions('`recordDelimiter: "\\n", blockSize: 20`', { recordDelimiter: "\n", blockSize: 20 }),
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
  const lost = sets.filter(({ formats: [ours, ...peers] }) =>
    peers.some((peer) => peer.o200k <= ours!.o200k),
  );
  const lostToCsv = flatSets.filter((set) => set.asCsv! <= set.formats[0]!.o200k);
  const lossy = sets.some((set) => set.formats.some((result) => !result.lossless));
  const notes = [
    `Sets where a peer needs no more tokens than HCE: ${namesOrNone(lost.map((set) => set.name))}.`,
    `On the ${flatSets.length} flat sets, HCE's mean is ${share(meanOf((set) => set.formats[0]!.o200k, flatSets))} and CSV's ${share(meanOf((set) => set.asCsv!, flatSets))}.`,
    `CSV, which keeps no types, needs no more on: ${namesOrNone(lostToCsv.map((set) => set.name))}.`,
    lossy ? "† The text did not read back as the same value." : "Every text read back as the same value.",
  ];
  const settings = SETTINGS.map(({ name }, index) => {
    const mean = meanOf((set) => set.settings[index]!.o200k);
    return [name, share(mean), `+${((mean / means[0]! - 1) * 100).toFixed(1)}%`];
  });
  const names = FORMATS.map((format) => format.name);
  return {
    tokens: `${table(["Data set", "Compact JSON", ...names, "CSV"], rows)}\n\n${notes.join("\n")}`,
    settings: table(["Options", "Share of compact JSON", "Over the default"], settings),
    "tokens.svg": drawChart(
      names,
      sets.map(({ name, formats }) => ({ name, shares: formats.map((result) => result.o200k) })),
    ),
  };
}
