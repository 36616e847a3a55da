import type { GeneratedParser } from "../../format/dialect/generated-parser.js";
import { parse } from "./parser.generated.js";

/** The parser of grammar/reply.peggy. Its generated type knows only the first start rule. */
export const REPLY_PARSER: GeneratedParser = { parse };
