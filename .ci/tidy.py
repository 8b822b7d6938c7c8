"""Runs clang-tidy on every source file, except those whose inputs are the same as when they last passed.

usage: tidy.py BUILD_FOLDER [FILE ...]

The folder must hold a finished Ninja build, which knows the headers that each file reads. Files that are compiled as
one unit are checked as one too. They are copied into one file and not included, since some checks look only at the
main file.
"""
import functools
import hashlib
import json
import os
import re
import shlex
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

TIDY = "clang-tidy-22"
ROOT = Path(__file__).resolve().parent.parent
# A directive between two files makes the check for repeated includes start afresh.
SEPARATOR = "#undef SCOREWRIGHT_NEXT_FILE\n"


@dataclass
class Unit:
    sources: list[Path]
    output: str
    flags: list[str]

    def settings(self) -> list[Path]:
        candidates = [folder / ".clang-tidy" for folder in self.sources[0].parents if folder.is_relative_to(ROOT)]
        return [path for path in candidates if path.exists()]


def sources_of(path: Path) -> list[Path]:
    if path.parent.name != "Unity":
        return [path]
    return [Path(name) for name in re.findall(r'^#include "(.*)"$', path.read_text(), re.MULTILINE)]


def unit_of(entry: dict[str, str]) -> Unit:
    """Keeps the flags that say what the code means. Clang knows neither GCC's warnings nor its precompiled headers."""
    words = shlex.split(entry["command"])
    flags = []
    for word, following in zip(words, words[1:]):
        if word == "-isystem":
            flags += [word, following]
        elif word.startswith(("-D", "-I", "-std", "-fPIC")):
            flags.append(word)
    return Unit(sources_of(Path(entry["file"])), words[words.index("-o") + 1], flags)


def headers_by_output(build: Path) -> dict[str, list[str]]:
    listing = subprocess.run(["ninja", "-t", "deps"], cwd=build, capture_output=True, text=True, check=True).stdout
    blocks = [block.splitlines() for block in listing.strip().split("\n\n")]
    return {lines[0].split(": #deps")[0]: [line.strip() for line in lines[1:]] for lines in blocks}


@functools.cache
def digest_of(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()


def joined(unit: Unit, scratch: Path) -> Path:
    """Writes the unit as one file, under a copy of the settings that apply to its folder."""
    path = scratch / unit.sources[0].relative_to(ROOT)
    path.parent.mkdir(parents=True, exist_ok=True)
    for settings in unit.settings():
        shutil.copyfile(settings, scratch / settings.relative_to(ROOT))
    path.write_text(SEPARATOR.join(source.read_text() for source in unit.sources))
    return path


def place_of(unit: Unit, line: int) -> str:
    """The source file and line that a line of the joined file comes from."""
    for source in unit.sources:
        length = source.read_text().count("\n") + SEPARATOR.count("\n")
        if line <= length:
            break
        line -= length
    return f"{source}:{line}"


def passes(unit: Unit, stamp: Path) -> bool:
    scratch = stamp.with_suffix(".joined")
    path = joined(unit, scratch)
    done = subprocess.run([TIDY, "--quiet", str(path), "--", *unit.flags], capture_output=True, text=True)
    shutil.rmtree(scratch)
    if done.returncode == 0:
        stamp.touch()
    else:
        place = re.compile(re.escape(str(path)) + r":(\d+)")
        print(place.sub(lambda found: place_of(unit, int(found[1])), done.stdout or done.stderr), flush=True)
    return done.returncode == 0


def main() -> int:
    build = Path(sys.argv[1]).resolve()
    only = {Path(name).resolve() for name in sys.argv[2:]}
    units = [unit_of(entry) for entry in json.loads((build / "compile_commands.json").read_text())]
    units = [unit for unit in units if build not in unit.sources[0].parents and (not only or only & {*unit.sources})]
    headers = headers_by_output(build)
    version = subprocess.run([TIDY, "--version"], capture_output=True, text=True, check=True).stdout
    stamps = build / "tidy-passed"
    stamps.mkdir(exist_ok=True)

    def stamp_of(unit: Unit) -> Path:
        inputs = [*unit.sources, *unit.settings(), *(build / header for header in headers[unit.output])]
        return stamps / hashlib.sha256("\n".join([version, *unit.flags, *map(digest_of, inputs)]).encode()).hexdigest()

    changed = list({stamp_of(unit): unit for unit in units if not stamp_of(unit).exists()}.values())
    # The largest go first, so that no core is left alone with one at the end.
    changed.sort(key=lambda unit: -sum(source.stat().st_size for source in unit.sources))
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        faulty = list(pool.map(passes, changed, map(stamp_of, changed))).count(False)
    files, checked = (len({source for unit in some for source in unit.sources}) for some in (units, changed))
    print(f"clang-tidy: {checked} files checked, {files - checked} unchanged, {faulty} units with findings")
    return 1 if faulty else 0


if __name__ == "__main__":
    sys.exit(main())
