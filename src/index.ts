import type { DecodeOptions } from "./decode/decode.js";
import type { ClassicOptions } from "./encode/encoder.js";

export { decode, type DecodeOptions } from "./decode/decode.js";
export { HCEDecoder } from "./decode/decoder.js";
export { legend } from "./decode/legend.js";
export { decodeLenient, type LenientResult } from "./decode/lenient/decode-lenient.js";
export type { Repair } from "./decode/lenient/repairs.js";
export { decodeStream } from "./decode/stream.js";
export { encodeStream, type EncodeStreamOptions } from "./encode/stream.js";
export { encode } from "./encode/encode.js";
export { HCEEncoder } from "./encode/encoder.js";
export type { EncodeOptions } from "./encode/write.js";
export { HCEError } from "./syntax/errors.js";
export type { ErrorCode } from "./syntax/fault.js";
export type { Value } from "./syntax/values.js";

/** Every option of `encode`, `decode` and the two classes, so that one object can serve them all. */
export type HCEOptions = DecodeOptions & ClassicOptions;
