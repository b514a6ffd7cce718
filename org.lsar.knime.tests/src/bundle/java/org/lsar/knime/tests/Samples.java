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
}
