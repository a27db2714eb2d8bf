#include "solver/io/paraview.h"

#include "solver/io/text_file.h"

#include <fmt/format.h>

namespace diapason {
namespace {

std::string dataArray(std::string_view type, std::string_view name, int components,
                      std::string_view values) {
    return fmt::format("<DataArray type=\"{}\" Name=\"{}\" NumberOfComponents=\"{}\" "
                       "format=\"ascii\">\n{}</DataArray>\n",
                       type, name, components, values);
}

/// Three slots of each node, from `first` on.
std::string vectors(std::string_view name, const Eigen::VectorXd& field, std::size_t nodes,
                    std::size_t first) {
    std::string values;
    for (std::size_t node = 0; node < nodes; ++node) {
        values +=
            fmt::format("{}\n", fmt::join(toPoint(field.segment<3>(slotOf(node, first))), " "));
    }
    return dataArray("Float64", name, 3, values);
}

/// The opening of a piece: its points, a line for each element, and a vertex for each named node.
std::string geometry(const Structure& structure) {
    constexpr int vtkVertex = 1;
    constexpr int vtkLine = 3;
    const Layout& layout = structure.layout();
    std::string points;
    for (std::size_t node = 0; node < layout.nodeCount(); ++node) {
        points += fmt::format("{}\n", fmt::join(layout.position(node), " "));
    }
    std::string connectivity;
    std::string offsets;
    std::string types;
    std::size_t cells = 0;
    std::size_t end = 0;
    const auto addCell = [&](int type, const std::vector<std::size_t>& nodes) {
        connectivity += fmt::format("{}\n", fmt::join(nodes, " "));
        offsets += fmt::format("{}\n", end += nodes.size());
        types += fmt::format("{}\n", type);
        ++cells;
    };
    for (const MeshedMember& member : structure.members()) {
        for (const auto& [from, to] : member.elements) {
            addCell(vtkLine, {from.node, to.node});
        }
    }
    for (std::size_t node = 0; node < structure.project().nodes.size(); ++node) {
        addCell(vtkVertex, {node});
    }
    return fmt::format("<Piece NumberOfPoints=\"{}\" "
                       "NumberOfCells=\"{}\">\n<Points>\n{}</Points>\n<Cells>\n{}{}{}</Cells>\n",
                       layout.nodeCount(), cells, dataArray("Float64", "position", 3, points),
                       dataArray("Int64", "connectivity", 1, connectivity),
                       dataArray("Int64", "offsets", 1, offsets),
                       dataArray("UInt8", "types", 1, types));
}

std::string vtkFile(std::string_view type, std::string_view content) {
    return fmt::format("<?xml version=\"1.0\"?>\n<VTKFile type=\"{0}\" "
                       "version=\"0.1\">\n<{0}>\n{1}</{0}>\n</VTKFile>\n",
                       type, content);
}

std::string escaped(std::string_view text) {
    std::string result;
    for (const char c : text) {
        result += c == '&' || c == '<' || c == '"' ? fmt::format("&#{};", static_cast<int>(c))
                                                   : std::string(1, c);
    }
    return result;
}

} // namespace

void writeParaViewSeries(const std::filesystem::path& path, const Structure& structure,
                         const TransientSolution& solution) {
    constexpr std::size_t mostFrames = 2000;
    const std::string folder = path.stem().string() + "-frames";
    createFolder(path.parent_path() / folder);
    const std::string piece = geometry(structure);
    const std::size_t nodes = structure.layout().nodeCount();
    const std::size_t stride = (solution.instants() - 2) / mostFrames + 1;

    std::string frames;
    for (std::size_t instant = 0; instant < solution.instants(); instant += stride) {
        const auto field = [&](Index order) -> Eigen::VectorXd {
            return *solution.shapes *
                   solution.states->col(static_cast<Index>(instant))
                       .segment(solution.rows.derivative(order), solution.rows.modes);
        };
        const Eigen::VectorXd motion = field(0);
        const std::string file = fmt::format("{}/{}.vtu", folder, instant / stride);
        const std::string content = fmt::format(
            "{}<PointData Vectors=\"displacement\">\n{}{}{}</PointData>\n</Piece>\n", piece,
            vectors("displacement", motion, nodes, 0), vectors("rotation", motion, nodes, 3),
            vectors("velocity", field(1), nodes, 0));
        writeFileAtomically(path.parent_path() / file, vtkFile("UnstructuredGrid", content),
                            Durability::Buffered);
        frames += fmt::format("<DataSet timestep=\"{}\" file=\"{}\"/>\n",
                              outputTime(instant, solution.outputStep), escaped(file));
    }
    writeFileAtomically(path, vtkFile("Collection", frames), Durability::Buffered);
}

} // namespace diapason
