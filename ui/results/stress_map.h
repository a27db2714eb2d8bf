#pragma once

#include "solver/sections/fibres.h"
#include "ui/scene/drawing.h"
#include "ui/section_editor/plane_view.h"

namespace diapason {

/// A section with each fibre coloured by a value. Pointing at a fibre shows its value.
class StressMap : public PlaneView {
    Q_OBJECT

public:
    StressMap();

    void setShape(const Shape& shape);
    /// `values` has one for each fibre; none clears the map.
    void setValues(std::vector<Fibre> fibres, std::vector<double> values, UnitSystem units);
    [[nodiscard]] const Legend& legend() const { return m_legend; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    Shape m_shape;
    std::vector<Fibre> m_fibres;
    std::vector<double> m_values;
    Legend m_legend;
    ShownUnit m_size;
    QPointF m_pointer{-1, -1};
};

} // namespace diapason
