#include "ui/section_editor/section_canvas.h"

#include "ui/common/text.h"
#include "ui/document/new_items.h"
#include "ui/scene/drawing.h"
#include "ui/section_editor/section_painter.h"
#include "ui/section_editor/section_worker.h"

#include <QMouseEvent>
#include <QPainter>

namespace diapason {
namespace {

constexpr double grabPixels = 9;

Eigen::AlignedBox2d boxOf(const Patch& patch) {
    return {Vector2(patch.y[0], patch.z[0]), Vector2(patch.y[1], patch.z[1])};
}

/// Turns the section into one of type `Wanted`, unless it is. Overrides go with the old shape.
template <class Wanted>
Wanted& convert(Section& section, bool keepingShape, UnitSystem units) {
    if (!std::holds_alternative<Wanted>(section.shape)) {
        section = {section.name,
                   keepingShape ? startingShape(Shape(Wanted{}).index(), section.shape, units)
                                : Wanted{},
                   section.referenceAxis};
    }
    return std::get<Wanted>(section.shape);
}

} // namespace

const Section* selectedSection(const Document& document) {
    const ItemRef ref = document.selection();
    return ref.kind == ItemKind::Section ? &document.project().sections[ref.index] : nullptr;
}

const Problem* obstacle(const Document& document) {
    const auto found = std::ranges::find_if(document.problems(), [&](const Problem& problem) {
        return problem.item == document.selection() ||
               (problem.item && problem.item->kind == ItemKind::Material);
    });
    return found == document.problems().end() ? nullptr : &*found;
}

SectionCanvas::SectionCanvas(Document& document, const SectionWorker& worker)
    : m_document(document), m_worker(worker) {
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(260, 200);
    connect(&worker, &SectionWorker::answered, this, qOverload<>(&QWidget::update));
    connect(&document, &Document::changed, this, qOverload<>(&QWidget::update));
}

void SectionCanvas::setTool(Tool tool) {
    m_tool = tool;
    m_sketch.clear();
    setCursor(tool == Tool::Select ? Qt::ArrowCursor : Qt::CrossCursor);
    update();
}

std::optional<Part> SectionCanvas::selectedPart() const {
    const Section* section = selectedSection(m_document);
    return section != nullptr && m_part && hasPart(section->shape, *m_part) ? m_part : std::nullopt;
}

void SectionCanvas::selectPart(std::optional<Part> part) {
    if (std::exchange(m_part, part) != part) {
        update();
        Q_EMIT partSelected();
    }
}

void SectionCanvas::removeSelectedPart() {
    if (const std::optional<Part> part = selectedPart()) {
        Section section = *selectedSection(m_document);
        removePart(section.shape, *part);
        selectPart(std::nullopt);
        edit(section);
    }
}

void SectionCanvas::fitSection() {
    if (const Section* section = selectedSection(m_document)) {
        Eigen::AlignedBox2d box = extentOf(section->shape);
        if (section->referenceAxis) {
            box.extend(toVector(*section->referenceAxis));
        }
        if (const SectionAnswer* answer = m_worker.answer();
            answer != nullptr && !m_worker.isBusy()) {
            box.extend(answer->report.properties().shearCentre);
        }
        fit(box, {70, 60, 70, 75});
    }
}

void SectionCanvas::edit(const Section& section) {
    m_document.replace(m_document.selection(), section);
}

bool SectionCanvas::isNear(const Vector2& point, QPointF pixel) const {
    return QLineF(toScreen(point), pixel).length() <= grabPixels;
}

std::optional<Handle> SectionCanvas::referenceHandle(const Section& section) const {
    const SectionAnswer* answer = m_worker.answer();
    const auto move = [](Section& moved, const Vector2& to) {
        moved.referenceAxis = {to.x(), to.y()};
    };
    if (section.referenceAxis) {
        return Handle{toVector(*section.referenceAxis), move};
    }
    return answer != nullptr
               ? std::optional(Handle{answer->report.properties().stiffness.centre, move})
               : std::nullopt;
}

std::optional<Handle> SectionCanvas::handleAt(const Section& section, QPointF pixel) const {
    std::vector<Handle> handles = handlesOf(section.shape);
    if (const std::optional<Handle> reference = referenceHandle(section)) {
        handles.push_back(*reference);
    }
    std::erase_if(handles, [&](const Handle& handle) { return !isNear(handle.at, pixel); });
    if (!handles.empty()) {
        // Of corners that coincide, the selected patch's.
        return std::ranges::min(handles, {}, [&](const Handle& handle) {
            return std::pair((handle.at - toPlane(pixel)).norm(), handle.part != m_part);
        });
    }
    const auto* shape = std::get_if<FibreShape>(&section.shape);
    for (std::size_t index = 0; shape != nullptr && index < shape->patches.size(); ++index) {
        if (boxOf(shape->patches[index]).contains(toPlane(pixel))) {
            return patchHandle(*shape, index);
        }
    }
    return std::nullopt;
}

/// Each coordinate goes to that of another part if one is close, and else to the grid.
Vector2 SectionCanvas::snapped(const Section& section, const Vector2& point) const {
    const double step =
        m_snapping ? gridStep(*this) : std::pow(10, std::floor(std::log10(pixelSize())));
    Vector2 result =
        point.unaryExpr([step](double value) { return tidy(step * std::round(value / step)); });
    Vector2 nearest = Vector2::Constant(m_snapping ? 3 * pixelSize() : 0);
    for (const Handle& handle : handlesOf(section.shape)) {
        const bool isOther = handle.part && (!m_drag || handle.part != m_drag->handle.part);
        for (const Index axis : {0, 1}) {
            if (const double distance = std::abs(handle.at[axis] - point[axis]);
                isOther && distance < nearest[axis]) {
                nearest[axis] = distance;
                result[axis] = handle.at[axis];
            }
        }
    }
    return result;
}

void SectionCanvas::mousePressEvent(QMouseEvent* event) {
    PlaneView::mousePressEvent(event);
    const Section* section = selectedSection(m_document);
    if (section == nullptr || event->button() != Qt::LeftButton) {
        return;
    }
    m_pointer = event->position();
    const Vector2 at = snapped(*section, toPlane(m_pointer));
    if (m_tool == Tool::Select) {
        const std::optional<Handle> handle = handleAt(*section, m_pointer);
        selectPart(handle ? handle->part : std::nullopt);
        if (handle) {
            m_drag = Drag{*handle, *section, handle->at - toPlane(m_pointer), m_pointer};
            m_document.beginGesture();
        }
    } else if (m_tool == Tool::Bar) {
        addFibres(*section, at);
    } else if (m_sketch.size() >= 3 && isNear(toVector(m_sketch.front()), m_pointer)) {
        closeSketch(*section);
    } else {
        m_sketch.push_back({at.x(), at.y()});
    }
    update();
}

void SectionCanvas::mouseMoveEvent(QMouseEvent* event) {
    PlaneView::mouseMoveEvent(event);
    m_pointer = event->position();
    if (m_drag && selectedSection(m_document) != nullptr &&
        (m_drag->moved || (m_pointer - m_drag->start).manhattanLength() > 3)) {
        m_drag->moved = true;
        Section section = m_drag->original;
        m_drag->handle.move(section,
                            snapped(m_drag->original, toPlane(m_pointer) + m_drag->offset));
        edit(section);
    }
    update();
}

void SectionCanvas::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton) {
        return;
    }
    endDrag();
    if (const Section* section = selectedSection(m_document);
        section != nullptr && m_tool == Tool::Patch && !m_sketch.empty()) {
        addFibres(*section, snapped(*section, toPlane(event->position())));
    }
}

