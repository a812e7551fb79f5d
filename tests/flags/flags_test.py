#!/usr/bin/env python3
"""The command line of `berry`: its flags, its streams and its exit statuses.

Usage: BERRY=build/berry flags_test.py
"""
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

BERRY = os.path.abspath(os.environ.get("BERRY", "build/berry"))


class Command(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory(prefix="berry-test-")
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(exist_ok=True)
        path.write_text(text, "utf-8")
        return name

    def start(self, *words, typed="", program=BERRY, stderr=subprocess.PIPE):
        return subprocess.run([program, *words], cwd=self.folder, input=typed, timeout=60,
                              env=dict(os.environ, BERRY_CHECK_LEAKS="1"), encoding="utf-8",
                              stdout=subprocess.PIPE, stderr=stderr, check=False)

    def prints(self, expected, *words, **how):
        done = self.start(*words, **how)
        self.assertEqual((done.returncode, done.stdout, done.stderr), (0, expected, ""))

    def fails(self, status, message, *words, printed="", **how):
        done = self.start(*words, **how)
        self.assertEqual((done.returncode, done.stdout), (status, printed), done.stderr)
        self.assertIn(message, done.stderr)


class Scripts(Command):
    def test_arguments_after_the_script_are_its_own(self):
        script = self.write("a.be", "print(_argv)")
        self.prints("['a.be', '1', '-v', '--', 'two words']\n", script, "1", "-v", "--", "two words")

    def test_no_script_gives_no_arguments(self):
        self.prints("[]\n", "-e", "print(_argv)")

    def test_standard_input_is_the_script_when_none_is_named(self):
        self.prints("42\n", typed="x = 6\nprint(x * 7)")
        self.prints("", typed="")

    def test_a_dash_names_standard_input(self):
        self.prints("['x']\n", "-", "x", typed="print(_argv[1..])")

    def test_two_dashes_end_the_options(self):
        self.prints("ran\n", "--", self.write("-v", "print('ran')"))

    def test_a_script_can_be_a_command(self):
        (self.folder / "interpreter").symlink_to(BERRY)
        self.write("hello", "#!./interpreter\nprint('hello', _argv[1])")
        (self.folder / "hello").chmod(0o755)
        self.prints("hello you\n", "you", program="./hello")

    def test_a_name_may_have_spaces_and_accents(self):
        self.prints("ran\n", self.write("mes scripts/été.be", "print('ran')"))

    def test_a_script_reads_standard_input(self):
        self.prints("name? Ada\n", self.write("a.be", "print(input('name? '))"), typed="Ada\n")


class Flags(Command):
    def test_e_runs_before_the_script_and_shares_its_globals(self):
        self.prints("1\n2\n", "-e", "x = 1 print(x)", self.write("a.be", "print(x + 1)"))

    def test_e_that_fails_stops_the_script(self):
        self.fails(1, "oops", "-e", "raise 'oops'", self.write("a.be", "print('ran')"))

    def test_e_alone_does_not_run_standard_input(self):
        self.prints("1\n", "-e", "print(1)", typed="print(2)")

    def test_l_makes_top_level_names_local(self):
        script = self.write("a.be", "import global var x = 1 print(global.contains('x'))")
        self.prints("true\n", script)
        self.prints("false\n", "-l", script)

    def test_l_refuses_a_second_declaration(self):
        script = self.write("a.be", "var x = 1 var x = 2 print(x)")
        self.prints("2\n", script)
        self.fails(1, "'x'", "-l", script)

    def test_m_replaces_the_module_path(self):
        code = "import sys print(sys.path())"
        self.prints("['/usr/local/lib/berry/packages']\n", "-e", code)
        self.prints("['a', 'b/c']\n", "-m", "a:b/c", "-e", code)

    def test_m_is_searched_from_last_to_first(self):
        self.write("a/both.be", "return 'a'")
        self.write("b/both.be", "return 'b'")
        self.write("a/one.be", "return 'only a'")
        self.prints("b only a\n", "-m", "a:b", "-e", "import both, one print(both, one)")

    def test_g_looks_globals_up_by_name(self):
        script = self.write("a.be", "import global x = 1 global.undef('x') print(x)")
        self.prints("nil\n", script)
        self.fails(1, "attribute_error: 'x' undeclared", "-g", script)

    def test_g_tells_many_globals_apart(self):
        declarations = "".join(f"g{i} = {i}\n" for i in range(300))
        self.prints("299 0\n", "-g", self.write("a.be", declarations + "print(g299, g0)"))

    def test_g_still_refuses_an_undeclared_name(self):
        self.fails(1, "'nowhere'", "-g", "-e", "print('ran') print(nowhere)")

    def test_s_is_strict_from_the_first_line(self):
        script = self.write("a.be", "def f() total = 1 end print('ran')")
        self.prints("ran\n", script)
        self.fails(1, "total", "-s", script)

    def test_s_holds_for_imported_files(self):
        self.write("loose.be", "total = 1")
        self.fails(1, "total", "-s", "-e", "import loose")

    def test_v_prints_the_version_and_goes_on(self):
        self.prints("Berry 1.1.0\n", "-v")
        self.prints("Berry 1.1.0\nran\n", "-v", self.write("a.be", "print('ran')"))

    def test_version_names_the_language_version(self):
        done = self.start("--version")
        self.assertEqual(done.returncode, 0)
        self.assertIn("1.1.0", done.stdout)

    def test_help_lists_the_flags(self):
        for spelling in ("-h", "--help"):
            done = self.start(spelling)
            self.assertEqual((done.returncode, done.stderr), (0, ""))
            for flag in ("-e", "-i", "-l", "-m", "-g", "-s", "-v", "--no-specialize"):
                self.assertIn(flag, done.stdout)

    def test_h_goes_on_to_run_a_script(self):
        self.assertTrue(self.start("-h", self.write("a.be", "print('ran')")).stdout.endswith("ran\n"))


class Failures(Command):
    def test_what_a_script_returns_is_not_its_status(self):
        self.prints("", "-e", "return 3")

    def test_os_exit_sets_the_status(self):
        self.fails(3, "", "-e", "import os print('before') os.exit(3)", printed="before\n")

    def test_a_missing_script_is_named(self):
        self.fails(2, "absent.be", "absent.be")

    def test_a_directory_is_no_script(self):
        (self.folder / "folder").mkdir()
        self.fails(2, "folder", "folder")

    def test_an_unknown_option_is_named(self):
        self.fails(2, "'-x'", "-x")
        self.fails(2, "did you mean '--color'", "--colour=never")

    def test_an_option_without_its_value_is_named(self):
        self.fails(2, "'-m'", "-m")
        self.fails(2, "'-e'", "-e")

    def test_nothing_runs_after_a_syntax_error(self):
        self.fails(1, "a.be:2:", self.write("a.be", "print('ran')\nx = = 1"))

    def test_every_undeclared_name_is_reported_before_anything_runs(self):
        script = self.write("a.be", "print('ran')\nprint(first)\nprint(second)")
        self.fails(1, "a.be:2:7", script)
        self.fails(1, "a.be:3:7", script)

    def test_output_comes_before_the_error_that_follows_it(self):
        script = self.write("a.be", "print(6 * 7)\nraise 'oops', 'why'")
        self.fails(1, "oops: why", script, printed="42\n")
        self.assertTrue(self.start(script, stderr=subprocess.STDOUT).stdout.startswith("42\n"))


if __name__ == "__main__":
    unittest.main()
