#pragma once

class QAction;
class QMenu;
class QToolBar;

namespace diapason {

class Document;
class ModelTree;

/// Undo, Redo, Add, Duplicate, Rename and Delete, in the menu, the tool bar and the tree's own
/// menu, which also offers `runOne` on an analysis.
void addEditActions(Document& document, ModelTree& tree, QMenu& menu, QToolBar& toolBar,
                    QAction* runOne);

} // namespace diapason
