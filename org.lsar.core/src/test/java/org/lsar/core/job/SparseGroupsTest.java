package org.lsar.core.job;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.lsar.core.job.GroupTotalsTest.DAYS;
import static org.lsar.core.job.GroupTotalsTest.MONDAY;
import static org.lsar.core.job.GroupTotalsTest.SHOPS;
import static org.lsar.core.job.GroupTotalsTest.assertAddsUp;
import static org.lsar.core.job.GroupTotalsTest.assertWarns;
import static org.lsar.core.job.GroupTotalsTest.auto;
import static org.lsar.core.job.GroupTotalsTest.of;
import static org.lsar.core.job.GroupTotalsTest.sales;
import static org.lsar.core.job.GroupTotalsTest.shops;
import static org.lsar.core.job.GroupTotalsTest.total;
import static org.lsar.core.job.GroupTotalsTest.with;
import static org.lsar.core.job.Hosts.numbers;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.job.Planning.SumBy;
import org.lsar.core.table.Output;

/** Totals of groups that lack most of their rows, or sell little. */
public class SparseGroupsTest {
  @Test
  public void aGroupWithClosedGapsDoesNotMoveTheOthers() {
    Input input = shops();
    double[] sparse = sales(3, 300, DAYS);
    Random random = new Random(1);
    IntStream.range(0, DAYS)
        .filter(day -> day == DAYS - 1 || random.nextInt(3) == 0)
        .forEach(day -> with(input, "C", sparse, day, day + 1));
    Result result = auto(input);
    assertWarns(result, "gaps closed");
    assertAddsUp(result, 1);
    Result alone = auto(new ForecastJob(7, 0.95), input);
    assertArrayEquals(
        numbers(alone, Output.FORECAST, "Forecast"),
        numbers(result, Output.FORECAST, "Forecast"),
        0);
  }

  @Test
  public void aStoredGroupThatIsNotDrawnKnowsOfItsClosedGaps() {
    Input input = new Input(SHOPS);
    double[] values = sales(1, 100, DAYS);
    for (int shop = 0; shop < 51; shop++) {
      with(input, "S" + shop, values, DAYS - 40, DAYS - 2);
    }
    Random random = new Random(1);
    // Of the last week, from Monday to Friday, only the first and the last day have a row.
    IntStream.range(0, DAYS - 2)
        .filter(day -> day < DAYS - 7 ? random.nextInt(3) == 0 : day % 7 % 4 == 0)
        .forEach(day -> with(input, "sparse", values, day, day + 1));
    Result result =
        new ForecastJob(2, 0.95)
            .withPlanning(new Planning(List.of(), SumBy.WEEK, false, false, false))
            .run(Hosts.AR.run(input, Monitor.NONE).models(), null, Monitor.NONE);
    assertEquals(
        Arrays.stream(values, DAYS - 7, DAYS - 2).sum(),
        of(result, Output.TOTALS, "Actual so far", "S50")[0],
        1e-9);
    assertEquals(Double.NaN, of(result, Output.TOTALS, "Actual so far", "sparse")[0], 0);
  }

  @Test
  public void aPlainSumOfSmallCountsMayBeZero() {
    Input input = new Input(SHOPS.withRegressors(List.of("heat")));
    Random random = new Random(1);
    for (String shop : List.of("A", "B")) {
      for (int day = 0; day < DAYS + 7; day++) {
        double sold = day < DAYS ? random.nextInt(2) : Double.NaN;
        input.add(shop, MONDAY.plusDays(day), new double[] {sold, random.nextGaussian()});
      }
    }
    Result result = auto(input);
    // The total is 0 on one day in four.
    assertArrayEquals(new double[7], total(result, "Lower bound"), 0);
    for (int step = 0; step < 7; step++) {
      double upper = total(result, "Upper bound")[step];
      double added =
          of(result, Output.TOTALS, "Upper bound", "A")[step]
              + of(result, Output.TOTALS, "Upper bound", "B")[step];
      assertEquals(Math.rint(upper), upper, 0);
      assertTrue(upper + " of " + added, 2 <= upper && upper <= added);
    }
  }
}
