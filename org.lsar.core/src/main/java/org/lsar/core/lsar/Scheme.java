package org.lsar.core.lsar;

/** The probabilities with which rows are drawn. */
public enum Scheme {
  /** In proportion to the leverage scores, as in the paper. */
  LEVERAGE(1),
  /** Nine parts leverage and one part uniform, which bounds the weight of any row. */
  SHRUNK_LEVERAGE(0.9),
  /** The same for all rows. */
  UNIFORM(0);

  private final double leverageShare;

  Scheme(double leverageShare) {
    this.leverageShare = leverageShare;
  }

  /** The weight of the leverage scores in the probabilities; the rest is uniform. */
  public double leverageShare() {
    return leverageShare;
  }
}
