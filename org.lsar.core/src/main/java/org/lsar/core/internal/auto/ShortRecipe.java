package org.lsar.core.internal.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lsar.core.Monitor;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.sarima.likelihood.Sample;
import org.lsar.core.series.Series;

/**
 * Forecasts a series from its last few hundred rows by a weighted mean of small ARIMA models. It
 * takes any series that has a value, and falls back on one simple model where the mean would be
 * silly.
 */
final class ShortRecipe {
  private static final int TREND_ROWS = 3;
  private static final int ORDINARY_ROWS = 8;

  /** The rows beyond one season from which it can show that it repeats. */
  private static final int LEAST_OVERLAP = 4;

  private final Series series;
  private final long end;
  private final Monitor monitor;
  private final List<String> findings = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** The recipe for a series whose last value stands before the row {@code end}. */
  ShortRecipe(Series series, long end, Monitor monitor) {
    this.series = series;
    this.end = end;
    this.monitor = monitor;
  }

  /** The model of a series that has been 0 for so many rows, after selling about so much. */
  RecipeResult ended(int zeros, double usual) {
    Sample sample = History.recent(series, end, 1, List.of());
    History history = History.of(History.Open.of(sample, 1), RegressorEffects.NONE, false);
    ShortMember member = new ShortMembers(history, monitor).lastValue().after(history);
    // The longer the zeros have lasted, the less likely it is that sales start again.
    double error = usual / (4.0 * zeros);
    findings.add(
        Text.format("The last %d values are 0, so the series seems to have ended.", zeros));
    warnings.add(findings.get(0) + " If they are unknown instead, mark them as missing.");
    List<ShortMember> members = List.of(member.with(member.path().withSigma2(error * error)));
    return result(history, RegressorEffects.NONE, false, members, "It is forecast to stay at 0.");
  }

  /**
   * Whether a series of one to three seasons follows its first season much better than its course.
   */
  static boolean repeats(double[] values, int period) {
    double[] seasonal = Statistics.changes(values, period);
    if (values.length >= 3 * period || Statistics.present(seasonal) < LEAST_OVERLAP) {
      return false;
    }
    double[] overlap = Arrays.copyOfRange(values, period - 1, values.length);
    return Statistics.meanDeviation(seasonal)
            < 0.5 * Statistics.meanDeviation(Statistics.changes(overlap, 1))
        || repeatsSmoothly(values, period);
  }

  /**
   * Whether one and a half seasons or more repeat a shape that no trend line or shift explains. A
   * smooth season changes little from row to row, so it must be judged by its whole swing.
   */
  static boolean repeatsSmoothly(double[] values, int period) {
    if (2 * values.length < 3 * period
        || Statistics.present(Statistics.changes(values, period)) < LEAST_OVERLAP) {
      return false;
    }
    double miss = Statistics.meanDeviation(Statistics.changes(values, period));
    double slope = Statistics.slope(values);
    double[] offLine = new double[values.length];
    Arrays.setAll(offLine, row -> values[row] - slope * row);
    return miss < 0.35 * Statistics.meanDeviation(offLine)
        && miss < 0.5 * Statistics.meanDeviation(Arrays.copyOfRange(values, period, values.length))
        && miss < 0.5 * Statistics.meanDeviation(Arrays.copyOf(values, values.length - period));
  }

