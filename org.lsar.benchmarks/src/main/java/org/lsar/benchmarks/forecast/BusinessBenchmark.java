package org.lsar.benchmarks.forecast;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lsar.benchmarks.experiments.MarkdownTable;
import org.lsar.benchmarks.forecast.BusinessSet.Dated;
import org.lsar.benchmarks.forecast.Competition.Split;
import org.lsar.core.Monitor;
import org.lsar.core.auto.AutoForecast;
import org.lsar.core.model.Forecast;
import org.lsar.core.model.Forecaster;
import org.lsar.core.model.Outlook;
import org.lsar.core.series.Series;

/** Scores Auto Forecast, with no setting and no regressor, beside the figures of Chronos-2. */
final class BusinessBenchmark {
  private static final double MASE_TARGET = 0.97;
  private static final double LOSS_TARGET = 0.98;
  private static final Monitor ONE_THREAD = Monitor.NONE.withThreads(1);

  /** One window of one series, in which so many values are scored. */
  private record Trial(Score ours, Score naive, PlanScore plan, int values) {}

  /** A set's scores. All but the first three always pool the windows. */
  record Scores(double naiveMase, double mase, double loss, double coverage, PlanScore plan) {}

  private BusinessBenchmark() {}

  /** Prints some sets; with {@code trainingOnly}, the last windows of their training parts. */
  static void print(List<BusinessSet> sets, Path folder, boolean trainingOnly, PrintStream out)
      throws IOException {
    MarkdownTable table =
        new MarkdownTable(
            out,
            "Set",
            "Series",
            "Seasonal naive MASE",
            "MASE",
            "Chronos-2",
            "Quantile loss",
            "Chronos-2",
            "Bias",
            "Coverage",
            "Of the sum");
    List<double[]> ratios = new ArrayList<>();
    for (BusinessSet set : sets) {
      List<Dated> series = set.read(folder);
      int half = series.get(0).cut() / 2 / set.horizon();
      int first = trainingOnly ? -Math.max(1, Math.min(half, set.windows())) : 0;
      Scores scores =
          score(
              set,
              series,
              first,
              trainingOnly ? 0 : set.windows(),
              past -> AutoForecast.withDefaults().fit(past, ONE_THREAD).forecaster());
      boolean rival = !trainingOnly && set.rivalMase() > 0;
      if (rival) {
        ratios.add(new double[] {scores.mase / set.rivalMase(), scores.loss / set.rivalLoss()});
      }
      table.row(
          set.name(),
          series.size(),
          String.format(Locale.ROOT, "%.4f", scores.naiveMase),
          String.format(Locale.ROOT, "%.3f", scores.mase),
          rival ? String.format(Locale.ROOT, "%.3f", set.rivalMase()) : "",
          scores.loss,
          rival ? set.rivalLoss() : "",
          String.format(Locale.ROOT, "%.2f", scores.plan.bias()),
          MarkdownTable.percent(scores.coverage),
          MarkdownTable.percent(scores.plan.sumCoverage()));
    }
    table.end();
    if (!ratios.isEmpty()) {
      out.printf(
          Locale.ROOT,
          "Ours over Chronos-2's, as the geometric mean of %d sets: MASE %.3f (target %.2f), quantile loss %.3f (target %.2f).%n%n",
          ratios.size(),
          geometricMean(ratios, 0),
          MASE_TARGET,
          geometricMean(ratios, 1),
          LOSS_TARGET);
    }
  }

  private static double geometricMean(List<double[]> ratios, int index) {
    return Math.exp(
        ratios.stream().mapToDouble(each -> Math.log(each[index])).average().orElseThrow());
  }

  /** Scores the windows from one up to but not including another. */
  static Scores score(
      BusinessSet set, List<Dated> series, int from, int to, Function<Series, Forecaster> method) {
    List<List<Trial>> windows =
        IntStream.range(from, to)
            .parallel()
            .mapToObj(
                window ->
                    series.parallelStream()
                        .filter(
                            each ->
                                hasValue(set.window(each, window).training())
                                    && hasValue(set.window(each, window).test()))
                        .map(each -> trial(set, each, window, method))
                        .toList())
            .toList();
    Scores all = pooled(windows.stream().flatMap(List::stream).toList());
    List<Scores> each =
        set.pooled() ? List.of(all) : windows.stream().map(BusinessBenchmark::pooled).toList();
    return new Scores(
        Score.mean(each, Scores::naiveMase),
        Score.mean(each, Scores::mase),
        Score.mean(each, Scores::loss),
        all.coverage,
        all.plan);
  }

  private static boolean hasValue(double[] values) {
    return !Arrays.stream(values).allMatch(Double::isNaN);
  }

  private static Scores pooled(List<Trial> trials) {
    PlanScore plan = PlanScore.pooled(trials.stream().map(Trial::plan).toList());
    return new Scores(
        mase(trials, Trial::naive),
        mase(trials, Trial::ours),
        plan.weightedLoss(),
        Score.mean(trials, each -> each.ours.coverage()),
        plan);
  }

  /** The mean over the scored values, so a window with gaps counts less, as in fev-bench. */
  private static double mase(List<Trial> trials, Function<Trial, Score> score) {
    List<Trial> scaled =
        trials.stream().filter(each -> !Double.isNaN(score.apply(each).mase())).toList();
    return Score.mean(scaled, each -> each.values * score.apply(each).mase())
        / Score.mean(scaled, Trial::values);
  }

  /** A forecast starts after the last value, so missing rows before the window are steps too. */
  private static Trial trial(
      BusinessSet set, Dated series, int window, Function<Series, Forecaster> method) {
    Split whole = set.window(series, window);
    int cut = whole.training().length;
    int end = cut;
    while (Double.isNaN(series.values()[end - 1])) {
      end--;
    }
    Split split =
        new Split(
            Arrays.copyOf(series.values(), end),
            Arrays.copyOfRange(series.values(), end, cut + set.horizon()));
    Outlook outlook =
        method
            .apply(Series.of(split.training()).withCovariates(series.dates()))
            .outlooks(split.test().length, series.dates().from(end), ONE_THREAD)
            .get(0);
    Forecast forecast =
        Forecast.between(
            outlook.quantiles((1 - Score.LEVEL) / 2),
            outlook.quantiles(0.5),
            outlook.quantiles((1 + Score.LEVEL) / 2),
            Score.LEVEL);
    return new Trial(
        Score.of(split, set.lag(), forecast, 0),
        Score.ofSeasonalNaive(whole, set.lag()),
        PlanScore.of(split.test(), outlook),
        (int) Arrays.stream(split.test()).filter(value -> !Double.isNaN(value)).count());
  }
}
