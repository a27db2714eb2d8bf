#include "ui/render/vtk_renderer.h"

#include <vtkActor.h>
#include <vtkAutoInit.h>
#include <vtkCamera.h>
#include <vtkCellArray.h>
#include <vtkFloatArray.h>
#include <vtkGenericOpenGLRenderWindow.h>
#include <vtkLight.h>
#include <vtkLookupTable.h>
#include <vtkNew.h>
#include <vtkOpenGLState.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>
#include <vtkPolyDataMapper.h>
#include <vtkProperty.h>
#include <vtkRenderer.h>
#include <vtkTypeInt64Array.h>
#include <vtk_glew.h>

VTK_MODULE_INIT(vtkRenderingOpenGL2)

namespace diapason {
namespace {

vtkSmartPointer<vtkTypeInt64Array> toVtk(const std::vector<Mesh::Id>& ids) {
    auto array = vtkSmartPointer<vtkTypeInt64Array>::New();
    array->SetNumberOfValues(std::ssize(ids));
    std::ranges::copy(ids, array->GetPointer(0));
    return array;
}

vtkSmartPointer<vtkCellArray> toVtk(const Mesh::Cells& cells) {
    auto array = vtkSmartPointer<vtkCellArray>::New();
    array->SetData(toVtk(cells.offsets), toVtk(cells.points));
    return array;
}

/// The values as shares of the legend's range.
vtkSmartPointer<vtkFloatArray> shares(const Mesh& mesh, const Legend& legend) {
    auto array = vtkSmartPointer<vtkFloatArray>::New();
    array->SetNumberOfValues(std::ssize(mesh.values));
    const double range = legend.high - legend.low;
    std::ranges::transform(mesh.values, array->GetPointer(0), [&](double value) {
        return static_cast<float>(range > 0 ? (value - legend.low) / range : 0);
    });
    return array;
}

void applyStyle(vtkProperty& property, const Layer& layer, double pixelRatio) {
    const float width = layer.width * static_cast<float>(pixelRatio);
    property.SetColor(layer.colour.redF(), layer.colour.greenF(), layer.colour.blueF());
    property.SetLineWidth(width);
    property.SetPointSize(width);
    property.SetLighting(layer.shaded);
    property.SetAmbient(layer.shaded ? layer.ambient() : 0);
    property.SetDiffuse(layer.shaded ? 1.05 - layer.ambient() : 1);
    property.SetInterpolationToFlat();
}

} // namespace

struct VtkRenderer::Pipeline {
    vtkNew<vtkGenericOpenGLRenderWindow> window;
    vtkNew<vtkRenderer> renderer;
    vtkNew<vtkLookupTable> colourMap;
    /// One for each layer. They outlive a drawing, so that the frames of an animation share them.
    std::vector<vtkSmartPointer<vtkActor>> actors;
    /// For each layer that moves, its index and its points.
    std::vector<std::pair<std::size_t, vtkSmartPointer<vtkPoints>>> moving;
    /// VTK gets the drawing about this centre and in this unit, which suits its single precision.
    Vector3 centre = Vector3::Zero();
    double unit = 1;

    vtkActor& actorOf(std::size_t layer) {
        while (actors.size() <= layer) {
            vtkNew<vtkPolyDataMapper> mapper;
            mapper->SetLookupTable(colourMap);
            mapper->InterpolateScalarsBeforeMappingOn();
            const auto& actor = actors.emplace_back(vtkSmartPointer<vtkActor>::New());
            actor->SetMapper(mapper);
            actor->VisibilityOff();
            renderer->AddActor(actor);
        }
        return *actors[layer];
    }

    void takeColours(const Legend& legend) const {
        constexpr std::size_t shades = 1024;
        colourMap->SetNumberOfTableValues(shades);
        vtkIdType shade = 0;
        for (const QColor colour : legend.palette(shades)) {
            colourMap->SetTableValue(shade++, colour.redF(), colour.greenF(), colour.blueF());
        }
    }

