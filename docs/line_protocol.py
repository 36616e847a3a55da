"""The frame of a program for `hce fuzz --lines`. Put your own encode and decode in it."""
import json
import sys


class Rejected(Exception):
    """What decode raises for invalid text. Any other exception ends the process, and counts as a crash."""


def encode(value):
    return json.dumps(value)  # JSON text is HCE text


def decode(text):
    try:
        return json.loads(text)  # which is only a little of HCE
    except ValueError as error:
        raise Rejected(error)


for line in sys.stdin.buffer:
    request = json.loads(line)
    try:
        answer = {"value": decode(request["text"])} if "text" in request else {"text": encode(request["value"])}
    except Rejected as error:
        answer = {"error": str(error)}
    print(json.dumps(answer), flush=True)
