"""Times the commands against Python, in alternating runs: commands.py BIN FOLDER [speed] [scaling]

Tables are made in the folder, unless they are there already. Each figure is the median of its runs.
"""
import json
import os
import pathlib
import statistics
import subprocess
import sys
import time

programs, folder = (pathlib.Path(path).resolve() for path in sys.argv[1:3])
project = folder / "model.scorewright"


def table(rows, predictors=50, levels=200):
    path = folder / f"{rows}-{predictors}-{levels}.csv"
    if not path.exists():
        with open(path.with_suffix(".part"), "wb") as file:
            subprocess.run([programs / "make_table", str(rows), str(predictors), str(levels)], stdout=file, check=True)
        path.with_suffix(".part").rename(path)
    return path


def measured(command):
    """Seconds, peak megabytes, and what it printed."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
    output = process.stdout.read()
    _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"This failed: {' '.join(map(str, command))}")
    return time.perf_counter() - start, usage.ru_maxrss / 1024, output


def alternate(rounds, commands):
    runs = [[measured(command) for command in commands.values()] for _ in range(rounds)]
    first = None
    for name, own in zip(commands, zip(*runs)):
        times, peaks, outputs = zip(*own)
        seconds, peak = statistics.median(times), statistics.median(peaks)
        first = first or (seconds, peak)
        printed = json.loads(outputs[0] or "null")
        gini = printed["values"].get("gini_test") if isinstance(printed, dict) else printed
        print(f"{name:38} {seconds:6.2f} s ({min(times):.2f} to {max(times):.2f}) {peak:6.0f} MB"
              f"   {seconds / first[0]:5.2f} x time {peak / first[1]:5.2f} x memory"
              + (f"   Gini {gini:.4f}" if gini else ""), flush=True)
    print()


def build(path):
    return [programs / "scorewright", "build", path, "--target", "bad", "--ignore", "id,opened", "--special=-999",
            "--json", "-o", project]


def score(path):
    return [programs / "scorewright", "score", project, path, "--json", "-o", folder / "scores.csv"]


million = table(10**6)
if "speed" in sys.argv[3:]:
    alternate(5, {"build": build(million),
                  "Python baseline": [sys.executable, pathlib.Path(__file__).with_name("baseline.py"), million]})
    alternate(5, {"score": score(million),
                  "pandas, reading only": [sys.executable, "-c", f"import pandas; pandas.read_csv({str(million)!r})"]})
if "scaling" in sys.argv[3:]:
    alternate(3, {"build, 1,000,000 x 50": build(million),
                  "build, 100,000 x 50": build(table(10**5)),
                  "build, 100,000 x 1,000": build(table(10**5, 1000)),
                  "build, a column of 100,000 levels": build(table(10**6, 50, 10**5)),
                  "build, 10,000,000 x 50": build(table(10**7))})
    alternate(1, {"score, 1,000,000 rows": score(million), "score, 10,000,000 rows": score(table(10**7))})
