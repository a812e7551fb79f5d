#!/usr/bin/env python3
"""Breaks working scripts in one place, and measures how well the compile errors point at it.

Five kinds of break are made equally often: an `end`, a bracket, a quote or a comma is dropped, or
a use of a name is misspelt. Breaks that still compile are thrown away. A break is well reported if
there is exactly one error, with a label on the broken line or on the opener that it belongs to.
"""

import argparse
import random
import re
import sys
from collections import namedtuple
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.insert(0, str(Path(__file__).parent.parent / "syntax_errors"))
from front_end import reports  # noqa: E402

KINDS = ("end", "bracket", "quote", "comma", "name")
OPENERS = set("if while for do def class try ( [ {".split())
KEYWORDS = OPENERS | set("elif else end break continue return true false nil var import as except "
                         "raise static".split())
TOKEN = re.compile(r"""\#-.*?-\#|\#[^\n]*|f?"(?:\\.|[^"\\])*"|f?'(?:\\.|[^'\\])*'"""
                   r"""|\d\w*|\w+|\.\.|\S""", re.S | re.A)
DECLARES_NAME = {"var", "def", "class", "for", "import", "as", "static", "."}

# Replaces `length` characters at `offset`. `opener` is the offset of what they belong to.
Break = namedtuple("Break", "path source offset length replacement opener")


def possible_breaks(path, source):
    """Yields the kind and the Break for each place where `source` can be broken."""
    tokens = [token for token in TOKEN.finditer(source) if token[0][0] != "#"]
    texts = ["", *(token[0] for token in tokens), ""]
    open_at = []
    for before, token, after in zip(texts, tokens, texts[2:]):
        text, start = token[0], token.start()

        def drop(offset=start, length=len(text), opener=start):
            return Break(path, source, offset, length, "", opener)

        if text in OPENERS:
            open_at.append(start)
        if text in "([{":
            yield "bracket", drop()
        elif text in ("end", ")", "]", "}"):
            yield "end" if text == "end" else "bracket", drop(opener=open_at.pop())
        elif text == ",":
            in_brackets = open_at and source[open_at[-1]] in "([{"
            yield "comma", drop(opener=open_at[-1] if in_brackets else start)
        elif text[-1] in "'\"":
            yield "quote", drop(start + (text[0] == "f"), 1)
            yield "quote", drop(token.end() - 1, 1)
        elif text.isidentifier() and text not in KEYWORDS and before not in DECLARES_NAME:
            in_parameters = open_at and re.search(r"\bdef\b[^(\n]*$", source[:open_at[-1]][-80:])
            if after not in ("=", ":", "-") and before != "/" and not in_parameters:
                yield "name", Break(path, source, token.end(), 0, text[-1], start)


def working_scripts(program, folders):
    """The scripts that compile, once a first line declares the names that their host supplies."""
    paths = sorted(path for folder in folders for path in Path(folder).rglob("*.be"))
    sources = [path.read_text(encoding="utf-8-sig", errors="surrogateescape") for path in paths]
    for index, report in enumerate(reports(program, sources)):
        names = sorted(set(re.findall(r"^a\.be:.*? error: [^'\n]*'(\w+)'", report, flags=re.M)))
        sources[index] = "".join(f"var {name}; " for name in names) + "\n" + sources[index]
    checked = zip(paths, sources, reports(program, sources))
    return [(path, source) for path, source, report in checked if not report]


def apply(broken):
    source = broken.source
    return source[:broken.offset] + broken.replacement + source[broken.offset + broken.length:]


def failing_breaks(program, breaks, count):
    """The first `count` of `breaks` that no longer compile, each with its report."""
    found = []
    for start in range(0, len(breaks), count):
        batch = breaks[start:start + count]
        found += [pair for pair in zip(batch, reports(program, list(map(apply, batch)))) if pair[1]]
        if len(found) >= count:
            return found[:count]
    sys.exit(f"the scripts give only {len(found)} breaks of one kind")


def line_of(broken, offset):
    return broken.source.count("\n", 0, offset) + 1


def is_well_reported(broken, report):
    labelled = set(map(int, re.findall(r"^ *(\d+) \|.*\n *\| *[-^]", report, flags=re.M)))
    right_lines = {line_of(broken, broken.offset), line_of(broken, broken.opener)}
    return len(re.findall(r"^a\.be:", report, flags=re.M)) == 1 and bool(labelled & right_lines)


def show_miss(kind, broken, report):
    line = line_of(broken, broken.offset)
    print(f"--- {kind} on line {line - 1} of {broken.path} (line {line} below)")
    print(apply(broken).split("\n")[line - 1], report, sep="\n")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("front_end")
    parser.add_argument("folders", nargs="+")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--each", type=int, default=100, help="breaks of each kind")
    parser.add_argument("--at-least", type=float, default=97, help="percent well reported")
    arguments = parser.parse_args()

    breaks = {kind: [] for kind in KINDS}
    for path, source in working_scripts(arguments.front_end, arguments.folders):
        for kind, broken in possible_breaks(path, source):
            if broken.offset > source.index("\n"):
                breaks[kind].append(broken)

    scores = {}
    for kind in KINDS:
        random.Random(arguments.seed).shuffle(breaks[kind])
        results = failing_breaks(arguments.front_end, breaks[kind], arguments.each)
        misses = [pair for pair in results if not is_well_reported(*pair)]
        for miss in misses:
            show_miss(kind, *miss)
        scores[kind] = len(results) - len(misses)

    percent = 100 * sum(scores.values()) / (arguments.each * len(KINDS))
    print(", ".join(f"{kind} {score}/{arguments.each}" for kind, score in scores.items()))
    print(f"{percent:.1f}% are well reported")
    return 0 if percent >= arguments.at_least else 1


if __name__ == "__main__":
    sys.exit(main())
