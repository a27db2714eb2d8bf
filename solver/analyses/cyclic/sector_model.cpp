#include "solver/analyses/cyclic/sector_model.h"

#include "solver/analyses/common/natural_modes.h"
#include "solver/assembly/matrices.h"
#include "solver/core/memory.h"
#include "solver/core/parallel.h"
#include "solver/linalg/direct/null_space.h"
#include "solver/linalg/kernels/blas.h"

namespace diapason {
namespace {

using Eigen::MatrixXd;

/// The sector with its boundary held.
struct Interior {
    SparseMatrix boundary; ///< Picks those unknowns.
    SparseMatrix inside;
    SparseMatrix mass;
    SparseMatrix coupling; ///< Kᵢᵦ.
    std::unique_ptr<ModeFinder> finder;
    Eigenpairs modes;

    /// Kᵢᵢ⁻¹ · loads.
    [[nodiscard]] MatrixXd response(const MatrixXd& loads) const {
        return finder ? finder->flexibility(loads) : loads;
    }
    /// Ψ · b.
    [[nodiscard]] MatrixXd following(const MatrixXd& motions) const {
        return -response(coupling * motions);
    }
};

/// The sector's free motions that leave the boundary at rest.
SparseMatrix innerMechanisms(const SectorModel& whole, const Interior& interior,
                             const SparseMatrix& freeMotions) {
    MatrixXd motions = whole.fromSlots(freeMotions);
    const Eigen::VectorXd inverseSizes = whole.sizes.cwiseInverse();
    for (auto motion : motions.colwise()) {
        motion /= motion.cwiseProduct(inverseSizes).cwiseAbs().maxCoeff();
    }
    const MatrixXd onBoundary = interior.boundary * MatrixXd(inverseSizes.asDiagonal() * motions);
    return product(MatrixXd(interior.inside * motions).sparseView(),
                   nullSpace(onBoundary.sparseView(), 1e-7));
}

std::shared_ptr<Interior> interiorOf(const SectorModel& whole, const SparseMatrix& freeMotions,
                                     Index modes, bool verify, const Progress& progress) {
    std::vector<Index> boundary;
    std::vector<Index> inside;
    std::vector<Index> blocks;
    for (Index unknown = 0; unknown < whole.sizes.size(); ++unknown) {
        if (std::ranges::binary_search(whole.blocks, unknown)) {
            blocks.push_back(std::ssize(inside));
        }
        const Ties& ties = whole.ties;
        const bool tied = ties.left.col(unknown).nonZeros() + ties.right.col(unknown).nonZeros() +
                              ties.across.col(unknown).nonZeros() >
                          0;
        (tied ? boundary : inside).push_back(unknown);
    }
    blocks.push_back(std::ssize(inside));
    keepEachOnce(blocks);

    const auto interior = std::make_shared<Interior>();
    interior->boundary = selection(boundary, whole.sizes.size());
    interior->inside = selection(inside, whole.sizes.size());
    interior->mass = projected(whole.mass, interior->inside.transpose());
    interior->coupling =
        product(interior->inside, product(whole.stiffness, interior->boundary.transpose()));
    if (inside.empty()) {
        return interior;
    }
    const SparseMatrix mechanisms = innerMechanisms(whole, *interior, freeMotions);
    try {
        interior->finder =
            std::make_unique<ModeFinder>(projected(whole.stiffness, interior->inside.transpose()),
                                         interior->mass, blocks, mechanisms, progress.part(0, 0.2));
    } catch (const MasslessMechanism& failure) {
        throw MasslessMechanism(interior->inside.transpose() * failure.motion());
    } catch (const NotPositiveDefinite& failure) {
        throw NotPositiveDefinite(inside[static_cast<std::size_t>(failure.unknown())]);
    }
    const Index kept = std::min(std::max(modes, mechanisms.cols()), interior->finder->available());
    interior->finder->find(kept, verify, progress.part(0.2, 1));
    const Eigenpairs found = interior->finder->modes();
    interior->modes = {found.values.head(kept), found.vectors.leftCols(kept)};
    return interior;
}

/// Tᵀ K T and Tᵀ M T, a few constraint modes at a time.
void project(const SectorModel& whole, const Interior& interior, SectorModel& reduced,
             const Progress& progress) {
    constexpr Index columnsAtOnce = 64;
    const Index edge = interior.boundary.rows();
    const Index kept = interior.modes.values.size();
    // These two, their sparse forms, and the tied ones of the diameters.
    requireMemory(40 * static_cast<double>((2 + coreCount()) * static_cast<std::size_t>(
                                                                   (edge + kept) * (edge + kept))));
    MatrixXd stiffness = MatrixXd::Zero(edge + kept, edge + kept);
    MatrixXd mass = MatrixXd::Identity(edge + kept, edge + kept);
    const SparseMatrix toBoundary = interior.boundary.transpose();
    const SparseMatrix massCoupling = product(interior.inside, product(whole.mass, toBoundary));
    stiffness.topLeftCorner(edge, edge) = projected(whole.stiffness, toBoundary);
    mass.topLeftCorner(edge, edge) = projected(whole.mass, toBoundary);
    stiffness.diagonal().tail(kept) = interior.modes.values;
    inParallel(static_cast<std::size_t>((edge + columnsAtOnce - 1) / columnsAtOnce), progress,
               [&](std::size_t piece, const Progress& own) {
                   own.report(0);
                   const Index first = static_cast<Index>(piece) * columnsAtOnce;
                   const Index count = std::min(columnsAtOnce, edge - first);
                   const MatrixXd shapes =
                       -interior.response(interior.coupling.middleCols(first, count));
                   MatrixXd momenta = transposedTimes(interior.mass, shapes);
                   momenta += massCoupling.middleCols(first, count);
                   stiffness.block(0, first, edge, count) +=
                       transposedTimes(interior.coupling, shapes);
                   mass.block(0, first, edge, count) +=
                       transposedTimes(massCoupling, shapes) -
                       transposedTimes(interior.coupling, interior.response(momenta));
                   mass.block(edge, first, kept, count) =
                       kept > 0 ? Blas<double>::inner(interior.modes.vectors, momenta)
                                : MatrixXd(0, count);
               });
    mass.topRightCorner(edge, kept) = mass.bottomLeftCorner(kept, edge).transpose();
    reduced.stiffness = MatrixXd((stiffness + stiffness.transpose()) / 2).sparseView();
    reduced.mass = MatrixXd((mass + mass.transpose()) / 2).sparseView();
}

} // namespace

SectorModel wholeSector(const Structure& structure, const Unknowns& unknowns,
                        const Mobility& mobility, const Ties& ties, const Progress& progress) {
    const SparseMatrix mass = massMatrix(structure, progress.part(0, 0.3));
    requireModes(unknowns, mass);
    SparseMatrix stiffness = stiffnessMatrix(structure, progress.part(0.3, 1));
    mobility.hold(stiffness, Mobility::Held::Massless);
    return {
        unknowns.reduceStiffness(stiffness),
        projected(mass, unknowns.toSlots()),
        unknowns.blocks(),
        Eigen::VectorXd::NullaryExpr(
            unknowns.count(),
            [&](Index unknown) { return structure.slotSize(unknowns.slotOf(unknown)); }),
        ties.on(unknowns.toSlots()),
        [&unknowns](const MatrixXd& coordinates) -> MatrixXd {
            return unknowns.toSlots() * coordinates;
        },
        [&unknowns](const MatrixXd& fields) -> MatrixXd { return unknowns.fromSlots() * fields; }};
}

SectorModel craigBampton(const SectorModel& whole, const SparseMatrix& freeMotions, Index modes,
                         bool verify, const Progress& progress) {
    const std::shared_ptr<const Interior> interior =
        interiorOf(whole, freeMotions, modes, verify, progress.part(0, 0.4));
    const Index edge = interior->boundary.rows();
    const Index kept = interior->modes.values.size();
    SectorModel reduced;
    project(whole, *interior, reduced, progress.part(0.4, 1));

    // Where the sector has massless motions, those of the reduced one may spread over all of it.
    const bool allMassive = massSpace(whole.mass, whole.blocks).mass.rows() == whole.mass.rows();
    for (Index first = 0; first <= edge + kept;
         first += allMassive ? 1 : std::max<Index>(1, edge + kept)) {
        reduced.blocks.push_back(first);
    }
    if (kept > 0 && kept < interior->finder->available()) {
        reduced.reach = interior->modes.values[kept - 1] / (1.5 * 1.5);
    }
    reduced.sizes = Eigen::VectorXd::Ones(edge + kept);
    reduced.sizes.head(edge) = interior->boundary * whole.sizes;
    SparseMatrix toBoundary = interior->boundary.transpose();
    toBoundary.conservativeResize(toBoundary.rows(), edge + kept);
    reduced.ties = whole.ties.on(toBoundary);
    reduced.toSlots = [interior, edge, kept, outer = whole.toSlots](const MatrixXd& coordinates) {
        const MatrixXd onBoundary = coordinates.topRows(edge);
        const MatrixXd inside =
            interior->following(onBoundary) +
            Blas<double>::times(interior->modes.vectors, coordinates.bottomRows(kept));
        return outer(interior->boundary.transpose() * onBoundary +
                     interior->inside.transpose() * inside);
    };
    reduced.fromSlots = [interior, edge, kept, outer = whole.fromSlots](const MatrixXd& fields) {
        const MatrixXd unknowns = outer(fields);
        const MatrixXd onBoundary = interior->boundary * unknowns;
        const MatrixXd rest = interior->inside * unknowns - interior->following(onBoundary);
        MatrixXd coordinates(edge + kept, fields.cols());
        coordinates.topRows(edge) = onBoundary;
        coordinates.bottomRows(kept) =
            interior->modes.vectors.transpose() * MatrixXd(interior->mass * rest);
        return coordinates;
    };
    return reduced;
}

} // namespace diapason
