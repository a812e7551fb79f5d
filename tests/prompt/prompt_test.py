#!/usr/bin/env python3
"""The prompt of `berry`, on a pseudo-terminal and on a pipe.

Usage: BERRY=build/berry prompt_test.py
"""
import fcntl
import os
import pty
import select
import subprocess
import tempfile
import termios
import unittest
from pathlib import Path

BERRY = os.path.abspath(os.environ.get("BERRY", "build/berry"))
PATIENCE = 30
CTRL_C, CTRL_D, UP, LEFT = "\x03", "\x04", "\x1b[A", "\x1b[D"


class Terminal:
    """A `berry` that has a terminal to itself."""

    def __init__(self, words, environment):
        self.keyboard, self.screen = pty.openpty()
        self.process = subprocess.Popen(
            [BERRY, *words], stdin=self.screen, stdout=self.screen, stderr=self.screen,
            env=environment, start_new_session=True,
            preexec_fn=lambda: fcntl.ioctl(0, termios.TIOCSCTTY, 0))
        self.unread = b""

    def close(self):
        self.process.kill()
        self.process.wait()
        os.close(self.keyboard)
        os.close(self.screen)

    def type(self, keys):
        os.write(self.keyboard, keys.encode())

    def await_text(self, text):
        """Gives all that was shown up to and including `text`."""
        while text.encode() not in self.unread:
            if not select.select([self.keyboard], [], [], PATIENCE)[0]:
                raise AssertionError(f"{text!r} never came; there was {self.unread!r}")
            self.unread = (self.unread + os.read(self.keyboard, 4096)).replace(b"\r", b"")
        before, found, self.unread = self.unread.partition(text.encode())
        return (before + found).decode()

    def enter(self, keys, sign="> "):
        """Gives what the line printed, without its own echo."""
        self.type(keys + "\r")
        return self.await_text("\n" + sign).partition("\n")[2][:-len(sign)]

    def leave(self):
        self.type(CTRL_D)
        return self.process.wait(PATIENCE)


class OnTerminal(unittest.TestCase):
    def setUp(self):
        home = tempfile.TemporaryDirectory(prefix="berry-test-")
        self.addCleanup(home.cleanup)
        self.home = Path(home.name)

    def start(self, *words, first="\n> ", **variables):
        environment = dict(os.environ, HOME=str(self.home), TERM="xterm", LC_ALL="C", NO_COLOR="1",
                           BERRY_CHECK_LEAKS="1")
        environment.pop("BERRY_HISTORY", None)
        terminal = Terminal(words, {**environment, **variables})
        self.addCleanup(terminal.close)
        terminal.await_text(first)
        return terminal

    def test_values_are_echoed_and_globals_last(self):
        terminal = self.start()
        self.assertEqual(terminal.enter("x = 6"), "")
        self.assertEqual(terminal.enter("x * 7"), "42\n")
        self.assertEqual(terminal.enter("str(x)"), "'6'\n")
        self.assertEqual(terminal.enter("nil"), "")
        self.assertEqual(terminal.leave(), 0)

    def test_an_open_block_asks_for_more(self):
        terminal = self.start()
        terminal.enter("def twice(n)", ">> ")
        terminal.enter("\treturn [n,", ">> ")
        terminal.enter("n]", ">> ")
        terminal.enter("end")
        self.assertEqual(terminal.enter("twice(4)"), "[4, 4]\n")

    def test_an_error_shows_its_source_and_the_prompt_goes_on(self):
        terminal = self.start()
        terminal.enter("def half(n) return n / 0 end")
        shown = terminal.enter("half(3)")
        self.assertIn("  stdin:1:20: in half(n=3)\n    def half(n) return n / 0 end\n", shown)
        self.assertEqual(terminal.leave(), 0)

    def test_errors_are_coloured_unless_no_color_is_set(self):
        self.assertIn("\x1b[1;31m", self.start(NO_COLOR="").enter("1 / 0"))
        self.assertNotIn("\x1b[1;31m", self.start().enter("1 / 0"))

    def test_a_line_can_be_edited_in_any_locale(self):
        self.assertEqual(self.start().enter(f"'é日'{LEFT}{LEFT}x"), "'éx日'\n")

    def test_ctrl_c_stops_a_loop_that_catches_everything(self):
        terminal = self.start()
        terminal.type("n = 0 print('go' + 'ing') while true try n += 1 except .. end end\r")
        terminal.await_text("going\n")
        terminal.type(CTRL_C)
        self.assertIn("stdin:1:", terminal.await_text("keyboard_interrupt: interrupted\n> "))
        self.assertEqual(terminal.enter("n >= 0"), "true\n")

    def test_ctrl_c_drops_what_was_typed(self):
        terminal = self.start()
        terminal.enter("if true", ">> ")
        terminal.type("print(")
        terminal.await_text("print(")
        for _ in range(3):
            terminal.type(CTRL_C)
            terminal.await_text("\n> ")
        self.assertEqual(terminal.enter("1 + 1"), "2\n")

    def test_tab_completes_globals_members_and_modules(self):
        terminal = self.start()
        terminal.enter("class Lamp var brightness def init() self.brightness = 9 end end")
        terminal.enter("kitchen = Lamp()")
        self.assertEqual(terminal.enter("kit\t.bri\t"), "9\n")
        terminal.enter("import mat\t")
        self.assertEqual(terminal.enter("math.sqr\t(49)"), "7\n")

    def test_tab_lists_the_choices(self):
        terminal = self.start()
        terminal.enter("l = []")
        terminal.type("l.re\t")
        self.assertRegex(terminal.await_text("> l.re"), r"remove +resize +reverse")

    def test_history_is_kept_across_runs(self):
        first, second = self.start(), self.start()
        first.enter("'first run'")
        second.enter("'second run'")
        third = self.start()
        self.assertEqual(third.enter(UP + UP), "'first run'\n")
        self.assertEqual((self.home / ".berry_history").stat().st_mode & 0o077, 0)

    def test_history_can_be_moved_or_switched_off(self):
        self.start(BERRY_HISTORY=str(self.home / "moved")).enter("1")
        terminal = self.start(BERRY_HISTORY="")
        terminal.enter("2")
        self.assertEqual(terminal.enter(UP), "2\n")
        self.assertEqual([file.name for file in self.home.iterdir()], ["moved"])

    def test_a_file_that_is_no_history_is_left_alone(self):
        notes = self.home / "notes"
        notes.write_text("my notes\n")
        self.start(BERRY_HISTORY=str(notes)).enter("1")
        self.assertEqual(notes.read_text(), "my notes\n")

    def test_input_reads_from_the_terminal(self):
        terminal = self.start()
        terminal.type("input('na' + 'me? ')\r")
        terminal.await_text("name? ")
        self.assertEqual(terminal.enter("Ada"), "'Ada'\n")

    def test_ctrl_d_may_be_typed_while_code_runs(self):
        terminal = self.start()
        terminal.type("import os print('bu' + 'sy') os.system('sleep 0.3')\r")
        terminal.await_text("busy")
        self.assertEqual(terminal.leave(), 0)

    def test_the_terminal_is_left_as_it_was(self):
        terminal = self.start()
        terminal.type("import os os.exit(3)\r")
        self.assertEqual(terminal.process.wait(PATIENCE), 3)
        wanted = termios.ICANON | termios.ECHO
        self.assertEqual(termios.tcgetattr(terminal.keyboard)[3] & wanted, wanted)


