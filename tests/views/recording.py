"""Reads the recording in a replay, and checks what must hold of every one."""
import collections
import json
import re

SUBTRACTED, RESTORED = 1, 2


def read_recording(page):
    text = page.read_text("utf-8")
    return json.loads(re.search(r'type="application/json">(.*?)</script>', text, re.DOTALL)[1])


def states(recording):
    """Gives each step with the stack, globals and heap as they then are."""
    stack, heap, variables = [], {}, {"rows": []}
    for step in recording["steps"]:
        del stack[step["depth"]:]
        for frame in filter(None, (step.get("caller"), step.get("frame"))):
            stack[frame["depth"] - 1:] = [frame]
        variables = step.get("globals", variables)
        heap.update((each["number"], each) for each in step.get("objects", []))
        for each in step.get("freed", []):
            heap.pop(each["number"], None)
        yield step, stack, variables, heap


def arrows(holders):
    counts = collections.Counter()
    for holder in holders:
        counts.update(holder.get("more_to", []))
        for row in holder["rows"]:
            if not row.get("place", "").startswith("upvalue"):
                counts.update(row.get("to", []))
    return counts


def faults(recording, most_steps=400):
    """No object may have more arrows than references, nor an arrow lead to a freed object."""
    freed = set()
    for index, (step, stack, variables, heap) in zip(range(most_steps), states(recording)):
        freed.update(each["number"] for each in step.get("freed", []))
        if len(stack) != step["depth"]:
            yield f"step {index}: {len(stack)} frames at depth {step['depth']}"
        if step.get("phase") in (SUBTRACTED, RESTORED):
            continue
        for number, count in arrows([variables, *stack, *heap.values()]).items():
            if number in freed:
                yield f"step {index}: an arrow to the freed #{number}"
            elif number in heap and count > heap[number]["count"]:
                yield f"step {index}: {count} arrows to {heap[number]}"
