#!/usr/bin/env python3
"""Watching a conformance script must not change what it does. BERRY names the program."""
import concurrent.futures
import importlib
import os
import sys
import tempfile
from pathlib import Path

import recording

SCRIPTS = Path(__file__).resolve().parents[1] / "scripts"
BERRY = os.path.abspath(os.environ["BERRY"])
sys.path.insert(0, str(SCRIPTS))
runner = importlib.import_module("run")

# A trace can be very long. When its reader has had enough, the script goes on without it.
WITH_SHORT_TRACE = ["bash", "-c", 'exec "$@" 2> >(head -c 300000 >&2)', "bash"]


def check(case):
    with tempfile.TemporaryDirectory(prefix="berry-test-") as folder:
        page = Path(folder, "replay.html")
        outcome = case.run([*WITH_SHORT_TRACE, BERRY, "--trace", f"--replay={page}"], 120)
        faults = list(runner.difference("output", case.expected_output(), outcome.out))
        if outcome.status != case.expected_status():
            faults.append(f"exit status {outcome.status}: {runner.shown(outcome.err[-2000:])}")
        elif b"> call <module>()" not in outcome.err:
            faults.append("there is no trace")
        else:
            faults.extend(recording.faults(recording.read_recording(page)))
    if faults:
        print(f"FAIL {case.script}", *faults[:5], sep="\n", flush=True)
    return not faults


def main():
    paths = [Path(word) for word in sys.argv[1:]] or [SCRIPTS / "conformance"]
    cases = [case for path in paths for case in runner.find_cases(path)]
    with concurrent.futures.ThreadPoolExecutor(2) as pool:
        passed = sum(pool.map(check, cases))
    print(f"{passed} of {len(cases)} scripts do the same when they are watched")
    return 0 if 0 < passed == len(cases) else 1


if __name__ == "__main__":
    sys.exit(main())
