#!/usr/bin/env python3
"""Tries the examples of every rule, and checks that docs/rules.md says what the table says.

With --refresh it writes docs/rules.md instead.
"""
import re
import sys
import tempfile
import textwrap
import unittest
from pathlib import Path

import linting

PAGE = linting.PROJECT / "docs" / "rules.md"
EXPLANATION = re.compile(r".*?\n\n(?P<text>.*?)\n\nWrong:\n\n(?P<wrong>.*?)\nRight:\n\n"
                         r"(?P<right>.*?)\n(?P<default>\S[^\n]*)\n"
                         r"(?:The examples need --env=(?P<environment>\w+)\.\n)?", re.S)
HEAD = """\
# Rules

<!-- Made from analyzer/rules/table.def by `tests/lint/table_test.py --refresh`. -->

`berry-check --explain=RULE` prints the same text. A default of `strict` or `32-bit` means on where
the [environment](environments.md) says that of its host, as `tasmota` does.

| Rule | Severity | Default | Reports |
| --- | --- | --- | --- |
"""


def described_rules():
    for rule in linting.rules():
        parts = EXPLANATION.fullmatch(linting.run("--explain", rule["rule"])).groupdict()
        yield {**rule, "text": parts["text"], "environment": parts["environment"] or "standard",
               "wrong": textwrap.dedent(parts["wrong"]), "right": textwrap.dedent(parts["right"])}


def page(rules):
    text = HEAD
    for rule in rules:
        summary = rule["summary"].replace("|", "\\|")
        text += "| [{rule}](#{rule}) | {severity} | {default} | ".format(**rule) + summary + " |\n"
    for rule in rules:
        where = "" if rule["environment"] == "standard" else f", with `--env={rule['environment']}`"
        text += ("\n## {rule}\n\n{summary}.\n\n{text}\n\nWrong{where}:\n\n```berry\n{wrong}```\n\n"
                 "Right:\n\n```berry\n{right}```\n").format(where=where, **rule)
    return text


def write_example(folder, example):
    """An example names the other files that it needs in comments."""
    folder.mkdir(parents=True)
    (folder / "example.be").write_text(example)
    for name, text in re.findall(r"^# (\S+\.be) holds(?: only)?: (.*)", example, re.M):
        (folder / name).write_text(text)


def rules_found(rules, side):
    """For each rule, those that report its example. Examples share a run where they can."""
    found = {rule["rule"]: [] for rule in rules}
    with tempfile.TemporaryDirectory() as root:
        runs = {}
        for rule in rules:
            options = ["--env", rule["environment"]]
            if rule["default"] == "off":
                options += ["--select", rule["rule"]]
            run = "standard" if options == ["--env", "standard"] else rule["rule"]
            runs[run] = options
            write_example(Path(root, run, rule["rule"]), rule[side])
        for run, options in runs.items():
            for finding in linting.findings(*options, run, cwd=root):
                found[Path(finding["file"]).parent.name].append(finding["rule"])
    return found


class Table(unittest.TestCase):
    maxDiff = None

    @classmethod
    def setUpClass(cls):
        cls.rules = list(described_rules())

    def test_each_wrong_example_gives_one_finding(self):
        expected = {rule["rule"]: [rule["rule"]] for rule in self.rules}
        expected["invalid-suppression"].insert(0, "unused-local")  # which it fails to silence
        self.assertEqual(rules_found(self.rules, "wrong"), expected)

    def test_the_right_examples_are_clean(self):
        self.assertEqual(rules_found(self.rules, "right"), {rule["rule"]: [] for rule in self.rules})

    def test_names_are_distinct_and_kebab_case(self):
        names = [rule["rule"] for rule in self.rules]
        self.assertEqual(len(names), len(set(names)))
        for name in names:
            self.assertRegex(name, r"^[a-z]+(-[a-z]+)*$")

    def test_the_page_is_current(self):
        self.assertEqual(PAGE.read_text(), page(self.rules), "run table_test.py --refresh")


if __name__ == "__main__":
    if sys.argv[1:] == ["--refresh"]:
        PAGE.write_text(page(list(described_rules())))
    else:
        unittest.main()
