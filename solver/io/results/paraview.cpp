#include "solver/io/results/paraview.h"

#include "solver/core/translation.h"
#include "solver/io/text/text_file.h"
#include "solver/results/wheel.h"

#include <fmt/format.h>

#include <numbers>

namespace diapason {
namespace {

std::string dataArray(std::string_view type, std::string_view name, int components,
                      std::string_view values) {
    return fmt::format("<DataArray type=\"{}\" Name=\"{}\" NumberOfComponents=\"{}\" "
                       "format=\"ascii\">\n{}</DataArray>\n",
                       type, name, components, values);
}

std::string vtkFile(std::string_view type, std::string_view content) {
    return fmt::format("<?xml version=\"1.0\"?>\n<VTKFile type=\"{0}\" "
                       "version=\"0.1\">\n<{0}>\n{1}</{0}>\n</VTKFile>\n",
                       type, content);
}

std::string xmlAttribute(std::string_view text) {
    std::string result;
    for (const char c : text) {
        result += c == '&' || c == '<' || c == '"' ? fmt::format("&#{};", static_cast<int>(c))
                                                   : std::string(1, c);
    }
    return result;
}

/// What one file shows. Each copy of the structure moves by its factors on the state's columns.
struct Frame {
    double time = 0;
    State state{};
    std::vector<Eigen::VectorXd> factors{Eigen::VectorXd::Ones(1)};
    bool stressed = true;
    Eigen::VectorXd design{}; ///< The displacements times a behaviour factor, if there is one.
};

class Frames {
public:
    /// Each state, but fewer of a long history; then the second shape of each double mode.
    explicit Frames(const Solution& solution) : m_solution(solution) {
        constexpr Index mostInstants = 2000;
        const Series series = solution.series();
        const Index stride =
            series.kind == StateKind::Instant ? (series.count - 2) / mostInstants + 1 : 1;
        for (const bool second : {false, true}) {
            for (Index index = 0; index < series.count; index += stride) {
                if (!second || solution.label(index).isDouble) {
                    m_shown.emplace_back(index, second ? std::numbers::pi / 2 : 0);
                }
            }
        }
    }

    [[nodiscard]] std::size_t count() const {
        return m_solution.bounds() != nullptr ? 1 : m_shown.size();
    }

    [[nodiscard]] Frame at(std::size_t number) const {
        if (const BoundedResponse* bounds = m_solution.bounds()) {
            // Peaks do not occur together, so no stress follows from them.
            return {.state = {bounds->motion.sizes()},
                    .stressed = false,
                    .design = bounds->designMotion.sizes()};
        }
        const auto [index, phase] = m_shown[number];
        const StateLabel label = m_solution.label(index);
        Frame frame{m_solution.series().hasShapes() ? static_cast<double>(number + 1) : label.value,
                    m_solution.state(index)};
        if (const Sector* wheel = m_solution.wheel()) {
            frame.factors.clear();
            for (int sector = 0; sector < wheel->count; ++sector) {
                frame.factors.emplace_back(sectorFactors(*wheel, label.diameter, sector, phase));
            }
        } else {
            // Of a complex state, the real part: its motion at t = 0.
            frame.factors = {Eigen::VectorXd::Unit(frame.state.motion.cols(), 0)};
        }
        return frame;
    }

private:
    const Solution& m_solution;
    std::vector<std::pair<Index, double>> m_shown; ///< States, and their phases around a wheel.
};

class Grid {
public:
    explicit Grid(const Result& result)
        : m_structure(*result.structure), m_nodes(m_structure.layout().nodeCount()) {
        const Sector* wheel = result.solution->wheel();
        const Sector sector = wheel != nullptr ? *wheel : Sector();
        std::string points;
        for (int copy = 0; copy < sector.count; ++copy) {
            const Eigen::Isometry3d placement = sector.placement(copy);
            addCells(m_nodes * m_turns.size());
            m_turns.emplace_back(placement.linear());
            for (const Point3& position : m_structure.layout().positions()) {
                append(points, toPoint(placement * toVector(position)));
            }
        }
        m_geometry = fmt::format(
            "<Piece NumberOfPoints=\"{}\" "
            "NumberOfCells=\"{}\">\n<Points>\n{}</Points>\n<Cells>\n{}{}{}</Cells>\n",
            m_nodes * m_turns.size(), m_cells, dataArray("Float64", "position", 3, points),
            dataArray("Int64", "connectivity", 1, m_connectivity),
            dataArray("Int64", "offsets", 1, m_offsets), dataArray("UInt8", "types", 1, m_types));
    }

