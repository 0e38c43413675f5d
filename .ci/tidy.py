"""tidy.py BUILD FILE...: runs clang-tidy on each file, as the build compiles it.

A file that several programs share is checked once, and one that the build does not know fails.
"""
import json
import os
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path


def read_commands(build: Path) -> dict[Path, dict[str, str]]:
    entries = json.loads((build / "compile_commands.json").read_text(encoding="utf-8"))
    return {Path(entry["file"]).resolve(): entry for entry in entries}


def is_clean(database: str, file: Path) -> bool:
    result = subprocess.run(["clang-tidy", "--quiet", "-p", database, str(file)],
                            capture_output=True, encoding="utf-8", errors="replace")
    if result.returncode != 0:
        print(result.stdout or result.stderr, end="", flush=True)
    return result.returncode == 0


def main(build: Path, files: list[Path]) -> int:
    commands = read_commands(build)
    unknown = [file for file in files if file not in commands]
    for file in unknown:
        print(f"{file}: no target compiles this file")

    # C++ takes longest, so it goes first.
    known = sorted((file for file in files if file in commands), key=lambda f: f.suffix != ".cpp")
    with tempfile.TemporaryDirectory() as database, ThreadPoolExecutor(os.cpu_count()) as pool:
        Path(database, "compile_commands.json").write_text(json.dumps(list(commands.values())))
        clean = sum(pool.map(partial(is_clean, database), known))
    print(f"clang-tidy: {clean} of {len(files)} files are clean")
    return 0 if clean == len(files) else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), [Path(name).resolve() for name in sys.argv[2:]]))
