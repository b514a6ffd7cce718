package org.lsar.core.internal.lag;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.internal.prepare.SeriesFacts;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.series.Preparation;

/** Which orders a series is long enough for. */
public final class OrderLimit {
  private static final int LARGEST_DEFAULT = 100;
  private static final long ROWS_PER_LAG = 3;

  /** The longest lag that a search reaches for one season: a week of 5 minutes, and a margin. */
  public static final int LONGEST_SEASON = 2200;

  /** A season of the dates is mostly captured within two. */
  private static final Multiples OF_DATES = new Multiples(2, 400);

  /** A seasonal difference leaves echoes at many multiples of its lag. */
  private static final Multiples OF_DIFFERENCE = new Multiples(4, 1100);

  /** How many seasons a search covers, if together they have no more than so many lags. */
  private record Multiples(int count, int lags) {}

  private OrderLimit() {}

  /** A checked option for the largest order of a search. */
  public static OptionalInt maximum(int maxOrder) {
    return OptionalInt.of(Limits.requireRange("maximum order", maxOrder, 1, Limits.MAX_ORDER));
  }

  /** A checked option for a given order. */
  public static OptionalInt fixed(int order) {
    return OptionalInt.of(Limits.requireRange("order", order, 0, Limits.MAX_ORDER));
  }

  /** The order that was asked for, checked against the series, or else {@link #byDefault}. */
  public static int resolve(SeriesFacts series, OptionalInt asked, Monitor monitor) {
    return asked.isPresent()
        ? require(series, asked.getAsInt(), monitor)
        : byDefault(series, LONGEST_SEASON, monitor);
  }

  /** As {@link #resolve}, but a maximum that the series is too short for is shrunk to fit. */
  public static int forSearch(SeriesFacts series, OptionalInt maximum, Monitor monitor) {
    if (maximum.isEmpty()) {
      return byDefault(series, LONGEST_SEASON, monitor);
    }
    int order = maximum.getAsInt();
    return fits(series, order, monitor) ? order : shrink(series, order, monitor);
  }

  /** Whether an order leaves two rows more than it has coefficients. */
  public static boolean fits(SeriesFacts series, int order, Monitor monitor) {
    return series.rowsByOrder(order, monitor)[order] >= order + 2;
  }

  /**
   * A default order, raised past each known season that the series has the rows for, and to the
   * period of a series that repeats itself exactly.
   *
   * @param longest the most lags that a season may ask for
   */
  public static int reachingSeasons(SeriesFacts series, int order, int longest, Monitor monitor) {
    List<Integer> wanted = new ArrayList<>();
    for (int lags : seasonalLags(series.preparation(), series.periods())) {
      if (lags > order && lags <= Math.min(longest, series.count() / ROWS_PER_LAG)) {
        wanted.add(lags);
      }
    }
    int reached = order;
    if (!wanted.isEmpty()) {
      long[] rows = series.rowsByOrder(Collections.max(wanted), monitor);
      for (int lags : wanted) {
        reached = isRoomy(rows, lags) ? Math.max(reached, lags) : reached;
      }
    }
    return Math.max(reached, series.exactPeriod(monitor));
  }

  /** The most lags that {@link #byDefault} gives any series with these seasons. */
  public static int largestDefault(Preparation preparation, List<Double> periods) {
    return seasonalLags(preparation, periods).stream()
        .filter(lags -> lags <= LONGEST_SEASON)
        .reduce(LARGEST_DEFAULT, Math::max);
  }

  private static List<Integer> seasonalLags(Preparation preparation, List<Double> periods) {
    List<Integer> wanted = new ArrayList<>();
    addSeason(preparation.season(), OF_DIFFERENCE, wanted);
    for (double period : periods) {
      addSeason(period, OF_DATES, wanted);
    }
    return wanted;
  }

  /** The margin takes in the lags just after a season, and shows that no more are needed. */
  private static void addSeason(double period, Multiples multiples, List<Integer> wanted) {
    for (int count = 1; period > 0 && count <= multiples.count(); count++) {
      int lags = (int) Math.ceil(Math.min(count * period, Limits.MAX_ORDER));
      if (count == 1 || lags <= multiples.lags()) {
        wanted.add(lags);
        wanted.add(lags + 2 + lags / 25);
      }
    }
  }

  /** The {@link #usual} order, shrunk to fit, and then {@link #reachingSeasons}. */
  public static int byDefault(SeriesFacts series, int longestSeason, Monitor monitor) {
    int order = shrink(series, usual(series.count()), monitor);
    return reachingSeasons(series, order, longestSeason, monitor);
  }

  /** The larger of 10 log₁₀ n and n / 20, but at most 100. */
  public static int usual(long count) {
    return (int) Math.min(LARGEST_DEFAULT, Math.max(10 * Math.log10((double) count), count / 20.0));
  }

  private static boolean isRoomy(long[] rows, int order) {
    return rows[order] >= ROWS_PER_LAG * order && 2 * rows[order] >= rows[0];
  }

  /**
   * The largest order up to {@code wanted} that keeps half of the rows, and three per coefficient.
   */
  public static int shrink(SeriesFacts series, int wanted, Monitor monitor) {
    int order = Math.min(wanted, Limits.MAX_ORDER);
    long[] rows = series.rowsByOrder(order, monitor);
    while (order > 1 && !isRoomy(rows, order)) {
      order--;
    }
    return require(series, order, monitor);
  }

  /** Returns the order, or refuses it unless two rows more than its coefficients remain. */
  public static int require(SeriesFacts series, int order, Monitor monitor) {
    Limits.requireRange("order", order, 0, Limits.MAX_ORDER);
    long rows = series.rowsByOrder(order, monitor)[order];
    if (rows >= order + 2) {
      return order;
    }
    if (series.hasGaps()) {
      throw new BadInputException(
          Text.format(
              "Order %d needs at least %d rows whose lags are all present, but the gaps leave %d."
                  + " Lower the order, or interpolate the missing values.",
              order, order + 2, rows));
    }
    throw new BadInputException(
        Text.format(
            "Order %d needs at least %d rows, but the series has %d. Lower the order to %d or"
                + " less, or supply a longer series.",
            order,
            2 * order + 2 + series.preparation().lostRows(),
            series.observations(),
            (series.count() - 2) / 2));
  }
}
