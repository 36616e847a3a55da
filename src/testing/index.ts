export {
  type ArbitraryOptions,
  dialectArbitrary,
  documentArbitrary,
  type InvalidDocument,
  invalidDocumentArbitrary,
  type ValidDocument,
  valueArbitrary,
} from "./arbitraries.js";
export { checkDecoder, checkEncoder, type CheckOptions, type CheckResult } from "./check.js";
export { CheckFailure } from "./check-failure.js";
