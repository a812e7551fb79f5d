"""The two ways to judge a program.

`judge` runs one program as a user would. `screen` runs many in one process, which is several times
cheaper. It says which of them agree, and whether our process had trouble; the rest are then judged.
"""

import difflib
import os
import re
import signal
import subprocess
from pathlib import Path
from typing import NamedTuple

SECONDS = 30
BATCH_SCRIPT = str(Path(__file__).resolve().with_name("batch.be"))
ADDRESS = re.compile(r"(?<=: )0x[0-9a-f]{6,}", re.IGNORECASE)
COMPILE_ERROR = re.compile(r"\S+:\d+:\d+: error: ")


class Outcome(NamedTuple):
    status: int  # None if it ran out of time
    output: str
    errors: str


class Verdict(NamedTuple):
    kind: str  # "agree", "skipped", "invalid" or "differ"
    detail: str = ""
    statuses: tuple = ()  # of runs that differ; a reduced program must keep them


def execute(command, paths, switches=()):
    environment = dict(os.environ, BERRY_CHECK_LEAKS="1", **dict.fromkeys(switches, "1"))
    try:
        done = subprocess.run(command + [path.name for path in paths], cwd=paths[0].parent,
                              env=environment, stdin=subprocess.DEVNULL, capture_output=True,
                              timeout=SECONDS)
    except subprocess.TimeoutExpired:
        return Outcome(None, "", "")
    output, errors = (ADDRESS.sub("0x", text.decode("latin-1"))
                      for text in (done.stdout, done.stderr))
    return Outcome(done.returncode, output, errors)


def difference(expected, actual):
    def lines(outcome):
        return f"{outcome.output}{outcome.errors}status {outcome.status}".split("\n")

    changes = list(difflib.unified_diff(lines(expected), lines(actual), n=1, lineterm=""))
    return Verdict("differ", "\n".join(line[:200] for line in changes[2:24]),
                   (expected.status, actual.status))


def trouble_with(outcome):
    """A Verdict if the run shows a fault, or shows nothing, whatever it is compared with."""
    if outcome.status not in (0, 1, None) or re.search("Sanitizer|runtime error:", outcome.errors):
        return Verdict("differ", f"status {outcome.status}\n{outcome.errors[:3000]}",
                       (outcome.status,))
    if COMPILE_ERROR.match(outcome.errors):
        return Verdict("invalid", outcome.errors[:1000])
    return None


def is_oversized(outcome):
    return outcome.status is None or "memory_error" in outcome.output + outcome.errors


def agreements(expected, actual, count):
    """For two runs of batch.be: whether each program printed the same."""
    if (expected.status, actual.status) != (0, 0) or expected.errors != actual.errors:
        return [False] * count
    sections = (each.output.split("-- program\n")[1:-1] for each in (expected, actual))
    return [a == b and "uncaught syntax_error" not in a and "memory_error" not in a
            for a, b in zip(*sections, strict=True)]


class AgainstPlain:
    """The specialised handlers against the plain ones. The seed also picks the options."""

    name = "plain"

    def __init__(self, berry, seed):
        self.flags = [[], [], ["-l"], ["-g"], []][seed % 5]
        self.switches = ["BERRY_GC_STRESS"] if seed % 7 == 0 else []
        self.command = [berry, "--max-memory=16M", "--max-depth=200", *self.flags]
        # The two allocate differently, so under stress they find a dead cycle at different moments.
        self.dialect = {"wild"} if self.switches else {"wild", "deinit"}

    def options(self):
        return " ".join([f"{switch}=1" for switch in self.switches] + self.command)

    def screen(self, paths):
        batch = [BATCH_SCRIPT, "local" if "-l" in self.flags else "global"]
        plain = execute([*self.command, "--no-specialize", *batch], paths, self.switches)
        fast = execute(self.command + batch, paths, self.switches)
        return agreements(plain, fast, len(paths)), trouble_with(plain) or trouble_with(fast)

    def judge(self, path):
        plain = execute([*self.command, "--no-specialize"], [path], self.switches)
        fast = execute(self.command, [path], self.switches)
        trouble = trouble_with(plain) or trouble_with(fast)
        if trouble:
            return trouble
        if plain == fast and plain.status is not None:
            return Verdict("agree")
        if is_oversized(plain) and is_oversized(fast):
            return Verdict("skipped", "out of memory or time")
        return difference(plain, fast)


class AgainstReference:
    name = "reference"
    dialect = {"portable"}

    def __init__(self, berry, seed):
        self.command = [berry, "--max-memory=16M"]

    def options(self):
        return " ".join(self.command)

    def screen(self, paths):
        batch = [BATCH_SCRIPT, "untraced"]
        theirs = execute([os.environ["BERRY_REF"], *batch], paths)
        ours = execute(self.command + batch, paths)
        return agreements(theirs, ours, len(paths)), trouble_with(ours)

    def judge(self, path):
        ours = execute(self.command, [path])
        trouble = trouble_with(ours)
        if trouble:
            return trouble
        if is_oversized(ours):
            return Verdict("skipped", "out of memory or time")
        theirs = execute([os.environ["BERRY_REF"]], [path])
        if theirs.status == -signal.SIGFPE:
            return Verdict("skipped", "the reference dies of math.imin / -1")
        if self.agree(theirs, ours):
            return Verdict("agree")
        if "=: 'module' and 'module'" in theirs.output:
            return Verdict("skipped", "the reference cannot compare two modules")
        if "string multiplication result too large" in theirs.output:
            return Verdict("skipped", "the reference repeats a string up to 32 KiB only")
        return difference(theirs, ours._replace(errors=ours.errors[-300:]))

    @staticmethod
    def agree(theirs, ours):
        """The reference prints an uncaught error with the output, in a layout of its own."""
        if theirs.status != ours.status or not theirs.output.startswith(ours.output):
            return False
        rest = theirs.output[len(ours.output):]
        error = rest.partition("\nstack traceback:")[0]
        return bool(error) and error in ours.errors if ours.status else not rest
