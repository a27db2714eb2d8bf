#include "solver/results/section_tables.h"

#include "solver/core/translation.h"
#include "solver/model/checks/validation.h"
#include "solver/sections/section_report.h"

namespace diapason {
namespace {

using Reports = std::vector<std::unique_ptr<SectionReport>>;

Table constantsTable(const Project& project, const Reports& reports) {
    Table table("sections");
    table.addTextColumn("section", namesIn(project, ItemKind::Section));
    for (const SectionConstant& constant : reports.front()->constants()) {
        table.addColumn(constant.name, unitOf(constant.quantity, project.heading.units));
    }
    Names materials;
    Names overridden;
    for (const auto& report : reports) {
        materials.push_back(report->reference().name);
        std::string& names = overridden.emplace_back();
        for (const SectionConstant& constant : report->constants()) {
            if (constant.overridden) {
                names.append(names.empty() ? "" : " ").append(constant.name);
            }
        }
    }
    table.addTextColumn("material", materials);
    table.addTextColumn("overridden", overridden);
    for (std::size_t index = 0; index < reports.size(); ++index) {
        table << index;
        for (const SectionConstant& constant : reports[index]->constants()) {
            table << constant.value;
        }
        table << index << index;
    }
    return table;
}

Table stressTable(const Project& project, const Reports& reports, const Vector6& forces) {
    Table table("section_stresses");
    table.addTextColumn("section", namesIn(project, ItemKind::Section));
    using enum Quantity;
    for (const auto& [name, quantity] : {std::pair{"fibre", None},
                                         {"y", Length},
                                         {"z", Length},
                                         {"area", Area},
                                         {"normal", Stress},
                                         {"shear_y", Stress},
                                         {"shear_z", Stress},
                                         {"von_mises", Stress}}) {
        table.addColumn(name, unitOf(quantity, project.heading.units));
    }
    for (std::size_t index = 0; index < reports.size(); ++index) {
        const SectionReport& report = *reports[index];
        const SectionReport::Samples samples = report.samples(false);
        const std::vector<FibreStress> stresses = report.stresses(samples, forces, 0);
        const auto ifOneBody = [&](double value) {
            return report.warping() != nullptr ? std::optional(value) : std::nullopt;
        };
        for (std::size_t fibre = 0; fibre < stresses.size(); ++fibre) {
            const FibreStress& stress = stresses[fibre];
            (table << index << fibre + 1).append(samples.fibres[fibre].at)
                << samples.fibres[fibre].area << stress.normal << ifOneBody(stress.shear.x())
                << ifOneBody(stress.shear.y()) << ifOneBody(stress.vonMises());
        }
    }
    return table;
}

} // namespace

std::vector<Table> sectionTables(const Project& project, const std::optional<Components>& forces) {
    Problems problems = validate(project);
    std::erase_if(problems, [](const Problem& problem) {
        return problem.item && problem.item->kind != ItemKind::Section &&
               problem.item->kind != ItemKind::Material;
    });
    if (project.sections.empty()) {
        problems.push_back(problemWith(project, {}, "sections", Tr::tr("there are none; add one")));
    }
    if (!problems.empty()) {
        throw InputError(std::move(problems));
    }
    Reports reports;
    for (const Section& section : project.sections) {
        reports.push_back(std::make_unique<SectionReport>(section, project.materials,
                                                          usualMaterial(project, section)));
    }
    std::vector<Table> tables{constantsTable(project, reports)};
    if (forces) {
        tables.push_back(stressTable(project, reports, toVector(*forces)));
    }
    return tables;
}

} // namespace diapason
