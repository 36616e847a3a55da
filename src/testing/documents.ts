import type { ErrorCode } from "../base/errors.js";
import type { Value } from "../base/values.js";

export interface ValidDocument {
  text: string;
  value: Value;
}

export interface InvalidDocument {
  text: string;
  /** The code that it must be rejected with. */
  code: ErrorCode;
  /** Its one fault, in words. */
  fault: string;
}
