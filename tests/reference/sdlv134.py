"""The frequencies of SDLV134's rod, for resources/verification.json and tests/verification/test_founding_cases.cpp.

It takes the mesh of projects/sdlv134.json, whose axis is Z, and solves the 360° mesh and the sector reduced by
Craig-Bampton. It then frees the rod, to compare CalculiX's cyclic solution with its whole one.
"""

import json
import tempfile
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import scipy.linalg

import calculix
from bricks import Body, Indices, Reals, freedoms, freedoms_without, lowest_modes, mass, stiffness

PROJECT = Path(__file__).resolve().parents[2] / "projects" / "sdlv134.json"
# Gauss points along each edge, for stiffness and mass.
ORDER = 2
# Nodes closer than this, in m, are one.
TOLERANCE = 1e-8


@dataclass(frozen=True)
class Sector:
    body: Body
    base: Indices
    count: int
    kept_modes: int

    def turn(self, steps: int) -> Reals:
        angle = 2 * np.pi * steps / self.count
        return np.array([[np.cos(angle), -np.sin(angle), 0], [np.sin(angle), np.cos(angle), 0], [0, 0, 1]])

    def cuts(self) -> tuple[Indices, Indices]:
        """The nodes that one turn takes onto a node, and those nodes. One on the axis is paired with itself."""
        right, left = np.nonzero(coincide(self.body.points @ self.turn(1).T, self.body.points))
        return right, left


def coincide(these: Reals, those: Reals) -> Indices:
    return np.asarray(np.linalg.norm(these[:, None] - those, axis=2) < TOLERANCE, dtype=np.int64)


def read_sector() -> Sector:
    project = json.loads(PROJECT.read_text(encoding="utf-8"))
    mesh, steel = project["solids"][0]["mesh"], project["materials"][0]
    analysis = next(each for each in project["analyses"] if each["method"] == "craig-bampton")
    body = Body(np.array(mesh["nodes"], dtype=float), np.array(mesh["elements"]["hex8"]) - 1,
                steel["young"], steel["poisson"], steel["density"])
    return Sector(body, np.array(mesh["groups"]["base"]) - 1, analysis["sectors"], analysis["sector_modes"])


def whole_rod(sector: Sector) -> tuple[Body, Indices]:
    """The turned copies, merged, and the index there of each node of each copy."""
    points = np.vstack([sector.body.points @ sector.turn(step).T for step in range(sector.count)])
    distinct, merged = np.unique(coincide(points, points).argmax(axis=1), return_inverse=True)
    copies = merged.reshape(sector.count, -1)
    return replace(sector.body, points=points[distinct], cells=np.vstack(copies[:, sector.body.cells])), copies


def whole_modes(sector: Sector, count: int) -> list[tuple[int, float]]:
    """The nodal diameter and frequency of the lowest modes, with no use of symmetry in the solution."""
    rod, copies = whole_rod(sector)
    free = freedoms_without(rod, copies[:, sector.base].ravel())
    kept = np.ix_(free, free)
    frequencies, shapes = lowest_modes(stiffness(rod, ORDER)[kept], mass(rod, ORDER)[kept], count)
    diameters = []
    for shape in shapes.T:
        motion = np.zeros(rod.points.shape)
        motion.flat[free] = shape
        # A mode of diameter k, turned by one sector's angle α, has the cosine cos kα with itself.
        here, ahead = motion[copies], motion[np.roll(copies, -1, axis=0)]
        cosine = np.sum(ahead * (here @ sector.turn(1).T)) / np.sum(here * here)
        diameters.append(round(np.arccos(np.clip(cosine, -1, 1)) * sector.count / (2 * np.pi)))
    return list(zip(diameters, frequencies))


def craig_bampton(sector: Sector, diameter: int, count: int) -> Reals:
    k, m = stiffness(sector.body, ORDER), mass(sector.body, ORDER)
    right, left = sector.cuts()
    interface = np.setdiff1d(np.union1d(right, left), sector.base)
    outer, inner = freedoms(interface), freedoms_without(sector.body, np.union1d(interface, sector.base))

    # The interface moves in the null space of u(left) − exp(ikα) R u(right), which covers the axis too.
    select = np.eye(len(k))
    twist = np.exp(2j * np.pi * diameter / sector.count) * np.kron(np.eye(len(right)), sector.turn(1))
    motions = scipy.linalg.null_space((select[freedoms(left)] - twist @ select[freedoms(right)])[:, outer], 1e-10)

    # The inside follows it statically, and adds its lowest modes with the interface held.
    inside = np.ix_(inner, inner)
    static = select[:, outer] - select[:, inner] @ np.linalg.solve(k[inside], k[np.ix_(inner, outer)])
    held = select[:, inner] @ lowest_modes(k[inside], m[inside], sector.kept_modes)[1]
    basis = np.hstack([static @ motions, held])
    return lowest_modes(basis.conj().T @ k @ basis, basis.conj().T @ m @ basis, count)[0]


def free_bending(sector: Sector) -> dict[str, Reals]:
    """The free rod's first pair of elastic modes. It follows six rigid ones, four of them in diameter 1."""
    rod = whole_rod(sector)[0]
    right, left = sector.cuts()
    whole = calculix.model(rod, "C3D8") + "*STEP\n*FREQUENCY\n10\n*END STEP\n"
    cyclic = (calculix.model(sector.body, "C3D8") + calculix.node_set("RIGHT", right) + calculix.node_set("LEFT", left)
              + "*SURFACE, NAME=SRIGHT, TYPE=NODE\nRIGHT\n*SURFACE, NAME=SLEFT, TYPE=NODE\nLEFT\n"
              + "*TIE, NAME=CUT, CYCLIC SYMMETRY\nSRIGHT, SLEFT\n"
              + f"*CYCLIC SYMMETRY MODEL, N={sector.count}, TIE=CUT\n0, 0, 0, 0, 0, 1\n"
              + "*STEP\n*FREQUENCY\n10\n*SELECT CYCLIC SYMMETRY MODES, NMIN=1, NMAX=1\n*END STEP\n")
    found = {"Dense, 360° mesh": lowest_modes(stiffness(rod, ORDER), mass(rod, ORDER), 8, shift=1e9)[0][6:]}
    with tempfile.TemporaryDirectory() as folder:
        deck = Path(folder, "rod.inp")
        for title, text, rigid in (("CalculiX, 360° mesh", whole, 6), ("CalculiX, sector", cyclic, 4)):
            deck.write_text(text)
            found[title] = calculix.frequencies(calculix.run(deck))[rigid:rigid + 2]
    return found


def main() -> None:
    sector = read_sector()
    print("The 360° mesh")
    for diameter, frequency in whole_modes(sector, 6):
        print(f"  Diameter {diameter}: {frequency:.7f} Hz")
    print(f"Craig-Bampton with {sector.kept_modes} modes")
    for diameter in range(sector.count // 2 + 1):
        print(f"  Diameter {diameter}:", ", ".join(f"{each:.7f} Hz" for each in craig_bampton(sector, diameter, 2)))
    print("The first two bending modes of the free rod")
    for title, pair in free_bending(sector).items():
        print(f"  {title}:", ", ".join(f"{each:.3f} Hz" for each in pair))


if __name__ == "__main__":
    main()
