#!/usr/bin/python3
"""The shaken-frame example under gravity plus or minus its earthquake.

A plane frame of Timoshenko beams with lumped mass, combined by SRSS over all its modes. The
sections have their catalogue constants, and their webs as shear areas. It prints the base shear,
and the largest normal stress at the end of a member.
"""

import numpy as np
import numpy.typing as npt

Array = npt.NDArray[np.float64]

YOUNG, SHEAR, DENSITY, GRAVITY = 2.1e11, 2.1e11 / 2.6, 7850.0, 9.81
# Area, second moment, elastic modulus and shear area.
HEB_240 = (106.0e-4, 11260e-8, 938.3e-6, 0.24 * 0.01)
IPE_360 = (72.73e-4, 16270e-8, 903.6e-6, 0.36 * 0.008)
PIECES = 12
PEOPLE = 0.3 * 12000


def elastic_spectrum(period: float) -> float:
    """Eurocode 8, type 1, ground C, ag = 2 m/s2, at 5 % damping."""
    peak = 2 * 1.15 * 2.5
    if period < 0.2:
        return peak / 2.5 * (1 + 1.5 * period / 0.2)
    return peak * min(1.0, 0.6 / period, 0.6 * 2 / period**2)


def stiffness(section: tuple[float, ...], length: float) -> Array:
    """Over (u, w, turn) at each end, in the element's axes."""
    area, second, _, shear_area = section
    phi = 12 * YOUNG * second / (SHEAR * shear_area * length**2)
    a, b, c = 6 * length, (4 + phi) * length**2, (2 - phi) * length**2
    matrix = np.zeros((6, 6))
    matrix[np.ix_([0, 3], [0, 3])] = YOUNG * area / length * np.array([[1, -1], [-1, 1]])
    matrix[np.ix_([1, 2, 4, 5], [1, 2, 4, 5])] = (
        YOUNG * second / (length**3 * (1 + phi))
        * np.array([[12, a, -12, a], [a, b, -a, c], [-12, -a, 12, -a], [a, c, -a, b]]))
    return matrix


def main() -> None:
    members = [((x, 3.5 * floor), (x, 3.5 * floor + 3.5), HEB_240)
               for x in (0.0, 6.0) for floor in range(3)]
    members += [((0.0, 3.5 * floor), (6.0, 3.5 * floor), IPE_360) for floor in (1, 2, 3)]
    nodes: dict[tuple[float, ...], int] = {}
    elements = []
    for start, end, section in members:
        points = np.linspace(start, end, PIECES + 1).round(9)
        numbers = [nodes.setdefault(tuple(point), len(nodes)) for point in points]
        elements += [(numbers[piece], numbers[piece + 1], section) for piece in range(PIECES)]

    size = 3 * len(nodes)
    total, mass, loads = np.zeros((size, size)), np.zeros(size), np.zeros(size)
    recovery = []
    for first, second, section in elements:
        is_column = section is HEB_240
        length = (3.5 if is_column else 6.0) / PIECES
        turn = np.kron(np.eye(2), [[0, 1, 0], [-1, 0, 0], [0, 0, 1]] if is_column else np.eye(3))
        slots = [3 * node + motion for node in (first, second) for motion in range(3)]
        local = stiffness(section, length) @ turn
        total[np.ix_(slots, slots)] += turn.T @ local
        half = DENSITY * section[0] * length / 2
        mass[slots] += [half, half, 0] * 2
        line = DENSITY * section[0] * GRAVITY + (0 if is_column else PEOPLE)
        moment = 0 if is_column else line * length**2 / 12
        own = -np.array([0, line * length / 2, moment, 0, line * length / 2, -moment])
        loads[slots] += own
        recovery.append((slots, local, turn @ own, section))
    for (x, z), node in nodes.items():
        if x in (0, 6) and z in (3.5, 7, 10.5):
            mass[3 * node:3 * node + 2] += 6000
            loads[3 * node + 1] -= 6000 * GRAVITY

    free = [3 * node + motion for (_, z), node in nodes.items() if z > 0 for motion in range(3)]
    flexibility = np.zeros((size, size))
    flexibility[np.ix_(free, free)] = np.linalg.inv(total[np.ix_(free, free)])
    root = np.sqrt(mass)
    inverses, vectors = np.linalg.eigh(root[:, None] * flexibility * root)
    inverses, vectors = inverses[-40:], vectors[:, -40:]
    factors = vectors.T @ (root * (np.arange(size) % 3 == 0))
    accelerations = np.array([elastic_spectrum(2 * np.pi * np.sqrt(own)) for own in inverses])
    peaks = flexibility @ (root[:, None] * vectors) * factors * accelerations
    steady = flexibility @ loads

    largest = 0.0
    for slots, local, own, (area, _, modulus, _) in recovery:
        for first_row in (0, 3):
            for side in (1, -1):
                weights = np.zeros(6)
                weights[[first_row, first_row + 2]] = 1 / area, side / modulus
                static = weights @ (local @ steady[slots] - own)
                swing = np.linalg.norm(weights @ local @ peaks[slots])
                largest = max(largest, abs(static) + swing)
    print(f"base shear {np.linalg.norm(factors**2 * accelerations):.4g} N")
    print(f"largest stress {largest:.4g} Pa")


if __name__ == "__main__":
    main()
