#!/usr/bin/env python3
"""Applies the guide's patches to a copy of the project, builds it unoptimised, and tries it.

It runs the tests that the patches add, and the guide's blocks that are marked `patched`.
"""
import argparse
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import markdown
import pages
from markdown import GUIDE, ROOT


def run(*command, **options):
    done = subprocess.run(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, encoding="utf-8", errors="replace", **options)
    if done.returncode != 0:
        sys.exit(f"{done.stdout}\nfailed: {' '.join(map(str, command))}")


def copy_and_patch(copy):
    for path in list(markdown.project_files()):
        target = copy / path.relative_to(ROOT)
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(path, target)
    for patch in sorted(GUIDE.glob("*.patch")):
        # A hunk may have moved, but with fuzz it could land anywhere: it has one line of context.
        run("patch", "--strip=1", "--fuzz=0", "--forward", "--batch", "--no-backup-if-mismatch",
            "--input", patch, cwd=copy)


def build(copy, programs, cmake_options):
    run("cmake", "-S", copy, "-B", programs, "-DCMAKE_BUILD_TYPE=Debug",
        "-DCMAKE_C_FLAGS_DEBUG=-O0", *cmake_options)
    run("cmake", "--build", programs, "--parallel", str(os.cpu_count() or 1),
        "--target", "berry", "berry-check")


def run_added_tests(copy, programs):
    # The runner tries a script both with and without --no-specialize.
    run(sys.executable, copy / "tests/scripts/run.py", "--berry", programs / "berry",
        copy / "tests/scripts/repeat/until.be")
    environment = {**os.environ, "BERRY_CHECK": str(programs / "berry-check")}
    for arguments in (["table_test.py", "--refresh"], ["table_test.py"], ["cases_test.py"]):
        run(sys.executable, *arguments, cwd=copy / "tests/lint", env=environment)


def check_chapters(copy, programs, refresh):
    count = 0
    for page in sorted(GUIDE.glob("*.md")):
        with tempfile.TemporaryDirectory(prefix="berry-test-") as folder:
            terminal = pages.Terminal(folder, programs, copy)
            count += pages.show_faults(page, pages.check_commands(page, terminal, refresh, True))
    return count


def main():
    parser = argparse.ArgumentParser(description=__doc__, epilog="Other options go to CMake.")
    parser.add_argument("build", type=Path, help="a build folder, in which to make patched/")
    parser.add_argument("--refresh", action="store_true", help="rewrite output that has changed")
    options, cmake_options = parser.parse_known_args()

    # The same place each time, so that a compiler cache can help.
    work = options.build.resolve() / "patched"
    copy, programs = work / "source", work / "build"
    for folder in (copy, programs):
        shutil.rmtree(folder, ignore_errors=True)
    copy_and_patch(copy)
    build(copy, programs, cmake_options)
    run_added_tests(copy, programs)
    return 1 if check_chapters(copy, programs, options.refresh) else 0


if __name__ == "__main__":
    sys.exit(main())
