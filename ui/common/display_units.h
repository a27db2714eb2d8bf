#pragma once

// Numbers are stored in the project's units, and shown in the user's.

#include "solver/model/fields/fields.h"

#include <QStringList>

#include <map>

namespace diapason {

/// `Suited` is the US set for a project in inches, and the metric one for any other.
enum class UnitSet { Suited, Metric, UnitedStates, Stored };

struct DisplayUnits {
    UnitSet set = UnitSet::Stored;
    std::map<Quantity, QString> chosen{}; ///< In place of the set's.
    int digits = 6;
    bool operator==(const DisplayUnits&) const = default;
};

/// Those in use by the whole process. Panes keep their text until they are refreshed.
const DisplayUnits& displayUnits();
void useUnits(const DisplayUnits& units);
/// The user's choice, from one start to the next.
DisplayUnits preferredUnits();
void preferUnits(const DisplayUnits& units);

/// A quantity whose unit may be chosen.
struct UnitChoice {
    Quantity quantity;
    std::string_view label; ///< For `translated`.
    const char* metric;
    const char* unitedStates;
    const char* others; ///< With spaces between.
};
std::span<const UnitChoice> unitChoices();

/// To the digits chosen, with an exponent only for what is very large or small.
QString figureOf(double value);
QString figureOf(double value, int digits);
/// The shortest text that reads back as the same number.
QString numberText(double value);

/// How a quantity is shown. Every function takes or gives a stored value.
struct ShownUnit {
    Quantity quantity = Quantity::None;
    UnitSystem stored{};
    QString symbol{};
    double factor = 1; ///< From the stored unit to this.

    [[nodiscard]] QString figure(double value) const { return figureOf(factor * value); }
    [[nodiscard]] QString text(double value) const {
        return (figure(value) + ' ' + symbol).trimmed();
    }
    /// For an input: with every digit that was typed, and without the conversion's round-off.
    [[nodiscard]] QString editable(double value) const;
    /// A term with no unit is in this one. Throws ValueError.
    [[nodiscard]] double read(const QString& typed) const;
    [[nodiscard]] std::optional<double> parse(const QString& typed) const;
    /// `Width [mm]`.
    [[nodiscard]] QString after(const QString& title) const {
        return symbol.isEmpty() ? title : title + " [" + symbol + ']';
    }
};

ShownUnit shownUnit(Quantity quantity, UnitSystem units);
ShownUnit storedUnit(Quantity quantity, UnitSystem units);
/// Coordinates and spans stay in the project's unit; other lengths are sizes and displacements.
inline ShownUnit positionUnit(UnitSystem units) {
    return storedUnit(Quantity::Length, units);
}
/// By the symbol of a stored unit, as a table has it. Any other symbol stays as it is.
ShownUnit shownUnit(std::string_view symbol);
ShownUnit shownUnit(const Field& field, ItemKind kind, UnitSystem units);

} // namespace diapason
