// Plain JavaScript, so that a process which a test starts can load it too.
import { MockLanguageModelV3 } from "ai/test";

export const items = Array.from({ length: 2000 }, (_, id) => ({ id, name: `part ${id}`, left: id % 7 }));
export const PNG = "iVBORw0KGgo".padEnd(40_000, "A");

export const moreIn = (text) => JSON.parse(/^More: \w+ (.*)$/m.exec(text)?.[1] ?? "null");

export const outputsIn = (prompt) =>
  prompt.filter(({ role }) => role === "tool").flatMap(({ content }) => content.map(({ output }) => output));

export const textOf = ({ type, value }) =>
  type === "content"
    ? value.flatMap(({ text }) => text ?? []).join("\n")
    : typeof value === "string"
      ? value
      : JSON.stringify(value);

/** `next` gets the tools' outputs so far, and gives the next call as [name, input], or nothing to end the turn. */
export function modelThat(next) {
  return new MockLanguageModelV3({
    doGenerate: async ({ prompt }) => {
      const seen = outputsIn(prompt);
      const [toolName, input] = next(seen) || [];
      const call = {
        type: "tool-call",
        toolCallId: `c${seen.length}`,
        toolName,
        input: JSON.stringify(input),
      };
      return {
        content: [toolName ? call : { type: "text", text: textOf(seen.at(-1)) }],
        finishReason: { unified: toolName ? "tool-calls" : "stop" },
        usage: { inputTokens: {}, outputTokens: {} },
        warnings: [],
      };
    },
  });
}

/** It calls one tool, and then follows the `More:` line once, if there is one. */
export function modelThatReadsOn(name, input = {}) {
  return modelThat((seen) => {
    if (seen.length === 0) return [name, input];
    const more = seen.length === 1 && moreIn(textOf(seen[0]));
    return more && ["read_result", more];
  });
}
