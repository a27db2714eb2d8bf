#pragma once

#include "ui/document/document.h"
#include "ui/results/compare_dialog.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QTabBar;

namespace diapason {

class FilterBar;
class Gallery;
class ResultCharts;
class SummaryView;
class Table;
class TableView;

/// The results of each analysis that has run, as a summary and tables, with a gallery of modes and
/// their charts.
class ResultsPane : public QWidget {
    Q_OBJECT

public:
    explicit ResultsPane(Document& document);

    /// Replaces any result of the same analysis.
    void add(const SharedResult& result);
    void remove(const std::string& analysis);
    /// Drops the results of analyses that the project no longer has.
    void removeOrphans();
    /// Returns false if that analysis has no result.
    bool show(const std::string& analysis);
    /// With the mode, the frequency or the instant that it names.
    bool show(const SavedView& view);

    /// In the chart of a harmonic response, if one is shown.
    void plotNode(const QString& name);

    /// Null if there is none.
    [[nodiscard]] SharedResult current() const;
    [[nodiscard]] const std::vector<SharedResult>& all() const { return m_results; }
    [[nodiscard]] bool isOutOfDate() const;
    /// Earlier runs with modes are kept for this.
    void compare();
    [[nodiscard]] bool canCompare() const { return !m_runs.empty(); }

Q_SIGNALS:
    /// `result` is null when the last one is gone. `mode` counts from 0.
    void chosen(const diapason::SharedResult& result, int mode);
    /// A row of an instant or of an impact was chosen.
    void timeChosen(double time);
    /// A row of a place along a member was chosen.
    void placeChosen(const QString& member, double x);
    /// A value of the summary was chosen, which this one of `shownNames` shows.
    void shownChosen(std::size_t shown);
    /// A result came or went.
    void listChanged();

private:
    [[nodiscard]] int indexOf(const std::string& analysis) const;
    void showResult();
    void showTable();
    void filter();
    /// Null on the summary.
    [[nodiscard]] const Table* shownTable() const;
    void chooseRow();
    /// Shows the mode chosen, at a time or a frequency, which may be NaN.
    void goTo(double when);
    void selectItemsOf(const Table& table, std::size_t row);
    void chooseFinding(int index);
    void followSelection();
    void keep(const SharedResult& result);
    void connectViews();
    void markIfOutOfDate();
    void exportCsv();

    Document& m_document;
    std::vector<SharedResult> m_results; ///< In the order of m_analyses.
    std::weak_ptr<const Result> m_shown;
    int m_mode = 0;          ///< Or the frequency of a harmonic response.
    bool m_choosing = false; ///< While a row selects its item.
    QComboBox* m_analyses;
    QTabBar* m_tabs;
    QLabel* m_outOfDate;
    QLabel* m_tooLong;
    QLabel* m_empty;
    QWidget* m_content;
    TableView* m_table;
    FilterBar* m_filter;
    SummaryView* m_summary;
    Gallery* m_gallery;
    ResultCharts* m_charts;
    QWidget* m_export = nullptr;
    QWidget* m_compare = nullptr;
    std::vector<KeptRun> m_runs; ///< The oldest first.
};

} // namespace diapason
