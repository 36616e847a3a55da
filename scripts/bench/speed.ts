import { loadSet, SPEED_SETS } from "../corpus.js";
import { HCE, PEERS, roundTrips } from "./formats.js";
import { flat, geometricMean, namesOrNone, table, timeTogether } from "./report.js";

const FORMATS = [HCE, ...PEERS];

/** Each row is a set's times, with JSON's first. */
function report(title: string, times: number[][]): string {
  const ratios = times.map(([json, ...others]) => others.map((time) => time / json!));
  const rows = ratios.map((row, set) => [SPEED_SETS[set]!, ...row.map((ratio) => ratio.toFixed(2))]);
  const means = FORMATS.map(
    (_, index) => `**${geometricMean(ratios.map((row) => row[index]!)).toFixed(2)}**`,
  );
  const lost = SPEED_SETS.filter((_, set) => Math.min(...ratios[set]!) < ratios[set]![0]!);
  const titles = [title, ...FORMATS.map((format) => format.name)];
  return `${table(titles, [...rows, ["**Geometric mean**", ...means]])}\n\nSets where a peer is faster: ${namesOrNone(lost)}.`;
}

export function speed(): Record<string, string> {
  const sets = SPEED_SETS.map(loadSet).map((value) => {
    const texts = FORMATS.map((format) => flat(format.encode(value)));
    roundTrips(HCE, texts[0]!, value);
    return { value, texts, json: flat(JSON.stringify(value)) };
  });
  const decoding = sets.map(({ json, texts }) =>
    timeTogether([
      () => JSON.parse(json),
      ...FORMATS.map((format, index) => () => format.decode(texts[index]!)),
    ]),
  );
  const encoding = sets.map(({ value }) =>
    timeTogether([() => JSON.stringify(value), ...FORMATS.map((format) => () => format.encode(value))]),
  );
  return {
    speed: `${report("Decoding ÷ `JSON.parse`", decoding)}\n\n${report("Encoding ÷ `JSON.stringify`", encoding)}`,
  };
}
