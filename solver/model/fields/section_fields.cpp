#include "solver/core/limits.h"
#include "solver/core/translation.h"
#include "solver/model/fields/field_helpers.h"

namespace diapason::described {
namespace {

void fields(FieldVisitor& v, Rectangle& shape) {
    number(v, {"width", Tr::noop("Width"), Length, Positive, Tr::noop("Along local y.")},
           shape.width);
    number(v, {"height", Tr::noop("Height"), Length, Positive, Tr::noop("Along local z.")},
           shape.height);
}

void fields(FieldVisitor& v, Circle& shape) {
    number(v, {"radius", Tr::noop("Radius"), Length, Positive}, shape.radius);
}

void fields(FieldVisitor& v, Tube& shape) {
    number(v, {"radius", Tr::noop("Outer radius"), Length, Positive}, shape.radius);
    number(v, {"thickness", Tr::noop("Wall thickness"), Length, Positive}, shape.thickness);
}

template <class Constants>
void shearAndWarping(FieldVisitor& v, Constants& constants, std::string_view absent) {
    constexpr std::string_view forShear = Tr::noop("Needed by the Timoshenko theories.");
    v.optionalNumber({"iw", Tr::noop("Warping Iw"), WarpingConstant, NonNegative,
                      Tr::noop("Needed by the warping theories."), absent},
                     constants.iw);
    v.optionalNumber({"shear_area_y", Tr::noop("Shear area y"), Area, Positive, forShear, absent},
                     constants.shearAreaY);
    v.optionalNumber({"shear_area_z", Tr::noop("Shear area z"), Area, Positive, forShear, absent},
                     constants.shearAreaZ);
}

void fields(FieldVisitor& v, GeneralShape& shape) {
    number(v, {"area", Tr::noop("Area"), Area, Positive}, shape.area);
    number(v,
           {"iy", Tr::noop("Iy"), SecondMoment, Positive, Tr::noop("∫z² dA about the centroid.")},
           shape.iy);
    number(v,
           {"iz", Tr::noop("Iz"), SecondMoment, Positive, Tr::noop("∫y² dA about the centroid.")},
           shape.iz);
    number(v,
           {"iyz", Tr::noop("Iyz"), SecondMoment, Any, Tr::noop("∫yz dA about the centroid."), "0"},
           shape.iyz);
    number(v, {"j", Tr::noop("Torsion J"), SecondMoment, Positive}, shape.j);
    shearAndWarping(v, shape, Tr::noop("not given"));
    v.numbers({"shear_centre", Tr::noop("Shear centre"), Length, Any,
               Tr::noop("From the centroid."), "0", yz},
              shape.shearCentre);
}

void fibreMaterial(FieldVisitor& v, std::string& material) {
    v.reference({"material", Tr::noop("Material"), None, Any, "", Tr::noop("the member's")},
                material, {ItemKind::Material});
}

void patchFields(FieldVisitor& v, Patch& patch) {
    v.numbers({"y", "y", Length, Ascending, "", "", minMax}, patch.y);
    v.numbers({"z", "z", Length, Ascending, "", "", minMax}, patch.z);
    v.counts({"divisions", Tr::noop("Fibres"), None, Any, Tr::noop("Along y and along z."), "", yz},
             patch.divisions, limits::patchDivisions);
    fibreMaterial(v, patch.material);
}

void barFields(FieldVisitor& v, Bar& bar) {
    v.numbers({"at", Tr::noop("Position"), Length, Any, "", "", yz}, bar.at);
    number(v,
           {"area", Tr::noop("Area"), Area, Positive,
            Tr::noop("Adds to the patches; displaces nothing.")},
           bar.area);
    fibreMaterial(v, bar.material);
}

void fields(FieldVisitor& v, FibreShape& shape) {
    list(v, {"patches", Tr::noop("Patches"), None, Any, "", Tr::noop("none")}, Tr::noop("patch"),
         shape.patches, patchFields);
    list(v, {"bars", Tr::noop("Bars"), None, Any, "", Tr::noop("none")}, Tr::noop("bar"),
         shape.bars, barFields);
}

void fields(FieldVisitor& v, Polygon& shape) {
    v.outline({"outline", Tr::noop("Outline"), Length}, shape.outline);
    v.outlines({"holes", Tr::noop("Holes"), Length, Any, "", Tr::noop("none")}, shape.holes);
}

void dimension(FieldVisitor& v, std::string_view key, std::string_view label, double& value) {
    number(v, {key, label, Length, Positive}, value);
}

void radius(FieldVisitor& v, std::string_view key, std::string_view label, double& value) {
    number(v, {key, label, Length, NonNegative, Tr::noop("0 for a sharp corner."), "0"}, value);
}

void fields(FieldVisitor& v, IShape& shape) {
    dimension(v, "height", Tr::noop("Height"), shape.height);
    dimension(v, "top_width", Tr::noop("Top width"), shape.topWidth);
    dimension(v, "top_thickness", Tr::noop("Top thickness"), shape.topThickness);
    dimension(v, "bottom_width", Tr::noop("Bottom width"), shape.bottomWidth);
    dimension(v, "bottom_thickness", Tr::noop("Bottom thickness"), shape.bottomThickness);
    dimension(v, "web_thickness", Tr::noop("Web thickness"), shape.webThickness);
    radius(v, "fillet", Tr::noop("Root fillet"), shape.fillet);
}

template <class Flanged>
    requires std::same_as<Flanged, Channel> || std::same_as<Flanged, Tee>
void fields(FieldVisitor& v, Flanged& shape) {
    dimension(v, "height", Tr::noop("Height"), shape.height);
    dimension(v, "width", Tr::noop("Width"), shape.width);
    dimension(v, "flange_thickness", Tr::noop("Flange thickness"), shape.flangeThickness);
    dimension(v, "web_thickness", Tr::noop("Web thickness"), shape.webThickness);
    radius(v, "fillet", Tr::noop("Root fillet"), shape.fillet);
}

void fields(FieldVisitor& v, Angle& shape) {
    dimension(v, "height", Tr::noop("Height"), shape.height);
    dimension(v, "width", Tr::noop("Width"), shape.width);
    dimension(v, "thickness", Tr::noop("Thickness"), shape.thickness);
    radius(v, "fillet", Tr::noop("Root fillet"), shape.fillet);
    radius(v, "toe_radius", Tr::noop("Toe radius"), shape.toeRadius);
}

void fields(FieldVisitor& v, Box& shape) {
    dimension(v, "height", Tr::noop("Height"), shape.height);
    dimension(v, "width", Tr::noop("Width"), shape.width);
    dimension(v, "thickness", Tr::noop("Wall thickness"), shape.thickness);
    radius(v, "radius", Tr::noop("Outer radius"), shape.radius);
}

} // namespace

void fields(FieldVisitor& v, Section& section) {
    static constexpr auto types = std::to_array<std::string_view>(
        {"rectangle", Tr::noop("circle"), "tube", Tr::noop("general"), Tr::noop("fibre"),
         Tr::noop("polygon"), "i", Tr::noop("channel"), Tr::noop("tee"), Tr::noop("angle"),
         Tr::noop("box")});
    if (type(v, types, section.shape)) {
        std::visit([&](auto& shape) { fields(v, shape); }, section.shape);
    }
    if (!std::holds_alternative<FibreShape>(section.shape) &&
        !std::holds_alternative<GeneralShape>(section.shape)) {
        const Field grid{
            "fibres",
            Tr::noop("Fibres"),
            None,
            Any,
            Tr::noop("The grid whose sums a fibre theory uses. Without one it integrates exactly."),
            Tr::noop("Automatic"),
            yz};
        v.present(grid, section.fibres.has_value(), [&section](bool on) {
            section.fibres = on ? std::optional(std::array{10, 10}) : std::nullopt;
        });
        if (section.fibres) {
            v.counts(grid, *section.fibres, limits::patchDivisions);
        }
    }
    optionalVector(
        v,
        {"reference_axis", Tr::noop("Reference axis"), Length, Any,
         Tr::noop("The point through which the nodes run, and where loads and supports act."),
         Tr::noop("At the centroid"), yz},
        section.referenceAxis);
    v.group({"overrides", Tr::noop("Overrides"), None, Any,
             Tr::noop("Replace the computed constants."), Tr::noop("none")},
            [&] {
                v.optionalNumber(
                    {"j", Tr::noop("Torsion J"), SecondMoment, Positive, "", Tr::noop("computed")},
                    section.overrides.j);
                shearAndWarping(v, section.overrides, Tr::noop("computed"));
                v.place({"shear_centre", Tr::noop("Shear centre"), Length, Any, "",
                         Tr::noop("computed"), yz},
                        section.overrides.shearCentre);
            });
}

} // namespace diapason::described
