package org.lsar.core.auto;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.lsar.core.Monitor;
import org.lsar.core.auto.finding.Sentences;
import org.lsar.core.auto.finding.Wording;
import org.lsar.core.auto.pipeline.Pipeline;
import org.lsar.core.internal.pattern.Statistics;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.model.Forecast;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Series;
import org.lsar.core.series.Values;

/** A simulated business series whose true future is known. Kinds change its public parts. */
final class Scenario {
  private static final int PATHS = 200;

  /** A step, with its horizon and the range of its lengths. */
  enum Step {
    MONTH(ChronoUnit.MONTHS, 12, 48, 180, 12.0),
    WEEK(ChronoUnit.WEEKS, 13, 160, 420, 365.25 / 7),
    DAY(ChronoUnit.DAYS, 28, 120, 3300, 7.0, 365.25),
    HOUR(ChronoUnit.HOURS, 48, 700, 4000, 24.0, 168.0, 8766.0);

    final ChronoUnit unit;
    final int horizon;
    final int least;
    final int most;
    final List<Double> periods;

    Step(ChronoUnit unit, int horizon, int least, int most, Double... periods) {
      this.unit = unit;
      this.horizon = horizon;
      this.least = least;
      this.most = most;
      this.periods = List.of(periods);
    }

    double year() {
      return periods.get(periods.size() - 1);
    }
  }

  enum Noise {
    NORMAL,
    SKEWED,
    COUNTS
  }

  /**
   * How a forecast did.
   *
   * @param wrong whether a step or the total is far from the true mean
   * @param badInterval whether the 95% interval holds under 75% of the truth, or is far too wide
   * @param bias the forecasts' total over the true one
   */
  record Verdict(boolean wrong, boolean badInterval, double bias, String story) {}

  final Step step;
  final SplittableRandom random;
  final int rows;
  final LocalDateTime start;

  /** The true mean, through the horizon. */
  final double[] mean;

  Noise noise = Noise.NORMAL;
  double spread;
  boolean dated = true;

  /** The running total before the first row; NaN if the series is none. */
  double total = Double.NaN;

  final BitSet missing = new BitSet();
  double[] regressor = {};

  /** A level with a mild trend, a yearly wave, and the shapes of a week and a day. */
  Scenario(Step step, SplittableRandom random, int rows, LocalDate end, double wave) {
    this.step = step;
    this.random = random;
    this.rows = rows;
    start =
        (step == Step.MONTH ? end.withDayOfMonth(1) : end)
            .atStartOfDay()
            .minus(rows - 1L, step.unit);
    mean = new double[rows + step.horizon];
    double level = Math.pow(10, between(1.3, 4));
    double growth = between(-0.04, 0.08);
    double[] phases = random.doubles(3).toArray();
    double[] week = random.doubles(7, 0.75, 1.25).toArray();
    for (int row = 0; row < mean.length; row++) {
      double years = (row - rows) / step.year();
      mean[row] =
          level
              * Math.exp(growth * years)
              * (1 + wave * sine(years + phases[0]))
              * (1 + wave / 2 * sine(2 * years + phases[1]));
      mean[row] *= step.compareTo(Step.DAY) >= 0 ? week[time(row).getDayOfWeek().ordinal()] : 1;
      mean[row] *= step == Step.HOUR ? 1 + sine(time(row).getHour() / 24.0 + phases[2]) / 2 : 1;
    }
    spread = between(0.03, 0.12);
  }

  private static double sine(double turns) {
    return Math.sin(2 * Math.PI * turns);
  }

  LocalDateTime time(long row) {
    return start.plus(row, step.unit);
  }

  double between(double low, double high) {
    return random.nextDouble(low, high);
  }

