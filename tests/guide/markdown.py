"""Reads as much of Markdown as the tests need: fenced blocks, their marks, links and headings."""
import os
import re
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
GUIDE = ROOT / "docs" / "guide"

BLOCK = re.compile(r"^(?P<marks>(?:[ ]*<!--.*-->\n+)*)(?P<indent>[ ]*)(?P<fence>```+)(?P<language>\w*)"
                   r".*\n(?P<text>(?:.*\n)*?)[ ]*(?P=fence)$", re.MULTILINE)
MARK = re.compile(r"<!-- ([^:\n]+?)(?:: (.*?))? -->")
CODE_SPAN = re.compile(r"(`+)(?:[^\n]|\n(?!\n))+?\1")
LINK = re.compile(r"\]\(<?([^\s)>]+)|^\[[^]]+\]: (\S+)|\b(?:href|src)=\"([^\"]+)", re.MULTILINE)


@dataclass
class Block:
    language: str
    marks: dict  # of the comments `<!-- NAME -->` and `<!-- NAME: VALUE -->` just above it
    text: str
    indent: str
    line: int
    span: tuple  # where the page has the text


def blocks(page_text):
    for match in BLOCK.finditer(page_text):
        text = re.sub(f"(?m)^{match['indent']}", "", match["text"])
        yield Block(match["language"], dict(MARK.findall(match["marks"])), text, match["indent"],
                    page_text.count("\n", 0, match.start("text")), match.span("text"))


def prose(page_text):
    """The page with its blocks emptied, and its lines still in their places."""
    return BLOCK.sub(lambda match: "\n" * match[0].count("\n"), page_text)


def links(page_text):
    """Yields (line, target)."""
    text = CODE_SPAN.sub(lambda match: "\n" * match[0].count("\n"), prose(page_text))
    for match in LINK.finditer(text):
        yield text.count("\n", 0, match.start()) + 1, match[match.lastindex]


def anchors(page_text):
    """The anchors of the headings, as GitHub makes them."""
    seen = Counter()
    for heading in re.findall(r"^#+ +(.*)", prose(page_text), re.MULTILINE):
        words = re.sub(r"\]\([^)]*\)", "", heading).strip().lower()
        slug = re.sub(r"[^\w -]", "", words).replace(" ", "-")
        yield f"{slug}-{seen[slug]}" if seen[slug] else slug
        seen[slug] += 1


def is_foreign(folder):
    """Whether a folder is a build or a tool's own. Git could say, but there may be no repository."""
    return (folder.name.startswith(".") or folder.name in ("node_modules", "__pycache__")
            or folder == ROOT / "build" or (folder / "CMakeCache.txt").exists())


def project_files():
    for parent, folders, files in os.walk(ROOT):
        folders[:] = sorted(name for name in folders if not is_foreign(Path(parent, name)))
        yield from (Path(parent, name) for name in sorted(files))


def all_pages():
    return [path for path in project_files() if path.suffix == ".md"]
