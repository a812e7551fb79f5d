"""Turns a seed into a program, by filling the holes of the grammar's templates."""

import bisect
import random
import re

from grammar import Hole, load_rules
from scopes import Block, Scopes, Variable

RULES = load_rules()
TYPES = {"int", "real", "string", "bool", "list", "map", "bytes", "object"}
DECLARED_OUTSIDE = {"action", "class"}  # named on a block's first line, yet not part of the block
DEEPEST_EXPRESSION = 3
DEEPEST_INDENT = 10

OPENS_LOOP = re.compile(r"(for|while) ")
OPENS_FUNCTION = re.compile(r"(static |\w+ = )?def ")
OPENS_HANDLER = re.compile(r"except ")


class Generator:
    def __init__(self, seed, dialect):
        self.random = random.Random(seed)
        self.dialect = dialect
        # How often a value of any type stands where a certain type is meant.
        self.confusion = self.random.choice([0, 0, 0.005, 0.02, 0.06])
        self.scopes = Scopes()
        self.lines = []
        self.declared = []  # by the current line, and so not yet visible
        self.name_count = 0

    def chance(self, probability):
        return self.random.random() < probability

    def allows(self, need):
        if need == "loop":
            return self.scopes.in_loop()
        if need == "function":
            return self.scopes.in_function()
        if need == "action":
            return bool(self.scopes.visible("action"))
        if need == "shallow":
            return self.scopes.blocks[-1].indent < DEEPEST_INDENT - 2
        return need in self.dialect

    def choose(self, name):
        rule = RULES[name]
        while True:
            point = self.random.random() * rule.thresholds[-1]
            choice = rule.choices[bisect.bisect(rule.thresholds, point)]
            if not choice.needs or all(map(self.allows, choice.needs)):
                return choice

    # Holes within a line

    def declare(self, hole):
        self.name_count += 1
        name = hole.name or f"{hole.rule[0]}{self.name_count}"
        is_global = len(self.scopes.blocks) == 1 and name != "self"
        self.declared.append(Variable(name, hole.rule, is_global or self.chance(0.3)))
        return name

    def variable(self, wanted, must_be_shared):
        found = self.scopes.visible(wanted)
        if must_be_shared:
            found = [variable for variable in found if variable.is_shared]
        return found[int(self.random.random() ** 1.5 * len(found))].name

    def value(self, wanted, depth):
        if depth < DEEPEST_EXPRESSION and self.chance(self.confusion):
            return f"({self.text('stray', depth + 1)})"
        if depth >= DEEPEST_EXPRESSION or self.chance(0.4 + 0.2 * depth):
            return self.text(wanted + "_leaf", depth + 1)
        return self.text(wanted + "_operation", depth + 1)

    def text(self, name, depth):
        if name in RULES:
            return self.fill(self.choose(name).lines[0].parts, {}, depth)
        if name in TYPES:
            return self.value(name, depth)
        if name == "serial":
            self.name_count += 1
            return str(self.name_count)
        if name == "shuffled_fields":
            return ", ".join(self.random.sample("irslmo", 6))
        if name == "locals":
            return ", ".join(f"show({variable.name})" for variable in self.scopes.locals())
        wanted, kind = name.split("_")
        return self.variable(wanted, must_be_shared={"variable": False, "shared": True}[kind])

    def fill(self, parts, labels, depth):
        pieces = []
        for part in parts:
            if not isinstance(part, Hole):
                pieces.append(part)
            elif part.rule in labels:
                pieces.append(labels[part.rule])
            else:
                pieces.append(self.declare(part) if part.declares else self.text(part.rule, depth))
                if part.label:
                    labels[part.label] = pieces[-1]
        return "".join(pieces)

    # Whole lines

    def emit(self, text, indent):
        is_loop, is_function = OPENS_LOOP.match(text), OPENS_FUNCTION.match(text)
        block = Block("loop" if is_loop else "function" if is_function else "plain", indent)
        is_header = is_loop or is_function or OPENS_HANDLER.match(text)
        for variable in self.declared:
            if is_header and variable.type not in DECLARED_OUTSIDE:
                block.variables.append(variable._replace(is_shared=self.chance(0.3)))
            else:
                self.scopes.blocks[-1].variables.append(variable)
        self.declared = []
        self.scopes.blocks.append(block)
        # A line end does not end a statement, so these would continue the line above.
        self.lines.append(" " * indent + (";" if text[0] in "([-/'\"" else "") + text)

    def write(self, name, outer_indent):
        labels = {}
        for line in self.choose(name).lines:
            if not line.parts:
                continue
            indent = outer_indent + line.indent
            self.scopes.move_to(indent)
            first = line.parts[0]
            if len(line.parts) == 1 and isinstance(first, Hole) and first.rule in RULES:
                self.write(first.rule, indent)
            else:
                self.emit(self.fill(line.parts, labels, 0), indent)


def generate(seed, dialect):
    """`dialect` is a set of the words that choices in the grammar can ask for."""
    generator = Generator(seed, dialect)
    generator.write("program", 0)
    return "\n".join(generator.lines) + "\n"
