package org.lsar.core.ar;

/** How the order of an exact autoregression is chosen. */
public enum Criterion {
  /** The largest lag whose partial autocorrelation leaves a band widened to 1% for all lags. */
  PACF,
  /** The same with the textbook band ±1.96/√n, which overshoots when many lags are tested. */
  PACF_PAPER,
  /** The least Akaike information criterion. */
  AIC,
  /** The least Bayesian information criterion. */
  BIC
}
