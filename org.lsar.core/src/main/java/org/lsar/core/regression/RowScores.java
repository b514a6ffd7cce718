package org.lsar.core.regression;

import java.util.List;
import org.lsar.core.series.Values;

/** The leverage scores of a table's rows. Immutable. */
public final class RowScores {
  private final double[] scores;
  private final int rank;
  private final long observations;
  private final List<String> warnings;

  RowScores(double[] scores, int rank, long observations, List<String> warnings) {
    this.scores = scores;
    this.rank = rank;
    this.observations = observations;
    this.warnings = List.copyOf(warnings);
  }

  /** A score from 0 to 1 for each row of the input, and NaN for a row with a missing value. */
  public Values byInputRow() {
    return Values.of(scores);
  }

  /** The number of independent columns, the intercept included. The scores sum to it. */
  public int rank() {
    return rank;
  }

  /** The number of rows that have a score. */
  public long observations() {
    return observations;
  }

  /** What the user should know about the result. */
  public List<String> warnings() {
    return warnings;
  }
}
