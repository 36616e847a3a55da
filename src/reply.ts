export { type ReplyFormat, replyFormat, type ReplyOptions, type ReplyStream } from "./reply/reply-format.js";
export type { ReplySchema } from "./schema/open-schema.js";
