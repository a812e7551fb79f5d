#!/usr/bin/env python3
"""Checks each case in cases/ and compares the findings with its comments.

A case is a file, or a folder that is checked as one project. A line that must be reported ends in
`# finds: RULE`, with more rules after commas, or in `# finds: RULE: TEXT` if the message or its
help must hold TEXT. Every other line must be clean. `# flags: ...` in any file gives options.
"""
import re
import sys
import unittest
from pathlib import Path

import linting

CASES = Path(__file__).resolve().parent / "cases"
EXPECTATION = re.compile(r"# finds: ([a-z0-9, -]+)(?:: (.*))?$")
REPORTED_BY_THE_PROGRAM = {"unused-suppression", "invalid-suppression"}


def read_case(case):
    """Returns the options, and a list of (file, line, rule, text)."""
    flags, expected = [], []
    for path in sorted(case.rglob("*.be")) if case.is_dir() else [case]:
        for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
            if line.startswith("# flags:"):
                flags += line.split()[2:]
            match = EXPECTATION.search(line)
            for rule in match[1].split(",") if match else []:
                expected.append((str(path.relative_to(CASES)), number, rule.strip(), match[2] or ""))
    return flags, sorted(expected)


def report(case, flags):
    lines = linting.run("--format=short", *flags, case.name, cwd=CASES).splitlines()
    parts = (re.fullmatch(r"(.*?):(\d+):\d+: (.*) \[(.*)\]", line) for line in lines)
    return sorted((part[1], int(part[2]), part[4], part[3]) for part in parts)


class Cases(unittest.TestCase):
    maxDiff = None

    def test_findings_are_as_the_comments_say(self):
        for case in sorted(CASES.iterdir()):
            with self.subTest(case.name):
                flags, expected = read_case(case)
                found = report(case, flags)
                places = [item[:3] for item in expected]
                self.assertEqual([item for item in found if item[:3] not in places], [])
                self.assertEqual([item[:3] for item in found], places)
                for wanted, finding in zip(expected, found):
                    self.assertIn(wanted[3], finding[3], wanted[:2])

    def test_every_rule_has_a_case(self):
        covered = {item[2] for case in CASES.iterdir() for item in read_case(case)[1]}
        names = {rule["rule"] for rule in linting.rules()}
        self.assertEqual(names - covered, REPORTED_BY_THE_PROGRAM)


if __name__ == "__main__":
    sys.exit(unittest.main())
