import numpy as np
import pandas as pd
import pytest
from statsmodels.tsa.arima_process import arma_generate_sample


@pytest.fixture(scope="session")
def y() -> pd.Series:
    """Fifteen years of months from an ARMA(1, 1) around 20."""
    values = arma_generate_sample([1, -0.6], [1, 0.3], 180, distrvs=np.random.default_rng(1).normal)
    return pd.Series(20 + values, pd.date_range("2000-01-01", periods=180, freq="MS"), name="sales")


@pytest.fixture(scope="session")
def x(y: pd.Series) -> pd.DataFrame:
    """The names are those of a built-in regressor, and one that needs quotes."""
    return pd.DataFrame(np.random.default_rng(2).normal(size=(len(y), 2)), y.index, ["td", 'prix, "net" é'])
