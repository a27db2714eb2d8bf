#pragma once

#include "ui/document/document.h"

#include <set>

class QAction;

namespace diapason {

/// The members that the user has taken out of the views, by name, and the commands that do so.
class Visibility : public QObject {
    Q_OBJECT

public:
    Visibility(Document& document, QObject* parent);

    [[nodiscard]] const QList<QAction*>& actions() const { return m_actions; }
    /// Null if there are none.
    [[nodiscard]] std::shared_ptr<const std::set<std::string>> hidden() const { return m_hidden; }

    /// The members that are not hidden, and the nodes that are not only on hidden ones.
    [[nodiscard]] std::vector<ItemRef> shownItems() const;

Q_SIGNALS:
    void changed();

private:
    enum class Command { Hide, Isolate, IsolateLevels, ShowAll };

    void run(Command command);
    void enableActions();

    Document& m_document;
    QList<QAction*> m_actions; ///< In the order of Command.
    std::shared_ptr<const std::set<std::string>> m_hidden;
};

} // namespace diapason
