// HCE 2: the syntax. SPEC.md gives each rule its meaning.
//
// To make a dialect, edit a copy, or restate only the rules that differ and
// use `hce generate --extend`. It is a peggy grammar with two additions:
// - A literal "${name}" matches the text that the variable `name` holds when
//   parsing starts. An empty text matches nowhere.
// - `build` holds the functions that make syntax tree nodes.
// `hce grammar --plain` prints it without them, for peggy itself.
//
// A display name hides the failures inside its rule, so tokens have one and
// containers do not.

{
  const { fieldDelimiter, recordDelimiter, nestedDelimiter, missingValue } = build.marks(options);
  const layout = build.layout(options);
}

// ---------------------------------------------------------------- Documents

Document
  = "\uFEFF"? IgnoredLine* FirstMargin root:Root TextEnd
    { return build.document(input, root); }

TextEnd
  = (_ Newline IgnoredLine* Ignored / _) End

Root
  = Collection
  / Entries
  / WholeValue
  / !(ValueStart / FieldsOpen / CountOpen / KeyedCountOpen / Name _ (ColonMark / AnyCount _ OfWord)) RestOfLine
    { build.missingRoot(text(), offset()); }

// Only here may an inline value span lines, which makes JSON text HCE text.
WholeValue
  = SpanLines value:(Bracketed / Quoted / @Literal &LineEnd) { return build.given(value, offset()); }

Entries
  = Descend entries:Entry|.., NextSibling| Ascend &{ return entries.length > 0; }
    { return build.entries(entries, offset()); }

Entry
  = key:Name CountKey _ value:(Collection / ColonMark _ @(EntryValue / NestedEntries))
    { return build.entry(key, value, offset()); }

EntryValue
  = value:(Bracketed / Quoted / @Literal &LineEnd / LineText) { return build.given(value, offset()); }

NestedEntries
  = Indent entries:Entries? Dedent &{ return entries !== null; } { return entries; }
  / &LineEnd !ChildLine { build.noEntries(offset()); }

Collection
  = Table
  / KeyedTable
  / Groups
  / OfTable

// ------------------------------------------------------------------- Tables

Table
  = count:(Count / ForgivesCounts @EmptyCount) _ fields:Fields body:Body
    { return build.records("table", count, fields, body, offset()); }

KeyedTable
  = count:(KeyedCount / ForgivesCounts @EmptyKeyedCount) _ fields:Fields body:KeyedBody
    { return build.records("keyedTable", count, fields, body, offset()); }

Body
  = Colon rows:Rows sections:Sections { return build.body(rows, sections); }
  / by:RunFields runs:(Indent @Run|.., NextSibling| @RunSections Dedent)? { return build.runs(by, runs); }

KeyedBody
  = Colon rows:KeyedRows sections:Sections { return build.body(rows, sections); }
  / by:RunFields runs:(Indent @KeyedRun|.., NextSibling| @RunSections Dedent)? { return build.runs(by, runs); }

Rows      = FirstRow @Row|1.., NextRow|      / NoRows
KeyedRows = FirstRow @KeyedRow|1.., NextRow| / NoRows

Row
  = Given
  / BlankRecord
  / !GivenMark cells:Cell|1.., FieldDelimiter| { return build.row(cells, offset()); }

KeyedRow
  = key:RowKey _ cells:(FieldDelimiter @Cell)* { return build.keyedRow(key, cells, offset()); }

Cell
  = _ @(Missing / ScalarOrList / Bracketed / Nothing) _

ScalarOrList
  = head:Scalar _ tail:ListTail? { return build.scalarOrList(head, tail, offset()); }

ListTail
  = (NestedDelimiter _ @Scalar _)+

// -------------------------------------------------------------- `of` tables

OfTable
  = count:(Count / EmptyCount) fields:OfHeader body:OfBody LeaveOfTable
    { return build.records("ofTable", count, fields, body, offset()); }
  / count:(KeyedCount / EmptyKeyedCount) fields:OfHeader body:KeyedOfBody LeaveOfTable
    { return build.records("keyedOfTable", count, fields, body, offset()); }