    void write(const std::filesystem::path& path, const Frame& frame) const {
        std::string data = vectors("displacement", frame.state.motion, frame, 0) +
                           vectors("rotation", frame.state.motion, frame, 3);
        data += frame.state.velocity.size() > 0
                    ? vectors("velocity", frame.state.velocity, frame, 0)
                    : "";
        data +=
            frame.design.size() == 0 ? "" : vectors("design_displacement", frame.design, frame, 0);
        data += !m_structure.hasStresses() || !frame.stressed ? "" : stresses(frame);
        writeFileAtomically(
            path,
            vtkFile(
                "UnstructuredGrid",
                fmt::format("{}<PointData Vectors=\"displacement\">\n{}</PointData>\n</Piece>\n",
                            m_geometry, data)),
            Durability::Buffered);
    }

private:
    template <class Values>
    static void append(std::string& text, const Values& values) {
        fmt::format_to(std::back_inserter(text), "{}\n", fmt::join(values, " "));
    }

    void addCells(std::size_t first) {
        const auto add = [&](DrawnCell type, Indices nodes) {
            for (std::size_t& node : nodes) {
                node += first;
            }
            append(m_connectivity, nodes);
            append(m_offsets, std::array{m_end += nodes.size()});
            append(m_types, std::array{static_cast<int>(type)});
            ++m_cells;
        };
        for (const auto& set : m_structure.sets()) {
            set->forEachCell(add);
        }
        for (std::size_t node = 0; node < m_structure.project().nodes.size(); ++node) {
            add(DrawnCell::Vertex, {node});
        }
    }

    /// Three slots of each node, from `first` on.
    [[nodiscard]] std::string vectors(std::string_view name, const Eigen::MatrixXd& parts,
                                      const Frame& frame, std::size_t first) const {
        std::string values;
        for (std::size_t copy = 0; copy < m_turns.size(); ++copy) {
            const Eigen::VectorXd field = parts * frame.factors[copy];
            for (std::size_t node = 0; node < m_nodes; ++node) {
                append(values, toPoint(m_turns[copy] * field.segment<3>(slotOf(node, first))));
            }
        }
        return dataArray("Float64", name, 3, values);
    }

    /// Where materials meet, a node has the stress of the one with the highest von Mises.
    [[nodiscard]] std::string stresses(const Frame& frame) const {
        const NodalStresses parts = frame.state.stresses(m_structure);
        std::string tensors;
        std::string equivalents;
        for (std::size_t copy = 0; copy < m_turns.size(); ++copy) {
            for (const Vector6& own : worstAtNodes(parts, frame.factors[copy], m_nodes)) {
                const Vector6 stress = turnedStress(m_turns[copy], own);
                append(tensors, std::span(stress.data(), 6));
                append(equivalents, std::array{vonMises(stress)});
            }
        }
        return dataArray("Float64", "stress", 6, tensors) +
               dataArray("Float64", "von_mises", 1, equivalents);
    }

    const Structure& m_structure;
    std::size_t m_nodes;
    std::vector<Matrix3> m_turns;
    std::string m_connectivity;
    std::string m_offsets;
    std::string m_types;
    std::size_t m_cells = 0;
    std::size_t m_end = 0;
    std::string m_geometry;
};

} // namespace

void writeParaViewSeries(const std::filesystem::path& path, const Result& result,
                         const Progress& progress) {
    const std::string folder = path.stem().string() + "-frames";
    createFolder(path.parent_path() / folder);
    const Grid grid(result);
    const Frames frames(*result.solution);
    std::string entries;
    for (std::size_t index = 0; index < frames.count(); ++index) {
        progress.report(index, frames.count());
        const Frame frame = frames.at(index);
        const std::string file = fmt::format("{}/{}.vtu", folder, index);
        grid.write(path.parent_path() / file, frame);
        entries +=
            fmt::format("<DataSet timestep=\"{}\" file=\"{}\"/>\n", frame.time, xmlAttribute(file));
    }
    writeFileAtomically(path, vtkFile("Collection", entries), Durability::Buffered);
}

void writeVtu(const std::filesystem::path& path, const Result& result, std::size_t mode) {
    const Frames frames(*result.solution);
    if (mode >= frames.count()) {
        throw FileError(Tr::tr("the result has no mode to write"));
    }
    Grid(result).write(path, frames.at(mode));
}

} // namespace diapason
