#!/usr/bin/env python3
"""Tests --dump, --trace, --stats and the recording of --replay. BERRY names the program."""
import json
import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

import recording

ROOT = Path(__file__).resolve().parents[2]
BERRY = os.path.abspath(os.environ["BERRY"])
CYCLE = ROOT / "examples/replay/cycle.be"


class ViewTest(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        folder = tempfile.TemporaryDirectory(prefix="berry-test-")
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        self.page = self.folder / "replay.html"

    def berry(self, *words, status=0, **options):
        environment = dict(os.environ, BERRY_CHECK_LEAKS="1", ASAN_OPTIONS="exitcode=71")
        options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "input": "", **options}
        done = subprocess.run([BERRY, *words], cwd=self.folder, env=environment, encoding="utf-8",
                              timeout=120, check=False, **options)
        self.assertEqual(done.returncode, status, done.stderr)
        return done


class Dump(ViewTest):
    def test_runs_nothing(self):
        for stage in ("tokens", "parse", "ast", "scopes"):
            done = self.berry(f"--dump={stage}", "-e", "open('made', 'w').close()")
            self.assertIn("open", done.stdout)
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_reads_standard_input(self):
        dump = json.loads(self.berry("--dump=tokens", "--format=json", input="a = 1").stdout)
        self.assertEqual((dump["file"], dump["tokens"][2]["span"]["column"]), ("stdin", 5))

    def test_refuses_what_does_not_exist(self):
        for words, message in (
                (["--dump=tokens", "--format=dot", "-"], "can be drawn"),
                (["--dump=parse", "--format=dot", "-"], "can be drawn"),
                (["--dump=ast", "-e", "1", "-e", "2"], "one program"),
                (["--dump=ast", "absent.be"], "cannot read 'absent.be'"),
                (["--replay=", "-"], "needs the name of a file")):
            done = self.berry(*words, status=2)
            self.assertIn(message, done.stderr)
            self.assertEqual(done.stdout, "")

    def test_a_syntax_error_stops_only_the_later_stages(self):
        self.assertIn("STAR", self.berry("--dump=tokens", "-e", "1 + * 2").stdout)
        for stage in ("parse", "ast", "scopes"):
            done = self.berry(f"--dump={stage}", "-e", "1 + * 2", status=1)
            self.assertRegex(done.stderr, r"^string:1:\d: error: ")
            self.assertEqual("shift" in done.stdout, stage == "parse")

    def test_an_undeclared_name_troubles_only_the_scopes(self):
        self.assertIn("name tasmota", self.berry("--dump=ast", "-e", "tasmota.log(1)").stdout)
        done = self.berry("--dump=scopes", "-e", "tasmota.log(1)", status=1)
        self.assertRegex(done.stdout, "tasmota +undeclared")
        self.assertIn("undeclared name 'tasmota'", done.stderr)

    def test_scopes_follow_the_options(self):
        self.assertIn("global x", self.berry("--dump=scopes", input="var x").stdout)
        self.assertIn("slot 0: x", self.berry("-l", "--dump=scopes", input="var x").stdout)

    def test_tree_images(self):
        image = ROOT / "tests/unit/ast/every_kind.v1.bec"
        self.assertIn("compound_assign", self.berry("--dump=ast", image).stdout)
        self.assertIn("no source text", self.berry("--dump=tokens", image, status=2).stderr)
        (self.folder / "cut.bec").write_bytes(image.read_bytes()[:-3])
        self.assertIn("cannot read", self.berry("--dump=ast", "cut.bec", status=2).stderr)

    @unittest.skipUnless(os.path.exists("/dev/full"), "needs /dev/full")
    def test_a_full_disk_is_reported(self):
        with open("/dev/full", "w", encoding="utf-8") as full:
            self.assertIn("cannot write", self.berry("--dump=ast", CYCLE, stdout=full, status=1).stderr)


