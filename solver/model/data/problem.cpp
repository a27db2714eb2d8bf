#include "solver/model/data/problem.h"
#include "solver/core/translation.h"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <numeric>

namespace diapason {
namespace {

std::string lines(const Problems& problems) {
    std::string text;
    for (const Problem& problem : problems) {
        text += (text.empty() ? "" : "\n") + problem.text();
    }
    return text;
}

/// Levenshtein's distance, ignoring letter case.
std::size_t editDistance(std::string_view a, std::string_view b) {
    const auto lower = [](char c) { return std::tolower(static_cast<unsigned char>(c)); };
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 0; j < b.size(); ++j) {
            const std::size_t replace = diagonal + (lower(letter) == lower(b[j]) ? 0 : 1);
            diagonal = row[j + 1];
            row[j + 1] = std::min({replace, row[j] + 1, diagonal + 1});
        }
    }
    return row.back();
}

} // namespace

std::string Problem::text() const {
    return field.empty() ? Tr::tr("{}: {}", place, message)
                         : Tr::tr("{}, {}: {}", place, field, message);
}

InputError::InputError(Problems problems)
    : std::runtime_error(lines(problems)), m_problems(std::move(problems)) {}

std::string describeItem(ItemRef ref, const std::string& name) {
    if (ref.kind == ItemKind::Heading) {
        return Tr::tr("project");
    }
    return name.empty() ? fmt::format("{} {}", Tr::shown(nounOf(ref.kind)), ref.index + 1)
                        : Tr::tr("{} \"{}\"", Tr::shown(nounOf(ref.kind)), name);
}

Problem problemWith(const Project& project, ItemRef ref, std::string field, std::string message) {
    return {ref, describeItem(ref, nameOf(project, ref)), std::move(field), std::move(message)};
}

Report reporter(const Project& project, ItemRef ref, Problems& problems) {
    return [&project, ref, &problems](std::string field, std::string message) {
        problems.push_back(problemWith(project, ref, std::move(field), std::move(message)));
    };
}

void sortByItem(Problems& problems) {
    std::ranges::stable_sort(problems, {}, &Problem::item);
}

std::string fieldPath(std::string_view parent, std::string_view key) {
    return parent.empty() ? std::string(key) : fmt::format("{}.{}", parent, key);
}

std::string entryPath(std::string_view list, std::size_t index) {
    return fmt::format("{}[{}]", list, index + 1);
}

std::optional<std::string> likelyMeant(std::string_view word, const Names& candidates) {
    constexpr std::size_t longestWord = 100;
    if (word.size() > longestWord) {
        return std::nullopt;
    }
    std::optional<std::string> best;
    std::size_t toBeat = std::min<std::size_t>(3, (word.size() + 1) / 3) + 1;
    for (const std::string& candidate : candidates) {
        if (const std::size_t distance = editDistance(word, candidate); distance < toBeat) {
            toBeat = distance;
            best = candidate;
        }
    }
    return best;
}

} // namespace diapason
