import { writeOutput } from "../io/output.js";
import { loadReplyFormat } from "../io/read-schema.js";

export async function run(
  file: string | undefined,
  flags: { grammar?: "gbnf" | "lark"; output?: string },
): Promise<void> {
  const format = await loadReplyFormat(file);
  await writeOutput(
    flags.grammar === undefined ? `${format.instructions}\n` : format.grammar(flags.grammar),
    flags.output,
  );
}
