#!/usr/bin/env python3
"""How `berry` ends when the world fails it: signals, full disks, closed pipes and limits.

Usage: BERRY=build/berry process_test.py
"""
import os
import signal
import subprocess
import tempfile
import unittest
from pathlib import Path

BERRY = os.path.abspath(os.environ.get("BERRY", "build/berry"))
PATIENCE = 60
HAS_FULL_DISK = os.path.exists("/dev/full")


class Process(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory(prefix="berry-test-")
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def start(self, *words, stdout=subprocess.PIPE, **variables):
        process = subprocess.Popen(
            [BERRY, *words], cwd=self.folder, encoding="utf-8", stdin=subprocess.PIPE, stdout=stdout,
            stderr=subprocess.PIPE, env=dict(os.environ, BERRY_CHECK_LEAKS="1", **variables),
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        return process

    def finish(self, *words, **how):
        process = self.start(*words, **how)
        out, errors = process.communicate(timeout=PATIENCE)
        return process.returncode, out, errors


class Interrupts(Process):
    def interrupt(self, code):
        """`code` calls `ready()` from the place where it is to be stopped."""
        ready = "def ready() var f = open('/dev/stdout', 'w') f.write('!') f.close() end"
        process = self.start("-e", ready, "-e", code)
        self.assertEqual(process.stdout.read(1), "!")
        # Let it get from `ready` to what follows: a signal just before a read does not end it.
        self.assertRaises(subprocess.TimeoutExpired, process.wait, 0.5)
        process.send_signal(signal.SIGINT)
        self.assertEqual(process.wait(PATIENCE), 130)
        errors = process.stderr.read()
        self.assertTrue(errors.endswith("\nkeyboard_interrupt: interrupted\n"), errors)
        return errors

    def test_a_loop_says_where_it_was(self):
        errors = self.interrupt("def spin(n)\n ready()\n while n > 0 try n = 7 except .. end end\n"
                                "end\nspin(7)")
        self.assertIn("  string:3:2: in spin(n=7)\n"
                      "    while n > 0 try n = 7 except .. end end\n"
                      "    ^^^^^~~~~~~\n", errors)

    def test_input_is_broken_off_and_files_are_flushed(self):
        errors = self.interrupt("f = open('log', 'w') f.write('kept') ready() input()")
        self.assertIn("[native] in input()", errors)
        self.assertEqual((self.folder / "log").read_text(), "kept")


class Streams(Process):
    def test_a_closed_pipe_ends_even_a_loop_that_catches_everything(self):
        process = self.start(
            "-e", "f = open('log', 'w') f.write('kept') while true try print(1) except .. end end")
        process.stdout.readline()
        process.stdout.close()
        self.assertEqual((process.wait(PATIENCE), process.stderr.read()), (0, ""))
        self.assertEqual((self.folder / "log").read_text(), "kept")

    @unittest.skipUnless(HAS_FULL_DISK, "needs /dev/full")
    def test_a_full_disk_is_an_error(self):
        for words in (["-v"], ["-e", "print(1)"], ["-e", "while true print(1) end"],
                      ["-e", "try print('a' * 100000) except .. end"], ["-i"]):
            with self.subTest(words), open("/dev/full", "wb") as full:
                status, _, errors = self.finish(*words, stdout=full)
                self.assertEqual(status, 1)
                self.assertIn("cannot write to standard output: No space left", errors)

    @unittest.skipUnless(HAS_FULL_DISK, "needs /dev/full")
    def test_a_write_lost_in_a_file_left_open_is_an_error(self):
        for code in ("f = open('/dev/full', 'w') f.write('a')", "open('/dev/full', 'w').write('a')"):
            status, _, errors = self.finish("-e", code)
            self.assertEqual(status, 1)
            self.assertIn("No space left", errors)

    def test_another_error_in_deinit_leaves_the_status(self):
        status, _, errors = self.finish("-e", "class A def deinit() open('absent') end end A()")
        self.assertEqual(status, 0)
        self.assertIn("io_error", errors)

    def test_an_exit_from_deinit_sets_the_status(self):
        for ending in ("A()", "a = A()"):
            code = "import os class A def deinit() os.exit(5) end end " + ending
            self.assertEqual(self.finish("-e", code), (5, "", ""))


class Refusals(Process):
    def test_what_is_no_source_is_refused_in_one_line(self):
        (self.folder / "binary").write_bytes(bytes(range(256)))
        (self.folder / "bytecode").write_bytes(b"\xbe\xcd\xfe\x04\x01")
        for name, cause in (("binary", "binary file"), ("bytecode", "bytecode of the reference"),
                            (".", "directory"), ("absent", "No such file")):
            status, _, errors = self.finish(name)
            self.assertEqual((status, errors.count("\n")), (2, 1), errors)
            self.assertIn(cause, errors)

    def test_a_flood_of_errors_is_cut_short(self):
        errors = self.finish("-e", "".join(f"print(name{n})\n" for n in range(250)))[2]
        self.assertEqual(errors.count(": error: "), 200)
        self.assertTrue(errors.endswith("[50 more not shown]\n"))


class Limits(Process):
    DEEP = "def f(n) for i : [n] if i > 0 try return f(n - 1) + 1 except 'x' end end end return 0 end "

    def test_the_default_depth_can_be_reached(self):
        self.assertEqual(self.finish("-e", self.DEEP + "print(f(19990))"), (0, "19990\n", ""))

    def test_the_depth_can_be_lowered_and_raised(self):
        self.assertIn("more than 50 calls", self.finish("--max-depth=50", "-e", self.DEEP + "f(50)")[2])
        self.assertEqual(self.finish("--max-depth=40000", "-e", self.DEEP + "print(f(39990))")[:2],
                         (0, "39990\n"))

    def test_a_depth_beyond_reach_is_harmless(self):
        self.assertEqual(self.finish("--max-depth=" + "9" * 30, "-e", "print(1)"), (0, "1\n", ""))

    def test_a_cap_too_small_to_start_with(self):
        self.assertEqual(self.finish("--max-memory=1K", "-e", "print(1)"),
                         (1, "", "memory_error: not enough memory to start; raise --max-memory\n"))

    def test_stress_collects_at_every_allocation(self):
        code = "class A def deinit() print('gone') end end do var l = [A()] l.push(l) end print([])"
        self.assertEqual(self.finish("-e", code)[1], "[]\ngone\n")
        self.assertEqual(self.finish("-e", code, BERRY_GC_STRESS="1")[1], "gone\n[]\n")


if __name__ == "__main__":
    unittest.main()
