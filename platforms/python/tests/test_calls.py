"""Advice is run as it stands, and must fit the model that Residua means."""
import numpy as np
import pandas as pd
import pytest
from statsmodels.tsa.statespace.sarimax import SARIMAX

import residua
from residua._calls import call


def test_the_call_fits_the_improved_model(y: pd.Series, x: pd.DataFrame) -> None:
    shifted = y + 12 * (y.index >= "2008-03")
    result = residua.improve(SARIMAX(shifted, x, order=(1, 0, 1), trend="c").fit(disp=False), replicates=0)
    code = result.improvement["call"]
    assert "LS2008-03" in code and code in str(result)
    assert eval(code).llf == pytest.approx(result.model["logLikelihood"], abs=0.05)


def test_each_advice_has_its_call(y: pd.Series) -> None:
    fit = SARIMAX(y, order=(0, 0, 0), trend="c").fit(disp=False)
    assert eval(residua.check(fit, replicates=0).advice[0]["call"]).llf > fit.llf + 20


def test_the_call_counts_uneven_dates_as_the_fit_did(y: pd.Series) -> None:
    prices = y.set_axis(pd.bdate_range("2020-01-01", periods=182).delete([10, 40])) + 15 * (np.arange(180) == 70)
    fit = SARIMAX(prices, order=(1, 0, 1), trend="c").fit(disp=False)
    columns = eval(residua.check(fit, replicates=0).advice[0]["call"]).model.exog
    assert list(np.flatnonzero(columns[:, 0])) == [70]


def test_regressors_have_a_row_for_each_of_the_series(y: pd.Series) -> None:
    gappy = y.mask(np.isin(np.arange(180), [0, 179]))
    assert residua.regressors(gappy, ["AO2000-03"]).iloc[:, 0].eq(y.index == "2000-03-01").all()
    with pytest.raises(residua.ResiduaError, match="skips some dates"):
        residua.regressors(y.drop(y.index[5]), ["AO2000-03"])


@pytest.mark.parametrize("options, expected", [
    ("--order 1,0,0 --order 3,1,0 --fix ar2=0 --drift", "SARIMAX(y, order=([1, 3], 1, 0), trend='c').fit()"),
    ("--order 0,1,1 --seasonal 0,1,1 --transform log",
     "SARIMAX(np.log(y), order=(0, 1, 1), seasonal_order=(0, 1, 1, 12), trend='n').fit()"),
    ("--order 1,0,0 --regressors td1 --regressors none --no-mean", "SARIMAX(y, order=(1, 0, 0), trend='n').fit()"),
    ("--order 1,0,0 --variance garch", "residua.forecast(fit, refit=True, order='1,0,0', variance='garch')"),
])
def test_options_become_calls(y: pd.Series, options: str, expected: str) -> None:
    fit = SARIMAX(y, order=(1, 0, 0)).smooth([0.5, 1])
    assert call(options, 12, fit, {"y": y, "fit": fit, "np": np, "SARIMAX": SARIMAX}).endswith(expected)
