#include "solver/io/results/paraview.h"

#include "solver/io/text/text_file.h"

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

/// What one file shows. Each copy of the structure moves by a mix of the columns of `parts`.
struct Frame {
    double time = 0;
    Eigen::MatrixXd parts{};
    std::vector<Eigen::VectorXd> mixes{Eigen::VectorXd::Ones(1)};
    Eigen::VectorXd velocity{};
    bool stressed = true;
    Eigen::VectorXd design{}; ///< The displacements times a behaviour factor, if there is one.
};

struct Frames {
    std::size_t count;
    std::function<Frame(std::size_t)> at;
};

Frames framesOf(const StaticSolution& solution) {
    return {1, [&](std::size_t /*frame*/) { return Frame{0, solution.motion}; }};
}

Frames framesOfShapes(const Eigen::MatrixXd& shapes) {
    return {static_cast<std::size_t>(shapes.cols()), [&](std::size_t mode) {
                return Frame{static_cast<double>(mode + 1), shapes.col(static_cast<Index>(mode))};
            }};
}

Frames framesOf(const ModalSolution& solution) {
    return framesOfShapes(solution.shapes);
}

Frames framesOf(const TransientSolution& solution) {
    constexpr std::size_t mostFrames = 2000;
    const std::size_t stride = (solution.instants() - 2) / mostFrames + 1;
    return {(solution.instants() - 1) / stride + 1, [&solution, stride](std::size_t frame) {
                const auto field = [&](Index order) -> Eigen::VectorXd {
                    return *solution.shapes *
                           solution.states->col(static_cast<Index>(frame * stride))
                               .segment(solution.rows.derivative(order), solution.rows.modes);
                };
                return Frame{.time = outputTime(frame * stride, solution.outputStep),
                             .parts = field(0),
                             .velocity = field(1)};
            }};
}

/// The first shape of every mode, then the second of each double one.
Frames framesOf(const CyclicSolution& solution) {
    std::vector<std::pair<std::size_t, double>> shapes;
    for (const bool second : {false, true}) {
        for (std::size_t mode = 0; mode < solution.modes.size(); ++mode) {
            if (!second || solution.modes[mode].isDouble) {
                shapes.emplace_back(mode, second ? std::numbers::pi / 2 : 0);
            }
        }
    }
    return {shapes.size(), [&solution, shapes](std::size_t index) {
                const auto [mode, phase] = shapes[index];
                Frame frame{static_cast<double>(index + 1), solution.partsOf(mode), {}};
                for (int sector = 0; sector < solution.sector.count; ++sector) {
                    frame.mixes.emplace_back(solution.mix(mode, sector, phase));
                }
                return frame;
            }};
}

Frames framesOf(const BucklingSolution& solution) {
    return framesOfShapes(solution.shapes);
}

/// At each frequency, the displacement and the velocity at t = 0.
Frames framesOf(const HarmonicSolution& solution) {
    return {solution.frequencies.size(), [&](std::size_t index) {
                const Eigen::MatrixXd parts = solution.partsAt(static_cast<Index>(index));
                return Frame{.time = solution.frequencies[index],
                             .parts = parts.col(0),
                             .velocity = -2 * std::numbers::pi * solution.frequencies[index] *
                                         parts.col(1)};
            }};
}

/// Peaks do not occur together, so no stress follows from them.
Frames framesOf(const BoundedSolution& solution) {
    return {1, [&](std::size_t /*frame*/) {
                return Frame{.parts = solution.motion.sizes(),
                             .stressed = false,
                             .design = solution.designMotion.sizes()};
            }};
}

Frames framesOf(const StudySolution& /*solution*/) {
    return {0, {}};
}

class Grid {
public:
    explicit Grid(const Result& result)
        : m_structure(*result.structure), m_nodes(m_structure.layout().nodeCount()) {
        const auto* cyclic = std::get_if<CyclicSolution>(&result.solution);
        const Sector sector = cyclic != nullptr ? cyclic->sector : Sector();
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
        std::string data = vectors("displacement", frame.parts, frame, 0) +
                           vectors("rotation", frame.parts, frame, 3);
        data += frame.velocity.size() > 0 ? vectors("velocity", frame.velocity, frame, 0) : "";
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
            const Eigen::VectorXd field = parts * frame.mixes[copy];
            for (std::size_t node = 0; node < m_nodes; ++node) {
                append(values, toPoint(m_turns[copy] * field.segment<3>(slotOf(node, first))));
            }
        }
        return dataArray("Float64", name, 3, values);
    }

    /// Where materials meet, a node has the stress of the one with the highest von Mises.
    [[nodiscard]] std::string stresses(const Frame& frame) const {
        const NodalStresses parts = nodalStresses(m_structure, frame.parts);
        std::string tensors;
        std::string equivalents;
        for (std::size_t copy = 0; copy < m_turns.size(); ++copy) {
            for (const Vector6& own : worstAtNodes(parts, frame.mixes[copy], m_nodes)) {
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

Frames framesOf(const Result& result) {
    return std::visit([](const auto& solution) { return framesOf(solution); }, result.solution);
}

} // namespace

void writeParaViewSeries(const std::filesystem::path& path, const Result& result) {
    const std::string folder = path.stem().string() + "-frames";
    createFolder(path.parent_path() / folder);
    const Grid grid(result);
    const Frames frames = framesOf(result);
    std::string entries;
    for (std::size_t index = 0; index < frames.count; ++index) {
        const Frame frame = frames.at(index);
        const std::string file = fmt::format("{}/{}.vtu", folder, index);
        grid.write(path.parent_path() / file, frame);
        entries +=
            fmt::format("<DataSet timestep=\"{}\" file=\"{}\"/>\n", frame.time, xmlAttribute(file));
    }
    writeFileAtomically(path, vtkFile("Collection", entries), Durability::Buffered);
}

void writeVtu(const std::filesystem::path& path, const Result& result, std::size_t mode) {
    const Frames frames = framesOf(result);
    if (mode >= frames.count) {
        throw FileError("the result has no mode to write");
    }
    Grid(result).write(path, frames.at(mode));
}

} // namespace diapason