  double oneOf(double... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** A number of rows, given a least and a most for each step in turn. */
  int rows(int... ranges) {
    return random.nextInt(ranges[2 * step.ordinal()], ranges[2 * step.ordinal() + 1]);
  }

  /** Multiplies the mean by a factor for each row. */
  Scenario times(IntToDoubleFunction factor) {
    Arrays.setAll(mean, row -> mean[row] * factor.applyAsDouble(row));
    return this;
  }

  Scenario times(int from, int to, double factor) {
    return times(row -> row >= from && row < to ? factor : 1);
  }

  Scenario on(Predicate<LocalDate> days, double factor) {
    return times(row -> days.test(time(row).toLocalDate()) ? factor : 1);
  }

  private double[] draw(int from, int to) {
    Well19937c counts = new Well19937c(random.nextLong());
    double[] path = new double[to - from];
    double error = random.nextGaussian();
    for (int row = from; row < to; row++) {
      error = 0.3 * error + 0.95 * random.nextGaussian();
      double rate =
          mean[row]
              * (random.nextExponential() + random.nextExponential() + random.nextExponential())
              / 3;
      path[row - from] =
          switch (noise) {
            case NORMAL -> Math.max(0, mean[row] * (1 + spread * error));
            case SKEWED ->
                mean[row] * Math.exp(spread * random.nextGaussian() - spread * spread / 2);
            case COUNTS ->
                rate == 0 ? 0 : new PoissonDistribution(counts, rate, 1e-12, 1000).sample();
          };
    }
    return path;
  }

  /** A history as the user has it. */
  Series series() {
    double[] past = draw(0, rows);
    if (!Double.isNaN(total)) {
      past[0] += total;
      Arrays.parallelPrefix(past, Double::sum);
    }
    missing.stream().forEach(row -> past[row] = Double.NaN);
    Covariates known =
        dated ? Covariates.NONE.withTimes(this::time).withPeriods(step.periods) : Covariates.NONE;
    return Series.of(past)
        .withCovariates(regressor.length > 0 ? known.with("promo", Values.of(regressor)) : known);
  }

  /** Forecasts a history with no settings, and judges the result as one who knows the truth. */
  Verdict judge() {
    Series series = series();
    int horizon = step.horizon;
    Pipeline fit =
        new Pipeline(
            series, Optional.empty(), true, Double.POSITIVE_INFINITY, Monitor.NONE.withThreads(1));
    Forecast forecast =
        fit.model().forecast(horizon, 0.95, series.covariates().from(rows), Monitor.NONE).get(0);
    double base = Double.isNaN(total) ? 0 : series.values().copy(rows - 1, 1)[0];
    double[] truth = added(Arrays.copyOfRange(mean, rows, mean.length));
    double[][] paths = new double[PATHS][];
    Arrays.setAll(paths, path -> added(draw(rows, mean.length)));
    double usual = Statistics.mean(truth);
    boolean wrong = false;
    double held = 0;
    double width = 0;
    double trueWidth = 0;
    for (int each = 0; each < horizon; each++) {
      int at = each;
      double[] values = Arrays.stream(paths).mapToDouble(path -> path[at]).sorted().toArray();
      double lower = forecast.lower()[at] - base;
      double upper = forecast.upper()[at] - base;
      wrong |=
          Math.abs(forecast.mean()[at] - base - truth[at])
              > 3 * Statistics.deviation(values) + Math.max(truth[at], usual) / 4;
      held +=
          Arrays.stream(values)
              .filter(value -> value >= lower - usual / 1000 && value <= upper + usual / 1000)
              .count();
      width += upper - lower;
      trueWidth += values[PATHS * 39 / 40] - values[PATHS / 40];
    }
    double ours = Statistics.mean(forecast.mean()) - base;
    wrong |=
        Math.abs(ours - usual)
            > 2 * Statistics.deviation(Arrays.stream(paths).mapToDouble(Statistics::mean).toArray())
                + 0.15 * usual;
    return new Verdict(
        wrong,
        held < 0.75 * PATHS * horizon || width > 4 * trueWidth + usual * horizon / 2,
        ours / usual,
        Text.format(
            "%d %s rows; bias %.2f, held %.2f, width %.1f times the true one. %s",
            rows,
            step,
            ours / usual,
            held / PATHS / horizon,
            width / trueWidth,
            String.join(" ", new Sentences(fit.findings(), new Wording(series)).all())));
  }

  private double[] added(double[] increases) {
    if (!Double.isNaN(total)) {
      Arrays.parallelPrefix(increases, Double::sum);
    }
    return increases;
  }
}
