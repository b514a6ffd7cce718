package org.lsar.core.time;

/**
 * A spacing that might explain a column.
 *
 * @param matches the steps that follow it exactly
 * @param accepted the steps that need no warning: the matches, holidays and slight jitter
 * @param firstUnevenRow the row that ends the first step that is not accepted
 */
record Candidate(Spacing spacing, long matches, long accepted, long firstUnevenRow) {
  static Candidate of(Spacing spacing, StepCounts counts) {
    return new Candidate(
        spacing, counts.usualCount(), counts.usualCount(), counts.firstUnusualRow());
  }

  /** This rule of dates, for numbers that stand for them. */
  Candidate writtenAs(DateCode code) {
    return new Candidate(spacing.writtenAs(code), matches, accepted, firstUnevenRow);
  }

  /** The other candidate if it explains more steps, or else this one. */
  Candidate orBetter(Candidate other) {
    return other.matches > matches ? other : this;
  }
}
