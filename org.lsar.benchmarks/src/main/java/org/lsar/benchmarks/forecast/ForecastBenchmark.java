package org.lsar.benchmarks.forecast;

import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lsar.benchmarks.RunOptions;
import org.lsar.benchmarks.experiments.MarkdownTable;
import org.lsar.benchmarks.forecast.Competition.Split;
import org.lsar.core.Monitor;
import org.lsar.core.auto.AutoForecast;
import org.lsar.core.model.Forecast;
import org.lsar.core.model.Outlook;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Series;

/** Prints the accuracy and the speed of Auto Forecast, with one configuration for all sets. */
public final class ForecastBenchmark {

  private static final String TRAINING_ONLY = "--training-only";
  private static final String NO_RIVALS = "--no-rivals";
  private static final String LONG = "long";
  private static final String BUSINESS = "business";
  private static final String HUGE = "huge";
  private static final int QUICK_SERIES = 3;
  private static final int HUGE_ROWS = 10_000_000;
  private static final Monitor ONE_THREAD = Monitor.NONE.withThreads(1);

  /**
   * The series of a set in a seeded order, so that the first are a random sample; and our scores.
   */
  private record Run(List<Split> splits, List<Score> scores) {}

  private ForecastBenchmark() {}

  /** Runs the sets that the options name. They may also hold this command's own flags. */
  public static void run(RunOptions given, PrintStream out) throws IOException {
    List<String> words = new ArrayList<>(given.names());
    boolean trainingOnly = words.remove(TRAINING_ONLY);
    boolean rivals = !words.remove(NO_RIVALS);

    List<String> names =
        new RunOptions(words, given.quick())
            .among(
                Stream.concat(
                        Competition.ALL.stream().map(Competition::name),
                        Stream.of(BUSINESS, LONG, HUGE))
                    .toList());
    Map<Competition, List<Split>> sets = new LinkedHashMap<>();
    for (Competition set : Competition.ALL) {
      if (names.contains(set.name())) {
        List<Split> splits = new ArrayList<>(set.read(given.data("forecasting")));
        Collections.shuffle(splits, new Random(1));
        splits.replaceAll(split -> trainingOnly ? split.earlier() : split);
        sets.put(set, given.quick() ? splits.subList(0, QUICK_SERIES) : splits);
      }
    }
    if (!sets.isEmpty()) {
      out.println(trainingOnly ? "The ends of the training parts:\n" : "The test parts:\n");
      Map<Competition, Run> runs = printSets(sets, out);
      if (rivals) {
        printRivals(runs, out);
      }
    }
    if (names.contains(BUSINESS) && !given.quick()) {
      BusinessBenchmark.print(BusinessSet.ALL, given.data(BUSINESS), trainingOnly, out);
    }
    if (names.contains(LONG) && !given.quick() && !trainingOnly) {
      LongBenchmark.print(given.data("forecasting"), out);
    }
    if (names.contains(HUGE)) {
      printHuge(given.quick() ? HUGE_ROWS / 100 : HUGE_ROWS, out);
    }
  }

  private static Map<Competition, Run> printSets(
      Map<Competition, List<Split>> sets, PrintStream out) {
    MarkdownTable table =
        new MarkdownTable(
            out,
            "Set",
            "Series",
            "Seasonal naive MASE",
            "MASE",
            "Target",
            "Met",
            "MASE, periods not given",
            "Cost",
            "Coverage",
            "Interval score",
            "Bias",
            "Coverage of the sum",
            "ms a series");
    Map<Competition, Run> runs = new LinkedHashMap<>();
    sets.forEach(
        (set, splits) -> {
          // This run comes first, so the timed one meets compiled code.
          Score finding = Score.mean(score(AutoForecast.withDefaults(), splits, set.lag()));
          List<Score> scores =
              score(AutoForecast.withDefaults().withPeriods(set.periods()), splits, set.lag());
          Score ours = Score.mean(scores);
          Score naive =
              Score.mean(
                  splits.stream().map(split -> Score.ofSeasonalNaive(split, set.lag())).toList());
          PlanScore plan =
              PlanScore.pooled(splits.parallelStream().map(split -> planned(set, split)).toList());
          runs.put(set, new Run(splits, scores));
          table.row(
              set.name(),
              splits.size(),
              mase(naive),
              mase(ours),
              set.target(),
              ours.mase() <= set.target() ? "yes" : "no",
              mase(finding),
              MarkdownTable.percent(finding.mase() / ours.mase() - 1),
              MarkdownTable.percent(ours.coverage()),
              ours.intervalScore(),
              String.format(Locale.ROOT, "%.2f", plan.bias()),
              MarkdownTable.percent(plan.sumCoverage()),
              1000 * ours.seconds());
        });
    table.end();
    return runs;
  }

