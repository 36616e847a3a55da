// Says how a parser from an edited grammar departs from the conformance cases.
import { HCEError } from "../base/errors.js";
import type { Value } from "../base/values.js";
import { decode, type DecodeOptions } from "../codec/decode.js";
import type { GeneratedParser } from "../parse/generated-parser.js";
import { describeValue } from "../testing/check-failure.js";
import { firstDifference } from "../testing/difference.js";
import { readPackageFile } from "./package-files.js";

interface Case {
  name: string;
  text: string;
  options?: DecodeOptions;
  value?: Value;
  code?: string;
}

const HEADINGS = [
  "Now accepts",
  "Now rejects",
  "Reads differently",
  "Rejects differently",
  "Crashes on",
] as const;
type Change = [heading: (typeof HEADINGS)[number], detail: string];

function changeIn({ text, options, value, code }: Case, parser: GeneratedParser): Change | undefined {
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

export function conformanceReport(parser: GeneratedParser): { lines: string[]; crashed: boolean } {
  const cases = ["valid", "invalid"].flatMap(
    (kind) => JSON.parse(readPackageFile(`grammar/conformance/${kind}.json`)) as Case[],
  );
  const changes = cases.flatMap((one) => {
    const change = changeIn(one, parser);
    return change ? [{ heading: change[0], line: `  ${one.name}: ${change[1]}` }] : [];
  });
  const sections = HEADINGS.flatMap((title) => {
    const lines = changes.filter(({ heading }) => heading === title).map(({ line }) => line);
    return lines.length > 0 ? [`${title} (${lines.length}):`, ...lines] : [];
  });
  return {
    lines: [
      ...sections,
      `${cases.length - changes.length} of ${cases.length} conformance cases are unchanged.`,
    ],
    crashed: changes.some(({ heading }) => heading === "Crashes on"),
  };
}
