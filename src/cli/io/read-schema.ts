import type { Value } from "../../base/values.js";
import type { ReplyFormat } from "../../replies/reply-format.js";
import { Input } from "./input.js";
import { START } from "./position.js";
import { readJson } from "./read-json.js";

/** The reply format for a file that holds a JSON Schema. */
export async function loadReplyFormat(path: string | undefined): Promise<ReplyFormat<Value>> {
  const { replyFormat } = await import("../../replies/reply-format.js");
  return new Input(path, {}).use(async (input) => {
    const schema = readJson({ name: input.name, text: await input.text(), origin: START }, input.limits);
    return replyFormat(schema as object);
  });
}
