"""Says whether a fitted time-series model is adequate, what is wrong with it, and what fixes it.

Each function takes a result of statsmodels, a series, a data frame, or a list or dict of results or series.
Keywords are the options of the residua command: ``lags=24`` is ``--lags 24``, and ``mean=False`` is ``--no-mean``.
"""
from __future__ import annotations

import sys
import warnings
from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from . import _calls, _command, _fits, _subjects
from ._command import ResiduaError
from ._results import Batch, Result
from ._subjects import Subject

__all__ = ["Batch", "ResiduaError", "Result", "backtest", "check", "forecast", "improve", "monitor", "regressors"]


def check(data: Any, **options: Any) -> Any:
    """Judge a fit with its own coefficients, or a model of a series. Return a Result, or a Batch for many."""
    return _analyse("check", data, options)


def improve(data: Any, **options: Any) -> Any:
    """Apply the advice and fit again until the model is adequate. ``improvement["call"]`` fits the final model."""
    return _analyse("improve", data, options)


def forecast(data: Any, horizon: int | None = None, exog: Any = None, **options: Any) -> Any:
    """Forecast with intervals. ``exog`` holds the future values of a fit's regressors."""
    return _analyse("forecast", data, {"horizon": horizon, **options}, exog=exog)


def monitor(data: Any, new: Any = None, exog: Any = None, **options: Any) -> Any:
    """Judge the ``new`` values that came after a fit, with their regressors in ``exog``.

    For models that ``save=`` wrote, give the values as ``data`` and the file as ``load=``.
    """
    if new is None and "load" not in options:
        raise ResiduaError("monitor needs a fit and its new values, or a series and load=")
    return _analyse("monitor", data, options, new, exog)


def backtest(data: Any, **options: Any) -> Any:
    """Judge a data frame of past forecasts, or those that a fit's model makes when fitted again at each origin."""
    return _analyse("backtest", data, options)


def regressors(y: Any, terms: list[str], exog: Any = None, horizon: int = 0, **options: Any) -> Any:
    """Return the columns of terms such as ``LS1983-02`` or ``td1``, for the times of ``y`` and ``horizon`` more."""
    subject = _subjects.of_series(y, exog)
    # The command ends a series at its last value.
    rows = len(y) + horizon
    after = rows - 1 - (subject.table.iloc[:, 1].last_valid_index() or 0)
    run = _command.run("regressors", [subject], {"regressors": terms, "horizon": after, **options}, batch=False)
    table = Result(run.reports[0]).to_frame()
    if len(table) != rows:
        raise ResiduaError("y skips some dates, so the regressors would not line up with its rows; "
                           "give y.values")
    table = table.set_index(table.columns[0])
    table.columns = [column["label"] for column in run.reports[0]["tables"][0]["columns"][1:]]
    return table.set_axis(y.index) if hasattr(y, "iloc") and len(table) == len(y) else table


def _analyse(command: str, data: Any, options: dict[str, Any], new: Any = None, exog: Any = None) -> Result | Batch:
    caller = sys._getframe(2)
    scope = {**caller.f_globals, **caller.f_locals}
    many = isinstance(data, Mapping) or (isinstance(data, (list, tuple)) and any(map(_is_whole, data)))
    subjects = []
    for key in _keys(data) if many else [None]:
        subject = _subject(command, *(_part(each, key) for each in (data, new, exog)))
        subjects.append(subject.as_part(str(key)) if many else subject)
    if not subjects or len({each.name for each in subjects}) < len(subjects):
        raise ResiduaError("give one series or more, each with a name of its own")

    # Subjects that need the same options and columns share one run.
    groups: dict[str, list[Subject]] = {}
    for subject in subjects:
        kind = repr((subject.options_for(command), list(subject.table.dtypes.items())))
        groups.setdefault(kind, []).append(subject)
    if len(groups) > 1 and options.get("save"):
        raise ResiduaError("save= takes series of one kind, with the same period and regressors")
    runs = [_command.run(command, group, options, many) for group in groups.values()]
    reports = [report for run in runs for report in run.reports]
    fits = {each.name: each.fit for each in subjects}
    for report in reports:
        fit = fits.get(report["series"]["name"]) if many else subjects[0].fit
        if fit is not None:
            _calls.add_to(report, fit, scope)

    text, pages = "\n".join(run.text for run in runs), [run.page for run in runs]
    if not many and len(reports) == 1 and "by" not in options and "error" not in reports[0]:
        return Result(reports[0], text, pages)
    for run in runs:
        if run.failure:
            warnings.warn(run.failure, stacklevel=3)
    places = {name: place for place, name in enumerate(fits)}
    return Batch(sorted(reports, key=lambda each: places.get(each["series"]["name"], len(places))), text, pages)


def _is_whole(item: Any) -> bool:
    return hasattr(item, "resid") or isinstance(item, (pd.Series, pd.DataFrame, np.ndarray, list))


def _keys(data: Any) -> list[Any]:
    return list(data if isinstance(data, Mapping) else range(len(data)))


def _part(whole: Any, key: Any) -> Any:
    return whole if whole is None or key is None else whole[key]


def _subject(command: str, data: Any, new: Any, exog: Any) -> Subject:
    if isinstance(data, (pd.DataFrame, pd.Series, np.ndarray, list, tuple)):
        if new is not None or exog is not None:
            raise ResiduaError("new values and exog go with a fit; put a series and its regressors in one data frame")
        return _subjects.of_frame(data) if isinstance(data, pd.DataFrame) else _subjects.of_series(data)
    subject = _fits.translate(data)
    if subject.model is None and command != "check":
        raise ResiduaError(f"{command} cannot use this fit, because {subject.obstacle}; give the series instead")
    if new is not None:
        return subject.followed_by(new, exog)
    return subject if exog is None else subject.with_future(exog)
