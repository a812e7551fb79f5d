#!/usr/bin/env python3
"""Measures berry-check on published projects, for docs/lint-accuracy.md.

Each folder in a CORPUS is one project, checked with default rules as Tasmota code unless
--standard names it. BERRY_CHECK names the program, and BERRY_REF the reference interpreter.

  sample  prints findings to judge, drawn evenly from the rules that fired
  syntax  compares `syntax-error` with what the reference compiles
  plant   plants one fault at a time in a copy of a project, and counts those that are found
"""
import argparse
import collections
import itertools
import os
import random
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import faults
import linting

RESERVED = set("""if elif else while for def end class break continue return true false nil var do
    import as try except raise static assert print input super type classname classof number str
    int real bool module size compile issubclass isinstance call format open list map range bytes
    __iterator__""".split())


def read(path):
    return path.read_bytes().decode("latin-1")


def check(project, options):
    environment = "standard" if project.name in options.standard else "tasmota"
    return linting.findings("--env", environment, project)


def in_turns(groups, generator):
    """One item of each group, then a second of each, and so on, all in random order."""
    groups = [generator.sample(group, len(group)) for group in groups]
    generator.shuffle(groups)
    return [item for turn in itertools.zip_longest(*groups) for item in turn if item]


def sample(projects, options):
    generator = random.Random(options.seed)
    by_rule = collections.defaultdict(lambda: collections.defaultdict(list))
    for project in projects:
        copies = {}  # projects often hold the same line in many files
        for found in check(project, options):
            line = read(Path(found["file"])).split("\n")[found["line"] - 1].strip()
            copies.setdefault((found["message"], line), found)
        for found in copies.values():
            by_rule[found["rule"]][project].append(found)
    groups = [in_turns(list(by_project.values()), generator) for by_project in by_rule.values()]
    print(sum(map(len, groups)), "distinct findings:", {group[0]["rule"]: len(group) for group in groups})
    drawn = [item for turn in itertools.zip_longest(*groups) for item in turn if item]
    for number, found in enumerate(sorted(drawn[:options.count], key=lambda f: f["rule"]), 1):
        print("\n{0}. {file}:{line}: {message} [{rule}]".format(number, **found))
        lines = read(Path(found["file"])).split("\n")
        for line in lines[max(0, found["line"] - 2):found["line"] + 1]:
            print("   ", line.strip()[:160])


def reference_compiles(path):
    """Every word of the file is made a global first, so that only its syntax is judged."""
    names = set(re.findall(r"\b[A-Za-z_]\w*", read(path), re.A)) - RESERVED
    program = "".join(f"compile('var {name}')\n" for name in sorted(names))
    with tempfile.NamedTemporaryFile("w", suffix=".be") as driver:
        driver.write(program + "compile(_argv[1], 'file')\n")
        driver.flush()
        return subprocess.run([os.environ["BERRY_REF"], driver.name, path], capture_output=True,
                              timeout=60).returncode == 0


def syntax(projects, options):
    counts = collections.Counter()
    for project in projects:
        refused = {f["file"] for f in check(project, options) if f["rule"] == "syntax-error"}
        for path in sorted(project.rglob("*.be")):
            verdicts = str(path) not in refused, reference_compiles(path)
            counts[verdicts] += 1
            if verdicts[0] != verdicts[1]:
                print(path, "is refused only by", "the reference" if verdicts[0] else "berry-check")
    print(f"{sum(counts.values())} files: {counts[True, True]} accepted by both, "
          f"{counts[False, False]} refused by both, {counts[False, True]} only by berry-check, "
          f"{counts[True, False]} only by the reference")
    return counts[False, True] > 0


def tally(findings, path):
    return collections.Counter((f["rule"], f["message"]) for f in findings if f["file"] == str(path))


def sites_in(project, before, options, generator):
    """The files that parse, since one that does not gets no other findings."""
    broken = {f["file"] for f in before if f["rule"] == "syntax-error"}
    texts = {path: read(path) for path in sorted(project.rglob("*.be"))}
    masks = {path: faults.mask(text) for path, text in texts.items()}
    paths = [path for path in texts if str(path) not in broken]
    for path in generator.sample(paths, min(len(paths), 12)):
        others = "\n".join(code for other, code in masks.items() if other != path)
        yield path, faults.Site(texts[path], masks[path], others,
                                project.name not in options.standard, generator)


def is_found(project, path, edit, before, options):
    text = read(path)
    path.write_bytes((text[:edit[0]] + edit[2] + text[edit[1]:]).encode("latin-1"))
    found = tally(check(project, options), path) - tally(before, path)
    if not found:
        number = text.count("\n", 0, edit[0])
        print(f"missed {path}:{number + 1}:", read(path).split("\n")[number].strip()[:100],
              file=sys.stderr)
    path.write_bytes(text.encode("latin-1"))
    return bool(found)


def plant(projects, options):
    generator = random.Random(options.seed)
    with tempfile.TemporaryDirectory() as folder:
        copies = [shutil.copytree(project, Path(folder, project.name)) for project in projects]
        before = {project: check(project, options) for project in copies}
        sites = {project: list(sites_in(project, before[project], options, generator))
                 for project in copies}
        results = []
        for name, kind in faults.KINDS.items():
            groups = [[(project, path, edit) for path, site in sites[project] for edit in kind(site)]
                      for project in copies]
            found = [is_found(project, path, edit, before[project], options)
                     for project, path, edit in in_turns(groups, generator)[:options.count]]
            print(f"| {name} | {len(found)} | {sum(found)} |")
            results += found
    print(f"| All | {len(results)} | {sum(results)} ({sum(results) / len(results):.1%}) |")


def main():
    commands = {"sample": sample, "syntax": syntax, "plant": plant}
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("command", choices=commands)
    parser.add_argument("corpora", metavar="CORPUS", nargs="+", type=Path)
    parser.add_argument("--standard", metavar="PROJECT", action="append", default=[])
    parser.add_argument("--count", type=int, default=100, help="findings, or faults of each kind")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    projects = sorted(path.resolve() for corpus in options.corpora for path in corpus.iterdir()
                      if path.is_dir())
    return commands[options.command](projects, options)


if __name__ == "__main__":
    sys.exit(main())
