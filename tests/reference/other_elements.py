"""The table "Other elements" of docs/verification.md: Diapason against CalculiX, on the same decks.

These are measured differences between two formulations. No test expects them.
"""

import argparse
import csv
import itertools
import subprocess
import tempfile
from pathlib import Path

import numpy as np

import calculix
from bricks import CORNERS, Body, Indices, Reals

# A steel bar on a quarter circle about Z, clamped at one end. Its section is not square, so no mode is double.
RADIUS, WIDTH, HEIGHT = 0.1, 0.03, 0.02
CELLS = (3, 8, 3)  # Across, along, up.
MODES = 6

# How each element divides a brick, by its corners, and the edges that have a middle node, in CalculiX's order.
TETRAHEDRA = [(0, 1, 2, 6), (0, 2, 3, 6), (0, 3, 7, 6), (0, 7, 4, 6), (0, 4, 5, 6), (0, 5, 1, 6)]
WEDGES = [(0, 4, 1, 3, 7, 2), (1, 4, 5, 2, 7, 6)]
ELEMENTS: dict[str, tuple[Indices, list[tuple[int, int]]]] = {
    "C3D10": (np.array(TETRAHEDRA), [(0, 1), (1, 2), (2, 0), (0, 3), (1, 3), (2, 3)]),
    "C3D15": (np.array(WEDGES), [(0, 1), (1, 2), (2, 0), (3, 4), (4, 5), (5, 3), (0, 3), (1, 4), (2, 5)]),
    "C3D8I": (np.array([range(8)]), []),
    "C3D4": (np.array(TETRAHEDRA), []),
    "C3D6": (np.array(WEDGES), []),
}


def curved_bar(element: str) -> tuple[Body, Indices]:
    """The bar, with its middle nodes on the arcs, and its clamped nodes."""
    parts, edges = ELEMENTS[element]
    numbers: dict[tuple[float, ...], int] = {}
    cells = []
    for origin, part in itertools.product(np.ndindex(*CELLS), parts):
        corners = np.array(origin) + (CORNERS[part] + 1) / 2
        places = [*corners, *((corners[a] + corners[b]) / 2 for a, b in edges)]
        cells.append([numbers.setdefault(tuple(place), len(numbers)) for place in places])
    across, along, up = (np.array(list(numbers)) / CELLS).T
    radius, angle = RADIUS + WIDTH * (across - 0.5), along * np.pi / 2
    points = np.column_stack([radius * np.cos(angle), radius * np.sin(angle), HEIGHT * up])
    return Body(points, np.array(cells), 2e11, 0.3, 7800), np.flatnonzero(along == 0)


def deck_of(element: str) -> str:
    body, clamped = curved_bar(element)
    return (calculix.model(body, element) + calculix.node_set("CLAMP", clamped) + "*BOUNDARY\nCLAMP, 1, 3\n"
            + "*STEP\n*STATIC\n*DLOAD\nEALL, GRAV, 9.81, 0, 0, -1\n*NODE PRINT, NSET=NALL\nU\n*END STEP\n"
            + f"*STEP\n*FREQUENCY\n{MODES}\n*END STEP\n")


def read_columns(path: Path, *names: str) -> Reals:
    """Columns of one of Diapason's tables, by their names without units. The rows are sorted by the first."""
    with path.open(encoding="utf-8", newline="") as file:
        header, *rows = csv.reader(file)
    titles = [title.partition(" [")[0] for title in header]
    return np.array(sorted([float(row[titles.index(name)]) for name in names] for row in rows))


def differences(cli: str, element: str) -> tuple[float, float]:
    """The largest among the frequencies, and that of any displacement over the largest one."""
    with tempfile.TemporaryDirectory() as folder:
        deck = Path(folder, "bar.inp")
        deck.write_text(deck_of(element))
        results = calculix.run(deck)
        subprocess.run([cli, "run", deck, "--units", "m-kg-s", "--out", folder], check=True, stdout=subprocess.DEVNULL)
        motion = read_columns(Path(folder, "step-1", "displacements.csv"), "node", "ux", "uy", "uz")[:, 1:]
        frequencies = read_columns(Path(folder, "step-2", "frequencies.csv"), "mode", "frequency")[:, 1]
    expected = calculix.table(results, "displacements")[:, 1:]
    return (np.abs(frequencies / calculix.frequencies(results) - 1).max(),
            np.abs(motion - expected).max() / np.abs(expected).max())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cli", help="the path of diapason-cli")
    cli = parser.parse_args().cli
    print("| Element | Frequencies | Displacements |\n|---|---|---|")
    for element in ELEMENTS:
        print("| {} | {:.1e} | {:.1e} |".format(element, *differences(cli, element)))


if __name__ == "__main__":
    main()
