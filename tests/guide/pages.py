#!/usr/bin/env python3
"""Checks the Markdown pages: the commands that they show, the code that they quote, their links.

A `console` block is run by bash, with standard error mixed into the output, in a scratch folder
that looks like the project's root. In the output, a line `...` stands for any lines. In an `sh`
block of the README or the guide, each line that starts one of our programs must succeed.

A comment on the line above a block marks it:

  <!-- figures vary -->     any number in the output matches any other
  <!-- not run: WHY -->     the commands are skipped
  <!-- patched -->          they need the guide's patches, so patches.py runs them
  <!-- file: NAME -->       the block is saved as NAME, for the page's later commands
  <!-- quote: PATH -->      the block is in that file, blanks apart; a line `...` skips some of it
  <!-- sketch -->           code that is in no file; the guide's blocks of code must say which
"""
import argparse
import difflib
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from urllib.parse import unquote

import markdown
from markdown import GUIDE, ROOT

KNOWN_MARKS = {"figures vary", "not run", "patched", "file", "quote", "sketch"}
CODE_LANGUAGES = {"berry", "c", "diff", "yacc"}
OUR_COMMAND = re.compile(r"^(?:build/)?berry(?:-check)? .*", re.MULTILINE)
SEPARATOR = "\x1e"


# ---- Links ----

def link_fault(page, target):
    if re.match(r"[a-z][a-z+.-]*:", target):
        return None
    name, _, anchor = unquote(target).partition("#")
    path = (page.parent / name).resolve() if name else page
    if not path.exists():
        return f"the link to {target} leads nowhere"
    if anchor and path.suffix == ".md" and anchor not in markdown.anchors(path.read_text("utf-8")):
        return f"{path.name} has no heading for #{anchor}"
    return None


# ---- Quoted code ----

def is_excerpt(excerpt, whole):
    whole, at = "".join(whole.split()), 0
    for part in re.split(r"(?m)^ *\.\.\.$", excerpt):
        part = "".join(part.split())
        at = whole.find(part, at)
        if at < 0:
            return False
        at += len(part)
    return True


def quote_fault(page, block):
    if "quote" not in block.marks:
        needs_mark = page.parent == GUIDE and block.language in CODE_LANGUAGES
        return "mark this block as a quote or a sketch" if needs_mark and not block.marks else None
    source = ROOT / block.marks["quote"]
    if source.is_file() and is_excerpt(block.text, source.read_text("utf-8")):
        return None
    return f"{block.marks['quote']} no longer holds this block"


# ---- Commands ----

class Terminal:
    """A scratch folder in which the commands of one page run."""

    def __init__(self, folder, programs, root=ROOT):
        self.folder = Path(folder)
        for entry in root.iterdir():
            if entry.name in ("docs", "examples"):  # commands may write beside these
                shutil.copytree(entry, self.folder / entry.name)
            elif entry.name != "build":
                (self.folder / entry.name).symlink_to(entry)
        (self.folder / "build").symlink_to(programs)
        self.environment = {**os.environ, "PATH": f"{programs}{os.pathsep}{os.environ['PATH']}",
                            "LC_ALL": "C"}

    def run(self, commands):
        """What each command writes. They share a shell, so `echo $?` may follow one."""
        script = "".join(f"{command}\nstatus=$?; printf '{SEPARATOR}'; (exit $status)\n"
                         for command in commands)
        done = subprocess.run(["bash", "-c", script], cwd=self.folder, env=self.environment,
                              stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                              stderr=subprocess.STDOUT, timeout=300)
        outputs = done.stdout.decode("utf-8", "replace").split(SEPARATOR)
        return (outputs + ["(not reached)"] * len(commands))[:len(commands)]


def tidy(output):
    """A page shows neither blanks at the end of a line, nor empty lines at the end."""
    return "".join(line.rstrip() + "\n" for line in output.rstrip().splitlines())


