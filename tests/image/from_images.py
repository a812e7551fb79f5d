#!/usr/bin/env python3
"""from_images.py BERRY: runs every script test with each of its files replaced by its image.

An image keeps the name of its source, so imports and messages need no change. It holds no text, so
of an error only the places and the last line can be the same.
"""
import concurrent.futures
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

TESTS = Path(__file__).resolve().parent.parent
sys.dont_write_bytecode = True
sys.path.insert(0, str(TESTS / "scripts"))
import run as runner

BERRY = str(Path(sys.argv[1]).resolve())


def replace_by_image(file):
    """False if it does not compile alone: it holds an error, or uses its importer's globals."""
    done = subprocess.run([BERRY, "-c", file.name, "-o", "image"], cwd=file.parent,
                          capture_output=True, check=False)
    if done.returncode not in (0, 1, 2):
        raise RuntimeError(f"{file}: {done.stderr}")
    if done.returncode == 0:
        (file.parent / "image").replace(file)
    return done.returncode == 0


def outline(errors):
    return re.findall(rb"[^\s/]+:\d+:\d+", errors), errors.splitlines()[-1:]


def faults_of(case):
    """None if the case has no image."""
    with tempfile.TemporaryDirectory(prefix="berry-image-") as folder:
        if case.is_folder:
            shutil.copytree(case.script.parent, folder, dirs_exist_ok=True)
        else:
            shutil.copy(case.script, folder)
        files = [file for file in Path(folder).rglob("*.be") if file.is_file()]
        if not any([replace_by_image(file) for file in files]):
            return None
        source, case.script = case.script, Path(folder, case.script.name)
        outcome = case.run([BERRY], timeout=120)
        case.script = source
    if case.err_file.exists():
        expected = case.err_file.read_bytes()
        if outline(expected) == outline(outcome.err):
            outcome = outcome._replace(err=expected)
    return list(case.faults(outcome))


def main():
    cases = list(runner.find_cases(TESTS / "scripts"))
    with concurrent.futures.ThreadPoolExecutor(2) as pool:
        results = list(pool.map(faults_of, cases))
    for case, faults in zip(cases, results):
        if faults:
            print(f"FAIL {case.script}", *faults, sep="\n")
    failed, without = sum(map(bool, results)), results.count(None)
    print(f"{results.count([])} passed, {failed} failed, {without} do not compile")
    return 1 if failed or without > len(cases) / 10 else 0


if __name__ == "__main__":
    sys.exit(main())
