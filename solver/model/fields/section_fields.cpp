#include "solver/core/limits.h"
#include "solver/model/fields/field_helpers.h"

namespace diapason::described {
namespace {

void fields(FieldVisitor& v, Rectangle& shape) {
    number(v, {"width", "Width", Length, Positive, "Along local y."}, shape.width);
    number(v, {"height", "Height", Length, Positive, "Along local z."}, shape.height);
}

void fields(FieldVisitor& v, Circle& shape) {
    number(v, {"radius", "Radius", Length, Positive}, shape.radius);
}

void fields(FieldVisitor& v, Tube& shape) {
    number(v, {"radius", "Outer radius", Length, Positive}, shape.radius);
    number(v, {"thickness", "Wall thickness", Length, Positive}, shape.thickness);
}

template <class Constants>
void shearAndWarping(FieldVisitor& v, Constants& constants, std::string_view absent) {
    constexpr std::string_view forShear = "Needed by the Timoshenko theories.";
    v.optionalNumber({"iw", "Warping Iw", WarpingConstant, NonNegative,
                      "Needed by the warping theories.", absent},
                     constants.iw);
    v.optionalNumber({"shear_area_y", "Shear area y", Area, Positive, forShear, absent},
                     constants.shearAreaY);
    v.optionalNumber({"shear_area_z", "Shear area z", Area, Positive, forShear, absent},
                     constants.shearAreaZ);
}

void fields(FieldVisitor& v, GeneralShape& shape) {
    number(v, {"area", "Area", Area, Positive}, shape.area);
    number(v, {"iy", "Iy", SecondMoment, Positive, "∫z² dA about the centroid."}, shape.iy);
    number(v, {"iz", "Iz", SecondMoment, Positive, "∫y² dA about the centroid."}, shape.iz);
    number(v, {"iyz", "Iyz", SecondMoment, Any, "∫yz dA about the centroid.", "0"}, shape.iyz);
    number(v, {"j", "Torsion J", SecondMoment, Positive}, shape.j);
    shearAndWarping(v, shape, "not given");
    v.numbers({"shear_centre", "Shear centre", Length, Any, "From the centroid.", "0", yz},
              shape.shearCentre);
}

void fibreMaterial(FieldVisitor& v, std::string& material) {
    v.reference({"material", "Material", None, Any, "", "the member's"}, material,
                {ItemKind::Material});
}

void patchFields(FieldVisitor& v, Patch& patch) {
    v.numbers({"y", "y", Length, Ascending, "", "", minMax}, patch.y);
    v.numbers({"z", "z", Length, Ascending, "", "", minMax}, patch.z);
    v.counts({"divisions", "Fibres", None, Any, "Along y and along z.", "", yz}, patch.divisions,
             limits::patchDivisions);
    fibreMaterial(v, patch.material);
}

void barFields(FieldVisitor& v, Bar& bar) {
    v.numbers({"at", "Position", Length, Any, "", "", yz}, bar.at);
    number(v, {"area", "Area", Area, Positive, "Adds to the patches; displaces nothing."},
           bar.area);
    fibreMaterial(v, bar.material);
}

void fields(FieldVisitor& v, FibreShape& shape) {
    list(v, {"patches", "Patches", None, Any, "", "none"}, "patch", shape.patches, patchFields);
    list(v, {"bars", "Bars", None, Any, "", "none"}, "bar", shape.bars, barFields);
}

void fields(FieldVisitor& v, Polygon& shape) {
    v.outline({"outline", "Outline", Length}, shape.outline);
    v.outlines({"holes", "Holes", Length, Any, "", "none"}, shape.holes);
}

void dimension(FieldVisitor& v, std::string_view key, std::string_view label, double& value) {
    number(v, {key, label, Length, Positive}, value);
}

void radius(FieldVisitor& v, std::string_view key, std::string_view label, double& value) {
    number(v, {key, label, Length, NonNegative, "0 for a sharp corner.", "0"}, value);
}

void fields(FieldVisitor& v, IShape& shape) {
    dimension(v, "height", "Height", shape.height);
    dimension(v, "top_width", "Top width", shape.topWidth);
    dimension(v, "top_thickness", "Top thickness", shape.topThickness);
    dimension(v, "bottom_width", "Bottom width", shape.bottomWidth);
    dimension(v, "bottom_thickness", "Bottom thickness", shape.bottomThickness);
    dimension(v, "web_thickness", "Web thickness", shape.webThickness);
    radius(v, "fillet", "Root fillet", shape.fillet);
}

template <class Flanged>
    requires std::same_as<Flanged, Channel> || std::same_as<Flanged, Tee>
void fields(FieldVisitor& v, Flanged& shape) {
    dimension(v, "height", "Height", shape.height);
    dimension(v, "width", "Width", shape.width);
    dimension(v, "flange_thickness", "Flange thickness", shape.flangeThickness);
    dimension(v, "web_thickness", "Web thickness", shape.webThickness);
    radius(v, "fillet", "Root fillet", shape.fillet);
}

void fields(FieldVisitor& v, Angle& shape) {
    dimension(v, "height", "Height", shape.height);
    dimension(v, "width", "Width", shape.width);
    dimension(v, "thickness", "Thickness", shape.thickness);
    radius(v, "fillet", "Root fillet", shape.fillet);
    radius(v, "toe_radius", "Toe radius", shape.toeRadius);
}

void fields(FieldVisitor& v, Box& shape) {
    dimension(v, "height", "Height", shape.height);
    dimension(v, "width", "Width", shape.width);
    dimension(v, "thickness", "Wall thickness", shape.thickness);
    radius(v, "radius", "Outer radius", shape.radius);
}

} // namespace

void fields(FieldVisitor& v, Section& section) {
    static constexpr auto types =
        std::to_array<std::string_view>({"rectangle", "circle", "tube", "general", "fibre",
                                         "polygon", "i", "channel", "tee", "angle", "box"});
    if (type(v, types, section.shape)) {
        std::visit([&](auto& shape) { fields(v, shape); }, section.shape);
    }
    if (!std::holds_alternative<FibreShape>(section.shape) &&
        !std::holds_alternative<GeneralShape>(section.shape)) {
        const Field grid{
            "fibres",
            "Fibres",
            None,
            Any,
            "The grid whose sums a fibre theory uses. Without one it integrates exactly.",
            "Automatic",
            yz};
        v.present(grid, section.fibres.has_value(), [&section](bool on) {
            section.fibres = on ? std::optional(std::array{10, 10}) : std::nullopt;
        });
        if (section.fibres) {
            v.counts(grid, *section.fibres, limits::patchDivisions);
        }
    }
    optionalVector(v,
                   {"reference_axis", "Reference axis", Length, Any,
                    "The point through which the nodes run, and where loads and supports act.",
                    "At the centroid", yz},
                   section.referenceAxis);
    v.group({"overrides", "Overrides", None, Any, "Replace the computed constants.", "none"}, [&] {
        v.optionalNumber({"j", "Torsion J", SecondMoment, Positive, "", "computed"},
                         section.overrides.j);
        shearAndWarping(v, section.overrides, "computed");
        v.place({"shear_centre", "Shear centre", Length, Any, "", "computed", yz},
                section.overrides.shearCentre);
    });
}

} // namespace diapason::described
