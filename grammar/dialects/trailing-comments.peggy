// A // after a space, or at the start of a line, comments out the rest of it.
// Compile with `hce generate --extend`.

Remark = "//" [^\r\n]*

Space = " " Remark? / !Delimiter "\t" Remark?
Blank = [ \t] Remark?

Ignored "a blank line"
  = _ Remark?
