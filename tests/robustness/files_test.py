"""Files as people save them, and files that cannot be written.

BERRY and BERRY_CHECK name the programs.
"""
import json
import os
import resource
import signal
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "check"))
from harness import PROGRAM as BERRY_CHECK, SAVED_FORMS  # noqa: E402

BERRY = os.path.abspath(os.environ.get("BERRY", "build/berry"))

MAIN = """#!/usr/bin/env berry
import helper # a comment ends with its line
#- a block comment
   of two lines -#
print(helper.greet('Zoë 😀'),
      size("é"))
helper.fail()
"""
HELPER = """var helper = module('helper')
helper.greet = / name -> f'¡hola, {name}!'
helper.fail = def ()
    var spare = 'é' return 'é' + 1
end
return helper # the last line
"""


class Files(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        scratch = tempfile.TemporaryDirectory(prefix="berry tëst ")
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def write(self, name, content):
        (self.folder / name).write_bytes(content)

    def run_program(self, *words, **how):
        how.setdefault("stdout", subprocess.PIPE)
        done = subprocess.run(words, cwd=self.folder, stderr=subprocess.PIPE, timeout=120,
                              env=dict(os.environ, BERRY_CHECK_LEAKS="1"), check=False, **how)
        return done.returncode, done.stdout, done.stderr


class Saved(Files):
    def results_for(self, save):
        self.write("main.be", save(MAIN))
        self.write("helper.be", save(HELPER))
        return [self.run_program(BERRY, self.folder / "main.be"),
                self.run_program(BERRY, "-", input=save(MAIN)),
                self.run_program(BERRY, "-e", "compile('main.be', 'file')()"),
                self.run_program(BERRY_CHECK, self.folder)]

    def test_every_form_gives_the_output_and_the_reports_of_the_plain_one(self):
        plain = self.results_for(SAVED_FORMS["plain"])
        for status, out, errors in plain[:3]:
            self.assertEqual((status, out.decode()), (1, "¡hola, Zoë 😀! 2\n"))
            self.assertIn(b"helper.be:4:", errors)
        self.assertIn(b"helper.be:4:9: warning", plain[3][1])
        for name, save in SAVED_FORMS.items():
            with self.subTest(name):
                self.assertEqual(self.results_for(save), plain)

    def test_latin_1_passes_through_and_reports_stay_utf_8(self):
        self.write("old.be", b"# caf\xe9\nprint('caf\xe9') print({'caf\xe9': 1, 'caf\xe9': 2}['\xe8'])\n")
        status, out, errors = self.run_program(BERRY, "old.be")
        self.assertEqual((status, out), (1, b"caf\xe9\n"))
        self.assertIn(b"key_error", errors)
        for form in "json", "sarif":
            status, out, _ = self.run_program(BERRY_CHECK, f"--format={form}", "old.be")
            self.assertEqual(status, 1)
            self.assertIn("caf", str(json.loads(out.decode())))

    def test_characters_from_word_processors_are_named(self):
        for text, name in ("var\u00a0a", b"no-break space"), ("print(\u201ca\u201d)", b"curly"):
            self.write("pasted.be", text.encode())
            for program in BERRY, BERRY_CHECK:
                status, out, errors = self.run_program(program, "pasted.be")
                self.assertEqual(status, 1)
                self.assertIn(name, out + errors)

    def test_a_module_that_is_no_source_is_named(self):
        for content, cause in ((bytes(range(256)), b"binary"), (b"\xbe\xcd\xfe\x04", b"bytecode"),
                               (b"\xff\xfea", b"UTF-16")):
            self.write("odd.be", content)
            status, _, errors = self.run_program(BERRY, "-e", "import odd")
            self.assertEqual(status, 1)
            self.assertIn(cause, errors.splitlines()[-1])


ENDINGS = {"": 0, "import os os.exit(0)": 0, "import os os.exit(7)": 7, "raise 'oops'": 1,
           "def r() r() end r()": 1}
HOLDERS = ("var f = open(path, 'w') f.write('kept') ENDING",
           "def g() var f = open(path, 'w') f.write('kept') ENDING end g()",
           "do var l = [open(path, 'w')] l.push(l) l[0].write('kept') end ENDING")


class Written(Files):
    def endings(self, path):
        for holder in HOLDERS:
            for ending, status in ENDINGS.items():
                code = f"var path = '{path}' " + holder.replace("ENDING", ending)
                yield code, status, self.run_program(BERRY, "--max-depth=50", "-e", code)

    def test_a_file_left_open_is_flushed_however_the_program_ends(self):
        for code, expected, (status, _, _) in self.endings("out"):
            self.assertEqual((status, (self.folder / "out").read_text()), (expected, "kept"), code)
            (self.folder / "out").unlink()

    @unittest.skipUnless(os.path.exists("/dev/full"), "needs /dev/full")
    def test_a_failure_of_that_flush_is_never_silent(self):
        for code, expected, (status, _, errors) in self.endings("/dev/full"):
            self.assertEqual(status, expected or 1, code)
            self.assertIn(b"No space left", errors, code)

    def test_a_limit_on_file_size_is_an_error_and_no_signal(self):
        status, out, _ = self.run_program(
            BERRY, "-e", "try open('out', 'w').write('x' * 100000) except .. as e print(e) end",
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (50000, 50000)))
        self.assertEqual((status, out), (0, b"io_error\n"))

    def test_a_closed_pipe_ends_both_programs_quietly(self):
        self.write("wrong.be", b"print(nowhere)\n" * 1000)
        for words, expected in ([BERRY, "-e", "while true print(1) end"], 0), \
                               ([BERRY_CHECK, "wrong.be"], -signal.SIGPIPE):
            reader, writer = os.pipe()
            os.close(reader)
            with open(writer, "wb") as pipe:
                self.assertEqual(self.run_program(*words, stdout=pipe), (expected, None, b""))


if __name__ == "__main__":
    unittest.main()
