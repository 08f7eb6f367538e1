"""statsmodels is the oracle: a translated fit must have its likelihood, errors and forecasts."""
from typing import Any

import numpy as np
import pandas as pd
import pytest
from statsmodels.api import OLS, add_constant
from statsmodels.stats.diagnostic import acorr_ljungbox
from statsmodels.tsa.arima.model import ARIMA
from statsmodels.tsa.exponential_smoothing.ets import ETSModel
from statsmodels.tsa.statespace.sarimax import SARIMAX

import residua

QUICK: dict[str, Any] = {"checks": "ljung-box", "lags": 24, "replicates": 0}


def ljung_box(result: residua.Result) -> Any:
    return result.to_frame().set_index("id").loc["ljung-box"]


def test_the_likelihood_is_that_of_statsmodels(y: pd.Series, x: pd.DataFrame) -> None:
    walk = (y - 19.9).cumsum()
    gappy = y.mask(np.isin(np.arange(len(y)), [0, 1, 40, 41, 179]))
    half_hours = y.set_axis(pd.date_range("2020-01-01", periods=180, freq="30min"))
    models = {
        "no constant": SARIMAX(y - 20, order=(1, 0, 1)),
        "intercept": SARIMAX(y, order=(2, 0, 0), trend="c"),
        "seasonal intercept": SARIMAX(y, order=(1, 0, 0), seasonal_order=(1, 0, 0, 12), trend="c"),
        "intercept of differences": SARIMAX(walk, order=(1, 1, 0), trend="c"),
        "intercept of both differences": SARIMAX(walk, order=(1, 1, 0), seasonal_order=(0, 1, 0, 12), trend="c"),
        "airline": SARIMAX(walk, order=(0, 1, 1), seasonal_order=(0, 1, 1, 12)),
        "differenced first": SARIMAX(walk, x, order=(1, 1, 0), simple_differencing=True),
        "subset": SARIMAX(y - 20, order=([1, 3], 0, [1])),
        "concentrated": SARIMAX(y - 20, order=(1, 0, 0), concentrate_scale=True),
        "regressors": SARIMAX(y, x, order=(1, 0, 0), trend="c"),
        "array": SARIMAX(y.values, add_constant(x.values), order=(1, 0, 0)),
        "mean": ARIMA(y, order=(1, 0, 1)),
        "mean and trend": ARIMA(y, x, order=(1, 0, 0), trend="ct"),
        "drift": ARIMA(walk, order=(1, 1, 0), trend="t"),
        "gaps": ARIMA(gappy, order=(1, 0, 0), trend="ct"),
        "undated": ARIMA(y.values, order=(0, 0, 1)),
        "text": ARIMA(y.set_axis(y.index.strftime("%Y-%m")), order=(0, 0, 1)),
        "no weekends": ARIMA(y.set_axis(pd.bdate_range("2020-01-01", periods=180)).asfreq("D"), order=(1, 0, 0)),
        "no nights": ARIMA(half_hours.mask(half_hours.index.hour < 6), order=(1, 0, 0)),
        "periods": ARIMA(y.to_period("M"), order=(0, 0, 1)),
    }
    fits = {name: model.fit(**({} if isinstance(model, ARIMA) else {"disp": False, "maxiter": 200}))
            for name, model in models.items()}
    fits["fixed"] = ARIMA(y, order=(1, 0, 1)).fit_constrained({"const": 19.5, "ma.L1": 0.1})
    results = residua.check(fits, **QUICK)
    assert list(results) == list(fits)
    assert {name: result.error for name, result in results.items() if hasattr(result, "error")} == {}
    # Ours is maximised over the variance, and statsmodels' optimiser stops a little short of that.
    assert ({name: results[name].model["logLikelihood"] for name in fits}
            == pytest.approx({name: fit.llf for name, fit in fits.items()}, abs=2e-3))
    assert [ljung_box(results[name]).df for name in ("mean", "subset", "fixed")] == [22, 21, 23]
    assert results["text"].series["period"] == 12

    # Both forms estimate one mean, so its standard error must survive the change from an intercept.
    mean = pd.DataFrame(results["intercept"].model["coefficients"]).set_index("name").loc["mean"]
    oracle = ARIMA(y, order=(2, 0, 0)).fit()
    assert [mean.estimate, mean.standardError] == pytest.approx([oracle.params["const"], oracle.bse["const"]], rel=1e-2)


