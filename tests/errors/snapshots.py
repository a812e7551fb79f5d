#!/usr/bin/env python3
"""Holds what `berry` says of a failing script against the .txt files of this folder.

    snapshots.py BERRY [--refresh]

A case is a line `=== TITLE`, the script a.be, a line `---`, and all that the run prints. Within the
script, `+++ NAME` starts another file and `# flags: ...` gives options. To add a case, write its
title and script, run with --refresh, and read what it wrote.

Those of frames.txt also run with --no-specialize; both_ways.py does that for failing operations.
"""
import argparse
import concurrent.futures
import difflib
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).parent


def run(berry, source, mode):
    flags = " ".join(re.findall(r"# flags: (.*)", source)).split()
    parts = ["a.be", *re.split(r"^\+\+\+ (.*)\n", source, flags=re.M)]
    with tempfile.TemporaryDirectory(prefix="berry-test-") as folder:
        for name, text in zip(parts[::2], parts[1::2]):
            Path(folder, name).write_text(text, "utf-8")
        done = subprocess.run([berry, *mode, *flags, "a.be"], cwd=folder, timeout=120, check=False,
                              env=dict(os.environ, BERRY_CHECK_LEAKS="1"), stdin=subprocess.DEVNULL,
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    status = "" if done.returncode == 1 else f"[exit status {done.returncode}]\n"
    return done.stdout.decode("utf-8").replace("\033", "<ESC>") + status


def regenerate(berry, text, mode):
    cases = re.findall(r"^=== (.*)\n((?:(?!---\n|=== ).*\n)*)", text, flags=re.M)
    with concurrent.futures.ThreadPoolExecutor(2) as pool:
        outputs = pool.map(lambda case: run(berry, case[1], mode), cases)
        return "".join(f"=== {title}\n{source}---\n{output}"
                       for (title, source), output in zip(cases, outputs))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("berry", type=os.path.abspath)
    parser.add_argument("--refresh", action="store_true")
    arguments = parser.parse_args()

    problems = []
    for path in sorted(set(HERE.glob("*.txt")) - {HERE / "CMakeLists.txt"}):
        for mode in [[], ["--no-specialize"]] if path.stem == "frames" else [[]]:
            expected = path.read_text("utf-8")
            actual = regenerate(arguments.berry, expected, mode)
            if arguments.refresh and not mode:
                path.write_text(actual, "utf-8")
            else:
                problems += difflib.unified_diff(expected.splitlines(), actual.splitlines(),
                                                 path.name, " ".join(["berry", *mode]), lineterm="")
    print("\n".join(problems))
    return 1 if problems else 0


if __name__ == "__main__":
    sys.exit(main())
