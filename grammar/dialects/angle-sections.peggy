// >name in place of .name for sections. Compile with `hce generate --extend`.

SectionMark = ">"
