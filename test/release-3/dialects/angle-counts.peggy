// <3> in place of [3] for counts. Compile with `hce generate --extend`.

CountOpen  = "<"
CountClose = ">"
