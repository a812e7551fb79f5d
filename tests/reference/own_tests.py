#!/usr/bin/env python3
"""Runs the reference interpreter's own tests/ and examples/ on our `berry`.

Usage: BERRY_REF=/path/to/reference/berry own_tests.py build/berry

They are taken from the folder that holds the reference, and run in a copy of it.
"""
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

SKIPPED = 77

# These three lines assert the order of the reference's hash tables. Ours keep insertion order.
EXCUSED_LINES = {"tests/json.be": [77], "tests/introspect.be": [20, 21]}

# What to type for the examples that read, and what they must then have said.
DIALOGUES = {
    "guess_number.be": ("50\n" * 7, "You "),
    "repl.be": ("6 * 7\ndef twice(x)\nreturn 2 * x\nend\ntwice(333)\nimport os os.exit()\n", "666"),
}
# These print times, random numbers, a map, a listing or a traceback, so only their status counts.
OUTPUT_VARIES = {"bigloop.be", "fib_rec.be", "qsort.be", "json.be", "listdir.be", "exception.be"}


def copy_tree(source, target):
    for folder in ("tests", "examples", "modules"):
        shutil.copytree(source / folder, target / folder)
    for name, numbers in EXCUSED_LINES.items():
        lines = (target / name).read_bytes().split(b"\n")
        for number in numbers:
            lines[number - 1] = b""
        (target / name).write_bytes(b"\n".join(lines))


def run(command, root, script, typed=""):
    return subprocess.run([*command, str(script.relative_to(root))], cwd=root, input=typed,
                          env=dict(os.environ, TZ="UTC", BERRY_CHECK_LEAKS="1"), timeout=600,
                          capture_output=True, text=True, errors="replace", check=False)


def failure(done):
    return f"exit status {done.returncode}\n{done.stderr}" if done.returncode else ""


def test_fault(berry, root, script):
    return (failure(run([berry], root, script))
            or failure(run([berry, "--no-specialize"], root, script)))


def example_fault(berry, reference, root, script):
    typed, answer = DIALOGUES.get(script.name, ("", ""))
    done = run([berry], root, script, typed)
    if answer not in done.stdout:
        return f"it never said '{answer}':\n{done.stdout}"
    if not typed and script.name not in OUTPUT_VARIES:
        expected = run([reference], root, script)
        # bintree.be has a bug, and must end here with the error that it ends with there.
        printed, _, _ = expected.stdout.partition("stack traceback:")
        errors = [line for line in done.stderr.splitlines(keepends=True) if line in printed]
        ours = done.stdout + "".join(errors[-1:])
        if (done.returncode, ours) != (expected.returncode, printed):
            return f"it printed\n{done.stdout}{done.stderr}\nand the reference\n{expected.stdout}"
        return ""
    return failure(done)


def main():
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    if not os.environ.get("BERRY_REF"):
        print("BERRY_REF is not set")
        return SKIPPED
    berry, reference = Path(sys.argv[1]).resolve(), Path(os.environ["BERRY_REF"]).resolve()
    if not (reference.parent / "tests").is_dir():
        print(f"there is no tests/ beside {reference}")
        return SKIPPED

    with tempfile.TemporaryDirectory(prefix="berry-test-") as folder:
        root = Path(folder)
        copy_tree(reference.parent, root)
        faults = {script: test_fault(berry, root, script)
                  for script in sorted(root.glob("tests/*.be"))}
        faults.update({script: example_fault(berry, reference, root, script)
                       for script in sorted(root.glob("examples/*.be"))})
    failed = [script for script, fault in faults.items() if fault]
    for script in failed:
        print(f"FAIL {script.relative_to(root)}: {faults[script]}\n")
    print(f"{len(faults) - len(failed)} passed, {len(failed)} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
