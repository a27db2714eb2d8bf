#include "ui/inputs/editors.h"

#include "solver/model/data/quantities.h"
#include "ui/common/text.h"

#include <QKeyEvent>
#include <QSet>

namespace diapason {

LineEditor::LineEditor(const QString& text, const std::function<bool(const QString&)>& commit)
    : LineEditor(std::function<QString()>(), commit) {
    setText(m_committed = text);
    setCursorPosition(0);
}

LineEditor::LineEditor(std::function<QString()> shown, std::function<bool(const QString&)> commit)
    : QLineEdit(shown ? shown() : QString()), m_committed(text()) {
    setCursorPosition(0);
    connect(this, &QLineEdit::editingFinished, this,
            [this, shown = std::move(shown), commit = std::move(commit)] {
                if (const QString typed = text().trimmed();
                    text() != m_committed && commit(typed)) {
                    m_committed = shown ? shown() : typed;
                }
                setText(m_committed);
                setCursorPosition(0);
            });
}

void LineEditor::blank(const QString& placeholder) {
    setText(m_committed = "");
    setPlaceholderText(placeholder);
}

bool LineEditor::event(QEvent* event) {
    // With nothing typed, Undo and Redo belong to the document.
    if (event->type() == QEvent::ShortcutOverride && text() == m_committed) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo)) {
            return false;
        }
    }
    return QLineEdit::event(event);
}

ParagraphEditor::ParagraphEditor(const QString& text, std::function<void(const QString&)> commit)
    : QPlainTextEdit(text), m_commit(std::move(commit)) {
    setTabChangesFocus(true);
    setMinimumHeight(6 * fontMetrics().lineSpacing());
    document()->setModified(false);
}

void ParagraphEditor::focusOutEvent(QFocusEvent* event) {
    QPlainTextEdit::focusOutEvent(event);
    if (document()->isModified()) {
        document()->setModified(false);
        m_commit(toPlainText());
    }
}

ChoiceEditor::ChoiceEditor(const QStringList& choices, qsizetype current,
                           const std::function<void(int)>& commit) {
    setFocusPolicy(Qt::StrongFocus);
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    addItems(choices);
    setCurrentIndex(static_cast<int>(current));
    connect(this, &QComboBox::currentIndexChanged, this, commit);
}

void ChoiceEditor::wheelEvent(QWheelEvent* event) {
    event->ignore();
}

NamesEditor::NamesEditor(const QStringList& chosen, const QStringList& available,
                         const std::function<void(const QStringList&)>& commit) {
    constexpr int mostRows = 6;
    setUniformItemSizes(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    QStringList names = chosen + available;
    names.removeDuplicates();
    const QSet<QString> ticked(chosen.begin(), chosen.end());
    for (const QString& name : names) {
        (new QListWidgetItem(name == "*" ? tr("* (all)") : name, this))
            ->setCheckState(ticked.contains(name) ? Qt::Checked : Qt::Unchecked);
    }
    setFixedHeight(std::clamp(count(), 1, mostRows) *
                       std::max(sizeHintForRow(0), fontMetrics().height()) +
                   2 * frameWidth());
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(this, &QListWidget::itemChanged, this, [this, names, commit] {
        QStringList now;
        for (int row = 0; row < count(); ++row) {
            if (item(row)->checkState() == Qt::Checked) {
                now.append(names[row]);
            }
        }
        commit(now);
    });
}

QString textOf(const FieldValue& value, const ShownUnit& unit) {
    const auto editable = [&](double number) { return unit.editable(number); };
    return std::visit(
        Overloaded{[](std::monostate) { return QString(); }, editable,
                   [](bool on) { return on ? QObject::tr("yes") : QObject::tr("no"); },
                   [](const std::string& text) { return toQt(text); },
                   [](const Names& names) { return toQtList(names).join(", "); },
                   [&](const std::vector<double>& numbers) {
                       QStringList texts;
                       std::ranges::transform(numbers, std::back_inserter(texts), editable);
                       return texts.join(' ');
                   }},
        value);
}

std::optional<double> parseNumber(const QString& text, Quantity quantity, UnitSystem units) {
    return storedUnit(quantity, units).parse(text);
}

QString valueHint() {
    return QObject::tr("Takes units and arithmetic: 14 mm, 210 GPa, 0.783/10, 0,3");
}

} // namespace diapason