OfHeader
  = _ OfWord _ EnterOfTable @OfFields

OfFields
  = FieldsOpen Descend _ @OfField|.., Comma| _ Ascend FieldsClose

OfField
  = name:(Quoted / OfNameText) CountKey _ optional:(@OptionalMark _)? fields:(@OfFields _)?
    fallback:(&{ return optional === null; } NamedMark Blank* @TupleValue / Nothing)
    { return build.ofField(name, optional !== null, fields, fallback, offset()); }

OfBody
  = Colon rows:OfRows { return build.body(rows, []); }
  / by:RunFields runs:(Indent @OfRun|.., NextSibling| @NoRows Dedent)? { return build.runs(by, runs); }

KeyedOfBody
  = Colon rows:(ChildLine @KeyedOfRow)* { return build.body(rows, []); }
  / by:RunFields runs:(Indent @KeyedOfRun|.., NextSibling| @NoRows Dedent)? { return build.runs(by, runs); }

OfRows
  = (ChildLine @OfRow)+
  / ForgivesMargins @(NextSibling !EntryStart @OfRow)+ &TextEnd
  / NoRows

EntryStart
  = Name _ (ColonMark (Space / LineEnd) / AnyCount)

OfRun      = head:RunHeader rows:(FirstOfRow @OfRow|1.., ChildLine| / NoRows)      { return build.run(head, rows); }
KeyedOfRun = head:RunHeader rows:(FirstOfRow @KeyedOfRow|1.., ChildLine| / NoRows) { return build.run(head, rows); }

FirstOfRow = _ !LineEnd / ChildLine

OfRow
  = GivenMark _ value:OfValue _ { return build.given(value, offset()); }
  / BlankMark _ &LineEnd { return build.tuple([], [], offset()); }
  / !GivenMark cells:OfCell|1.., FieldDelimiter| named:(FieldDelimiter @NamedCell)*
    { return build.tuple(cells, named, offset()); }
  / named:NamedCell|1.., FieldDelimiter| { return build.tuple([], named, offset()); }

KeyedOfRow
  = key:(Quoted / !(GivenMark / BlankMark OfCellEnd) @OfText) _
    cells:(FieldDelimiter @OfCell)* named:(FieldDelimiter @NamedCell)*
    { return build.keyedTuple(key, cells, named, offset()); }

// Numbers and quoted strings are tried before ValueName, which would scan them again.
OfCell
  = _ @(OfMissing / @Literal &OfCellEnd / @Quoted !NamedMark / !ValueName @(OfText / Nested / Nothing)) _

NamedCell
  = _ @(name:ValueName CountKey _ value:(OfValue / Nothing) { return build.named(name, value, offset()); }) _

OfValue
  = Quoted / @Literal &OfCellEnd / OfText / Nested

Tuple
  = OpenTuple CountKey Descend parts:(@TupleCell|1.., ItemComma| @(ItemComma @NamedItem)* / @NoRows @NamedItem|.., ItemComma|)
    Ascend CloseTuple
    { return build.tuple(parts[0], parts[1], offset()); }

TupleCell
  = Blanks @(@Literal &TupleCellEnd / @Quoted !NamedMark / !ValueName @(TupleText / Nested / Nothing)) Blanks

NamedItem
  = Blanks @(name:ValueName CountKey Blanks value:(TupleValue / Nothing) { return build.named(name, value, offset()); }) Blanks

TupleValue
  = Quoted / @Literal &TupleCellEnd / TupleText / Nested

Nested
  = Tuple / Bracketed

ValueName "name=value (cells come before named values)"
  = @(Quoted / ValueNameText) NamedMark

ValueNameText
  = $[A-Za-z0-9_$@-]+

OfMissing
  = "${missingValue}" &OfCellEnd { return undefined; }

