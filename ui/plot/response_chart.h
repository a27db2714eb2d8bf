#pragma once

#include "ui/document/runner.h"

#include <QWidget>

class QComboBox;

namespace diapason {

class Chart;
class PointChart;
class Table;

/// One motion of one node under a harmonic load, as a Bode or a Nyquist plot.
class ResponseChart : public QWidget {
    Q_OBJECT

public:
    ResponseChart();

    /// Starts at the largest response, unless the result is another run of the same analysis.
    void setResult(const SharedResult& result);
    /// Passes over a name that is not in the result.
    void showNode(const QString& name);
    /// Frequencies count from 0.
    void mark(int frequency);
    /// The amplitude and the phase.
    [[nodiscard]] Table toTable() const;
    [[nodiscard]] QImage bodePicture(QSize size);
    [[nodiscard]] QImage nyquistPicture(QSize size);

Q_SIGNALS:
    void picked(int frequency);

private:
    void plot();

    SharedResult m_result;
    int m_frequency = 0;
    QComboBox* m_node;
    QComboBox* m_motion;
    QComboBox* m_quantity;
    QComboBox* m_kind;
    Chart* m_bode;
    PointChart* m_nyquist;
};

} // namespace diapason
