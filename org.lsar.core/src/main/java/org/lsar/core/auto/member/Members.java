package org.lsar.core.auto.member;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lsar.core.Monitor;
import org.lsar.core.internal.pattern.Season;
import org.lsar.core.internal.pattern.Statistics;
import org.lsar.core.internal.prepare.Scan;

/**
 * The list of members, each with the weight that it has before its errors are seen. Every weight is
 * a continuous function of the length, and a member with none is not fitted.
 */
public final class Members {
  private final List<Ensemble.Weighted> fitted = new ArrayList<>();

  private final Map<String, Integer> orders;
  private final Ensemble ensemble;
  private final double[] predictions;
  private final Optional<BlockMeans> blocks;

  /** Fits and weighs the members that suit a remainder. */
  public static Members fit(Remainder remainder, Monitor monitor) {
    return new Members(remainder, new HashMap<>(), monitor);
  }

  /** The same for most of the same rows, where no higher order is tried than was chosen here. */
  public Members ofFirst(Remainder remainder, Monitor monitor) {
    return new Members(remainder, new HashMap<>(orders), monitor);
  }

  /** All numbers are tuned. */
  private Members(Remainder remainder, Map<String, Integer> orders, Monitor monitor) {
    this.orders = orders;
    // A constant series tells no more than one value does.
    boolean varies =
        Arrays.stream(remainder.values()).filter(Scan::isPresent).distinct().limit(2).count() > 1;
    int rows = varies ? Statistics.present(remainder.values()) : 1;
    Season season = remainder.season();
    double still = remainder.stillness();
    double leastSquares = leastSquaresShare(remainder, rows, still);
    double few = Statistics.ramp(rows, 9, 4);
    double fewest = Statistics.ramp(rows, 4, 2);
    double sparse = Statistics.ramp(remainder.zeros(), 0.05, 0.3);
    double seasonal =
        season.rows() <= 53 ? season.trust() * Statistics.ramp(rows - season.rows(), 4, 10) : 0;
    double plain = 1 - seasonal;
    double arima = (1 - leastSquares) * (1 - few);
    double unit = arima * (1 - sparse) / (5.7 + 3.6 * plain);

    if (leastSquares < 1) {
      ArimaFits fits = new ArimaFits(remainder, monitor);
      add(fewest, fits::lastValue);
      add(arima * sparse + unit * 0.1, () -> fits.smoothedLevel(sparse));
      add(few - fewest + unit * (1.2 + 0.3 * plain), fits::theta);
      add(unit, fits::steadyTrend);
      add(unit * 0.9, fits::dampedTrend);
      add(unit * 0.5 * Math.min(1, seasonal + rows / 60.0), fits::cyclic);
      add(unit * 1.3 * seasonal, fits::seasonal);
      add(unit * 1.5 * plain, fits::levelWithDrift);
      add(unit * 2 * plain, fits::typicalStep);
      add(unit * 2 * plain, fits::localTrend);
    }
    if (leastSquares > 0) {
      AutoregressionFits fits = new AutoregressionFits(remainder, orders, monitor);
      // The changes of a series that is often 0 are noise.
      add(leastSquares * 0.17 * Statistics.ramp(remainder.zeros(), 0.15, 0.05), fits::dense);
      add(leastSquares * (0.9 * fits.steadiness() + 4 * still), fits::reverting);
      add(fits.hasLongCycle() ? leastSquares * 0.18 : 0, fits::seasonal);
      add(leastSquares * 0.4, () -> fits.multiscale(1024));
    }

    List<Replay> replays =
        fitted.stream().map(each -> Replay.of(each.member(), remainder, monitor)).toList();
    double[] weights = Weighing.of(fitted, replays, remainder.values());
    ensemble =
        new Ensemble(
            IntStream.range(0, weights.length)
                .filter(i -> weights[i] > 0)
                .mapToObj(i -> new Ensemble.Weighted(fitted.get(i).member(), weights[i]))
                .toList());
    predictions = predictions(replays, weights, remainder);
    blocks = BlockMeans.fit(remainder, still, monitor);
  }

  public Ensemble ensemble() {
    return ensemble;
  }

  /** The ensemble's prediction of each of the last rows and of the next. Nobody may change them. */
  public double[] predictions() {
    return predictions;
  }

  /** As in {@link Ensemble.Run#prediction}. */
  private static double[] predictions(List<Replay> replays, double[] weights, Remainder remainder) {
    double[][] own = replays.stream().map(Replay::predictions).toArray(double[][]::new);
    double[] values = remainder.values();
    double[] means = new double[own[0].length];
    double last = Double.NaN;
    for (int row = 0, place = means.length - 1 - values.length;
        row <= values.length;
        row++, place++) {
      if (place >= 0) {
        int at = place;
        means[at] = Double.isNaN(last) ? last : Ensemble.mean(weights, i -> own[i][at], last);
      }
      last = row < values.length && !Double.isNaN(values[row]) ? values[row] : last;
    }
    return means;
  }

  public Optional<BlockMeans> blocks() {
    return blocks;
  }

  /**
   * The autoregressions take over as a series grows, and far sooner if its rows are weeks or finer
   * or if its level has never moved.
   */
  private static double leastSquaresShare(Remainder remainder, int rows, double still) {
    double late = Statistics.ramp(Math.log(rows), Math.log(250), Math.log(2400));
    double early =
        remainder.fine() ? Statistics.ramp(Math.log(rows), Math.log(30), Math.log(120)) : 0;
    // Only a year of weeks, or no season at all, leaves the ARIMA models something to add.
    Season season = remainder.season();
    double most = Season.isYearLong(season.period()) ? 0.9 : 0.9 + season.trust() / 10;
    return late + (1 - late) * Math.max(most * early, 0.9 * still);
  }

  private void add(double weight, Supplier<Member> fit) {
    if (weight > 0) {
      fitted.add(new Ensemble.Weighted(fit.get(), weight));
    }
  }
}
