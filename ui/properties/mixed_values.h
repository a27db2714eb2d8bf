#pragma once

#include "solver/model/fields/field_values.h"

#include <QPointer>
#include <QWidget>

namespace diapason {

/// Lets the form of one item stand for several. An input whose value they do not share is blank,
/// and only what the user changes is passed on to them all.
class MixedValues {
public:
    MixedValues() = default;
    /// `items` includes the one that `form` shows.
    MixedValues(QWidget& form, const Item& shown, const std::vector<Item>& items);

    /// What the user has set, given the form's item before and after.
    FieldChanges takeChanges(const Item& before, const Item& after);

private:
    std::map<std::string, QPointer<QWidget>> m_blank;
};

} // namespace diapason
