"""Check the includes between folders: they form no cycle, and the generic code names no family of elements."""

import graphlib
import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
# Sources under the first folder include nothing that matches the pattern.
FORBIDDEN = {
    "solver": r"ui/|app/",
    "solver/assembly": r"solver/elements/(?!registry/)\w+/",
    "solver/analyses": r"solver/elements/\w+/",
}


def includes() -> list[tuple[Path, Path]]:
    """Each source with each of the project's headers that it includes."""
    return [
        (path.relative_to(ROOT), Path(header))
        for area in ("app", "solver", "ui")
        for path in sorted((ROOT / area).rglob("*"))
        if path.suffix in (".h", ".cpp")
        for header in re.findall(r'^#include "(.*)"', path.read_text(), re.M)
    ]


def cycle_in(pairs: list[tuple[Path, Path]], depth: int) -> list[str]:
    """The includes around one cycle, if there is any. Deeper folders count as their ancestor at `depth`."""
    edges: dict[tuple[str, ...], dict[tuple[str, ...], str]] = {}
    for source, header in pairs:
        own, other = source.parent.parts[:depth], header.parent.parts[:depth]
        if own != other:
            edges.setdefault(own, {})[other] = f"cycle: {source} includes {header}"
    try:
        graphlib.TopologicalSorter(edges).prepare()
    except graphlib.CycleError as error:
        folders = error.args[1]
        return [edges[user][used] for used, user in zip(folders, folders[1:])]
    return []


def main() -> int:
    pairs = includes()
    faults = cycle_in(pairs, 2) or cycle_in(pairs, 3)
    faults += [
        f"{source} may not include {header}"
        for source, header in pairs
        for folder, pattern in FORBIDDEN.items()
        if source.is_relative_to(folder) and re.match(pattern, str(header))
    ]
    print("\n".join(faults) or f"layers: {len(pairs)} includes, with no cycle between folders")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
