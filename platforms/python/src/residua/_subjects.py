"""What is sent to the command: a table, the options that say how to read it, and perhaps a model."""
from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import pandas as pd

from ._command import ResiduaError

TIME = "_time"


@dataclass(frozen=True)
class Model:
    """A fit in Residua's terms. The covariance is labelled with the names of the free coefficients."""

    order: tuple[int, ...]
    seasonal: tuple[int, ...]
    columns: list[str]
    estimates: dict[str, float]
    covariance: pd.DataFrame
    sigma2: float
    converged: bool

    def fixed(self) -> list[str]:
        return [f"{quoted(name)}={value!r}" for name, value in self.estimates.items() if name not in self.covariance]

    def options(self) -> dict[str, Any]:
        return {"order": self.order, "seasonal": self.seasonal, "mean": "mean" in self.estimates,
                "drift": "drift" in self.estimates, "regressors": list(map(quoted, self.columns)), "fix": self.fixed()}

    def notation(self) -> str:
        orders = "({} {} {})({} {} {})".format(*self.order, *self.seasonal)
        trend = ["mean" if "mean" in self.estimates else "no-mean"] + ["drift"] * ("drift" in self.estimates)
        return " ".join([orders, *trend, *map(quoted, self.columns), *self.fixed()])


@dataclass(frozen=True)
class Subject:
    """Unless it is the user's own frame, the table holds the time, the values and then any regressors."""

    name: str
    table: pd.DataFrame
    options: dict[str, Any] = field(default_factory=dict)
    is_table: bool = False
    fit: Any = None
    model: Model | None = None
    obstacle: str = ""
    later: pd.DataFrame | None = None

    def as_part(self, name: str) -> Subject:
        """The series of a batch share one table, and so the title of their values."""
        if self.is_table:
            raise ResiduaError("give one long data frame with by=, not several frames")
        title = {self.table.columns[1]: "_value"}
        later = None if self.later is None else self.later.rename(columns=title)
        return replace(self, name=name, table=self.table.rename(columns=title), later=later)

    def options_for(self, command: str) -> dict[str, Any]:
        return {**self.options, **self.model.options()} if self.model and command == "backtest" else self.options

    def saved_model(self, period: int) -> dict[str, Any]:
        """It has no dates, and takes those of the table when it is loaded."""
        model = self.model
        assert model is not None
        rows = self.table.loc[:self.table.iloc[:, 1].last_valid_index()]
        return {
            "format": "residua-model", "formatVersion": 1, "model": model.notation(),
            "coefficients": [{"name": name, "estimate": value} for name, value in model.estimates.items()],
            "covariance": {"names": list(model.covariance), "rows": [_numbers(row) for row in model.covariance.values]},
            "sigma2": model.sigma2, "converged": model.converged,
            "series": {"name": self.name, "period": period, "start": "1", "end": str(len(rows)),
                       "values": _numbers(rows.iloc[:, 1]),
                       "columns": {name: _numbers(rows[name]) for name in model.columns}},
        }

    def with_future(self, exog: Any) -> Subject:
        future = self._regressors(exog)
        future[TIME] = self._next_times(len(future))
        return replace(self, table=pd.concat([self.table, future], ignore_index=True))

    def followed_by(self, new: Any, exog: Any) -> Subject:
        """A Series says where it starts. Plain numbers are taken to follow the fitted values."""
        values = of_series(new).table
        if values.empty:
            raise ResiduaError("there are no new values")
        later = self._regressors(exog)
        if exog is not None and len(later) != len(values):
            raise ResiduaError(f"exog has {len(later)} rows for {len(values)} new values")
        later[self.table.columns[1]] = values.iloc[:, 1]
        if self._is_dated() and not _is_undated(values):
            later[TIME] = values[TIME]
            return replace(self, later=later[self.table.columns])
        before = len(self.table) if self._is_dated() or not isinstance(new, pd.Series) else self._place(new.index[0])
        later[TIME] = self._next_times(len(later)) if self._is_dated() else np.arange(len(later)) + before + 1
        return replace(self, later=pd.concat([self.table[:before], later], ignore_index=True))

    def _place(self, label: Any) -> int:
        """Count the fitted values that come before this label of their index."""
        labels = list(getattr(self.fit.model.data.orig_endog, "index", range(len(self.table))))
        if label in labels:
            return labels.index(label)
        if isinstance(label, (int, np.integer)) and pd.Index(labels).dtype.kind == "i" and label != labels[-1] + 1:
            raise ResiduaError(f"the fitted values end at {labels[-1]}, but the new ones start at {label}; "
                               "if they follow at once, give new.values")
        return len(labels)

    def _next_times(self, count: int) -> Any:
        if not self._is_dated():
            return np.arange(count) + len(self.table) + 1
        index = self.fit.model._index
        onwards = pd.period_range if isinstance(index, pd.PeriodIndex) else pd.date_range
        return _times(index.append(onwards(index[-1], periods=count + 1, freq=index.freq)[1:]))[len(index):]

    def _is_dated(self) -> bool:
        return not _is_undated(self.table)

    def _regressors(self, exog: Any) -> pd.DataFrame:
        """Columns go by name if all the names are there, and otherwise by position."""
        names = list(self.table.columns[2:])
        given = pd.DataFrame(exog).rename(columns=column_name).astype(float).reset_index(drop=True)
        if exog is not None and not names:
            raise ResiduaError("the fit has no regressors, so it takes no exog")
        if set(names) <= set(given):
            return given[names].copy()
        if given.shape[1] != len(names) or not all(re.fullmatch(r"x\d+", name) for name in given):
            raise ResiduaError(f"exog must hold the columns {names}")
        return given.set_axis(names, axis=1)


