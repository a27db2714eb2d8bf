#include "ui/section_editor/geometry_tables.h"

#include "solver/model/data/items.h"
#include "ui/common/text.h"
#include "ui/document/new_items.h"
#include "ui/inputs/editors.h"
#include "ui/section_editor/section_canvas.h"
#include "ui/section_editor/section_painter.h"

#include <QCoreApplication>
#include <QHeaderView>
#include <QStyledItemDelegate>
#include <QTabBar>
#include <QTableView>
#include <QVBoxLayout>

namespace diapason {
namespace {

using Entry = std::variant<double*, int*, std::string*>;

std::vector<Entry> cellsOf(Shape& shape, const Part& part) {
    if (part.kind == Part::Kind::Point) {
        auto& [y, z] = ringOf(std::get<Polygon>(shape), part.ring)[part.index];
        return {&y, &z};
    }
    if (part.kind == Part::Kind::Bar) {
        auto& [at, area, material] = std::get<FibreShape>(shape).bars[part.index];
        return {at.data(), &at[1], &area, &material};
    }
    auto& [y, z, divisions, material] = std::get<FibreShape>(shape).patches[part.index];
    return {y.data(), &y[1], z.data(), &z[1], divisions.data(), &divisions[1], &material};
}

/// Offers the materials as a list. Every other cell is plain text, which keeps all its digits.
class MaterialDelegate final : public QStyledItemDelegate {
public:
    MaterialDelegate(const Document& document, QObject* parent)
        : QStyledItemDelegate(parent), m_document(document) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override {
        if (!index.data(Qt::DecorationRole).isValid()) {
            return QStyledItemDelegate::createEditor(parent, option, index);
        }
        auto* box = new QComboBox(parent);
        box->addItem("");
        for (const Material& material : m_document.project().materials) {
            box->addItem(toQt(material.name));
        }
        connect(box, &QComboBox::activated, box, &QWidget::clearFocus);
        return box;
    }

private:
    const Document& m_document;
};

} // namespace

/// One list of a copy of the section: its patches, its bars, or one ring's points.
class GeometryModel final : public QAbstractTableModel {
    Q_DECLARE_TR_FUNCTIONS(GeometryModel)

public:
    GeometryModel(Document& document, QObject* parent)
        : QAbstractTableModel(parent), m_document(document) {}

    [[nodiscard]] Part partAt(int row) const {
        return {m_list.kind, static_cast<std::size_t>(row), m_list.ring};
    }

    void show(const Section& section, const Part& list) {
        int rows = 0;
        while (hasPart(section.shape, {list.kind, static_cast<std::size_t>(rows), list.ring})) {
            ++rows;
        }
        // A reset would lose the current cell at every edit.
        const bool sameCells = rows == m_rows && list == m_list;
        if (!sameCells) {
            beginResetModel();
        }
        m_section = section;
        m_list = list;
        m_rows = rows;
        if (!sameCells) {
            endResetModel();
        } else if (rows > 0) {
            Q_EMIT dataChanged(index(0, 0), index(rows - 1, columnCount({}) - 1));
        }
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : m_rows;
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(headers().size());
    }
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override {
        return QAbstractTableModel::flags(index) | Qt::ItemIsEditable;
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override {
        return role == Qt::DisplayRole && orientation == Qt::Horizontal
                   ? headers().value(section)
                   : QAbstractTableModel::headerData(section, orientation, role);
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        const Entry cell =
            cellsOf(m_section.shape, partAt(index.row()))[static_cast<std::size_t>(index.column())];
        if (const auto* material = std::get_if<std::string*>(&cell);
            material != nullptr && role == Qt::DecorationRole) {
            return colourOfMaterial(m_document.project().materials, **material);
        }
        if (role != Qt::DisplayRole && role != Qt::EditRole) {
            return {};
        }
        return std::visit(Overloaded{[role, unit = unitAt(index)](double* value) {
                                         return role == Qt::EditRole ? unit.editable(*value)
                                                                     : unit.figure(*value);
                                     },
                                     [](int* value) { return QString::number(*value); },
                                     [role](std::string* name) {
                                         return name->empty() && role == Qt::DisplayRole
                                                    ? tr("(member's)")
                                                    : toQt(*name);
                                     }},
                          cell);
    }

    bool setData(const QModelIndex& index, const QVariant& value, int /*role*/) override {
        Section section = m_section;
        const QString typed = value.toString().trimmed();
        if (typed == data(index, Qt::EditRole).toString()) {
            return false;
        }
        bool valid = true;
        std::visit(
            Overloaded{[&](double* number) {
                           const auto read = unitAt(index).parse(typed);
                           valid = read.has_value();
                           *number = read.value_or(0);
                       },
                       [&](int* count) { *count = typed.toInt(&valid); },
                       [&](std::string* name) { *name = typed.toStdString(); }},
            cellsOf(section.shape, partAt(index.row()))[static_cast<std::size_t>(index.column())]);
        if (!valid) {
            Q_EMIT m_document.editRefused(tr("%1 is unchanged: \"%2\" is not a number of that kind")
                                              .arg(headers()[index.column()], typed));
        }
        return valid && selectedSection(m_document) != nullptr &&
               m_document.replace(m_document.selection(), section);
    }

private:
    [[nodiscard]] ShownUnit unitAt(const QModelIndex& index) const {
        const bool isArea = m_list.kind == Part::Kind::Bar && index.column() == 2;
        return shownUnit(isArea ? Quantity::Area : Quantity::Length,
                         m_document.project().heading.units);
    }

    [[nodiscard]] QStringList headers() const {
        const auto with = [this](const QString& name, Quantity quantity = Quantity::Length) {
            return shownUnit(quantity, m_document.project().heading.units).after(name);
        };
        switch (m_list.kind) {
        case Part::Kind::Patch:
            return {with("y min"), "y max", "z min", "z max", "ny", "nz", tr("material")};
        case Part::Kind::Bar:
            return {with("y"), with("z"), with(tr("area"), Quantity::Area), tr("material")};
        case Part::Kind::Point:
            break;
        }
        return {with("y"), with("z")};
    }

    Document& m_document;
    mutable Section m_section; ///< Reading and writing share `cellsOf`.
    Part m_list;
    int m_rows = 0;
};

GeometryTables::GeometryTables(Document& document)
    : m_document(document), m_model(new GeometryModel(document, this)), m_tabs(new QTabBar),
      m_table(new QTableView) {
    m_table->setObjectName("geometry");
    m_table->setModel(m_model);
    m_table->setItemDelegate(new MaterialDelegate(document, this));
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_table->horizontalHeader()->setMinimumSectionSize(36);
    m_table->horizontalHeader()->setStretchLastSection(true);
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    m_tabs->setDrawBase(false);
    m_tabs->setExpanding(false);

    QToolButton* add = toolButton("add", tr("Row"), tr("Add a row"));
    QToolButton* remove = toolButton("delete", tr("Remove"), tr("Remove the current row"));
    add->setObjectName("addRow");
    remove->setObjectName("removeRow");

    auto* bar = new QHBoxLayout;
    bar->setContentsMargins(0, 0, 0, 0);
    bar->addWidget(m_tabs, 1);
    bar->addWidget(add);
    bar->addWidget(remove);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addLayout(bar);
    layout->addWidget(m_table);

    connect(m_tabs, &QTabBar::currentChanged, this, &GeometryTables::refresh);
    connect(add, &QToolButton::clicked, this, &GeometryTables::addRow);
    connect(remove, &QToolButton::clicked, this, &GeometryTables::removalWanted);
    connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& index) {
                if (index.isValid()) {
                    Q_EMIT partChosen(m_model->partAt(index.row()));
                }
            });
}

