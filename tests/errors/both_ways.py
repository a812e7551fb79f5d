#!/usr/bin/env python3
"""Gives each operation each kind of operand, and compares the tracebacks with and without
--no-specialize.

    both_ways.py BERRY [SEED]
"""
import difflib
import os
import random
import re
import subprocess
import sys

SCENE = """import math
class A var x static var s def m(v) return v.x end end
class B var x def init() self.x = [1] end def item(k) return 1 / k end def +(o) return o.y end end
var g, h"""
VALUES = ["nil", "true", "0", "3", "-2", "1.5", "'x'", "''", "[]", "[1, 2, 3]", "{'y': 1}", "{}",
          "bytes('01')", "A()", "B()", "A", "math", "size", "/ v -> v.x", "A().m", "1 .. 2"]
OPERATIONS = [f"return $a {op} $b" for op in "+ - * / % & << < >= ..".split()] + [
    "return $a + 1", "return 2 / $b", "return $a % 0", "return -$a", "return ~$a", "return $a[$b]",
    "return $a[5]", "return $a['k']", "return $a[$b + 1]", "return $a[$b][$b]", "return $a[$b ..]",
    "return $a.x", "return $a.s", "return $a.($b)", "return $a.x.x", "return $a.m($b)",
    "return $a.x()", "return $a($b)", "return $a()", "return $a.pop()", "return $a.size()",
    "return $a.find($b).x", "return size($a) + $b", "return f'{$a[$b]}'", "return {$a: $b}[1]",
    "return math.sqrt($a) + $b", "return 1 + $a * $b - 2", "return $a < $b ? 1 : 2",
    "$a[$b] = 1", "$a[7] = $b", "$a[$b] += 1", "$a.x = $b", "$a.s = $b", "$a.x += $b", "$a += $b",
    "$a -= 1", "$a.push($b)", "if $a < $b return end", "if $a > 1 && $b <= 2 return end",
    "while $a < $b break end", "for i : $a end", "for i : $a .. $b end", "for i : 0 .. $b $a[i] end",
    "for i : $a.keys() end", "class C : $a end", "raise $a, $b", "assert($a == $b)"]
# Where the operands live: parameters, globals, captured variables, and the results of calls.
PLACES = [("def f(a, b) {} end", "a", "b"), ("def f(a, b) g = a h = b {} end", "g", "h"),
          ("def f(a, b) return (def () {} end)() end", "a", "b"),
          ("def f(a, b) var l = [a, b] {} end", "l[0]", "l[1]")]


def entries(generator):
    yield SCENE
    for operation in OPERATIONS:
        for frame, first, second in PLACES:
            yield frame.format(operation.replace("$a", first).replace("$b", second))
            for _ in range(8):
                yield f"g = f({generator.choice(VALUES)}, {generator.choice(VALUES)})"


def tracebacks(typed, *mode):
    done = subprocess.run([sys.argv[1], "-i", *mode], input=typed, capture_output=True, check=True,
                          encoding="utf-8", env=dict(os.environ, BERRY_CHECK_LEAKS="1"))
    return re.sub("0x[0-9a-f]+", "ADDRESS", done.stderr)


def main():
    typed = "\n".join(entries(random.Random(sys.argv[2] if len(sys.argv) > 2 else "1"))) + "\n"
    plain, quick = tracebacks(typed, "--no-specialize"), tracebacks(typed)
    assert plain.count("Traceback") > 1000 and ": error: " not in plain, plain[:2000]
    if plain != quick:
        print("\n".join(list(difflib.unified_diff(plain.split("\n"), quick.split("\n"),
                                                  "plain", "specialised", lineterm=""))[:200]))
    return int(plain != quick)


if __name__ == "__main__":
    sys.exit(main())
