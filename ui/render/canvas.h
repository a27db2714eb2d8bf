#pragma once

#include "ui/render/overlay.h"

#include <QWidget>

namespace diapason {

class GlView;

/// Shows a drawing. Dragging orbits; with the right or middle button, or Shift, it pans; with Ctrl
/// it draws a box; the wheel zooms. The arrow keys, + and − do the same. The view keeps fitting the
/// drawing until the user moves it.
class Canvas : public QWidget {
    Q_OBJECT

public:
    Canvas();

    [[nodiscard]] const Drawing& drawing() const { return m_drawing; }
    [[nodiscard]] const Camera& camera() const { return m_camera; }
    [[nodiscard]] double scale() const { return m_scale; }
    [[nodiscard]] const Marks& marks() const { return m_marks; }
    /// The drawing as it stands on the screen.
    [[nodiscard]] Sight sight() const { return {m_drawing, m_camera, m_scale, size()}; }

    void setDrawing(Drawing drawing);
    /// The next frame of an animation: the camera stays still.
    void setFrame(Drawing drawing);
    /// The factor on the drawing's motions.
    void setScale(double scale);
    void setMarks(Marks marks);
    void fit();
    /// Stops fitting, as when the user moves the view.
    void holdStill() { m_fitting = false; }
    void lookFrom(Camera::Direction direction);
    /// Reads or takes the camera of a view.
    void save(SavedView& view) const;
    void restore(const SavedView& view);
    /// Takes the view of another canvas.
    void follow(const Canvas& leader);

    /// What the left button does: orbit, draw a box, or place points, for which no double click
    /// fits.
    enum class Mode { Orbit, Box, Place };
    void setMode(Mode mode);

Q_SIGNALS:
    void frameSwapped();
    void activated();
    void cameraMoved();
    void hovered(QPointF pixel);
    void left();
    /// Without a drag.
    void clicked(QPointF pixel, Qt::KeyboardModifiers modifiers);
    void boxed(QRectF box, Qt::KeyboardModifiers modifiers);
    /// A pixel outside the canvas stands for the Menu key.
    void menuWanted(QPointF pixel);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void leaveEvent(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void refresh();
    void userMoved();

    Drawing m_drawing;
    Camera m_camera;
    Marks m_marks;
    Mode m_mode = Mode::Orbit;
    double m_scale = 0;
    bool m_fitting = true;
    bool m_dragged = false;
    bool m_boxing = false;
    std::optional<QRectF> m_box;
    QPointF m_lastPosition;
    GlView* m_view; ///< Null without OpenGL.
    QWidget* m_overlay;
};

} // namespace diapason
