#include "solver/io/dxf/dxf_file.h"

#include "solver/core/limits.h"
#include "solver/core/translation.h"
#include "solver/io/text/words.h"

#include <fmt/core.h>

#include <bit>
#include <charconv>
#include <cmath>

namespace diapason {
namespace {

std::vector<DxfGroup> groupsOf(std::string_view text) {
    constexpr int comment = 999;
    const char ending = text.find('\n') == std::string_view::npos ? '\r' : '\n';
    std::size_t line = 0;
    const auto nextLine = [&] {
        const std::string_view taken = text.substr(0, text.find(ending));
        text.remove_prefix(std::min(taken.size() + 1, text.size()));
        ++line;
        return trimmed(taken);
    };
    std::vector<DxfGroup> groups;
    while (!text.empty()) {
        const std::string_view code = nextLine();
        if (code.empty() && groups.empty()) {
            continue;
        }
        DxfGroup group{};
        if (const auto [end, error] =
                std::from_chars(code.data(), code.data() + code.size(), group.code);
            error != std::errc() || end != code.data() + code.size()) {
            throw DxfError(
                Tr::tr("line {}: a group code was expected; save the drawing as a text (ASCII) DXF",
                       line));
        }
        group.value = nextLine();
        group.line = line;
        if (group.code == 0 && group.value == "EOF") {
            return groups;
        }
        if (group.code != comment) {
            groups.push_back(group);
        }
    }
    throw DxfError(Tr::tr("the file ends before its EOF mark; export the drawing again"));
}

void append(std::vector<DxfEntity>& entities, const DxfEntity& entity) {
    const bool isVertex =
        entity.type() == "VERTEX" && !entities.empty() && entities.back().type() == "POLYLINE";
    (isVertex ? entities.back().vertices : entities).push_back(entity);
}

/// Of the Latin, Greek and Cyrillic alphabets, whatever the locale.
char32_t capitalOf(char32_t letter) {
    struct Run {
        char32_t first;
        char32_t last;
        char32_t capital;  ///< Of the first.
        char32_t step = 1; ///< 2 where small letters and capitals alternate.
    };
    static constexpr auto runs = std::to_array<Run>(
        {{U'a', U'z', U'A'},          {0xE0, 0xF6, 0xC0},         {0xF8, 0xFE, 0xD8},
         {0xFF, 0xFF, 0x178},         {0x101, 0x12F, 0x100, 2},   {0x133, 0x137, 0x132, 2},
         {0x13A, 0x148, 0x139, 2},    {0x14B, 0x177, 0x14A, 2},   {0x17A, 0x17E, 0x179, 2},
         {0x1A1, 0x1A5, 0x1A0, 2},    {0x1B0, 0x1B0, 0x1AF},      {0x1CE, 0x1DC, 0x1CD, 2},
         {0x1DF, 0x1EF, 0x1DE, 2},    {0x1F9, 0x21F, 0x1F8, 2},   {0x3AC, 0x3AC, 0x386},
         {0x3AD, 0x3AF, 0x388},       {0x3B1, 0x3C1, 0x391},      {0x3C2, 0x3C2, 0x3A3},
         {0x3C3, 0x3CB, 0x3A3},       {0x3CC, 0x3CC, 0x38C},      {0x3CD, 0x3CE, 0x38E},
         {0x430, 0x44F, 0x410},       {0x450, 0x45F, 0x400},      {0x461, 0x481, 0x460, 2},
         {0x48B, 0x4BF, 0x48A, 2},    {0x4C2, 0x4CE, 0x4C1, 2},   {0x4D1, 0x52F, 0x4D0, 2},
         {0x1E01, 0x1E95, 0x1E00, 2}, {0x1EA1, 0x1EFF, 0x1EA0, 2}});
    for (const auto& [first, last, capital, step] : runs) {
        if (letter >= first && letter <= last && (letter - first) % step == 0) {
            return capital + (letter - first);
        }
    }
    return letter;
}

/// Removes the first character of UTF-8 text, which may be an escape such as \U+00E9.
char32_t takeLetter(std::string_view& text) {
    constexpr std::size_t escape = 7;
    std::uint32_t code = 0;
    if (text.size() >= escape && text.starts_with("\\U+") &&
        std::from_chars(text.data() + 3, text.data() + escape, code, 16).ptr ==
            text.data() + escape) {
        text.remove_prefix(escape);
        return code;
    }
    const auto lead = static_cast<unsigned char>(text.front());
    const int ones = std::countl_one(lead);
    const std::string_view bytes = text.substr(0, static_cast<std::size_t>(std::max(ones, 1)));
    code = lead & (0x7FU >> ones);
    for (const char byte : bytes.substr(1)) {
        code = (code << 6U) | (static_cast<unsigned char>(byte) & 0x3FU);
    }
    text.remove_prefix(bytes.size());
    return code;
}

} // namespace

double DxfGroup::number() const {
    double parsed = 0;
    const auto [end, error] = std::from_chars(value.data() + (value.starts_with('+') ? 1 : 0),
                                              value.data() + value.size(), parsed);
    if (error != std::errc() || end != value.data() + value.size() ||
        !(std::abs(parsed) < limits::magnitude)) {
        throw DxfError(Tr::tr("line {}: {} is not a number; export the drawing again", line,
                              quotedWord(value)));
    }
    return parsed;
}

std::string_view DxfEntity::text(int code) const {
    const auto found = std::ranges::find(groups, code, &DxfGroup::code);
    return found == groups.end() ? std::string_view() : found->value;
}

double DxfEntity::number(int code, double absent) const {
    const auto found = std::ranges::find(groups, code, &DxfGroup::code);
    return found == groups.end() ? absent : found->number();
}

Point3 DxfEntity::point(int code) const {
    return {number(code), number(code + 10), number(code + 20)};
}

std::vector<double> DxfEntity::numbers(int code) const {
    std::vector<double> values;
    for (const DxfGroup& group : groups) {
        if (group.code == code) {
            values.push_back(group.number());
        }
    }
    return values;
}

std::vector<Point3> DxfEntity::points(int code) const {
    std::vector<Point3> values;
    for (const DxfGroup& group : groups) {
        if (group.code == code) {
            values.push_back({group.number(), 0, 0});
        } else if ((group.code == code + 10 || group.code == code + 20) && !values.empty()) {
            values.back()[group.code == code + 10 ? 1 : 2] = group.number();
        }
    }
    return values;
}

bool DxfEntity::hasFlag(int flag) const {
    return std::fmod(std::floor(number(70) / flag), 2) == 1;
}

double DxfEntity::facing() const {
    if (std::hypot(number(210), number(220)) > 1e-9) {
        refuse(Tr::tr("this {} is not in the XY plane; draw the section flat", type()));
    }
    return number(230) < 0 ? -1 : 1;
}

void DxfEntity::refuse(std::string_view message) const {
    throw DxfError(Tr::tr("line {}: {}", line(), message));
}

DxfFile::DxfFile(std::string_view text) : m_groups(groupsOf(text)) {
    std::vector<DxfEntity>* open = nullptr;
    for (auto start = std::ranges::find(m_groups, 0, &DxfGroup::code); start != m_groups.end();) {
        const auto end = std::ranges::find(std::next(start), m_groups.end(), 0, &DxfGroup::code);
        const DxfEntity entity{{start, end}};
        const std::string_view type = entity.type();
        start = end;
        if (type == "SECTION") {
            open = entity.text(2) == "ENTITIES" ? &entities : nullptr;
            readHeader(entity);
        } else if (type == "ENDSEC" || type == "ENDBLK") {
            open = nullptr;
        } else if (open != nullptr) {
            append(*open, entity);
        } else if (type == "BLOCK") {
            open = &blocks.insert_or_assign(keyOf(entity.text(2)), DxfBlock{entity})
                        .first->second.entities;
        } else if (type == "LAYER") {
            // A negative colour turns a layer off, and group 290 says whether it is plotted.
            layers[keyOf(entity.text(2))] = {entity.number(62) < 0 || entity.number(290, 1) == 0,
                                             entity.hasFlag(1)};
        } else if (type == "SPATIAL_FILTER") {
            clipsBlocks = true;
        }
    }
    // Never plotted, whatever the file says.
    layers[U"DEFPOINTS"].off = true;
}

std::u32string DxfFile::keyOf(std::string_view name) const {
    std::string text(name);
    if (std::ranges::any_of(name, [](char c) { return (c & 0x80) != 0; }) &&
        toUtf8(text, "UTF-8").second > 0) {
        const auto [converted, left] = toUtf8(text, m_codePage.c_str());
        text = left == 0 ? converted : asUtf8(name);
    }
    std::u32string key;
    for (std::string_view rest = text; !rest.empty();) {
        key += capitalOf(takeLetter(rest));
    }
    return key;
}

void DxfFile::readHeader(const DxfEntity& header) {
    static const std::map<double, double> metresOf{
        {1, 0.0254}, {2, 0.3048}, {4, 1e-3}, {5, 1e-2}, {6, 1}};
    for (std::size_t index = 1; index < header.groups.size(); ++index) {
        if (header.groups[index - 1].value == "$INSUNITS" &&
            metresOf.contains(header.groups[index].number())) {
            metres = metresOf.at(header.groups[index].number());
        }
        if (header.groups[index - 1].value == "$DWGCODEPAGE") {
            const std::string page = upperCase(header.groups[index].value);
            if (const auto number = wholeFrom(page.substr(page.find('_') + 1))) {
                m_codePage = fmt::format("CP{}", *number);
            }
        }
    }
}

} // namespace diapason
