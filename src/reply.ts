export {
  type ReplyFormat,
  replyFormat,
  type ReplyOptions,
  type ReplyStream,
} from "./reply/format/reply-format.js";
export type { ReplySchema } from "./reply/format/schema.js";
