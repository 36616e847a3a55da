// HCE's grammar for peggy itself, generated from hce.peggy by `npm run generate`.
// The rules follow the functions that their actions call.

{{
const build = (() => {
"use strict";
var bundled = (() => {
  var __defProp = Object.defineProperty;
  var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
  var __getOwnPropNames = Object.getOwnPropertyNames;
  var __hasOwnProp = Object.prototype.hasOwnProperty;
  var __export = (target, all) => {
    for (var name in all)
      __defProp(target, name, { get: all[name], enumerable: true });
  };
  var __copyProps = (to, from, except, desc) => {
    if (from && typeof from === "object" || typeof from === "function") {
      for (let key of __getOwnPropNames(from))
        if (!__hasOwnProp.call(to, key) && key !== except)
          __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
    }
    return to;
  };
  var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

  // src/format/tree/builders.ts
  var builders_exports = {};
  __export(builders_exports, {
    body: () => body,
    bracketInList: () => bracketInList,
    decimal: () => decimal,
    document: () => document,
    entries: () => entries,
    entry: () => entry,
    field: () => field,
    given: () => given,
    group: () => group,
    groupName: () => groupName,
    groups: () => groups,
    groupsHeader: () => groupsHeader,
    inlineArray: () => inlineArray,
    inlineObject: () => inlineObject,
    integer: () => integer,
    keyedRow: () => keyedRow,
    keyedTuple: () => keyedTuple,
    layout: () => layout,
    list: () => list,
    listSection: () => listSection,
    malformedGroup: () => malformedGroup,
    marks: () => unpadded,
    member: () => member,
    missingRoot: () => missingRoot,
    named: () => named,
    noEntries: () => noEntries,
    number: () => number,
    ofField: () => ofField,
    opening: () => opening,
    records: () => records,
    row: () => row,
    run: () => run,
    runHeader: () => runHeader,
    runs: () => runs,
    scalarOrList: () => scalarOrList,
    section: () => section,
    string: () => string,
    total: () => total,
    tuple: () => tuple
  });

  // src/base/wording.ts
  var SHOWN_LENGTH = 40;
  function shown(text) {
    return JSON.stringify(text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}\u2026` : text);
  }

  // src/base/errors.ts
  function fault(code, reason, offset) {
    return Object.assign(new Error(reason), { name: "HCEFault", code, offset });
  }

  // src/base/limits.ts
  var DEFAULT_MAX_DEPTH = 500;
  var DEFAULT_MAX_ITEMS = 2e7;
  var MAX_BIGINT_DIGITS = 1e4;
  function tooDeep(maxDepth, offset) {
    return fault("LIMIT", `nesting is deeper than ${maxDepth} levels; raise maxDepth to allow it`, offset);
  }

  // src/base/code-at.ts
  function codeAt(text, index) {
    return String.prototype.charCodeAt.call(text, index);
  }

  // src/format/dialect/dialect.ts
  function unpad(mark) {
    if (mark.length === 1 && mark >= " ") return mark === " " ? "" : mark;
    return mark.replace(/^ +| +$|^[\r\n]+$/g, "");
  }
  function unpadded(dialect) {
    return {
      fieldDelimiter: unpad(dialect.fieldDelimiter ?? ","),
      recordDelimiter: unpad(dialect.recordDelimiter ?? "|"),
      nestedDelimiter: unpad(dialect.nestedDelimiter ?? ";"),
      missingValue: unpad(dialect.missingValue ?? " ")
    };
  }
  var DELIMITERS = ["fieldDelimiter", "recordDelimiter", "nestedDelimiter"];
  var TEXT_OPTIONS = [...DELIMITERS, "missingValue", "typeField"];

  // src/format/dialect/size.ts
  var KEY_WEIGHT = 8;
  function tooLarge(name, limit, offset = 0) {
    const size = `${limit.toLocaleString("en")} ${name === "maxLength" ? "characters" : "items"}`;
    const advice = `stream it in blocks (encodeStream, decodeStream; --stream, --to jsonl) or raise ${name}`;
    return fault("LIMIT", `the text has more than ${size} to hold at once; ${advice}`, offset);
  }

  // src/format/tree/parse-state.ts
  var ParseState = class {
    constructor(maxDepth, maxItems, forgivesCounts, forgivesMargins) {
      this.maxDepth = maxDepth;
      this.maxItems = maxItems;
      this.forgivesCounts = forgivesCounts;
      this.forgivesMargins = forgivesMargins;
      this.spansLines = false;
      this.allowsTuples = false;
      this.margin = 0;
      this.outerMargins = [];
      this.depth = 0;
      this.keys = 0;
    }
    begin(width) {
      this.margin = width;
      return true;
    }
    isDeeper(width) {
      return width > this.margin;
    }
    isAligned(width) {
      return width === this.margin;
    }
    indent(width) {
      if (!this.isDeeper(width)) return false;
      this.outerMargins.push(this.margin);
      return this.begin(width);
    }
    dedent() {
      return this.begin(this.outerMargins.pop() ?? 0);
    }
    descend(offset) {
      if (++this.depth > this.maxDepth) throw tooDeep(this.maxDepth, offset);
      return true;
    }
    ascend() {
      this.depth--;
      return true;
    }
    /** A key takes far more memory than the cell that its comma was counted as. */
    countKey(offset) {
      if (++this.keys * KEY_WEIGHT > this.maxItems) throw tooLarge("maxItems", this.maxItems, offset);
      return true;
    }
    allowTuples(isAllowed) {
      this.allowsTuples = isAllowed;
      return true;
    }
    spanLines() {
      this.spansLines = true;
      return true;
    }
  };

  // src/format/tree/records.ts
  function isSection(node) {
    return node.kind === "objectSection" || node.kind === "arraySection" || node.kind === "keyedSection";
  }
  function recordsIn(item) {
    if (item === void 0) return 0;
    return Array.isArray(item) ? item.length : item.kind === "row" ? 1 : 0;
  }
  function countedIn(node, start = 0, end = node.rows.length) {
    if (!isSection(node)) return end - start;
    let count = 0;
    for (let index = start; index < end; index++) count += recordsIn(node.rows[index]);
    return count;
  }

  // src/format/tree/scalars.ts
  var ZERO = 48;
  var MINUS = 45;
  var POINT = 46;
  var EXACT_DIGITS = 15;
  var POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14];
  function generalNumber(text, offset) {
    const value = Number(text);
    if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
    return Number.isFinite(value) && !/^-?\d+$/.test(text) ? value : { kind: "number", offset, text };
  }
  function decimal(input, start, end) {
    if (end - start > EXACT_DIGITS) return generalNumber(input.slice(start, end), start);
    const negative = codeAt(input, start) === MINUS;
    let digits = 0;
    let decimals = 0;
    for (let index = negative ? start + 1 : start; index < end; index++) {
      const code = codeAt(input, index);
      if (code >= ZERO && code <= ZERO + 9) digits = digits * 10 + (code - ZERO);
      else if (code === POINT) decimals = end - index - 1;
      else return generalNumber(input.slice(start, end), start);
    }
    const size = decimals === 0 ? digits : digits / POWERS_OF_TEN[decimals];
    return negative ? -size : size;
  }
  function number(input, { start, end }) {
    return decimal(input, start, end);
  }
  function integer(text, offset) {
    if (text.length > MAX_BIGINT_DIGITS)
      throw fault("LIMIT", `a whole number has more than ${MAX_BIGINT_DIGITS} digits`, offset);
    return generalNumber(
      text.replace(/[^-].*/, (digits) => `${BigInt(digits)}`),
      offset
    );
  }
  var ESCAPED = { b: "\b", f: "\f", n: "\n", r: "\r", t: "	" };
  var PIECES_PER_JOIN = 4096;
  function string(body2, quote) {
    if (!body2.includes("\\") && !body2.includes(quote)) return body2;
    let text = "";
    let pieces = [];
    let copied = 0;
    for (let index = 0; index < body2.length; index++) {
      if (body2[index] !== "\\" && body2[index] !== quote) continue;
      pieces.push(body2.slice(copied, index));
      const letter = body2[++index];
      if (letter === "u") {
        pieces.push(String.fromCharCode(parseInt(body2.slice(index + 1, index + 5), 16)));
        index += 4;
      } else pieces.push(ESCAPED[letter] ?? letter);
      copied = index + 1;
      if (pieces.length >= PIECES_PER_JOIN) {
        text += pieces.join("");
        pieces = [];
      }
    }
    return text + pieces.join("") + body2.slice(copied);
  }

  // src/format/tree/builders.ts
  function layout(options) {
    const { maxDepth = DEFAULT_MAX_DEPTH, maxItems = DEFAULT_MAX_ITEMS, forgives } = options;
    return new ParseState(maxDepth, maxItems, forgives !== void 0, forgives === "margins");
  }
  function opening(key, rest) {
    return { key, rest };
  }
  function document(source, root) {
    return { kind: "document", source, root };
  }
  function entries(entries2, offset) {
    return { kind: "entries", offset, entries: entries2 };
  }
  function entry(key, value, offset) {
    return { kind: "entry", offset, key, value };
  }
  function given(value, offset) {
    return { kind: "given", offset, value };
  }
  function records(kind, count, fields, { by, runs: runs2, rows, sections }, offset) {
    const node = { kind, offset, count: count ?? 0, fields, by, runs: runs2, rows, sections };
    if (count !== null && runs2.every((run2) => run2.count !== null)) return node;
    const found = (start2, end) => countedIn(node, start2, end);
    let start = 0;
    for (const run2 of runs2) {
      const inRun = found(start, start += run2.span);
      run2.count ??= inRun;
    }
    return count === null ? Object.assign(node, { count: found(), uncounted: true }) : node;
  }
  function body(rows, sections) {
    return { by: [], runs: [], rows, sections };
  }
  function runs(by, below) {
    const [found, sections] = below ?? [[], []];
    const rows = [];
    const runs2 = found.map(({ header: { offset, labels, count }, rows: own }) => {
      for (const item of own) rows.push(item);
      return { kind: "run", offset, labels, count, span: own.length };
    });
    return { by, runs: runs2, rows, sections };
  }
  function run(header, rows) {
    return { header, rows };
  }
  function runHeader(labels, count, offset) {
    return { offset, labels, count };
  }
  function groups({ types, by }, count, below, offset) {
    const [groups2, total2] = below ?? [[], null];
    if (count !== null && total2 !== null) {
      throw fault("SYNTAX", "a total belongs only under a header whose count is empty, []", total2.offset);
    }
    return { kind: "groups", offset, types, by, count, groups: groups2, total: total2 };
  }
  function groupsHeader(types, by) {
    return { types, by };
  }
  function group(name, count, fields, body2, offset) {
    return Object.assign(records("group", count, fields, body2, offset), { name });
  }
  function groupName(value, text) {
    return { kind: "groupName", text: typeof value === "string" ? value : text, value };
  }
  function total(count, offset) {
    return { kind: "total", offset, count };
  }
  function section(name, content, offset) {
    return { kind: "section", offset, name, content };
  }
  function listSection(rows, offset) {
    return { kind: "listSection", offset, rows };
  }
  function field(name, dotted, offset) {
    return { kind: "field", offset, name, dotted };
  }
  function row(cells, offset) {
    return { kind: "row", offset, cells };
  }
  function keyedRow(key, cells, offset) {
    return row([key, ...cells], offset);
  }
  function ofField(name, optional, fields, fallback, offset) {
    return { kind: "field", offset, name, dotted: false, optional, fields, default: fallback };
  }
  function tuple(cells, named2, offset) {
    const isBlank = cells.length === 1 && cells[0] === void 0 && named2.length === 0;
    return { kind: "tuple", offset, cells: isBlank ? [] : cells, named: named2 };
  }
  function keyedTuple(key, cells, named2, offset) {
    return tuple([key, ...cells], named2, offset);
  }
  function named(name, value, offset) {
    return { kind: "named", offset, name, value };
  }
  function list(items, offset) {
    return { kind: "list", offset, items };
  }
  function scalarOrList(head, tail, offset) {
    return tail === null ? head : list([head, ...tail], offset);
  }
  function inlineArray(items, offset) {
    return { kind: "array", offset, items };
  }
  function inlineObject(members, offset) {
    return { kind: "object", offset, members };
  }
  function member(key, value, offset) {
    return { kind: "member", offset, key, value };
  }
  function missingRoot(line, offset) {
    const found = line === "" ? "no text" : shown(line);
    throw fault("MISSING_ROOT", `expected a header such as key[2](a,b): or a value, found ${found}`, offset);
  }
  function malformedGroup(line, offset) {
    throw fault("GROUP_HEADER", `expected name(fields)[count]:, found ${shown(line)}`, offset);
  }
  function noEntries(offset) {
    const reason = "expected a value or indented entries after the colon, found neither (the empty object is {})";
    throw fault("SYNTAX", reason, offset);
  }
  function bracketInList(offset) {
    const reason = "a list section holds scalars, found a bracket; write the whole slot inline after =, as in =[[1],2]";
    throw fault("SYNTAX", reason, offset);
  }
  return __toCommonJS(builders_exports);
})();
return { ...bundled };
})();
}}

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
  = MissingValueOption &OfCellEnd { return undefined; }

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
  / MissingValueOption &LabelEnd { return undefined; }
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
  = _ @(MissingValueOption &CellEnd { return undefined; } / Scalar / Bracketed / Nothing) _

// ---------------------------------------------------------- Rows with no cells

Given
  = GivenMark _ value:(Scalar / Bracketed) _ { return build.given(value, offset()); }

BlankRecord
  = BlankMark _ &RowEnd { return build.row([], offset()); }

EmptySlot
  = (GivenMark / MissingValueOption)? _ &RowEnd { return undefined; }

Missing
  = MissingValueOption _ &(FieldDelimiter / RowEnd) { return undefined; }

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

FieldDelimiter  = FieldDelimiterOption
RecordDelimiter = RecordDelimiterOption
NestedDelimiter = NestedDelimiterOption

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

MissingValueOption "${missingValue}"
  = $(&{ return missingValue !== "" && input.startsWith(missingValue, offset()); } . .|{ return missingValue.length - 1; }|)

FieldDelimiterOption "${fieldDelimiter}"
  = $(&{ return fieldDelimiter !== "" && input.startsWith(fieldDelimiter, offset()); } . .|{ return fieldDelimiter.length - 1; }|)

RecordDelimiterOption "${recordDelimiter}"
  = $(&{ return recordDelimiter !== "" && input.startsWith(recordDelimiter, offset()); } . .|{ return recordDelimiter.length - 1; }|)

NestedDelimiterOption "${nestedDelimiter}"
  = $(&{ return nestedDelimiter !== "" && input.startsWith(nestedDelimiter, offset()); } . .|{ return nestedDelimiter.length - 1; }|)
