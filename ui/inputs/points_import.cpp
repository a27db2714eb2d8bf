#include "ui/inputs/points_import.h"

#include "solver/io/text/spectrum_columns.h"
#include "ui/common/text.h"
#include "ui/inputs/dialogs.h"
#include "ui/inputs/editors.h"

#include <QFileDialog>
#include <QInputDialog>
#include <QMessageBox>

namespace diapason {
namespace {

std::optional<std::size_t> chooseColumn(QWidget* parent, const std::vector<NumberColumn>& columns) {
    if (columns.size() == 2) {
        return 1;
    }
    QStringList names;
    for (std::size_t index = 1; index < columns.size(); ++index) {
        names.append(QObject::tr("Column %1  %2")
                         .arg(columns[index].place)
                         .arg(toQt(columns[index].header)));
    }
    // Those before the times are more likely to number the rows.
    const auto before = std::ranges::count_if(
        columns, [&](const NumberColumn& column) { return column.place < columns[0].place; });
    bool accepted = false;
    const QString name = QInputDialog::getItem(
        parent, QObject::tr("Import"), QObject::tr("Which column has the values?"), names,
        static_cast<int>(before % names.size()), false, &accepted);
    return accepted ? std::optional(static_cast<std::size_t>(names.indexOf(name)) + 1)
                    : std::nullopt;
}

/// A function's values may be of any quantity.
bool isProjectUnit(const std::string& unit, Quantity quantity, UnitSystem units) {
    const auto matches = [&](Quantity candidate) { return unit == unitOf(candidate, units); };
    using enum Quantity;
    return unit.empty() || unit == "-" ||
           (quantity == None ? std::ranges::any_of(
                                   std::array{Force, Moment, ForcePerLength, Acceleration}, matches)
                             : matches(quantity));
}

std::optional<double> askForFactor(QWidget* parent, const std::string& unit, UnitSystem units) {
    const QString question =
        QObject::tr("The values are in %1, but the project is in %2.\nMultiply them by:")
            .arg(toQt(unit).remove('<'), toQt(unitSystemNames.at(static_cast<std::size_t>(units))));
    for (bool accepted = true; accepted;) {
        const std::optional<double> factor = parseNumber(QInputDialog::getText(
            parent, QObject::tr("Import"), question, QLineEdit::Normal, "", &accepted));
        if (factor && accepted) {
            return factor;
        }
    }
    return std::nullopt;
}

/// Nothing if the user cancels.
std::optional<bool> arePeriods(QWidget* parent, const NumberColumn& first,
                               const NumberColumn& values, Quantity abscissa) {
    const Periods periods = holdsPeriods(first, values, abscissa == Quantity::Frequency);
    if (periods != Periods::Perhaps) {
        return periods == Periods::Yes;
    }
    const bool isSpectrum = abscissa == Quantity::Frequency;
    const QStringList meanings{isSpectrum ? QObject::tr("Frequencies in Hz")
                                          : QObject::tr("Times, or frequencies in Hz"),
                               QObject::tr("The periods of a response spectrum")};
    const bool byHeader = first.periodLine.empty() || first.name() == "T" || first.name() == "Tn";
    const QString question =
        byHeader
            ? QObject::tr("What does the column \"%1\" hold?").arg(toQt(first.header))
            : QObject::tr("The table is under \"%1\".\nWhat does column %2 hold?")
                  .arg(toQt(first.periodLine).simplified().left(80), QString::number(first.place));
    bool accepted = false;
    const QString meaning =
        QInputDialog::getItem(parent, QObject::tr("Import"), QString(question).remove('<'),
                              meanings, isSpectrum || !byHeader ? 1 : 0, false, &accepted);
    return accepted ? std::optional(meaning == meanings[1]) : std::nullopt;
}

void tellOfPeriods(QWidget* parent, const NumberColumn& periods, const NumberColumn& values,
                   const Points& points) {
    QString text =
        QObject::tr("The first column holds periods. A spectrum is a function of frequency, so "
                    "they were converted to hertz and put in ascending order.");
    if (points.size() > periods.values.size()) {
        text += ' ' +
                QObject::tr(
                    "Points were added, so that the lines between yours stay straight in period.");
    }
    if (std::ranges::count(periods.values, 0.0) > 0) {
        text +=
            "\n\n" + QObject::tr("The period 0 is put at %1 Hz.").arg(numberText(points.back()[0]));
    }
    if (toQt(values.name()).toUpper() == "SD" && motionIn(values.unit()) == Quantity::None) {
        text +=
            "\n\n" + QObject::tr("Sd is taken as a design acceleration, not as a displacement.");
    }
    QMessageBox::information(parent, QObject::tr("Import"), text);
}

} // namespace

std::optional<Points> pointsFromText(QWidget* parent, std::string_view text, Quantity quantity,
                                     UnitSystem units, Quantity abscissa) {
    const std::vector<NumberColumn> columns = parseColumns(text);
    const std::optional<std::size_t> chosen = chooseColumn(parent, columns);
    if (!chosen) {
        return std::nullopt;
    }
    // Only a function, whose values have no quantity, can be a spectrum.
    const std::optional<bool> periods =
        quantity == Quantity::None ? arePeriods(parent, columns[0], columns[*chosen], abscissa)
                                   : false;
    if (!periods) {
        return std::nullopt;
    }
    if (quantity == Quantity::None) {
        checkAccelerations(columns[0], columns[*chosen],
                           *periods || abscissa == Quantity::Frequency);
    }
    Points points = *periods ? spectrumFromPeriods(columns[0], columns[*chosen])
                             : pointsFrom(columns[0], columns[*chosen], abscissa);
    const std::string unit = columns[*chosen].unit();
    const std::optional<double> factor =
        isProjectUnit(unit, quantity, units) ? 1 : askForFactor(parent, unit, units);
    if (!factor) {
        return std::nullopt;
    }
    for (Point2& point : points) {
        point[1] *= *factor;
        if (!std::isfinite(point[1])) {
            throw ColumnsError("the factor takes the values out of range");
        }
    }
    if (*periods) {
        tellOfPeriods(parent, columns[0], columns[*chosen], points);
    }
    return points;
}

QString askForColumns(QWidget* parent) {
    return QFileDialog::getOpenFileName(
        parent, QObject::tr("Import times and values"), "",
        QObject::tr("Tables (*.csv *.tsv *.txt *.dat);;All files (*)"));
}

std::optional<Points> pointsFromFile(QWidget* parent, const QString& path, Quantity quantity,
                                     UnitSystem units, Quantity abscissa) {
    std::optional<Points> points;
    importFile(parent, path, [&](const std::string& text) {
        points = pointsFromText(parent, text, quantity, units, abscissa);
    });
    return points;
}

} // namespace diapason
