#pragma once

#include "ui/plot/curves.h"

#include <QWidget>

class QCPItemStraightLine;
class QCustomPlot;

namespace diapason {

/// Curves over one shared axis, in a pane for each unit. The wheel zooms, dragging with the
/// right button pans, and a double click shows all. Each pane fits the part of its curves that is
/// in view.
class Chart : public QWidget {
    Q_OBJECT

public:
    Chart();

    /// Keeps the zoom, if the user has set one. Every function speaks in the stored units.
    void setCurves(const std::vector<Curve>& curves, const QString& axisTitle, UnitSystem units);
    void setCursorAt(double x);
    [[nodiscard]] Interval range() const;
    void zoomTo(Interval range);
    void resetZoom();
    /// The widget's x coordinate of a place on the shared axis.
    [[nodiscard]] double pixelOf(double x) const;
    [[nodiscard]] static QColor colourOf(std::size_t curve);

    void showLegends(bool shown);

    /// Each is on white, with legends and without the cursor.
    [[nodiscard]] QImage picture(QSize size);
    [[nodiscard]] QByteArray toPng();
    [[nodiscard]] QByteArray toSvg();
    /// Of the curves, a column each.
    [[nodiscard]] Table toTable() const { return tableOf(m_curves, m_axisTitle, m_units); }

Q_SIGNALS:
    /// The left button was pressed or dragged there.
    void pointedAt(double x);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    [[nodiscard]] double placeOf(QPointF pixel) const;
    void showRange(Interval range);
    void dressedForExport(const std::function<void()>& paint);
    [[nodiscard]] QSize exportSize() const;

    QCustomPlot* m_plot;
    std::vector<Curve> m_curves;
    QString m_axisTitle;
    UnitSystem m_units{};
    double m_factor = 1; ///< From a place on the shared axis to its display unit.
    std::vector<QCPItemStraightLine*> m_cursors;
    Interval m_whole{0, 1};
    Interval m_range{0, 1};
    bool m_zoomed = false;
    bool m_legends = false;
    double m_grabbed = 0; ///< The place under the mouse when it was pressed.
};

} // namespace diapason
