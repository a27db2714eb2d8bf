#pragma once

// Words for what the files call by a key.

#include "solver/model/data/problem.h"
#include "solver/model/fields/fields.h"
#include "solver/results/table.h"

#include <QString>

namespace diapason {

struct Result;

/// Of a column or a curve: `Nodal diameter` for `nodal_diameter`. A unit in brackets stays after
/// it.
QString columnTitle(std::string_view name);

/// The same, where the table tells a shear force `vy` from a velocity.
QString columnTitle(const Table& table, std::string_view name);

/// Of one of a field's choices: `Timoshenko with warping` for `timoshenko-warping`.
QString choiceTitle(std::string_view name);

/// Of a field of an item: `Load 1, On` for `loads[1].on`.
QString fieldTitle(Item item, const std::string& path);

/// A sentence of the solver's, with labels for keys, and its values in the display units. What is
/// in quotes stays.
QString inWords(std::string_view sentence);

/// The same for a result's summary or warning, in which a study names its field.
QString inWords(std::string_view sentence, const Result& result);

/// Of an option of a `oneOf` field. A study's are the field that it varies, and each `TABLE.COLUMN`
/// that it reads; any other is a name.
QString optionTitle(const Project& project, const Item& item, const Field& field,
                    const std::string& option);

/// With its unit. In a study it is the field.
QString firstColumnTitle(const Table& table, const Result& result);

/// With its item, its field and its cause.
QString inWords(const Problem& problem, const Project& project);

} // namespace diapason
