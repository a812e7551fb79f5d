#!/usr/bin/env python3
"""--write-baseline and --baseline."""
import os
import shutil
import unittest

from harness import ERROR, FIXABLE, HERE, SAVED_FORMS, WARNING, CheckCase


class Baseline(CheckCase):
    def setUp(self):
        super().setUp()
        self.write("app/src/a.be", ERROR + WARNING)
        _, errors = self.check(0, "--write-baseline=known", ".", cwd="app")
        self.assertIn("recorded 2 findings in 'known'", errors)

    def is_left(self, expected, source):
        self.write("app/src/a.be", source)
        self.finds(expected, "--baseline=known", ".", cwd="app")

    def test_recorded_findings_are_counted_but_do_not_fail(self):
        out, _ = self.check(0, "--baseline=known", ".", cwd="app")
        self.assertEqual(out, "No findings in 1 file checked; 2 in the baseline.\n")

    def test_entries_survive_moving_and_respacing(self):
        self.is_left([], "\n# new\n" + WARNING.replace("    var spare = 1", "\tvar spare=1")
                     + "print(2)\n" + ERROR)

    def test_entries_survive_another_folder(self):
        (self.folder / "app").rename(self.folder / "moved")
        self.finds([], "--baseline=moved/known", str(self.folder / "moved"))
        self.finds([], "--baseline=../known", "a.be", cwd="moved/src")

    def test_a_baseline_may_lie_beside_the_code(self):
        (self.folder / "ci").mkdir()
        self.check(0, "--write-baseline=ci/known", "app")
        self.finds([], "--baseline=../ci/known", "src", cwd="app")

    def test_of_two_equal_findings_the_new_one_is_reported(self):
        other = WARNING.replace("f()", "g()")
        self.is_left(["src/a.be:6 unused-local"], ERROR + WARNING + other)
        self.is_left(["src/a.be:3 unused-local"], ERROR + other + WARNING)

    def test_a_new_finding_does_not_take_the_place_of_a_mended_one(self):
        self.is_left(["src/a.be:1 undeclared-name"], "print(elsewhere)\n" + WARNING)

    def test_entries_are_for_their_own_file(self):
        self.write("app/src/b.be", ERROR)
        self.is_left(["src/b.be:1 undeclared-name"], WARNING)

    def test_repeated_findings_are_counted(self):
        self.write("app/src/a.be", "print(1, a)\n" * 3)
        self.check(0, "--write-baseline=known", "--baseline=known", ".", cwd="app")
        self.is_left([], "print(1, a)\n" * 3)
        self.is_left(["src/a.be:4 undeclared-name"], "print(1, a)\n" * 4)

    def test_odd_bytes_and_long_lines(self):
        self.write(os.fsdecode(b"app/\t%\n\xff.be"), b"print('\t\xff\x01%', a" + b", a" * 200 + b")")
        self.check(0, "--write-baseline=app/known", "app", "-", typed=ERROR)
        self.read("app/known").decode("utf-8")
        self.finds([], "--baseline=app/known", "app", "-", typed=ERROR)

    def test_both_files_may_be_saved_another_way(self):
        text = self.read("app/known").decode()
        for name, save in SAVED_FORMS.items():
            with self.subTest(name):
                self.write("app/known", save(text))
                self.is_left([], save(ERROR + WARNING))

    def test_recorded_findings_are_not_fixed(self):
        self.write("app/src/a.be", FIXABLE)
        self.check(0, "--write-baseline=app/known", "app")
        self.check(0, "--baseline=app/known", "--fix", "app")
        self.assertEqual(self.read("app/src/a.be"), FIXABLE.encode())

    def test_a_file_that_we_cannot_trust_is_refused(self):
        good = self.read("app/known")
        for content, message in [
            (good.replace(b"baseline 1", b"baseline 2"), "has version 2, but this release reads"),
            (good[:-5], "known:3: the baseline is damaged"),
            (good + b"<<<<<<< HEAD\n", "known:4: the baseline is damaged"),
            (b"", "is not a baseline"),
            (b"[]", "is not a baseline"),
            (b"berry-check baseline \n1", "is not a baseline"),
        ]:
            with self.subTest(message):
                self.refuses(message, "--baseline", self.write("known", content), "app")
        self.refuses("cannot read baseline 'gone'", "--baseline=gone", "app")

    def test_writing_loses_nothing(self):
        good = self.read("app/known")
        self.refuses("it would be incomplete", "--write-baseline=app/known", "gone")
        self.refuses("will not overwrite", "--write-baseline", "app/src/a.be", "app")
        self.refuses("cannot write baseline", "--write-baseline=no/such/folder", "app")
        self.assertEqual(self.read("app/known"), good)
        self.assertEqual(self.read("app/src/a.be"), (ERROR + WARNING).encode())


class StoredFormat(CheckCase):
    def test_version_1_is_still_read(self):
        """The fixture stands for baselines in users' projects: never write it again."""
        shutil.copytree(HERE / "fixtures" / "baseline_1", self.folder / "old")
        self.assertEqual(len(self.findings("old")), 4)
        self.finds(["old/src/old code.be:2 unused-local"], "--baseline=old/known", "old")


if __name__ == "__main__":
    unittest.main()