OfCellEnd    = _ (FieldDelimiter / [\r\n] / !.)
TupleCellEnd = Blanks (ItemComma / NameComma / CloseTuple / FieldsClose)

// --------------------------------------------------------------------- Runs

RunFields
  = _ By _ @FieldName|1.., Comma| Colon

Run          = head:RunHeader rows:Rows       { return build.run(head, rows); }
KeyedRun     = head:RunHeader rows:KeyedRows  { return build.run(head, rows); }
SlotRun      = head:RunHeader rows:Slots      { return build.run(head, rows); }
KeyedSlotRun = head:RunHeader rows:KeyedSlots { return build.run(head, rows); }

RunHeader
  = !SectionStart labels:Label|1.., Comma| _ count:Count Colon
    { return build.runHeader(labels, count, offset()); }

Label
  = Quoted
  / "${missingValue}" &LabelEnd { return undefined; }
  / @Literal &LabelEnd
  / LabelText
  / Nothing

// Sections line up with the runs above them.
RunSections
  = Descend @(NextSibling @Section)* Ascend

// ------------------------------------------------------------------- Groups

Groups
  = FieldsOpen _ header:GroupsHeader _ FieldsClose _ count:(EmptyCount / Count) Colon
    members:(Indent @GroupMembers Dedent)?
    { return build.groups(header, count, members, offset()); }

GroupMembers
  = @Group|1.., NextSibling| @(NextSibling @Total)?
  / @NoRows @Total?

GroupsHeader
  = type:(@TypeName _)? By _ by:FieldName { return build.groupsHeader(type === null ? [] : [type], by); }
  / types:TypeName|.., Comma| { return build.groupsHeader(types, null); }

Group
  = name:GroupName? _ fields:Fields _ count:Count body:Body
    { return build.group(name, count, fields, body, offset()); }
  / !CountOpen RestOfLine { build.malformedGroup(text(), offset()); }

GroupName
  = value:(Quoted / @Literal &(_ FieldsOpen) / !SectionMark @NameText) { return build.groupName(value, text()); }

Total
  = count:Count { return build.total(count, offset()); }

// ------------------------------------------------------------------ Streams
// Start rules, for the pieces that a stream is read in.

// The margin of one line, or null if the line means nothing.
StreamLine
  = Ignored End { return null; }
  / @Margin RestOfLine

StreamGroup
  = FirstMargin @(Group / Total) TextEnd

StreamRow
  = Margin EnterOfTable @OfRow TextEnd

StreamRun
  = FirstMargin EnterOfTable @OfRun TextEnd

// ------------------------------------------------------------------ Replies
// A start rule, by which lenient reading tells a document's lines from prose.

Opening
  = _ key:Name? _ HeaderLike RestOfLine { return build.opening(key, null); }
  / _ key:Name _ ColonMark rest:$RestOfLine { return build.opening(key, rest); }

// A header, or what is near enough to have been meant as one.
HeaderLike
  = AnyCount _ (OfWord _ FieldsOpen / KeyedCountOpen / ColonMark / AnyFields _ (ColonMark / ByWord / End))
  / AnyFields _ AnyCount _ (ColonMark / End)

AnyFields
  = Fields
  / FieldsOpen (!FieldsClose .)* (FieldsClose / End)

// ----------------------------------------------------------------- Sections

Sections
  = &(ChildLine SectionStart) Indent Descend @Section|.., NextSibling| Ascend Dedent
  / NoRows

SectionStart
  = SectionMark Name _ (FieldsOpen / CountOpen / KeyedCountOpen / ColonMark)

Section
  = SectionMark name:Name _ content:(ObjectSection / ArraySection / KeyedSection / ListSection)
    { return build.section(name, content, offset()); }

ObjectSection
  = fields:Fields _ count:Count body:SectionBody
    { return build.records("objectSection", count, fields, body, offset()); }

ArraySection
  = count:Count _ fields:Fields body:SectionBody
    { return build.records("arraySection", count, fields, body, offset()); }

