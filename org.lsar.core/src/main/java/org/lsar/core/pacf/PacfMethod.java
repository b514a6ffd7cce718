package org.lsar.core.pacf;

/** How partial autocorrelations are estimated. */
public enum PacfMethod {
  /** The last coefficient of each exact autoregression, all on the same n − P rows. */
  LEAST_SQUARES,
  /** From the autocorrelations, by the Durbin-Levinson recursion, as R's {@code pacf} does. */
  YULE_WALKER,
  /** The last coefficient of each of LSAR's sampled fits. */
  LSAR
}
