#include "solver/results/bounded_response.h"

#include "solver/core/translation.h"
#include "solver/linalg/kernels/blas.h"
#include "solver/results/member_results.h"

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

template <class Field>
MatrixXd fieldOfEach(const std::vector<State>& terms, Field State::* field) {
    MatrixXd fields(terms.front().motion.rows(), std::ssize(terms));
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

void addMembers(const Structure& structure, const std::vector<State>& terms, const MatrixXd& mix,
                const MatrixXd& shownMix, BoundedResponse& found, const Progress& progress) {
    std::vector<Bounds> allForces;
    std::vector<Bounds> allDeflections;
    for (std::size_t index = 0; index < structure.project().members.size(); ++index) {
        MemberResults results(structure, index);
        const std::vector<Station> stations = stationsAlong(structure.layout(), index, 10);
        MatrixXd forces(6 * std::ssize(stations), std::ssize(terms));
        MatrixXd deflections(3 * std::ssize(stations), std::ssize(terms));
        Index cut = 0;
        for (const Station& station : stations) {
            progress.report(index, structure.project().members.size());
            found.cuts.emplace_back(index, station.x);
            Index column = 0;
            for (const State& term : terms) {
                forces.block<6, 1>(6 * cut, column) = results.forces(term, station);
                deflections.block<3, 1>(3 * cut, column++) =
                    results.member().axes.transpose() * results.motion(term, station).head<3>();
            }
            ++cut;
        }
        allForces.push_back(boundsOf(forces, mix));
        allDeflections.push_back(boundsOf(deflections, shownMix));
    }
    found.forces = stacked(allForces, 6 * std::ssize(found.cuts));
    found.deflections = stacked(allDeflections, 3 * std::ssize(found.cuts));
}

/// The square of von Mises stress is a quadratic form, so it sums over independent responses as any
/// square does (Segalman, 2000).
void addStresses(const Structure& structure, MatrixXd motions, const MatrixXd& mix,
                 BoundedResponse& found) {
    if (mix.size() > 0) {
        motions = Blas<double>::times(motions, mix.transpose());
    }
    const NodalStresses nodal = nodalStresses(structure, motions);
    const MatrixXd values = MatrixXd::NullaryExpr(
        7 * std::ssize(nodal.places), motions.cols(), [&](Index row, Index term) {
            return stressComponent(nodal.values.col(row / 7 * motions.cols() + term), row % 7);
        });
    found.places = nodal.places;
    found.stresses = boundsOf(
        values,
        mix.size() > 0 ? MatrixXd(MatrixXd::Identity(motions.cols(), motions.cols())) : mix);
}

} // namespace

BoundedResponse boundsOver(const Structure& structure, const std::vector<State>& terms,
                           const MatrixXd& mix, const Eigen::VectorXd& behaviour,
                           const Progress& progress) {
    BoundedResponse found;
    const MatrixXd motions = fieldOfEach(terms, &State::motion);
    found.motion = boundsOf(motions, mix);
    found.reactions = boundsOf(fieldOfEach(terms, &State::reactions), mix);
    const MatrixXd shownMix = behaviour.size() > 0 ? MatrixXd(behaviour.asDiagonal() * mix) : mix;
    if (behaviour.size() > 0) {
        found.designMotion = boundsOf(motions, shownMix);
    }
    addMembers(structure, terms, mix, shownMix, found, progress);
    if (structure.hasStresses()) {
        addStresses(structure, motions, mix, found);
    }
    return found;
}

std::string BoundedResponse::summary(const Structure& structure) const {
    Index axis = 0;
    Index node = 0;
    const Eigen::MatrixXd sizes =
        shownMotion().sizes().head(structure.nodeSlots()).reshaped(6, Eigen::AutoSize).topRows(3);
    const double largest = sizes.maxCoeff(&axis, &node);
    return Tr::tr("largest {} {:.6g} {}, at \"{}\" in {}",
                  hasDesignMotion() ? Tr::tr("design displacement (× q)")
                                    : Tr::tr("nodal displacement"),
                  largest, unitOf(Quantity::Length, structure.project().heading.units),
                  structure.layout().nodeNames()[static_cast<std::size_t>(node)],
                  motionNames.at(static_cast<std::size_t>(axis)));
}

void BoundedResponse::transfer(Archive& archive) {
    const Structure& structure = archive.structure();
    archive.plain(loadCases);
    archive.nodes(supportedNodes);
    archive.places(places);
    archive.each(cuts, [&](std::pair<std::size_t, double>& cut) {
        archive.plain(cut.first, cut.second);
        Archive::expect(cut.first < structure.project().members.size());
    });
    for (const auto& [bounds, rows] : {std::pair(&motion, structure.slotCount()),
                                       {&reactions, structure.slotCount()},
                                       {&forces, 6 * std::ssize(cuts)},
                                       {&deflections, 3 * std::ssize(cuts)},
                                       {&stresses, 7 * std::ssize(places)}}) {
        archive.matrix(bounds->values, rows);
        if (isEnvelope()) {
            archive.matrix(bounds->sources, rows);
            Archive::expect((bounds->sources.array() >= 0 &&
                             bounds->sources.array() < static_cast<int>(loadCases.size()))
                                .all());
        }
    }
    archive.matrix(designMotion.values);
    Archive::expect(!hasDesignMotion() || designMotion.values.rows() == structure.slotCount());
}

} // namespace diapason
