import { convert } from "./convert.js";
import { editedParser } from "./edited-parser.js";
import type { Conversion, ConversionResult } from "./messages.js";

function convertWithRules(request: Conversion): ConversionResult {
  try {
    return convert({ ...request, dialect: { ...request.dialect, parser: editedParser(request.rules) } });
  } catch (error) {
    return {
      problem: { message: `In the grammar: ${error instanceof Error ? error.message : String(error)}` },
    };
  }
}

self.onmessage = ({ data }: MessageEvent<Conversion>) => self.postMessage(convertWithRules(data));
