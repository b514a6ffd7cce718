package org.lsar.benchmarks.forecast;

import static org.junit.Assert.assertEquals;

import java.time.LocalDateTime;
import java.util.List;
import org.junit.Test;
import org.lsar.benchmarks.forecast.BusinessSet.Dated;
import org.lsar.core.Monitor;
import org.lsar.core.auto.AutoForecast;

public class BusinessBenchmarkTest {
  private static final double GAP = Double.NaN;

  private static Dated series(double... values) {
    return new Dated(values, BusinessSet.Step.DAY.from(LocalDateTime.of(2024, 1, 1, 0, 0)), 6);
  }

  @Test
  public void gapsAreScoredAsInThePublishedFigures() {
    BusinessSet set = new BusinessSet("two", BusinessSet.Step.DAY, 2, 1, 2, false, 1, 1);
    // Both change by 2 in a season. The first's gap takes the 5 before it, so it errs by 2 and 3.
    // The second has one value to score, and errs by 10.
    List<Dated> series =
        List.of(series(1, 2, 3, 4, 5, GAP, 7, 8), series(1, 2, 3, 4, 5, 6, 15, GAP));
    BusinessBenchmark.Scores scores =
        BusinessBenchmark.score(
            set,
            series,
            0,
            1,
            past -> AutoForecast.withDefaults().fit(past, Monitor.NONE).forecaster());
    assertEquals((2 + 3 + 10) / 3.0 / 2, scores.naiveMase(), 1e-12);
  }
}
