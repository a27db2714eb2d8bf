#pragma once

#include <array>
#include <compare>
#include <string_view>

namespace diapason {

enum class ItemKind {
    Heading,
    Material,
    Section,
    Node,
    Member,
    Solid,
    Group,
    Mass,
    Spring,
    Support,
    Link,
    Equation,
    Stop,
    Function,
    LoadCase,
    Gauge,
    Measurement,
    Analysis
};

struct ItemRef {
    ItemKind kind = ItemKind::Heading;
    std::size_t index = 0;
    auto operator<=>(const ItemRef&) const = default;
};

struct ListInfo {
    ItemKind kind;
    std::string_view key;
    std::string_view noun;
    std::string_view title;
};

inline constexpr auto projectLists = std::to_array<ListInfo>({
    {ItemKind::Material, "materials", "material", "Materials"},
    {ItemKind::Section, "sections", "section", "Sections"},
    {ItemKind::Node, "nodes", "node", "Nodes"},
    {ItemKind::Member, "members", "member", "Members"},
    {ItemKind::Solid, "solids", "solid", "Solids"},
    {ItemKind::Group, "groups", "group", "Groups"},
    {ItemKind::Mass, "masses", "mass", "Masses"},
    {ItemKind::Spring, "springs", "spring", "Springs"},
    {ItemKind::Support, "supports", "support", "Supports"},
    {ItemKind::Link, "links", "rigid link", "Rigid links"},
    {ItemKind::Equation, "equations", "equation", "Equations"},
    {ItemKind::Stop, "stops", "stop", "Stops"},
    {ItemKind::Function, "functions", "function", "Functions"},
    {ItemKind::LoadCase, "load_cases", "load case", "Load cases"},
    {ItemKind::Gauge, "gauges", "gauge", "Gauges"},
    {ItemKind::Measurement, "measurements", "measurement", "Measurements"},
    {ItemKind::Analysis, "analyses", "analysis", "Analyses"},
});

std::string_view nounOf(ItemKind kind);

} // namespace diapason
