#pragma once

// Small solids for symbols. `motion` moves a whole shape with its node.

#include "ui/scene/drawing.h"

namespace diapason {

/// A closed cone or cylinder about the line between two points. Four sides make a pyramid or a box.
void addFrustum(Mesh& mesh, const Vector3& from, double fromRadius, const Vector3& to,
                double toRadius, int sides, const Vector3& motion = Vector3::Zero());

void addBall(Mesh& mesh, const Vector3& centre, double radius, const Vector3& motion);

/// A moment has two heads. `head` is the length of one.
void addArrow(Mesh& mesh, const Vector3& tail, const Vector3& tip, double head, int heads,
              const Vector3& motion = Vector3::Zero());

/// A zigzag between two points that move apart.
void addCoil(Mesh& mesh, const std::array<Vector3, 2>& ends, const std::array<Vector3, 2>& motions,
             double radius);

/// Of three lines.
void addThinArrow(Mesh& mesh, const Vector3& tail, const Vector3& tip, double head);

} // namespace diapason
