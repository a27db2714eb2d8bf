#include "ui/section_editor/section_painter.h"

#include "solver/sections/section_report.h"
#include "ui/common/round_step.h"
#include "ui/scene/drawing.h"

#include <QPainter>
#include <QtMath>

namespace diapason {
namespace {

// It lies on a section, which is pale in either theme, and on the paper.
constexpr QColor centroidColour(0x2b, 0x7f, 0xd9);

void markCentroid(QPainter& painter, QPointF at) {
    painter.setPen(QPen(centroidColour, 2));
    painter.drawLine(at - QPointF(7, 0), at + QPointF(7, 0));
    painter.drawLine(at - QPointF(0, 7), at + QPointF(0, 7));
}

void markShearCentre(QPainter& painter, QPointF at) {
    painter.setPen(QPen(colours::load, 2));
    painter.drawLine(at - QPointF(5, 5), at + QPointF(5, 5));
    painter.drawLine(at - QPointF(5, -5), at + QPointF(5, -5));
}

void markReference(QPainter& painter, QPointF at) {
    painter.setPen(QPen(colours::support, 2));
    painter.setBrush(Qt::NoBrush);
    painter.drawEllipse(at, 8.5, 8.5);
}

} // namespace

QColor colourOfMaterial(const std::vector<Material>& materials, const std::string& name) {
    static constexpr std::array<QRgb, 7> palette{0xe8c98a, 0x7fb2dd, 0x94d2a5, 0xe59a8c,
                                                 0xc3a3d8, 0xe6df84, 0x8fd3d3};
    const Material* material = name.empty() ? nullptr : findNamed(materials, name);
    return material == nullptr
               ? QColor(0xcf, 0xd8, 0xe2)
               : QColor(palette[static_cast<std::size_t>(material - materials.data()) %
                                palette.size()]);
}

QString valueText(const SectionReport& report, const SectionConstant& constant, UnitSystem units) {
    if (!constant.value) {
        return "–";
    }
    const double radius = std::sqrt(report.constant("i_major") / report.constant("area"));
    const bool noise =
        constant.quantity == Quantity::Length && std::abs(*constant.value) < 1e-10 * radius;
    return figureOf(noise ? 0 : shownUnit(constant.quantity, units).factor * *constant.value, 5);
}

double gridStep(const PlaneView& view) {
    return roundStep(8 * view.pixelSize());
}

void SectionPainter::grid() const {
    const double step = gridStep(view);
    const Vector2 first = (view.toPlane(view.rect().bottomLeft()) / step).array().floor();
    painter.fillRect(view.rect(), colours::paper);
    for (int line = 0; line < std::max(view.width(), view.height()) / 8 + 2; ++line) {
        const Vector2 number = first.array() + line;
        const QPoint at = view.toScreen(Vector2(step * number)).toPoint();
        for (const Index axis : {0, 1}) {
            painter.setPen(number[axis] == 0
                               ? colours::ghost
                               : faded(colours::grid, std::fmod(number[axis], 5) == 0 ? 255 : 105));
            painter.drawLine(axis == 0 ? QLine(at.x(), 0, at.x(), view.height())
                                       : QLine(0, at.y(), view.width(), at.y()));
        }
    }
}

void SectionPainter::shape(const Section& section, const std::vector<Material>& materials,
                           bool valid) const {
    QPainterPath whole;
    for (const Region& region : regionsOf(section.shape)) {
        QColor fill = colourOfMaterial(materials, region.material);
        fill.setAlpha(valid ? 255 : 150);
        painter.fillPath(view.toScreen(region), fill);
        whole.addPath(view.toScreen(region));
    }
    const Material any;
    painter.save();
    painter.setClipPath(whole);
    painter.setPen(QColor(0x55, 0x66, 0x77, 90));
    for (const Fibre& fibre : valid ? fibresOf(section, materials, any) : std::vector<Fibre>{}) {
        // Cells too small to see would only darken the section.
        if (const QRectF cell = view.toScreen(fibre.cell);
            !fibre.cell.isEmpty() && std::min(cell.width(), cell.height()) > 2.5) {
            painter.drawRect(cell);
            painter.fillRect(QRectF(view.toScreen(fibre.at) - QPointF(1, 1), QSizeF(2, 2)),
                             colours::edge);
        }
    }
    painter.restore();
    painter.strokePath(whole, QPen(valid ? colours::ink : colours::load, 1.3));

    if (const auto* fibres = std::get_if<FibreShape>(&section.shape)) {
        painter.setPen(colours::ink);
        for (const Bar& bar : fibres->bars) {
            const double radius =
                std::clamp(std::sqrt(std::abs(bar.area) / M_PI) / view.pixelSize(), 4.0, 1e4);
            painter.setBrush(colourOfMaterial(materials, bar.material).darker(125));
            painter.drawEllipse(view.toScreen(toVector(bar.at)), radius, radius);
        }
    }
}

void SectionPainter::dimensions(const Eigen::AlignedBox2d& box, double offset, const QColor& colour,
                                UnitSystem units) const {
    if (box.isEmpty()) {
        return;
    }
    const QRectF seen = view.toScreen(box);
    const auto measure = [&](QPointF start, double angle, double length, double away,
                             double value) {
        painter.save();
        painter.translate(start);
        painter.rotate(angle);
        painter.setPen(colour);
        painter.drawLines({QLineF(0, away, length, away), QLineF(0, away - 4, 0, away + 4),
                           QLineF(length, away - 4, length, away + 4)});
        painter.drawText(QRectF(length / 2 - 60, away > 0 ? away : away - 18, 120, 18),
                         Qt::AlignCenter, shownUnit(Quantity::Length, units).text(value));
        painter.restore();
    };
    measure(seen.bottomLeft(), 0, seen.width(), offset, box.sizes().x());
    measure(seen.bottomLeft(), -90, seen.height(), -offset, box.sizes().y());
}

void SectionPainter::centres(const SectionReport& report) const {
    const QPointF centroid = view.toScreen(report.properties().stiffness.centre);
    const Eigen::AlignedBox2d box = extentOf(report.section().shape);
    const double reach =
        box.isEmpty() ? 100 : std::min(0.55 * box.sizes().maxCoeff() / view.pixelSize(), 3000.0);
    for (const int quarter : {0, 1}) {
        const double angle = qDegreesToRadians(report.constant("principal_angle") + 90 * quarter);
        const QPointF along(std::cos(angle), -std::sin(angle));
        painter.setPen(QPen(centroidColour, 1, Qt::DashDotLine));
        painter.drawLine(centroid - reach * along, centroid + reach * along);
        painter.drawText(centroid + reach * along + QPointF(4, quarter == 0 ? -4 : 10),
                         quarter == 0 ? QObject::tr("major") : QObject::tr("minor"));
    }
    markCentroid(painter, centroid);
    markShearCentre(painter, view.toScreen(report.properties().shearCentre));
}

void SectionPainter::referenceAxis(const Vector2& at) const {
    markReference(painter, view.toScreen(at));
}

void SectionPainter::key() const {
    painter.fillRect(QRect(0, 0, view.width(), 26), faded(colours::paper, 220));
    QPointF at(16, 13);
    using Mark = void (*)(QPainter&, QPointF);
    for (const auto& [mark, name] :
         {std::pair<Mark, QString>{markCentroid, QObject::tr("Centroid")},
          {markShearCentre, QObject::tr("Shear centre")},
          {markReference, QObject::tr("Reference axis")}}) {
        mark(painter, at);
        painter.setPen(colours::ink);
        painter.drawText(QRectF(at + QPointF(14, -10), QSizeF(200, 20)), Qt::AlignVCenter, name);
        at.rx() += painter.fontMetrics().horizontalAdvance(name) + 40;
    }
}

} // namespace diapason
