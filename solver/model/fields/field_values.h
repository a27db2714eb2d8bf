#pragma once

// An item's fields by path, for whatever treats them as data: sheets, studies, reports, and the
// form of several items.

#include "solver/model/fields/fields.h"

#include <map>

namespace diapason {

/// A choice is held as its name, and a number that is not given as nothing.
using FieldValue =
    std::variant<std::monostate, double, bool, std::string, Names, std::vector<double>>;

struct FieldEntry {
    /// `young`, `at.x`, `fix.ux`, `loads[2].start.fz`. That of whether an optional field is present
    /// ends in `?`, and that of a list's length in `#`.
    std::string path;
    Field field;
    FieldValue value;
    enum class Kind { Number, Count, Choice, Reference, Other } kind = Kind::Other;
    Names choices{};
    std::optional<Target> target{};
};

/// In the order of the form. Curves, outlines and meshes are left out.
std::vector<FieldEntry> fieldsOf(Item item);

using FieldChanges = std::map<std::string, FieldValue>;

/// Sets those of `changes` that the item has, or comes to have. A value of the wrong kind is passed
/// over.
void setFields(Item& item, const FieldChanges& changes);

/// The field of that path, if the item has one.
std::optional<FieldEntry> fieldAt(const Item& item, const std::string& path);

} // namespace diapason
