// Another program's encoder or decoder, as functions that the fuzzing kit can call.
import { stringifyJson } from "../../base/json.js";
import { isRecord, type Value, type ValueObject } from "../../base/values.js";
import { shown, unicodeEscape } from "../../base/wording.js";
import { decode } from "../../format/codec/decode.js";
import { Breakdown } from "../../testing/examine.js";
import { LineProgram } from "./line-program.js";
import { runProgram } from "./run-program.js";

export interface ProtocolFlags {
  timeout: number;
  lines?: boolean;
  rejectStatus?: number;
}

export interface Implementation {
  encode(value: Value): Promise<string>;
  decode(text: string): Promise<Value>;
  stop(): void;
}

/** JSON text is HCE text, and read that way its long integers stay exact. */
function readAnswer(text: string): Value {
  try {
    JSON.parse(text);
    return decode(text);
  } catch {
    throw new Breakdown(`its output is not JSON: ${shown(text)}`);
  }
}

export function implementationOf(
  command: string,
  { timeout, lines, rejectStatus }: ProtocolFlags,
): Implementation {
  if (!lines) {
    return {
      encode: (value) => runProgram(command, `${stringifyJson(value)}\n`, timeout),
      decode: (text) => runProgram(command, text, timeout, rejectStatus).then(readAnswer),
      stop() {},
    };
  }
  const program = new LineProgram(command, timeout);
  const ask = async (request: ValueObject, wanted: string): Promise<Value> => {
    // Escaped, since some languages also end a line at these.
    const line = await program.ask(stringifyJson(request).replace(/[\u0085\u2028\u2029]/g, unicodeEscape));
    const answer = readAnswer(line);
    if (isRecord(answer) && Object.hasOwn(answer, wanted)) return answer[wanted]!;
    if (isRecord(answer) && Object.hasOwn(answer, "error"))
      throw new Error(`it answered with the error ${stringifyJson(answer.error!)}`);
    throw new Breakdown(`its answer has neither "${wanted}" nor "error": ${shown(line)}`);
  };
  return {
    encode: (value) => ask({ value }, "text") as Promise<string>,
    decode: (text) => ask({ text }, "value"),
    stop: () => program.stop(),
  };
}
