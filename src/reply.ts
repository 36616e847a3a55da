export type { ReplySchema } from "./schema/open-schema.js";
export { asOutput } from "./sdk/as-output.js";
export { type ReplyFormat, replyFormat, type ReplyOptions, type ReplyStream } from "./sdk/reply-format.js";
