"""Translates the results of statsmodels."""
from __future__ import annotations

import re
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from ._command import ResiduaError
from ._subjects import Model, Subject, as_dates, column_name, of_series

TREND = "trend_column"
ARMA_NAME = re.compile(r"(ar|ma)\.(S\.)?L(\d+)")
# An MA root on the unit circle is allowed, and rounding may put it just inside.
LEAST_MA_ROOT = 1 - 1e-9
# With these, pandas counts as neighbours two times that the calendar does not.
UNEVEN = (pd.offsets.CustomBusinessDay, pd.offsets.BusinessHour, pd.offsets.SemiMonthBegin, pd.offsets.SemiMonthEnd)


def translate(fit: Any) -> Subject:
    if not hasattr(fit, "resid") or not hasattr(fit, "model"):
        hint = "; call its fit() first" if hasattr(fit, "fit") else ""
        raise ResiduaError(f"expected a statsmodels result, a series or a data frame, not {type(fit).__name__}{hint}")
    if not hasattr(fit.model, "seasonal_order"):
        return _as_residuals(fit, f"{type(fit.model).__name__} is not a seasonal ARIMA model")
    obstacle = _obstacle(fit)
    return _as_residuals(fit, obstacle) if obstacle else _as_model(fit)


def observed(model: Any) -> tuple[Any, Any]:
    """Return the values and regressors as the user gave them, without the trend columns that ARIMA adds."""
    return model.data.orig_endog, getattr(model, "_input_exog", model.data.orig_exog)


def ignores_dates(model: Any) -> bool:
    """statsmodels takes values with uneven dates one after another, where the command would see gaps."""
    index = as_dates(getattr(model.data.orig_endog, "index", pd.RangeIndex(0)))
    step = getattr(model._index, "freq", None)
    is_uneven = model._index_generated or isinstance(step, UNEVEN) or (isinstance(step, pd.offsets.BDay) and step.n > 1)
    return is_uneven and isinstance(index, (pd.DatetimeIndex, pd.PeriodIndex))


