// One entry of a request's `where`, such as: state=open and (comments>5 or title~crash)
//
// A value needs no quotes, so `and` and `or` join only where a whole test follows: `title=Tom and Jerry` is one test.
// The grammar knows syntax. What a field or a value means is decided by the data: see src/results/query/where.ts.

// -------------------------------------------------------------- Start rules

// Neither fails. Each gives null for a text that it cannot read, which spares the slow search for what was expected.

Where = _ @Any _ !. / Unread

// One field, one sign, and all the rest as its value. It is the reading for a name or a value that looks like syntax.
Verbatim
  = field:$(PathKey / !Sign .)* sign:$("!=" / "<=" / ">=" / "==" / [=<>~]) rest:$.*
    { return build.verbatim(field, sign, rest); }
  / Unread

Unread = .* { return null; }

Sign = "!=" / [=<>~]

// --------------------------------------------------------------- Conditions

Any = parts:All|1.., _ Or _| { return build.joined("or", parts); }

All = parts:Negation|1.., _ And _| { return build.joined("and", parts); }

Negation = nots:(Not _)* part:(Group / Test) { return build.negated(nots.length, part); }

Group = "(" _ @Any _ ")"

Or  = "or"i WordEnd / "||"
And = "and"i WordEnd / "&&"
Not = "not"i WordEnd !(_ Sign) / "!" ![=~]

// -------------------------------------------------------------------- Tests

Test = field:Field _ test:(Is / Worded / Signed) { return build.about(field, test); }

// n>=5, title~crash
Signed
  = sign:ContainsSign _ value:Value { return build.signed(sign, value); }
  / sign:CompareSign _ ![=<>~] value:Value { return build.signed(sign, value); }

ContainsSign = $("!"? "~")
CompareSign  = $("!==" / "!=" / "<>" / "<=" / ">=" / "===" / "==" / [=<>])

// who is not null
Is = "is"i __ not:("not"i __)? word:$("null"i / "true"i / "false"i) WordEnd
  { return build.signed(not ? "!=" : "=", build.bare(word.toLowerCase())); }

Worded = not:("not"i __)? test:(In / Between / Like) { return build.negated(not ? 1 : 0, test); }

// lang in (Go, "C, C++")
In = "in"i _ values:("(" @Items ")" / "[" @Items "]") { return build.test("=", values); }

// n between 1 and 5
Between = "between"i __ low:Bound __ "and"i __ high:Value { return build.test("between", [low, high]); }

// name like 'an%'
Like = "i"i? "like"i __ value:Value { return build.test("like", [value]); }

// ------------------------------------------------------------------- Fields

// It may have spaces, as in `first name`, and brackets, as in `sum(total)`. A list of plain values has no field.
Field = $(QuotedText / !WordedStart FieldWord (__ !(WordedStart / And / Or) FieldWord)* / "")

FieldWord = ![(] (PathKey / Brackets / !("&&" / "||") [^ \t\r\n=!<>~()])+

// ["a.b"]
PathKey = "[" QuotedText "]"

WordedStart
  = "is"i __ ("not"i __)? ("null"i / "true"i / "false"i) WordEnd
  / ("not"i __)? ("in"i _ [([] / ("between"i / "i"i? "like"i) __ !Sign)

// ------------------------------------------------------------------- Values

Value = Quoted / !Quote text:$(!NextTest (Brackets / __ / [^)]))* { return build.bare(text); }

Bound = Quoted / text:$(!(__ "and"i __) (__ / .))+ { return build.bare(text); }

Items = _ @Item|1.., _ "," _| _

Item = Quoted / !Quote text:$(Brackets / "[]" / [^,()\]])+ { return build.bare(text); }

NextTest = (__ (And / Or) / _ ("&&" / "||")) _ ((Not / "(") _)* Field _ (WordedStart / CompareSign / ContainsSign)

Brackets = "(" (Brackets / [^()=<>~])* ")"

Quoted = text:QuotedText { return build.quoted(text); }

// A quote inside is doubled, or has a backslash before it.
QuotedText
  = $('"' ('""' / "\\" . / [^"])* '"')
  / $("'" ("''" / "\\" . / [^'])* "'")
  / $("`" [^`]* "`")
  / $("“" [^”]* "”")
  / $("‘" [^’]* "’")

Quote = ["'`“‘]

WordEnd = &[ \t\r\n(] / &")" / !.

_  = [ \t\r\n]*
__ = [ \t\r\n]+
