#include "ui/window/message_list.h"

#include "solver/model/checks/cautions.h"
#include "ui/common/text.h"
#include "ui/common/words.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>

namespace diapason {

MessageList::MessageList(Document& document) : m_document(document) {
    setWordWrap(true);
    setTextElideMode(Qt::ElideNone);
    setResizeMode(Adjust);

    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    addAction(icon("copy"), tr("Copy all"), this, [this] {
        QStringList lines;
        for (int row = 0; row < count(); ++row) {
            lines.append((item(row)->text() + '\n' + item(row)->toolTip()).trimmed());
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
        if (row(chosen) < std::ssize(m_culprits)) {
            m_document.select(m_culprits[static_cast<std::size_t>(row(chosen))]);
        }
    };
    connect(this, &QListWidget::itemClicked, this, selectCulprit);
    connect(this, &QListWidget::itemActivated, this, selectCulprit);
}

void MessageList::log(Severity severity, const QString& text, const QString& check) {
    static constexpr std::array icons{"note", "warning", "error"};
    addItem(new QListWidgetItem(icon(icons.at(static_cast<std::size_t>(severity))), text));
    item(count() - 1)->setToolTip(check);
    if (m_culprits.empty()) {
        scrollToBottom();
    }
}

void MessageList::clearLog() {
    while (count() > std::ssize(m_culprits)) {
        delete takeItem(count() - 1);
    }
}

void MessageList::showProblems() {
    constexpr std::size_t mostRows = 1000;
    for (; !m_culprits.empty(); m_culprits.pop_back()) {
        delete takeItem(0);
    }
    const auto add = [&](const Problems& problems, std::string_view iconName) {
        for (const Problem& problem :
             std::span(problems).first(std::min(mostRows, problems.size()))) {
            insertItem(static_cast<int>(m_culprits.size()),
                       new QListWidgetItem(icon(iconName), inWords(problem, m_document.project())));
            m_culprits.push_back(problem.item.value_or(ItemRef{}));
        }
    };
    add(m_document.problems(), "error");
    add(cautionsOf(m_document.project()), "warning");
    if (!m_culprits.empty()) {
        scrollToTop();
    }
}

} // namespace diapason
