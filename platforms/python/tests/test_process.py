"""Data frames, results, and the Java process."""
import json
import os
import signal
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import pandas as pd
import pytest

import residua


def test_a_long_frame_is_a_batch_and_its_text_stays_text(
        y: pd.Series, tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    key, name = "$(touch a) `touch b` ö", '<b>"Zürich", NA</b>'
    long = pd.concat([y.to_frame().assign(**{key: name}), y[:2].to_frame().assign(**{key: "short"})])
    with pytest.warns(UserWarning, match="1 of 2 series failed"):
        results = residua.forecast(long, 2, by=key, order=(1, 0, 0), check=False)
    assert list(results.to_frame().series) == [name, name, "short"]
    assert "error" in results["short"].to_dict()
    assert name in str(results) and "<b>" not in results.to_html() + results._repr_html_()
    assert not list(tmp_path.iterdir())


def test_series_of_one_kind_share_a_run_and_are_read_without_remark(y: pd.Series) -> None:
    results = residua.check([y, y.rename("other")], order=(1, 0, 1), checks="ljung-box", replicates=0)
    assert results._repr_html_().count("<iframe") == 1
    assert not any(each.to_dict().get("notes") for each in results.values())


def test_a_result_has_the_fields_the_text_and_the_page(y: pd.Series) -> None:
    result = residua.check(y, order=(1, 0, 1), replicates=0, set={"ljung-box.lags": 10})
    assert json.loads(json.dumps(result.to_dict()))["verdict"] == result.verdict
    assert repr(result).startswith(result.verdict["status"].upper())
    assert result.to_frame().set_index("id").df["ljung-box"] == 8
    assert any(name.startswith("ljung-box/") and len(table) for name, table in result.tables.items())
    assert result._repr_html_().startswith("<iframe") and "<html" in result.to_html()


def test_errors_name_their_cause(y: pd.Series, tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    with pytest.raises(residua.ResiduaError, match="absent.jar"):
        residua.check(y, plugins=[tmp_path / "absent.jar"])
    with pytest.raises(residua.ResiduaError, match="not str"):
        residua.check("sales.csv")
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(residua.ResiduaError, match="Java runtime of version 17"):
        residua.check(y)


def test_errors_speak_of_keywords_and_rows(y: pd.Series) -> None:
    twice = pd.DataFrame({"date": ["2020-01-01", "2020-01-01", "2020-02-01"], "sales": [1, 2, 3]})
    with pytest.raises(residua.ResiduaError, match='^row 2 repeats .* of row 1; give aggregate="sum"'):
        residua.check(twice)
    with pytest.raises(residua.ResiduaError, match="^column=: no column '--z'; the table has"):
        residua.check(twice, column="--z")
    with pytest.raises(residua.ResiduaError, match="^unknown option wrong_word="):
        residua.check(y, wrong_word=3)


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_an_interrupt_stops_java_and_removes_the_files(tmp_path: Path) -> None:
    script = ("import numpy, residua, signal; signal.signal(signal.SIGINT, signal.default_int_handler);"
              "residua.check(numpy.random.default_rng(1).normal(size=3000), order=(2, 0, 2), replicates=99999)")
    with subprocess.Popen([sys.executable, "-c", script], env={**os.environ, "TMPDIR": str(tmp_path)}) as host:
        while host.poll() is None and not list(tmp_path.glob("*/.residua-*")):
            time.sleep(0.1)
        java = int(next(tmp_path.glob("*/.residua-*")).name.split("-")[1])
        host.send_signal(signal.SIGINT)
    status = Path(f"/proc/{java}/status")
    assert not status.exists() or "zombie" in status.read_text()
    assert not list(tmp_path.iterdir())
