"""Runs the residua command in a Java process of its own."""
from __future__ import annotations

import json
import os
import shutil
import subprocess
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

import pandas as pd

from ._complaints import reword

if TYPE_CHECKING:
    from ._subjects import Subject

JARS = Path(__file__).parent / "jars"
NEEDS_JAVA = "Residua needs a Java runtime of version 17 or later, on the PATH or in JAVA_HOME"
REPEATED = {"missing", "note", "plugins", "set", "span"}


class ResiduaError(ValueError):
    """The input cannot be used, or Java cannot be started. The message gives the cause."""


class Run(NamedTuple):
    reports: list[dict[str, Any]]
    text: str
    page: str
    failure: str


def run(command: str, subjects: list[Subject], options: dict[str, Any], batch: bool) -> Run:
    """Analyse subjects that need the same options."""
    for name in options.keys() & {"format", "output"}:
        raise ResiduaError(f"{name}= does not apply: the result has to_dict(), to_frame() and to_html()")
    with tempfile.TemporaryDirectory(prefix="residua-") as name:
        folder = Path(name)
        stated: dict[str, Any] = {"missing": "none", "decimal": "point", **subjects[0].options_for(command)}
        stated.update({name: options[name] for name in ("period", "time") if options.get(name)})
        if batch:
            stated["by"] = subjects[0].table.shape[1] + 1
        data = _write(folder / "series.csv", subjects, [each.table for each in subjects], batch)
        if subjects[0].model is not None and command != "backtest":
            stated["load"] = folder / "models.json"
            models = [each.saved_model(stated.get("period", 1)) for each in subjects]
            stated["load"].write_text("\n".join(map(json.dumps, models)), "utf-8")
        if subjects[0].later is not None:
            # Saving gives the models their dates, by which the new values find their place.
            _java("residuals", data, {**stated, "save": folder / "dated.json"})
            stated["load"] = folder / "dated.json"
            data = _write(data, subjects, [each.later for each in subjects], batch)
        failure = _java(command, data, {**stated, **options}, "report.txt", "report.html")
        report, text, page = ((folder / f"report.{kind}").read_text("utf-8") for kind in ("json", "txt", "html"))
    # One series has a document of many lines, and a batch a line for each series.
    documents = [report] if report.startswith("{\n") else report.rstrip("\n").split("\n")
    return Run([json.loads(each) for each in documents], text, page, failure)


def _write(path: Path, subjects: list[Subject], tables: list[pd.DataFrame], batch: bool) -> Path:
    if batch:
        tables = [table.assign(**{"_series": each.name}) for each, table in zip(subjects, tables)]
    pd.concat(tables).to_csv(path, index=False, na_rep="NA", encoding="utf-8")
    return path


def _words(options: Mapping[str, Any]) -> list[str]:
    words = []
    for key, value in options.items():
        name = key.replace("_", "-")
        if isinstance(value, bool):
            words.append(f"--{name}" if value else f"--no-{name}")
        elif value is not None:
            if isinstance(value, Mapping):
                value = [f"{left}={right}" for left, right in value.items()]
            items = [str(item) for item in value] if pd.api.types.is_list_like(value) else [str(value)]
            words += [f"--{name}={item}" for item in (items if name in REPEATED or not items else [",".join(items)])]
    return words


def _java(command: str, data: Path, options: Mapping[str, Any], *copies: str) -> str:
    """Write report.json beside the data. Return the complaint about those series of a batch that failed."""
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        raise ResiduaError(f"{NEEDS_JAVA}; none was found " + (f"in {home}" if home else "on the PATH"))
    folder, report = data.parent, data.with_name("report.json")
    report.unlink(missing_ok=True)
    arguments = [
        java, f"@{JARS / 'jvm.options'}", "-Dresidua.hosted=true", f"-Djava.io.tmpdir={folder}",
        *os.environ.get("JAVA_OPTS", "").split(), "-cp", str(JARS / "*"), "dev.residua.cli.Main",
        command, str(data), *_words(options), f"--output={report}", *(f"--also={folder / each}" for each in copies),
    ]
    # In the C locale, Java cannot read arguments that are not ASCII. On an interrupt, run() kills the process.
    done = subprocess.run(arguments, stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8",
                          errors="replace", env={**os.environ, "LC_ALL": "C.UTF-8"})
    complaint = "\n".join(line[len("residua: "):] for line in done.stderr.splitlines() if line.startswith("residua: "))
    # The rows of several subjects are stacked in one file, and the number of their column is given as "by".
    complaint = reword(complaint, str(data), lines_are_rows=not isinstance(options.get("by"), int))
    if not report.exists():
        raise ResiduaError(complaint or f"{NEEDS_JAVA}; {java} ended with status {done.returncode}:\n{done.stderr}")
    return complaint
