import type { DecodeOptions } from "./format/codec/decode.js";
import type { ClassicOptions } from "./format/codec/hce-encoder.js";

export { decode, type DecodeOptions } from "./format/codec/decode.js";
export { HCEDecoder } from "./format/codec/hce-decoder.js";
export { legend } from "./prompt/legend.js";
export { type PromptOptions, toPrompt } from "./prompt/to-prompt.js";
export { decodeLenient, type LenientResult } from "./replies/lenient/decode-lenient.js";
export type { Repair } from "./replies/extract/repairs.js";
export { decodeStream } from "./format/codec/decode-stream.js";
export { encodeStream, type EncodeStreamOptions } from "./format/codec/encode-stream.js";
export { encode } from "./format/codec/encode.js";
export { HCEEncoder } from "./format/codec/hce-encoder.js";
export type { EncodeOptions } from "./format/codec/encode-options.js";
export { HCEError } from "./base/errors.js";
export type { ErrorCode } from "./base/errors.js";
export type { Value } from "./base/values.js";

/** Every option of `encode`, `decode` and the two classes, so that one object can serve them all. */
export type HCEOptions = DecodeOptions & ClassicOptions;
