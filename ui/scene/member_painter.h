#pragma once

#include "solver/model/data/problem.h"
#include "solver/model/geometry/layout.h"
#include "ui/scene/member_meshes.h"

#include <map>
#include <set>

namespace diapason {

/// Collects the members into layers. Keeps references to the project and its layout.
class MemberPainter {
public:
    /// Members are lines unless `sections`, or where `problems` has a fault in their section.
    MemberPainter(const Project& project, const Layout& layout, const Problems& problems,
                  bool sections);

    [[nodiscard]] const Project& project() const { return m_project; }
    [[nodiscard]] const Layout& layout() const { return m_layout; }
    /// The largest section's radius so far.
    [[nodiscard]] double thickness() const { return m_thickness; }
    /// How far the sections drawn at a node stand out from it, along a unit direction.
    [[nodiscard]] double extent(std::size_t node, const Vector3& direction);
    /// The largest motion of any point so far.
    [[nodiscard]] double reach() const;
    /// Both ends, unmoved; none if the member cannot be placed.
    [[nodiscard]] std::vector<Slice> straight(std::size_t member) const;

    void add(std::size_t member, std::span<const Slice> slices, bool selected);
    /// The member at rest, faintly.
    void addOutline(std::size_t member);
    void finish(Drawing& drawing, bool byValue);

private:
    [[nodiscard]] Matrix3 axesOf(std::size_t member) const;
    const Profile& profileFor(std::size_t index);

    const Project& m_project;
    const Layout& m_layout;
    bool m_sections;
    std::set<std::string> m_faulty;
    std::map<std::pair<std::string, std::string>, Profile> m_profiles;
    Profile m_none;
    double m_thickness = 0;
    Mesh m_surfaces;
    Mesh m_lines;
    Mesh m_unvalued; ///< The members that a contour says nothing of.
    Mesh m_selected;
    Mesh m_edges;
    Mesh m_outline;
    std::vector<Grip> m_grips;
};

} // namespace diapason
