// Whether a provider says that the model finished. A stop that is not a normal end is a cut.

/** LangChain joins the reasons of chunks when it joins the chunks, as in `stopstop`. */
const NORMAL_END =
  /^(?:stop|end(?:_turn)?|stop_sequence|eos(?:_token)?|tool[-_](?:use|calls?)|function_call|completed?)+$/i;
/** These count even beside a normal end, since an SDK may give `stop` as its own word for one. */
const SURE_CUT =
  /^(?:length|max_(?:output_)?tokens|(?:model_)?context_(?:window_)?exceeded|content[-_]filter|safety|recitation|refusal|pause_turn|compaction|suspended|server_timeout|schema_enforcement_failed|error|incomplete|failed|cancelled)+$/i;
const NO_REASON = /^(?:|null|unknown|\w*_unspecified)$/i;

/** Where providers, the AI SDK and LangChain put a reason, with the provider's own word first. */
const REASON_KEYS = [
  "stop_reason",
  "stopReason",
  "rawFinishReason",
  "finish_reason",
  "finishReason",
  "done_reason",
  "blockReason",
  "normalized_finish_reason",
];
/** These also hold words that are not about the end, so only a known one counts. */
const STATE_KEYS = ["status", "finish_state"];

/** The reasons that some objects give. Any of them may be missing. */
export function reasonsIn(holders: readonly unknown[]): string[] {
  const reasons: string[] = [];
  for (const holder of holders as (Record<string, unknown> | null | undefined)[]) {
    if (typeof holder !== "object" || holder === null) continue;
    for (const key of REASON_KEYS) {
      const reason = holder[key];
      if (typeof reason === "string" && !NO_REASON.test(reason)) reasons.push(reason);
    }
    for (const key of STATE_KEYS) {
      const state = holder[key];
      if (typeof state === "string" && (state === "completed" || SURE_CUT.test(state))) reasons.push(state);
    }
  }
  return reasons;
}

/** Of the reasons given for one reply, the one that says it was cut. */
export function cutAmong(reasons: readonly string[], text: string): string | undefined {
  // The AI SDK says `other` for any reason that it does not know, normal or not. With no more to go on, the text decides.
  if (reasons.join() === "other" && text.trimEnd().endsWith("\n```")) return undefined;
  const isCut =
    reasons.some((reason) => SURE_CUT.test(reason)) || !reasons.some((reason) => NORMAL_END.test(reason));
  return isCut ? reasons.find((reason) => !NORMAL_END.test(reason)) : undefined;
}
