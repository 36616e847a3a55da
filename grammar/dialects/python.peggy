// Python's literals. Compile with `hce generate --extend`.

True  = "True"
False = "False"
Null  = "None"
