#include "solver/model/data/project.h"

namespace diapason {

Project::Project() = default;
Project::Project(Model model) : Model(std::move(model)) {}
Project::Project(const Project& other) = default;
Project::Project(Project&& other) noexcept = default;
Project& Project::operator=(const Project& other) = default;
Project& Project::operator=(Project&& other) noexcept = default;
Project::~Project() = default;
bool Project::operator==(const Project& other) const = default;

} // namespace diapason
