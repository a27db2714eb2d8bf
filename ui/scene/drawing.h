#pragma once

// What the viewport shows, as plain data: no VTK, so it can be built and checked anywhere.

#include "solver/core/vectors.h"
#include "solver/model/data/items.h"
#include "ui/common/theme.h"
#include "ui/scene/legend.h"

#include <QString>

#include <span>

namespace diapason {

/// Lines and polygons. Each point may move, and may carry a value that colours it.
struct Mesh {
    using Id = long long;

    /// In VTK's layout: cell k is points[offsets[k]] up to points[offsets[k + 1]].
    struct Cells {
        std::vector<Id> offsets{0};
        std::vector<Id> points;

        void add(std::span<const Id> ids) {
            points.insert(points.end(), ids.begin(), ids.end());
            offsets.push_back(std::ssize(points));
        }
        void add(std::initializer_list<Id> ids) { add(std::span(ids.begin(), ids.size())); }
    };

    std::vector<Vector3> points;
    std::vector<Vector3> motions;
    std::vector<double> values;
    Cells dots;
    Cells lines;
    Cells faces;

    /// The value is the size of the motion.
    Id addPoint(const Vector3& at, const Vector3& motion = Vector3::Zero()) {
        points.push_back(at);
        motions.push_back(motion);
        values.push_back(motion.norm());
        return std::ssize(points) - 1;
    }

    /// Adds a copy of `other`, moved as a rigid body.
    void append(const Mesh& other, const Eigen::Isometry3d& placement);

    /// Polygons are cut into fans.
    template <class Visit>
    void forEachTriangle(const Visit& visit) const {
        const auto at = [&](Id place) {
            return static_cast<std::size_t>(faces.points[static_cast<std::size_t>(place)]);
        };
        for (std::size_t face = 0; face + 1 < faces.offsets.size(); ++face) {
            for (Id place = faces.offsets[face] + 2; place < faces.offsets[face + 1]; ++place) {
                visit({at(faces.offsets[face]), at(place - 1), at(place)});
            }
        }
    }

    void addLine(const Vector3& from, const Vector3& to) {
        lines.add({addPoint(from), addPoint(to)});
    }
};

struct Layer {
    Mesh mesh{};
    QColor colour{}; ///< Invalid to colour by value, through the drawing's legend.
    float width = 1; ///< Of lines and dots, in pixels.
    bool shaded = true;
    bool pickable = false; ///< The surface of a solid.

    /// The light on a face that is seen edge on. A contour's colours must stay close to the
    /// legend's.
    [[nodiscard]] double ambient() const { return colour.isValid() ? 0.45 : 0.72; }
};

struct Label {
    Vector3 at;
    QString text;
    QColor colour;
    Vector3 motion = Vector3::Zero();
    bool marker = false; ///< Whether its place is ringed.
};

/// A piece of a member, or a node, by which the mouse takes it.
struct Grip {
    ItemRef item;
    std::array<Vector3, 2> ends;
    std::array<Vector3, 2> motions{Vector3::Zero(), Vector3::Zero()};
};

struct Drawing {
    std::vector<Layer> layers;
    std::vector<Label> labels;  ///< The earlier ones win where they would overlap.
    std::vector<Label> targets; ///< The nodes that a click can pick.
    std::vector<Grip> grips;
    Mesh envelope; ///< Where later frames will reach; fitted, but not drawn.
    QString title;
    std::optional<Legend> legend;
    /// The factor on the motions that shows them well; 0 if nothing moves.
    double naturalScale = 0;
    bool framed = false; ///< As the active one of several views.
    bool oscillates = false;
    bool travels = false; ///< Each instant of the wave is a drawing of its own.
};

} // namespace diapason
