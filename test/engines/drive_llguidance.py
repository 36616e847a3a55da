"""Drives llguidance token by token, with o200k's vocabulary and no model.

Reads jobs as JSON: {"notation", "grammar", "texts", "walks"}. For each it prints the compile error, whether each text is
accepted, and what each seeded walk wrote, or null for a walk that could not end.
"""
import base64
import json
import random
import resource
import sys

from llguidance import LLMatcher, LLTokenizer, grammar_from

# A grammar that forces the same bytes for ever would take all memory.
resource.setrlimit(resource.RLIMIT_AS, (8 << 30, 8 << 30))
END = 199999
SPLIT = r"[^\r\n\p{L}\p{N}]?\p{L}+|\p{N}{1,3}| ?[^\s\p{L}\p{N}]+[\r\n/]*|\s*[\r\n]+|\s+(?!\S)|\s+"
FREE_STEPS, MOST_STEPS = 40, 3000

with open(sys.argv[1]) as file:
    ranks = {base64.b64decode(token): int(rank) for token, rank in map(str.split, file)}
tokenizer = LLTokenizer.from_tiktoken(encoder=ranks, special_tokens={"<|endoftext|>": END}, pattern=SPLIT, eos_token=END)
spelling = {rank: token for token, rank in ranks.items()}
CLOSERS = [ranks[mark] for mark in (b"`", b'"', b"]", b"}", b")", b"\n", b",", b":")]
BYTES = [ranks[bytes([code])] for code in range(256)]


def accepts(start, text):
    matcher = start.deep_copy()
    tokens = tokenizer.tokenize_str(text)
    return all(matcher.compute_logit_bias()[token] and matcher.consume_token(token) for token in tokens) and matcher.is_accepting()


def walk(start, seed):
    """Takes any tokens for a while, and then leans towards those that close what is open."""
    matcher, dice, written = start.deep_copy(), random.Random(seed), b""
    for step in range(MOST_STEPS):
        mask = matcher.compute_logit_bias()
        if matcher.is_error():
            return None
        if mask[END] and (step > FREE_STEPS or matcher.is_stopped() or dice.random() < 0.05):
            return written.decode()
        closing = dice.random() < (0.9 if step > FREE_STEPS else 0.2)
        tried = dice.sample(CLOSERS, len(CLOSERS)) if closing else [dice.randrange(len(ranks)) for _ in range(dice.choice([0, 30]))]
        token = next((one for one in tried + dice.sample(BYTES, len(BYTES)) if mask[one]), None)
        if token is None:
            # Where the bytes are forced, only their usual tokens are allowed.
            token = next((one for one in range(len(ranks)) if mask[one]), None)
        if token is None:
            return written.decode() if mask[END] else None
        matcher.consume_token(token)
        written += spelling[token]
    return None


def run(job):
    start = LLMatcher(tokenizer, grammar_from(job["notation"], job["grammar"]), log_level=0)
    if start.is_error():
        return {"error": start.get_error()}
    return {"accepted": [bool(accepts(start, text)) for text in job["texts"]], "walks": [walk(start, seed) for seed in range(job["walks"])]}


print(json.dumps([run(job) for job in json.load(sys.stdin)]))
