// Every worker runs this one script, so that the page holds the tokenizer once.
import type { Job, Jobs, Reply } from "../messages.js";
import { convert } from "./convert.js";
import { count } from "./count.js";
import { viewResult } from "./view-result.js";
import { messageOf } from "./wording.js";

const JOBS: { [Name in keyof Jobs]: (input: Jobs[Name]["input"]) => Promise<Jobs[Name]["result"]> } = {
  convert,
  count,
  view: viewResult,
};

async function replyTo<Name extends keyof Jobs>({ name, input }: Job<Name>): Promise<Reply<Name>> {
  try {
    return { result: await JOBS[name](input) };
  } catch (error) {
    return { failure: messageOf(error) };
  }
}

self.onmessage = async ({ data }: MessageEvent<Job<keyof Jobs>>) => self.postMessage(await replyTo(data));