class OnPipe(unittest.TestCase):
    def converse(self, typed, *words):
        done = subprocess.run([BERRY, "-i", *words], input=typed, capture_output=True, check=False,
                              encoding="utf-8", timeout=PATIENCE,
                              env=dict(os.environ, BERRY_CHECK_LEAKS="1"))
        return done.returncode, done.stdout.partition("\n")[2], done.stderr

    def test_it_is_plain(self):
        self.assertEqual(self.converse("x = 1\nif x\n\tprint('a')\nend\n'\\n' .. x"),
                         (0, "> > >> >> a\n> '\\n1'\n\n", ""))

    def test_an_error_ends_only_its_entry(self):
        status, out, errors = self.converse("1 +* 2\nnowhere\n[].pop()\n7\n")
        self.assertEqual((status, out), (0, "> > > > 7\n> \n"))
        self.assertRegex(errors, r"(?s)stdin:1:4: error.*'nowhere'.*index_error")

    def test_a_block_left_open_is_reported(self):
        self.assertIn("'if' has no matching 'end'", self.converse("if true\nprint(1)\n")[2])

    def test_what_is_still_being_typed_is_not_blamed(self):
        for opening in "for i : 1..3", "class A def f()", "try", "run([def ()":
            self.assertEqual(self.converse(opening + "\nif i = 2\n")[2],
                             "stdin:2:6: error: '=' cannot stand in a condition\n"
                             "    2 | if i = 2\n"
                             "      |      ^\n"
                             "      = help: compare with '=='; to assign here, use ':='\n")

    def test_the_commands_of_other_prompts_are_explained(self):
        leave = "to leave, press Ctrl-D, or write 'import os os.exit()'"
        use = "type Berry code to run it, or Ctrl-D to leave; 'berry --help' lists the options"
        for typed, advice in (("exit", leave), (" quit()", leave), ("exit(1)", leave),
                              ("help", use), ("help(print)", use)):
            self.assertEqual(self.converse(typed + "\n")[2].partition("= help: ")[2], advice + "\n")
        self.assertEqual(self.converse("help = 1\nhelp\n"), (0, "> > 1\n> \n", ""))

    def test_a_tostring_that_raises_is_reported(self):
        status, out, errors = self.converse("class A def tostring() raise 'no' end end\nA()\n1\n")
        self.assertEqual((status, out), (0, "> > > 1\n> \n"))
        self.assertIn("in A.tostring", errors)

    def test_it_follows_code_that_failed(self):
        self.assertEqual(self.converse("x\n", "-e", "x = 5 raise 'oops'")[:2], (0, "> 5\n> \n"))

    def test_it_does_not_follow_an_exit_or_a_missing_script(self):
        self.assertEqual(self.converse("1\n", "-e", "import os os.exit(4)")[:2], (4, ""))
        self.assertEqual(self.converse("1\n", "absent.be")[:2], (2, ""))

    def test_a_long_block(self):
        typed = "def f()\n  var n = 0\n" + "  n += 1\n" * 20000 + "  return n\nend\nf()\n"
        self.assertTrue(self.converse(typed)[1].endswith("> 20000\n> \n"))


if __name__ == "__main__":
    unittest.main()
