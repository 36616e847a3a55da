// The pipeline with a store: what is cut is kept, and a request finds it again.
import type { Part } from "./ingest/parts.js";
import { viewIdIn } from "./own-views.js";
import { Pipeline, type PipelineOptions, type Shown, withoutLastLine } from "./pipeline.js";
import { type Answer, answerTo } from "./read/answer.js";
import { Mistake } from "./query/mistake.js";
import { requestOf } from "./read/request.js";
import { after, attempt, type Eventually } from "./store/eventually.js";
import { type Found, Keeper, type KeeperOptions } from "./store/keeper.js";

export interface SessionOptions extends PipelineOptions, KeeperOptions {
  /** The answers for a result that cannot be had. */
  excuses?: typeof EXCUSES;
}

const EXCUSES = {
  absent: 'No result with that id is kept. Use the id of a "More:" line, or call the tool again.',
  failed: "The store of results could not be read. Try again, or call the tool again.",
};

/** Its methods give promises only with an `asyncStore`, and then only when they use it. */
export class Session {
  readonly pipeline: Pipeline;
  private readonly keeper: Keeper;
  private readonly excuses: typeof EXCUSES;

  constructor(options: SessionOptions) {
    this.pipeline = new Pipeline(options);
    this.keeper = new Keeper(options);
    this.excuses = options.excuses ?? EXCUSES;
  }

  show(parts: readonly Part[]): Eventually<Shown> {
    return after(this.earlier(parts), (earlier) => {
      const shown = this.pipeline.show(parts, typeof earlier === "string" ? undefined : earlier);
      if (shown.stored === undefined) return shown;
      return after(this.keeper.add(shown.stored), (isKept) => (isKept ? shown : withoutLastLine(shown)));
    });
  }

  read(given: unknown): Eventually<Answer> {
    const answer = (): Eventually<Answer> => {
      const request = requestOf(given);
      return after(this.keeper.get(request.id), (found) => {
        if (typeof found === "string") throw new Mistake(this.excuses[found]);
        return this.pipeline.read(found, request);
      });
    };
    return attempt(answer, (error) => answerTo(error, this.pipeline.settings.budget));
  }

  /** The result that a text may be a view of. */
  private earlier([only, ...others]: readonly Part[]): Eventually<Found> {
    const id = only?.kind === "text" && others.length === 0 ? viewIdIn(only.text) : undefined;
    return id === undefined ? "absent" : this.keeper.get(id);
  }
}
