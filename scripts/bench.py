#!/usr/bin/env python3
"""Times the programs of tests/bench/ on berry and its rivals, and prints Markdown tables.

Every run's output is checked. The engines take turns, so that a change in the machine's load
falls on all alike. A time is the least CPU time (user and system) of the runs; memory is the peak
resident set, as GNU time reports it. Set BERRY_REF to include the reference interpreter.
"""
import argparse
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple, Sequence

ROOT = Path(__file__).resolve().parent.parent
PROGRAMS = ROOT / "tests" / "bench"
ENGINE_NAMES = ["berry", "plain", "lua", "luajit", "reference"]
START_UP_RUNS = 300


class Engine(NamedTuple):
    title: str
    command: list[str]
    suffix: str


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def find_engines(berry: str, names: Sequence[str]) -> dict[str, Engine]:
    known = {
        "berry": Engine("berry", [berry], ".be"),
        "plain": Engine("--no-specialize", [berry, "--no-specialize"], ".be"),
        "lua": Engine("Lua 5.4", ["lua5.4"], ".lua"),
        "luajit": Engine("LuaJIT -joff", ["luajit", "-joff"], ".lua"),
        "reference": Engine("reference", [os.environ.get("BERRY_REF", "")], ".be"),
    }
    engines = {}
    for name in names:
        program, *flags = known[name].command
        path = shutil.which(program)
        if path:
            engines[name] = known[name]._replace(command=[path, *flags])
        elif name == "berry":
            sys.exit(f"no program at '{berry}': build it with scripts/run.sh, or give --berry")
        else:
            reason = f"'{program}' was not found" if program else "BERRY_REF is not set"
            print(f"leaving out {known[name].title}: {reason}", file=sys.stderr)
    return engines


def run(command: Sequence[str]) -> tuple[bytes, float]:
    """Gives the output and the CPU seconds."""
    with tempfile.TemporaryFile() as output:
        child = os.posix_spawnp(command[0], list(command), os.environ,
                                file_actions=[(os.POSIX_SPAWN_DUP2, output.fileno(), 1)])
        _, status, usage = os.wait4(child, 0)
        if status != 0:
            sys.exit(f"{' '.join(command)}: exit status {os.waitstatus_to_exitcode(status)}")
        output.seek(0)
        return output.read(), usage.ru_utime + usage.ru_stime


def measure(engine: Engine, program: str) -> Cost:
    # A child of this script would start with Python's own peak memory, hence GNU time.
    with tempfile.NamedTemporaryFile("r") as report:
        script = PROGRAMS / (program + engine.suffix)
        output, seconds = run(["time", "-f", "%M", "-o", report.name, *engine.command, str(script)])
        if output != script.with_suffix(".out").read_bytes():
            sys.exit(f"{program} on {engine.title} printed the wrong output:\n{output!r}")
        return Cost(seconds, int(report.read()) / 1024)


def measure_in_turns(engines: dict[str, Engine], program: str, runs: int) -> dict[str, Cost]:
    print(f"{program} ...", file=sys.stderr)
    turns = [{name: measure(engine, program) for name, engine in engines.items()}
             for _ in range(runs)]
    return {name: Cost(min(turn[name].seconds for turn in turns),
                       statistics.median(turn[name].megabytes for turn in turns))
            for name in engines}


def measure_start_up(engines: dict[str, Engine]) -> dict[str, float]:
    """The median CPU milliseconds for an empty script."""
    with tempfile.NamedTemporaryFile() as empty:
        turns = [{name: run([*engine.command, empty.name])[1] for name, engine in engines.items()}
                 for _ in range(START_UP_RUNS)]
    return {name: 1000 * statistics.median(turn[name] for turn in turns) for name in engines}


def print_table(heading: str, unit: str, engines: dict[str, Engine],
                figures: dict[str, dict[str, float]]) -> None:
    """Each engine's figure, then the first engine's divided by each of the others'."""
    first, *others = engines
    rows = [["Program", *(engine.title for engine in engines.values()),
             *(f"÷ {engines[name].title}" for name in others)]]
    if len(figures) > 1:
        means = {name: statistics.geometric_mean(row[name] for row in figures.values())
                 for name in engines}
        figures = {**figures, "**geometric mean**": means}
    digits = 1 if unit == "MB" else 3
    for label, row in figures.items():
        rows.append([label, *(f"{row[name]:.{digits}f}" for name in engines),
                     *(f"{row[first] / row[name]:.2f}" for name in others)])

    widths = [max(len(cell) for cell in column) for column in zip(*rows)]
    rows.insert(1, ["-" * widths[0], *("-" * (width - 1) + ":" for width in widths[1:])])
    print(f"{heading} ({unit})\n")
    for label, *cells in rows:
        padded = [label.ljust(widths[0]), *map(str.rjust, cells, widths[1:])]
        print(f"| {' | '.join(padded)} |")
    print()


def has_gnu_time() -> bool:
    return bool(shutil.which("time")) and subprocess.run(
        ["time", "-f", "%M", "true"], capture_output=True, check=False).returncode == 0


def parse_options() -> argparse.Namespace:
    programs = [*sorted(path.stem for path in PROGRAMS.glob("*.be")), "start-up"]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("programs", nargs="*", default=programs,
                        help=f"some of: {', '.join(programs)}")
    parser.add_argument("--berry", default=str(ROOT / "build" / "berry"), help="a release build")
    parser.add_argument("--engines", type=lambda text: text.split(","), default=ENGINE_NAMES,
                        help=f"some of {','.join(ENGINE_NAMES)}; ratios are of the first")
    parser.add_argument("--runs", type=int, default=3, help="of each program on each engine")
    options = parser.parse_args()
    for given, known in ((options.programs, programs), (options.engines, ENGINE_NAMES)):
        for name in set(given) - set(known):
            parser.error(f"'{name}' is not one of {', '.join(known)}")
    if options.runs < 1:
        parser.error("--runs must be at least 1")
    return options


def main() -> None:
    options = parse_options()
    if not has_gnu_time():
        sys.exit("GNU time is needed: run scripts/install.sh bench")
    engines = find_engines(options.berry, options.engines)
    if not engines:
        sys.exit("there is no engine to run")
    costs = {program: measure_in_turns(engines, program, options.runs)
             for program in options.programs if program != "start-up"}
    if costs:
        print_table("CPU time", "seconds", engines,
                    {program: {name: cost.seconds for name, cost in row.items()}
                     for program, row in costs.items()})
        print_table("Peak memory", "MB", engines,
                    {program: {name: cost.megabytes for name, cost in row.items()}
                     for program, row in costs.items()})
    if "start-up" in options.programs:
        print_table("Start-up", "CPU milliseconds", engines,
                    {"empty script": measure_start_up(engines)})


if __name__ == "__main__":
    main()
