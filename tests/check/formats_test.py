#!/usr/bin/env python3
"""The five formats of the report."""
import json
import os
import unittest
from urllib.parse import unquote_to_bytes

from harness import CLEAN, ERROR, FIXABLE, WARNING, CheckCase

TYPO = "var total = 1\nprint('é', totl)\n"
ODD_NAME = b'a "b",c:%d\\\n::error::\x1b[31m\xff\xc3\xa9.be'
ODD_SOURCE = b'var m = {"\x1b\\n%\xff": 1, "\x1b\\n%\xff": 2}\nprint(m, nowhere)\n'


class Formats(CheckCase):
    def test_text_shows_the_line_and_ends_in_a_count(self):
        self.write("a.be", TYPO)
        self.write("b.be", WARNING + FIXABLE.replace("f()", "g()"))
        out, errors = self.check(1, ".")
        self.assertRegex(out, r"^a.be:2:12: error: .*'totl'.* \[undeclared-name\]\n")
        self.assertIn("| print('é', totl)\n", out)
        self.assertEqual(out.count("= help: fixable with --fix\n"), 1)
        self.assertEqual(out.splitlines()[-1],
                         "3 findings (1 error, 2 warnings) in 2 files checked; 1 fixable with --fix.")
        self.assertEqual(errors, "")

    def test_colour_only_when_asked_for_or_on_a_terminal(self):
        self.write("a.be", ERROR)
        self.assertNotIn("\x1b", self.check(1, ".")[0])
        self.assertIn("\x1b[", self.check(1, "--color=always", ".")[0])
        self.assertNotIn("\x1b", self.check(1, "--color=always", "--format=json", ".")[0])

    def test_short_is_a_line_each_and_keeps_the_hint(self):
        out, errors = self.check(1, "--format=short", self.write("a.be", TYPO))
        self.assertRegex(out, r"\Aa.be:2:12: error: [^']*'totl'.*'total'.* \[undeclared-name\]\n\Z")
        self.assertEqual(errors, "1 finding (1 error) in 1 file checked.\n")

    def test_json_has_the_promised_fields(self):
        finding, = self.findings(self.write("a.be", TYPO))
        self.assertEqual(finding.pop("message").split("'")[1], "totl")
        self.assertEqual(finding, {"file": "a.be", "line": 2, "column": 12, "end_line": 2,
                                   "end_column": 16, "rule": "undeclared-name", "severity": "error"})

    def test_github(self):
        out, _ = self.check(1, "--format=github", self.write("src/a.be", WARNING))
        self.assertRegex(out, r"\A::warning file=src/a.be,line=2,endLine=2,col=9,endColumn=14,"
                              r"title=berry-check \(unused-local\)::.*'spare'.*\n\Z")

    def test_sarif(self):
        self.write("a.be", FIXABLE)
        log = json.loads(self.check(2, "--format=sarif", str(self.folder / "a.be"), "gone.be")[0])
        run, = log["runs"]
        result, = run["results"]
        self.assertEqual(run["tool"]["driver"]["rules"][result["ruleIndex"]]["id"], "unused-import")
        place = result["locations"][0]["physicalLocation"]
        self.assertEqual(place["artifactLocation"]["uri"], (self.folder / "a.be").as_uri())
        self.assertEqual(place["region"]["startLine"], 2)
        self.assertEqual(len(result["fixes"]), 1)
        self.assertEqual(run["invocations"], [{"executionSuccessful": False}])

    def test_nothing_to_report(self):
        self.write("a.be", CLEAN)
        for name, expected in ("short", ""), ("json", "[]\n"), ("github", ""):
            self.assertEqual(self.check(0, "--format", name, "."), (expected, ""))

    def test_odd_bytes_stay_text(self):
        self.write(os.fsdecode(ODD_NAME), ODD_SOURCE)
        outputs = {name: self.check(1, "--format", name, ".")[0]
                   for name in ("text", "short", "json", "sarif", "github")}
        for name, out in outputs.items():
            self.assertNotIn("\x1b", out, name)
        count = len(json.loads(outputs["json"]))
        self.assertEqual(count, 2)
        self.assertEqual(len(outputs["short"].splitlines()), count)
        self.assertEqual(len(outputs["github"].splitlines()), count)
        self.assertIn('file=a "b"%2Cc%3A%25d\\%0A%3A%3Aerror%3A%3A', outputs["github"])
        self.assertNotIn("\n::", outputs["text"])
        place = json.loads(outputs["sarif"])["runs"][0]["results"][0]["locations"][0]
        self.assertEqual(unquote_to_bytes(place["physicalLocation"]["artifactLocation"]["uri"]),
                         ODD_NAME)


if __name__ == "__main__":
    unittest.main()
