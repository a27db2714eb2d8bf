#include "ui/properties/mixed_values.h"

#include "ui/common/text.h"
#include "ui/inputs/editors.h"

#include <QCheckBox>

#include <set>

namespace diapason {
namespace {

FieldChanges valuesOf(const Item& item) {
    FieldChanges values;
    for (FieldEntry& entry : fieldsOf(item)) {
        values.emplace(entry.path, std::move(entry.value));
    }
    values.erase("name");
    return values;
}

/// Returns the input, or null if it cannot be blank.
QWidget* blankOut(QWidget& form, QString path) {
    const bool isPresence = path.endsWith('?');
    path.remove('?');
    const QString various = QObject::tr("various");
    if (auto* line =
            isPresence ? nullptr : dynamic_cast<LineEditor*>(form.findChild<QLineEdit*>(path))) {
        line->blank(various);
        return line;
    }
    if (auto* box = form.findChild<QCheckBox*>(path)) {
        box->setCheckState(Qt::PartiallyChecked);
        QObject::connect(box, &QCheckBox::pressed, box,
                         [box] { box->setTristate(box->checkState() == Qt::PartiallyChecked); });
        return box;
    }
    auto* choice = form.findChild<QComboBox*>(path);
    if (choice != nullptr) {
        const QSignalBlocker blocker(choice);
        choice->setPlaceholderText(various);
        choice->setCurrentIndex(-1);
    }
    return choice;
}

bool isBlank(const QWidget* input) {
    const auto* line = dynamic_cast<const LineEditor*>(input);
    const auto* box = qobject_cast<const QCheckBox*>(input);
    const auto* choice = qobject_cast<const QComboBox*>(input);
    return (line == nullptr || line->text().isEmpty()) &&
           (box == nullptr || box->checkState() == Qt::PartiallyChecked) &&
           (choice == nullptr || choice->currentIndex() < 0);
}

} // namespace

MixedValues::MixedValues(QWidget& form, const Item& shown, const std::vector<Item>& items) {
    const FieldChanges own = valuesOf(shown);
    std::set<std::string> differing;
    for (const Item& item : items) {
        for (const auto& [path, value] : valuesOf(item)) {
            if (const auto found = own.find(path); found != own.end() && found->second != value) {
                differing.insert(path);
            }
        }
    }
    for (const std::string& path : differing) {
        m_blank[path] = blankOut(form, toQt(path));
    }
}

FieldChanges MixedValues::takeChanges(const Item& before, const Item& after) {
    const FieldChanges old = valuesOf(before);
    FieldChanges changes = valuesOf(after);
    std::erase_if(changes, [&](const auto& entry) {
        if (const auto blank = m_blank.find(entry.first);
            blank != m_blank.end() && !isBlank(blank->second)) {
            m_blank.erase(blank);
            return false;
        }
        return old.contains(entry.first) && old.at(entry.first) == entry.second;
    });
    return changes;
}

} // namespace diapason
