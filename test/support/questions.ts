// Asks `read_result` about a value, as if a tool had given it and it had been cut.
import { stringifyJson } from "../../src/base/json.js";
import { Pipeline } from "../../src/results/pipeline.js";
import { answerTo } from "../../src/results/read/answer.js";
import { requestOf } from "../../src/results/read/request.js";
import { keptFrom } from "../../src/results/store/kept.js";

/** Gives a function from a request, without its id, to `{ text, isMistake }`. */
export function asking(value, options = {}) {
  const pipeline = new Pipeline(options);
  const kept = keptFrom({ id: "r0123456789ab", json: stringifyJson(value) });
  return (request) => {
    try {
      return pipeline.read(kept, requestOf({ id: kept.id, ...request }));
    } catch (error) {
      return answerTo(error, pipeline.settings.budget);
    }
  };
}

export const moreIn = (text) => JSON.parse(/\nMore: read_result (.*)$/.exec(text)?.[1] ?? "null");

/** An answer, and those that its `More:` lines lead to while they go on with the same part. */
export function pagesOf(ask, request) {
  const pages = [ask(request).text];
  for (let more; (more = moreIn(pages.at(-1))) && (more.from ?? more.lines) !== undefined;) {
    if (pages.length > 500) throw new Error(`The More: lines do not end:\n${pages.at(-1)}`);
    pages.push(ask(more).text);
  }
  return pages;
}
