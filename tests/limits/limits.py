#!/usr/bin/env python3
"""Tries each limit of docs/limits.md, with a C stack of 1 MB and an address space of 1 GB.

The test suite checks the results of the light cases. With --measure, all cases run, and each is
shown with its processor time and peak memory. Give it a Release build.
"""
import argparse
import os
import resource
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

from cases import ACCEPTED, MIB, REFUSED

SECONDS_TO_REFUSE = 2
SECONDS_TO_GIVE_UP = 120
# Python's own memory would count as the peak of a child that it starts itself.
MEASURED = ["/usr/bin/env", "time", "-f", "%M", "-o", "peak"]


class Outcome(NamedTuple):
    status: int
    printed: str
    seconds: float


def confine(has_memory_cap):
    resource.setrlimit(resource.RLIMIT_STACK, (MIB, MIB))
    resource.setrlimit(resource.RLIMIT_CPU, (SECONDS_TO_GIVE_UP, SECONDS_TO_GIVE_UP))
    if has_memory_cap:
        resource.setrlimit(resource.RLIMIT_AS, (1024 * MIB, 1024 * MIB))


def seconds_of_children():
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def run(command, folder, options):
    before = seconds_of_children()
    done = subprocess.run(command, cwd=folder, env=dict(os.environ, BERRY_CHECK_LEAKS="1"),
                          stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                          preexec_fn=lambda: confine(not options.sanitized), check=False)
    return Outcome(done.returncode, done.stdout.decode(), seconds_of_children() - before)


def write_source(path, source):
    with open(path, "w", encoding="utf-8") as file:
        if isinstance(source, int):
            file.truncate(source)
        else:
            file.write(source)


def faults_of(case, program, outcome):
    if outcome.status != case.status:
        yield f"exit status {outcome.status}, expected {case.status}"
    if case.status != 0:
        if case.says not in outcome.printed or "Sanitizer" in outcome.printed:
            yield f"expected '{case.says}'"
    elif program == "berry" and outcome.printed != case.says:
        yield f"expected {case.says!r}"


def misses_of(case, outcome, megabytes):
    if case.status != 0 and outcome.seconds > SECONDS_TO_REFUSE:
        yield f"it took more than {SECONDS_TO_REFUSE} s"
    if case.most_resident and megabytes >= case.most_resident:
        yield f"it took more than {case.most_resident} MB"


def check(case, program, folder, options):
    flags = case.flags if program == "berry" else ["--fail-on=error"]
    command = [options.build.resolve() / program, *flags, "case.be"]
    outcome = run([*MEASURED, *command] if options.measure else command, folder, options)
    faults = list(faults_of(case, program, outcome))
    if options.measure:
        megabytes = int((folder / "peak").read_text().split()[-1]) / 1024
        faults += misses_of(case, outcome, megabytes)
        print(f"{case.name:40}{program:12}{outcome.seconds:6.2f} s{megabytes:6.0f} MB", flush=True)
    if faults:
        print(f"FAIL {case.name}, {program}: {'; '.join(faults)}\n{outcome.printed[-600:]}")
    return not faults


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="the folder with berry and berry-check")
    parser.add_argument("words", nargs="*", help="run only cases with one of these in their name")
    parser.add_argument("--measure", action="store_true", help="needs GNU time")
    parser.add_argument("--sanitized", action="store_true",
                        help="leave the address space alone, as AddressSanitizer needs")
    options = parser.parse_intermixed_args()

    results = []
    with tempfile.TemporaryDirectory(prefix="berry-test-") as folder:
        for case in REFUSED + ACCEPTED:
            is_chosen = not options.words or any(word in case.name for word in options.words)
            if is_chosen and (options.measure or not case.is_heavy):
                write_source(Path(folder, "case.be"), case.source)
                results += [check(case, name, Path(folder), options) for name in case.programs]
    print(f"{sum(results)} passed, {results.count(False)} failed")
    return 0 if results and all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
