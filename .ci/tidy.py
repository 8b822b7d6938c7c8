"""Runs clang-tidy on every source file, except those whose inputs are the same as when they last passed.

usage: tidy.py BUILD_FOLDER [FILE ...]

The folder must hold a finished Ninja build, which knows the headers that each file reads.
"""
import functools
import hashlib
import json
import os
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

TIDY = "clang-tidy-22"
ROOT = Path(__file__).resolve().parent.parent


@dataclass
class Unit:
    source: Path
    output: str
    flags: list[str]


def unit_of(entry: dict[str, str]) -> Unit:
    """Keeps the flags that say what the code means. Clang knows neither GCC's warnings nor its precompiled headers."""
    words = shlex.split(entry["command"])
    flags = []
    for word, following in zip(words, words[1:]):
        if word == "-isystem":
            flags += [word, following]
        elif word.startswith(("-D", "-I", "-std", "-fPIC")):
            flags.append(word)
    return Unit(Path(entry["file"]), words[words.index("-o") + 1], flags)


def headers_by_output(build: Path) -> dict[str, list[str]]:
    listing = subprocess.run(["ninja", "-t", "deps"], cwd=build, capture_output=True, text=True, check=True).stdout
    blocks = [block.splitlines() for block in listing.strip().split("\n\n")]
    return {lines[0].split(": #deps")[0]: [line.strip() for line in lines[1:]] for lines in blocks}


@functools.cache
def digest_of(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()


def passes(unit: Unit, stamp: Path) -> bool:
    done = subprocess.run([TIDY, "--quiet", str(unit.source), "--", *unit.flags], capture_output=True, text=True)
    if done.returncode == 0:
        stamp.touch()
    else:
        print(done.stdout or done.stderr, flush=True)
    return done.returncode == 0


def main() -> int:
    build = Path(sys.argv[1]).resolve()
    only = {Path(name).resolve() for name in sys.argv[2:]}
    units = [unit_of(entry) for entry in json.loads((build / "compile_commands.json").read_text())]
    units = [unit for unit in units if build not in unit.source.parents and (not only or unit.source in only)]
    headers = headers_by_output(build)
    version = subprocess.run([TIDY, "--version"], capture_output=True, text=True, check=True).stdout
    stamps = build / "tidy-passed"
    stamps.mkdir(exist_ok=True)

    def stamp_of(unit: Unit) -> Path:
        settings = [folder / ".clang-tidy" for folder in unit.source.parents if (folder / ".clang-tidy").exists()]
        inputs = [unit.source, *settings, *(build / header for header in headers[unit.output])]
        return stamps / hashlib.sha256("\n".join([version, *unit.flags, *map(digest_of, inputs)]).encode()).hexdigest()

    changed = [unit for unit in units if not stamp_of(unit).exists()]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        faulty = list(pool.map(passes, changed, map(stamp_of, changed))).count(False)
    print(f"clang-tidy: {len(changed)} files checked, {len(units) - len(changed)} unchanged, {faulty} with findings")
    return 1 if faulty else 0


if __name__ == "__main__":
    sys.exit(main())
