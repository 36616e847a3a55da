import type { DecodeOptions } from "./codec/decode.js";
import type { ClassicOptions } from "./codec/hce-encoder.js";

export { decode, type DecodeOptions } from "./codec/decode.js";
export { HCEDecoder } from "./codec/hce-decoder.js";
export { legend } from "./prompt/legend.js";
export { type PromptOptions, toPrompt } from "./prompt/to-prompt.js";
export { decodeLenient, type LenientResult } from "./lenient/decode-lenient.js";
export type { Repair } from "./find/repairs.js";
export { decodeStream } from "./codec/decode-stream.js";
export { encodeStream, type EncodeStreamOptions } from "./codec/encode-stream.js";
export { encode } from "./codec/encode.js";
export { HCEEncoder } from "./codec/hce-encoder.js";
export type { EncodeOptions } from "./codec/encode-options.js";
export { HCEError } from "./base/errors.js";
export type { ErrorCode } from "./base/errors.js";
export type { Value } from "./base/values.js";

/** Every option of `encode`, `decode` and the two classes, so that one object can serve them all. */
export type HCEOptions = DecodeOptions & ClassicOptions;
