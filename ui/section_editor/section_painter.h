#pragma once

#include "solver/model/data/material.h"
#include "ui/section_editor/plane_view.h"

class QPainter;

namespace diapason {

class SectionReport;
struct SectionConstant;

/// One of a few pale colours; grey for the member's material, whose name is empty.
QColor colourOfMaterial(const std::vector<Material>& materials, const std::string& name);

/// To five digits, without round-off; a dash if there is none.
QString valueText(const SectionReport& report, const SectionConstant& constant, UnitSystem units);

/// The round spacing that is at least eight pixels on the screen.
double gridStep(const PlaneView& view);

/// The layers of a section's picture, from the bottom up.
struct SectionPainter {
    QPainter& painter;
    const PlaneView& view;

    void grid() const;
    /// Fibres are drawn only if `valid`.
    void shape(const Section& section, const std::vector<Material>& materials, bool valid) const;
    /// A box's width below it and its height on its left, `offset` pixels away.
    void dimensions(const Eigen::AlignedBox2d& box, double offset, const QColor& colour,
                    UnitSystem units) const;
    /// The centroid, the principal axes and the shear centre.
    void centres(const SectionReport& report) const;
    void referenceAxis(const Vector2& at) const;
    /// What the marks mean, along the top.
    void key() const;
};

} // namespace diapason
