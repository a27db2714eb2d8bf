#pragma once

// The input widgets of the property forms.

#include "solver/model/fields/field_values.h"
#include "ui/common/display_units.h"

#include <QComboBox>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>

#include <QCoreApplication>
#include <functional>
#include <optional>

namespace diapason {

/// Commits on Enter or on leaving. Text that `commit` refuses gives way to the last good text.
class LineEditor final : public QLineEdit {
public:
    LineEditor(const QString& text, const std::function<bool(const QString&)>& commit);
    /// `shown` gives the text, at first and after each commit.
    LineEditor(std::function<QString()> shown, std::function<bool(const QString&)> commit);
    void blank(const QString& placeholder);
    [[nodiscard]] QSize sizeHint() const override { return minimumSizeHint(); }

protected:
    bool event(QEvent* event) override;

private:
    QString m_committed;
};

/// Commits on leaving.
class ParagraphEditor final : public QPlainTextEdit {
public:
    ParagraphEditor(const QString& text, std::function<void(const QString&)> commit);

protected:
    void focusOutEvent(QFocusEvent* event) override;

private:
    std::function<void(const QString&)> m_commit;
};

/// Leaves the wheel to the form, so that scrolling never changes a value.
class ChoiceEditor final : public QComboBox {
public:
    ChoiceEditor(const QStringList& choices, qsizetype current,
                 const std::function<void(int)>& commit);

protected:
    void wheelEvent(QWheelEvent* event) override;
};

/// A list of names to tick, those already chosen first.
class NamesEditor final : public QListWidget {
    Q_DECLARE_TR_FUNCTIONS(NamesEditor)

public:
    NamesEditor(const QStringList& chosen, const QStringList& available,
                const std::function<void(const QStringList&)>& commit);
};

QString textOf(const FieldValue& value, const ShownUnit& unit = {});
/// What `evaluate` makes of it, if anything.
std::optional<double> parseNumber(const QString& text, Quantity quantity = Quantity::None,
                                  UnitSystem units = {});
/// What may be typed for a number.
QString valueHint();

} // namespace diapason
