// A message is edited as text, so that whatever is not changed keeps its digits, its repeated keys and its depth.
import { stringifyJson } from "../base/json.js";
import { isRecord, type Value } from "../base/values.js";

/** The place of the quote that closes the string which opens at `start`. */
function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); ; end = text.indexOf('"', end + 1)) {
    let before = end;
    while (text[before - 1] === "\\") before--;
    if ((end - before) % 2 === 0) return end;
  }
}

/** The texts of a valid array's items, or of an object's keys and values in turn. */
function piecesOf(text: string): string[] {
  const pieces: string[] = [];
  for (let at = 1, start = 1, depth = 0; at < text.length; at++) {
    const mark = text[at];
    if (mark === '"') at = endOfString(text, at);
    else if (mark === "[" || mark === "{") depth++;
    else if (mark === "]" || mark === "}" ? depth-- === 0 : depth === 0 && (mark === "," || mark === ":")) {
      pieces.push(text.slice(start, at).trim());
      start = at + 1;
    }
  }
  return pieces[0] === "" ? [] : pieces;
}

/** A JSON value together with its text. The text is split only when something in it is written again. */
export class Json {
  private spelled?: string;
  private pieces?: string[];
  private members?: Map<string, string>;

  private constructor(
    /** As `JSON.parse` gives it, so its numbers may be rounded. */
    readonly value: Value,
    private readonly spell: () => string,
  ) {}

  /** Nothing, if the text is no JSON. */
  static parse(text: string): Json | undefined {
    try {
      return new Json(JSON.parse(text) as Value, () => text.trim());
    } catch {
      return undefined;
    }
  }

  static of(value: Value): Json {
    return new Json(value, () => stringifyJson(value));
  }

  static list(items: readonly Json[]): Json {
    return new Json(
      items.map(({ value }) => value),
      () => `[${items.map(({ text }) => text).join(",")}]`,
    );
  }

  get text(): string {
    return (this.spelled ??= this.spell());
  }

  /** Nothing, unless it is a string. */
  get string(): string | undefined {
    return typeof this.value === "string" ? this.value : undefined;
  }

  /** Nothing, unless it is an array. */
  get items(): Json[] | undefined {
    if (!Array.isArray(this.value)) return undefined;
    return this.value.map(
      (item, index) => new Json(item, () => (this.pieces ??= piecesOf(this.text))[index]!),
    );
  }

  get(key: string): Json | undefined {
    if (!isRecord(this.value) || !Object.hasOwn(this.value, key)) return undefined;
    return new Json(this.value[key]!, () => this.memberTexts().get(key)!);
  }

  /** The object with these members in place of its own. One that is undefined is taken out. */
  with(changes: Record<string, Json | undefined>): Json {
    const changed = Object.entries(changes);
    const value = { ...(this.value as Record<string, Value>) };
    for (const [key, member] of changed)
      if (member) value[key] = member.value;
      else delete value[key];
    return new Json(value, () => {
      const texts = new Map(this.memberTexts());
      for (const [key, member] of changed)
        if (member) texts.set(key, member.text);
        else texts.delete(key);
      return `{${[...texts].map(([key, text]) => `${JSON.stringify(key)}:${text}`).join(",")}}`;
    });
  }

  /** Of a key that comes twice the later counts, as it does in `value` and for a client. */
  private memberTexts(): Map<string, string> {
    if (this.members) return this.members;
    const pieces = piecesOf(this.text);
    this.members = new Map();
    for (let at = 0; at < pieces.length; at += 2)
      this.members.set(JSON.parse(pieces[at]!) as string, pieces[at + 1]!);
    return this.members;
  }
}
