#!/usr/bin/env python3
"""A JSON parser and Graphviz must accept the dumps of every script test and example.

    dumps_test.py PATH_OF_DUMP_ALL
"""
import json
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
JSON_KEYS = ("tokens", "steps", "nodes", "scopes")
DUMPS_OF_EACH = len(JSON_KEYS) + 2
SKIPPED = 77


def check_json(script, dumps):
    """Returns the script's graphs. One that does not parse has only its first two dumps."""
    has_tree = json.loads(dumps[1])["steps"][-1]["action"] == "accept"
    for key, dump in zip(JSON_KEYS if has_tree else JSON_KEYS[:1], dumps):
        assert json.loads(dump.decode("utf-8"))[key], f"{script}: no {key}"
    return dumps[len(JSON_KEYS):] if has_tree else []


def graphviz(command, graphs):
    done = subprocess.run(command, input=b"".join(graphs), capture_output=True, check=False)
    assert done.returncode == 0 and not done.stderr, done.stderr.decode(errors="replace")
    return done.stdout


def check_graphs(graphs):
    """Laying them all out would take minutes. `gc` has the same parser, and only counts nodes."""
    counts = graphviz(["gc", "-n"], graphs).splitlines()
    assert sum(b"<stdin>" in line for line in counts) == len(graphs)
    smallest = sorted(graphs, key=len)[:40]
    assert graphviz(["dot", "-Tsvg"], smallest).count(b"</svg>") == len(smallest)


def main():
    scripts = sorted([*ROOT.glob("tests/scripts/**/*.be"), *ROOT.glob("examples/**/*.be")])
    # The tests of `import` hold some files that are not source, on purpose.
    scripts = [path for path in scripts if path.is_file() and b"\0" not in path.read_bytes()]
    done = subprocess.run([sys.argv[1], *scripts], capture_output=True, check=False)
    assert done.returncode == 0, done.stderr[-2000:].decode(errors="replace")
    dumps = done.stdout.split(b"\0")[:-1]
    assert scripts and len(dumps) == DUMPS_OF_EACH * len(scripts)

    graphs = []
    for index, script in enumerate(scripts):
        graphs += check_json(script, dumps[index * DUMPS_OF_EACH:(index + 1) * DUMPS_OF_EACH])
    print(f"the JSON of {len(scripts)} scripts is sound")
    if not shutil.which("dot"):
        print("SKIPPED: the graphs need Graphviz; scripts/install.sh web installs it")
        return SKIPPED
    check_graphs(graphs)
    print(f"Graphviz accepts {len(graphs)} graphs")
    return 0


if __name__ == "__main__":
    sys.exit(main())
