#!/usr/bin/env python3
"""Options, exit statuses, and the texts about rules."""
import json
import os
import re
import textwrap
import unittest

from harness import CLEAN, ERROR, HERE, WARNING, CheckCase


class Statuses(CheckCase):
    def test_clean_is_zero(self):
        self.assertEqual(self.check(0, self.write("a.be", CLEAN)),
                         ("No findings in 1 file checked.\n", ""))

    def test_any_finding_is_one(self):
        self.check(1, self.write("a.be", WARNING))

    def test_fail_on_error_still_reports_warnings(self):
        out, _ = self.check(0, "--fail-on", "error", self.write("a.be", WARNING))
        self.assertIn("[unused-local]", out)
        self.check(1, "--fail-on=error", self.write("b.be", ERROR))

    def test_bad_usage_is_two_and_names_the_cause(self):
        self.write("a.be", CLEAN)
        self.refuses("name the files or folders")
        for words, message in [
            ("--colour=never", "unknown option '--colour'"),
            ("--format=xml", "text, short, json, sarif or github"),
            ("--color=pink", "not 'pink'"),
            ("--fail-on=note", "expected 'warning' or 'error', not 'note'"),
            ("--select=unused-locl", "did you mean 'unused-local'?"),
            ("--ignore=zzz", "unknown rule 'zzz'; --list-rules"),
            ("--explain=syntax_error", "did you mean 'syntax-error'?"),
            ("--env=tasmoat", "did you mean 'tasmota'?"),
            ("--env=missing.be", "no such stub file"),
            ("--globals=a.b", "'a.b' is not a name"),
            ("--select=", "needs a value"),
            ("--config=none.ini", "cannot read settings 'none.ini'"),
            ("--diff --format=json", "--diff prints a patch"),
            ("--diff --write-baseline=b", "--diff changes nothing"),
        ]:
            with self.subTest(words):
                self.refuses(message, *words.split(), "a.be")

    @unittest.skipUnless(os.path.exists("/dev/full"), "needs /dev/full")
    def test_a_report_that_cannot_be_written_is_two(self):
        with open("/dev/full", "wb") as full:
            self.assertEqual(self.start(self.write("a.be", CLEAN), stdout=full).returncode, 2)

    def test_version(self):
        self.assertRegex(self.check(0, "--version")[0], r"^berry-check \d+\.\d+\.\d+ ")

    def test_the_manual_has_every_option_of_the_help(self):
        options = set(re.findall(r"--[a-z-]+", self.check(0, "--help")[0]))
        self.assertIn("--write-baseline", options)
        manual = (HERE.parent.parent / "docs" / "berry-check.md").read_text("utf-8")
        self.assertEqual([option for option in options if "`" + option not in manual], [])


class Selecting(CheckCase):
    def test_select_and_ignore(self):
        self.write("a.be", WARNING + ERROR)
        self.finds(["a.be:2 unused-local", "a.be:4 undeclared-name"], "a.be")
        self.finds(["a.be:2 unused-local"], "a.be", "--select", "unused-local")
        self.finds(["a.be:4 undeclared-name"], "--ignore=unused-local", "a.be")
        self.finds([], "--ignore=unused-local", "--ignore=undeclared-name", "a.be")
        self.finds(["a.be:4 undeclared-name"], "--select=default", "--ignore=unused-local", "a.be")

    def test_select_does_not_hide_a_syntax_error(self):
        self.write("a.be", "print(1))\n")
        self.finds(["a.be:1 syntax-error"], "--select=unused-local", "a.be")
        self.finds([], "--ignore=syntax-error", "a.be")


class Hosts(CheckCase):
    def test_globals(self):
        self.finds(["stdin:1 undeclared-name"], "--globals=a,b", "-", typed="print(a, b, c)")
        self.finds([], "--globals=a,b", "--globals=c", "-", typed="print(a, b, c)")

    def test_tasmota_is_suggested_once(self):
        self.write("a.be", "tasmota.delay(1)\nlog('x')\n")
        self.write("b.be", "tasmota.delay(2)\n")
        self.assertEqual(self.check(1, ".")[0].count("--env tasmota"), 1)
        self.assertEqual(self.check(1, "--format=json", ".")[1].count("--env tasmota"), 1)
        self.finds([], "--env", "tasmota", ".")

    def test_tasmota_is_not_suggested_for_other_names(self):
        self.assertNotIn("tasmota", self.check(1, self.write("a.be", ERROR))[0])

    def test_shared_globals(self):
        self.write("a.be", "print(limit)\n")
        self.write("b.be", "var limit = 3\n")
        self.finds(["a.be:1 undeclared-name"], ".")
        self.finds([], "--shared-globals", ".")
        self.finds([], "--env=tasmota", ".")

    def test_a_stub_adds_to_a_built_in_environment_and_is_not_checked(self):
        self.write("host, new.be", "def beep(times) end\n")
        self.write("a.be", "beep(2)\ntasmota.delay(1)\n")
        out, _ = self.check(0, "--env=tasmota", "--env=host, new.be", ".")
        self.assertIn("in 1 file", out)

    def test_a_broken_stub_is_two(self):
        self.write("host.be", "var a\ndef beep(\n")
        self.refuses("host.be:2:", "--env=host.be", self.write("a.be", CLEAN))
        self.refuses("it is a directory", "--env=.", "a.be")


class RuleTexts(CheckCase):
    def test_both_lists_name_the_same_rules(self):
        rules = json.loads(self.check(0, "--list-rules", "--format=json")[0])
        table = self.check(0, "--list-rules")[0].splitlines()
        self.assertEqual([line.split()[:3] for line in table],
                         [[r["rule"], r["severity"], r["default"]] for r in rules])
        self.assertIn("undeclared-name", [r["rule"] for r in rules])

    def test_the_examples_of_explain_do_what_they_say(self):
        for rule in "unused-local", "unused-suppression", "invalid-suppression":
            with self.subTest(rule):
                page = self.check(0, "--explain", rule)[0]
                self.assertTrue(page.startswith(rule + " (warning): "), page)
                wrong, right = re.search(r"\nWrong:\n(.*)\nRight:\n(.*)\nOn ", page, re.S).groups()
                found = self.findings("-", typed=textwrap.dedent(wrong))
                self.assertIn(rule, [finding["rule"] for finding in found])
                self.finds([], "-", typed=textwrap.dedent(right))


if __name__ == "__main__":
    unittest.main()
