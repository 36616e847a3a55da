import { fstatSync, statSync } from "node:fs";
import { extname } from "node:path";
import type { SelectionOptions } from "../../results/select/selection.js";
import { CliError, EXIT, tell } from "../failure.js";

const WRITTEN_BY: Record<string, string> = {
  ".csv": "csv",
  ".tsv": "csv",
  ".hce": "encode",
  ".json": "decode",
  ".jsonl": "decode",
  ".ndjson": "decode",
};
const WRITES: Record<string, string> = { csv: "CSV", encode: "HCE", format: "HCE", decode: "JSON" };

interface Flags extends SelectionOptions {
  output?: string;
  lenient?: boolean;
  schema?: string;
  parser?: string;
}

function identityOf(path: string | undefined): string | undefined {
  try {
    const stats = path === undefined || path === "-" ? fstatSync(0) : statSync(path);
    return stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
  } catch {
    return undefined; // Opening it will say what is wrong.
  }
}

/** Refuses an output that would replace its own source with less than that held, and warns of a misleading name. */
export function checkOutput(command: string, inputs: (string | undefined)[], flags: Flags): void {
  const { output, pick, omit, lenient, schema, parser } = flags;
  if (output === undefined || output === "-") return;
  const isLossless =
    ["encode", "decode", "format"].includes(command) &&
    [pick, omit, lenient, schema].every((flag) => flag === undefined);
  const sources = [...(isLossless ? [] : inputs), ...[schema, parser].filter((path) => path !== undefined)];
  const target = identityOf(output);
  if (target !== undefined && sources.some((path) => identityOf(path) === target))
    throw new CliError(
      `${output} is also this command's input, and the output cannot stand in for it; name another file`,
      EXIT.badUsage,
    );
  const meant = WRITTEN_BY[extname(output).toLowerCase()];
  if (meant !== undefined && command in WRITES && WRITES[command] !== WRITES[meant])
    tell(
      `hce: warning: ${command} writes ${WRITES[command]}, whatever ${output} is called. For ${WRITES[meant]}, use hce ${meant}`,
    );
}
