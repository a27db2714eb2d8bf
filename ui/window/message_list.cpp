#include "ui/window/message_list.h"

#include "ui/text.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>

namespace diapason {

MessageList::MessageList(Document& document) : m_document(document) {
    setWordWrap(true);
    setTextElideMode(Qt::ElideNone);
    setResizeMode(Adjust);
    setSpacing(2);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    addAction(icon("copy"), tr("Copy all"), this, [this] {
        QStringList lines;
        for (int row = 0; row < count(); ++row) {
            lines.append(item(row)->text());
        }
        QApplication::clipboard()->setText(lines.join('\n'));
    });

    connect(&document, &Document::wasReset, this, &MessageList::clearLog);
    connect(&document, &Document::changed, this, &MessageList::showProblems);
    connect(&document, &Document::editRefused, this,
            [this](const QString& reason) { log(Severity::Warning, reason); });
    connect(&document, &Document::noted, this,
            [this](const QString& text) { log(Severity::Note, text); });
    const auto selectCulprit = [this](QListWidgetItem* chosen) {
        if (row(chosen) < m_problemRows) {
            m_document.select(
                m_document.problems()[static_cast<std::size_t>(row(chosen))].item.value_or(
                    ItemRef{}));
        }
    };
    connect(this, &QListWidget::itemClicked, this, selectCulprit);
    connect(this, &QListWidget::itemActivated, this, selectCulprit);
}

void MessageList::log(Severity severity, const QString& text) {
    static constexpr std::array icons{"note", "warning", "error"};
    addItem(new QListWidgetItem(icon(icons.at(static_cast<std::size_t>(severity))), text));
    if (m_problemRows == 0) {
        scrollToBottom();
    }
}

void MessageList::clearLog() {
    while (count() > m_problemRows) {
        delete takeItem(count() - 1);
    }
}

void MessageList::showProblems() {
    constexpr int mostRows = 1000;
    for (; m_problemRows > 0; --m_problemRows) {
        delete takeItem(0);
    }
    for (const Problem& problem : m_document.problems()) {
        if (m_problemRows < mostRows) {
            insertItem(m_problemRows++, new QListWidgetItem(icon("error"), toQt(problem.text())));
        }
    }
    if (m_problemRows > 0) {
        scrollToTop();
    }
}

} // namespace diapason
