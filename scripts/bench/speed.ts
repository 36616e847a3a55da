import { loadSet, SPEED_SETS } from "../corpus.js";
import { OURS, PEERS, roundTrips } from "./formats.js";
import { flat, geometricMean, namesOrNone, table, timeTogether } from "./report.js";

const ROUNDS = 7;
const FORMATS = [...OURS, ...PEERS];

/** Each row is a set's times, with JSON's first. */
function report(title: string, times: number[][]): string {
  const ratios = times.map(([json, ...others]) => others.map((time) => time / json!));
  const rows = ratios.map((row, set) => [SPEED_SETS[set]!, ...row.map((ratio) => ratio.toFixed(2))]);
  const means = FORMATS.map(
    (_, index) => `**${geometricMean(ratios.map((row) => row[index]!)).toFixed(2)}**`,
  );
  const lost = SPEED_SETS.filter(
    (_, set) => Math.min(...ratios[set]!.slice(OURS.length)) < Math.max(...ratios[set]!.slice(0, 2)),
  );
  const titles = [title, ...FORMATS.map((format) => format.name)];
  return `${table(titles, [...rows, ["**Geometric mean**", ...means]])}\n\nSets where a peer is faster than either style: ${namesOrNone(lost)}.`;
}

export function speed(): Record<string, string> {
  const sets = SPEED_SETS.map(loadSet).map((value) => {
    const texts = FORMATS.map((format) => flat(format.encode(value)));
    OURS.forEach((format, index) => roundTrips(format, texts[index]!, value));
    return { value, texts, json: flat(JSON.stringify(value)) };
  });
  const decoding = sets.map(({ json, texts }) =>
    timeTogether(
      [() => JSON.parse(json), ...FORMATS.map((format, index) => () => format.decode(texts[index]!))],
      ROUNDS,
    ),
  );
  const encoding = sets.map(({ value }) =>
    timeTogether(
      [() => JSON.stringify(value), ...FORMATS.map((format) => () => format.encode(value))],
      ROUNDS,
    ),
  );
  return {
    speed: `${report("Decoding ÷ `JSON.parse`", decoding)}\n\n${report("Encoding ÷ `JSON.stringify`", encoding)}`,
  };
}
