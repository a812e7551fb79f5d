"""The inputs that docs/limits.md makes promises about, and what must come of each."""
from typing import NamedTuple

BOTH = ("berry", "berry-check")
MIB = 1 << 20


class Case(NamedTuple):
    name: str
    source: object  # the text of the script, or the size of a file of NUL bytes
    status: int
    says: str  # what `berry` prints; for a refusal, part of what each program prints
    flags: tuple = ()
    programs: tuple = ("berry",)
    is_heavy: bool = False  # it takes too long for the test suite, or needs the memory cap
    most_resident: int = 0  # in MB, if there is a promise


def too_deep(name, opening, middle, closing, head=""):
    text = f"var a = 1 {head}{opening * 20000}{middle}{closing * 20000}"
    return Case(f"nested {name}", text, 1, "nested too deeply", programs=BOTH)


def runaway(name, source, *flags):
    return Case(f"recursion {name}", source, 1, "stack overflow", flags)


def too_large(name, source):
    return Case(f"huge {name}", source, 1, "memory_error")


def endless(name, source):
    """Once under the interpreter's own cap, and once under the system's."""
    yield Case(f"capped {name}", source, 1, "memory_error", ("--max-memory=256K",))
    yield Case(f"uncapped {name}", source, 1, "memory_error", is_heavy=True)


RECURSE = "def f(n) return f(n + 1) + 1 end f(0)"
DEEP_LIST = "var a = [], b = [] for i : 1 .. 10001 a = [a] b = [b] end "

REFUSED = [
    Case("source size", 64 * MIB + 1, 2, "limit of 64 MiB", programs=BOTH),
    Case("source size in compile", "compile('#' * 0x4000001)", 1, "64 MiB", is_heavy=True),
    Case("source without an end", "compile('/dev/zero', 'file')", 1, "64 MiB", is_heavy=True),
    too_deep("parentheses", "(", "1", ")", "a = "),
    too_deep("lists", "[", "", "]", "a = "),
    too_deep("blocks", "if a ", "", " end"),
    too_deep("functions", "def f() ", "", " end"),
    too_deep("members", "", "a", ".b", "a = "),
    too_deep("negations", "!", "a", "", "a = "),
    Case("nested, never closed", "(" * 1000000, 1, "nested too deeply", programs=BOTH),
    Case("nested a million times", "var a a" + "()" * 1000000, 1, "nested too deeply",
         programs=BOTH, is_heavy=True),
    Case("errors without number", "f(1 2)\n" * 2000, 1, "error", programs=BOTH),
    Case("names without number", "".join(f"print(a{n})\n" for n in range(100000)), 1, "undeclared",
         programs=BOTH, is_heavy=True),
    Case("nested JSON", "import json json.load('[' * 1000000)", 1, "more than 10000 deep"),
    Case("nested data, printed", DEEP_LIST + "print(a)", 1, "more than 10000 deep"),
    Case("nested data, compared", DEEP_LIST + "print(a == b)", 1, "more than 10000 deep"),
    Case("nested data, dumped", DEEP_LIST + "import json json.dump(a)", 1, "more than 10000 deep"),
    Case("recursion", RECURSE, 1, "more than 20000 calls deep"),
    Case("recursion at depth 1", RECURSE, 1, "more than 1 calls deep", ("--max-depth=1",)),
    runaway("in the plain evaluator", RECURSE, "--no-specialize"),
    runaway("at any depth", RECURSE, "--max-depth=4000000000")._replace(is_heavy=True),
    runaway("inside deep code", f"def f() return {'-(' * 2000}f(){')' * 2000} end f()", "--max-depth=500"),
    runaway("inside deep blocks",
            f"def f() {'while 1 try ' * 700}f(){' except 1 end end' * 700} end f()",
            "--max-depth=500"),
    runaway("with large frames",
            f"def f() var {', '.join(f'v{n}' for n in range(3000))} f() end f()"),
    runaway("with deep code to compile",
            "def f() compile('return ' + '!' * 4000 + '1')() f() end f()", "--max-depth=20"),
    too_large("string", "'ab' * 0x40000000"),
    too_large("list", "[].resize(0x8000000)"),
    too_large("buffer", "bytes().resize(0x80000000)"),
    too_large("count", "import math 'ab' * math.imax"),
    too_large("field width", "format('%9999999999d', 1)"),
    *endless("string", "var s = 'x' while true s += s end"),
    *endless("list", "var l = [] while true l.push(1) end"),
    *endless("map", "var m = {}, n = 0 while true m[n] = n n += 1 end"),
    *endless("buffer", "var b = bytes('00') while true b .. b end"),
    *endless("chain", "var l while true l = [l] end"),
    *endless("file", "open('/dev/zero').read()"),
    *endless("text", "var l = ['x' * 1000] for i : 1 .. 60 l = [l, l] end str(l)"),
]

