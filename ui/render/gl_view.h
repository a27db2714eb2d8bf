#pragma once

#include <QOpenGLWidget>

namespace diapason {

class Canvas;
class VtkRenderer;

/// Draws what its canvas shows, with VTK. It stands in for VTK's own Qt widget, which Debian builds
/// for Qt 5 only.
class GlView : public QOpenGLWidget {
    Q_OBJECT

public:
    explicit GlView(Canvas& canvas);
    ~GlView() override;

    void forgetDrawing() { m_drawingSent = false; }

protected:
    void initializeGL() override;
    void paintGL() override;

private:
    void releaseRenderer();

    const Canvas& m_canvas;
    bool m_drawingSent = false;
    std::unique_ptr<VtkRenderer> m_renderer;
};

} // namespace diapason
