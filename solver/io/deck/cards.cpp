#include "solver/io/deck/cards.h"

#include "solver/core/limits.h"
#include "solver/core/translation.h"
#include "solver/io/text/words.h"

namespace diapason {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t mostComments = 1000;

std::vector<std::string> fieldsOf(std::string_view line) {
    std::vector<std::string> fields(1);
    bool quoted = false;
    for (const char c : line) {
        if (c == '"') {
            quoted = !quoted;
        } else if (c == ',' && !quoted) {
            fields.emplace_back();
        } else {
            fields.back() += c;
        }
    }
    for (std::string& field : fields) {
        field = std::string(trimmed(field));
    }
    while (!fields.empty() && fields.back().empty()) {
        fields.pop_back();
    }
    return fields;
}

std::string normalised(std::string_view text) {
    std::string word = upperCase(text);
    std::erase_if(word, [](char c) { return c == ' ' || c == '\t'; });
    return word;
}

void addParameters(Card& card, std::span<const std::string> fields) {
    for (const std::string_view field : fields) {
        const std::size_t equals = field.find('=');
        if (!field.empty()) {
            card.parameters[normalised(field.substr(0, equals))] =
                equals == std::string_view::npos ? "" : trimmed(field.substr(equals + 1));
        }
    }
}

class CardReader {
public:
    std::vector<Card> cards;
    std::vector<Comment> comments;

    void read(const fs::path& path, const std::shared_ptr<const std::string>& name) {
        const std::string text = readTextFile(path);
        m_bytes += text.size() + 4096;
        m_open.push_back(path);
        bool runsOn = false;
        for (const auto& [number, raw] : linesIn(text)) {
            const std::string_view line = trimmed(raw);
            const std::vector<std::string> fields = fieldsOf(line);
            if (line.starts_with("**") && comments.size() < mostComments) {
                comments.push_back({{name, number}, std::string(line)});
            }
            if (fields.empty() || line.starts_with("**")) {
                continue;
            }
            const Place place{name, number};
            if (line.starts_with('*')) {
                addCard(place, fields);
            } else if (runsOn && !cards.empty() && line.find('=') != std::string_view::npos) {
                addParameters(cards.back(), fields);
            } else if (cards.empty()) {
                place.refuse(Tr::tr("{} comes before any keyword; start a comment with **",
                                    quotedWord(line)));
            } else {
                cards.back().lines.push_back({place, fields});
            }
            runsOn = line.ends_with(',') && !cards.empty() && cards.back().lines.empty();
        }
        m_open.pop_back();
    }

private:
    void addCard(const Place& place, const std::vector<std::string>& fields) {
        Card card{
            place, asUtf8(fields[0]), normalised(std::string_view(fields[0]).substr(1)), {}, {}};
        addParameters(card, std::span(fields).subspan(1));
        if (card.keyword != "INCLUDE") {
            cards.push_back(std::move(card));
            return;
        }
        card.allow({"INPUT"});
        // Both programs look from the folder of the deck, where they are run.
        const fs::path path = m_open.front().parent_path() / card.needed("INPUT");
        std::error_code missing;
        if (std::ranges::any_of(m_open, [&](const fs::path& open) {
                return fs::equivalent(open, path, missing);
            })) {
            place.refuse(Tr::tr("{} includes itself", quotedWord(card.value("INPUT"))));
        }
        if (!fs::is_regular_file(path, missing)) {
            place.refuse(Tr::tr("there is no file \"{}\" to include", path.string()));
        }
        if (m_open.size() == limits::nesting || m_bytes > limits::fileBytes) {
            place.refuse(Tr::tr("the included files pass the limit of {} bytes or {} levels",
                                limits::fileBytes, limits::nesting));
        }
        read(path, std::make_shared<std::string>(card.value("INPUT")));
    }

    std::vector<fs::path> m_open;
    std::size_t m_bytes = 0;
};

template <class Parse>
auto parsedAt(const Place& place, std::string_view word, const Parse& parse) {
    try {
        return parse(word);
    } catch (const MeshError& error) {
        place.refuse(error.what());
    }
}

} // namespace

std::string Place::text() const {
    return file ? Tr::tr("line {} of \"{}\"", line, *file) : Tr::tr("line {}", line);
}

void Place::refuse(std::string_view message) const {
    throw MeshError(Tr::tr("{}: {}", text(), message));
}

const std::string& DataLine::word(std::size_t field) const {
    if (!has(field)) {
        refuse(Tr::tr("value {} is missing", field + 1));
    }
    return fields[field];
}

double DataLine::real(std::size_t field) const {
    return parsedAt(*this, word(field), realIn);
}

Number DataLine::whole(std::size_t field) const {
    return parsedAt(*this, word(field), wholeIn);
}

void DataLine::atMost(std::size_t count) const {
    if (fields.size() > count) {
        refuse(Tr::tr("there are {} values, where at most {} are supported", fields.size(), count));
    }
}

void Card::allow(std::initializer_list<std::string_view> names) const {
    for (const auto& [name, given] : parameters) {
        if (std::ranges::count(names, name) == 0) {
            refuse(Tr::tr("the parameter {} of {} is not supported", asUtf8(name), title));
        }
    }
}

std::string Card::value(const std::string& name) const {
    const auto found = parameters.find(name);
    return found == parameters.end() ? "" : found->second;
}

std::string Card::needed(const std::string& name) const {
    if (value(name).empty()) {
        refuse(Tr::tr("{} needs the parameter {}", title, name));
    }
    return value(name);
}

void Card::allowOnly(const std::string& name,
                     std::initializer_list<std::string_view> values) const {
    if (parameters.contains(name) && std::ranges::count(values, normalised(value(name))) == 0) {
        refuse(Tr::tr("{} with {}{}{} is not supported", title, name,
                      value(name).empty() ? "" : "=", asUtf8(value(name))));
    }
}

const DataLine& Card::onlyLine() const {
    if (lines.size() != 1) {
        refuse(Tr::tr("{} has {} lines of data, where one is supported", title, lines.size()));
    }
    return lines.front();
}

std::vector<Card> readCards(const fs::path& path, std::vector<Comment>* comments) {
    CardReader reader;
    reader.read(path, nullptr);
    if (comments != nullptr) {
        *comments = std::move(reader.comments);
    }
    return std::move(reader.cards);
}

} // namespace diapason
