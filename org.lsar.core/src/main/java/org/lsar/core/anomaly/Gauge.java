package org.lsar.core.anomaly;

import java.util.function.IntPredicate;
import org.lsar.core.anomaly.Anomaly.Kind;

/**
 * One test of each new row, by the window that ends with it. It compares the window's score with
 * the tail of the fitted scores, and with the record of all earlier ones. Not thread-safe.
 */
final class Gauge {
  /** A clear record is this many times the last one. Tuned on labelled series. */
  private static final double CLEAR = 1.12;

  /** The tail index of squared errors that follow Student's law with 3 degrees of freedom. */
  private static final double HEAVY = 1.5;

  final Kind kind;
  final int span;
  final Tail tail;

  /** Of the window that ends with each row; NaN if it has none. */
  final double[] scores;

  private final double logShare;
  private final IntPredicate light;

  /** The highest score of the rows before {@link #read}. */
  private double record;

  private int read;

  /**
   * A test that may raise this share of the false alarms.
   *
   * @param light whether the score of a row can be taken to have a light tail
   */
  Gauge(Kind kind, int span, double[] scores, Tail tail, double share, IntPredicate light) {
    this.light = light;
    this.kind = kind;
    this.span = span;
    this.scores = scores;
    this.tail = tail;
    logShare = Math.log(share);
    record = tail.least();
  }

  /**
   * Whether a row's score is improbable. Rows must be asked for in their order.
   *
   * @param logAllowed of the false alarms of all tests, in as many rows as were fitted
   */
  boolean isOdd(int row, double logAllowed) {
    double score = scores[row];
    if (!(score > tail.threshold())) {
      return false;
    }
    for (; read <= row - span; read++) {
      record = scores[read] > record ? scores[read] : record;
    }
    double limit = logAllowed + logShare;
    double logChance = tail.logChance(score);
    if (score < CLEAR * record || kind == Kind.STUCK) {
      return logChance < Math.min(limit, Tail.UNUSUAL);
    }
    return logChance < limit
        || HEAVY * Math.log(record / score) < limit
        || (tail.logLightChance(score - record) < limit && light.test(row));
  }
}
