"""Fails if a file includes one of a later layer, or if the core includes Qt (see docs/architecture.md)."""
import pathlib
import re
import sys

ROOT = pathlib.Path(__file__).resolve().parent.parent
CORE = "base stats data methods model io results project pipeline describe options analyses report deploy workflows"
LAYERS = [f"core/{folder}" for folder in CORE.split()] + ["api", "sources", "ui", "app"]
WITHOUT_QT = LAYERS[:LAYERS.index("sources")]


def layer_of(path):
    return next((layer for layer in LAYERS if path.startswith(layer + "/")), None)


def faults_in(path):
    name = path.relative_to(ROOT).as_posix()
    own = layer_of(name)
    if own is None:
        yield f"{name} is in no layer"
        return
    for included in re.findall(r'^#include ["<](.*)[">]', path.read_text(), re.MULTILINE):
        other = layer_of(included)
        if other is not None and LAYERS.index(other) > LAYERS.index(own):
            yield f"{name} includes {included}, of a later layer"
        if own in WITHOUT_QT and re.match("Q[A-Zt]", included):
            yield f"{name} includes {included}, of Qt"


files = [path for top in ("core", "api", "sources", "ui", "app") for kind in ("*.h", "*.cpp")
         for path in (ROOT / top).rglob(kind)]
faults = [fault for path in files for fault in faults_in(path)]
print(*faults, f"{len(files)} files, {len(faults)} faults", sep="\n")
sys.exit(1 if faults or not files else 0)