class Trace(ViewTest):
    def trace(self, code, status=0):
        return self.berry("--trace", "-e", code, status=status).stderr

    def test_places_depths_and_output_in_order(self):
        done = self.berry("--trace", "-e", "def f(x) return [x] end\nprint(size(f(2)))",
                          stderr=subprocess.STDOUT)
        self.assertEqual(done.stdout.splitlines()[7:], [
            "string:2:12     f => function f #1",
            "string:2:14     2 => 2",
            "  string:1:1    > call f(2)",
            "  string:1:10   > return [x]",
            "  string:1:18   + made list #2",
            "  string:1:18     x => 2",
            "  string:1:17     [x] => list #2 [2]",
            "  string:1:10   < return list #2 [2]",
            "string:2:12     f(2) => list #2 [2]",
            "  string:2:7    > call size(list #2)",
            "string:2:7    - freed list #2",
            "string:2:7      size(f(2)) => 1",
            "  string:2:1    > call print(1)",
            "1",
            "string:2:1      print(size(f(2))) => nil",
            "string:1:1    < return nil"])

    def test_unwinding(self):
        trace = self.trace("def f() raise 'oops', 'why' end\n"
                           "try f() except .. as e, m raise e, m end", status=1)
        self.assertEqual(re.findall(r"! (.*)", trace)[:6], [
            "raise 'oops', 'why' raises oops: \"why\"",
            "unwind the call with oops",
            "unwind f() with oops",
            'catch oops: "why"',
            'raise e, m raises oops: "why"',
            "unwind try f() except .. as e, m raise e, m end with oops"])
        self.assertIn("raises exit 3", self.trace("import os os.exit(3)", status=3))

    def test_a_collection(self):
        trace = self.berry("--trace", CYCLE).stderr
        self.assertEqual(re.findall(r"Node #3: (.*)", trace), ["count 1", "count 0", "count 1"])
        self.assertEqual(re.findall(r"Node #4: (.*)", trace), ["count 1", "count 0", "count 0, garbage"])
        self.assertEqual(re.findall(r"freed (.*) by the collector", trace), ["Node #4", "Node #5"])

    def test_values_are_short_and_run_no_code(self):
        trace = self.trace("class A def tostring() raise 'ran' end end A()\n"
                           "var l = [] l.resize(1000) l; 'x' * 1000; {1: l, 'k': 2.5}\n"
                           "bytes('00' * 20); range(1, 9, 2); '\\x1b[2J\\xff'")
        for value in ("A #2", "[nil, nil, nil, nil, nil, nil, ...]", '{1: list #3, "k": 2.5}',
                      "'000000000000000000000000...'", "1..9 by 2", r'"\x1b[2J\xff"'):
            self.assertIn(value + "\n", trace)
        self.assertLess(max(map(len, trace.splitlines())), 120)

    def test_the_program_goes_on_when_the_reader_has_gone(self):
        reader, writer = os.pipe()
        os.close(reader)
        with open(writer, "wb") as closed:
            done = self.berry("--trace", "-e", "var n = 0 for i : 1..99999 n += i end print(n)",
                              stderr=closed)
        self.assertEqual(done.stdout, "4999950000\n")


class Stats(ViewTest):
    def stats(self, *words):
        lines = re.findall(r"^  (\S.*?) +([\d.]+)$", self.berry("--stats", *words).stderr, re.MULTILINE)
        return {name: float(number) for name, number in lines}

    def test_objects(self):
        code = "import gc for i : 1..%d var a = [], b = [] a.push(a) end gc.collect()"
        few, many = self.stats("-e", code % 10), self.stats("-e", code % 110)
        self.assertEqual(few["freed by the collector"], 10)
        self.assertEqual(few["collections"], 1)
        for name, more in (("made", 200), ("freed by count", 100), ("freed by the collector", 100)):
            self.assertEqual(many[name] - few[name], more, name)

    def test_nodes_memory_and_time(self):
        code = "var s = 'x' * 1000000 s = nil"
        stats = self.stats("-e", code)
        tree = json.loads(self.berry("--dump=ast", "--format=json", "-e", code).stdout)
        self.assertEqual(stats["nodes"], len(tree["nodes"]))
        self.assertTrue(stats["heap at end (bytes)"] < 1e6 < stats["peak heap (bytes)"] < 1.2e6)
        stages = ("lex and parse", "analyze", "prepare", "run", "collect cycles")
        self.assertAlmostEqual(sum(stats[name] for name in stages), stats["total"], delta=0.01)

    def test_caches_stay_on(self):
        code = "class A def f() end end var a = A() for i : 1..100 a.f() end"
        stats = self.stats("-e", code)
        self.assertEqual((stats["cache hits"], stats["cache misses"]), (99, 1))
        self.assertEqual(self.stats("--no-specialize", "-e", code)["cache hits"], 0)


