#include "ui/render/open_gl.h"

#include <QOffscreenSurface>
#include <QOpenGLContext>

namespace diapason {

QSurfaceFormat openGlFormat() {
    QSurfaceFormat format;
    format.setRenderableType(QSurfaceFormat::OpenGL);
    format.setVersion(3, 2);
    format.setProfile(QSurfaceFormat::CoreProfile);
    // Otherwise the context is forward-compatible, and draws every line one pixel wide.
    format.setOption(QSurfaceFormat::DeprecatedFunctions);
    return format;
}

bool hasOpenGl() {
    static const bool usable = [] {
        QOpenGLContext context;
        context.setFormat(openGlFormat());
        if (!context.create() || context.isOpenGLES() ||
            context.format().version() < openGlFormat().version()) {
            return false;
        }
        QOffscreenSurface surface;
        surface.setFormat(context.format());
        surface.create();
        return context.makeCurrent(&surface);
    }();
    return usable;
}

} // namespace diapason
