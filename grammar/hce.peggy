// HCE 1: the syntax. SPEC.md gives each rule its meaning.
//
// To make a dialect, edit a copy, or restate only the rules that differ and
// use `hce generate --extend`. It is a peggy grammar with two additions:
// - A literal "${name}" matches the text that the variable `name` holds when
//   parsing starts. An empty text matches nowhere.
// - `build` holds the functions that make syntax tree nodes.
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
  / !([[{('"] / Name _ ":") RestOfLine { build.missingRoot(text(), offset()); }

// Only here may an inline value span lines, which makes JSON text HCE text.
WholeValue
  = SpanLines value:(Bracketed / Quoted / @Literal &LineEnd) { return build.given(value, offset()); }

Entries
  = Descend entries:Entry|.., NextSibling| Ascend &{ return entries.length > 0; }
    { return build.entries(entries, offset()); }

Entry
  = key:Name CountKey _ value:(Collection / ":" _ @(EntryValue / NestedEntries))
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

// ------------------------------------------------------------------- Tables

Table
  = count:Count _ fields:Fields body:Body
    { return build.records("table", count, fields, body, offset()); }

KeyedTable
  = count:KeyedCount _ fields:Fields body:KeyedBody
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
  / !"=" cells:Cell|1.., FieldDelimiter| { return build.row(cells, offset()); }

KeyedRow
  = key:RowKey _ cells:(FieldDelimiter @Cell)* { return build.keyedRow(key, cells, offset()); }

Cell
  = _ @(Missing / ScalarOrList / Bracketed / Nothing) _

ScalarOrList
  = head:Scalar _ tail:ListTail? { return build.scalarOrList(head, tail, offset()); }

ListTail
  = (NestedDelimiter _ @Scalar _)+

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
  = "(" _ header:GroupsHeader _ ")" _ "[" _ count:Integer? _ "]" Colon
    members:(Indent @Group|.., NextSibling| @(NextSibling? @Total)? Dedent)?
    { return build.groups(header, count, members, offset()); }

GroupsHeader
  = type:(@TypeName _)? By _ by:FieldName { return build.groupsHeader(type === null ? [] : [type], by); }
  / types:TypeName|.., Comma| { return build.groupsHeader(types, null); }

Group
  = name:GroupName? _ fields:Fields _ count:Count body:Body
    { return build.group(name, count, fields, body, offset()); }
  / !"[" RestOfLine { build.malformedGroup(text(), offset()); }

GroupName
  = value:(Quoted / @Literal &(_ "(") / !"." @NameText) { return build.groupName(value, text()); }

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

// ----------------------------------------------------------------- Sections

Sections
  = &(ChildLine SectionStart) Indent Descend @Section|.., NextSibling| Ascend Dedent
  / NoRows

SectionStart
  = "." Name _ [([{:]

Section
  = "." name:Name _ content:(ObjectSection / ArraySection / KeyedSection / ListSection)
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
  = ":" slots:(FirstRow @ListSlot|1.., NextRow| / NoRows) { return build.listSection(slots, offset()); }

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
  / !"=" items:(@ListItem _)|1.., NestedDelimiter _| { return build.list(items, offset()); }

ListItem
  = Scalar
  / [[{] { build.bracketInList(offset()); }

SlotRecord
  = "~" _ &(NestedDelimiter / RowEnd) { return build.row([], offset()); }
  / !"=" cells:SlotCell|1.., FieldDelimiter| { return build.row(cells, offset()); }

KeyedSlotRecord
  = key:RowKey _ cells:(FieldDelimiter @SlotCell)* { return build.keyedRow(key, cells, offset()); }

// The nested delimiter separates records here, so a cell holds no list.
SlotCell
  = _ @("${missingValue}" &CellEnd { return undefined; } / Scalar / Bracketed / Nothing) _

// -------------------------------------------------------------------- Marks

Given
  = "=" _ value:(Scalar / Bracketed) _ { return build.given(value, offset()); }

BlankRecord
  = "~" _ &RowEnd { return build.row([], offset()); }

EmptySlot
  = ("=" / "${missingValue}")? _ &RowEnd { return undefined; }

Missing
  = "${missingValue}" _ &(FieldDelimiter / RowEnd) { return undefined; }

Nothing = "" { return undefined; }
NoRows  = "" { return []; }

// ------------------------------------------------------------------ Headers

Count      = "[" _ @Integer _ "]"
KeyedCount = "{" _ @Integer _ "}"

Fields
  = "(" _ @Field|.., Comma| _ ")"

Field
  = dot:"."? name:Name CountKey { return build.field(name, dot !== null, offset()); }

FieldName
  = name:Name { return build.field(name, false, offset()); }

By     = ByWord &(Space / ['"])
ByWord = "by"

Colon = _ ":"
Comma = _ (FieldDelimiter / ",") _

Integer "a count"
  = [0-9]+ { return Number(text()); }

Name     = Quoted / NameText
TypeName = Quoted / TypeText
RowKey   = Quoted / !("=" / "~" CellEnd) @CellText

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

True  = "true"
False = "false"
Null  = "null"

Number
  = "-"? ("0" / [1-9] [0-9]*) ("." [0-9]+)? ([eE] [+-]? [0-9]+)? { return build.number(input, range()); }

Quoted
  = SingleQuote body:$SingleQuoted (&"'" . / Unclosed) { return build.string(body, "'"); }
  / DoubleQuote body:$DoubleQuoted (&'"' . / Unclosed) { return build.string(body, '"'); }

SingleQuote "a value" = "'"
DoubleQuote "a value" = '"'

SingleQuoted "text" = ([^'\\\r\n] / "''" / Escape)*
DoubleQuoted "text" = ([^"\\\r\n] / '""' / Escape)*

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
  = OpenArray Descend Gap items:(@InlineValue Gap)|.., "," Gap| Ascend "]"
    { return build.inlineArray(items, offset()); }

InlineObject
  = OpenObject Descend Gap members:(@Member Gap)|.., "," Gap| Ascend "}"
    { return build.inlineObject(members, offset()); }

OpenArray  "a value" = "["
OpenObject "a value" = "{"

Member
  = key:(Quoted / KeyText) CountKey Gap ":" Gap value:InlineValue { return build.member(key, value, offset()); }

InlineValue
  = Quoted
  / @Literal &([ \t]* ([,\]}\r\n] / !.))
  / InlineText
  / Bracketed

// ---------------------------------------------------------------- Bare text
// Words with spaces between them. What ends a word depends on where it stands.

CellText   "a value" = $(![[{'"] CellWord (Space+ CellWord)*)
LineText   "a value" = $(![[{'"] LineWord ([ \t]+ LineWord)*)
InlineText "a value" = $(![[{'"] InlineWord ([ \t]+ InlineWord)*)
LabelText  "a label" = $(![{'"] LabelWord (Space+ LabelWord)*)
KeyText    "a key"   = $(![[{'"] KeyWord ([ \t]+ KeyWord)*)
NameText   "a name"  = $(!['"] NameWord (Space+ NameWord)*)
TypeText   "a name"  = $(!(['"] / By) NameWord (Space+ !By NameWord)*)

CellWord   = (!Delimiter [^ \t\r\n])+
LineWord   = [^ \t\r\n]+
InlineWord = [^ \t\r\n,\]}]+
LabelWord  = (!FieldDelimiter [^ \t\r\n,[])+
KeyWord    = [^ \t\r\n,\]}:]+
NameWord   = (!Delimiter [^ \t\r\n,:()[\]{}])+

CellEnd  = _ (Delimiter / [\r\n] / !.)
RowEnd   = RecordDelimiter / [\r\n] / !.
LabelEnd = _ (FieldDelimiter / [,[])
LineEnd  = _ ([\r\n] / !.)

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

Space = " " / !Delimiter "\t"

_ "spaces"   = Space*
Gap "spaces" = ([ \t] / [\r\n] &{ return layout.spansLines; })*
