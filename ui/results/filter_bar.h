#pragma once

#include "ui/document/document.h"
#include "ui/results/table_view.h"

#include <QWidget>

class QComboBox;
class QLineEdit;
class QToolButton;

namespace diapason {

/// Chooses the rows and the columns of a result table that are shown.
class FilterBar : public QWidget {
    Q_OBJECT

public:
    explicit FilterBar(Document& document);

    /// For one of the result's tables, to which the filter refers.
    [[nodiscard]] TableOptions optionsFor(const Table& table, const Result& result) const;
    [[nodiscard]] bool followsSelection() const;
    /// Shows every row again, without `changed`.
    void clear();

Q_SIGNALS:
    void changed();

private:
    void listGroups();

    Document& m_document;
    QLineEdit* m_text;
    QComboBox* m_scope;
    QToolButton* m_totals;
    QToolButton* m_zeros;
};

} // namespace diapason
