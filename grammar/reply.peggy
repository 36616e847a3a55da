// A reply that is read by its schema. This extends hce.peggy with the forms that models write by mistake.
//
// The schema says what a line may be, so the reader starts from the rule for what it expects next. Each such rule
// takes one piece from the start of its text. A scalar keeps its spelling, since only the schema knows its type.
// `reply` makes the nodes, and hears of each slip: see src/replies/typed/written.ts.

{
  const reply = options.reply ?? new NodeMaker();
  reply.text = input;
}

// -------------------------------------------------------------- Start rules

// What a line opens. The rest of it is the next piece.
ReadHead = @(PlainHead / TableHead / BlockHead / DashHead / BoldEntryHead / EntryHead / MarkdownHead / CsvHead / Nothing) Stop

// What follows `key:` or a dash, unless that is a bracket.
ReadValue = @(@QuotedWord CommaAtEnd? &LineEnd / @Literal &LineEnd / BlockTextMark / LineWords / QuotedList / ElidedLine) Stop

// [urgent] crash, where the schema has only text
ReadTaggedText = @(TaggedText / Nothing) Stop

ReadRow = @(GivenRow / cells:RowCell|1.., FieldDelimiter| { return reply.record(cells, offset()); }) _ EndOfLine Stop

// Under a header with no `of`: 1,Ann|2,Bo
ReadCompactRows = @CompactRow|1.., RecordDelimiter _| _ EndOfLine Stop

// | Ann | Leeds |
ReadMarkdownRow
  = Bar? @(cells:MarkdownCell|1.., Bar !LineEnd| { return reply.record(cells, offset()); }) Bar? _ EndOfLine Stop

// Ann,"Leeds, ""UK"""
ReadCsvRow = @(cells:CsvCell|1.., FieldDelimiter| { return reply.record(cells, offset()); }) EndOfLine Stop

// The same as ReadCompactRows, of a line that is cut: the rows that a delimiter follows.
ReadWholeRows = @(@CompactRow RecordDelimiter _)* Stop

// Brackets are read an item or a member at a time, so that JSON streams too. Each gives null at the closing bracket.
ReadFirstItem   = @(ArrayEnd / Skip @WholeItem) Stop
ReadNextItem    = @(ArrayEnd / Separator @WholeItem) Stop
ReadFirstMember = @(ObjectEnd / Skip @OpenMember) Stop
ReadNextMember  = @(ObjectEnd / Separator @(OpenMember / Keyless)) Stop

// A whole reply that is one scalar, such as: not spam
ReadText = @QuotedWord End / @Literal End / .* { return reply.bare(text(), 0); }

// Text that stands where the schema has a list, such as: red, green
ReadItems = @(AnyArray / items:AnyItem|1.., Separator| { return reply.list(items, offset()); }) Skip End

Stop = .* { reply.stopAt(offset()); }

EndOfLine "the end of the line" = &([\r\n] / !.)

// Where more text could finish the piece.
RanOut = !. &{ return reply.runOut(); }

// -------------------------------------------------------------------- Heads

TableHead
  = key:(@Name _ KeyColon?)? count:(Count / EmptyCount) _ of:(OfWord _ / &OpenObject "")? columns:(Columns / BracedColumns)
    (Colon / &{ return of !== null || count === null; } NoColon)
    { return reply.tableHead(key, count, columns, of === null, offset()); }

// [2](x=1,why?): has no default and no optional field, unless the schema has x or why.
PlainHead
  = key:(@Name _)? count:Count _ FieldsOpen _ columns:PlainColumn|1.., Comma| _ FieldsClose Colon &{ return reply.hasMarkInName(columns); }
    { return reply.tableHead(key, count, columns, true, offset()); }

PlainColumn = !SectionMark name:Name { return reply.column(name, false, null, null, offset()); }

// people: [] of (name,city):
KeyColon = ColonMark _

// [] of (name,city)
NoColon = &LineEnd { reply.slip("header", "read a header that has no colon", offset()); }

// [2]{name,city}:
BracedColumns
  = OpenObject _ columns:Column|1.., Comma| _ CloseObject
    { reply.slip("header", "read fields in braces as a header", offset()); return columns; }

Columns = FieldsOpen Descend _ @Column|.., Comma| _ Ascend FieldsClose

Column
  = name:(Quoted / OfNameText) _ optional:(OptionalMark _)? columns:(@Columns _)? fallback:(NamedMark Blanks @TupleItem)?
    { return reply.column(name, optional !== null, columns, fallback, offset()); }

// Sections, groups, runs and keyed tables, which the rules of hce.peggy read whole.
BlockHead
  = key:(@Name _)? &((!ColonMark [^\r\n])* ColonMark) &HeaderLike { return { kind: "block", key }; }

