#include "ui/results/table_model.h"

#include "ui/common/text.h"

#include <QApplication>
#include <QCollator>

namespace diapason {

void TableModel::setTable(std::shared_ptr<const Table> table) {
    beginResetModel();
    m_table = std::move(table);
    m_digest = m_table ? std::make_unique<TableDigest>(*m_table) : nullptr;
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
    QString text = QString("\nmin %1\nmax %2").arg(low, 0, 'g', 6).arg(high, 0, 'g', 6);
    // Moments about different points do not add.
    if (cells.name.starts_with("mass_") || cells.name.starts_with("inertia_") ||
        (adds && (cells.name == "fx" || cells.name == "fy" || cells.name == "fz"))) {
        text += QString("\nΣ %1").arg(std::abs(sum) > 1e-10 * std::max(high, -low) ? sum : 0, 0,
                                      'g', 6);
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
    return role == Qt::DisplayRole && orientation == Qt::Horizontal && section < columnCount({})
               ? QString(toQt(column(section).header()) + m_totals.value(section))
               : QVariant();
}

QVariant TableModel::data(const QModelIndex& index, int role) const {
    const Column& cells = column(index.column());
    const std::size_t row = m_order[static_cast<std::size_t>(index.row())];
    switch (role) {
    case Qt::DisplayRole:
        if (const double value = cells.at(row); !cells.isText() && !std::isnan(value)) {
            return value != 0 && m_digest->isNegligible(cells, row)
                       ? "≈ 0"
                       : QString::number(value, 'g', 6);
        }
        return toQt(cells.text(row));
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
