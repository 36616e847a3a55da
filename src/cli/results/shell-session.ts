// What `show` and `read` share: the budget, the store, and the command on the last line.
import { DEFAULT_MAX_TOKENS } from "../../results/pipeline.js";
import type { SelectionOptions } from "../../results/select/selection.js";
import { Session } from "../../results/session.js";
import { fileError, tell } from "../failure.js";
import { withLineEnd, writeOutput } from "../io/output.js";
import { FileStore } from "./file-store.js";
import { lazyCounter } from "./lazy-counter.js";
import { programName, readCommand } from "./read-command.js";
import { cacheFolder, chosenFolder, maxStoredBytes } from "./store-place.js";

export interface PageFlags {
  maxTokens?: number;
  maxCharacters?: number;
  legend: boolean;
  store?: string;
  output?: string;
}

function warnOfStore(error: unknown, operation: "get" | "set", folder: string): void {
  const { message } = fileError(error, operation === "get" ? "read" : "write", folder) as Error;
  tell(
    operation === "get"
      ? `hce: warning: ${message}`
      : `hce: warning: the result was not kept, so the rest cannot be read: ${message}. HCE_STORE names another folder, and HCE_STORE_MB sets its size`,
  );
}

export function shellSession(flags: PageFlags & SelectionOptions): Session {
  const { maxTokens, maxCharacters, legend, pick, omit } = flags;
  const chosen = chosenFolder(flags.store);
  const store = new FileStore(chosen ?? cacheFolder(), maxStoredBytes());
  // HCE_STORE may have been set for this command alone, so the next one gets it as a flag.
  const carried = {
    "max-tokens": maxTokens,
    "max-characters": maxCharacters,
    "no-legend": !legend,
    store: chosen,
  };
  const program = programName();
  return new Session({
    pick,
    omit,
    legend,
    maxTokens,
    maxCharacters,
    countTokens: lazyCounter(maxTokens ?? DEFAULT_MAX_TOKENS),
    moreLine: (request) => readCommand(program, request, carried),
    store,
    onStoreError: (error, { operation }) => warnOfStore(error, operation, store.folder),
    excuses: {
      absent: `No result with that id is kept in ${store.folder}. Run hce show again.`,
      failed: "The result could not be read. Run hce show again.",
    },
  });
}

/** A page that fills its budget to the character gets no line end. */
export function printPage(text: string, { output, maxCharacters }: PageFlags): Promise<void> {
  return writeOutput(text === "" || text.length === maxCharacters ? text : withLineEnd(text, {}), output);
}
