#pragma once

#include <nlohmann/json_fwd.hpp>

#include <string>

namespace diapason {

/// Puts each entry of a list of objects, and each key of a long object, on a line of its own. A
/// long list of numbers or names fills its lines.
std::string layOut(const nlohmann::ordered_json& value, std::size_t indent = 0);

} // namespace diapason
