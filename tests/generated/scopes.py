"""What is in scope at the line being written. Blocks are told apart by their indentation."""

from typing import NamedTuple


class Variable(NamedTuple):
    name: str
    type: str  # what it is meant to hold; programs also store other things in it
    # Only these are captured or assigned by `:=`, so the rest keep the handlers for plain locals.
    is_shared: bool


class Block:
    def __init__(self, kind, indent):
        self.kind = kind  # "loop", "function" or "plain"
        self.indent = indent  # of the line that opens it
        self.variables = []


class Scopes:
    def __init__(self):
        self.blocks = [Block("plain", -1)]

    def move_to(self, indent):
        while self.blocks[-1].indent >= indent:
            self.blocks.pop()

    def visible(self, wanted):
        """The variables of that type, innermost first."""
        found, is_outside = [], False
        for block in reversed(self.blocks):
            for variable in block.variables:
                if variable.type == wanted and (variable.is_shared or not is_outside):
                    found.append(variable)
            is_outside = is_outside or block.kind == "function"
        return found

    def locals(self):
        """Those of the innermost function."""
        found = []
        for block in reversed(self.blocks[1:]):
            found += block.variables
            if block.kind == "function":
                break
        return found

    def in_function(self):
        return any(block.kind == "function" for block in self.blocks)

    def in_loop(self):
        kinds = [block.kind for block in self.blocks if block.kind != "plain"]
        return kinds[-1:] == ["loop"]