    void place(vtkPoints& points, const Mesh& mesh, double scale) const {
        for (std::size_t point = 0; point < mesh.points.size(); ++point) {
            const Vector3 at = (mesh.points[point] - centre + scale * mesh.motions[point]) / unit;
            points.SetPoint(static_cast<vtkIdType>(point), at.data());
        }
        points.Modified();
    }
};

VtkRenderer::VtkRenderer() : m_pipeline(std::make_unique<Pipeline>()) {
    Pipeline& p = *m_pipeline;
    // At its default of 0, the window behind shows through.
    p.renderer->SetBackgroundAlpha(1);
    p.renderer->GetActiveCamera()->ParallelProjectionOn();
    vtkNew<vtkLight> light;
    light->SetLightTypeToCameraLight();
    light->SetPosition(-0.35, 0.6, 1);
    p.renderer->AddLight(light);
    vtkMapper::SetResolveCoincidentTopologyToPolygonOffset();

    p.window->AddRenderer(p.renderer);
    p.window->SetMultiSamples(4);
    p.window->SetFrameBlitModeToBlitToCurrent();
    p.window->SetIsCurrent(true);
    p.window->SetReadyForRendering(true);
    p.window->OpenGLInit();
}

VtkRenderer::~VtkRenderer() {
    m_pipeline->window->Finalize();
}

void VtkRenderer::setDrawing(const Drawing& drawing, double pixelRatio) {
    Pipeline& p = *m_pipeline;
    for (vtkActor* actor : p.actors) {
        actor->VisibilityOff();
    }
    p.moving.clear();
    if (drawing.legend) {
        p.takeColours(*drawing.legend);
    }
    Eigen::AlignedBox3d bounds;
    for (const Layer& layer : drawing.layers) {
        for (const Vector3& point : layer.mesh.points) {
            bounds.extend(point);
        }
    }
    const double size = bounds.diagonal().norm();
    if (bounds.isEmpty() || !std::isfinite(size)) {
        return;
    }
    p.centre = bounds.center();
    p.unit = size > 0 ? size : 1;

    for (std::size_t index = 0; index < drawing.layers.size(); ++index) {
        const Layer& layer = drawing.layers[index];
        const Mesh& mesh = layer.mesh;
        if (mesh.points.empty()) {
            continue;
        }
        vtkNew<vtkPoints> points;
        points->SetNumberOfPoints(std::ssize(mesh.points));
        p.place(*points, mesh, 0);
        if (std::ranges::any_of(mesh.motions,
                                [](const Vector3& motion) { return !motion.isZero(0); })) {
            p.moving.emplace_back(index, points);
        }
        vtkNew<vtkPolyData> data;
        data->SetPoints(points);
        data->SetVerts(toVtk(mesh.dots));
        data->SetLines(toVtk(mesh.lines));
        data->SetPolys(toVtk(mesh.faces));

        if (!layer.colour.isValid() && drawing.legend) {
            data->GetPointData()->SetScalars(shares(mesh, *drawing.legend));
        }
        vtkActor& actor = p.actorOf(index);
        actor.GetMapper()->SetInputDataObject(data);
        actor.VisibilityOn();
        applyStyle(*actor.GetProperty(), layer, pixelRatio);
    }
}

void VtkRenderer::setScale(const Drawing& drawing, double scale) {
    for (const auto& [layer, points] : m_pipeline->moving) {
        m_pipeline->place(*points, drawing.layers[layer].mesh, scale);
    }
}

void VtkRenderer::render(const Camera& camera, QSize size, double pixelRatio) {
    Pipeline& p = *m_pipeline;
    const Matrix3 axes = camera.axes();
    const Vector3 up = axes.row(1);
    const Vector3 toEye = axes.row(2);
    // Sliding the focus along the line of sight changes no parallel view, and keeps the eye
    // outside.
    Vector3 focus = (camera.focus() - p.centre) / p.unit;
    focus -= focus.dot(toEye) * toEye;
    const Vector3 eye = focus + 4 * toEye;
    vtkCamera& view = *p.renderer->GetActiveCamera();
    view.SetFocalPoint(focus.data());
    view.SetPosition(eye.data());
    view.SetViewUp(up.data());
    view.SetParallelScale(camera.pixelSize() * size.height() / 2 / p.unit);
    view.SetClippingRange(2, 6);

    p.renderer->SetBackground(colours::background.redF(), colours::background.greenF(),
                              colours::background.blueF());
    p.window->SetSize(qRound(size.width() * pixelRatio), qRound(size.height() * pixelRatio));
    // Qt has used the context since VTK last cached its state.
    vtkOpenGLState& state = *p.window->GetState();
    state.Reset();
    state.vtkglDepthFunc(GL_LEQUAL);
    p.window->Render();
}

} // namespace diapason