def test_poor_coefficients_are_judged_and_not_replaced(y: pd.Series) -> None:
    fit = ARIMA(y, order=(1, 0, 1)).smooth([20, -0.2, 0.1, 1])
    result = residua.check(fit, **QUICK)
    assert [each["estimate"] for each in result.model["coefficients"]] == [-0.2, 0.1, 20]
    assert result.verdict["status"] == "inadequate"
    assert result.series["start"] == "2000-01"


def test_other_models_are_checked_as_residuals(y: pd.Series, x: pd.DataFrame) -> None:
    regression = OLS(y, add_constant(x)).fit()
    results = residua.check({
        "ols": regression,
        "ets": ETSModel(y, trend="add").fit(disp=False),
        "trend": SARIMAX(y, order=(1, 1, 0), trend="t").fit(disp=False),
        "not invertible": ARIMA(y, order=(0, 1, 1), enforce_invertibility=False).smooth([2, 1]),
    }, **QUICK)
    counts = [(each.residuals["n"], each.residuals["fittedParameters"]) for each in results.values()]
    assert counts == [(180, 0), (180, 2), (179, 1), (179, 1)]
    assert all("nly the residuals were checked" in each.notes[0] for each in results.values())
    assert ljung_box(results["ols"]).statistic == pytest.approx(acorr_ljungbox(regression.resid, [24]).lb_stat[24])
    with pytest.raises(residua.ResiduaError, match="OLS is not a seasonal ARIMA model"):
        residua.forecast(regression)


def test_a_dropped_row_stays_a_gap(y: pd.Series) -> None:
    values = np.where(np.isin(np.arange(len(y)), [3, 4, 50]), np.nan, y)
    fit = OLS(values, np.ones(len(y)), missing="drop").fit()
    assert residua.check(fit, **QUICK).series["missing"] == 3


def test_forecasts_are_those_of_statsmodels(y: pd.Series, x: pd.DataFrame) -> None:
    fit = ARIMA(y[:-3], x[:-3], order=(1, 0, 1), trend="ct").fit()
    table = residua.forecast(fit, 3, x.iloc[-3:, ::-1], check=False).to_frame()
    assert list(table.time) == ["2014-10", "2014-11", "2014-12"]
    assert list(table.forecast) == pytest.approx(list(fit.forecast(3, exog=x[-3:])))

    plain = ARIMA(y.values - 20, order=(1, 0, 1), trend="n").fit()
    table = residua.forecast(plain, 3, intervals="normal", check=False).to_frame()
    assert table[["lower95", "upper95"]].values == pytest.approx(plain.get_forecast(3).conf_int())


@pytest.mark.parametrize("index", [
    pd.date_range("2000-01-01", periods=180, freq="MS"), pd.RangeIndex(1841, 2021),
    pd.bdate_range("2020-01-01", periods=182).delete([10, 40]),
])
def test_monitor_finds_a_wild_new_value(y: pd.Series, index: pd.Index) -> None:
    series = y.set_axis(index)
    fit = ARIMA(series.iloc[:-2], order=(1, 0, 1)).fit()
    results = residua.monitor([fit, fit], [series.iloc[-2:], series.values[-2:] + [0, 10]])
    assert list(results.to_frame().unusualValues) == [0, 1]
    assert list(results.to_frame().newValues) == [2, 2]


def test_backtest_refits_the_same_model(y: pd.Series) -> None:
    result = residua.backtest(ARIMA(y, order=(1, 0, 0)).fit(), horizon=1, origins=20)
    assert result.kind == "backtest"
    assert "was fitted afresh" in " ".join(result.notes)
