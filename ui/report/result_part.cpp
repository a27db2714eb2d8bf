#include "solver/results/comparison.h"
#include "ui/common/text.h"
#include "ui/plot/chart.h"
#include "ui/plot/point_chart.h"
#include "ui/plot/response_chart.h"
#include "ui/render/raster.h"
#include "ui/report/report.h"
#include "ui/results/table_view.h"
#include "ui/scene/diagram.h"
#include "ui/scene/scene.h"

namespace diapason {
namespace {

constexpr QSize chartSize(Html::width, 300);

/// Two to a row.
void addViews(Html& page, const Result& result, const std::vector<Drawing>& drawings) {
    const Camera::Direction from = usualView(result.structure->project());
    for (std::size_t first = 0; first < drawings.size(); first += 2) {
        if (first + 1 == drawings.size()) {
            page.pictures({pictureOf(drawings[first], {{940, 340}, from})});
        } else {
            page.pictures({pictureOf(drawings[first], {{470, 320}, from}),
                           pictureOf(drawings[first + 1], {{470, 320}, from})});
        }
    }
}

/// The deformed shape, and each diagram that is not zero.
std::vector<Drawing> staticViews(const Result& result, SceneOptions options) {
    std::vector<Drawing> drawings{drawResult(result, {}, options)};
    for (Index force = 0; force < 6 && hasDiagrams(result); ++force) {
        options.diagram = force;
        if (Drawing diagram = drawResult(result, {}, options); diagram.naturalScale > 0) {
            drawings.push_back(std::move(diagram));
        }
    }
    if (result.structure->hasStresses()) {
        drawings.push_back(
            drawResult(result, {}, {.loads = false, .nodeNames = false, .contour = {4}}));
    }
    return drawings;
}

/// The six lowest.
std::vector<Drawing> modeViews(const Result& result, const SceneOptions& options) {
    std::multimap<double, Index> byValue;
    for (const StateLabel& mode : result.solution->labels()) {
        byValue.emplace(mode.value, std::ssize(byValue));
    }
    std::vector<Drawing> drawings;
    for (auto mode = byValue.begin(); mode != byValue.end() && drawings.size() < 6; ++mode) {
        drawings.push_back(drawResult(result, {mode->second}, options));
    }
    return drawings;
}

void addChart(Html& page, const Result& result) {
    const Project& project = result.structure->project();
    auto [curves, axis] = tableCurves(result);
    for (const CurveSource& source : result.solution->history() != nullptr
                                         ? defaultCurves(result)
                                         : std::vector<CurveSource>{}) {
        curves.push_back(curveOf(result, source).value_or(Curve{}));
    }
    for (const Measurement& measurement : project.measurements) {
        if (measurement.analysis == result.analysis) {
            curves.push_back(curveOf(measurement));
        }
    }
    if (!curves.empty()) {
        Chart chart;
        chart.setCurves(curves,
                        result.solution->history() != nullptr ? QObject::tr("Time [s]") : axis,
                        project.heading.units);
        page.pictures({chart.picture(chartSize + QSize(0, curves.size() > 1 ? 160 : 0))});
    } else if (result.solution->wheel() != nullptr) {
        PointChart chart;
        chart.setModes(result.solution->labels());
        page.pictures({chart.picture(chartSize)});
    } else if (result.solution->frequencyResponse() != nullptr) {
        ResponseChart response;
        response.setResult({SharedResult(), &result});
        response.mark(static_cast<int>(result.solution->governingState()));
        page.pictures({response.bodePicture(chartSize + QSize(0, 100))});
        page.pictures({response.nyquistPicture(chartSize)});
    }
}

/// A column's cells are shown as zero up to this, which is round-off beside the rest in its unit.
double noiseIn(const std::vector<Column>& columns, std::size_t rows, const std::string& unit) {
    double largest = 0;
    for (const Column& column : columns) {
        for (std::size_t row = 0; row < rows && column.unit == unit && !unit.empty(); ++row) {
            largest = std::max(largest, std::abs(column.at(row)));
        }
    }
    return 1e-12 * largest;
}

/// `columns` are some of `all`.
QList<QStringList> cellsOf(const std::vector<Column>& columns, const std::vector<Column>& all,
                           std::size_t rows) {
    QList<QStringList> cells(static_cast<qsizetype>(rows) + 1);
    for (const Column& column : columns) {
        const double noise = noiseIn(all, rows, column.unit);
        cells.front().append(toQt(column.header()).replace('_', ' '));
        for (std::size_t row = 0; row < rows; ++row) {
            const double value = column.at(row);
            cells[static_cast<qsizetype>(row) + 1].append(
                column.isText() || std::isnan(value)
                    ? toQt(column.text(row))
                    : QString::number(std::abs(value) <= noise ? 0 : value, 'g', 6));
        }
    }
    return cells;
}

/// Of each column of measured numbers.
std::vector<Column> rangesOf(const Table& table) {
    std::vector<Column> ranges{{.labels = {"min", "max"}, .values = {0, 1}}};
    for (const Column& column : table.columns()) {
        if (!column.isText() && !column.unit.empty()) {
            std::vector<double> range(2, std::numeric_limits<double>::quiet_NaN());
            for (std::size_t row = 0; row < table.rowCount(); ++row) {
                const double value = column.at(row);
                range[0] = std::fmin(range[0], value);
                range[1] = std::fmax(range[1], value);
            }
            ranges.push_back({column.name, column.unit, {}, range});
        }
    }
    return ranges;
}

/// Of an envelope, in which each row has its own quantity.
std::vector<Column> rangesByQuantity(const Table& table) {
    const Column& quantities = table.column("quantity");
    const std::vector<double> none(quantities.labels.size(), std::nan(""));
    std::vector<Column> ranges{
        {"quantity", "", quantities.labels, none}, {"min", "", {}, none}, {"max", "", {}, none}};
    const Column& low = table.column("min");
    const Column& high = table.column("max");
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        const auto own = static_cast<std::size_t>(quantities.at(row));
        ranges[0].values[own] = quantities.at(row);
        ranges[1].values[own] = std::fmin(ranges[1].values[own], low.at(row));
        ranges[2].values[own] = std::fmax(ranges[2].values[own], high.at(row));
    }
    return ranges;
}

void addTable(Html& page, const Table& table, const Result& result) {
    constexpr std::size_t mostRows = 60;
    if (table.name() == "mode_shapes" || table.name() == "spectra" || table.rowCount() == 0) {
        return;
    }
    page.heading(3, titleOf(table, result));
    const bool whole = table.rowCount() <= mostRows || table.name() == "frequencies" ||
                       table.name() == "study" || table.name() == "campbell";
    page.paragraph(whole ? ""
                         : QObject::tr("The range of %L1 rows. The workbook has them all.")
                               .arg(table.rowCount()));
    const bool isEnvelope = table.name().ends_with("_envelope");
    const std::vector<Column> columns = whole        ? table.columns()
                                        : isEnvelope ? rangesByQuantity(table)
                                                     : rangesOf(table);
    // A wide table comes in parts, each with the first two columns, which say what a row is.
    constexpr std::ptrdiff_t mostColumns = 8;
    const std::ptrdiff_t leading = whole ? 2 : 1;
    const std::ptrdiff_t rest = std::max<std::ptrdiff_t>(0, std::ssize(columns) - leading);
    const std::ptrdiff_t parts =
        std::max<std::ptrdiff_t>(1, (rest + mostColumns - leading - 1) / (mostColumns - leading));
    for (std::ptrdiff_t part = 0; part < parts; ++part) {
        std::vector<Column> shown(columns.begin(), columns.end() - rest);
        shown.insert(shown.end(), columns.end() - rest + rest * part / parts,
                     columns.end() - rest + rest * (part + 1) / parts);
        page.table(
            cellsOf(shown, columns, whole ? table.rowCount() : columns.front().values.size()));
    }
}

} // namespace

void addResult(Html& page, const Result& result) {
    page.paragraph(capitalised(toQt(result.summary())) + '.');
    page.paragraph(result.check().empty() ? ""
                                          : QObject::tr("Check: %1.").arg(toQt(result.check())));
    for (const std::string& warning : result.warnings) {
        page.paragraph(QObject::tr("Warning: %1").arg(toQt(warning)));
    }
    const Solution& solution = *result.solution;
    const Series series = solution.series();
    const SceneOptions options{.nodeNames = false, .extremes = !series.hasShapes()};
    if (series.hasShapes()) {
        addViews(page, result, modeViews(result, options));
    } else if (series.kind == StateKind::LoadCase || solution.bounds() != nullptr) {
        addViews(page, result, staticViews(result, options));
    } else if (series.count > 0) {
        const Index governing = solution.governingState();
        addViews(page, result,
                 {drawResult(result, {governing, solution.label(governing).value}, options)});
    }
    addChart(page, result);
    for (const Table& table : result.tables) {
        addTable(page, table, result);
    }
}

} // namespace diapason
