#!/usr/bin/env python3
"""--fix and --diff."""
import os
import random
import shutil
import subprocess
import unittest

from harness import ERROR, FIXABLE, FIXED, SAVED_FORMS, WARNING, CheckCase, needs_permissions


class Fix(CheckCase):
    def test_what_is_fixed_no_longer_fails(self):
        out, _ = self.check(0, "--fix", self.write("a.be", FIXABLE))
        self.assertEqual(out, "No findings in 1 file checked; 1 fixed.\n")
        self.assertEqual(self.read("a.be"), FIXED.encode())
        self.assertEqual(os.listdir(self.folder), ["a.be"])

    def test_what_shares_the_line_keeps_its_place(self):
        source = "def f(a)\n    import json # later\n    if a import math else print(1) end\nend\n"
        self.check(0, "--fix", self.write("a.be", source))
        self.assertEqual(self.read("a.be"), b"def f(a)\n    # later\n    if a else print(1) end\nend\n")

    def test_what_is_left_is_reported_at_its_new_line(self):
        self.finds(["a.be:4 undeclared-name"], "--fix", self.write("a.be", FIXABLE + ERROR))

    def test_a_file_without_safe_fixes_is_not_touched(self):
        for name, text in [("suggested.be", "var total = 1\nprint(totl)\nprint (total)\n"),
                           ("broken.be", FIXABLE + "print(1))\n"),
                           ("silenced.be", FIXABLE.replace("json", "json # berry-check: ignore"))]:
            with self.subTest(name):
                before = (self.folder / self.write(name, text)).stat()
                self.assertIn(self.start("--fix", name).returncode, (0, 1))
                self.assertEqual(self.read(name), text.encode())
                self.assertEqual((self.folder / name).stat().st_ino, before.st_ino)

    def test_encoding_and_line_ends_are_kept(self):
        forms = dict(SAVED_FORMS, latin1=lambda text: text.encode("latin-1", "replace"),
                     mixed=lambda text: text.replace("\n", "\r\n", 1).encode())
        for name, save in forms.items():
            self.write(name + ".be", save("# é😀\n" + FIXABLE))
        self.check(0, "--fix", ".")
        for name, save in forms.items():
            self.assertEqual(self.read(name + ".be"), save("# é😀\n" + FIXED), name)

    def test_permissions_and_links_are_kept(self):
        target = self.folder / self.write("real/script", FIXABLE)
        target.chmod(0o751)
        (self.folder / "a.be").symlink_to("real/script")
        self.check(0, "--fix", ".")
        self.assertTrue((self.folder / "a.be").is_symlink())
        self.assertEqual((target.read_text(), target.stat().st_mode & 0o777), (FIXED, 0o751))

    @needs_permissions
    def test_a_file_that_cannot_be_replaced_keeps_its_finding(self):
        (self.folder / self.write("a.be", FIXABLE)).chmod(0o444)
        self.write("b.be", FIXABLE)
        out, errors = self.check(2, "--fix", ".")
        self.assertIn("cannot fix 'a.be': Permission denied", errors)
        self.assertIn("a.be:2:", out)
        self.assertEqual((self.read("a.be"), self.read("b.be")), (FIXABLE.encode(), FIXED.encode()))

    def test_only_the_files_asked_for_are_fixed(self):
        self.write("berry-check.ini", "")
        self.write("b.be", FIXABLE)
        self.check(0, "--fix", self.write("a.be", FIXABLE))
        self.assertEqual(self.read("b.be"), FIXABLE.encode())

    def test_standard_input_goes_to_standard_output(self):
        out, errors = self.check(1, "--fix", "-", typed=FIXABLE + ERROR)
        self.assertEqual(out, FIXED + ERROR)
        self.assertIn("stdin:4:7: error", errors)


class Diff(CheckCase):
    def test_it_prints_a_patch_and_changes_nothing(self):
        out, errors = self.check(1, "--diff", "--fix", self.write("src/a.be", FIXABLE))
        self.assertEqual(out, "--- a/src/a.be\n+++ b/src/a.be\n@@ -1,4 +1,3 @@\n"
                              " def f()\n-    import json\n     return 1\n end\n")
        self.assertIn("would fix 1 finding and leave 0", errors)
        self.assertEqual(self.read("src/a.be"), FIXABLE.encode())

    def test_findings_without_fixes_still_fail(self):
        self.assertEqual(self.check(1, "--diff", self.write("a.be", WARNING))[0], "")
        self.assertEqual(self.check(0, "--diff", self.write("a.be", FIXED))[0], "")

    def test_utf16_is_shown_as_text_with_a_note(self):
        out, errors = self.check(1, "--diff", self.write("a.be", SAVED_FORMS["utf16be"](FIXABLE)))
        self.assertIn("-    import json\n", out)
        self.assertIn("UTF-16", errors)

    @unittest.skipUnless(shutil.which("patch"), "needs patch")
    def test_patch_gives_what_fix_gives(self):
        chance = random.Random(1)
        pieces = ["def f{}()\n    import json\nend\n", "def f{}() import json return 1 end\n",
                  "def f{}()\n  import json\n  import math\n  return 2\nend\n", "print({})\n", "\n",
                  "print({})\n" * 3]
        names = [f"{i}.be" for i in range(60)] + ["two words.be", 'odd"\t\\é.be']
        for name in names:
            lines = [chance.choice(pieces).replace("{}", str(i)) for i in range(chance.randrange(12))]
            lines.insert(chance.randrange(len(lines) + 1), chance.choice(pieces[:3]).format("x"))
            content = SAVED_FORMS[chance.choice(["plain", "bom", "crlf", "cr", "unended"])]("".join(lines))
            self.write("patched/" + name, content)
            self.write("fixed/" + name, content)
        patch = self.start("--diff", str(self.folder / "patched"), cwd="patched").stdout
        self.assertEqual(patch.count(b"\n+++ "), len(names))
        subprocess.run(["patch", "-p1", "--silent", "--fuzz=0"], input=patch,
                       cwd=self.folder / "patched", timeout=60, check=True)
        self.check(0, "--fix", "fixed")
        for name in names:
            self.assertEqual(self.read("patched/" + name), self.read("fixed/" + name), name)


if __name__ == "__main__":
    unittest.main()
