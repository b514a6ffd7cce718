package org.lsar.core.internal.prepare;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import org.lsar.core.BadInputException;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Series;
import org.lsar.core.series.Values;

/** Reads a model's regressors by their names, and refuses those that are absent or unusable. */
public final class Regressors {
  private Regressors() {}

  /** The values in some rows of a series; NaN where they are missing. */
  public static List<double[]> past(List<String> names, Series series, long from, int count) {
    List<double[]> columns = new ArrayList<>();
    for (String name : names) {
      if (!series.covariates().names().contains(name)) {
        throw new BadInputException(
            "The model needs the regressor \"" + name + "\". Add that column to the table.");
      }
      columns.add(read(name, series.covariates(), from, count, series::rowName));
    }
    return columns;
  }

  /** The values in the steps of a forecast, all of which must be there. */
  public static List<double[]> future(List<String> names, Covariates future, int horizon) {
    List<double[]> columns = new ArrayList<>();
    for (String name : names) {
      double[] column = read(name, future, 0, horizon, step -> stepName(future, step));
      for (int step = 0; step < horizon; step++) {
        if (Double.isNaN(column[step])) {
          throw new BadInputException(
              Text.format(
                  "The regressor \"%s\" has no value for %s. Supply its future values, in a second"
                      + " table or in rows at the end that have no value to forecast%s.",
                  name, stepName(future, step), step == 0 ? "" : ", or shorten the horizon"));
        }
      }
      columns.add(column);
    }
    return columns;
  }

  private static String stepName(Covariates future, long step) {
    LocalDateTime time = future.time(step);
    String name = "forecast step " + (step + 1);
    if (time == null) {
      return name;
    }
    return timeName(time) + " (" + name + ")";
  }

  /** A time as a message gives it: at midnight, the date alone. */
  public static String timeName(LocalDateTime time) {
    return time.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? time.toLocalDate().toString()
        : time.toString().replace('T', ' ');
  }

  private static double[] read(
      String name, Covariates known, long from, int count, LongFunction<String> rowNames) {
    double[] column = new double[count];
    Arrays.fill(column, Double.NaN);
    int index = known.names().indexOf(name);
    if (index >= 0 && known.regressors().get(index).size() > from) {
      Values values = known.regressors().get(index);
      values.read(from, column, 0, (int) Math.min(count, values.size() - from));
    }
    for (int row = 0; row < count; row++) {
      Optional<String> objection = Levels.objection(column[row], false);
      if (objection.isPresent()) {
        throw new BadInputException(
            Text.format(
                "The value %s of the regressor \"%s\" in %s %s",
                column[row], name, rowNames.apply(from + row), objection.get()));
      }
    }
    return column;
  }

  /** Refuses a row of a predictor unless it has a usable value and so many usable regressors. */
  public static void checkRow(double[] row, List<String> names, boolean log) {
    if (row.length <= names.size()) {
      throw new BadInputException(
          "The model needs the regressor \""
              + names.get(row.length - 1)
              + "\". Add that column to the table.");
    }
    for (int i = 0; i <= names.size(); i++) {
      Optional<String> objection = Levels.objection(row[i], log && i == 0);
      if (objection.isPresent()) {
        throw new BadInputException("The value " + row[i] + " " + objection.get());
      }
    }
  }

  /** The warning for a regressor whose effect cannot be told from the others'. */
  public static String unusedWarning(String name) {
    return "The regressor \""
        + name
        + "\" does not vary, or repeats the trend, the season or other regressors, so it has no"
        + " effect on the forecast.";
  }

  /** The series with 0 in the blank cells of these regressors. */
  public static Series withBlanksAsZero(Series series, List<String> names) {
    Covariates filled = series.covariates();
    for (String name : names) {
      filled = filled.replacing(name, Regressors::blanksAsZero);
    }
    return series.withCovariates(filled);
  }

  /** The column with 0 in its blank cells. */
  public static Values blanksAsZero(Values column) {
    return Views.of(
        column.size(),
        (from, into, offset, count) -> {
          column.read(from, into, offset, count);
          for (int i = offset; i < offset + count; i++) {
            into[i] = Double.isNaN(into[i]) ? 0 : into[i];
          }
        });
  }

  /**
   * The covariates of rows that are forecast only to be scored. A row that lacks a regressor gets
   * the nearest earlier value of it, so that the forecast can pass over the row.
   */
  public static Covariates bridged(Series series, long from, int count) {
    Covariates known = series.covariates().from(from);
    if (known.names().isEmpty()) {
      return known;
    }
    Covariates filled = known;
    List<double[]> columns = past(known.names(), series, from, count);
    for (int j = 0; j < columns.size(); j++) {
      double[] column = columns.get(j);
      double first = Arrays.stream(column).filter(Scan::isPresent).findFirst().orElse(0);
      Arrays.setAll(
          column,
          row -> !Double.isNaN(column[row]) ? column[row] : row == 0 ? first : column[row - 1]);
      filled = filled.replacing(known.names().get(j), any -> Values.of(column));
    }
    return filled;
  }

  /** The values of some rows, with NaN where a regressor is missing, since those are not scored. */
  public static double[] scored(Series series, long from, int count) {
    double[] values = series.values().copy(from, count);
    for (double[] column : past(series.covariates().names(), series, from, count)) {
      Arrays.setAll(values, row -> Double.isNaN(column[row]) ? Double.NaN : values[row]);
    }
    return values;
  }
}
