#include "solver/model/fields/field_values.h"

#include "solver/core/limits.h"
#include "solver/core/translation.h"
#include "solver/model/data/problem.h"

#include <cmath>
#include <utility>

namespace diapason {
namespace {

using Kind = FieldEntry::Kind;

/// Sets each field that has a change, then lists it.
class Walker final : public FieldVisitor {
public:
    explicit Walker(const FieldChanges& changes) : m_changes(changes) {}

    std::vector<FieldEntry> entries;

    void text(const Field& field, std::string& value, bool /*multiline*/) override {
        exchange(field, "", value);
    }
    void flag(const Field& field, bool& value) override { exchange(field, "", value); }
    void numberList(const Field& field, std::vector<double>& values) override {
        exchange(field, "", values);
    }

    void numbers(const Field& field, std::span<double> values) override {
        for (std::size_t part = 0; part < values.size(); ++part) {
            exchange(field, partOf(field, part), values[part]).kind = Kind::Number;
        }
    }

    void counts(const Field& field, std::span<int> values, int /*most*/) override {
        for (std::size_t part = 0; part < values.size(); ++part) {
            double number = values[part];
            exchange(field, partOf(field, part), number).kind = Kind::Count;
            values[part] = static_cast<int>(std::lround(std::clamp(number, -1e9, 1e9)));
        }
    }

    void countList(const Field& field, std::vector<int>& values) override {
        std::vector<double> numbers(values.begin(), values.end());
        exchange(field, "", numbers);
        values.assign(numbers.begin(), numbers.end());
    }

    void optionalNumber(const Field& field, std::optional<double>& value) override {
        const std::string path = fieldPath(m_path, field.key);
        if (const auto change = m_changes.find(path); change != m_changes.end()) {
            const double* number = std::get_if<double>(&change->second);
            value = number != nullptr ? std::optional(*number) : std::nullopt;
        }
        entries.push_back({path, field, value ? FieldValue(*value) : FieldValue(), Kind::Number});
    }

    void place(const Field& field, SectionPlace& value) override {
        const std::array<std::string_view, 3> names{field.absent, Tr::noop("at the centroid"),
                                                    Tr::noop("at a point")};
        choice(field, names, value.index(),
               [&value](std::size_t index) { emplaceAlternative(value, index); });
        if (auto* point = std::get_if<Point2>(&value)) {
            numbers(field, *point);
        }
    }

    void motions(const Field& field, MotionSet& value) override {
        for (std::size_t motion = 0; motion < value.size(); ++motion) {
            bool held = value[motion];
            exchange(field, '.' + std::string(motionNames[motion]), held);
            value[motion] = held;
        }
    }

    void reference(const Field& field, std::string& name, Target target) override {
        refer(exchange(field, "", name), target);
    }
    void references(const Field& field, Names& names, Target target) override {
        refer(exchange(field, "", names), target);
    }

    bool choice(const Field& field, std::span<const std::string_view> names, std::size_t current,
                const std::function<void(std::size_t)>& set) override {
        std::string name(names[current]);
        FieldEntry& entry = exchange(field, "", name);
        entry.kind = Kind::Choice;
        entry.choices.assign(names.begin(), names.end());
        if (const auto chosen = std::ranges::find(names, name);
            chosen != names.end() && name != names[current]) {
            set(static_cast<std::size_t>(chosen - names.begin()));
        }
        return true;
    }

    void present(const Field& field, bool current, const std::function<void(bool)>& set) override {
        bool wanted = current;
        exchange(field, "?", wanted);
        if (wanted != current) {
            set(wanted);
        }
    }

    void group(const Field& field, const std::function<void()>& body) override {
        within(std::string(field.key), body);
    }

    void list(const Field& field, const ListAccess& list) override {
        auto wanted = static_cast<double>(list.size);
        exchange(field, "#", wanted);
        const auto size = static_cast<std::size_t>(
            std::clamp(wanted, 0.0, static_cast<double>(limits::elements)));
        list.resize(size);
        for (std::size_t index = 0; index < size; ++index) {
            within(entryPath(field.key, index), [&] { list.describeEntry(index); });
        }
    }

private:
    static std::string partOf(const Field& field, std::size_t part) {
        return field.parts.at(part).empty() ? "" : '.' + std::string(field.parts.at(part));
    }

    static void refer(FieldEntry& entry, Target target) {
        entry.kind = Kind::Reference;
        entry.target = target;
    }

    template <class T>
    FieldEntry& exchange(const Field& field, const std::string& suffix, T& value) {
        const std::string path = fieldPath(m_path, field.key) + suffix;
        if (const auto change = m_changes.find(path);
            change != m_changes.end() && std::holds_alternative<T>(change->second)) {
            value = std::get<T>(change->second);
        }
        return entries.emplace_back(FieldEntry{path, field, value});
    }

    void within(const std::string& key, const std::function<void()>& body) {
        const std::string outer = std::exchange(m_path, fieldPath(m_path, key));
        body();
        m_path = outer;
    }

    const FieldChanges& m_changes;
    std::string m_path;
};

} // namespace

std::vector<FieldEntry> fieldsOf(Item item) {
    const FieldChanges none;
    Walker walker(none);
    describe(walker, item);
    return std::move(walker.entries);
}

void setFields(Item& item, const FieldChanges& changes) {
    Walker walker(changes);
    describe(walker, item);
}

std::optional<FieldEntry> fieldAt(const Item& item, const std::string& path) {
    const std::vector<FieldEntry> entries = fieldsOf(item);
    const auto found = std::ranges::find(entries, path, &FieldEntry::path);
    return found == entries.end() ? std::nullopt : std::optional(*found);
}

} // namespace diapason
