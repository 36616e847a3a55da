// "per" in place of "by", and yes/no booleans. Compile with `hce generate --extend`.

ByWord = "per"
True   = "yes"
False  = "no"
