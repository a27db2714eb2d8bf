#include "ui/results/compare_dialog.h"

#include "solver/results/comparison.h"
#include "ui/common/text.h"
#include "ui/inputs/csv_export.h"
#include "ui/inputs/dialogs.h"
#include "ui/results/table_view.h"
#include "ui/scene/drawing.h"

#include <QComboBox>
#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QPushButton>

namespace diapason {
namespace {

class MacModel final : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void show(std::shared_ptr<const Comparison> comparison) {
        beginResetModel();
        m_shown = std::move(comparison);
        endResetModel();
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_shown->mac.rows());
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_shown->mac.cols());
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override {
        return role == Qt::DisplayRole ? toQt(m_shown->labels[orientation == Qt::Vertical ? 0 : 1]
                                                             [static_cast<std::size_t>(section)])
                                       : QVariant();
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        const double value = m_shown->mac(index.row(), index.column());
        switch (role) {
        case Qt::DisplayRole:
            return value < 0.005 ? "" : QString::number(value, 'f', 2);
        case Qt::ToolTipRole:
            return QString::number(value);
        case Qt::BackgroundRole:
            return Legend{"", 0, 1}.colourAt(value);
        case Qt::ForegroundRole:
            return QColor(value > 0.55 ? Qt::black : Qt::white);
        case Qt::TextAlignmentRole:
            return Qt::AlignCenter;
        default:
            return {};
        }
    }

private:
    std::shared_ptr<const Comparison> m_shown = std::make_shared<Comparison>();
};

class CompareDialog final : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(CompareDialog)

public:
    CompareDialog(QWidget* parent, Document& document, const std::vector<KeptRun>& runs)
        : QDialog(parent), m_runs(runs) {
        setWindowTitle(tr("Compare two runs"));
        resize(1180, 480);
        auto* matrix = new QTableView;
        matrix->setObjectName("mac");
        matrix->setModel(m_mac);
        matrix->setTabKeyNavigation(false);
        matrix->horizontalHeader()->setDefaultSectionSize(fontMetrics().horizontalAdvance("0.000") +
                                                          6);
        m_shifts->setObjectName("shifts");
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        for (const QString& text : {tr("Export the shifts…"), tr("Export the matrix…")}) {
            const auto table = static_cast<std::size_t>(m_exports.size());
            m_exports.append(buttons->addButton(text, QDialogButtonBox::ActionRole));
            connect(m_exports.back(), &QPushButton::clicked, this, [this, table, &document] {
                exportCsv(this, document, m_shown->tables[table]);
            });
        }
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        auto* grid = new QGridLayout(this);
        grid->addLayout(chooser(0), 0, 0);
        grid->addLayout(chooser(1), 0, 1);
        grid->addWidget(new QLabel(tr("Each mode of A, and its like in B")), 1, 0);
        grid->addWidget(new QLabel(tr("MAC: 1 for the same shape. Rows are A, columns B.")), 1, 1);
        grid->addWidget(m_shifts, 2, 0);
        grid->addWidget(matrix, 2, 1);
        grid->addWidget(m_note, 3, 0, 1, 2);
        grid->addWidget(buttons, 4, 0, 1, 2);
        grid->setColumnStretch(0, 4);
        grid->setColumnStretch(1, 3);
        refresh();
    }

private:
    QLayout* chooser(std::size_t side) {
        QComboBox* box = m_sides.at(side) = new QComboBox;
        box->setObjectName(side == 0 ? "runA" : "runB");
        for (const KeptRun& run : m_runs) {
            box->addItem(run.title);
        }
        const auto earlier =
            std::find_if(m_runs.rbegin() + 1, m_runs.rend(), [&](const KeptRun& run) {
                return run.result->analysis == m_runs.back().result->analysis;
            });
        box->setCurrentIndex(side == 1 ? box->count() - 1
                             : earlier != m_runs.rend()
                                 ? static_cast<int>(m_runs.rend() - earlier) - 1
                                 : std::max(0, box->count() - 2));
        connect(box, &QComboBox::currentIndexChanged, this, &CompareDialog::refresh);
        auto* row = new QHBoxLayout;
        row->addWidget(new QLabel(side == 0 ? "A" : "B"));
        row->addWidget(box, 1);
        return row;
    }

    void refresh() {
        const auto run = [&](std::size_t side) {
            return m_runs[static_cast<std::size_t>(m_sides.at(side)->currentIndex())].result;
        };
        try {
            m_shown = std::make_shared<Comparison>(compare(*run(0), *run(1)));
            m_note->setText(
                run(0) == run(1)
                    ? tr("This is one run against itself. Change the model and run again to have "
                         "two.")
                    : tr("The shapes are compared at %L1 nodes.").arg(m_shown->commonNodes));
        } catch (const std::runtime_error& error) {
            m_shown = std::make_shared<Comparison>();
            m_note->setText(capitalised(toQt(error.what())));
        }
        m_shifts->setTable({m_shown, m_shown->tables.empty() ? nullptr : m_shown->tables.data()});
        m_mac->show(m_shown);
        for (QPushButton* button : m_exports) {
            button->setEnabled(!m_shown->tables.empty());
        }
    }

    std::vector<KeptRun> m_runs;
    std::shared_ptr<const Comparison> m_shown;
    std::array<QComboBox*, 2> m_sides{};
    QList<QPushButton*> m_exports;
    TableView* m_shifts = new TableView;
    MacModel* m_mac = new MacModel(this);
    QLabel* m_note = plainLabel();
};

} // namespace

void compareRuns(QWidget* parent, Document& document, const std::vector<KeptRun>& runs) {
    if (!runs.empty()) {
        CompareDialog(parent, document, runs).exec();
    }
}

} // namespace diapason
