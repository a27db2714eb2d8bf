#include "solver/io/project/inline_mesh.h"
#include "solver/io/project/json_layout.h"
#include "solver/io/project/project_file.h"
#include "solver/model/fields/fields.h"

#include <nlohmann/json.hpp>

#include <algorithm>

#include <utility>

namespace diapason {
namespace {

using Json = nlohmann::ordered_json;

/// Leaves out optional fields that are zero or empty.
class Writer final : public FieldVisitor {
public:
    Json write(Item item) {
        return object([&] { describe(*this, item); });
    }

    void text(const Field& field, std::string& value, bool /*multiline*/) override {
        put(field, value, value.empty());
    }

    void numbers(const Field& field, std::span<double> values) override {
        put(field, bareOrList(values),
            std::ranges::all_of(values, [](double v) { return v == 0; }));
    }

    void counts(const Field& field, std::span<int> values, int /*most*/) override {
        put(field, bareOrList(values), false);
    }

    void optionalNumber(const Field& field, std::optional<double>& value) override {
        put(field, value.value_or(0), !value);
    }

    void numberList(const Field& field, std::vector<double>& values) override {
        put(field, bareOrList(std::span(values)), values.empty());
    }

    void countList(const Field& field, std::vector<int>& values) override {
        put(field, values, values.empty());
    }

    void mesh(InlineMesh& mesh) override { writeInlineMesh(mesh, m_object); }

    void curve(const Field& field, Points& points) override { put(field, points, points.empty()); }

    void outline(const Field& field, Points& points) override { curve(field, points); }

    void outlines(const Field& field, std::vector<Points>& rings) override {
        put(field, rings, rings.empty());
    }

    void flag(const Field& field, bool& value) override {
        put(field, value, value == (field.absent == "yes"));
    }

    void place(const Field& field, SectionPlace& value) override {
        const auto* point = std::get_if<Point2>(&value);
        put(field, point != nullptr ? Json(*point) : Json("centroid"),
            std::holds_alternative<std::monostate>(value));
    }

    void motions(const Field& field, MotionSet& value) override {
        Json names = Json::array();
        for (std::size_t motion = 0; motion < value.size(); ++motion) {
            if (value[motion]) {
                names.push_back(motionNames[motion]);
            }
        }
        put(field, value.all() ? Json("all") : names, value.none());
    }

    void reference(const Field& field, std::string& name, Target /*target*/) override {
        text(field, name, false);
    }

    void references(const Field& field, Names& names, Target target) override {
        put(field, target.selection ? bareOrList(std::span(names)) : Json(names), false);
    }

    bool choice(const Field& field, std::span<const std::string_view> names, std::size_t current,
                const std::function<void(std::size_t)>& /*set*/) override {
        put(field, names[current], false);
        return true;
    }

    void present(const Field& field, bool current,
                 const std::function<void(bool)>& /*set*/) override {
        if (current) {
            m_object[std::string(field.key)] = nullptr;
        }
    }

    void group(const Field& field, const std::function<void()>& body) override {
        const Json value = object(body);
        put(field, value, value.empty());
    }

    void list(const Field& field, const ListAccess& list) override {
        Json entries = Json::array();
        for (std::size_t index = 0; index < list.size; ++index) {
            entries.push_back(object([&] { list.describeEntry(index); }));
        }
        put(field, entries, list.size == 0);
    }

private:
    template <class T>
    static Json bareOrList(std::span<T> values) {
        return values.size() == 1 ? Json(values[0])
                                  : Json(std::vector<T>(values.begin(), values.end()));
    }

    Json object(const std::function<void()>& body) {
        Json outer = std::exchange(m_object, Json::object());
        body();
        return std::exchange(m_object, std::move(outer));
    }

    /// A key that `present` reserved is written even when blank.
    void put(const Field& field, const Json& value, bool blank) {
        const std::string key(field.key);
        if (!blank || field.required() || m_object.contains(key)) {
            m_object[key] = value;
        }
    }

    Json m_object;
};

} // namespace

std::string formatProject(const Project& project) {
    Writer writer;
    Json root{{"format", formatName}, {"version", formatVersion}};
    root.update(writer.write(project.heading));
    for (const ListInfo& list : projectLists) {
        for (std::size_t index = 0; index < itemCount(project, list.kind); ++index) {
            root[std::string(list.key)].push_back(
                writer.write(itemAt(project, {list.kind, index})));
        }
    }
    return layOut(root) + "\n";
}

} // namespace diapason
