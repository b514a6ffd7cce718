package org.lsar.core.auto;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.Test;
import org.lsar.core.internal.pattern.Statistics;
import org.lsar.core.internal.runtime.Text;

/**
 * Forecasts simulated series whose future is known. The system properties "scenarios.series" and
 * "scenarios.seed" give a larger run, which prints its table.
 */
public class ScenariosTest {
  private static final int SERIES = Integer.getInteger("scenarios.series", 12);
  private static final int SEED = Integer.getInteger("scenarios.seed", 2026);

  @Test
  public void hardlyAnyForecastIsSilly() {
    List<String> wrong = new ArrayList<>();
    List<String> badIntervals = new ArrayList<>();
    List<String> poorKinds = new ArrayList<>();
    for (String kind : ScenarioKinds.names()) {
      List<Scenario.Verdict> verdicts =
          IntStream.range(0, SERIES)
              .parallel()
              .mapToObj(index -> ScenarioKinds.of(kind, SEED, index).judge())
              .toList();
      List<String> own = stories(kind, verdicts, Scenario.Verdict::wrong);
      List<String> intervals = stories(kind, verdicts, Scenario.Verdict::badInterval);
      double[] biases = verdicts.stream().mapToDouble(Scenario.Verdict::bias).toArray();
      String line =
          Text.format(
              "%-22s wrong %5.1f%%, bad intervals %5.1f%%, bias %.3f",
              kind,
              100.0 * own.size() / SERIES,
              100.0 * intervals.size() / SERIES,
              Statistics.mean(biases));
      // A kind may have 5% of either, which in a small run is one. Its bias has a sampling error.
      boolean biased =
          Math.abs(Statistics.mean(biases) - 1)
              > Math.max(0.03, 3 * Statistics.deviation(biases) / Math.sqrt(SERIES));
      if (biased || Math.max(own.size(), intervals.size()) > Math.ceil(0.05 * SERIES)) {
        poorKinds.add(line);
      }
      wrong.addAll(own);
      badIntervals.addAll(intervals);
      if (System.getProperty("scenarios.series") != null) {
        System.out.println(line);
      }
    }
    int all = SERIES * ScenarioKinds.names().size();
    assertEquals(List.of(), poorKinds);
    assertTrue(String.join("\n", wrong), wrong.size() <= 0.01 * all);
    assertTrue(String.join("\n", badIntervals), badIntervals.size() <= 0.02 * all);
  }

  private static List<String> stories(
      String kind, List<Scenario.Verdict> verdicts, Predicate<Scenario.Verdict> fails) {
    return verdicts.stream().filter(fails).map(verdict -> kind + ": " + verdict.story()).toList();
  }
}
