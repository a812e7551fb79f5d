#!/usr/bin/env python3
"""Which files are checked, and what happens to those that cannot be."""
import os
import unittest

from harness import CLEAN, ERROR, SAVED_FORMS, CheckCase, needs_permissions


class Search(CheckCase):
    def files(self, *words, **how):
        return [finding["file"] for finding in self.findings(*words, **how)]

    def test_folders_are_searched_in_sorted_order(self):
        for name in "z.be", "lib/deep/b.be", "a.be", "lib/a.be", "notes.txt", "a.bec", "x.be/y.be":
            self.write(name, ERROR)
        self.assertEqual(self.files("."), ["a.be", "lib/a.be", "lib/deep/b.be", "x.be/y.be", "z.be"])
        self.assertEqual(self.files("z.be", "./lib//"), ["lib/a.be", "lib/deep/b.be", "z.be"])
        self.assertEqual(self.files("../a.be", "deep", cwd="lib"), ["../a.be", "deep/b.be"])

    def test_hidden_names_are_checked_only_when_named(self):
        for name in ".git/a.be", "._b.be", "script":
            self.write(name, ERROR)
        self.assertIn("found no .be files", self.check(0, ".")[1])
        self.assertEqual(self.files(".git", "._b.be", "script"), ["._b.be", ".git/a.be", "script"])

    def test_a_file_is_checked_once(self):
        self.write("b.be", ERROR)
        (self.folder / "a.be").symlink_to("b.be")
        self.assertEqual(self.files(".", "b.be", "./b.be"), ["b.be"])

    def test_links_to_folders_are_followed_only_when_named(self):
        self.write("src/a.be", ERROR)
        (self.folder / "src/loop").symlink_to("..")
        (self.folder / "src/loop.be").symlink_to("..")
        (self.folder / "other").symlink_to("src")
        self.assertEqual(self.files("."), ["src/a.be"])
        self.assertEqual(self.files("other"), ["other/a.be"])

    def test_a_pipe_in_a_folder_does_not_block(self):
        os.mkfifo(self.folder / "pipe.be")
        self.assertEqual(self.files(".", self.write("a.be", ERROR)), ["a.be"])

    def test_a_name_may_start_with_a_dash(self):
        self.assertEqual(self.files("--", self.write("--fix", ERROR)), ["--fix"])

    def test_a_syntax_error_does_not_stop_the_rest(self):
        self.write("a.be", "print(1))\n")
        self.write("b.be", ERROR)
        self.finds(["a.be:1 syntax-error", "b.be:1 undeclared-name"], ".")

    def test_source_is_read_as_people_save_it(self):
        for name, save in SAVED_FORMS.items():
            self.write(name + ".be", save("# é\nprint('é😀', nowhere)\n"))
        self.write("empty.be", "")
        places = [(f["line"], f["column"], f["end_column"]) for f in self.findings(".")]
        self.assertEqual(places, [(2, 13, 20)] * len(SAVED_FORMS))


class Unreadable(CheckCase):
    def goes_on_after(self, *messages, words=(".",)):
        self.write("z.be", ERROR)
        out, errors = self.check(2, "--format=short", *words)
        self.assertIn("z.be:1:7: error", out)
        for message in messages:
            self.assertIn(message, errors)

    def test_a_missing_path(self):
        self.goes_on_after("cannot read 'gone.be': No such file", words=("gone.be", "z.be"))

    def test_broken_links(self):
        (self.folder / "a.be").symlink_to("gone")
        (self.folder / "b.be").symlink_to("b.be")
        self.goes_on_after("cannot read 'a.be'", "cannot read 'b.be'")

    def test_a_binary_file(self):
        self.write("a.be", bytes(range(256)))
        self.goes_on_after("cannot read 'a.be': it is a binary file")

    @needs_permissions
    def test_forbidden_files_and_folders(self):
        self.write("locked/a.be", CLEAN)
        (self.folder / self.write("a.be", CLEAN)).chmod(0)
        (self.folder / "locked").chmod(0)
        self.goes_on_after("'a.be': Permission denied", "'locked': Permission denied")


if __name__ == "__main__":
    unittest.main()
