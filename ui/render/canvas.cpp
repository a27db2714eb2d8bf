#include "ui/render/canvas.h"

#include "solver/model/data/quantities.h"
#include "ui/render/gl_view.h"
#include "ui/render/open_gl.h"
#include "ui/render/raster.h"

#include <QMouseEvent>

#include <QPainter>

namespace diapason {

Canvas::Canvas() : m_view(hasOpenGl() ? new GlView(*this) : nullptr), m_overlay(new QWidget(this)) {
    if (m_view != nullptr) {
        connect(m_view, &GlView::frameSwapped, this, &Canvas::frameSwapped);
    }
    setMinimumSize(160, 100);
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAccessibleName(tr("3D view"));
    // A widget of its own keeps QPainter out of VTK's OpenGL state.
    m_overlay->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_overlay->installEventFilter(this);
}

void Canvas::refresh() {
    (m_view != nullptr ? static_cast<QWidget*>(m_view) : this)->update();
    m_overlay->update();
}

void Canvas::setDrawing(Drawing drawing) {
    setFrame(std::move(drawing));
    if (m_fitting) {
        fit();
    }
}

void Canvas::setFrame(Drawing drawing) {
    m_drawing = std::move(drawing);
    if (m_view != nullptr) {
        m_view->forgetDrawing();
    }
    refresh();
}

void Canvas::setScale(double scale) {
    m_scale = scale;
    refresh();
}

void Canvas::fit() {
    m_fitting = true;
    m_camera.fit(m_drawing, m_drawing.naturalScale, freeArea(size(), m_drawing), size());
    refresh();
    Q_EMIT cameraMoved();
}

void Canvas::userMoved() {
    m_fitting = false;
    refresh();
    Q_EMIT cameraMoved();
}

void Canvas::follow(const Canvas& leader) {
    m_camera = leader.m_camera;
    m_fitting = false;
    refresh();
}

void Canvas::save(SavedView& view) const {
    view.azimuth = rounded(m_camera.direction().azimuth, 4);
    view.elevation = rounded(m_camera.direction().elevation, 4);
    if (!m_fitting) {
        view.height = rounded(m_camera.pixelSize() * height(), 4);
        view.centre =
            toPoint(m_camera.focus().unaryExpr([](double place) { return rounded(place, 6); }));
    }
}

void Canvas::restore(const SavedView& view) {
    m_camera.restore(view, height());
    view.height ? userMoved() : fit();
}

void Canvas::setMarks(Marks marks) {
    m_marks = std::move(marks);
    m_overlay->update();
}

void Canvas::setMode(Mode mode) {
    m_mode = mode;
    setCursor(mode == Mode::Orbit ? Qt::ArrowCursor : Qt::CrossCursor);
}

void Canvas::lookFrom(Camera::Direction direction) {
    m_camera.lookFrom(direction);
    fit();
}

void Canvas::paintEvent(QPaintEvent* /*event*/) {
    if (m_view == nullptr) {
        QPainter(this).drawImage(rect(),
                                 rasterOf(sight(), devicePixelRatioF(), devicePixelRatioF()));
        Q_EMIT frameSwapped();
    }
}

void Canvas::resizeEvent(QResizeEvent* /*event*/) {
    m_overlay->resize(size());
    if (m_fitting) {
        fit();
    }
    if (m_view != nullptr) {
        m_view->resize(size());
    }
}

bool Canvas::eventFilter(QObject* watched, QEvent* event) {
    if (watched != m_overlay || event->type() != QEvent::Paint) {
        return false;
    }
    QPainter painter(m_overlay);
    paintOverlay(painter, size(), m_drawing, m_camera, m_scale);
    painter.setFont(font());
    paintMarks(painter, sight(), m_marks);
    if (m_box) {
        painter.setPen(QPen(colours::hover, 1, Qt::DashLine));
        painter.setBrush(faded(colours::hover, 35));
        painter.drawRect(m_box->normalized());
    }
    return true;
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    m_lastPosition = event->position();
    m_dragged = false;
    m_boxing = m_mode == Mode::Box || event->modifiers().testFlag(Qt::ControlModifier);
    Q_EMIT activated();
}

void Canvas::mouseReleaseEvent(QMouseEvent* event) {
    if (const std::optional<QRectF> box = std::exchange(m_box, std::nullopt)) {
        m_overlay->update();
        Q_EMIT boxed(box->normalized(), event->modifiers());
    } else if (!m_dragged && event->button() == Qt::LeftButton) {
        Q_EMIT clicked(event->position(), event->modifiers());
    } else if (!m_dragged && event->button() == Qt::RightButton) {
        Q_EMIT menuWanted(event->position());
    }
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons() == Qt::NoButton) {
        Q_EMIT hovered(event->position());
        return;
    }
    m_dragged = m_dragged || (event->position() - m_lastPosition).manhattanLength() > 3;
    if (!m_dragged) {
        return;
    }
    const bool leftButton = event->buttons() == Qt::LeftButton;
    if (m_boxing && leftButton) {
        m_box = QRectF(m_lastPosition, event->position());
        m_overlay->update();
        return;
    }
    const QPointF drag = event->position() - std::exchange(m_lastPosition, event->position());
    leftButton && !event->modifiers().testFlag(Qt::ShiftModifier) ? m_camera.orbit(drag)
                                                                  : m_camera.pan(drag);
    userMoved();
}

void Canvas::mouseDoubleClickEvent(QMouseEvent* event) {
    mousePressEvent(event);
    // The first click has selected or placed, and the second must not undo that.
    m_dragged = event->button() == Qt::LeftButton;
    if (m_dragged && m_mode != Mode::Place && event->modifiers() == Qt::NoModifier) {
        fit();
    }
}

void Canvas::wheelEvent(QWheelEvent* event) {
    Q_EMIT activated();
    m_camera.zoom(std::pow(1.2, event->angleDelta().y() / 120.0),
                  event->position() - QRectF(rect()).center());
    userMoved();
}

void Canvas::keyPressEvent(QKeyEvent* event) {
    const auto along = [&](Qt::Key less, Qt::Key more) {
        return event->key() == more ? 1.0 : event->key() == less ? -1.0 : 0.0;
    };
    const QPointF drag =
        25 * QPointF(along(Qt::Key_Left, Qt::Key_Right), along(Qt::Key_Up, Qt::Key_Down));
    const double zoom =
        along(Qt::Key_Minus, Qt::Key_Plus) + along(Qt::Key_Underscore, Qt::Key_Equal);
    event->setAccepted(!drag.isNull() || zoom != 0);
    if (event->isAccepted()) {
        event->modifiers().testFlag(Qt::ShiftModifier) ? m_camera.pan(drag) : m_camera.orbit(drag);
        m_camera.zoom(std::pow(1.2, zoom), {});
        userMoved();
    }
}

void Canvas::contextMenuEvent(QContextMenuEvent* event) {
    // The mouse's comes on release, as a press may start a pan.
    if (event->reason() == QContextMenuEvent::Keyboard) {
        Q_EMIT menuWanted({-1, -1});
    }
}

void Canvas::focusInEvent(QFocusEvent* /*event*/) {
    Q_EMIT activated();
}

void Canvas::leaveEvent(QEvent* /*event*/) {
    Q_EMIT left();
}

} // namespace diapason
