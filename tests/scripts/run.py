#!/usr/bin/env python3
"""Runs Berry scripts and compares what they print with what they should.

tests/README.md says how to write a case.
"""
import argparse
import concurrent.futures
import difflib
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

DIRECTIVE = re.compile(
    r"(?:^|\s)# (expect error|expect|exit|flags|args|stdin|differs):(?: (.*))?$")
# A sanitizer's report must not pass for the exit status 1 of a script that fails on purpose.
SANITIZER_STATUS = "exitcode=71"


class Outcome(NamedTuple):
    status: object  # a number, or "timeout"
    out: bytes
    err: bytes


class Case:
    """A script, or a folder with a main.be, and what is expected of it."""

    def __init__(self, script):
        self.script = script
        self.is_folder = script.name == "main.be"
        self.out_file = script.with_suffix(".out")
        self.err_file = script.with_suffix(".err")
        self.directives = {}
        for line in script.read_bytes().splitlines():
            match = DIRECTIVE.search(line.decode("utf-8", "surrogateescape"))
            if match:
                self.directives.setdefault(match[1], []).append(match[2] or "")

    def words(self, directive):
        return shlex.split(" ".join(self.directives.get(directive, [])))

    def lines(self, directive):
        return [os.fsencode(line) for line in self.directives.get(directive, [])]

    def text(self, directive):
        return b"".join(line + b"\n" for line in self.lines(directive))

    def expected_status(self):
        usual = 1 if "expect error" in self.directives else 0
        return int(self.directives.get("exit", [usual])[0])

    def run(self, command, timeout):
        environment = dict(os.environ, BERRY_CHECK_LEAKS="1", TZ="UTC")
        for name in ("ASAN_OPTIONS", "UBSAN_OPTIONS"):
            environment[name] = f"{environment.get(name, '')}:{SANITIZER_STATUS}"
        with tempfile.TemporaryDirectory(prefix="berry-test-") as folder:
            script = self.script.resolve()
            if self.is_folder:
                shutil.copytree(script.parent, folder, dirs_exist_ok=True)
                script = Path(folder, script.name).resolve()
            words = [*command, *self.words("flags"), str(script), *self.words("args")]
            try:
                done = subprocess.run(words, cwd=folder, env=environment, timeout=timeout,
                                      input=self.text("stdin"), capture_output=True, check=False)
            except subprocess.TimeoutExpired as expired:
                return Outcome("timeout", expired.stdout or b"", expired.stderr or b"")
        # Messages name the script by its path, which is not the same from one run to the next.
        prefix = os.fsencode(script.parent) + b"/"
        return Outcome(done.returncode, done.stdout.replace(prefix, b""),
                       done.stderr.replace(prefix, b""))

    def refresh(self, outcome):
        for file, content in ((self.out_file, outcome.out), (self.err_file, outcome.err)):
            if file.exists() and file.read_bytes() != content:
                file.write_bytes(content)
                print(f"refreshed {file}")

    def expected_output(self):
        return self.out_file.read_bytes() if self.out_file.exists() else self.text("expect")

    def faults(self, outcome):
        if not (self.out_file.exists() or self.err_file.exists()
                or self.directives.keys() & {"expect", "expect error", "exit"}):
            yield "the case expects nothing: add '# expect:' comments or a .out file"
        if outcome.status != self.expected_status():
            yield f"exit status {outcome.status}, expected {self.expected_status()}"
        yield from difference("standard output", self.expected_output(), outcome.out)
        if self.err_file.exists():
            yield from difference("standard error", self.err_file.read_bytes(), outcome.err)
        elif "expect error" not in self.directives:
            yield from difference("standard error", b"", outcome.err)
        for part in self.lines("expect error"):
            if part not in outcome.err:
                yield f"standard error lacks '{shown(part)}':\n{shown(outcome.err)}"

    def faults_on_reference(self, outcome):
        """The reference words its errors differently, and prints them to standard output."""
        out = outcome.out
        if self.expected_status() != 0:
            out = out[:len(self.expected_output())]
        if outcome.status != self.expected_status():
            yield f"exit status {outcome.status}, expected {self.expected_status()}"
        yield from difference("standard output", self.expected_output(), out)


def shown(data):
    return data.decode("utf-8", "backslashreplace")


def difference(stream, expected, actual, most_lines=40):
    if expected != actual:
        lines = difflib.unified_diff(shown(expected).split("\n"), shown(actual).split("\n"),
                                     f"expected {stream}", f"actual {stream}", lineterm="", n=1)
        yield "\n".join(line[:200] for line in list(lines)[:most_lines])


def find_cases(path):
    if (path / "main.be").is_file():
        yield Case(path / "main.be")
    elif path.is_dir():
        for entry in sorted(path.iterdir()):
            yield from find_cases(entry)
    elif path.suffix == ".be":
        yield Case(path)


def check(case, options):
    """Gives a report of what is wrong with the case, or nothing."""
    if options.reference:
        faults = case.faults_on_reference(case.run([options.berry], options.timeout))
        return "\n".join(faults)
    for mode in [[]] if options.once else [[], ["--no-specialize"]]:
        outcome = case.run([options.berry, *mode], options.timeout)
        if options.refresh and not mode:
            case.refresh(outcome)
        faults = list(case.faults(outcome))
        if faults:
            return "\n".join([f"with {flag}" for flag in mode] + faults)
    return ""


def parse_options():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="*", type=Path, default=[Path(__file__).parent],
                        help="cases, or folders of them (default: all)")
    parser.add_argument("--berry", default="build/berry", help="the program to test")
    parser.add_argument("--reference", action="store_true",
                        help="run on $BERRY_REF instead, but for cases marked '# differs:'")
    parser.add_argument("--refresh", action="store_true",
                        help="rewrite the .out and .err files that exist")
    parser.add_argument("--once", action="store_true", help="skip the run with --no-specialize")
    parser.add_argument("--jobs", type=int, default=2)
    parser.add_argument("--timeout", type=float, default=120, help="seconds for one run")
    options = parser.parse_args()
    program = os.environ.get("BERRY_REF", "") if options.reference else options.berry
    if not shutil.which(program):
        parser.error("BERRY_REF must name the reference interpreter" if options.reference
                     else f"no program at '{program}': build it, or give --berry")
    options.berry = os.path.abspath(shutil.which(program))
    for path in options.paths:
        if not path.exists():
            parser.error(f"no case at '{path}'")
    return options


def main():
    options = parse_options()
    found = [case for path in options.paths for case in find_cases(path)]
    cases = [case for case in found if not (options.reference and "differs" in case.directives)]
    failed = 0
    with concurrent.futures.ThreadPoolExecutor(options.jobs) as pool:
        for case, report in zip(cases, pool.map(lambda case: check(case, options), cases)):
            if report:
                failed += 1
                print(f"FAIL {case.script}\n{report}\n", flush=True)
    print(f"{len(cases) - failed} passed, {failed} failed, {len(found) - len(cases)} skipped")
    return 1 if failed or not cases else 0


if __name__ == "__main__":
    sys.exit(main())