void GeometryTables::refresh() {
    const Section* section = selectedSection(m_document);
    const auto* polygon = section != nullptr ? std::get_if<Polygon>(&section->shape) : nullptr;
    QStringList titles;
    if (polygon != nullptr) {
        titles.append(tr("Outline"));
        for (std::size_t hole = 1; hole <= polygon->holes.size(); ++hole) {
            titles.append(tr("Hole %1").arg(hole));
        }
    } else if (section != nullptr && std::holds_alternative<FibreShape>(section->shape)) {
        titles = {tr("Patches"), tr("Bars")};
    }
    const QSignalBlocker blocker(m_tabs);
    while (m_tabs->count() > titles.size()) {
        m_tabs->removeTab(m_tabs->count() - 1);
    }
    for (int tab = 0; tab < titles.size(); ++tab) {
        m_tabs->setTabText(tab < m_tabs->count() ? tab : m_tabs->addTab(""), titles[tab]);
    }
    const auto tab = static_cast<std::size_t>(std::max(0, m_tabs->currentIndex()));
    m_model->show(section != nullptr ? *section : Section{},
                  polygon != nullptr ? Part{Part::Kind::Point, 0, tab}
                                     : Part{tab == 0 ? Part::Kind::Patch : Part::Kind::Bar});
    m_needed = !titles.isEmpty();
}

void GeometryTables::showPart(std::optional<Part> part) {
    if (!part) {
        m_table->setCurrentIndex({});
        return;
    }
    m_tabs->setCurrentIndex(part->kind == Part::Kind::Bar ? 1 : static_cast<int>(part->ring));
    m_table->setCurrentIndex(m_model->index(static_cast<int>(part->index),
                                            std::max(0, m_table->currentIndex().column())));
}

/// A patch on top of the last, a copy of the last bar, or a point halfway along the current edge.
void GeometryTables::addRow() {
    Section section = *selectedSection(m_document);
    Part part = m_model->partAt(m_model->rowCount({}));
    if (part.kind == Part::Kind::Point) {
        Points& ring = ringOf(std::get<Polygon>(section.shape), part.ring);
        part.index = m_table->currentIndex().isValid()
                         ? static_cast<std::size_t>(m_table->currentIndex().row()) + 1
                         : ring.size();
        const Vector2 middle = ring.empty() ? Vector2::Zero()
                                            : Vector2((toVector(ring[part.index - 1]) +
                                                       toVector(ring[part.index % ring.size()])) /
                                                      2);
        ring.insert(ring.begin() + static_cast<std::ptrdiff_t>(part.index),
                    {tidy(middle.x()), tidy(middle.y())});
    } else if (auto& [patches, bars] = std::get<FibreShape>(section.shape);
               part.kind == Part::Kind::Bar) {
        bars.push_back(bars.empty() ? Bar{} : bars.back());
    } else {
        Patch patch = patches.empty() ? Patch{} : patches.back();
        patch.z = {patch.z[1], tidy(2 * patch.z[1] - patch.z[0])};
        patches.push_back(patch);
    }
    m_document.replace(m_document.selection(), section);
    showPart(part);
}

} // namespace diapason
