#include "ui/results/table_model.h"

#include "ui/common/shown_table.h"
#include "ui/common/text.h"
#include "ui/common/words.h"

#include <QApplication>
#include <QCollator>

namespace diapason {

namespace {

/// How many characters follow the units' digit.
qsizetype tailOf(const QString& figure) {
    const qsizetype point = figure.indexOf(figure.contains('.') ? '.' : 'e');
    return point < 0 ? 0 : figure.size() - point;
}

} // namespace

QString TableModel::figureAt(const Column& cells, std::size_t row) const {
    const double value = cells.at(row);
    return value != 0 && m_digest->isNegligible(cells, row) ? "≈ 0" : figureOf(value);
}

/// Spaces as wide as a point and as a digit line the decimal points up.
QString TableModel::textAt(int index, std::size_t row) const {
    const Column& cells = column(index);
    if (cells.isText()) {
        return &cells == m_digest->quantities() ? columnTitle(*m_table, cells.text(row))
               : cells.name == "kind"           ? choiceTitle(cells.text(row))
                                                : toQt(cells.text(row));
    }
    QString text = figureAt(cells, row);
    const qsizetype missing =
        text.isEmpty() ? 0 : m_decimals[static_cast<std::size_t>(index)] - tailOf(text);
    if (missing > 0) {
        text += (text.contains('.') ? QChar(0x2007) : QChar(0x2008)) +
                QString(missing - 1, QChar(0x2007));
    }
    return text;
}

void TableModel::setTable(std::shared_ptr<const Table> table) {
    beginResetModel();
    m_table = std::move(table);
    m_shown = m_table ? std::make_unique<Table>(inShownUnits(m_table)) : nullptr;
    m_digest = m_table ? std::make_unique<TableDigest>(*m_shown) : nullptr;
    m_titles.clear();
    m_decimals.assign(static_cast<std::size_t>(columnCount({})), 0);
    for (int index = 0; index < columnCount({}); ++index) {
        m_titles.append(columnTitle(*m_table, column(index).header()));
        qsizetype& most = m_decimals[static_cast<std::size_t>(index)];
        for (std::size_t row = 0; row < m_table->rowCount() && !column(index).isText();
             row += m_table->rowCount() / 300 + 1) {
            most = std::max(most, tailOf(figureAt(column(index), row)));
        }
    }
    m_order.clear();
    m_totals.clear();
    endResetModel();
}

void TableModel::setFilter(const Filter& filter) {
    beginResetModel();
    m_order.clear();
    std::size_t row = 0;
    const std::size_t rows = m_table ? m_table->rowCount() : 0;
    for (; row < rows && m_order.size() < mostRows; ++row) {
        if (filter(row)) {
            m_order.push_back(row);
        }
    }
    m_isWhole = row == rows;
    endResetModel();
}

void TableModel::setTotals(bool shown, bool adds) {
    m_totals.clear();
    for (int index = 0; shown && m_isWhole && index < columnCount({}); ++index) {
        m_totals.append(totalsOf(column(index), adds));
    }
    if (columnCount({}) > 0) {
        Q_EMIT headerDataChanged(Qt::Horizontal, 0, columnCount({}) - 1);
    }
}

QString TableModel::totalsOf(const Column& cells, bool adds) const {
    const Column* quantities = m_digest->quantities();
    const bool mixesQuantities =
        quantities != nullptr && std::ranges::any_of(m_order, [&](std::size_t row) {
            return quantities->at(row) != quantities->at(m_order.front());
        });
    if (TableDigest::isKey(cells) || mixesQuantities) {
        return &cells == quantities && mixesQuantities
                   ? '\n' + QObject::tr("filter to one\nfor its extremes")
                   : "";
    }
    double low = std::nan("");
    double high = low;
    double sum = 0;
    for (const std::size_t row : m_order) {
        const double value = m_digest->isNegligible(cells, row) ? 0 : cells.at(row);
        low = std::fmin(low, value);
        high = std::fmax(high, value);
        sum += value;
    }
    if (std::isnan(low)) {
        return {};
    }
    QString text = QString("\nmin %1\nmax %2").arg(figureOf(low), figureOf(high));
    // Moments about different points do not add.
    if (cells.name.starts_with("mass_") || cells.name.starts_with("inertia_") ||
        (adds && (cells.name == "fx" || cells.name == "fy" || cells.name == "fz"))) {
        text +=
            QString("\nΣ %1").arg(figureOf(std::abs(sum) > 1e-10 * std::max(high, -low) ? sum : 0));
    }
    return text;
}

int TableModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_order.size());
}

int TableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() || !m_table ? 0 : static_cast<int>(m_table->columns().size());
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Horizontal && role == Qt::TextAlignmentRole) {
        return (Qt::AlignHCenter | (m_totals.isEmpty() ? Qt::AlignVCenter : Qt::AlignTop)).toInt();
    }
    if (orientation != Qt::Horizontal || section >= columnCount({})) {
        return {};
    }
    return role == Qt::DisplayRole ? QString(m_titles[section] + m_totals.value(section))
           : role == keyRole       ? toQt(column(section).header())
                                   : QVariant();
}

QVariant TableModel::data(const QModelIndex& index, int role) const {
    const Column& cells = column(index.column());
    const std::size_t row = m_order[static_cast<std::size_t>(index.row())];
    switch (role) {
    case Qt::DisplayRole:
        return textAt(index.column(), row);
    case Qt::ToolTipRole:
        return cells.isText() ? QVariant() : toQt(cells.text(row));
    case Qt::TextAlignmentRole:
        return (Qt::AlignVCenter | (cells.isText() ? Qt::AlignLeft : Qt::AlignRight)).toInt();
    case Qt::ForegroundRole:
        // Round-off is played down, so that the real values stand out.
        return m_digest->isNegligible(cells, row)
                   ? QApplication::palette().color(QPalette::Disabled, QPalette::Text)
                   : QVariant();
    default:
        return {};
    }
}

void TableModel::sort(int index, Qt::SortOrder direction) {
    if (index < 0 || index >= columnCount({}) || !m_isWhole) {
        return;
    }
    Q_EMIT layoutAboutToBeChanged();
    const std::vector<double> keys = sortKeys(column(index));
    const std::vector<std::size_t> before = m_order;
    const double sign = direction == Qt::AscendingOrder ? 1 : -1;
    std::ranges::stable_sort(m_order, {}, [&](std::size_t row) {
        return std::isnan(keys[row]) ? std::numeric_limits<double>::infinity() : sign * keys[row];
    });

    std::vector<int> places(m_table->rowCount());
    for (std::size_t place = 0; place < m_order.size(); ++place) {
        places[m_order[place]] = static_cast<int>(place);
    }
    for (const QModelIndex& held : persistentIndexList()) {
        changePersistentIndex(
            held, this->index(places[before[static_cast<std::size_t>(held.row())]], held.column()));
    }
    Q_EMIT layoutChanged();
}

// Names sort as people count: "N2" before "N10".
std::vector<double> TableModel::sortKeys(const Column& cells) const {
    std::vector<double> keys = m_table->values(cells.name);
    if (cells.isText()) {
        QCollator collator{QLocale(QLocale::English)};
        collator.setNumericMode(true);
        std::vector<std::pair<QString, std::size_t>> names;
        names.reserve(cells.labels.size());
        for (const std::string& label : cells.labels) {
            names.emplace_back(toQt(label), names.size());
        }
        std::ranges::sort(names,
                          [&](const auto& a, const auto& b) { return collator(a.first, b.first); });
        std::vector<double> ranks(names.size());
        for (std::size_t rank = 0; rank < names.size(); ++rank) {
            ranks[names[rank].second] = static_cast<double>(rank);
        }
        std::ranges::transform(keys, keys.begin(), [&](double label) {
            return std::isnan(label) ? label : ranks[static_cast<std::size_t>(label)];
        });
    }
    return keys;
}

} // namespace diapason