def _whole_cycle(model: Any) -> int:
    """The command skips weekends or nights that never have a value, unless it is told the whole week or day."""
    step = getattr(model._index, "freq", None)
    if not np.isnan(model.endog).any() or not isinstance(step, (pd.offsets.Day, pd.offsets.Hour, pd.offsets.Minute)):
        return 1
    in_a_day = int(pd.offsets.Day().nanos // step.nanos)
    return 7 if step == pd.offsets.Day() else in_a_day


def _obstacle(fit: Any) -> str:
    model = fit.model
    if model.measurement_error or model.state_regression:
        return "this one has a measurement error, or regression coefficients in its state"
    if model._k_trend and len(model.polynomial_trend) > 1:
        return "this one has a time trend inside its ARMA equation"
    if _has_intercept(model) and "intercept" in fit.fixed_params:
        return "this one fixes its intercept, which is not its mean"
    if np.any(np.abs(fit.arroots) <= 1):
        return "this one has an AR part that is not stationary"
    if np.any(np.abs(fit.maroots) < LEAST_MA_ROOT):
        return "this one has an MA part that is not invertible"
    return ""


def _has_intercept(model: Any) -> bool:
    return bool(model._k_trend)


def _as_model(fit: Any) -> Subject:
    model = fit.model
    period = max(model.seasonal_periods, 1)
    values, exog = observed(model)
    if ignores_dates(model):
        values = pd.Series(np.ravel(values), name=getattr(values, "name", None))
    labels = [column_name(label) for label in pd.DataFrame(exog)]
    exog = pd.DataFrame(model.data.orig_exog)
    exog = exog.set_axis([f"{TREND}{place + 1}" for place in range(exog.shape[1] - len(labels))] + labels, axis=1)
    order = (model.k_ar, model.orig_k_diff, model.k_ma)
    seasonal = (model.k_seasonal_ar // period, model.orig_k_seasonal_diff, model.k_seasonal_ma // period)

    names = ["mean"] if _has_intercept(model) else []
    arma = [f"{kind}{lag + 1}" for kind, count in zip(("ar", "ma", "sar", "sma"), order[::2] + seasonal[::2])
            for lag in range(count)]
    columns = {}
    for label, column in exog.items():
        if "mean" not in names and order[1] + seasonal[1] == 0 and (column == 1).all():
            names.append("mean")
        elif "drift" not in names and np.array_equal(column, np.arange(len(column)) + 1):
            names.append("drift")
        else:
            names.append(f"{label}_column" if label in ["mean", "drift", *arma] else label)
            columns[names[-1]] = column.values
    for kind, is_seasonal, lag in (match.groups() for match in map(ARMA_NAME.fullmatch, model.param_names) if match):
        names.append(f"s{kind}{int(lag) // period}" if is_seasonal else f"{kind}{lag}")

    estimates = np.array(fit.params, dtype=float)[:len(names)]
    jacobian = np.eye(len(names))
    if _has_intercept(model):
        # The intercept is the mean times the AR polynomials at 1.
        factors = [np.array([re.fullmatch(kind + r"\d+", name) is not None and name in arma for name in names])
                   for kind in ("ar", "sar")]
        at_one = [1 - estimates[factor].sum() for factor in factors]
        jacobian[0, 0] = 1 / np.prod(at_one)
        estimates[0] *= jacobian[0, 0]
        for factor, value in zip(factors, at_one):
            jacobian[0, factor] = estimates[0] / value
    free = np.array([name not in fit.fixed_params for name in model.param_names[:len(names)]], dtype=bool)
    free_names = [name for name, is_free in zip(names, free) if is_free]
    places = np.ix_(*[np.flatnonzero(free)] * 2)
    covariance = jacobian[places] @ np.asarray(fit.cov_params())[places] @ jacobian[places].T

    translated = Model(
        order, seasonal, list(columns), {**dict.fromkeys(arma, 0.0), **dict(zip(names, estimates.tolist()))},
        pd.DataFrame(covariance, free_names, free_names),
        float(fit.scale if model.concentrate_scale else np.asarray(fit.params)[-1]),
        bool((getattr(fit, "mle_retvals", None) or {}).get("converged", True)))
    subject = of_series(values, columns or None)
    stated = period if period > 1 else _whole_cycle(model)
    options = {**subject.options, "period": stated} if stated > 1 else dict(subject.options)
    if ignores_dates(model):
        options["note"] = "the dates are not evenly spaced, so the values are taken one after another, as in the fit"
    return replace(subject, options=options, fit=fit, model=translated)


def _as_residuals(fit: Any, obstacle: str) -> Subject:
    model = fit.model
    if np.ndim(fit.resid) != 1:
        raise ResiduaError("Residua checks one series at a time; give a column of the residuals, with residuals=True")
    residuals = pd.Series(getattr(fit, "wresid", fit.resid), dtype=float, copy=True, name="residuals")
    columns = {"fitted": np.asarray(fit.fittedvalues)}
    if hasattr(fit, "filter_results"):
        # The first errors of a state-space model have larger variances, and those of its start-up mean nothing.
        residuals[:] = np.where(np.isnan(model.endog[:, 0]), np.nan, fit.standardized_forecasts_error[0])
        start = max(fit.loglikelihood_burn, fit.nobs_diffuse)
        residuals, columns = residuals.iloc[start:], {"fitted": columns["fitted"][start:]}
    dropped = getattr(model.data, "missing_row_idx", None)
    if dropped and not isinstance(as_dates(residuals.index), (pd.DatetimeIndex, pd.PeriodIndex)):
        # A row that was left out stays a gap, so that its neighbours are not taken for a pair.
        places = np.asarray(dropped) - np.arange(len(dropped))
        residuals = pd.Series(np.insert(residuals.values, places, np.nan), name="residuals")
        columns = {"fitted": np.insert(columns["fitted"], places, np.nan)}
    subject = of_series(residuals, columns)
    options = {"residuals": True, "fitted": "fitted", "fitted_params": _dynamic_parameters(fit),
               "note": f"only the residuals were checked, because {obstacle.replace('this one', 'the model')}"}
    period = getattr(model, "seasonal_periods", None) or 1
    options.update({"period": period} if period > 1 else {})
    return replace(subject, options={**subject.options, **options}, obstacle=obstacle)


def _dynamic_parameters(fit: Any) -> int:
    """Count the estimated ARMA coefficients. Smoothing parameters are those of the equivalent ARIMA model."""
    if hasattr(fit, "params_formatted"):
        names = list(fit.params_formatted.query("optimized").index)
    else:
        names = [name for name in getattr(fit, "param_names", []) if name not in getattr(fit, "fixed_params", [])]
    lags = getattr(fit.model, "ar_lags", None) or []
    return len(lags) + len([name for name in names if name.startswith(("ar.", "ma.", "smoothing_", "damping_"))])
