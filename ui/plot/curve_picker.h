#pragma once

#include "ui/common/display_units.h"
#include "ui/document/runner.h"
#include "ui/plot/curves.h"

#include <QDialog>

class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QPushButton;

namespace diapason {

/// Asks for one curve of any transient result, or for a measurement.
class CurvePicker : public QDialog {
    Q_OBJECT

public:
    /// `results` are transient, and there is at least one; the first is offered first.
    CurvePicker(QWidget* parent, std::vector<SharedResult> results, Names measurements);

    [[nodiscard]] CurveSource source() const;

private:
    [[nodiscard]] const Result& chosenResult() const;
    [[nodiscard]] CurveSource::Kind kind() const;
    [[nodiscard]] ShownUnit unitAlong(std::size_t axis) const;
    void listItems();
    void listComponents();

    std::vector<SharedResult> m_results;
    Names m_measurements;
    QFormLayout* m_rows;
    QComboBox* m_kind;
    QComboBox* m_analysis;
    QComboBox* m_item;
    QComboBox* m_component;
    std::array<QLineEdit*, 3> m_place{};
    QLabel* m_hint;
    QPushButton* m_accept = nullptr;
};

} // namespace diapason
