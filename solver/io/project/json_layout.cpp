#include "solver/io/project/json_layout.h"

#include <nlohmann/json.hpp>

#include <charconv>

namespace diapason {
namespace {

std::string scalar(const nlohmann::ordered_json& value) {
    if (!value.is_number_float()) {
        return value.dump(-1, ' ', false, nlohmann::ordered_json::error_handler_t::replace);
    }
    std::array<char, 32> digits{};
    return {digits.data(), std::to_chars(digits.begin(), digits.end(), value.get<double>()).ptr};
}

} // namespace

std::string layOut(const nlohmann::ordered_json& value, std::size_t indent) {
    constexpr std::size_t longestLine = 160;
    if (!value.is_structured()) {
        return scalar(value);
    }
    std::vector<std::string> entries;
    std::size_t length = indent;
    bool tall = value.is_array() && !value.empty() && value.front().is_object();
    for (const auto& entry : value.items()) {
        entries.push_back((value.is_object() ? scalar(entry.key()) + ": " : "") +
                          layOut(entry.value(), indent + 2));
        length += entries.back().size() + 2;
        tall = tall || length > longestLine || indent == 0 ||
               entries.back().find('\n') != std::string::npos;
    }
    const std::string inner = tall ? "\n" + std::string(indent + 2, ' ') : "";
    const std::string separator = tall ? "," + inner : ", ";
    std::string text = value.is_object() ? "{" : "[";
    const bool fills = value.is_array() && !value.empty() && value.front().is_primitive();
    std::size_t lineStart = 0;
    for (std::size_t index = 0; index < entries.size(); ++index) {
        const bool fits =
            fills && index > 0 && text.size() - lineStart + entries[index].size() < longestLine - 3;
        lineStart = fits ? lineStart : text.size();
        text += fits ? ", " : index == 0 ? inner : separator;
        text += entries[index];
    }
    return text + (tall ? "\n" + std::string(indent, ' ') : "") + (value.is_object() ? "}" : "]");
}

} // namespace diapason
