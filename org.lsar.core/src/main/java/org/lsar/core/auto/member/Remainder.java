package org.lsar.core.auto.member;

import java.util.List;
import org.lsar.core.internal.pattern.Scale;
import org.lsar.core.internal.pattern.Season;
import org.lsar.core.internal.pattern.Statistics;

/**
 * What the members are fitted on.
 *
 * @param values on the scale, less the terms' effects and the breaks; NaN where a row is left out
 * @param seasons ascending
 * @param zeros the share of zeros among the latest values
 * @param robust whether large errors count less
 * @param fine whether the rows are weeks or shorter, as far as the dates or the periods tell
 */
@SuppressWarnings("ArrayRecordComponent")
public record Remainder(
    double[] values,
    Scale scale,
    List<Season> seasons,
    double zeros,
    boolean robust,
    boolean fine) {
  private static final int USUAL_ROWS = 500;

  /** The shortest period that is no year, or 1. */
  public double cycle() {
    return seasons.stream()
        .mapToDouble(Season::period)
        .filter(period -> !Season.isYearLong(period))
        .findFirst()
        .orElse(1);
  }

  /** The last rows whose errors count as the usual ones: some hundreds, or 14 cycles. */
  int usualRows() {
    return (int) Math.min(values.length, Math.max(USUAL_ROWS, 14 * cycle()));
  }

  /** The shortest season, or a period of 1 that has no trust. */
  Season season() {
    return seasons.isEmpty() ? new Season(1, 0) : seasons.get(0);
  }

  /**
   * How surely the level has never moved, from 0 to 1. It rests on the analysis of variance of
   * twelve blocks, each cut in eight, whose F ratio then exceeds 2.5 in 1% of series.
   */
  double stillness() {
    double enough = Statistics.ramp(Statistics.present(values), 100, 300);
    if (enough == 0) {
      return 0;
    }
    double between = Math.pow(Statistics.deviation(Statistics.blockMeans(values, 12)), 2);
    double within = Math.pow(Statistics.deviation(Statistics.blockMeans(values, 96)), 2) - between;
    double ratio = (between / 11) / (within / (96 - 12));
    return Statistics.ramp(ratio, 2.5, 1.3) * enough;
  }

  /** The mean of the first few values, which stands for the rows before them. */
  public static double startingLevel(double[] values) {
    double sum = 0;
    int count = 0;
    for (int row = 0; row < values.length && count < 8; row++) {
      if (!Double.isNaN(values[row])) {
        sum += values[row];
        count++;
      }
    }
    return count == 0 ? 0 : sum / count;
  }
}
