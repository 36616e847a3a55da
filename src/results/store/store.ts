// The results that were cut, kept in memory so that a model can read on.
import { countOption } from "../../base/options.js";
import { type Kept, keptFrom, type Stored } from "./kept.js";
import { Recent } from "./recent.js";

export interface MemoryOptions {
  /**
   * The most that is kept in memory, as JSON text. The latest result is always kept. By default it is 200,000,000 for
   * the results of the last ten minutes, and 20,000,000 for older ones.
   */
  maxStoredCharacters?: number;
}

const USUAL_SIZE = 20_000_000;
/** Results that come together must wait for the model to read them, so for a while they may take more. */
const FRESH_SIZE = 200_000_000;
const FRESH_MILLISECONDS = 10 * 60_000;

export class Store {
  private readonly texts = new Recent<string>();
  /** A value takes several times its text's memory, so only those read lately stay decoded. */
  private readonly values = new Recent<Kept>();
  private readonly usualSize: number;
  private readonly freshSize: number;

  constructor({ maxStoredCharacters }: MemoryOptions) {
    this.usualSize = countOption("maxStoredCharacters", maxStoredCharacters, USUAL_SIZE);
    this.freshSize = maxStoredCharacters ?? FRESH_SIZE;
  }

  add({ id, json }: Stored): void {
    this.texts.set(id, json, json.length);
    this.texts.shrink(this.freshSize);
    this.texts.shrink(this.usualSize, Date.now() - FRESH_MILLISECONDS);
  }

  get(id: string): Kept | undefined {
    const json = this.texts.get(id);
    return json === undefined ? undefined : this.decoded({ id, json });
  }

  /** Also for a result that is kept elsewhere, so that it is not decoded again for each page. */
  decoded(stored: Stored): Kept {
    const kept = this.values.get(stored.id) ?? keptFrom(stored);
    this.values.set(stored.id, kept, stored.json.length);
    this.values.shrink(this.usualSize);
    return kept;
  }
}
