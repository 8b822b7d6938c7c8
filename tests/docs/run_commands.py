"""Runs every command that the README and the manual show, page by page, and checks their links.

usage: run_commands.py PROGRAM
"""
import os
import pathlib
import re
import subprocess
import sys
import tempfile

ROOT = pathlib.Path(__file__).resolve().parents[2]
# A line with a name in capitals gives the form of a command, and is no example.
FORM = re.compile(r"\b(FILE|DATA|P|P1|PACK|ANALYSIS)\b")
# The files that a page takes the reader to have.
GIVEN = {
    "production.md": """
        scorewright build example:german -o model.scorewright
        scorewright export model.scorewright --to pack -o given.zip
        python3 -m zipfile -e given.zip given
        scorewright score given.zip given/tests/records.csv --keep record -o production.csv""",
    "validation.md": f"""
        scorewright build example:german -o model.scorewright
        sed 's/\\r//; 1s/$/,region/; 2,$s/$/,north/' '{ROOT}/resources/examples/german.csv' >2025.csv
        scorewright score model.scorewright 2025.csv --keep creditability -o scored.csv
        sed '1s/creditability/bad/; 1s/,grade,/,rating,/; s/^good,/0,/; 2,$s/^bad,/1,/' scored.csv >book.csv""",
}


def broken_links(page):
    for target, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text()):
        path = page.parent / target if target else page
        if not path.exists():
            yield f"{page.name}: there is no {target}"
        elif anchor and anchor not in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")
                                       for heading in re.findall(r"^#+ (.*)", path.read_text(), re.MULTILINE)]:
            yield f"{page.name}: there is no heading {target}#{anchor}"


def failed_commands(page, commands, program):
    environment = os.environ | {"PATH": f"{program.parent}{os.pathsep}{os.environ['PATH']}"}
    with tempfile.TemporaryDirectory() as folder:
        for command in GIVEN.get(page.name, "").splitlines() + commands:
            done = subprocess.run(command, shell=True, cwd=folder, env=environment, capture_output=True, text=True)
            if done.returncode != 0:
                yield f"{page.name}: {command}\n  gave {done.returncode}: {done.stderr}"


def main(program):
    faults = []
    count = 0
    for page in [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]:
        shown = re.findall(r"^    (scorewright .*)", page.read_text(), re.MULTILINE)
        commands = [command for command in shown if not FORM.search(command)]
        count += len(commands)
        faults += [*broken_links(page), *failed_commands(page, commands, program)]
    print(*faults, f"{count} commands, {len(faults)} faults", sep="\n")
    return 1 if faults or count == 0 else 0


sys.exit(main(pathlib.Path(sys.argv[1]).resolve()))
