"""Reads CalculiX's test decks and results, and writes and runs decks of one solid."""

import gzip
import re
import subprocess
from collections.abc import Iterable
from pathlib import Path

import numpy as np

from bricks import Body, Reals

EXAMPLES = Path("/usr/share/doc/calculix-ccx-test/examples/test")


def example(name: str) -> str:
    """A file of Debian's calculix-ccx-test, which compresses the larger ones."""
    path = EXAMPLES / name
    return path.read_text() if path.exists() else gzip.decompress((EXAMPLES / f"{name}.gz").read_bytes()).decode()


def fields(text: str, keyword: str) -> list[str]:
    """The data under every line that is `keyword`, with or without further parameters."""
    found: list[str] = []
    inside = False
    for line in text.upper().replace(" ", "").splitlines():
        if not line.startswith("*"):
            found += filter(None, line.split(",")) if inside else []
        elif not line.startswith("**"):
            inside = f"{line},".startswith(f"{keyword},")
    return found


def table(results: str, title: str) -> Reals:
    """The first rows of numbers after `title` in a .dat file."""
    rows = re.search(r"\n((?: +\d[-+ .\dE]*\n)+)", results.partition(title)[2])
    if not rows:
        raise ValueError(f"CalculiX's results have no table under {title!r}")
    return np.array([row.split() for row in rows[1].splitlines()], dtype=float)


def frequencies(results: str) -> Reals:
    """In Hz. The column is counted from the end, as a cyclic step puts the diameter first."""
    return table(results, "E I G E N V A L U E")[:, -2]


def node_set(name: str, nodes: Iterable[int]) -> str:
    return f"*NSET, NSET={name}\n" + "".join(f"{node + 1}\n" for node in nodes)


def model(body: Body, element: str) -> str:
    """The start of a deck, with the sets NALL and EALL. Numbers are indices plus one."""
    lines = ["*NODE, NSET=NALL"]
    # CalculiX reads 20 characters of a number, and 16 numbers of a line.
    lines += [f"{node}, {x:.13g}, {y:.13g}, {z:.13g}" for node, (x, y, z) in enumerate(body.points, 1)]
    lines += [f"*ELEMENT, TYPE={element}, ELSET=EALL"]
    lines += [", ".join(map(str, [number, *(cell + 1)])) for number, cell in enumerate(body.cells, 1)]
    lines += ["*MATERIAL, NAME=SOLID", "*ELASTIC", f"{body.young}, {body.poisson}", "*DENSITY", f"{body.density}"]
    return "\n".join([*lines, "*SOLID SECTION, ELSET=EALL, MATERIAL=SOLID", ""])


def run(deck: Path) -> str:
    """The .dat file that ccx writes beside the deck."""
    done = subprocess.run(["ccx", deck.stem], cwd=deck.parent, capture_output=True, text=True)
    # Its exit status can be 0 after an error.
    if done.returncode or "*ERROR" in done.stdout:
        raise RuntimeError(f"ccx failed on {deck.name}:\n{done.stdout}{done.stderr}")
    return deck.with_suffix(".dat").read_text()