void SectionCanvas::endDrag() {
    m_drag.reset();
    m_document.endGesture();
}

void SectionCanvas::mouseDoubleClickEvent(QMouseEvent* event) {
    const Section* section = selectedSection(m_document);
    if (section == nullptr || event->button() != Qt::LeftButton) {
        PlaneView::mousePressEvent(event);
    } else if (m_sketch.size() >= 3) {
        closeSketch(*section);
    } else if (m_tool == Tool::Select && std::holds_alternative<Polygon>(section->shape)) {
        insertPoint(*section, event->position());
    }
}

void SectionCanvas::keyPressEvent(QKeyEvent* event) {
    const Section* section = selectedSection(m_document);
    if (event->matches(QKeySequence::Delete)) {
        removeSelectedPart();
    } else if (event->key() == Qt::Key_Escape) {
        if (m_drag && section != nullptr) {
            edit(m_drag->original);
        }
        endDrag();
        setTool(m_tool);
    } else if (event->key() == Qt::Key_Return && section != nullptr && m_sketch.size() >= 3) {
        closeSketch(*section);
    } else {
        PlaneView::keyPressEvent(event);
    }
}

/// A bar at `to`, or a patch from the sketch's corner to it.
void SectionCanvas::addFibres(Section section, const Vector2& to) {
    const Vector2 from = m_sketch.empty() ? to : toVector(m_sketch.front());
    m_sketch.clear();
    update();
    const bool isBar = m_tool == Tool::Bar;
    if (!isBar && (from.x() == to.x() || from.y() == to.y())) {
        return;
    }
    FibreShape& shape =
        convert<FibreShape>(section, isBar && std::holds_alternative<Rectangle>(section.shape),
                            m_document.project().heading.units);
    if (isBar) {
        shape.bars.push_back(
            {{to.x(), to.y()},
             shape.bars.empty() ? tidy(std::pow(gridStep(*this), 2)) : shape.bars.back().area,
             m_material});
    } else {
        shape.patches.push_back({{std::min(from.x(), to.x()), std::max(from.x(), to.x())},
                                 {std::min(from.y(), to.y()), std::max(from.y(), to.y())},
                                 {6, 6},
                                 m_material});
    }
    edit(section);
    selectPart(isBar ? Part{Part::Kind::Bar, shape.bars.size() - 1}
                     : Part{Part::Kind::Patch, shape.patches.size() - 1});
}

