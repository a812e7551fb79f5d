#!/usr/bin/env python3
"""berry-check.ini."""
import re
import unittest

from harness import ERROR, HERE, SAVED_FORMS, WARNING, CheckCase

INI = "berry-check.ini"


class Finding(CheckCase):
    def test_it_is_found_upward_from_the_file_wherever_we_are(self):
        self.write("app/" + INI, "[berry-check]\nglobals = nowhere\n")
        self.write("app/src/a.be", ERROR)
        self.write("b.be", ERROR)
        self.finds(["b.be:1 undeclared-name"], ".")
        self.finds([], "app/src/a.be")
        self.finds([], "a.be", "-", cwd="app/src", typed=ERROR)

    def test_the_nearest_one_alone_applies(self):
        self.write(INI, "globals = nowhere\n")
        self.write("a.be", ERROR + WARNING)
        self.write("sub/" + INI, "ignore = unused-local\n")
        self.write("sub/b.be", ERROR + WARNING)
        self.finds(["a.be:3 unused-local", "sub/b.be:1 undeclared-name"], ".")

    def test_config_replaces_the_search(self):
        self.write(INI, "not even valid\n")
        self.write("ci/strict.ini", "globals = nowhere\nexclude = /old\n")
        self.write("a.be", ERROR)
        self.write("old/a.be", WARNING)
        self.finds([], "--config=ci/strict.ini", ".")

    def test_one_file_sees_the_globals_of_its_project(self):
        self.write(INI, "env = tasmota\n")
        self.write("lib/limits.be", "var limit = 3\n" + WARNING)
        self.write("lib/broken.be", bytes(range(256)))
        self.write("other/" + INI, "")
        self.write("other/b.be", "var nowhere\n")
        self.write("src/a.be", "print(limit)\n" + ERROR)
        self.finds(["src/a.be:2 undeclared-name"], "src/a.be")
        self.finds(["a.be:2 undeclared-name"], ".", cwd="src")


class Keys(CheckCase):
    def test_a_stub_lies_relative_to_the_settings(self):
        self.write("app/" + INI, "env = tasmota, stubs\\host.be\n")
        self.write("app/stubs/host.be", "def beep() end\n")
        self.write("app/a.be", "beep()\ntasmota.delay(1)\n")
        self.finds([], "app")

    def test_the_command_line_overrides(self):
        self.write(INI, "env = tasmota\nignore = unused-local\nglobals = a\nfail-on = error\n")
        self.write("a.be", WARNING + "tasmota.delay(a)\n")
        self.finds([], ".")
        self.finds(["a.be:4 undeclared-name"], "--env=standard", "--globals=b", ".")
        self.assertIn("[unused-local]", self.check(0, "--select=unused-local", ".")[0])
        self.check(1, "--select=unused-local", "--fail-on=warning", ".")

    def test_shared_globals_can_be_turned_off(self):
        self.write(INI, "env = tasmota\nshared-globals = False\n")
        self.write("a.be", "print(limit)\n")
        self.write("b.be", "var limit\n")
        self.finds(["a.be:1 undeclared-name"], ".")

    def test_excludes_yield_to_a_named_file(self):
        self.write(INI, "exclude = build/, *.gen.be, old stuff\n")
        for name in "a.be", "build/a.be", "src/build/a.be", "src/x.gen.be", "old stuff/a.be":
            self.write(name, ERROR)
        self.finds(["a.be:1 undeclared-name"], ".")
        self.finds(["build/a.be:1 undeclared-name"], "build/a.be")

    def test_sections_apply_in_order(self):
        self.write(INI, "ignore = unused-local\n"
                        "[path tests/**, *_test.be]\nextend-select = unused-local\n"
                        "[path: tests/old]\nignore = all\n")
        for name in "a.be", "src/a_test.be", "tests/a.be", "tests/old/a.be":
            self.write(name, WARNING)
        self.finds(["src/a_test.be:2 unused-local", "tests/a.be:2 unused-local"], ".")

    def test_a_section_with_its_own_globals_still_shares(self):
        self.write(INI, "shared-globals = yes\n[path tests]\nglobals = mock\n")
        self.write("a.be", "var limit\nprint(mock)\n")
        self.write("tests/a.be", "print(limit, mock)\n")
        self.finds(["a.be:2 undeclared-name"], ".")

    def test_the_example_in_the_manual_is_valid(self):
        manual = (HERE.parent.parent / "docs" / "berry-check.md").read_text("utf-8")
        self.write(INI, re.search(r"```ini\n(.*?)```", manual, re.S).group(1))
        self.write("stubs/board.be", "")
        self.finds([], self.write("a.be", "tasmota.delay(1)\n"))


class Spelling(CheckCase):
    def test_it_is_read_as_people_save_it(self):
        text = ("; é\n[ berry-check ]  # ours\n  globals = a ; one\n  ignore = \"unused-local\"\n\n"
                "globals:\n\tb,\n\t# none\n\tc d\n")
        for name, save in SAVED_FORMS.items():
            self.write(f"{name}/{INI}", save(text))
            self.write(f"{name}/a.be", WARNING + "print(a, b, c, d, e)\n")
        found = self.findings(".")
        self.assertEqual([(f["line"], f["column"]) for f in found], [(4, 19)] * len(SAVED_FORMS))

    def test_quotes_around_a_list_or_its_items(self):
        self.write("a.be", ERROR)
        self.write("b.be", ERROR)
        for value in '"a.be, b.be"', "'a.be', 'b.be'", '["a.be", "b.be"]', "[ab].be":
            self.write(INI, "exclude = " + value)
            self.finds([], ".")

    def test_long_lines_and_sections_are_not_cut(self):
        names = [f"name_{i}" for i in range(300)]
        folder = "long" * 30
        lines = [f"globals ={' ' * shift}{', '.join(f'{n}_{shift}' for n in names)}\n"
                 for shift in range(12)]
        self.write(INI, f"#{'x' * 500}\n[path {folder}/a.be]\n" + "".join(lines))
        uses = "".join(f"print({name}_{shift})\n" for name in names for shift in range(12))
        self.write(f"{folder}/a.be", uses)
        self.write(f"{folder}/b.be", "print(name_0_0)\n")
        self.finds([f"{folder}/b.be:1 undeclared-name"], ".")

    def test_mistakes_are_errors_with_a_line(self):
        self.write("a.be", ERROR)
        for text, message in [
            ("\n\nglobal = a", ":3: unknown key 'global'; did you mean 'globals'?"),
            ("shared_globals = true", "did you mean 'shared-globals'?"),
            ("colour = red", "the keys are env, "),
            ("ignore =\n  unused-locl", ":2: unknown rule 'unused-locl'; did you mean 'unused-local'?"),
            ("[berry_check]\nenv = tasmota", "did you mean 'berry-check'?"),
            ("[tests/**]", "[path PATTERN]"),
            ("[path a]\nexclude = b", "'exclude' belongs in [berry-check]"),
            ("shared-globals = maybe", "expected 'true' or 'false', not 'maybe'"),
            ("env tasmota", ":1: expected 'key = value' or '[section]', not 'env tasmota'"),
            ("[berry-check] env = tasmota", ":1: expected 'key = value'"),
            (bytes(range(256)), "it is a binary file"),
        ]:
            with self.subTest(message):
                self.write(INI, text)
                self.refuses(message, ".")


if __name__ == "__main__":
    unittest.main()
