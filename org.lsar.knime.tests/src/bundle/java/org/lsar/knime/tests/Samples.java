package org.lsar.knime.tests;

/** Input tables that suit every node. */
final class Samples {
  private Samples() {}

  static Rows oneSeries(int count) {
    return Rows.of(count).withNumbers("x", Rows.autoregression(count, 1));
  }

  /** A text column and the independent AR(2) series x and y. */
  static Rows twoSeries(int count) {
    return Rows.of(count)
        .withTexts("label", row -> "a")
        .withNumbers("x", Rows.autoregression(count, 1))
        .withNumbers("y", Rows.autoregression(count, 2));
  }

  /** The same columns, with an event to find in y. */
  static Rows withSpike(int count) {
    double[] y = Rows.autoregression(count, 2);
    y[count / 2] += 50;
    return Rows.of(count)
        .withTexts("label", row -> "a")
        .withNumbers("x", Rows.autoregression(count, 1))
        .withNumbers("y", y);
  }
}
