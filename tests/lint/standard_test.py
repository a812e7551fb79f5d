#!/usr/bin/env python3
"""Holds analyzer/environments/standard.be against the library of the running interpreter."""
import json
import os
import re
import subprocess
import tempfile
import unittest

import linting

STUB = (linting.PROJECT / "analyzer/environments/standard.be").read_text()
# How a script reaches what is neither a builtin nor a module of its own.
EXPRESSIONS = {"file": "classof(open('scratch', 'w'))", "path": "os.path"}


def read_stub():
    """Returns the builtins, the modules, and the members of each class and module."""
    builtins, modules, members, owners = set(), set(), {}, []
    for line in re.sub(r",\n\s*", ", ", STUB).splitlines():
        code, _, traits = line.partition("#")
        words = code.replace("static ", "var " if "class " not in code else "").split(None, 1)
        if words == ["end"]:
            owners.pop()
        if len(words) < 2:
            continue
        names = [re.match(r"\(\)|[^\s(]+", name)[0]
                 for name in (words[1].split(", ") if words[0] == "var" else [words[1]])]
        if owners:
            members[owners[-1]].update(names)
        elif "builtin" in traits:
            builtins.update(names)
        elif "module" in traits:
            modules.update(names)
        if words[0] == "class":
            members[names[0]] = set()
            if not code.rstrip().endswith(" end"):
                owners.append(names[0])
    return builtins, modules, members


def evaluate(expression, imports=()):
    program = "".join(f"import {name} " for name in {"json", "introspect", "os", *imports})
    with tempfile.TemporaryDirectory() as folder:
        done = subprocess.run([os.path.abspath(os.environ["BERRY"]), "-e",
                               f"{program} print(json.dump({expression}))"],
                              cwd=folder, stdout=subprocess.PIPE, check=True, timeout=60)
    return json.loads(done.stdout)


def library_words():
    """A script cannot list builtins or modules, so every quoted word of the library is tried."""
    sources = "".join(path.read_text() for path in (linting.PROJECT / "stdlib").rglob("*.c"))
    return set(re.findall(r'"([A-Za-z_]\w*)"', sources))


class Standard(unittest.TestCase):
    builtins, modules, members = read_stub()

    def words_that(self, test):
        words = json.dumps(sorted(library_words() | self.builtins | self.modules))
        return set(evaluate(f"(def () var r = [] for w : {words} if {test} r.push(w) end end "
                            "return r end)()", ["global"]))

    def test_builtins(self):
        self.assertEqual(self.words_that("global.contains(w) && global().find(w) == nil"),
                         self.builtins)

    def test_modules(self):
        # `strict` gives nil, like a module that is absent.
        self.assertEqual(self.words_that("introspect.module(w) != nil") | {"strict"}, self.modules)

    def test_members(self):
        for owner, names in self.members.items():
            if owner in ("strict", "standard_exceptions"):
                continue
            with self.subTest(owner):
                running = evaluate(f"introspect.members({EXPRESSIONS.get(owner, owner)})",
                                   self.modules & {owner})
                self.assertEqual(set(running), names)


if __name__ == "__main__":
    unittest.main()
