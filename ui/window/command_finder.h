#pragma once

class QMenuBar;

namespace diapason {

/// Lists the commands of the menus that match what is typed, and runs the one chosen.
void findCommand(QMenuBar& menus);

} // namespace diapason
