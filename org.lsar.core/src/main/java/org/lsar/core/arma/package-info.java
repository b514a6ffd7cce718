/** MA, ARMA and ARIMA models by Durbin's two regressions, refined by conditional least squares. */
package org.lsar.core.arma;
