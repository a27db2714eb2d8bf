#include "ui/render/raster.h"

#include "ui/render/overlay.h"

#include <QPainter>

namespace diapason {
namespace {

/// An image with a depth for each pixel. A point is a pixel's place, its height towards the eye,
/// and its share of the legend.
class Raster {
public:
    using Point = Eigen::Vector4d;

    Raster(QSize size, const Legend& legend)
        : image(size, QImage::Format_RGB32), m_heights(static_cast<std::size_t>(size.width()) *
                                                           static_cast<std::size_t>(size.height()),
                                                       -std::numeric_limits<double>::infinity()),
          m_map(legend.palette(1024)) {
        image.fill(colours::paper);
    }

    QImage image;

    void fill(const Point& a, const Point& b, const Point& c, const Layer& layer) {
        const Vector3 normal = (b - a).head<3>().cross((c - a).head<3>());
        if (std::abs(normal.z()) < 1e-9) {
            return;
        }
        // As the viewport lights it: from over the left shoulder.
        const double light =
            layer.shaded
                ? layer.ambient() + (1.05 - layer.ambient()) *
                                        std::max(0.0, std::copysign(1.0, normal.z()) *
                                                          normal.normalized().dot(
                                                              Vector3(-0.35, -0.6, 1).normalized()))
                : 1;
        const QRect box =
            QRectF(QPointF(std::min({a.x(), b.x(), c.x()}), std::min({a.y(), b.y(), c.y()})),
                   QPointF(std::max({a.x(), b.x(), c.x()}), std::max({a.y(), b.y(), c.y()})))
                .intersected(image.rect())
                .toAlignedRect();
        for (int y = box.top(); y <= box.bottom(); ++y) {
            for (int x = box.left(); x <= box.right(); ++x) {
                const Vector2 arm = Vector2(x + 0.5, y + 0.5) - a.head<2>();
                const double towardsB =
                    (arm.x() * (c - a).y() - arm.y() * (c - a).x()) / normal.z();
                const double towardsC =
                    (arm.y() * (b - a).x() - arm.x() * (b - a).y()) / normal.z();
                if (towardsB >= 0 && towardsC >= 0 && towardsB + towardsC <= 1) {
                    plot(x, y, a + towardsB * (b - a) + towardsC * (c - a), layer, light);
                }
            }
        }
    }

    /// Lifted a little, so that an edge shows on its own surface.
    void stroke(const Point& from, const Point& to, const Layer& layer, int width) {
        const auto steps =
            static_cast<int>(std::min(2e4, (to - from).head<2>().cwiseAbs().maxCoeff())) + 1;
        for (int step = 0; step <= steps; ++step) {
            const Point at = from + (to - from) * step / steps +
                             Point(0.5 - width / 2.0, 0.5 - width / 2.0, 2.0 + width, 0);
            for (int cell = 0; cell < width * width && at.head<2>().cwiseAbs().maxCoeff() < 1e6;
                 ++cell) {
                plot(static_cast<int>(at.x()) + cell % width,
                     static_cast<int>(at.y()) + cell / width, at, layer, 1);
            }
        }
    }

private:
    void plot(int x, int y, const Point& at, const Layer& layer, double light) {
        if (!image.rect().contains(x, y)) {
            return;
        }
        double& height =
            m_heights[static_cast<std::size_t>(y) * static_cast<std::size_t>(image.width()) +
                      static_cast<std::size_t>(x)];
        if (at.z() >= height - 1e-6) {
            height = at.z();
            const QRgb plain =
                layer.colour.isValid()
                    ? layer.colour.rgb()
                    : m_map[static_cast<std::size_t>(1023 * std::clamp(at.w(), 0.0, 1.0))];
            const auto lit = [&](int channel) {
                return std::min(255, static_cast<int>(light * channel));
            };
            reinterpret_cast<QRgb*>(image.scanLine(y))[x] =
                qRgb(lit(qRed(plain)), lit(qGreen(plain)), lit(qBlue(plain)));
        }
    }

    std::vector<double> m_heights;
    std::vector<QRgb> m_map;
};

void drawLayer(Raster& raster, const Layer& layer, const Sight& sight, double pixels,
               double lineScale) {
    const Mesh& mesh = layer.mesh;
    const Legend legend = sight.drawing().legend.value_or(Legend{});
    std::vector<Raster::Point> points(mesh.points.size());
    for (std::size_t point = 0; point < points.size(); ++point) {
        points[point] << pixels * sight.seen(mesh.points[point], mesh.motions[point]),
            legend.high > legend.low
                ? (mesh.values[point] - legend.low) / (legend.high - legend.low)
                : 0;
    }
    mesh.forEachTriangle([&](const std::array<std::size_t, 3>& corners) {
        raster.fill(points[corners[0]], points[corners[1]], points[corners[2]], layer);
    });
    const int width = std::max(1, static_cast<int>(layer.width * lineScale));
    const auto at = [&](const Mesh::Cells& cells, Mesh::Id place) {
        return points[static_cast<std::size_t>(cells.points[static_cast<std::size_t>(place)])];
    };
    for (const Mesh::Cells* cells : {&mesh.lines, &mesh.dots}) {
        for (std::size_t cell = 0; cell + 1 < cells->offsets.size(); ++cell) {
            for (Mesh::Id place = cells->offsets[cell]; place < cells->offsets[cell + 1]; ++place) {
                raster.stroke(at(*cells, std::max(place - 1, cells->offsets[cell])),
                              at(*cells, place), layer, width);
            }
        }
    }
}

} // namespace

QImage rasterOf(const Sight& sight, double pixels, double lineScale) {
    Raster raster((sight.screen() * pixels).toSize(), sight.drawing().legend.value_or(Legend{}));
    for (const Layer& layer : sight.drawing().layers) {
        drawLayer(raster, layer, sight, pixels, lineScale);
    }
    return raster.image;
}

QImage pictureOf(const Drawing& drawing, const PictureStyle& style) {
    // Drawn at twice the size and shrunk, which smooths it.
    const double pixels = 2 * style.sharpness;
    Camera camera;
    camera.lookFrom(style.from);
    camera.fit(drawing, drawing.naturalScale,
               style.annotated ? freeArea(style.size, drawing)
                               : QRectF({}, style.size).adjusted(5, 5, -5, -5),
               style.size);
    if (style.view != nullptr) {
        camera.restore(*style.view, style.size.height());
    }
    QImage image =
        rasterOf({drawing, camera, drawing.naturalScale, style.size}, pixels,
                 pixels * (style.annotated ? 0.8 : 0.4))
            .scaled(style.size * style.sharpness, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    image.setDevicePixelRatio(style.sharpness);
    if (style.annotated) {
        QPainter painter(&image);
        paintOverlay(painter, style.size, drawing, camera, drawing.naturalScale);
    }
    return image;
}

} // namespace diapason
