#!/usr/bin/env python3
"""Validates SARIF reports against the 2.1.0 schema. Needs `npm install`."""
import os
import shutil
import subprocess
import sys
import unittest

from harness import CLEAN, ERROR, FIXABLE, HERE, CheckCase

SCHEMA_PACKAGE = HERE.parent.parent / "node_modules" / "@microsoft" / "jest-sarif"
SKIPPED = 77


def validate(report):
    return subprocess.run(["node", HERE / "validate_sarif.cjs"], input=report, encoding="utf-8",
                          capture_output=True, timeout=120, check=False)


class Schema(CheckCase):
    def is_valid(self, report):
        done = validate(report)
        self.assertEqual(done.returncode, 0, done.stderr)

    def test_a_report_with_no_results(self):
        self.is_valid(self.check(0, "--format=sarif", self.write("a.be", CLEAN))[0])

    def test_a_report_with_every_part(self):
        self.write("fixable.be", FIXABLE)
        self.write("sub folder/unclosed.be", "def f(\n")
        self.write(os.fsdecode(b"odd:#?[\n\xff.be"), ERROR)
        outside = str(self.folder / self.write("script", ERROR))
        self.is_valid(self.check(2, "--format=sarif", ".", outside, "gone.be")[0])

    def test_the_validator_refuses_a_wrong_report(self):
        report = self.check(1, "--format=sarif", self.write("a.be", ERROR))[0]
        done = validate(report.replace('"startLine": 1', '"startLine": 0'))
        self.assertEqual(done.returncode, 1)
        self.assertIn("startLine", done.stderr)


if __name__ == "__main__":
    if not SCHEMA_PACKAGE.exists() or not shutil.which("node"):
        print("skipped: the SARIF schema comes from npm; install Node.js and run `npm install`")
        sys.exit(SKIPPED)
    unittest.main()
