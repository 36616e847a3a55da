export type { ReplySchema } from "./replies/schema/open-schema.js";
export { asOutput } from "./replies/as-output.js";
export {
  type ReplyFormat,
  replyFormat,
  type ReplyOptions,
  type ReplyStream,
} from "./replies/reply-format.js";
