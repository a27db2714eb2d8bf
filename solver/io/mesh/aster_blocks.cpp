#include "solver/io/mesh/aster_blocks.h"

#include "solver/core/translation.h"
#include "solver/io/mesh/mesh_builder.h"

#include <set>

namespace diapason::aster {
namespace {

/// = is kept as a word, since it tells a header from data.
Words wordsIn(std::string_view text) {
    constexpr std::string_view separators = " \t\r,";
    Words words;
    for (auto [number, line] : linesIn(text)) {
        line = line.substr(0, line.find('%'));
        for (std::size_t start = line.find_first_not_of(separators);
             start != std::string_view::npos;) {
            const std::size_t end =
                line[start] == '=' ? start + 1 : line.find_first_of(" \t\r,=", start);
            words.push_back({number, line.substr(start, end - start)});
            start = line.find_first_not_of(separators, end);
        }
    }
    return words;
}

bool isHeaderKey(const std::string& word) {
    static const std::set<std::string> keys{"NOM",   "NBOBJ", "NBLIGE", "NBLIGT",
                                            "NUMIN", "NUMAX", "AUTEUR", "DATE"};
    return keys.contains(word);
}

bool holdsNoMesh(const std::string& keyword) {
    return keyword == "TITRE" || keyword == "DUMP" || keyword == "DEBUG";
}

class BlockReader {
public:
    BlockReader(std::string_view text, const std::function<bool(const std::string&)>& isKeyword,
                std::vector<std::string>& notes)
        : m_words(wordsIn(text)), m_isKeyword(isKeyword), m_notes(notes) {}

    std::vector<Block> read() {
        std::vector<Block> blocks;
        while (!atEnd() && upper() != "FIN") {
            if (upper() == "FINSF") {
                skipEndMark();
            } else if (holdsNoMesh(upper())) {
                skipTitle();
            } else if (m_isKeyword(upper())) {
                blocks.push_back(readBlock());
            } else {
                refuse(m_words[m_next],
                       Tr::tr("{} is not a supported element or keyword", quotedWord(upper())));
            }
        }
        checkEnd();
        return blocks;
    }

private:
    [[nodiscard]] bool atEnd() const { return m_next == m_words.size(); }

    /// The next word, or one further on; empty past the end.
    [[nodiscard]] std::string upper(std::size_t ahead = 0) const {
        return m_next + ahead < m_words.size() ? upperCase(m_words[m_next + ahead].text) : "";
    }

    [[nodiscard]] bool isOnLine(std::size_t line, std::size_t ahead = 0) const {
        return m_next + ahead < m_words.size() && m_words[m_next + ahead].number == line;
    }

    [[nodiscard]] bool isAloneOnLine() const {
        const std::size_t line = m_words[m_next].number;
        return (m_next == 0 || m_words[m_next - 1].number != line) && !isOnLine(line, 1);
    }

    /// FIN closes the last block too. Among other words it is a name.
    [[nodiscard]] bool atEndOfBlock() const {
        const std::string word = upper();
        return word == "FINSF" || (word == "FIN" && isAloneOnLine());
    }

    [[nodiscard]] bool atEndOfTitle() const {
        return upper() == "FINSF" || (atEndOfBlock() && m_next + 1 == m_words.size());
    }

    void requireMore(const Word& title) const {
        if (atEnd()) {
            refuse(title, Tr::tr("{} has no FINSF; the file is cut short, or is not code_aster's",
                                 quotedWord(upperCase(title.text))));
        }
    }

    /// With any remark that follows it on its line.
    void skipEndMark() {
        const std::size_t line = m_words[m_next++].number;
        if (!m_isKeyword(upper()) && !holdsNoMesh(upper()) &&
            !(upper() == "FIN" && !isOnLine(line, 1))) {
            while (isOnLine(line)) {
                ++m_next;
            }
        }
    }

    void skipTitle() {
        const Word title = m_words[m_next++];
        for (requireMore(title); !atEndOfTitle(); ++m_next, requireMore(title)) {
            if (isAloneOnLine() && m_isKeyword(upper())) {
                m_notes.push_back(Tr::tr("line {}: {} is part of {}, which has no FINSF before "
                                         "it, and is left out",
                                         m_words[m_next].number, upper(), upperCase(title.text)));
            }
        }
    }

    Block readBlock() {
        Block block{m_words[m_next], upper()};
        ++m_next;
        m_headerLines = 1;
        while (!atEnd() && !atEndOfBlock() &&
               (m_words[m_next].number - block.title.number < m_headerLines ||
                (isHeaderKey(upper()) && upper(1) == "="))) {
            readHeaderLine(block);
        }
        for (requireMore(block.title); !atEndOfBlock(); ++m_next, requireMore(block.title)) {
            if (m_words[m_next].text != "=") {
                block.words.push_back(m_words[m_next]);
            }
        }
        return block;
    }

    void readHeaderLine(Block& block) {
        Words rest;
        std::size_t pairs = 0;
        for (const std::size_t line = m_words[m_next].number; isOnLine(line) && !atEndOfBlock();) {
            const std::string key = upper();
            const Word word = m_words[m_next++];
            if (key == "=") {
                ++pairs;
            } else if (!isHeaderKey(key)) {
                rest.push_back(word);
            } else if (const std::string_view value = readValue(line); key == "NOM") {
                block.name = value;
            } else if (key == "NBLIGE") {
                m_headerLines =
                    static_cast<std::size_t>(std::max<Number>(wholeFrom(value).value_or(1), 1));
            }
        }
        if (!rest.empty()) {
            block.header.push_back({rest, rest.size() <= 2 * pairs});
        }
    }

    /// The = may be missing, and so may the value.
    std::string_view readValue(std::size_t line) {
        m_next += upper() == "=" ? 1U : 0U;
        return isOnLine(line) && upper(1) != "=" ? m_words[m_next++].text : std::string_view();
    }

    void checkEnd() {
        if (atEnd()) {
            m_notes.emplace_back(Tr::tr("the file does not end with FIN, so it may be cut short"));
            return;
        }
        const std::size_t line = m_words[m_next].number;
        for (; !atEnd(); ++m_next) {
            if (m_isKeyword(upper()) || upper() == "FINSF") {
                m_notes.push_back(Tr::tr(
                    "line {}: FIN ends the mesh, so the blocks after it are left out", line));
                return;
            }
        }
    }

    Words m_words;
    const std::function<bool(const std::string&)>& m_isKeyword;
    std::vector<std::string>& m_notes;
    std::size_t m_next = 0;
    std::size_t m_headerLines = 1; ///< Of the block being read, with its keyword's.
};

} // namespace

std::vector<Block> blocksIn(std::string_view text,
                            const std::function<bool(const std::string&)>& isKeyword,
                            std::vector<std::string>& notes) {
    return BlockReader(text, isKeyword, notes).read();
}

void refuse(const Word& word, std::string_view message) {
    throw MeshError(Tr::tr("line {}: {}", word.number, message));
}

} // namespace diapason::aster
