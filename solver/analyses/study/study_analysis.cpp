#include "solver/analyses/study/study_analysis.h"

#include "solver/core/translation.h"
#include "solver/model/checks/study.h"

#include <fmt/core.h>

#include <numeric>
#include <set>

namespace diapason {
namespace {

/// What a study's `row` is compared with.
std::string keyOf(const Table& table, std::size_t row) {
    const std::vector<Column>& columns = table.columns();
    if (columns.front().name == "nodal_diameter") {
        return columns[0].text(row) + '/' + columns[1].text(row);
    }
    const auto key = std::ranges::find_if(
        columns, [](const Column& column) { return column.isText() || column.name == "mode"; });
    return key == columns.end() ? "" : key->text(row);
}

double taken(const std::vector<double>& values, StudyTake take) {
    switch (take) {
    case StudyTake::Max:
        return std::ranges::max(values);
    case StudyTake::Min:
        return std::ranges::min(values);
    case StudyTake::Sum:
        return std::accumulate(values.begin(), values.end(), 0.0);
    case StudyTake::Last:
        return values.back();
    case StudyTake::Largest:
        break;
    }
    return std::ranges::max(values, {}, [](double value) { return std::abs(value); });
}

/// Sets the unit of `into`. Throws SolveError if the result has no such cell.
double read(const Result& result, const StudyResult& wanted, Column& into) {
    const std::size_t dot = wanted.column.find('.');
    const auto table = std::ranges::find(result.tables, wanted.column.substr(0, dot), &Table::name);
    const Column* column = table != result.tables.end()
                               ? findNamed(table->columns(), wanted.column.substr(dot + 1))
                               : nullptr;
    if (column == nullptr || column->isText()) {
        throw SolveError(Tr::tr(R"(analysis "{}" gives no column of numbers "{}")", result.analysis,
                                wanted.column));
    }
    const Column* quantities = column->name == "min" || column->name == "max"
                                   ? findNamed(table->columns(), "quantity")
                                   : nullptr;
    std::set<std::string> units;
    std::vector<double> values;
    for (std::size_t row = 0; row < table->rowCount(); ++row) {
        const auto [quantity, unit] = quantities != nullptr
                                          ? splitHeader(quantities->text(row))
                                          : std::pair(std::string(), column->unit);
        if (const std::string key = keyOf(*table, row);
            wanted.row.empty() || wanted.row == key ||
            (quantities != nullptr &&
             (wanted.row == quantity || wanted.row == fmt::format("{}/{}", key, quantity)))) {
            values.push_back(column->at(row));
            units.insert(unit);
        }
    }
    if (units.size() > 1) {
        throw SolveError(
            Tr::tr(R"(the rows of "{}" mix {} and {}; name a quantity too, as in A/fx or uz)",
                   wanted.column, *units.begin(), *units.rbegin()));
    }
    if (values.empty()) {
        throw SolveError(Tr::tr(R"(table {} has no row "{}")", table->name(), wanted.row));
    }
    into.unit = *units.begin();
    return taken(values, wanted.take);
}

std::string titleOf(const StudyResult& wanted) {
    static constexpr std::array takes{"", "max ", "min ", "sum ", "last "};
    return fmt::format("{}{}{}{}", takes.at(static_cast<std::size_t>(wanted.take)),
                       wanted.column.substr(wanted.column.find('.') + 1),
                       wanted.row.empty() ? "" : " ", wanted.row);
}

} // namespace

StudySolution solveAnalysis(const Project& project, const Study& study, AnalysisRunner run,
                            const Progress& progress, std::vector<std::string>& warnings) {
    const ItemRef ref = studiedItem(project, study).value_or(ItemRef{});
    const FieldEntry field = studiedField(project, study).value_or(FieldEntry{});
    const std::vector<double> values = studyValues(study, field.kind == FieldEntry::Kind::Count);
    StudySolution solution;
    solution.columns = {{study.field,
                         std::string(unitOf(field.field.quantity, project.heading.units)),
                         {},
                         values}};
    for (const StudyResult& wanted : study.results) {
        solution.columns.push_back(
            {titleOf(wanted), "", {}, std::vector(values.size(), std::nan(""))});
    }
    const std::string unit = solution.columns.front().unit;
    std::set<std::string> said;
    const auto warn = [&](double value, const std::string& text) {
        if (said.insert(text).second) {
            warnings.push_back(Tr::tr("at {} = {}: {}", study.field,
                                      fmt::format("{:g}{}{}", value, unit.empty() ? "" : " ", unit),
                                      text));
        }
    };
    const auto attempt = [&](double value, const std::function<void()>& work) {
        try {
            work();
        } catch (const SolveError& error) {
            warn(value, error.what());
        } catch (const InputError& error) {
            warn(value, error.problems().front().text());
        }
    };
    bool anySolved = false;
    for (std::size_t point = 0; point < values.size(); ++point) {
        Project variant = project;
        Item item = itemAt(project, ref);
        setFields(item, {{study.field, values[point]}});
        setItem(variant, ref.index, item);
        // Another analysis that this value does not suit is no reason to stop.
        variant = reducedTo(study.analysis, std::move(variant));
        const double share = 1 / static_cast<double>(values.size());
        attempt(values[point], [&] {
            const Result result = run(variant, study.analysis,
                                      progress.part(share * static_cast<double>(point),
                                                    share * static_cast<double>(point + 1)));
            std::ranges::for_each(result.warnings,
                                  [&](const std::string& text) { warn(values[point], text); });
            for (std::size_t index = 0; index < study.results.size(); ++index) {
                auto& column = solution.columns[index + 1];
                attempt(values[point], [&] {
                    column.values[point] = read(result, study.results[index], column);
                    anySolved = true;
                });
            }
        });
    }
    if (!anySolved) {
        throw SolveError(Tr::tr("no value gave a result; {}", warnings.back()));
    }
    return solution;
}

} // namespace diapason
