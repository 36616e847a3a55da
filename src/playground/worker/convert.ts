// One side's text → the other side and the read-only tabs.
import { stringifyJson } from "../../base/json.js";
import { encode } from "../../index.js";
import type { Conversion, Converted, Remark } from "../messages.js";
import { editedParser, placedInRules } from "./edited-parser.js";
import { otherFormatRemarks } from "./other-format.js";
import { budgetedOutput, csvOutput, promptOutput, treeOutput } from "./outputs.js";
import { type Read, read } from "./read.js";
import { attempted, errorRemark, ok, warning } from "./remarks.js";
import { type CountTokens, loadTokenizer } from "./tokenizer.js";

const SAME_VALUE = ok("Both sides hold the same value. Edit either one.");
const REPAIRED = warning(
  "The text reads only with these repairs. The JSON and the counts are of the repaired value.",
);

function written(
  { value, isRepaired, remarks }: Read,
  request: Conversion,
  countTokens?: CountTokens,
): Converted {
  const { side, text, dialect, style, blockSize } = request;
  const hce = side === "hce" && !isRepaired ? text : encode(value, { ...dialect, style, blockSize });
  const json = stringifyJson(value, 2);
  const prompt = attempted(() => promptOutput(value, request));
  return {
    remarks,
    outputs: {
      json: { text: json, remarks: [] },
      hce: { text: hce, remarks: isRepaired ? [REPAIRED] : remarks.length === 0 ? [SAME_VALUE] : [] },
      prompt:
        countTokens && prompt.text
          ? attempted(() => budgetedOutput(value, prompt.text, request, countTokens))
          : prompt,
      ast: attempted(() => treeOutput(hce, request, isRepaired)),
      csv: attempted(() => csvOutput(value)),
    },
    counting: { indented: json, compact: stringifyJson(value), hce, prompt: prompt.text },
  };
}

function converted(request: Conversion, countTokens?: CountTokens): Converted {
  let found: Read | undefined;
  try {
    found = read(request);
    return written(found, request, countTokens);
  } catch (error) {
    // Only an error in reading has its place in the typed text.
    const remark = placedInRules(errorRemark(error, found ? undefined : request.side), request.rules);
    return { remarks: [remark, ...(found ? [] : otherFormatRemarks(request, error))] };
  }
}

const isError = ({ level }: Remark): boolean => level === "error";

export async function convert(request: Conversion): Promise<Converted> {
  const { parser, remarks } = editedParser(request.rules);
  if (remarks.some(isError)) return { remarks };
  if (request.text.trim() === "")
    return { remarks: [ok("Paste JSON or HCE, or choose a sample."), ...remarks] };
  const countTokens = request.maxTokens === undefined ? undefined : await loadTokenizer();
  const result = converted({ ...request, dialect: { ...request.dialect, parser } }, countTokens);
  return { ...result, remarks: [...result.remarks, ...remarks] };
}
