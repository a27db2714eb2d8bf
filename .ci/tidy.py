"""Run clang-tidy on every unit of a finished build, skipping those that passed unchanged.

A pass is remembered under a hash of the tool, its settings, the compile command and the content of
every file that the unit includes. Paths are hashed relative to the checkout, so clones share it.
"""

import functools
import hashlib
import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

TIDY = "clang-tidy-19"
ROOT = Path(__file__).resolve().parent.parent
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "diapason" / "tidy"


@dataclass
class Unit:
    path: Path
    settings: Path
    passed: Path  # Exists if it has passed as it is now.


def output_of(*command: str | Path) -> str:
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


@functools.cache
def digest(path: Path) -> bytes:
    return hashlib.sha256(path.read_bytes().replace(bytes(ROOT), b"")).digest()


def included_files(build: Path) -> dict[Path, list[Path]]:
    """For each source, all that the compiler read for it, itself first."""
    included = {}
    for record in output_of("ninja", "-C", build, "-t", "deps").split("\n\n"):
        lines = [line.strip() for line in record.splitlines() if line.startswith(" ")]
        files = [Path(os.path.normpath(build / line)) for line in lines]
        if files:
            included[files[0]] = files
    return included


def units_of(build: Path) -> list[Unit]:
    """The unity groups and the sources outside them, the largest first, without what Qt generates."""
    included = included_files(build)
    version = output_of(TIDY, "--version")
    units = []
    for entry in json.loads((build / "compile_commands.json").read_text()):
        path = Path(entry["file"])
        if path.is_relative_to(build) and path.parent.name != "Unity":
            continue
        is_test = " -o tests/" in entry["command"]
        settings = ROOT / ("tests" if is_test else "") / ".clang-tidy"
        key = hashlib.sha256((version + entry["command"].replace(str(ROOT), "")).encode())
        for read in [ROOT / ".clang-tidy", settings, *included[path]]:
            key.update(digest(read))
        units.append(Unit(path, settings, CACHE / key.hexdigest()))
    return sorted(units, key=lambda unit: -len(included[unit.path]))


def is_clean(build: Path, unit: Unit) -> bool:
    if unit.passed.exists():
        return True
    command: list[str | Path] = [TIDY, "--quiet", f"--config-file={unit.settings}", "-p", build, unit.path]
    done = subprocess.run(command, capture_output=True, text=True)
    if done.returncode == 0:
        unit.passed.touch()
    else:
        print(done.stdout or done.stderr, flush=True)
    return done.returncode == 0


def main() -> int:
    build = Path(sys.argv[1]).resolve()
    CACHE.mkdir(parents=True, exist_ok=True)
    units = units_of(build)
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        clean = sum(pool.map(functools.partial(is_clean, build), units))
    print(f"clang-tidy: {clean} of {len(units)} units are clean")
    return 0 if units and clean == len(units) else 1


if __name__ == "__main__":
    sys.exit(main())
