#pragma once

// The syntax of a .mail file (code_aster's U3.01.00): a run of blocks, each from a keyword to
// FINSF, that ends at FIN. Blanks, commas and = separate words, whatever the lines, and % starts a
// comment.

#include "solver/io/text/words.h"

#include <functional>

namespace diapason::aster {

/// With the number of its line.
using Word = TextLine;
using Words = std::vector<Word>;

/// What a line of a block's header has besides its known keys. code_aster skips it.
struct HeaderLine {
    Words words{};
    bool onlyPairs = false; ///< All are of the form KEY = value.
};

struct Block {
    Word title;
    std::string keyword;
    std::string_view name{}; ///< From NOM.
    std::vector<HeaderLine> header{};
    Words words{};
};

/// All but the titles. `isKeyword` knows the upper-case words that start a block of data.
std::vector<Block> blocksIn(std::string_view text,
                            const std::function<bool(const std::string&)>& isKeyword,
                            std::vector<std::string>& notes);

/// Throws MeshError.
[[noreturn]] void refuse(const Word& word, std::string_view message);

} // namespace diapason::aster
