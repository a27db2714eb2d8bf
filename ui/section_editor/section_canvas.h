#pragma once

#include "ui/document/document.h"
#include "ui/section_editor/handles.h"
#include "ui/section_editor/plane_view.h"

namespace diapason {

class SectionWorker;

/// The selected section of the document, if the selection is one.
const Section* selectedSection(const Document& document);
/// The first problem with the selected section or with a material, either of which bars computing.
const Problem* obstacle(const Document& document);

/// Draws the document's selected section, and edits it with the mouse.
class SectionCanvas : public PlaneView {
    Q_OBJECT

public:
    enum class Tool { Select, Patch, Bar, Outline, Hole };

    SectionCanvas(Document& document, const SectionWorker& worker);

    void setTool(Tool tool);
    void setSnapping(bool snapping) { m_snapping = snapping; }
    /// For the patches and bars drawn from now on.
    void setMaterial(std::string material) { m_material = std::move(material); }
    [[nodiscard]] std::optional<Part> selectedPart() const;
    void selectPart(std::optional<Part> part);
    void removeSelectedPart();
    void fitSection();

Q_SIGNALS:
    void partSelected();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Drag {
        Handle handle;
        Section original;
        Vector2 offset; ///< From the pointer to the handle.
        QPointF start;
        bool moved = false;
    };

    [[nodiscard]] std::optional<Handle> referenceHandle(const Section& section) const;
    [[nodiscard]] std::optional<Handle> handleAt(const Section& section, QPointF pixel) const;
    [[nodiscard]] Vector2 snapped(const Section& section, const Vector2& point) const;
    [[nodiscard]] bool isNear(const Vector2& point, QPointF pixel) const;
    void edit(const Section& section);
    void addFibres(Section section, const Vector2& to);
    void closeSketch(Section section);
    void insertPoint(Section section, QPointF pixel);
    void endDrag();
    void paintHandles(QPainter& painter, const Section& section) const;
    void paintSketch(QPainter& painter, const Section& section) const;

    Document& m_document;
    const SectionWorker& m_worker;
    Tool m_tool = Tool::Select;
    bool m_snapping = true;
    std::string m_material;
    std::optional<Part> m_part;
    std::optional<Drag> m_drag;
    Points m_sketch; ///< A patch's first corner, or an outline so far.
    QPointF m_pointer;
};

} // namespace diapason
