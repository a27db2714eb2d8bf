#include "solver/io/project/json_syntax.h"

#include "solver/core/limits.h"
#include "solver/core/translation.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <set>
#include <sstream>

namespace diapason {
namespace {

using nlohmann::json;

/// The parser's explanation without its error code, its position and its echo of the input.
std::string explanation(std::string message) {
    if (message.find("ill-formed UTF-8") != std::string::npos) {
        return Tr::tr("this character is not UTF-8; save the file again with the UTF-8 encoding");
    }
    if (const std::size_t echo = message.find("; last read"); echo != std::string::npos) {
        message.erase(echo);
    }
    const std::size_t dash = message.find(" - ");
    message.erase(0, dash != std::string::npos ? dash + 3 : message.find("] ") + 2);
    return Tr::tr("invalid JSON: {}", message);
}

class SyntaxChecker final : public json::json_sax_t {
public:
    explicit SyntaxChecker(std::string_view text) : m_text(text), m_stream(std::string(text)) {}

    Problems check() {
        json::sax_parse(m_stream, this);
        return std::move(m_problems);
    }

    bool null() override { return true; }
    bool boolean(bool /*value*/) override { return true; }
    bool number_integer(number_integer_t /*value*/) override { return true; }
    bool number_unsigned(number_unsigned_t /*value*/) override { return true; }
    bool number_float(number_float_t /*value*/, const string_t& /*text*/) override { return true; }
    bool string(string_t& /*value*/) override { return true; }
    bool binary(binary_t& /*value*/) override { return true; }
    bool start_object(std::size_t /*size*/) override { return enter(); }
    bool start_array(std::size_t /*size*/) override { return enter(); }
    bool end_object() override { return leave(); }
    bool end_array() override { return leave(); }

    bool key(string_t& key) override {
        constexpr std::size_t mostReports = 100;
        if (!m_keys.back().insert(key).second) {
            report(consumed(), Tr::tr("the key \"{}\" is given twice; remove one", key));
        }
        return m_problems.size() < mostReports;
    }

    bool parse_error(std::size_t position, const std::string& /*token*/,
                     const json::exception& error) override {
        report(position, explanation(error.what()));
        return false;
    }

private:
    bool enter() {
        m_keys.emplace_back();
        if (m_keys.size() > limits::nesting) {
            report(consumed(),
                   Tr::tr("brackets are nested beyond the limit of {}", limits::nesting));
            return false;
        }
        return true;
    }

    bool leave() {
        m_keys.pop_back();
        return true;
    }

    std::size_t consumed() { return static_cast<std::size_t>(m_stream.tellg()); }

    /// Columns count characters, as an editor does, and not bytes.
    void report(std::size_t bytesRead, std::string message) {
        const std::string_view before = m_text.substr(0, std::max<std::size_t>(bytesRead, 1) - 1);
        const auto line = std::ranges::count(before, '\n') + 1;
        const auto column = std::ranges::count_if(before.substr(before.rfind('\n') + 1),
                                                  [](char c) { return (c & 0xC0) != 0x80; }) +
                            1;
        m_problems.push_back(
            {std::nullopt, Tr::tr("line {}, column {}", line, column), "", std::move(message)});
    }

    std::string_view m_text;
    std::istringstream m_stream;
    std::vector<std::set<std::string>> m_keys;
    Problems m_problems;
};

} // namespace

Problems checkJsonSyntax(std::string_view text) {
    return SyntaxChecker(text).check();
}

} // namespace diapason
