#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QToolBar;
class QTreeWidget;

namespace diapason {

class GeometryTables;
class SectionCanvas;
class SectionWorker;

/// The canvas, tools and constants of the document's selected section.
class SectionEditor : public QWidget {
    Q_OBJECT

public:
    explicit SectionEditor(Document& document);

    /// For the window to place, and then own.
    [[nodiscard]] QWidget* tables() const;

    /// The tables come and go with it.
    void setVisible(bool visible) override;

private:
    void addTemplates(QToolBar& bar);
    void addTools(QToolBar& bar);
    void adopt(const std::optional<Shape>& shape);
    void refresh();
    void showMaterial();
    void applyMaterial();
    void showConstants();

    Document& m_document;
    SectionWorker* m_worker;
    SectionCanvas* m_canvas;
    GeometryTables* m_tables;
    QComboBox* m_material;
    QTreeWidget* m_constants;
    QLabel* m_status;
    QLabel* m_hint;
    QAction* m_select = nullptr;
    std::optional<std::pair<ItemRef, std::size_t>> m_shown; ///< The section, and its type.
};

} // namespace diapason
