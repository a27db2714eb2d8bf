#pragma once

#include "solver/model/data/items.h"

namespace diapason {

/// Some items, of which this itself is the current one. With none, it is the heading.
struct Selection : ItemRef {
    Selection(ItemRef only = {}) : ItemRef(only), items(only == ItemRef{} ? 0 : 1, only) {}
    /// The last is the current one.
    explicit Selection(std::vector<ItemRef> all)
        : ItemRef(all.empty() ? ItemRef{} : all.back()), items(std::move(all)) {
        keepEachOnce(items);
        std::erase(items, ItemRef{});
    }

    std::vector<ItemRef> items; ///< Ascending.

    [[nodiscard]] bool has(ItemRef item) const { return std::ranges::binary_search(items, item); }

    [[nodiscard]] std::vector<ItemRef> ofKind(ItemKind wanted) const {
        std::vector<ItemRef> found;
        std::ranges::copy_if(items, std::back_inserter(found),
                             [&](ItemRef item) { return item.kind == wanted; });
        return found;
    }
};

} // namespace diapason
