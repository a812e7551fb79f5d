#!/usr/bin/env python3
"""Runs generated programs in two ways, and reports each seed for which the results differ."""

import argparse
import collections
import os
import sys
import tempfile
from pathlib import Path

from comparisons import AgainstPlain, AgainstReference
from generator import generate
from shrink import shrink

COMPARISONS = {each.name: each for each in (AgainstPlain, AgainstReference)}
EXIT_SKIPPED = 77
MOST_SKIPPED = 0.05  # any more, and the programs no longer test much


def seed_range(text):
    first, _, last = text.partition("-")
    return range(int(first), int(last or first) + 1)


def parse_arguments():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("berry", type=os.path.abspath, help="the interpreter to test")
    parser.add_argument("against", choices=COMPARISONS,
                        help="berry --no-specialize, or the interpreter that BERRY_REF names")
    parser.add_argument("seeds", type=seed_range, help="one seed, or FIRST-LAST")
    parser.add_argument("--show", action="store_true", help="print the programs, and run nothing")
    parser.add_argument("--shrink", action="store_true", help="print each failing program, reduced")
    parser.add_argument("--batch", type=int, default=1, metavar="N",
                        help="first try N programs in one process")
    return parser.parse_args()


def batches(arguments):
    """Lists of seeds that run with the same options, each with its comparison."""
    waiting = {}
    for seed in arguments.seeds:
        comparison = COMPARISONS[arguments.against](arguments.berry, seed)
        seeds, _ = waiting.setdefault(comparison.options(), ([], comparison))
        seeds.append(seed)
        if len(seeds) >= arguments.batch:
            yield waiting.pop(comparison.options())
    yield from waiting.values()


def check_batch(arguments, seeds, comparison, folder):
    """The kind of verdict for each seed."""
    paths = [folder / f"program{number}.be" for number in range(len(seeds))]
    for seed, path in zip(seeds, paths):
        path.write_text(generate(seed, comparison.dialect))
    agreed, trouble = comparison.screen(paths) if len(seeds) > 1 else ([False], None)
    kinds = ["agree" if agrees else check_alone(arguments, seed, comparison, path).kind
             for seed, path, agrees in zip(seeds, paths, agreed)]
    if trouble and "differ" not in kinds:
        print(f"seeds {seeds} fail only together ({comparison.options()})\n{trouble.detail}")
        return [trouble.kind] * len(seeds)
    return kinds


def check_alone(arguments, seed, comparison, path):
    def judge(program):
        path.write_text(program)
        return comparison.judge(path)

    program = path.read_text()
    verdict = judge(program)
    if verdict.kind == "agree":
        return verdict
    if verdict.kind == "differ" and arguments.shrink:
        program = shrink(program, lambda smaller: judge(smaller).statuses == verdict.statuses)
        verdict = judge(program)
        print(program)
    print(f"seed {seed}: {verdict.kind} ({comparison.options()})\n{verdict.detail}", flush=True)
    if verdict.kind == "differ" and not arguments.shrink:
        print(f"Reduce it: {sys.argv[0]} {arguments.berry} {arguments.against} {seed} --shrink")
    return verdict


def main():
    arguments = parse_arguments()
    if arguments.show:
        for seed in arguments.seeds:
            print(generate(seed, COMPARISONS[arguments.against](arguments.berry, seed).dialect))
        return 0
    if arguments.against == "reference":
        if not os.environ.get("BERRY_REF"):
            print("BERRY_REF is not set")
            return EXIT_SKIPPED
        os.environ["BERRY_REF"] = os.path.abspath(os.environ["BERRY_REF"])

    counts = collections.Counter()
    with tempfile.TemporaryDirectory() as folder:
        for seeds, comparison in batches(arguments):
            counts.update(check_batch(arguments, seeds, comparison, Path(folder)))
    print(", ".join(f"{counts[kind]} {kind}" for kind in ("agree", "differ", "invalid", "skipped")))
    too_many_skipped = counts["skipped"] > MOST_SKIPPED * len(arguments.seeds)
    return 1 if counts["differ"] or counts["invalid"] or too_many_skipped else 0


if __name__ == "__main__":
    sys.exit(main())
