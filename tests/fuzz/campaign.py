#!/usr/bin/env python3
"""Builds the fuzz targets with clang, ASan and UBSan, and runs each for a while.

A campaign starts from the project's own cases and from what earlier ones found in the same build
folder. It stops a target at its first finding and names the file that causes it. Fix the fault,
then copy that file into inputs/NAME/, where the test suite replays it.
"""
import argparse
import os
import re
import resource
import shutil
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
PROJECT = HERE.parent.parent
TARGETS = sorted(path.name[:-len("_fuzz.c")] for path in HERE.glob("*_fuzz.c"))
LONGEST_INPUT = 1024
# One input frees far less than this, and replaying a finding shows the stacks that are left out.
FAST_ASAN = "quarantine_size_mb=16:malloc_context_size=2"
STACK_SIZE = 256 << 20  # what berry-check gives itself


def build(folder, targets):
    programs = [f"fuzz_{name}" for name in targets] + (["berry"] if "image" in targets else [])
    subprocess.run(["cmake", "-S", PROJECT, "-B", folder, "-DCMAKE_C_COMPILER=clang",
                    "-DCMAKE_BUILD_TYPE=Debug", "-DCMAKE_C_FLAGS=-O1", "-DBERRY_TESTS=ON",
                    "-DBERRY_FUZZ=ON", "-DBERRY_SANITIZE=address,undefined"],
                   check=True, stdout=subprocess.DEVNULL)
    subprocess.run(["cmake", "--build", folder, "-j", str(os.cpu_count()), "--target",
                    *programs], check=True, stdout=subprocess.DEVNULL)


def pieces_of(script):
    """Small inputs run fast, so a long script is cut at its blank lines."""
    text = script.read_bytes()
    pieces = [text] if len(text) <= LONGEST_INPUT else re.split(rb"\n\n(?=\S)", text)
    return [piece[:LONGEST_INPUT] for piece in pieces]


def image_of(folder, script):
    """Nothing, if the script does not compile."""
    image = subprocess.run([folder / "berry", "-c", script, "-o", "/dev/stdout"],
                           capture_output=True, check=False).stdout
    return [image] if 0 < len(image) <= LONGEST_INPUT else []


def seeds(folder, name):
    yield from (path.read_bytes() for path in sorted((HERE / "inputs" / name).iterdir()))
    scripts = sorted((PROJECT / "tests").rglob("*.be")) + sorted(PROJECT.glob("examples/*.be"))
    for script in scripts:
        if name == "source":
            yield from pieces_of(script)
        elif name == "image":
            yield from image_of(folder, script)
        elif name == "json" and "json" in script.name:
            yield from re.findall(rb"'([^'\n]+)'", script.read_bytes())


def use_large_stack():
    most = resource.getrlimit(resource.RLIMIT_STACK)[1]
    size = STACK_SIZE if most == resource.RLIM_INFINITY else min(STACK_SIZE, most)
    resource.setrlimit(resource.RLIMIT_STACK, (size, most))


def fuzz(folder, name, seconds):
    work = folder / "campaign" / name
    shutil.rmtree(work / "seeds", ignore_errors=True)
    for part in "seeds", "corpus":
        (work / part).mkdir(parents=True, exist_ok=True)
    for number, seed in enumerate(seeds(folder, name)):
        (work / "seeds" / str(number)).write_bytes(seed)

    command = [folder / f"fuzz_{name}", f"-max_total_time={seconds}", "-timeout=20",
               f"-max_len={LONGEST_INPUT}", "corpus", "seeds"]
    words = HERE / f"{name}.dict"
    if words.exists():
        command.append(f"-dict={words}")
    os.environ.setdefault("ASAN_OPTIONS", FAST_ASAN)
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    with open(work / "log", "wb") as log:
        status = subprocess.call(command, cwd=work, stderr=log, preexec_fn=use_large_stack)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    busy = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime

    log = (work / "log").read_text(errors="replace").splitlines()
    if status == 0:
        print(f"{name}: no finding. {log[-1]}, {busy:.0f} of them on a processor")
    else:
        print(*log[-60:], f"{name}: a finding; the input and the log are in {work}", sep="\n")
    return status == 0


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("targets", nargs="*", metavar="TARGET", default=TARGETS,
                        help=f"any of {', '.join(TARGETS)} (default: all, in turn)")
    parser.add_argument("--minutes", type=float, default=20, help="for each target (default: 20)")
    parser.add_argument("--build", type=Path, default=PROJECT / "build" / "fuzz", metavar="DIR")
    options = parser.parse_args()
    for name in set(options.targets) - set(TARGETS):
        parser.error(f"there is no target called '{name}'")

    folder = options.build.resolve()
    build(folder, options.targets)
    seconds = max(1, round(options.minutes * 60))
    return 0 if all([fuzz(folder, name, seconds) for name in options.targets]) else 1


if __name__ == "__main__":
    sys.exit(main())
