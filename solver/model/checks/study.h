#pragma once

// What a parameter study varies and reads.

#include "solver/model/data/problem.h"
#include "solver/model/fields/field_values.h"

namespace diapason {

/// The item that a study varies, if the project has it.
std::optional<ItemRef> studiedItem(const Project& project, const Study& study);
/// Its field, if that is a number.
std::optional<FieldEntry> studiedField(const Project& project, const Study& study);
/// The paths of the item's numbers.
Names studyFields(const Project& project, const Study& study);
/// TABLE.COLUMN for the main numbers that the study's analysis gives.
Names studyResults(const Project& project, const Study& study);

/// Evenly spaced. For a count they are rounded, and each comes once.
std::vector<double> studyValues(const Study& study, bool whole);

void checkStudies(const Project& project, Problems& problems);

} // namespace diapason
