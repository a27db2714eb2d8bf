#include "solver/results/comparison.h"

#include "solver/core/translation.h"
#include "solver/mesh/point_index.h"

#include <fmt/core.h>

namespace diapason {
namespace {

struct Modes {
    std::vector<StateLabel> modes;
    Eigen::MatrixXcd shapes; ///< On the common nodes.
    Names labels;
};

std::array<Indices, 2> commonNodes(const Structure& first, const Structure& second) {
    const Layout& a = first.layout();
    const Layout& b = second.layout();
    const double scale =
        metresIn(first.project().heading.units) / metresIn(second.project().heading.units);
    const bool sameNames = a.nodeNames() == b.nodeNames();
    const PointIndex index(b.positions());
    std::array<Indices, 2> nodes;
    for (std::size_t node = 0; node < a.nodeCount(); ++node) {
        std::optional<std::size_t> other = sameNames || node < first.project().nodes.size()
                                               ? b.findNode(a.nodeNames()[node])
                                               : std::nullopt;
        if (!other) {
            const PointIndex::Hit hit =
                index.nearest(toPoint(scale * toVector(a.position(node))), 1).front();
            other = hit.distance <= 1e-6 * b.size() ? std::optional(hit.point) : std::nullopt;
        }
        if (other) {
            nodes[0].push_back(node);
            nodes[1].push_back(*other);
        }
    }
    return nodes;
}

Modes modesOf(const Result& result, const Indices& nodes) {
    // Rotations count a little, as the motion of a short arm, so that a pure twist has a shape too.
    Vector6 weights = Vector6::Ones();
    weights.tail<3>() *= result.structure->layout().size() / 20;
    const Solution& solution = *result.solution;
    Modes found{solution.labels(), {}, {}};
    found.shapes.resize(6 * std::ssize(nodes), std::ssize(found.modes));
    for (Index mode = 0; mode < found.shapes.cols(); ++mode) {
        const StateLabel& own = found.modes[static_cast<std::size_t>(mode)];
        found.labels.push_back(solution.wheel() != nullptr
                                   ? fmt::format("{}/{}", own.diameter, own.number)
                                   : std::to_string(own.number));
        const State state = solution.state(mode);
        for (Index row = 0; row < found.shapes.rows(); ++row) {
            const Index slot = slotOf(nodes[static_cast<std::size_t>(row / 6)]) + row % 6;
            found.shapes(row, mode) =
                weights[row % 6] *
                std::complex(state.motion(slot, 0), state.isComplex() ? state.motion(slot, 1) : 0);
        }
        found.shapes.col(mode).normalize();
    }
    return found;
}

/// For each row its column, the likest pairs first; nothing for a row with no like one left.
std::vector<std::optional<Index>> pairUp(Eigen::MatrixXd mac) {
    constexpr double unlike = 0.1;
    std::vector<std::optional<Index>> partners(static_cast<std::size_t>(mac.rows()));
    Index row = 0;
    Index column = 0;
    while (mac.size() > 0 && mac.maxCoeff(&row, &column) > unlike) {
        partners[static_cast<std::size_t>(row)] = column;
        mac.row(row).setZero();
        mac.col(column).setZero();
    }
    return partners;
}

Table shifts(const Modes& first, const Modes& second, const Eigen::MatrixXd& mac) {
    Names partnerLabels = second.labels;
    partnerLabels.emplace_back();
    Table table("shifts");
    table.addTextColumn("mode_a", first.labels);
    table.addColumn("frequency_a", "Hz");
    table.addTextColumn("mode_b", partnerLabels);
    for (const auto& [name, unit] :
         {std::pair("frequency_b", "Hz"), {"shift", "Hz"}, {"relative_shift", "%"}, {"mac", ""}}) {
        table.addColumn(name, unit);
    }
    constexpr std::optional<double> none;
    std::size_t mode = 0;
    for (const std::optional<Index> partner : pairUp(mac)) {
        const double before = first.modes[mode].value;
        table << mode << before;
        if (partner) {
            const double after = second.modes[static_cast<std::size_t>(*partner)].value;
            table << static_cast<std::size_t>(*partner) << after << after - before
                  << (before > 0 ? std::optional(100 * (after - before) / before) : none)
                  << mac(static_cast<Index>(mode), *partner);
        } else {
            table << second.labels.size() << none << none << none << none;
        }
        ++mode;
    }
    return table;
}

} // namespace

bool hasModes(const Result& result) {
    return result.solution->series().hasNaturalModes();
}

Comparison compare(const Result& first, const Result& second) {
    if (!hasModes(first) || !hasModes(second) ||
        (first.solution->wheel() == nullptr) != (second.solution->wheel() == nullptr)) {
        throw SolveError(Tr::tr("only two modal runs, or two cyclic ones, can be compared"));
    }
    const std::array<Indices, 2> nodes = commonNodes(*first.structure, *second.structure);
    if (nodes[0].empty()) {
        throw SolveError(Tr::tr("the two runs have no node in common, by name or by position"));
    }
    const Modes a = modesOf(first, nodes[0]);
    const Modes b = modesOf(second, nodes[1]);
    Comparison comparison{Eigen::MatrixXd(a.shapes.cols(), b.shapes.cols()),
                          {a.labels, b.labels},
                          nodes[0].size(),
                          {}};
    Table matrix("mac");
    matrix.addTextColumn("mode_a", a.labels);
    for (const std::string& label : b.labels) {
        matrix.addColumn(label);
    }
    for (Index row = 0; row < a.shapes.cols(); ++row) {
        for (Index column = 0; column < b.shapes.cols(); ++column) {
            // Around a wheel, different diameters are orthogonal.
            const bool alike = a.modes[static_cast<std::size_t>(row)].diameter ==
                               b.modes[static_cast<std::size_t>(column)].diameter;
            comparison.mac(row, column) =
                alike ? std::min(1.0, std::norm(a.shapes.col(row).dot(b.shapes.col(column)))) : 0;
        }
        (matrix << static_cast<std::size_t>(row)).append(comparison.mac.row(row));
    }
    comparison.partners = pairUp(comparison.mac);
    comparison.tables = {shifts(a, b, comparison.mac), matrix};
    return comparison;
}

} // namespace diapason
