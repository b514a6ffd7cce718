package org.lsar.core.auto;

import static org.junit.Assert.assertEquals;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.auto.Scenario.Step;
import org.lsar.core.auto.pipeline.Pipeline;
import org.lsar.core.internal.linalg.Medians;
import org.lsar.core.internal.pattern.Statistics;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.series.Series;

/**
 * No length switches anything: one more old row moves the forecast about as far at each length as
 * at its neighbours. A choice that the data make, such as an order, tips at a different length in
 * each series, so the median over several series shows only what the length itself does.
 */
public class ContinuityTest {
  private static final int SERIES = 7;
  private static final int NEIGHBOURS = 4;
  private static final double FURTHER = 4;

  /** A move below this share of the noise is none. */
  private static final double UNSEEN = 0.01;

  /** For each length but the last, the median move of the forecast when one old row is added. */
  static double[] moves(Step step, boolean dated, double wave, int from, int to) {
    double[][] moves = new double[to - from][SERIES];
    IntStream.range(0, SERIES)
        .parallel()
        .forEach(
            seed -> {
              Scenario truth =
                  new Scenario(
                      step, new SplittableRandom(seed), to, LocalDate.of(2024, 5, 5), wave);
              truth.dated = dated;
              Series series = truth.series();
              double[] before = forecast(series, from, step);
              for (int rows = from; rows < to; rows++) {
                double[] after = forecast(series, rows + 1, step);
                moves[rows - from][seed] =
                    Statistics.meanAbsolute(Statistics.minus(after, before))
                        / Statistics.mean(after)
                        / truth.spread;
                before = after;
              }
            });
    return Arrays.stream(moves).mapToDouble(Medians::of).toArray();
  }

  private static double[] forecast(Series series, int rows, Step step) {
    long size = series.values().size();
    return new Pipeline(
            series.slice(size - rows, size),
            Optional.empty(),
            true,
            Double.POSITIVE_INFINITY,
            Monitor.NONE.withThreads(1))
        .model()
        .forecast(step.horizon, 0.95, series.covariates().from(size), Monitor.NONE)
        .get(0)
        .mean();
  }

  /** The lengths at which the move stands out from those on both sides. */
  static List<String> jumps(double[] moves, int from) {
    List<String> found = new ArrayList<>();
    for (int i = NEIGHBOURS; i < moves.length - NEIGHBOURS; i++) {
      double usual =
          Math.max(
              Statistics.mean(moves, i - NEIGHBOURS, i),
              Statistics.mean(moves, i + 1, i + 1 + NEIGHBOURS));
      if (moves[i] > FURTHER * usual && moves[i] > UNSEEN) {
        found.add(Text.format("%d rows: %.3f beside %.3f", from + i, moves[i], usual));
      }
    }
    return found;
  }

  private static void assertSmooth(Step step, boolean dated, double wave, int from, int to) {
    assertEquals(List.of(), jumps(moves(step, dated, wave, from, to), from));
  }

  @Test
  public void everyLengthOfMonths() {
    assertSmooth(Step.MONTH, true, 0.3, 1, 215);
    assertSmooth(Step.MONTH, false, 0.3, 1, 70);
    assertSmooth(Step.MONTH, false, 0, 1, 215);
  }

  @Test
  public void everyLengthOfWeeksUpToThreeYears() {
    assertSmooth(Step.WEEK, true, 0.3, 20, 165);
  }

  @Test
  public void everyLengthOfDaysUpToSevenMonths() {
    assertSmooth(Step.DAY, true, 0, 1, 210);
    assertSmooth(Step.DAY, false, 0, 10, 70);
  }

  /** Where a weight starts or ends to fade, a window fills, or a year has come round. */
  @Test
  public void longerSeriesOfDays() {
    for (int rows : new int[] {365, 438, 511, 600, 639, 730, 1096, 1200, 2400, 3000, 5000}) {
      assertSmooth(Step.DAY, true, 0.3, rows - 6, rows + 6);
    }
  }

  @Test
  public void hoursAsTheirWeekComesRound() {
    for (int rows : new int[] {48, 56, 200, 294, 336, 1200, 3000}) {
      assertSmooth(Step.HOUR, true, 0, rows - 6, rows + 6);
    }
  }

  @Test
  public void aSwitchWouldShow() {
    double[] moves = moves(Step.MONTH, true, 0, 50, 62);
    moves[6] += 0.3;
    assertEquals(1, jumps(moves, 50).size());
  }
}
