// 0xff is a number, exact at any size. Compile with `hce generate --extend`.

Number
  = "-"? "0x" [0-9a-fA-F]+ { return build.integer(text(), offset()); }
  / DecimalNumber
