"""Reads {"grammar", "texts"} as JSON, and prints whether Lark accepts each text."""
import json
import sys

from lark import Lark, UnexpectedInput

job = json.load(sys.stdin)
# Its contextual lexer is greedy and never steps back, like the one in hosted APIs.
parser = Lark(job["grammar"], parser="lalr")


def accepts(text):
    try:
        parser.parse(text)
    except UnexpectedInput:
        return False
    return True


print(json.dumps([accepts(text) for text in job["texts"]]))
