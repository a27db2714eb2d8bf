#pragma once

#include "ui/scene/camera.h"

#include <memory>

namespace diapason {

/// Draws with VTK into whichever OpenGL framebuffer is bound. Every call but `setScale` needs the
/// context to be current, and so does destruction. VTK's headers stay in the source file.
class VtkRenderer {
public:
    VtkRenderer();
    ~VtkRenderer();

    void setDrawing(const Drawing& drawing, double pixelRatio);
    /// Moves the points of the drawing that was set; no pipeline is rebuilt.
    void setScale(const Drawing& drawing, double scale);
    void render(const Camera& camera, QSize size, double pixelRatio);

private:
    struct Pipeline;
    std::unique_ptr<Pipeline> m_pipeline;
};

} // namespace diapason
