"""Runs the program built from front_end.c on many sources at once."""

import os
import re
import subprocess
import tempfile


def reports(program, sources):
    """The rendered compile errors of each source, in which every file is called a.be."""
    with tempfile.TemporaryDirectory() as folder:
        names = [f"{number}.be" for number in range(len(sources))]
        for name, source in zip(names, sources):
            with open(os.path.join(folder, name), "wb") as file:
                file.write(source.encode("utf-8", "surrogateescape"))
        run = subprocess.run([os.path.abspath(program), *names], cwd=folder, check=True,
                             stdout=subprocess.PIPE, encoding="utf-8")
    output = re.sub(r"^\d+\.be:", "a.be:", run.stdout, flags=re.M)
    return re.split(r"^=== \d+\.be\n", output, flags=re.M)[1:]
