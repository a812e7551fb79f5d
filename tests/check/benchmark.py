#!/usr/bin/env python3
"""Measures berry-check, and prints Markdown tables.

  speed   CPU time for some folders, against the reference interpreter (BERRY_REF) just compiling
          the same files. Both run once for each folder, on the files that the reference accepts.
  growth  CPU time and peak memory as generated input grows eightfold.

A time is the least of several runs. The exit status is 1 if a target is missed.
"""
import argparse
import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent.parent
SPEED_TARGET = 2
GROWTH = 8
GROWTH_TARGET = 2  # the most that the cost per unit may rise; quadratic work would give GROWTH

# The reference stops at the first name that it does not know, so it learns them beforehand.
LEARN = """
import global import json import string
var accepted = [], names = {}
for path : json.load(open(_argv[1]).read())
    while true
        try
            compile(path, 'file')
            accepted.push(path)
            break
        except .. as kind, message
            var name = string.find(message, "' undeclared") > 0 ? string.split(message, "'")[-2] : nil
            if name == nil || names.contains(name) break end
            names[name] = true
            global.(name) = nil
        end
    end
end
print(json.dump([accepted, global()]))
"""

UNIT = """
class Sensor{n}
    var readings, name
    def init(name)
        self.name = name
        self.readings = []
    end
    def report(limit)
        import string
        var total = 0
        for reading : self.readings
            if reading < limit total += reading end
        end
        return string.format("%s: %d", self.name, total)
    end
end
var sensor{n} = Sensor{n}("s{n}")
print(sensor{previous}.report(10))
"""


def cpu_seconds(command, runs):
    times = []
    for _ in range(runs):
        child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
        if child.returncode not in (0, 1):
            sys.exit(f"{command[0]}: exit status {child.returncode}")
        times.append(usage.ru_utime + usage.ru_stime)
    return min(times)


def peak_megabytes(command):
    # A child of this script would start with Python's own peak memory, hence GNU time.
    done = subprocess.run(["time", "-f", "%M", *command], stdout=subprocess.DEVNULL,
                          stderr=subprocess.PIPE, check=False)
    return int(done.stderr.split()[-1]) / 1024


def compile_command(reference, folder, scratch):
    """Gives the files that the reference compiles, and a command that has it do so."""
    paths = sorted(str(path) for path in Path(folder).resolve().rglob("*.be") if path.is_file())
    (scratch / "paths.json").write_text(json.dumps(paths, ensure_ascii=False), "utf-8")
    (scratch / "learn.be").write_text(LEARN, "utf-8")
    learnt = subprocess.run([reference, "-g", scratch / "learn.be", scratch / "paths.json"],
                            stdout=subprocess.PIPE, check=True).stdout
    accepted, names = json.loads(learnt)
    names.remove("global")
    (scratch / "compile.be").write_text(
        f"import global\nfor name : {json.dumps(names)} global.(name) = nil end\n"
        f"for path : {json.dumps(accepted, ensure_ascii=False)} compile(path, 'file') end\n", "utf-8")
    command = [reference, "-g", scratch / "compile.be"]
    subprocess.run(command, check=True)
    return accepted, command


def speed(options, scratch):
    reference = os.environ.get("BERRY_REF") or sys.exit("set BERRY_REF to the reference interpreter")
    files = lines = ours = theirs = 0
    for folder in options.folders or [ROOT / "tests"]:
        accepted, command = compile_command(reference, folder, scratch)
        if not accepted:
            continue
        files += len(accepted)
        lines += sum(Path(path).read_bytes().count(b"\n") for path in accepted)
        theirs += cpu_seconds(command, options.runs)
        ours += cpu_seconds([options.program, "--env", options.env, *accepted], options.runs)
    if not files:
        sys.exit("the reference compiles none of the files")
    print("| Files | Lines | Reference, compiling | berry-check | Ratio |\n" + "| --- " * 5 + "|")
    print(f"| {files} | {lines:,} | {theirs:.3f} s | {ours:.3f} s | {ours / theirs:.2f} |")
    return ours <= SPEED_TARGET * theirs


def unit(n):
    return UNIT.format(n=n, previous=max(n - 1, 0))


def repeated(pattern, count):
    return "".join(pattern.format(n=n) for n in range(count))


# Each shape gives the files for a size, and the options to check them with.
SHAPES = {
    "one file": (lambda n: {"a.be": "".join(map(unit, range(n)))}, []),
    "a project": (lambda n: {f"{i // 20}/{i}.be": unit(i) for i in range(n)}, ["--env=tasmota"]),
    "imports": (lambda n: {f"m{i}.be": f"import m{i // 2} as m\nprint(m)\n" for i in range(n)}, []),
    "folders with equal names": (
        lambda n: {f"{i // 2}/{'ab'[i % 2]}.be": "import a\nvar same = a\nprint(same)\n" * (i % 2)
                   for i in range(n)}, ["--env=tasmota"]),
    "undeclared names": (lambda n: {"a.be": repeated("var known{n} = unknown{n}\n", 2 * n)}, []),
    "findings on one line": (lambda n: {"a.be": repeated("print(a) ", 4 * n)}, ["--format=sarif"]),
    "silencing comments": (
        lambda n: {"a.be": repeated("# berry-check: ignore\nprint(a)\n", 8 * n)}, []),
    "a baseline": (lambda n: {"a.be": repeated("print(a, {n})\n", 4 * n)}, ["--baseline"]),
    "fixes": (lambda n: {"a.be": repeated("def f{n}()\n import json\nend\n", 4 * n)}, ["--diff"]),
}


def shape_cost(options, folder, files, words):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, "utf-8")
    if words == ["--baseline"]:
        words = ["--baseline", folder / "known"]
        cpu_seconds([options.program, "--write-baseline", folder / "known", folder], 1)
    command = [options.program, *words, folder]
    return cpu_seconds(command, options.runs), peak_megabytes(command)


def growth(options, scratch):
    print(f"| Input | Time | At {GROWTH} times the size | Memory | At {GROWTH} times the size |")
    print("| --- " * 5 + "|")
    is_linear = True
    for title, (make, words) in SHAPES.items():
        small, large = (shape_cost(options, scratch / title / str(size), make(size), words)
                        for size in (options.size, options.size * GROWTH))
        print(f"| {title} | {small[0]:.3f} s | {large[0] / small[0]:.1f} times "
              f"| {small[1]:.0f} MB | {large[1] / small[1]:.1f} times |", flush=True)
        is_linear &= all(b <= a * GROWTH * GROWTH_TARGET for a, b in zip(small, large))
    return is_linear


def main():
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("measure", choices=["speed", "growth"])
    parser.add_argument("folders", nargs="*", help="a project each (default: our own tests)")
    parser.add_argument("--program", default=str(ROOT / "build" / "berry-check"))
    parser.add_argument("--env", default="standard")
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--size", type=int, default=2000, help="classes or files, for growth")
    options = parser.parse_intermixed_args()
    with tempfile.TemporaryDirectory(prefix="berry-check-benchmark-") as scratch:
        is_met = {"speed": speed, "growth": growth}[options.measure](options, Path(scratch))
    sys.exit(0 if is_met else "a target is missed")


if __name__ == "__main__":
    main()
