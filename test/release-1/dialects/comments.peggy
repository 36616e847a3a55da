// Lines that start with # are comments. Compile with `hce generate --extend`.

Ignored "a blank line"
  = _ ("#" [^\r\n]*)?
