import { HCEError } from "../base/errors.js";
import { countOption } from "../base/options.js";
import type { LenientResult } from "./lenient/decode-lenient.js";
import { signalOption, unlessAborted } from "./interrupt.js";
import { type ReplyMessage, textOfMessage } from "./sdk/messages.js";
import { requireWhole } from "./strict.js";

/** A failed reply, or what was wrong with it. */
export type Turn = { role: "assistant"; content: string } | { role: "user"; content: string };

/** Asks the model, with these turns after the caller's own messages. */
export type ModelCall = (turns: Turn[]) => string | ReplyMessage | PromiseLike<string | ReplyMessage>;

export async function askUntilValid<Output>(
  call: ModelCall,
  read: (reply: string | ReplyMessage) => Promise<LenientResult<Output>>,
  options: { attempts?: number; signal?: AbortSignal },
): Promise<LenientResult<Output>> {
  const attempts = countOption("attempts", options.attempts, 3);
  const signal = signalOption(options.signal);
  const turns: Turn[] = [];
  for (let attempt = 1; ; attempt++) {
    const reply = await unlessAborted(signal, () => call([...turns]));
    try {
      const result = await unlessAborted(signal, () => read(reply));
      requireWhole(result.repairs, textOfMessage(reply));
      return result;
    } catch (error) {
      if (!(error instanceof HCEError) || error.code === "OPTION" || attempt === attempts) throw error;
      turns.push(
        // Providers refuse an empty message.
        {
          role: "assistant",
          content: textOfMessage(reply).trim() === "" ? "(no reply)" : textOfMessage(reply),
        },
        {
          role: "user",
          content: `${error.message}\nWrite the whole reply again, corrected, in one code block in the form that was asked for.`,
        },
      );
    }
  }
}