NODE = "class Node var next def init(next) self.next = next end end\n"
MORTAL = ("var gone = 0 class Node var next def init(next) self.next = next end\n"
          "def deinit() gone += 1 end end\n")


def linked(count, node, is_ring):
    """Prints whether the heap is back to what it was."""
    return (f"import gc {node} var before = gc.allocated(), last = Node(), head = last\n"
            f"for i : 2 .. {count} head = Node(head) end\n"
            f"{'last.next = head' if is_ring else ''} head = nil last = nil\n"
            f"{'gc.collect()' if is_ring else ''} print(gc.allocated() - before < 10000)\n")


def structures(count, mortal_count, is_heavy):
    for shape, is_ring in ("list", False), ("ring", True):
        yield Case(f"{shape} of {count:,} objects", linked(count, NODE, is_ring), 0, "true\n",
                   is_heavy=is_heavy)
        yield Case(f"{shape} of {mortal_count:,} with deinit",
                   linked(mortal_count, MORTAL, is_ring) + "print(gone)", 0,
                   f"true\n{mortal_count}\n", is_heavy=is_heavy)


def flat(name, count, source, is_heavy=False):
    return Case(f"{count:,} {name}", source, 0, f"{count}\n", programs=BOTH, is_heavy=is_heavy)


def long_lists(global_count, item_count, is_heavy):
    lines = "".join(f"var v{n} = {n}\n" for n in range(1, global_count + 1))
    yield flat("globals", global_count, f"{lines}print(v{global_count})", is_heavy)
    yield flat("items of a literal", item_count, f"print(size([{'7, ' * item_count}]))", is_heavy)


ARMS = "".join(f"elif a == {n} print({n})\n" for n in range(1, 10001))
CYCLES = NODE + "for i : 1 .. {} var a = Node() a.next = Node(a) end print('done')"
GO_ON = """var l = [] try while true l.push([1]) end except 'memory_error' l = nil end
l = [] for i : 1 .. 1000 l.push([i]) end print(size(l))"""
DEPTH = "def f(n) return n > 1 ? f(n - 1) + 1 : 1 end print(f({}))"

ACCEPTED = [
    Case("19,999 calls", DEPTH.format(19999), 0, "19999\n"),
    Case("a million calls", DEPTH.format(1000000), 0, "1000000\n", ("--max-depth=1000001",),
         is_heavy=True),
    Case("4,900 levels of code", f"var a = 1 print({'-' * 4900}a)", 0, "1\n", programs=BOTH),
    Case("going on after memory_error", GO_ON, 0, "1000\n", ("--max-memory=1M",)),
    Case("going on when the system refuses", GO_ON, 0, "1000\n", is_heavy=True),
    Case("cycles under a cap", CYCLES.format(10000), 0, "done\n", ("--max-memory=200K",)),
    Case("ten million cycles", CYCLES.format(10000000), 0, "done\n", is_heavy=True,
         most_resident=20),
    *structures(20000, 5000, False),
    *structures(10000000, 1000000, True),
    flat("elif arms", 10000, f"var a = 10000 if a == 0 print(0)\n{ARMS}end"),
    flat("terms of a sum", 10000, f"var a = 1 print({' + '.join('a' * 10000)})"),
    flat("arguments", 10000, f"print(size(list({', '.join('1' * 10000)})))"),
    *long_lists(1000, 20000, False),
    *long_lists(100000, 1000000, True),
]
