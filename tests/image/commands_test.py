#!/usr/bin/env python3
"""Writing and loading images with the program that $BERRY names."""
import os
import resource
import signal
import subprocess
import tempfile
import unittest
from pathlib import Path

BERRY = os.path.abspath(os.environ["BERRY"])
FIRST_VERSION = Path(__file__).resolve().parent / "version1"


class Images(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory(prefix="berry-image-")
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def write(self, name, text):
        (self.folder / name).parent.mkdir(exist_ok=True)
        (self.folder / name).write_bytes(text if isinstance(text, bytes) else text.encode())

    def berry(self, *words, status=0, **options):
        done = subprocess.run([BERRY, *words], cwd=self.folder, capture_output=True, check=False,
                              env=dict(os.environ, BERRY_CHECK_LEAKS="1"), timeout=60, **options)
        self.assertEqual(done.returncode, status, done.stderr)
        return (done.stderr if status else done.stdout).decode()

    def test_compiling_runs_nothing_and_writes_a_out(self):
        self.write("a.be", "print(_argv)")
        self.assertEqual(self.berry("-c", "a.be"), "")
        (self.folder / "a.be").unlink()
        self.assertEqual(self.berry("a.out", "x"), "['a.out', 'x']\n")
        self.assertEqual(self.berry("-e", "compile('a.out', 'file')()"), "[]\n")
        self.assertEqual(self.berry("-", input=(self.folder / "a.out").read_bytes()), "['-']\n")

    def test_locals_stay_locals(self):
        self.write("a.be", "import global var x = 1 print(global.contains('x'))")
        self.berry("-l", "-c", "a.be")
        self.assertEqual(self.berry("a.out"), "false\n")

    def test_imports_look_beside_the_image_and_then_beside_its_source(self):
        self.write("src/outer.be", "import near import far return near + far")
        self.write("src/near.be", "return 'stale '")
        self.write("src/far.be", "return 'far'")
        self.write("lib/near.be", "return 'near '")
        self.berry("-c", "src/outer.be", "-o", "lib/outer.bec")
        self.assertEqual(self.berry("-m", "lib", "-e", "import outer print(outer)"), "near far\n")

    def test_a_failure_leaves_the_old_image_whole(self):
        self.write("good.be", "print('old')")
        self.write("bad.be", "print(nothing)")
        self.write("long.be", "print(1)\n" * 500)
        self.berry("-c", "good.be")
        self.assertIn("bad.be:1:7", self.berry("-c", "bad.be", status=1))

        def fill_disk():
            signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
            resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))
        self.assertIn("cannot write 'a.out'",
                      self.berry("-c", "long.be", status=2, preexec_fn=fill_disk))
        self.assertEqual(self.berry("a.out"), "old\n")
        self.assertEqual(len(list(self.folder.iterdir())), 4)

    def test_the_source_is_never_overwritten(self):
        self.write("a.be", "print(1)")
        self.assertIn("the script itself", self.berry("-c", "a.be", "-o", "./a.be", status=2))
        self.assertIn("No such file", self.berry("-c", "a.be", "-o", "no/a.bec", status=2))
        self.assertEqual((self.folder / "a.be").read_text(), "print(1)")

    def test_no_other_source_is_overwritten(self):
        self.write("one.be", "print(1)")
        self.write("keep.be", "print(2)")
        (self.folder / "link.bec").symlink_to("keep.be")
        for name in "keep.be", "link.bec":
            self.assertEqual(self.berry("-c", "one.be", "-o", name, status=2),
                             f"berry: cannot write '{name}': it would replace a Berry program\n")
        self.assertEqual((self.folder / "keep.be").read_text(), "print(2)")

    def test_an_image_may_be_replaced_whatever_its_name(self):
        for number in 1, 2:
            self.write("one.be", f"print({number})")
            self.berry("-c", "one.be", "-o", "image.be")
            self.assertEqual(self.berry("image.be"), f"{number}\n")

    def test_a_bad_image_is_explained_wherever_it_is_loaded(self):
        image = (FIRST_VERSION / "program.bec").read_bytes()
        for bad, cause in (image[:-9], "damaged"), (image[:7] + b"\2" + image[8:], "newer version"):
            self.write("m.bec", bad)
            self.assertIn(cause, self.berry("m.bec", status=2))
            self.assertIn(cause, self.berry("-e", "import m", status=1))
            self.assertIn(cause, self.berry("-e", "compile('m.bec', 'file')", status=1))

    def test_the_same_source_gives_the_same_bytes_as_ever(self):
        self.write("program.be", (FIRST_VERSION / "program.be").read_bytes())
        self.berry("-c", "program.be")
        self.assertEqual((self.folder / "a.out").read_bytes(),
                         (FIRST_VERSION / "program.bec").read_bytes())

    def test_views_work_without_the_text(self):
        self.write("a.be", "def f(x) return [x] end print(f(1))")
        self.berry("-c", "a.be")
        self.assertIn("[1]\n", self.berry("--trace", "--stats", "a.out"))
        self.assertEqual(self.berry("--replay=a.html", "a.out"), "[1]\n")


if __name__ == "__main__":
    unittest.main()
