#include "solver/analyses/study/study_solution.h"
#include "solver/core/translation.h"

namespace diapason {

std::vector<Table> StudySolution::ownTables(const Structure& /*structure*/) const {
    std::vector<Table> tables{
        {crossings ? "campbell" : "study", columns.front().values.size(), columns}};
    if (crossings) {
        tables.push_back(*crossings);
    }
    return tables;
}

std::string StudySolution::summary(const Structure& /*structure*/) const {
    const Column& varied = columns.front();
    if (crossings) {
        return Tr::tr("{} speeds up to {:.6g} rpm, with {} crossings; Coriolis forces are left out",
                      varied.values.size(), varied.values.back(), crossings->rowCount());
    }
    return Tr::tr("{} values of {}, from {:g} to {:g}{}{}", varied.values.size(), varied.name,
                  varied.values.front(), varied.values.back(), varied.unit.empty() ? "" : " ",
                  varied.unit);
}

void StudySolution::transfer(Archive& archive) {
    archive.plain(guides);
    archive.columns(columns);
    std::vector<Column> crossed = crossings ? crossings->columns() : std::vector<Column>{};
    archive.columns(crossed);
    if (archive.loads() && !crossed.empty()) {
        crossings = Table("crossings", crossed.front().values.size(), crossed);
    }
    Archive::expect(guides < columns.size() && !columns.front().values.empty());
}

} // namespace diapason
