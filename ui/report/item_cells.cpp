#include "ui/report/item_cells.h"

#include "solver/model/data/quantities.h"
#include "solver/model/fields/fields.h"
#include "ui/common/text.h"
#include "ui/common/words.h"
#include "ui/inputs/editors.h"

#include <QScopedValueRollback>

namespace diapason {
namespace {

class CellGatherer final : public FieldVisitor {
public:
    CellGatherer(const Project& project, const Item& item)
        : m_project(project), m_item(item), m_kind(kindOf(item)), m_units(project.heading.units) {}

    ItemCells cells;

    void text(const Field& field, std::string& value, bool /*multiline*/) override {
        add(field, field.key == "name" ? "" : toQt(value));
    }
    void numbers(const Field& field, std::span<double> values) override {
        if (field.required() ||
            std::ranges::any_of(values, [](double value) { return value != 0; })) {
            add(field, joined(field, values));
        }
    }
    void counts(const Field& field, std::span<int> values, int /*most*/) override {
        add(field, joined(field, values));
    }
    void optionalNumber(const Field& field, std::optional<double>& value) override {
        add(field, value ? joined(field, std::array{*value}) : "");
    }
    void numberList(const Field& field, std::vector<double>& values) override {
        add(field, joined(field, values));
    }
    void countList(const Field& field, std::vector<int>& values) override {
        add(field, joined(field, values));
    }
    Quantity quantityFrom(const std::function<Quantity(const Project&)>& find) override {
        return find(m_project);
    }
    void oneOf(const Field& field, std::string& value,
               const std::function<Names(const Project&)>& /*options*/) override {
        add(field, optionTitle(m_project, m_item, field, value));
    }
    void curve(const Field& field, Points& points) override {
        add({.label = field.label}, QString::number(points.size()));
    }
    void outline(const Field& field, Points& points) override {
        add({.label = field.label}, QObject::tr("%L1 points").arg(points.size()));
    }
    void flag(const Field& field, bool& value) override {
        add(field, value && field.key != "verify" ? QObject::tr("yes") : "");
    }
    void place(const Field& field, SectionPlace& value) override {
        const auto* point = std::get_if<Point2>(&value);
        add(field, point != nullptr                            ? joined(field, *point)
                   : std::holds_alternative<AtCentroid>(value) ? QObject::tr("the centroid")
                                                               : "");
    }
    void motions(const Field& field, MotionSet& value) override {
        QStringList names;
        for (std::size_t motion = 0; motion < value.size(); ++motion) {
            names += value[motion] ? QStringList{toQt(motionNames.at(motion))} : QStringList{};
        }
        add(field, names.join(' '));
    }
    void reference(const Field& field, std::string& name, Target /*target*/) override {
        add(field, toQt(name));
    }
    void references(const Field& field, Names& names, Target /*target*/) override {
        add(field, names == Names{std::string(everything)} ? translated("All")
                                                           : shortened(toQtList(names)));
    }
    bool choice(const Field& field, std::span<const std::string_view> names, std::size_t current,
                const std::function<void(std::size_t)>& /*set*/) override {
        add(field, choiceTitle(names[current]));
        return true;
    }
    void group(const Field& field, const std::function<void()>& body) override {
        const QScopedValueRollback inner(m_prefix, translated(field.label) + ": ");
        body();
    }
    void list(const Field& /*field*/, const ListAccess& list) override {
        for (std::size_t index = 0; index < list.size; ++index) {
            CellRow entry;
            const QScopedValueRollback inner(m_row, &entry);
            const QScopedValueRollback prefix(m_prefix, QString());
            list.describeEntry(index);
            cells.entries.append(entry);
        }
    }

private:
    static QString shortened(const QStringList& texts) {
        constexpr qsizetype most = 24;
        return texts.mid(0, most).join(", ") +
               (texts.size() > most ? QObject::tr(", and %L1 more").arg(texts.size() - most) : "");
    }

    template <class Values>
    [[nodiscard]] QString joined(const Field& field, const Values& values) const {
        QStringList texts;
        std::ranges::transform(values, std::back_inserter(texts),
                               [unit = shownUnit(field, m_kind, m_units)](double value) {
                                   return numberText(rounded(unit.factor * value, 7));
                               });
        return shortened(texts);
    }

    void add(const Field& field, const QString& text) {
        if (!text.isEmpty()) {
            m_row->append({m_prefix + translated(field.label), text,
                           shownUnit(field, m_kind, m_units).symbol});
        }
    }

    const Project& m_project;
    const Item& m_item;
    ItemKind m_kind;
    UnitSystem m_units;
    CellRow* m_row = &cells.own;
    QString m_prefix;
};

} // namespace

ItemCells cellsOf(Item item, const Project& project) {
    CellGatherer gatherer(project, item);
    describe(gatherer, item);
    return gatherer.cells;
}

QList<std::pair<QString, QString>> factsOf(const CellRow& row) {
    QList<std::pair<QString, QString>> facts;
    for (const ItemCell& cell : row) {
        facts.emplace_back(cell.label, cell.value());
    }
    return facts;
}

QList<QStringList> tabulated(const QList<CellRow>& rows) {
    QStringList headers;
    for (const CellRow& row : rows) {
        qsizetype next = 0;
        for (const ItemCell& cell : row) {
            if (!headers.contains(cell.header())) {
                headers.insert(next, cell.header());
            }
            next = std::max(next, headers.indexOf(cell.header()) + 1);
        }
    }
    QList<QStringList> table{headers};
    for (const CellRow& row : rows) {
        QStringList& texts = table.emplace_back(headers.size());
        for (const ItemCell& cell : row) {
            texts[headers.indexOf(cell.header())] = cell.text;
        }
    }
    return table;
}

} // namespace diapason