// - Chop
// 1. Chop
DashHead = ([-*•] / [0-9]|1..3| [.)]) &Blank { return { kind: "dash" }; }

EntryHead = key:Name _ ColonMark { return { kind: "entry", key }; }

// **Label:** bug, where the schema has that name
BoldEntryHead
  = Bold key:NameText ColonMark Bold &(Blank / LineEnd) &{ return reply.isName(key); }
    { reply.slip("name", "left out the emphasis round a key", offset()); return { kind: "entry", key }; }

Bold = "**"

// | name | city |
MarkdownHead
  = columns:(Bar @(@MarkdownColumn Bar)+ / MarkdownColumn|2.., Bar|) &LineEnd &{ return reply.countFields(columns) > columns.length / 2; }
    { return reply.foreignHead("ReadMarkdownRow", "a Markdown table", columns, offset()); }

MarkdownColumn = _ name:$(!Bar [^\r\n])+ { return reply.column(name.trim(), false, null, null, offset()); }

// name,city
CsvHead
  = columns:CsvColumn|2.., FieldDelimiter| &LineEnd &{ return reply.countFields(columns) > Math.max(columns.length / 2, 1); }
    { return reply.foreignHead("ReadCsvRow", "CSV", columns, offset()); }

CsvColumn = _ name:(Quoted / NameText) _ { return reply.column(name, false, null, null, offset()); }

// body: |
//   Dear Ann,
BlockTextMark = [|>] [+-]? &LineEnd { return reply.blockTextMark(text(), offset()); }

// tags: "red", "green"
QuotedList
  = &QuoteMark items:AnyItem|2.., Blanks ItemComma Blanks| &LineEnd
    { reply.slip("no-brackets", "read a list that has no brackets", offset()); return reply.list(items, offset()); }

TaggedText
  = &(OpenArray (!ItemStop !QuotationMark [^\r\n])* CloseArray Blank+ !(CommentStart / ValueStart) LineWord) word:AnyLineWords
    { reply.slip("bracket-in-text", "read a line that starts with a bracket as text", offset()); return word; }

// name: "Ann",
CommaAtEnd = _ ItemComma { reply.slip("trailing-comma", "left out the comma at the end of a line", offset()); }

// --------------------------------------------------------------------- Rows

GivenRow = GivenMark _ @RowValue

RowCell = _ @(name:CellName _ value:RowValue? { return reply.named(name, value, offset()); } / RowValue / Nothing) _

RowValue = @Literal &OfCellEnd / ElidedCell / QuotedWord / OfWords / RowTuple / AnyArray / AnyObject

RowTuple = OpenTuple Descend cells:RowTupleCell|1.., ItemComma| Ascend CloseTuple { return reply.record(cells, offset()); }

RowTupleCell
  = Skip @(name:CellName Blanks value:TupleItem? { return reply.named(name, value, offset()); } / TupleItem / Nothing) Skip

TupleItem = @Literal &(TupleCellEnd / LineEnd) / QuotedWord / TupleWords / RowTuple / AnyArray / AnyObject

CellName = ValueName / KnownName

// größe=3, first name=Ann or age?=3, where the schema or the header has that name
KnownName
  = name:(Quoted / OfNameText) _ mark:OptionalMark? NamedMark &{ return reply.isName(name); }
    { if (mark) reply.slip("name", "left out the question mark after a name", offset()); return name; }

MarkdownCell
  = _ @(@(text:Quoted { return reply.quoted(text, offset(), range().end); } / Literal) &(_ Bar / LineEnd) / MarkdownWords / Nothing) _

MarkdownWords = MarkdownWord (Space+ MarkdownWord)* { return reply.bare(text().replaceAll("\\|", "|"), offset()); }
MarkdownWord  = ("\\|" / !Bar [^ \t\r\n])+

Bar = "|"

CsvCell = _ @(CsvQuoted / @Literal &OfCellEnd / !QuotationMark @CellWords / Nothing) _

// A backslash is no escape here.
CsvQuoted
  = QuotationMark body:$(!QuotationMark . / QuotationMark QuotationMark)* (QuotationMark / RanOut)
    { return reply.csvQuoted(body, offset()); }

CellWords = OfCellWord (Space+ OfCellWord)* { return reply.bare(text(), offset()); }

// 's Morgens or '90s music, where the apostrophe opens no string
ElidedCell = Elision !(Quoted OfCellEnd) @CellWords
ElidedLine = Elision @AnyLineWords

Elision = &Apostrophe &{ return reply.isElidedAt(offset()); }

AnyLineWords = LineWord (Blank+ LineWord)* { return reply.bare(text(), offset()); }

CompactRow
  = GivenMark _ @(Scalar / AnyArray / AnyObject) _
  / cells:(_ @(ScalarOrList / AnyArray / AnyObject / Nothing) _)|1.., FieldDelimiter| { return reply.record(cells, offset()); }

