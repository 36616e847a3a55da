import { givenOptions } from "../../base/options.js";
import { type DecodeOptions, type DecodeSettings, decodeWith, resolveDecodeOptions } from "./decode.js";

// The published type, under which existing callers compile.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type ClassicResult = { [key: string]: any[] };

/** The published decoder's interface. It reads every form, as `decode` does. */
export class HCEDecoder {
  private readonly settings: DecodeSettings;

  constructor(options: DecodeOptions = {}) {
    this.settings = resolveDecodeOptions(givenOptions(options));
  }

  decode<T = ClassicResult>(text: string): T;
  decode(text: string): ClassicResult;
  decode(text: string): ClassicResult {
    return decodeWith(text, this.settings) as ClassicResult;
  }
}
