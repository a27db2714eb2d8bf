#include "solver/analyses/stability/buckling_solution.h"
#include "solver/core/translation.h"

namespace diapason {

Series BucklingSolution::series() const {
    return {StateKind::Mode, factors.size()};
}

StateLabel BucklingSolution::label(Index index) const {
    return {factors[index], static_cast<int>(index) + 1};
}

State BucklingSolution::state(Index index) const {
    return {shapes.col(index)};
}

std::vector<Table> BucklingSolution::ownTables(const Structure& /*structure*/) const {
    Table table("buckling_factors");
    table.addColumn("mode");
    table.addColumn("factor");
    for (Index mode = 0; mode < factors.size(); ++mode) {
        table << static_cast<double>(mode + 1) << factors[mode];
    }
    return {table};
}

std::string BucklingSolution::summary(const Structure& /*structure*/) const {
    return factors.size() == 0 ? Tr::tr("no buckling factor")
                               : Tr::tr("lowest buckling factor {:.6g}", factors[0]);
}

void BucklingSolution::transfer(Archive& archive) {
    archive.matrix(factors);
    archive.fields(shapes, factors.size());
}

} // namespace diapason
