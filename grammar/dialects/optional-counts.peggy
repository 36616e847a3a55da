// Any count may be empty, as in t[](a,b):. Compile with `hce generate --extend`.

Count      = CountOpen _ @Integer? _ CountClose
KeyedCount = KeyedCountOpen _ @Integer? _ KeyedCountClose
