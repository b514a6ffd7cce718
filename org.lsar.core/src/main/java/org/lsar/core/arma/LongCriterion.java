package org.lsar.core.arma;

/** How the order of Durbin's long autoregression is chosen. */
public enum LongCriterion {
  /** Rollage*: the first order whose rolling averages all lie within δ times their 95% bands. */
  ROLLAGE,
  /** The least Bayesian information criterion. */
  BIC,
  /** The least generalised information criterion, with a penalty of 1. */
  GIC
}