KeyedSection
  = count:KeyedCount _ fields:Fields body:KeyedSectionBody
    { return build.records("keyedSection", count, fields, body, offset()); }

ListSection
  = ColonMark slots:(FirstRow @ListSlot|1.., NextRow| / NoRows) { return build.listSection(slots, offset()); }

SectionBody
  = Colon rows:Slots sections:Sections { return build.body(rows, sections); }
  / by:RunFields runs:(Indent @SlotRun|.., NextSibling| @RunSections Dedent)? { return build.runs(by, runs); }

KeyedSectionBody
  = Colon rows:KeyedSlots sections:Sections { return build.body(rows, sections); }
  / by:RunFields runs:(Indent @KeyedSlotRun|.., NextSibling| @RunSections Dedent)? { return build.runs(by, runs); }

Slots      = FirstRow @Slot|1.., NextRow|      / NoRows
KeyedSlots = FirstRow @KeyedSlot|1.., NextRow| / NoRows

Slot      = EmptySlot / Given / SlotRecord|1.., NestedDelimiter _|
KeyedSlot = EmptySlot / Given / KeyedSlotRecord|1.., NestedDelimiter _|

ListSlot
  = EmptySlot
  / Given
  / !GivenMark items:(@ListItem _)|1.., NestedDelimiter _| { return build.list(items, offset()); }

ListItem
  = Scalar
  / (OpenArray / OpenObject) { build.bracketInList(offset()); }

SlotRecord
  = BlankMark _ &(NestedDelimiter / RowEnd) { return build.row([], offset()); }
  / !GivenMark cells:SlotCell|1.., FieldDelimiter| { return build.row(cells, offset()); }

KeyedSlotRecord
  = key:RowKey _ cells:(FieldDelimiter @SlotCell)* { return build.keyedRow(key, cells, offset()); }

// The nested delimiter separates records here, so a cell holds no list.
SlotCell
  = _ @("${missingValue}" &CellEnd { return undefined; } / Scalar / Bracketed / Nothing) _

// ---------------------------------------------------------- Rows with no cells

Given
  = GivenMark _ value:(Scalar / Bracketed) _ { return build.given(value, offset()); }

BlankRecord
  = BlankMark _ &RowEnd { return build.row([], offset()); }

EmptySlot
  = (GivenMark / "${missingValue}")? _ &RowEnd { return undefined; }

Missing
  = "${missingValue}" _ &(FieldDelimiter / RowEnd) { return undefined; }

Nothing = "" { return undefined; }
NoRows  = "" { return []; }

// ------------------------------------------------------------------ Headers

Count      = CountOpen _ @Integer _ CountClose
KeyedCount = KeyedCountOpen _ @Integer _ KeyedCountClose

EmptyCount      = CountOpen _ CountClose { return null; }
EmptyKeyedCount = KeyedCountOpen _ KeyedCountClose { return null; }

AnyCount = Count / KeyedCount / EmptyCount / EmptyKeyedCount

Fields
  = FieldsOpen _ @Field|.., Comma| _ FieldsClose

Field
  = dot:SectionMark? name:Name CountKey { return build.field(name, dot !== null, offset()); }

FieldName
  = name:Name { return build.field(name, false, offset()); }

By    = ByWord &(Space / QuoteMark)
Colon = _ ColonMark
Comma = _ (FieldDelimiter / NameComma) _

Integer "a count"
  = [0-9]+ { return Number(text()); }

Name     = Quoted / NameText
TypeName = Quoted / TypeText
RowKey   = Quoted / !(GivenMark / BlankMark CellEnd) @CellText

// ------------------------------------------------------------------- Values

Scalar
  = Quoted
  / @Literal &CellEnd
  / CellText

Literal "a value"
  = Number
  / True  { return true; }
  / False { return false; }
  / Null  { return null; }

Number
  = DecimalNumber

DecimalNumber
  = "-"? ("0" / [1-9] [0-9]*) ("." [0-9]+)? ([eE] [+-]? [0-9]+)? { return build.decimal(input, offset(), range().end); }