def matches(shown, output, figures_vary):
    if figures_vary:
        shown, output = (re.sub(r" *\d+(?:\.\d+)?", "0", text) for text in (shown, output))
    pattern = "".join(r"(?:.*\n)*?" if line == "...\n" else re.escape(line)
                      for line in tidy(shown).splitlines(True))
    return re.fullmatch(pattern, tidy(output)) is not None


def rerun(terminal, block):
    """The text that a console block should have. Output that matches is left as it is."""
    before, *parts = re.split(r"(?m)^\$ ((?:.*\\\n)*.*)\n", block.text)
    commands, shown = parts[0::2], parts[1::2]
    text = "" if before.strip() else before  # output without a command is never right
    for command, old, new in zip(commands, shown, terminal.run(commands)):
        is_current = matches(old, new, "figures vary" in block.marks)
        text += f"$ {command}\n{old if is_current else tidy(new)}"
    return text


def shell_faults(terminal, block):
    for command in OUR_COMMAND.findall(block.text):
        _, output, status = terminal.run(["set -o pipefail", command, "echo $?"])
        if status != "0\n":
            yield f"`{command}` failed:\n{output}"


def difference(old, new):
    lines = difflib.unified_diff(old.splitlines(True), new.splitlines(True), "shown", "real")
    return "the output has changed; see --refresh\n" + "".join(lines)


def check_commands(page, terminal, refresh=False, patched=False):
    """Yields (line, fault). It runs the blocks that are marked `patched`, or all the others."""
    text = page.read_text("utf-8")
    renewed = []
    for block in markdown.blocks(text):
        if "file" in block.marks:
            path = terminal.folder / block.marks["file"]
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(block.text, "utf-8")
        if "not run" in block.marks or ("patched" in block.marks) != patched:
            continue
        if block.language == "sh" and (page == ROOT / "README.md" or page.parent == GUIDE):
            yield from ((block.line, fault) for fault in shell_faults(terminal, block))
        if block.language == "console" and (real := rerun(terminal, block)) != block.text:
            renewed.append((block, real))

    for block, real in reversed(renewed):
        if refresh:
            start, end = block.span
            text = text[:start] + re.sub(r"(?m)^(?=.)", block.indent, real) + text[end:]
            page.write_text(text, "utf-8")
        else:
            yield block.line, difference(block.text, real)


# ---- Pages ----

def check_text(page):
    """Yields (line, fault)."""
    text = page.read_text("utf-8")
    for line, target in markdown.links(text):
        if fault := link_fault(page, target):
            yield line, fault
    for block in markdown.blocks(text):
        for mark in block.marks.keys() - KNOWN_MARKS:
            yield block.line, f"there is no mark called '{mark}'"
        if fault := quote_fault(page, block):
            yield block.line, fault


def show_faults(page, faults):
    """Prints them, and returns how many there are."""
    faults = sorted(faults)
    for line, fault in faults:
        print(f"{os.path.relpath(page, ROOT)}:{line}: {fault}")
    return len(faults)


def main():
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("programs", type=Path, help="the folder that holds berry and berry-check")
    parser.add_argument("pages", type=Path, nargs="*", help="by default, every Markdown file")
    parser.add_argument("--refresh", action="store_true", help="rewrite output that has changed")
    options = parser.parse_intermixed_args()
    for name in ("berry", "berry-check"):
        if not (options.programs / name).is_file():
            parser.error(f"{options.programs} holds no {name}")

    count = 0
    pages = [page.resolve() for page in options.pages] or markdown.all_pages()
    for page in pages:
        with tempfile.TemporaryDirectory(prefix="berry-test-") as folder:
            terminal = Terminal(folder, options.programs.resolve())
            count += show_faults(page, [*check_commands(page, terminal, options.refresh),
                                        *check_text(page)])
    print(f"{len(pages)} pages, {count} faults")
    return 1 if count else 0


if __name__ == "__main__":
    sys.exit(main())
