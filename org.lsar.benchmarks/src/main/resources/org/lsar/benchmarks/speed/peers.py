"""The jobs of statsmodels and LAPACK in the speed comparison.

peers.py JOB ORDER INPUT ANSWER SECONDS   time a job on little-endian doubles
peers.py forecast ORDER FILE HORIZON      fit a CSV file and print a forecast
peers.py version
"""

import json
import sys
import time
from collections.abc import Callable

import numpy as np
import pandas as pd
import scipy
import statsmodels
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray
from scipy.linalg import blas, lapack
from scipy.special import ndtri
from statsmodels.tsa.stattools import acovf, levinson_durbin

Vector = NDArray[np.float64]
Work = Callable[[], Vector]

GROUP_LENGTH = 1000
QR_BLOCK = 32


def yule_walker(y: Vector, order: int, demean: bool) -> tuple[Vector, Vector]:
    """The PACF from lag 1, and the coefficients of each order by column.

    This is quicker than pacf or yule_walker, or than acovf with its FFT.
    """
    covariances = acovf(y, demean=demean, fft=False, nlag=order)
    _, _, pacf, _, phi = levinson_durbin(covariances, order, isacov=True)
    return pacf[1:], phi[1:]


def chosen_fit(y: Vector, order: int) -> Vector:
    """The coefficients up to the last lag whose PACF leaves the widened band."""
    pacf, phi = yule_walker(y, order, demean=True)
    band = ndtri(1 - 0.005 / order) / np.sqrt(len(y))
    chosen = int(np.max(np.flatnonzero(np.abs(pacf) > band), initial=-1)) + 1
    coefficients: Vector = phi[:chosen, chosen]
    return coefficients


def levinson(y: Vector, order: int) -> Work:
    return lambda: yule_walker(y, order, demean=False)[1][:, order]


def groups(y: Vector, order: int) -> Work:
    rows = y.reshape(-1, GROUP_LENGTH)
    return lambda: np.array([len(chosen_fit(row, order)) for row in rows], float)


def qr(y: Vector, order: int) -> Work:
    """Solving with R from dgeqrt is quicker than forming Q or calling dgeqrf."""
    lags = np.asfortranarray(sliding_window_view(y[:-1], order))

    def scores() -> Vector:
        r = lapack.dgeqrt(min(QR_BLOCK, order), lags)[0][:order].copy()
        q = blas.dtrsm(1.0, r, lags, side=1)
        squares: Vector = np.einsum("ij,ij->i", q, q)
        return squares

    return scores


def arma(y: Vector, order: int) -> Work:
    """The two regressions alone, as in Durbin's method."""
    # Imported here so that the forecast, timed as a whole process, is spared it.
    from statsmodels.tsa.arima.estimators.hannan_rissanen import hannan_rissanen

    def coefficients() -> Vector:
        fit, _ = hannan_rissanen(y, order, order, demean=False, unbiased=False)
        return np.concatenate([fit.ar_params, fit.ma_params])

    return coefficients


JOBS = {"levinson": levinson, "groups": groups, "qr": qr, "hannan-rissanen": arma}


def repeat(job: str, order: str, source: str, answer: str, seconds: str) -> None:
    """Follows the rule of Timing.repeat, and prints the time of each run."""
    work = JOBS[job](np.fromfile(source, "<f8"), int(order))
    times: list[float] = []
    while sum(times) < float(seconds) * (2 if len(times) < 4 else 1):
        start = time.perf_counter()
        result = work()
        times.append(time.perf_counter() - start)
    result.astype("<f8").tofile(answer)
    print(*times, sep="\n")


def forecast(order: str, source: str, horizon: str) -> None:
    y = pd.read_csv(source, dtype=float)["value"].to_numpy()
    ar = chosen_fit(y, int(order))
    mean = y.mean()
    newest_first = y[::-1][: len(ar)] - mean
    values = []
    for _ in range(int(horizon)):
        newest_first = np.append(ar @ newest_first[: len(ar)], newest_first)
        values.append(mean + newest_first[0])
    print(json.dumps({"forecast": {"mean": values}}))


def main(command: str, *arguments: str) -> None:
    if command == "version":
        modules = (statsmodels, scipy, np, pd)
        print(", ".join(f"{m.__name__} {m.__version__}" for m in modules) + ".")
    elif command == "forecast":
        forecast(*arguments)
    else:
        repeat(command, *arguments)


if __name__ == "__main__":
    main(*sys.argv[1:])
