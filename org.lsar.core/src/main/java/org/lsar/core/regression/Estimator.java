package org.lsar.core.regression;

/** How a regression draws its rows, with replacement, and weights them. */
public enum Estimator {
  /** Ordinary least squares on all rows. */
  OLS,
  /** UNIF: every row is as likely as any other. */
  UNIFORM,
  /** Rows are drawn in proportion to their leverage, and weighted by the inverse. */
  LEV,
  /** As LEV, with α times its probabilities plus 1 − α times the uniform ones. */
  SLEV,
  /**
   * Rows are drawn as for LEV and not weighted. It is unbiased for a true linear model, but does
   * not approach the ordinary least-squares fit when the model is wrong.
   */
  LEVUNW
}
