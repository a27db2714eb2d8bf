#include "solver/api/diapason/solver.h"

#include "solver/analyses/run.h"
#include "solver/io/project/project_file.h"

namespace diapason::api {
namespace {

/// The solver's own exceptions are no part of the interface.
template <class Work>
auto guarded(const Work& work) {
    try {
        return work();
    } catch (const Cancelled& error) {
        throw Error(Error::Kind::Cancelled, error.what());
    } catch (const SolveError& error) {
        throw Error(Error::Kind::Unsolved, error.what());
    } catch (const std::runtime_error& error) {
        throw Error(Error::Kind::BadInput, error.what());
    } catch (const std::out_of_range& error) {
        throw Error(Error::Kind::BadInput, error.what());
    }
}

} // namespace

struct Results::Content {
    Result result;

    [[nodiscard]] const Table& table(std::string_view name) const {
        return *guarded([&] { return &result.table(name); });
    }
    [[nodiscard]] const Column& column(std::string_view ofTable, std::string_view name) const {
        return *guarded([&] { return &result.table(ofTable).column(name); });
    }
};

struct Model::Content {
    Project project;
};

std::string Results::summary() const {
    return m_content->result.summary();
}

std::vector<std::string> Results::warnings() const {
    return m_content->result.warnings;
}

std::vector<std::string> Results::tables() const {
    Names names;
    std::ranges::transform(m_content->result.tables, std::back_inserter(names), &Table::name);
    return names;
}

std::vector<std::string> Results::columns(std::string_view table) const {
    Names names;
    std::ranges::transform(m_content->table(table).columns(), std::back_inserter(names),
                           &Column::name);
    return names;
}

std::string Results::unit(std::string_view table, std::string_view column) const {
    return m_content->column(table, column).unit;
}

std::vector<double> Results::numbers(std::string_view table, std::string_view column) const {
    if (const Column& cells = m_content->column(table, column); cells.isText()) {
        throw Error(Error::Kind::BadInput,
                    "column " + cells.name + " holds names; ask for its texts");
    }
    return m_content->table(table).values(column);
}

std::vector<std::string> Results::texts(std::string_view table, std::string_view column) const {
    const Column& cells = m_content->column(table, column);
    Names texts(m_content->table(table).rowCount());
    for (std::size_t row = 0; row < texts.size(); ++row) {
        texts[row] = cells.text(row);
    }
    return texts;
}

Model Model::open(const std::filesystem::path& project) {
    return Model(
        std::make_shared<Content>(Content{guarded([&] { return readProjectFile(project); })}));
}

Model Model::parse(std::string_view json, const std::filesystem::path& folder) {
    return Model(
        std::make_shared<Content>(Content{guarded([&] { return parseProject(json, folder); })}));
}

std::vector<std::string> Model::analyses() const {
    return namesIn(m_content->project, ItemKind::Analysis);
}

Results Model::run(const std::string& analysis, const std::function<bool(double)>& progress) const {
    const std::stop_source stop;
    const auto listener = [&](double fraction, std::string_view /*stage*/) {
        if (progress && !progress(fraction)) {
            stop.request_stop();
        }
    };
    return Results(std::make_shared<Results::Content>(Results::Content{guarded([&] {
        return runAnalysis(m_content->project, analysis, Progress(listener, stop.get_token()));
    })}));
}

} // namespace diapason::api
