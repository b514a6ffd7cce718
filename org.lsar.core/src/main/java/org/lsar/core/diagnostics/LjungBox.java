package org.lsar.core.diagnostics;

import org.apache.commons.math3.special.Gamma;

/**
 * The Ljung-Box test that residuals are uncorrelated. A small p-value says that the model has left
 * a pattern in them.
 *
 * @param lags the number of autocorrelations tested, from lag 1
 * @param statistic m (m + 2) Σ r<sub>k</sub>² / m<sub>k</sub> for m residuals that form
 *     m<sub>k</sub> pairs at lag k; without gaps m<sub>k</sub> = m − k
 * @param degreesOfFreedom the lags less the coefficients that were fitted to these data, or 0
 * @param probability the p-value; NaN without a degree of freedom or if the fit is exact
 */
public record LjungBox(int lags, double statistic, int degreesOfFreedom, double probability) {
  static LjungBox of(int lags, double statistic, int fitted) {
    int freedom = Math.max(0, lags - fitted);
    return new LjungBox(
        lags,
        statistic,
        freedom,
        freedom == 0 ? Double.NaN : Gamma.regularizedGammaQ(freedom / 2.0, statistic / 2));
  }
}
