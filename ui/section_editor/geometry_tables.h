#pragma once

#include "ui/document/document.h"
#include "ui/section_editor/handles.h"

#include <QWidget>

class QTabBar;
class QTableView;

namespace diapason {

class GeometryModel;

/// The patches and bars, or the points, of the document's selected section, to be typed in.
class GeometryTables : public QWidget {
    Q_OBJECT

public:
    explicit GeometryTables(Document& document);

    void refresh();
    /// False for a shape that is given by a few dimensions.
    [[nodiscard]] bool isNeeded() const { return m_needed; }
    void showPart(std::optional<Part> part);

Q_SIGNALS:
    void partChosen(diapason::Part part);
    void removalWanted();

private:
    void addRow();

    Document& m_document;
    GeometryModel* m_model;

    QTabBar* m_tabs;
    QTableView* m_table;
    bool m_needed = false;
};

} // namespace diapason
