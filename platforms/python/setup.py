"""Puts the jars into the package.

There is no pyproject.toml, so that pip can install with the setuptools at hand where no index can be reached.
"""
import shutil
import subprocess
from pathlib import Path

from setuptools import setup

HERE = Path(__file__).resolve().parent
COPIER = HERE.parent / "copy-jars"
JARS = HERE / "src" / "residua" / "jars"

if COPIER.exists():
    subprocess.run(["sh", str(COPIER), str(JARS)], check=True)
    # An earlier build would add its jars of other versions to the wheel.
    shutil.rmtree(HERE / "build" / "lib" / "residua" / "jars", ignore_errors=True)
elif not (JARS / "jvm.options").exists():
    raise SystemExit("Residua's jars are missing: install from a whole checkout, a wheel or a source package.")

setup()
