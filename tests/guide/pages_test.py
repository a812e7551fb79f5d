#!/usr/bin/env python3
"""Shows that pages.py finds each kind of stale page, and passes a sound one."""
import tempfile
import unittest
from pathlib import Path

import pages


def console(text, mark=None):
    return (f"<!-- {mark} -->\n" if mark else "") + f"```console\n{text}```\n"


class Pages(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory(prefix="berry-test-")
        self.addCleanup(scratch.cleanup)
        root, folder = Path(scratch.name, "root"), Path(scratch.name, "terminal")
        root.mkdir()
        folder.mkdir()
        self.page = root / "page.md"
        self.terminal = pages.Terminal(folder, root, root)

    def faults(self, text, **options):
        self.page.write_text(text)
        found = [*pages.check_commands(self.page, self.terminal, **options),
                 *pages.check_text(self.page)]
        return sorted(line for line, _ in found)

    def test_output_is_compared(self):
        self.assertEqual(self.faults(console("$ echo a; echo b >&2; false\na\nb\n$ echo $?\n1\n")), [])
        self.assertEqual(self.faults("Text\n\n" + console("$ echo a\nb\n")), [3])
        self.assertEqual(self.faults(console("$ seq 2\n1\n")), [1])
        self.assertEqual(self.faults(console("no command\n")), [1])
        self.assertEqual(self.faults(console("$ exit\n$ true\n")), [1])

    def test_dots_stand_for_lines(self):
        self.assertEqual(self.faults(console("$ seq 5\n1\n...\n5\n")), [])
        self.assertEqual(self.faults(console("$ seq 5\n1\n...\n4\n")), [1])

    def test_only_figures_vary(self):
        self.assertEqual(self.faults(console("$ echo took 12.5\ntook  3\n", "figures vary")), [])
        self.assertEqual(self.faults(console("$ echo took 12.5\nlost 3\n", "figures vary")), [2])

    def test_marks_choose_what_runs(self):
        self.assertEqual(self.faults(console("$ echo a\n", "not run: a reason")), [])
        self.assertEqual(self.faults(console("$ echo a\n", "patched")), [])
        self.assertEqual(self.faults(console("$ echo a\n", "patched"), patched=True), [2])
        self.assertEqual(self.faults(console("$ true\n", "figures varry")), [2])

    def test_a_block_can_be_a_file(self):
        text = "<!-- file: a.txt -->\n```\nhello\n```\n" + console("$ cat a.txt\nhello\n")
        self.assertEqual(self.faults(text), [])

    def test_refresh_rewrites_only_what_changed(self):
        page = console("$ seq 3\n...\n$ echo a\n{}\n") + "1. Item\n   ```console\n   $ echo b\n   {}\n   ```\n"
        self.assertEqual(self.faults(page.format("old", "older"), refresh=True), [])
        self.assertEqual(self.page.read_text(), page.format("a", "b"))

    def test_a_quote_is_in_its_file_and_in_order(self):
        quote = "<!-- quote: tests/guide/pages.py -->\n```\n{}\n...\n{}\n```\n"
        self.assertEqual(self.faults(quote.format("import  argparse", "def main():")), [])
        self.assertEqual(self.faults(quote.format("def main():", "import argparse")), [2])

    def test_links_and_anchors_resolve(self):
        sound = "# The `x` rule\n[a](page.md#the-x-rule) [b](https://example.com) `f[0](1)`\n"
        self.assertEqual(self.faults(sound + "```\nf[0](1)\n```\n"), [])
        self.assertEqual(self.faults(sound + "[`c`](gone.md)\n[d](#gone)\n![e](gone.png)\n"), [3, 4, 5])


if __name__ == "__main__":
    unittest.main()
