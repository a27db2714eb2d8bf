"""Dense matrices of isoparametric bricks with 8 or 20 nodes. Freedom 3a + i is node a along axis i."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import numpy.typing as npt
import scipy.linalg
import scipy.special

Reals = npt.NDArray[np.float64]
Indices = npt.NDArray[np.int64]

# The nodes of a brick in CalculiX's order: its corners, then the middles of these edges.
CORNERS = np.array([(x, y, z) for z in (-1, 1) for x, y in ((-1, -1), (1, -1), (1, 1), (-1, 1))], dtype=float)
EDGES = [(0, 1), (1, 2), (2, 3), (3, 0), (4, 5), (5, 6), (6, 7), (7, 4), (0, 4), (1, 5), (2, 6), (3, 7)]


@dataclass(frozen=True)
class Body:
    points: Reals
    cells: Indices
    young: float
    poisson: float
    density: float

    def hooke(self) -> Reals:
        """C_ijkl = λ δij δkl + μ (δik δjl + δil δjk)."""
        shear = self.young / (2 * (1 + self.poisson))
        lame = 2 * shear * self.poisson / (1 - 2 * self.poisson)
        deltas = np.multiply.outer(np.eye(3), np.eye(3))
        return np.asarray(lame * deltas + shear * (deltas.transpose(0, 2, 1, 3) + deltas.transpose(0, 2, 3, 1)))


def freedoms(nodes: npt.ArrayLike) -> Indices:
    return (3 * np.asarray(nodes, dtype=np.int64)[:, None] + np.arange(3)).ravel()


def freedoms_without(body: Body, nodes: npt.ArrayLike) -> Indices:
    return freedoms(np.setdiff1d(np.arange(len(body.points)), nodes))


def shape_functions(count: int, at: Reals) -> tuple[Reals, Reals]:
    """Values and natural gradients, by inverting the Vandermonde matrix of the trilinear or serendipity monomials."""
    nodes = np.vstack([CORNERS, CORNERS[np.array(EDGES)].mean(axis=1)])[:count]
    squares = {8: 0, 20: 1}[count]
    powers = np.array([p for p in itertools.product(range(3), repeat=3) if p.count(2) <= squares])
    coefficients = np.linalg.inv(np.prod(nodes[:, None] ** powers, axis=2))
    slopes = powers.T * np.prod(at ** np.maximum(powers - np.eye(3)[:, None], 0), axis=2)
    return np.prod(at ** powers, axis=1) @ coefficients, (slopes @ coefficients).T


def gauss_points(body: Body, order: int) -> Iterator[tuple[Indices, Reals, Reals, float]]:
    """For each of order³ points in each cell: the cell, N, ∇N and the point's share of the volume."""
    for point in itertools.product(zip(*scipy.special.roots_legendre(order)), repeat=3):
        at, weights = np.array(point).T
        values, natural = shape_functions(body.cells.shape[1], at)
        for cell in body.cells:
            jacobian = body.points[cell].T @ natural
            yield cell, values, natural @ np.linalg.inv(jacobian), np.linalg.det(jacobian) * weights.prod()


def mass(body: Body, order: int) -> Reals:
    scalar = np.zeros((len(body.points),) * 2)
    for cell, values, _, volume in gauss_points(body, order):
        scalar[np.ix_(cell, cell)] += body.density * volume * np.outer(values, values)
    return np.asarray(np.kron(scalar, np.eye(3)))


def stiffness(body: Body, order: int, displacement: Reals | None = None) -> Reals:
    """∫ δE : C : δE, with δE = sym(Fᵀ ∇δu) and F = I + ∇u. With no displacement it is the linear stiffness."""
    matrix = np.zeros((body.points.size,) * 2)
    hooke = body.hooke().reshape(9, 9)
    for cell, _, gradients, volume in gauss_points(body, order):
        deformation = np.eye(3) if displacement is None else np.eye(3) + displacement[cell].T @ gradients
        # The symmetries of C take the symmetric part.
        strain = np.einsum("ki,aj->akij", deformation, gradients).reshape(-1, 9)
        matrix[np.ix_(freedoms(cell), freedoms(cell))] += volume * strain @ hooke @ strain.T
    return matrix


def stress_stiffness(body: Body, order: int, displacement: Reals) -> Reals:
    """G = ∫ ∇δu_k · σ ∇u_k, with the linear stress σ of the displacement."""
    scalar = np.zeros((len(body.points),) * 2)
    hooke = body.hooke()
    for cell, _, gradients, volume in gauss_points(body, order):
        stress = np.tensordot(hooke, displacement[cell].T @ gradients)
        scalar[np.ix_(cell, cell)] += volume * gradients @ stress @ gradients.T
    return np.asarray(np.kron(scalar, np.eye(3)))


def lowest_modes(k: npt.ArrayLike, m: npt.ArrayLike, count: int, shift: float = 0) -> tuple[Reals, Reals]:
    """Frequencies in Hz, negative where ω² is, and shapes. K + shift·M must be positive definite.

    It solves M φ = μ (K + shift·M) φ, whose largest μ are the accurate ones, and which allows a singular M.
    """
    size = len(np.asarray(k))
    inverses, shapes = scipy.linalg.eigh(m, np.asarray(k) + shift * np.asarray(m),
                                         subset_by_index=(size - count, size - 1))
    squares = 1 / inverses[::-1] - shift
    return np.sign(squares) * np.sqrt(np.abs(squares)) / (2 * np.pi), shapes[:, ::-1]
