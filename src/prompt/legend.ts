import { rolesOf } from "../format/dialect/roles.js";
import { type Dialect, resolveDialect, unpadded } from "../format/dialect/dialect.js";
import { givenOptions } from "../base/options.js";
import { parse, type ParseOptions } from "../format/parse/parse.js";
import { type Form, formsOf } from "../format/tree/forms.js";

function named(mark: string): string {
  return mark === "" ? "line breaks" : mark === "\t" ? "tabs" : `"${mark}"`;
}

/** A line for a reader, and the forms that call for it. */
type Explanation = [forms: Form[], line: string];

const SECTIONS: Form[] = [
  "objectSection",
  "classicArraySection",
  "arraySection",
  "keyedSection",
  "listSection",
];
const GROUPS: Form[] = ["typedGroups", "byGroups", "plainGroups"];

function explanations(dialect: Dialect): Explanation[] {
  const { fieldDelimiter, recordDelimiter, nestedDelimiter, missingValue } = unpadded(dialect);
  const { lexicon } = dialect;
  const {
    ByWord: by,
    OfWord: of,
    SectionMark: dot,
    ColonMark: colon,
    NamedMark: is,
    GivenMark,
    NameComma,
  } = lexicon;
  const count = (text: string): string => lexicon.CountOpen + text + lexicon.CountClose;
  const keyed = (text: string): string => lexicon.KeyedCountOpen + text + lexicon.KeyedCountClose;
  const fields = (...names: string[]): string =>
    lexicon.FieldsOpen + names.join(NameComma) + lexicon.FieldsClose;
  const [ab, nested, rows] = [fields("a", "b"), named(nestedDelimiter), named(recordDelimiter)];
  const cells = fieldDelimiter === "," ? "" : `, cells by ${named(fieldDelimiter)}`;
  const orMissing = missingValue === "" ? "" : ` or ${named(missingValue)}`;
  return [
    [["table"], `${count("N")}${ab} heads N rows of fields a,b, split by ${rows}${cells}`],
    [
      ["keyedTable"],
      `${keyed("N")}${ab} is an object of N rows, each a key then fields a,b, split by ${rows}${cells}`,
    ],
    [["ofTable"], `${count("N")} ${of} ${ab} heads N records of fields a,b, one a line${cells}`],
    [
      ["keyedOfTable"],
      `${keyed("N")} ${of} ${ab} is an object of N records, each line a key then a,b${cells}`,
    ],
    [
      ["tuple"],
      `f${fields("x", "y")} writes f's objects as ${lexicon.OpenTuple}1${lexicon.ItemComma}2${lexicon.CloseTuple}`,
    ],
    [["default"], `f${is}v in a header is a default`],
    [["optional"], `f${lexicon.OptionalMark} is optional`],
    [["default", "optional"], `Such a field has no cell; a row may add f${is}value`],
    [["removed"], `f${is} alone is absent`],
    [
      GROUPS,
      `${fields()}${count("N")} is one array in groups; ${ab}${count("n")} heads n rows, split by ${rows}${cells}`,
    ],
    [["typedGroups"], `A group x${ab} has ${dialect.typeField} = x`],
    [["byGroups"], `Under ${fields(`${by} f`)}, a group v${ab} has f = v`],
    [["stream"], `After ${count("")} the last line is the total`],
    [["runs"], `With ${by} f, x${count("n")}${colon} starts n rows that have f = x and omit that cell`],
    [
      SECTIONS,
      `A field ${dot}f has no cell; the section ${dot}f below has a slot for each row, in order, split by ${rows}`,
    ],
    [["objectSection"], `In ${dot}f${ab}${count("m")} a slot is an object`],
    [
      ["classicArraySection"],
      `If any slot of ${dot}f${ab}${count("m")} has ${nested}, each is an array of objects`,
    ],
    [["arraySection"], `In ${dot}f${count("m")}${ab} a slot is an array of objects, split by ${nested}`],
    [
      ["keyedSection"],
      `In ${dot}f${keyed("m")}${ab} a slot is an object of rows, key first, split by ${nested}`,
    ],
    [["listSection"], `In ${dot}f${rolesOf(lexicon).EntryColon} a slot is an array, split by ${nested}`],
    [["list"], `A cell split by ${nested} is an array`],
    [["missing"], `An empty cell${orMissing} is absent`],
    [["emptySlot"], `An empty slot${orMissing}, or ${GivenMark} alone, is absent`],
    [["given"], `${GivenMark}v is just v`],
    [["blankRecord"], `${lexicon.BlankMark} has no cells`],
  ];
}

const TITLE = "HCE is compact JSON";
const BULLET = "\n- ";
const MOST_KEPT = 200;

/** The legends of one dialect. Each is known by the lines that it has, as one bit for each line. */
class Legends {
  private readonly lines: string[] = [];
  private readonly linesByForm = new Map<Form, number>();
  /** The line that every legend ends with, if there is one. */
  private readonly ending: string;
  /** Kept, because joining them takes longer than writing a few records. */
  private readonly texts = new Map<number, string>();

  constructor(dialect: Dialect) {
    for (const [forms, line] of explanations(dialect)) {
      for (const form of forms)
        this.linesByForm.set(form, (this.linesByForm.get(form) ?? 0) | (1 << this.lines.length));
      this.lines.push(BULLET + line);
    }
    const { True, False, Null } = dialect.lexicon;
    const literals = `${True},${False},${Null}`;
    this.ending = literals === "true,false,null" ? "" : `${BULLET}${literals} are true,false,null`;
  }

  /** With no `forms`, it has every line. */
  linesFor(forms: Iterable<Form> = this.linesByForm.keys()): number {
    let used = 0;
    for (const form of forms) used |= this.linesByForm.get(form) ?? 0;
    return used;
  }

  length(used: number): number {
    let length = TITLE.length + this.ending.length;
    for (let line = 0; used >> line > 0; line++) if (used & (1 << line)) length += this.lines[line]!.length;
    return length;
  }

  text(used: number): string {
    let text = this.texts.get(used);
    if (text !== undefined) return text;
    text = [TITLE, ...this.lines.filter((_, line) => used & (1 << line)), this.ending].join("");
    if (this.texts.size === MOST_KEPT) this.texts.clear();
    this.texts.set(used, text);
    return text;
  }
}

const made = new WeakMap<Dialect, Legends>();

export function legendsOf(dialect: Dialect): Legends {
  return made.get(dialect) ?? made.set(dialect, new Legends(dialect)).get(dialect)!;
}

/** A few lines for a prompt, which explain the forms that this text uses. With no text they explain every form. */
export function legend(text?: string, options?: ParseOptions): string {
  const forms = text === undefined ? undefined : formsOf(parse(text, options).root);
  const legends = legendsOf(resolveDialect(givenOptions(options)));
  return legends.text(legends.linesFor(forms));
}
