#!/usr/bin/env python3
"""Brings the .ts files up to date with the phrases in the code. With --check, it only reports what is amiss.

All phrases stand in one context, so that a phrase reads the same wherever it is shown.
"""
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
LANGUAGES = {"ru": "ru_RU", "pl": "pl_PL", "sk": "sk_SK", "hu": "hu_HU"}
# What a translation must repeat exactly: placeholders, flags and file patterns.
FIXED_PARTS = re.compile(r"%\d|(?<![\w-])--[a-z]+(?:-[a-z]+)*\d?|\*\.\w+|;;")


def file_of(language: str) -> Path:
    return ROOT / "translations" / f"scorewright_{language}.ts"


def read(path: Path) -> dict[str, str]:
    """Each phrase with its translation, which is empty while it is unfinished."""
    found = {}
    for message in ElementTree.parse(path).iter("message"):
        finished = message.find("translation[@type]") is None
        found[message.findtext("source", "")] = message.findtext("translation", "") if finished else ""
    return found


def phrases_in_code() -> list[str]:
    lupdate = shutil.which("lupdate", path="/usr/lib/qt6/bin") or "lupdate"
    with tempfile.TemporaryDirectory() as folder:
        listed = Path(folder) / "all.ts"
        subprocess.run([lupdate, "-silent", "-I", ".", "app", "core", "sources", "ui", "-ts", listed],
                       cwd=ROOT, check=True, capture_output=True)
        return sorted(read(listed))


def write(language: str, phrases: list[str], known: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language=LANGUAGES[language], sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "Scorewright"
    for phrase in phrases:
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = phrase
        translation = known.get(phrase, "")
        ElementTree.SubElement(message, "translation", {} if translation else {"type": "unfinished"}).text = translation
    ElementTree.indent(root, "")
    text = ElementTree.tostring(root, encoding="unicode")
    file_of(language).write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{text}\n', encoding="utf-8")


def fault_in(phrase: str, translation: str) -> str:
    if not translation.strip():
        return "is not translated"
    if sorted(FIXED_PARTS.findall(phrase)) != sorted(FIXED_PARTS.findall(translation)):
        return "has other placeholders, flags or file patterns than its translation"
    if phrase.count("&") != translation.count("&"):
        return "has another number of shortcut marks (&) than its translation"
    return ""


def main() -> int:
    phrases = phrases_in_code()
    faults = []
    for language in LANGUAGES:
        known = read(file_of(language))
        if "--check" in sys.argv:
            faults += [f"{language}: {phrase!r} is no longer in the code" for phrase in sorted(known.keys() - phrases)]
        else:
            write(language, phrases, known)
        faults += [f"{language}: {phrase!r} {fault}" for phrase in phrases
                   if (fault := fault_in(phrase, known.get(phrase, "")))]
    print(*faults, f"Translations: {len(phrases)} phrases, {len(faults)} faults", sep="\n")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
