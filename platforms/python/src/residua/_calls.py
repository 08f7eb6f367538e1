"""Writes advice as a call of statsmodels, with the names that the caller has for the data."""
from __future__ import annotations

import re
import shlex
from typing import Any

import numpy as np
import pandas as pd

from ._fits import TREND, ignores_dates, observed
from ._subjects import column_name

ITEM = re.compile(r'"(?:[^"]|"")*"[^,]*|[^,]+')
ARMA = re.compile(r"(s?)(ar|ma)(\d+)")
KNOWN_OPTIONS = {"order", "seasonal", "transform", "mean", "drift", "regressors", "fix"}
# These depend on coefficients, begin with gaps or are made by ARIMA itself, so they cannot be columns of exog.
NO_COLUMN = re.compile(rf"IO\d|transfer\[|lag\[|.*_lag\d+$|{TREND}")
MODULES = {"SARIMAX": "statsmodels.tsa.statespace.sarimax", "ARIMA": "statsmodels.tsa.arima.model"}


def add_to(report: dict[str, Any], fit: Any, scope: dict[str, Any]) -> None:
    """Give a ``call`` to each advice that changes the model, and to the final model of an improvement."""
    if "model" not in report or report.get("kind") not in ("diagnosis", "improvement"):
        return
    options, period = report["model"]["options"], report["series"]["period"]
    for advice in report["advice"]:
        if advice.get("options"):
            advice["call"] = call(f"{options} {advice['options']}", period, fit, scope)
    if "improvement" in report:
        report["improvement"]["call"] = call(options, period, fit, scope)


def call(options: str, period: int, fit: Any, scope: dict[str, Any]) -> str:
    model = _parse(options)
    values, exog = observed(fit.model)
    own = _name(scope, fit)
    holder = "_input_exog" if hasattr(fit.model, "_input_exog") else "data.orig_exog"
    y = _name(scope, values) or (f"{own}.model.data.orig_endog" if own else "y")
    x = _name(scope, exog) or (f"{own}.model.{holder}" if own else "X")
    text = _host_call(model, period, fit.model, y, x, exog, scope)
    if text is None:
        lists = {name: ["none", *model[name]] for name in ("regressors", "fix") if name in model}
        keywords = "".join(f", {name.replace('-', '_')}={value!r}" for name, value in {**model, **lists}.items())
        series = f"{y}.values" if ignores_dates(fit.model) else y
        start = f"{series}, period={period}" if exog is None and not own else f"{own or 'fit'}, refit=True"
        text = f"residua.forecast({start}{keywords})"
    return text


def _parse(options: str) -> dict[str, Any]:
    """As on the command line, a later option replaces an earlier one, and lists grow until they meet none."""
    model: dict[str, Any] = {}
    words = shlex.split(options)
    while words:
        name = words.pop(0)[2:]
        if not words or words[0].startswith("--"):
            model[name.removeprefix("no-")] = not name.startswith("no-")
        elif name in ("regressors", "fix"):
            for item in ITEM.findall(words.pop(0)):
                model[name] = [] if item == "none" else list(dict.fromkeys([*model.get(name, []), item]))
        else:
            model[name] = words.pop(0)
    return model


def _host_call(model: dict[str, Any], period: int, host: Any, y: str, x: str, exog: Any,
               scope: dict[str, Any]) -> str | None:
    """Return None for a model that statsmodels cannot fit."""
    terms = model.get("regressors", [])
    transform = model.get("transform", "none")
    fixed = {name: float(value) for name, _, value in (item.rpartition("=") for item in model.get("fix", []))}
    if (model.keys() - KNOWN_OPTIONS or any(map(NO_COLUMN.match, terms)) or not all(map(ARMA.fullmatch, fixed))
            or not re.fullmatch(r"none|log|sqrt|-?[\d.]+", transform)):
        return None
    order, seasonal = ([int(each) for each in model.get(part, "0,0,0").split(",")] for part in ("order", "seasonal"))
    differences = order[1] + seasonal[1]
    powers = {differences} if model.get("mean", differences == 0) else set()
    powers |= {1} if model.get("drift") else set()

    kind = "SARIMAX" if type(host).__name__ == "SARIMAX" and powers <= {differences} else "ARIMA"
    if kind == "SARIMAX":
        trend: Any = "c" if powers else "n"
    else:
        polynomial = tuple(int(power in powers) for power in range(max(powers, default=-1) + 1))
        trend = {(): "n", (1,): "c", (0, 1): "t", (1, 1): "ct"}.get(polynomial, list(polynomial))
    imports = [] if getattr(scope.get(kind), "__module__", "") == MODULES[kind] else [
        f"from {MODULES[kind]} import {kind}"]
    numpy = _name(scope, np)
    imports += ["import numpy"] if transform == "log" and not numpy else []
    scaled = {"none": y, "log": f"{numpy or 'numpy'}.log({y})", "sqrt": f"{y} ** 0.5"}
    arguments = [scaled.get(transform, f"({y} ** {transform} - 1) / {transform}")]

    labels = [column_name(label) for label in pd.DataFrame(exog)]
    if terms and [term.strip('"') for term in terms] == labels:
        arguments.append(f"exog={x}")
    elif terms:
        # Without dates, the terms name positions.
        series, aligned = (f"{y}.values", f".set_axis({y}.index)") if ignores_dates(host) else (y, "")
        given = f", {x}" if labels else ""
        arguments.append(f"exog=residua.regressors({series}, {terms!r}{given}, period={period}){aligned}")
    arguments.append(f"order={tuple(_lags('', order, fixed))}")
    arguments += [f"seasonal_order={(*_lags('s', seasonal, fixed), period)}"] if any(seasonal) else []
    arguments.append(f"trend={trend!r}")
    held = {_host_name(name, period): value for name, value in fixed.items() if value != 0}
    arguments += ["enforce_stationarity=False, enforce_invertibility=False"] if held else []
    ending = f"fit_constrained({held!r})" if held else "fit()"
    return "; ".join([*imports, f"{kind}({', '.join(arguments)}).{ending}"])


def _host_name(name: str, period: int) -> str:
    _, is_seasonal, kind, lag, _ = ARMA.split(name)
    return f"{kind}.S.L{int(lag) * period}" if is_seasonal else f"{kind}.L{lag}"


def _lags(prefix: str, order: list[int], fixed: dict[str, float]) -> list[Any]:
    """A list of lags in place of an order leaves out those that are held at zero."""
    parts: list[Any] = list(order)
    for place, kind in ((0, "ar"), (2, "ma")):
        lags = [lag for lag in range(1, order[place] + 1) if fixed.get(f"{prefix}{kind}{lag}") != 0]
        parts[place] = order[place] if len(lags) == order[place] else lags or 0
    return parts


def _name(scope: dict[str, Any], wanted: Any) -> str:
    """statsmodels copies some of its inputs, so equal data will do."""
    def is_equal(value: Any) -> bool:
        if type(value) is not type(wanted):
            return False
        if isinstance(value, np.ndarray):
            return np.array_equal(value, wanted)
        return isinstance(value, (pd.Series, pd.DataFrame)) and bool(value.equals(wanted))

    names = [name for name in scope if not name.startswith("_") and wanted is not None]
    same = (name for name in names if scope[name] is wanted)
    return next(same, "") or next((name for name in names if is_equal(scope[name])), "")
