package org.lsar.core;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.Test;
import org.lsar.core.job.rows.Spool;
import org.lsar.core.job.rows.SpooledColumn;
import org.lsar.core.model.Forecast;
import org.lsar.core.model.Model;
import org.lsar.core.series.Series;
import org.lsar.core.testing.EveryLearner;
import org.lsar.core.testing.HardSeries;

/** Seeded properties that every learner must have. */
public class InvarianceTest extends EveryLearner {
  @Test
  public void scaleAndShiftChangeNothing() {
    for (long seed = 0; seed < 3; seed++) {
      double[] values = ordinary(N, seed);
      Model plain = fit(values).model();
      for (double factor : new double[] {1e6, 1e-6, 1e100, -1e-100}) {
        Model scaled = fit(HardSeries.of(N, t -> factor * values[t])).model();
        assertSameModel(plain, scaled, 1e-8);
        assertEquals(plain.sigma2(), scaled.sigma2() / factor / factor, 1e-8);
      }
      Model shifted = fit(HardSeries.of(N, t -> 1e9 + values[t])).model();
      assertSameModel(plain, shifted, 1e-5);
      assertEquals(
          plain.forecast(5, 0.95).mean()[4] + 1e9, shifted.forecast(5, 0.95).mean()[4], 1e-4);
    }
  }

  @Test
  public void threadsAndStorageChangeNoBit() {
    double[] values = ordinary(250_000, 1);
    Model expected = learner.fit(Series.of(values), Monitor.NONE.withThreads(1)).model();
    try (Spool spool = new Spool(100_000)) {
      SpooledColumn onDisk = spool.newColumn();
      Arrays.stream(values).forEach(onDisk::add);
      Model actual = learner.fit(Series.of(onDisk), Monitor.NONE.withThreads(5)).model();
      assertSameModel(expected, actual, 0);
      assertEquals(expected.sigma2(), actual.sigma2(), 0);
    }
  }

  @Test
  public void theLogAndTheDifferencesAreThoseDoneByHand() {
    double[] steps = ordinary(N, 1);
    double[] logs = HardSeries.summed(HardSeries.of(N, t -> 0.01 * steps[t]));
    Model model =
        fit(Series.of(HardSeries.of(N, t -> Math.exp(logs[t]))).log().difference(1)).model();
    Model byHand = fit(HardSeries.of(N - 1, t -> logs[t + 1] - logs[t])).model();
    assertSameModel(byHand, model, 1e-8);
    double growth = Arrays.stream(byHand.forecast(6, 0.95).mean()).sum();
    assertEquals(logs[N - 1] + growth, Math.log(model.forecast(6, 0.95).mean()[5]), 1e-9);
  }

  @Test
  public void progressReachesTheEndAndCancellingStopsTheWork() {
    Series series = Series.of(ordinary(N, 1));
    List<Double> reports = Collections.synchronizedList(new ArrayList<>());
    learner.fit(series, listening(reports, 2));
    assertEquals(1, Collections.max(reports), 1e-12);
    assertTrue(reports.stream().anyMatch(share -> share > 0 && share < 0.9));
    assertThrows(
        CancellationException.class, () -> learner.fit(series, listening(new ArrayList<>(), 0)));
  }

  /** Records progress, and cancels once it has passed {@code cancelAfter}. */
  private static Monitor listening(List<Double> reports, double cancelAfter) {
    return new Monitor() {
      private volatile boolean cancelled;

      @Override
      public boolean isCancelled() {
        return cancelled;
      }

      @Override
      public synchronized void progress(double fraction) {
        reports.add(fraction);
        cancelled |= fraction > cancelAfter;
      }
    };
  }

  @Test
  public void intervalsCoverSimulatedFutures() {
    int[] covered = new int[2];
    int futures = 0;
    for (long seed = 0; seed < 4; seed++) {
      double[] values = ordinary(N + 12_000, seed);
      Model model = fit(Arrays.copyOf(values, N)).model();
      for (int end = N; end + 12 <= values.length; end += 12, futures++) {
        Series history = Series.of(Arrays.copyOfRange(values, end - 300, end));
        Forecast forecast = model.after(history, Monitor.NONE).model().forecast(12, 0.95);
        for (int i = 0; i < 2; i++) {
          double actual = values[end + 11 * i];
          covered[i] +=
              actual >= forecast.lower()[11 * i] && actual <= forecast.upper()[11 * i] ? 1 : 0;
        }
      }
    }
    assertEquals(0.95, (double) covered[0] / futures, 0.02);
    assertEquals(0.95, (double) covered[1] / futures, 0.02);
  }
}
