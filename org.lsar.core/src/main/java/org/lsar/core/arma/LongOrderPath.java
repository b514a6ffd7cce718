package org.lsar.core.arma;

/** How each order of the long autoregression scores, and which was taken. Immutable. */
public final class LongOrderPath {
  private final LongScores scores;
  private final LongOptions options;
  private final int order;

  LongOrderPath(LongScores scores, LongOptions options, int order) {
    this.scores = scores;
    this.options = options;
    this.order = order;
  }

  /** The long order that was used. It exceeds p and q, unless a lower order fits exactly. */
  public int order() {
    return order;
  }

  /** The largest order that was scored. */
  public int maxOrder() {
    return scores.maxOrder();
  }

  /** Whether the order was given, and not chosen by the criterion. */
  public boolean isGiven() {
    return options.given();
  }

  /** Whether the cap, and not the criterion, may have decided the order. */
  boolean isCutShort() {
    boolean satisfied =
        criterion() == LongCriterion.ROLLAGE && scores.of(criterion())[order] <= threshold();
    return !isGiven() && order == maxOrder() && !satisfied;
  }

  /** The criterion that chooses the order. */
  public LongCriterion criterion() {
    return options.criterion();
  }

  /** Rollage*'s δ. */
  public double threshold() {
    return options.threshold();
  }

  /** From order 0, the largest ratio of a rolling average to its 95% band, to compare with δ. */
  public double[] rollage() {
    return scores.of(LongCriterion.ROLLAGE).clone();
  }

  /** From order 0, m ln σ² + ℓ ln m on the m common rows. */
  public double[] bic() {
    return scores.of(LongCriterion.BIC).clone();
  }

  /** From order 0, m ln σ² + ℓ on the m common rows. */
  public double[] gic() {
    return scores.of(LongCriterion.GIC).clone();
  }
}
