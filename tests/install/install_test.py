#!/usr/bin/env python3
"""Installs the build in $BUILD, moves the result, and uses it from outside the tree."""
import os
import re
import shlex
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

CHECKSUM = "import checksum print(checksum.Adler32().add('Wiki').add('pedia').value())"


def run(*words, **options):
    done = subprocess.run(words, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True,
                          check=False, timeout=600, **options)
    if done.returncode != 0:
        raise AssertionError(f"{words} failed:\n{done.stdout}")
    return done.stdout


class Installed(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        folder = tempfile.TemporaryDirectory(prefix="berry-install-")
        cls.addClassCleanup(folder.cleanup)
        cls.folder = Path(folder.name)
        run(os.environ["CMAKE"], "--install", os.environ["BUILD"], "--prefix", cls.folder / "first")
        cls.prefix = (cls.folder / "first").rename(cls.folder / "moved")
        cls.examples = cls.prefix / "share/doc/berry/examples/embed"

    def check_host(self, program, **options):
        lines = run(program, **options).splitlines()
        self.assertEqual(lines[0], "3 plums: 75 cents")
        self.assertEqual(lines[-1], "value_error: a fruit needs a name")

    def test_both_programs_work(self):
        run(Path(__file__).resolve().parent / "try_programs.sh", self.prefix / "bin")

    def test_find_package(self):
        build = self.folder / "build"
        run(os.environ["CMAKE"], "-S", self.examples, "-B", build,
            f"-DCMAKE_PREFIX_PATH={self.prefix}")
        run(os.environ["CMAKE"], "--build", build)
        self.check_host(build / "host")
        self.assertEqual(run(build / "solid_host"), "(3, 4) 5 ['x', 'y']\n")
        self.assertEqual(run(self.prefix / "bin/berry", "-m", build, "-e", CHECKSUM),
                         f"{0x11E60398}\n")

    def test_pkg_config(self):
        libraries = next(self.prefix.rglob("libberry.a")).parent
        environment = dict(os.environ, PKG_CONFIG_PATH=libraries / "pkgconfig")

        def build(name, *options):
            flags = shlex.split(run("pkg-config", "--cflags", "--libs", *options, "berry",
                                    env=environment))
            if options:
                flags[flags.index("-lberry")] = "-l:libberry.a"
            run(os.environ["CC"], *shlex.split(os.environ["CFLAGS"]), "-Wall", "-Wextra", "-Werror",
                self.examples / "host.c", "-o", name, *flags, cwd=self.folder)
            return self.folder / name
        self.check_host(build("shared"), env=dict(os.environ, LD_LIBRARY_PATH=libraries))
        self.check_host(build("static", "--static"))

    @unittest.skipUnless(shutil.which("c++"), "needs a C++ compiler")
    def test_the_header_is_cplusplus_too(self):
        run("c++", "-xc++", "-std=c++11", "-pedantic", "-Wall", "-Wextra", "-Werror",
            "-fsyntax-only", self.prefix / "include/berry.h")

    def test_man_pages_name_every_option(self):
        for program in "berry", "berry-check":
            page = (self.prefix / f"share/man/man1/{program}.1").read_text().replace("\\-", "-")
            usage = run(self.prefix / "bin" / program, "--help")
            option = r"(?<![\w-])(--[a-z-]+|-[a-z])\b"
            self.assertEqual(set(re.findall(option, usage)), set(re.findall(option, page)))

    @unittest.skipUnless(shutil.which("groff"), "needs groff")
    def test_man_pages_are_clean(self):
        for page in "berry.1", "berry-check.1":
            self.assertEqual(run("groff", "-man", "-ww", "-z", "-Tutf8",
                                 self.prefix / "share/man/man1" / page), "")


if __name__ == "__main__":
    unittest.main()
