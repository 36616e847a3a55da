// Reads what Python's `repr` and `pprint` write. Nothing is evaluated.
import { isPrimitive, type Value } from "../../../base/values.js";
import { JsonReader } from "./json-reader.js";
import { type Call, plainValueOf } from "./python-objects.js";
import { REMARKS } from "./records.js";

const CONSTANT = /(?:True|False|None)\b/y;
const NOT_FINITE = /(?:nan|-?inf)\b/y;
const STARTS_NUMBER = /[-\d]/;
/** A class, with or without its module. A plain function's name means source code, not data. */
const CLASS_NAME =
  /(?:(?:\w{1,40}\.){1,6}\w{1,60}|[A-Z]\w{0,60}|(?:frozen)?set|bytearray|datetime|date)(?=\()/y;
const KEYWORD = /\w{1,60}=/y;
const UTC = /(?:datetime\.)?(?:timezone\.utc|UTC)\b|<UTC>|tzutc\(\)/y;
/** Such as `<Colour.RED: 1>` or `<memory at 0x7f>`. */
const IN_ANGLES = /<[A-Za-z_](?:[^<>\n]|<[^<>\n]{0,200}>){0,400}>/y;
const STRING_PREFIX = /[bu](?=['"])/y;
const PLAIN_RUN = { "'": /[^'\\\n]*/y, '"': /[^"\\\n]*/y };
const ESCAPE = /\\(?:[\\'"nrt]|x[\da-f]{2}|u[\da-f]{4}|U00(?:0[\da-f]|10)[\da-f]{4})/y;
const ESCAPED: Record<string, string> = { n: "\n", r: "\r", t: "\t" };
/** `pprint` writes a long string as several, each on its line. */
const BEFORE_NEXT_PIECE = /\r?\n +(?=['"])/y;

function unescaped(escape: string): string {
  if (escape.length > 2) return String.fromCodePoint(parseInt(escape.slice(2), 16));
  return ESCAPED[escape[1]!] ?? escape[1]!;
}

export class PythonReader extends JsonReader {
  /** Whether anything was read that JSON does not have. Without that, the text is only broken JSON. */
  isSurelyPython = false;
  protected override readonly allowsLastComma = true;

  override read(start: number): Value | undefined {
    this.isSurelyPython = false;
    return super.read(start);
  }

  protected override value(): Value | undefined {
    const first = this.peek();
    if (first === '"' || first === "[" || first === "{") return super.value();
    const value = first === "'" ? this.string() : first === "(" ? this.tuple() : this.scalar();
    this.isSurelyPython ||= !STARTS_NUMBER.test(first);
    return value;
  }

  protected override scalar(): Value | undefined {
    const start = this.at;
    const notFinite = this.match(NOT_FINITE);
    if (notFinite) return this.remarked(REMARKS.notFinite, notFinite);
    if (STARTS_NUMBER.test(this.peek())) return super.scalar();
    const constant = this.match(CONSTANT);
    if (constant) return constant === "None" ? null : constant === "True";
    const prefix = this.match(STRING_PREFIX);
    if (prefix === "u") return this.string();
    if (prefix === "b") return this.string() === undefined ? undefined : this.sourceFrom(start);
    return this.match(IN_ANGLES) ? this.sourceFrom(start) : this.instance();
  }

  protected override string(): string | undefined {
    let whole = "";
    do {
      const quote = this.text[this.at++] as "'" | '"';
      for (whole += this.match(PLAIN_RUN[quote]); this.text[this.at] !== quote;) {
        const escape = this.match(ESCAPE);
        if (!escape) return undefined;
        whole += unescaped(escape) + this.match(PLAIN_RUN[quote]);
      }
      this.at++;
    } while (this.match(BEFORE_NEXT_PIECE));
    return whole;
  }

  protected override key(): string | undefined {
    const isQuoted = /['"u]/.test(this.peek());
    const start = this.at;
    const key = this.value();
    if (key === undefined || isQuoted) return key as string | undefined;
    const text = typeof key === "string" ? key : this.text.slice(start, this.at);
    return this.remarked(REMARKS.keyAsText, text);
  }

  /** A dict, or a set of scalars. */
  protected override object(): Value | undefined {
    const start = this.at++;
    const { remarks } = this;
    const isSet = /['"\d-]/.test(this.peek()) && this.value() !== undefined && /[,}]/.test(this.peek());
    [this.at, this.remarks] = [start, remarks];
    if (!isSet) return super.object();
    const members = this.list("}");
    return members?.every(isPrimitive) ? members : undefined;
  }

  /** Round brackets with one item and no comma only group. */
  private tuple(): Value | undefined {
    const items = this.list(")");
    let last = this.at - 2;
    while (/\s/.test(this.text.charAt(last))) last--;
    return items?.length === 1 && this.text[last] !== "," ? items[0] : items;
  }

  private instance(): Value | undefined {
    const start = this.at;
    const name = this.match(CLASS_NAME);
    if (!name) return undefined;
    const call: Call = { name: name.slice(name.lastIndexOf(".") + 1), values: [], keywords: new Map() };
    if (!this.items(")", () => this.argument(call))) return undefined;
    const value = plainValueOf(call);
    if (value === undefined) return this.sourceFrom(start);
    return typeof value === "string" ? this.remarked(REMARKS.pythonObject, value) : value;
  }

  private argument({ values, keywords }: Call): boolean {
    this.peek();
    const keyword = this.match(KEYWORD)?.slice(0, -1);
    const value = this.match(UTC) ? "+00:00" : this.value();
    if (value === undefined || (keyword && keywords.has(keyword))) return false;
    if (keyword) keywords.set(keyword, value);
    else values.push(value);
    return true;
  }

  private sourceFrom(start: number): string {
    return this.remarked(REMARKS.pythonObject, this.text.slice(start, this.at));
  }
}
