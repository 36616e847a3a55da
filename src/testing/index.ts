export {
  type ArbitraryOptions,
  dialectArbitrary,
  documentArbitrary,
  invalidDocumentArbitrary,
  valueArbitrary,
} from "./arbitraries.js";
export type { InvalidDocument, ValidDocument } from "./documents.js";
export { checkDecoder, checkEncoder, type CheckResult } from "./check.js";
export type { CheckOptions } from "./check-options.js";
export { CheckFailure } from "./check-failure.js";
