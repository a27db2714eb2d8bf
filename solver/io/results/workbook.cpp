#include "solver/io/results/workbook.h"

#include "solver/core/translation.h"
#include "solver/io/text/child_process.h"
#include "solver/io/text/text_file.h"
#include "solver/io/text/words.h"

#include <fmt/core.h>
#include <xlsxwriter.h>

#include <clocale>
#include <fstream>
#include <sys/resource.h>
#include <utility>

namespace diapason {
namespace {

constexpr std::size_t rowsInASheet = 1'048'575;

struct Sheet {
    const Result* result;
    const Table* table;
    std::size_t firstRow;
    std::string name;
    bool streamed = true; ///< Through a file of its own, and not held in memory.

    [[nodiscard]] std::size_t rows() const {
        return std::min(rowsInASheet, table->rowCount() - firstRow);
    }
};

/// Whether it starts as _x0041_ does, which a workbook reads as the character of that code.
bool startsWithEscape(std::string_view text) {
    return text.size() >= 7 && text.starts_with("_x") && text[6] == '_' &&
           text.substr(2, 4).find_first_not_of("0123456789abcdefABCDEF") == std::string_view::npos;
}

/// Whether it starts with U+FFFE or U+FFFF, which XML forbids.
bool startsWithNonCharacter(std::string_view text) {
    return text.starts_with("\xEF\xBF\xBE") || text.starts_with("\xEF\xBF\xBF");
}

/// What reads back as `text`. The library itself escapes control characters.
std::string escaped(std::string_view text) {
    std::string result;
    while (!text.empty()) {
        if (startsWithNonCharacter(text)) {
            result += text[2] == '\xBE' ? "_xFFFE_" : "_xFFFF_";
            text.remove_prefix(3);
        } else {
            result += startsWithEscape(text) ? std::string_view("_x005F_") : text.substr(0, 1);
            text.remove_prefix(1);
        }
    }
    return result;
}

/// Excel allows 31 characters, and not all. The number keeps the names apart.
std::string sheetName(std::size_t number, const Result& result, const Table& table) {
    constexpr std::size_t longest = 31;
    const std::string first = fmt::format("{} ", number);
    std::string own =
        toUtf8(result.analysis.substr(
                   0, longest - std::min(longest, first.size() + table.name().size() + 1)),
               "UTF-8")
            .first;
    for (std::size_t place = 0; place < own.size(); ++place) {
        if (startsWithNonCharacter(std::string_view(own).substr(place))) {
            own.replace(place, 3, "_");
        }
    }
    std::ranges::replace_if(
        own,
        [](char c) {
            return static_cast<unsigned char>(c) < ' ' ||
                   std::string_view(R"([]:*?/\')").find(c) != std::string_view::npos;
        },
        '_');
    // There is no room to escape an escape.
    for (std::size_t place = 0; place < own.size(); ++place) {
        if (startsWithEscape(std::string_view(own).substr(place))) {
            own[place] = '-';
        }
    }
    return first + own + ' ' + table.name();
}

std::vector<Sheet> sheetsOf(const std::vector<const Result*>& results) {
    std::vector<Sheet> sheets;
    for (const Result* result : results) {
        for (const Table& table : result->tables) {
            for (std::size_t first = 0; first == 0 || first < table.rowCount();
                 first += rowsInASheet) {
                sheets.push_back(
                    {result, &table, first, sheetName(sheets.size() + 1, *result, table)});
            }
        }
    }
    return sheets;
}

/// A streamed sheet keeps its file open until the workbook closes, and a process may open only so
/// many. So the smallest are held in memory.
void limitOpenFiles(std::vector<Sheet>& sheets) {
    rlimit files{};
    getrlimit(RLIMIT_NOFILE, &files);
    std::vector<Sheet*> bySize(sheets.size());
    std::ranges::transform(sheets, bySize.begin(), [](Sheet& sheet) { return &sheet; });
    std::ranges::stable_sort(bySize, std::greater(), [](const Sheet* sheet) {
        return sheet->rows() * sheet->table->columns().size();
    });
    for (std::size_t place = files.rlim_cur / 4; place < bySize.size(); ++place) {
        bySize[place]->streamed = false;
    }
}

class Book {
public:
    explicit Book(const PrivateFolder& folder) : m_folder(folder.path().string()) {
        lxw_workbook_options options{};
        options.tmpdir = m_folder.data();
        m_book = workbook_new_opt(path().c_str(), &options);
        check(m_book != nullptr ? LXW_NO_ERROR : LXW_ERROR_MEMORY_MALLOC_FAILED);
        m_bold = workbook_add_format(m_book);
        format_set_bold(m_bold);
    }
    Book(const Book&) = delete;
    Book& operator=(const Book&) = delete;
    ~Book() {
        if (m_book != nullptr) {
            workbook_close(m_book);
        }
    }

    [[nodiscard]] std::string path() const { return m_folder + "/book.xlsx"; }
    void close() { check(workbook_close(std::exchange(m_book, nullptr))); }

