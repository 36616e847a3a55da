// The one reader of typed replies: chunks → find → parse → bind → validate.
import { publicError } from "../../base/boundary.js";
import type { Limits } from "../../base/limits.js";
import { itemsIn, tooLarge } from "../../format/dialect/size.js";
import { shown } from "../../base/wording.js";
import type { OpenedSchema } from "../schema/open-schema.js";
import type { RecordList } from "../schema/shape.js";
import { chooseDocument, mayBeMeant, surroundingText } from "../extract/choose.js";
import { Finder, type Part } from "../extract/finder.js";
import type { Note } from "../extract/repairs.js";
import { Binder } from "./binder.js";
import { type Expectations, RANK, type ReplyDocument } from "./document.js";
import { fitRoot, listAt } from "./keys.js";
import { doubtsRound } from "./left-out.js";
import type { FieldNames } from "./names.js";
import { PartReader } from "./part-reader.js";
import { asOneDocument } from "./several.js";
import type { List } from "./written.js";

export interface TypedSchema extends OpenedSchema {
  names: FieldNames;
}

/** The fence that the instructions ask for is no slip. */
const ONLY_A_FENCE = /^(?:`{3,}|~{3,}) ?[\w/+-]*$/;

const FEW_DOCUMENTS = 32;

const isCut = ({ code }: Note): boolean => code === "CUT_OFF";

/** One cut is one repair, so the provider's reason joins what the text shows of it. */
function noteStop(notes: Note[], stopReason: string, end: number): void {
  const index = notes.findLastIndex(isCut);
  const [seen] = index < 0 ? [] : notes.splice(index, 1);
  const stop = `the model was stopped for ${shown(stopReason)}`;
  const message = seen ? `${stop}: ${seen.message}` : `${stop}, so more may have followed`;
  notes.push({ code: "CUT_OFF", reason: "stopped", offset: seen?.offset ?? end, message });
}

export class ReplyReader {
  /** All of the reply so far. */
  text = "";
  private items = 0;
  private readonly expected: Expectations;
  private readonly readers = new Map<Part, PartReader>();
  private likely: { document?: ReplyDocument; validUntil: number } = { validUntil: 0 };
  private latest: PartReader | undefined;
  private readonly finder = new Finder({
    isMark: () => !this.latest?.isInData(),
    awaitsBrace: () => this.latest?.awaitsBrace === true,
    onText: (part, text) => (this.latest = this.readerOf(part)).push(text),
  });

  constructor(
    readonly schema: TypedSchema,
    protected readonly limits: Limits,
  ) {
    this.expected = { shape: schema.shape, names: schema.names, limits };
  }

  push(chunk: string): void {
    try {
      this.count(chunk);
      this.finder.push(chunk);
    } catch (error) {
      throw publicError(error, { text: this.text });
    }
  }

  /** The document that the reply meant. It may hold a fault, after records that were whole. `stopReason` is the provider's, for a model that did not finish. */
  end(chunk = "", stopReason?: string): ReplyDocument {
    try {
      this.count(chunk);
      const parts = this.finder.end(chunk);
      if (stopReason !== undefined) parts.at(-1)!.isStopped = true;
      for (const part of parts) this.readers.get(part)?.end();
      const foundIn = (part: Part): ReplyDocument[] => {
        const reader = this.readerOf(part);
        return reader.documents.length > 0 ? reader.documents : reader.labels();
      };
      let blocks: ReplyDocument[] | undefined;
      const document = chooseDocument(
        this.text,
        parts,
        foundIn,
        (part) => this.readerOf(part).whole(),
        (several) => asOneDocument((blocks = several), this.schema.shape, this.text),
      );
      const { notes, root, fault } = document;
      notes.push(...surroundingText(this.text, document.start, document.end, ONLY_A_FENCE));
      if (root && !fault)
        for (const doubt of doubtsRound(this.text, parts, blocks ?? [document], root, this.schema.shape))
          if (!isCut(doubt) || !notes.some(isCut)) notes.push(doubt);
      if (stopReason !== undefined) noteStop(notes, stopReason, this.text.length);
      return document;
    } catch (error) {
      throw publicError(error, { text: this.text });
    }
  }

  /** The document that is most likely meant, of those begun so far. */
  likelyDocument(): ReplyDocument | undefined {
    if (this.text.length < this.likely.validUntil) return this.likely.document;
    const candidates = this.finder.candidates();
    const parts = candidates.filter(mayBeMeant);
    const fences = parts.filter(({ language }) => language !== undefined);
    const documents = (fences.length > 0 ? fences : parts).flatMap(
      (part) => this.readers.get(part)?.documents ?? [],
    );
    const document = documents.find(({ rank }) => rank < RANK.doubtful);
    // A model that loops writes thousands. The search then waits for text in proportion to its cost, which keeps the time linear.
    const cost = candidates.length + documents.length;
    this.likely = { document, validUntil: cost > FEW_DOCUMENTS ? this.text.length + 4 * cost : 0 };
    return document;
  }

  listIn({ root }: ReplyDocument, { path }: RecordList): List | undefined {
    const { shape } = this.schema;
    return root && listAt(fitRoot(root, shape), shape, path);
  }

  binderFor({ isJson, root }: Pick<ReplyDocument, "isJson" | "root">): Binder {
    return new Binder(this.schema.names, isJson, this.limits, [], { expanded: 0, root });
  }

  private count(chunk: string): void {
    const { maxLength, maxItems } = this.limits;
    if (this.text.length + chunk.length > maxLength) throw tooLarge("maxLength", maxLength);
    this.text += chunk;
    if ((this.items += itemsIn(chunk)) > maxItems) throw tooLarge("maxItems", maxItems);
  }

  private readerOf(part: Part): PartReader {
    const { readers } = this;
    return readers.get(part) ?? readers.set(part, new PartReader(part, this.expected)).get(part)!;
  }
}
