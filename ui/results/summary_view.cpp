#include "ui/results/summary_view.h"

#include "ui/common/text.h"
#include "ui/common/words.h"

#include <QHeaderView>
#include <QRegularExpression>

namespace diapason {

SummaryView::SummaryView() {
    setObjectName("summary");
    setColumnCount(3);
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setAlternatingRowColors(true);
    setToolTip(tr("Click a value to go there"));
    const auto choose = [this](QTreeWidgetItem* item) {
        if (!item->isFirstColumnSpanned()) {
            Q_EMIT findingChosen(item->data(0, Qt::UserRole).toInt());
        }
    };
    connect(this, &QTreeWidget::itemClicked, this, choose);
    connect(this, &QTreeWidget::itemActivated, this, choose);
}

void SummaryView::setResult(const Result& result) {
    clear();
    QFont bold = font();
    bold.setBold(true);
    for (const Finding& finding : result.findings) {
        auto* item =
            new QTreeWidgetItem(this, cellsOf(finding, result.structure->project().heading.units));
        item->setData(0, Qt::UserRole, topLevelItemCount() - 1);
        item->setToolTip(2, "<p>" + item->text(2).toHtmlEscaped() + "</p>");
        item->setFont(1, finding.isKey ? bold : font());
    }
    for (int column = 0; column < 2; ++column) {
        resizeColumnToContents(column);
        setColumnWidth(column, columnWidth(column) + 16);
    }
    for (const std::string& warning : result.warnings) {
        auto* item = new QTreeWidgetItem(this, {capitalised(inWords(warning, result))});
        item->setIcon(0, icon("warning"));
        item->setToolTip(0, "<p>" + item->text(0).toHtmlEscaped() + "</p>");
        item->setFirstColumnSpanned(true);
    }
}

QString SummaryView::text() const {
    QString lines;
    for (int row = 0; row < topLevelItemCount(); ++row) {
        const QTreeWidgetItem& item = *topLevelItem(row);
        lines += QStringList{item.text(0), item.text(1), item.text(2)}.join('\t') + '\n';
    }
    return lines;
}

QStringList cellsOf(const Finding& finding, UnitSystem units) {
    // Names stand in a place without quotes, so only its known parts are rewritten.
    QStringList parts = toQt(finding.place).split(", ");
    if (static const QRegularExpression key("^(drift_[xy]|a[xyz]_total|[fm][xyz])$");
        key.match(parts.front()).hasMatch()) {
        parts.front() = columnTitle(parts.front().toStdString());
    }
    if (finding.when) {
        parts.back() = inWords(parts.back().toStdString());
    }
    return {translated(finding.title), shownUnit(finding.quantity, units).text(finding.value),
            finding.table.empty() && finding.quantity == Quantity::Percent ? inWords(finding.place)
                                                                           : parts.join(", ")};
}

} // namespace diapason
