#!/usr/bin/env python3
"""Runs each Berry block of the manual that says what it prints, as `# prints TEXT`.

Options go to tests/scripts/run.py.
"""
import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BLOCK = re.compile(r"^```berry\n(.*?)^```", re.MULTILINE | re.DOTALL)


def main():
    with tempfile.TemporaryDirectory(prefix="berry-test-") as folder:
        for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")]:
            text = page.read_text("utf-8")
            for block in BLOCK.finditer(text):
                if "# prints " in block[1]:
                    line = text.count("\n", 0, block.start()) + 1
                    case = Path(folder, f"{page.stem}_line_{line}.be")
                    case.write_text(block[1].replace("# prints ", "# expect: "), "utf-8")
        return subprocess.call([sys.executable, ROOT / "tests/scripts/run.py", *sys.argv[1:], folder])


if __name__ == "__main__":
    sys.exit(main())
