#include "ui/viewport/view_pane.h"

#include "ui/common/text.h"
#include "ui/render/picking.h"

namespace diapason {
namespace {

std::size_t nearestNode(const Layout& layout, const Vector3& point) {
    const std::vector<Point3>& positions = layout.positions();
    return static_cast<std::size_t>(
        std::ranges::min_element(
            positions, {}, [&](const Point3& at) { return (toVector(at) - point).squaredNorm(); }) -
        positions.begin());
}

Grip middleOf(const std::vector<Grip>& pieces) {
    const Grip& piece = pieces[pieces.size() / 2];
    const Vector3 at = (piece.ends[0] + piece.ends[1]) / 2;
    const Vector3 motion = (piece.motions[0] + piece.motions[1]) / 2;
    return {piece.item, {at, at}, {motion, motion}};
}

} // namespace

ViewPane::ViewPane(Document& document) : m_document(document) {}

const Layout& ViewPane::layout() const {
    m_layout = m_layout ? m_layout : std::make_shared<Layout>(m_document.project());
    return *m_layout;
}

Drawing ViewPane::draw(const SceneOptions& options, std::size_t loadCase, bool rebuild) {
    Drawing drawing = drawShown(options, loadCase, rebuild);
    if (options.hidden) {
        drawing.title =
            (drawing.title + '\n' + tr("Hidden members: %L1").arg(options.hidden->size()))
                .trimmed();
    }
    return drawing;
}

Drawing ViewPane::drawShown(const SceneOptions& options, std::size_t loadCase, bool rebuild) {
    const Project& project = m_document.project();
    if (shown() == nullptr) {
        m_layout = nullptr;
        return drawModel(project, m_document.problems(), m_document.selected(), loadCase, options);
    }
    m_layout = {result, &result->structure->layout()};
    m_outOfDate = rebuild ? !m_document.sameModelAs(result->structure->project()) : m_outOfDate;
    Drawing drawing = drawResult(*result, moment, options);
    if (drawing.legend) {
        if (std::exchange(m_legendTitle, drawing.legend->title) != drawing.legend->title) {
            legendStyle.range.reset();
        }
        drawing.legend->apply(legendStyle);
    }
    if (!heading.isEmpty()) {
        drawing.title = heading;
        drawing.legend = Legend{"", 0, drawing.legend.value_or(Legend{}).high};
    }
    if (m_outOfDate) {
        drawing.title += tr(" (out of date)");
        // Its items may no longer be the project's.
        drawing.grips.clear();
    }
    return drawing;
}

Marks ViewPane::itemMarks() const {
    Marks found;
    const ItemRef hovered = m_document.hovered();
    for (const Grip& grip : drawing().grips) {
        if (grip.item == hovered) {
            found.hovered.push_back(grip);
        } else if (shown() != nullptr && grip.item == m_document.selection() &&
                   m_document.selected().items.size() == 1) {
            found.selected.push_back(grip);
        }
    }
    // A ring, since a line along a member would hide its colours.
    if (!found.selected.empty()) {
        found.selected = {middleOf(found.selected)};
    }
    if (!found.hovered.empty() && hovered.index < itemCount(m_document.project(), hovered.kind)) {
        const Grip middle = middleOf(found.hovered);
        found.note = {middle.ends[0], toQt(nameOf(m_document.project(), hovered)), colours::ink,
                      middle.motions[0]};
    }
    return found;
}

Label ViewPane::probe(const Hit& hit) const {
    const std::size_t node = nearestNode(layout(), hit.at);
    const QString name = toQt(layout().nodeNames()[node]);
    const std::optional<Legend>& legend = drawing().legend;
    if (!legend) {
        return Label{toVector(layout().position(node)), name, colours::ink, Vector3::Zero(), true};
    }
    // On a wheel, the nodes are only those of the first sector.
    const bool named = shown() == nullptr || result->solution->wheel() == nullptr;
    const QString value = withUnit(hit.value, legend->unit);
    return Label{hit.at, named ? tr("%1, near %2").arg(value, name) : value, colours::ink,
                 hit.motion, true};
}

std::optional<std::size_t> ViewPane::nodeAt(QPointF pixel) const {
    const std::optional<Hit> hit = pickSurface(sight(), pixel);
    const auto distance = [&, seen = sight()](const Label& target) {
        return QLineF(seen.pixelOf(target.at, target.motion), pixel).length();
    };
    const auto nearest = std::ranges::min_element(drawing().targets, {}, distance);
    if (nearest != drawing().targets.end() && distance(*nearest) < 24) {
        return layout().findNode(nearest->text.toStdString());
    }
    return hit && hit->onSolid ? std::optional(nearestNode(layout(), hit->at)) : std::nullopt;
}

} // namespace diapason
