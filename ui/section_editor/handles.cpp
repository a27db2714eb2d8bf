#include "ui/section_editor/handles.h"

#include "solver/core/translation.h"
#include "ui/document/new_items.h"

namespace diapason {
namespace {

using Handles = std::vector<Handle>;
constexpr Index alongY = 0;
constexpr Index alongZ = 1;

/// A dimension that changes by `gain` for each unit that its handle moves along `axis`.
template <class Parametric>
Handle dimension(const Parametric& shape, std::string_view name, double Parametric::* field,
                 const Vector2& at, Index axis, double gain) {
    const auto move = [field, axis, gain, from = at[axis],
                       value = shape.*field](Section& section, const Vector2& to) {
        if (const double change = gain * (to[axis] - from);
            value + change > 1e-9 * std::abs(change)) {
            std::get<Parametric>(section.shape).*field = tidy(value + change);
        }
    };
    return {at, move, std::nullopt, name, shape.*field};
}

/// The width and height, with the width's handle at the level `z`, and the height's at `y`.
template <class Boxed>
Handles overall(const Boxed& s, double y, double z) {
    return {dimension(s, Tr::noop("width"), &Boxed::width, {s.width / 2, z}, alongY, 2),
            dimension(s, Tr::noop("height"), &Boxed::height, {y, s.height / 2}, alongZ, 2)};
}

Handles with(Handles first, const Handles& more) {
    first.insert(first.end(), more.begin(), more.end());
    return first;
}

Handles handles(const Rectangle& s) {
    return overall(s, 0, 0);
}

Handles handles(const Circle& s) {
    return {dimension(s, Tr::noop("radius"), &Circle::radius, {s.radius, 0}, alongY, 1)};
}

Handles handles(const Tube& s) {
    return {
        dimension(s, Tr::noop("radius"), &Tube::radius, {s.radius, 0}, alongY, 1),
        dimension(s, Tr::noop("wall"), &Tube::thickness, {0, s.radius - s.thickness}, alongZ, -1)};
}

Handles handles(const GeneralShape& /*shape*/) {
    return {};
}

Handles handles(const IShape& s) {
    const double top = s.height / 2;
    return {dimension(s, Tr::noop("height"), &IShape::height, {0, top}, alongZ, 2),
            dimension(s, Tr::noop("top width"), &IShape::topWidth,
                      {s.topWidth / 2, top - s.topThickness / 2}, alongY, 2),
            dimension(s, Tr::noop("bottom width"), &IShape::bottomWidth,
                      {s.bottomWidth / 2, s.bottomThickness / 2 - top}, alongY, 2),
            dimension(s, Tr::noop("top flange"), &IShape::topThickness,
                      {-0.4 * s.topWidth, top - s.topThickness}, alongZ, -1),
            dimension(s, Tr::noop("bottom flange"), &IShape::bottomThickness,
                      {-0.4 * s.bottomWidth, s.bottomThickness - top}, alongZ, 1),
            dimension(s, Tr::noop("web"), &IShape::webThickness, {s.webThickness / 2, -top / 3},
                      alongY, 2)};
}

Handles handles(const Channel& s) {
    const double inner = s.height / 2 - s.flangeThickness;
    return with(overall(s, 0, inner + s.flangeThickness / 2),
                {dimension(s, Tr::noop("flange"), &Channel::flangeThickness,
                           {0.3 * s.width, -inner}, alongZ, 1),
                 dimension(s, Tr::noop("web"), &Channel::webThickness,
                           {s.webThickness - s.width / 2, -s.height / 6}, alongY, 1)});
}

Handles handles(const Tee& s) {
    const double under = s.height / 2 - s.flangeThickness;
    return with(overall(s, 0, under + s.flangeThickness / 2),
                {dimension(s, Tr::noop("flange"), &Tee::flangeThickness, {-0.4 * s.width, under},
                           alongZ, -1),
                 dimension(s, Tr::noop("web"), &Tee::webThickness,
                           {s.webThickness / 2, -s.height / 4}, alongY, 2)});
}

Handles handles(const Angle& s) {
    return with(overall(s, (s.thickness - s.width) / 2, (s.thickness - s.height) / 2),
                {dimension(s, Tr::noop("thickness"), &Angle::thickness,
                           {s.thickness - s.width / 2, s.height / 4}, alongY, 1)});
}

Handles handles(const Box& s) {
    return with(overall(s, 0, 0), {dimension(s, Tr::noop("wall"), &Box::thickness,
                                             {s.thickness - s.width / 2, 0}, alongY, 1)});
}

Handle cornerOf(const Patch& patch, std::size_t index, std::size_t right, std::size_t top) {
    const auto move = [index, fixed = Vector2(patch.y[1 - right], patch.z[1 - top])](
                          Section& section, const Vector2& to) {
        if (to.x() != fixed.x() && to.y() != fixed.y()) {
            Patch& moved = std::get<FibreShape>(section.shape).patches[index];
            moved.y = {std::min(fixed.x(), to.x()), std::max(fixed.x(), to.x())};
            moved.z = {std::min(fixed.y(), to.y()), std::max(fixed.y(), to.y())};
        }
    };
    return {{patch.y[right], patch.z[top]}, move, Part{Part::Kind::Patch, index}};
}

Handles handles(const FibreShape& shape) {
    Handles all;
    for (std::size_t index = 0; index < shape.bars.size(); ++index) {
        const auto move = [index](Section& section, const Vector2& to) {
            std::get<FibreShape>(section.shape).bars[index].at = {to.x(), to.y()};
        };
        all.push_back({toVector(shape.bars[index].at), move, Part{Part::Kind::Bar, index}});
    }
    for (std::size_t index = 0; index < shape.patches.size(); ++index) {
        for (std::size_t corner = 0; corner < 4; ++corner) {
            all.push_back(cornerOf(shape.patches[index], index, corner % 2, corner / 2));
        }
    }
    return all;
}

Handles handles(const Polygon& shape) {
    Handles all;
    for (std::size_t ring = 0; ring <= shape.holes.size(); ++ring) {
        for (std::size_t index = 0; index < ringOf(shape, ring).size(); ++index) {
            const auto move = [ring, index](Section& section, const Vector2& to) {
                ringOf(std::get<Polygon>(section.shape), ring)[index] = {to.x(), to.y()};
            };
            all.push_back(
                {toVector(ringOf(shape, ring)[index]), move, Part{Part::Kind::Point, index, ring}});
        }
    }
    return all;
}

template <class T>
void eraseAt(std::vector<T>& list, std::size_t index) {
    list.erase(list.begin() + static_cast<std::ptrdiff_t>(index));
}

} // namespace

std::vector<Handle> handlesOf(const Shape& shape) {
    return std::visit([](const auto& typed) { return handles(typed); }, shape);
}

Handle patchHandle(const FibreShape& shape, std::size_t index) {
    const auto move = [index](Section& section, const Vector2& to) {
        Patch& patch = std::get<FibreShape>(section.shape).patches[index];
        patch.y = {to.x(), tidy(to.x() + (patch.y[1] - patch.y[0]))};
        patch.z = {to.y(), tidy(to.y() + (patch.z[1] - patch.z[0]))};
    };
    return {{shape.patches[index].y[0], shape.patches[index].z[0]},
            move,
            Part{Part::Kind::Patch, index}};
}

Points& ringOf(Polygon& polygon, std::size_t ring) {
    return ring == 0 ? polygon.outline : polygon.holes[ring - 1];
}

const Points& ringOf(const Polygon& polygon, std::size_t ring) {
    return ring == 0 ? polygon.outline : polygon.holes[ring - 1];
}

bool hasPart(const Shape& shape, const Part& part) {
    if (const auto* polygon = std::get_if<Polygon>(&shape)) {
        return part.kind == Part::Kind::Point && part.ring <= polygon->holes.size() &&
               part.index < ringOf(*polygon, part.ring).size();
    }
    const auto* fibres = std::get_if<FibreShape>(&shape);
    return fibres != nullptr && part.kind != Part::Kind::Point &&
           part.index <
               (part.kind == Part::Kind::Patch ? fibres->patches.size() : fibres->bars.size());
}

void removePart(Shape& shape, const Part& part) {
    if (auto* fibres = std::get_if<FibreShape>(&shape)) {
        part.kind == Part::Kind::Patch ? eraseAt(fibres->patches, part.index)
                                       : eraseAt(fibres->bars, part.index);
        return;
    }
    auto& polygon = std::get<Polygon>(shape);
    Points& ring = ringOf(polygon, part.ring);
    part.ring > 0 && ring.size() <= 3 ? eraseAt(polygon.holes, part.ring - 1)
                                      : eraseAt(ring, part.index);
}

std::string* materialOf(Shape& shape, const Part& part) {
    auto* fibres = std::get_if<FibreShape>(&shape);
    if (fibres == nullptr) {
        return nullptr;
    }
    return part.kind == Part::Kind::Patch ? &fibres->patches[part.index].material
                                          : &fibres->bars[part.index].material;
}

} // namespace diapason
