#include "solver/results/superposition.h"

#include "solver/elements/beam/beam_set.h"
#include "solver/elements/beam/member_response.h"
#include "solver/linalg/kernels/blas.h"

namespace diapason {
namespace {

using Eigen::MatrixXd;

/// `values` has a column for each term.
Bounds boundsOf(const MatrixXd& values, const MatrixXd& mix) {
    Bounds bounds{Eigen::MatrixX2d(values.rows(), 2)};
    if (mix.size() > 0) {
        bounds.values.col(1) = Blas<double>::times(values, mix.transpose()).rowwise().norm();
        bounds.values.col(0) = -bounds.values.col(1);
        return bounds;
    }
    bounds.sources.resize(values.rows(), 2);
    for (Index row = 0; row < values.rows(); ++row) {
        bounds.values.row(row) << values.row(row).minCoeff(&bounds.sources(row, 0)),
            values.row(row).maxCoeff(&bounds.sources(row, 1));
    }
    return bounds;
}

MatrixXd sideBySide(const std::vector<Term>& terms, Eigen::VectorXd Term::* field) {
    MatrixXd fields(terms.front().motion.size(), std::ssize(terms));
    for (Index term = 0; term < fields.cols(); ++term) {
        fields.col(term) = terms[static_cast<std::size_t>(term)].*field;
    }
    return fields;
}

Bounds stacked(const std::vector<Bounds>& parts, Index rows) {
    Bounds all{Eigen::MatrixX2d(rows, 2), Eigen::MatrixX2i::Zero(rows, 2)};
    Index row = 0;
    for (const Bounds& part : parts) {
        all.values.middleRows(row, part.values.rows()) = part.values;
        all.sources.middleRows(row, part.sources.rows()) = part.sources;
        row += part.values.rows();
    }
    return all;
}

void addMembers(const Structure& structure, const std::vector<Term>& terms, const MatrixXd& mix,
                const MatrixXd& shownMix, BoundedSolution& solution, const Progress& progress) {
    std::vector<Bounds> allForces;
    std::vector<Bounds> allDeflections;
    for (std::size_t index = 0; index < structure.set<BeamSet>().members().size(); ++index) {
        const MeshedMember& member = structure.set<BeamSet>().members()[index];
        std::map<double, BeamElement::Shape> inertia;
        const std::vector<Station> stations = stationsAlong(structure.layout(), index, 10);
        MatrixXd forces(6 * std::ssize(stations), std::ssize(terms));
        MatrixXd deflections(3 * std::ssize(stations), std::ssize(terms));
        Index cut = 0;
        for (const Station& station : stations) {
            progress.report(index, structure.set<BeamSet>().members().size());
            solution.cuts.emplace_back(index, station.x);
            if (mix.size() > 0 && !inertia.contains(station.xi)) {
                inertia[station.xi] = member.element.inertiaForces(station.xi);
            }
            Index column = 0;
            for (const Term& term : terms) {
                const MemberResponse response(member, term.motion,
                                              structure.set<BeamSet>().loadOn(index, term.loads));
                Vector6 own = response.forces(station);
                if (term.eigenvalue > 0) {
                    own -= term.eigenvalue * inertia[station.xi] *
                           member.gather(member.elements[station.element], term.motion);
                }
                forces.block<6, 1>(6 * cut, column) = own;
                deflections.block<3, 1>(3 * cut, column++) =
                    member.axes.transpose() * response.motion(station).head<3>();
            }
            ++cut;
        }
        allForces.push_back(boundsOf(forces, mix));
        allDeflections.push_back(boundsOf(deflections, shownMix));
    }
    solution.forces = stacked(allForces, 6 * std::ssize(solution.cuts));
    solution.deflections = stacked(allDeflections, 3 * std::ssize(solution.cuts));
}

/// The square of von Mises stress is a quadratic form, so it sums over independent responses as any
/// square does (Segalman, 2000).
void addStresses(const Structure& structure, MatrixXd motions, const MatrixXd& mix,
                 BoundedSolution& solution) {
    if (mix.size() > 0) {
        motions = Blas<double>::times(motions, mix.transpose());
    }
    const NodalStresses found = nodalStresses(structure, motions);
    const MatrixXd values = MatrixXd::NullaryExpr(
        7 * std::ssize(found.places), motions.cols(), [&](Index row, Index term) {
            return stressComponent(found.values.col(row / 7 * motions.cols() + term), row % 7);
        });
    solution.places = found.places;
    solution.stresses = boundsOf(
        values,
        mix.size() > 0 ? MatrixXd(MatrixXd::Identity(motions.cols(), motions.cols())) : mix);
}

} // namespace

BoundedSolution boundsOver(const Structure& structure, const std::vector<Term>& terms,
                           const MatrixXd& mix, const Eigen::VectorXd& behaviour,
                           const Progress& progress) {
    BoundedSolution solution;
    const MatrixXd motions = sideBySide(terms, &Term::motion);
    solution.motion = boundsOf(motions, mix);
    solution.reactions = boundsOf(sideBySide(terms, &Term::reactions), mix);
    const MatrixXd shownMix = behaviour.size() > 0 ? MatrixXd(behaviour.asDiagonal() * mix) : mix;
    if (behaviour.size() > 0) {
        solution.designMotion = boundsOf(motions, shownMix);
    }
    addMembers(structure, terms, mix, shownMix, solution, progress);
    if (structure.hasStresses()) {
        addStresses(structure, motions, mix, solution);
    }
    return solution;
}

} // namespace diapason
