import type { Value } from "../base/values.js";
import type { DecodeOptions } from "../codec/decode.js";
import { readPackageFile } from "./package-files.js";

export interface ConformanceCase {
  name: string;
  spec?: string;
  text: string;
  options?: DecodeOptions;
  value?: Value;
  code?: string;
}

export function conformanceCases(): ConformanceCase[] {
  return ["valid", "invalid"].flatMap(
    (kind) => JSON.parse(readPackageFile(`grammar/conformance/${kind}.json`)) as ConformanceCase[],
  );
}