  /** Fits a model with a season of so many rows, if the series is long enough to show it. */
  RecipeResult fit(int period) {
    List<String> names = usableRegressors(period);
    History.Open open = History.Open.of(History.recent(series, end, period, names), period);
    double[] values = open.sample().values();
    boolean early = period > 1 && values.length < 2 * period;
    if (early && !repeats(values, period)) {
      return new ShortRecipe(series, end, monitor).fit(1);
    }
    int count = Statistics.present(values);
    boolean intermittent =
        count >= TREND_ROWS
            && Zeros.count(values, 0, values.length) < count
            && Zeros.isIntermittent(values, period);
    RegressorEffects effects =
        names.isEmpty()
            ? RegressorEffects.NONE
            : RegressorEffects.fit(names, open.sample(), period, intermittent, monitor);
    boolean mends = !intermittent && !early;
    History history = History.of(open, effects, mends);
    HistoryNotes notes = new HistoryNotes(series, end - values.length, history);
    findings.addAll(notes.findings());
    findings.addAll(notes.effects(effects, open.sample()));
    warnings.addAll(notes.warnings());
    ShortMembers members = new ShortMembers(history, monitor);
    if (intermittent) {
      findings.add(
          Text.format(
              "%.0f%% of its values are 0.",
              100.0 * Zeros.count(values, 0, values.length) / count));
      return result(
          history,
          effects,
          false,
          List.of(members.rate().after(history)),
          "The forecast is its recent average, which suits totals over several rows better than any one row.");
    }
    if (count < ORDINARY_ROWS) {
      return tooShort(history, mends, members, count);
    }
    if (Arrays.stream(values).filter(value -> !Double.isNaN(value)).distinct().limit(2).count()
        == 1) {
      return weighed(
          history,
          effects,
          false,
          List.of(members.lastValue()),
          "Its value does not change, so the forecast repeats it.");
    }
    if (early) {
      // Theta steps in at a place in the season that has never had a value.
      return result(
          history,
          effects,
          false,
          List.of(
              members.lastSeason().after(history),
              members.theta(Scale.NONE).doubted().after(history)),
          "With less than two full seasons that is uncertain, and the forecast repeats the last season with half its growth.");
    }
    return weighed(history, effects, mends, members.ordinary(), "");
  }

  private List<String> usableRegressors(int period) {
    List<String> names = series.covariates().names();
    if (names.isEmpty()) {
      return names;
    }
    Sample sample = History.Open.of(History.recent(series, end, period, names), period).sample();
    int complete = sample.size() - sample.missing();
    if (complete >= RegressorEffects.rowsNeeded(names.size())) {
      return names;
    }
    warnings.add(
        Text.format(
            "The regressors are not used: that takes %d rows with the value and all of them, but"
                + " there are %d.",
            RegressorEffects.rowsNeeded(names.size()), complete));
    return List.of();
  }

  private RecipeResult tooShort(History history, boolean mends, ShortMembers members, int count) {
    ShortMember member =
        (count < TREND_ROWS ? members.lastValue() : members.theta(Scale.NONE)).after(history);
    // So few values may agree by chance, so the error is taken to be at least a share of them.
    double size = Statistics.meanAbsolute(history.values());
    double least = 0.2 * (size > 0 ? size : 1) / count;
    double sigma2 = Math.max(member.path().sigma2(), least * least);
    String method =
        Text.format(
            "With only %s, the forecast %s, and its intervals are a rough guess.",
            Text.count(count, "value"),
            count < TREND_ROWS
                ? "repeats the last one"
                : "is their recent level with half their trend");
    warnings.add(method);
    return result(
        history,
        RegressorEffects.NONE,
        mends,
        List.of(member.with(member.path().withSigma2(sigma2))),
        method);
  }

  private RecipeResult weighed(
      History history,
      RegressorEffects effects,
      boolean mends,
      List<ShortMember> members,
      String method) {
    return result(history, effects, mends, Weighing.of(members, history, monitor), method);
  }

  private RecipeResult result(
      History history,
      RegressorEffects effects,
      boolean mends,
      List<ShortMember> members,
      String method) {
    double[] values = history.values();
    Spread spread = new Spread(Statistics.present(values), history.shiftVariance());
    SeasonalIndices indices = history.indices();
    boolean seasonal = !indices.isFlat() || members.stream().anyMatch(member -> !member.adjusted());
    monitor.progress(1);
    return new RecipeResult(
        new ShortModel(effects, mends, spread, members, indices, values.length),
        seasonal ? List.of((double) indices.period()) : List.of(),
        members.stream().filter(ShortMember::counts).map(ShortMember::name).toList(),
        findings,
        method,
        members.size() > 1 ? 3 : 1,
        warnings);
  }
}
