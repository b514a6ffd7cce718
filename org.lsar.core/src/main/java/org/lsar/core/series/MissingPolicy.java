package org.lsar.core.series;

/** What to do about missing values. All but {@link #FAIL} first trim them from both ends. */
public enum MissingPolicy {
  /** Interpolate, with a warning, if at most 5% are missing; otherwise stop. */
  AUTO,
  /** Fill each gap with a straight line. */
  INTERPOLATE,
  /** Close each gap, so that its neighbours become adjacent. */
  DROP,
  /** Fit on the unbroken stretches and invent nothing. */
  SPLIT,
  /** Stop at any missing value. */
  FAIL
}
