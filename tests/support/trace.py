"""Runs programs under Python's own tracer, and prints how things stand after each line.

Standard input is a JSON list of [path, input]. The steps begin at the line that reads the input,
and step over Node's constructor.
"""

import contextlib
import io
import json
import sys
from collections import deque


def describe(value):
    if isinstance(value, int):
        return str(value)
    if isinstance(value, (list, deque)):
        return list(value)
    if hasattr(value, "seat"):
        links, node = {}, value
        while node and node.seat not in links:
            links[node.seat] = node.next and node.next.seat
            node = node.next
        return {"seat": value.seat, "links": links}
    return None


def variables(scope):
    described = {name: describe(value) for name, value in scope.items()}
    return {name: value for name, value in described.items() if value is not None}


def calls(frame):
    if frame.f_code.co_name != "survivor":
        return []
    return calls(frame.f_back) + [variables(frame.f_locals)]


def trace(path, typed):
    steps, output = [], io.StringIO()
    running = None

    def watch(frame, event, returned):
        nonlocal running
        if frame.f_code.co_filename != path or frame.f_code.co_name in ("Node", "__init__"):
            return None
        if event == "call":
            return watch
        if sys.stdin.tell() > 0:
            steps.append(
                {
                    "line": running,
                    "variables": variables(frame.f_locals),
                    "calls": calls(frame),
                    "returned": returned,
                    "printed": [int(seat) for seat in output.getvalue().split()],
                }
            )
        # After a return, the caller's line goes on.
        running = (frame.f_back if event == "return" else frame).f_lineno
        return watch

    with open(path, encoding="utf-8") as source:
        code = compile(source.read(), path, "exec")
    sys.stdin = io.StringIO(typed)
    with contextlib.redirect_stdout(output):
        sys.settrace(watch)
        exec(code, {})
        sys.settrace(None)
    return steps


print(json.dumps([trace(path, typed) for path, typed in json.load(sys.stdin)]))
