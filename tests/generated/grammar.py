"""Reads rules/*.txt, the weighted grammar of the programs. README.md gives the format."""

import itertools
import re
from pathlib import Path
from typing import NamedTuple

HOLE = re.compile(r"\$(?:([a-z])=)?(\+)?([a-z_]+)(?::(\w+))?")
CHOICE = re.compile(r"(\d+)([a-z ]*)\| ?(.*)")


class Hole(NamedTuple):
    label: str  # the `p` of `$p=place`, by which the template repeats the text
    declares: bool
    rule: str  # or the type, if it declares
    name: str  # of the declared variable, if that is fixed


class Line(NamedTuple):
    indent: int
    parts: list  # of text and Holes


class Choice(NamedTuple):
    weight: int
    needs: list
    lines: list


class Rule:
    def __init__(self, choices):
        self.choices = choices
        self.thresholds = list(itertools.accumulate(choice.weight for choice in choices))


def parse_line(text):
    parts, position = [], len(text) - len(text.lstrip())
    indent = position
    for match in HOLE.finditer(text):
        label, plus, rule, name = match.groups()
        parts += [text[position:match.start()], Hole(label, bool(plus), rule, name)]
        position = match.end()
    return Line(indent, [part for part in parts + [text[position:]] if part])


def parse_rules(text):
    rules = {}
    for line in text.splitlines():
        if not line or line.startswith("#"):
            continue
        if line.startswith("["):
            name, _, words = line[1:].partition("]")
            choices = rules[name] = [Choice(1, [], [parse_line(word)]) for word in words.split()]
        elif line[0].isdigit():
            weight, needs, template = CHOICE.fullmatch(line).groups()
            choices.append(Choice(int(weight), needs.split(), [parse_line(template)]))
        else:
            choices[-1].lines.append(parse_line(line.partition(": ")[2]))
    return {name: Rule(choices) for name, choices in rules.items()}


def load_rules():
    files = sorted(Path(__file__).with_name("rules").glob("*.txt"))
    return parse_rules("\n".join(file.read_text() for file in files))
