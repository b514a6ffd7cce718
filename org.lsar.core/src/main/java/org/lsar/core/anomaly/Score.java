package org.lsar.core.anomaly;

import org.lsar.core.internal.pattern.Statistics;

/** Adds the channels up to one score for each row. Its constants are tuned on labelled series. */
final class Score {
  /** A top peak's rival lies at least so many rows away, or a tenth of the series. */
  private static final int APART = 600;

  private static final double MAX_LEAD = 3;
  private static final double LEAD_POWER = 2.5;

  /** A row also gets the mean score of up to so many rows on either side. */
  private static final int AROUND = 32;

  private final double[] sums;

  Score(int rows) {
    sums = new double[rows];
  }

  /** Steps and long spells of noise raise events, but the other channels rank their rows. */
  static boolean counts(Channel channel) {
    return channel.sense() != Channel.Sense.STEP
        && (channel.sense() != Channel.Sense.NOISE || channel.span() <= Channel.LONG);
  }

  /** Adds standardised scores. They count more if their top peak stands alone. */
  void add(Channel channel, double[] scores) {
    double median = Samples.median(scores);
    int top = Samples.highest(scores);
    if (!(scores[top] > median)) {
      return;
    }
    int apart = Math.min(APART, sums.length / 10) / channel.block();
    double rival = median;
    for (int i = 0; i < scores.length; i++) {
      rival = scores[i] > rival && Math.abs(i - top) > apart ? scores[i] : rival;
    }
    double lead = Math.min(MAX_LEAD, (scores[top] - median) / (rival - median));
    double weight = Math.pow(lead, LEAD_POWER) / Statistics.deviation(scores);
    double perRow = 1.0 / channel.block();
    double middle = (channel.span() - 1) / 2.0;
    int last = scores.length - 1;
    for (int row = 0; row < sums.length; row++) {
      double place = (row - middle) * perRow;
      int below = Math.max(0, Math.min(last, (int) place));
      double score = scores[below];
      if (place > below && below < last) {
        score += (place - below) * (scores[below + 1] - score);
      }
      // Half of the scores lie above the median, so a branch on that would often be mispredicted.
      double excess = Math.max(0, score - median);
      sums[row] += Double.isNaN(excess) ? 0 : weight * excess;
    }
  }

  /** The scores; NaN where the given value is. */
  double[] finish(double[] given) {
    int around = Math.min(AROUND, sums.length / 64);
    double[] scores = new double[sums.length];
    double window = 0;
    for (int row = -around; row < sums.length; row++) {
      window += row + around < sums.length ? sums[row + around] : 0;
      window -= row > around ? sums[row - around - 1] : 0;
      if (row >= 0) {
        int count = Math.min(sums.length - 1, row + around) - Math.max(0, row - around) + 1;
        scores[row] =
            Double.isNaN(given[row]) ? Double.NaN : sums[row] + Math.max(0, window) / count;
      }
    }
    return scores;
  }
}
