// The forms that writers cannot spell for a parser, and would write inline without a word.
import { factsOf, type GeneratedParser } from "../format/dialect/generated-parser.js";
import { decode } from "../format/codec/decode.js";
import { misreading } from "../format/codec/print-for-parser.js";
import { parse } from "../format/parse/parse.js";
import { resolvePrintOptions } from "../format/print/print-settings.js";
import { Printer } from "../format/print/printer.js";

/** A sample of each, and the rules that its spellings come from. The simplest come first. */
const FORMS = [
  ["quoted strings", "'a,b'", "Apostrophe, QuotationMark"],
  [
    "inline arrays and objects",
    "[1,{a:2,b:3}]",
    "OpenArray, CloseArray, OpenObject, CloseObject, ItemComma, MemberColon",
  ],
  ["entries", "a:\n b: 1", "ColonMark"],
  ["tables", "[2](a,b): 1,2|3,4", "Count, Fields, Comma, Colon"],
  ["keyed tables", "{1}(a): k,1", "KeyedCount"],
  ["rows with no cells", "[2](a): ~|=1", "BlankMark, GivenMark"],
  ["runs", "[1](a,b) by a:\n x[1]: 1", "ByWord"],
  ["groups", "(t)[1]:\n t(a)[1]: 1", "FieldsOpen, FieldsClose"],
  [
    "sections",
    "[1](.a,.b): ~\n .a(c)[1]: 1\n .b: 1;2",
    "SectionMark, FieldsOpen, FieldsClose, CountOpen, CountClose",
  ],
  [
    "`of` tables",
    "[1] of (a(b),c?,d=1):\n (1),c=2",
    "OfWord, OfFields, OptionalMark, NamedMark, OpenTuple, CloseTuple",
  ],
] as const;

function canWrite(sample: string, parser: GeneratedParser): boolean {
  const settings = resolvePrintOptions({ parser }, "compact");
  return (["none", "ask", "quote"] as const).some(
    (caution) =>
      !misreading(
        new Printer({ ...settings, caution }).rootText(parse(sample).root),
        decode(sample),
        settings.dialect,
      ),
  );
}

export function unwritableForms(parser: GeneratedParser): string | undefined {
  const facts = factsOf(parser);
  const lost = facts?.hasRule("Document") ? FORMS.filter(([, sample]) => !canWrite(sample, parser)) : [];
  if (lost.length === 0) return undefined;
  const edited = Object.keys(facts!.lines ?? {}).join(", ");
  return (
    `writers cannot spell ${lost.map(([name]) => name).join(", ")} for this parser, so a value that needs one is written inline, or refused. ` +
    `They take the spelling of ${lost[0]![0]} from the rules ${lost[0]![2]}: edit those, as plain sequences, in place of ${edited}`
  );
}
