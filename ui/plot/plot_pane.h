#pragma once

#include "ui/document/clock.h"
#include "ui/document/document.h"
#include "ui/document/runner.h"
#include "ui/plot/curves.h"

#include <QWidget>

#include <map>
#include <set>

class QToolButton;
class QTreeWidget;

namespace diapason {

class Chart;

/// The time histories of a transient result, or their spectra, with their values at the cursor.
/// Each analysis keeps its own choice of curves from run to run.
class PlotPane : public QWidget {
    Q_OBJECT

public:
    PlotPane(Document& document, Clock& clock);

    /// `shown` may be null, or not transient: the plot is then empty.
    void setResults(const std::vector<SharedResult>& all, const SharedResult& shown);
    /// Adds the main motion of a node of the shown result.
    void plotNode(const std::string& node);

private:
    struct Choice {
        std::vector<CurveSource> sources;
        std::set<std::string>
            offered; ///< The measurements added unasked, so that removing one lasts.
    };

    QLayout* createButtons();
    [[nodiscard]] std::optional<Curve> resolve(const CurveSource& source) const;
    void add(const CurveSource& source);
    void removeCurrent();
    void pickCurve();
    void importMeasurement();
    void toggleSpectrum(bool on);
    void rebuild();
    void moveCursor(double x);

    Document& m_document;
    Clock& m_clock;
    std::vector<SharedResult>
        m_results; ///< The transient ones, that shown first; none if it is not.
    std::map<std::string, Choice> m_choices;
    std::vector<Curve> m_curves;
    std::vector<CurveSource> m_sources; ///< Of m_curves.
    Interval m_spectrumTimes{};
    Chart* m_chart;
    QTreeWidget* m_readOut;
    QToolButton* m_spectrum;
};

} // namespace diapason
