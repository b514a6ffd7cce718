"""Writes values.json: what LAPACK, statsmodels and R give for the series in examples/.

It needs numpy, statsmodels and Rscript. The tests read only the stored values.
"""

import json
import subprocess
from pathlib import Path

import numpy as np
from statsmodels.tsa.ar_model import AutoReg
from statsmodels.tsa.stattools import acf, pacf

HERE = Path(__file__).resolve().parent
EXAMPLES = HERE.parents[1] / "examples"
ORDERS = {"sunspots_yearly.csv": 9, "ecg_108k.csv": 30}
HORIZON = 5


def reference(file: Path, order: int) -> dict[str, object]:
    """The values for the last column of a file, less its mean, at one AR order."""
    values = np.loadtxt(file, delimiter=",", skiprows=1, ndmin=2)[:, -1]
    n = len(values)
    centred = values - values.mean()
    target = centred[order:]
    lags = np.column_stack([centred[:-k][-len(target) :] for k in range(1, order + 1)])

    # The first k columns of the QR factors are those of AR(k) on the same rows.
    q, r = np.linalg.qr(lags)
    projected = q.T @ target
    ar = np.linalg.solve(r, projected)
    leverage = (q**2).sum(axis=1)

    fit = AutoReg(centred, order, trend="n").fit()
    forecast = fit.get_prediction(n, n + HORIZON - 1)
    return {
        "n": n,
        "order": order,
        "mean": values.mean(),
        "ar": ar.tolist(),
        "sigma2": np.mean((target - lags @ ar) ** 2),
        "acf": acf(values, nlags=order, fft=False).tolist(),
        "pacf_ols": (projected / np.diag(r)).tolist(),
        "pacf_yule_walker": pacf(values, nlags=order, method="ywm")[1:].tolist(),
        "leverage_first5": leverage[:5].tolist(),
        "leverage_max": leverage.max(),
        "leverage_argmax": int(leverage.argmax()),
        "forecast": (forecast.predicted_mean + values.mean()).tolist(),
        "forecast_se": forecast.se_mean.tolist(),
        "r": from_r(file, order),
    }


def from_r(file: Path, order: int) -> dict[str, list[float]]:
    """What fit.R prints: on each line a name and its numbers."""
    command = ["Rscript", str(HERE / "fit.R"), str(file), str(order), str(HORIZON)]
    lines = subprocess.check_output(command, text=True).splitlines()
    return {name: list(map(float, rest)) for name, *rest in map(str.split, lines)}


if __name__ == "__main__":
    series = {name: reference(EXAMPLES / name, order) for name, order in ORDERS.items()}
    (HERE / "values.json").write_text(json.dumps(series, indent=1) + "\n")
