#pragma once

#include "solver/core/vectors.h"
#include "solver/model/data/items.h"

#include <map>
#include <set>

namespace diapason {

/// Without the round-off of arithmetic on coordinates of about `size`.
Point3 tidied(const Vector3& position, double size);

/// Adds nodes and members to a project, which it refers to, and names them N1, N2, … and M1, M2, …
class FrameBuilder {
public:
    explicit FrameBuilder(Project& project);

    /// Throws EditError if that many more items would be too many to edit.
    void makeRoom(std::size_t items) const;

    std::string addNode(const Vector3& at);
    /// A node that is there, or else a new one.
    std::string nodeAt(const Vector3& at);

    /// With the section, material, theory and divisions of the latest member. A project with no
    /// material or no section is given one.
    Member pattern();
    [[nodiscard]] bool hasMember(const std::string& from, const std::string& to) const {
        return m_spans.contains(std::minmax(from, to));
    }
    /// Under a new name.
    ItemRef add(Member member);
    void nameTheUnnamed();

private:
    using Box = std::array<double, 3>;

    [[nodiscard]] Box boxOf(const Vector3& at) const;
    std::string freeName(char letter, std::size_t& counter);

    Project& m_project;
    double m_size;
    std::multimap<Box, std::size_t> m_nodes; ///< By the small box that each is in.
    std::set<std::pair<std::string, std::string>> m_spans;
    std::set<std::string> m_names;
    std::size_t m_nodeCounter = 0;
    std::size_t m_memberCounter = 0;
};

} // namespace diapason