void SectionCanvas::closeSketch(Section section) {
    const Points ring = withoutRepeats(std::exchange(m_sketch, {}));
    auto& polygon =
        convert<Polygon>(section, m_tool == Tool::Hole, m_document.project().heading.units);
    if (m_tool == Tool::Hole) {
        polygon.holes.push_back(ring);
    } else {
        polygon = {ring};
    }
    edit(section);
}

void SectionCanvas::insertPoint(Section section, QPointF pixel) {
    auto& polygon = std::get<Polygon>(section.shape);
    for (std::size_t ring = 0; ring <= polygon.holes.size(); ++ring) {
        Points& points = ringOf(polygon, ring);
        for (std::size_t index = 0; index < points.size(); ++index) {
            const Vector2 from = toVector(points[index]);
            const Vector2 along = toVector(points[(index + 1) % points.size()]) - from;
            const double share = (toPlane(pixel) - from).dot(along) / along.squaredNorm();
            if (const Vector2 at = from + share * along;
                share > 0 && share < 1 && isNear(at, pixel)) {
                points.insert(points.begin() + static_cast<std::ptrdiff_t>(index) + 1,
                              {tidy(at.x()), tidy(at.y())});
                edit(section);
                selectPart(Part{Part::Kind::Point, index + 1, ring});
                return;
            }
        }
    }
}

void SectionCanvas::paintEvent(QPaintEvent* /*event*/) {
    const Section* section = selectedSection(m_document);
    if (section == nullptr) {
        return;
    }
    QPainter painter(this);
    const SectionPainter layers{painter, *this};
    layers.grid();
    painter.setRenderHint(QPainter::Antialiasing);
    layers.shape(*section, m_document.project().materials, obstacle(m_document) == nullptr);
    layers.dimensions(extentOf(section->shape), 30, colours::ink,
                      m_document.project().heading.units);
    if (const SectionAnswer* answer = m_worker.answer()) {
        layers.centres(answer->report);
    }
    if (const std::optional<Handle> reference = referenceHandle(*section)) {
        layers.referenceAxis(reference->at);
    }
    paintHandles(painter, *section);
    paintSketch(painter, *section);
    layers.key();
}

void SectionCanvas::paintHandles(QPainter& painter, const Section& section) const {
    constexpr std::size_t mostHandles = 60;
    const std::optional<Part> part = selectedPart();
    if (part && part->kind == Part::Kind::Patch) {
        const Eigen::AlignedBox2d box =
            boxOf(std::get<FibreShape>(section.shape).patches[part->index]);
        painter.setPen(QPen(colours::selection, 2));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(toScreen(box));
        SectionPainter{painter, *this}.dimensions(box, 9, colours::selection.darker(140),
                                                  m_document.project().heading.units);
    }
    const std::vector<Handle> handles = handlesOf(section.shape);
    for (const Handle& handle : handles) {
        const bool selected = part && handle.part == part;
        const QPointF at = toScreen(handle.at);
        // The points of a fine curve show only under the pointer.
        if (handles.size() <= mostHandles || selected || isNear(handle.at, m_pointer)) {
            painter.setPen(colours::ink);
            painter.setBrush(selected ? colours::selection : Qt::white);
            painter.drawRect(QRectF(at - QPointF(3, 3), QSizeF(6, 6)));
        }
        if (!handle.name.empty() &&
            (m_drag ? m_drag->handle.name == handle.name : isNear(handle.at, m_pointer))) {
            painter.drawText(at + QPointF(12, -8),
                             QString("%1 %2").arg(translated(handle.name)).arg(handle.value));
        }
    }
}

void SectionCanvas::paintSketch(QPainter& painter, const Section& section) const {
    const Vector2 at = snapped(section, toPlane(m_pointer));
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(colours::selection, 2));
    if (m_tool == Tool::Patch && !m_sketch.empty()) {
        const Eigen::AlignedBox2d box = Eigen::AlignedBox2d(at).extend(toVector(m_sketch.front()));
        painter.drawRect(toScreen(box));
        SectionPainter{painter, *this}.dimensions(box, 9, colours::selection.darker(140),
                                                  m_document.project().heading.units);
    } else if (m_tool != Tool::Select) {
        QPolygonF line;
        std::ranges::transform(m_sketch, std::back_inserter(line),
                               [this](const Point2& point) { return toScreen(toVector(point)); });
        painter.drawPolyline(line << toScreen(at));
        painter.drawEllipse(toScreen(at), 3, 3);
    }
    const ShownUnit unit = shownUnit(Quantity::Length, m_document.project().heading.units);
    painter.setPen(colours::ink);
    painter.drawText(
        rect().adjusted(6, 0, -6, -4), Qt::AlignBottom,
        tr("y %1, z %2 %3").arg(unit.figure(at.x()), unit.figure(at.y()), unit.symbol));
    painter.drawText(rect().adjusted(6, 0, -6, -4), Qt::AlignBottom | Qt::AlignRight,
                     tr("grid %1 %2").arg(unit.figure(gridStep(*this)), unit.symbol));
}

} // namespace diapason
