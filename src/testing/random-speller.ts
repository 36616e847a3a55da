// The choices of spelling within a line, for documents that use everything the grammar allows.
import { delimitersOf, type Dialect, isLineBreak, STOCK_DIALECT } from "../format/dialect/dialect.js";
import type { ErrorCode } from "../base/errors.js";
import { type Roles, rolesOf } from "../format/dialect/roles.js";
import { formatNumber, isPrimitive, type Primitive, type Value } from "../base/values.js";
import { unicodeEscape } from "../base/wording.js";
import { escapeFor } from "../format/print/quoting.js";
import { type Spelling, spellingFor } from "../format/print/spelling.js";
import { FOREIGN_LITERALS, FOREIGN_SPACES } from "./awkward-text.js";
import { Dice } from "./dice.js";

/** Asked at each place where one fault could be put in; true means "put it here". */
export type Saboteur = (code: ErrorCode, fault: string) => boolean;

export type Profile = "full" | "classic" | "hce2";

const BARE_ANYWHERE = new Set([...FOREIGN_LITERALS, "NaN", ...FOREIGN_SPACES.map((space) => `1${space}`)]);

export class RandomSpeller {
  private readonly spelling: Spelling;
  private readonly blanks: string[];
  private readonly isPlainDialect: boolean;
  readonly rowALine: boolean;
  readonly lexicon: Roles;
  /** Keeps to what the published examples show. */
  readonly classic: boolean;

  constructor(
    readonly dice: Dice,
    readonly dialect: Dialect,
    readonly profile: Profile,
    readonly spoils: Saboteur,
  ) {
    this.isPlainDialect = dialect === STOCK_DIALECT;
    this.lexicon = rolesOf(dialect.lexicon);
    this.classic = profile === "classic";
    this.spelling = spellingFor(
      dialect,
      this.classic ? "classic" : "compact",
      dialect.parser ? "ask" : "none",
    );
    const tabDelimits = delimitersOf(dialect).some((delimiter) => delimiter.startsWith("\t"));
    this.blanks = tabDelimits ? [" ", "  "] : [" ", "  ", "\t"];
    this.rowALine = isLineBreak(dialect.recordDelimiter);
  }

  /** True now and then, for a spelling that is allowed but not published. */
  varies(times: number): boolean {
    return !this.classic && this.dice.oneIn(times);
  }

  pad(): string {
    return this.varies(12) ? this.dice.pick(this.blanks) : "";
  }

  /** One level of indentation. */
  step(): string {
    return this.classic ? this.dice.pick(["  ", "    "]) : this.dice.pick(["  ", "    ", ...this.blanks]);
  }

  newLine(margin: string): string {
    if (this.classic) return `\n${margin}`;
    const lineEnd = (): string => this.pad() + (this.varies(5) ? this.dice.pick(["\r\n", "\r"]) : "\n");
    return lineEnd() + (this.varies(12) ? lineEnd() : "") + margin;
  }

  comma(): string {
    const { fieldDelimiter } = this.dialect;
    const { NameComma } = this.lexicon;
    const mark =
      fieldDelimiter.trimStart().startsWith(NameComma) || this.varies(4)
        ? fieldDelimiter.replaceAll(" ", "")
        : NameComma;
    return mark + this.pad();
  }

  missing(): string {
    return this.classic || this.dice.oneIn(2) ? this.dialect.missingValue : "";
  }

  /** With its brackets. */
  count(count: number | undefined, keyed = false): string {
    const { CountOpen, CountClose, KeyedCountOpen, KeyedCountClose } = this.lexicon;
    if (count === undefined && this.dialect.parser)
      return keyed ? this.lexicon.EmptyKeyedCount : this.lexicon.EmptyCount;
    const stated =
      count !== undefined && this.spoils("RECORD_COUNT", "a count one too high") ? count + 1 : count;
    return `${keyed ? KeyedCountOpen : CountOpen}${this.pad()}${stated ?? ""}${this.pad()}${keyed ? KeyedCountClose : CountClose}`;
  }

