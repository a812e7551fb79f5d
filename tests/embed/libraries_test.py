#!/usr/bin/env python3
"""What the libraries export, native modules, and the C that solidify writes."""
import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

BUILD, MODULES = Path(os.environ["BUILD"]), os.environ["MODULES"]
FILES, EVERYTHING = "1", "31"
HOSTS = [BUILD / "berry", "-e"], [BUILD / "embed_runner", EVERYTHING]


def run(*words, cwd=MODULES):
    done = subprocess.run(words, cwd=cwd, env=dict(os.environ, BERRY_CHECK_LEAKS="1"), text=True,
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT, check=False, timeout=60)
    return done.returncode, done.stdout


def exported(file, option):
    return set(re.findall(r"^\w+ [A-Z] (\w+)$", run("nm", "--defined-only", option, file)[1], re.M))


class Libraries(unittest.TestCase):
    def assert_fails(self, outcome, text):
        self.assertEqual(outcome[0], 1, outcome[1])
        self.assertIn(text, outcome[1])

    def test_exactly_the_header_is_exported(self):
        header = (BUILD / "include" / "berry.h").read_text()
        declared = set(re.findall(r"^(?!static)\w.*?\b(berry_\w+)\(", header, re.M))
        declared.remove("berry_module_v1")
        self.assertEqual(exported(BUILD / "libberry.a", "-g"), declared)
        # The linker adds a few names of its own, which start with an underscore.
        shared = {name for name in exported(BUILD / "libberry.so", "-D") if name[0] != "_"}
        self.assertEqual(shared, declared)
        self.assertLessEqual(declared, exported(BUILD / "berry", "-D"))

    def test_a_native_module_is_imported(self):
        for host in HOSTS:
            self.assertEqual(run(*host, "import greeting print(greeting.greet(7))"),
                             (0, "Hello, 7\n"))
            self.assert_fails(run(*host, "import failing"), "device_error: no device")
            self.assert_fails(run(*host, "import unrelated"), "does not define berry_module_v1")
        self.assertEqual(run(BUILD / "berry", "-m", MODULES, "-e", "import greeting", cwd=BUILD),
                         (0, ""))

    def test_a_host_must_allow_native_modules(self):
        self.assert_fails(run(BUILD / "embed_runner", FILES, "import greeting"), "not found")

    def test_a_file_that_is_no_library_is_an_import_error(self):
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "text.so").write_text("words")
            self.assert_fails(run(*HOSTS[0], "import text", cwd=folder),
                              "import_error: cannot import 'text.so'")

    def test_solidified_c_compiles_whatever_the_names(self):
        script = r"""
            import solidify
            class int def +(other) end static def register() end end
            twice = / x -> 2 * x
            var out = open('solids.c', 'w')
            for value : [int, int.('+'), int.register, twice, /-> 1, module(''),
                         module('9 */ "é\\??/\n\x00%s')]
                solidify.dump(value, true, out)
            end
            solidify.dump(int, true, out, 'a-b')
        """
        with tempfile.TemporaryDirectory() as folder:
            self.assertEqual(run(*HOSTS[0], script, cwd=folder), (0, ""))
            self.assertEqual(run(os.environ["CC"], "-std=c99", "-pedantic", "-Wall", "-Wextra",
                                 "-c", "-I", BUILD / "include", "solids.c", cwd=folder), (0, ""))
            names = exported(Path(folder, "solids.o"), "-g")
            self.assertEqual(len(names), 8)
            self.assertLess({"solid_int", "solid_int__2B", "solid_twice", "solid_a_2Db_int"}, names)


if __name__ == "__main__":
    unittest.main()