    void startSheet(const std::string& name, const Names& header, bool streamed) {
        // Each sheet takes this option as it is added.
        m_book->options.constant_memory = streamed ? LXW_TRUE : LXW_FALSE;
        m_sheet = workbook_add_worksheet(m_book, name.c_str());
        check(m_sheet != nullptr ? LXW_NO_ERROR : LXW_ERROR_PARAMETER_VALIDATION);
        worksheet_freeze_panes(m_sheet, 1, 0);
        worksheet_set_column(m_sheet, 0, static_cast<lxw_col_t>(header.size() - 1),
                             name == "Contents" || name == "Summary" ? 36 : 20, nullptr);
        for (std::size_t column = 0; column < header.size(); ++column) {
            write(0, column, header[column], m_bold);
        }
    }

    void write(std::size_t row, std::size_t column, const std::string& text,
               lxw_format* format = nullptr) {
        check(worksheet_write_string(m_sheet, static_cast<lxw_row_t>(row),
                                     static_cast<lxw_col_t>(column), escaped(text).c_str(),
                                     format));
    }

    void write(std::size_t row, std::size_t column, double value) {
        if (!std::isnan(value)) {
            check(worksheet_write_number(m_sheet, static_cast<lxw_row_t>(row),
                                         static_cast<lxw_col_t>(column), value, nullptr));
        }
    }

private:
    static void check(lxw_error error) {
        if (error != LXW_NO_ERROR) {
            throw FileError(Tr::tr("cannot write the workbook: {}", lxw_strerror(error)));
        }
    }

    std::string m_folder;
    lxw_workbook* m_book = nullptr;
    lxw_worksheet* m_sheet = nullptr;
    lxw_format* m_bold = nullptr;
};

void writeSheet(Book& book, const Sheet& sheet, const Progress& progress) {
    const std::vector<Column>& columns = sheet.table->columns();
    Names header(columns.size());
    std::ranges::transform(columns, header.begin(), &Column::header);
    book.startSheet(sheet.name, header, sheet.streamed);
    const std::size_t rows = sheet.rows();
    for (std::size_t row = 0; row < rows; ++row) {
        progress.report(row, rows);
        for (std::size_t column = 0; column < columns.size(); ++column) {
            const Column& cells = columns[column];
            cells.isText() ? book.write(row + 1, column, cells.text(sheet.firstRow + row))
                           : book.write(row + 1, column, cells.at(sheet.firstRow + row));
        }
    }
}

/// It comes last, so that a table's sheet keeps its number.
void writeSummary(Book& book, const std::vector<const Result*>& results) {
    book.startSheet("Summary", {"analysis", "quantity", "value", "unit", "where"}, true);
    std::size_t row = 0;
    for (const Result* result : results) {
        for (const Finding& finding : result->findings) {
            book.write(++row, 0, result->analysis);
            book.write(row, 1, std::string(Tr::shown(finding.title)));
            book.write(row, 2, finding.value);
            book.write(
                row, 3,
                std::string(unitOf(finding.quantity, result->structure->project().heading.units)));
            book.write(row, 4, finding.place);
        }
    }
}

/// The library prints numbers through the C locale, which Qt sets from the environment.
class PlainNumbers {
public:
    PlainNumbers() : m_plain(newlocale(LC_ALL_MASK, "C", nullptr)), m_before(uselocale(m_plain)) {}
    PlainNumbers(const PlainNumbers&) = delete;
    PlainNumbers& operator=(const PlainNumbers&) = delete;
    ~PlainNumbers() {
        uselocale(m_before);
        freelocale(m_plain);
    }

private:
    locale_t m_plain;
    locale_t m_before;
};

} // namespace

void writeWorkbook(const std::filesystem::path& path, const std::vector<const Result*>& results,
                   const Progress& progress) {
    const PlainNumbers plain;
    const PrivateFolder folder;
    std::vector<Sheet> sheets = sheetsOf(results);
    limitOpenFiles(sheets);
    Book book(folder);
    book.startSheet("Contents", {"sheet", "analysis", "table", "summary"}, true);
    std::size_t row = 0;
    for (const Sheet& sheet : sheets) {
        ++row;
        std::size_t column = 0;
        const InEnglish untranslated;
        for (const std::string& text :
             {sheet.name, sheet.result->analysis, sheet.table->name(), sheet.result->summary()}) {
            book.write(row, column++, text);
        }
    }
    const double share = 0.9 / static_cast<double>(sheets.size());
    for (std::size_t index = 0; index < sheets.size(); ++index) {
        writeSheet(book, sheets[index],
                   progress.part(share * static_cast<double>(index),
                                 share * static_cast<double>(index + 1)));
    }
    writeSummary(book, results);
    book.close();
    std::ifstream made(book.path(), std::ios::binary);
    streamFileAtomically(
        path,
        [&] {
            std::string piece(1 << 20, '\0');
            piece.resize(
                static_cast<std::size_t>(made.read(piece.data(), std::ssize(piece)).gcount()));
            return piece;
        },
        Durability::Buffered);
}

} // namespace diapason
