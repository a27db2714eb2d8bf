#pragma once

#include "solver/model/data/project.h"

#include <QTemporaryDir>

#include <functional>

namespace diapason::testing {

inline constexpr double poisson = 0.25;

inline constexpr std::array allCellTypes{CellType::Hex8,         CellType::Hex8Incompatible,
                                         CellType::Hex20,        CellType::Hex20Reduced,
                                         CellType::Tet4,         CellType::Tet10,
                                         CellType::Tet10Reduced, CellType::Wedge6,
                                         CellType::Wedge15};

/// `emptyModel` with the solid "s" of "steel".
Project solidModel(const MeshSource& mesh);

InlineMesh inlined(SolidMesh mesh);
/// With every node moved by `map`.
InlineMesh mapped(SolidMesh mesh, const std::function<Point3(const Point3&)>& map);

/// Adds analysis "wheel", about Z, on the groups "s/right" and "s/left".
CyclicAnalysis& addWheel(Project& project, int sectors, int modes);

/// What validation finds, one problem a line.
QString problemsOf(const Project& project);

/// A folder of files that a test writes.
class Scratch {
public:
    /// Returns the path.
    std::string write(const QString& name, const std::string& text) const;
    [[nodiscard]] std::string path(const QString& name) const {
        return m_folder.filePath(name).toStdString();
    }
    /// Runs the gmsh program on a script of ours, and returns the path of its `output`.
    std::string gmsh(const std::string& script, const QString& output,
                     const QStringList& options) const;

private:
    QTemporaryDir m_folder;
};

/// The message of what `action` throws; empty if it does not.
QString failureOf(const std::function<void()>& action);

} // namespace diapason::testing
