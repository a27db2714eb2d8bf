#pragma once

#include <QWidget>

class QCPGraph;
class QCustomPlot;

namespace diapason {

struct StateLabel;

/// Points in a plane, of which a click picks the nearest. They count from 0, in the order given.
class PointChart : public QWidget {
    Q_OBJECT

public:
    PointChart();

    /// A wheel's frequencies against their nodal diameter, with a line through each family.
    void setModes(const std::vector<StateLabel>& modes);
    /// A path in the complex plane, with one scale for both parts.
    void setLocus(const QList<QPointF>& points, const QString& unit);
    void mark(int point);
    [[nodiscard]] QPoint pixelOf(int point) const;
    [[nodiscard]] QImage picture(QSize size);

Q_SIGNALS:
    void picked(int point);

protected:
    void changeEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    void addMark();
    void fitLocus();

    QCustomPlot* m_plot;
    QCPGraph* m_mark = nullptr;
    QList<QPointF> m_points;
    bool m_isLocus = false;
};

} // namespace diapason