Quoted
  = SingleQuote body:$SingleQuoted mark:(&Apostrophe @Apostrophe / Unclosed)
    { return build.string(body, mark); }
  / DoubleQuote body:$DoubleQuoted mark:(&QuotationMark @QuotationMark / Unclosed)
    { return build.string(body, mark); }

SingleQuote "a value" = Apostrophe
DoubleQuote "a value" = QuotationMark

SingleQuoted "text" = (!Apostrophe [^\\\r\n] / Apostrophe Apostrophe / Escape)*
DoubleQuoted "text" = (!QuotationMark [^\\\r\n] / QuotationMark QuotationMark / Escape)*

Escape
  = "\\" (['"\\/bfnrt] / "u" [0-9a-fA-F]|4|)

// What stopped a quoted string short of its closing quote.
Unclosed
  = &"\\" BadEscape
  / ClosingQuote

BadEscape "an escape (\\n, \\t, \\\\, \\', \\\", \\uXXXX)" = &{ return false; }
ClosingQuote "a closing quote" = &{ return false; }

Bracketed
  = InlineArray
  / InlineObject

InlineArray
  = OpenArray Descend Gap items:(@InlineValue Gap)|.., ItemComma Gap| Ascend CloseArray
    { return build.inlineArray(items, offset()); }

InlineObject
  = OpenObject Descend Gap members:(@Member Gap)|.., ItemComma Gap| Ascend CloseObject
    { return build.inlineObject(members, offset()); }

Member
  = key:(Quoted / KeyText) CountKey Gap MemberColon Gap value:InlineValue
    { return build.member(key, value, offset()); }

InlineValue
  = Quoted
  / @Literal &(Blank* (ItemStop / [\r\n] / !.))
  / !(OpenTuple InOfTable) @InlineText
  / &OpenTuple InOfTable @Tuple
  / Bracketed

// ---------------------------------------------------------------- Bare text
// Words with spaces between them. What ends a word depends on where it stands.

CellText   "a value" = $(!ValueStart CellWord (Space+ CellWord)*)
LineText   "a value" = $(!ValueStart LineWord (Blank+ LineWord)*)
InlineText "a value" = $(!ValueStart InlineWord (Blank+ InlineWord)*)
OfText     "a value" = $(!(ValueStart / OpenTuple) OfCellWord (Space+ OfCellWord)*)
TupleText  "a value" = $(!(ValueStart / OpenTuple) TupleWord (Blank+ TupleWord)*)
LabelText  "a label" = $(!(OpenObject / QuoteMark) LabelWord (Space+ LabelWord)*)
KeyText    "a key"   = $(!ValueStart KeyWord (Blank+ KeyWord)*)
NameText   "a name"  = $(!QuoteMark NameWord (Space+ NameWord)*)
OfNameText "a name"  = $(!(QuoteMark / SectionMark) OfNameWord (Space+ OfNameWord)*)
TypeText   "a name"  = $(!(QuoteMark / By) NameWord (Space+ !By NameWord)*)

CellWord   = (!Delimiter [^ \t\r\n])+
LineWord   = [^ \t\r\n]+
InlineWord = (!ItemStop [^ \t\r\n])+
OfCellWord = (!FieldDelimiter [^ \t\r\n])+
TupleWord  = (!TupleStop [^ \t\r\n] / OpenTuple (!TupleStop [^\r\n])* CloseTuple)+
LabelWord  = (!FieldDelimiter !(NameComma / CountOpen) [^ \t\r\n])+
KeyWord    = (!(ItemStop / MemberColon) [^ \t\r\n])+
NameWord   = (!Delimiter !NameStop [^ \t\r\n])+
OfNameWord = (!Delimiter !(NameStop / OptionalMark / NamedMark) [^ \t\r\n])+

QuoteMark  = Apostrophe / QuotationMark
ValueStart = OpenArray / OpenObject / QuoteMark
ItemStop   = ItemComma / CloseArray / CloseObject
TupleStop  = ItemComma / NameComma / OpenTuple / CloseTuple / FieldsClose

NameStop
  = NameComma / ColonMark / FieldsOpen / FieldsClose / CountOpen / CountClose / KeyedCountOpen / KeyedCountClose
  / OpenArray / CloseArray / OpenObject / CloseObject

CellEnd  = _ (Delimiter / [\r\n] / !.)
RowEnd   = RecordDelimiter / [\r\n] / !.
LabelEnd = _ (FieldDelimiter / NameComma / CountOpen)
LineEnd  = _ ([\r\n] / !.)

// ---------------------------------------------------------- Marks and words
// Writers spell each as its rule's first alternative does, and bare text ends
// at these rules, so one edit here changes both reading and writing.

True   = "true"
False  = "false"
Null   = "null"
ByWord = "by"
OfWord = "of"

SectionMark  = "."
GivenMark    = "="
BlankMark    = "~"
OptionalMark = "?"
NamedMark    = "="
ColonMark    = ":"
NameComma    = ","

CountOpen       = "["
CountClose      = "]"
KeyedCountOpen  = "{"
KeyedCountClose = "}"
FieldsOpen      = "("
FieldsClose     = ")"

OpenArray  "a value" = "["
OpenObject "a value" = "{"
OpenTuple  "a value" = "("
CloseArray  = "]"
CloseObject = "}"
CloseTuple  = ")"
ItemComma   = ","
MemberColon = ":"

Apostrophe    = "'"
QuotationMark = '"'

// --------------------------------------------------------------- Delimiters

FieldDelimiter  = "${fieldDelimiter}"
RecordDelimiter = "${recordDelimiter}"
NestedDelimiter = "${nestedDelimiter}"

Delimiter = FieldDelimiter / RecordDelimiter / NestedDelimiter

// Rows start on the header's line or below it, and a line break separates
// them in every dialect.
FirstRow = _ !LineEnd / RowBreak
NextRow  = RecordDelimiter _ / RowBreak
RowBreak = ChildLine !SectionStart

// -------------------------------------------------------------------- Lines
// `layout` holds the margin of every open block. Whatever stands between an
// Indent and its Dedent, or a Descend and its Ascend, cannot fail, so
// backtracking never leaves it out of step.

FirstMargin = width:Margin &{ return layout.begin(width); }
ChildLine   = width:LineBreak &{ return layout.isDeeper(width); }
NextSibling = width:LineBreak &{ return layout.isAligned(width); }
Indent      = width:LineBreak &{ return layout.indent(width); }
Dedent      = &{ return layout.dedent(); }
Descend     = &{ return layout.descend(offset()); }
Ascend      = &{ return layout.ascend(); }
CountKey    = &{ return layout.countKey(offset()); }
SpanLines   = &{ return layout.spanLines(); }

// Only in an `of` table is a parenthesis inside brackets a tuple.
EnterOfTable = &{ return layout.allowTuples(true); }
LeaveOfTable = &{ return layout.allowTuples(false); }
InOfTable    = &{ return layout.allowsTuples; }

// These match only in lenient reading.
ForgivesCounts  = &{ return layout.forgivesCounts; }
ForgivesMargins = &{ return layout.forgivesMargins; }

LineBreak
  = _ Newline IgnoredLine* !(Ignored !.) @Margin

Margin
  = _ { return range().end - offset(); }

IgnoredLine "a blank line"
  = Ignored Newline

// What a line may hold and still mean nothing.
Ignored "a blank line"
  = _

RestOfLine "text"       = [^\r\n]*
Newline "a line break"  = "\r\n" / [\r\n]
End "the end of the text" = !.

// Inside brackets and after a key, a tab is never a delimiter.
Space = " " / !Delimiter "\t"
Blank = [ \t]

_ "spaces"   = Space*
Blanks "spaces" = Blank*
Gap "spaces" = (Blank / [\r\n] &{ return layout.spansLines; })*
