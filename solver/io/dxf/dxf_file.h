#pragma once

// The syntax of a text DXF: its groups, entities, layers and blocks.

#include "solver/io/dxf/dxf.h"

#include <map>
#include <span>

namespace diapason {

/// A code and its value, which take two lines of the file.
struct DxfGroup {
    int code;
    std::string_view value;
    std::size_t line;

    [[nodiscard]] double number() const;
};

/// From one group of code 0, which names it, up to the next.
struct DxfEntity {
    std::span<const DxfGroup> groups;
    std::vector<DxfEntity> vertices{}; ///< Of an old-style polyline.

    [[nodiscard]] std::string_view type() const { return groups.front().value; }
    [[nodiscard]] std::size_t line() const { return groups.front().line; }
    /// Empty if it is absent.
    [[nodiscard]] std::string_view text(int code) const;
    [[nodiscard]] double number(int code, double absent = 0) const;
    /// X has the code, and Y and Z have it plus 10 and plus 20.
    [[nodiscard]] Point3 point(int code) const;
    /// Each of those with the code, in order.
    [[nodiscard]] std::vector<double> numbers(int code) const;
    [[nodiscard]] std::vector<Point3> points(int code) const;
    /// A bit of group 70.
    [[nodiscard]] bool hasFlag(int flag) const;
    /// 1 if its own Z axis is the drawing's, and -1 if it is seen from below, as mirroring leaves
    /// it. Refuses any other.
    [[nodiscard]] double facing() const;
    /// Throws DxfError.
    [[noreturn]] void refuse(std::string_view message) const;
};

struct DxfBlock {
    DxfEntity heading;
    std::vector<DxfEntity> entities{};
};

struct DxfLayer {
    bool off = false; ///< Or not plotted.
    bool frozen = false;
};

/// Refers to the text. Layers and blocks are listed by `keyOf` their names.
class DxfFile {
public:
    explicit DxfFile(std::string_view text);
    DxfFile(const DxfFile&) = delete;
    DxfFile& operator=(const DxfFile&) = delete;

    /// The same for every way to write a name: in either case, in UTF-8, in the file's code page or
    /// with escapes.
    [[nodiscard]] std::u32string keyOf(std::string_view name) const;

    std::optional<double> metres; ///< Its unit, if it states one.
    std::map<std::u32string, DxfLayer> layers;
    std::map<std::u32string, DxfBlock> blocks;
    std::vector<DxfEntity> entities;
    bool clipsBlocks = false;

private:
    void readHeader(const DxfEntity& header);

    std::vector<DxfGroup> m_groups;
    std::string m_codePage = "CP1252";
};

} // namespace diapason
