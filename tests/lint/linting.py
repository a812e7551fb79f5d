"""Runs the berry-check that BERRY_CHECK names, for the tests and the evaluation in this folder."""
import json
import os
import subprocess
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[2]


def run(*arguments, cwd=None):
    program = Path(os.environ["BERRY_CHECK"]).resolve()
    done = subprocess.run([program, *map(str, arguments)], cwd=cwd, capture_output=True,
                          encoding="utf-8", errors="replace", timeout=120)
    if done.returncode not in (0, 1):
        raise RuntimeError(f"berry-check {arguments} gave {done.returncode}:\n{done.stderr}")
    return done.stdout


def findings(*arguments, cwd=None):
    return json.loads(run("--format=json", *arguments, cwd=cwd))


def rules():
    return json.loads(run("--list-rules", "--format=json"))
