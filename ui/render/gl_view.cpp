#include "ui/render/gl_view.h"

#include "ui/render/canvas.h"
#include "ui/render/open_gl.h"
#include "ui/render/vtk_renderer.h"

#include <QOpenGLContext>

namespace diapason {

GlView::GlView(Canvas& canvas) : QOpenGLWidget(&canvas), m_canvas(canvas) {
    setFormat(openGlFormat());
    setAttribute(Qt::WA_TransparentForMouseEvents);
}

GlView::~GlView() {
    releaseRenderer();
}

void GlView::releaseRenderer() {
    if (m_renderer) {
        context()->disconnect(this);
        makeCurrent();
        m_renderer.reset();
        doneCurrent();
    }
}

void GlView::initializeGL() {
    // Qt makes a new context, and calls this again, if the widget moves to another window.
    connect(context(), &QOpenGLContext::aboutToBeDestroyed, this, &GlView::releaseRenderer);
    m_renderer = std::make_unique<VtkRenderer>();
    m_drawingSent = false;
}

void GlView::paintGL() {
    if (!std::exchange(m_drawingSent, true)) {
        m_renderer->setDrawing(m_canvas.drawing(), devicePixelRatioF());
    }
    m_renderer->setScale(m_canvas.drawing(), m_canvas.scale());
    m_renderer->render(m_canvas.camera(), size(), devicePixelRatioF());
}

} // namespace diapason
