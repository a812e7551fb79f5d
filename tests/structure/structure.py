#!/usr/bin/env python3
"""Holds the source to its architecture.

structure.py includes ROOT                 each folder includes only what it may
structure.py globals LIBRARY...            no variable outlives a call, but for the listed few
structure.py unique LIBRARY...             no two files define one external name
structure.py unlinked PROGRAM LIBRARY...   the program holds nothing of these libraries
"""
import re
import subprocess
import sys
from pathlib import Path

FRONT_END = ["common", "lexer", "ast", "grammar", "analyzer"]
EVERY_STAGE = FRONT_END + ["runtime", "eval", "stdlib", "embed"]

# What each folder may include besides itself: a folder, or one header.
MAY_INCLUDE = {
    "common": [],
    "lexer": ["common"],
    "ast": ["common"],
    "grammar": ["common", "lexer", "ast"],
    "analyzer": ["common", "ast", "grammar"],
    "runtime": ["common"],
    "eval": FRONT_END + ["runtime"],
    "stdlib": ["common", "runtime", "eval/eval.h"],
    "embed": EVERY_STAGE,
    "cli/support": ["common"],
    "cli/check": FRONT_END + ["cli/support"],
    "cli/berry": EVERY_STAGE + ["cli/support"],
}
OTHER_FOLDERS = ["cli", "tests", "docs", "examples", "scripts"]
C_SUFFIXES = {".c", ".h", ".re", ".y", ".inc", ".def"}
INCLUDE = re.compile(r'\s*#\s*include\s*([<"])([^">]+)')

# Object file and name of each variable that may change: Bison's trace switch, and what a signal
# handler or libedit's callbacks can reach in no other way. Bison also leaves `const` off
# yyloc_default, which it only reads.
MAY_CHANGE = re.compile(r"libberry_grammar\.a:.*:(\w*debug$|\w*\.?yyloc_default)"
                        r"|libberry_cli_berry\.a:\w*(signal|interrupt|prompt|editor)\w*\.c\.o:")
ADDED_BY_TOOLS = re.compile(r"__(odr_asan|asan|ubsan|gcov|llvm|sancov|unnamed)|\.L|_{3}asan")
WRITABLE_SECTION = re.compile(r"\.t?bss|\.t?data(?!\.rel\.ro)|\*COM\*")


def is_under(header, places):
    return any(header == place or header.startswith(place + "/") for place in places)


def wrong_includes(root):
    for folder, allowed in MAY_INCLUDE.items():
        for file in sorted(Path(root, folder).rglob("*")):
            if file.suffix not in C_SUFFIXES:
                continue
            for number, line in enumerate(file.read_text("utf-8").splitlines(), 1):
                match = INCLUDE.match(line)
                if not match:
                    continue
                header = match[2]
                is_ours = match[1] == '"' or is_under(header, EVERY_STAGE + OTHER_FOLDERS)
                if is_ours and (".." in header or not is_under(header, [folder, *allowed])):
                    yield f"{file}:{number}: {folder}/ may not include {header}"


def symbols(file):
    """Lists 'archive:object:name', nm's letter and the section of all that the file defines."""
    listing = subprocess.run(["nm", "--format=sysv", "--print-file-name", "--defined-only", file],
                             capture_output=True, text=True, check=True).stdout
    rows = [[cell.strip() for cell in line.split("|")] for line in listing.splitlines()]
    found = [(row[0], row[2], row[6]) for row in rows if len(row) == 7]
    if not found:
        sys.exit(f"no symbols in {file}")
    return found


def bare(name):
    return name.rpartition(":")[2]


def mutable_globals(*libraries):
    for library in libraries:
        for name, _, section in symbols(library):
            excused = MAY_CHANGE.search(name) or ADDED_BY_TOOLS.match(bare(name))
            if WRITABLE_SECTION.match(section) and not excused:
                yield f"{name} is a mutable global: make it const, or keep it in a struct"


def repeated_names(*libraries):
    """The linker takes the first that it meets in a static library, and says nothing."""
    first_seen = {}
    for library in libraries:
        for name, letter, _ in symbols(library):
            if letter in "TDRB" and first_seen.setdefault(bare(name), name) != name:
                yield f"{name} has the same name as {first_seen[bare(name)]}"


def linked_functions(program, *libraries):
    present = {bare(name) for name, letter, _ in symbols(program) if letter == "T"}
    for library in libraries:
        for name, letter, _ in symbols(library):
            if letter == "T" and bare(name) in present:
                yield f"{program} holds {name}"


def main():
    checks = {"includes": wrong_includes, "globals": mutable_globals, "unique": repeated_names,
              "unlinked": linked_functions}
    if len(sys.argv) < 3 or sys.argv[1] not in checks:
        sys.exit(__doc__)
    faults = list(checks[sys.argv[1]](*sys.argv[2:]))
    for fault in faults:
        print(fault)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
