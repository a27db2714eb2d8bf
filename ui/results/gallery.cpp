#include "ui/results/gallery.h"

#include "solver/results/result.h"
#include "ui/common/text.h"
#include "ui/render/raster.h"
#include "ui/scene/scene.h"

#include <QEvent>

namespace diapason {
namespace {

constexpr QSize thumbnail(148, 96);
constexpr int drawnRole = Qt::UserRole;

} // namespace

Gallery::Gallery() {
    setViewMode(IconMode);
    setMovement(Static);
    setResizeMode(Adjust);
    setUniformItemSizes(true);
    setIconSize(thumbnail);
    setSpacing(4);
    setVerticalScrollMode(ScrollPerPixel);
    setAccessibleName(tr("Gallery"));
    m_next.setSingleShot(true);
    connect(&m_next, &QTimer::timeout, this, &Gallery::drawNext);
}

void Gallery::setResult(const SharedResult& result) {
    if (std::exchange(m_result, result) != result) {
        fill();
    }
}

void Gallery::fill() {
    const QSignalBlocker blocker(this);
    const int current = currentRow();
    clear();
    if (!m_result) {
        return;
    }
    QPixmap blank(thumbnail);
    blank.fill(Qt::transparent);
    const Solution& solution = *m_result->solution;
    for (const StateLabel& mode : solution.labels()) {
        const QString number = solution.wheel() != nullptr
                                   ? tr("ND %1, %2").arg(mode.diameter).arg(mode.number)
                                   : QString::number(mode.number);
        addItem(new QListWidgetItem(
            blank,
            QString("%1: %2").arg(number, withUnit(mode.value, solution.series().quantity, {}))));
    }
    setCurrentRow(current);
}

void Gallery::drawNext() {
    for (int row = 0; row < count(); ++row) {
        QListWidgetItem& entry = *item(row);
        if (!entry.data(drawnRole).toBool() &&
            visualItemRect(&entry).intersects(viewport()->rect())) {
            const Drawing drawing = drawResult(
                *m_result, {row},
                {.supports = false, .nodeNames = false, .extremes = false, .meshEdges = false});
            const QPixmap picture = QPixmap::fromImage(
                pictureOf(drawing, {thumbnail, usualView(m_result->structure->project()), false,
                                    devicePixelRatioF()}));
            // A selected thumbnail must keep its colours.
            QIcon plain(picture);
            plain.addPixmap(picture, QIcon::Selected);
            entry.setData(drawnRole, true);
            entry.setIcon(plain);
            return;
        }
    }
}

void Gallery::paintEvent(QPaintEvent* event) {
    QListWidget::paintEvent(event);
    m_next.start();
}

void Gallery::changeEvent(QEvent* event) {
    QListWidget::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        fill();
    }
}

} // namespace diapason
