// Says how a parser from an edited grammar departs from the conformance cases.
import { resolveDialect } from "../format/dialect/dialect.js";
import { firstDifference } from "../base/difference.js";
import { HCEError } from "../base/errors.js";
import { factsOf, type GeneratedParser } from "../format/dialect/generated-parser.js";
import { rolesOf } from "../format/dialect/roles.js";
import { shown } from "../base/wording.js";
import { decode } from "../format/codec/decode.js";
import { encode } from "../format/codec/encode.js";
import { describeValue } from "../testing/check-failure.js";
import { type ConformanceCase, conformanceCases } from "../testing/conformance.js";
import { Dice } from "../testing/dice.js";
import { grouped } from "../base/grouped.js";
import { randomValue } from "../testing/random-values.js";

const HEADINGS = [
  "Now accepts",
  "Now rejects",
  "Reads differently",
  "Rejects differently",
  "Crashes on",
] as const;
type Change = [heading: (typeof HEADINGS)[number], detail: string];

function changeIn(
  { text, options, value, code }: ConformanceCase,
  parser: GeneratedParser,
): Change | undefined {
  try {
    const found = decode(text, { ...options, parser });
    if (code !== undefined) return ["Now accepts", `was ${code}, now ${describeValue(found)}`];
    const difference = firstDifference(value, found);
    return (
      difference && [
        "Reads differently",
        `${difference.path} was ${describeValue(difference.expected)}, now ${describeValue(difference.found)}`,
      ]
    );
  } catch (error) {
    if (!(error instanceof HCEError) || (error.code === "OPTION" && code !== "OPTION"))
      return ["Crashes on", String(error)];
    if (code === undefined) return ["Now rejects", error.message];
    return error.code === code ? undefined : ["Rejects differently", `was ${code}, now ${error.code}`];
  }
}

const MOST_GROUPS = 6;

/** Changes that differ only in their place and in what stood there have one cause. */
const causeOf = (detail: string): string =>
  detail.replace(/ at line \d+, column \d+|,? found .*|(?<=^was \w+), now .*|^\$.*/g, "");

export function conformanceReport(parser: GeneratedParser): {
  summary: string;
  lines: string[];
  crashed: boolean;
} {
  const cases = conformanceCases();
  const changes = cases.flatMap((one) => {
    const change = changeIn(one, parser);
    return change ? [{ heading: change[0], name: one.name, detail: change[1] }] : [];
  });
  const lines = HEADINGS.flatMap((title) => {
    const found = changes.filter(({ heading }) => heading === title);
    const groups = grouped(found, ({ name, detail }) =>
      found.length > MOST_GROUPS ? causeOf(detail) : name,
    ).map(([, group]) => group);
    const shownGroups = groups.sort((left, right) => right.length - left.length).slice(0, MOST_GROUPS);
    const others = found.length - shownGroups.flat().length;
    return [
      ...(found.length > 0 ? [`${title} (${found.length}):`] : []),
      ...shownGroups.map(
        ([first, ...rest]) =>
          `  ${first!.name}${rest.length > 0 ? `, and ${rest.length} like it` : ""}: ${first!.detail}`,
      ),
      ...(others > 0 ? [`  and ${others} more`] : []),
    ];
  });
  return {
    summary: `${cases.length - changes.length} of ${cases.length} conformance cases are unchanged.`,
    lines,
    crashed: changes.some(({ heading }) => heading === "Crashes on"),
  };
}

const ROUND_TRIPS = 150;

/** Writes and reads generated values, and values made of what the edited rules match. */
export function roundTripReport(parser: GeneratedParser): {
  summary: string;
  lines: string[];
  failed: boolean;
} {
  const samples = factsOf(parser)?.samples ?? [];
  const dice = Dice.seeded(1);
  const values = [
    ...samples.map((text) => [1, 2, 3, 4].map((id) => ({ id, [text]: text, at: [{ text }] }))),
    ...Array.from({ length: ROUND_TRIPS }, () => randomValue(dice, true)),
  ];
  const failures: string[] = [];
  const attempt = (what: string, step: () => string | undefined): void => {
    try {
      const problem = step();
      if (problem !== undefined) failures.push(`  ${what}: ${problem}`);
    } catch (error) {
      failures.push(`  ${what}: ${(error as Error).message}`);
    }
  };
  for (const value of values) {
    for (const style of ["compact", "rows", "classic"] as const) {
      attempt(
        `${describeValue(value).slice(0, 50)}, ${style} style`,
        () => firstDifference(value, decode(encode(value, { style, parser }), { parser }))?.path,
      );
    }
  }
  const trips = values.length * 3;
  const summary = `${trips - failures.length} of ${trips} round trips gave the value back.`;
  // No writer spells a value by a rule's later alternatives, so their actions are run here.
  const { CountOpen, CountClose, FieldsOpen, FieldsClose, ColonMark, EntryColon } = rolesOf(
    resolveDialect({ parser }).lexicon,
  );
  const table = `${CountOpen}1${CountClose}${FieldsOpen}a${FieldsClose}${ColonMark} `;
  for (const text of samples.flatMap((sample) => [
    sample,
    table + sample,
    `a${EntryColon} ${sample}`,
    `a${sample}`,
  ])) {
    const change = changeIn({ name: text, text }, parser);
    if (change?.[0] === "Crashes on") failures.push(`  ${shown(text)}: ${change[1]}`);
  }
  const heading = failures.length > 0 ? [`Fails on (${failures.length}):`] : [];
  return { summary, lines: [...heading, ...failures.slice(0, 5)], failed: failures.length > 0 };
}
