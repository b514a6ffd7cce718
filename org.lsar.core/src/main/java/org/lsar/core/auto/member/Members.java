package org.lsar.core.auto.member;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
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

  private Members() {}

  /** Fits and weighs the members that suit a remainder. All numbers are tuned. */
  public static Ensemble fit(Remainder remainder, Monitor monitor) {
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
    Members members = new Members();
    if (leastSquares < 1) {
      ArimaFits fits = new ArimaFits(remainder, monitor);
      members.add(fewest, fits::lastValue);
      members.add(arima * sparse + unit * 0.1, () -> fits.smoothedLevel(sparse));
      members.add(few - fewest + unit * (1.2 + 0.3 * plain), fits::theta);
      members.add(unit, fits::steadyTrend);
      members.add(unit * 0.9, fits::dampedTrend);
      members.add(unit * 0.5 * Math.min(1, seasonal + rows / 60.0), fits::cyclic);
      members.add(unit * 1.3 * seasonal, fits::seasonal);
      members.add(unit * 1.5 * plain, fits::levelWithDrift);
      members.add(unit * 2 * plain, fits::typicalStep);
      members.add(unit * 2 * plain, fits::localTrend);
    }
    if (leastSquares > 0) {
      AutoregressionFits fits = new AutoregressionFits(remainder, monitor);
      members.add(leastSquares * 0.17, fits::dense);
      members.add(leastSquares * (0.9 * fits.steadiness() + 4 * still), fits::reverting);
      members.add(leastSquares * 0.18, fits::seasonal);
      members.add(leastSquares * 0.4, () -> fits.multiscale(1024));
    }

    return Weighing.of(members.fitted, remainder, monitor);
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
