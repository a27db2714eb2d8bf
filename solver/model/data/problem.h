#pragma once

#include "solver/model/data/items.h"

#include <functional>
#include <stdexcept>

namespace diapason {

/// One fault in the input: the item, the field, and what to do about it.
struct Problem {
    std::optional<ItemRef> item{};
    std::string place{}; ///< `member "beam"`, or `line 3, column 7`.
    std::string field{}; ///< The path within the item, such as `patches[2].y`; lists count from 1.
    std::string message{};
    bool fromPositions = false; ///< Whether it follows from where the nodes are.
    Indices nodes{};            ///< To be marked in the viewport.

    [[nodiscard]] std::string text() const;
};

using Problems = std::vector<Problem>;

/// Bad input, with every problem found.
class InputError : public std::runtime_error {
public:
    explicit InputError(Problems problems);
    [[nodiscard]] const Problems& problems() const { return m_problems; }

private:
    Problems m_problems;
};

/// `member "beam"`, or `member 3` for one with no name.
std::string describeItem(ItemRef ref, const std::string& name);
Problem problemWith(const Project& project, ItemRef ref, std::string field, std::string message);

using Report = std::function<void(std::string field, std::string message)>;
/// Adds problems with one item to `problems`.
Report reporter(const Project& project, ItemRef ref, Problems& problems);

void sortByItem(Problems& problems);

std::string fieldPath(std::string_view parent, std::string_view key);
std::string entryPath(std::string_view list, std::size_t index);

/// The candidate that `word` is probably a misspelling of.
std::optional<std::string> likelyMeant(std::string_view word, const Names& candidates);

} // namespace diapason