  quoted(text: string): string {
    const mark = this.varies(3) ? this.lexicon.QuotationMark : this.lexicon.Apostrophe;
    const spell = (character: string): string => {
      if (character === mark && this.varies(2)) return mark + mark;
      if (character === "/" && this.varies(2)) return "\\/";
      return this.varies(16) ? character.split("").map(unicodeEscape).join("") : escapeFor(mark, character);
    };
    return mark + [...text].map(spell).join("") + mark;
  }

  text(text: string, place: keyof Spelling): string {
    // Our writers quote more than they must, and a reader has to get those texts right when they are bare.
    const mayBeBare = this.isPlainDialect && place !== "valueName" && BARE_ANYWHERE.has(text);
    return (mayBeBare || this.spelling[place].spell(text) === text) && !this.varies(5)
      ? text
      : this.quoted(text);
  }

  private number(value: number): string {
    if (!this.varies(5) || Object.is(value, -0)) return formatNumber(value);
    const withExponent = value.toExponential();
    const withPoint = Number.isSafeInteger(value) ? `${value}.0` : withExponent;
    return this.dice.pick([withPoint, withExponent, withExponent.replace("e", "E").replace("+", "")]);
  }

  scalar(value: Primitive, place: keyof Spelling): string {
    if (typeof value === "number")
      return this.spoils("NUMBER_RANGE", "a number beyond a double") ? "1e999" : this.number(value);
    if (typeof value === "bigint") return `${value}`;
    if (typeof value !== "string")
      return value === null ? this.lexicon.Null : value ? this.lexicon.True : this.lexicon.False;
    if (place === "line" && this.spoils("SYNTAX", "an unclosed quote"))
      return `${this.lexicon.Apostrophe}open`;
    return place === "cell" && this.spoils("SYNTAX", "an unknown escape")
      ? `${this.lexicon.Apostrophe}a\\q${this.lexicon.Apostrophe}`
      : this.text(value, place);
  }

  /** `spellItem` takes over for what stands inside brackets. */
  value(
    value: Value,
    place: keyof Spelling,
    spansLines = false,
    spellItem?: (item: Value) => string,
  ): string {
    if (isPrimitive(value)) return this.scalar(value, place);
    const { OpenArray, CloseArray, OpenObject, CloseObject, ItemComma, MemberColon } = this.lexicon;
    const gap = (): string => (spansLines && this.varies(3) ? "\n  " : this.pad());
    const item = (inner: Value): string =>
      gap() + (spellItem?.(inner) ?? this.value(inner, "inline", spansLines)) + gap();
    if (Array.isArray(value)) return OpenArray + (value.map(item).join(ItemComma) || gap()) + CloseArray;
    const members = Object.entries(value).map(
      ([key, inner]) => `${gap()}${this.text(key, "key")}${gap()}${MemberColon}${item(inner)}`,
    );
    if (members.length > 0 && this.spoils("DUPLICATE_KEY", "an inline key twice")) members.push(members[0]!);
    return OpenObject + (members.join(ItemComma) || gap()) + CloseObject;
  }

  list(items: readonly Primitive[]): string {
    return items.map((item) => this.pad() + this.scalar(item, "cell")).join(this.dialect.nestedDelimiter);
  }

  given(value: Value): string {
    return `${this.lexicon.GivenMark}${this.pad()}${this.value(value, "cell")}`;
  }

  /** Rows or slots after a header's colon, each of which may start a new line. */
  items(texts: readonly string[], margin: string, onHeaderLine: boolean): string {
    const inner = margin + this.step();
    const startsLine = texts.map((_, index) => index === 0 || this.rowALine || this.varies(4));
    const place = (text: string, index: number): string => {
      const isBlankLine = /^ *$/.test(text) && startsLine[index] && (startsLine[index + 1] ?? true);
      const shown = isBlankLine ? this.lexicon.GivenMark : text;
      if (!startsLine[index]) return this.dialect.recordDelimiter + this.pad() + shown;
      return index === 0 && onHeaderLine !== this.varies(4)
        ? ` ${shown}`
        : this.newLine(inner) + this.pad() + shown;
    };
    return texts.map(place).join("");
  }
}
