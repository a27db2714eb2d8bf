"""The prestressed frequencies of CalculiX's deck beamf2, for tests/verification/test_calculix_decks.cpp.

The deck is a cantilever of C3D20R bricks, clamped at the set CN7, with one axial force on each node of LAST.
"""

import numpy as np

import calculix
from bricks import Body, Indices, freedoms_without, lowest_modes, mass, stiffness, stress_stiffness

# C3D20R has 2 × 2 × 2 points, for its mass too.
REDUCED, FULL = 2, 3
# The share of the full rule in the mass of hex20r, as docs/solids.md defines that element.
FULL_SHARE = 1e-5
# In (rad/s)². The load is just past buckling, so K + G alone is indefinite.
SHIFT = 1e10


def main() -> None:
    deck = calculix.example("beamf2.inp")
    nodes = np.array(calculix.fields(deck, "*NODE"), dtype=float).reshape(-1, 4)
    index = {int(number): row for row, number in enumerate(nodes[:, 0])}

    def indices(numbers: list[str]) -> Indices:
        return np.array([index[int(number)] for number in numbers])

    elements = np.array(calculix.fields(deck, "*ELEMENT")).reshape(-1, 21)
    young, poisson, density = map(float, calculix.fields(deck, "*ELASTIC") + calculix.fields(deck, "*DENSITY"))
    body = Body(nodes[:, 1:], np.array([indices(row[1:]) for row in elements]), young, poisson, density)
    free = freedoms_without(body, indices(calculix.fields(deck, "*NSET,NSET=CN7")))
    kept = np.ix_(free, free)
    loaded, axis, force = calculix.fields(deck, "*CLOAD")
    load = np.zeros(body.points.shape)
    load[indices(calculix.fields(deck, f"*NSET,NSET={loaded}")), int(axis) - 1] = float(force)

    k = stiffness(body, REDUCED)[kept]
    displacement = np.zeros(load.shape)
    displacement.flat[free] = np.linalg.solve(k, load.flat[free])
    g = stress_stiffness(body, REDUCED, displacement)[kept]
    deformed = stiffness(body, REDUCED, displacement)[kept]
    m = mass(body, REDUCED)[kept]
    blended = m + FULL_SHARE * (mass(body, FULL)[kept] - m)

    published = calculix.frequencies(calculix.example("beamf2.dat.ref"))
    count = len(published)
    columns = {
        "K + G, hex20r": lowest_modes(k + g, blended, count, SHIFT)[0],
        "K + G, C3D20R": lowest_modes(k + g, m, count, SHIFT)[0],
        "Deformed K + G": lowest_modes(deformed + g, m, count, SHIFT)[0],
        "CalculiX": published,
    }
    print("Frequencies in Hz; a negative one is unstable")
    print("Mode" + "".join(f"{title:>17}" for title in columns))
    for mode, row in enumerate(zip(*columns.values()), 1):
        print(f"{mode:4}" + "".join(f"{value:17.5f}" for value in row))


if __name__ == "__main__":
    main()
