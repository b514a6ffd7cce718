package org.lsar.core.auto;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.internal.estimate.Explained;
import org.lsar.core.internal.estimate.Parts;
import org.lsar.core.internal.pattern.Statistics;
import org.lsar.core.model.Forecast;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Series;
import org.lsar.core.series.Values;
import org.lsar.core.testing.Shop;

/** A forecast split into its level and its effects. */
public class PartsTest {
  private static final int ROWS = 1100;
  private static final int SHIFT = 200;
  private static final double[] PRICE = new Random(1).doubles(ROWS + 28, 1, 3).toArray();
  private static final Covariates KNOWN = Shop.DATES.with("price", Values.of(PRICE));
  private static final double[] SALES = Shop.noisy(ROWS, PartsTest::truth);
  private static final Series SERIES = Series.of(SALES).withCovariates(KNOWN);
  private static final AutoFit FIT = AutoForecast.withDefaults().fit(SERIES, Monitor.NONE);
  private static final Explained MODEL = (Explained) FIT.forecaster();

  /** Closed on Sunday, with a spike, a stock-out and a shift. */
  private static double truth(int day) {
    if (day % 7 == 6 || (day >= 301 && day < 305)) {
      return 0;
    }
    return Shop.weekAndYear(day)
        + 100
        - 15 * PRICE[day]
        + (day == 500 ? 300 : 0)
        + (day >= SHIFT ? 80 : 0);
  }

  private static void assertAddsUp(Parts parts) {
    for (int row = 1; row < parts.forecast().length; row++) {
      int at = row;
      double sum =
          Stream.concat(parts.parts().values().stream(), parts.regressors().values().stream())
              .mapToDouble(part -> part[at])
              .sum();
      assertEquals(parts.forecast()[row], sum, 1e-9);
    }
  }

  @Test
  public void thePartsAheadAreTheTrueOnesAndAddUpToTheForecast() {
    Parts parts = MODEL.ahead(28, 0.95, KNOWN.from(ROWS), Monitor.NONE);
    Forecast forecast = Shop.forecast(FIT.forecaster(), 28, KNOWN.from(ROWS));
    assertArrayEquals(forecast.mean(), parts.forecast(), 0);
    assertArrayEquals(forecast.upper(), parts.upper(), 0);
    assertAddsUp(parts);
    for (int step = 0; step < 28; step++) {
      int day = ROWS + step;
      assertEquals(-15 * (PRICE[day] - 2), parts.regressors().get("price")[step], 4);
      assertEquals(
          25 * Math.sin(2 * Math.PI * day / 365.25), parts.parts().get(Parts.Kind.YEAR)[step], 6);
      assertEquals(255, parts.parts().get(Parts.Kind.LEVEL)[step], 12);
    }
  }

  @Test
  public void thePastFollowsItsOwnLevelAndSaysWhatWasSetAside() {
    Parts parts = MODEL.past(SERIES, 0.95, Monitor.NONE);
    assertAddsUp(parts);
    double[] level = parts.parts().get(Parts.Kind.LEVEL);
    assertEquals(80, level[SHIFT + 20] - level[SHIFT - 20], 15);
    assertEquals("unusual value", parts.setAside().apply(500));
    assertEquals("stock-out or closure", parts.setAside().apply(302));
    assertEquals(
        FIT.leftOut(),
        IntStream.range(0, ROWS).filter(row -> parts.setAside().apply(row) != null).count());
    long held =
        IntStream.range(1, ROWS)
            .filter(row -> parts.lower()[row] <= SALES[row] && SALES[row] <= parts.upper()[row])
            .count();
    assertEquals(0.95, (double) held / ROWS, 0.03);
  }

  @Test
  public void theRecentValuesAreThoseOfTheSeries() {
    assertArrayEquals(Statistics.last(SALES, 600), Statistics.last(MODEL.recent(), 600), 0);
    double[] totals = Shop.noisy(100, Shop::week);
    Arrays.parallelPrefix(totals, Double::sum);
    Explained model = (Explained) Shop.fit(Shop.dated(totals), Shop.WEEK).forecaster();
    assertArrayEquals(totals, model.recent(), 1e-8);
    assertEquals(totals[99], model.past(Shop.dated(totals), 0.9, Monitor.NONE).forecast()[99], 15);
  }
}
