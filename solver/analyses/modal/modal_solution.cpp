#include "solver/analyses/modal/modal_solution.h"
#include "solver/core/translation.h"

namespace diapason {

Series ModalSolution::series() const {
    return {StateKind::Mode, shapes.cols(), Quantity::Frequency, true};
}

StateLabel ModalSolution::label(Index index) const {
    return {frequencies[index], static_cast<int>(index) + 1};
}

State ModalSolution::state(Index index) const {
    return {.motion = shapes.col(index), .eigenvalue = eigenvalueAt(frequencies[index])};
}

Coordinates ModalSolution::coordinates() const {
    SparseBuilder coordinates;
    const Index count = frequencies.size();
    for (Index mode = 0; mode < count; ++mode) {
        coordinates.add(mode, mode, 1);
        coordinates.add(2 * count + mode, mode, -eigenvalueAt(frequencies[mode]));
    }
    return Coordinates(coordinates.build(3 * count, count));
}

std::vector<Table> ModalSolution::ownTables(const Structure& structure) const {
    const UnitSystem units = structure.project().heading.units;
    Table table("frequencies");
    table.addColumn("mode");
    table.addColumn("frequency", unitOf(Quantity::Frequency, units));
    for (const char* name : {"mass_x", "mass_y", "mass_z"}) {
        table.addColumn(name, unitOf(Quantity::Mass, units));
    }
    for (const char* name : {"cumulative_x", "cumulative_y", "cumulative_z"}) {
        table.addColumn(name, unitOf(Quantity::Percent, units));
    }
    table.addColumn("period", unitOf(Quantity::Time, units));
    for (const char* name : {"inertia_x", "inertia_y", "inertia_z"}) {
        table.addColumn(name, unitOf(Quantity::Inertia, units));
    }
    for (const char* name : {"participation_x", "participation_y", "participation_z"}) {
        table.addColumn(name, "√(" + std::string(unitOf(Quantity::Mass, units)) + ')');
    }
    const double percent = totalMass > 0 ? 100 / totalMass : 0;
    Vector3 running = Vector3::Zero();
    for (Index mode = 0; mode < frequencies.size(); ++mode) {
        const Vector6 effective = participation.row(mode).cwiseAbs2();
        running += percent * effective.head<3>();
        (table << static_cast<double>(mode + 1) << frequencies[mode])
                .append(effective.head<3>())
                .append(running)
            << periodAt(frequencies[mode]);
        table.append(effective.tail<3>()).append(participation.row(mode).head<3>());
    }
    std::vector<Table> tables{table};
    if (!energyShares.empty()) {
        tables.emplace_back("energy_shares", energyShares.front().values.size(), energyShares);
    }
    return tables;
}

std::string ModalSolution::summary(const Structure& /*structure*/) const {
    switch (frequencies.size()) {
    case 0:
        return Tr::tr("no modes");
    case 1:
        return Tr::tr("1 mode, at {:.6g} Hz", frequencies[0]);
    default:
        return Tr::tr("{} modes, from {:.6g} to {:.6g} Hz", frequencies.size(), frequencies[0],
                      frequencies[frequencies.size() - 1]);
    }
}

void ModalSolution::transferWithoutShapes(Archive& archive) {
    archive.plain(totalMass);
    archive.matrix(frequencies);
    archive.matrix(participation, frequencies.size());
}

void ModalSolution::transfer(Archive& archive) {
    transferWithoutShapes(archive);
    archive.fields(shapes, frequencies.size());
    archive.columns(energyShares);
}

} // namespace diapason