// ----------------------------------------------------------------- Brackets

AnyArray
  = OpenArray Descend Skip items:AnyItem|.., Separator| Ascend ArrayEnd { return reply.array(items, offset(), range().end); }

AnyObject
  = OpenObject Descend Skip members:(AnyMember / Keyless)|.., Separator| Ascend ObjectEnd
    { return reply.object(members, offset(), range().end); }

// The second half of {greeting:Hello, world}
Keyless = &{ return reply.followsComma(offset()); } word:KeyWords !(Skip MemberColon) { return reply.member(null, word, offset()); }

KeyWords = text:KeyText { return reply.bare(text, offset()); }

AnyMember = key:MemberKey value:AnyItem { return reply.member(key, value, offset()); }

MemberKey = @(AnyQuoted / CurlyQuoted / KeyText) CountKey Skip MemberColon Skip

AnyItem
  = QuotedWord
  / InJson text:CurlyQuoted { return reply.quoted(text, offset(), range().end); }
  / @Literal &(Blanks (ItemStop / [\r\n] / InJson CommentStart))
  / AnyArray
  / AnyObject
  / &OpenTuple InRow @RowTuple
  / text:InlineText { return reply.bare(text, offset()); }

// A scalar is whole only when something follows it.
WholeItem = &(OpenArray / OpenObject) @AnyItem / IsLast @QuotedWord / @AnyItem &(Blanks RanOut?)

// An array or object in an object is only opened, since it may be the list of records.
OpenMember
  = key:MemberKey value:(&(OpenArray / OpenObject) @Nothing / WholeItem) { return reply.member(key, value, offset()); }

ArrayEnd  = Skip (CloseArray / TrailingComma CloseArray) { return null; }
ObjectEnd = Skip (CloseObject / TrailingComma CloseObject) { return null; }

// [1,2,]
TrailingComma
  = ItemComma Skip &(CloseArray / CloseObject) { reply.slip("trailing-comma", "left out a trailing comma", offset()); }

Separator = Skip ItemComma Skip / LineForComma

// [
//  red
//  green
// ]
LineForComma
  = !InRow Blanks &Newline Skip !(CloseArray / CloseObject) { reply.slip("missing-comma", "took a line break for a comma", offset()); }

Skip "spaces" = ([ \t\r\n] / !InRow Comment)* RanOut?

// // so, # so or /* so */
Comment
  = !KeyLikeComment (("//" / "# ") [^\r\n]* RanOut? / "/*" (!"*/" .)* ("*/" / RanOut))
    { reply.comment(text(), offset()); }

// {# of rooms:3}
KeyLikeComment = &CommentStart line:$[^\r\n]* RanOut? &{ return reply.startsWithKey(line, offset() - line.length); }

CommentStart = "//" / "/*" / "# "

InRow  = &{ return reply.isInRow; }
IsLast = &{ return reply.isLast; }
InJson = &{ return reply.isJson; }

// ------------------------------------------------------------------ Scalars

QuotedWord = text:AnyQuoted { return reply.quoted(text, offset(), range().end); }
LineWords  = text:LineText  { return reply.bare(text, offset()); }
OfWords    = text:OfText    { return reply.bare(text, offset()); }
TupleWords = text:TupleText CutPair? { return reply.bare(text, offset()); }

CutPair = OpenTuple (!TupleStop [^\r\n])* RanOut

AnyQuoted = Quoted / QuotedLines / Apostrophe SingleQuoted CutEscape? @RanOut

// "one
// two"
QuotedLines
  = QuotationMark body:$(DoubleQuoted (Newline DoubleQuoted)*) (QuotationMark / CutEscape? RanOut)
    { reply.slip("line-break", "kept a line break inside quotes", offset()); return build.string(body.replace(/\r\n/g, "\n"), '"'); }

CutEscape = "\\" ("u" [0-9a-fA-F]*)?

// “Ann”
CurlyQuoted
  = "“" text:$[^“”"\r\n]* ("”" / !IsLast RanOut) &(Blanks (ItemStop / MemberColon / [\r\n] / RanOut))
    { reply.slip("curly-quotes", "read curly quotes as quotes", offset()); return text; }

// These three take the place of the rules of hce.peggy, to keep each spelling.

Literal "a value"
  = value:(Number / True { return true; } / False { return false; } / Null { return null; })
    { return reply.literal(value, text(), offset()); }

Scalar
  = text:Quoted { return reply.quoted(text, offset(), range().end); }
  / @Literal &CellEnd
  / text:CellText { return reply.bare(text, offset()); }

ScalarOrList
  = head:Scalar _ tail:ListTail? { return tail === null ? head : reply.semicolons([head, ...tail], text(), offset()); }
