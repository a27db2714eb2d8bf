"""Run clang-tidy on every source file of a finished build, skipping those that passed unchanged.

A pass is remembered under a hash of the tool, its settings, the compile command and the content of
every file that the source includes. Paths are hashed relative to the checkout, so clones share it.
"""

import functools
import hashlib
import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

TIDY = "clang-tidy-19"
ROOT = Path(__file__).resolve().parent.parent
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "diapason" / "tidy"


def output_of(*command: str | Path) -> str:
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


@functools.cache
def digest(path: Path) -> bytes:
    return hashlib.sha256(path.read_bytes()).digest()


def included_files(build: Path) -> dict[Path, list[Path]]:
    """For each source, all that the compiler read for it, itself first."""
    included = {}
    for record in output_of("ninja", "-C", build, "-t", "deps").split("\n\n"):
        lines = [line.strip() for line in record.splitlines() if line.startswith(" ")]
        files = [Path(os.path.normpath(build / line)) for line in lines]
        if files:
            included[files[0]] = files
    return included


def main() -> int:
    build = Path(sys.argv[1]).resolve()
    included = included_files(build)
    version = output_of(TIDY, "--version")
    CACHE.mkdir(parents=True, exist_ok=True)

    def check(entry: dict[str, str]) -> bool:
        source = Path(entry["file"])
        key = hashlib.sha256((version + entry["command"].replace(str(ROOT), "")).encode())
        for path in [ROOT / ".clang-tidy", ROOT / "tests/.clang-tidy", *included[source]]:
            key.update(digest(path))
        passed = CACHE / key.hexdigest()
        if passed.exists():
            return True
        done = subprocess.run([TIDY, "--quiet", "-p", build, source], capture_output=True, text=True)
        if done.returncode != 0:
            print(done.stdout or done.stderr, flush=True)
            return False
        passed.touch()
        return True

    entries = json.loads((build / "compile_commands.json").read_text())
    ours = [entry for entry in entries if not Path(entry["file"]).is_relative_to(build)]
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        clean = sum(pool.map(check, ours))
    print(f"clang-tidy: {clean} of {len(ours)} files are clean")
    return 0 if ours and clean == len(ours) else 1


if __name__ == "__main__":
    sys.exit(main())
