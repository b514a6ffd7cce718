package org.lsar.benchmarks.forecast;

import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lsar.benchmarks.RunOptions;
import org.lsar.benchmarks.experiments.MarkdownTable;
import org.lsar.benchmarks.forecast.Competition.Split;
import org.lsar.core.Monitor;
import org.lsar.core.auto.AutoForecast;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Series;

/**
 * Times Auto Forecast beside R's quickest methods on five years of daily sales, as processor time
 * on one thread. Ours includes the held-back test.
 */
public final class DailyRace {
  public static final String NAME = "auto";

  private static final String SET = "pasta_D";
  private static final Monitor ONE_THREAD = Monitor.NONE.withThreads(1);

  /** The series that each rival forecasts; fewer where it is slow. */
  private static final List<Map.Entry<String, Integer>> RIVALS =
      List.of(Map.entry("thetaf", 118), Map.entry("stlf", 30), Map.entry("ets", 8));

  /** Passes over the set before the first that is timed. */
  private static final int WARM_UP = 20;

  private DailyRace() {}

  /** Runs all methods in turn, for three rounds. */
  public static void run(RunOptions options, PrintStream out) throws IOException {
    BusinessSet set =
        BusinessSet.ALL.stream().filter(each -> each.name().equals(SET)).findFirst().orElseThrow();
    Path folder = options.data("business");
    try (Rivals rivals = new Rivals()) {
      if (!Files.exists(folder.resolve(SET + ".csv")) || rivals.version().isEmpty()) {
        out.println(
            NAME + " was skipped: it needs " + SET + ".csv in --data, and R's package forecast.\n");
        return;
      }
      List<BusinessSet.Dated> all =
          set.read(folder).stream().limit(options.quick() ? 2 : Long.MAX_VALUE).toList();
      List<Split> splits = all.stream().map(each -> set.window(each, set.windows() - 1)).toList();
      MarkdownTable table =
          new MarkdownTable(
              out,
              Stream.concat(
                      Stream.of("Round", "Auto Forecast, ms"),
                      RIVALS.stream().map(rival -> rival.getKey() + ", ms (over ours)"))
                  .toArray(String[]::new));
      for (int round = 1; round <= 3; round++) {
        // While R ran, the system may have taken back the pages of our idle heap.
        for (int pass = 0; pass < (round == 1 ? WARM_UP : 1); pass++) {
          milliseconds(splits, all.get(0).dates());
        }
        double own = milliseconds(splits, all.get(0).dates());
        List<Object> cells = new ArrayList<>(List.of(round, own));
        for (Map.Entry<String, Integer> rival : RIVALS) {
          List<Split> sample = splits.stream().limit(rival.getValue()).toList();
          double theirs = 1000 * rivals.score(rival.getKey(), sample, set.lag()).seconds();
          cells.add(MarkdownTable.number(theirs) + " (" + MarkdownTable.number(theirs / own) + ")");
        }
        table.row(cells.toArray());
      }
      table.end();
    }
  }

  /** The mean for a series. All have the same dates. */
  private static double milliseconds(List<Split> splits, Covariates dates) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    for (Split split : splits) {
      int horizon = split.test().length;
      AutoForecast.withDefaults()
          .withHorizon(horizon)
          .fit(Series.of(split.training()).withCovariates(dates), ONE_THREAD)
          .forecaster()
          .forecast(horizon, Score.LEVEL, Covariates.NONE, ONE_THREAD);
    }
    return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start)
        / 1e6
        / splits.size();
  }
}