class Replay(ViewTest):
    def record(self, code, *words, status=0):
        self.done = self.berry(*words, "--replay=replay.html", "-", input=code, status=status)
        recorded = recording.read_recording(self.page)
        self.assertEqual(list(recording.faults(recorded)), [])
        return recorded

    def locals_at_marks(self, code):
        """The variables of the caller, at each call of `print`."""
        return [" ".join(f"{row['name']}={row['text']}" for row in stack[-2]["rows"])
                for step, stack, _, _ in recording.states(self.record(code, "-l"))
                if step["kind"] == "call" and step["text"].startswith("print(")]

    def test_only_declared_variables_of_open_scopes_are_shown(self):
        self.assertEqual(self.locals_at_marks("""
            do var a = 1, b = 2 print() end
            do print() var c = print(), d = print() e = print() print() end
            for i : 5..5 print() var j = 6 end
            try raise "x" except .. as name print() end
            do var n = 0 while (w := n) < 1 && !print() n += 1 end end
            do import math, string print() end
            do def f() end class K static var s = print() end end
            print()"""), [
                "a=1 b=2", "", "", "c=nil", "c=nil d=nil", "c=nil d=nil e=nil", "i=5", 'name="x"',
                "n=0 w=0", "math=module math string=module string",
                "f=function f #3 K=class K #4", ""])

    def test_cells(self):
        self.assertEqual(self.locals_at_marks("var n = 1 print() def f() n += 1 print() end f()"),
                         ["n=cell #1", "n=cell #1"])

    def test_at_rest_every_reference_is_an_arrow(self):
        recorded = self.record((ROOT / "tests/views/thirty.be").read_text())
        *_, (_, _, variables, heap) = recording.states(recorded)
        arrows = recording.arrows([variables, *heap.values()])
        self.assertEqual(len(heap), 30)
        for number, each in heap.items():
            # A class is also held by its compiled code and its layout.
            self.assertEqual(each["count"], arrows[number] + 2 * (each["kind"] == "class"), each)

    def test_what_each_kind_holds(self):
        recorded = self.record("""
            class A var a static def s() end end class B : A var b static var n = 1 end
            var b = B(), part = super(b), m = module("m"), each = [7].iter(), argv = _argv
            m.x = {[]: 1}""")
        *_, (_, _, _, heap) = recording.states(recorded)
        shown = [f"{each['label']}: " + ", ".join(f"{row['name']} {row['text']}" for row in each["rows"])
                 for each in heap.values()]
        self.assertCountEqual([re.sub(r" #\d+", "", line) for line in shown], [
            "class A: a var, s static def", "class B: (base) class A, b var, n 1",
            "B: a nil, b nil", "super: of B", "module m: x map", "list: 0 7", "iterator: over list",
            "map: list 1", "list: ", 'list: 0 "-"'])

    def test_imported_and_compiled_code(self):
        (self.folder / "helper.be").write_text("return 40 + 2")
        recorded = self.record("import helper compile('return 6 * 7')()")
        units = recorded["units"]
        self.assertEqual([unit["name"] for unit in units], ["stdin", "helper.be", "string"])
        self.assertEqual([units[step["unit"]]["text"][step["start"]:step["end"]]
                          for step in recorded["steps"] if step["kind"] == "value"
                          and step["text"] == "42"][:2], ["40 + 2", "6 * 7"])

    def test_a_tree_image_takes_the_same_steps(self):
        self.berry("-c", CYCLE, "-o", "cycle.bec")
        self.berry("--replay=replay.html", "cycle.bec")
        from_image, from_source = recording.read_recording(self.page), self.record(CYCLE.read_text())
        self.assertTrue(from_image["units"][0]["is_image"])
        self.assertEqual([(step["text"], step.get("objects")) for step in from_image["steps"]],
                         [(step["text"], step.get("objects")) for step in from_source["steps"]])

    def test_errors(self):
        recorded = self.record("class A def deinit() raise 'late' end end A() nil + 1", status=1)
        self.assertEqual([error["is_fatal"] for error in recorded["errors"]], [False, True])
        self.assertEqual("".join(error["text"] for error in recorded["errors"]), self.done.stderr)
        recorded = self.record("print(", status=1)
        self.assertEqual(recorded["errors"][0]["text"], self.done.stderr)

    def test_the_limit_on_steps(self):
        recorded = self.record("var s = '' for i : 1..300000 s += 'ab' end print(size(s))")
        self.assertEqual((recorded["stopped_by"], len(recorded["steps"])), ("steps", 10000))
        self.assertEqual(recorded["step_limit"], 10000)
        self.assertEqual((recorded["output"], self.done.stdout), ("600000\n", "600000\n"))

    def test_huge_things_make_a_small_page(self):
        recorded = self.record("""
            import string
            var text = "word, " * 100000, words = string.split(text, ", "), table = {}
            print(text)
            words = nil""")
        self.assertTrue(recorded["output_is_cut"])
        self.assertEqual(len(self.done.stdout), 600001)
        self.assertGreater(max(step.get("undrawn", 0) for step in recorded["steps"]), 99000)
        self.assertLess(self.page.stat().st_size, 500_000)

    def test_the_limit_on_size(self):
        recorded = self.record("for i : 1..20 compile('[' + '1,' * 8000 + ']') end print('done')")
        self.assertEqual((recorded["stopped_by"], recorded["output"]), ("size", "done\n"))
        self.assertLess(self.page.stat().st_size, 32 << 20)

    def test_a_long_source_is_not_dissected(self):
        unit = self.record("# comment\n" * 60000 + "print(1)")["units"][0]
        self.assertEqual((unit.get("tree"), unit["is_cut"], len(unit["text"])), (None, True, 512 << 10))

    def test_collections_while_allocating(self):
        recorded = self.record("for i : 1..40 var a = ['x' * 40000] a.push(a) end", "--max-memory=400K")
        self.assertIn("collector", [each["by"] for step in recorded["steps"] for each in step.get("freed", [])])

    def test_the_page_goes_where_it_was_asked_for(self):
        (self.folder / "inner").mkdir()
        self.record("import os os.chdir('inner') os.exit(4)", status=4)
        self.assertEqual(sorted(path.name for path in self.folder.rglob("*")), ["inner", "replay.html"])

    def test_nothing_is_lost(self):
        for name in ("replay.html", "script", "other.be"):
            (self.folder / name).write_text("print(1)")
        self.berry("--replay=replay.html", "absent.be", status=2)
        self.berry("--replay=./script", "script", status=2)
        self.berry("--replay", "other.be", "script", status=2)
        self.assertEqual([path.read_text() for path in self.folder.iterdir()], ["print(1)"] * 3)
        done = self.berry("--replay=absent/replay.html", "script", status=1)
        self.assertEqual(done.stdout, "1\n")
        self.assertIn("cannot write the replay 'absent/replay.html': No such file", done.stderr)

    def test_an_old_page_is_replaced_and_not_rewritten(self):
        self.page.write_text("old")
        with self.page.open() as old:
            self.record("1")
            self.assertEqual(old.read(), "old")


if __name__ == "__main__":
    unittest.main()
