#!/usr/bin/env python3
"""Holds the text of each syntax error against the .txt files of this folder.

    snapshots.py FRONT_END [--refresh]

A case is a line `=== TITLE`, the source, a line `---`, and the whole report. To add one, write its
title and source, run with --refresh, and read what it wrote.
"""

import argparse
import difflib
import re
import sys
from pathlib import Path

sys.dont_write_bytecode = True
from front_end import reports  # noqa: E402

HERE = Path(__file__).parent
# The unit tests of the grammar have these, whose sources are too long for a snapshot.
TESTED_ELSEWHERE = {"TOO_DEEP", "TOO_MANY", "FSTRING_TOO_DEEP"}


def regenerate(program, text):
    cases = re.findall(r"^=== (.*)\n((?:(?!---\n|=== ).*\n)*)", text, flags=re.M)
    outputs = reports(program, [source for _, source in cases])
    return "".join(f"=== {title}\n{source}---\n{output}"
                   for (title, source), output in zip(cases, outputs))


def untested_messages(snapshots):
    """The rows of messages.def whose headline and help no snapshot shows."""
    table = (HERE / "../../grammar/messages.def").read_text(encoding="utf-8")
    for name, texts in re.findall(r"^MESSAGE\((\w+),(.*?)\)$", table, flags=re.M | re.S):
        quoted = re.findall(r'"((?:\\.|[^"])*)"', texts)
        literals = [re.sub(r"\\(.)", r"\1", text) for text in quoted]
        patterns = [re.sub(r"\\\$\d", ".+", re.escape(text)) for text in literals]
        if name not in TESTED_ELSEWHERE and not all(re.search(p, snapshots) for p in patterns):
            yield name


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("front_end")
    parser.add_argument("--refresh", action="store_true")
    arguments = parser.parse_args()

    problems, snapshots = [], ""
    for path in sorted(set(HERE.glob("*.txt")) - {HERE / "CMakeLists.txt"}):
        expected = path.read_text(encoding="utf-8")
        actual = regenerate(arguments.front_end, expected)
        snapshots += actual
        if arguments.refresh:
            path.write_text(actual, encoding="utf-8")
        else:
            problems += difflib.unified_diff(expected.splitlines(), actual.splitlines(),
                                             path.name, "actual", lineterm="")
    problems += [f"no case shows the message {name}" for name in untested_messages(snapshots)]
    print("\n".join(problems))
    return 1 if problems else 0


if __name__ == "__main__":
    sys.exit(main())