  private static PlanScore planned(Competition set, Split split) {
    Outlook outlook =
        AutoForecast.withDefaults()
            .withPeriods(set.periods())
            .fit(Series.of(split.training()), ONE_THREAD)
            .forecaster()
            .outlooks(split.test().length, Covariates.NONE, ONE_THREAD)
            .get(0);
    return PlanScore.of(split.test(), outlook);
  }

  private static void printRivals(Map<Competition, Run> runs, PrintStream out) throws IOException {
    try (Rivals rivals = new Rivals()) {
      Optional<String> version = rivals.version();
      if (version.isEmpty()) {
        out.println("The rivals were not run: they need Rscript and its package forecast.\n");
        return;
      }
      out.println("A sample beside " + version.get() + ", as ours / auto.arima / ETS:\n");
      MarkdownTable table =
          new MarkdownTable(
              out,
              "Set",
              "Series",
              "MASE",
              "Coverage",
              "Interval score",
              "ms a series",
              "Times as fast as auto.arima");
      for (Map.Entry<Competition, Run> entry : runs.entrySet()) {
        Run run = entry.getValue();
        int count = Math.min(entry.getKey().sample(), run.splits().size());
        Score ours = Score.mean(run.scores().subList(0, count));
        List<Split> sample = run.splits().subList(0, count);
        Score arima = rivals.score("auto.arima", sample, entry.getKey().lag());
        List<Score> all = List.of(ours, arima, rivals.score("ets", sample, entry.getKey().lag()));
        table.row(
            entry.getKey().name(),
            count,
            cell(all, ForecastBenchmark::mase),
            cell(all, score -> MarkdownTable.percent(score.coverage())),
            cell(all, score -> MarkdownTable.number(score.intervalScore())),
            cell(all, score -> MarkdownTable.number(1000 * score.seconds())),
            arima.seconds() / ours.seconds());
      }
      table.end();
    }
  }

  private static String cell(List<Score> scores, Function<Score, String> text) {
    return scores.stream().map(text).collect(Collectors.joining(" / "));
  }

  private static String mase(Score score) {
    return String.format(Locale.ROOT, "%.3f", score.mase());
  }

  /** The time is that of all that a user gets: the fit, the held-back check and the forecast. */
  private static List<Score> score(AutoForecast learner, List<Split> splits, int lag) {
    List<Score> scores = new ArrayList<>();
    for (Split split : splits) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      Forecast forecast = forecast(learner, split.training(), split.test().length, ONE_THREAD);
      long nanoseconds = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
      scores.add(Score.of(split, lag, forecast, nanoseconds / 1e9));
    }
    return scores;
  }

  private static Forecast forecast(
      AutoForecast learner, double[] values, int horizon, Monitor monitor) {
    return learner
        .withHorizon(horizon)
        .fit(Series.of(values), monitor)
        .forecaster()
        .forecast(horizon, Score.LEVEL, Covariates.NONE, monitor)
        .get(0);
  }

  /** Hourly readings with a day, a week and a wandering level, whose periods must be found. */
  private static void printHuge(int rows, PrintStream out) {
    int week = 168;
    Random random = new Random(1);
    double[] values = new double[rows + week];
    double level = 0;
    for (int row = 0; row < values.length; row++) {
      level = 0.99 * level + random.nextGaussian();
      double day = Math.sin(2 * Math.PI * (row % 24) / 24);
      values[row] = 200 + level + (row % week < 120 ? 40 : 15) * day + 3 * random.nextGaussian();
    }
    Split split =
        new Split(Arrays.copyOf(values, rows), Arrays.copyOfRange(values, rows, values.length));
    long start = System.nanoTime();
    Forecast forecast = forecast(AutoForecast.withDefaults(), split.training(), week, Monitor.NONE);
    Score score = Score.of(split, week, forecast, (System.nanoTime() - start) / 1e9);
    MarkdownTable table =
        new MarkdownTable(
            out, "Rows", "Seconds", "Target", "Heap limit, MB", "MASE", "Seasonal naive MASE");
    table.row(
        rows,
        score.seconds(),
        5,
        Runtime.getRuntime().maxMemory() >> 20,
        mase(score),
        mase(Score.ofSeasonalNaive(split, week)));
    table.end();
  }
}