def of_series(values: Any, exog: Any = None) -> Subject:
    """``exog`` may have more rows than there are values."""
    values = values.squeeze("columns") if isinstance(values, pd.DataFrame) else values
    try:
        series = pd.Series(values if isinstance(values, pd.Series) else np.atleast_1d(np.squeeze(values))).astype(float)
    except (TypeError, ValueError) as error:
        raise ResiduaError(f"a series must be one column of numbers: {error}") from None
    columns = pd.DataFrame(exog).rename(columns=column_name).astype(float).reset_index(drop=True)
    name = series.name if isinstance(series.name, str) and series.name not in columns else "value"
    table = pd.DataFrame({TIME: _times(series.index), column_name(name): series.values}).join(columns)
    if len(columns) > len(series):
        times = columns.index + 1 if _is_undated(table) else _times(pd.DataFrame(exog).index)
        table = table.reindex(columns.index).assign(**{TIME: times, **columns})
    return Subject(name, table, {"time": 1, "column": 2})


def of_frame(frame: pd.DataFrame) -> Subject:
    """An index of dates or with names becomes columns, among which the command finds the time."""
    is_dated = isinstance(frame.index, (pd.DatetimeIndex, pd.PeriodIndex))
    if is_dated and frame.index.name is None:
        frame = frame.rename_axis(TIME)
    table = frame.reset_index(drop=not any(frame.index.names) or frame.index.name in frame.columns)
    for name, kind in table.dtypes.items():
        if isinstance(kind, pd.PeriodDtype) or pd.api.types.is_datetime64_any_dtype(kind):
            table[name] = _labels(pd.Index(table[name]))
    return Subject("", table, is_table=True)


def column_name(label: Any) -> str:
    """A number is no name, since the command takes it for a position. statsmodels counts such columns from x1."""
    if isinstance(label, (int, np.integer)):
        return f"x{label + 1}"
    return f"x{label}" if str(label).isdigit() else str(label).strip()


def quoted(name: str) -> str:
    """In quotes, a name such as td means the user's column and not the built-in regressor."""
    return '"' + name.replace('"', '""') + '"'


def as_dates(index: pd.Index) -> pd.Index:
    """Convert Python's own dates, and the text that read_csv leaves if it begins with the year."""
    kind = index.inferred_type
    if kind in ("date", "datetime") or (kind == "string" and index.str.match(r"\d{4}-", na=False).all()):
        with suppress(ValueError):
            return pd.to_datetime(index)
    return index


def _is_undated(table: pd.DataFrame) -> bool:
    return bool(pd.api.types.is_integer_dtype(table[TIME]))


def _times(index: pd.Index) -> Any:
    """The command reads no fractions of a second, so such times become positions too."""
    index = as_dates(index)
    has_dates = isinstance(index, pd.DatetimeIndex) and not (index.microsecond > 0).any()
    return _labels(index) if has_dates or isinstance(index, pd.PeriodIndex) else np.arange(len(index)) + 1


def _labels(index: pd.Index) -> Any:
    if isinstance(index, pd.PeriodIndex):
        index = index.to_timestamp()
    local = index.tz_localize(None)
    if (local == local.normalize())[local.notna()].all():
        return local.strftime("%Y-%m-%d").values
    return np.array([time.isoformat() for time in index])


def _numbers(values: Any) -> list[float | None]:
    return [float(value) if np.isfinite(value) else None for value in values]
