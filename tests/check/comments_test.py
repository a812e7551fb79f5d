#!/usr/bin/env python3
"""Comments that silence findings. Each case states what is left after `-- gives`."""
import re
import textwrap
import unittest

from harness import SAVED_FORMS, CheckCase


class Comments(CheckCase):
    def holds(self, text, *words):
        text = textwrap.dedent(text)
        expected = [(number, rule) for number, line in enumerate(text.split("\n"), 1)
                    for rule in "".join(re.findall(r"-- gives (.*)", line)).split()]
        found = self.findings("-", *words, typed=text)
        self.assertEqual([(f["line"], f["rule"]) for f in found], expected)
        return [f["message"] for f in found]

    def test_at_the_end_of_a_line(self):
        self.holds("""
            print(a, b)  # berry-check: ignore undeclared-name
            print(c)     # -- gives undeclared-name
            print(d)     #berry-check:ignore
            print(e)     # from the host  # berry-check: ignore undeclared-name -- a reason
            print(f #- berry-check: ignore undeclared-name -#)
            print(g)     # berry-check: ignore[undeclared-name]
            print(h, "# berry-check: ignore")  # -- gives undeclared-name
            def i() import json end print(j)  # berry-check: ignore unused-import, undeclared-name
            """)

    def test_alone_it_reaches_the_next_line_of_code(self):
        self.holds("""
            # berry-check: ignore undeclared-name
            # berry-check: ignore unused-import

            #- two
               lines -#
            def f() import json end print(a)
            print(b)  # -- gives undeclared-name
            # berry-check: ignore undeclared-name -- gives unused-suppression
            """)

    def test_a_block(self):
        self.holds("""
            print(a)  # -- gives undeclared-name
            # berry-check: disable undeclared-name, unused-local
            print(b)
            # berry-check: enable undeclared-name
            print(c)  # -- gives undeclared-name
            def f() var spare = 1 end
            # berry-check: enable
            def g() var spare = 1 end  # -- gives unused-local
            # berry-check: disable
            print(d)
            """)

    def test_the_whole_file_wherever_it_stands(self):
        self.holds("""
            print(a)
            # berry-check: ignore-file undeclared-name
            def f() var spare = 1 end  # -- gives unused-local
            """)

    def test_those_that_silence_nothing(self):
        self.holds("""
            print(1)  # berry-check: ignore -- gives unused-suppression
            print(a)  # berry-check: ignore undeclared-name, unused-local -- gives unused-suppression
            print(2)  # berry-check: ignore unused-local, unused-suppression
            # berry-check: disable undeclared-name
            # berry-check: disable undeclared-name -- gives unused-suppression
            print(b)
            # berry-check: ignore-file unused-import -- gives unused-suppression
            """)

    def test_a_rule_that_did_not_run_is_given_the_benefit(self):
        self.holds("print(1)  # berry-check: ignore unused-local", "--ignore=unused-local")

    def test_wrong_ones_offer_the_nearest_word(self):
        messages = self.holds("""
            # berry-check: ignore unused-locl -- gives invalid-suppression
            # berry-check: ignor unused-local -- gives invalid-suppression
            # berry-check: enable unused-local -- gives invalid-suppression
            # berry-check: ignore-file because -- gives invalid-suppression
            # berry-check: -- gives invalid-suppression
            """)
        self.assertIn("did you mean 'unused-local'?", messages[0])
        self.assertIn("did you mean 'ignore'?", messages[1])

    def test_a_missing_colon_is_reported_before_a_directive(self):
        messages = self.holds("""
            print(zz)  # berry-check ignore undeclared-name -- gives undeclared-name invalid-suppression
            # berry-check disable -- gives invalid-suppression
            # berry-check enable -- gives invalid-suppression
            #- berry-check ignore-file -#  # -- gives invalid-suppression
            # a reason  # berry-check : ignore -- gives invalid-suppression
            # berry-check ignores this line
            # berry-check
            # berry-checkignore
            # we let berry-check ignore it
            print(a)  # berry-check is wrong here  # berry-check: ignore
            """)
        self.assertIn("write 'berry-check: ignore'", messages[1])

    def test_a_syntax_error_must_be_named(self):
        self.holds("# berry-check: ignore-file\nprint(1)) # -- gives syntax-error")
        self.holds("# berry-check: ignore-file syntax-error\nprint(1))")

    def test_any_line_end_and_encoding(self):
        text = "# berry-check: ignore\nprint(a)\nprint(b)\nprint(c) # berry-check: ignore\n"
        for name, save in SAVED_FORMS.items():
            self.write(name + ".be", save(text))
        self.finds([f"{name}.be:3 undeclared-name" for name in sorted(SAVED_FORMS)], ".")


if __name__ == "__main__":
    unittest.main()
