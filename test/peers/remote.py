"""The Python end of remote.ts. It reads one JSON command per line, and prints a JSON answer to each."""

import json
import sys


def commands():
    """Yields (number, method name, keyword arguments) until the input ends."""
    for line in sys.stdin:
        yield json.loads(line)


def answer(number, result):
    """Splits a long answer over several lines, because the reader limits a line's length."""
    text = json.dumps(result)
    pieces = [f"answer {number} {text[start : start + 4000]}|\n" for start in range(0, len(text), 4000)]
    sys.stdout.write(f"{''.join(pieces)}answered {number}.\n")
    sys.stdout.flush()


def serve(peer):
    """Runs each command as a method of `peer`. An exception ends the process, and so fails the test."""
    for number, name, arguments in commands():
        answer(number, getattr(peer, name)(**arguments))
