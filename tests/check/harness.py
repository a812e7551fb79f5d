"""Runs berry-check in a scratch folder. BERRY_CHECK names the program."""
import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

HERE = Path(__file__).resolve().parent
PROGRAM = os.path.abspath(os.environ.get("BERRY_CHECK", "build/berry-check"))

# A sanitizer's own exit status is 1, which here would pass for "findings".
for variable in "ASAN_OPTIONS", "UBSAN_OPTIONS":
    os.environ[variable] = os.environ.get(variable, "") + ":exitcode=99"

CLEAN = "print(1)\n"
ERROR = "print(nowhere)\n"
WARNING = "def f()\n    var spare = 1\nend\n"
FIXABLE = "def f()\n    import json\n    return 1\nend\n"
FIXED = "def f()\n    return 1\nend\n"

# The ways in which editors save one text.
SAVED_FORMS = {
    "plain": lambda text: text.encode(),
    "bom": lambda text: text.encode("utf-8-sig"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "utf16le": lambda text: ("\ufeff" + text.replace("\n", "\r\n")).encode("utf-16-le"),
    "utf16be": lambda text: ("\ufeff" + text).encode("utf-16-be"),
    "unended": lambda text: text.rstrip("\n").encode(),
}

needs_permissions = unittest.skipIf(os.geteuid() == 0, "root may read and write anything")


class CheckCase(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        scratch = tempfile.TemporaryDirectory(prefix="berry-check-test-")
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name).resolve()

    def write(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return name

    def read(self, name):
        return (self.folder / name).read_bytes()

    def start(self, *words, typed="", cwd=".", stdout=subprocess.PIPE):
        """Gives the finished process, with its output as bytes."""
        return subprocess.run([PROGRAM, *words], cwd=self.folder / cwd, input=typed.encode(),
                              stdout=stdout, stderr=subprocess.PIPE, timeout=120, check=False)

    def check(self, status, *words, **how):
        """Gives both streams, which must be valid UTF-8."""
        done = self.start(*words, **how)
        self.assertEqual(done.returncode, status, done.stdout + done.stderr)
        return done.stdout.decode(), done.stderr.decode()

    def refuses(self, message, *words, **how):
        out, errors = self.check(2, *words, **how)
        self.assertIn(message, errors)
        self.assertEqual(out, "")

    def findings(self, *words, **how):
        done = self.start("--format=json", *words, **how)
        self.assertIn(done.returncode, (0, 1), done.stderr)
        found = json.loads(done.stdout.decode())
        self.assertEqual(done.returncode, 1 if found else 0, done.stderr)
        return found

    def finds(self, expected, *words, **how):
        """`expected` lists findings as "file:line rule"."""
        found = self.findings(*words, **how)
        self.assertEqual([f"{f['file']}:{f['line']} {f['rule']}" for f in found], expected)
