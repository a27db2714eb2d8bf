#include "solver/analyses/common/natural_modes.h"

#include "solver/assembly/matrices.h"
#include "solver/checks/diagnosis.h"

#include "solver/checks/member_checks.h"
#include "solver/core/limits.h"
#include "solver/core/translation.h"
#include "solver/linalg/kernels/blas.h"

#include <algorithm>

namespace diapason {
namespace {

/// Refines each eigenvalue, and sorts them again.
void refine(const Structure& structure, const SparseMatrix* prestress, Eigenpairs& modes,
            const Progress& progress) {
    const Eigen::VectorXd energies = strainEnergies(structure, modes.vectors, progress);
    for (Index mode = 0; mode < modes.values.size(); ++mode) {
        const Eigen::VectorXd shape = modes.vectors.col(mode);
        modes.values[mode] = refined(structure, modes.values[mode], 2 * energies[mode], shape,
                                     prestress != nullptr ? shape.dot(*prestress * shape) : 0);
    }
    modes = inOrder(modes);
}

/// M·r for rigid translations along X, Y and Z, then rotations about them, each r of unit mass.
Eigen::MatrixXd rigidMomenta(const Structure& structure, const SparseMatrix& mass) {
    Eigen::MatrixXd momenta(structure.slotCount(), 6);
    for (Index motion = 0; motion < 6; ++motion) {
        const Eigen::VectorXd field = rigidField(structure, Vector6::Unit(motion));
        momenta.col(motion) = mass * field;
        momenta.col(motion) /=
            std::sqrt(std::max(field.dot(momenta.col(motion)), std::numeric_limits<double>::min()));
    }
    return momenta;
}

/// Any mix of modes of one frequency is a mode. This picks those that follow the global axes, and
/// makes the main motion of each positive, so that a rerun shows the same shapes.
void orient(const Structure& structure, const SparseMatrix& mass, Eigenpairs& modes) {
    constexpr double repeated = 1e-9;
    const Eigen::MatrixXd momenta = rigidMomenta(structure, mass);
    const Index count = modes.values.size();
    for (Index first = 0, size = 1; first < count; first += size) {
        for (size = 1; first + size < count && modes.values[first + size] - modes.values[first] <=
                                                   repeated * std::abs(modes.values[first]);
             ++size) {
        }
        if (size > 1) {
            auto cluster = modes.vectors.middleCols(first, size);
            cluster *= alignedBasis(cluster.transpose() * momenta, 1e-6);
        }
    }
    for (auto shape : modes.vectors.colwise()) {
        if (shape[mostMobileSlot(structure, shape)] < 0) {
            shape = -shape;
        }
    }
}

/// Past buckling the stiffness is not positive definite, until enough of the mass is added to it.
ModeFinder shiftedFinder(const SparseMatrix& stiffness, const SparseMatrix& mass,
                         const std::vector<Index>& blocks, const SparseMatrix& free, double& shift,
                         const Progress& progress) {
    const double high = stiffness.diagonal().cwiseAbs().sum() / mass.diagonal().sum();
    for (; shift < 1e3 * high; shift = std::max(1e-9 * high, 30 * shift)) {
        try {
            return {stiffness + shift * mass, mass, blocks, free, progress};
        } catch (const NotPositiveDefinite&) {
            continue;
        }
    }
    refuseBuckled();
}

/// The modes found, less the shift, and without the first `spins`, which are idle.
Eigenpairs modesOf(const ModeFinder& finder, double shift, Index spins) {
    const Eigenpairs all = finder.modes();
    const Index kept = all.values.size() - spins;
    return inOrder(
        {(all.values.tail(kept).array() > 0).select(all.values.tail(kept).array() - shift, 0),
         all.vectors.rightCols(kept)});
}

[[noreturn]] void refuseMassless(const Structure& structure, const Eigen::VectorXd& motion) {
    if (std::ranges::any_of(structure.connectors(), [&](const Connector& term) {
            return term.damping > 0 &&
                   std::abs(term.extension(motion)) > 1e-6 * motion.cwiseAbs().maxCoeff();
        })) {
        throw Mechanism(
            Tr::tr("only dampers hold {}, which has no mass, so there are no modes; give "
                   "it a mass or a spring, or use a direct harmonic analysis",
                   structure.describeSlot(mostMobileSlot(structure, motion))),
            motion);
    }
    refuseMechanism(structure, motion, Tr::tr("neither stiffness nor mass holds"));
}

NaturalModes search(const Structure& structure, const Unknowns& unknowns, const SparseMatrix& mass,
                    const Mobility& mobility, const ModeRequest& wanted,
                    const Eigen::MatrixXd& probes, const Progress& progress,
                    std::vector<std::string>& warnings) {
    const SparseMatrix& toSlots = unknowns.toSlots();
    const SparseMatrix reducedMass = projected(mass, toSlots);
    try {
        SparseMatrix stiffness =
            stiffnessMatrix(structure, progress.part(0, 0.05, Tr::noop("Assembling")));
        mobility.hold(stiffness, Mobility::Held::Massless);
        unknowns.reduceStiffness(stiffness).swap(stiffness);
        const SparseMatrix free = product(unknowns.fromSlots(), mobility.unheld());
        const Index spins = mobility.massiveSpins();
        const Progress factorising = progress.part(0.05, 0.1, Tr::noop("Factorising"));
        double shift = 0;
        ModeFinder finder =
            wanted.prestress == nullptr
                ? ModeFinder(std::move(stiffness), reducedMass, unknowns.blocks(), free,
                             factorising)
                : shiftedFinder(stiffness + projected(*wanted.prestress, toSlots), reducedMass,
                                unknowns.blocks(), free, shift, factorising);
        const Progress searching = progress.part(0.3, 1, Tr::noop("Finding modes"));
        if (!wanted.band) {
            finder.find(wanted.modes + spins, wanted.verify, searching);
        } else if (const double top = (*wanted.band)[1];
                   !finder.findUpTo(eigenvalueAt(std::max(0.0, top)) + shift, limits::modes + spins,
                                    wanted.verify, searching)) {
            throw SolveError(
                Tr::tr("more than the limit of {} modes lie below {:g} Hz; lower the band",
                       limits::modes, top));
        }
        const Eigenpairs modes = modesOf(finder, shift, spins);
        ModeCheck check = withoutSpins(finder.check(), spins);
        check.limit = std::max(0.0, check.limit - shift);
        return {{modes.values, toSlots * modes.vectors},
                toSlots * finder.residualFlexibility(toSlots.transpose() * probes),
                judge({check}, warnings),
                finder.available() - spins};
    } catch (const MasslessMechanism& failure) {
        refuseMassless(structure, toSlots * failure.motion());
    } catch (const NotPositiveDefinite& failure) {
        refuseIllConditioned(structure, unknowns.slotOf(failure.unknown()));
    }
}

} // namespace

ModeCheck withoutSpins(ModeCheck check, Index spins) {
    if (check.counted) {
        *check.counted -= spins;
        check.found -= spins;
    }
    return check;
}

std::string judge(const std::vector<ModeCheck>& checks, std::vector<std::string>& warnings) {
    constexpr double tolerable = 1e-3;
    ModeCheck all;
    for (const ModeCheck& check : checks) {
        all.residual = std::max(all.residual, check.residual);
        all.found += check.counted ? check.found : 0;
        all.counted = check.counted ? all.counted.value_or(0) + *check.counted : all.counted;
        if (check.counted && *check.counted != check.found) {
            warnings.push_back(Tr::tr(
                "{} modes were found below {:.6g} Hz, but the inertia count gives {}; round-off "
                "may spoil the count, so use fewer divisions or soften very stiff parts",
                check.found, hertz(check.limit), *check.counted));
        }
    }
    if (all.residual > tolerable) {
        warnings.push_back(Tr::tr("a mode has a residual of {:.1e}, so its shape is inexact; "
                                  "use fewer divisions, or soften very stiff parts",
                                  all.residual));
    }
    const std::string count = !all.counted ? Tr::tr("not counted")
                              : checks.size() > 1
                                  ? Tr::tr("{} of {} modes counted in {} nodal diameters",
                                           all.found, *all.counted, checks.size())
                                  : Tr::tr("{} of {} modes below {:.6g} Hz", all.found,
                                           *all.counted, hertz(checks.front().limit));
    return Tr::tr("{}, largest residual {:.0e}", count, all.residual);
}

double refined(const Structure& structure, double eigenvalue, double quotient,
               const Eigen::VectorXd& shape, double prestress) {
    constexpr double acceptable = 3e-3;
    if (eigenvalue != 0 && !(std::abs(quotient + prestress - eigenvalue) <=
                             acceptable * (quotient + std::abs(prestress)))) {
        refuseIllConditioned(structure, mostMobileSlot(structure, shape));
    }
    return eigenvalue == 0 ? 0 : quotient + prestress;
}

Eigen::VectorXd modalDamping(const ModalDamping& damping, const Eigen::VectorXd& eigenvalues) {
    Eigen::VectorXd diagonal = damping.massFactor + damping.stiffnessFactor * eigenvalues.array();
    for (Index mode = 0; mode < diagonal.size() && !damping.ratios.empty(); ++mode) {
        diagonal[mode] +=
            2 *
            damping.ratios[std::min(static_cast<std::size_t>(mode), damping.ratios.size() - 1)] *
            std::sqrt(eigenvalues[mode]);
    }
    return diagonal;
}

Eigen::MatrixXd modalDampers(const Structure& structure, const Eigen::MatrixXd& shapes) {
    const SparseMatrix dampers = damperMatrix(structure);
    return dampers.nonZeros() == 0 ? Eigen::MatrixXd()
                                   : Blas<double>::inner(shapes, transposedTimes(dampers, shapes));
}

void requireModes(const Unknowns& unknowns, const SparseMatrix& mass) {
    if (mass.nonZeros() == 0) {
        throw SolveError(Tr::tr("the structure has no mass, so it has no modes; give a material a "
                                "density, or add a mass"));
    }
    if (unknowns.count() == 0) {
        throw SolveError(
            Tr::tr("the supports hold every motion, so there are no modes; free one, or give "
                   "members more divisions"));
    }
}

NaturalModes naturalModes(const Structure& structure, const Unknowns& unknowns,
                          const SparseMatrix& mass, const ModeRequest& wanted,
                          const Eigen::MatrixXd& probes, const Progress& progress,
                          std::vector<std::string>& warnings) {
    requireModes(unknowns, mass);
    const Mobility free = mobilityOf(structure, unknowns, probes, wanted.rotors);
    NaturalModes modes =
        search(structure, unknowns, mass, free, wanted, probes, progress.part(0, 0.9), warnings);
    refine(structure, wanted.prestress, modes.pairs,
           progress.part(0.9, 1, Tr::noop("Checking modes")));
    if (const Index unstable = (modes.pairs.values.array() < 0).count(); unstable > 0) {
        warnings.push_back(
            Tr::tr("the prestress buckles the structure: {} of its modes are unstable, and "
                   "are given as 0 Hz; lower the load or the speed",
                   unstable));
    }
    free.removeSpins(modes.pairs.vectors, Mobility::Held::Massless);
    free.removeSpins(modes.remainder, Mobility::Held::Massless);
    orient(structure, mass, modes.pairs);
    modes.pairs.values = modes.pairs.values.cwiseMax(0);

    checkWarpingMesh(structure, unknowns, warnings);
    if (free.articulated) {
        warnings.push_back(Tr::tr(
            "the structure is a mechanism, which gives it modes at 0 Hz: nothing holds {}",
            structure.describeSlot(mostMobileSlot(structure, free.fields.col(*free.articulated)))));
    }
    if (const Index found = modes.pairs.values.size(); !wanted.band && found < wanted.modes) {
        warnings.push_back(Tr::tr("{} modes were asked for, but the model has only {}: one "
                                  "for each free motion with mass",
                                  wanted.modes, found));
    }
    return modes;
}

} // namespace diapason
