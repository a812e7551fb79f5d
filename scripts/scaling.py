#!/usr/bin/env python3
"""Checks that ten times the work takes about ten times the instructions.

Runs each case of tests/scaling/cases.be under callgrind, whose counts do not depend on the
machine's load. The cost of starting up is taken off both counts, since it would flatter the ratio.
"""
import argparse
import concurrent.futures
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Sequence

ROOT = Path(__file__).resolve().parent.parent
CASES = str(ROOT / "tests" / "scaling" / "cases.be")
MOST_GROWTH = 13


def output_of(command: Sequence[str]) -> str:
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        sys.exit(f"{' '.join(command)} failed:\n{done.stderr}")
    return done.stdout


def instructions(berry: str, case: str, size: int) -> int:
    with tempfile.NamedTemporaryFile("r") as profile:
        output_of(["valgrind", "--quiet", "--tool=callgrind",
                   f"--callgrind-out-file={profile.name}", berry, CASES, case, str(size)])
        text = Path(profile.name).read_text("utf-8", "replace")
    return int(re.findall(r"^(?:summary|totals): (\d+)", text, re.MULTILINE)[0])


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("words", nargs="*", help="run only cases whose name has one of these")
    parser.add_argument("--berry", default=str(ROOT / "build" / "berry"), help="a release build")
    parser.add_argument("--size", type=int, default=10000, help="the smaller amount of work")
    options = parser.parse_args()
    for program in (options.berry, "valgrind"):
        if not shutil.which(program):
            parser.error(f"'{program}' was not found")
    cases = [case for case in output_of([options.berry, CASES]).splitlines()
             if not options.words or any(word in case for word in options.words)]
    if not cases or options.size < 1:
        parser.error("there is nothing to run")

    start_up = instructions(options.berry, "", 0)

    def count(case: str) -> list[int]:
        return [instructions(options.berry, case, size) - start_up
                for size in (options.size, 10 * options.size)]

    print(f"| {'Case':32} | {options.size:13,} | {10 * options.size:14,} | Growth |")
    print(f"| {'-' * 32} | {'-' * 12}: | {'-' * 13}: | -----: |")
    too_steep = []
    with concurrent.futures.ThreadPoolExecutor(2) as pool:
        for case, (small, large) in zip(cases, pool.map(count, cases)):
            print(f"| {case:32} | {small:13,} | {large:14,} | {large / small:6.1f} |", flush=True)
            if large > MOST_GROWTH * small:
                too_steep.append(case)
    for case in too_steep:
        print(f"'{case}' grows more than {MOST_GROWTH} times", file=sys.stderr)
    return 1 if too_steep else 0


if __name__ == "__main__":
    sys.exit(main())
